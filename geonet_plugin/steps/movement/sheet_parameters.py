"""The parameters of a map sheet, and the design that they give."""

from __future__ import annotations

import math
import re
from pathlib import Path

from qgis.PyQt.QtGui import QImageReader
from qgis.PyQt.QtSvg import QSvgRenderer

from geonet_plugin.cartography.classes import MOST_CLASSES
from geonet_plugin.cartography.ramps import ramp_of
from geonet_plugin.cartography.sheet.design import (
    ELEMENTS,
    PAGE_SIZES,
    TITLE_BLOCK,
    USUAL_TITLE,
    Design,
)
from geonet_plugin.cartography.sheet.template import Template
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.numbers import parse_list
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job

PAGE_SIDES = 100, 5000  # mm; a PDF viewer shows no more than 200 inches


def sheet_parameters(stations: str, horizontal: bool = False) -> list[p.Parameter]:
    """`stations` names the parameter that gives them."""
    return [
        p.text("TITLE", tr("Title"), tr("Printed above the map."), USUAL_TITLE),
        p.text(
            "NOTE",
            tr("Note"),
            tr("Printed below the map: the data's source, epoch and reference frame."),
        ),
        p.choice(
            "PAGE_SIZE",
            tr("Page size"),
            tr("The map fills the page. A template keeps its own."),
            list(PAGE_SIZES),
        ),
        p.switch(
            "ADD_TO_PROJECT",
            tr("Add the map and its layout to the project"),
            tr("As a group of layers. A plain processing.run or qgis_process adds nothing."),
            True,
            optional=True,
        ),
        p.file(
            "TEMPLATE",
            tr("Layout template"),
            tr(
                "Your own .qpt, whose items are filled by their ids. Load sample data has an "
                "example."
            ),
            optional=True,
            kinds=tr("Layout templates (*.qpt)"),
        ),
        *p.advanced(*_ground(), *_contents(stations, horizontal), *_paper()),
        p.file_output(
            "OUTPUT",
            tr("Map"),
            tr(
                "A PDF, PNG or SVG file. A series is one PDF, or pictures numbered _1, _2 and so "
                "on."
            ),
            tr("PDF files (*.pdf);;PNG files (*.png);;SVG files (*.svg)"),
        ),
        p.file_output(
            "PROJECT",
            tr("QGIS project"),
            tr(
                "Holds the editable layout. Its data goes into a folder beside it, whose name ends "
                "in _data; move the two together."
            ),
            tr("QGIS projects (*.qgz)"),
            wanted=True,
        ),
    ]


def _ground() -> list[p.Parameter]:
    return [
        p.number(
            "SCALE",
            tr("Scale, 1 to"),
            tr("Such as 1000000. Empty: the largest round scale at which all fits."),
            least=0,
        ),
        p.crs(
            "CRS",
            tr("CRS of the map"),
            tr(
                "A projected one. Empty: the template's, or else the data's own or one that suits "
                "them."
            ),
        ),
        p.extent(
            "EXTENT",
            tr("Extent"),
            tr(
                "What the map must show. Without a CRS of its own it is in the input's. Empty: the "
                "field."
            ),
        ),
        p.source(
            "CLIP",
            tr("Clip to"),
            tr(
                "The map shows only these polygons, such as a country or a lease. Stations outside "
                "still count in the field."
            ),
            [p.POLYGONS],
            optional=True,
        ),
        p.source(
            "SERIES",
            tr("A sheet for each polygon of"),
            tr(
                "All from one field, at one scale and with one legend. The project holds them as "
                "an atlas."
            ),
            [p.POLYGONS],
            optional=True,
        ),
        p.field(
            "SERIES_NAME",
            tr("Field with the sheets' names"),
            tr("Empty: the field name, if there is one, or else their numbers."),
            parent="SERIES",
        ),
        p.switch(
            "OVER_SEA",
            tr("Paint the field over the sea"),
            tr("Off: it stops at the coast, unless many of the stations are at sea."),
            optional=True,
        ),
    ]


def _contents(stations: str, horizontal: bool) -> list[p.Parameter]:
    unit = tr("in the legend's unit") if horizontal else tr("mm/yr")
    off = {"ISOLINES"} if horizontal else set()  # they would tangle with the arrows
    return [
        p.number(
            "INTERVAL",
            tr("Isoline interval, {unit}").format(unit=unit),
            tr("Empty: a round one, no finer than the usual error. It grows into a deep bowl."),
            least=0,
        ),
        p.text(
            "BREAKS",
            tr("Breaks between the bands, {unit}").format(unit=unit),
            tr(
                "A list such as -10, -5, -2, 0, 2, used instead of the interval. The same breaks "
                "and "
                "ramp always give the same colours. For decimal commas, separate with semicolons."
            ),
        ),
        p.text(
            "RAMP",
            tr("Colour ramp"),
            tr(
                "From low to high: the name of one in QGIS's style library, such as Spectral, or "
                "colours such as #2166ac, white, #b2182b. A minus sign first reverses it. Empty: "
                "blue to red, or yellow to red for what has no sign."
            ),
        ),
        p.number(
            "OPACITY",
            tr("Opacity of the bands, %"),
            tr("Empty: 100, or 75 over background layers."),
            least=10,
            most=100,
        ),
        p.text(
            "QUANTITY",
            tr("Heading of the legend"),
            tr("Such as Line-of-sight velocity. Empty: the component that is mapped."),
        ),
        p.field(
            "LABELS",
            tr("Label the stations with"),
            tr("A label that would cover another is left out."),
            parent=stations,
        ),
        p.layers(
            "BACKGROUND",
            tr("Background layers"),
            tr(
                "Drawn in their own styles: points and lines over the bands, the others under "
                "them. Empty: coasts and borders from QGIS's world map, on a sheet over 40 km "
                "across."
            ),
        ),
        p.choice(
            "GRID",
            tr("Coordinate grid"),
            tr(
                "Automatic: the template's own; else the graticule, or the projected grid on a "
                "sheet under 40 km across."
            ),
            [tr("automatic"), tr("graticule"), tr("projected grid"), tr("none")],
            optional=True,
        ),
        *(
            p.switch(f"SHOW_{name}", element.label, element.help, name not in off, optional=True)
            for name, element in ELEMENTS.items()
            if horizontal or not element.horizontal
        ),
    ]


