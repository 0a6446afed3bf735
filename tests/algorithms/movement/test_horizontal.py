"""Poles, alignment, the field and profiles, through Processing."""

import warnings
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from geonet_plugin import api
from geonet_plugin.core.geodesy import geographic
from geonet_plugin.core.movement.horizontal.plates import PLATES
from geonet_plugin.core.movement.horizontal.poles import Rotation
from geonet_plugin.core.movement.horizontal.sample import EURASIA, synthetic_vectors
from geonet_plugin.formats.velocities.horizontal import STRAIN, VECTOR
from geonet_plugin.layers.crs import Crs, Projector
from tests.algorithms.running import (
    TEMPORARY,
    Log,
    column,
    points,
    read_raster,
    run,
    shapes,
    vector,
    vector_sample,
)
from tests.core.movement.horizontal.networks import around, scattered, vectors

EURA = 1 + PLATES.index(EURASIA)
SAMPLE = vector_sample(50)


def numbers(layer, *names):
    return np.array([column(layer, name) for name in names], float).T


def in_crs(given, crs):
    x, y = Projector().transform(np.c_[given["x"], given["y"]], Crs("EPSG:4326"), Crs(crs)).T
    return points(**{**given, "x": x, "y": y}, crs=crs)


def on_eurasia(extra=0.0, count=12):
    positions = around(15, 52, scattered(count, 600))
    return vectors(positions, EURASIA.rotation().velocities(positions) + extra)


@pytest.mark.parametrize(
    "way",
    [
        {"PLATE": EURA},
        dict(zip(("POLE_LAT", "POLE_LON", "RATE"), EURASIA.rotation().pole)),
        {"STABLE": "\"id\" NOT IN ('S0', 'S1') AND $y > 0"},
    ],
)
def test_each_way_of_giving_a_rotation_leaves_the_same(way):
    extra = np.pad([[3.0, 0], [0, -2]], ((0, 10), (0, 0)))
    given = vector_sample(vectors=on_eurasia(extra))
    given["x"][5] = np.nan
    made = run("eulerpole", INPUT=points(**given, vu=[1.5] * 12), OUTPUT=TEMPORARY, **way)
    extra[5] = np.nan
    assert numbers(made["OUTPUT"], "ve", "vn") == pytest.approx(extra, abs=1e-6, nan_ok=True)
    assert column(made["OUTPUT"], "ve_in") == pytest.approx(given["ve"])
    assert column(made["OUTPUT"], "vu") == [1.5] * 12 and all(column(made["OUTPUT"], "frame"))
    assert [made[name] for name in ("POLE_LAT", "POLE_LON", "RATE")] == pytest.approx(
        [55.070, -99.094, 0.26089], abs=1e-3
    )
    assert (made["CHI2"], made["DOF"]) == (
        (pytest.approx(0, abs=1e-6), 15) if "STABLE" in way else (pytest.approx(1300), 22)
    )


def test_a_plate_taken_off_twice_is_noticed():
    once = run("eulerpole", INPUT=points(**SAMPLE), PLATE=EURA, OUTPUT=TEMPORARY)["OUTPUT"]
    run("eulerpole", log := Log(), INPUT=once, PLATE=EURA, OUTPUT=TEMPORARY)
    assert "removed from them already" in log.warnings and "are in 'Eurasia fixed" in log.warnings


@pytest.mark.parametrize(("reach", "warned"), [(5, True), (200, False)])
def test_a_rotation_from_one_corner_is_said_to_be_uncertain(reach, warned):
    offsets = np.r_[scattered(5, reach), scattered(20, seed=1)]
    own, other = (vectors(around(10, 45, offsets), 0 * offsets, 0.2, seed) for seed in (1, 2))
    layer, few = (
        points(**vector_sample(vectors=own)),
        points(**vector_sample(vectors=other.take(np.s_[:5]))),
    )
    for name, how in (
        ("eulerpole", {"STABLE": "$id <= 5"}),
        ("alignvelocities", {"REFERENCE": few}),
    ):
        run(name, log := Log(), INPUT=layer, **how, OUTPUT=TEMPORARY)
        assert ("rotation is uncertain" in log.warnings) == warned


