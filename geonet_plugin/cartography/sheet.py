"""The movement map sheet, and the project that holds it."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProject, QgsRectangle, QgsReferencedRectangle
from qgis.PyQt.QtGui import QFontInfo

from geonet_plugin import __version__
from geonet_plugin.cartography import classes, symbols
from geonet_plugin.cartography.basemap import geographic_bounds
from geonet_plugin.cartography.folder import DataFolder
from geonet_plugin.cartography.manifest import write_manifest
from geonet_plugin.cartography.movement_layers import MappedField, MovementLayers
from geonet_plugin.cartography.page import Page
from geonet_plugin.cartography.sheet_plan import NOTE_SIZE, TITLE_SIZE, plan_sheet
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Bounds
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import tr
from geonet_plugin.layers.crs import Crs, Projector, describe, metres_per_unit
from geonet_plugin.layers.features import Features

LEAST_FOR_COASTS = 40e3  # metres across: on a smaller sheet the world map is a few wrong lines
PAGE_SIZES = {
    "A4": (210, 297),
    "A3": (297, 420),
    "A2": (420, 594),
    "Letter": (215.9, 279.4),
    "Tabloid": (279.4, 431.8),
}


@dataclass(frozen=True)
class Design:
    title: str
    note: str = ""
    page_size: tuple[float, float] = PAGE_SIZES["A4"]
    landscape: bool | None = None  # None: as the data's shape suggests
    interval: float | None = None
    background: Sequence[Any] = ()
    dpi: int = 300


def make_sheet(
    field: MappedField,
    stations: Sequence[Features],
    design: Design,
    picture: Path,
    project_file: Path,
    data_folder: Path,
    projector: Projector,
    progress: Progress,
) -> None:
    if not QFontInfo(symbols.font(10)).family():
        raise InputError(
            tr("No font is installed, so the map would have no text. Install DejaVu Sans.")
        )
    project = QgsProject()
    try:
        project.setCrs(field.crs)
        project.setTransformContext(projector.context)
        project.setTitle(design.title)
        folder = DataFolder(data_folder, field.crs, projector)
        page = _compose(project, field, stations, design, folder, progress)
        progress(0.7)
        page.export(picture, design.dpi)
        _save(project, project_file)
    finally:
        project.clear()  # closes the files, which are about to be moved
    write_manifest(data_folder)


def _save(project: Any, path: Path) -> None:
    project.writeEntryBool("Paths", "/Absolute", False)
    # QGIS makes a raster's path relative twice, the second time from the working directory.
    before = Path.cwd()
    os.chdir(path.parent)
    try:
        written = project.write(str(path))
    finally:
        os.chdir(before)
    if not written:
        message = tr("{file} cannot be written: {cause}. Check the free space.")
        raise InputError(message.format(file=path.name, cause=project.error()))


def _compose(
    project: Any,
    field: MappedField,
    stations: Sequence[Features],
    design: Design,
    folder: DataFolder,
    progress: Progress,
) -> Page:
    velocity_classes = classes.diverging(field.velocity, design.interval)
    error_classes = None if field.error is None else classes.sequential(field.error)
    west, south, east, north = field.bounds
    pad = 0.02 * max(east - west, north - south)
    data = (west - pad, south - pad, east + pad, north + pad)
    regional = max(east - west, north - south) * metres_per_unit(field.crs) > LEAST_FOR_COASTS
    note = _note(field, design, velocity_classes.interval, regional and not design.background)
    landscape = east - west > north - south if design.landscape is None else design.landscape
    plan = plan_sheet(design.page_size, landscape, design.title, note)
    shown = plan.map.showing(data)

    layers = MovementLayers(field, folder)
    bands, isolines = layers.velocity(velocity_classes)
    progress(0.2)
    hatching, errors = [], []
    if error_classes and field.error is not None:
        hatching = [layers.hatching(field.error)]
        errors = [layers.error(field.error, error_classes)]
    points = [
        layers.stations(source, second) for second, source in enumerate(stations) if len(source)
    ]
    faults = layers.faults()
    progress(0.4)
    over, under = (
        layers.background(design.background, shown) if regional or design.background else ([], [])
    )
    if not any(map(len, () if design.background else over)):
        note = _note(field, design, velocity_classes.interval, False)
    progress(0.6)
    drawn = [*points, *faults, isolines, *over, *hatching, bands, *under]
    hidden = [*errors, *layers.grids(velocity_classes, error_classes)]
    for layer in (*drawn, *hidden):
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer).setItemVisibilityChecked(layer in drawn)
    project.viewSettings().setDefaultViewExtent(
        QgsReferencedRectangle(QgsRectangle(*shown), field.crs)
    )

    page = Page(project, tr("Movement map"), *plan.page)
    page.text(tr("Title"), design.title, plan.title, TITLE_SIZE, bold=True)
    main = page.map(tr("Map"), plan.map, drawn, field.crs, shown)
    page.layout.setReferenceMap(main)
    row = min(4.2, (plan.legend.height - 6) / len(velocity_classes.colours))
    page.legend(tr("Velocity legend"), bands.name(), [bands], plan.legend, row)
    keyed = [isolines, *faults, *hatching, *points, *([] if design.background else over)]
    page.legend(tr("Key"), tr("Key"), keyed, plan.key, 3.4, gap=1.0)
    centre = np.array([[(west + east) / 2, (south + north) / 2]])
    true_scale = np.nan_to_num(
        folder.projector.scales(centre, field.crs)[0, 0], nan=metres_per_unit(field.crs)
    )
    page.graticule(main, float(true_scale), *_graticule(shown, field.crs, folder.projector))
    page.scale_bar(main, plan.scale, float(true_scale))
    if errors:
        page.map(tr("Error map"), plan.inset, [*over[:1], *errors, *under], field.crs, shown)
        page.legend(tr("Error legend"), errors[0].name(), errors, plan.inset_legend, 3.4)
    page.text(tr("Note"), note, plan.note, NOTE_SIZE)
    return page


def _graticule(shown: Bounds, crs: Crs, projector: Projector) -> tuple[float, bool]:
    """The latitude at which meridians crowd most, and whether the lines can be numbered: QGIS
    would pile the numbers up at a pole, and scatter them beyond the edge of the world."""
    _, south, _, north = geographic_bounds(shown, crs, projector)
    highest = max(abs(south), abs(north))
    return highest, projector.shows_all(shown, crs) and 90 - highest > 0.12 * (north - south)


def _note(field: MappedField, design: Design, interval: float, coasts: bool) -> str:
    lines = tr("Isolines every {interval} mm/yr.").format(interval=symbols.signed(interval))
    if field.error is not None:
        lines += " " + tr("Hatched where the velocity is less than 1.96 times its error.")
        if field.untested:
            lines += " " + tr("Also hatched where the error is unknown.")
    credits = [tr("CRS: {crs}.").format(crs=describe(field.crs))]
    if coasts:
        credits.append(tr("Coasts and borders: Natural Earth."))
    credits.append(f"GeoNet {__version__}.")
    return "\n".join(filter(None, [design.note, " ".join([field.method, lines, *credits]).strip()]))
