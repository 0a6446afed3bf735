import re

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from benchmarks.adaptive import BOWLS, background, bowl_stations
from geonet_plugin import api
from tests.algorithms.movement.test_collocation import PARAMETERS
from tests.algorithms.running import TEMPORARY, Log, column, points, read_raster, run

UTM, ORIGIN = "EPSG:32633", np.array([450e3, 5500e3])
BOWL = BOWLS["bowl"][0]


def layer_of(count=200):
    stations = bowl_stations(BOWL, count, 1)
    ids = [f"<S{row}>" for row in range(count)]
    x, y = (stations.positions[:, :2] + ORIGIN).T
    return points(x, y, UTM, id=ids, vu=stations.values, su=stations.sigmas)


def collocate(layer, log=None, **parameters):
    return run("collocation", log, INPUT=layer, OUTPUT=TEMPORARY, CELL_SIZE=2000, **parameters)


@pytest.mark.parametrize(("count", "adaptive"), [(200, 0), (200, 1), (1600, 0)])
def test_the_parts_add_up_and_the_report_lists_the_bowl(tmp_path, count, adaptive):
    layer, report = layer_of(count), tmp_path / "report.html"
    made = collocate(layer, ADAPTIVE=adaptive, REGIONAL=TEMPORARY, LOCAL=TEMPORARY, REPORT=report)
    (whole, x, y), regional, local = (read_raster(made[n]) for n in ("OUTPUT", "REGIONAL", "LOCAL"))
    assert regional[0] + local[0] == pytest.approx(whole, abs=1e-5)
    x, y = (x - ORIGIN[0]) / 1e3, (y - ORIGIN[1]) / 1e3
    assert np.std(regional[0] - background(x, y)) < 0.4
    assert local[0].min() < -20
    text, deepest = report.read_text("utf-8"), np.argmin(column(layer, "vu"))
    assert f">&lt;S{deepest}&gt;, " in text[text.index("Local features") :]
    assert re.search(r">15\.1\d*<.*?>50\.0\d*<", text, re.S)
    assert made["ADAPTED"] == 1 - adaptive
    assert ("switched off" if adaptive else "The adaptive field is used") in text
    assert ("only a part of the adaptive method" in text) == (count > 1500)


def test_the_results_describe_the_classical_field():
    layer, log = layer_of(), Log()
    adaptive, off = collocate(layer), collocate(layer, ADAPTIVE=1)
    typed = collocate(layer, log, **{name: adaptive[name] for name in PARAMETERS})
    assert [adaptive[name] for name in PARAMETERS] == [off[name] for name in PARAMETERS]
    assert np.array_equal(read_raster(typed["OUTPUT"])[0], read_raster(off["OUTPUT"])[0])
    assert adaptive["LOO_RMSE"] < 0.9 * off["LOO_RMSE"]
    assert "a part of its covariance is given" in log.notes


def test_the_noise_at_a_target_uses_its_own_sigma_or_the_median():
    layer, given = layer_of(40), {"NUGGET": 0.1, "SIGMA_SCALE": 2, "PREDICTIONS": TEMPORARY}

    def noise(**columns):
        targets = points([46e4, 47e4, np.nan], [551e4] * 3, UTM, **columns)
        return column(collocate(layer, TARGETS=targets, **given)["PREDICTIONS"], "sd_noise")

    assert noise(su=[2.0, None, 1.0]) == pytest.approx([8.1**0.5, 0.6**0.5, None])
    assert noise() == pytest.approx([0.6**0.5, 0.6**0.5, None])
    with pytest.raises(QgsProcessingException, match="feature 2 is negative"):
        noise(su=[1.0, -1.0, 1.0])


def test_a_dem_has_small_errors_on_quiet_ground():
    layer = layer_of()

    def contrast(**given):
        made = run(
            "demfrompoints",
            INPUT=layer,
            VALUE="vu",
            OUTPUT=TEMPORARY,
            ERROR=TEMPORARY,
            CELL_SIZE=2000,
            **given,
        )
        errors, x, y = read_raster(made["ERROR"])
        depths = BOWL((x - ORIGIN[0]) / 1e3, (y - ORIGIN[1]) / 1e3)
        return np.median(errors[depths < -4]) / np.median(errors[depths > -0.01])

    assert contrast() > 3
    assert max(contrast(ADAPTIVE=1), contrast(NOISE=0.5)) < 1.3


def test_a_script_gets_what_the_tool_gives():
    layer, stations = layer_of(), bowl_stations(BOWL, 200, 1)
    x, y = np.array([[60, 20], [40, 80]]) * 1e3
    targets = points(x + ORIGIN[0], y + ORIGIN[1], UTM)
    made = collocate(layer, TARGETS=targets, PREDICTIONS=TEMPORARY)["PREDICTIONS"]
    given = (*stations.positions.T[:2], stations.values, stations.sigmas)
    field = api.collocate(*given, unit="m")
    assert field.adaptive
    assert not api.collocate(*given, unit="m", adaptive=False).adaptive
    assert sum(field.parts(x, y)) == pytest.approx(column(made, "value"), abs=0.02)
    assert field.noise(x, y) == pytest.approx(column(made, "sd_noise"), abs=0.01)
    features = field.features()
    assert [*features["x"], *features["y"]] == pytest.approx([60e3, 40e3], abs=3e3)
    assert features["stations"][0][0] == str(stations.values.argmin())
