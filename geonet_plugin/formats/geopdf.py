"""Says where on the Earth the maps of a PDF lie, as ISO 32000-2, 12.10 (geospatial features) does.

QGIS georeferences only the first page of a single sheet, and only if its GDAL can read PDF.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from geonet_plugin.core.arrays import Floats

POINTS_PER_MM = 72 / 25.4
PREVIOUS = rb"/Prev (\d+)"


@dataclass(frozen=True)
class Viewport:
    frame: tuple[float, float, float, float]  # left, top, right, bottom: mm from the top left
    shares: Floats  # (n, 2) places in the frame, from 0 to 1, to the right and up
    places: Floats  # (n, 2) their latitudes and longitudes, in degrees on the CRS's own datum
    wkt: str


def georeference(path: Path, viewports: Mapping[int, Viewport]) -> None:
    """Appends new versions of these pages, counted from 0, to a PDF that QGIS wrote."""
    content = path.read_bytes()
    start = int(re.findall(rb"startxref\s*(\d+)", content[-200:])[-1])
    offsets, trailer = _index(content, start)

    def body(number: bytes) -> bytes:
        at = content.index(b"obj", offsets[int(number)]) + len(b"obj")
        return content[at : content.index(b"endobj", at)].strip()

    catalogue = body(re.findall(rb"/Root (\d+)", trailer)[0])
    tree = body(re.findall(rb"/Pages (\d+)", catalogue)[0])
    pages = re.findall(rb"(\d+) 0 R", tree.partition(b"/Kids")[2])
    index = b"xref\n0 1\n0000000000 65535 f \n"
    with path.open("ab") as file:
        for page, viewport in viewports.items():
            entries = body(pages[page]).removesuffix(b">>")
            height = float(re.findall(rb"/MediaBox\s*\[[^]]* ([\d.]+)\s*]", entries)[0])
            index += b"%s 1\n%010d 00000 n \n" % (pages[page], file.tell())
            entries += _entry(viewport, height)
            file.write(b"%s 0 obj\n%s\n>>\nendobj\n" % (pages[page], entries))
        ending = b"trailer\n<<%s/Prev %d\n>>\nstartxref\n%d\n%%%%EOF\n"
        file.write(index + ending % (re.sub(PREVIOUS, b"", trailer), start, file.tell()))


def _index(content: bytes, start: int) -> tuple[dict[int, int], bytes]:
    """Where each object begins, by the table at `start` and the older ones; and its trailer."""
    table, _, trailer = content[start : content.index(b"startxref", start)].partition(b"trailer")
    older = re.search(PREVIOUS, trailer)
    offsets, number = _index(content, int(older[1]))[0] if older else {}, 0
    for first, _, *kind in filter(None, map(bytes.split, table.splitlines()[1:])):
        if kind:
            offsets[number] = int(first)
        number = number + 1 if kind else int(first)
    return offsets, trailer.strip()[2:-2]


def _entry(viewport: Viewport, page_height: float) -> bytes:
    left, top, right, bottom = POINTS_PER_MM * np.array(viewport.frame)
    box = np.array([left, page_height - bottom, right, page_height - top])
    wkt = re.sub(r"([()\\])", r"\\\1", viewport.wkt)
    return (
        f"/VP [<< /Type /Viewport /BBox {_array(box)} /Measure << /Type /Measure /Subtype /GEO\n"
        f"/Bounds [0 0 0 1 1 1 1 0] /LPTS {_array(viewport.shares)}\n"
        f"/GPTS {_array(viewport.places)}\n"
        f"/GCS << /Type /PROJCS /WKT ({wkt}) >> >> >>]"
    ).encode("ascii", "replace")


def _array(numbers: Floats) -> str:
    return "[" + " ".join(f"{number:.10f}" for number in numbers.ravel()) + "]"
