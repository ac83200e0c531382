"""Sums of stored covariances."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sqlalchemy import Connection

from budget.errors import BudgetError
from budget.formats.cells import is_number
from budget.model.alignment import renumbered
from budget.model.labelled import Covariance, positions
from budget.model.labels import grid_labels
from budget.model.segment_names import SegmentNames, folded
from budget.specs import units
from budget.store.covariances import covariance_draft, load_covariance
from budget.store.database import Database, reading
from budget.store.lineage import GEOMETRY
from budget.store.matrices import segment_names_of
from budget.store.origins import SummedCovariance
from budget.store.refs import resolve_version
from budget.store.versions import Version, parents_of
from budget.workflows.saving import prepare, store


def _with_known_names(connection: Connection, version: Version) -> Covariance:
    """A covariance that was made on a matrix has that matrix's names."""
    covariance = load_covariance(connection, version)
    parents = parents_of(connection, version)
    matrix = parents.get(GEOMETRY) or parents.get("matrix")
    return replace(covariance, segment_names=segment_names_of(connection, matrix)) if matrix else covariance


def _under_one_numbering(parts: Sequence[Covariance]) -> list[Covariance]:
    """Parts that name their segments are matched by name."""
    named = [part.segment_names for part in parts if part.segment_names]
    if not any(part.segment_names and (part.from_file or not part.numbered) for part in parts):
        return [replace(part, segment_names=None) for part in parts]
    if len(named) < len(parts):
        if not all(part.numbered for part in parts):
            raise BudgetError(
                "Some covariances name their segments and others number them, so their rows cannot be matched.",
                "Import those with names again, with a --design that has the names.",
            )
        return [replace(part, segment_names=None) for part in parts]
    leader = max(parts, key=lambda part: part.numbered)
    assert leader.segment_names is not None
    others = {folded(name): name for each in named for name in each.names if not leader.segment_names.number_of(name)}
    names = SegmentNames((*leader.segment_names.names, *filter(None, others.values())))
    return [
        replace(
            part,
            labels=renumbered(part.labels or [], own, names, numbered=False),
            segment_names=names,
            numbered=leader.numbered and names == leader.segment_names,
        )
        for part, own in zip(parts, named, strict=True)
    ]


def sum_covariances(
    db: Database, name: str, parts: Mapping[str, float] | Sequence[str], *, message: str = ""
) -> Version:
    """Store the sum of independent errors. Each part is a reference with a factor on its amplitude, or "1.5*REF"."""
    stamp, scaled = prepare(db, name, "covariance", message), []
    if isinstance(parts, Mapping):
        scaled = [(ref, units.number(factor, "factor")) for ref, factor in parts.items()]
    else:
        for part in parts:
            factor, star, ref = part.partition("*")
            scaled.append((ref, units.number(factor, "factor")) if star and is_number(factor) else (part, 1.0))
    if not scaled:
        raise BudgetError("There is nothing to add up.", "Name at least one covariance.")
    with reading(db) as connection:
        parents = {f"part {i}": resolve_version(connection, ref, "covariance") for i, (ref, _) in enumerate(scaled, 1)}
        loaded = _under_one_numbering([_with_known_names(connection, version) for version in parents.values()])
    if len({each.unit for each in loaded}) > 1:
        raise BudgetError("The covariances are in different units.", "Keep them as separate terms of a budget.")
    sizes, labels = {len(each.errors.mean) for each in loaded}, None
    if all(each.labels for each in loaded):
        labels = list(dict.fromkeys(label for each in loaded for label in each.labels or []))
        segments = {label.segment for label in labels}
        if any({label.segment for label in each.labels or []} != segments and not each.partial for each in loaded):
            raise BudgetError(
                "The covariances cover different segments.", "If that is meant, import them with --partial."
            )
        placed = [each.errors.placed(positions(each.labels or [], labels), len(labels)) for each in loaded]
    elif len(sizes) == 1 and all(each.labels in (None, grid_labels(min(sizes), ["piston"])) for each in loaded):
        labels, placed = next((each.labels for each in loaded if each.labels), None), [each.errors for each in loaded]
    else:
        raise BudgetError(
            "Some covariances have no labels, so their rows cannot be matched.", "Import those with --modes."
        )
    first, *rest = (errors.scaled(factor) for errors, (_, factor) in zip(placed, scaled, strict=True))
    total = Covariance(sum(rest, first), labels, loaded[0].unit, all(each.partial for each in loaded))
    total = replace(total, segment_names=loaded[0].segment_names, numbered=loaded[0].numbered)
    origin = SummedCovariance(factors={role: factor for role, (_, factor) in zip(parents, scaled, strict=True)})
    return store(db, stamp, name, covariance_draft(total, [origin], parents))
