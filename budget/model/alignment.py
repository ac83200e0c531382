"""How a covariance's rows are matched to a matrix's: by name, by label, or by order."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from budget.errors import BudgetError, listing
from budget.model.contrast import Errors
from budget.model.labelled import PM_AND_MAS, Covariance, NamedShapes, PastisMatrix, positions
from budget.model.labels import MAS, Label, modes_of, require_unique
from budget.model.motion import IN_WORDS
from budget.model.telescopes import JWST_NUMBERING, SegmentNames
from budget.model.types import Array


def renumbered(
    labels: Sequence[Label], own: SegmentNames, known: SegmentNames | None, numbered: bool
) -> list[Label] | None:
    """`labels`, whose segments have their `own` names, under the numbers that `known` gives those names.

    Returns None if it knows none of them. Where only some are known, the rest are refused as mistakes, unless the file
    has `numbered` its segments as well, which gives None too.
    """
    names = list(dict.fromkeys(own.of(label.segment) for label in labels if not label.is_global))
    if known is None:
        return None
    numbers = {}
    for name in names:
        number = known.number_of(name)
        if number is not None:
            numbers[name] = number
    if not numbers:
        return None
    unknown = [name for name in names if name not in numbers]
    if unknown and numbered:
        return None
    if unknown:
        raise BudgetError(f"No segment is named {listing(unknown, 4)}.", f"The names are {listing(known.names, 20)}.")
    matched = [label if label.is_global else Label(numbers[own.of(label.segment)], label.mode) for label in labels]
    require_unique([known.label(label) for label in matched], "row")
    return matched


def _labels_by_name(covariance: Covariance, matrix: PastisMatrix) -> list[Label] | None:
    """The covariance's labels in the matrix's numbering; None unless their segments' names match."""
    if covariance.labels is None or covariance.segment_names is None:
        return None
    return renumbered(covariance.labels, covariance.segment_names, matrix.segment_names, covariance.numbered)


def _labels_to_match(covariance: Covariance, matrix: PastisMatrix) -> list[Label] | None:
    """The labels to match rows by. None where only the file's order is left, as with names that the matrix lacks."""
    by_name = _labels_by_name(covariance, matrix)
    if by_name:
        return by_name
    has_only_names = covariance.segment_names is not None and not covariance.numbered
    if has_only_names and modes_of(covariance.labels or []) == ["piston"]:
        return None
    return covariance.labels


def _numbers_only_count_names(matrix: PastisMatrix) -> bool:
    """Whether only a file's order numbers the named segments, and it is not the order of the names themselves."""
    if matrix.segment_names is None or matrix.centres is not None:
        return False
    return not matrix.segment_names.is_sorted


def alignment_warnings(covariance: Covariance, matrix: PastisMatrix) -> Iterator[str]:
    """What the user should know about how the rows of `covariance` were matched to those of `matrix`."""
    if covariance.is_all_global:
        return
    subject = covariance.ref or "The file"
    by_name = _labels_by_name(covariance, matrix)
    if by_name:
        if covariance.numbered and by_name != covariance.labels:
            yield f"{subject} numbers its segments differently from the matrix, so its rows were matched by name."
        return
    if covariance.segment_names and not covariance.numbered:
        yield (
            f"{subject} names its segments ({listing(covariance.segment_names.names, 3)}), but the matrix has none of "
            "those names, so its rows were taken in the file's order. Give the design's centres a name column."
        )
    elif covariance.ignored_labels:
        yield f"{subject} was read in its file's order, since its labels could not be matched. Import it again."
    elif covariance.from_file and matrix.segment_names and matrix.segment_names.is_jwst:
        yield f"{subject} goes by number. {JWST_NUMBERING}"
    elif covariance.from_file and _numbers_only_count_names(matrix):
        yield (
            f"{subject} goes by number, but the matrix has no design to number its named segments, so they count in "
            f"its file's order: {listing(map(matrix.row_name, matrix.labels), 3)}. Name the rows, or import the "
            "matrix with --design or --centres."
        )


def _require_same_size(covariance: Covariance, matrix: PastisMatrix, unlabelled: str) -> None:
    size = len(covariance.errors.mean)
    if size != matrix.model.size:
        raise BudgetError(
            f"The covariance has {size} rows and the matrix has {matrix.model.size}; the {unlabelled} has no row "
            "labels.",
            f"Use ones of the same size, or import the {unlabelled} again with --modes to say what its rows are.",
        )


def _require_rows_by_segment(matrix: PastisMatrix) -> None:
    segments = [math.inf if label.is_global else label.segment for label in matrix.labels]
    if segments != sorted(segments):
        raise BudgetError(
            "The covariance has no row labels and the matrix's are not by segment, so the order is in doubt.",
            "Label the rows, or if they run by segment import the covariance with --modes.",
        )


def _require_no_extra_rows(labels: list[Label], matrix: PastisMatrix) -> None:
    matrix_labels = set(matrix.labels)
    extra = [label for label in labels if label not in matrix_labels]
    if extra:
        needed = "those --global-modes" if all(label.is_global for label in extra) else "those segments and --modes"
        raise BudgetError(
            f"The covariance has rows that the matrix lacks: {listing(extra, 4)}.",
            f"Build or import the matrix with {needed}; leaving them out would understate the contrast.",
        )


