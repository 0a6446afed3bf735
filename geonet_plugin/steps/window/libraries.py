"""Imports that must not happen first in a worker thread.

Parts of scipy and matplotlib are built with pybind11, which keeps the state of the Python thread
that imported it. That state ends with the task, and QGIS's next task in that thread then crashes.
"""

from __future__ import annotations

import contextlib
import importlib

MODULES = ("scipy.spatial", "scipy.optimize", "scipy.ndimage", "scipy.special")
FOR_REPORTS = ("matplotlib.figure", "matplotlib.backends.backend_agg")


def import_here(reports: bool) -> None:
    """Call it in the main thread. The run itself says what is missing."""
    for name in MODULES + FOR_REPORTS * reports:
        with contextlib.suppress(ImportError):
            importlib.import_module(name)
