"""What surveyors really do, in the tables that they really keep."""

import csv
import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from qgis.core import QgsProcessingException

from tests.algorithms.network.field import (
    FIELD,
    FOOT,
    US_FOOT,
    adjusted,
    as_table,
    fixed,
    needs_field_files,
    records,
)
from tests.algorithms.running import TEMPORARY, Log, run, table

SITE = {"A": (0, 0, 100), "B": (120, 0, 104), "C": (60, 90, 118), "D": (-30, 70, 96)}
CONTROL = [fixed(name, *SITE[name]) for name in "AB"]


def sight(station, target, zero=0.0, face=1, hi=0.0, ht=0.0, site=SITE):
    """A row of a sight book, by plain trigonometry."""
    e, n, h = np.subtract(site[target], site[station]) + np.array([0, 0, ht - hi])
    hz, zenith = np.degrees([np.arctan2(e, n), np.arctan2(np.hypot(e, n), h)])
    hz, zenith = (hz - zero, zenith) if face == 1 else (hz - zero + 180, 360 - zenith)
    values = {"direction": hz % 360, "zenith": zenith, "slope_distance": np.linalg.norm([e, n, h])}
    return {"station": station, "target": target, **values, "hi": hi, "ht": ht}


def long(sights, kinds=("direction", "zenith", "slope_distance")):
    def row(own, kind):
        rest = {k: v for k, v in own.items() if k not in ("direction", "zenith", "slope_distance")}
        return {"kind": kind, "value": own[kind], **rest}

    return [row(own, kind) for own in sights for kind in kinds if own.get(kind) is not None]


def solved(rows, points=CONTROL, **parameters):
    log = Log()
    results, places = adjusted(log, POINTS=points, OBSERVATIONS=rows, **parameters)
    return results, places, log.warnings


def is_true(places, names="CD", site=SITE):
    return all(places[name] == approx(site[name], abs=1e-6) for name in names)


def case(name, algorithm="adjust", **parameters):
    log = Log()
    tables = {key: FIELD / f"cases/{name}.{key.lower()}.csv" for key in ("POINTS", "OBSERVATIONS")}
    results = run(algorithm, log, **tables, OUTPUT=TEMPORARY, **parameters)
    return results, records(results["OUTPUT"]), log.warnings


@needs_field_files
@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("two-faces", ""),
        ("two-faces-turned", ""),
        ("azimuth-mark", "only orient their station, and get no position: mark"),
        ("loose-sight", "Left out, being sighted from one station only .*: spire"),
        ("set-up-twice", "set up twice, so a new set begins at: station A, row 19"),
    ],
)
def test_the_cases_of_three_points(name, said):
    results, points, warnings = case(name)
    places = {point["id"]: [point[axis] for axis in "enh"] for point in points}
    assert places["B"] + places["C"] == approx([200, 0, 104, 100, 150, 130], abs=5e-5)
    assert results["CHI2"] < 1e-3
    *others, last = warnings.splitlines()
    assert "fit better" in last and len(others) == bool(said) and re.search(said, warnings)


@needs_field_files
def test_the_cases_of_heights():
    _, points, warnings = case("local-curvature")
    assert points[1]["h"] == approx(99.9317, abs=1e-4) and "wrong by 68.3 mm" in warnings
    assert case("local-curvature", CURVATURE=True)[1][1]["h"] == approx(100, abs=1e-5)
    _, points, warnings = case("local-curvature", CURVATURE=True, GRID_HEIGHT=100)
    assert points[1]["n"] == approx(1000, abs=1e-4) and "local grid" not in warnings
    with pytest.raises(QgsProcessingException, match="allow for curvature instead"):
        case("local-curvature", REDUCE=True)
    heights = {point["id"]: point["h"] for point in case("trig-levelling")[1]}
    assert [heights[name] for name in "BCD"] == approx([105, 103, 107], abs=1e-5)
    assert "lines of 400 km" in case("length-in-metres")[2]
    checks = case("repeated-angles", "misclosures")[1]
    assert [row["misclosure"] for row in checks if row["kind"] == "triangle"] == approx(
        [0], abs=1e-6
    )


