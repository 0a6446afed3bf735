"""The XML itself: which tags and attributes may stand where."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.xml import FaultError, parse_xml
from geonet_plugin.formats.tables.text import read_text_bytes

NAMESPACE = "http://www.gnu.org/software/gama/gama-local"
_SIGHT = "from to val stdev from_dh to_dh extern"
_ROOT = ("xmlns version xmlns:xsi xsi:schemaLocation", "network")
GRAMMAR = {  # a tag's attributes, and the tags inside it
    "": ("", "gama-local gama-xml"),
    "gama-local": _ROOT,
    "gama-xml": _ROOT,
    "network": ("axes-xy angles epoch", "description parameters points-observations"),
    "description": ("", ""),
    "parameters": (
        "sigma-apr conf-pr tol-abs sigma-act algorithm cov-band latitude ellipsoid angles angular "
        "language encoding update-constrained-coordinates",
        "",
    ),
    "points-observations": (
        "distance-stdev direction-stdev angle-stdev zenith-angle-stdev azimuth-stdev",
        "point obs height-differences coordinates vectors",
    ),
    "point": ("id x y z fix adj", ""),
    "obs": (
        "from orientation from_dh",
        "direction distance angle s-distance z-angle azimuth cov-mat",
    ),
    "direction": (_SIGHT.removeprefix("from "), ""),
    **dict.fromkeys(("distance", "s-distance", "z-angle", "azimuth"), (_SIGHT, "")),
    "angle": (_SIGHT + " bs fs rs bs_dh fs_dh", ""),
    "height-differences": ("", "dh cov-mat"),
    "dh": ("from to val stdev dist extern", ""),
    "coordinates": ("extern", "point cov-mat"),
    "vectors": ("", "vec cov-mat"),
    "vec": ("from to dx dy dz from_dh to_dh extern", ""),
    "cov-mat": ("dim band", ""),
}
_ATTRIBUTES, _CHILDREN = (
    {tag: set(rule[i].split()) for tag, rule in GRAMMAR.items()} for i in (0, 1)
)
_GAMAS_CODE_PAGE = re.compile(rb"""<\?xml[^>]*encoding\s*=\s*["']cp-(125[01])""", re.IGNORECASE)


@dataclass(frozen=True)
class Handlers:
    opened: Callable[[str, dict[str, str]], None]  # a tag and its attributes
    closed: Callable[[str, str], None]  # a tag and its text


def parse(path: Path, handlers: Handlers, progress: Progress) -> None:
    data, tags = read_text_bytes(path), [""]
    page = _GAMAS_CODE_PAGE.match(data)

    def opened(tag: str, attributes: dict[str, str], _: int) -> None:
        if tag not in _CHILDREN[tags[-1]] or attributes.get("xmlns", NAMESPACE) != NAMESPACE:
            if not tags[-1]:
                raise FaultError(tr("this is not an input file of gama-local. Choose another."))
            message = tr("<{tag}> cannot stand inside <{parent}>. Correct or remove it.")
            raise FaultError(message.format(tag=tag[:40], parent=tags[-1]))
        if not attributes.keys() <= _ATTRIBUTES[tag]:
            message = tr("<{tag}> has no attribute {names}. Correct or remove it.")
            raise FaultError(
                message.format(tag=tag, names=listed(attributes.keys() - _ATTRIBUTES[tag]))
            )
        tags.append(tag)
        handlers.opened(tag, attributes)

    def closed(text: str) -> None:
        handlers.closed(tags.pop(), text)

    parse_xml(path.name, data, f"cp{page[1].decode()}" if page else None, opened, closed, progress)
