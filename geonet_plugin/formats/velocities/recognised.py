"""What the reader of a format hands on."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from geonet_plugin.formats.tables.table import Table

# Not igs14.atx or IGS14_2196, which are models of antennas.
FRAME = re.compile(
    r"\b(?:[IEDJ]TRF ?(?:\d{4}|\d\d)(?:-u\d{4})?|IG[Sb]\d\d)(?!\w|\.atx)", re.IGNORECASE
)


@dataclass(frozen=True)
class Recognised:
    name: str  # of the format
    table: Table
    columns: Mapping[str, int]  # by role
    unit: str = ""  # of the rates, where the format fixes it
    warnings: Sequence[str] = ()
    notes: Sequence[str] = ()
    frame: str = ""  # the reference frame that the file names
    crs: str = ""  # of the eastings and northings, where the format fixes it


def frame_in(lines: Iterable[str]) -> str:
    """The name after a label; or else the only well-known frame that the lines mention."""
    text = "\n".join(lines)
    labelled = re.search(r"(?i)(?:reference frame|geodetic datum) *:[ \t]*(?!EPOCH)(\S.*)", text)
    if labelled:
        return re.split(r"(?i)\s+(?:at\s+)?epoch|\s\s|\t", labelled[1])[0].strip()
    names = {name.upper().replace(" ", ""): name for name in FRAME.findall(text)}
    return names.popitem()[1] if len(names) == 1 else ""
