"""The map in the user's project. `tests/window` has the same in the real window."""

from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextUtils,
    QgsMapSettings,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt import sip

from geonet_plugin.cartography.covering import UNCOVERED
from geonet_plugin.steps.window.panel import OnLoading
from tests.algorithms.running import TEMPORARY, run
from tests.cartography.sheets import ramp

pytestmark = pytest.mark.usefixtures("no_window")


@pytest.fixture
def project():
    """Processing only logs an error in loading a result."""
    errors, logged = [], QgsApplication.messageLog().messageReceived

    def collect(text, *_):
        errors.extend([text] * ("Traceback" in text))

    logged.connect(collect)
    QgsProject.instance().clear()
    yield QgsProject.instance()
    logged.disconnect(collect)
    QgsProject.instance().clear()
    assert not errors, errors[0]


def show(name, **parameters):
    import processing

    return processing.runAndLoadResults(f"geonet:{name}", parameters)


def test_only_a_run_that_loads_results_adds_the_map(project, tmp_path):
    given = {**ramp(tmp_path), "OUTPUT": TEMPORARY}
    run("maplayout", **given)
    show("maplayout", **given, ADD_TO_PROJECT=False)
    assert not project.mapLayers() and not project.layoutManager().layouts()
    show("maplayout", **given, TITLE="<b>2020")
    [group], [layout] = project.layerTreeRoot().children(), project.layoutManager().layouts()
    assert group.name() == layout.name() == "<b>2020"
    assert set(group.findLayerIds()) == set(project.mapLayers())
    assert layout.itemById("Map").layers() == group.checkedLayers()
    assert all(Path(layer.source().partition("|")[0]).is_file() for layer in group.checkedLayers())


def test_a_second_run_onto_the_same_names_leaves_the_first_its_data(project, tmp_path):
    files = {"OUTPUT": str(tmp_path / "m.pdf"), "PROJECT": str(tmp_path / "m.qgz")}
    for interval in (1, 2):
        show("maplayout", **ramp(tmp_path), **files, INTERVAL=interval)
    lines = project.mapLayersByName("Isolines")
    for layer in lines:
        layer.reload()
    assert sorted(len(list(layer.getFeatures())) for layer in lines) == [3, 7]


@pytest.mark.parametrize(("east", "covered"), [(420_000, True), (800_000, False)])
def test_labels_are_off_only_under_a_map_that_covers_them(project, tmp_path, east, covered):
    for west in (400_000, east):
        show(
            "maplayout",
            **ramp(tmp_path, transform=(west, 5000, 0, 52e5, 0, -5000)),
            OUTPUT=TEMPORARY,
        )
    upper, lower = (group.checkedLayers() for group in project.layerTreeRoot().children())

    def labelled(layers, drawn):
        [lines] = [layer for layer in layers if layer.name() == "Isolines"]
        settings = QgsMapSettings()
        settings.setLayers(drawn)
        context = QgsExpressionContext()
        context.appendScope(QgsExpressionContextUtils.mapSettingsScope(settings))
        context.appendScope(QgsExpressionContextUtils.layerScope(lines))
        return bool(QgsExpression(UNCOVERED).evaluate(context))

    assert labelled(lower, upper + lower) != covered
    assert labelled(upper, upper + lower) and labelled(lower, lower)


def test_the_users_own_project_is_neither_replaced_nor_hidden(project, tmp_path):
    rasters = ramp(tmp_path)
    project.addMapLayer(QgsRasterLayer(rasters["ERROR"], "mine"))
    assert project.write(str(tmp_path / "mine.qgz"))
    with pytest.raises(QgsProcessingException, match="the project that is open"):
        run("maplayout", **rasters, OUTPUT=TEMPORARY, PROJECT=tmp_path / "mine.qgz")
    show("maplayout", **rasters, OUTPUT=TEMPORARY)
    [land], [layout] = project.mapLayersByName("Land"), project.layoutManager().layouts()
    assert land not in project.layerTreeRoot().checkedLayers()
    assert land in layout.itemById("Map").layers()


def test_a_layer_whose_wrapper_is_lost_is_still_styled(project, tmp_path):
    source, seen = ramp(tmp_path)["ERROR"], []
    context = QgsProcessingContext()
    context.setProject(project)
    lost = QgsRasterLayer(source, "mine")
    sip.delete(lost)
    project.addMapLayer(QgsRasterLayer(source, "mine"))
    OnLoading(source, lambda layer: seen.append(layer.name())).postProcessLayer(lost, context, None)
    assert seen == ["mine"]


def test_layers_load_in_one_order_under_names_of_their_own(project, inputs):
    outputs = dict.fromkeys(["OUTPUT", "ERROR", "STATIONS", "LOCAL"], TEMPORARY)
    for _ in range(3):
        show("collocation", **inputs["collocation"], **outputs)
    nodes = project.layerTreeRoot().children()
    assert len({node.name() for node in nodes}) == len(nodes) == 12
    listed = [(node.name().partition(" ")[0], node.itemVisibilityChecked()) for node in nodes]
    assert (
        listed == [("Stations", True), ("Velocity", True), ("Error", False), ("Local", False)] * 3
    )
