"""Coordinates between CRSs, as whole arrays, and a CRS that suits a region."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsUnitTypes,
)

from geonet_plugin.core.arrays import Floats, Mask
from geonet_plugin.core.axes import Axes
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.geodesy import geocentric, geographic, wrap_degrees
from geonet_plugin.core.grid import Bounds
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.movement.horizontal.stars import moved
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import FULL_WKT, CsException, DistanceUnit, gdal_failures
from geonet_plugin.layers.wkb import line_geometries, parts_of

Crs = QgsCoordinateReferenceSystem
UTM_RADIUS = 400e3
HEMISPHERE_RADIUS = 8500e3  # as a chord


def wgs84() -> Crs:
    return Crs("EPSG:4326")


def forget_cached() -> None:
    """When a thread ends, QGIS empties the cached CRSs that it made, and every copy of them.
    They still pass for valid, but transform nothing and are written as no CRS."""
    Crs.invalidateCache()
    QgsCoordinateTransform.invalidateCache()


def revived(crs: Crs) -> Crs:
    """A CRS from outside the run may have been emptied already: see `forget_cached`."""
    if not crs.isValid() or crs.toWkt(FULL_WKT):
        return crs
    fresh = Crs(crs.authid())
    if not fresh.isValid():
        message = tr("QGIS has lost the definition of the CRS {crs}. Open its layer again.")
        raise InputError(message.format(crs=describe(crs)))
    fresh.setCoordinateEpoch(crs.coordinateEpoch())
    return fresh


def stated(crs: Crs) -> Crs:
    """A GeoPackage stores 'no CRS' as one that is called undefined, and may be in degrees."""
    crs = revived(crs)
    return Crs() if crs.isValid() and re.search(r'^\w+\["Undefined ', crs.toWkt(FULL_WKT)) else crs


def describe(crs: Crs) -> str:
    name = crs.description()
    if not name or name == "unknown":
        return crs.toProj().replace(" +no_defs", "").replace(" +type=crs", "")
    return f"{name} ({crs.authid()})" if crs.authid().startswith(("EPSG", "ESRI")) else name


def alike(first: Crs, second: Crs) -> bool:
    """Whether they put coordinates in the same place: a format may lose a CRS's name and code."""
    spelt_out = (Crs.fromWkt(crs.toWkt(FULL_WKT)) for crs in (first, second))
    texts = {crs.toProj().replace(" +type=crs", "") for crs in spelt_out}
    return first == second or (len(texts) == 1 and axes_of(first) == axes_of(second))


def crs_warnings(file: str, given: Crs, kept: Any, better: str) -> list[str]:
    """`kept` is the SpatialReference that GDAL reads from the file, or None. `better` is the
    suffix to advise."""
    if not given.isValid() or (kept and alike(given, Crs.fromWkt(kept.ExportToWkt()))):
        return []
    message = tr("{file}: this format cannot hold the CRS {crs} whole. Use {suffix}.")
    return [message.format(file=file, crs=describe(given), suffix=better)]


def metres_per_unit(crs: Crs) -> float:
    """Without a CRS, coordinates are metres."""
    if crs.isGeographic():
        return QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), DistanceUnit.DistanceMeters)
    return axes_of(crs).metres


def axes_of(crs: Crs) -> Axes:
    """Degrees stay as they are."""
    return _axes(crs.toWkt(FULL_WKT)) if crs.isValid() and not crs.isGeographic() else Axes()


@lru_cache(maxsize=32)
def _axes(wkt: str) -> Axes:
    """From GDAL: QGIS knows one foot of a dozen, and nothing of where an axis points."""
    letters = {osr.OAO_East: "e", osr.OAO_West: "w", osr.OAO_North: "n", osr.OAO_South: "s"}
    with gdal_failures():
        reference = osr.SpatialReference(wkt)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        first, second = (
            letters.get(reference.GetAxisOrientation(None, axis - 1), "?")
            for axis in reference.GetDataAxisToSRSAxisMapping()[:2]
        )
        # At a pole both axes point south, or north, and the grid is an ordinary one.
        across = re.fullmatch("[ew][ns]|s[ew]|nw", first + second)
        return Axes(reference.GetLinearUnits(), across[0] if across else "en")
    return Axes()


