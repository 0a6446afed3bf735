"""scipy, imported on first use: QGIS starts quickly, and the plugin loads where it is missing."""

from __future__ import annotations

import importlib
import os
import sys
from typing import TYPE_CHECKING, Any

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr


def how_to_install(package: str) -> str:
    """A sentence for this operating system."""
    if sys.platform == "win32":
        advice = tr("Run the OSGeo4W installer and select python3-{package}.")
    elif sys.platform == "darwin":
        advice = tr("Run 'python3 -m pip install {package}' with the Python inside QGIS.app.")
    elif "FLATPAK_ID" in os.environ:
        advice = tr("Run 'flatpak run --command=pip3 org.qgis.qgis install --user {package}'.")
    else:
        advice = tr(
            "Install your system's package, on Debian and Ubuntu with "
            "'sudo apt install python3-{package}'."
        )
    return advice.format(package=package)


class _OnFirstUse:
    def __init__(self, name: str) -> None:
        self._name = name

    def __getattr__(self, attribute: str) -> Any:
        try:
            module = importlib.import_module(self._name)
        except ImportError as error:
            message = tr("GeoNet needs scipy, which QGIS's Python lacks. {how} Then restart QGIS.")
            raise InputError(message.format(how=how_to_install("scipy"))) from error
        found = getattr(module, attribute)
        setattr(self, attribute, found)  # solvers ask for the same routine thousands of times
        return found


if TYPE_CHECKING:
    from scipy import linalg, ndimage, optimize, sparse, spatial, special
    from scipy.linalg import blas, lapack
    from scipy.sparse import csgraph
    from scipy.sparse import linalg as sparse_linalg
else:
    blas = _OnFirstUse("scipy.linalg.blas")
    csgraph = _OnFirstUse("scipy.sparse.csgraph")
    lapack = _OnFirstUse("scipy.linalg.lapack")
    linalg = _OnFirstUse("scipy.linalg")
    ndimage = _OnFirstUse("scipy.ndimage")
    optimize = _OnFirstUse("scipy.optimize")
    sparse = _OnFirstUse("scipy.sparse")
    sparse_linalg = _OnFirstUse("scipy.sparse.linalg")
    spatial = _OnFirstUse("scipy.spatial")
    special = _OnFirstUse("scipy.special")
