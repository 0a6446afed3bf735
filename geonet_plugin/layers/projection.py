"""What a network needs of its CRS: a plane grid, and where that lies on the ellipsoid."""

from __future__ import annotations

import numpy as np
from osgeo import osr

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.geodesy import geocentric
from geonet_plugin.core.network.reduction import Reduction
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import FULL_WKT
from geonet_plugin.layers.crs import Crs, axes_of, describe

MOST_DISTORTION = 0.02


def require_plane(crs: Crs, source: str) -> None:
    if crs.isGeographic():
        message = tr(
            "{source} is in the geographic CRS {crs}, and a network is computed in a plane. "
            "Reproject the points to a local grid, such as their UTM zone, with 'Reproject layer'."
        )
        raise InputError(message.format(source=source, crs=describe(crs)))


def reduction_for(crs: Crs, coordinates: Floats, **settings: float) -> Reduction:
    """On the CRS's own ellipsoid, so that no datum shift comes in."""
    grid = osr.SpatialReference(crs.toWkt(FULL_WKT)) if crs.isValid() else None
    known = coordinates[~np.isnan(coordinates[:, 0]), :2]
    if grid is None or not grid.IsProjected() or not len(known):
        message = tr(
            "Reducing to the grid needs points with positions in a projected CRS. Set their CRS; "
            "or for a local grid switch the reduction off, and allow for curvature instead."
        )
        raise InputError(message)
    globe, axes = grid.CloneGeogCS(), axes_of(crs)
    for reference in (grid, globe):
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transform = osr.CoordinateTransformation(grid, globe)

    def geographic(places: Floats) -> tuple[Floats, Floats]:
        angles, placed = np.full((len(places), 2), np.nan), ~np.isnan(places[:, 0])
        try:
            angles[placed] = np.array(transform.TransformPoints(axes.to_map(places[placed])))[:, :2]
        except RuntimeError:  # GDAL raises or gives infinities, as its user has set it
            angles[:] = np.inf
        return tuple(np.where(np.isinf(angles), np.nan, angles).T * globe.GetAngularUnits())

    ellipsoid = grid.GetSemiMajor(), 1 - (grid.GetSemiMinor() / grid.GetSemiMajor()) ** 2
    here, east, north = geocentric(
        *geographic(np.median(known, axis=0) + np.eye(3, 2, -1)), ellipsoid
    )
    scales = np.linalg.norm([east - here, north - here], axis=1)
    if not (
        np.abs(scales - 1).max() < MOST_DISTORTION
        and np.cross(east - here, north - here) @ here > 0
    ):
        message = tr(
            "At these points {crs} is mirrored, undefined or far from true scale. Check the CRS, "
            "or reproject the points to a local grid with axes east and north."
        )
        raise InputError(message.format(crs=describe(crs)))
    return Reduction(geographic, ellipsoid, **settings)
