"""What every algorithm must do, whatever it computes."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtSvg import QSvgRenderer

from benchmarks.network import jittered_grid
from geonet_plugin.formats.gama.writing import write_gama
from geonet_plugin.provider import ALGORITHMS
from scripts.demo import write_sample
from scripts.reference import PAGE, reference
from tests.plugin.running import (
    TEMPORARY,
    Log,
    network_layers,
    points,
    run,
    sample,
    table,
    vector,
    write_raster,
)

NAMES = [entry.split(".")[1].lower() for entry in ALGORITHMS]
ON_A_DEM = (
    "resampledem",
    "slopeaspect",
    "contours",
    "characteristiclines",
    "volumes",
    "modelaccuracy",
)
SUFFIXES = {"sink": "gpkg", "rasterDestination": "tif"}


def algorithm_of(name):
    return QgsApplication.processingRegistry().algorithmById(f"geonet:{name}")


@pytest.fixture
def inputs(tmp_path):
    """The least that each algorithm needs to make all its outputs."""
    y, x = np.mgrid[:30, :40]
    dem = write_raster(
        tmp_path / "dem.tif", 9 * np.sin(x / 4) * np.cos(y / 5), (5e5, 10, 0, 52e5, 0, -10)
    )
    stations = points(**sample(30))
    track = vector("LineString", ["LINESTRING(500020 5199900, 500300 5199800)"], "EPSG:32633")
    network, gama = jittered_grid(4), tmp_path / "network.gkf"
    network = replace(network, pairs=np.array([[0], [1]]), correlations=np.array([0.3]))
    write_gama(gama, network)
    tables = network_layers(network)
    return {
        **{name: {"INPUT": str(gama)} for name in ("adjustfile", "importnetwork")},
        **dict.fromkeys(
            ("adjust", "exportnetwork", "misclosures", "preanalysis", "conditioning"), tables
        ),
        "designnetwork": {},
        "chooseinstrument": {**tables, "SIDE_ERROR": 2, "INSTRUMENTS": table(a=[1], b=[1])},
        "errorfigures": {"INPUT": points([0], [0], "", a=[5], b=[3], az_a=[40])},
        "importvelocities": {"INPUT": str(write_sample(tmp_path / "rates.csv"))},
        "covariance": {"INPUT": stations},
        "collocation": {"INPUT": stations, "TARGETS": stations, "CELL_SIZE": 2e4},
        "maplayout": {"VELOCITY": dem},
        "movementmap": {"INPUT": stations},
        "demfrompoints": {"INPUT": stations, "VALUE": "vu"},
        "sampleheights": {"INPUT": dem, "FEATURES": track},
        **{name: {"INPUT": dem} for name in ON_A_DEM},
    }


def files_for(name, folder):
    return {
        it.name(): str(
            folder / f"{it.name()} é.{SUFFIXES.get(it.type()) or it.defaultFileExtension()}"
        )
        for it in algorithm_of(name).destinationParameterDefinitions()
    }


@pytest.mark.parametrize("name", NAMES)
def test_has_help_and_an_icon_and_one_required_output(name):
    algorithm = algorithm_of(name)
    assert len(algorithm.shortHelpString()) > 100
    assert QSvgRenderer(algorithm.svgIconPath()).isValid()
    assert all(parameter.help() for parameter in algorithm.parameterDefinitions())
    optional = [
        bool(it.flags() & it.Flag.FlagOptional)
        for it in algorithm.destinationParameterDefinitions()
    ]
    assert optional == [False] + [True] * (len(optional) - 1)


@pytest.mark.parametrize("name", NAMES)
def test_writes_every_output_in_its_style(name, inputs, tmp_path):
    files = files_for(name, tmp_path / "out put")
    log, steps = Log(), []
    log.progressChanged.connect(steps.append)
    results = run(name, log, **inputs[name], **files)
    assert steps == sorted(steps)
    assert {output.name() for output in algorithm_of(name).outputDefinitions()} == set(results)
    for key, path in files.items():
        assert results[key] == path
        assert Path(path).stat().st_size
        if path.endswith(".tif"):
            assert QgsRasterLayer(path).renderer().type() == "singlebandpseudocolor"
        elif path.endswith(".gpkg"):
            layer = QgsVectorLayer(path)
            assert layer.featureCount()
            assert all(len(field) <= 10 for field in layer.fields().names())
            assert not layer.isSpatial() or layer.renderer().type() == "RuleRenderer"


@pytest.mark.parametrize("name", NAMES)
def test_a_run_cancelled_late_leaves_nothing(name, inputs, tmp_path):
    folder, log = tmp_path / "out", Log()
    folder.mkdir()
    log.progressChanged.connect(lambda done: done >= 50 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(name, log, **inputs[name], **files_for(name, folder))
    assert not list(folder.iterdir())


@pytest.mark.parametrize("name", [name for name in NAMES if "map" not in name])
def test_runs_in_a_background_thread(name, inputs, tmp_path):
    context, log, loop, outcomes = QgsProcessingContext(), Log(), QEventLoop(), []
    task = QgsProcessingAlgRunnerTask(
        algorithm_of(name), {**inputs[name], **files_for(name, tmp_path)}, context, log
    )
    task.executed.connect(lambda ok, _: (outcomes.append(ok), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert outcomes == [True]


def test_never_writes_over_an_input_or_twice_to_one_file(inputs, tmp_path):
    layer = run("importvelocities", **inputs["importvelocities"], OUTPUT=tmp_path / "s.gpkg")[
        "OUTPUT"
    ]
    rates = inputs["importvelocities"]["INPUT"]
    before = [Path(path).read_bytes() for path in (layer, rates)]
    for name, parameters in (
        ("importvelocities", {"INPUT": rates, "OUTPUT": rates}),
        ("covariance", {"INPUT": layer, "OUTPUT": layer}),
        (
            "covariance",
            {"INPUT": QgsVectorLayer(layer), "OUTPUT": f"ogr:dbname='{layer}' table=\"s\""},
        ),
        (
            "collocation",
            {"INPUT": layer, "OUTPUT": tmp_path / "v.tif", "ERROR": tmp_path / "v.tif"},
        ),
    ):
        with pytest.raises(QgsProcessingException, match="also an input or another output"):
            run(name, **parameters)
    assert [Path(path).read_bytes() for path in (layer, rates)] == before
    run("covariance", INPUT=layer, OUTPUT=f"ogr:dbname='{layer}' table=\"classes\"")
    assert QgsVectorLayer(f"{layer}|layername=s").featureCount() == 260


def test_a_style_that_the_user_saved_stays(inputs, tmp_path):
    style = tmp_path / "s.qml"
    run("importvelocities", **inputs["importvelocities"], OUTPUT=tmp_path / "s.gpkg")
    edited = style.read_text().replace("circle", "square")
    style.write_text(edited)
    run("importvelocities", **inputs["importvelocities"], OUTPUT=tmp_path / "s.gpkg")
    assert style.read_text() == edited


def test_loaded_outputs_are_styled(inputs, qgis_iface):
    import processing

    outputs = dict.fromkeys(["OUTPUT", "ERROR", "STATIONS"], TEMPORARY)
    processing.runAndLoadResults("geonet:collocation", {**inputs["collocation"], **outputs})
    kinds = sorted(layer.renderer().type() for layer in QgsProject.instance().mapLayers().values())
    QgsProject.instance().removeAllMapLayers()
    assert kinds == ["RuleRenderer", "singlebandpseudocolor", "singlebandpseudocolor"]


def test_a_model_chains_import_covariance_collocation_and_sheet(inputs, tmp_path):
    import processing

    sources = QgsProcessingModelChildParameterSource
    fitted = {
        key: ("covariance", key) for key in ("COVARIANCE", "VARIANCE", "HALF_LENGTH", "NUGGET")
    }
    stations = {"INPUT": ("importvelocities", "OUTPUT")}
    steps = {
        "importvelocities": inputs["importvelocities"],
        "covariance": stations,
        "collocation": {**stations, **fitted, "CELL_SIZE": 2e4},
        "maplayout": {
            "VELOCITY": ("collocation", "OUTPUT"),
            **{key: ("collocation", key) for key in ("ERROR", "STATIONS")},
        },
    }
    model = QgsProcessingModelAlgorithm("chain")
    for name, parameters in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"geonet:{name}")
        child.setChildId(name)
        for key, value in parameters.items():
            linked = isinstance(value, tuple)
            child.addParameterSources(
                key, [sources.fromChildOutput(*value) if linked else sources.fromStaticValue(value)]
            )
        if name == "maplayout":
            output = QgsProcessingModelOutput("sheet")
            output.setChildId(name)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"sheet": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    [destination] = model.destinationParameterDefinitions()
    processing.run(model, {destination.name(): str(tmp_path / "sheet.pdf")})
    assert (tmp_path / "sheet.pdf").read_bytes().startswith(b"%PDF")


def test_the_reference_page_is_current(provider):
    assert PAGE.read_text("utf-8") == reference(provider), "run 'make reference'"
