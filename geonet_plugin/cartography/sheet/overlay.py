"""The arrows and strain crosses over a sheet's bands."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from qgis.core import QgsGeometry

from geonet_plugin.cartography import vector_styles
from geonet_plugin.cartography.glyphs import Glyphs
from geonet_plugin.cartography.sheet.design import Design
from geonet_plugin.cartography.sheet.folder import DataFolder
from geonet_plugin.core.text import tr
from geonet_plugin.layers.areas import points_in
from geonet_plugin.layers.compat import WkbType
from geonet_plugin.layers.wkb import point_geometries

CROSSES_APART = 9.0  # mm on paper


@dataclass(frozen=True)
class Overlay:
    frame: str  # that of the velocities, in words
    arrows: Glyphs
    crosses: Glyphs
    origin: str  # a sentence: what the arrows are of
    of_stations: bool  # the arrows may then stand at sea
    spacing: float  # the stations', in map units: closer crosses would only repeat each other

    @property
    def heading(self) -> str:
        """Of the key."""
        return tr("Frame: {frame}").format(frame=self.frame)

    def note(self, design: Design) -> str:
        """It holds the scale too, since a template need have no key."""
        scale = tr("{length:g} mm of an arrow is {rate}.").format(
            length=vector_styles.REFERENCE, rate=vector_styles.arrow_text(self.arrows.reference)
        )
        arrows = [f"{self.heading}.", self.origin, scale] * design.shows("ARROWS")
        crosses = [tr("Crosses: principal rates (nε is nanostrain), where shear is significant.")]
        return " ".join(arrows + crosses * bool(design.shows("CROSSES") and len(self.crosses)))

    def layers(
        self,
        folder: DataFolder,
        design: Design,
        millimetre: float,
        clip: QgsGeometry | None,
        painted: QgsGeometry | None,
    ) -> dict[str, list[Any]]:
        """By their parts in the map. The `millimetre` of paper is in map units."""
        arrows = _within(self.arrows, clip if self.of_stations else painted)
        crosses = _within(self.crosses, painted).strongest(
            max(CROSSES_APART * millimetre, self.spacing)
        )
        layers = {
            "ARROWS": _layer(folder, "arrows", tr("Arrows"), arrows),
            "CROSSES": _layer(folder, "crosses", tr("Strain crosses"), crosses),
            "scales": folder.vector(
                "scales", tr("Scales for the key"), WkbType.LineString, [], {}, {}
            ),
        }
        vector_styles.arrows(arrows.reference, layers["ARROWS"], design.shows("ELLIPSES"))
        vector_styles.crosses(crosses.reference, layers["CROSSES"])
        vector_styles.Scales(
            arrows.reference if design.shows("ARROWS") else None,
            design.shows("ELLIPSES"),
            crosses.reference if design.shows("CROSSES") and len(crosses) else None,
        ).style(layers["scales"])
        return {role: [layer] for role, layer in layers.items()}


def _within(glyphs: Glyphs, area: QgsGeometry | None) -> Glyphs:
    return glyphs if area is None else glyphs.take(points_in(area, glyphs.points))


def _layer(folder: DataFolder, table: str, title: str, glyphs: Glyphs) -> Any:
    shapes = point_geometries(glyphs.points)
    return folder.vector(table, title, WkbType.Point, shapes, glyphs.schema, glyphs.columns)
