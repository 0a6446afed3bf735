import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)

from geonet_plugin.core import samples
from geonet_plugin.core.movement.fitting import screening
from geonet_plugin.layers.compat import q
from geonet_plugin.steps.chains import CHAINS, FOLDER
from scripts import models, qgis_cli
from tests.algorithms.running import (
    TEMPORARY,
    Log,
    column,
    levelling_layers,
    points,
    read_raster,
    run,
    shapes,
    vector,
)

FAULT = "LINESTRING(415000 5450000, 415000 5515000)"
FIXED = {"COVARIANCE": 2, "VARIANCE": 2, "HALF_LENGTH": 20, "NUGGET": 0.01, "CELL_SIZE": 400}


@pytest.fixture(scope="module")
def levelled(tmp_path_factory):
    folder = tmp_path_factory.mktemp("levelled")
    files = {"OUTPUT": folder / "v.gpkg", "VELOCITY_COVARIANCE": folder / "v.npz"}
    made = run("levellingvelocities", **levelling_layers(samples.repeated_levelling(4, 4)), **files)
    return {"INPUT": made["OUTPUT"], "VELOCITY_COVARIANCE": made["VELOCITY_COVARIANCE"]}


def fault(*lines):
    return vector("LineString", lines, samples.CRS)


def test_calendar_dates_and_the_datum_in_the_log(levelled):
    sample, log = samples.repeated_levelling(4, 4), Log()
    days = np.datetime64("1970-01-01") + ((sample.epochs - 1970) * 365.25).astype(int)
    dated = levelling_layers(sample, epoch=days.astype(str).tolist())
    found = column(run("levellingvelocities", log, **dated, OUTPUT=TEMPORARY)["OUTPUT"], "vu")
    assert found == pytest.approx(column(levelled["INPUT"], "vu"), abs=1e-3)
    assert np.mean(found) == pytest.approx(0, abs=1e-9)
    assert "zero mean" in log.notes


def test_velocities_without_their_covariance_get_a_warning(levelled):
    log = Log()
    run("covariance", log, INPUT=levelled["INPUT"], COVARIANCE=2, OUTPUT=TEMPORARY)
    assert "far too small" in log.warnings


def test_one_campaign_is_refused():
    sample = samples.repeated_levelling(3, 3)
    with pytest.raises(QgsProcessingException, match="one campaign only"):
        run(
            "levellingvelocities",
            **levelling_layers(sample, epoch=0 * sample.epochs + 1990),
            OUTPUT=TEMPORARY,
        )


def test_a_covariance_file_must_be_of_these_stations(levelled, tmp_path):
    ids, values = (column(levelled["INPUT"], name) for name in ("id", "vu"))
    x, y = np.transpose(
        [(shape.asPoint().x(), shape.asPoint().y()) for shape in shapes(levelled["INPUT"])]
    )
    file = {"VELOCITY_COVARIANCE": levelled["VELOCITY_COVARIANCE"], "OUTPUT": TEMPORARY}
    whole = run("covariance", INPUT=levelled["INPUT"], **file)
    turned = points(x[::-1], y[::-1], samples.CRS, id=ids[::-1], vu=values[::-1])
    assert run("covariance", INPUT=turned, **file)["LOO_RMSE"] == pytest.approx(whole["LOO_RMSE"])
    for columns, cause in (
        ({"id": ["X", *ids[1:]]}, "it lacks X"),
        ({"vu": values[::-1]}, "other velocities"),
    ):
        with pytest.raises(QgsProcessingException, match=f"belongs to other stations: .*{cause}"):
            run(
                "covariance",
                INPUT=points(x, y, samples.CRS, **{"id": ids, "vu": values, **columns}),
                **file,
            )
    (tmp_path / "v.npz").write_text("id,vu")
    with pytest.raises(QgsProcessingException, match="is damaged"):
        run("covariance", INPUT=turned, **{**file, "VELOCITY_COVARIANCE": tmp_path / "v.npz"})


