import re

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geonet_plugin import api
from geonet_plugin.formats.velocities.sample import write_sample
from tests.algorithms.running import TEMPORARY, column, points, read_raster, run, sample

STATIONS = sample(60)
LON, LAT, VU, SU = (np.array(STATIONS[name]) for name in ("x", "y", "vu", "su"))
HELD = {"function": "markov2", "variance": 2, "half_length": 120, "nugget": 0.02, "sigma_scale": 1}


@pytest.mark.parametrize(
    ("keywords", "parameters"),
    [
        ({}, {}),
        (
            {"trend": "plane", "downweight": True, "outlier_z": 2},
            {"TREND": 1, "DOWNWEIGHT": True, "OUTLIER_Z": 2},
        ),
        (
            {"fit_anisotropy": True, "function": "hirvonen"},
            {"FIT_ANISOTROPY": True, "COVARIANCE": 4},
        ),
        (
            {"half_length": 90, "anisotropy": 2, "azimuth": 30, "method": "local"},
            {"HALF_LENGTH": 90, "ANISOTROPY": 2, "AZIMUTH": 30, "METHOD": 2},
        ),
    ],
)
def test_collocate_gives_the_numbers_of_its_tool(keywords, parameters, tmp_path):
    field = api.collocate(LON, LAT, VU, SU, **keywords)
    outputs = {"OUTPUT": tmp_path / "v.tif", "ERROR": tmp_path / "e.tif", "STATIONS": TEMPORARY}
    made = run(
        "collocation",
        INPUT=points(**STATIONS),
        CRS="EPSG:4326",
        CELL_SIZE=0.25,
        **parameters,
        **outputs,
    )
    for name in ("variance", "half_length", "nugget", "anisotropy", "azimuth", "loo_rmse", "skill"):
        assert getattr(field, name) == pytest.approx(made[name.upper()])
    assert field.stations["loo_z"] == pytest.approx(column(made["STATIONS"], "loo_z"))
    grid, (values, x, y) = field.grid(0.25), read_raster(made["OUTPUT"])
    assert (grid.x, grid.y) == (pytest.approx(x[0]), pytest.approx(y[:, 0]))
    assert grid.values == pytest.approx(values, abs=1e-5)
    assert grid.errors == pytest.approx(read_raster(made["ERROR"])[0], abs=1e-5)
    assert field.at(grid.x, grid.y[:, None])[0] == pytest.approx(grid.values)


def test_a_plane_field_is_the_textbook_formula_in_any_unit():
    x, y = 70 * (LON - 23), 110 * (LAT - 47)  # km
    places = np.r_[x, 12] + 1j * np.r_[y, -30]
    signal = 2 * 0.5 ** (np.abs(places[:, None] - places) / 120)
    bordered = np.pad(signal[:-1, :-1] + np.diag(0.02 + SU**2), (0, 1), constant_values=1)
    bordered[-1, -1] = 0
    weights = np.linalg.solve(bordered, right := np.r_[signal[-1, :-1], 1])
    expected = weights[:-1] @ VU, np.sqrt(2 - weights @ right)
    for unit, size in (("km", 1), ("m", 1e3), ("ft", 1e3 / 0.3048)):
        field = api.collocate(
            size * x, size * y, VU, SU, unit=unit, **{**HELD, "function": "exponential"}
        )
        assert field.at(12 * size, -30 * size) == pytest.approx(expected, rel=1e-6)


@settings(max_examples=15)
@given(st.sampled_from([-23, 157, 177, -200, 300, 337]), st.sampled_from([-180, 0]))
def test_the_grid_holds_the_stations_wherever_the_longitudes_break(shift, first):
    moved = (LON + shift - first) % 360 + first
    grid, plain = (api.collocate(lon, LAT, VU, SU, **HELD).grid(0.5) for lon in (moved, LON))
    assert grid.values == pytest.approx(plain.values, abs=1e-6)
    assert (grid.x - plain.x - shift) % 360 == pytest.approx(0)


def test_the_reported_covariance_gives_the_same_field():
    field = api.collocate(LON, LAT, VU, SU, fit_anisotropy=True)
    names = (*HELD, "anisotropy", "azimuth")
    again = api.collocate(LON, LAT, VU, SU, **{name: getattr(field, name) for name in names})
    assert again.at(24, 47) == pytest.approx(field.at(24, 47))