def test_a_profile_crosses_180_degrees_and_notices_a_raster_of_another_frame():
    offsets = scattered(30)
    own = vectors(around(180, -17, offsets), offsets / 99, seed=1)
    layer, line = (
        points(**vector_sample(vectors=own)),
        vector("LineString", ["LINESTRING(179 -17, -179 -17)"]),
    )
    raster = run("horizontalfield", INPUT=layer, CELL_SIZE=2e4, OUTPUT=TEMPORARY)["OUTPUT"]
    shifted = points(**vector_sample(vectors=replace(own, velocities=own.velocities + 2)))
    for stations, warned in ((layer, False), (shifted, True)):
        made = run(
            "velocityprofile",
            log := Log(),
            INPUT=stations,
            LINE=line,
            WIDTH=2e5,
            VELOCITY=raster,
            OUTPUT=TEMPORARY,
        )
        assert 0 < max(column(made["OUTPUT"], "dist")) < 213e3
        assert ("one frame" in log.warnings) == warned


@pytest.mark.parametrize(
    ("changes", "parameters", "said"),
    [
        ({}, {"PLATE": 1, "RATE": 1}, "either a plate"),
        ({}, {"POLE_LAT": 0, "POLE_LON": 0}, "all of POLE_LAT"),
        ({}, {"STABLE": "id IN ("}, "STABLE is no condition"),
        ({}, {"STABLE": "nothing > 1"}, "nothing"),
        ({}, {"STABLE": "'SYN001'"}, "gives a text"),
        ({}, {"STABLE": "ve > 999"}, "holds for no station"),
        ({}, {"STABLE": "id = 'SYN001'"}, "at least two"),
        ({}, {"SE": "east"}, "no field 'east'"),
        ({"corr": np.full(50, 1.2)}, {}, "correlation of SYN001"),
        ({"sn": np.full(50, -1.0)}, {}, "negative"),
        ({"sn": [None] * 50}, {}, "Only one of east and north"),
        ({"vn": [None] * 50}, {}, "no station with both 've' and 'vn'"),
    ],
)
def test_what_cannot_give_a_rotation_is_refused(changes, parameters, said):
    with pytest.raises(QgsProcessingException, match=said):
        run("eulerpole", INPUT=points(**{**SAMPLE, **changes}), OUTPUT=TEMPORARY, **parameters)


def test_alignment_pairs_by_place_and_keeps_every_row_and_field(tmp_path):
    whole = synthetic_vectors(30)
    turned = whole.velocities + Rotation.about(10, 20, 0.4).velocities(whole.positions)
    own = vector_sample(vectors=replace(whole, velocities=turned).take(np.s_[:20]))
    own |= {"id": [f"A{at}" for at in range(20)], "note": ["x"] * 20, "vu": [1.0] * 20}
    other = vector_sample(vectors=whole.take(np.s_[12:]))
    other |= {"note": [7.0] * 18, "vu": [0.25] * 18, "frame": ["ETRF2000"] * 18}
    log, layers = Log(), {"INPUT": in_crs(own, "EPSG:32634"), "REFERENCE": points(**other)}
    made = run("alignvelocities", log, **layers, OUTPUT=tmp_path / "both.gpkg")
    both = made["OUTPUT"]
    assert numbers(both, "ve", "vn") == pytest.approx(
        np.r_[whole.velocities[:20], whole.velocities[12:]], abs=1e-6
    )
    assert (made["PAIRS"], made["RATE"]) == (8, pytest.approx(0.4))
    assert column(both, "partner")[12] == "SYN013" and column(both, "partner")[20] == "A12"
    assert shapes(both)[12].distance(shapes(both)[20]) < 1e-3
    assert (column(both, "note")[0], column(both, "note_1")[-1]) == ("x", 7)
    assert set(column(both, "frame")) == {"ETRF2000"} and "+0.75" in log.warnings
    with pytest.raises(QgsProcessingException, match="too few sites"):
        run(
            "alignvelocities",
            INPUT=both,
            REFERENCE=points(**vector_sample(vectors=on_eurasia())),
            OUTPUT=TEMPORARY,
        )


