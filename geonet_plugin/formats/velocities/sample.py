"""The synthetic stations, with all three components, as a file to import."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from geonet_plugin.core.arrays import Array
from geonet_plugin.core.geodesy import geographic
from geonet_plugin.core.movement.horizontal.sample import synthetic_vectors
from geonet_plugin.core.movement.sample import synthetic_stations


def sample_columns() -> dict[str, Array]:
    ups, vectors = synthetic_stations(), synthetic_vectors()
    lon, lat = np.degrees(geographic(ups.positions)).round(5)
    (ve, vn), (se, sn) = vectors.velocities.T, vectors.sigmas.T
    places = {"id": ups.ids, "lon": lon, "lat": lat, "vu": ups.values, "su": ups.sigmas}
    return {**places, "ve": ve, "vn": vn, "se": se, "sn": sn, "corr": vectors.correlations}


def write_sample(path: Path) -> Path:
    columns = sample_columns()
    rows = zip(*(column.tolist() for column in columns.values()))
    head = ["# Synthetic velocities in mm/yr, not measurements", ",".join(columns)]
    path.write_text("\n".join([*head, *(",".join(map(str, row)) for row in rows), ""]), "utf-8")
    return path