def test_rows_without_a_value_keep_their_place_and_are_warned_of():
    vu, matrix = np.ma.array(VU, mask=np.arange(60) == 4), np.diag(SU**2)
    matrix[4] = np.nan
    with pytest.warns(api.InputWarning, match=r"without a value, left out \(1\): SYN005"):
        field = api.collocate(LON, LAT, vu, ids=STATIONS["id"], covariance=matrix, **HELD)
    assert np.flatnonzero(field.stations["fit_status"] != "used").tolist() == [4]
    others = (np.delete(values, 4) for values in (LON, LAT, VU, SU))
    assert field.at(24, 47) == pytest.approx(api.collocate(*others, **HELD).at(24, 47))
    assert matrix[0, 0] == SU[0] ** 2
    assert np.isnan(field.at([np.nan, 24], 47)[0]).tolist() == [True, False]
    masked = field.grid(0.5, max_distance=40).values
    assert 0.1 < np.isnan(masked).mean() < 0.9


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (
            lambda: api.collocate(LON, LAT, np.random.RandomState(0).randn(60)),
            "explains (nothing|little)",
        ),
        (lambda: api.collocate(LON, LAT, VU, unit="m"), "look like degrees"),
        (lambda: api.collocate(LON, LAT, np.r_[VU[1:], -9999], **HELD), "59: a value such as 999"),
        (lambda: api.collocate(LON, LAT, VU, **HELD).at(47, 24), r"far from every station.*\(1\)"),
    ],
)
def test_a_likely_slip_is_warned_of(call, said):
    with pytest.warns(api.InputWarning) as caught:
        call()
    assert any(re.search(said, str(warning.message)) for warning in caught)


def test_read_velocities_gives_the_layer_of_its_tool(tmp_path):
    path = write_sample(tmp_path / "rates.csv")
    with pytest.warns(api.InputWarning, match="overridden"):
        read = api.read_velocities(str(path), unit="cm/yr")
    layer = run("importvelocities", INPUT=path, UNIT=2, OUTPUT=TEMPORARY)["OUTPUT"]
    assert (read.ids, read.rates["vu"].tolist()) == (column(layer, "id"), column(layer, "vu"))
    assert api.read_velocities(path, crs="EPSG:4326").x.tolist() == read.x.tolist()
    path.write_text("name,x,y,rise\nA,5500000,400000,1.5\n")
    with pytest.warns(api.InputWarning, match="No column for 'su'"):
        read = api.read_velocities(
            path, crs="EPSG:32635", east_column="y", north_column=2, vu_column="rise"
        )
    assert (read.x[0], read.y[0], read.rates["vu"][0]) == (4e5, 55e5, 1.5)


@pytest.mark.parametrize(
    ("call", "said"),
    [
        (lambda: api.collocate(LON, LAT[:9], VU), r"y has the shape \(9\).*\(60\)"),
        (lambda: api.collocate(LON, LAT, VU, SU[:9]), "su has the shape"),
        (lambda: api.collocate(LON, LAT, VU, ids="ABC"), "ids has the shape"),
        (lambda: api.collocate(LON, LAT, ["1,5"] * 60), "vu cannot be"),
        (lambda: api.collocate(LON, LAT, VU, -SU), "is negative"),
        (lambda: api.collocate(LON * 1e4, LAT * 1e5, VU), "index 0 .* give their unit"),
        (lambda: api.collocate(LAT, LON + 100, VU), "swapped"),
        (lambda: api.collocate([], [], []), "Too few stations"),
        (lambda: api.collocate(LON, LAT, VU, covariance=-np.eye(60)), "positive semidefinite"),
        (lambda: api.collocate(LON, LAT, VU, covariance=SU), "covariance has the shape"),
        (lambda: api.collocate(LON, LAT, VU, trend=1), "'constant', 'plane'"),
        (lambda: api.collocate(LON, LAT, VU, unit="mm"), "'degree'"),
        (lambda: api.collocate(LON, LAT, VU, **HELD).at([1, 2], [1, 2, 3]), "y has the shape"),
        (lambda: api.collocate(LON, LAT, VU, **HELD).grid(1e-5), "too large to hold"),
        (lambda: api.collocate(LON, LAT, VU, **HELD).grid(5000), "cell cannot be 5000"),
        (lambda: api.collocate(LON, LAT, VU, **HELD).grid(bounds=(44, 18, 50, 29)), "lie far"),
        (lambda: api.read_velocities(3), "path cannot be 3"),
        (lambda: api.read_velocities("rates.csv", unit="mm"), "'mm/yr'"),
    ],
)
def test_a_refusal_names_the_argument_and_the_remedy(call, said):
    with pytest.raises(api.InputError, match=said):
        call()
