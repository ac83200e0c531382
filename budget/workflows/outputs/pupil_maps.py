"""Loads a run's maps of the pupil, without the matrix itself."""

from collections.abc import Sequence

from sqlalchemy import Connection

from budget.model.labels import stored_labels
from budget.model.run_arrays import RunArrays
from budget.model.types import Array
from budget.report.content import CaseContent
from budget.report.review.outlines import Outlines
from budget.report.review.pupil_maps import PupilMaps
from budget.report.review.segment_maps import MOST_MAPS, SegmentMap, error_maps, tightest, tolerance_maps
from budget.store.contents import matrix_content
from budget.store.designs import design_of
from budget.store.findings import findings_of
from budget.store.matrices import segment_names_of
from budget.store.runs import Run
from budget.store.versions import Version


def segment_maps_of(run: Run, arrays: RunArrays) -> list[SegmentMap]:
    """Tolerances by segment, or else the RMS per segment that the run's modes or covariance come to."""
    if maps := tolerance_maps(run.tolerances):
        return maps
    if arrays.rows is None:
        return []
    labels = stored_labels(matrix_content(run.inputs["matrix"]).labels)
    return error_maps(labels, arrays.rows, is_after_loop=bool(findings_of(run).loops))


def _outlines(connection: Connection, matrix: Version, centres: Array) -> Outlines:
    design = design_of(connection, matrix)
    if design is None or design.segment_count != len(centres):
        return Outlines.of_centres(centres)
    return Outlines.of_segment_map(design.segments, design.array_width, design.centres)


def load_pupils(connection: Connection, cases: Sequence[CaseContent]) -> list[PupilMaps]:
    """For as long as there is room. A case has only the maps that differ from those before it."""
    pupils: list[PupilMaps] = []
    seen: list[SegmentMap] = []
    for case in cases:
        room = MOST_MAPS - sum(len(pupil.maps) for pupil in pupils)
        if case.centres is None or not room:
            continue
        maps = [each for each in segment_maps_of(case.run, case.arrays) if each not in seen]
        if not maps:
            continue
        seen += maps
        matrix = case.run.inputs["matrix"]
        names = segment_names_of(connection, matrix)
        pupil = PupilMaps(
            case=case.run.case,
            outlines=_outlines(connection, matrix, case.centres),
            names=names.names if names else None,
            maps=tightest(maps, room),
            count=len(maps),
        )
        pupils.append(pupil)
    return pupils
