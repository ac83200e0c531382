"""Whether the borders between a design's centres lie on its pupil's gaps, and which move would put them there.

Points in the pupil are complex numbers, x + iy, in metres.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from budget.model.types import Array
from budget.optics.design import Design

_LEAST_GAP_DEPTH = 0.02  # of the highest transmission
_MOST_BORDER_POINTS = 1500
_HEXAGON_VARIANCE = 5 / 36  # the mean of r² over a hexagon of unit width across flats

# These judge the share of the borders that is dark.
_SURELY_FITS = 0.9
_LEAST_FOR_VISIBLE_GAPS = 0.35  # after the best move
_CLEARLY_WORSE = 0.8  # than after the best move
_NEARLY_AS_GOOD = 0.97  # as the best move


def thin_dark_lines(design: Design, pitch: float) -> Array:
    """The pixels that gaps and struts dim, even where those are much narrower than a pixel."""
    from scipy import ndimage

    pixel = design.array_width / design.pixels
    half_window = max(1, round(pitch / pixel / 8))
    depth = ndimage.black_tophat(design.pupil, size=2 * half_window + 1)
    return np.asarray(depth > _LEAST_GAP_DEPTH * design.pupil.max())


@dataclass(frozen=True)
class _Move:
    """z → factor·z + shift, after a mirroring in y if asked for."""

    factor: complex = 1
    shift: complex = 0
    mirrored: bool = False

    def __call__(self, points: Array) -> Array:
        return (points.conj() if self.mirrored else points) * self.factor + self.shift

    def describe(self, pitch: float) -> str:
        degrees = np.degrees(np.angle(self.factor))
        scale = abs(self.factor)
        steps = []
        if self.mirrored:
            steps.append("mirrored")
        if abs(degrees) > 0.5:
            steps.append(f"turned by {degrees:.0f}°")
        if abs(scale - 1) > 0.004:
            steps.append(f"scaled by {scale:.3f}")
        if abs(self.shift) > 0.03 * pitch:
            steps.append(f"shifted by ({self.shift.real:.2g}, {self.shift.imag:.2g}) m")
        return " and ".join(steps) or "moved slightly"


def _border_points(centres: Array, pitch: float) -> Array:
    """Five points along the border between each two neighbours, or a sample of those."""
    from scipy.spatial import KDTree

    neighbours = KDTree(centres).query_pairs(1.2 * pitch, output_type="ndarray")
    positions = centres[:, 0] + 1j * centres[:, 1]
    one_side = positions[neighbours[:, 0]]
    other_side = positions[neighbours[:, 1]]
    midpoints = (one_side + other_side) / 2
    along_border = 1j * np.outer(other_side - one_side, np.linspace(-0.22, 0.22, 5))
    points = (midpoints[:, None] + along_border).ravel()
    return np.random.default_rng(0).permutation(points)[:_MOST_BORDER_POINTS]


class _Borders:
    """The borders between the centres, laid over the pupil's dark lines."""

    def __init__(self, design: Design, dark_lines: Array, pitch: float) -> None:
        from scipy import ndimage

        self._pixel = design.array_width / design.pixels
        slack_pixels = round(0.02 * pitch / self._pixel)
        widened = ndimage.maximum_filter(dark_lines, 2 * slack_pixels + 2)
        self._is_dark = np.pad(widened, 1)  # the rim answers for every point beyond the array
        self.resolution = (slack_pixels + 0.7) * self._pixel
        self.points = _border_points(design.centres, pitch)

    def _pixel_index(self, coordinates: Array) -> Array:
        last = len(self._is_dark) - 1
        # The filter's even width shifts it by half a pixel, so rounding up finds the four pixels around a point.
        return np.asarray(np.ceil(coordinates + last / 2).astype(int).clip(0, last))

    def dark_share(self, move: _Move) -> float:
        in_pixels = move(self.points) / self._pixel
        rows = self._pixel_index(in_pixels.imag)
        columns = self._pixel_index(in_pixels.real)
        return float(self._is_dark[rows, columns].mean())


