"""The contrasts that a slow simulator has returned so far, kept so that an interrupted build can resume."""

import struct
from pathlib import Path

from budget.errors import BudgetError

_MAGIC = b"pastis-budget contrasts "
_VALUE = struct.Struct("<d")


class Checkpoint:
    """A header that names the build, then one number per call. A number cut short by a kill is dropped."""

    def __init__(self, path: Path, fingerprint: str) -> None:
        self.path = path
        self._header = _MAGIC + fingerprint.encode() + b"\n"
        saved = path.read_bytes() if path.is_file() else b""
        if not saved.startswith(self._header) and not self._header.startswith(saved):
            raise BudgetError(
                f"'{path}' is not a checkpoint of this build.", "Remove it, or name another --checkpoint."
            )
        body = saved[len(self._header) :]
        whole_bytes = len(body) - len(body) % _VALUE.size
        self.values = [value for (value,) in _VALUE.iter_unpack(body[:whole_bytes])]

    def append(self, value: float) -> None:
        try:
            with self.path.open("r+b" if self.values else "wb") as file:
                if self.values:
                    file.seek(len(self._header) + len(self.values) * _VALUE.size)
                else:
                    file.write(self._header)
                file.write(_VALUE.pack(value))
        except OSError as error:
            raise BudgetError(
                f"The checkpoint '{self.path}' cannot be written: {error.strerror}.", "Name another with --checkpoint."
            ) from None
        self.values.append(value)

    def discard(self) -> None:
        self.path.unlink(missing_ok=True)