def test_isolines_stop_at_a_fault_that_the_sheet_shows(levelled, tmp_path):
    field = run(
        "collocation", **levelled, **FIXED, BARRIERS=fault(FAULT), OUTPUT=tmp_path / "v.tif"
    )["OUTPUT"]
    run("maplayout", VELOCITY=field, OUTPUT=tmp_path / "m.png", PROJECT=tmp_path / "m.qgz", DPI=50)
    [data] = (tmp_path / "m_data").glob("*.gpkg")
    assert QgsVectorLayer(f"{data}|layername=faults").featureCount() == 1
    for lines in (
        f"{data}|layername=isolines",
        run("contours", INPUT=field, INTERVAL=0.05, OUTPUT=TEMPORARY)["OUTPUT"],
    ):
        assert (
            0
            < QgsGeometry.collectGeometry(shapes(lines)).distance(QgsGeometry.fromWkt(FAULT))
            < 800
        )
        assert not any(map(QgsGeometry.fromWkt(FAULT).buffer(1000, 3).contains, shapes(lines)))


@pytest.mark.parametrize(
    "lines",
    [
        [
            "LINESTRING(404000 5504000, 406000 5504000, 406000 5506000)",
            "LINESTRING(406000 5506000, 404000 5506000, 404000 5504000)",
        ],
        ["LINESTRING(440000 5400000, 440000 5600000)"],
    ],
)
def test_a_barrier_round_no_station_is_refused(levelled, lines):
    with pytest.raises(QgsProcessingException, match="cuts off an area without stations"):
        run(
            "collocation",
            **levelled,
            BARRIERS=fault(*lines),
            EXTENT="395000,450000,5495000,5535000",
            OUTPUT=TEMPORARY,
        )


def test_gnss_gives_the_levelling_its_datum_and_the_tilt_is_the_rasters_slope(levelled, tmp_path):
    places = samples.ORIGIN + 3e4 * np.random.RandomState(0).rand(12, 2)
    gnss = points(*places.T, samples.CRS, vu=1e3 * samples.true_rates(places), su=[0.05] * 12)
    files = {name: tmp_path / f"{name}.tif" for name in ("OUTPUT", "TILT", "TILT_AZIMUTH")}
    made = run("collocation", **levelled, **FIXED, SECOND=gnss, DATUM=1, **files)
    mean = (
        1e3
        * samples.true_rates(
            samples.repeated_levelling(4, 4).network.points.coordinates[:, :2]
        ).mean()
    )
    assert made["OFFSET"] == pytest.approx(mean, abs=0.1)
    (values, x, y), (sizes, _, _), (azimuths, _, _) = map(read_raster, files.values())
    assert np.median(
        values.ravel() - 1e3 * samples.true_rates(np.column_stack([x.ravel(), y.ravel()]))
    ) == pytest.approx(0, abs=0.1)
    south, east = np.gradient(values, 0.4)
    convergence = -1.0  # degrees, here
    tilts = sizes * np.exp(1j * np.radians(azimuths - convergence))
    assert np.abs(tilts - (1j * east - south))[1:-1, 1:-1].max() < 0.02 * sizes.max()


@pytest.mark.parametrize("algorithm", ["collocation", "demfrompoints"])
def test_a_large_set_switches_to_the_local_method(monkeypatch, tmp_path, algorithm):
    monkeypatch.setattr(screening, "MOST_EXACT", 100)
    spots, log = samples.spot_heights()[::4], Log()
    layer = points(*spots.T[:2], samples.CRS, vu=spots[:, 2])
    made = run(algorithm, log, INPUT=layer, VALUE="vu", CELL_SIZE=100, OUTPUT=tmp_path / "v.tif")
    values, x, y = read_raster(made["OUTPUT"])
    assert "local method" in log.notes
    assert (
        np.median(
            np.abs(values.ravel() - samples.true_heights(np.column_stack([x.ravel(), y.ravel()])))
        )
        < 2
    )


