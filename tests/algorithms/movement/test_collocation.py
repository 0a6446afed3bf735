from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsRasterLayer

from tests.algorithms.running import TEMPORARY, Log, column, points, read_raster, run, sample

PARAMETERS = ("COVARIANCE", "VARIANCE", "HALF_LENGTH", "NUGGET", "SIGMA_SCALE")


def collocate(layer, log=None, **parameters):
    defaults = {"OUTPUT": TEMPORARY, "STATIONS": TEMPORARY, "CELL_SIZE": 25_000}
    return run("collocation", log, INPUT=layer, **{**defaults, **parameters})


def reprojected(layer, crs):
    import processing

    parameters = {"INPUT": layer, "TARGET_CRS": crs, "OUTPUT": TEMPORARY}
    return processing.run("native:reprojectlayer", parameters)["OUTPUT"]


def test_rasters_equal_predictions_at_their_cell_centres():
    stations = points(**sample())
    made = collocate(stations, ERROR=TEMPORARY, CRS="EPSG:3035")
    values, x, y = read_raster(made["OUTPUT"])
    targets = points([*x.flat[::37], np.nan], [*y.flat[::37], np.nan], "EPSG:3035", value=[7] * 99)
    log = Log()
    predicted = collocate(stations, log, TARGETS=targets, PREDICTIONS=TEMPORARY)["PREDICTIONS"]
    assert column(predicted, "value") == pytest.approx([*values.flat[::37], None], abs=1e-5)
    errors = read_raster(made["ERROR"])[0]
    assert column(predicted, "sd") == pytest.approx([*errors.flat[::37], None], abs=1e-5)
    assert set(column(predicted, "value_1")) == {7}
    assert "value_1" in log.warnings


@pytest.mark.parametrize("crs", ["EPSG:32634", "EPSG:3857", "EPSG:3035"])
def test_projected_input_gives_the_same_field(crs):
    stations = points(**sample())
    one, other = (
        collocate(layer, CRS="EPSG:32635") for layer in (stations, reprojected(stations, crs))
    )
    assert [one[name] for name in PARAMETERS] == pytest.approx([other[name] for name in PARAMETERS])
    assert read_raster(one["OUTPUT"])[0] == pytest.approx(read_raster(other["OUTPUT"])[0], abs=1e-5)


@pytest.mark.parametrize("shift", [-360, 157, 157 - 360, 300])
@pytest.mark.parametrize("wrapped", [False, True])
def test_longitude_does_not_matter(shift, wrapped):
    table = sample()
    home = collocate(points(**table))
    x = table["x"] + shift
    stations = points(**{**table, "x": (x + 180) % 360 - 180 if wrapped else x})
    moved = collocate(stations)
    assert column(moved["STATIONS"], "signal") == pytest.approx(column(home["STATIONS"], "signal"))
    assert max(read_raster(moved["OUTPUT"])[0].shape) < 45
    in_degrees = read_raster(collocate(stations, CRS="EPSG:4326", CELL_SIZE=0.5)["OUTPUT"])[0]
    assert max(in_degrees.shape) < 30
    assert np.isfinite(in_degrees).all()


@pytest.mark.parametrize("downweight", [False, True])
def test_reported_parameters_typed_back_give_the_classical_field(tmp_path, downweight):
    table = sample()
    table["vu"][3] -= 9
    stations, report = points(**table), tmp_path / "report.html"
    fitted = run(
        "covariance", INPUT=stations, OUTPUT=TEMPORARY, REPORT=report, DOWNWEIGHT=downweight
    )
    typed = {name: fitted[name] for name in PARAMETERS}
    assert all(f"<td>{typed[name]:.10g}</td>" in report.read_text() for name in PARAMETERS[1:])
    one, other = (
        collocate(stations, DOWNWEIGHT=downweight, **given) for given in ({"ADAPTIVE": 1}, typed)
    )
    assert np.array_equal(read_raster(one["OUTPUT"])[0], read_raster(other["OUTPUT"])[0])
    assert column(one["STATIONS"], "outlier")[3] == 1
    assert column(fitted["OUTPUT"], "fitted")[0] == fitted["VARIANCE"]


def test_defaults_suit_the_data_and_far_cells_can_be_masked():
    table = sample()
    made = collocate(points(**table), CELL_SIZE=None, MAX_DISTANCE=40)
    crs = QgsRasterLayer(made["OUTPUT"]).crs()
    values, x, y = read_raster(made["OUTPUT"])
    assert not crs.isGeographic()
    assert 300 < max(values.shape) < 510
    places = [f.geometry().asPoint() for f in reprojected(points(**table), crs).getFeatures()]
    distance = np.min([np.hypot(x - place.x(), y - place.y()) for place in places], axis=0)
    assert np.isnan(values[distance > 40_200]).all()
    assert np.isfinite(values[distance < 39_800]).all()


