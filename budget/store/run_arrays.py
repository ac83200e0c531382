"""A run's arrays as they are stored. Only this file knows their roles and the order of their columns."""

from collections.abc import Sequence

import numpy as np
from sqlalchemy import Connection

from budget.model.distribution import ContrastDistribution
from budget.model.types import Array
from budget.results.arrays import CrossPair, Histogram, RowErrors, RunArrays
from budget.results.outcomes import Term
from budget.store.blobs import Blob, blobs, load_arrays
from budget.store.runs import Run


def packed(arrays: RunArrays, terms: Sequence[Term]) -> dict[str, Blob]:
    by_role = {}
    if rows := arrays.rows:
        by_role["rows"] = np.column_stack([rows.sigmas_pm, rows.means_pm, rows.contrasts])
    if distribution := arrays.distribution:
        by_role["distribution"] = np.concatenate([[distribution.offset], distribution.weights, distribution.slopes])
    if histogram := arrays.histogram:
        by_role["histogram"] = np.column_stack([histogram.edges[:-1], histogram.edges[1:], histogram.counts])
    if pairs := arrays.cross_pairs:
        place = {term.name: index for index, term in enumerate(terms)}
        places = [[place[pair.owner], place[pair.first], place[pair.second]] for pair in pairs]
        by_role["cross_places"] = np.array(places, dtype=np.int16)
        by_role["cross_unscaled"] = np.array([pair.unscaled for pair in pairs])
    if arrays.aberration is not None:
        by_role["aberration"] = arrays.aberration
    return blobs(by_role)


def _distribution(values: Array) -> ContrastDistribution:
    weights, slopes = np.split(values[1:], 2)
    return ContrastDistribution(float(values[0]), weights, slopes)


def _histogram(columns: Array) -> Histogram:
    left_edges, right_edges, counts = columns.T
    return Histogram(np.append(left_edges, right_edges[-1]), counts)


def _cross_pairs(places: Array, unscaled: Array, terms: Sequence[Term]) -> list[CrossPair]:
    return [
        CrossPair(terms[owner].name, terms[first].name, terms[second].name, value)
        for (owner, first, second), value in zip(places.tolist(), unscaled.tolist(), strict=True)
    ]


def load_run_arrays(connection: Connection, run: Run) -> RunArrays:
    by_role = load_arrays(connection, run.arrays)
    has_pairs = "cross_places" in by_role
    return RunArrays(
        distribution=_distribution(by_role["distribution"]) if "distribution" in by_role else None,
        rows=RowErrors(*by_role["rows"].T) if "rows" in by_role else None,
        histogram=_histogram(by_role["histogram"]) if "histogram" in by_role else None,
        cross_pairs=_cross_pairs(by_role["cross_places"], by_role["cross_unscaled"], run.terms) if has_pairs else [],
        aberration=by_role.get("aberration"),
    )
