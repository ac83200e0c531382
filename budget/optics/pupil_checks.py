"""Whether a pupil agrees with what its design says of it: its diameter, and its segments' centres."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np

from budget.model.geometry import pitch
from budget.model.types import Array
from budget.optics.design import Design
from budget.optics.segment_map import centroids_of

_WIDTH_SLACK = 0.03
_CENTRE_SLACK = 0.05  # of the pitch
_LEAST_GAP_DEPTH = 0.02
_SEEN_GAPS = 0.35  # the share of borders that must be dark, at best, for the gaps to tell anything
_SURELY_FITS = 0.9
_CLEARLY_WORSE = 0.8
_MOST_POINTS = 1500


def width_warnings(design: Design) -> Iterator[str]:
    """The diameter may be the pupil's width, its circumscribed circle, or anything between."""
    pupil = design.arrays["pupil"]
    rows, columns = np.nonzero(pupil > 0.01 * pupil.max())
    pixel = design.array_width / design.pixels
    lit_width = (max(np.ptp(rows), np.ptp(columns)) + 1) * pixel
    from_middle = np.hypot(rows - (rows.min() + rows.max()) / 2, columns - (columns.min() + columns.max()) / 2)
    circumscribed = (2 * from_middle.max() + 1) * pixel
    slack = _WIDTH_SLACK * design.diameter + pixel
    if circumscribed < design.diameter - slack or lit_width > design.diameter + slack:
        yield (
            f"The lit part of the pupil is {lit_width:.4g} m wide ({lit_width / design.array_width:.0%} of its array), "
            f"but the diameter is {design.diameter:.4g} m, so λ/D may be wrong. For a padded array, give its width: "
            f'array_width = "{design.array_width * design.diameter / lit_width:.4g} m" makes the two agree.'
        )


@dataclass(frozen=True)
class _Move:
    """z → factor·z + shift, after a mirroring in y if asked for."""

    factor: complex = 1
    shift: complex = 0
    mirrored: bool = False

    def __call__(self, points: Array) -> Array:
        return (points.conj() if self.mirrored else points) * self.factor + self.shift

    def describe(self, spacing: float) -> str:
        degrees = np.degrees(np.angle(self.factor))
        parts = {
            "mirrored": self.mirrored,
            f"turned by {degrees:.0f}°": abs(degrees) > 0.5,
            f"scaled by {abs(self.factor):.3f}": abs(abs(self.factor) - 1) > 0.004,
            f"shifted by ({self.shift.real:.2g}, {self.shift.imag:.2g}) m": abs(self.shift) > 0.03 * spacing,
        }
        return " and ".join(text for text, applies in parts.items() if applies) or "moved slightly"


class _Gaps:
    """Where the pupil has thin dark lines, and how well the borders between a set of centres lie on them."""

    def __init__(self, design: Design, spacing: float) -> None:
        from scipy import ndimage
        from scipy.spatial import KDTree

        pupil = design.arrays["pupil"]
        self._pixel = design.array_width / design.pixels
        depth = ndimage.black_tophat(pupil, size=2 * max(1, round(spacing / self._pixel / 8)) + 1)
        reach = round(0.02 * spacing / self._pixel)
        self._dark = np.pad(ndimage.maximum_filter(depth > _LEAST_GAP_DEPTH * pupil.max(), 2 * reach + 2), 1)
        self.resolution = (reach + 0.7) * self._pixel

        centres = design.arrays["centres"]
        pairs = KDTree(centres).query_pairs(1.2 * spacing, output_type="ndarray")
        ends = (centres[:, 0] + 1j * centres[:, 1])[pairs]
        along = 1j * np.outer(ends[:, 1] - ends[:, 0], np.linspace(-0.22, 0.22, 5))
        points = (ends.mean(axis=1)[:, None] + along).ravel()
        self.borders = np.random.default_rng(0).permutation(points)[:_MOST_POINTS]

    def fit(self, move: _Move) -> float:
        """The share of the borders that is dark."""
        # The filter's even width shifts it by half a pixel, so rounding up finds the four pixels around a point.
        places = move(self.borders) / self._pixel + (len(self._dark) - 1) / 2 * (1 + 1j)
        rows, columns = (np.ceil(part).astype(int).clip(0, len(self._dark) - 1) for part in (places.imag, places.real))
        return float(self._dark[rows, columns].mean())


