"""No run harms a file: not by failing, not by being aimed at its input, and not on Windows."""

import os
import re
import shutil
import subprocess
import sys
import zipfile
from contextlib import nullcontext
from pathlib import Path

import pytest
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterVectorLayer,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRemappingSinkDefinition,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from geonet_plugin.core.errors import InputError
from geonet_plugin.layers.packages import contents_of
from geonet_plugin.layers.transaction import Transaction
from geonet_plugin.steps.outputs import Outputs
from tests.algorithms.everything import CHAINS, NAMES, algorithm_of, files_for
from tests.algorithms.running import TEMPORARY, Log, column, points, read_raster, run, sample

OWN_INPUT = "also an input or another output"
Source = QgsProcessingModelChildParameterSource


def contents(folder):
    """Of all that is in it, hidden or not."""
    return {path: path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


def saved(layer, path, table=None):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.layerName = table or path.stem
    if path.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    context = QgsProject.instance().transformContext()
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), context, options)[0]
    return path


def table_in(path, table):
    return f"ogr:dbname='{path}' table=\"{table}\" (geom)"


def tables_of(path):
    names = contents_of(Path(path))
    return {name: QgsVectorLayer(f"{path}|layername={name}").featureCount() for name in names}


def earlier_files(name, folder):
    """Destinations that all exist. Layers take turns to be a GeoPackage, a table in one, and a
    Shapefile."""
    folder.mkdir()
    files, old = files_for(name, folder), points(**sample(5))
    for number, (key, file) in enumerate(list(files.items())):
        path, form = Path(file), (number + len(name)) % 3
        if path.suffix != ".gpkg":
            path.write_text("earlier")
            path.with_name(f"{path.name}.aux.xml").write_text("<PAMDataset/>")
        elif form == 2:
            files[key] = str(saved(old, path.with_suffix(".shp")))
        else:
            saved(old, saved(old, path, "other"), "mine")
            files[key] = table_in(path, "mine") if form else file
    return files


def hold(monkeypatch, is_held):
    """As on Windows, where an open file is neither renamed, replaced nor removed."""

    def guarded(real):
        def call(*paths, **options):
            if any(is_held(Path(os.fsdecode(path))) for path in paths):
                raise PermissionError(13, "The file is used by another process", str(paths[0]))
            return real(*paths, **options)

        return call

    for name in ("replace", "rename", "unlink", "remove"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))


def is_open(path):
    descriptors = Path("/proc/self/fd").iterdir()
    return str(path.absolute()) in (os.path.realpath(link) for link in descriptors)


@pytest.mark.parametrize("name", NAMES + CHAINS)
def test_a_cancelled_or_failed_run_leaves_every_earlier_file(name, inputs, tmp_path, monkeypatch):
    files = earlier_files(name, tmp_path / "out")
    before, log = contents(tmp_path), Log()
    log.progressChanged.connect(lambda done: done >= 50 and log.cancel())
    with pytest.raises(QgsProcessingException, match=r"Cancelled|Error encountered"):
        run(name, log, **inputs[name], **files)
    assert contents(tmp_path) == before

    def fail():
        raise InputError("the last step fails")

    def commit(transaction, real=Transaction.commit):
        transaction.update(nullcontext(fail))  # when every file has been moved
        real(transaction)

    monkeypatch.setattr(Transaction, "commit", commit)
    with pytest.raises(QgsProcessingException, match="the last step fails"):
        run(name, **inputs[name], **files)
    assert contents(tmp_path) == before


