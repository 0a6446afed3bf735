import re

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDistanceArea,
    QgsPointXY,
    QgsProcessingException,
)

from benchmarks.network import jittered_grid
from geonet_plugin.core.network.model import DATUM
from geonet_plugin.core.network.units import ANGLE_UNITS
from geonet_plugin.layers.crs import Projector, wgs84
from tests.algorithms.running import (
    TEMPORARY,
    Log,
    column,
    network_layers,
    points,
    run,
    shapes,
    table,
)
from tests.core.network.nets import SHARED, all_pairs, build, check_against_gama, gama_files

SITE = {
    "A": (0, 0),
    "B": (400, 30),
    "C": (380, 350),
    "D": (-20, 300),
    "E": (150, 140),
    "F": (9, 900),
    "G": (99, 990),
}
BRACED = {"direction": all_pairs("ABCD"), "distance": all_pairs("ABCD")}


def adjust(log=None, algorithm="adjust", **parameters):
    return run(algorithm, log, **{"OUTPUT": TEMPORARY, "RESIDUALS": TEMPORARY, **parameters})


def columns_of(layer):
    return {name: column(layer, name) for name in layer.fields().names()}


def triangle(**changes):
    """Two tables as a user would type them; a change replaces a column, or removes it."""
    tables = {
        "POINTS": {"id": ["A", "B"], "e": [0, 300], "n": [0, 0], "role": ["fixed", "fixed"]},
        "OBSERVATIONS": {
            "kind": ["distance", "distance", "angle"],
            "station": ["A", "B", "A"],
            "target": ["C", "C", "B"],
            "backsight": [None, None, "C"],
            "value": ["500", "400,002", "53°07'48\""],
        },
    }
    for name, values in changes.items():
        tables["POINTS" if len(values or "..") == 2 else "OBSERVATIONS"][name] = values
    return {
        key: table(**{k: v for k, v in columns.items() if v}) for key, columns in tables.items()
    }


@gama_files
def test_gama_networks_by_both_methods_and_through_import_and_export(path, tmp_path):
    def check(results):
        check_against_gama(path, results, columns_of(results["OUTPUT"]))

    for method in (0, 1):
        check(run("adjustfile", INPUT=path, METHOD=method, OUTPUT=TEMPORARY))
    names = ("POINTS", "OBSERVATIONS", "COVARIANCES")
    tables = run("importnetwork", INPUT=path, **dict.fromkeys(names, TEMPORARY))
    check(run("adjust", **tables, OUTPUT=TEMPORARY))
    run("exportnetwork", **tables, OUTPUT=tmp_path / "again.gkf")
    check(run("adjustfile", INPUT=tmp_path / "again.gkf", OUTPUT=TEMPORARY))


@pytest.mark.parametrize("method", [0, 1])
@pytest.mark.parametrize(
    ("name", "dof", "chi2", "removed"),
    [
        ("short-sights-3d", 123, 113.19, None),
        ("gnss-correlated-en", 27, 13.5145, None),
        ("railway-no-start-values", 1868, 297.58, None),
        ("two-blunders", 12, 15.788, [("3", "4"), ("103", "1")]),
    ],
)
def test_hard_networks(shared, method, name, dof, chi2, removed):
    path = SHARED / "hard" / f"{name}.gkf"
    results = adjust(None, "adjustfile", INPUT=path, METHOD=method, BLUNDERS=int(bool(removed)))
    assert (results["DOF"], results["CHI2"]) == (dof, pytest.approx(chi2, rel=5e-5))
    rows = zip(*(column(results["RESIDUALS"], name) for name in ("status", "station", "target")))
    assert [row[1:] for row in rows if row[0] == "removed"] == (removed or [])


def test_typed_tables_with_a_point_that_only_observations_name():
    results = adjust(**triangle(), SIDES=TEMPORARY, PAIRS=table(station=["B"], target=["A"]))
    found = columns_of(results["OUTPUT"])
    assert found["id"] == ["A", "B", "C"]
    assert (found["e"][2], found["n"][2]) == pytest.approx((300, 400), abs=0.002)
    assert (found["h"][2], found["sd_h"][2], found["m_p"][0]) == (None, None, 0)
    assert (results["DOF"], results["WEAKEST_POINT"]) == (1, "C")
    assert sum(column(results["RESIDUALS"], "redundancy")) == pytest.approx(1)
    assert column(results["RESIDUALS"], "sd") == pytest.approx([3, 2.8, 3 * 2**0.5], abs=1e-4)
    assert column(results["SIDES"], "length") == pytest.approx([500, 400, 300], abs=0.003)


