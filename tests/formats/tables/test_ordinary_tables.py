"""What a colleague could read is read, what they would ask about is asked, and nothing is skipped
in silence."""

import tracemalloc
import zipfile

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from geonet_plugin.formats.tables import text
from geonet_plugin.formats.tables.numbers import Notation, is_number
from tests.algorithms.running import TEMPORARY, Log, column, read_raster, run, shapes

STATIONS = [("A1", 24.0145, 49.8356, 1.52, 0.21), ("B2", 22.2976, 48.632, -0.84, 0.35)]
POINTS = "id,e,n,role\nAlpha,1000,5000,fixed\nBravo,2200,5000,fixed\nCedar,1000,6600,fixed\n"
OBSERVATIONS = """kind,station,target,value,sd
distance,Alpha,Delta,2000.003,3.0
distance,Bravo,Delta,1599.998,4.0
distance,Cedar,Delta,1200.002,2.5
distance,Delta,Cedar,1199.995,2.0
"""
GLOBK_HEADER = """  Long.  Lat.  E & N Rate  E & N Adj.  E & N +-  RHO  H Rate  H adj.  +-  SITE
  (deg) (deg)    (mm/yr)     (mm/yr)     (mm/yr)         (mm/yr)
"""
GLOBK = "{1} {2} 21.3 14.2 0.1 0.1 0.11 0.12 0.02 {3} 0.3 {4} {0}"


def rows(form="{};{};{};{};{}", scale=1):
    scaled = ((*row[:3], *(round(rate * scale, 9) for rate in row[3:])) for row in STATIONS)
    return "".join(form.format(*row) + "\n" for row in scaled)


def saved(path, content, encoding="utf-8"):
    path.write_bytes(content.encode(encoding))
    return path


def imported(path, **more):
    log = Log()
    layer = run("importvelocities", log, INPUT=path, OUTPUT=TEMPORARY, **more)["OUTPUT"]
    places = [(shape.asPoint().x(), shape.asPoint().y()) for shape in shapes(layer)]
    found = zip(column(layer, "id"), places, column(layer, "vu"), column(layer, "su"))
    return [(name, *place, vu, su) for name, place, vu, su in found], log.warnings


def adjusted(folder, points=POINTS, observations=OBSERVATIONS, encoding="utf-8", **more):
    """The degrees of freedom and χ², and the warnings that concern the tables."""
    log, tables = Log(), {"POINTS": points, "OBSERVATIONS": observations}
    for name, content in tables.items():
        if isinstance(content, str) and "\n" in content:
            tables[name] = saved(folder / f"{name}.csv", content, encoding)
    made = run("adjust", log, **tables, OUTPUT=TEMPORARY, **more)
    return (made["DOF"], round(made["CHI2"], 3)), log.warnings


def workbook(path, **sheets):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(path))
    for name, content in sheets.items():
        header, *lines = (line.split(",") for line in content.splitlines())
        sheet = book.CreateLayer(name)
        for title in header:
            sheet.CreateField(ogr.FieldDefn(title))
        for line in lines:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for at, cell in enumerate(line):
                feature.SetField(at, float(cell) if is_number(cell) else cell)
            sheet.CreateFeature(feature)
    return path


@pytest.fixture
def clean(tmp_path):
    result, warnings = adjusted(tmp_path)
    assert result[0] == 2
    return result, warnings