def test_a_crash_leaves_the_earlier_files(inputs, tmp_path):
    files = earlier_files("contours", tmp_path / "out")
    before = contents(tmp_path)
    script = (
        "import os; from qgis.core import *; app = QgsApplication([], False); app.initQgis()\n"
        "from geonet_plugin.algorithms.terrain.contours import Contours\n"
        "log = QgsProcessingFeedback()\n"
        "log.progressChanged.connect(lambda done: done > 99 and os._exit(7))\n"
        f"given = { {**inputs['contours'], **files}!r}\n"
        "Contours().create().run(given, QgsProcessingContext(), log)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 7
    assert before.items() <= contents(tmp_path).items()


def spellings(path, table):
    """Of a destination that would harm the input."""
    link = path.with_name(f"link{path.suffix}")
    if not link.exists():
        os.link(path, link)
    yield from (str(path), str(path.parent / "sub" / ".." / path.name), str(link))
    yield os.path.relpath(path)
    yield QgsProcessingOutputLayerDefinition(str(path))
    yield QgsProperty.fromExpression(f"'{path.parent}' || '/{path.name}'")
    if table:
        yield from (table_in(path, table), table_in(path, table.upper()))
        yield from (f"{path}|layername={table}", f"ogr:dbname='{link}' table=\"{table}\"")


@pytest.mark.parametrize("name", NAMES + CHAINS)
def test_no_output_can_be_aimed_at_an_input(name, inputs, tmp_path):
    given, targets = {}, []
    for key, value in inputs[name].items():
        given[key] = value
        if isinstance(value, QgsVectorLayer):
            (tmp_path / key).mkdir()
            given[key] = str(saved(value, tmp_path / key / "survey.gpkg", "points"))
            targets.append((Path(given[key]), "points"))
        elif isinstance(value, str) and Path(value).is_file():
            targets.append((Path(value), ""))
    for path, _ in targets:
        (path.parent / "sub").mkdir(exist_ok=True)
    aims = [aim for path, table in targets for aim in spellings(path, table)]
    algorithm, context = algorithm_of(name), QgsProcessingContext()
    before, outputs = contents(tmp_path), algorithm.destinationParameterDefinitions()
    others = {output.name(): TEMPORARY for output in outputs}
    for output in outputs:
        usual = {"sink": ".gpkg", "rasterDestination": ".tif"}.get(output.type())
        bare = [str(path.with_suffix("")) for path, _ in targets if path.suffix == usual]
        for aim in aims + bare:
            if output.type() == "sink" or not re.search(r"table=|\|", str(aim)):
                with pytest.raises(QgsProcessingException, match=OWN_INPUT):
                    algorithm.run(
                        {**given, **others, output.name(): aim}, context, Log(), {}, False
                    )
    del context  # closes the inputs
    assert contents(tmp_path) == before


def test_what_lies_behind_an_input_is_an_input(inputs, tmp_path):
    dem = inputs["contours"]["INPUT"]
    gdal.BuildVRT(str(tmp_path / "inner.vrt"), [dem]).FlushCache()
    gdal.BuildVRT(str(tmp_path / "outer.vrt"), [str(tmp_path / "inner.vrt")]).FlushCache()
    gdal.Translate(str(tmp_path / "dem.nc"), dem)
    gdal.Translate(str(tmp_path / "part.vrt"), f'NETCDF:"{tmp_path}/dem.nc":Band1')
    gdal.Translate(str(tmp_path / "envi.dat"), dem, format="ENVI")
    stations = saved(inputs["covariance"]["INPUT"], tmp_path / "s.gpkg")
    database = saved(inputs["covariance"]["INPUT"], tmp_path / "s.sqlite")
    (tmp_path / "s.vrt").write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="s"><SrcDataSource relativeToVRT="1">s.gpkg'
        "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>"
    )
    with zipfile.ZipFile(tmp_path / "packed.kmz", "w") as archive:
        archive.write(dem, "dem.tif")
    query = QgsVectorLayer(f"?layer=ogr:{stations}:s", "q", "virtual")
    before = contents(tmp_path)
    for name, source, output in (
        ("resampledem", tmp_path / "outer.vrt", dem),
        ("resampledem", QgsRasterLayer(f'NETCDF:"{tmp_path}/dem.nc":Band1'), tmp_path / "dem.nc"),
        (
            "contours",
            QgsRasterLayer(f"/vsizip/{tmp_path}/packed.kmz/dem.tif"),
            tmp_path / "packed.kmz",
        ),
        ("covariance", tmp_path / "s.vrt", stations),
        ("resampledem", tmp_path / "part.vrt", tmp_path / "dem.nc"),
        ("resampledem", tmp_path / "envi.dat", tmp_path / "envi.bil"),
        ("covariance", database, f"spatialite:dbname='{database}' table=\"s\" (geometry)"),
        ("covariance", query, stations),
        ("covariance", stations, f"ogr:{stations}"),
    ):
        with pytest.raises(QgsProcessingException, match=OWN_INPUT):
            run(name, INPUT=source, OUTPUT=output)
    assert contents(tmp_path) == before


def model_of(first, given, fed_by_parameter):
    """`first` reads what is `given`, and the last step only what `first` made."""
    model = QgsProcessingModelAlgorithm("two")
    one, two = (QgsProcessingModelChildAlgorithm(id) for id in (first, "geonet:covariance"))
    one.setChildId("one")
    two.setChildId("two")
    if fed_by_parameter:
        model.addModelParameter(
            QgsProcessingParameterVectorLayer("IN"), QgsProcessingModelParameter("IN")
        )
    source = Source.fromModelParameter("IN") if fed_by_parameter else Source.fromStaticValue(given)
    one.addParameterSources("INPUT", [source])
    two.addParameterSources("INPUT", [Source.fromChildOutput("one", "OUTPUT")])
    output = QgsProcessingModelOutput("last", "last")
    output.setChildId("two")
    output.setChildOutputName("OUTPUT")
    two.setModelOutputs({"last": output})
    model.addChildAlgorithm(one)
    model.addChildAlgorithm(two)
    model.updateDestinationParameters()
    return model, model.destinationParameterDefinitions()[0].name()


