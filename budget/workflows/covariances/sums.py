"""Sums of stored covariances."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from sqlalchemy import Connection

from budget.analysis.covariance_sums import summed
from budget.errors import BudgetError, listing
from budget.formats.cells import is_number
from budget.model.labelled import Covariance
from budget.specs import units
from budget.store.covariances import covariance_draft, load_covariance
from budget.store.database import Database, reading
from budget.store.lineage import GEOMETRY
from budget.store.matrices import segment_names_of
from budget.store.origins.covariances import SummedCovariance
from budget.store.refs import resolve_version
from budget.store.versions import Version, parents_of
from budget.workflows.saving import prepare, store


@dataclass(frozen=True)
class _Part:
    ref: str
    factor: float

    @classmethod
    def parse(cls, text: str) -> "_Part":
        factor, star, ref = text.partition("*")
        return cls(ref, units.number(factor, "factor")) if star and is_number(factor) else cls(text, 1.0)


def _parts_by_role(parts: Mapping[str, float] | Sequence[str]) -> dict[str, _Part]:
    if isinstance(parts, Mapping):
        parsed = [_Part(ref, units.number(factor, "factor")) for ref, factor in parts.items()]
    else:
        parsed = [_Part.parse(text) for text in parts]
    if not parsed:
        raise BudgetError("There is nothing to add up.", "Name at least one covariance.")
    return {f"part {number}": part for number, part in enumerate(parsed, 1)}


def _with_known_names(connection: Connection, version: Version) -> Covariance:
    """A covariance that was made on a matrix has that matrix's names."""
    covariance = load_covariance(connection, version)
    parents = parents_of(connection, version)
    matrix = parents.get(GEOMETRY) or parents.get("matrix")
    return replace(covariance, segment_names=segment_names_of(connection, matrix)) if matrix else covariance


def sum_covariances(
    db: Database, name: str, parts: Mapping[str, float] | Sequence[str], *, message: str = ""
) -> Version:
    """Store the sum of independent errors. Each part is a reference with a factor on its amplitude, or "1.5*REF"."""
    stamp = prepare(db, name, "covariance", message)
    by_role = _parts_by_role(parts)
    with reading(db) as connection:
        parents = {role: resolve_version(connection, part.ref, "covariance") for role, part in by_role.items()}
        loaded = [_with_known_names(connection, version) for version in parents.values()]
    factors = {role: part.factor for role, part in by_role.items()}
    total = summed(loaded, list(factors.values()))
    timed = [part.ref for part in loaded if part.motion and not part.motion.is_rate]
    notes = [f"The sum is an ordinary covariance: how {listing(timed)} moved in time is not kept."] if timed else None
    return store(db, stamp, name, covariance_draft(total, [SummedCovariance(factors=factors, notes=notes)], parents))
