"""How the API names a file. Importing this loads no reader."""

from os import PathLike

FilePath = str | PathLike[str]