@needs_field_files
def test_a_mountain_network_on_a_local_grid_matches_comp3d():
    assert "taken as flat" in case("modane", ANGLE_UNIT=1)[2]
    results, points, _ = case("modane", ANGLE_UNIT=1, CURVATURE=True, REFRACTION=0.12)
    with (FIELD / "cases/modane.expected.csv").open(encoding="utf-8") as file:
        expected = {row["id"]: row for row in csv.DictReader(file)}
    gaps = [point[axis] - float(expected[point["id"]][axis]) for point in points for axis in "enh"]
    assert np.abs(gaps).max() < 3e-4  # Comp3D's sphere is 7 km larger
    assert (results["DOF"], results["CHI2"]) == (111, approx(115.75, abs=0.02))


@settings(max_examples=12)
@given(st.randoms(use_true_random=False), st.booleans(), st.booleans(), st.booleans())
def test_faces_in_any_order_and_layout(random, turned, by_kind, with_zeniths):
    sights = []
    for station in "ABC":
        zero = random.uniform(0, 360)
        own = [sight(station, to, zero, face) for to in SITE if to != station for face in (1, 2)]
        sights += random.sample(own, len(own))
    for own in sights if turned else ():
        own["direction"] = (own["direction"] - 180 * (own["zenith"] > 180)) % 360
    rows = long(sights)
    if not with_zeniths:  # then only the geometry tells which reading of a pair is the first face
        level = [
            {
                **own,
                "distance": np.hypot(*np.subtract(SITE[own["target"]], SITE[own["station"]])[:2]),
            }
            for own in sights
        ]
        rows = [{**row, "distance": None} for row in long(level, ("direction", "distance"))]
    rows = sorted(rows, key=lambda row: row["kind"]) if by_kind else rows
    rough = [{"id": name, "e": SITE[name][0] + 3, "n": SITE[name][1] - 2} for name in "CD"]
    results, places, _ = solved(rows, CONTROL + rough * (not with_zeniths), RESIDUALS=TEMPORARY)
    assert results["CHI2"] < 1e-8 and places["D"][:2] == approx(SITE["D"][:2], abs=1e-6)
    assert [row["value"] for row in records(results["RESIDUALS"])] == approx(
        [r["value"] for r in rows]
    )


def test_a_detail_point_in_the_second_face_alone():
    sights = [sight("A", "B"), sight("A", "C", face=2)]
    assert "nothing shows" in solved(long(sights))[2]
    assert is_true(solved(long([{**own, "face": face} for own, face in zip(sights, "LR")]))[1], "C")
    assert is_true(solved(long([*sights, sight("A", "B", face=2)]))[1], "C")


def test_each_set_up_reports_its_errors_and_its_spread(tmp_path):
    sights = [sight("A", to, 10, face) for _ in range(3) for face in (1, 2) for to in "BCD"]
    for own in sights:
        own["direction"] += 12 / 3600 / np.sin(np.radians(own["zenith"]))
        own["zenith"] += -7 / 3600
    for own in sights[1:5:3]:  # C in the first round
        own["direction"] += 2 / 3600
        own["zenith"] += 3 / 3600 * (1 if own["zenith"] < 180 else -1)
    for algorithm in ("adjust", "misclosures"):
        tables = {"POINTS": as_table(CONTROL), "OBSERVATIONS": as_table(sights)}
        log, report = Log(), tmp_path / f"{algorithm}.html"
        results = run(algorithm, log, **tables, OUTPUT=TEMPORARY, REPORT=report)
        assert "collimation error is +12.0″, at A" in log.warnings
        assert "index error is -7.0″, at A" in log.warnings
        cells = re.sub(r"\s*<[^>]+>\s*", " ", report.read_text("utf-8").partition("Set-ups<")[2])
        assert re.search(r"A +1 +3 +12\.0 +.7\.0 +2\.0 +3\.0 +0\.0", cells)
    assert results["EXCEEDED"] == 0  # the instrument's errors are no blunders