def _require_every_segment(labels: list[Label], size: int, matrix: PastisMatrix) -> None:
    """A mode that the covariance mentions at all must be there for each of the matrix's segments."""
    covariance_labels = set(labels)
    modes = set(modes_of(labels))
    missing = [label for label in matrix.labels if label.mode in modes and label not in covariance_labels]
    if missing:
        raise BudgetError(
            f"The covariance has {size} rows and leaves out segments of the matrix: "
            f"{listing(map(matrix.row_name, missing), 4)}.",
            "Check that both describe one telescope. If those segments hold still, import it with --partial.",
        )


def _matching_rows(covariance: Covariance, matrix: PastisMatrix) -> Array:
    """The matrix's row for each of the covariance's."""
    labels = _labels_to_match(covariance, matrix)
    size = len(covariance.errors.mean)
    if labels is None:
        if size != np.count_nonzero(~matrix.is_global):  # with just the segments' rows, the global ones hold still
            _require_same_size(covariance, matrix, unlabelled="covariance")
        _require_rows_by_segment(matrix)
        return np.arange(size)
    if matrix.labels_assumed and not covariance.partial:
        _require_same_size(covariance, matrix, unlabelled="matrix")
    _require_no_extra_rows(labels, matrix)
    if not covariance.partial:
        _require_every_segment(labels, size, matrix)
    return positions(labels, matrix.labels)


def _pm_per_unit(covariance: Covariance, matrix: PastisMatrix, rows: Array) -> Array:
    """Picometres of wavefront per unit of the covariance, at these rows of the matrix."""
    sizes = np.ones(len(rows))
    if covariance.unit == PM_AND_MAS:
        is_pointing = np.array([matrix.labels[row].is_pointing for row in rows])
        sizes[is_pointing] = _pm_per_own_unit(MAS, matrix, rows[is_pointing])
    elif covariance.unit != "pm":
        sizes = _pm_per_own_unit(covariance.unit, matrix, rows)
    return sizes


def _pm_per_own_unit(unit: str, matrix: PastisMatrix, rows: Array) -> Array:
    labels = [matrix.labels[row] for row in rows]
    in_other_units = [mode for mode in modes_of(labels) if matrix.own_units.get(mode) != unit]
    if in_other_units and unit == MAS and all(label.is_pointing for label in labels):
        raise BudgetError(
            "The covariance gives pointing in mas, but the matrix has no pupil to turn that into wavefront.",
            "Import the matrix with --design, or give the pointing as RMS wavefront.",
        )
    if in_other_units or matrix.pm_per_unit is None:
        raise BudgetError(
            f"The covariance is in '{unit}', which is not the unit of {listing(in_other_units)} in the matrix.",
            "Import it in a length unit, or label its rows with the modes that have that unit.",
        )
    return np.asarray(matrix.pm_per_unit[rows])


def require_amplitude(covariance: Covariance) -> None:
    """Refuse a `covariance` that is a rate of drift, since only a loop or two observations make that an amplitude."""
    motion = covariance.motion
    if motion and motion.is_rate:
        raise BudgetError(
            f"{covariance.ref or 'The covariance'} is the rate of {IN_WORDS[motion.kind]}, not an amplitude.",
            "Put it through a loop: `budget cov residual`, `allocate --loop`, or a term's 'loop'. Or judge stability, "
            "with [observations] or with --length and --apart.",
        )


def placing_of(covariance: Covariance, matrix: PastisMatrix) -> Array:
    """The linear map from the rows and unit of `covariance` to the rows of `matrix` in pm.

    It has shape (the matrix's rows, the covariance's rows), in pm per unit of the covariance.
    """
    rows = _matching_rows(covariance, matrix)
    placing = np.zeros((matrix.model.size, len(rows)))
    placing[rows, np.arange(len(rows))] = _pm_per_unit(covariance, matrix, rows)
    return placing


def align(covariance: Covariance, matrix: PastisMatrix) -> Errors:
    """The errors of `covariance` in pm, on the rows of `matrix`. Modes that it does not mention hold still."""
    require_amplitude(covariance)
    heading = covariance.unknown_heading
    if heading and covariance.labels and heading in modes_of(matrix.labels):
        raise BudgetError(
            f"The covariance's column '{heading}' was stored as piston, but the matrix has a mode of that name.",
            f"Import it again with --modes {heading}, or with --modes piston if that is meant.",
        )
    rows = _matching_rows(covariance, matrix)
    errors = covariance.errors
    if covariance.unit != "pm":
        errors = errors.scaled_rows(_pm_per_unit(covariance, matrix, rows))
    return errors.placed(rows, matrix.model.size)


def aligned_shapes(covariance: Covariance, matrix: PastisMatrix) -> NamedShapes:
    """The named shapes that `covariance` was made from, in pm, with one row for each row of `matrix`."""
    if covariance.shapes is None:
        raise BudgetError(
            "The shapes basis needs a covariance that keeps named shapes, and this one has none.",
            "Import one with --kind modes, or use the kl basis.",
        )
    rows = _matching_rows(covariance, matrix)
    columns = np.zeros((matrix.model.size, len(covariance.shapes.names)))
    columns[rows] = covariance.shapes.columns * _pm_per_unit(covariance, matrix, rows)[:, None]
    return NamedShapes(covariance.shapes.names, columns)
