"""Real files of each format, against answers that were found without GeoNet's readers."""

import csv
import re
from collections import Counter

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsProcessingException

from tests.algorithms.network.field import (
    FIELD,
    FOOT,
    US_FOOT,
    adjusted,
    as_table,
    dms,
    fixed,
    imported,
    needs_field_files,
    polar,
    readings,
    records,
)
from tests.algorithms.running import TEMPORARY, run, table

pytestmark = needs_field_files
GON = 0.9


def in_second_face(found):
    return sum(sight["zenith"] > 180 for sight in found.sights if "zenith" in sight)


def ends(row):
    return row["station"], row["target"]


def azimuth(station, target, value):
    return {"kind": "azimuth", "station": station, "target": target, "value": value}


def check(results, dof, chi2):
    assert (results["DOF"], results["CHI2"]) == (dof, approx(chi2, rel=2e-5, abs=6e-4))


def test_gsi_in_two_faces():
    found = imported(
        "gsi/two-face-7-stations.gsi", CONTROL=as_table([fixed("BP04", 1e3, 1e3, 100)])
    )
    assert (found.counts, len(found.points), in_second_face(found)) == ((7, 420), 12, 210)
    first = found.sights[0]
    assert (*ends(first), first["hi"], first["ht"]) == ("BP04", "BP03", 1.538, 1.565)
    assert readings(first) == approx([169.01313 * GON, 99.55914 * GON, 29.462], abs=1e-9)
    assert (first["file"], first["line"]) == ("two-face-7-stations.gsi", 2)
    rows = [*found.rows, azimuth("BP04", "BP03", 0)]
    results, places = adjusted(POINTS=found.layers["POINTS"], OBSERVATIONS=rows)
    check(results, 1221, 4514.41)
    assert places["BP00"] == approx([982.0840, 1054.6476, 97.4218], abs=1e-4)


def test_gsi_in_degrees_with_stale_stations():
    found = imported("gsi/sets-dms.gsi")
    assert (found.counts, len(found.points), in_second_face(found)) == ((5, 142), 6, 71)
    assert ends(found.sights[0]) == ("8", "9")
    assert readings(found.sights[0]) == approx([dms(359, 59, 56.1), dms(93, 25, 0.6), 57.8473])
    hz, zenith, slope = np.array([readings(s) for s in found.sights if ends(s) == ("8", "10")]).T
    assert len(hz) == 10
    assert np.mean(hz % 180) == approx(dms(18, 42, 38.23), abs=0.006 / 3600)
    assert np.minimum(zenith, 360 - zenith).mean() == approx(dms(92, 13, 36.5), abs=0.006 / 3600)
    assert slope.mean() == approx(70.3127, abs=1e-4)
    assert [name for name, point in found.points.items() if point["e"]] == ["8"]
    assert "contradict the stored position" in found.log.warnings


def test_gsi_with_stored_coordinates_and_a_free_station():
    found = imported("gsi/stored-coordinates-gsi8.gsi", FIXED="*")
    assert found.counts[1] == 121
    assert found.place("850") == approx([449.720, 444.915, 1.932])
    assert {s["station"] for s in found.sights if s["target"] == "STAZ03"} == {"STAZLIB4"}
    details = [sight for sight in found.sights if sight["target"].isdecimal()]
    gaps = [polar(found.place(s["station"]), s) - found.place(s["target"]) for s in details]
    assert len(gaps) == 117 and np.abs(gaps).max() < 0.00115
    places = adjusted(**found.layers)[1]
    assert places["850"] == approx(found.place("850"), abs=0.0011)


def test_gsi_without_a_station():
    with pytest.raises(QgsProcessingException, match="line 2: a sight comes before any station"):
        imported("gsi/no-station-cr.gsi")
    found = imported("gsi/no-station-cr.gsi", STATION="S")
    assert found.counts == (1, 23)
    assert sum("slope_distance" not in sight for sight in found.sights) == 2
    assert ends(found.sights[-1]) == ("S", "122")
    assert readings(found.sights[-1]) == approx([43.921 * GON, 103.541 * GON, 4.6])