def _onto_outline(design: Design, spacing: float) -> tuple[float, complex, complex]:
    """The scale that gives the centres the spread of the light, and the middle of each."""
    pupil = design.arrays["pupil"]
    points = design.axis + 1j * design.axis[:, None]
    middle = complex(np.average(points, weights=pupil))
    centres = design.arrays["centres"] @ [1, 1j]
    own_spread = np.var(centres) + spacing**2 * 5 / 36  # with that of a hexagon about its centre
    spread = np.average(np.abs(points - middle) ** 2, weights=pupil)
    return float(np.sqrt(spread / own_spread)), complex(centres.mean()), middle


def _candidates(design: Design, gaps: _Gaps, spacing: float) -> Iterator[_Move]:
    """Turns, scalings and shifts, each alone and the smallest first; then turns after matching the outline."""
    step = gaps.resolution / np.abs(gaps.borders).max()
    turns = np.exp(1j * np.outer(np.arange(0, np.pi, step), [1, -1]).ravel())
    yield from map(_Move, turns)
    yield from map(_Move, np.exp(np.outer(np.arange(0, 0.25, step / 2), [1, -1]).ravel()))
    offsets = np.arange(-0.6 * spacing, 0.6 * spacing, gaps.resolution)
    yield from (_Move(1, shift) for shift in sorted((offsets + 1j * offsets[:, None]).ravel(), key=abs))
    scale, own_middle, middle = _onto_outline(design, spacing)
    for mirrored, turn in product((False, True), turns):
        yield _Move(
            scale * turn, middle - scale * turn * (own_middle.conjugate() if mirrored else own_middle), mirrored
        )


def _middle_of(moves: list[_Move], gaps: _Gaps) -> _Move:
    """The mean of the first move and its near neighbours, since a gap has some width."""
    first = moves[0]
    near = [move for move in moves if np.abs(move(gaps.borders) - first(gaps.borders)).max() < 4 * gaps.resolution]
    return _Move(complex(np.mean([m.factor for m in near])), complex(np.mean([m.shift for m in near])), first.mirrored)


def _gap_warning(design: Design, spacing: float) -> tuple[bool, str | None]:
    """Whether the pupil's gaps can judge the centres, and what they say against them."""
    gaps = _Gaps(design, spacing)
    given = gaps.fit(_Move())
    if given >= _SURELY_FITS:
        return True, None
    fits = [(gaps.fit(move), move) for move in _candidates(design, gaps, spacing)]
    best = max(fit for fit, _ in fits)
    if best < _SEEN_GAPS or given > _CLEARLY_WORSE * best:
        return best >= _SEEN_GAPS, None
    move = _middle_of([move for fit, move in fits if fit >= 0.97 * best], gaps)
    return True, (
        f"The segments do not fit the pupil's gaps: {given:.0%} of the borders between their centres lie on one, "
        f"against {best:.0%} if they were {move.describe(spacing)}."
    )


def _centroid_warning(design: Design, spacing: float, from_map: bool) -> str | None:
    """Struts and obscurations move the centroids of the segments that they cut, so those do not count."""
    segments = design.arrays["segments"]
    light = np.bincount(segments.ravel(), design.arrays["pupil"].ravel())[1:]
    misses = np.hypot(*(centroids_of(segments, design.axis, design.arrays["pupil"]) - design.arrays["centres"]).T)
    # Cells of the nearest centre are whole wherever they are surrounded, so without a map the cut ones must tell.
    miss = np.quantile(misses[light >= 0.95 * np.quantile(light, 0.75)], 0.9) if from_map else np.nanmedian(misses)
    if not miss > _CENTRE_SLACK * spacing + 0.5 * design.array_width / design.pixels:
        return None
    return f"The centres lie up to {np.nanmax(misses):.2g} m from the middle of their segments' light."


def centre_warnings(design: Design) -> Iterator[str]:
    """For a pupil from a file."""
    if design.segment_count < 3:
        return
    aperture = design.spec.aperture
    spacing = pitch(design.arrays["centres"])
    gaps_tell, warning = _gap_warning(design, spacing)
    if warning is None and aperture.centres and (aperture.segments or not gaps_tell):
        warning = _centroid_warning(design, spacing, bool(aperture.segments))
    if warning:
        yield f"{warning} Check their orientation, unit and origin, and the diameter and array_width."
