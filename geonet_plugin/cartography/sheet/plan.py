"""Where each item of GeoNet's own sheet goes."""

from __future__ import annotations

from dataclasses import dataclass, replace

from geonet_plugin.cartography import symbols
from geonet_plugin.cartography.sheet.design import TITLE_BLOCK, Design
from geonet_plugin.cartography.sheet.lettering import text_height

# All lengths are in millimetres of an A4 page, and grow with `Plan.zoom`.
TITLE_SIZE, NOTE_SIZE = 15, 7  # points
MARGIN = 14.0
GRID = 7.0  # room for its numbers around the map
LEGEND_WIDTH, KEY_WIDTH, KEY_HEIGHT = 32.0, 42.0, 44.0
PANEL = LEGEND_WIDTH + KEY_WIDTH
LOGO_WIDTH, LOGO_HEIGHT, CELL_HEIGHT = 44.0, 13.0, 8.0
METHOD_WORDS = 150  # of four letters: about the longest note of the method
PANEL_ITEMS = {"Velocity legend", "Key", "Scale bar", "North arrow", "Error map"}


@dataclass(frozen=True)
class Box:
    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    def times(self, zoom: float) -> Box:
        return Box(self.x * zoom, self.y * zoom, self.width * zoom, self.height * zoom)


@dataclass(frozen=True)
class Plan:
    page: tuple[float, float]  # mm
    zoom: float  # of the lettering and the legends, which grow more slowly than the page
    boxes: dict[str, Box]  # by id, in mm

    @property
    def map_size(self) -> tuple[float, float]:
        return self.boxes["Map"].width, self.boxes["Map"].height


def plan_sheet(design: Design, landscape: bool, series: bool) -> Plan:
    """The legends go beside the map on a landscape page, and below it on a portrait one. Nothing
    here depends on the field, so the map's frame is known before that is computed."""
    page = design.page_size[::-1] if landscape else design.page_size
    ratio = min(design.page_size[0] / 210, design.page_size[1] / 297)
    zoom = min(ratio, ratio**0.6)
    width, height = page[0] / zoom - 2 * MARGIN, page[1] / zoom
    head = _head(design, width, series)
    foot = _foot(design, width, height - MARGIN + 3)
    top = max(box.bottom for box in head.values()) + GRID
    body = Box(MARGIN, top, width, min(box.y for box in foot.values()) - top - GRID)
    if design.hidden_items >= PANEL_ITEMS and not series:
        middle = {"Map": body}
    else:
        middle = (_beside if landscape else _below)(body, series)
    boxes = {name: box.times(zoom) for name, box in {**middle, **head, **foot}.items()}
    return Plan(page, zoom, boxes)


def _head(design: Design, width: float, series: bool) -> dict[str, Box]:
    room = width - (LOGO_WIDTH + 4 if design.logo else 0)
    lines = text_height(design.title, room, symbols.font(TITLE_SIZE, bold=True))
    title = Box(MARGIN, MARGIN - 3, room, min(lines, 14) if design.shows("TITLE") else 0)
    boxes = {"Title": title}
    if series:
        boxes["Sheet name"] = Box(MARGIN, title.bottom, room, 5.5)
    if design.logo:
        boxes["Logo"] = Box(MARGIN + width - LOGO_WIDTH, title.y - 1, LOGO_WIDTH, LOGO_HEIGHT)
    return boxes


def _foot(design: Design, width: float, bottom: float) -> dict[str, Box]:
    room = width - (PANEL + 4 if design.block else 0)
    words = design.note + ("\n" + "note " * METHOD_WORDS if design.shows("METHOD") else "")
    height = min(text_height(words.strip(), room, symbols.font(NOTE_SIZE)), 34)
    height = max(height, 3 * CELL_HEIGHT if design.block else 0)
    boxes = {"Note": Box(MARGIN, bottom - height, room, height)}
    for number, (name, _) in enumerate(TITLE_BLOCK.values() if design.block else ()):
        row, second = divmod(number, 2)
        left, cell = (KEY_WIDTH, LEGEND_WIDTH) if second else (0, KEY_WIDTH)
        x = MARGIN + width - PANEL + left
        boxes[name] = Box(x, bottom - height + row * CELL_HEIGHT, cell, CELL_HEIGHT)
    return boxes


def _beside(body: Box, series: bool) -> dict[str, Box]:
    main = replace(body, width=body.width - PANEL - GRID)
    left = body.right - PANEL
    inset = _miniature(main, PANEL, min(50, body.height - 98) if series else 46)
    inset = replace(inset, x=left, y=main.bottom - inset.height)
    errors = Box(left, inset.y - 32, LEGEND_WIDTH, 30)
    legend = Box(left, body.y, LEGEND_WIDTH, errors.y - 3 - body.y)
    locator = Box(errors.right, errors.y, KEY_WIDTH, errors.height)
    return _panel(main, legend, errors, inset, locator if series else None)


def _below(body: Box, series: bool) -> dict[str, Box]:
    main = replace(body, height=body.height - 62 - GRID / 2)
    legend = Box(body.x, main.bottom + GRID, LEGEND_WIDTH, 62)
    inset = _miniature(main, 66, 60)
    inset = replace(inset, x=body.right - inset.width, y=legend.y)
    errors = Box(inset.x - LEGEND_WIDTH - 2, legend.y, LEGEND_WIDTH, 30)
    locator = Box(errors.x, errors.bottom + 2, LEGEND_WIDTH - 2, 28)
    return _panel(main, legend, errors, inset, locator if series else None)


def _panel(main: Box, legend: Box, errors: Box, inset: Box, locator: Box | None) -> dict[str, Box]:
    key = Box(legend.right, legend.y, KEY_WIDTH, KEY_HEIGHT)
    ratio = Box(key.x, key.bottom + 2, KEY_WIDTH - 7, 8)
    return {
        "Map": main,
        "Velocity legend": legend,
        "Key": key,
        "Scale": ratio,
        "Scale bar": Box(key.x, ratio.bottom + 0.5, ratio.width, 6),
        "North arrow": Box(key.right - 6, key.bottom + 3, 6, 13),
        "Error map": inset,
        "Error legend": errors,
        **({"Locator map": locator} if locator else {}),
    }


def _miniature(main: Box, width: float, height: float) -> Box:
    scale = min(width / main.width, max(height, 20) / main.height)
    return Box(0, 0, scale * main.width, scale * main.height)
