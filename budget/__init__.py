"""Contrast error budgets for segmented telescopes, by the PASTIS method.

The public names are listed in `__init__.pyi`. Each is imported on first use, so that commands start quickly.
"""

import lazy_loader

__version__ = "0.1.0"

__getattr__, _, __all__ = lazy_loader.attach_stub(__name__, __file__)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
