"""MATLAB files before v7.3. SciPy's reader can crash on a damaged one, so it runs in a child process."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from budget.errors import BudgetError
from budget.formats.containers import from_array, pick
from budget.formats.table import Table, require_shape

NUMERIC_CLASSES = {
    "double", "single", "sparse", "logical", "int8", "int16", "int32", "int64", "uint8", "uint16", "uint32", "uint64",
}  # fmt: skip
_REFUSED = 2


def read_matlab(path: Path, wanted: str | None, max_side: int | None) -> Table:
    with tempfile.TemporaryDirectory() as folder:
        converted = Path(folder, "variable.npy")
        request = json.dumps({"path": str(path), "wanted": wanted, "max_side": max_side, "converted": str(converted)})
        child = subprocess.run([sys.executable, "-P", "-m", __name__, request], capture_output=True, check=False)
        if child.returncode == _REFUSED:
            raise BudgetError(**json.loads(child.stdout))
        if child.returncode:
            last_line = b"".join(child.stderr.splitlines()[-1:]).decode(errors="replace")
            raise ValueError(last_line or "invalid MATLAB data")
        return from_array(np.load(converted, allow_pickle=False))


def _convert(path: str, wanted: str | None, max_side: int | None, converted: str) -> None:
    from scipy.io import loadmat, whosmat

    shapes = {name: shape for name, shape, kind in whosmat(path, appendmat=False) if kind in NUMERIC_CLASSES}
    name = pick(shapes, wanted, "variable")
    require_shape(shapes[name], max_side)
    data = loadmat(path, appendmat=False, variable_names=[name])[name]
    if hasattr(data, "toarray"):
        data.check_format()
        data = data.toarray()
    np.save(converted, data, allow_pickle=False)


if __name__ == "__main__":
    try:
        _convert(**json.loads(sys.argv[1]))
    except BudgetError as error:
        print(json.dumps({"cause": error.cause, "cure": error.cure}))
        sys.exit(_REFUSED)
