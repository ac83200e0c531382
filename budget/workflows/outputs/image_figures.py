"""The figures that need the field at each pixel: those of a matrix's floor, and of a run, which is replayed."""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
from matplotlib.figure import Figure

from budget.analysis.metrics.pixel_images import PixelImages, on_grid, ring_means
from budget.analysis.metrics.regions import fields_of, require_places
from budget.model.floors import floor_source
from budget.model.metrics import CONTRAST, STABILITY, Zone
from budget.model.pixel_fields import ImagePlaces, PixelFields
from budget.model.types import Array
from budget.report.figures import dark_hole
from budget.report.figures.canvas import Catalogue
from budget.report.figures.dark_hole import Level, Picture, Profile
from budget.results.findings import ZoneFigures
from budget.specs.requests import confidence_of
from budget.store.contents import matrix_content
from budget.store.database import Database, reading
from budget.store.run_details import findings_of, request_of
from budget.store.runs import Run, load_run
from budget.store.versions import Version
from budget.workflows.loading import BY_PIXEL, load_inputs, optics_of
from budget.workflows.outputs.shapes import replay_unchanged

IMAGE_KINDS = ("separation", "pixels")
_PURPOSE = "Figures of the dark hole"
_CONTRAST = "Mean contrast"
_STABILITY = "Stability"


def _has_places(db: Database, matrix: Version) -> bool:
    with reading(db) as connection:
        return "field_places" in matrix.arrays or optics_of(db, connection, matrix) is not None


def placed_fields(db: Database, matrix: Version) -> tuple[PixelFields, ImagePlaces]:
    """Or a refusal that says what the matrix lacks."""
    with reading(db) as connection:
        loaded = load_inputs(db, connection, {"matrix": matrix}, BY_PIXEL)
    fields = fields_of(loaded.matrix, loaded.optics)
    places = require_places(fields, _PURPOSE)
    assert fields is not None
    return fields, places


def matrix_image_figures(db: Database, matrix: Version) -> Catalogue:
    title = f"{floor_source(matrix_content(matrix).floor_assumed).noun.capitalize()} of {matrix.ref}"

    def separation() -> Figure:
        fields, places = placed_fields(db, matrix)
        profile = Profile(
            quantity="Floor",
            label="Mean of each ring",
            curve=ring_means(places, fields.floors),
            levels=[Level(places.extent, float(fields.floors.mean()))],
            levels_label="Mean of the dark hole",
        )
        return dark_hole.separation(title, "", ring_means(places, places.radii), [profile], [])

    def pixels() -> Figure:
        fields, places = placed_fields(db, matrix)
        return dark_hole.pixels(title, "", [Picture("Floor", *on_grid(places, fields.floors))], [])

    return {"separation": separation, "pixels": pixels} if _has_places(db, matrix) else {}


@dataclass(frozen=True, kw_only=True)
class _Region:
    """A zone, or the whole dark hole, with the run's figures for it."""

    zone: Zone
    mean: float
    stability: float
    quantile: float | None  # at the run's confidence
    target: float | None


