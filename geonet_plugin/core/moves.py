"""Keeps the import paths and keywords of earlier releases working. New code uses none of them."""

from __future__ import annotations

import functools
import sys
from collections.abc import Callable
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any, TypeVar, cast

CORE = "geonet_plugin.core"
MOVES = {  # a module as it was released: where it is now
    "movement.collocation": "movement.predicting.collocation",
    "movement.empirical": "movement.fitting.empirical",
    "movement.likelihood": "movement.fitting.likelihood",
    "movement.local": "movement.predicting.local",
    "movement.outliers": "movement.fitting.outliers",
    "movement.patches": "movement.predicting.patches",
    "movement.screening": "movement.fitting.screening",
    "movement.tilt": "movement.predicting.tilt",
    "network.adjustment": "network.solving.adjustment",
    "network.cholesky": "linear.cholesky",
    "network.cofactors": "network.solving.cofactors",
    "network.condition": "network.solving.condition",
    "network.datum": "network.solving.datum",
    "network.dense": "linear.dense",
    "network.dissection": "linear.dissection",
    "network.equations": "network.solving.equations",
    "network.figures": "network.quality.figures",
    "network.formed_angles": "network.quality.formed_angles",
    "network.parametric": "network.solving.parametric",
    "network.precision": "network.quality.precision",
    "network.problem": "network.solving.problem",
    "network.reliability": "network.quality.reliability",
    "network.rigidity": "network.solving.rigidity",
    "network.spectra": "network.quality.spectra",
    "products": "linear.products",
    "terrain.bands": "terrain.contouring.bands",
    "terrain.contour_choices": "terrain.contouring.choices",
    "terrain.contours": "terrain.contouring.contours",
    "terrain.flats": "terrain.interpolation.flats",
    "terrain.ghosts": "terrain.interpolation.ghosts",
    "terrain.lattice": "terrain.contouring.lattice",
    "terrain.levels": "terrain.contouring.levels",
    "terrain.marching": "terrain.contouring.marching",
    "terrain.models": "terrain.interpolation.models",
    "terrain.outline": "terrain.contouring.outline",
    "terrain.profiles": "terrain.interpolation.profiles",
    "terrain.resampling": "terrain.interpolation.resampling",
    "terrain.roots": "terrain.contouring.roots",
    "terrain.sampling": "terrain.interpolation.sampling",
    "terrain.spool": "terrain.contouring.spool",
    "terrain.surface": "terrain.interpolation.surface",
    "terrain.thinning": "terrain.interpolation.thinning",
}
Function = TypeVar("Function", bound=Callable[..., Any])


class _Forwarder:
    """Python asks it last, for a module that has no file. Both paths then give one module."""

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        moved = name.startswith(f"{CORE}.") and name.removeprefix(f"{CORE}.") in MOVES
        return ModuleSpec(name, cast(Any, self)) if moved else None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        now = f"{CORE}.{MOVES[module.__name__.removeprefix(f'{CORE}.')]}"
        # QGIS unloads only what it saw in `__import__`, which importlib bypasses.
        sys.modules[module.__name__] = __import__(now, fromlist=["__name__"])


def forward_released_paths() -> None:
    """QGIS's unloading leaves the forwarder and its aliases, so a new load replaces them."""
    for released in MOVES:
        sys.modules.pop(f"{CORE}.{released}", None)
    others = [finder for finder in sys.meta_path if type(finder).__module__ != __name__]
    sys.meta_path[:] = [*others, _Forwarder()]


def formerly(**renamed: str) -> Callable[[Function], Function]:
    """Lets a function take an argument by its released name too: `formerly(old="new")`."""

    def decorate(function: Function) -> Function:
        @functools.wraps(function)
        def accepting(*arguments: object, **named: object) -> object:
            return function(*arguments, **{renamed.get(key, key): named[key] for key in named})

        vars(accepting)["renamed"] = renamed
        return cast(Function, accepting)

    return decorate