def test_rounds_from_different_zeros_become_sets():
    sights = [
        sight("A", to, zero, face) for zero in (0, 60, 120) for face in (1, 2) for to in "BCD"
    ]
    results, places, warnings = solved(sights)
    assert is_true(places) and results["DOF"] == 54 - 6 - 3
    assert "station A, row 7, station A, row 13." in warnings


def test_one_wrong_reading_is_a_blunder_and_no_new_set():
    sights = [sight("A", to) for _ in range(3) for to in "BCD"]
    sights[4]["direction"] += 1
    _, places, warnings = solved(sights, BLUNDERS=1)
    assert is_true(places) and "new set" not in warnings and "C (row 5)" in warnings


def test_a_mark_joins_angles_and_a_spire_does_not():
    site = {**SITE, "mark": (5e3, 8e3, 0), "spire": (-3e3, 0, 0)}
    bearing = {to: sight("A", to, site=site)["direction"] for to in ("B", "C", "mark")}
    rows = [
        {
            "kind": "angle",
            "station": "A",
            "backsight": "mark",
            "target": to,
            "value": (bearing[to] - bearing["mark"]) % 360,
        }
        for to in "BC"
    ]
    rows += long([sight("A", "C")], ("zenith", "slope_distance")) + long(
        [sight("B", "spire", site=site)], ("direction", "zenith")
    )
    outputs = dict.fromkeys(("SIDES", "ELLIPSES", "RESIDUALS"), TEMPORARY)
    results, places, _ = solved(rows, **outputs)
    assert is_true(places, "C") and places["mark"] == places["spire"] == [None] * 3
    assert results["WEAKEST_POINT"] == "C" and results["ELLIPSES"].featureCount() == 1
    assert {row["target"] for row in records(results["SIDES"])} == {"B", "C"}
    assert [row["status"] for row in records(results["RESIDUALS"])][-2:] == ["unused"] * 2


@pytest.mark.parametrize(("rise", "face"), [(25, 1), (-25, 1), (25, 2), (-25, 2)])
def test_a_plumb_sight(rise, face):
    site = {**SITE, "top": (0, 0, 100 + rise)}
    sights = [sight("A", "B", site=site), sight("A", "top", 33, face, 1.5, 0.2, site)]
    sights += [sight("top", to, site=site) for to in "BC"]
    results, places, warnings = solved(sights)
    assert is_true(places, ["top", "C"], site) and "Plumb sights" in warnings
    assert results["CHI2"] < 1e-8


def test_an_empty_hi_is_that_of_its_set_up():
    sights = [sight(at, to, hi=hi, ht=1.3) for at, hi in (("A", 1.55), ("B", 1.48)) for to in "CD"]
    sights += [sight("A", "B", hi=1.62, ht=1.3), sight("A", "C", hi=1.62, ht=1.3)]
    for own in sights[1::2]:
        own["hi"] = None
    for rows in (sights, long(sights)):
        _, places, warnings = solved(rows)
        assert is_true(places) and "taken from the same set-up" in warnings
    sights[2]["hi"] = None
    assert "hi is empty, and taken as 0, in rows 3, 4" in solved(sights)[2]


@pytest.mark.parametrize("points", [[fixed("A", h=100)], [fixed("A", *SITE["A"])]])
def test_trigonometric_levelling_with_and_without_curvature(points):
    rows = [
        {"station": "A", "target": "B", "zenith": 90, "slope_distance": 1000, "hi": 1.5, "ht": 1.2},
        {"station": "B", "target": "C", "zenith": 270, "slope_distance": 1000, "hi": 1, "ht": 1},
    ]
    _, places, warnings = solved(rows, points)
    assert places["C"][2] == approx(100.3) and "wrong by 68.3 mm" in warnings
    results, places, _ = solved(rows, points, CURVATURE=True)
    assert places["C"][2] == approx(100.3 + 2 * 0.87 * 1000**2 / (2 * 6371e3))
    assert records(results["OUTPUT"])[1]["sd_h"] == approx(1e6 * np.radians(3 / 3600))


