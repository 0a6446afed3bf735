"""The movement map sheet, and the project that holds it."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

import numpy as np
from qgis.core import QgsGeometry, QgsProject, QgsReferencedRectangle
from qgis.PyQt.QtGui import QFontInfo

from geonet_plugin import __version__
from geonet_plugin.cartography import classes, symbols
from geonet_plugin.cartography.covering import OPAQUE
from geonet_plugin.cartography.sheet.basemap import Basemap, world_basemap
from geonet_plugin.cartography.sheet.design import Design
from geonet_plugin.cartography.sheet.dots import Dots, one_in_each
from geonet_plugin.cartography.sheet.export import export
from geonet_plugin.cartography.sheet.field import MappedField, ashore
from geonet_plugin.cartography.sheet.filling import Filler
from geonet_plugin.cartography.sheet.folder import DataFolder
from geonet_plugin.cartography.sheet.framing import Framing
from geonet_plugin.cartography.sheet.items import own_layout
from geonet_plugin.cartography.sheet.layers import MovementLayers
from geonet_plugin.cartography.sheet.manifest import write_manifest
from geonet_plugin.cartography.sheet.plan import Plan
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Bounds
from geonet_plugin.core.progress import Progress, part
from geonet_plugin.core.text import rounded, tr
from geonet_plugin.formats.velocities.tags import quantity_of
from geonet_plugin.layers.areas import bounds_of, common, union
from geonet_plugin.layers.crs import Projector, describe, metres_per_unit
from geonet_plugin.layers.features import Features

MOST_BEYOND = 500e3  # metres of the world map around the sheets


@dataclass(frozen=True)
class Sheet:
    """A single one, or a series."""

    field: MappedField
    stations: Sequence[Features]  # of each source
    design: Design
    framing: Framing
    clip: QgsGeometry | None
    projector: Projector
    warn: Callable[[str], None]

    def write(
        self, pictures: list[Path], project_file: Path, data_folder: Path, progress: Progress
    ) -> None:
        if not QFontInfo(symbols.font(10)).family():
            raise InputError(
                tr("No font is installed, so the map would have no text. Install DejaVu Sans.")
            )
        project: Any = QgsProject()
        try:
            project.setCrs(self.field.crs)
            project.setTransformContext(self.projector.context)
            project.setTitle(self.design.title)
            view = QgsReferencedRectangle(self.framing.shown.boundingBox(), self.field.crs)
            project.viewSettings().setDefaultViewExtent(view)
            folder = DataFolder(data_folder, self.field.crs, self.projector)
            layout = self._compose(project, folder, part(progress, 0, 0.6))
            export(layout, pictures, self.design.dpi, self.projector, part(progress, 0.6, 0.95))
            _save(project, project_file)
        finally:
            project.clear()  # closes the files, which are about to be moved
        write_manifest(data_folder)

    def _compose(self, project: Any, folder: DataFolder, progress: Progress) -> Any:
        field, design, framing = self.field, self.design, self.framing
        dots = [Dots.of(source, framing, self.clip, self.projector) for source in self.stations]
        world = self._world()
        progress(0.15)
        whole = self.clip if field.edge is None else common(field.edge, self.clip)
        land = self._land(world, whole, dots)
        area = whole if land is None else land
        seen = field.cells(common(framing.shown, area))
        if not seen.any():
            raise InputError(
                tr("The map shows none of the field. Check EXTENT, CLIP and SERIES, and their CRS.")
            )
        errors = None if field.error is None else field.error[seen]
        colours = classes.coloured(self._breaks(field.velocity[seen], errors), design.ramp)
        shades = None if errors is None else classes.sequential(errors)
        quantity = design.quantity or quantity_of(field.tags.value)[0]
        progress(0.3)

        make = MovementLayers(field, area, framing, folder)
        bands, isolines = make.velocity(quantity, colours)
        progress(0.5)
        hatching, error_bands = [], []
        if shades and field.error is not None:
            hatching = [make.hatching(field.error)]
            error_bands = [make.error(field.error, shades)]
        progress(0.7)
        points = [
            make.stations(own, bool(second), design.labels)
            for second, own in enumerate(dots)
            if len(own.points)
        ]
        over, under = (
            make.world(world)
            if world
            else make.own_background(design.background, self._surroundings)
        )
        outlines, index = ([layer] for layer in make.sheets()) if framing.names else ([], [])
        progress(0.9)
        switched = {
            "STATIONS": points,
            "FAULTS": make.faults(),
            "ISOLINES": [isolines],
            "HATCHING": hatching,
            "BANDS": [bands],
        }
        on = {name: layers if design.shows(name) else [] for name, layers in switched.items()}
        stack = [*points, *outlines, *switched["FAULTS"], isolines, *over, *hatching, bands, *under]
        off = [layer for name in switched if not on[name] for layer in switched[name]]
        drawn = [layer for layer in stack if layer not in off]
        grids = make.grids(field.cells(whole), quantity, colours, shades)
        _list_layers(project, [*stack, *error_bands, *grids, *index], drawn)

        layout = self._layout(project, outlines)
        fill = Filler(layout, design, framing, self.projector, self.warn)
        fill.main_map(drawn)
        fill.legend("Velocity legend", bands.name(), [bands])
        lines = list(filter(self._shows, over if world else ()))
        keyed = [
            *on["ISOLINES"],
            *on["FAULTS"],
            *on["HATCHING"],
            *on["STATIONS"],
            *outlines,
            *lines,
        ]
        fill.legend("Key", tr("Key"), keyed)
        fill.map("Error map", error_bands and [*over[:1], *error_bands, *under])
        fill.legend("Error legend", tr("Error (1σ), mm/yr"), error_bands)
        fill.locator(index and [*index, *over, *under], self._surroundings)
        fill.words(self._note(colours, field.velocity[seen], land is not None, bool(lines)))
        fill.pictures()
        return layout

    def _shows(self, layer: Any) -> bool:
        return any(row.geometry().intersects(self.framing.shown) for row in layer.getFeatures())

    @property
    def _surroundings(self) -> Bounds:
        """What the locator of a series shows, or else the map."""
        box = self.framing.shown.boundingBox()
        box.grow(0.15 * max(box.width(), box.height()) * bool(self.framing.names))
        return bounds_of(QgsGeometry.fromRect(box))

    def _world(self) -> Basemap | None:
        framing = self.framing
        if self.design.background or not (framing.regional and self.design.shows("COASTS")):
            return None
        west, south, east, north = self._surroundings
        # The canvas and the small maps have other shapes, and so show more.
        more = min(
            0.4 * max(east - west, north - south), MOST_BEYOND / metres_per_unit(framing.crs)
        )
        bounds = west - more, south - more, east + more, north + more
        return world_basemap(bounds, framing.millimetre, framing.crs, self.projector)

    def _land(
        self, world: Basemap | None, area: QgsGeometry | None, dots: list[Dots]
    ) -> QgsGeometry | None:
        """A raster from elsewhere, without stations, may well have been measured at sea."""
        if self.design.over_sea or not (world and world.coasts and (dots or self.field.tags.value)):
            return None
        points = np.concatenate([np.empty((0, 2)), *(own.points for own in dots)])
        points = points[np.isfinite(points[:, 0])]
        points = points[one_in_each(points, self.framing.millimetre)]
        land = union(shape.makeValid() for shape in world.land)
        return ashore(self.field, area, land, points, self.framing)

    def _breaks(self, values: Floats, errors: Floats | None) -> Sequence[float]:
        design, error = self.design, classes.typical(errors)
        if not (design.breaks or design.interval):
            return self.field.tags.breaks or classes.breaks_for(values, error)
        breaks = design.breaks or classes.regular_breaks(values, design.interval)
        step = float(np.diff(breaks).min(initial=np.inf))
        if step < error / 2:
            message = tr(
                "The bands are only {step:g} mm/yr wide, where the usual error is {error} mm/yr, "
                "so the map shows more detail than the data hold."
            )
            self.warn(message.format(step=step, error=rounded(error, 2)))
        return breaks

    def _layout(self, project: Any, series: list[Any]) -> Any:
        template, plan = self.design.template, self.framing.plan
        layout = template.layout(project) if template else own_layout(project, cast(Plan, plan))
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

    def _note(self, colours: classes.Classes, values: Floats, blank_sea: bool, coasts: bool) -> str:
        field, design = self.field, self.design
        decimals = 1 - math.floor(math.log10(np.ptp(values) or 1))
        low, high = (symbols.signed(round(end, decimals)) for end in (values.min(), values.max()))
        lines, hatched = (
            design.shows("ISOLINES"),
            design.shows("HATCHING") and field.error is not None,
        )
        sentences = [
            (True, field.method),
            (
                True,
                tr("The mapped field runs from {low} to {high} mm/yr.").format(low=low, high=high),
            ),
            (not design.quantity, quantity_of(field.tags.value)[1]),
            (
                lines and colours.interval,
                tr("Isolines every {interval} mm/yr.").format(
                    interval=symbols.signed(colours.interval or 0)
                ),
            ),
            (
                len(colours.breaks) > 1 and not colours.interval,
                tr("The steps between the levels are unequal."),
            ),
            (hatched, tr("Hatched where the velocity is less than 1.96 times its error.")),
            (hatched and field.untested, tr("Also hatched where the error is unknown.")),
            (blank_sea, tr("The sea is left blank.")),
            (True, tr("CRS: {crs}.").format(crs=describe(field.crs))),
            (coasts, tr("Coasts and borders: Natural Earth.")),
            (True, f"GeoNet {__version__}."),
        ]
        method = " ".join(text for holds, text in sentences if holds and text)
        return "\n".join(filter(None, [design.note, method if design.shows("METHOD") else ""]))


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
