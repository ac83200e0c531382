"""Designs, trades and budgets as files: YAML by its suffix, and otherwise TOML."""

from budget.formats.sources import Source
from budget.formats.toml_files import read_toml
from budget.model.results import Json

YAML_SUFFIXES = (".yaml", ".yml")
SPEC_SUFFIXES = (".toml", *YAML_SUFFIXES)


def read_spec_file(source: Source) -> Json:
    if source.path.suffix.lower() not in YAML_SUFFIXES:
        return read_toml(source)
    from budget.formats.yaml_files import read_yaml  # most files are TOML

    return read_yaml(source)


def spec_file_text(data: Json, suffix: str) -> str:
    if suffix in YAML_SUFFIXES:
        from budget.formats.yaml_files import yaml_text

        return yaml_text(data)
    import tomli_w

    return tomli_w.dumps(data)
