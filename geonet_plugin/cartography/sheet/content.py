"""What a sheet has to show: the ground that is painted, its classes, and the words on them."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry

from geonet_plugin import __version__
from geonet_plugin.cartography import classes, symbols
from geonet_plugin.cartography.sheet.basemap import Basemap, world_basemap
from geonet_plugin.cartography.sheet.design import Design
from geonet_plugin.cartography.sheet.dots import Dots, one_in_each
from geonet_plugin.cartography.sheet.field import MappedField, ashore
from geonet_plugin.cartography.sheet.framing import Framing
from geonet_plugin.core.arrays import Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Bounds
from geonet_plugin.core.text import rounded, tr
from geonet_plugin.layers.areas import bounds_of, common, union
from geonet_plugin.layers.crs import Projector, describe, metres_per_unit
from geonet_plugin.layers.features import Features

MOST_BEYOND = 500e3  # metres of the world map around the sheets


@dataclass(frozen=True)
class Content:
    """Of a single sheet, or of a series."""

    field: MappedField
    stations: Sequence[Features]  # of each source
    design: Design
    framing: Framing
    clip: QgsGeometry | None
    projector: Projector
    warn: Callable[[str], None]

    @cached_property
    def dots(self) -> list[Dots]:
        return [
            Dots.of(source, self.framing, self.clip, self.projector) for source in self.stations
        ]

    @property
    def surroundings(self) -> Bounds:
        """What the locator of a series shows, or else the map."""
        box = self.framing.shown.boundingBox()
        box.grow(0.15 * max(box.width(), box.height()) * bool(self.framing.names))
        return bounds_of(QgsGeometry.fromRect(box))

    @cached_property
    def world(self) -> Basemap | None:
        framing = self.framing
        if self.design.background or not (framing.regional and self.design.shows("COASTS")):
            return None
        west, south, east, north = self.surroundings
        # The canvas and the small maps have other shapes, and so show more.
        more = min(
            0.4 * max(east - west, north - south), MOST_BEYOND / metres_per_unit(framing.crs)
        )
        bounds = west - more, south - more, east + more, north + more
        return world_basemap(bounds, framing.millimetre, framing.crs, self.projector)

    @cached_property
    def mapped(self) -> QgsGeometry | None:
        """Land and sea alike; None is the whole raster."""
        edge = self.field.edge
        return self.clip if edge is None else common(edge, self.clip)

    @property
    def painted(self) -> QgsGeometry | None:
        return self.mapped if self._land is None else self._land

    @cached_property
    def _land(self) -> QgsGeometry | None:
        """A raster from elsewhere, without stations, may well have been measured at sea."""
        world, known = self.world, self.dots or self.field.tags.value
        if self.design.over_sea or not (world and world.coasts and known):
            return None
        points = np.concatenate([np.empty((0, 2)), *(own.points for own in self.dots)])
        points = points[np.isfinite(points[:, 0])]
        points = points[one_in_each(points, self.framing.millimetre)]
        land = union(shape.makeValid() for shape in world.land)
        return ashore(self.field, self.mapped, land, points, self.framing)

    @cached_property
    def _seen(self) -> Mask:
        """(rows, columns): the cells that are painted on some sheet."""
        seen = self.field.cells(common(self.framing.shown, self.painted))
        if not seen.any():
            raise InputError(
                tr("The map shows none of the field. Check EXTENT, CLIP and SERIES, and their CRS.")
            )
        return seen

    @property
    def quantity(self) -> str:
        return self.design.quantity or self.field.theme.name

    @property
    def error_caption(self) -> str:
        return self.field.theme.with_unit(tr("Error (1σ)"))

    @cached_property
    def error_classes(self) -> classes.Classes | None:
        errors = self.field.error
        return None if errors is None else classes.sequential(errors[self._seen])

    @cached_property
    def velocity_classes(self) -> classes.Classes:
        return classes.coloured(self._breaks(), self.design.ramp or self.field.theme.ramp)

    def _breaks(self) -> Sequence[float]:
        design, field, values = self.design, self.field, self.field.velocity[self._seen]
        error = (
            field.tags.error if field.error is None else classes.typical(field.error[self._seen])
        )
        if not (design.breaks or design.interval):
            # A tool that scales or cuts a raster leaves its tags as they were.
            inside = np.ptp(np.searchsorted(field.tags.breaks, [values.min(), values.max()]))
            suit = inside > len(field.tags.breaks) / 2
            return field.tags.breaks if suit else field.theme.breaks(values, error)
        breaks = design.breaks or classes.regular_breaks(values, design.interval)
        step = float(np.diff(breaks).min(initial=np.inf))
        if step < error / 2:
            message = tr(
                "The bands are only {step:g} {unit} wide, where the usual error is {error} {unit}, "
                "so the map shows more detail than the data hold."
            )
            self.warn(message.format(step=step, error=rounded(error, 2), unit=field.theme.unit))
        return breaks

    def note(self, coasts: bool) -> str:
        """`coasts`: whether lines of the world map show."""
        colours, values = self.velocity_classes, self.field.velocity[self._seen]
        field, design, unit = self.field, self.design, self.field.theme.unit
        decimals = 1 - math.floor(math.log10(np.ptp(values) / 2 or 1))
        low, high = (symbols.signed(round(end, decimals)) for end in (values.min(), values.max()))
        lines, hatched = (
            design.shows("ISOLINES"),
            design.shows("HATCHING") and field.error is not None,
        )
        sentences = [
            (True, field.method),
            (
                True,
                tr("The mapped field runs from {low} to {high} {unit}.").format(
                    low=low, high=high, unit=unit
                ),
            ),
            (not design.quantity, field.theme.meaning),
            (
                lines and colours.interval,
                tr("Isolines every {interval} {unit}.").format(
                    unit=unit, interval=symbols.signed(colours.interval or 0)
                ),
            ),
            (
                len(colours.breaks) > 1 and not colours.interval,
                tr("The steps between the levels are unequal."),
            ),
            (hatched, field.theme.hatching),
            (hatched and field.untested, tr("Also hatched where the error is unknown.")),
            (True, field.overlay.note(design) if field.overlay else ""),
            (self._land is not None, tr("The sea is left blank.")),
            (True, tr("CRS: {crs}.").format(crs=describe(field.crs))),
            (coasts, tr("Coasts and borders: Natural Earth.")),
            (True, f"GeoNet {__version__}."),
        ]
        method = " ".join(text for holds, text in sentences if holds and text)
        return "\n".join(filter(None, [design.note, method if design.shows("METHOD") else ""]))