def test_other_spellings_and_chosen_columns():
    control = table(Name=[7.0, 8.0], Y=[0, 300], X=[0, 0], Role=["Fix", "CONTROL"])
    columns = {"Type": ["dist", "Azimuth"], "From": ["7", "7"], "To": ["007"] * 2, "got": [50, 90]}
    tables = {"POINTS": control, "OBSERVATIONS": table(**columns), "OBS_VALUE": "got"}
    with pytest.raises(QgsProcessingException, match="x is north to a surveyor"):
        adjust(**tables)
    log = Log()
    results = adjust(log, **tables, POINT_E="Y", POINT_N="X")
    assert column(results["OUTPUT"], "id") == ["7", "8", "007"]
    assert column(results["OUTPUT"], "e")[2] == pytest.approx(50)
    assert column(results["OUTPUT"], "sd_e")[2] == pytest.approx(2.1)
    assert results["SIGMA_RATIO"] is None
    assert "no redundancy" in log.warnings
    assert "No observation uses 8" in log.warnings


@pytest.mark.parametrize("unit", range(3))
def test_every_angle_unit_gives_the_same_result(unit):
    network = jittered_grid(3)
    expected = adjust(**network_layers(network))
    results = adjust(**network_layers(network, unit=ANGLE_UNITS[unit]), ANGLE_UNIT=unit)
    assert results["CHI2"] == pytest.approx(expected["CHI2"], rel=1e-6)
    first = [column(outputs["RESIDUALS"], "residual")[0] for outputs in (results, expected)]
    assert first[0] == pytest.approx(first[1] / (0.324 if unit == 1 else 1), rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"id": ["A", "A"]}, "'A' is given twice, in rows 1, 2"),
        ({"role": ["fixed", "solid"]}, "row 2: 'solid' in the column 'role' is unknown"),
        ({"role": None}, "no datum in plan .defect 3"),
        ({"role": ["fixed", None]}, "datum is incomplete: B, C"),
        ({"e": [0, 0]}, "lie at one place|do not give one position"),
        ({"e": [0, None]}, "row 2: '' in the column 'e' is empty"),
        ({"sd": [1, -1, 1]}, r"sd of distance B → C \(row 2\) is negative"),
        ({"kind": ["distance", "tape", "angle"]}, "row 2: 'tape' in the column 'kind' is unknown"),
        ({"value": ["500", "400", "53-77-48"]}, "row 3: '53-77-48' .* is not an angle"),
        ({"value": ["500", "400", "390.1"]}, "look like gon"),
        ({"value": ["500", None, "53"]}, r"no value for distance B → C \(row 2\)"),
        ({"backsight": [None, None, ""]}, "backsight is missing in row 3"),
        ({"target": ["C", "D", "B"]}, "one position for D"),
        ({"target": ["A", "C", "B"]}, "named twice in distance A → A"),
        ({"use": [0, 0, 0]}, "no observation to use"),
    ],
)
def test_bad_tables_are_named(changes, message):
    with pytest.raises(QgsProcessingException, match=message):
        adjust(**triangle(**changes))


@pytest.mark.parametrize(("fixed", "role"), [("AB", 0), ("", DATUM), ("AB", DATUM)])
@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("AF", "do not determine F:"),
        ("CF", "do not determine F:"),
        ("CF CG FG", "do not determine F, G:"),
        ("FG", "an island, .* rest: F, G"),
    ],
)
def test_loose_points_are_named(fixed, role, more, message):
    network = build(SITE, {**BRACED, "distance": f"{BRACED['distance']} {more}"}, fixed, role)
    with pytest.raises(QgsProcessingException, match=message):
        adjust(**network_layers(network))


def test_two_points_at_one_place():
    network = build({**SITE, "E": (0, 1e-6)}, {**BRACED, "azimuth": "AE BE"}, "AB")
    with pytest.raises(QgsProcessingException, match=r"one place.*azimuth A → E"):
        adjust(**network_layers(network))


def said(**parameters):
    log = Log()
    try:
        adjust(log, **parameters)
    except QgsProcessingException as error:
        return str(error)
    return log.warnings


@pytest.mark.parametrize(("written", "read"), [(0, 1), (2, 0), (1, 0)])
def test_the_wrong_angle_unit_gets_a_hint(written, read):
    layers = network_layers(build(SITE, BRACED, "AB", seed=0), unit=ANGLE_UNITS[written])
    assert f"look like {ANGLE_UNITS[written].label}" in said(**layers, ANGLE_UNIT=read)