@pytest.mark.parametrize("form", ["file", "path", "parameter", "loaded"])
def test_the_last_step_of_a_model_spares_the_models_input(form, inputs, tmp_path):
    import processing

    path = inputs["importvelocities"]["INPUT"]
    first = "geonet:importvelocities" if form == "file" else "native:fixgeometries"
    if form != "file":
        path = str(saved(inputs["covariance"]["INPUT"], tmp_path / "survey.gpkg", "points"))
    given = QgsVectorLayer(path) if form == "loaded" else path
    model, last = model_of(first, path, form in ("parameter", "loaded"))
    before, context = Path(path).read_bytes(), QgsProcessingContext()
    with pytest.raises(QgsProcessingException):
        processing.run(model, {"IN": given, last: path}, feedback=Log())
    assert Path(path).read_bytes() == before
    for _ in range(2):  # a script may read the result, and run the model again
        processing.run(model, {"IN": given, last: str(tmp_path / "c.gpkg")}, context=context)
        reading = {"INPUT": str(tmp_path / "c.gpkg"), "OUTPUT": TEMPORARY}
        processing.run("native:fixgeometries", reading, context=context)


def test_outputs_join_the_inputs_geopackage_even_while_it_is_loaded(inputs, tmp_path, monkeypatch):
    package = tmp_path / "survey.gpkg"
    for key in ("POINTS", "OBSERVATIONS"):
        saved(inputs["adjust"][key], package, key)
    before = tables_of(package)
    given = {key: QgsVectorLayer(f"{package}|layername={key}") for key in before}
    hold(monkeypatch, lambda path: path == package)
    for _ in range(2):
        made = run(
            "adjust",
            **given,
            OUTPUT=table_in(package, "Пункти"),
            SIDES=f"{package}|layername=sides",
        )
    assert made["OUTPUT"] == f"{package}|layername=Пункти"
    assert column(made["OUTPUT"], "id") == column(given["POINTS"], "id")
    assert QgsVectorLayer(made["SIDES"]).featureCount() > 16
    assert before.items() < tables_of(package).items()


def test_tables_gather_in_a_new_geopackage(inputs, tmp_path):
    package = tmp_path / "new" / "all.gpkg"
    outputs = {key: table_in(package, key) for key in ("OUTPUT", "SIDES", "ELLIPSES")}
    run("adjust", **inputs["adjust"], **outputs)
    assert tables_of(package).keys() == outputs.keys()
    assert list(package.parent.iterdir()) == [package]


def test_a_replaced_geopackage_with_other_tables_is_kept(inputs, tmp_path):
    package, log = saved(points(**sample(5)), tmp_path / "c.gpkg", "mine"), Log()
    for _ in range(2):
        run("covariance", log, **inputs["covariance"], OUTPUT=package)
    assert list(tables_of(package)) == ["c"]
    assert tables_of(tmp_path / "c_earlier_1.gpkg") == {"mine": 5}
    assert log.warnings.count("also held mine, so the earlier file is kept as c_earlier_1") == 1


