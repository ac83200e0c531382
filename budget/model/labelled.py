"""Matrices and covariances together with what their rows stand for.

A matrix has two forms: `MatrixData` is per nm², as files and the database keep it, and `PastisMatrix` is per pm², to
compute with.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from budget.errors import BudgetError, listing
from budget.model.contrast import ContrastModel, Errors
from budget.model.floors import FloorSource
from budget.model.geometry import ring_numbers
from budget.model.labels import GLOBAL, MAS, Label, grid_labels, modes_of, require_unique, segments_of
from budget.model.motion import Motion
from budget.model.telescopes import SegmentNames
from budget.model.types import Array
from budget.model.unaberrated import ComputedField, UnaberratedField, recorded_field

PM_PER_NM = 1000.0
PM_AND_MAS = "pm+mas"  # the unit of a covariance whose pointing rows are in mas, and its others in pm
_USUAL_WAVELENGTH = 500e-9  # metres


@dataclass(frozen=True)
class KeptFields:
    """The dark-hole fields that a matrix was imported from, kept for results that need each pixel.

    They are scaled so that the squares of a pixel's parts add up to its contrast, averaged over the wavelengths.
    """

    parts: Array  # (1 + rows, pixels, 2 × wavelengths), real and imaginary: the unaberrated field, then each per pm
    places: Array | None  # (2, pixels): x and y in λ/D, where the image's scale is known
    extent: Array | None  # the least and the largest radius that a zone may have, in λ/D


@dataclass(frozen=True)
class PastisMatrix:
    """A contrast model per pm², with what its rows stand for and what is known of the telescope."""

    model: ContrastModel
    labels: list[Label]
    labels_assumed: bool = False  # nothing said what the rows are, so they are taken as one piston per segment
    wavelength: float | None = None  # metres
    centres: Array | None = None  # x and y of each segment, in metres
    own_units: dict[str, str] = field(default_factory=dict)  # by mode, such as mK
    pm_per_unit: Array | None = None  # each row's RMS wavefront in pm per own unit
    segment_names: SegmentNames | None = None
    unaberrated_field: UnaberratedField = field(default_factory=ComputedField)
    kept_fields: KeptFields | None = None  # loaded only for a run that needs them

    def segment_name(self, segment: int) -> str | None:
        """The name of the `segment` with this number, from 1; None if segments have no names, or for a global row."""
        return self.segment_names.of(segment) if self.segment_names and segment > 0 else None

    def row_name(self, label: Label) -> str:
        """A row's `label` as people read it, such as `12:tip`, with the segment's name if it has one."""
        return self.segment_names.label(label) if self.segment_names else str(label)

    @property
    def floor_source(self) -> FloorSource:
        """The words for where its floor comes from."""
        return self.unaberrated_field.floor_source

    @property
    def floor_assumed(self) -> bool:
        """Whether the floor is assumed, as files and the database record it."""
        return self.unaberrated_field.is_assumed

    @property
    def floor_warnings(self) -> list[str]:
        """What to tell whoever computes with this floor."""
        return self.floor_source.warnings(self.model.floor)

    @property
    def charges_global_piston(self) -> bool:
        """Whether M gives a cost to a piston that all segments share, although that piston changes no image."""
        return self.unaberrated_field.charges_global_piston

    @property
    def wavelength_pm(self) -> float:
        """The wavelength in pm, for judging what counts as a small aberration. 500 nm stands in for an unknown one."""
        return (self.wavelength or _USUAL_WAVELENGTH) * 1e12

    def rows_of_modes(self, modes: Sequence[str]) -> Array:
        """Whether each row is of one of these `modes`, which must all be there. `global` means every global one."""
        present = modes_of(self.labels)
        takes_all_global = GLOBAL in modes and bool(self.is_global.any())
        missing = [mode for mode in modes if mode not in present and not (mode == GLOBAL and takes_all_global)]
        if missing:
            raise BudgetError(f"The matrix has no mode {listing(missing)}.", f"It has {listing(present)}.")
        return np.array([label.mode in modes or (takes_all_global and label.is_global) for label in self.labels])

    @cached_property
    def is_global(self) -> Array:
        """Whether each row is a mode of the whole pupil, and not of one segment."""
        return np.array([label.is_global for label in self.labels])

    @property
    def segment_count(self) -> int:
        """The number of segments that have a row."""
        return len(segments_of(self.labels))

    @cached_property
    def rings(self) -> list[int | None] | None:
        """The ring of each row's segment, or None for a global row. None altogether without the segments' centres."""
        if self.centres is None:
            return None
        rings = ring_numbers(self.centres)
        return [None if label.is_global else int(rings[label.segment - 1]) for label in self.labels]


@dataclass(frozen=True)
class NamedShapes:
    """The user's own modes and their names. `columns` has shape (rows, modes), and is not normalised."""

    names: list[str]
    columns: Array


