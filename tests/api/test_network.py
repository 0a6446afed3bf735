import csv
import datetime

import numpy as np
import pytest

from geonet_plugin import api
from geonet_plugin.core import samples
from geonet_plugin.core.network.units import DEGREES, GON
from geonet_plugin.formats.network.gama.writing import write_gama
from geonet_plugin.formats.network.rows import tables_of
from geonet_plugin.formats.velocities.covariance import VelocityCovariance
from tests.algorithms.running import TEMPORARY, column, levelling_layers, network_layers, run

pytestmark = pytest.mark.filterwarnings("ignore::geonet_plugin.api.InputWarning")
POINTS = {"id": ["A", "B"], "h": [100.0, None], "role": ["fixed", "free"]}
LINES = {"from": ["A", "B"], "to": ["B", "A"], "dh": [1.502, -1.498], "sd": [2, 2]}


def assert_same(columns, layer):
    assert set(columns) == set(layer.fields().names())
    for name, values in columns.items():
        own = [None if value != value else value for value in values.tolist()]
        assert own == pytest.approx(column(layer, name), rel=1e-6, abs=1e-7), name


def saved(path, columns, delimiter=",", encoding="utf-8"):
    cells = (["" if cell != cell else cell for cell in values] for values in columns.values())
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows([columns, *zip(*cells)])
    return path


@pytest.mark.parametrize(
    ("unit", "keywords", "parameters"),
    [
        (DEGREES, {}, {}),
        (GON, {"direction_sd": 9, "centring_sd": 1}, {"DIRECTION_SD": 9, "CENTRING_SD": 1}),
        (DEGREES, {"distance_a": 1, "distance_b": 5}, {"DISTANCE_A": 1, "DISTANCE_B": 5}),
        (DEGREES, {"blunders": "remove", "a_priori": True}, {"BLUNDERS": 1, "SIGMA": 1}),
        (
            DEGREES,
            {"blunders": "downweight", "significance": 5},
            {"BLUNDERS": 2, "SIGNIFICANCE": 5},
        ),
        (
            DEGREES,
            {"variance_components": True, "method": "condition"},
            {"VARIANCE_COMPONENTS": True, "METHOD": 1},
        ),
    ],
)
def test_adjust_gives_the_tables_of_its_tool(unit, keywords, parameters):
    network = samples.control_network()
    tables, is_gon = tables_of(network, unit), unit is GON
    read = api.read_network(
        tables.points, tables.observations, angle_unit="gon" if is_gon else None
    )
    found, outputs = (
        api.adjust(read, **keywords),
        dict.fromkeys(("OUTPUT", "RESIDUALS", "SIDES"), TEMPORARY),
    )
    made = run(
        "adjust",
        **network_layers(network, unit=unit),
        ANGLE_UNIT=int(is_gon),
        **parameters,
        **outputs,
    )
    for columns, name in zip((found.points, found.residuals, found.sides), outputs):
        assert_same(columns, made[name])
    assert (found.dof, found.defect, found.chi2) == pytest.approx(
        (made["DOF"], made["DEFECT"], made["CHI2"])
    )


def test_a_network_is_the_same_from_gama_from_text_and_from_its_own_tables(tmp_path):
    tables = tables_of(samples.control_network(), DEGREES)
    correlations = {"first": [3], "second": [6], "corr": [0.4]}  # two distances
    read = api.read_network(tables.points, tables.observations, correlations)
    expected = api.adjust(read)
    write_gama(tmp_path / "net.gkf", expected.analysis.network)
    files = (
        saved(tmp_path / "p.csv", read.points, ";"),
        saved(tmp_path / "o.txt", read.observations, "\t", "utf-16"),
    )
    for other in (
        tmp_path / "net.gkf",
        api.read_network(*files, correlations),
        api.read_network(read.points, read.observations, read.covariances),
    ):
        assert api.adjust(other).chi2 == pytest.approx(expected.chi2, rel=1e-5)
    assert api.adjust(api.read_network(*files)).chi2 != pytest.approx(expected.chi2, rel=1e-5)


def test_a_blunder_and_a_wrong_angle_unit_are_warned_of():
    tables = tables_of(samples.control_network(), DEGREES)
    with pytest.warns(api.InputWarning, match="fails the global test"):
        api.adjust(api.read_network(tables.points, tables.observations))
    with pytest.warns(api.InputWarning, match="angles look like degrees"):
        api.adjust(api.read_network(tables.points, tables.observations, angle_unit="gon"))


def test_columns_may_be_chosen_and_come_in_any_container():
    odd = {"start": np.array(["A", "B"], "S1"), "end": ("B", "A"), "dh": np.float32([1.5, -1.5])}
    points = np.array([("A", 100, "fixed")], [("id", "U1"), ("h", int), ("role", "U5")])
    read = api.read_network(
        points,
        {**odd, "sd": np.ma.array([2, 9], mask=[0, 1])},
        obs_station="start",
        obs_target="end",
    )
    found = api.adjust(read, levelling_sd=4)
    assert (found.points["h"].tolist(), found.residuals["sd"].tolist()) == ([100, 101.5], [2, 4])
    with pytest.warns(api.InputWarning, match="may matter, but are not read: weight"):
        api.read_network(POINTS, {**LINES, "weight": [1, 2]})


