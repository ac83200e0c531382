"""From a design's TOML data to its inputs."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from budget.errors import BudgetError
from budget.formats.design_files import read_design_files
from budget.formats.parsing import parse
from budget.model.results import Json
from budget.optics.apodizers.requirements import require_optimisable
from budget.optics.coronagraphs import class_for, require_keys_of
from budget.optics.coronagraphs.base import Coronagraph
from budget.specs.design import DesignSpec
from budget.specs.design_inputs import OPTIMISED, DesignInputs, names_optimised
from budget.specs.fields import missing_key, unknown_key


def parse_design(data: Json) -> DesignSpec[Coronagraph]:
    """The coronagraph's `type` decides which keys its table may have."""
    sections = DesignSpec.keys()
    for key in data:
        if key not in sections:
            raise unknown_key(key, sections)
    table = data.get("coronagraph")
    if table is None:
        raise missing_key("coronagraph")
    if not isinstance(table, Mapping):
        raise BudgetError("'coronagraph' is not a table.", "Write its keys, such as `type`, under [coronagraph].")
    kind = class_for(dict(table))
    own_keys = set(table) & set(kind.keys())
    require_keys_of(kind, own_keys)
    own_table = {key: table[key] for key in own_keys} | {"type": kind.name}
    spec: DesignSpec[Coronagraph] = parse(DesignSpec[kind], data | {"coronagraph": own_table})  # type: ignore[valid-type]
    require_keys_of(kind, set(table))  # a wrong value is reported before a key that is left over from another type
    if names_optimised(spec.coronagraph.apodizer):
        spec = replace(spec, coronagraph=replace(spec.coronagraph, apodizer=OPTIMISED))
    require_optimisable(spec)
    return spec


def read_design(data: Json, folder: Path) -> DesignInputs[Coronagraph]:
    return read_design_files(parse_design(data), folder)
