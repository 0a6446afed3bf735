"""The movement map's layers and layout, and the project that holds them."""

from __future__ import annotations

import os
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import Any, cast

from qgis.core import QgsProject, QgsReferencedRectangle
from qgis.PyQt.QtGui import QFontInfo

from geonet_plugin.cartography import symbols
from geonet_plugin.cartography.covering import OPAQUE
from geonet_plugin.cartography.sheet.content import Content
from geonet_plugin.cartography.sheet.export import export
from geonet_plugin.cartography.sheet.filling import Filler
from geonet_plugin.cartography.sheet.folder import DataFolder
from geonet_plugin.cartography.sheet.items import own_layout
from geonet_plugin.cartography.sheet.layers import MovementLayers
from geonet_plugin.cartography.sheet.manifest import write_manifest
from geonet_plugin.cartography.sheet.plan import Plan
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.text import tr

Roles = dict[str, list[Any]]  # layers by their part in the map; an element's are under its name
STACK = (
    *("STATIONS", "ARROWS", "CROSSES", "sheets", "FAULTS", "ISOLINES"),
    *("over", "HATCHING", "BANDS", "under"),
)
KEYED = ("ISOLINES", "FAULTS", "HATCHING", "STATIONS", "sheets")
ASIDE = ("errors", "grids", "index", "scales")  # in the project, but not on the map
OVER_BACKGROUND = 0.75  # the opacity of the bands


def make_sheet(
    content: Content,
    pictures: list[Path],
    project_file: Path,
    data_folder: Path,
    progress: Progress,
) -> None:
    if not QFontInfo(symbols.font(10)).family():
        raise InputError(
            tr("No font is installed, so the map would have no text. Install DejaVu Sans.")
        )
    design, crs, projector = content.design, content.field.crs, content.projector
    project: Any = QgsProject()
    try:
        project.setCrs(crs)
        project.setTransformContext(projector.context)
        project.setTitle(design.title)
        view = QgsReferencedRectangle(content.framing.shown.boundingBox(), crs)
        project.viewSettings().setDefaultViewExtent(view)
        folder = DataFolder(data_folder, crs, projector, lambda: progress(0))
        roles = _layers(content, folder, part(progress, 0, 0.6))
        drawn = _of(roles, filter(design.shows, STACK))
        _list_layers(project, _of(roles, STACK + ASIDE), drawn)
        layout = _layout(project, content, roles["sheets"])
        _fill(layout, content, roles, drawn)
        export(layout, pictures, design.dpi, projector, part(progress, 0.6, 0.95))
        _save(project, project_file)
    finally:
        project.clear()  # closes the files, which are about to be moved
    write_manifest(data_folder)


def _of(roles: Roles, names: Iterable[str]) -> list[Any]:
    return [layer for name in names for layer in roles[name]]


def _layers(content: Content, folder: DataFolder, progress: Progress) -> Roles:
    field, design, world = content.field, content.design, content.world
    progress(0.1)
    make = MovementLayers(field, content.painted, content.framing, folder)
    colours, shades = content.velocity_classes, content.error_classes
    progress(0.3)
    roles: Roles = defaultdict(list, FAULTS=make.faults())
    roles["over"], roles["under"] = (
        make.world(world) if world else make.own_background(design.background, content.surroundings)
    )
    opacity = design.opacity or (OVER_BACKGROUND if roles["under"] and not world else 1)
    roles["BANDS"], roles["ISOLINES"] = (
        [layer] for layer in make.velocity(content.quantity, colours, opacity)
    )
    progress(0.5)
    if shades and field.error is not None:
        roles["HATCHING"], roles["errors"] = (
            [make.hatching(field.error)],
            [make.error(content.error_caption, field.error, shades)],
        )
    for second, dots in enumerate(content.dots):
        progress(0.7)
        roles["STATIONS"] += (
            [make.stations(dots, bool(second), design.labels)] if len(dots.points) else []
        )
    progress(0.9)
    if field.overlay:
        roles |= field.overlay.layers(
            folder, design, content.framing.millimetre, content.clip, content.painted
        )
    if content.framing.names:
        roles["sheets"], roles["index"] = ([layer] for layer in make.sheets())
    roles["grids"] = make.grids(
        field.cells(content.mapped), (content.quantity, content.error_caption), colours, shades
    )
    return roles


def _layout(project: Any, content: Content, series: list[Any]) -> Any:
    template, plan = content.design.template, cast(Plan, content.framing.plan)
    layout = template.layout(project) if template else own_layout(project, plan)
    layout.setName(tr("Movement map"))
    layout.undoStack().blockCommands(True)
    project.layoutManager().addLayout(layout)
    for polygons in series:
        atlas = layout.atlas()
        atlas.setCoverageLayer(polygons)
        atlas.setHideCoverage(False)
        atlas.setFilterFeatures(False)
        atlas.setSortFeatures(True)
        atlas.setSortAscending(True)
        atlas.setSortExpression('"number"')
        atlas.setPageNameExpression('"name"')
        atlas.setFilenameExpression("'sheet_' || @atlas_featurenumber")
        atlas.setEnabled(True)
    return layout


def _fill(layout: Any, content: Content, roles: Roles, drawn: list[Any]) -> None:
    design, framing = content.design, content.framing
    [bands], errors, index = roles["BANDS"], roles["errors"], roles["index"]
    over, under = roles["over"], roles["under"]
    coasts, land = (over, under) if content.world else ([], [])

    def in_view(layers: list[Any]) -> list[Any]:
        rows = (layer.getFeatures(framing.shown.boundingBox()) for layer in layers)
        return [
            layer
            for layer, own in zip(layers, rows)
            if any(row.geometry().intersects(framing.shown) for row in own)
        ]

    lines = in_view(coasts)
    fill = Filler(layout, design, framing, content.projector, content.warn)
    fill.main_map(drawn)
    fill.legend("Velocity legend", bands.name(), [bands])
    keyed, overlay = in_view(_of(roles, filter(design.shows, KEYED))) + lines, content.field.overlay
    fill.legend("Key", overlay.heading if overlay else tr("Key"), roles["scales"] + keyed)
    fill.map("Error map", errors and [*coasts[:1], *errors, *land])
    fill.legend("Error legend", content.error_caption, errors)
    fill.locator(index and [*index, *over, *under], content.surroundings)
    fill.words(content.note(coasts=bool(lines)))
    fill.pictures()


def _list_layers(project: Any, layers: list[Any], ticked: list[Any]) -> None:
    for layer in layers:
        project.addMapLayer(layer, False)
        node = project.layerTreeRoot().addLayer(layer)
        node.setItemVisibilityChecked(layer in ticked)
        node.setExpanded(bool(layer.customProperty(OPAQUE)))
        symbols.caption_legend(node)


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
