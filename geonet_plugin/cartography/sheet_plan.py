"""Where each part of the movement map sheet goes, in millimetres."""

from __future__ import annotations

from dataclasses import dataclass, replace

from geonet_plugin.cartography.page import Box, text_height

TITLE_SIZE, NOTE_SIZE = 15, 7
MARGIN = 14.0
GRATICULE = 7.0  # room for its numbers around the map
LEGEND_WIDTH, KEY_WIDTH, KEY_HEIGHT = 32.0, 40.0, 48.0


@dataclass(frozen=True)
class Plan:
    page: tuple[float, float]
    title: Box
    note: Box
    map: Box
    legend: Box
    key: Box
    scale: Box
    inset: Box
    inset_legend: Box


def plan_sheet(paper: tuple[float, float], landscape: bool, title: str, note: str) -> Plan:
    """The legends go beside the map on a landscape page, and below it on a portrait one."""
    page = (paper[1], paper[0]) if landscape else paper
    width = page[0] - 2 * MARGIN
    head = Box(MARGIN, MARGIN - 3, width, min(text_height(title, width, TITLE_SIZE, bold=True), 14))
    note_height = min(text_height(note, width, NOTE_SIZE), 30)
    foot = Box(MARGIN, page[1] - MARGIN + 3 - note_height, width, note_height)
    top = head.bottom + GRATICULE
    body = Box(MARGIN, top, width, foot.y - top)
    return Plan(page, head, foot, *(_beside(body) if landscape else _below(body)))


def _beside(body: Box) -> tuple[Box, ...]:
    panel = LEGEND_WIDTH + KEY_WIDTH
    main = replace(body, width=body.width - panel - GRATICULE, height=body.height - GRATICULE)
    inset = _miniature(main, panel, 50)
    inset = replace(inset, x=body.right - panel, y=main.bottom - inset.height)
    inset_legend = Box(inset.x, inset.y - 32, LEGEND_WIDTH, 30)
    legend = Box(inset.x, body.y, LEGEND_WIDTH, inset_legend.y - 4 - body.y)
    key = Box(legend.right, body.y, KEY_WIDTH, KEY_HEIGHT)
    return main, legend, key, Box(key.x, key.bottom + 3, KEY_WIDTH, 6), inset, inset_legend


def _below(body: Box) -> tuple[Box, ...]:
    panel = 58.0
    main = replace(body, height=body.height - panel - GRATICULE - 4)
    legend = Box(body.x, main.bottom + GRATICULE, LEGEND_WIDTH, panel)
    key = Box(legend.right + 2, legend.y, KEY_WIDTH, KEY_HEIGHT)
    inset = _miniature(main, 66, panel)
    inset = replace(inset, x=body.right - inset.width, y=legend.y)
    inset_legend = Box(inset.x - LEGEND_WIDTH - 2, legend.y, LEGEND_WIDTH, 30)
    return main, legend, key, Box(key.x, key.bottom + 3, KEY_WIDTH, 6), inset, inset_legend


def _miniature(main: Box, width: float, height: float) -> Box:
    scale = min(width / main.width, height / main.height)
    return Box(0, 0, scale * main.width, scale * main.height)
