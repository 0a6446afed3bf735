"""What every algorithm must do, whatever it computes."""

import re
import resource
from pathlib import Path

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsMemoryProviderUtils,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QEventLoop
from qgis.PyQt.QtSvg import QSvgRenderer

from geonet_plugin.steps.parameters import is_advanced
from scripts.reference import PAGE, reference
from tests.algorithms.everything import NAMES, algorithm_of, files_for
from tests.algorithms.running import TEMPORARY, Log, column, points, read_raster, run, write_raster

UNCORRELATED = ("importsurvey", "COVARIANCES")  # no instrument's file holds any
REPORTING = """levellingvelocities covariance collocation movementmap adjust misclosures preanalysis
designnetwork chooseinstrument conditioning modelaccuracy demfromsurvey eulerpole alignvelocities
horizontalfield horizontalmap velocityprofile"""


@pytest.mark.parametrize("name", NAMES)
def test_has_help_and_an_icon_and_one_required_output(name):
    algorithm = algorithm_of(name)
    assert len(algorithm.shortHelpString()) > 100
    assert QSvgRenderer(algorithm.svgIconPath()).isValid()
    assert all(parameter.help() for parameter in algorithm.parameterDefinitions())
    optional = [
        bool(output.flags() & output.Flag.FlagOptional)
        for output in algorithm.destinationParameterDefinitions()
    ]
    assert optional == [False] + [True] * (len(optional) - 1)


@pytest.mark.parametrize("name", NAMES)
def test_writes_every_output_in_its_style(name, inputs, tmp_path):
    files = files_for(name, tmp_path / "out put")
    log, steps = Log(), []
    log.progressChanged.connect(steps.append)
    results = run(name, log, **inputs[name], **files)
    assert steps == sorted(steps)
    if name == "loadsample":  # no sample has them all
        others = {key: path for key, path in files.items() if key not in results}
        results = {**run(name, SAMPLE=4, POINTS=TEMPORARY, **others), **results}
    assert {output.name() for output in algorithm_of(name).outputDefinitions()} == set(results)
    for key, path in files.items():
        assert results[key] == path
        assert Path(path).stat().st_size
        if path.endswith(".tif"):
            assert QgsRasterLayer(path).renderer().type() == "singlebandpseudocolor"
        elif path.endswith(".gpkg"):
            layer = QgsVectorLayer(path)
            assert bool(layer.featureCount()) != ((name, key) == UNCORRELATED)
            assert all(len(field) <= 10 for field in layer.fields().names())
            assert not layer.isSpatial() or layer.renderer().type() == "RuleRenderer"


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


def test_dialogs_tell_their_inputs_apart_and_keep_the_digits_typed(provider):
    for algorithm in provider.algorithms():
        inputs = [
            parameter
            for parameter in algorithm.parameterDefinitions()
            if not parameter.isDestination()
        ]
        assert len({parameter.description() for parameter in inputs}) == len(inputs), (
            algorithm.name()
        )
        for parameter in inputs:
            decimals = parameter.metadata().get("widget_wrapper", {}).get("decimals", 6)
            assert decimals >= (10 if parameter.name() == "Z_FACTOR" else 6), parameter.name()


def test_no_dialog_has_over_ten_rows_in_view_or_hides_what_must_be_given(provider):
    for algorithm in provider.algorithms():
        parameters = algorithm.parameterDefinitions()
        in_view = [parameter.name() for parameter in parameters if not is_advanced(parameter)]
        assert len(in_view) <= 10, algorithm.name()
        assert set(getattr(algorithm, "IN_VIEW", "").split()) <= set(in_view)
        for folded in filter(is_advanced, parameters):
            assert folded.isDestination() or folded.checkValueIsAcceptable(folded.defaultValue())


