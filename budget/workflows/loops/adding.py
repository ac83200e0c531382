"""Adding a loop."""

from sqlalchemy import Connection

from budget.errors import BudgetError
from budget.formats.files.output import FilePath
from budget.formats.files.sources import Source
from budget.formats.spec_files import parse, read_spec_file
from budget.model.alignment import require_amplitude
from budget.specs.loop import LoopSpec
from budget.store.covariances import load_covariance
from budget.store.database import Database, reading
from budget.store.loops import loop_draft
from budget.store.refs import resolve_version
from budget.store.versions import Version
from budget.workflows.saving import prepare, store


def sensor_noise(connection: Connection, ref: str) -> Version:
    version = resolve_version(connection, ref, "covariance")
    noise = load_covariance(connection, version)
    try:
        require_amplitude(noise)
    except BudgetError as error:
        raise BudgetError(error.cause, "Give the sensor's noise in one second, in pm.") from None
    if noise.errors.mean.any():
        raise BudgetError(f"{version.ref} has a mean, which is a bias and no noise.", "Give the sensor's noise alone.")
    return version


def add_loop(db: Database, name: str, file: FilePath, *, message: str = "") -> Version:
    """Store a control loop: its sensor, its light and its controller.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `file` is the loop, in TOML or YAML.

    Returns the loop's `Version`.
    """
    stamp = prepare(db, name, "loop", message)
    source = Source.of(file)
    noise = None
    with source.blamed():
        spec = parse(LoopSpec, read_spec_file(source))
        if spec.sensor.covariance is not None:
            with reading(db) as connection:
                noise = sensor_noise(connection, spec.sensor.covariance)
    return store(db, stamp, name, loop_draft(spec, noise, {"loop": source.provenance()}))
