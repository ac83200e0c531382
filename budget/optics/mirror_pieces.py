"""Whether the segments that follow from the centres are the mirrors that the pupil's gaps outline.

Gaps and struts cut the pupil into pieces. With the right centres, every piece lies in one segment: a strut may split a
mirror in two, but only a wrong centre shares a mirror between segments, or gives a segment two mirrors.
"""

from dataclasses import dataclass

import numpy as np

from budget.errors import listing
from budget.model.types import Array
from budget.optics.design import Design

_LEAST_ROUNDNESS = 0.98  # a disc has 1 and a hexagon 0.99; what struts cut out of a pupil has less
_LEAST_AREA = 0.15  # in square pitches; a hexagon has 0.87
_LEAST_PIXELS = 12  # fewer show no shape
_LEAST_MIRRORS = 3  # fewer round pieces may be chance
_MOST_IN_OTHER_SEGMENTS = 0.01  # of a piece's area
# In areas of a typical mirror.
_LEAST_WHOLE = 0.8
_LEAST_JOINED = 1.5

_LEAST_LIT_VACANCY = 0.7  # the mean transmission where a mirror would be


@dataclass(frozen=True)
class _Pieces:
    """The connected clear parts of the pupil, one element for each."""

    areas: Array  # in pixels
    roundness: Array  # the area over that of a disc with the same RMS radius
    segments: Array  # the one that holds most of the piece
    pixels_in_other_segments: Array


def _is_bright(design: Design) -> Array:
    return np.asarray(design.pupil > 0.5 * design.pupil.max())


def _roundness(pieces: Array, rows: Array, columns: Array) -> Array:
    areas = np.bincount(pieces)
    variance = np.full(len(areas), 1 / 6)  # that of a pixel about its own middle
    for coordinates in (rows, columns):
        means = np.bincount(pieces, coordinates) / areas
        variance += np.bincount(pieces, (coordinates - means[pieces]) ** 2) / areas
    return np.asarray(areas / (2 * np.pi * variance))


def _pieces_of(is_clear: Array, segments: Array) -> _Pieces:
    from scipy import ndimage, sparse

    piece_map, _ = ndimage.label(is_clear)
    rows, columns = np.nonzero(is_clear)
    pieces = piece_map[is_clear] - 1
    areas = np.bincount(pieces)
    overlaps = sparse.csr_array((np.ones(len(pieces)), (pieces, segments[is_clear])))
    return _Pieces(
        areas=areas,
        roundness=_roundness(pieces, rows, columns),
        segments=overlaps.argmax(axis=1).ravel(),
        pixels_in_other_segments=areas - overlaps.max(axis=1).toarray().ravel(),
    )


def _segments_sharing_a_piece(pieces: _Pieces, is_judged: Array) -> Array:
    allowed = np.maximum(_MOST_IN_OTHER_SEGMENTS * pieces.areas, 1)
    return np.unique(pieces.segments[is_judged & (pieces.pixels_in_other_segments > allowed)])


def _segments_with_several_mirrors(pieces: _Pieces, is_whole_mirror: Array) -> Array:
    return np.flatnonzero(np.bincount(pieces.segments[is_whole_mirror]) > 1)


def _segments_without_a_mirror(design: Design, pitch: float) -> Array:
    """Those that have only the dim edges of their neighbours. On the axis, the secondary may be what hides one."""
    is_off_axis = np.linalg.norm(design.centres, axis=1) > pitch / 2
    return np.setdiff1d(np.flatnonzero(is_off_axis) + 1, design.segments[_is_bright(design)])


def misassigned_mirrors(design: Design, dark_lines: Array, pitch: float) -> str | None:
    """What is wrong, if the gaps outline mirrors and the segments are not those."""
    is_clear = _is_bright(design) & ~dark_lines
    if not is_clear.any():
        return None
    pieces = _pieces_of(is_clear, design.segments)
    pitch_in_pixels = pitch / design.array_width * design.pixels
    is_large = pieces.areas >= max(_LEAST_AREA * pitch_in_pixels**2, _LEAST_PIXELS)
    is_mirror = is_large & (pieces.roundness >= _LEAST_ROUNDNESS)
    if is_mirror.sum() < _LEAST_MIRRORS:
        return None

    mirror_area = np.median(pieces.areas[is_mirror])
    # A gap that the pupil's sampling has missed joins mirrors, or parts of them. Such pieces are large or not round.
    is_judged = is_mirror & (pieces.areas < _LEAST_JOINED * mirror_area)
    is_whole_mirror = is_mirror & (pieces.areas >= _LEAST_WHOLE * mirror_area)
    crossed = np.union1d(
        _segments_sharing_a_piece(pieces, is_judged), _segments_with_several_mirrors(pieces, is_whole_mirror)
    )
    if len(crossed):
        return (
            f"The centres do not fit the pupil's gaps, which run through the inside of segment {listing(crossed)}: "
            "some centres are missing or misplaced."
        )
    if len(empty := _segments_without_a_mirror(design, pitch)):
        return f"The centres do not fit the pupil, which has no mirror for segment {listing(empty)}."
    return None


def _vacancies(centres: Array, pitch: float) -> Array:
    """x and y of the empty places that continue a row of evenly spaced centres. Uneven layouts have none."""
    from scipy.spatial import KDTree

    tree = KDTree(centres)
    to_neighbour, _ = tree.query(centres, k=[2])
    if np.abs(to_neighbour / pitch - 1).max() > 0.03:
        return np.empty((0, 2))
    neighbours = tree.query_pairs(1.05 * pitch, output_type="ndarray")
    one = centres[neighbours[:, 0]]
    other = centres[neighbours[:, 1]]
    next_in_row = np.vstack([2 * one - other, 2 * other - one])
    to_nearest, _ = tree.query(next_in_row)
    return np.asarray(next_in_row[to_nearest > 0.9 * pitch])


def mirrors_without_centres(design: Design, pitch: float) -> str | None:
    """Finds a missing centre even where the gaps are too faint to outline the mirrors."""
    from scipy.ndimage import map_coordinates

    vacancies = _vacancies(design.centres, pitch)
    circle = 0.4 * pitch * np.exp(2j * np.pi * np.arange(24) / 24)
    in_pixels = ((vacancies @ [1, 1j])[:, None] + circle) / design.array_width * design.pixels
    middle = (design.pixels - 1) / 2
    transmission = map_coordinates(design.pupil, [in_pixels.imag + middle, in_pixels.real + middle], order=0)
    is_lit = transmission.mean(axis=1) > _LEAST_LIT_VACANCY * design.pupil.max()
    if not is_lit.any():
        return None
    x, y = vacancies[is_lit][0]
    return f"The centres do not fit the pupil: it has a whole segment's light at ({x:z.3f}, {y:z.3f}) m, but no centre."