@dataclass(frozen=True)
class Covariance:
    """Errors in `unit`, which is pm, a mode's own or `PM_AND_MAS`, and what their rows stand for, if known."""

    errors: Errors
    labels: list[Label] | None = None
    unit: str = "pm"
    partial: bool = False  # segments that it leaves out are meant to hold still
    shapes: NamedShapes | None = None  # where it was made from some
    ref: str = ""  # tells one stored covariance from another
    unknown_heading: str | None = None  # of the column that it was read from, where that named no known mode
    segment_names: SegmentNames | None = None  # by the numbers in `labels`
    numbered: bool = True  # False where those numbers only count the names
    from_file: bool = False  # so its numbering is the user's, not the matrix's
    ignored_labels: bool = False  # its file had some, which were passed over
    motion: Motion | None = None  # how it moves in time, where that is known
    lost_its_timing: bool = False  # it comes from errors that move in time, but does not say how
    tunings: tuple[tuple[str, str], ...] = ()  # each residual in it whose loop was tuned to it: the loop, and itself
    is_lower_bound: bool = False  # it has a loop's residual of a series that is coarser than the loop

    @property
    def is_rate(self) -> bool:
        """Whether it is the rate of a random walk or a ramp, and not an amplitude."""
        return self.motion is not None and self.motion.is_rate

    @property
    def is_all_global(self) -> bool:
        """Whether its rows are labelled, and all are modes of the whole pupil."""
        return self.labels is not None and not segments_of(self.labels)


def positions(labels: Sequence[Label], within: Sequence[Label]) -> Array:
    """The index, from 0, of each of the `labels` `within` a list that has them all."""
    row_of = {label: row for row, label in enumerate(within)}
    return np.array([row_of[label] for label in labels], dtype=int)


def rows_or_pistons(labels: Sequence[Label] | None, size: int) -> list[Label]:
    """The `labels`, which must differ; or without any, those of `size` rows that are each one segment's piston."""
    rows = list(labels or grid_labels(size, ["piston"]))
    require_unique(rows, "row")
    return rows


@dataclass(frozen=True, kw_only=True)
class MatrixData:
    """A PASTIS matrix as files and the database keep it, with all that is stored beside it.

    `per_nm2` is M, of shape (rows, rows), in contrast per nm² of wavefront, and `linear_per_nm` is v, of shape (rows,),
    in contrast per nm. `floor` is a contrast. `wavelength`, and `centres` of shape (segments, 2), are in metres.
    """

    per_nm2: Array
    floor: float
    floor_assumed: bool = False
    labels: list[Label]
    labels_assumed: bool = False
    method: str
    wavelength: float | None
    linear_per_nm: Array | None = None
    centres: Array | None = None
    own_units: dict[str, str] = field(default_factory=dict)  # by mode
    pm_per_unit: Array | None = None  # by row, where any mode has a unit of its own
    maps: dict[str, Array] = field(default_factory=dict)  # the user's own local modes, by name
    kept_fields: KeptFields | None = None
    segment_names: SegmentNames | None = None
    names_are_own: bool = False  # not its design's, so they are stored with it
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def unaberrated_field(self) -> UnaberratedField:
        """The unaberrated field that its floor and `floor_assumed` stand for."""
        return recorded_field(self.floor, self.floor_assumed)

    @property
    def has_linear_term(self) -> bool:
        """Whether any row changes the contrast to first order, so that v is not zero."""
        return self.linear_per_nm is not None and bool(self.linear_per_nm.any())

    def with_pointing(self, pm_per_mas: Mapping[str, float]) -> "MatrixData":
        """The same matrix with mas as the own unit of any global tip and tilt that have none yet.

        `pm_per_mas` is the RMS wavefront in pm per milliarcsecond of pointing, by the name of the mode.
        """
        sizes = np.ones(len(self.labels)) if self.pm_per_unit is None else self.pm_per_unit.copy()
        own_units = dict(self.own_units)
        for row, label in enumerate(self.labels):
            if label.is_pointing and label.mode not in own_units:
                sizes[row] = pm_per_mas[label.mode]
                own_units[label.mode] = MAS
        return replace(self, own_units=own_units, pm_per_unit=sizes) if own_units else self

    def pastis(self) -> PastisMatrix:
        """The same matrix per pm², to compute with."""
        linear = np.zeros(len(self.labels))
        if self.linear_per_nm is not None and self.has_linear_term:
            linear = self.linear_per_nm / PM_PER_NM
        return PastisMatrix(
            model=ContrastModel(self.per_nm2 / PM_PER_NM**2, self.floor, linear),
            labels=self.labels,
            labels_assumed=self.labels_assumed,
            wavelength=self.wavelength,
            centres=self.centres,
            own_units=self.own_units,
            pm_per_unit=self.pm_per_unit,
            segment_names=self.segment_names,
            unaberrated_field=self.unaberrated_field,
            kept_fields=self.kept_fields,
        )
