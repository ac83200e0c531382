"""Which figures each stored thing has, and writing one to a file."""

from pathlib import Path

from budget.errors import BudgetError
from budget.formats.files.output import FilePath, require_free, require_suffix, write_whole
from budget.report.figures.canvas import SUFFIXES, Catalogue, encode
from budget.store.database import Database, reading
from budget.store.origins import DISTURBANCE
from budget.store.refs import as_run, resolve
from budget.store.runs import Run
from budget.store.versions import Version, parents_of
from budget.workflows.outputs.image_figures import IMAGE_KINDS, matrix_image_figures, placed_fields, run_image_figures
from budget.workflows.outputs.recording import Written, default_stem
from budget.workflows.outputs.run_figures import run_figures, subject_of
from budget.workflows.outputs.trade_figures import trade_figures
from budget.workflows.outputs.version_figures import covariance_figures, design_figures, matrix_figures

_LOOP_CURES = {
    **dict.fromkeys(("exposure", "spectrum"), "Plot a residual, or an allocation or a budget under a loop."),
    "magnitude": "It needs tolerances under a loop that has a star, or a trade that varies the star's light.",
}


def _matrix_catalogue(db: Database, matrix: Version) -> Catalogue:
    with reading(db) as connection:
        design = parents_of(connection, matrix).get("design")
    figures = matrix_figures(db, matrix) | matrix_image_figures(db, matrix)
    return figures | design_figures(db, design) if design else figures


def _covariance_catalogue(db: Database, covariance: Version) -> Catalogue:
    figures = covariance_figures(db, covariance)
    with reading(db) as connection:
        is_residual = DISTURBANCE in parents_of(connection, covariance)
    if not is_residual:
        return figures
    from budget.workflows.outputs.loop_figures import residual_figures  # few covariances need all that it loads

    return figures | residual_figures(db, covariance)


def _run_catalogue(db: Database, run: Run) -> Catalogue:
    figures = run_figures(db, run)
    if matrix := run.inputs.get("matrix"):
        figures |= run_image_figures(db, run, subject_of(run))
        for kind, draw in _matrix_catalogue(db, matrix).items():
            figures.setdefault(kind, draw)
    return figures


def _budget_catalogue(db: Database, budget: Version) -> Catalogue:
    with reading(db) as connection:
        run = as_run(connection, budget)
    return _run_catalogue(db, run)


_CATALOGUES = {
    "design": design_figures,
    "covariance": _covariance_catalogue,
    "matrix": _matrix_catalogue,
    "budget": _budget_catalogue,
    "trade": trade_figures,
}


def catalogue(db: Database, thing: Version | Run) -> Catalogue:
    """A run also offers the figures of its matrix, and a matrix that of its design."""
    if isinstance(thing, Run):
        return _run_catalogue(db, thing)
    if thing.kind == "loop":
        raise BudgetError(f"{thing.ref} is a loop, which has no figure.", "Plot a residual, or a run under it.")
    return _CATALOGUES[thing.kind](db, thing)


def _require_image(db: Database, thing: Version | Run) -> None:
    """Says what the thing's matrix lacks for one, if it has a matrix."""
    if isinstance(thing, Version) and thing.kind == "budget":
        with reading(db) as connection:
            thing = as_run(connection, thing)
    matrix = thing.inputs.get("matrix") if isinstance(thing, Run) else thing
    if matrix and matrix.kind == "matrix":
        placed_fields(db, matrix)


def _chosen_kind(ref: str, figures: Catalogue, kind: str | None) -> str:
    if not figures:
        raise BudgetError(f"{ref} has no feasible point to draw.", "`budget trade show` gives the reasons.")
    if kind in _LOOP_CURES and kind not in figures:
        raise BudgetError(f"{ref} has no '{kind}' figure; it has {', '.join(figures)}.", _LOOP_CURES[kind])
    if kind == "tree" and kind not in figures:
        raise BudgetError(f"{ref} has no 'tree' figure; it has {', '.join(figures)}.", "Only a budget has a tree.")
    if kind is not None and kind not in figures:
        raise BudgetError(
            f"{ref} has no '{kind}' figure; it has {', '.join(figures)}.",
            "Maps need a matrix with a design or --centres, and the hockey stick a run of `budget validate`. "
            "The histogram needs a distribution, which plain numbers and root-sum-squares do not have.",
        )
    return kind or next(iter(figures))


def plot(
    db: Database, ref: str | int, file: FilePath | None = None, *, kind: str | None = None, force: bool = False
) -> Written:
    """Draw a figure of a design, matrix, covariance, budget, trade or run.

    `ref` is what to draw, from the database `db`.
    `file` is .png, .svg or .pdf; the default is a PNG under ./reports/.
    `kind` is the figure, such as "map" or "tree"; the default is the main one. `budget plot --help` lists them.
    `force` replaces an existing file.

    Returns a `Written` with the file's path.
    """
    if file is not None:
        require_suffix(Path(file), SUFFIXES)
        require_free(Path(file), force)
    with reading(db) as connection:
        thing = resolve(connection, ref)
    figures = catalogue(db, thing)
    if kind in IMAGE_KINDS and kind not in figures:
        _require_image(db, thing)
    kind = _chosen_kind(thing.ref, figures, kind)
    path = Path(file) if file is not None else Path("reports", f"{default_stem(thing)}-{kind}.png")
    figure = figures[kind]()
    write_whole(path, encode(figure, path.suffix.lower()), force)
    return Written(thing.ref, path, [])
