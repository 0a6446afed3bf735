"""Any layer as a table of cells, with the places of its features."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Collection
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.columns import Cells, as_text
from geonet_plugin.formats.tables.headed import Known, cells_of_text, header_row
from geonet_plugin.formats.tables.text import is_utf8, read_lines, require_size, require_text
from geonet_plugin.formats.velocities.columns import role_of
from geonet_plugin.layers import flat
from geonet_plugin.layers.compat import gdal_failures, is_null, opened, q
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.file_formats import VECTOR_FORMATS

AXES = ("lon", "lat", "east", "north")
TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".psv")
OF_SEVERAL = (".xlsx", ".ods", ".xls", ".gpkg", ".sqlite", ".kml", ".kmz")
LAYER_SUFFIXES = {*VECTOR_FORMATS, ".xls", ".dbf", ".tab", ".mif"} - {".csv"}


@dataclass(frozen=True)
class LayerTable:
    cells: Cells
    crs: Crs
    shapes: list[list[list[Floats]]]  # as in `Features`; empty without any geometry

    @classmethod
    def of(cls, features: Features, known: Known) -> LayerTable:
        """Rows are numbered from 1, in the order of the attribute table. Empty ones are left out,
        and a spreadsheet's header may be one of them."""
        headers, shapes = features.fields.names(), features.shapes if any(features.shapes) else []
        rows = [list(map(_plain, row)) for row in features.attributes]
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
        title = "\n".join(
            " ".join(map(as_text, row)) for row in [features.fields.names(), *rows][:at]
        )
        cells = replace(cells, title=title)
        return cls(cells, features.crs, [shapes[number] for number in kept] if shapes else [])

    @classmethod
    def of_text(cls, path: Path, encoding: str, known: Known, layer: Any = None) -> LayerTable:
        """`layer` shows the file, and may know that it has no header."""
        lines, names = read_lines(path, encoding), [] if layer is None else layer.fields().names()
        numbered = all(re.fullmatch(r"field_\d+", name) for name in names)
        if not (numbered and any(map(known, names))):
            return cls(cells_of_text(path.name, lines, known), Crs(), [])
        skipped = re.search(r"[?&]skipLines=(\d+)", layer.source())
        count = int(skipped[1]) if skipped else 0
        lines[:count] = [""] * count
        return cls(cells_of_text(path.name, lines, known, names), Crs(), [])

    def only_data(self, ids: Collection[str]) -> tuple[LayerTable, list[str]]:
        """See `Cells.without_asides`. A layer that is drawn has no comments, unless it is text."""
        if self.shapes and not self.cells.lines:
            return self, []
        cells, warnings = self.cells.with_row_of_units().without_asides(ids)
        shapes = dict(zip(self.cells.rows, self.shapes))
        return LayerTable(cells, self.crs, [shapes[row] for row in cells.rows if shapes]), warnings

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
    def places(self) -> Floats | None:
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


def mend_encoding(layer: Any) -> None:
    """On Windows QGIS reads a CSV file in the system's code page, even one in UTF-8 as ours are."""
    path = Path(layer.source().partition("|")[0])
    is_csv = layer.providerType() == "ogr" and path.suffix.lower() == ".csv"
    if is_csv and layer.dataProvider().encoding() != "UTF-8" and is_utf8(path):
        layer.setProviderEncoding("UTF-8")


def require_readable(source: str) -> None:
    """Before QGIS opens it, and takes it into memory whole."""
    path = Path(source.partition("|")[0])
    if text_file_of(source):
        require_text(path)
    elif path.suffix.lower() in (".xlsx", ".ods") and zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            require_size(path, sum(member.file_size for member in archive.infolist()))


def unread_tables(source: str) -> list[str]:
    """A warning where the source names a file of several sheets or tables, and none of them."""
    if "|layer" in source or Path(source).suffix.lower() not in OF_SEVERAL:
        return []
    with opened(source, gdal.OF_VECTOR) as dataset, gdal_failures():
        tables = [dataset.GetLayer(at) for at in range(dataset.GetLayerCount() if dataset else 0)]
        names = [table.GetName() for table in tables[:1]]
        names += [table.GetName() for table in tables[1:] if table.GetFeatureCount()]
        if others := [name for name in names[1:] if name != "layer_styles"]:
            message = tr(
                "Of {file}, only '{first}' is read, and not {others}. To read another, put its "
                "name after the file's, as in {file}|layername={other}."
            )
            parts = {"first": names[0], "others": listed(others), "other": others[0]}
            return [message.format(file=Path(source).name, **parts)]
    return []


def lines_of(path: Path, encoding: str) -> list[str]:
    """Of a text file; or of a sheet or a layer as if it were one, with its points as columns.
    The path may end in |layername=name."""
    if Path(str(path).partition("|")[0]).suffix.lower() not in LAYER_SUFFIXES:
        return read_lines(path, encoding)
    require_readable(str(path))
    layer = QgsVectorLayer(str(path), "", "ogr")
    if not layer.isValid():
        message = tr("{file} cannot be read as a spreadsheet or a layer. Save it as CSV.")
        raise InputError(message.format(file=path.name))
    features = Features.read(q.QgsProcessingFeatureSource(layer, q.QgsProcessingContext()))
    rows: list[list[Any]] = [features.fields.names(), *features.attributes]
    if any(features.shapes):
        names = [*(AXES[:2] if features.crs.isGeographic() else AXES[2:]), flat.CRS]
        own = [at for at, name in enumerate(rows[0]) if role_of(name) not in (*AXES, flat.CRS)]
        crs = flat.crs_text(features.crs)
        added = [names, *([x, y, crs] for x, y, _ in features.points().tolist())]
        rows = [[*(row[at] for at in own), *more] for row, more in zip(rows, added)]
    texts = ([as_text(_plain(cell)) for cell in row] for row in rows[rows[0][:1] == ["Field1"] :])
    return ["\t".join(map(_quoted, row)) for row in texts]


def _quoted(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""')) if '"' in text else text