def test_gsi_level_lines():
    found = imported("gsi-level/eight-lines.gsi", FIXED="G")
    rises = [-0.46698, 0.46708, 0.80045, -0.80063, -1.26764, 1.26787, 0.33824, -0.33768]
    assert ["".join(ends(row)) for row in found.rows] == [
        "GF",
        "FG",
        "GE",
        "EG",
        "EF",
        "FE",
        "GU",
        "UG",
    ]
    assert [row["value"] for row in found.rows] == approx(rises, abs=5.1e-6)
    assert [found.rows[at]["length"] for at in (0, 6)] == approx([0.1005, 1.01151], abs=5e-6)
    assert found.counts[0] == 64 and not found.log.warnings
    results, places = adjusted(**found.layers)
    check(results, 5, 0.566)
    assert [places[name][2] for name in "FEU"] == approx([-0.46707, 0.80061, 0.33796], abs=1e-5)


def test_gsi_level_readings_count_and_not_the_stored_heights():
    found = imported("gsi-level/edited-lines.gsi")
    assert [(*ends(row), row["value"]) for row in found.rows] == [
        ("S", "R", approx(-0.39732, abs=5.1e-6)),
        ("R", "M", approx(0.16585, abs=5.1e-6)),
    ]
    assert found.counts[0] == 18
    assert "stored height does not follow" in found.log.warnings


def test_sdr_free_stations_with_dummies():
    found = imported("sdr/three-free-stations.sdr")
    assert (found.counts, len(found.points), in_second_face(found)) == ((3, 72), 21, 36)
    assert ends(found.sights[0]) == ("ST1", "G3") and found.rows[0]["epoch"] == "2021-02-06"
    assert readings(found.sights[0]) == approx([234.11767, 83.52914, 46.578])
    assert "fixed" not in {
        point[key] for point in found.points.values() for key in ("role", "role_h")
    }
    assert found.place("ST2") == [None] * 3
    height = table(id=["G3"], h=[100])
    found = imported("sdr/three-free-stations.sdr", FIXED="G3, D1, MM9", CONTROL=height)
    results, places = adjusted(**found.layers)
    check(results, 157, 808.55)
    assert places["M5"] == approx([1321468.5312, 480959.3789, 108.6471], abs=1e-4)


def test_sdr_east_first():
    found = imported("sdr/east-first.sdr")
    assert found.counts == (1, 17) and len(found.of_kind("slope_distance")) == 2
    assert found.place("202") == approx([4.773, -2.422, 0.044])
    assert found.rows[0]["epoch"] == "2018-08-02"
    assert adjusted(**found.layers)[1]["1011"] == approx([-6.7915, -4.3467, 0.432], abs=6e-4)


def test_sdr20():
    found = imported("sdr/sdr20.sdr")
    assert found.counts == (5, 79) and len({row["station"] for row in found.rows}) == 4
    assert len(found.of_kind("zenith")) - len(found.of_kind("slope_distance")) == 74
    assert ends(found.sights[0]) == ("0001", "9999")
    assert readings(found.sights[0]) == approx([121.855555, 90.275, 28.95])


def test_nikon_backsight_takes_its_direction_from_the_station():
    found = imported("nikon/npl332.raw", FIXED="OMZ1")
    assert found.counts == (1, 20)
    assert found.place("OMZ1") == approx([5173524.258, 4950153.530, 341.532], abs=1e-6)
    assert readings(found.sights[0])[::2] == approx([dms(298, 59, 37), 494.429])
    places = adjusted(**found.layers)[1]
    assert np.hypot(*np.subtract(places["OMZ2"], found.place("OMZ2"))[:2]) == approx(
        0.04, abs=0.005
    )
    assert places["1"] == approx([5173415.488, 4950150.463, 319.060], abs=6e-4)


