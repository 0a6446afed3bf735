"""What an office sets: the scale, the page, the legend, its template and a series."""

import subprocess

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsProject, QgsReadWriteContext
from qgis.PyQt.QtGui import QImage

from geonet_plugin.cartography.sheet.design import ELEMENTS, TITLE_BLOCK
from geonet_plugin.cartography.sheet.template import KINDS, Template, items_of
from geonet_plugin.layers.compat import q
from geonet_plugin.resources import EXAMPLE_TEMPLATE
from scripts import template
from tests.algorithms.running import (
    TEMPORARY,
    Log,
    column,
    points,
    read_raster,
    run,
    sample,
    vector,
    write_raster,
)
from tests.cartography.sheets import PLACE, UTM, boxes, layer_of, printed, ramp

HOSTILE = "Žiar <b> [% 1+1 %] & {0} $CURRENT_DATE"
THIRDS = [(west, 5070, west + 60, 5180) for west in (420, 490, 560)]


@pytest.fixture
def logo(tmp_path):
    image = QImage(60, 20, QImage.Format.Format_RGB32)
    image.fill(0x00FF00)
    image.save(str(tmp_path / "logo é.png"))
    return tmp_path / "logo é.png"


def green_pixels(pdf, page=1):
    subprocess.run(
        ["pdftoppm", "-r", "40", "-f", str(page), "-singlefile", "-png", pdf, pdf], check=True
    )
    red, green, _ = gdal.Open(f"{pdf}.png").ReadAsArray()
    return ((green > 240) & (red < 20)).sum()


def own_template(path, *items, inches=False, dress=lambda layout: None):
    """Each item is a kind, an id and its x, y, width and height in mm."""
    layout = q.QgsPrintLayout(QgsProject.instance())
    layout.initializeDefaults()
    for kind, name, box, *text in items:
        item = getattr(q, f"QgsLayoutItem{kind}")(layout)
        item.setId(name)
        layout.addLayoutItem(item)
        item.attemptMove(q.QgsLayoutPoint(*box[:2]))
        item.attemptResize(q.QgsLayoutSize(*box[2:]))
        if text:
            (item.setText if kind == "Label" else item.setPicturePath)(*text)
    dress(layout)
    if inches:
        layout.setUnits(q.QgsUnitTypes.LayoutUnit.LayoutInches)
        layout.refresh()
    assert layout.saveAsTemplate(str(path), QgsReadWriteContext())
    return path


@pytest.mark.parametrize(
    ("crs", "transform"),
    [
        (UTM, PLACE),
        ("EPSG:2229", (6e6, 9000, 0, 2.2e6, 0, -9000)),
        ("EPSG:31467", (35e5, 90, 0, 54e5, 0, -90)),
    ],
)
def test_the_scale_is_round_and_gdal_finds_the_pdf_where_the_layout_is(tmp_path, crs, transform):
    sheet = printed(tmp_path, **ramp(tmp_path, crs=crs, transform=transform))
    item, scale = sheet.item("Map"), float(f"{sheet.item('Map').scale():.3g}")
    assert item.scale() == pytest.approx(scale, rel=1e-5)
    assert f"Scale 1:{scale:,.0f}" in sheet.text()
    assert item.extent().contains(sheet.area("Velocity, mm/yr").boundingBox())
    assert item.extent().width() < 1.4 * 50 * transform[1]
    assert_georeferenced(sheet, sheet.pdf, item.extent().center())


def assert_georeferenced(sheet, name, centre):
    if not gdal.GetDriverByName("PDF") or not gdal.GetDriverByName("PDF").GetMetadataItem(
        "DCAP_OPEN"
    ):
        pytest.skip("this GDAL reads no PDF")
    dataset, item = (
        gdal.OpenEx(str(name), gdal.OF_RASTER, open_options=["DPI=254"]),
        sheet.item("Map"),
    )
    middle = item.mapRectToScene(item.rect()).center()
    found = gdal.ApplyGeoTransform(dataset.GetGeoTransform(), 10 * middle.x(), 10 * middle.y())
    millimetre = item.extent().width() / item.rect().width()
    assert found == pytest.approx((centre.x(), centre.y()), abs=0.15 * millimetre)
    assert (
        dataset.GetSpatialRef().ExportToProj4()
        == osr.SpatialReference(item.crs().toWkt()).ExportToProj4()
    )