def test_a_grid_bearing_is_not_turned_by_the_reduction():
    def east_of_b(kind):
        rows = [{"kind": kind, "value": 0}, {"kind": "distance", "value": 1000}]
        rows = [{"station": "A", "target": "B", **row} for row in rows]
        _, places, warnings = solved(
            rows, [fixed("A", 7e5, 55e5, 0)], CRS="EPSG:32633", REDUCE=True
        )
        return places["B"][0] - 7e5, warnings

    east, warnings = east_of_b("grid_azimuth")
    assert east == approx(0, abs=1e-6) and "north" not in warnings
    east, warnings = east_of_b("azimuth")
    assert east < -30 and "Give a grid bearing the kind 'grid_azimuth'" in warnings


def test_each_precision_acts_on_its_own_terms():
    own = {"ZENITH_SD": 7, "CENTRING_SD": 1, "TARGET_CENTRING_SD": 2, "HEIGHT_SD": 3}
    results = solved([sight("A", "C"), sight("A", "B")], **own, RESIDUALS=TEMPORARY)[0]
    level, rise, seconds = np.hypot(60, 90), 18, np.degrees(1) * 3.6
    slope = np.hypot(level, rise)
    across, upright = 1 + 2**2, 2 * 3**2
    variances = [
        3**2 + across * (seconds / level) ** 2,
        7**2 + (across * rise**2 + upright * level**2) * (seconds / slope**2) ** 2,
        (2 + 2 * slope / 1e3) ** 2 + (across * level**2 + upright * rise**2) / slope**2,
    ]
    assert [row["sd"] for row in records(results["RESIDUALS"])[:3]] == approx(np.sqrt(variances))


@pytest.mark.parametrize(
    ("header", "lengths", "places", "warned"),
    [
        ("length", [400, 350], {}, True),
        ("length", [0.4, 35], {}, True),
        ("length", [8, 9], {"e": [0, 7], "n": [0, 0]}, True),
        ("length", [40, 35], {"e": [0, 3e4], "n": [0, 0]}, False),
        ("length (km)", [400, 350], {}, False),
        ("length (m)", [400, 350], {}, False),
    ],
)
def test_levelling_lengths_in_metres(header, lengths, places, warned):
    rows = table(**{"from": ["A", "B"], "to": ["B", "A"], "dh": [1, -1.02], header: lengths})
    points = table(id=["A", "B"], h=[0, None], role=["fixed", "free"], **places)
    assert ("If they are metres" in solved(rows, points)[2]) == warned


def checks_of(rows, points=CONTROL):
    log, tables = Log(), {"POINTS": as_table(points), "OBSERVATIONS": as_table(rows)}
    return records(run("misclosures", log, **tables, OUTPUT=TEMPORARY)["OUTPUT"]), log


def test_figures_close_by_the_means_of_all_sets():
    sights = []
    for number, seconds in enumerate((4, -1, -3)):
        for at, back, fore in ("ABC", "BCA", "CAB"):
            pair = [{**sight(at, to, 60 * number), "set": number} for to in (back, fore)]
            pair[1]["direction"] += seconds / 3600
            pair[1]["zenith"] += seconds / 3600
            sights += pair
    figures = [row for row in checks_of(sights)[0] if not row["kind"].startswith("repeated")]
    assert {"triangle", "levelling", "control_angle"} - {row["kind"] for row in figures} == {
        "control_angle"
    }
    assert [row["misclosure"] for row in figures] == approx([0] * len(figures), abs=1e-4)


@pytest.mark.parametrize("corners", [3, 4, 7])
@pytest.mark.parametrize("closing_angle", [True, False])
def test_a_traverse_that_returns_to_its_start_has_its_ratio(corners, closing_angle):
    names = [f"P{at}" for at in range(corners)]
    rows = []
    for at, name in enumerate(names):
        ends = {"station": name, "target": names[(at + 1) % corners]}
        rows.append({"kind": "distance", **ends, "value": 100.02 if at == 1 else 100})
        if closing_angle or at != 2:
            angle = {"kind": "angle", "backsight": names[at - 1], "value": 180 + 360 / corners}
            rows.append({**ends, **angle})
    checks, log = checks_of(rows, [fixed("P2", 0, 0)])
    [east] = [row for row in checks if row["kind"] == "traverse_e"]
    assert east["route"].startswith("P2") and east["route"].endswith("P2")
    assert (east["length"], east["ratio"]) == approx((100 * corners + 0.02, 5000 * corners + 1))
    assert f"1:{5 * corners}\u202f000." in log.notes