@pytest.mark.parametrize(
    ("header", "scale", "page"),
    [
        ("Пункт;Довгота, °;Широта, °;Вертикальна швидкість, мм/рік;СКП, мм/рік", 1, "cp1251"),
        ("№ пункта;Долгота (град);Широта (град);Vu, см/год;σ, см/год", 0.1, "utf-8"),
        ("Станция;L;B;Скорость вертикальная (мм в год);Ошибка скорости", 1, "cp1251"),
        ("Stacja;Długość;Szerokość;Prędkość pionowa [cm/rok];Błąd [cm/rok]", 0.1, "cp1250"),
        ("Punkt;Länge [Grad];Breite [Grad];Hebungsrate in mm/Jahr;Stdabw", 1, "cp1252"),
        ("site;lon;lat;vu (m yr-1);σ(vu)", 1e-3, "utf-16"),
        ("id;lon;lat;vu;rms", 1, "ascii"),
        ("Rates in centimetres per year\nid;lon;lat;vu;su", 0.1, "ascii"),
        ("Швидкості, см/рік\nid;lon;lat;vu;su", 0.1, "cp1251"),
        ("Скорости в сантиметрах в год\nid;lon;lat;vu;su", 0.1, "cp1251"),
        ("Angaben in Zentimetern pro Jahr\nid;lon;lat;vu;su", 0.1, "ascii"),
        ("Prędkości w centymetrach na rok\nid;lon;lat;vu;su", 0.1, "cp1250"),
        ("id;lon;lat;vu;su\n;;;см/г.;см/г.", 0.1, "utf-8"),
        ("id;lon;lat;vu;su\n# all in cm/a", 0.1, "utf-8"),
        ("# antennas good to 1 cm\n# Источник: см. отчёт\nid;lon;lat;vu;± mm/yr", 1, "utf-8"),
        ("Rates 2010-2020 cm/yr\nid;lon;lat;vu;1σ", 0.1, "utf-8"),
        ("Grid of 5 km, in a year of drought\nid;lon;lat;vu;su", 1, "ascii"),
    ],
)
def test_headers_and_units_in_five_languages(header, scale, page, tmp_path):
    path = saved(tmp_path / "r.csv", f"{header}\n{rows(scale=scale)}", page)
    assert imported(path) == (STATIONS, "")


@pytest.mark.parametrize("amount", ["2.5 cm/yr", "2,5 см/год", "3 centimetres per year"])
def test_an_amount_in_a_comment_is_not_the_unit(amount, tmp_path):
    content = f"# Plate motion of {amount} removed\nid;lon;lat;vu;su\n{rows()}"
    found, warnings = imported(saved(tmp_path / "r.csv", content))
    assert found == STATIONS
    assert "taken as mm/yr" in warnings


def test_a_unit_in_a_footnote_and_places_in_minutes_and_seconds(tmp_path):
    content = f"id;lon;lat;vu;su\n{rows(scale=0.1)}Note: velocities in cm/yr\n"
    content = content.replace("24.0145;49.8356", "24°00'52.2\"E;49°50′08,16″")
    content = content.replace("22.2976;48.632", "337.7024W;48.632 N")
    assert imported(saved(tmp_path / "r.csv", content))[0][0] == pytest.approx(STATIONS[0])
    assert imported(tmp_path / "r.csv")[0][1] == STATIONS[1]
    with pytest.raises(QgsProcessingException, match=r"'1\.5 ± 0\.2' in column 'vu' is not a"):
        imported(saved(tmp_path / "r.csv", "id;lon;lat;vu\nA;24.5;49.5;1.5 ± 0.2\n"))


def test_a_header_like_globks_with_north_first(tmp_path):
    header = "# Long. Lat. N Rate E Rate N Adj. E Adj. N +- E +- RHO H Rate H adj. +- SITE\n"
    path = saved(tmp_path / "r.vel", header + rows(GLOBK))
    layer = run("importvelocities", INPUT=path, OUTPUT=TEMPORARY)["OUTPUT"]
    assert [column(layer, name)[0] for name in ("vn", "ve", "sn", "se")] == [21.3, 14.2, 0.11, 0.12]


@pytest.mark.parametrize("header", ["Einheit", "од. вим.", ""])
def test_a_column_of_units(header, tmp_path):
    mixed = f"id;lon;lat;vu;su;{header}\n" + rows("{};{};{};{};{};mm/a")
    mixed = mixed.replace("1.52;0.21;mm", ".152;.021;cm")
    assert imported(saved(tmp_path / "r.csv", mixed)) == (STATIONS, "")


@pytest.mark.parametrize(
    "content",
    [
        "Rates in mm/month\nid;lon;lat;vu;su\n" + rows(),
        "Uplift, in/yr\nid;lon;lat;vu;su\n" + rows(),
        "Rates in 0.1 mm/yr\nid;lon;lat;vu;su\n" + rows(),
        "Tenths of a millimetre per year\nid;lon;lat;vu;su\n" + rows(),
        "Uplift (cm)\nid;lon;lat;vu;su\n" + rows(),
        "id;lon;lat;vu;su;unit\n" + rows("{};{};{};{};{};ft/yr"),
        "id;lon;lat;vu (mm/yr);su;unit\n" + rows("{};{};{};{};{};cm/yr"),
        "# in cm/yr\n" + rows(GLOBK),
    ],
)
def test_a_doubtful_unit_is_asked_for(content, tmp_path):
    with pytest.raises(QgsProcessingException, match="UNIT"):
        imported(saved(tmp_path / "r.csv", content))
    assert imported(tmp_path / "r.csv", UNIT=1)[0] == STATIONS


