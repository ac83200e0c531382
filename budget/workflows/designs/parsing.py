"""From a design's TOML data to its inputs."""

from collections.abc import Mapping
from pathlib import Path

from budget.errors import BudgetError
from budget.formats.design_files import read_design_files
from budget.formats.parsing import parse
from budget.model.results import Json
from budget.optics.coronagraphs import class_for
from budget.optics.coronagraphs.base import Coronagraph
from budget.specs.design import DesignSpec
from budget.specs.design_inputs import DesignInputs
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
    named = data | {"coronagraph": {**table, "type": kind.name}}
    return parse(DesignSpec[kind], named)  # type: ignore[valid-type]


def read_design(data: Json, folder: Path) -> DesignInputs[Coronagraph]:
    return read_design_files(parse_design(data), folder)
