"""A layout into its files: one PDF, or a picture for each sheet."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import osr

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import tr
from geonet_plugin.formats.geopdf import Viewport, georeference
from geonet_plugin.layers.compat import FULL_WKT, gdal_failures, q
from geonet_plugin.layers.crs import Crs, Projector

FORMATS = (".pdf", ".png", ".svg")


def picture_files(path: Path, series: int) -> list[Path]:
    """For a `series` of so many sheets, or 0 for a single one."""
    if not series or path.suffix.lower() == ".pdf":
        return [path]
    digits = len(str(series))
    return [path.with_stem(f"{path.stem}_{at + 1:0{digits}}") for at in range(series)]


def export(
    layout: Any, files: list[Path], dpi: int, projector: Projector, progress: Progress
) -> None:
    exporters, suffix = q.QgsLayoutExporter, files[0].suffix.lower()
    kind = {".pdf": "Pdf", ".png": "Image", ".svg": "Svg"}[suffix]
    settings = getattr(exporters, f"{kind}ExportSettings")()
    settings.dpi, settings.forceVectorOutput, settings.appendGeoreference = dpi, True, False
    settings.textRenderFormat = q.Qgis.TextRenderFormat.AlwaysText
    with gdal_failures():  # GDAL objects, harmlessly, to georeferencing a PNG
        if suffix == ".pdf" and layout.atlas().enabled():
            outcomes = [_series_to_pdf(layout.atlas(), files[0], settings, progress)]
        else:
            write = getattr(exporters(layout), f"exportTo{kind}")
            outcomes = []
            for sheet in _sheets(layout):
                progress(sheet / len(files))
                outcomes.append(write(str(files[sheet]), settings))
    progress(0)  # raises if the series was cancelled
    if any(outcome != exporters.ExportResult.Success for outcome in outcomes):
        message = tr("{file} cannot be written. Check the free space, or lower the resolution.")
        raise InputError(message.format(file=files[0].name))
    if suffix == ".pdf":
        main, pages = layout.referenceMap(), layout.pageCollection().pageCount()
        viewports = {
            sheet * pages + main.page(): _viewport(main, projector) for sheet in _sheets(layout)
        }
        georeference(files[0], viewports)


def _sheets(layout: Any) -> Iterator[int]:
    """Turns the layout to each in turn."""
    atlas = layout.atlas()
    if not atlas.enabled():
        yield 0
        return
    atlas.beginRender()
    for sheet in range(atlas.count()):
        atlas.seekTo(sheet)
        yield sheet
    atlas.first()
    atlas.endRender()


def _series_to_pdf(atlas: Any, path: Path, settings: Any, progress: Progress) -> Any:
    feedback = q.QgsFeedback()

    def report(percent: float) -> None:
        try:
            progress(percent / 100)
        except InputError:  # no exception may pass through Qt: the next call raises it again
            feedback.cancel()

    feedback.progressChanged.connect(report)
    return q.QgsLayoutExporter.exportToPdf(atlas, str(path), settings, feedback)[0]


def _viewport(item: Any, projector: Projector) -> Viewport:
    crs, extent = item.crs(), item.extent()
    reference = osr.SpatialReference(crs.toWkt(FULL_WKT))
    degrees = Crs.fromWkt(reference.CloneGeogCS().ExportToWkt())
    start, sides = (extent.xMinimum(), extent.yMinimum()), (extent.width(), extent.height())
    corners = np.array([[0, 0], [0, 1], [1, 1], [1, 0]], float)
    # Those of a map of the world are not on it.
    on_earth = projector.shows(start + corners * sides, crs).all()
    shares = corners if on_earth else 0.4 + 0.2 * corners
    places = projector.transform(start + shares * sides, crs, degrees)[:, ::-1]
    places *= np.degrees(reference.GetAngularUnits())
    page = item.layout().pageCollection().page(item.page())
    box = item.mapRectToItem(page, item.rect())
    return Viewport(box.getCoords(), shares, places, reference.ExportToWkt())