def test_ruide_east_first():
    found = imported("nikon/ruide-enz.raw", FIXED="AMILA2")
    assert found.counts == (2, 71) and {row["station"] for row in found.rows} == {"AMILA2"}
    assert sum(point["e"] is not None for point in found.points.values()) == 8
    assert adjusted(**found.layers)[1]["567"][:2] == approx([655930.545, 257834.226], abs=6e-4)


def test_nikon_traverse_without_its_replaced_sights():
    found = imported("nikon/dtm-traverse.raw")
    assert found.counts == (4, 5) and "replaced (2)" in found.log.notes
    places = adjusted(**found.layers)[1]
    assert places["1"] == approx([0, 0, 0], abs=1e-6)
    assert places["5"] == approx([36.065, -63.006, -0.444], abs=6e-4)


def test_jobxml_quadrilateral():
    found = imported("jobxml/quadrilateral.jxl", FIXED="4")
    assert (found.counts, in_second_face(found)) == ((5, 55), 25)
    assert len({row["station"] for row in found.rows}) == 4
    assert "MeanTurnedAngle (4)" in found.log.notes
    assert [ends(s) for s in found.sights if "slope_distance" not in s] == [("4", "103")]
    assert found.sights[1]["slope_distance"] == approx(254.74243, abs=5e-6)
    assert found.place("4") == [500, 5000, 10]

    text = (FIELD / "jobxml/quadrilateral.jxl").read_text("utf-8").splitlines()
    averaged = 500.00065680447, 4999.9960975917, 9.9914807424617
    for sight in (sight for sight in found.sights[1:] if sight["setup"] == 1):
        grid = "".join(text[sight["line"] :]).split("<ComputedGrid>")[1]
        n, e, h = map(float, re.findall(r">([-0-9.]+)<", grid)[:3])
        assert polar(averaged, sight) == approx([e, n, h], abs=1.1e-5)

    rows = [*(row for row in found.rows if row["target"] != "103"), azimuth("4", "3", 90)]
    results, places = adjusted(POINTS=found.layers["POINTS"], OBSERVATIONS=rows)
    check(results, 149, 412.04)
    assert places["2"] == approx([674.2664, 5314.8537, 9.2859], abs=1e-4)
    results, places = adjusted(**found.layers)  # the mark orients it as it is
    assert results["DOF"] == 149 and places["103"] == [None] * 3


def test_jobxml_rounds():
    found = imported("jobxml/rounds.jxl")
    assert (found.counts, in_second_face(found)) == ((1, 20), 10)
    first = found.sights[0]
    assert (*ends(first), first["hi"]) == ("300", "101", approx(1.70232, abs=5e-6))
    assert first["slope_distance"] == approx(42.19433, abs=5e-6)
    bearings = re.findall("<BackBearingID>(.*?)<", (FIELD / "jobxml/rounds.jxl").read_text("utf-8"))
    assert len({row["set"] for row in found.of_kind("direction")}) == len(set(bearings))


def test_dini_loops_stay_apart():
    found = imported("m5/dini-two-loops.dat")
    assert found.counts[0] == 45 + 12 and "rejected (3)" in found.log.notes
    loops = [[row for row in found.rows if (row["line"] > 150) == late] for late in (False, True)]
    assert [(rows[0]["station"], rows[-1]["target"]) for rows in loops] == [
        ("21",) * 2,
        ("20",) * 2,
    ]
    assert [sum(row["value"] for row in rows) for rows in loops] == approx([-0.0013, -0.0003])
    assert sum(row["length"] for row in loops[0]) == approx(0.39650 + 0.39236, abs=2e-5)
    assert not {row["target"] for row in loops[0]} & {row["target"] for row in loops[1]}
    assert re.search("taken as different points: .*20", found.log.warnings)

    joined = imported("m5/dini-two-loops.dat", MARKS="20")
    checks = records(run("misclosures", **joined.layers, OUTPUT=TEMPORARY)["OUTPUT"])
    assert sorted(abs(row["misclosure"]) for row in checks) == approx([0.3, 1.3])
    assert adjusted(**joined.layers)[0]["DOF"] == 2


