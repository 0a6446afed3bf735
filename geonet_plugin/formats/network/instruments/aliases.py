"""The table that says which names are one point."""

from __future__ import annotations

from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.columns import Cells, Column

COLUMNS = (
    Column.of("id", "", "point"),
    Column("alias", "", ("aliases|synonym|псевдоним|псевдонім",)),
)


def read_aliases(cells: Cells) -> dict[str, str]:
    """The id of each alias, through any chain of them."""
    cells.require("id", "alias")
    ids: dict[str, str] = {}
    for row, (name, alias) in enumerate(zip(cells.texts("id"), cells.texts("alias"))):
        if not (name and alias):
            raise cells.error(
                row, "alias" if name else "id", tr("is empty. Give the id of a point.")
            )
        if ids.get(alias, name) != name:
            fault = tr("is an alias of two ids. Give the name that is to stay in the column 'id'.")
            raise cells.error(row, "alias", fault)
        if _final(ids, name) != alias:  # or they are one already
            ids[alias] = name
    return {alias: _final(ids, alias) for alias in ids}


def _final(ids: dict[str, str], name: str) -> str:
    while name in ids:
        name = ids[name]
    return name