def axes_warnings(crs: Crs) -> list[str]:
    """Where east and north, in the name of a column, are not what they say."""
    words = {"e": tr("east"), "w": tr("west"), "n": tr("north"), "s": tr("south")}
    first, second = (words[letter] for letter in axes_of(crs).pointing)
    message = tr(
        "The axes of {crs} point {first} and {second}. Columns of easting and northing hold these "
        "two coordinates, in that order. All else, such as azimuths, vectors and errors, refers to "
        "east and north."
    )
    turned = axes_of(crs).turned
    return [message.format(crs=describe(crs), first=first, second=second)] if turned else []


class Projector:
    """Transforms with the datum shifts that the user's project prefers."""

    def __init__(self, context: QgsCoordinateTransformContext | None = None) -> None:
        self.context = context or QgsCoordinateTransformContext()

    def transform(self, points: Floats, source: Crs, target: Crs) -> Floats:
        """Rows of x, y; NaN where there is no answer. Without a CRS nothing is changed."""
        points = np.array(points[:, :2], dtype=float)
        if source == target or not source.isValid() or not target.isValid():
            return points
        transform = QgsCoordinateTransform(source, target, self.context)
        if not transform.isValid():
            message = tr("There is no way from the CRS {source} to {target}. Choose another CRS.")
            raise InputError(message.format(source=describe(source), target=describe(target)))
        known = np.isfinite(points).all(axis=1)
        if known.any():
            points[known] = _transformed(points[known], transform)
        points[~np.isfinite(points).all(axis=1)] = np.nan
        return points

    def to_ground(self, points: Floats, crs: Crs) -> Floats:
        """Geocentric positions; NaN for a place that is not on the Earth."""
        longitude, latitude = np.radians(self.transform(points, crs, wgs84())).T
        on_earth = (np.abs(latitude) <= np.pi / 2) & (np.abs(longitude) <= 2 * np.pi)
        return geocentric(
            np.where(on_earth, longitude, np.nan), np.where(on_earth, latitude, np.nan)
        )

    def from_ground(self, positions: Floats, crs: Crs) -> Floats:
        """In degrees, longitudes run on across the 180th meridian."""
        points = self.transform(np.degrees(np.column_stack(geographic(positions))), wgs84(), crs)
        if crs.isGeographic():
            middle = centre_of(positions)[0]
            unwrapped = middle + wrap_degrees(points[:, 0] - middle)
            if np.ptp(unwrapped) < np.ptp(points[:, 0]) - 1e-6:
                points[:, 0] = unwrapped
        return points

    def shows(self, points: Floats, crs: Crs) -> Mask:
        """Whether each point is on the projection's map of the world. Beyond its edge some
        projections repeat the other side."""
        if crs.isGeographic():
            return np.abs(points[:, 1]) <= 90
        back = self.transform(self.transform(points, crs, wgs84()), wgs84(), crs)
        return np.abs(back - points).max(axis=1) < 1e3

    def shows_all(self, bounds: Bounds, crs: Crs) -> bool:
        corners = np.array([(x, y) for x in bounds[::2] for y in bounds[1::2]])
        return bool(self.shows(corners, crs).all())

    def cells_on_ground(self, x: Floats, y: Floats, crs: Crs) -> Floats:
        """As `to_ground`, for cell centres that may lie beyond the edge of the world."""
        points = np.column_stack([x.ravel(), y.ravel()])
        if len(points) and not self.shows_all((x.min(), y.min(), x.max(), y.max()), crs):
            points[~self.shows(points, crs)] = np.nan
        return self.to_ground(points, crs)

    def scales(self, points: Floats, crs: Crs) -> Floats:
        """Ground metres per unit of x and of y, at each point."""
        step = 1e-4 if crs.isGeographic() else 10.0
        here = self.to_ground(points, crs)
        moved = (self.to_ground(points + shift, crs) for shift in np.eye(2) * step)
        return np.column_stack([np.linalg.norm(there - here, axis=1) / step for there in moved])

    def distortion(self, points: Floats, crs: Crs) -> float:
        """The largest share by which a projected CRS's lengths differ from the ground's."""
        errors = np.abs(self.scales(points, crs) / metres_per_unit(crs) - 1)
        return float(np.max(errors, initial=0, where=np.isfinite(errors)))

    def north_bearings(self, points: Floats, crs: Crs) -> Floats:
        """(n,) degrees clockwise from the map's y axis to true north, at (n, 2) map points."""
        nudged = self.transform(points, crs, wgs84()) + np.array([0, 1e-4])
        east, north = (self.transform(nudged, wgs84(), crs) - points).T
        return np.degrees(np.arctan2(east, north))

    def turns(self, positions: Floats, bearings: Floats, crs: Crs) -> Floats:
        """(n,) degrees to add to true bearings at (n, 3) positions, for those on the map."""
        ways = np.column_stack([np.sin(np.radians(bearings)), np.cos(np.radians(bearings))])
        ends = (self.from_ground(moved(positions, step * ways), crs) for step in (10, -10))
        return wrap_degrees(np.degrees(np.arctan2(*np.subtract(*ends).T)) - bearings)

    def north_up_crs(self, positions: Floats, own: Crs) -> Crs:
        """As `suitable_crs`, for a sheet: it must not lie upside down or mirrored."""
        return self.suitable_crs(positions, wgs84() if axes_of(own).turned else own)

    def suitable_crs(self, positions: Floats, own: Crs) -> Crs:
        """The data's own projection if it is true to scale; else UTM, or an equal-area one."""
        if not own.isGeographic() and self.distortion(self.from_ground(positions, own), own) < 0.05:
            return own
        longitude, latitude = centre_of(positions)
        centre = geocentric(np.radians(longitude), np.radians(latitude))
        radius = np.linalg.norm(positions - centre, axis=1).max()
        if radius > HEMISPHERE_RADIUS:
            return Crs("EPSG:8857")
        if radius < UTM_RADIUS and abs(latitude) < 75:
            zone = int((longitude + 180) // 6) % 60 + 1
            return Crs(f"EPSG:{(32600 if latitude >= 0 else 32700) + zone}")
        return _equal_area(round(longitude), round(latitude))


def centre_of(positions: Floats) -> tuple[float, float]:
    """The longitude and latitude, in degrees, of the middle of the positions' bounding box."""
    middle = (np.nanmin(positions, axis=0) + np.nanmax(positions, axis=0)) / 2
    longitude, latitude = np.degrees(geographic(middle))
    return float(longitude), float(latitude)


def _equal_area(longitude: int, latitude: int) -> Crs:
    centre = f"{abs(latitude)}{'NS'[latitude < 0]} {abs(longitude)}{'EW'[longitude < 0]}"
    return Crs.fromWkt(
        f'PROJCS["WGS 84 / Lambert azimuthal equal-area {centre}",'
        'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],'
        'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]],'
        f'PROJECTION["Lambert_Azimuthal_Equal_Area"],PARAMETER["latitude_of_center",{latitude}],'
        f'PARAMETER["longitude_of_center",{longitude}],PARAMETER["false_easting",0],'
        'PARAMETER["false_northing",0],UNIT["metre",1]]'
    )


def _transformed(points: Floats, transform: QgsCoordinateTransform) -> Floats:
    [line] = line_geometries(Lines(points, np.array([0, len(points)])))
    try:
        line.transform(transform)
    except CsException:  # one bad point spoils the call, so close in on it
        if len(points) == 1:
            return np.full((1, 2), np.nan)
        return np.concatenate([_transformed(half, transform) for half in np.array_split(points, 2)])
    return parts_of(line)[0][0][:, :2]
