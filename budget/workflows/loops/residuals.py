"""What a loop leaves of a disturbance, as an ordinary covariance."""

from collections.abc import Sequence
from itertools import pairwise

from budget.analysis.loops.closing import working_on
from budget.errors import BudgetError
from budget.model.alignment import alignment_warnings
from budget.model.labelled import Covariance
from budget.model.labels import mode_names
from budget.model.loops.bands import ResidualSpectrum, default_edges
from budget.results.corrections import RULES
from budget.specs import units
from budget.store.covariances import covariance_draft
from budget.store.database import Database, reading
from budget.store.origins import DISTURBANCE, LOOP, ResidualOrigin
from budget.store.refs import resolve_version
from budget.store.versions import Version
from budget.workflows.loading import load_inputs
from budget.workflows.saving import prepare, store


def _band_edges(bands: str | Sequence[float | str]) -> list[float]:
    edges = [units.number(edge, "band's edge") for edge in (bands.split(",") if isinstance(bands, str) else bands)]
    if not all(low < high for low, high in pairwise([0.0, *edges])):
        raise BudgetError("The bands' edges do not rise from above zero.", "List them in Hz, like 0.001,0.1,10.")
    return edges


def residual_covariance(
    db: Database,
    name: str,
    *,
    of: str,
    loop: str,
    matrix: str,
    modes: str | Sequence[str | int] | None = None,
    bands: str | Sequence[float | str] | None = None,
    message: str = "",
) -> Version:
    """Find what a control loop leaves of a disturbance, sensor noise included, and store it as a covariance.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `of` is the stored disturbance: a covariance that is a drift rate, a spectrum, lines or a time series.
    `loop` is the stored control loop, and `matrix` the stored PASTIS matrix whose rows it controls.
    `modes` keeps the loop to some of the matrix's modes; they must cover all that the disturbance moves.
    `bands` are the rising edges of frequency bands in Hz, such as "0.001,0.1,10"; the default is decades.

    Returns the covariance's `Version`. Its `details` split the contrast into `uncorrected` and `noise`, also by band.
    """
    stamp = prepare(db, name, "covariance", message)
    edges = None if bands is None else _band_edges(bands)
    controlled = None if modes is None else mode_names(modes)
    with reading(db) as connection:
        parents = {
            DISTURBANCE: resolve_version(connection, of, "covariance"),
            LOOP: resolve_version(connection, loop, "loop"),
            "matrix": resolve_version(connection, matrix, "matrix"),
        }
        loaded = load_inputs(db, connection, parents)
    disturbance = loaded.covariances[DISTURBANCE]
    working = working_on(disturbance, loaded.loops[LOOP], loaded.matrix, loaded.optics, controlled)
    warnings = [*alignment_warnings(disturbance, loaded.matrix), *working.warnings(), *map(str, working.objections())]
    figures = working.figures
    on_rows = working.on_rows
    spectrum = ResidualSpectrum(working.residual, on_rows.closed.matrix, edges or default_edges(figures.exposure_s))
    origin = ResidualOrigin(
        modes=controlled,
        rules=RULES,
        excess=figures.uncorrected + figures.noise,
        bands=spectrum.bands(),
        notes=[figures.sentence],
        warnings=warnings,
    )
    residual = Covariance(working.errors, on_rows.matrix.labels)
    return store(db, stamp, name, covariance_draft(residual, [origin, figures], parents))