@pytest.mark.parametrize(
    "content",
    [
        "# Columns: lon lat elev ve vn vu se sn su cen cnu ceu site\n"
        + rows("{1} {2} 250 21.3 14.2 {3} 0.11 0.12 {4} 0.02 0.05 0.03 {0}"),
        "* lat(deg) lon(deg) ve vn a b se sn c vu (mm/yr) d su site\n"
        + rows(GLOBK.replace("{1} {2}", "{2} {1}")),
        "# Lon Lat Evel Nvel dEv dNv E+- N+- Rne Hvel dHv H+- Site\n" + rows(GLOBK),
        GLOBK_HEADER + rows(GLOBK + "*"),
        *(mark + GLOBK_HEADER.replace("\n", f"\n{mark}") + "\n" + rows(GLOBK) for mark in "#*"),
        " GLOBK Analysis\n 1 2 3 4 5 6 7 8\n Long. Lat. dE adj. dN adj. dE +- dN +- RHO dH SITE\n"
        + rows(GLOBK, 7)
        + " SUMMARY VELOCITY ESTIMATES FROM GLOBK Ver 5.34\n"
        + GLOBK_HEADER
        + rows(GLOBK)
        + " VEL STATISTICS: For 2 RefSites WRMS ENU 0.1 0.1 0.4 mm/yr\n\n"
        + rows(GLOBK, 9),
    ],
)
def test_thirteen_columns_follow_their_header(content, tmp_path):
    assert imported(saved(tmp_path / "r.org", content)) == (STATIONS, "")


def test_thirteen_columns_under_a_header_that_cannot_be_read(tmp_path):
    content = "# hossz szél a b c d f g i magasság j k pont\n" + rows(GLOBK)
    assert "which its header calls 'magasság'" in imported(saved(tmp_path / "r.txt", content))[1]


def test_a_coordinates_file_is_read_by_its_header_or_refused(tmp_path):
    rates = saved(tmp_path / "r.csv", "id;vu;su\n" + rows("{0};{3};{4}"))
    places = saved(tmp_path / "p.csv", "Пункт,Довгота,Широта,Висота\n" + rows("{0},{1},{2},250"))
    assert imported(rates, COORDINATES=places) == (STATIONS, "")
    saved(places, rows("{0} {2} {1} 250"))
    assert imported(rates, COORDINATES=places) == (STATIONS, "")
    saved(places, "Pont,Hosszúság,Szélesség,Magasság\n" + rows("{0},{1},{2},250"))
    with pytest.raises(QgsProcessingException, match="not clear which of Pont, Hosszúság"):
        imported(rates, COORDINATES=places)


@pytest.mark.parametrize(
    "last",
    [
        "Mean;23.156;49.2338;0.34;0.28",
        "Итого;;;0.68;",
        "Σ:;;;0,68;",
        "Середнє значення;23;49;0,34;0,28",
        "Mean;23;49;0.34;0.28\nMax;24;50;1.52;0.35\nStd dev;;;1.7;",
    ],
)
def test_a_row_of_means_is_no_station(last, tmp_path):
    found, warnings = imported(saved(tmp_path / "r.csv", f"id;lon;lat;vu;su\n{rows()}{last}\n"))
    assert found == STATIONS
    assert "totals or means are left out: lines 4" in warnings


def test_a_station_may_be_called_like_a_total(tmp_path):
    content = f"id;lon;lat;vu;su\n{rows()}SUMA;1;2;3;4\n"
    assert len(imported(saved(tmp_path / "r.csv", content))[0]) == 3


def test_an_unread_column_that_may_matter_is_a_warning(tmp_path, clean):
    content = "id;lon;lat;vu;su;weight;latitude_error\n" + rows("{};{};{};{};{};1;me")
    assert "not read: weight." in imported(saved(tmp_path / "r.csv", content))[1]
    for header, warned in (("Gewicht", True), ("unit", True), ("σx", True), ("weather", False)):
        observations = OBSERVATIONS.replace("sd\n", f"sd,{header}\n")
        result, warnings = adjusted(tmp_path, observations=observations)
        assert (result, f"not read: {header}" in warnings) == (clean[0], warned)