def bands_of(path):
    dataset = gdal.Open(str(path))
    return {
        dataset.GetRasterBand(at + 1).GetDescription(): band
        for at, band in enumerate(dataset.ReadAsArray())
    }


@pytest.mark.parametrize(
    ("crs", "cell", "suffix"),
    [("EPSG:3413", 4e4, "tif"), ("EPSG:4326", 0.3, "img"), ("EPSG:2263", 2e5, "bil")],
)
def test_rasters_predictions_and_scripts_agree_in_any_crs(crs, cell, suffix, tmp_path):
    offsets, files = (
        scattered(40),
        {name: tmp_path / f"{name}.{suffix}" for name in ("OUTPUT", "ERROR", "STRAIN")},
    )
    given = vector_sample(
        vectors=vectors(around(-73, 45, offsets), np.sin(offsets[:, ::-1] / 90), seed=1)
    )
    run("horizontalfield", INPUT=in_crs(given, "EPSG:3857"), CRS=crs, CELL_SIZE=cell, **files)
    bands = {name: band for path in files.values() for name, band in bands_of(path).items()}
    assert list(bands) == [*VECTOR, *STRAIN]
    x, y = (axis.ravel() for axis in read_raster(files["OUTPUT"])[1:])
    made = run(
        "horizontalfield",
        INPUT=points(**given),
        TARGETS=points(x, y, crs),
        CELL_SIZE=2e5,
        OUTPUT=TEMPORARY,
        PREDICTIONS=TEMPORARY,
    )
    lon, lat = np.degrees(geographic(Projector().to_ground(np.c_[x, y], Crs(crs))))
    scripted = api.collocate_vectors(*(given[name] for name in ("x", "y", *VECTOR))).at(lon, lat)
    for name in bands:
        assert column(made["PREDICTIONS"], name) == pytest.approx(
            scripted[name], rel=1e-4, abs=1e-4
        )
    for name, error in (
        ("ve", "se"),
        ("vn", "sn"),
        ("e_en", "sd_en"),
        ("rotation", "sd_rot"),
        ("se", "se"),
    ):
        assert np.abs((bands[name].ravel() - scripted[name]) / scripted[error]).max() < 0.3


def test_every_row_says_what_became_of_it_and_targets_get_their_noise():
    given = {name: np.array(own) for name, own in SAMPLE.items()}
    given["x"][0], given["vn"][1], given["id"] = np.nan, np.nan, SAMPLE["id"]
    targets = points(
        [23, 23, np.nan], [47] * 3, se=[5, None, 1], sn=[5, None, 1], corr=[0.9, None, 0]
    )
    outputs = dict.fromkeys(("OUTPUT", "STATIONS", "PREDICTIONS"), TEMPORARY)
    made = run(
        "horizontalfield",
        log := Log(),
        INPUT=points(**given),
        TARGETS=targets,
        CELL_SIZE=2e5,
        **outputs,
    )
    status = column(made["STATIONS"], "fit_status")
    assert status[:3] + status[6:7] == ["no position", "no value", "used", "gross outlier"]
    assert "SYN007" in log.warnings and made["DROPPED"] == 1
    vague, usual, nowhere = numbers(made["PREDICTIONS"], "se_noise", "corr_noise", "ve")
    assert vague[0] > usual[0] and vague[1] > usual[1] == 0 and np.isnan(nowhere).all()


def test_a_format_of_one_band_is_refused_before_the_work(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"\.tif, \.tiff, \.bil, \.img"):
        run("horizontalfield", INPUT=points(**SAMPLE), OUTPUT=TEMPORARY, STRAIN=tmp_path / "s.asc")


