"""What the algorithms that make a map sheet share."""

from __future__ import annotations

import tempfile
from pathlib import Path

from geonet_plugin.algorithms import parameters as p
from geonet_plugin.algorithms.job import Job
from geonet_plugin.cartography.folder import FILES
from geonet_plugin.cartography.movement_layers import MappedField
from geonet_plugin.cartography.page import FORMATS
from geonet_plugin.cartography.sheet import PAGE_SIZES, Design, data_folder_of, make_sheet
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import tr
from geonet_plugin.layers.features import Features


def sheet_parameters() -> list[p.Parameter]:
    return [
        p.text("TITLE", tr("Title"), tr("Printed above the map."), tr("Crustal movement")),
        p.text(
            "NOTE",
            tr("Note"),
            tr("Printed below the map: the data's source, epoch and reference frame."),
        ),
        p.layers(
            "BACKGROUND",
            tr("Background layers"),
            tr(
                "Drawn in their own styles: points and lines over the bands, the others under "
                "them. Empty: coasts and borders from QGIS's world map, on a sheet over 40 km "
                "across."
            ),
        ),
        p.choice(
            "PAGE_SIZE",
            tr("Page size"),
            tr("The map fills the page; the type keeps its size."),
            list(PAGE_SIZES),
        ),
        *p.advanced(
            p.choice(
                "ORIENTATION",
                tr("Orientation"),
                tr("Automatic: follows the shape of the data."),
                [tr("automatic"), tr("portrait"), tr("landscape")],
            ),
            p.number(
                "INTERVAL",
                tr("Isoline interval, mm/yr"),
                tr("Empty: a round one that gives about ten bands."),
                least=0,
            ),
            p.integer(
                "DPI",
                tr("Resolution, dpi"),
                tr("Of a PNG, and of rasters inside a PDF or SVG."),
                300,
                50,
                1200,
            ),
        ),
        p.file_output(
            "OUTPUT",
            tr("Map"),
            tr("A PDF, PNG or SVG file."),
            tr("PDF files (*.pdf);;PNG files (*.png);;SVG files (*.svg)"),
        ),
        p.file_output(
            "PROJECT",
            tr("QGIS project"),
            tr(
                "Holds the editable layout. Its data goes into a folder beside it, whose name ends "
                "in _data; move the two together."
            ),
            tr("QGIS projects (*.qgz)"),
            wanted=True,
        ),
    ]


class Printer:
    """Made before the long work, so that a wrong file name is refused at once."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self.design = Design(
            title=job.text("TITLE"),
            note=job.text("NOTE"),
            page_size=list(PAGE_SIZES.values())[job.choice("PAGE_SIZE")],
            landscape=(None, False, True)[job.choice("ORIENTATION")],
            interval=job.number("INTERVAL"),
            background=list(job.layers("BACKGROUND")),
            dpi=job.integer("DPI"),
        )
        self._picture = _ending_in(job.outputs.file("OUTPUT"), FORMATS)
        self._project = None
        if job.outputs.wanted("PROJECT"):
            self._project = _ending_in(job.outputs.file("PROJECT"), (".qgz",))
            for name in FILES:
                job.outputs.claim(data_folder_of(Path(job.outputs.made["PROJECT"])) / name)

    def print(self, field: MappedField, stations: list[Features], progress: Progress) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            project = self._project or Path(scratch) / "map.qgz"
            make_sheet(
                field, stations, self.design, self._picture, project, self._job.projector, progress
            )


def _ending_in(path: Path, suffixes: tuple[str, ...]) -> Path:
    if path.suffix.lower() not in suffixes:
        message = tr("{file} cannot be made in that format. End its name in one of: {suffixes}.")
        raise InputError(message.format(file=path.name, suffixes=", ".join(suffixes)))
    return path
