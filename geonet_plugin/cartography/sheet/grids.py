"""The graticule or the projected grid of a map, with numbers that stay apart."""

from __future__ import annotations

import math
from typing import Any

from geonet_plugin.cartography import symbols
from geonet_plugin.cartography.sheet.basemap import geographic_bounds
from geonet_plugin.cartography.sheet.framing import Framing
from geonet_plugin.cartography.sheet.lettering import text_width
from geonet_plugin.core.arrays import Floats, round_step
from geonet_plugin.core.text import tr
from geonet_plugin.layers.areas import bounds_of
from geonet_plugin.layers.compat import q
from geonet_plugin.layers.crs import Projector, metres_per_unit, wgs84

TYPE_SIZE = 7  # points
CLEAR = 11  # mm between neighbouring numbers
LEAST_APART = 4  # mm between the lines
SEXAGESIMAL = (1, 2, 5, 10, 15, 30)
STEPS = [  # in degrees, each with its longest number and the zeros that its numbers do without
    (count / parts, longest, zeros)
    for parts, longest, zeros in (
        (3600, "100°00′00″W", ""),
        (60, "100°00′W", "00″"),
        (1, "100°W", "00′00″"),
    )
    for count in SEXAGESIMAL
]


def add_projected(map_item: Any, framing: Framing, zoom: float) -> None:
    longest = f"{max(map(abs, bounds_of(framing.shown))):.0f}"
    step = round_step(1.2 * _room(longest, zoom) * framing.millimetre, (1, 2, 2.5, 5))
    grid = _grid(map_item, tr("Grid"), (step, step), zoom)
    room = _room(longest, zoom) * framing.millimetre
    _number(grid, "to_string(round(@grid_number, 3))", framing.corners[:, 1], room, zoom)


def add_graticule(
    map_item: Any, framing: Framing, projector: Projector, ground: float, zoom: float
) -> None:
    """One map unit is `ground` metres."""
    shown = bounds_of(framing.shown)
    _, south, _, north = geographic_bounds(shown, framing.crs, projector)
    highest, degree = max(abs(south), abs(north)), 111e3 / ground / framing.millimetre
    (east_step, _, east_zeros), (north_step, longest, north_zeros) = (
        next((step for step in STEPS if step[0] * length >= _room(step[1], zoom)), STEPS[-1])
        for length in (degree * math.cos(math.radians(highest)), degree)
    )
    grid = _grid(map_item, tr("Graticule"), (east_step, north_step), zoom)
    grid.setCrs(wgs84())
    # QGIS would pile the numbers up at a pole, and scatter them beyond the edge of the world.
    if projector.shows_all(shown, framing.crs) and 90 - highest > 0.12 * (north - south):
        zeros = f"if(@grid_axis = 'x', '{east_zeros}', '{north_zeros}')"
        text = f"replace(to_dms(@grid_number, @grid_axis, 0, 'aligned'), {zeros}, '')"
        corners = projector.transform(framing.corners, framing.crs, wgs84())[:, 1]
        _number(grid, text, corners, _room(longest, zoom) / degree, zoom)


def is_legible(grid: Any, framing: Framing) -> bool:
    """Whether a template's grid has its lines apart at this scale."""
    if not grid.enabled() or grid.units() != q.QgsLayoutItemMapGrid.GridUnit.MapUnit:
        return True
    metres = metres_per_unit(grid.crs() if grid.crs().isValid() else framing.crs)
    return min(grid.intervalX(), grid.intervalY()) * metres * 1e3 / framing.scale > LEAST_APART


def _room(number: str, zoom: float) -> float:
    return text_width(number, symbols.font(TYPE_SIZE * zoom)) + CLEAR * zoom


def _grid(map_item: Any, name: str, steps: tuple[float, float], zoom: float) -> Any:
    grid = q.QgsLayoutItemMapGrid(name, map_item)
    map_item.grids().addGrid(grid)
    grid.setIntervalX(steps[0])
    grid.setIntervalY(steps[1])
    grid.setLineSymbol(symbols.line("#40000000", 0.07 * zoom))
    return grid


def _number(grid: Any, text: str, corners: Floats, room: float, zoom: float) -> None:
    """A number at the side is left out at a corner, where it would meet one of the top or bottom.
    The northings or latitudes of the `Framing.corners`, and the `room` of a number, are in the
    grid's units."""
    kinds = q.QgsLayoutItemMapGrid
    sheets = ", ".join(f"array{tuple(own)}" for own in corners.reshape(-1, 4).round(7).tolist())
    own = f"array_get(array({sheets}), max(coalesce(@atlas_featurenumber, 1), 1) - 1)"
    near = f"array_filter({own}, abs(@element - @grid_number) < {0.25 * room:.9g})"
    crowded = f"@grid_axis = 'y' AND array_length({near}) > 0"
    grid.setAnnotationEnabled(True)
    grid.setAnnotationFormat(kinds.AnnotationFormat.CustomFormat)
    grid.setAnnotationExpression(f"if({crowded}, '', {text})")
    grid.setAnnotationTextFormat(symbols.text_format(TYPE_SIZE * zoom))
    grid.setAnnotationFrameDistance(1.2 * zoom)
    sides, shown = kinds.BorderSide, kinds.DisplayMode
    for side in (sides.Left, sides.Right):
        grid.setAnnotationDisplay(shown.LatitudeOnly, side)
        grid.setAnnotationDirection(kinds.AnnotationDirection.Vertical, side)
    for side in (sides.Top, sides.Bottom):
        grid.setAnnotationDisplay(shown.LongitudeOnly, side)