@pytest.mark.parametrize(
    "headers",
    [
        "station,target,Hz,zenith,slope distance,hi,ht",
        "From,To,HA,VA,SD,IH,TH",
        "Station,Point,Horizontal angle,Vertical angle,Distance,Instrument height,Target height",
        "Standpunkt,Zielpunkt,Richtung,Zenitwinkel,Schrägstrecke,Instrumentenhöhe,Zielhöhe",
        "Станция,Точка,ГК,ВК,Наклонное расстояние,Высота прибора,Высота цели",
    ],
)
@pytest.mark.parametrize("mark", [",", "\t", "; "])
def test_a_row_for_each_sight(tmp_path, headers, mark):
    def written(degrees):
        minutes, seconds = divmod(round(degrees * 3600, 5), 60)
        return f"{minutes // 60:.0f}-{minutes % 60:02.0f}-{seconds:08.5f}"

    lines = ["Field book", f"{headers},code"]
    for at, to in enumerate("BCD"):
        _, _, hz, zenith, *rest = sight("A", to, 20, hi=1.5, ht=1.8).values()
        cells = ["A" * (not at), to, written(hz), written(zenith), *rest, f"code {to}"]
        lines.append(",".join(map(str, cells)))
    (path := tmp_path / "book.csv").write_text("\n".join(lines).replace(",", mark), "utf-8")
    results, places, _ = solved(path, RESIDUALS=TEMPORARY)
    assert is_true(places)
    assert [row["code"] for row in records(results["OUTPUT"])] == [
        None,
        "code B",
        "code C",
        "code D",
    ]
    assert [row["row"] for row in records(results["RESIDUALS"])] == [1, 1, 1, 2, 2, 2, 3, 3, 3]


def test_doubtful_sight_books_are_refused_or_questioned():
    rows = {"station": ["A", "A"], "target": ["B", "C"], "hz": [90, 30]}
    with pytest.raises(QgsProcessingException, match="angles above the horizon"):
        solved(table(**rows, va=[2, 9], slope=[120, 110]))
    with pytest.raises(
        QgsProcessingException, match="row 2: 'x' in the column 'hz' is not an angle"
    ):
        solved(table(**{**rows, "hz": ["90", "x"]}, zenith=[88, 80], slope=[120, 110]))
    assert "taken as the slope" in solved(table(**rows, zenith=[88, 80], distance=[120, 110]))[2]
    assert "backsight is not used" in solved(table(**rows, backsight=["D"] * 2, hd=[120, 110]))[2]


@pytest.mark.parametrize(
    ("unit", "foot", "parameters"),
    [
        (" (ft)", FOOT, {}),
        (" (US ft)", US_FOOT, {}),
        ("", FOOT, {"LENGTH_UNIT": 1}),
        ("", US_FOOT, {"LENGTH_UNIT": 2}),
    ],
)
def test_feet(unit, foot, parameters):
    def in_feet(rows, *names):
        return [
            {
                f"{k}{unit}" if k in names else k: v / foot if k in names else v
                for k, v in row.items()
            }
            for row in rows
        ]

    sights = [sight("A", to, hi=1.5, ht=0.3) for to in "BCD"]
    control = in_feet(CONTROL, *"enh")
    assert is_true(solved(in_feet(sights, "slope_distance", "hi", "ht"), control, **parameters)[1])
    rows = in_feet(long(sights), "hi", "ht")
    for row in rows:
        value = row.pop("value")
        row[f"value{unit}"] = value / foot if row["kind"] == "slope_distance" else value
    assert is_true(solved(rows, control, **parameters)[1])
    if unit:
        assert "taken as metres: h." in solved(rows)[2]


