"""The field that a sheet shows, and the ground on which it is painted."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry

from geonet_plugin.cartography.classes import breaks_for
from geonet_plugin.cartography.sheet.framing import Framing
from geonet_plugin.cartography.sheet.overlay import Overlay
from geonet_plugin.cartography.symbols import DIVERGING
from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.grid import Bounds, Grid
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.text import tr
from geonet_plugin.formats.velocities.tags import FieldTags, quantity_of
from geonet_plugin.layers.areas import area_above, cells_in, common, points_in, union
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.faults import Faults
from geonet_plugin.layers.wkb import point_geometries

FINE_GRID = 100  # cells on a side; a coarser grid cannot spare two for a smooth edge
ISLET = 0.8  # mm on paper: the radius of the field around a station at sea
LEAST_ON_LAND = 0.7, 0.15  # shares of the stations and of the field: with less, it is a marine map


@dataclass(frozen=True)
class Theme:
    """What the coloured bands show."""

    name: str
    meaning: str = ""  # a sentence for the note
    unit: str = tr("mm/yr")
    ramp: Sequence[str] = DIVERGING
    hatching: str = tr("Hatched where the velocity is less than 1.96 times its error.")
    breaks: Callable[[Floats, float], list[float]] = breaks_for  # from values and their error

    def with_unit(self, words: str) -> str:
        return f"{words}, {self.unit}"


@dataclass(frozen=True)
class MappedField:
    grid: Grid
    crs: Crs
    velocity: Floats  # (rows, columns) in the theme's unit, as is the error
    error: Floats | None
    method: str
    tags: FieldTags
    faults: Faults | None = None
    outline: QgsGeometry | None = None  # beyond which it is not mapped
    own_theme: Theme | None = None  # None: the component that the tags name
    scores: Floats | None = None  # (rows, columns): significant beyond ±1.96; None: value / error
    overlay: Overlay | None = None

    @property
    def theme(self) -> Theme:
        return self.own_theme or Theme(*quantity_of(self.tags.value))

    @property
    def untested(self) -> bool:
        """Whether a part that shows has a velocity but no error."""
        known = ~np.isnan(self.velocity)
        return self.error is not None and np.isnan(self.error[known]).mean() > 0.01

    @property
    def coarse(self) -> bool:
        return max(self.grid.shape) <= FINE_GRID

    def cells(self, area: QgsGeometry | None) -> Mask:
        """(rows, columns): those with a value in the area; None is everywhere."""
        known = ~np.isnan(self.velocity)
        return known if area is None else known & cells_in(area, self.grid)

    @cached_property
    def edge(self) -> QgsGeometry | None:
        """Its outline, or else a curve just inside the staircase edge of a masked raster."""
        mapped = ~np.isnan(self.velocity)
        if self.outline is not None or mapped.all() or self.coarse:
            return self.outline
        blurred = ndimage.gaussian_filter(mapped.astype(float), 2.0, mode="nearest")
        curve = area_above(self.grid, blurred, 0.7)
        # Small patches would be lost with the stairs.
        kept = curve.area() / abs(np.linalg.det(self.grid.matrix)) / mapped.sum()
        patches = ndimage.label(mapped)
        every_patch_stays = len(np.unique(patches[0][mapped & (blurred > 0.7)])) == patches[1]
        return curve if kept > 0.8 and every_patch_stays else None


def bounds_of_data(grid: Grid, values: Floats) -> Bounds:
    """Of the cells that have a value."""
    rows, columns = np.nonzero(~np.isnan(values))
    corners = np.meshgrid(
        [columns.min() - 0.5, columns.max() + 0.5], [rows.min() - 0.5, rows.max() + 0.5]
    )
    x, y = grid.to_map(*corners)
    return float(x.min()), float(y.min()), float(x.max()), float(y.max())


def ashore(
    field: MappedField,
    area: QgsGeometry | None,
    land: QgsGeometry,
    stations: Floats,
    framing: Framing,
) -> QgsGeometry | None:
    """The part of the `area` that is on land or close to one of the (n, 2) `stations`, which may
    stand on an islet or a platform. None where the sea is what is mapped, or there is none."""
    on_land, cells = points_in(land, stations), field.cells(common(framing.shown, area))
    share = (cells & cells_in(land, field.grid)).sum() / max(cells.sum(), 1)
    if on_land.sum() < LEAST_ON_LAND[0] * len(stations) or not LEAST_ON_LAND[1] < share < 1:
        return None
    afloat = filter(None, point_geometries(stations[~on_land]))
    return common(
        union([land, *(point.buffer(ISLET * framing.millimetre, 6) for point in afloat)]), area
    )