@pytest.mark.parametrize(
    ("points", "observations", "page"),
    [
        ("id,e,n,role", "kind,station,target,value,σ", "utf-8"),
        ("id,e,n,role", "kind,station,target,value,RMS [mm]", "utf-8"),
        ("Punkt,Rechtswert,Hochwert,Rolle", "Art,von,nach,Messwert [m],Stdabw.", "cp1252"),
        ("Nr punktu,Wschód,Północ,Rola", "Rodzaj,Od,Do,Wartość,Błąd średni", "cp1250"),
        ('Назва,"Схід, м","Північ, м",Роль', 'Вид,Від,До,"Значення, м","СКП, мм"', "cp1251"),
        ("Имя,Восток,Север,Роль", "Тип,От,До,Значение (метры),Погрешность", "utf-8"),
    ],
)
def test_network_headers_in_five_languages(points, observations, page, tmp_path, clean):
    tables = (
        header + content[content.index("\n") :]
        for header, content in ((points, POINTS), (observations, OBSERVATIONS))
    )
    assert adjusted(tmp_path, *tables, page) == clean


def respelt(content, spell):
    """With semicolons, and each number as `spell` writes it."""
    lines = (line.split(",") for line in content.splitlines())
    cells = ((spell(float(cell)) if is_number(cell) else cell for cell in line) for line in lines)
    return "".join(";".join(line) + "\n" for line in cells)


@pytest.mark.parametrize("marks", [",.", ".,", " ,", "\xa0,", "\u202f.", "'."])
def test_thousands_separators(marks, tmp_path, clean):
    def spell(number):
        return f"{number:,.3f}".translate(str.maketrans(",.", marks))

    assert adjusted(tmp_path, respelt(POINTS, spell), respelt(OBSERVATIONS, spell)) == clean


@given(st.lists(st.integers(-(10**10), 10**10), min_size=1), st.sampled_from([",.", ".,", " ,"]))
def test_whole_numbers_follow_their_table(thousandths, marks):
    numbers = [*(number / 1000 for number in thousandths), 1234.5, 7000.0]
    forms = (f"{number:,.3f}".removesuffix(".000") for number in numbers)
    cells = [form.translate(str.maketrans(",.-", marks + "−")) for form in forms]
    notation = Notation(lambda: cells)
    assert [notation.value(cell) for cell in cells] == numbers
    assert notation.doubtful(cells) is None


def test_a_number_that_may_be_either_is_asked_about(tmp_path):
    points = 'id,e,n,role\nAlpha,999.5,5000,fixed\nBravo,"2,200",5000,fixed\n'
    with pytest.raises(QgsProcessingException, match="'2,200' in the column 'e' may have a mark"):
        adjusted(tmp_path, points)


@pytest.mark.parametrize("minus", "−–—‑")
def test_typographic_minus_signs(minus, tmp_path):
    content = "id;lon;lat;vu;su\n" + rows().replace("-0.84", f"{minus}8.4E{minus}001")
    assert imported(saved(tmp_path / "r.csv", content)) == (STATIONS, "")


@pytest.mark.parametrize(("unit", "metres"), [("ft", 0.3048), ("US ft", 1200 / 3937)])
def test_values_in_feet(unit, metres, tmp_path, clean):
    feet = respelt(OBSERVATIONS, lambda number: repr(number / metres if number > 9 else number))
    assert adjusted(tmp_path, POINTS, feet.replace("value", f"value ({unit})")) == clean
    below = feet.replace("sd\n", f"sd\n;;;[{unit}];mm\n")
    assert adjusted(tmp_path, POINTS, below) == clean
    assert "speaks of ft" in adjusted(tmp_path, POINTS, "Distances in feet\n" + OBSERVATIONS)[1]


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("#distance,Alpha,Delta,2000.010,3.0", "behind a comment mark are left out: lines 6"),
        ("// distance,Alpha,Delta,2000.010", "behind a comment mark are left out: lines 6"),
        ('# measured "in the rain, by two, of us, on, Friday, and, later', ""),
        ("Total,,,5999.998,", "totals or means are left out: lines 6"),
        (",,Summe,5999.998,", "totals or means are left out: lines 6"),
    ],
)
def test_rows_that_are_no_observations(row, said, tmp_path, clean):
    result, warnings = adjusted(tmp_path, observations=f"{OBSERVATIONS}{row}\n")
    assert result == clean[0]
    assert said in warnings if said else warnings == clean[1]


