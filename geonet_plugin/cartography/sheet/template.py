"""An office's own layout, and the ids by which its items are filled."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.PyQt.QtGui import QTextDocumentFragment
from qgis.PyQt.QtXml import QDomDocument

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import q
from geonet_plugin.layers.crs import Crs

KINDS = {  # the ids of each kind of item, and what QGIS calls it. Ids are never translated.
    "Map": (("Map", "Error map", "Locator map"), tr("map")),
    "Legend": (("Velocity legend", "Error legend", "Key"), tr("legend")),
    "ScaleBar": (("Scale bar",), tr("scale bar")),
    "Picture": (("Logo", "North arrow"), tr("picture")),
    "Label": (
        (
            *("Title", "Note", "Scale", "Sheet name", "Sheet number", "Organisation", "Author"),
            *("Date", "Period", "Reference frame"),
        ),
        tr("label"),
    ),
}
MOST_BYTES = 100e6


@dataclass(frozen=True)
class Template:
    path: Path
    document: QDomDocument
    map_size: tuple[float, float] = (0, 0)  # mm
    pages: tuple[tuple[float, float], ...] = ()  # the size of each, in mm
    crs: Crs | None = None  # of its map, unless that follows the project

    @classmethod
    def read(cls, path: Path) -> Template:
        """Refuses one that cannot be filled."""
        document = QDomDocument()
        if path.stat().st_size < MOST_BYTES:
            document.setContent(path.read_bytes())
        if document.documentElement().tagName() not in ("Layout", "Composer"):
            raise _no_template(path)
        _without_markup(document)
        project = q.QgsProject()
        layout = cls(path, document).layout(project)
        main = items_of(layout, path.name)["Map"]
        frame, crs = main.rect(), main.presetCrs()
        pages = [page.rect() for page in layout.pageCollection().pages()]
        sizes = [(box.width(), box.height()) for box in (frame, *pages)]
        del main, layout  # before its project
        if min(sizes[0]) < 10:
            message = tr("{file}: the item 'Map' is under 10 mm across. Make it larger.")
            raise InputError(message.format(file=path.name))
        return cls(path, document, sizes[0], tuple(sizes[1:]), crs if crs.isValid() else None)

    def layout(self, project: Any) -> Any:
        """A new one, in millimetres."""
        layout, context = q.QgsPrintLayout(project), q.QgsReadWriteContext()
        context.setPathResolver(q.QgsPathResolver(str(self.path.absolute())))
        _, loaded = layout.loadFromTemplate(self.document, context)
        if not (loaded and layout.pageCollection().pageCount()):
            raise _no_template(self.path)
        layout.setUnits(q.QgsUnitTypes.LayoutUnit.LayoutMillimeters)
        layout.refresh()
        layout.atlas().setEnabled(False)
        return layout


def items_of(layout: Any, file: str = "") -> dict[str, Any]:
    """Those with one of our ids, however it is spaced or capitalised. Without that, the
    only map, legend or scale bar counts."""
    everything = [item for item in layout.items() if isinstance(item, q.QgsLayoutItem)]
    found = {}
    for kind, (ids, word) in KINDS.items():
        for name in ids:
            named = [item for item in everything if _plain(item.id()) == _plain(name)]
            if len(named) > 1:
                message = tr("{file} has {count} items with the id '{id}'. Rename all but one.")
                raise InputError(message.format(file=file, count=len(named), id=name))
            if named and not isinstance(named[0], getattr(q, f"QgsLayoutItem{kind}")):
                message = tr("{file}: the item '{id}' must be a {kind}. Replace it, or rename it.")
                raise InputError(message.format(file=file, id=name, kind=word))
            if named:
                found[name] = named[0]
    for kind in ("Map", "Legend", "ScaleBar"):
        name, of_kind = KINDS[kind][0][0], getattr(q, f"QgsLayoutItem{kind}")
        spare = [
            item for item in everything if isinstance(item, of_kind) and item not in found.values()
        ]
        if name not in found and len(spare) == 1 and (kind == "Map" or not spare[0].id()):
            found[name] = spare[0]
            spare[0].setId(spare[0].id() or name)
    if "Map" not in found:
        message = tr(
            "{file} has no map with the id 'Map'. Set that under Item Properties > Item ID, "
            "and save the template again."
        )
        raise InputError(message.format(file=file))
    return found


def _without_markup(document: QDomDocument) -> None:
    """Makes the labels that we fill plain: newer QGIS loads an HTML one as a frame with no id."""
    ours, items = set(map(_plain, KINDS["Label"][0])), document.elementsByTagName("LayoutItem")
    for item in (items.at(at).toElement() for at in range(items.count())):
        if item.attribute("htmlState") == "1" and _plain(item.attribute("id")) in ours:
            item.setAttribute("htmlState", "0")
            words = QTextDocumentFragment.fromHtml(item.attribute("labelText")).toPlainText()
            item.setAttribute("labelText", words)


def _plain(name: str) -> str:
    return re.sub(r"[\s_-]", "", name).lower().replace("organization", "organisation")


def _no_template(path: Path) -> InputError:
    message = tr(
        "{file} is no layout template, or is damaged. Make one with Layout > Save as Template."
    )
    return InputError(message.format(file=path.name))