@pytest.mark.parametrize("swapped", ["ABCD", "ABC", "B"])
def test_swapped_control_gets_a_hint(swapped):
    network = build(SITE, BRACED, "ABC", seed=0)
    coordinates = network.points.coordinates.copy()
    rows = [list(SITE).index(name) for name in swapped]
    coordinates[rows, :2] = coordinates[rows, 1::-1]
    assert "look swapped" in said(**network_layers(network.with_points(coordinates=coordinates)))


def test_a_run_that_does_not_converge_shows_its_misclosures():
    network = build(SITE, {"distance": "AE BE"}, "AB")
    with pytest.raises(QgsProcessingException, match=r"not converge.*B → E \(row 2\) \+173"):
        adjust(**network_layers(network.with_observations(values=np.array([100.0, 100.0]))))


@pytest.mark.parametrize(
    ("code", "east"), [("EPSG:32633", 5e5), ("EPSG:32633", 2.8e5), ("EPSG:2263", 1e6)]
)
@pytest.mark.parametrize("height", [0, 1500])
def test_reduction_agrees_with_geodesics(code, east, height):
    crs, feet = QgsCoordinateReferenceSystem(code), code == "EPSG:2263"
    grid = np.add([(0, 0), (9e3, 1e3), (4e3, 8e3)], (east, 2e5 if feet else 55e5))
    places = [QgsPointXY(*point) for point in Projector().transform(grid, crs, crs_below(crs))]
    geod = QgsDistanceArea()
    geod.setEllipsoid(crs.ellipsoidAcronym())
    azimuths = np.degrees([geod.bearing(places[0], place) for place in places[1:]])
    lengths = [geod.measureLine(place, places[2]) * (1 + height / 6.38e6) for place in places[:2]]
    tables = {
        "POINTS": points(*grid[:2].T, code, id=["A", "B"], role=["fixed"] * 2, h=[height] * 2),
        "OBSERVATIONS": table(
            kind=["distance", "distance", "azimuth", "direction", "direction"],
            station=list("ABAAA"),
            target=list("CCCBC"),
            value=[*lengths, azimuths[1], *azimuths],
        ),
    }
    results = adjust(**tables, REDUCE=True)
    found = columns_of(results["OUTPUT"])
    assert (found["e"][2], found["n"][2]) == pytest.approx(grid[2], abs=0.006 if height else 2e-4)
    assert np.abs(column(results["RESIDUALS"], "residual")[2:]).max() < (0.1 if height else 0.005)
    assert "they need 'Reduce" in said(**tables)


def crs_below(crs):
    return QgsCoordinateReferenceSystem("EPSG:4269") if crs.authid() == "EPSG:2263" else wgs84()


def test_curvature_and_refraction_reach_zenith_angles():
    control = points(
        [5e5, 5e5],
        [55e5, 55e5 + 3000 * 0.9996],
        "EPSG:32633",
        id=["A", "B"],
        role=["fixed"] * 2,
        h=[0, None],
    )
    level_sight = table(kind=["zenith"], station=["A"], target=["B"], value=[90], hi=[1.5], ht=[2])
    results = adjust(POINTS=control, OBSERVATIONS=level_sight, REDUCE=True)
    assert column(results["OUTPUT"], "h")[1] == pytest.approx(
        0.87 * 3000**2 / 2 / 6.372e6 - 0.5, abs=2e-4
    )


def test_degrees_are_refused_for_a_plane_network_but_may_draw_a_levelling():
    control = points([15, 15], [50, 50.036], id=["A", "B"], role=["fixed", "free"], h=[5, None])
    rows = {"station": ["A"], "target": ["B"], "value": [2]}
    with pytest.raises(QgsProcessingException, match="Reproject the points"):
        adjust(POINTS=control, OBSERVATIONS=table(kind=["distance"], **rows))
    results = adjust(POINTS=control, OBSERVATIONS=table(kind=["dh"], **rows), REPORT=TEMPORARY)
    assert column(results["OUTPUT"], "sd_h")[1] == pytest.approx(2, abs=0.01)
    assert shapes(results["OUTPUT"])[1].asPoint().y() == 50.036


