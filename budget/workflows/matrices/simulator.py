"""The pair-wise method on the user's own simulator."""

import importlib
import math
import sys
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout
from itertools import combinations, islice
from pathlib import Path

import numpy as np

from budget.errors import BudgetError
from budget.formats.files.output import FilePath
from budget.formats.matrix_files import Checkpoint, Described
from budget.model.contrast import ContrastModel
from budget.model.labelled import PM_PER_NM
from budget.model.labels import grid_labels
from budget.model.measurement import model_from_pokes
from budget.model.symmetric import check_symmetric_psd
from budget.model.types import Array
from budget.specs import units
from budget.specs.units import Unit
from budget.store.database import Database
from budget.store.origins import ImportedMatrix
from budget.store.records import digest
from budget.store.versions import Version
from budget.text import file_stem
from budget.workflows.matrices.telescope import Measured, Modes, Telescope
from budget.workflows.saving import Progress, counter, prepare

Simulator = Callable[[Array], float]


def _imported(name: str) -> Simulator:
    """The function that the user named, looked for in the working folder too."""
    module, _, function = name.partition(":")
    sys.path.insert(0, str(Path.cwd()))
    try:
        with redirect_stdout(sys.stderr):
            simulator: Simulator = getattr(importlib.import_module(module.removesuffix(".py")), function)
    except Exception as error:
        raise BudgetError(
            f"The simulator '{name}' cannot be loaded ({type(error).__name__}: {error}).",
            "Name it as module:function, with the module importable from this folder.",
        ) from error
    return simulator


def _pokes(size: int) -> Iterator[dict[int, int]]:
    """The sign of each poked row, for the floor, the singles, their opposites, and the pairs."""
    yield {}
    yield from ({row: sign} for sign in (1, -1) for row in range(size))
    yield from ({first: 1, second: 1} for first, second in combinations(range(size), 2))


def _measure(simulator: Simulator, size: int, poke: dict[int, int], step: float) -> float:
    aberration = np.zeros(size)
    aberration[list(poke)] = step * np.array(list(poke.values()))
    cure = "Correct the simulator and repeat the command; it resumes where it stopped."
    try:
        with redirect_stdout(sys.stderr):
            contrast = float(simulator(aberration))
    except Exception as error:
        raise BudgetError(f"The simulator failed ({type(error).__name__}: {error}).", cure) from error
    if not 0 <= contrast <= 1:
        raise BudgetError(f"The simulator returned {contrast}, which is not a contrast.", cure)
    return contrast


def _require_same_simulator(simulator: Simulator, size: int, step: float, done: Checkpoint) -> None:
    for poke, earlier in zip(_pokes(size), done.values[:2], strict=False):
        if not math.isclose(_measure(simulator, size, poke, step), earlier, rel_tol=1e-9):
            raise BudgetError(
                f"The simulator no longer gives the contrasts in the checkpoint '{done.path}'.",
                "Remove that file to start again, or pass --resume if the difference is only noise.",
            )


def _measure_all(
    simulator: Simulator, size: int, step: float, done: Checkpoint, progress: Progress | None
) -> list[float]:
    """One contrast for each of `_pokes`, going on from the checkpoint."""
    total = 1 + 2 * size + size * (size - 1) // 2
    advance = counter(progress, "Simulating", total)
    advance(len(done.values))
    for poke in islice(_pokes(size), len(done.values), None):
        done.append(_measure(simulator, size, poke, step))
        advance(1)
    return done.values[:total]


def _model_from(contrasts: list[float], size: int, amplitude_pm: float) -> ContrastModel:
    floor, *poked = contrasts
    singles, opposites, pairs = np.split(np.array(poked) - floor, [size, 2 * size])
    upper = np.zeros((size, size))
    upper[np.triu_indices(size, 1)] = pairs
    return model_from_pokes(upper + upper.T + np.diag(singles), opposites, floor, amplitude_pm)


def simulate_matrix(
    db: Database,
    name: str,
    simulator: Simulator | str,
    *,
    unit: str,
    segments: int | None = None,
    modes: Modes = None,
    design: str | None = None,
    wavelength: str | None = None,
    amplitude: str = "1 nm",
    surface: bool = False,
    repair: bool = False,
    checkpoint: FilePath | None = None,
    resume: bool = False,
    progress: Progress | None = None,
    message: str = "",
) -> Version:
    """Build a PASTIS matrix by poking pairs of modes in your own simulator, and store it.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `simulator` is a function, or "module:function", that takes one amplitude per row and gives the contrast.
    `unit` is that of those amplitudes, such as "nm". The rows run by segment, and within a segment by mode.
    `segments` is the number of segments; the default is the design's.
    `modes` names each segment's modes; the default is piston.
    `design` is the stored design that it belongs to, which gives the segments' positions and the wavelength.
    `wavelength`, such as "500 nm", converts waves and radians; the default is the design's.
    `amplitude` is the poke as RMS wavefront.
    `surface` says that the poke and the simulator's amplitudes are mirror surface, which is half the wavefront.
    `repair` sets negative eigenvalues to zero, where they would be refused.
    `checkpoint` is the file that keeps each result until the matrix is stored; by default it is in the working folder.
    `resume` trusts that file without checking it, for a simulator with noise.
    `progress(label, done, total)` is called as the work advances.

    Returns the matrix's `Version`.
    After an interruption the same call goes on from the checkpoint, if the simulator still gives its first two results.
    """
    prepare(db, name, "matrix", message)
    telescope = Telescope.of(db, modes or "piston", design, wavelength)
    count = segments if segments is not None or telescope.centres is None else len(telescope.centres)
    if count is None or count < 1:
        raise BudgetError("The number of segments is not known.", "Give --design or --segments.")
    labels = grid_labels(count, telescope.modes or [])
    size = len(labels)
    amplitude_pm = units.poke_pm(amplitude, telescope.wavelength, surface)
    telescope.checked_labels(size, labels)
    step = amplitude_pm / (2 if surface else 1) / Unit.parse(unit).picometres(telescope.wavelength)
    function = _imported(simulator) if isinstance(simulator, str) else simulator
    title = f"{function.__module__}:{getattr(function, '__qualname__', type(function).__name__)}"
    fingerprint = digest([name, title, [str(label) for label in labels], step, amplitude_pm])
    done = Checkpoint(Path(checkpoint or f"{file_stem(name)}-{fingerprint[:8]}.checkpoint"), fingerprint)
    if not resume:
        _require_same_simulator(function, size, step, done)
    model = _model_from(_measure_all(function, size, step, done, progress), size, amplitude_pm)

    checked = check_symmetric_psd(model.matrix * PM_PER_NM**2, "simulated matrix", repair)
    measured = Measured(checked, model.floor, labels, "simulator", Described(linear_per_nm=model.linear * PM_PER_NM))
    version = telescope.save(db, name, message, measured, ImportedMatrix(simulator=title, amplitude_pm=amplitude_pm))
    done.discard()
    return version