@pytest.mark.parametrize(
    ("other", "said"), [("vn", "Horizontal movement map"), ("v_los", "line of sight")]
)
def test_the_vertical_map_says_what_a_file_without_a_vertical_has(other, said):
    layer = points(SAMPLE["x"], SAMPLE["y"], vu=[None] * 50, **{other: SAMPLE["vn"]})
    with pytest.raises(QgsProcessingException, match=said):
        run("collocation", INPUT=layer, OUTPUT=TEMPORARY)


def test_the_script_has_the_tools_pole():
    made = run(
        "eulerpole",
        INPUT=points(**SAMPLE),
        STABLE="$y < 46.5",
        DROP_OUTLIERS=True,
        OUTPUT=TEMPORARY,
    )
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", api.InputWarning)
        found = api.euler_pole(
            *(SAMPLE[name] for name in ("x", "y", *VECTOR)),
            stable=SAMPLE["y"] < 46.5,
            drop_outliers=True,
        )
    assert (found.rate, found.chi2, found.dof) == pytest.approx(
        (made["RATE"], made["CHI2"], made["DOF"])
    )
    assert SAMPLE["vn"] - found.at(SAMPLE["x"], SAMPLE["y"])["vn"] == pytest.approx(
        column(made["OUTPUT"], "vn")
    )


@pytest.mark.parametrize("from_rasters", [False, True])
def test_a_profile_shows_a_right_lateral_fault_that_opens(from_rasters, tmp_path):
    offsets = scattered(80, 100)
    east = offsets[:, 0]
    own = vectors(around(0, 0, offsets), np.c_[east / 100, -3 * np.tanh(east / 40)], 0.05)
    layer = points(**vector_sample(vectors=own), vu=np.cos(east / 60), su=[0.05] * 80)
    rasters = {}
    if from_rasters:
        grid = {"INPUT": layer, "CELL_SIZE": 4e3, "OUTPUT": TEMPORARY, "ERROR": TEMPORARY}
        level, up = run("horizontalfield", **grid), run("collocation", **grid)
        rasters = {
            "VELOCITY": level["OUTPUT"],
            "ERROR": level["ERROR"],
            "VERTICAL": up["OUTPUT"],
            "VERTICAL_ERROR": up["ERROR"],
        }
    line = vector("LineString", ["LINESTRING(-80000 0, 80000 0)"], "EPSG:3857", name=["<A>"])
    made = run(
        "velocityprofile",
        INPUT=layer,
        LINE=line,
        WIDTH=6e4,
        **rasters,
        OUTPUT=TEMPORARY,
        FIELD=TEMPORARY,
        REPORT=tmp_path / "p.html",
    )
    assert made["COUNT"] == (np.abs(offsets) < [80, 30]).all(axis=1).sum()
    for name, tolerance in (("OUTPUT", 0.02), ("FIELD", 0.12)):
        distance, *found = numbers(
            made[name], "dist", "v_par", "v_across", "vu", "s_across", "su"
        ).T
        x = distance / 1e3 - 80
        assert np.array(found[:3]) == pytest.approx(
            np.array([x / 100, -3 * np.tanh(x / 40), np.cos(x / 60)]), abs=tolerance
        )
        assert (np.array(found[3:]) > 0).all() and (np.diff(distance) >= 0).all()
    page = Path(made["REPORT"]).read_text("utf-8")
    assert page.count("<img") == 3 and "&lt;A&gt;" in page


def test_a_profile_of_stations_in_one_line_has_no_field_and_a_width_in_km_is_caught():
    offsets = scattered(12) * [1, 0]
    given = {
        "INPUT": points(**vector_sample(vectors=vectors(around(0, 0, offsets), offsets / 99))),
        "OUTPUT": TEMPORARY,
    }
    line = vector("LineString", ["LINESTRING(-2 0.01, 2 0.01)"])
    assert run("velocityprofile", log := Log(), **given, LINE=line, REPORT=TEMPORARY)["COUNT"] == 12
    assert "without a field" in log.warnings
    with pytest.raises(QgsProcessingException, match="in metres"):
        run("velocityprofile", **given, LINE=line, WIDTH=50)