def test_a_comment_in_a_table_of_a_geopackage(tmp_path, clean):
    path = saved(tmp_path / "o.csv", OBSERVATIONS + "#distance,Alpha,Delta,2000.103,3.0\n")
    gdal.VectorTranslate(str(tmp_path / "o.gpkg"), str(path)).FlushCache()
    result, warnings = adjusted(tmp_path, observations=tmp_path / "o.gpkg")
    assert (result, "behind a comment mark" in warnings) == (clean[0], True)


def test_a_column_may_matter_by_its_cells(tmp_path):
    assert "not read: mp" in adjusted(tmp_path, POINTS, OBSERVATIONS.replace(",sd", ",mp"))[1]
    points = POINTS.replace("role", "role,Status").replace("fixed", "fixed,known")
    assert "not read: Status" in adjusted(tmp_path, points)[1]


@pytest.mark.parametrize("name", ["#3", "Total"])
def test_a_point_may_be_called_like_a_comment(name, tmp_path, clean):
    tables = (content.replace("Cedar", name) for content in (POINTS, OBSERVATIONS))
    assert adjusted(tmp_path, *tables) == clean


def test_a_filter_keeps_the_row_with_a_note_of_two_lines(tmp_path, clean):
    noted = OBSERVATIONS.replace("sd\n", "sd,note\n").replace("3.0\n", '3.0,"windy,\nrepeated"\n')
    path = saved(tmp_path / "o.csv", noted + "distance,Alpha,Delta,2000.103,3.0,\n")
    layer = QgsVectorLayer(f"{path.as_uri()}?type=csv&geomType=none", "o", "delimitedtext")
    assert layer.setSubsetString('"value" <> 2000.103')
    assert adjusted(tmp_path, observations=layer) == clean


@pytest.mark.parametrize("twin", ["\u0421edar", "C\u0435dar", "Ce\u200bdar", "cedar", "Cedar."])
def test_ids_that_look_alike_are_a_warning(twin, tmp_path, clean):
    levelled = f"kind,station,target,value\ndh,Alpha,Cedar,1\ndh,Alpha,{twin},1\n"
    warnings = adjusted(tmp_path, "id,h,role\nAlpha,1,fixed\nCedar,2,fixed\n", levelled)[1]
    assert f"taken as different points: 'Cedar' / '{twin}'" in warnings
    assert "look alike" not in adjusted(tmp_path, POINTS + "cedar,1,2,fixed\n")[1]


def test_a_csv_without_a_header(tmp_path, clean):
    path = saved(tmp_path / "p.csv", POINTS.partition("\n")[2])
    source = f"{path.as_uri()}?type=csv&useHeader=no"
    for layer, names in (
        (QgsVectorLayer(source, "p", "delimitedtext"), [f"field_{n}" for n in "1234"]),
        (path, ["Alpha", "1000", "5000", "fixed"]),  # the fields that QGIS shows for it
        (path, "1234"),
    ):
        chosen = dict(zip(("POINT_ID", "POINT_E", "POINT_N", "POINT_ROLE"), names))
        assert adjusted(tmp_path, layer, **chosen) == clean
    drawn = QgsVectorLayer(f"{source}&xField=field_2&yField=field_3", "p", "delimitedtext")
    assert adjusted(tmp_path, drawn, POINT_ID="field_1", POINT_ROLE="field_4") == clean


def test_a_workbook_loses_no_sheet_to_an_output(tmp_path):
    book, log = workbook(tmp_path / "n.xlsx", Points=POINTS, Sights=OBSERVATIONS), Log()
    before, rates = book.read_bytes(), saved(tmp_path / "r.csv", "id;lon;lat;vu;su\n" + rows())
    with pytest.raises(QgsProcessingException, match="cannot take a table"):
        run("importvelocities", INPUT=rates, OUTPUT=f"{book}|layername=new")
    for _ in range(2):
        run("importvelocities", log, INPUT=rates, OUTPUT=book)
    assert (tmp_path / "n_earlier_1.xlsx").read_bytes() == before
    assert log.warnings.count("also held Points, Sights") == log.warnings.count("also held") == 1


