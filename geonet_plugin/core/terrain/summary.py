"""One quick pass over a DEM before the long work: its range, its gaps, and fill values."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, slices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import Progress, reporting, silent
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.text import tr

LARGEST_HEIGHT = 1e9
USUAL_FILLS = (-999, -9999, -99999, -32767, -32768, 32767, 65535)
STRIP_CELLS = 500_000


@dataclass(frozen=True)
class Summary:
    """Heights are in the DEM's unit. Without any data, `low` is inf and `high` −inf."""

    low: float
    high: float
    count: int  # of pixels with data
    complete: bool  # whether every pixel has data
    rise: float  # the mean height difference of neighbours, along both axes together
    warnings: list[str]


def summarise(dem: Dem, progress: Progress = silent) -> Summary:
    """Raises InputError for a value too large to be a height."""
    low, high, count, rise = np.inf, -np.inf, 0, 0.0
    columns = slice(0, dem.grid.columns)
    for rows in reporting(list(slices(dem.grid.rows, STRIP_CELLS // columns.stop)), progress):
        heights = dem.read((rows, columns))
        known = heights.size - int(np.count_nonzero(np.isnan(heights)))
        if not known:
            continue
        least, most = np.fmin.reduce(heights, axis=None), np.fmax.reduce(heights, axis=None)
        if max(-least, most) > LARGEST_HEIGHT:
            raise _undeclared_fill(dem, heights, rows.start)
        low, high, count = min(low, least), max(high, most), count + known
        for steps in (np.diff(heights[::8]), np.diff(heights[:, ::8], axis=0)):
            rise += known * np.nansum(np.abs(steps)) / max(np.isfinite(steps).sum(), 1)
    message = tr(
        "{layer} holds the value {value:g}, which often stands for 'no data' but is not declared "
        "so. It is taken as a height; if it is none, set it as the layer's no-data value."
    )
    warnings = [message.format(layer=dem.name, value=v) for v in (low, high) if v in USUAL_FILLS]
    complete = count == dem.grid.size
    return Summary(float(low), float(high), count, complete, rise / max(count, 1), warnings)


def _undeclared_fill(dem: Dem, heights: Floats, first_row: int) -> InputError:
    row, column = np.argwhere(np.abs(heights) > LARGEST_HEIGHT)[0]
    message = tr(
        "{layer} holds {value:.3g} in row {row}, column {column}. That is no height but an "
        "undeclared no-data value. Declare it in the layer's properties, under Transparency, "
        "or with 'gdal_edit -a_nodata'."
    )
    place = {"row": first_row + row + 1, "column": column + 1}
    return InputError(message.format(layer=dem.name, value=heights[row, column], **place))