@pytest.mark.parametrize(
    ("page", "size"),
    [
        ({"PAGE_SIZE": 6}, (841, 1189)),
        ({"PAGE_WIDTH": 150, "PAGE_HEIGHT": 400}, (150, 400)),
        ({"PAGE_WIDTH": 148, "PAGE_HEIGHT": 105}, (148, 105)),
        ({"PAGE_WIDTH": 250, "PAGE_HEIGHT": 250}, (250, 250)),
        ({"ORIENTATION": 1}, (210, 297)),
    ],
)
def test_on_any_page_no_item_leaves_it_or_covers_another(tmp_path, logo, page, size):
    texts = {name: f"my{name.lower()[:4]}" for name in TITLE_BLOCK}
    sheet = printed(tmp_path, **ramp(tmp_path), **page, **texts, LOGO=logo, SERIES=boxes(*THIRDS))
    paper = sheet.layout.pageCollection().page(0).rect()
    assert (paper.width(), paper.height()) == pytest.approx(size)
    items = items_of(sheet.layout)
    assert set(items) == {name for ids, _ in KINDS.values() for name in ids}
    frames = {
        name: item.mapRectToScene(item.rect()).adjusted(0.1, 0.1, -0.1, -0.1)
        for name, item in items.items()
    }
    assert all(map(paper.contains, frames.values()))
    assert [
        (a, b) for a in frames for b in frames if a < b and frames[a].intersects(frames[b])
    ] == []
    assert all(text in sheet.text() for text in texts.values())
    assert green_pixels(sheet.pdf) > 20
    assert not sheet.log.warnings


def test_a_fixed_scale_and_extent_hold_and_what_is_cut_off_is_said(tmp_path):
    rasters = ramp(tmp_path)
    sheet = printed(tmp_path, **rasters, SCALE=250_000, EXTENT="450000,490000,5100000,5130000")
    assert sheet.item("Map").scale() == pytest.approx(250_000)
    assert sheet.item("Map").extent().center().toString(0) == "470000,5115000"
    assert not sheet.log.warnings
    assert "does not hold all" in printed(tmp_path, **rasters, SCALE=250_000).log.warnings


def test_a_clip_cuts_bands_lines_grids_and_stations(tmp_path):
    lease = vector("Polygon", ["POLYGON((14.5 46, 16 46, 15 46.7, 14.5 46))"])
    stations = points([15.1, 14.1], [46.2, 46.2], id=["inside", "outside"])
    sheet = printed(tmp_path, **ramp(tmp_path), CLIP=lease, STATIONS=stations, LABELS="id")
    ruler = q.QgsDistanceArea()
    ruler.setEllipsoid("WGS84")
    area = ruler.measureArea(next(lease.getFeatures()).geometry())
    assert sheet.area("Velocity, mm/yr").area() == pytest.approx(area, rel=0.02)
    assert sheet.area("Velocity, mm/yr").buffer(1, 2).contains(sheet.area("Isolines"))
    assert (
        np.isfinite(read_raster(tmp_path / "m_data" / "velocity.tif")[0]).sum() < 1.4 * area / 25e6
    )
    assert column(layer_of(sheet.project, "Stations"), "id") == ["inside"]
    assert "inside" in sheet.text()
    assert sheet.item("Map").extent().width() < 160e3


@pytest.mark.parametrize("colours", ["", "-Spectral", "viridis", "red; white; #0000ff"])
def test_fixed_breaks_give_two_years_one_legend(tmp_path, colours):
    legends = []
    for factor in (0.1, 3):
        rates = write_raster(
            tmp_path / "v.tif", factor * np.tile(np.linspace(-4, 1, 50), (30, 1)), PLACE
        )
        sheet = printed(tmp_path, VELOCITY=rates, BREAKS="2,5; -10; -0,25; 0; -5", RAMP=colours)
        legends.append(sheet.legend("Velocity, mm/yr"))
    assert legends[0] == legends[1]
    assert [text for text, _ in legends[0]][:3] == ["above 2.5", "0 to 2.5", "−0.25 to 0"]
    assert len({colour for _, colour in legends[0]}) == 6
    assert sorted(column(layer_of(sheet.project, "Isolines"), "level")) == [-10, -5, -0.25, 0, 2.5]
    assert ("#ff0000" in dict(legends[0]).values()) == colours.startswith("red")


