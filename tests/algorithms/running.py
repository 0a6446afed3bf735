"""Making layers, running algorithms and reading what they write."""

import numpy as np
from osgeo import gdal, osr
from qgis.core import (
    NULL,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from geonet_plugin.core.geodesy import geographic
from geonet_plugin.core.movement.horizontal.sample import synthetic_vectors
from geonet_plugin.core.movement.sample import synthetic_stations
from geonet_plugin.core.network.units import DEGREES
from geonet_plugin.formats.network.rows import tables_of
from geonet_plugin.formats.velocities.horizontal import VECTOR

TEMPORARY = "TEMPORARY_OUTPUT"


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.notes, self.warnings = "", ""

    def pushInfo(self, text):
        self.notes += text + "\n"

    def pushWarning(self, text):
        self.warnings += text + "\n"


def run(algorithm, log=None, **parameters):
    import processing

    plain = {name: str(v) if hasattr(v, "with_suffix") else v for name, v in parameters.items()}
    return processing.run(f"geonet:{algorithm}", plain, feedback=log or Log())


def vector(geometry, shapes, crs="EPSG:4326", **columns):
    """A scratch layer from WKT texts, or None for no geometry."""
    texts = {name: any(isinstance(v, str) for v in values) for name, values in columns.items()}
    fields = "&".join(f"field={n}:{'string' if text else 'double'}" for n, text in texts.items())
    layer = QgsVectorLayer(f"{geometry}?{fields}", "sample", "memory")
    layer.setCrs(QgsCoordinateReferenceSystem(crs))
    for row, shape in enumerate(shapes):
        feature = QgsFeature(layer.fields())
        values = (column[row] for column in columns.values())
        feature.setAttributes([v.item() if isinstance(v, np.generic) else v for v in values])
        if shape:
            feature.setGeometry(QgsGeometry.fromWkt(shape))
        assert layer.dataProvider().addFeature(feature)
    return layer


def points(x, y, crs="EPSG:4326", **columns):
    shapes = [None if np.isnan(a) else f"POINT({float(a)!r} {float(b)!r})" for a, b in zip(x, y)]
    return vector("Point", shapes, crs, **columns)


def sample(count=60):
    """Arguments for `points`."""
    stations = synthetic_stations(count)
    x, y = np.degrees(geographic(stations.positions))
    columns = {"id": stations.ids, "vu": stations.values, "su": stations.sigmas}
    return {"x": x, "y": y, **{name: values.tolist() for name, values in columns.items()}}


def vector_sample(count=60, vectors=None):
    """As `sample`, with horizontal velocities."""
    vectors = synthetic_vectors(count) if vectors is None else vectors
    x, y = np.degrees(geographic(vectors.positions))
    numbers = [*vectors.velocities.T, *vectors.sigmas.T, vectors.correlations]
    return {"x": x, "y": y, "id": vectors.ids.tolist(), **dict(zip(VECTOR, numbers))}


def table(**columns):
    return vector("None", [None] * len(next(iter(columns.values()))), "", **columns)


def network_layers(network, crs="", unit=DEGREES):
    def cells(columns):
        return {
            k: [None if cell != cell else cell for cell in v.tolist()] for k, v in columns.items()
        }

    tables = tables_of(network, unit)
    return {
        "POINTS": points(tables.points["e"], tables.points["n"], crs, **cells(tables.points)),
        "OBSERVATIONS": table(**cells(tables.observations)),
        "COVARIANCES": table(**cells(tables.covariances)),
    }


def levelling_layers(sample, **columns):
    layers = network_layers(sample.network, "EPSG:32635")
    rows = {
        name: column(layers["OBSERVATIONS"], name)
        for name in ("station", "target", "value", "length")
    }
    return {
        "POINTS": layers["POINTS"],
        "OBSERVATIONS": table(**{**rows, "epoch": sample.epochs, **columns}),
    }


def opened(layer):
    return QgsVectorLayer(str(layer)) if not isinstance(layer, QgsVectorLayer) else layer


def column(layer, name):
    layer = opened(layer)
    return [None if f[name] == NULL else f[name] for f in layer.getFeatures()]


def shapes(layer):
    layer = opened(layer)
    return [feature.geometry() for feature in layer.getFeatures()]


def write_raster(path, values, transform, crs="EPSG:32633", kind=gdal.GDT_Float64, **band):
    """`band` holds setters, such as NoDataValue=-9999."""
    rows, columns = np.shape(values)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, kind)
    if transform:
        dataset.SetGeoTransform(transform)
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        dataset.SetProjection(reference.ExportToWkt())
    for name, value in band.items():
        getattr(dataset.GetRasterBand(1), f"Set{name}")(value)
    dataset.GetRasterBand(1).WriteArray(np.asarray(values))
    return str(path)


def read_raster(path):
    """Values, and the map coordinates of the pixel centres."""
    dataset = gdal.Open(str(path))
    east, a, b, north, c, d = dataset.GetGeoTransform()
    values = dataset.ReadAsArray().astype(float)
    row, col = np.indices(values.shape[-2:]) + 0.5
    return values, east + a * col + b * row, north + c * col + d * row