@pytest.mark.parametrize(
    ("written", "degrees", "unit"),
    [
        ("N 30°30'00\" E", 30.5, 0),
        ("S30-30-00E", 149.5, 0),
        ("s 30.5 w", 210.5, 0),
        ("N30.3000W", 329.5, 2),
        ("ЮЗ 30°30'", 210.5, 0),
    ],
)
def test_quadrant_bearings(written, degrees, unit):
    rows = table(station=["A"], target=["P"], bearing=[written], distance=[100])
    place = solved(rows, CONTROL[:1], ANGLE_UNIT=unit)[1]["P"][:2]
    assert place == approx(
        100 * np.array([np.sin(np.radians(degrees)), np.cos(np.radians(degrees))])
    )


BOOK = """Point,BS,IS,FS,HI,BS dist,FS dist
BM1,1.500,,,,30,
TP1,1.200,,0.500,,40,30
kerb,,1.700,,,,20
soffit,,-2.000,,,,10
BM2,,,0.200,,,40
BM2,0.400,,,,20,
TP1,1.000,,1.900,,25,20
BM1,,,1.503,,,25
"""
BY_SET_UPS = """from,to,backsight,foresight,distance
BM1,TP1,1.500,0.500,60
TP1,BM2,1.200,0.200,80
BM2,TP1,0.400,1.900,40
TP1,BM1,1.000,1.503,50
"""


@pytest.mark.parametrize(
    "text", [BOOK, BY_SET_UPS, BOOK.replace("TP1", ""), BOOK.replace("TP1", "1")]
)
def test_a_level_book(tmp_path, text):
    (path := tmp_path / "levels.csv").write_text(text, "utf-8")
    results, places, _ = solved(path, [fixed("BM1", h=10)])
    assert (results["DOF"], results["CHI2"]) == (1, approx(3**2 / 0.23))
    assert places["BM2"][2] == approx(12 + 0.003 * 140 / 230)
    if "kerb" in text:
        assert places["soffit"][2] - places["kerb"][2] == approx(3.7)
        assert places["kerb"][2] == approx(10.5 + 0.003 * 60 / 230)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("BM2,0.400", "BM2,", "row 7 .*'1.900' in the column 'FS' has no backsight"),
        (",1.900,", ",,", "row 7 .* follows another backsight"),
        ("1.500", "1500", "row 1 .* is longer than a staff"),
        ("BM1,,,1.503,,,25\n", "", "row 7 .* has no foresight"),
    ],
)
def test_a_broken_level_book_is_refused(tmp_path, old, new, message):
    (path := tmp_path / "levels.csv").write_text(BOOK.replace(old, new), "utf-8")
    with pytest.raises(QgsProcessingException, match=message):
        solved(path, [fixed("BM1", h=10)])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("point,bs (mm),is,fs (mm)\nA,1500,,\nP,,1200,\nTP,1400,,1000\nB,,,1200", ""),
        ("point,BS (+),SS,FS (-)\nA,+1.5,,\nP,,-1.2,\nTP,+1.4,,-1.0\nB,,,-1.2", "has a minus"),
        ("BS,IS,FS,RL,Remarks\n1.5,,,100,A\n,1.2,,100.3,P\n1.4,,1,100.5,CP\n,,1.2,100.7,B", ""),
        ("point,bs,is,fs,distance\nA,1.5,,,0\nP,,1.2,,9\n1,1.4,,1,60\nB,,,1.2,99", "rise from row"),
    ],
)
def test_level_books_of_other_habits(tmp_path, text, said):
    (path := tmp_path / "levels.csv").write_text(text, "utf-8")
    _, places, warnings = solved(path, [fixed("A", h=100)])
    assert [places[name][2] for name in "PB"] == approx([100.3, 100.7]) and said in warnings


def test_numbered_benchmarks_do_not_make_marks_of_turning_points():
    rows = {"point": ["101", "1", "102"] * 2, "bs": [1.5, 1.4, None, 1.9, 1.4, None]}
    rows |= {
        "fs": [None, 1.0, 1.2, None, 1.0, 1.61],
        "date": ["2020.5", None, None, "2022.5", None, None],
    }
    tables = {"POINTS": table(id=["101"], vu=[0]), "OBSERVATIONS": table(**rows)}
    found = records(run("levellingvelocities", **tables, OUTPUT=TEMPORARY)["OUTPUT"])
    assert {row["id"]: row["vu"] for row in found if row["vu"]} == {"102": approx(-5)}


