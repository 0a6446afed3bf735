"""Radar rates, from their files to a map."""

import zipfile

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from tests.algorithms.running import TEMPORARY, Log, column, points, run, sample, shapes

ASCENDING, DESCENDING = (-0.6, -0.1, 0.7937), (0.5, -0.12, 0.8577)
SIGHT = ("los_e", "los_n", "los_u")
L3 = (
    "pid,easting,northing,height,rmse,mean_velocity,mean_velocity_std,gnss_velocity_u,20200103\n"
    "1aB,4500050,2500050,12.5,2.5,-4.5,0.2,9.5,0.5\n1Ab,4500150,2500050,12.5,2.5,1.5,0.0,9.5,0.5\n"
)
L2 = (
    "pid,mp_type,latitude,longitude,easting,northing,rmse,incidence_angle,track_angle,los_east,"
    "los_north,los_up,mean_velocity,mean_velocity_std,20200103,20200109\n"
    "1aB,0,45.5,12.25,4500050,2500050,2.5,36.9,180,0.6,0,0.8,-4.5,0.2,0.5,0.6\n"
)
UP, EAST = (f"EGMS_L3_E45N25_100km_{axis}_2018_2022_1.csv" for axis in "UE")


def imported(folder, text, name="p.csv", log=None, **more):
    (folder / name).write_text(text)
    return run("importvelocities", log, INPUT=folder / name, OUTPUT=TEMPORARY, **more)["OUTPUT"]


def first(layer, *names):
    return [column(layer, name)[0] for name in names]


def track(sight, crs="EPSG:32633", **changes):
    """Of ground that moves 2 east, 5 north and 7 down: two points in each of 36 cells."""
    x, y = np.indices((12, 6)).reshape(2, -1) * [[50], [100]] + [[500_020], [5_200_050]]
    fields = {"v_los": np.dot(sight, [2, 5, -7]), "s_los": 0.5, **dict(zip(SIGHT, sight))} | changes
    columns = {name: np.broadcast_to(v, 72).tolist() for name, v in fields.items() if v is not None}
    return points(x, y, crs, **columns)


def reprojected(layer, crs):
    import processing

    given = {"INPUT": layer, "TARGET_CRS": crs, "OUTPUT": TEMPORARY}
    return processing.run("native:reprojectlayer", given)["OUTPUT"]


def decomposed(log=None, **more):
    given = {"ASCENDING": track(ASCENDING), "DESCENDING": track(DESCENDING), **more}
    return run("decomposelos", log, **given, OUTPUT=TEMPORARY)["OUTPUT"]


@pytest.mark.parametrize("delimiter", ",;")
@pytest.mark.parametrize(
    ("name", "more", "rate", "sigma"),
    [
        (UP, {}, "vu", "su"),
        (EAST, {}, "ve", "se"),
        ("p.csv", {"VU_COLUMN": "6"}, "vu", "su"),
        ("p.csv", {"VE_COLUMN": "mean_velocity"}, "ve", "se"),
    ],
)
def test_egms_level_3(tmp_path, name, more, rate, sigma, delimiter):
    layer = imported(tmp_path, L3.replace(",", delimiter), name, log := Log(), **more)
    assert (column(layer, rate), column(layer, sigma)) == ([-4.5, 1.5], [0.2, 0.05])
    assert first(layer, "ve" if rate == "vu" else "vu", "corr") == [None, None]
    assert (layer.crs().authid(), log.warnings) == ("EPSG:3035", "")
    assert f'"{rate}"' in layer.renderer().rootRule().children()[0].filterExpression()


