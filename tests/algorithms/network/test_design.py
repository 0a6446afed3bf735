"""Design and checking through Processing, with the values of the papers behind them."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from geonet_plugin.layers.crs import Crs, Projector, wgs84
from tests.algorithms.network.test_adjust import BRACED, SITE
from tests.algorithms.running import (
    TEMPORARY,
    Log,
    column,
    network_layers,
    points,
    run,
    shapes,
    table,
    vector,
)
from tests.core.network.nets import SHARED, all_pairs, build, without_start

PAPER = {"DISTANCE_A": 10, "DISTANCE_B": 30}


def design(**parameters):
    made = run("designnetwork", POINTS=TEMPORARY, OBSERVATIONS=TEMPORARY, **parameters)
    return {name: made[name] for name in ("POINTS", "OBSERVATIONS")}


def preanalyse(tables, log=None, **parameters):
    return run("preanalysis", log, **tables, OUTPUT=TEMPORARY, **parameters)


def paper(name):
    return {
        key: SHARED / "papers" / f"{name}.{key.lower()}.csv" for key in ("POINTS", "OBSERVATIONS")
    }


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("intersection-linear", (7.393, 9.492, 10.612, 5.669, 58.06, 8.140, 2.472)),
        ("intersection-azimuth", (6.506, 4.462, 6.890, 3.842, 156.63, 5.366, 1.524)),
        ("resection", (7.276, 5.046, 7.780, 4.228, 155.05, 6.004, 1.776)),
    ],
)
def test_the_circles_of_the_three_intersections(shared, name, expected):
    found = preanalyse(paper(name))["OUTPUT"]
    names = ("sd_n", "sd_e", "a", "b", "az_a", "circle_r", "circle_e")
    assert [column(found, name)[4] for name in names] == pytest.approx(expected, rel=1e-4, abs=6e-4)
    for figure, radius in ((2, expected[5]), (3, expected[6])):
        [circle] = shapes(
            run("errorfigures", INPUT=found, FIGURE=figure, MAGNIFICATION=1000, OUTPUT=TEMPORARY)[
                "OUTPUT"
            ]
        )
        box = circle.boundingBox()
        assert box.width() / 2 == pytest.approx(radius, abs=1e-3)
        top = np.hypot(box.center().x() - 5000, box.yMaximum() - 5000)
        assert top == pytest.approx(expected[0], abs=1e-3)


@pytest.mark.parametrize(
    ("model", "errors"),
    [
        (1, (9.76, 5.70, 9.16)),
        (2, (13.37, 6.18, 10.26)),
        (3, (7.66, 3.61, 10.33)),
        (4, (8.49, 3.46, 10.77)),
    ],
)
def test_the_four_models(model, errors):
    found = preanalyse(design(LAYOUT=1 + model), **PAPER)
    ours = found["POINT_ERROR"] / 10, found["SIDE_ERROR"] / 10, found["AZIMUTH_ERROR"]
    assert ours == pytest.approx(errors, abs=0.006)
    if model in (2, 4):  # what is printed is the second-weakest point
        sizes = sorted({round(error / 10, 2) for error in column(found["OUTPUT"], "m_p")})
        assert sizes[-2] == {2: 13.09, 4: 8.24}[model]


@pytest.mark.parametrize(
    ("model", "a", "b", "customary", "corrected"),
    [(1, 1, 3, 18.1, 11.1), (2, 1, 3, 25.9, 17.0), (3, 1, 5, 29.7, 14.1), (4, 1, 2, 18.2, 6.4)],
)
def test_the_orders_alone_and_combined(model, a, b, customary, corrected):
    found = preanalyse(design(LAYOUT=1 + model), DISTANCE_A=10 * a, DISTANCE_B=10 * b)
    assert found["CUSTOMARY_ERROR"] / 10 == pytest.approx(customary, abs=0.11)
    assert found["CORRECTED_ERROR"] / 10 == pytest.approx(corrected, abs=0.11)


@pytest.mark.parametrize(
    ("rows", "columns", "dof", "largest"),
    [
        (3, 10, 27, 20.3),
        (3, 25, 57, 52.5),
        (5, 10, 47, 16.3),
        (5, 25, 107, 32.4),
        (7, 10, 67, 15.2),
    ],
)
def test_rows_of_triangles(rows, columns, dof, largest):
    found = preanalyse(design(ROWS=rows, COLUMNS=columns), DISTANCE_A=10, DISTANCE_B=0)
    assert found["DOF"] == dof
    assert max(column(found["OUTPUT"], "sd_n")) == pytest.approx(largest, abs=0.05)


@pytest.mark.parametrize(
    ("name", "layout"),
    [("model3", {"LAYOUT": 4}), ("model4", {"LAYOUT": 5}), ("rows5x10", {"ROWS": 5})],
)
def test_a_layout_is_the_papers_network(shared, name, layout):
    instrument = {"DISTANCE_A": 10, "DISTANCE_B": 0}
    ours, theirs = (
        preanalyse(tables, **instrument)["OUTPUT"] for tables in (design(**layout), paper(name))
    )
    assert sorted(column(ours, "m_p")) == pytest.approx(sorted(column(theirs, "m_p")), abs=1e-4)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_local_grid_stays_in_metres_through_a_file(tmp_path, suffix):
    files = {name: tmp_path / f"{name}.{suffix}" for name in ("POINTS", "OBSERVATIONS")}
    run("designnetwork", LAYOUT=2, **files)
    assert preanalyse(files, **PAPER)["POINT_ERROR"] == pytest.approx(97.6, abs=0.05)


def test_the_first_worked_example(tmp_path):
    instrument = {"DISTANCE_A": 15, "DISTANCE_B": 30}
    tables = design(LAYOUT=3, SIDE=4800, REPORT=tmp_path / "r.html", **instrument)
    page = (tmp_path / "r.html").read_text()
    assert all(f">{quick}<" in page for quick in ("161.1", "75.8", "10.9"))
    assert preanalyse(tables, **instrument)["SIDE_ERROR"] == pytest.approx(76.65, abs=0.01)


def test_the_second_worked_example():
    tables = design(LAYOUT=4, SIDE=3400)
    offered = table(name=["KDG-3", "corner", "coarse"], a=[15, 17.2, 30], b=[50, 48.8, 50])
    required = {"POINT_ERROR": 140, "SIDE_ERROR": 65, "INSTRUMENTS": offered}
    made = run("chooseinstrument", **tables, **required, OUTPUT=TEMPORARY, JUDGED=TEMPORARY)
    assert column(made["JUDGED"], "admissible")[::2] == [1, 0]
    corner = column(made["JUDGED"], "m_p")[1], column(made["JUDGED"], "m_s")[1]
    assert corner == pytest.approx((140, 65), rel=0.02)
    edge = {name: np.array(column(made["OUTPUT"], name)) for name in ("a", "b", "m_p", "m_s")}
    assert np.maximum(edge["m_p"] / 140, edge["m_s"] / 65) == pytest.approx(1, abs=1e-4)
    assert all(column(made["OUTPUT"], "admissible"))
    again = preanalyse(tables, DISTANCE_A=float(edge["a"][7]), DISTANCE_B=float(edge["b"][7]))
    assert again["POINT_ERROR"] == pytest.approx(edge["m_p"][7])


def test_an_instrument_beside_directions():
    tables = network_layers(build(SITE, BRACED, "AB"))
    with pytest.raises(QgsProcessingException, match="No precision is required"):
        run("chooseinstrument", **tables, OUTPUT=TEMPORARY)
    log = Log()
    run("chooseinstrument", log, **tables, POINT_ERROR=100, OUTPUT=TEMPORARY)
    assert "Any distance meter will do" in log.notes
    tables = network_layers(build(SITE, {"angle": "AEB", "distance": "AE"}, "AB"))
    with pytest.raises(QgsProcessingException, match="No distance meter is good enough"):
        run("chooseinstrument", **tables, POINT_ERROR=1, OUTPUT=TEMPORARY)


@pytest.mark.parametrize("layout", range(7))
@pytest.mark.parametrize(("rows", "columns"), [(1, 2), (2, 1), (4, 3)])
def test_every_layout_is_placed_and_determined(layout, rows, columns):
    size = {"LAYOUT": layout, "ROWS": rows, "COLUMNS": columns, "SIDE": 250}
    tables = design(**size, ORIGIN="500000,5500000 [EPSG:32633]", BEARING=30)
    assert tables["POINTS"].crs().authid() == "EPSG:32633"
    first, second = (
        np.array([shape.asPoint().x(), shape.asPoint().y()])
        for shape in shapes(tables["POINTS"])[:2]
    )
    assert second - first == pytest.approx([125, 216.506], abs=1e-3)
    assert layout == 0 or first == pytest.approx([5e5, 55e5])
    assert preanalyse(tables)["DEFECT"] == 0


def test_a_drawn_plan_equals_the_typed_one():
    corners = np.add([SITE[name] for name in "ABCD"], (5e5, 55e5))
    drawn = Projector().transform(
        np.add(corners, 2), Crs("EPSG:32633"), wgs84()
    )  # not quite snapped
    lines = [
        "LINESTRING({})".format(",".join("{} {}".format(*drawn[at]) for at in way))
        for way in ([0, 1, 2, 3, 0, 2], [1, 3])
    ]
    control = points(*corners.T, "EPSG:32633", role=["fixed", "fixed", None, None])
    found = preanalyse(
        {"POINTS": control, "OBSERVATIONS": vector("LineString", lines)}, RESIDUALS=TEMPORARY
    )
    typed = build(
        SITE, {"direction": all_pairs("ABCD"), "distance": "AB AC AD BC BD CD"}, "AB", sds=np.nan
    )
    expected = preanalyse(network_layers(typed))
    assert (found["DOF"], found["POINT_ERROR"]) == (
        expected["DOF"],
        pytest.approx(expected["POINT_ERROR"]),
    )
    assert set(column(found["RESIDUALS"], "residual")) == {None}
    astray = vector("LineString", ["LINESTRING(500000 5500000, 500200 5500200)"], "EPSG:32633")
    with pytest.raises(QgsProcessingException, match="row 1: a vertex of the line is 234"):
        preanalyse({"POINTS": control, "OBSERVATIONS": astray})


def test_sights_are_proposed_within_a_range():
    sites = points([0, 100, 0, 100, 900], [0, 0, 100, 100, 0], "EPSG:32633")
    near = design(INPUT=sites, RANGE=120, MEASURED=1)["OBSERVATIONS"]
    assert list(zip(column(near, "station"), column(near, "target"))) == [
        tuple(pair) for pair in ("12", "13", "24", "34")
    ]
    assert preanalyse(design(INPUT=sites))["DEFECT"] == 3
    with pytest.raises(QgsProcessingException, match="No two points are within 5 m"):
        design(INPUT=sites, RANGE=5)


def test_a_trial_repeats_with_its_seed_and_grows_with_the_shift():
    tables = design(LAYOUT=2)
    changes = [
        preanalyse(tables, **PAPER, SHIFT=shift, TRIALS=8)["TRIAL_CHANGE"]
        for shift in (40, 240, 240)
    ]
    assert 0 < changes[0] < changes[1] / 3 < 15
    assert changes[1] == changes[2]


def test_two_levelling_loops_point_to_their_shared_line():
    rows = {
        "station": list("ABCDBEF"),
        "target": list("BCDAEFC"),
        "value": [1, 1.02, -1, -1, 2, 0, -1],
    }
    control = points(*np.transpose([SITE[name] for name in "ABCDEF"]), "", id=list("ABCDEF"))
    made = run(
        "misclosures",
        POINTS=control,
        OBSERVATIONS=table(kind=["dh"] * 7, length=[1] * 7, **rows),
        OUTPUT=TEMPORARY,
    )
    assert (made["COUNT"], made["EXCEEDED"]) == (2, 2)
    assert made["SUSPECTS"] == "height difference B → C (row 2)"
    assert np.abs(column(made["OUTPUT"], "misclosure")) == pytest.approx([20, 20])
    assert column(made["OUTPUT"], "tolerance") == pytest.approx([6, 6], abs=1e-4)
    assert sorted(
        "".join(sorted(set(route) - set(" –"))) for route in column(made["OUTPUT"], "route")
    ) == ["ABCD", "BCEF"]
    assert all(shape.constGet().isClosed() for shape in shapes(made["OUTPUT"]))


def test_a_textbook_traverse_is_checked_and_conditioned(shared):
    names = dict.fromkeys(("POINTS", "OBSERVATIONS"), TEMPORARY)
    tables = run(
        "importnetwork", INPUT=SHARED / "gama" / "krumm-2D-Ghilani16_1_Traverse.gkf", **names
    )
    del tables["SIGMA"]
    kinds = column(run("misclosures", **tables, OUTPUT=TEMPORARY)["OUTPUT"], "kind")
    assert kinds == ["traverse_angle", "traverse_e", "traverse_n"]
    made = run("conditioning", **tables, OUTPUT=TEMPORARY, REPORT=TEMPORARY)
    [a] = filter(None, column(preanalyse(tables)["OUTPUT"], "a"))
    assert column(made["OUTPUT"], "shift") == pytest.approx([a])


def test_relative_figures_stand_in_the_middle_of_their_sides(tmp_path):
    sides = preanalyse(design(LAYOUT=2), SIDES=tmp_path / "s.shp")["SIDES"]
    made = run("errorfigures", INPUT=sides, OUTPUT=TEMPORARY)["OUTPUT"]
    assert column(made, "id")[0] == "1 – 3"
    middle = shapes(QgsVectorLayer(sides))[1].centroid()
    assert shapes(made)[0].centroid().distance(middle) < 1e-6


@pytest.mark.parametrize(
    "algorithm", ["preanalysis", "conditioning", "chooseinstrument", "misclosures"]
)
def test_bad_input_gets_the_errors_of_an_adjustment(algorithm):
    more = {"POINT_ERROR": 5} if algorithm == "chooseinstrument" else {}
    network = build(SITE, {**BRACED, "azimuth": "CF"}, "AB")
    if algorithm != "misclosures":
        with pytest.raises(QgsProcessingException, match="do not determine F"):
            run(algorithm, **network_layers(network), **more, OUTPUT=TEMPORARY)
        with pytest.raises(QgsProcessingException, match="no datum"):
            run(algorithm, **network_layers(build(SITE, BRACED)), **more, OUTPUT=TEMPORARY)
    network.observations.sds[0] = -1e-5
    with pytest.raises(QgsProcessingException, match=r"direction A → B \(row 1\) is negative"):
        run(algorithm, **network_layers(network), **more, OUTPUT=TEMPORARY)


def test_a_mistyped_id_does_not_stop_the_check():
    network = build(SITE, {"angle": "ABC BCA CAB", "distance": "AB CF"}, "AB", seed=0)
    log = Log()
    made = run("misclosures", log, **network_layers(without_start(network)), OUTPUT=TEMPORARY)
    assert made["COUNT"] == 2
    assert "do not place F" in log.warnings


def test_a_levelling_plan_needs_no_heights():
    control = points([0, 4000], [0, 0], "", role=["fixed", "free"])
    plan = {"POINTS": control, "OBSERVATIONS": table(station=[1], target=[2])}
    assert preanalyse(plan, MEASURED=3)["POINT_ERROR"] == pytest.approx(2)