@pytest.mark.parametrize(("zero", "backsight"), [(40, "B"), (40, "E"), (180, "B")])
def test_a_return_to_a_station_in_a_sight_book_is_a_new_set_up(zero, backsight):
    site = {**SITE, "E": (10, -80, 99)}
    sights = [sight("A", to, site=site) for to in "BC"] + [sight("B", to, site=site) for to in "AC"]
    sights += [sight("A", to, zero, site=site) for to in (backsight, "D")]
    assert is_true(solved(sights, [*CONTROL, fixed("E", *site["E"])])[1])


def test_a_new_height_of_the_instrument_may_begin_a_set():
    sights = [
        sight("A", to, zero, hi=hi)
        for zero, hi, own in ((0, 1.5, "BC"), (40, 1.6, "BD"))
        for to in own
    ]
    assert is_true(solved(sights)[1]) and is_true(solved(long(sights))[1])


def test_what_a_sight_book_writes_once(tmp_path):
    _, _, hz, zenith, slope, *_ = sight("A", "C", 90, hi=1.5).values()
    text = f"""station,backsight,Inst Ht,target,angle,zenith,slope,Rod Ht
A,B,1.5,,,,,
,,,B,0,88,0.000,0
,,,C,{hz},{zenith},{slope},0
"""
    (path := tmp_path / "book.csv").write_text(text, "utf-8")
    assert is_true(solved(path, [fixed("A", *SITE["A"]), fixed("B", *SITE["B"][:2])])[1], "C")


def test_a_bearing_is_never_read_as_a_direction():
    ends = {"station": ["A"], "target": ["P"]}
    places = solved(table(**ends, direction=["S 90 E"], distance=[7]), CONTROL[:1])[1]
    assert places["P"][:2] == approx([7, 0], abs=1e-9)
    with pytest.raises(QgsProcessingException, match="is a bearing"):
        solved(table(**ends, kind=["direction"], value=["S 90 E"]))


@pytest.mark.parametrize("column", ["angle", "zenith"])
def test_a_sight_book_takes_no_bearing_for_an_angle(column):
    row = {"station": ["A"], "backsight": ["B"], "target": ["P"], "slope_distance": [7]}
    with pytest.raises(QgsProcessingException, match="is a bearing"):
        solved(table(**row, **{"angle": [90], "zenith": [90], column: ["N 80 E"]}))


@pytest.mark.parametrize("legs", [3, 4])
def test_a_traverse_of_bearings_has_its_ratio(legs):
    rows = {"station": list("APQR"), "target": list("PQRA"), "bearing": [0, 90, 180, 270]}
    rows = {**rows, "distance": [100, 100.02, 100, 100]}
    book = records(table(**{name: column[:legs] for name, column in rows.items()}))
    checks = checks_of(book, [fixed("A", 0, 0), *[fixed("R", 100, 0)] * (legs == 3)])[0]
    assert [(row["kind"], row["ratio"]) for row in checks] == [
        (kind, 5000 * legs + 1) for kind in ("traverse_e", "traverse_n")
    ]


def test_a_hint_finds_a_second_set_up_on_another_backsight_and_lengths_in_feet():
    site, control = {**SITE, "E": (10, -80, 99)}, [*CONTROL, fixed("E", 10, -80, 99)]
    sights = [sight("A", to, site=site) for to in "BC"] + [sight("B", to, site=site) for to in "AC"]
    again = [sight("A", to, 4, site=site) for to in "ED"]
    assert "new set at each return to A," in solved(long(sights + again), control)[2]
    feet = [{**own, "slope_distance": own["slope_distance"] / FOOT} for own in sights]
    try:
        said = solved(feet)[2]
    except QgsProcessingException as error:
        said = str(error)
    assert "The lengths look like feet" in said