def test_each_switch_takes_its_own_element_off_the_sheet(tmp_path):
    given = {**ramp(tmp_path), "STATIONS": points([15], [46.2]), "SERIES": boxes(THIRDS[0])}
    given["BARRIERS"] = vector("LineString", ["LINESTRING(14 46, 15 46.5)"])

    def contents(sheet):
        drawn = {layer.name() for layer in sheet.item("Map").layers()}
        return {*items_of(sheet.layout), *drawn, *["method"] * ("GeoNet" in sheet.text())}

    everything = contents(printed(tmp_path, **given))
    gone = {
        name: everything - contents(printed(tmp_path, **given, **{f"SHOW_{name}": False}))
        for name in ELEMENTS
    }
    assert gone == {
        **{name: set(element.items) for name, element in ELEMENTS.items()},
        "BANDS": {"Velocity, mm/yr", "Velocity legend"},
        "ISOLINES": {"Isolines"},
        "HATCHING": {"Not significant"},
        "STATIONS": {"Stations"},
        "FAULTS": {"Faults"},
        "COASTS": {"Land", "Borders", "Coasts"},
        "METHOD": {"method"},
    }


@pytest.mark.parametrize(("grid", "sign"), [(1, "°"), (2, "5100000"), (3, None)])
def test_the_grid_is_the_chosen_one(tmp_path, grid, sign):
    text = printed(tmp_path, **ramp(tmp_path), GRID=grid).text()
    assert [mark for mark in ("°", "5100000") if mark in text] == [sign] * bool(sign)


def test_the_arrow_points_to_true_north(tmp_path):
    sheet = printed(tmp_path, **ramp(tmp_path, transform=(800_000, 100, 0, 6_700_000, 0, -100)))
    convergence = np.degrees(np.arctan(302.5 / 6390 * np.tan(np.radians(60.4))))
    assert sheet.item("North arrow").pictureRotation() % 360 == pytest.approx(
        360 - convergence, abs=0.1
    )


@pytest.mark.parametrize("inches", [False, True])
def test_an_offices_template_is_filled_and_keeps_the_rest(tmp_path, logo, inches):
    own = own_template(
        tmp_path / "бланк.qpt",
        ("Map", "", (10, 30, 200, 150)),
        ("Label", "TITLE", (10, 5, 200, 10), "old title"),
        ("Label", "reference_frame", (220, 100, 60, 10), "old frame"),
        ("Label", "Author", (220, 120, 60, 10), "Our surveyor"),
        ("Label", "Date", (220, 130, 60, 10), "{Date}"),
        ("Label", "stamp", (220, 140, 60, 10), "Approved"),
        ("Legend", "velocity legend", (220, 10, 50, 80)),
        ("Picture", "crest", (220, 160, 60, 20), str(logo)),
        inches=inches,
    )
    words = {"TITLE": HOSTILE, "REFERENCE_FRAME": "ETRF2014", "PERIOD": "2020"}
    sheet = printed(tmp_path, **ramp(tmp_path), TEMPLATE=own, SCALE=1.5e6, **words)
    text = sheet.text().replace("\u2060", "")
    assert all(part in text for part in (HOSTILE, "ETRF2014", "Our surveyor", "Approved", "2 to 3"))
    assert not any(part in text for part in ("old", "{Date}"))
    assert sheet.item("Map").extent().width() == pytest.approx(300e3, rel=1e-4)
    assert "has no item with the id 'Period'" in sheet.log.warnings
    assert green_pixels(sheet.pdf) > 500
    assert sheet.item("crest").picturePath().startswith("base64:")
    assert_georeferenced(sheet, sheet.pdf, sheet.item("Map").extent().center())


@pytest.mark.parametrize(
    ("crs", "interval", "used", "warned", "number"),
    [
        ("EPSG:31287", 5e4, "EPSG:31287", "", "300000"),
        ("EPSG:4326", 1, UTM, "does not suit", "15.000"),
        ("EPSG:2229", 5e6, UTM, "does not suit", ""),
        ("", 2, UTM, "too fine", "′E"),
    ],
)
def test_a_templates_crs_and_grid_stay_true(tmp_path, crs, interval, used, warned, number):
    def dress(layout):
        item = layout.itemById("Map")
        item.setCrs(q.QgsCoordinateReferenceSystem(crs))
        grid = item.grid()
        grid.setEnabled(True)
        grid.setAnnotationEnabled(True)
        grid.setIntervalX(interval)
        grid.setIntervalY(interval)

    own = own_template(tmp_path / "t.qpt", ("Map", "Map", (30, 30, 200, 150)), dress=dress)
    sheet = printed(tmp_path, **ramp(tmp_path), TEMPLATE=own)
    assert sheet.item("Map").crs().authid() == used
    assert warned in sheet.log.warnings and bool(warned) == bool(sheet.log.warnings)
    assert number in sheet.text()