def _paper() -> list[p.Parameter]:
    in_block = tr("For the title block, which appears once any of its six texts is given.")
    both = tr("With the other side, it takes the place of the page size and the orientation.")
    return [
        p.file("LOGO", tr("Logo"), tr("An SVG, PNG or JPEG picture."), optional=True),
        *(p.text(name, caption, in_block) for name, (_, caption) in TITLE_BLOCK.items()),
        p.choice(
            "ORIENTATION",
            tr("Orientation"),
            tr("Automatic: follows the shape of the data."),
            [tr("automatic"), tr("portrait"), tr("landscape")],
        ),
        p.number("PAGE_WIDTH", tr("Page width, mm"), both, least=0),
        p.number("PAGE_HEIGHT", tr("Page height, mm"), both, least=0),
        p.integer(
            "DPI",
            tr("Resolution, dpi"),
            tr("Of a PNG, and of rasters inside a PDF or SVG."),
            300,
            50,
            1200,
        ),
    ]


def read_design(job: Job) -> Design:
    page_size, landscape = _page(job)
    block = {item: job.text(name) for name, (item, _) in TITLE_BLOCK.items()}
    if 0 < job.number("SCALE") < 10:
        raise InputError(tr("SCALE is the denominator. For 1:25,000 give 25000."))
    return Design(
        title=job.text("TITLE"),
        note=job.text("NOTE"),
        quantity=job.text("QUANTITY"),
        page_size=page_size,
        landscape=landscape,
        template=Template.read(job.file("TEMPLATE")) if job.given("TEMPLATE") else None,
        logo=_picture(job.file("LOGO")) if job.given("LOGO") else None,
        block={item: words for item, words in block.items() if words},
        scale=job.number("SCALE"),
        interval=job.number("INTERVAL"),
        breaks=_breaks(job),
        ramp=ramp_of(job.text("RAMP")) if job.text("RAMP") else (),
        opacity=job.number("OPACITY") / 100,
        labels=job.text("LABELS"),
        grid=job.choice("GRID"),
        over_sea=job.switch("OVER_SEA"),
        hidden=frozenset(
            name for name in ELEMENTS if job.asks(f"SHOW_{name}") and not job.switch(f"SHOW_{name}")
        ),
        background=list(job.layers("BACKGROUND")),
        dpi=job.integer("DPI"),
    )


def _page(job: Job) -> tuple[tuple[float, float], bool | None]:
    """Its sides, the shorter first, and whether it is landscape."""
    width, height = job.number("PAGE_WIDTH"), job.number("PAGE_HEIGHT")
    if not (width or height):
        size = list(PAGE_SIZES.values())[job.choice("PAGE_SIZE")]
        return size, (None, False, True)[job.choice("ORIENTATION")]
    short, long = sorted((width, height))
    if short < PAGE_SIDES[0] or long > PAGE_SIDES[1]:
        message = tr(
            "Give both PAGE_WIDTH and PAGE_HEIGHT, in mm from {least} to {most}, or neither."
        )
        raise InputError(message.format(least=PAGE_SIDES[0], most=PAGE_SIDES[1]))
    return (short, long), width >= height


def _breaks(job: Job) -> list[float]:
    text = job.text("BREAKS")
    breaks = parse_list(text, "BREAKS")
    if ";" not in text and re.search(r"\d,\d", text):
        typed = [parse_list(cell, "BREAKS")[0] for cell in re.findall(r"[^\s,()[\]]+", text)]
        if re.search(r"\d,? +[-+−\d]", text) or typed not in (breaks, breaks[::-1]):
            message = tr(
                "BREAKS: some commas may be decimal. Separate the numbers with semicolons."
            )
            raise InputError(message)
    if len(breaks) >= MOST_CLASSES or not all(map(math.isfinite, breaks)):
        message = tr("BREAKS: the legend has room for {most} finite numbers. Give no more.")
        raise InputError(message.format(most=MOST_CLASSES - 1))
    if breaks and job.number("INTERVAL"):
        job.warn(tr("BREAKS are given, so INTERVAL is not used."))
    return breaks


def _picture(path: Path) -> Path:
    is_svg = path.suffix.lower() == ".svg"
    reader = QImageReader(str(path))
    reader.setDecideFormatFromContent(True)
    if not (
        path.is_file()
        and (QSvgRenderer(path.read_bytes()).isValid() if is_svg else not reader.read().isNull())
    ):
        message = tr("{file} is missing or is no picture. Give an SVG, PNG or JPEG file.")
        raise InputError(message.format(file=path))
    return path.absolute()