@pytest.mark.parametrize("name", REPORTING.split())
def test_a_report_has_its_own_name_opens_with_a_verdict_and_folds(name, inputs, tmp_path):
    reports = {other: algorithm_of(other).outputDefinition("REPORT") for other in NAMES}
    assert {other for other in reports if reports[other]} == {*REPORTING.split(), "adjustfile"}
    title = reports.pop(name).description()
    twins = {other for other, report in reports.items() if report and report.description() == title}
    assert twins <= {"adjustfile"}
    page = Path(run(name, **inputs[name], **files_for(name, tmp_path))["REPORT"]).read_text("utf-8")
    assert re.search('</h1>\\s*<p class="verdict', page)
    in_view = re.sub("<details>.*?</details>", "", page, flags=re.S)
    assert all(table.count("<tr") <= 26 for table in in_view.split("<table>"))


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


def test_files_of_one_name_do_not_take_each_others_style(inputs, tmp_path):
    style, log = tmp_path / "s.qml", Log()
    for _ in range(2):
        run("importvelocities", log, **inputs["importvelocities"], OUTPUT=tmp_path / "s.gpkg")
    first = style.read_text()
    assert "s.qml" not in log.warnings
    run("resampledem", log, **inputs["resampledem"], OUTPUT=tmp_path / "s.tif")
    assert style.read_text() == first
    assert "s.qml belongs to s.gpkg" in log.warnings
    (tmp_path / "s.gpkg").unlink()
    run("resampledem", **inputs["resampledem"], OUTPUT=tmp_path / "s.tif")
    assert "rasterrenderer" in style.read_text()


@pytest.mark.parametrize(("text", "warned"), [("ж" * 127, False), ("ж" * 128, True)])
def test_a_text_too_long_for_a_shapefile_is_reported(tmp_path, capfd, text, warned):
    dem, log = write_raster(tmp_path / "d.tif", np.eye(5), (0, 1, 0, 5, 0, -1)), Log()
    places = points([2, 3], [2, 3], "EPSG:32633", note=[text, "short"])
    run("sampleheights", log, INPUT=dem, FEATURES=places, OUTPUT=tmp_path / "o.shp")
    assert ("cut short in 1 rows" in log.warnings) == warned
    assert (column(tmp_path / "o.shp", "note")[0] != text) == warned
    assert "width 255" not in capfd.readouterr().err


@pytest.mark.usefixtures("no_window")
def test_loaded_outputs_are_styled(inputs):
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


def outcome(name, parameters):
    """The numbers of a run with only the required output."""
    first = algorithm_of(name).destinationParameterDefinitions()[0]
    results = run(name, **parameters, **{first.name(): TEMPORARY})
    made = results[first.name()]
    if first.type() == "rasterDestination":
        return np.nan_to_num(read_raster(made)[0]).ravel().tolist()
    if first.type() != "sink":
        return [
            bool(Path(made).stat().st_size),
            *(value for value in results.values() if isinstance(value, float)),
        ]
    return [
        value
        for row in made.getFeatures()
        for value in row.attributes()
        if isinstance(value, float)
    ]


def disguised(layer, crs):
    """As multipart features with Z in another CRS, selected from among copies of themselves."""
    kind = (
        QgsWkbTypes.addZ(QgsWkbTypes.multiType(layer.wkbType()))
        if layer.isSpatial()
        else layer.wkbType()
    )
    copy = QgsMemoryProviderUtils.createMemoryLayer(layer.name(), layer.fields(), kind)
    copy.setCrs(crs or layer.crs())
    for feature in [*layer.getFeatures(), *layer.getFeatures()]:
        if feature.hasGeometry():
            geometry = feature.geometry()
            geometry.transform(
                QgsCoordinateTransform(layer.crs(), copy.crs(), QgsProject.instance())
            )
            geometry.convertToMultiType()
            geometry.get().addZValue(0)
            feature.setGeometry(geometry)
        copy.dataProvider().addFeature(feature)
    copy.selectByIds(sorted(copy.allFeatureIds())[: layer.featureCount()])
    QgsProject.instance().addMapLayer(copy)
    return QgsProcessingFeatureSourceDefinition(copy.id(), selectedFeaturesOnly=True)


