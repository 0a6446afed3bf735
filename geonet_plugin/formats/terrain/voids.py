"""What is said of a DEM's voids."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Mask
from geonet_plugin.core.terrain.gridding.voids import Voids
from geonet_plugin.core.text import tr


def void_notes(layer: str, voids: Voids, chosen: Mask, edges: bool) -> tuple[list[str], list[str]]:
    """Notes on those that are filled and left, and a warning where none is filled."""
    if np.isnan(voids.mean):
        return [], [tr("{layer} has no data, so the result is empty.").format(layer=layer)]
    if not len(chosen):
        message = tr(
            "{layer} has no voids. If a value such as 0 or −9999 stands for them, set it as the "
            "layer's no-data value."
        )
        return [], [message.format(layer=layer)]
    outer = voids.outer & (not edges)
    groups = (
        (chosen, tr("Voids filled: {count}, with {cells} cells.")),
        (outer, tr("Voids left at the edge (see FILL_EDGES): {count}, with {cells} cells.")),
        (~chosen & ~outer, tr("Voids left as larger than MAX_AREA: {count}, with {cells} cells.")),
    )
    notes = [
        message.format(count=own.sum(), cells=voids.cells[own].sum())
        for own, message in groups
        if own.any()
    ]
    return (notes, []) if chosen.any() else ([], notes)