def test_dini_intermediate_sights():
    found = imported("m5/dini-intermediates.dat")
    assert found.counts[0] == 30 + 4 + 18 + 4 + 2
    lines = (FIELD / "m5/dini-intermediates.dat").read_text("latin-1").splitlines()
    starts = [at for at, line in enumerate(lines) if "Start-Line" in line] + [len(lines)]
    sums, checked = [], 0
    for start, end in zip(starts, starts[1:]):
        rows = [row for row in found.rows if start < row["line"] <= end]
        first = float(lines[start + 1].split("|Z")[1].split()[0])
        heights, last = {rows[0]["station"]: first}, first
        for row in rows:
            height = heights[row["target"]] = heights[row["station"]] + row["value"]
            if "|Rz" in (line := lines[row["line"] - 1]):
                assert height == approx(float(line.split("|Z")[1].split()[0]), abs=2.1e-5)
                checked += 1
            else:
                last = height
        sums.append(last - first)
    assert checked == 44
    assert sums == approx([-0.00075, -0.00098, -8.54471, -0.03091, 0.00048], abs=2.1e-5)


@pytest.mark.parametrize(("name", "count"), [("1", 19), ("4", 21)])
def test_m3_sights_meet_the_stored_coordinates(name, count):
    found = imported(f"m5/m3-polar-{name}.m5")
    assert found.counts == (1, count)
    places = adjusted(**found.layers)[1]
    targets = [row["target"] for row in found.of_kind("slope_distance")]
    assert np.abs([np.subtract(places[t], found.place(t)) for t in targets]).max() < 0.00105
    if name == "1":
        first = found.sights[0]
        assert (*ends(first), first["hi"], first["ht"]) == ("1", "2", 1.645, 1.534)
        assert readings(first) == approx([dms(340, 1, 5), dms(91, 16, 19), 6.552])
        assert places["2"] == approx([-2.239, 6.156, -0.034], abs=6e-4)
    else:
        assert "1@m3-polar-4:18" in targets and "their line: 1@m3-polar-4:18" in found.log.warnings


TRAVERSE = "rw5/traverse-19-legs.rw5"


def _closing_sights():
    """Their descriptions name the real point."""
    text = (FIELD / TRAVERSE).read_text("latin-1")
    pairs = sorted(set(re.findall(r"(?m)^FD,.*,FP(\d+),.*--CK\.,(\d+)", text)))
    return table(id=[name for _, name in pairs], alias=[alias for alias, _ in pairs])


def test_rw5_traverse():
    found, lines = imported(TRAVERSE), (FIELD / TRAVERSE).read_text("latin-1").splitlines()
    assert re.findall(r"line (\d+) is left out", found.log.warnings) == ["547", "548", "555", "556"]
    assert "dummy sight (1)" in found.log.notes and found.counts == (81, 424 - 5)
    kinds = Counter(lines[sight["line"] - 1][:2] for sight in found.sights)
    assert kinds == {"BD": 119 - 1, "BR": 76, "FD": 76 - 2, "FR": 76 - 2, "SS": 77}
    assert ends(found.sights[0]) == ("104", "103")
    assert readings(found.sights[0])[1:] == approx([dms(90, 54, 10), 1085.996 * US_FOOT])
    assert {row["epoch"] for row in found.rows} == {f"1998-01-{day}" for day in (16, 17, 18)}
    checked = 0
    for sight in found.sights:
        noted = re.match(r"--Measured.*HD(.*), Z(.*)", [*lines, "", ""][sight["line"] + 1])
        if noted and lines[sight["line"]].startswith("--Calc"):
            occupied = next(line for line in lines[sight["line"] :: -1] if line[:2] == "OC")
            height = float(re.search("EL([-0-9.]+)", occupied)[1])
            e, n, h = polar([0, 0, 0], sight) / US_FOOT
            assert [np.hypot(e, n), height + h] == approx(
                list(map(float, noted.groups())), abs=0.0011
            )
            checked += 1
    assert checked > 30


