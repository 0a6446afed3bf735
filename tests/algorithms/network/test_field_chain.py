"""From a generated instrument file to coordinates, a DEM and velocities."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from geonet_plugin.core.samples import field_survey
from tests.algorithms.network.field import US_FOOT, adjusted, as_table, fixed, imported, records
from tests.algorithms.running import TEMPORARY, Log, points, read_raster, run, table
from tests.formats.network import instruments as files


def saved(folder, text, name="job.txt"):
    (folder / name).write_text(text, "utf-8")
    return folder / name


def test_the_sample_file_becomes_coordinates_and_a_dem(tmp_path):
    sample = run("loadsample", SAMPLE=3, POINTS=TEMPORARY, FIELD_FILE=tmp_path / "site.gsi")
    log, outputs = (
        Log(),
        {"adjust:points": tmp_path / "points.gpkg", "misclosures:misclosures": TEMPORARY},
    )
    outputs |= {"adjust:report": tmp_path / "report.html"}
    run("fieldtocoordinates", log, INPUT=sample["FIELD_FILE"], CONTROL=sample["POINTS"], **outputs)
    assert "passes the global test" in (tmp_path / "report.html").read_text("utf-8")
    assert not log.warnings

    truth = field_survey().points
    found = {row["id"]: row for row in records(tmp_path / "points.gpkg")}
    assert [found[name]["code"] for name in truth.ids] == truth.codes.tolist()
    places, sds = (
        np.array([[found[name][f"{sd}{a}"] for a in "enh"] for name in truth.ids[2:]])
        for sd in ("", "sd_")
    )
    shares = 1e3 * (places - truth.coordinates[2:]) / sds
    assert 0.7 < shares.std() < 1.3 and np.abs(shares).max() < 4

    dem = run(
        "demfrompoints", INPUT=tmp_path / "points.gpkg", VALUE="h", OUTPUT=tmp_path / "dem.tif"
    )
    assert np.nanmax(read_raster(dem["OUTPUT"])[0]) == approx(truth.coordinates[:, 2].max(), abs=1)


def test_control_in_another_grid_replaces_every_stored_position(tmp_path):
    control = points([7e5, 7e5 + 100], [55e5] * 2, "EPSG:32633", id=["S", "R"], h=[350, 350])
    found = imported(saved(tmp_path, files.RW5 + "SP,PNT,N 2000,E 1080,EL109.5\n"), CONTROL=control)
    assert found.layers["POINTS"].crs().authid() == "EPSG:32633"
    assert found.place("T") == [None] * 3 and not found.of_kind("grid_azimuth")
    assert adjusted(**found.layers)[1]["T"] == approx([7e5, 55e5 - 80, 409.5], abs=1e-4)


def test_a_crs_in_feet_and_one_that_points_south(tmp_path):
    path = saved(tmp_path, files.RW5.replace("UN1", "UN2"))
    found = imported(path, CRS="EPSG:2263")
    assert found.place("S") == approx([1000, 2000, 50 * US_FOOT])
    assert adjusted(**found.layers)[1]["T"][:2] == approx([1080, 2000], abs=1e-3)
    assert "outside the area" in found.log.warnings
    found = imported(saved(tmp_path, files.RW5), CRS="EPSG:2048")
    assert adjusted(**found.layers)[1]["T"] == approx(files.TARGET, abs=1e-4)


def test_set_ups_that_nothing_joins_stay_on_their_stored_stations(tmp_path):
    other = files.RW5.replace("E 1000", "E 5000")
    for name in "SRT":
        other = other.replace(f"P{name},", f"P{name}2,").replace(f"PN{name},", f"PN{name}2,")
    found = imported(saved(tmp_path, files.RW5 + other))
    log = Log()
    places = adjusted(log, **found.layers)[1]
    assert places["T"] + places["T2"] == approx([*files.TARGET, 5080, *files.TARGET[1:]], abs=1e-4)
    assert "2 parts" in found.log.warnings and "each on its own datum: S, S2" in log.warnings


def test_two_campaigns_of_levelling_give_velocities(tmp_path):
    later = ("A", 1.5, 0.5, "1", 1.2, -0.82, "B")
    first = saved(tmp_path, files.gsi_level(files.THERE, files.THERE), "line_2014-06-01.gsi")
    second = saved(tmp_path, files.dini(later, later), "20240601.dat")
    found = imported(first, MORE_FILES=[str(second)])
    results = run("levellingvelocities", **found.layers, OUTPUT=TEMPORARY)
    assert [row["vu"] for row in records(results["OUTPUT"])] == approx([-1, 1], abs=1e-3)
    assert imported(first, DATE="2001-02-03").rows[0]["epoch"] == "2001-02-03"


def test_files_that_were_imported_apart_keep_their_sets_apart(tmp_path):
    turned = files.RW5.replace("AR0.0", "AR0.01").replace("AR90.0", "AR90.01")
    days = [
        imported(saved(tmp_path, text, f"{at}.rw5")) for at, text in enumerate((files.RW5, turned))
    ]
    control = [fixed("S", *files.STATION), fixed("R", 1000, 2100, 50)]
    rows = [row for day in days for row in day.rows if row["kind"] != "grid_azimuth"]
    assert adjusted(POINTS=control, OBSERVATIONS=rows)[0]["CHI2"] < 1e-6


def test_the_empty_correlations_go_into_the_adjustment(tmp_path):
    found = imported(saved(tmp_path, files.NIKON), COVARIANCES=TEMPORARY)
    places = adjusted(**found.layers, COVARIANCES=found.results["COVARIANCES"])[1]
    assert places["T"] == approx(files.TARGET, abs=1e-4)


@pytest.mark.parametrize(
    ("parameters", "message"),
    [
        (lambda: {"FIXED": "S, X"}, "No coordinates are stored for X"),
        (lambda: {"FORMAT": 1}, "holds nothing that is read as Leica GSI"),
        (lambda: {"DATE": "yesterday"}, "is not a date"),
        (lambda: {"CRS": "EPSG:4326"}, "geographic CRS"),
        (lambda: {"CONTROL": as_table([fixed("X", 0, 0, 0)])}, "names none of the control"),
        (lambda: {"ALIASES": table(id=["A", "B"], alias=["T", "T"])}, "an alias of two ids"),
    ],
)
def test_wrong_choices_are_refused(tmp_path, parameters, message):
    with pytest.raises(QgsProcessingException, match=message):
        imported(saved(tmp_path, files.RW5), **parameters())


def test_control_in_feet_beside_a_file_in_feet(tmp_path):
    path = saved(tmp_path, files.RW5.replace("UN1", "UN2"))
    control = as_table([fixed("S", *files.STATION), fixed("R", 1000, 2100, 50)])
    assert "check their unit" in imported(path, CONTROL=control).log.warnings
    found = imported(path, CONTROL=control, LENGTH_UNIT=3)
    assert not found.log.warnings
    assert adjusted(**found.layers)[1]["T"] == approx(np.multiply(files.TARGET, US_FOOT), abs=1e-4)