@pytest.mark.parametrize("extent", ["20,25,44,48", "20,25,44,48 [EPSG:4326]"])
def test_a_bare_extent_is_in_the_inputs_crs_unless_an_output_crs_is_given(extent):
    _, x, y = read_raster(collocate(points(**sample()), EXTENT=extent)["OUTPUT"])
    assert (np.ptp(x), np.ptp(y)) == pytest.approx((400e3, 445e3), abs=30e3)


def test_awkward_rows_work_and_are_counted():
    table = sample()
    reference = collocate(points(**{name: values[3:] for name, values in table.items()}))
    table["vu"][0], table["x"][1] = None, np.nan
    table["x"][2] = table["y"][2] = 0
    log = Log()
    made = collocate(points(**table), log)
    assert made["LOO_RMSE"] == reference["LOO_RMSE"]
    assert column(made["STATIONS"], "fit_status")[:4] == [
        "no value",
        "no position",
        "stray",
        "used",
    ]
    assert column(made["STATIONS"], "signal")[:3] == [None] * 3
    assert all(
        text in log.warnings for text in ("(1): SYN001", "(1): SYN002", "SYN003", "KEEP_STRAYS")
    )

    table["su"][5], table["su"][6], table["su"][7] = None, 0, 0
    table["x"][7], table["y"][7] = table["x"][6], table["y"][6]
    assert collocate(points(**table), log)["LOO_RMSE"] < 2 * reference["LOO_RMSE"]
    assert "median" in log.warnings


def test_default_sigma_belongs_to_the_default_value_only():
    table = sample()
    table["rate"] = [str(value).replace(".", ",") for value in table["vu"]]
    stations = points(**table)
    weighted, plain = collocate(stations, SIGMA="su"), collocate(stations, SIGMA=None)
    assert collocate(stations)["LOO_RMSE"] == weighted["LOO_RMSE"] != plain["LOO_RMSE"]
    assert collocate(stations, VALUE="rate")["LOO_RMSE"] == plain["LOO_RMSE"]


@pytest.mark.parametrize(
    ("change", "parameters", "message"),
    [
        ({"vu": [1.0, 2.0, 3.0] + [None] * 57}, {}, "Too few stations: 3.*Add"),
        ({"y": np.full(60, 47.0)}, {}, "collinear.*Add"),
        ({"vu": [2.5] * 60}, {}, "constant.*2.5"),
        ({"crs": ""}, {}, "no CRS.*Set"),
        ({"y": np.arange(60) + 5e6}, {}, "SYN001.*not on the Earth"),
        ({"su": [-1.0] + [0.2] * 59}, {}, "SYN001 is negative"),
        ({"vu": ["1", "fast"] * 30}, {}, "SYN002: 'fast'"),
        ({"x": np.full(60, np.nan)}, {}, "no points.*Import"),
        ({}, {"CELL_SIZE": 0.01}, "too large.*at least"),
        ({}, {"EXTENT": "20,25,44,48", "CRS": "EPSG:32634"}, "far from every station"),
        ({}, {"VALUE": "speed"}, "no field 'speed'.*vu"),
        ({}, {"VARIANCE": 0}, "VARIANCE must be above 0"),
    ],
)
def test_bad_input_is_refused_before_the_long_work(tmp_path, change, parameters, message):
    log = Log()
    with pytest.raises(QgsProcessingException, match=message):
        collocate(points(**{**sample(), **change}), log, OUTPUT=tmp_path / "v.tif", **parameters)
    assert "Fitting" not in log.notes
    assert not list(tmp_path.iterdir())


def test_report_says_how_much_is_explained_and_keeps_text_as_text():
    table = sample(120)
    strong = Path(collocate(points(**table), REPORT=TEMPORARY)["REPORT"]).read_text()
    assert "explains most" in strong
    assert strong.count('src="data:image/png') == 2
    table["vu"] = np.random.RandomState(0).randn(120)
    table["id"][9], table["vu"][9] = "<script>", 9
    weak = Path(collocate(points(**table), REPORT=TEMPORARY)["REPORT"]).read_text()
    assert 'class="verdict caution"' in weak
    assert "&lt;script&gt;" in weak
    assert "<script>" not in weak