def test_rw5_traverse_left_open_and_closed():
    lines = (FIELD / TRAVERSE).read_text("latin-1").splitlines()

    def control_only(found):
        raw = [row for row in found.rows if lines[row["line"] - 1][:2] != "SS"]
        return [row for row in raw if row["setup"] > 1]

    found = imported(TRAVERSE, ALIASES=_closing_sights(), FIXED="103, 104")
    rows = control_only(found)
    assert (len({row["target"] for row in rows}), len(rows)) == (19, 3 * 341)
    assert [found.points[name]["role_h"] for name in ("103", "104")] == ["fixed", "free"]
    results, places = adjusted(POINTS=found.layers["POINTS"], OBSERVATIONS=rows)
    check(results, 892, 5424.0)
    assert places["111"] == approx([5756.8425, 14352.9778, 148.5788], abs=1e-4)
    tables = {"POINTS": found.layers["POINTS"], "OBSERVATIONS": as_table(rows)}
    checks = records(run("misclosures", **tables, OUTPUT=TEMPORARY)["OUTPUT"])
    [angular] = [row for row in checks if row["kind"] == "traverse_angle"]
    assert abs(angular["misclosure"]) == approx(7.5, abs=0.1)

    found = imported(TRAVERSE, FIXED="103, 104")
    places = adjusted(POINTS=found.layers["POINTS"], OBSERVATIONS=control_only(found))[1]
    assert np.divide(places["1087"][:2], US_FOOT) == approx([19999.950, 50000.009], abs=6e-4)


def test_rw5_in_feet():
    found = imported("rw5/leica1200.rw5")
    assert found.counts[1] == 10 and "nearly plumb" in found.log.warnings
    assert found.sights[1]["target"] == "101"
    assert readings(found.sights[1])[::2] == approx([61.219784 * GON, 3.3566 * FOOT], abs=1e-6)


S9, SX12, TS11 = (3, 2, 0.87377, 3.28473), (3, 1.5, 0.671807, 6.064437), (2, 1.5, 1.302108, 4.41756)
JOBS = {
    "levelling": ({"ORDER": 2}, {"LEVELLING_SD": 1.5, "SIGMA": 1}, 49, 40.156),
    "underground-2d": (
        {},
        {
            "DISTANCE_A": 1,
            "DISTANCE_B": 1,
            "DIRECTION_SD": 0.5 / 2**0.5,
            "CENTRING_SD": 0.5,
            "TARGET_CENTRING_SD": 0,
        },
        134,
        149.176,
    ),
    "traverse-3d": (
        {"CRS": "EPSG:2953"},
        {"REDUCE": True, "REFRACTION": 0.14, "CENTRING_SD": 1.5, "HEIGHT_SD": 0.5},
        1064,
        1153.554,
    ),
}


@pytest.mark.parametrize("job", JOBS)
def test_starnet_jobs_match_their_listings(job):
    reading, settings, dof, chi2 = JOBS[job]
    found = imported(f"starnet/{job}.dat", **reading)
    counts = Counter(row["kind"] for row in found.rows)
    if job == "traverse-3d":
        assert (found.counts, len({name for row in found.rows for name in ends(row)})) == (
            (167, 451),
            42,
        )
        assert [row["sd"] for row in found.of_kind("grid_azimuth")] == [0]
        sds = dict(
            zip(("distance_a", "distance_b", "direction_sd", "zenith_sd"), zip(S9, SX12, TS11))
        )
        settings = {**settings, "INSTRUMENTS": table(instrument=["S9", "SX12", "TS11"], **sds)}
    else:
        assert counts == ({"dh": 60} if job == "levelling" else {"angle": 72, "distance": 90})
    results, places = adjusted(**found.layers, **settings)
    with (FIELD / f"starnet/{job}.expected.csv").open(encoding="utf-8") as file:
        gaps = [
            float(row[axis]) - value
            for row in csv.DictReader(file)
            for axis, value in zip("enh", places[row["id"]])
            if axis in row
        ]
    assert np.abs(gaps).max() < 2e-4
    assert (results["DOF"], results["CHI2"]) == (dof, approx(chi2, rel=1e-4))
