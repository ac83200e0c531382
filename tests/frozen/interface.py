"""What programs can rely on, as a flat list of facts. `python -m tests.frozen.interface` freezes a release's."""

import contextlib
import dataclasses
import inspect
import json
import shlex
import tempfile
from pathlib import Path

import numpy as np
import typer

import budget
from budget.cli.app import app
from budget.store.schema import REVISIONS, VIEWS
from tests.helpers import BUDGET, Cli, random_psd, save, small_design, write

# Each command, and its exit status. Add to the end; the frozen facts name these lines.
SCRIPT = {
    "init starters": 0,
    "design add d design.toml": 0,
    "matrix build built --design d": 0,
    "matrix import m m.npy --unit nm --floor 4e-11": 0,
    "matrix export m m.fits": 0,
    "cov import noise noise.npy --kind sigmas --unit pm": 0,
    "cov import thermal thermal.npy --unit pm": 0,
    "cov import series series.npy --kind series --unit pm": 0,
    "cov import shapes shapes.npy --kind modes --variances 4,1 --unit pm": 0,
    "cov model waves --matrix built --model exponential --sigma 9pm --length 2m": 0,
    "cov sum both noise thermal": 0,
    "evaluate --matrix m --cov noise --target 1e-10": 0,
    "evaluate --matrix m --aberration noise.npy --unit pm": 0,
    "allocate --matrix m --target 1e-10 --cov noise --confidence 0.9 --pin 1=3pm": 0,
    "allocate --matrix m --target 1e-10 --basis mode": 0,
    "allocate --matrix built --target 1e-10": 0,
    "validate 5 --draws 500 --e2e 4": 0,
    "create b b.toml": 0,
    "update b --set reserve=0.2 --dry-run": 0,
    "update b --set reserve=0.3": 0,
    "export b -o b.xlsx --no-figures": 0,
    "trace b.xlsx": 0,
    "cov import noise thermal.npy --unit pm": 0,
    "status": 0,
    "status b --check": 1,
    "plot m -o m.png": 0,
    "trade run t t.toml": 0,
    "trade show t": 0,
    "tag b PDR": 0,
    "log": 0,
    "show b": 0,
    "show built": 0,
    "show 3": 0,
    "show b -o edit.toml": 0,
    "diff b@1 b@2": 0,
    "diff noise@1 noise@2": 0,
    "query": 0,
    "verify": 0,
    "db upgrade": 0,
    "db copy copy.db": 0,
    "show nothing": 2,
}


def _parameters(name, function):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        yield f"{name} takes {parameter.name}"
        if parameter.kind is parameter.POSITIONAL_OR_KEYWORD:
            yield f"{name} takes {parameter.name} in place {place}"
        if parameter.default is parameter.empty:
            yield f"{name} needs {parameter.name}"
        else:
            yield f"{name} has {parameter.name}={parameter.default!r}"


def python_facts():
    for name in budget.__all__:
        thing = getattr(budget, name)
        yield from _parameters(name, thing)
        if inspect.isclass(thing):
            fields = [field.name for field in dataclasses.fields(thing)] if dataclasses.is_dataclass(thing) else []
            members = {member for member in (*fields, *dir(thing)) if not member.startswith("_")}
            yield from (f"{name}.{member}" for member in members - set(dir(ValueError)))
        yield name


def command_facts(command=None, path="budget"):
    command = command or typer.main.get_command(app)
    yield path
    arguments = [parameter for parameter in command.params if parameter.param_type_name == "argument"]
    for parameter in command.params:
        is_argument = parameter in arguments
        spellings = [f"argument {arguments.index(parameter) + 1}"] if is_argument else parameter.opts
        yield from (f"{path} {spelling}" for spelling in (*spellings, *parameter.secondary_opts))
        if parameter.required:
            yield f"{path} needs {spellings[0]}"
    for child in getattr(command, "commands", ()):
        yield from command_facts(command.commands[child], f"{path} {child}")


def _keys(value, path=""):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"{path}.{key}"
            yield from _keys(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from _keys(inner, f"{path}[]")


def output_facts():
    """JSON keys and view columns. This writes to the working folder."""
    small_design(coronagraph='type = "ideal"')
    save("m.npy", random_psd(7, 2e-8))
    save("noise.npy", np.full(7, 12.0))
    save("thermal.npy", random_psd(7, 20, 1))
    save("series.npy", np.random.default_rng(0).normal(size=(9, 7)))
    save("shapes.npy", np.random.default_rng(0).normal(size=(7, 2)))
    write("b.toml", BUDGET)
    write("t.toml", 'matrices = ["m"]\ntargets = [1e-11, 1e-10]\ncovariances = ["thermal"]')
    cli = Cli("interface.db")
    for line, status in SCRIPT.items():
        yield from (f"{line}: {key}" for key in _keys(cli(*shlex.split(line), status=status)))
    for view in VIEWS:
        columns = cli("query", "--view", view)["columns"]
        yield from (f"{view} has {column} in place {place}" for place, column in enumerate(columns))


FACTS = {"python": python_facts, "commands": command_facts, "outputs": output_facts}

if __name__ == "__main__":
    target = Path(__file__).resolve().parent / f"{REVISIONS[-1]}-interface.json"
    if target.exists():
        raise SystemExit(f"{target.name} is frozen already.")
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        facts = {kind: sorted(set(find())) for kind, find in FACTS.items()}
    target.write_text(json.dumps(facts, indent=0) + "\n")
