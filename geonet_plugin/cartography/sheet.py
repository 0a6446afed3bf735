"""The movement map sheet, and the project that holds it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsProject, QgsRectangle, QgsReferencedRectangle
from qgis.PyQt.QtGui import QFontInfo

from geonet_plugin import __version__
from geonet_plugin.cartography import classes, symbols
from geonet_plugin.cartography.folder import DataFolder
from geonet_plugin.cartography.movement_layers import MappedField, MovementLayers
from geonet_plugin.cartography.page import Page
from geonet_plugin.cartography.sheet_plan import NOTE_SIZE, TITLE_SIZE, plan_sheet
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import tr
from geonet_plugin.layers.crs import Projector, describe, metres_per_unit, wgs84
from geonet_plugin.layers.features import Features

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


def data_folder_of(project: Path) -> Path:
    return project.with_name(f"{project.stem}_data")


def make_sheet(
    field: MappedField,
    stations: Features | None,
    design: Design,
    picture: Path,
    project_file: Path,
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
        folder = DataFolder(data_folder_of(project_file), field.crs, projector)
        page = _compose(project, field, stations, design, folder, progress)
        progress(0.7)
        page.export(picture, design.dpi)
        project.writeEntryBool("Paths", "/Absolute", False)
        if not project.write(str(project_file)):
            message = tr("{file} cannot be written: {cause}. Check the free space.")
            raise InputError(message.format(file=project_file.name, cause=project.error()))
    finally:
        project.clear()  # closes the files, which are about to be moved


def _compose(
    project: Any,
    field: MappedField,
    stations: Features | None,
    design: Design,
    folder: DataFolder,
    progress: Progress,
) -> Page:
    velocity_classes = classes.diverging(field.velocity, design.interval)
    error_classes = None if field.error is None else classes.sequential(field.error)
    west, south, east, north = field.bounds
    pad = 0.02 * max(east - west, north - south)
    data = (west - pad, south - pad, east + pad, north + pad)
    note = _note(field, design, velocity_classes.interval)
    landscape = east - west > north - south if design.landscape is None else design.landscape
    plan = plan_sheet(design.page_size, landscape, design.title, note)
    shown = plan.map.showing(data)

    layers = MovementLayers(field, folder)
    bands, isolines = layers.velocity(velocity_classes)
    progress(0.2)
    hatching = [layers.hatching()] if error_classes else []
    errors = [layers.error(error_classes)] if error_classes else []
    points = [layers.stations(stations)] if stations else []
    progress(0.4)
    over, under = layers.background(design.background, shown)
    progress(0.6)
    drawn = [*points, isolines, *over, *hatching, bands, *under]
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
    keyed = [isolines, *hatching, *points, *([] if design.background else over)]
    page.legend(tr("Key"), tr("Key"), keyed, plan.key, 3.4, gap=1.0)
    centre = np.array([[(west + east) / 2, (south + north) / 2]])
    true_scale = np.nan_to_num(
        folder.projector.scales(centre, field.crs)[0, 0], nan=metres_per_unit(field.crs)
    )
    latitude = folder.projector.transform(centre, field.crs, wgs84())[0, 1]
    # Where the frame passes the edge of the world, QGIS would scatter the numbers over the map.
    numbered = folder.projector.shows_all(shown, field.crs)
    page.graticule(main, float(true_scale), float(np.nan_to_num(latitude)), numbered)
    page.scale_bar(main, plan.scale, float(true_scale))
    if errors:
        page.map(tr("Error map"), plan.inset, [*over[:1], *errors, *under], field.crs, shown)
        page.legend(tr("Error legend"), errors[0].name(), errors, plan.inset_legend, 3.4)
    page.text(tr("Note"), note, plan.note, NOTE_SIZE)
    return page


def _note(field: MappedField, design: Design, interval: float) -> str:
    lines = tr("Isolines every {interval} mm/yr.").format(interval=symbols.signed(interval))
    if field.error is not None:
        lines += " " + tr("Hatched where the velocity is less than 1.96 times its error.")
    credits = [tr("CRS: {crs}.").format(crs=describe(field.crs))]
    if not design.background:
        credits.append(tr("Coasts and borders: Natural Earth."))
    credits.append(f"GeoNet {__version__}.")
    return "\n".join(filter(None, [design.note, " ".join([field.method, lines, *credits]).strip()]))
