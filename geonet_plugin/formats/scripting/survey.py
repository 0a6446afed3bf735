"""A topographic survey from arrays, and the DEM that is made of it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Array, Floats, Mask, offsets_of
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.lines import Lines, Polygons
from geonet_plugin.core.terrain.gridding.layout import GridSettings
from geonet_plugin.core.terrain.gridding.making import Gridding
from geonet_plugin.core.terrain.gridding.survey import LEVEL, Survey
from geonet_plugin.core.terrain.summary import LARGEST_HEIGHT
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.scripting import arguments
from geonet_plugin.formats.scripting.rasters import Raster
from geonet_plugin.formats.terrain.survey import Findings


@dataclass(frozen=True, eq=False)
class SurveyDem:
    """A DEM from a survey.

    dem: the heights; NaN where nothing was surveyed.
    rmse: of left-out data, in the unit of the heights; NaN where there are too few.
    residuals: a row for each spot height and for a sample of the lines: x, y, id (the row or the
        line, from 0), source, z, residual, left_out, blunder and expected.
    """

    dem: Raster
    rmse: float
    residuals: dict[str, Array]

    @classmethod
    def of(cls, survey: Survey, settings: GridSettings) -> tuple[SurveyDem, list[str]]:
        """With its warnings."""
        gridding = Gridding(survey, settings)
        values = np.full(gridding.layout.grid.shape, np.nan)
        for tile, heights in gridding.tiles():
            values[tile] = heights
        parts = survey.points, survey.contours, survey.breaklines, survey.streams, survey.shores
        *names, streams, lakes = (np.arange(len(part)).astype(str).astype(object) for part in parts)
        findings = Findings(
            gridding, gridding.left_out(), names, streams, lakes, settings.drop_blunders
        )
        places, columns = findings.residuals()
        residuals = {"x": places[:, 0], "y": places[:, 1], **columns}
        dem = Raster(values, gridding.layout.grid.transform)
        return cls(dem, findings.rmse, residuals), findings.warnings


def survey_of(points: Any, contours: Any, breaklines: Any, streams: Any, lakes: Any) -> Survey:
    spots = np.empty((0, 3)) if points is None else arguments.floats("points", points, "n", 3)
    _require("points", np.all(np.abs(spots) <= LARGEST_HEIGHT, axis=1))
    levelled, shores = _lines("contours", contours), rings_of("lakes", lakes)
    strays = ~(np.abs(levelled.points[:, 2] - levelled.firsts[levelled.owners, 2]) <= LEVEL)
    if strays.any():
        message = tr("contours: a line needs one z at all its vertices. Check these: {lines}.")
        raise InputError(message.format(lines=listed(np.unique(levelled.owners[strays]))))
    others = _lines("breaklines", breaklines), _lines("streams", streams)
    return Survey(spots, levelled, *others, shores, np.arange(len(shores)))


def rings_of(name: str, given: Any) -> Lines:
    """Closed, and anticlockwise."""
    rings = _lines(name, given).as_rings()
    return Polygons(rings, np.arange(len(rings) + 1)).oriented().rings if len(rings) else rings


def _lines(name: str, given: Any) -> Lines:
    """From a list of (vertices, 2 or 3) arrays."""
    lines: list[Floats] = []
    if given is not None and not hasattr(given, "__iter__"):
        raise arguments.wrong_shape(name, (), ("lines", "vertices", 3))
    for number, line in enumerate(() if given is None else given):
        vertices = arguments.floats(f"{name}[{number}]", line, "vertices", "2 or 3")
        if vertices.shape[1] not in (2, 3) or len(vertices) < 2:
            raise arguments.wrong_shape(f"{name}[{number}]", vertices.shape, ("vertices", "2 or 3"))
        lines.append(np.column_stack([vertices, np.full(len(vertices), np.nan)])[:, :3])
        known = np.column_stack([vertices[:, :2], np.nan_to_num(lines[-1][:, 2])])
        _require(f"{name}[{number}]", np.all(np.abs(known) <= LARGEST_HEIGHT, axis=1))
    return Lines(np.concatenate([np.empty((0, 3)), *lines]), offsets_of([*map(len, lines)]))


def _require(name: str, sound: Mask) -> None:
    if not sound.all():
        message = tr(
            "{name}: a number is missing or too large in these rows: {rows}. Leave them out."
        )
        raise InputError(message.format(name=name, rows=listed(np.flatnonzero(~sound))))