def _in_both_senses(limit: float, step: float) -> Array:
    """0, 0, step, −step, 2·step, … short of the limit."""
    return np.outer(np.arange(0, limit, step), [1, -1]).ravel()


def _shifts(pitch: float, step: float) -> list[complex]:
    offsets = np.arange(-0.6 * pitch, 0.6 * pitch, step)
    return sorted((offsets + 1j * offsets[:, None]).ravel(), key=abs)


def _moves_onto_outline(design: Design, pitch: float, turns: Array) -> Iterator[_Move]:
    """Each turn, plain and mirrored, with the centres scaled and shifted to the spread and middle of the light."""
    pixels = design.axis + 1j * design.axis[:, None]
    light_middle = complex(np.average(pixels, weights=design.pupil))
    light_variance = np.average(np.abs(pixels - light_middle) ** 2, weights=design.pupil)

    centres = design.centres @ [1, 1j]
    centres_middle = complex(centres.mean())
    segments_variance = np.var(centres) + _HEXAGON_VARIANCE * pitch**2

    scale = float(np.sqrt(light_variance / segments_variance))
    for mirrored in (False, True):
        middle = centres_middle.conjugate() if mirrored else centres_middle
        for turn in turns:
            yield _Move(factor=scale * turn, shift=light_middle - scale * turn * middle, mirrored=mirrored)


def _candidate_moves(design: Design, borders: _Borders, pitch: float) -> list[_Move]:
    """Turns, scalings and shifts, each alone and the smallest first; then combinations of them."""
    angle_step = borders.resolution / np.abs(borders.points).max()
    turns = np.exp(1j * _in_both_senses(np.pi, angle_step))
    scales = np.exp(_in_both_senses(0.25, angle_step / 2))
    moves = [_Move(factor=turn) for turn in turns]
    moves += [_Move(factor=scale) for scale in scales]
    moves += [_Move(shift=shift) for shift in _shifts(pitch, borders.resolution)]
    moves += _moves_onto_outline(design, pitch, turns)
    return moves


def _mean_around_first(moves: list[_Move], borders: _Borders) -> _Move:
    """The mean of the first move and its near neighbours, since a gap has some width."""
    first = moves[0]
    after_first = first(borders.points)
    near = [move for move in moves if np.abs(move(borders.points) - after_first).max() < 4 * borders.resolution]
    return _Move(
        factor=complex(np.mean([move.factor for move in near])),
        shift=complex(np.mean([move.shift for move in near])),
        mirrored=first.mirrored,
    )


@dataclass(frozen=True)
class GapFit:
    gaps_are_visible: bool
    misfit: str | None = None  # says which move would fit clearly better


def fit_to_gaps(design: Design, dark_lines: Array, pitch: float) -> GapFit:
    borders = _Borders(design, dark_lines, pitch)
    share_as_given = borders.dark_share(_Move())
    if share_as_given >= _SURELY_FITS:
        return GapFit(gaps_are_visible=True)

    moves = _candidate_moves(design, borders, pitch)
    shares = [borders.dark_share(move) for move in moves]
    best_share = max(shares)
    if best_share < _LEAST_FOR_VISIBLE_GAPS:
        return GapFit(gaps_are_visible=False)
    if share_as_given > _CLEARLY_WORSE * best_share:
        return GapFit(gaps_are_visible=True)

    good_moves = [move for move, share in zip(moves, shares, strict=True) if share >= _NEARLY_AS_GOOD * best_share]
    best_move = _mean_around_first(good_moves, borders)
    misfit = (
        f"The segments do not fit the pupil's gaps: {share_as_given:.0%} of the borders between their centres lie on "
        f"one, against {best_share:.0%} if they were {best_move.describe(pitch)}."
    )
    return GapFit(gaps_are_visible=True, misfit=misfit)