@pytest.mark.parametrize(
    ("name", "sample", "inputs", "counts"),
    [
        (
            "levellingtomap",
            0,
            {"POINTS": "POINTS", "OBSERVATIONS": "OBSERVATIONS", "BARRIERS": "FAULTS"},
            {"levellingvelocities:velocities": 283},
        ),
        ("heightstocontours", 1, {"INPUT": "POINTS"}, {}),
        (
            "checkandadjust",
            2,
            {"POINTS": "POINTS", "OBSERVATIONS": "OBSERVATIONS"},
            {"errorfigures:figures": 9},
        ),
    ],
)
def test_a_model_runs_on_its_sample_through_qgis_process(tmp_path, name, sample, inputs, counts):
    layers = run(
        "loadsample",
        SAMPLE=sample,
        **{name: tmp_path / f"sample {name}.gpkg" for name in inputs.values()},
    )
    model = QgsApplication.processingRegistry().algorithmById(f"geonet:{name}")
    files = {
        output.name(): tmp_path / f"{number}.{output.defaultFileExtension()}"
        for number, output in enumerate(model.destinationParameterDefinitions())
    }
    with qgis_cli.profile() as environment:
        qgis_cli.run(
            environment,
            f"geonet:{name}",
            **{key: layers[name] for key, name in inputs.items()},
            **files,
        )
    assert len(files) > 3
    assert all(path.stat().st_size for path in files.values())
    assert all(column(path, "fid") for path in files.values() if path.suffix == ".gpkg")
    assert {key: len(column(files[key], "id")) for key in counts} == counts


@pytest.mark.parametrize("name", CHAINS)
def test_a_model_file_is_current_valid_and_tidy(name):
    stored, built = q.QgsProcessingModelAlgorithm(), models.build(name)
    assert stored.fromFile(str(FOLDER / f"{name}.model3"))
    assert stored.validate() == (True, [])
    texts = [
        sorted(
            (parameter.name(), parameter.description(), parameter.defaultValue())
            for parameter in one.parameterDefinitions()
            if not parameter.isDestination()
        )
        for one in (stored, built)
    ]
    assert texts[0] == texts[1], "run 'make models'"
    steps = list(stored.childAlgorithms().values())
    boxes = [
        *steps,
        *stored.parameterComponents().values(),
        *(output for step in steps for output in step.modelOutputs().values()),
    ]
    places = np.array([(box.position().x(), box.position().y()) for box in boxes])
    assert (np.abs(places[:, None] - places) < (205, 35)).all(axis=2).sum() == len(places)


def test_settings_that_would_have_no_effect_are_pointed_out(levelled):
    with pytest.raises(QgsProcessingException, match="second source, but none is given"):
        run("collocation", **levelled, **FIXED, DATUM=1, OUTPUT=TEMPORARY)
    for line, warned in ((FAULT, False), ("LINESTRING(6e5 5e6, 6e5 51e5)", True)):
        log = Log()
        run("collocation", log, **levelled, **FIXED, BARRIERS=fault(line), OUTPUT=TEMPORARY)
        assert ("no fault reaches" in log.warnings) == warned


@pytest.mark.usefixtures("no_window")
def test_a_models_layers_load_styled_and_under_their_titles():
    import processing

    x, y = np.indices((9, 9)).reshape(2, -1) * 10.0
    spots = points(x, y, samples.CRS, z=np.hypot(x - 40, y - 40))
    model = QgsApplication.processingRegistry().algorithmById("geonet:heightstocontours")
    titles = {
        output.name(): output.description() for output in model.destinationParameterDefinitions()
    }
    outputs = dict.fromkeys(titles, TEMPORARY)
    processing.runAndLoadResults(model.id(), {"INPUT": spots, "VALUE": "z", **outputs})
    loaded = {
        layer.name(): layer.renderer().type()
        for layer in QgsProject.instance().mapLayers().values()
    }
    QgsProject.instance().removeAllMapLayers()
    assert set(loaded) == set(titles.values())
    assert not {"singleSymbol", "singlebandgray"} & set(loaded.values())