def test_every_sheet_is_read_or_named(tmp_path, clean):
    first, second = ("id,lon,lat,vu,su\n" + row for row in rows("{},{},{},{},{}").splitlines())
    book = workbook(tmp_path / "r.xlsx", North=first, South=second)
    found, warnings = imported(book)
    assert found == STATIONS[:1]
    assert "only 'North' is read, and not South" in warnings
    assert imported(f"{book}|layername=South") == (STATIONS[1:], "")
    book = workbook(tmp_path / "n.xlsx", Points=POINTS, Sights=OBSERVATIONS)
    result, warnings = adjusted(tmp_path, book, f"{book}|layername=Sights")
    assert (result, warnings.count("and not Sights")) == (clean[0], 1)


def test_a_table_of_a_geopackage_where_a_file_is_wanted(tmp_path):
    rates = saved(tmp_path / "r.csv", "id;lon;lat;vu;su\n" + rows())
    made = run("importvelocities", INPUT=rates, OUTPUT=f"{tmp_path}/s.gpkg|layername=points")
    assert imported(made["OUTPUT"]) == (STATIONS, "")
    saved(rates, "id;vu;su\n" + rows("{0};{3};{4}"))
    assert imported(rates, COORDINATES=made["OUTPUT"]) == (STATIONS, "")


@pytest.mark.parametrize(
    "header",
    ["from,to,dh,length,date", "От,До,Превышение,Длина,Дата", 'від,до,"h, м","L, км",дата'],
)
def test_levelling_headed_by_its_kind_and_its_epochs(header, tmp_path):
    lines = saved(tmp_path / "l.csv", f"{header}\nA,B,1.0,1,1990-01-01\nA,B,0.98,1,2000-01-01\n")
    marks = saved(tmp_path / "b.csv", "id,h,role,vu,su\nA,100,fixed,0,0\n")
    made = run("levellingvelocities", POINTS=marks, OBSERVATIONS=lines, OUTPUT=TEMPORARY)
    assert column(made["OUTPUT"], "vu") == pytest.approx([0, -2], abs=1e-3)
    result, warnings = adjusted(tmp_path, marks, lines)
    assert result == (1, 200)
    assert "observations of 2 epochs (1990-01-01, 2000-01-01) are taken together" in warnings


@pytest.mark.parametrize(("page", "name"), [("cp-1250", "Řež"), ("cp-1251", "Ґрунт")])
def test_gamas_own_names_of_code_pages(page, name, tmp_path):
    content = (
        f'<?xml version="1.0" encoding="{page}"?><gama-local><network><points-observations>'
        f'<point id="{name}" z="1" fix="z"/><point id="B" adj="z"/><height-differences>'
        f'<dh from="{name}" to="B" val="1" stdev="1"/></height-differences>'
        "</points-observations></network></gama-local>"
    )
    path = saved(tmp_path / "n.xml", content, page.replace("-", ""))
    assert column(run("importnetwork", INPUT=path, POINTS=TEMPORARY)["POINTS"], "id") == [name, "B"]


READERS = [
    ("importvelocities", "INPUT", {}),
    ("adjustfile", "INPUT", {}),
    ("adjust", "OBSERVATIONS", {"POINTS": "points"}),
]


