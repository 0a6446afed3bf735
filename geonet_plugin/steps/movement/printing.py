"""What the algorithms that make a map sheet share."""

from __future__ import annotations

import tempfile
from pathlib import Path

from geonet_plugin.cartography import manifest
from geonet_plugin.cartography.folder import file_names
from geonet_plugin.cartography.movement_layers import MappedField
from geonet_plugin.cartography.page import FORMATS
from geonet_plugin.cartography.sheet import PAGE_SIZES, Design, make_sheet
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import tr
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.file_formats import require_suffix
from geonet_plugin.layers.places import Place
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job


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
        require_suffix(job.outputs.path("OUTPUT"), FORMATS)
        self._folder = self._claim_folder() if job.outputs.wanted("PROJECT") else None

    def print(self, field: MappedField, stations: list[Features], progress: Progress) -> None:
        job, picture = self._job, self._job.outputs.file("OUTPUT")
        with tempfile.TemporaryDirectory() as scratch:
            project = job.outputs.file("PROJECT") if self._folder else Path(scratch) / "map.qgz"
            folder = project.with_name((self._folder or manifest.usual_folder(project)).name)
            make_sheet(
                field, stations, self.design, picture, project, folder, job.projector, progress
            )

    def _claim_folder(self) -> Path:
        outputs, names = self._job.outputs, file_names(len(self.design.background))
        project = outputs.path("PROJECT").absolute()
        require_suffix(project, (".qgz",))
        usual = manifest.usual_folder(project)
        folder, ours = manifest.free_folder(project, names)
        if folder != usual:
            message = tr(
                "{usual} holds files that GeoNet did not write, or that were changed since. They "
                "stay, and the project's data goes into {folder}."
            )
            self._job.warn(message.format(usual=usual.name, folder=folder.name))
        for name in (*names, manifest.NAME):
            outputs.claims.claim(Place(folder / name))
        for name in ours:  # what the last sheet needed and this does not
            if not outputs.claims.has(Place(folder / name)) or name in names:
                outputs.transaction.remove(folder / name)
        return folder
