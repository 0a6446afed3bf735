"""Inputs and outputs for every algorithm, so that a test of one habit covers them all."""

from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsApplication,
)

from benchmarks.network import jittered_grid
from geonet_plugin.core.samples import field_survey, repeated_levelling
from geonet_plugin.formats.network.gama.writing import write_gama
from geonet_plugin.formats.network.instruments.gsi_writing import write_gsi
from geonet_plugin.formats.velocities.sample import write_sample
from geonet_plugin.provider import ALGORITHMS
from tests.algorithms.running import (
    levelling_layers,
    network_layers,
    points,
    sample,
    table,
    vector,
    vector_sample,
    write_raster,
)

NAMES = [entry.split(".")[1].lower() for entry in ALGORITHMS]
CHAINS = [
    "levellingtomap",
    "heightstocontours",
    "checkandadjust",
    "fieldtocoordinates",
    "surveytoplan",
    "velocitiestostrain",
]
ON_A_DEM = (
    "resampledem",
    "slopeaspect",
    "contours",
    "characteristiclines",
    "volumes",
    "modelaccuracy",
    "fillvoids",
)
SUFFIXES = {"sink": "gpkg", "rasterDestination": "tif"}


def algorithm_of(name):
    return QgsApplication.processingRegistry().algorithmById(f"geonet:{name}")


def inputs_in(tmp_path):
    """The least that each algorithm needs to make all its outputs."""
    y, x = np.mgrid[:30, :40]
    dem = write_raster(
        tmp_path / "dem.tif", 9 * np.sin(x / 4) * np.cos(y / 5), (5e5, 10, 0, 52e5, 0, -10)
    )
    stations = points(**sample(30))
    arrows = points(**vector_sample(30))
    track = vector("LineString", ["LINESTRING(500020 5199900, 500300 5199800)"], "EPSG:32633")
    network, gama = jittered_grid(4), tmp_path / "network.gkf"
    network = replace(network, pairs=np.array([[0], [1]]), correlations=np.array([0.3]))
    write_gama(gama, network)
    tables = network_layers(network)
    east, north = np.indices((7, 7)).reshape(2, -1) * 10.0
    spots = points(east, north, "EPSG:32633", z=np.hypot(east - 30, north - 30))
    radar = {
        name: points(
            5e5 + 9 * east,
            52e5 + 9 * north,
            "EPSG:32633",
            v_los=north / 10,
            s_los=[0.2] * 49,
            los_e=[lean] * 49,
            los_n=[0] * 49,
            los_u=[0.8] * 49,
        )
        for name, lean in (("ASCENDING", -0.6), ("DESCENDING", 0.6))
    }
    write_gsi(field := tmp_path / "field.gsi", field_survey(4, 3))
    return {
        **{name: {"INPUT": str(field)} for name in ("importsurvey", "fieldtocoordinates")},
        **{name: {"INPUT": str(gama)} for name in ("adjustfile", "importnetwork")},
        **dict.fromkeys(
            ("adjust", "exportnetwork", "misclosures", "preanalysis", "conditioning"), tables
        ),
        "designnetwork": {},
        "loadsample": {},
        "levellingvelocities": levelling_layers(repeated_levelling(3, 3)),
        "chooseinstrument": {**tables, "SIDE_ERROR": 2, "INSTRUMENTS": table(a=[1], b=[1])},
        "errorfigures": {"INPUT": points([0], [0], "", a=[5], b=[3], az_a=[40])},
        "importvelocities": {"INPUT": str(write_sample(tmp_path / "rates.csv"))},
        "decomposelos": radar,
        "covariance": {"INPUT": stations},
        "collocation": {
            "INPUT": stations,
            "TARGETS": stations,
            "SECOND": points(**sample(9)),
            "CELL_SIZE": 2e4,
        },
        "eulerpole": {"INPUT": arrows},
        "alignvelocities": {
            "INPUT": arrows,
            "REFERENCE": points(**{**vector_sample(30), "vn": np.arange(30.0)}),
        },
        "horizontalfield": {"INPUT": arrows, "TARGETS": stations, "CELL_SIZE": 1e5},
        "horizontalmap": {"INPUT": arrows, "SHOW_COASTS": False, "DPI": 50},
        "velocityprofile": {
            "INPUT": arrows,
            "LINE": vector("LineString", ["LINESTRING(22 44, 23 50)"]),
        },
        "velocitiestostrain": {"INPUT": str(tmp_path / "rates.csv")},
        "maplayout": {"VELOCITY": dem},
        "movementmap": {"INPUT": stations, "COVARIANCE": 2, "SHOW_COASTS": False},
        "demfrompoints": {"INPUT": stations, "VALUE": "vu"},
        **{
            name: {"POINTS": spots, "VALUE": "z", "CELL_SIZE": 5}
            for name in ("demfromsurvey", "surveytoplan")
        },
        "sampleheights": {"INPUT": dem, "FEATURES": track},
        **{name: {"INPUT": dem} for name in ON_A_DEM},
        "levellingtomap": levelling_layers(repeated_levelling(3, 3)),
        "heightstocontours": {"INPUT": spots, "VALUE": "z"},
        "checkandadjust": {name: tables[name] for name in ("POINTS", "OBSERVATIONS")},
    }


def files_for(name, folder):
    def file_for(output):
        suffix = SUFFIXES.get(output.type()) or output.defaultFileExtension()
        return str(folder / f"{output.name().rpartition(':')[2]} é.{suffix}")

    return {
        output.name(): file_for(output)
        for output in algorithm_of(name).destinationParameterDefinitions()
    }
