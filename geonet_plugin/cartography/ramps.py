"""Colour ramps as users name them."""

from __future__ import annotations

import re

import numpy as np
from qgis.PyQt.QtGui import QColor

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import listed, tr
from geonet_plugin.layers.compat import q

SAMPLES = 65  # of a named ramp: more than any legend has classes


def ramp_of(text: str) -> tuple[str, ...]:
    """Colours from low to high, from a name in QGIS's style library or a list of colours. A minus
    sign before either reverses it."""
    if text.startswith(("-", "−")):
        return ramp_of(text[1:].strip())[::-1]
    library = q.QgsStyle.defaultStyle()
    names = {name.casefold(): name for name in library.colorRampNames()}
    if text.casefold() in names:
        ramp = library.colorRamp(names[text.casefold()])
        return tuple(ramp.color(position).name() for position in np.linspace(0, 1, SAMPLES))
    colours = [QColor(word) for word in re.findall(r"[^\s,;]+", text)]
    if len(colours) > 1 and all(colour.isValid() for colour in colours):
        return tuple(colour.name() for colour in colours)
    message = tr(
        "RAMP: '{text}' is neither a ramp of QGIS's style library nor a list of colours. Give a "
        "list such as #2166ac, white, #b2182b, or one of: {names}."
    )
    raise InputError(message.format(text=text[:60], names=listed(sorted(names.values()), 40)))