@pytest.mark.parametrize("name", NAMES)
def test_selected_multipart_features_and_skipped_outputs(name, inputs):
    other = {key: QgsCoordinateReferenceSystem("EPSG:3035") for key in ("TARGETS", "SECOND")}
    changed = {
        key: disguised(value, other.get(key)) if isinstance(value, QgsVectorLayer) else value
        for key, value in inputs[name].items()
    }
    found = outcome(name, changed)
    QgsProject.instance().removeAllMapLayers()
    assert found
    assert found == pytest.approx(outcome(name, inputs[name]), rel=1e-3, abs=1e-3)


@pytest.mark.parametrize("name", [name for name in NAMES if "map" not in name])
def test_a_batch_of_shapefiles_and_a_model_of_temporary_outputs(name, inputs, tmp_path):
    from processing.gui.AlgorithmExecutor import execute

    algorithm, context, counts = algorithm_of(name).create(), QgsProcessingContext(), []
    for row in "12":  # the batch dialog uses one algorithm and one context for all its rows
        files = {
            key: path.replace(".gpkg", ".shp")
            for key, path in files_for(name, tmp_path / row).items()
        }
        assert execute(
            algorithm, {**inputs[name], **files}, context, Log(), catch_exceptions=False
        )[0]
        shapefiles = [path for path in files.values() if path.endswith(".shp")]
        counts.append([QgsVectorLayer(path[:-3] + "dbf").featureCount() for path in shapefiles])
    assert counts[0] == counts[1]
    assert counts[0].count(0) == (name == UNCORRELATED[0])

    model, child = (
        QgsProcessingModelAlgorithm("one"),
        QgsProcessingModelChildAlgorithm(f"geonet:{name}"),
    )
    child.setChildId(name)
    for key, value in inputs[name].items():
        child.addParameterSources(
            key, [QgsProcessingModelChildParameterSource.fromStaticValue(value)]
        )
    model.addChildAlgorithm(child)
    results = model.run({}, context, Log(), {}, False)[0]
    assert results["CHILD_RESULTS"][name][algorithm.destinationParameterDefinitions()[0].name()]


@pytest.mark.parametrize("suffix", [".gpkg", ".geojson"])
@pytest.mark.parametrize("name", NAMES)
def test_a_full_disk_leaves_nothing(name, suffix, inputs, tmp_path):
    folder = tmp_path / "out"
    folder.mkdir()
    files = {key: path.replace(".gpkg", suffix) for key, path in files_for(name, folder).items()}
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (600, limits[1]))
    try:
        with pytest.raises(QgsProcessingException) as failure:
            run(name, **inputs[name], **files)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert "Traceback" not in str(failure.value)
    assert not list(folder.iterdir())


@pytest.mark.parametrize("name", ["Реперы", "Höhen", "水准"])
@pytest.mark.parametrize("suffix", [".gpkg", ".geojson", ".csv"])
def test_an_output_may_be_named_in_any_script(name, suffix, inputs, tmp_path):
    made = run("covariance", **inputs["covariance"], OUTPUT=tmp_path / f"{name}{suffix}")
    assert QgsVectorLayer(made["OUTPUT"]).featureCount() > 1


@pytest.mark.parametrize("table", ["new", "Реперы"])
def test_a_cancelled_run_takes_only_its_own_table_from_a_geopackage(table, inputs, tmp_path):
    package, log = run("loadsample", POINTS=tmp_path / "all.gpkg")["POINTS"], Log()
    log.progressChanged.connect(lambda done: done >= 90 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(
            "adjust",
            log,
            **inputs["adjust"],
            OUTPUT=f"ogr:dbname='{package}' table=\"{table}\" (geom)",
        )
    assert [layer.GetName() for layer in ogr.Open(package)] == ["all"]
