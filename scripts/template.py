"""Writes GeoNet's own sheet as a template to edit. Run it on the oldest QGIS, as for the models."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication

from geonet_plugin.cartography.sheet.design import TITLE_BLOCK, Design
from geonet_plugin.cartography.sheet.items import own_layout
from geonet_plugin.cartography.sheet.plan import plan_sheet
from geonet_plugin.cartography.sheet.template import items_of
from geonet_plugin.layers.compat import q
from geonet_plugin.resources import EXAMPLE_TEMPLATE


def example(project: Any) -> Any:
    """A4 landscape, with every item. Each label shows its id."""
    block = dict.fromkeys(dict(TITLE_BLOCK.values()), "given")
    design = Design(title="given", logo=Path("given"), block=block)
    layout = own_layout(project, plan_sheet(design, landscape=True, series=True))
    layout.setName("GeoNet")
    for name, item in items_of(layout).items():
        if isinstance(item, q.QgsLayoutItemLabel):
            item.setText(f"{{{name}}}")
        elif isinstance(item, q.QgsLayoutItemLegend):
            item.setTitle(name)
    return layout


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    example(q.QgsProject.instance()).saveAsTemplate(str(EXAMPLE_TEMPLATE), q.QgsReadWriteContext())
    os._exit(0)  # Qt may crash as the interpreter tears it down