@dataclass(frozen=True, kw_only=True)
class _RunImages:
    run: Run
    subject: str
    places: ImagePlaces
    images: PixelImages
    at: str  # the state that is drawn
    is_reported: bool  # whether the run's own figures are of that state

    @classmethod
    def of(cls, db: Database, run: Run, subject: str) -> "_RunImages":
        """A budget none of whose estimates moves a row is drawn at its tolerances."""
        if run.parent_run:
            with reading(db) as connection:
                run = load_run(connection, run.parent_run)
        replayed = replay_unchanged(db, run)
        gauge = replayed.gauge
        assert gauge is not None
        fields = gauge.regions.fields or placed_fields(db, run.inputs["matrix"])[0]
        places = require_places(fields, _PURPOSE)
        assert fields is not None
        states = replayed.changes
        state = next((state for state in states if state.errors.moving.any()), states[0])
        images = PixelImages.of(fields, state.errors, gauge.static)
        return cls(run=run, subject=subject, places=places, images=images, at=state.at, is_reported=state is states[0])

    @property
    def _zones(self) -> list[Zone]:
        return [Zone(zone.inner, zone.outer) for zone in findings_of(self.run).zones]

    def _region(self, zone: Zone, members: Array, figures: Run | ZoneFigures, stability: float | None) -> _Region:
        """The run's own figures come first, since only they have a budget's plain numbers."""
        drawn_stability = self.images.stability_over(members)
        if not self.is_reported:
            mean = self.images.contrast_over(members)
            return _Region(zone=zone, mean=mean, stability=drawn_stability, quantile=None, target=figures.target)
        return _Region(
            zone=zone,
            mean=figures.mean,
            stability=drawn_stability if stability is None else stability,
            quantile=figures.quantiles.get(repr(confidence_of(request_of(self.run)))),
            target=figures.target,
        )

    def _whole(self) -> _Region:
        judged = findings_of(self.run).judged
        everywhere = np.ones(len(self.places.radii), dtype=bool)
        return self._region(self.places.extent, everywhere, self.run, judged.stability if judged else None)

    def _regions(self) -> list[_Region]:
        pairs = zip(self._zones, findings_of(self.run).zones, strict=True)
        by_zone = [self._region(zone, self.places.members(zone), figures, figures.stability) for zone, figures in pairs]
        return by_zone or [self._whole()]

    @property
    def _leaves_terms_out(self) -> bool:
        """Whether the budget has amounts that no pixel can be given."""
        if not self.run.terms:
            return False
        if not self.is_reported:
            leaves = [term for term in self.run.terms if term.combine is None]
            return any(term.basis is None for term in leaves)
        whole = self._whole()
        drawn = (self.images.contrasts.mean(), math.sqrt(np.mean(self.images.stabilities**2)))
        return not np.allclose(drawn, (whole.mean, whole.stability), rtol=1e-6, atol=0)

    def _caption(self, left_out: str) -> str:
        static = f", on top of {self.run.inputs['static'].ref}" if "static" in self.run.inputs else ""
        sentences = [f"At the {self.at}{static}."]
        if not findings_of(self.run).quantity.takes("static"):
            sentences.append("Stability takes these errors as the change.")
        if self._leaves_terms_out:
            sentences.append(left_out)
        return " ".join(sentences)

    def separation(self) -> Figure:
        places = self.places
        regions = self._regions()
        where = "each zone" if self._zones else "the dark hole"
        levels = [Level(region.zone, region.target) for region in regions if region.target is not None]
        targets = {findings_of(self.run).quantity.name: levels}
        contrast = Profile(
            quantity=_CONTRAST,
            label="Mean of each ring",
            curve=ring_means(places, self.images.contrasts),
            floor=ring_means(places, self.images.floors),
            levels=[Level(region.zone, region.mean) for region in regions],
            levels_label=f"Mean of {where}",
            quantiles=[Level(region.zone, region.quantile) for region in regions if region.quantile is not None],
            targets=targets.get(CONTRAST, []),
        )
        stability = Profile(
            quantity=_STABILITY,
            label="RMS of each ring",
            curve=np.sqrt(ring_means(places, self.images.stabilities**2)),
            levels=[Level(region.zone, region.stability) for region in regions],
            levels_label=f"RMS of {where}",
            targets=targets.get(STABILITY, []),
        )
        if self.is_reported:
            caption = self._caption("Rings have only the summed covariances; black lines are the budget's totals.")
        else:
            caption = self._caption("Terms that have no tolerances are left out.")
        title = f"Contrast and stability of {self.subject}"
        return dark_hole.separation(
            title, caption, ring_means(places, places.radii), [contrast, stability], self._zones
        )

    def pixels(self) -> Figure:
        pictures = [
            Picture(_CONTRAST, *on_grid(self.places, self.images.contrasts)),
            Picture(_STABILITY, *on_grid(self.places, self.images.stabilities)),
        ]
        caption = self._caption("Only the terms on the matrix are drawn.")
        return dark_hole.pixels(f"Dark hole of {self.subject}", caption, pictures, self._zones)


def run_image_figures(db: Database, run: Run, subject: str) -> Catalogue:
    """Both share one replay, which waits until either is drawn."""
    if not _has_places(db, run.inputs["matrix"]):
        return {}
    images = cache(lambda: _RunImages.of(db, run, subject))
    return {"separation": lambda: images().separation(), "pixels": lambda: images().pixels()}