@pytest.mark.parametrize("algorithm", ["maplayout", "movementmap"])
def test_the_crs_can_be_chosen(tmp_path, algorithm):
    given = ramp(tmp_path) if algorithm == "maplayout" else {"INPUT": points(**sample(30))}
    assert (
        printed(tmp_path, algorithm, **given, CRS="EPSG:3035").item("Map").crs().authid()
        == "EPSG:3035"
    )


def test_a_label_keeps_its_wording_and_an_only_legend_needs_no_id(tmp_path):
    def dress(layout):
        layout.itemById("Title").setMode(q.QgsLayoutItemLabel.Mode.ModeHtml)

    own = own_template(
        tmp_path / "t.qpt",
        ("Map", "", (10, 30, 200, 150)),
        ("Map", "Error map", (220, 150, 70, 20)),
        ("Label", "Title", (10, 5, 200, 20), "<h1>Map: {Title}</h1>"),
        ("Label", "Author", (220, 120, 60, 10), "Drawn by {Author}"),
        ("Label", "Date", (220, 130, 60, 10), "Date: {Date}"),
        ("Legend", "", (220, 10, 50, 80)),
        dress=dress,
    )
    sheet = printed(tmp_path, **ramp(tmp_path), TEMPLATE=own, TITLE="a < b", AUTHOR="us")
    texts = [sheet.item(name).text() for name in ("Title", "Author", "Date")]
    assert texts == ["Map: a < b", "Drawn by us", "Date: "]
    assert sheet.item("Velocity legend").title() == "Velocity, mm/yr"
    assert sheet.item("Error map").extent().toString(0) == sheet.item("Map").extent().toString(0)


def test_a_countrys_overseas_do_not_set_the_scale(tmp_path):
    parts = "((14 46, 15 46, 15 46.5, 14 46)), ((40 -20, 41 -20, 41 -19, 40 -20))"
    country = vector("MultiPolygon", [f"MULTIPOLYGON({parts})"])
    for name in ("SERIES", "CLIP"):
        assert printed(tmp_path, **ramp(tmp_path), **{name: country}).item("Map").scale() < 1e6


def test_a_background_shows_through_the_bands(tmp_path):
    rasters = ramp(tmp_path)
    for more, opacity in (({}, 0.75), ({"OPACITY": 40}, 0.4)):
        sheet = printed(tmp_path, **rasters, BACKGROUND=[rasters["ERROR"]], **more)
        [rule, *_] = layer_of(sheet.project, "Velocity, mm/yr").renderer().rootRule().children()
        assert rule.symbol().opacity() == opacity


def test_the_example_template_is_current_and_comes_with_the_samples(tmp_path):
    saved = run("loadsample", POINTS=TEMPORARY, TEMPLATE=tmp_path / "t.qpt")["TEMPLATE"]
    project = QgsProject()
    layouts = Template.read(tmp_path / "t.qpt").layout(project), template.example(project)
    stored, built = (
        {name: (round(item.x(), 1), round(item.y(), 1)) for name, item in items_of(layout).items()}
        for layout in layouts
    )
    assert stored == built, "run 'make models'"
    assert set(stored) == {name for ids, _ in KINDS.values() for name in ids}
    sheet = printed(tmp_path, **ramp(tmp_path), TEMPLATE=saved)
    assert "{" not in sheet.text()
    assert 15 < sheet.item("Scale bar").rect().width() < 36


@pytest.mark.parametrize("frame", [{}, {"TEMPLATE": EXAMPLE_TEMPLATE}], ids=["own", "template"])
def test_a_series_is_one_pdf_and_an_atlas_with_one_legend(tmp_path, logo, frame):
    names = ["West", HOSTILE, None]
    given = {"SERIES": boxes(*THIRDS, place=names), "SERIES_NAME": "place", "LOGO": logo}
    sheet = printed(tmp_path, **ramp(tmp_path), **given, **frame, SCALE=1e6)
    assert "Pages:           3" in subprocess.check_output(["pdfinfo", sheet.pdf], text=True)
    atlas = sheet.layout.atlas()
    assert atlas.enabled() and atlas.beginRender() and atlas.count() == 3
    for page, name in enumerate(["West", HOSTILE, "Sheet 3"], 1):
        assert all(
            part in sheet.text(page)
            for part in (name, f"{page} of 3", "1:1,000,000", "−3 to −2", "2 to 3")
        )
        assert green_pixels(sheet.pdf, page) > 100
        atlas.seekTo(page - 1)
        centre = sheet.item("Map").extent().center()
        assert (centre.x(), centre.y()) == pytest.approx((380e3 + 70e3 * page, 5125e3))
        assert sheet.item("Map").scale() == pytest.approx(1e6)
        assert sheet.item("Error map").extent().center().distance(centre) < 1
        assert sheet.item("Locator map").extent().contains(sheet.item("Map").extent())
        assert sheet.item("Locator map").overview().linkedMap() is sheet.item("Map")
        assert_georeferenced(sheet, f"PDF:{page}:{sheet.pdf}", centre)