def test_levelling_lengths_are_those_on_the_ground_in_web_mercator():
    control = points(
        [0, 8000], [8_399_738] * 2, "EPSG:3857", id=["A", "B"], role=["fixed", "free"], h=[5, None]
    )
    results = adjust(**{**levelled(value=[1]), "POINTS": control})
    assert column(results["OUTPUT"], "sd_h")[1] == pytest.approx(2, abs=0.01)  # 4 km at 60° north


def test_ellipses_have_the_stated_size():
    results = adjust(
        **network_layers(jittered_grid(3)),
        ELLIPSES=TEMPORARY,
        SIGMA=1,
        CONFIDENCE=99,
        RELATIVE=True,
    )
    found, own = columns_of(results["ELLIPSES"]), columns_of(results["OUTPUT"])
    assert found["kind"] == ["absolute"] * 5 + ["relative"] * 16
    assert found["a"][0] == pytest.approx(3.0349 * own["a"][1], rel=1e-4)
    area = np.pi * found["a"][0] * found["b"][0] * (found["magnify"][0] / 1000) ** 2
    assert shapes(results["ELLIPSES"])[0].area() == pytest.approx(area, rel=0.002)


def test_the_report_keeps_ids_as_text_and_stays_small(tmp_path):
    network = jittered_grid(3)
    network.points.ids[4] = "<script>$^{"
    adjust(**network_layers(network), REPORT=tmp_path / "r.html")
    page = (tmp_path / "r.html").read_text()
    assert "<script>" not in page
    assert re.search(
        "global test.*Sketch.*Settings.*Coordinates.*&lt;script&gt;.*Residuals", page, re.S
    )
    adjust(**network_layers(jittered_grid(35)), REPORT=tmp_path / "r.html")
    assert (tmp_path / "r.html").stat().st_size < 1e6


def levelled(**columns):
    control = table(id=["A"], role=["fixed"], h=[100])
    return {
        "POINTS": control,
        "OBSERVATIONS": table(kind=["dh"], station=["A"], target=["B"], **columns),
    }


@pytest.mark.parametrize(
    ("header", "value"),
    [("value (cm)", 250), ("Value [mm]", 2500), ("value_mm", 2500), ("value (m or deg)", 2.5)],
)
def test_a_unit_in_a_header_is_applied(header, value):
    results = adjust(**levelled(**{header: [value], "sd_m": [0.004]}))
    assert (
        column(results["OUTPUT"], "h")[1],
        column(results["OUTPUT"], "sd_h")[1],
    ) == pytest.approx((102.5, 4))


@pytest.mark.parametrize("header", ["value (ch)", "sd (in)", "sd [ppm]", "hi, yd", "length (mi)"])
def test_an_unknown_unit_is_refused(header):
    with pytest.raises(QgsProcessingException, match=r"the unit in .* is not one of"):
        adjust(**levelled(**{header: [1], **({} if "value" in header else {"value": [1]})}))


def test_what_could_silently_move_a_polar_point_is_said():
    control = table(id=["A", "B"], e=[0, 0], n=[0, 100], h=[10, 10], role=["fixed"] * 2)
    rows = {"kind": ["direction", "direction", "zenith", "slope_distance"], "station": list("AAAA")}
    observations = table(**rows, target=list("BNNN"), value=[0, 270, 270, 50], tripod=[1.6] * 4)
    warnings = said(POINTS=control, OBSERVATIONS=observations)
    assert "taken as in the first face, but nothing shows" in warnings
    assert "not read: tripod" in warnings


def test_outputs_that_look_like_inputs():
    control = table(
        id=["A", "B"],
        e=[0, 9],
        n=[0, 9],
        h=[10, None],
        role=["free", "fixed"],
        role_h=["fixed", None],
    )
    results = adjust(**{**levelled(value=[1]), "POINTS": control})
    assert column(results["OUTPUT"], "role") == ["free", "fixed"]
    assert "holds residuals" in said(POINTS=control, OBSERVATIONS=results["RESIDUALS"])
    ellipses = adjust(**triangle(), ELLIPSES=TEMPORARY)["ELLIPSES"]
    with pytest.raises(QgsProcessingException, match="holds drawn figures"):
        run("errorfigures", INPUT=ellipses, OUTPUT=TEMPORARY)


def test_a_missing_height_datum_is_called_so():
    places = {name: (*place, 5.0) for name, place in SITE.items()}
    network = build(
        places, dict.fromkeys(("direction", "zenith", "slope_distance"), "EA EB EC"), "ABC"
    )
    network.points.roles[:, 2] = 0
    assert "no datum in height" in said(**network_layers(network))
