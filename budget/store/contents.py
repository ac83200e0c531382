"""The hashed `content` of each kind of version, as records. Free of NumPy, so that `status` stays quick."""

from dataclasses import dataclass, field
from typing import Any

from budget.model.telescopes import JWST_NAMES, SegmentNames
from budget.specs.fields import Length
from budget.store.records import from_json
from budget.store.versions import Version

BUILT_METHODS = ("field", "pairwise")


def names_list(names: SegmentNames | None) -> list[str] | None:
    return list(names.names) if names else None


def names_from(names: list[str] | None) -> SegmentNames | None:
    return SegmentNames(tuple(names)) if names else None


@dataclass(frozen=True, kw_only=True)
class RenderedDesign:
    """What a design's content holds beside its spec."""

    diameter: Length
    segment_names: list[str] | None = None  # from the table of centres
    geometry: int | None = None  # the edition of the rules, on a built-in whose first geometry was faulty


@dataclass(frozen=True, kw_only=True)
class MatrixContent:
    size: int
    floor: float
    labels: list[str]
    labels_assumed: bool
    method: str
    wavelength: float | None
    own_units: dict[str, str]  # by mode
    segment_names: list[str] | None = None  # where they are not its design's
    floor_assumed: bool | None = None

    @property
    def was_built_here(self) -> bool:
        return self.method in BUILT_METHODS


@dataclass(frozen=True, kw_only=True)
class CovarianceContent:
    size: int
    labels: list[str] | None
    unit: str
    partial: bool
    shape_names: list[str] | None = None
    unknown_heading: str | None = None
    segment_names: list[str] | None = None
    numbered: bool | None = None  # beside names: whether the labels' numbers are the telescope's
    motion: str | None = None  # its kind
    coherent: bool | None = None


@dataclass(frozen=True, kw_only=True)
class TradePoint:
    design: str
    varied: list[tuple[str, Any]] = field(default_factory=list)  # each key, and its value as the user wrote it
    target: float | list[float]  # a list has one for each zone
    basis: str
    covariance: str | None
    matrix: str | None
    run: int | None
    reason: str | None  # why it has no run
    loop: str | None = None  # as the trade names it
    loop_version: str | None = None  # with the varied keys; an unstable loop has none


@dataclass(frozen=True, kw_only=True)
class TradeContent:
    description: str | None
    confidence: float | None
    points: list[TradePoint]
    metric: str | None = None  # None for raw contrast
    zones: list[float] | None = None  # their edges
    static: str | None = None
    flux_ratio_factor: float | None = None
    post_processing: float | None = None
    drift: str | None = None  # if one was asked for
    observations: str | None = None  # in words


def rendered_design(version: Version) -> RenderedDesign:
    return from_json(RenderedDesign, version.content)


def builtin_of(design: Version) -> str | None:
    builtin: str | None = design.content["aperture"].get("builtin")
    return builtin


def design_segment_names(design: Version) -> SegmentNames | None:
    return JWST_NAMES if builtin_of(design) == "jwst" else names_from(rendered_design(design).segment_names)


def matrix_content(version: Version) -> MatrixContent:
    return from_json(MatrixContent, version.content)


def covariance_content(version: Version) -> CovarianceContent:
    return from_json(CovarianceContent, version.content)


def trade_content(version: Version) -> TradeContent:
    return from_json(TradeContent, version.content)


def row_labels(version: Version) -> list[str] | None:
    """None for a kind that has no rows, and for a covariance that does not say what its rows are."""
    labels: list[str] | None = version.content.get("labels")
    return labels


def have_same_geometry(matrix: Version, other: Version) -> bool:
    """Whether two matrices have the same rows, and their segments the same positions."""
    return row_labels(matrix) == row_labels(other) and matrix.arrays.get("centres") == other.arrays.get("centres")


def description_of(version: Version) -> str | None:
    return version.content.get("description")


def has_repeated_labels(version: Version) -> bool:
    """As a matrix of the first rules has, if a map was also named among its modes."""
    labels = row_labels(version) or []
    return len(set(labels)) < len(labels)