def test_rows_are_appended_only_by_a_run_that_succeeds(inputs, tmp_path):
    path = saved(points([1], [2], id=["mine"]), tmp_path / "all.shp")
    target = QgsVectorLayer(str(path))
    remapping = QgsRemappingSinkDefinition()
    remapping.setDestinationFields(target.fields())
    remapping.setDestinationWkbType(target.wkbType())
    remapping.addMappedField("id", QgsProperty.fromField("id"))
    output, log = QgsProcessingOutputLayerDefinition(str(path)), Log()
    output.setRemappingDefinition(remapping)
    log.progressChanged.connect(lambda done: done > 99 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("importvelocities", log, **inputs["importvelocities"], OUTPUT=output)
    assert column(path, "id") == ["mine"]
    run("importvelocities", **inputs["importvelocities"], OUTPUT=output)
    assert len(set(column(path, "id"))) == 261
    with pytest.raises(QgsProcessingException, match=OWN_INPUT):
        run("covariance", INPUT=path, OUTPUT=output)


@pytest.mark.parametrize("name", NAMES + CHAINS)
def test_an_open_file_is_named_before_the_work(name, inputs, tmp_path, monkeypatch):
    files = files_for(name, tmp_path)
    for file in files.values():
        Path(file).write_text("earlier")
    before, held = contents(tmp_path), []
    hold(monkeypatch, held.__contains__)
    for file in files.values():
        held[:], log, steps = [Path(file)], Log(), []
        log.progressChanged.connect(steps.append)
        with pytest.raises(QgsProcessingException, match=f"{Path(file).name} cannot be replaced"):
            run(name, log, **inputs[name], **files)
        assert not steps
    assert contents(tmp_path) == before


def test_a_file_opened_during_the_run_leaves_all_the_others(inputs, tmp_path, monkeypatch):
    files = earlier_files("adjust", tmp_path / "out")
    before, held, log = contents(tmp_path), [], Log()
    hold(monkeypatch, held.__contains__)
    log.progressChanged.connect(lambda done: done > 50 and held.append(Path(files["REPORT"])))
    with pytest.raises(QgsProcessingException, match="open in another program"):
        run("adjust", log, **inputs["adjust"], **files)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("name", ["adjust", "slopeaspect", "collocation", "movementmap", *CHAINS])
def test_a_run_holds_none_of_its_own_files_open(name, inputs, tmp_path, monkeypatch):
    files, modes = files_for(name, tmp_path / "out"), []
    hold(monkeypatch, lambda path: tmp_path in path.parents and is_open(path))

    def finish(outputs, real=Outputs.finish):
        modes.extend(path.stat().st_mode for path in (tmp_path / "out").glob(".unfinished*"))
        real(outputs)

    monkeypatch.setattr(Outputs, "finish", finish)
    for _ in range(2):
        made = run(name, **inputs[name], **files)
    assert {key: made[key] for key in files} == files
    assert ".unfinished" not in str(made)
    assert not list((tmp_path / "out").glob(".*"))
    # On Windows a file keeps the rights of the folder in which it was made.
    assert set(modes) == {(tmp_path / "out").stat().st_mode}


def test_a_read_only_file_stays(inputs, tmp_path):
    (tmp_path / "c.csv").write_text("earlier")
    (tmp_path / "c.csv").chmod(0o444)
    with pytest.raises(QgsProcessingException, match=r"c\.csv is read-only"):
        run("covariance", **inputs["covariance"], OUTPUT=tmp_path / "c.csv")


@pytest.mark.parametrize("suffix", [".gpkg", ".shp"])
def test_a_layer_opened_after_a_rerun_shows_the_new_rows(suffix, inputs, tmp_path):
    path = saved(points(**sample(5)), tmp_path / f"s{suffix}")
    loaded = QgsVectorLayer(str(path))
    assert len(column(loaded, "id")) == 5
    run("importvelocities", **inputs["importvelocities"], OUTPUT=path)
    assert len(column(path, "id")) == 260
    del loaded
    assert len(column(path, "id")) == 260


@pytest.mark.usefixtures("no_window")
def test_a_loaded_output_shows_the_rerun(inputs, tmp_path):
    import processing

    shown = []
    for factor in (1, 2):
        given = {**inputs["resampledem"], "Z_FACTOR": factor, "OUTPUT": str(tmp_path / "r.tif")}
        processing.runAndLoadResults("geonet:resampledem", given)
        layers = QgsProject.instance().mapLayers().values()
        shown.append(
            {layer.dataProvider().sample(layer.extent().center(), 1)[0] for layer in layers}
        )
    QgsProject.instance().removeAllMapLayers()
    assert shown[1] == {2 * height for height in shown[0]} != {0}


def test_a_projects_folder_keeps_what_the_user_put_there(inputs, tmp_path):
    def print_sheet(**more):
        log = Log()
        outputs = {"OUTPUT": tmp_path / "m.png", "PROJECT": tmp_path / "m.qgz", "DPI": 50}
        run("maplayout", log, **inputs["maplayout"], **outputs, **more)
        project = QgsProject()
        assert project.read(str(tmp_path / "m.qgz"))
        assert all(layer.isValid() for layer in project.mapLayers().values())
        sources = {Path(layer.source()).parent.name for layer in project.mapLayers().values()}
        project.clear()
        return sources, log.warnings

    folder, dem = tmp_path / "m_data", inputs["maplayout"]["VELOCITY"]
    folder.mkdir()
    (folder / "notes.txt").write_text("mine")
    assert print_sheet(BACKGROUND=[dem]) == ({"m_data"}, "")
    assert (folder / "background_1.tif").exists()
    assert print_sheet() == ({"m_data"}, "")
    assert not (folder / "background_1.tif").exists()

    shutil.copy(dem, folder / "velocity.tif")
    before = contents(folder)
    for _ in range(2):
        sources, warnings = print_sheet()
        assert sources == {"m_data_2"}
        assert "m_data holds files that GeoNet did not write, or that were changed" in warnings
    assert contents(folder) == before
    assert before[folder / "notes.txt"] == b"mine"
    assert read_raster(tmp_path / "m_data_2" / "velocity.tif")[0].size
