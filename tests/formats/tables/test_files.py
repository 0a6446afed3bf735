"""Tables as people save them: the same result as a clean one, by path or as a layer."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import ogr
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.analysis import analyse
from geonet_plugin.core.network.units import DEGREES
from geonet_plugin.formats.network.columns import OBSERVATION_COLUMNS, POINT_COLUMNS
from geonet_plugin.formats.network.tables import read_network, read_points
from geonet_plugin.formats.tables.angles import sexagesimal
from geonet_plugin.formats.tables.headed import cells_of_text
from tests.algorithms.running import TEMPORARY, column, run, shapes

POINTS = "id,e,n,role\n7,0,0,fixed\n007,300.5,0,fixed\n"
OBSERVATIONS = """kind,station,target,backsight,value
distance,7,8,,500.301
distance,007,8,,400.002
angle,7,007,8,53°05'04"
"""
STATIONS = "id,lon,lat,vu,su\n007,15.5,47.25,1.5,0.25\n7,16.5,48.25,-0.5,0.5\n"


def semicolons(text):
    return text.replace(",", ";").replace(".", ",")


def titled(text):
    return "Survey of 3 May, part 2\n\n" + text.replace("\n", "\n\n", 2) + ",,\n"


def with_units(text):
    header, rest = text.split("\n", 1)
    units = {"e": "E (m)", "n": "N [m]", "value": "Value (m, deg)", "vu": "VU (mm/yr)"}
    return (
        ";".join(units.get(name, name.upper()) for name in header.split(","))
        + "\n"
        + rest.replace(",", ";")
    )


FORMS = {
    "marked": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace(",", "\t").encode("utf-16"),
    "code page": lambda text: text.encode("cp1251"),
    "semicolons": lambda text: semicolons(text).encode(),
    "spaces": lambda text: text.replace(",,", ",-,").replace(",", "   ").encode(),
    "windows": lambda text: text.replace("\n", "\r\n").encode(),
    "old mac": lambda text: text.replace("\n", "\r").encode(),
    "titled": lambda text: titled(text).encode(),
    "units": lambda text: with_units(text).encode(),
}


def adjusted(**tables):
    layer = run("adjust", **tables, OUTPUT=TEMPORARY)["OUTPUT"]
    return column(layer, "id"), [round(north, 3) for north in column(layer, "n")]


def saved(folder, form, suffix="csv"):
    files = {"POINTS": folder / f"пункти.{suffix}", "OBSERVATIONS": folder / f"my obs.{suffix}"}
    for path, text in zip(files.values(), (POINTS, OBSERVATIONS)):
        path.write_bytes(form(text))
    return files


def delimited(path, more="geomType=none"):
    return QgsVectorLayer(f"{path.as_uri()}?type=csv&{more}", "table", "delimitedtext")


CLEAN = ["7", "007", "8"], [0, 0, 400.002]


@pytest.mark.parametrize("form", FORMS)
def test_text_forms(tmp_path, form):
    files = saved(tmp_path, FORMS[form])
    assert adjusted(**files) == adjusted(**saved(tmp_path, FORMS[form], "txt")) == CLEAN
    for load in (lambda path: QgsVectorLayer(str(path)), delimited):
        layers = {name: load(path) for name, path in files.items()}
        if all(layer.isValid() for layer in layers.values()):  # else nobody can have it as a layer
            assert adjusted(**layers) == CLEAN
    (tmp_path / "v.csv").write_bytes(FORMS[form](STATIONS))
    stations = run("importvelocities", INPUT=tmp_path / "v.csv", OUTPUT=TEMPORARY)["OUTPUT"]
    assert (column(stations, "id"), column(stations, "vu")) == (["007", "7"], [1.5, -0.5])


def spreadsheet(path, text):
    """With numbers stored as numbers wherever a column has nothing else."""
    rows = [line.split(",") for line in text.splitlines()]
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    sheet = book.CreateLayer("sheet")
    titled_ = len(rows[0]) != len(rows[-2])
    names = [f"Field{at + 1}" for at in range(len(rows[-2]))] if titled_ else rows.pop(0)
    for name in names:
        sheet.CreateField(
            ogr.FieldDefn(name, ogr.OFTReal if name in ("e", "n", "vu") else ogr.OFTString)
        )
    for cells in rows:
        feature = ogr.Feature(sheet.GetLayerDefn())
        for name, cell in zip(names, cells):
            feature[name] = cell or None
        sheet.CreateFeature(feature)
    return path


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
@pytest.mark.parametrize("form", [str, titled])
def test_spreadsheets(tmp_path, suffix, form):
    texts = {"POINTS": POINTS, "OBSERVATIONS": OBSERVATIONS}
    files = {
        name: spreadsheet(tmp_path / f"{name}.{suffix}", form(text)) for name, text in texts.items()
    }
    assert (
        adjusted(**files)
        == adjusted(**{k: QgsVectorLayer(str(v)) for k, v in files.items()})
        == CLEAN
    )
    stations = run(
        "importvelocities",
        INPUT=spreadsheet(tmp_path / f"v.{suffix}", form(STATIONS)),
        OUTPUT=TEMPORARY,
    )
    assert (column(stations["OUTPUT"], "id"), column(stations["OUTPUT"], "vu")) == (
        ["007", "7"],
        [1.5, -0.5],
    )


@pytest.mark.parametrize(
    ("page", "name"), [("windows-1250", "Řež"), ("windows-1251", "Ґрунт"), ("windows-1252", "Ærø")]
)
def test_a_code_page_is_asked_for_and_never_guessed(tmp_path, page, name):
    files = saved(tmp_path, lambda text: text.replace("007", name).encode(page))
    with pytest.raises(QgsProcessingException, match=r"row 2 \(line 3\).*unknown encoding"):
        adjusted(**files)
    layers = {key: delimited(path, f"geomType=none&encoding={page}") for key, path in files.items()}
    assert adjusted(**files, ENCODING=page) == adjusted(**layers) == (["7", name, "8"], CLEAN[1])


def test_a_loaded_text_layer_keeps_its_geometry_and_its_selection(tmp_path):
    files = saved(
        tmp_path,
        lambda text: (
            text.replace("e,n", "x,y").replace('"', "″") + "distance,7,8,,9\n" * ("kind" in text)
        ).encode(),
    )
    control, rows = (
        delimited(files["POINTS"], "xField=x&yField=y&crs=EPSG:32633"),
        delimited(files["OBSERVATIONS"]),
    )
    QgsProject.instance().addMapLayer(rows)
    rows.selectByExpression("value IS NOT '9'")
    selected = QgsProcessingFeatureSourceDefinition(rows.id(), selectedFeaturesOnly=True)
    layer = run("adjust", POINTS=control, OBSERVATIONS=selected, OUTPUT=TEMPORARY)["OUTPUT"]
    QgsProject.instance().removeAllMapLayers()
    assert (column(layer, "id"), layer.crs().authid()) == (CLEAN[0], "EPSG:32633")
    assert shapes(layer)[2].asPoint().y() == pytest.approx(400.002, abs=1e-3)


def test_a_formula_stays_text_in_a_csv_and_comes_back(tmp_path):
    files = saved(tmp_path, lambda text: text.replace("007", "=1+1").encode())
    run("adjust", **files, OUTPUT=tmp_path / "out.csv")
    assert "\n'=1+1," in (tmp_path / "out.csv").read_text()
    assert adjusted(**{**files, "POINTS": tmp_path / "out.csv"})[0] == ["7", "=1+1", "8"]


def test_a_text_table_is_never_overwritten(tmp_path):
    files = saved(tmp_path, FORMS["utf-16"], "txt")
    with pytest.raises(QgsProcessingException, match="also an input"):
        run("adjust", **files, OUTPUT=TEMPORARY, REPORT=files["POINTS"])


@pytest.mark.parametrize(
    ("text", "degrees"),
    [
        *(
            (text, 53.13)
            for text in (
                "53°07'48\"",
                "53-07-48",
                "53 07 48",
                "53° 07′ 48,0″",
                "53:7:48",
                "53°7.8'",
            )
        ),
        *((text, -0.5) for text in ("-0-30-00", "−0°30'00\"", "-0 30 0")),
        *((text, None) for text in ("53-61-00", "53.5-07-48", "53-07-48-1", "°")),
    ],
)
def test_angles(text, degrees):
    assert sexagesimal(text) == (degrees and pytest.approx(degrees))


@settings(max_examples=400)
@given(
    st.booleans(), st.integers(0, 110), st.integers(0, 5), st.text(',;"\n -.e0179°#(', max_size=3)
)
def test_damaged_tables_give_a_result_or_our_error(first, at, cut, insert):
    def cells(text, columns, damaged):
        text = text[:at] + insert + text[at + cut :] if damaged else text
        return cells_of_text(
            "t", text.split("\n"), lambda header: any(c.matches(header) for c in columns)
        ).with_names(columns)

    with contextlib.suppress(InputError):
        table = read_points(cells(POINTS, POINT_COLUMNS, first))
        network = read_network(table, cells(OBSERVATIONS, OBSERVATION_COLUMNS, not first), DEGREES)
        assert analyse(network).adjustment.chi2 >= 0
