"""What a user chooses of a sheet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from geonet_plugin.cartography.sheet.template import Template
from geonet_plugin.core.text import tr

PAGE_SIZES = {
    "A4": (210, 297),
    "A3": (297, 420),
    "A2": (420, 594),
    "Letter": (215.9, 279.4),
    "Tabloid": (279.4, 431.8),
    "A1": (594, 841),
    "A0": (841, 1189),
}
USUAL_TITLE = tr("Crustal movement")
AUTOMATIC, GRATICULE, PROJECTED, NO_GRID = range(4)


@dataclass(frozen=True)
class Element:
    """A part of the sheet that has a switch."""

    label: str
    help: str
    items: tuple[str, ...] = ()  # the ids that go with it
    horizontal: bool = False  # only a map of vectors has it


ELEMENTS = {
    "BANDS": Element(tr("Show the coloured bands"), tr("Off: a map of lines, without a legend.")),
    "ISOLINES": Element(tr("Show the isolines"), tr("They lie on the edges of the bands.")),
    "HATCHING": Element(tr("Show the hatching"), tr("Where the movement is not significant.")),
    "ARROWS": Element(tr("Show the arrows"), tr("They are thinned where they crowd."), (), True),
    "ELLIPSES": Element(tr("Show the ellipses"), tr("Of 95%, at the arrows' tips."), (), True),
    "CROSSES": Element(
        tr("Show the strain crosses"),
        tr("The principal axes, where shear is significant."),
        (),
        True,
    ),
    "STATIONS": Element(tr("Show the stations"), tr("An outlying one has its own rate beside it.")),
    "FAULTS": Element(tr("Show the faults"), tr("The isolines stop at them either way.")),
    "COASTS": Element(tr("Show land, coasts and borders"), tr("From QGIS's world map.")),
    "TITLE": Element(
        tr("Show the title"), tr("It names the layers' group either way."), ("Title",)
    ),
    "LEGEND": Element(tr("Show the legend"), tr("Of the bands."), ("Velocity legend",)),
    "KEY": Element(tr("Show the key"), tr("Of the lines and the points."), ("Key",)),
    "ERROR_MAP": Element(
        tr("Show the error map"), tr("A small one, with its legend."), ("Error map", "Error legend")
    ),
    "SCALE_BAR": Element(
        tr("Show the scale"), tr("As a bar and as a ratio."), ("Scale bar", "Scale")
    ),
    "NORTH_ARROW": Element(
        tr("Show the north arrow"),
        tr("It points to true north. A map across which north turns by over 15° has none."),
        ("North arrow",),
    ),
    "LOCATOR": Element(tr("Show the locator map"), tr("Of a series."), ("Locator map",)),
    "METHOD": Element(tr("Show the note of the method"), tr("Your own note stays either way.")),
}
TITLE_BLOCK = {  # by parameter: the item's id, and its caption
    "ORGANISATION": ("Organisation", tr("Organisation")),
    "SHEET_NUMBER": ("Sheet number", tr("Sheet number")),
    "AUTHOR": ("Author", tr("Author")),
    "DATE": ("Date", tr("Date")),
    "REFERENCE_FRAME": ("Reference frame", tr("Reference frame")),
    "PERIOD": ("Period", tr("Period")),
}


@dataclass(frozen=True)
class Design:
    title: str = ""
    note: str = ""
    quantity: str = ""  # what the legend calls the values; empty: as the field says
    page_size: tuple[float, float] = PAGE_SIZES["A4"]  # mm, the shorter side first
    landscape: bool | None = None  # None: as the data's shape suggests
    template: Template | None = None
    logo: Path | None = None
    block: Mapping[str, str] = field(default_factory=dict)  # the given texts, by their items' ids
    scale: float = 0  # its denominator; 0: a round one
    interval: float = 0
    breaks: Sequence[float] = ()
    ramp: Sequence[str] = ()  # empty: the theme's
    opacity: float = 0  # of the bands, up to 1; 0: as the background needs
    labels: str = ""  # a field of the stations
    grid: int = AUTOMATIC
    over_sea: bool = False
    hidden: frozenset[str] = frozenset()  # of the `ELEMENTS`
    background: Sequence[Any] = ()
    dpi: int = 300

    def shows(self, element: str) -> bool:
        return element not in self.hidden

    @property
    def hidden_items(self) -> set[str]:
        hidden = self.hidden | (set() if self.shows("BANDS") else {"LEGEND"})
        return {item for element in hidden for item in ELEMENTS[element].items}