def test_egms_level_2_as_it_is_downloaded(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("burst.xml", "<BURST/>")
        archive.writestr("burst.csv", L2)
    written = run("importvelocities", INPUT=tmp_path / "a.zip", OUTPUT=tmp_path / "a.gpkg")
    again = run("importvelocities", INPUT=written["OUTPUT"], OUTPUT=TEMPORARY)
    for layer in (written["OUTPUT"], again["OUTPUT"]):
        assert first(layer, "vu", "v_los", "s_los", *SIGHT) == [None, -4.5, 0.2, 0.6, 0, 0.8]
        assert shapes(layer)[0].asPoint().x() == 12.25


@pytest.mark.parametrize(
    ("headers", "sight"),
    [
        ("velocity,sigma,incidence,heading", [0.5, 0, 0.75**0.5]),
        ("LOS rate (mm/yr),los_sd,inc_angle,track_angle", [0.5, 0, 0.75**0.5]),
        ("los,std,incidence,azimuth", [None] * 3),
        ("v_los,s_los,a,b", [None] * 3),
    ],
)
def test_any_radar_table(tmp_path, headers, sight):
    layer = imported(tmp_path, f"id,lon,lat,{headers}\nA,12,45,-4.5,0.2,30,180\n")
    assert first(layer, "vu", "su", "v_los", "s_los") == [None, None, -4.5, 0.2]
    assert first(layer, *SIGHT) == pytest.approx(sight)


@pytest.mark.parametrize(
    ("text", "name", "more", "message"),
    [
        (L3, "p.csv", {}, "only the name"),
        (L3, EAST, {"VU_COLUMN": "mean_velocity"}, "is ve, not vu"),
        (L2, UP, {"VU_COLUMN": "mean_velocity"}, "line of sight, not vu"),
        (L2 + L2.splitlines()[1][:-9], "p.csv", {}, "line 3 has 14 columns where 16"),
        ("id,lon,lat,vel,incidence\nA,1,2,3,35\n", "p.csv", {"VU_COLUMN": "vel"}, "not vu"),
        ("id,lon,lat,rate (LOS)\nA,1,2,3\n", "p.csv", {"VU_COLUMN": "4"}, "not vu"),
        ("id,lon,lat,vu,incidence\nA,1,2,3,35\n", "p.csv", {}, "V_LOS_COLUMN"),
    ],
    ids=range(7),
)
def test_a_rate_is_never_taken_for_another(tmp_path, text, name, more, message):
    with pytest.raises(QgsProcessingException, match=message):
        imported(tmp_path, text, name, **more)


def test_a_frame_is_a_field_only_where_the_file_names_it(shared):
    for name, frames in (("epn.ssc", ["IGb14"] * 3), ("itrf2014.snx", None)):
        path = shared / "velocity-files" / name
        layer = run("importvelocities", INPUT=path, OUTPUT=TEMPORARY)["OUTPUT"]
        assert (column(layer, "frame") if "frame" in layer.fields().names() else None) == frames


@pytest.mark.parametrize(
    ("pattern", "expected"),
    [
        ("*_U_*", {"vu": -1.7, "su": 0.1, "ve": None}),
        ("*_E_*", {"ve": -1.5, "se": 0.1, "vu": None}),
        ("*L2b*", {"v_los": -2.1, "s_los": 0.1, "los_e": 0.594, "los_u": 0.795, "vu": None}),
    ],
)
def test_real_egms_files(shared, pattern, expected):
    [path] = (shared / "velocity-files").glob(pattern)
    layer = run("importvelocities", INPUT=path, OUTPUT=TEMPORARY)["OUTPUT"]
    assert first(layer, *expected) == list(expected.values())


@pytest.mark.parametrize("crs", ["EPSG:32633", "EPSG:4326", "EPSG:3857"])
def test_tracks_in_any_crs_give_up_and_east(crs):
    layers = {
        "ASCENDING": reprojected(track(ASCENDING), crs),
        "DESCENDING": reprojected(track(DESCENDING), "EPSG:3035"),
    }
    layer = decomposed(log := Log(), NORTH_VELOCITY=5, **layers)
    assert (layer.crs().authid(), log.warnings) == ("EPSG:32633", "")
    assert column(layer, "vu") + column(layer, "ve") == pytest.approx([-7] * 36 + [2] * 36)
    assert first(layer, "id", "n_asc", "n_desc") == ["5000_52000", 2, 2]
    assert shapes(layer)[0].asPoint().x() == pytest.approx(500_045, abs=0.01)


def test_the_log_says_what_north_is_worth_and_what_is_left_out():
    rates = [np.nan] * 2 + [np.dot(ASCENDING, [2, 5, -7])] * 70
    rates[6] = np.nan
    layer = decomposed(log := Log(), ASCENDING=track(ASCENDING, v_los=rates))
    up, east = (np.array([-7, 2]) - first(layer, "vu", "ve")) / 5
    assert "assumed to be 0 mm/yr" in log.notes
    assert f"up by {up:+.3f} and east by {east:+.3f}" in log.notes
    assert "1 cells, with 0 ascending and 2 descending" in log.notes
    assert "left out (3)" in log.warnings


def test_swapped_tracks_and_missing_sigmas_are_warned_of():
    given = {"ASCENDING": track(DESCENDING, s_los=None), "DESCENDING": track(ASCENDING)}
    layer = decomposed(log := Log(), NORTH_VELOCITY=5, **given)
    assert first(layer, "vu", "ve") == pytest.approx([-7, 2], abs=1e-3)
    assert "seen from the east" in log.warnings
    assert "has no s_los" in log.warnings


@pytest.mark.parametrize(
    ("other", "message"),
    [
        (lambda: track((-0.7, -0.1, 0.707)), "same geometry"),
        (lambda: points(**sample(5)), "lacks the line-of-sight fields"),
        (lambda: track(DESCENDING, "EPSG:32634"), "No cell of 200 m"),
        (lambda: track(DESCENDING, ""), "has no CRS"),
        (lambda: track(-np.array(DESCENDING)), "points down"),
        (lambda: track((0.5, 0, 35)), "not a unit vector"),
        (lambda: track(DESCENDING, s_los=-1), "negative"),
        (lambda: track(DESCENDING, los_e=np.nan), "No point of"),
    ],
)
def test_refuses_what_cannot_be_decomposed(other, message):
    with pytest.raises(QgsProcessingException, match=message):
        decomposed(DESCENDING=other())


def test_the_stations_feed_a_collocation():
    rates = np.sin(np.arange(72) / 9)
    layer = decomposed(DESCENDING=track(DESCENDING, v_los=rates))
    assert run("covariance", INPUT=layer, OUTPUT=TEMPORARY)["VARIANCE"] > 0