@pytest.mark.parametrize("suffix", [".png", ".svg"])
def test_a_series_of_pictures_is_numbered_and_spares_the_inputs(tmp_path, logo, suffix):
    given = {**ramp(tmp_path), "SERIES": boxes(*THIRDS, (900, 5070, 960, 5180)), "DPI": 50}
    log = Log()
    made = run("maplayout", log, **given, OUTPUT=tmp_path / "out" / f"m{suffix}")["OUTPUT"]
    files = sorted((tmp_path / "out").glob(f"*{suffix}"))
    assert [file.stem for file in files] == ["m_1", "m_2", "m_3", "m_4"]
    assert made == str(files[0])
    assert len({file.read_bytes() for file in files}) == 4
    assert "does not reach these sheets: Sheet 4" in log.warnings
    with pytest.raises(QgsProcessingException, match="also an input"):
        run("maplayout", **given, LOGO=logo.rename(tmp_path / "m_2.png"), OUTPUT=tmp_path / "m.png")


def test_a_series_can_be_cancelled_between_its_pages(tmp_path):
    log, rasters = Log(), ramp(tmp_path)
    log.progressChanged.connect(lambda done: done > 72 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(
            "maplayout",
            log,
            **rasters,
            SERIES=boxes(*THIRDS * 4),
            OUTPUT=tmp_path / "out" / "m.pdf",
        )
    assert log.progress() < 85
    assert not list((tmp_path / "out").iterdir())


def test_bad_settings_are_named_and_leave_nothing(tmp_path):
    rasters, folder, text = ramp(tmp_path), tmp_path / "out", tmp_path / "text.qpt"
    text.write_text("<html></html>")
    box, far = (10, 10, 100, 100), boxes((100, 100, 200, 200))
    for change, message in (
        ({"TEMPLATE": text}, "text.qpt is no layout template"),
        ({"TEMPLATE": tmp_path / "none.qpt"}, "none.qpt"),
        ({"TEMPLATE": own_template(tmp_path / "a.qpt", ("Label", "Title", box))}, "has no map"),
        ({"TEMPLATE": own_template(tmp_path / "b.qpt", ("Label", "Map", box))}, "must be a map"),
        ({"TEMPLATE": own_template(tmp_path / "c.qpt", *[("Map", "map", box)] * 2)}, "2 items"),
        ({"LOGO": text}, "no picture"),
        ({"BREAKS": "1, two"}, "'two' is not a number"),
        ({"BREAKS": ",".join(map(str, range(30)))}, "room for 21"),
        *(
            ({"BREAKS": text}, "commas may be decimal")
            for text in ("0,5 1,0", "-1,5,0,1,5", "0,5, 2")
        ),
        *(({"SCALE": text}, "is not a number") for text in ("1:5000", "5,000,000", "5 000")),
        ({"CRS": "EPSG:4326"}, "needs a projection"),
        ({"RAMP": "Spektral"}, "'Spektral' is neither.*Spectral"),
        ({"SCALE": 0.00004}, "denominator"),
        ({"PAGE_WIDTH": 500}, "both PAGE_WIDTH and PAGE_HEIGHT"),
        ({"PAGE_SIZE": 6, "DPI": 1200, "OUTPUT": folder / "m.png"}, "at most 508"),
        ({"EXTENT": "0,10,0,10"}, "EXTENT lies outside"),
        ({"CLIP": far}, "sample lies outside"),
        ({"SERIES": far}, "sample lies outside"),
        ({"SERIES": boxes(*THIRDS, crs="")}, "has no CRS"),
        ({"SERIES": vector("Polygon", [None], id=["A7"])}, "A7: it has no area"),
        ({"SERIES": boxes(*THIRDS), "SERIES_NAME": "place"}, "no field 'place'"),
        ({"LABELS": "id"}, "LABELS needs the stations"),
        ({"LABELS": "place", "STATIONS": points([15], [46])}, "no field 'place'"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run(
                "maplayout",
                **{**rasters, "OUTPUT": folder / "m.pdf", "PROJECT": folder / "m.qgz", **change},
            )
        assert not list(folder.iterdir())
