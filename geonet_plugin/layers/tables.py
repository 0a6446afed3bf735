"""Any layer as a table of cells, with the places of its features."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime

from geonet_plugin.core.arrays import Array
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.formats.columns import Cells, as_text
from geonet_plugin.formats.headed import Known, cells_of_text, header_row
from geonet_plugin.formats.text import read_lines
from geonet_plugin.layers.compat import is_null, q
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.features import Features

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".psv")
SHEET_SUFFIXES = (".xlsx", ".ods")


@dataclass(frozen=True)
class LayerTable:
    cells: Cells
    crs: Crs
    shapes: list[list[list[Array]]]  # as in `Features`; empty without any geometry

    @classmethod
    def of(cls, features: Features, known: Known) -> LayerTable:
        """Rows are numbered from 1, in the order of the attribute table. Empty ones are left out,
        and a spreadsheet's header may be one of them."""
        headers, shapes = features.fields.names(), features.shapes if any(features.shapes) else []
        rows = [list(map(_plain, it)) for it in features.attributes]
        at = 0 if shapes or sum(map(known, headers)) > 1 else header_row([headers, *rows], known)[0]
        headers = list(map(as_text, rows[at - 1])) if at else headers
        own = [column for column, name in enumerate(headers) if name != "fid"]
        kept = [
            number
            for number, row in enumerate(rows[at:], at)
            if (shapes and shapes[number]) or any(row[column] not in (None, "") for column in own)
        ]
        columns = list(zip(*(rows[number] for number in kept))) or [()] * len(headers)
        cells = Cells(features.name, headers, columns, [number + 1 for number in kept])
        return cls(cells, features.crs, [shapes[number] for number in kept] if shapes else [])

    @classmethod
    def of_text(cls, path: Path, encoding: str, known: Known) -> LayerTable:
        return cls(cells_of_text(path.name, read_lines(path, encoding), known), Crs(), [])

    def as_loaded(self, features: Features, all_rows: bool) -> LayerTable:
        """With the geometry and the selection of a delimited text layer, whose ids are lines."""
        shapes, cells = dict(zip(features.fids, features.shapes)), self.cells
        if not all_rows:
            cells = cells.take([row for row, line in enumerate(cells.lines) if line in shapes])
        drawn = [shapes.get(line, []) for line in cells.lines]
        return LayerTable(
            cells, features.crs if any(drawn) else self.crs, drawn if any(drawn) else []
        )

    @property
    def places(self) -> Array:
        """Rows of x, y, z: each row's first vertex, or NaN; None without any geometry."""
        nowhere = np.full(3, np.nan)
        firsts = [parts[0][0][0] if parts else nowhere for parts in self.shapes]
        return np.array(firsts) if firsts else None


def _plain(value: Any) -> Any:
    if isinstance(value, (str, float, int)):
        return value
    if isinstance(value, (QDate, QDateTime)):
        return value.toString("yyyy-MM-dd")
    return None if is_null(value) else str(value)


def text_file_of(source: Any) -> Path | None:
    """Behind a path, or behind a layer that shows the file as it is. QGIS's own readers turn the
    id 007 into 7, and stumble over titles and encodings."""
    if isinstance(source, str):
        path = Path(source)
        return path if path.suffix.lower() in TEXT_SUFFIXES and path.is_file() else None
    if not isinstance(source, q.QgsVectorLayer) or source.isModified():
        return None
    if source.fields().count() != source.dataProvider().fields().count():  # joined or computed
        return None
    path = (
        q.QgsProviderRegistry.instance()
        .decodeUri(source.providerType(), source.source())
        .get("path", "")
    )
    if source.providerType() == "delimitedtext":
        return Path(path)
    return text_file_of(path) if source.providerType() == "ogr" and not source.isSpatial() else None


def encoding_of(layer: Any) -> str:
    """Where the user chose one."""
    named = re.search(r"[?&]encoding=([^&]+)", layer.source())
    encoding = named[1] if named else layer.dataProvider().encoding()
    return "" if encoding.lower() in ("utf-8", "system") else encoding


def lines_of(path: Path, encoding: str) -> list[str]:
    """Of a text file, or of a spreadsheet's first sheet as if it were one."""
    if path.suffix.lower() not in SHEET_SUFFIXES:
        return read_lines(path, encoding)
    layer = QgsVectorLayer(str(path), "", "ogr")
    if not layer.isValid():
        raise InputError(
            tr("{file} cannot be read as a spreadsheet. Save it as CSV.").format(file=path.name)
        )
    rows = [
        layer.fields().names(),
        *([*map(_plain, it.attributes())] for it in layer.getFeatures()),
    ]
    return ["\t".join(map(as_text, row)) for row in rows[rows[0][:1] == ["Field1"] :]]