@pytest.mark.parametrize(("name", "key", "more"), READERS)
@pytest.mark.parametrize(
    ("head", "size", "cause"),
    [
        (np.random.RandomState(0).bytes(1000), 10**8, "is not a text file"),
        (b"\xff" * 10**5, 10**8, "is not a text file"),
        (b"id,e,n\n" * 10**4, text.LARGEST_FILE + 10**6, "holds 501 MB, and at most 500 MB"),
    ],
    ids=["binary", "one line", "too large"],
)
def test_a_file_is_refused_from_its_first_bytes(name, key, more, head, size, cause, tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.write(head)
        file.truncate(size)
    others = dict.fromkeys(more, saved(tmp_path / "points.csv", POINTS))
    tracemalloc.start()
    with pytest.raises(QgsProcessingException, match=f"big.csv {cause}"):
        run(name, **others, **{key: tmp_path / "big.csv"}, OUTPUT=TEMPORARY)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 1e7


def test_a_spreadsheet_is_measured_unpacked(tmp_path, monkeypatch):
    monkeypatch.setattr(text, "LARGEST_FILE", 10**6)
    with zipfile.ZipFile(tmp_path / "r.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("sheet.xml", " " * 3 * 10**6)
    for read in (imported, lambda path: adjusted(tmp_path, path)):
        with pytest.raises(QgsProcessingException, match=r"r\.xlsx holds 3 MB"):
            read(tmp_path / "r.xlsx")


def test_the_collected_mishaps(shared, tmp_path):
    folder = shared / "mishaps"
    if not folder.is_dir():
        pytest.skip("the reference data has no mishaps")
    rates = imported(folder / "rates.csv")[0]
    assert (len(rates), rates[0][1:]) == (6, (24.0145, 49.8356, 1.52, 0.21))
    for file in (
        "thirteen_columns.txt",
        "cm_title_en.csv",
        "cm_title_uk.csv",
        "cm_unit_column.csv",
    ):
        assert imported(folder / file) == (rates, "")
    placed = {"COORDINATES": folder / "positions_uk.csv"}
    assert imported(folder / "rates_without_positions.csv", **placed) == (rates, "")
    named = {
        f"{role}_COLUMN": str(at) for at, role in enumerate(("ID", "EAST", "NORTH", "VU", "SU"), 1)
    }
    assert imported(folder / "cm_header_ru.csv", **named) == (rates, "")
    assert [row[1:] for row in imported(folder / "globk_own_header.vel")[0]] == [
        row[1:] for row in rates
    ]
    assert "is read, and not" in imported(folder / "two_sheets.xlsx")[1]

    source = f"{(folder / 'observations_two_line_note.csv').as_uri()}?type=csv&geomType=none"
    noted = QgsVectorLayer(source, "o", "delimitedtext")
    noted.setSubsetString('"value" <> 2000.103')
    forms = (folder / f"observations{form}.csv" for form in ("", "_commented", "_sigma"))
    for observations in (*forms, noted):
        assert adjusted(tmp_path, folder / "points.csv", observations)[0] == (4, 6.170)
    twin = folder / "observations_twin_letter.csv"
    assert "U+0421" in adjusted(tmp_path, folder / "points.csv", twin)[1]
    marks = {"POINTS": folder / "benchmarks.csv", "OUTPUT": TEMPORARY}
    plain, headed = (
        column(run("levellingvelocities", **marks, OBSERVATIONS=folder / file)["OUTPUT"], "vu")
        for file in ("levelling.csv", "levelling_dh.csv")
    )
    assert plain == headed == pytest.approx([0, -2, -3], abs=0.2)
    gama = run("adjustfile", INPUT=folder / "gama_cp1250.xml", OUTPUT=TEMPORARY)
    assert gama["CHI2"] == pytest.approx(0.6812, abs=1e-4)

    found = run("volumes", INPUT=folder / "alpha_float32.tif", LEVEL=100, OUTPUT=TEMPORARY)
    assert [found[name] for name in ("AREA", "FILL", "CUT")] == pytest.approx([160e3, 0, 860e3])
    for code, aspect in ((2048, 270), (5513, 276)):
        dem = folder / f"rises_east_{code}.tif"
        made = run("slopeaspect", INPUT=dem, SLOPE=TEMPORARY, ASPECT=TEMPORARY)
        assert np.median(read_raster(made["ASPECT"])[0]) == pytest.approx(aspect, abs=1)
        plane = run("volumes", INPUT=dem, DESIGN=2, OUTPUT=TEMPORARY)["OUTPUT"]
        assert column(plane, "slope_e") == pytest.approx([10], abs=0.1)
    slope = run("slopeaspect", INPUT=folder / "heights_cm.tif", SLOPE=TEMPORARY)["SLOPE"]
    assert np.median(read_raster(slope)[0]) == pytest.approx(5.71, abs=0.005)
    area = run("volumes", INPUT=folder / "ghana_feet.tif", OUTPUT=TEMPORARY)["AREA"]
    assert area == pytest.approx(3716.11, abs=0.005)