def test_levelling_gives_the_tables_and_the_covariance_of_its_tool(tmp_path):
    sample = samples.repeated_levelling(3, 3)
    layers = levelling_layers(sample)
    tables = [
        {name: column(layer, name) for name in layer.fields().names()} for layer in layers.values()
    ]
    found = api.levelling_velocities(*tables, epoch=2000, levelling_sd=2, a_priori=True)
    outputs = {
        "OUTPUT": TEMPORARY,
        "RESIDUALS": TEMPORARY,
        "VELOCITY_COVARIANCE": tmp_path / "v.npz",
    }
    made = run("levellingvelocities", **layers, EPOCH=2000, LEVELLING_SD=2, SIGMA=1, **outputs)
    assert_same(found.benchmarks, made["OUTPUT"])
    assert_same(found.residuals, made["RESIDUALS"])
    assert found.covariance().matrix == pytest.approx(
        VelocityCovariance.load(tmp_path / "v.npz").matrix
    )

    e, n, vu, ids = (found.benchmarks[name] for name in ("e", "n", "vu", "id"))
    direct = api.collocate(e, n, vu, unit="m", covariance=found.covariance())
    stored = api.collocate(e, n, vu, unit="m", covariance=tmp_path / "v.npz", ids=ids)
    plain = api.collocate(e, n, vu, found.benchmarks["su"], unit="m")
    assert direct.loo_rmse == pytest.approx(stored.loo_rmse) != plain.loo_rmse

    class Labelled(np.ndarray):
        columns = ids

    order, whole = np.argsort(vu), found.covariance()
    whole.save(str(tmp_path / "own.npz"))
    rows = (e[order], n[order], vu[order])
    for covariance in (whole, tmp_path / "own.npz", whole.matrix.view(Labelled)):
        field = api.collocate(*rows, unit="m", ids=ids[order], covariance=covariance)
        assert field.loo_rmse == pytest.approx(direct.loo_rmse, rel=1e-3)
    with pytest.raises(api.InputError, match="Give ids"):
        api.collocate(*rows, unit="m", covariance=whole)
    with pytest.raises(api.InputError, match="does not give the su"):
        api.collocate(*rows, found.benchmarks["su"][order], unit="m", covariance=whole.matrix)


@pytest.mark.parametrize(
    "epochs",
    [
        [2000.5, 2020.5],
        ["02.07.2000", "2020-07-02"],
        np.array(["2000-07-02", "2020-07-02"], "datetime64[ns]"),
        [datetime.date(2000, 7, 2), datetime.datetime(2020, 7, 2, 10, 30)],
    ],
)
def test_an_epoch_may_be_any_kind_of_date(epochs):
    found = api.levelling_velocities(
        {"id": ["A"], "vu": [0], "su": [0]}, {**LINES, "epoch": epochs}
    )
    assert found.benchmarks["vu"] == pytest.approx([0, -0.2], abs=1e-4)


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: api.read_network(POINTS), "both points and observations"),
        (lambda: api.read_network("net.gkf", angle_unit="gon"), "Gama file alone"),
        (lambda: api.read_network("points.csv"), "both points and observations"),
        (lambda: api.read_network("nowhere.gkf"), "cannot be read"),
        (lambda: api.read_network(POINTS, [1, 2]), "observations cannot be"),
        (lambda: api.read_network(POINTS, {**LINES, "sd": [2]}), "columns of one length"),
        (lambda: api.read_network(POINTS, {"from": "A", "to": "B"}), "columns of one length"),
        (lambda: api.read_network(POINTS, {**LINES, "dh": [1, "x"]}), "observations, row 2: 'x'"),
        (lambda: api.read_network(POINTS, LINES, angle_unit="rad"), "'degrees', 'gon', 'packed'"),
        (lambda: api.read_network(POINTS, LINES, angel_unit="gon"), "cannot be 'angel_unit'"),
        (lambda: api.adjust(POINTS), "what read_network returns"),
        (lambda: api.adjust(api.read_network(POINTS, LINES), confidence=0.95), "at least 30"),
        (lambda: api.adjust(api.read_network(POINTS, LINES), a_priori="no"), "True, False"),
        (lambda: api.adjust(api.read_network(POINTS, LINES), levelling_sd=-1), "at least 0"),
        (lambda: api.levelling_velocities(POINTS, LINES), "no column 'epoch'"),
    ],
)
def test_a_refusal_names_the_argument_and_the_remedy(call, said):
    with pytest.raises(api.InputError, match=said):
        call()


def test_a_change_to_the_tables_counts_and_all_else_stays(shared):
    for path in sorted(shared.glob("networks/gama/*.gkf")):
        read = api.read_network(path)
        expected = api.adjust(read)
        read.points["order"][0] += 1  # so that the tables are read again
        found = api.adjust(read)
        for name in ("e", "n", "h", "sd_e", "sd_h"):
            assert found.points[name] == pytest.approx(expected.points[name], abs=1e-4, nan_ok=True)


def test_an_observation_may_be_changed_or_left_out():
    read = api.read_network(POINTS, LINES)
    read.observations["value"][0] = 1.602
    assert api.adjust(read).points["h"][1] == pytest.approx(101.55)
    read.observations["use"] = [0, 1]
    assert api.adjust(read).points["h"][1] == pytest.approx(101.498)


@pytest.mark.parametrize("changed", [{"dh": {7: 1.502, 3: -1.498}}, {"sd": 2}, {"kind": "dh"}])
def test_a_column_may_be_a_dict_of_rows_or_one_value(changed):
    assert api.adjust(api.read_network(POINTS, {**LINES, **changed})).chi2 == pytest.approx(2)
