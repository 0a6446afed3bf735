"""What the algorithms that make a map sheet share: its frames, its files and its showing."""

from __future__ import annotations

import contextlib
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsGeometry

from geonet_plugin.cartography.sheet import manifest
from geonet_plugin.cartography.sheet.content import Content
from geonet_plugin.cartography.sheet.export import FORMATS, picture_files
from geonet_plugin.cartography.sheet.field import MappedField
from geonet_plugin.cartography.sheet.folder import FILES, file_names
from geonet_plugin.cartography.sheet.framing import Framing, frame
from geonet_plugin.cartography.sheet.making import make_sheet
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import listed, tr
from geonet_plugin.layers.areas import common, read_areas, rectangle, union
from geonet_plugin.layers.compat import q
from geonet_plugin.layers.crs import Crs, axes_of, describe
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.file_formats import require_suffix
from geonet_plugin.layers.places import Place, same_file
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement.sheet_parameters import read_design
from geonet_plugin.steps.window.arrival import Arrival

ROOM = 0.015  # around the field or a clip, as a share of its size
MOST_TILT = 30  # degrees of north from the top: with more, a template's CRS is for other parts
MOST_SHEETS = 500
MOST_PIXELS, LONGEST_PICTURE = 400e6, 32_767  # Qt paints on no longer one


class Printer:
    """Made before the long work, so that a wrong template or file name is refused at once."""

    def __init__(self, job: Job) -> None:
        self._job, self.design = job, read_design(job)
        self._clip: QgsGeometry | None = None
        require_suffix(job.outputs.path("OUTPUT"), FORMATS)
        self._check_paper(job.outputs.path("OUTPUT").suffix.lower())
        self._folder = self._claim_folder() if job.outputs.wanted("PROJECT") else None

    @property
    def shows_a_part(self) -> bool:
        return any(map(self._job.given, ("EXTENT", "CLIP", "SERIES")))

    def crs(self, positions: Floats, own: Crs) -> Crs:
        """The one asked for, or else the data's `own`. `positions` are (n, 3) geocentric."""
        job, template = self._job, self.design.template
        if asked := job.crs("CRS"):
            if asked.isGeographic() or axes_of(asked).turned:
                message = tr(
                    "A sheet needs a projection with north up, which {crs} is not. Choose another, "
                    "or none."
                )
                raise InputError(message.format(crs=describe(asked)))
            return asked
        if not (template and template.crs):
            return own
        points = job.projector.from_ground(positions[:: 1 + len(positions) // 1000], template.crs)
        upright = np.median(np.abs(job.projector.north_bearings(points, template.crs))) < MOST_TILT
        if upright and job.projector.north_up_crs(positions, template.crs) == template.crs:
            return template.crs
        message = tr(
            "The template's CRS, {template}, does not suit these data, so the map is in {crs}."
        )
        job.warn(message.format(template=describe(template.crs), crs=describe(own)))
        return own

    def frame(self, data: QgsGeometry, crs: Crs, given_in: Crs) -> Framing:
        """For a field that covers `data`, in `crs`. A bare extent is `given_in` a CRS."""
        job = self._job
        if job.given("CLIP"):
            clip = job.features("CLIP")
            self._clip = union(read_areas(clip, crs, job.projector))
            data = common(data, self._clip)
            _require_overlap(not data.isEmpty(), clip.name)
        extent = job.extent("EXTENT", crs, given_in)
        if job.given("SERIES"):
            framing = self._series(job.features("SERIES"), data, crs)
            job.warn(
                *[tr("The polygons of the series give the extents, so EXTENT is not used.")]
                * bool(extent)
            )
        elif extent:
            framing = frame(self.design, crs, [rectangle(extent)], (), 0)
            _require_overlap(data.intersects(rectangle(extent)), "EXTENT")
        else:
            framing = frame(self.design, crs, [self._subject(data)], (), ROOM)
        if cut := [
            at for at, shape in enumerate(framing.subjects) if not _holds(framing, at, shape)
        ]:
            message = tr(
                "At 1:{scale:.0f} the page does not hold all of {what}. Use a larger page or a "
                "smaller scale."
            )
            what = listed(framing.names[at] for at in cut) if framing.names else tr("the area")
            job.warn(message.format(scale=framing.scale, what=what))
        job.outputs.split("OUTPUT", picture_files(job.outputs.path("OUTPUT"), len(framing.names)))
        return framing

    def check_labels(self, stations: list[Features]) -> None:
        if self.design.labels and not stations:
            raise InputError(tr("LABELS needs the stations. Give them, or leave it empty."))
        if self.design.labels:
            stations[0].require(self.design.labels)

    def print(
        self, field: MappedField, stations: list[Features], framing: Framing, progress: Progress
    ) -> None:
        job = self._job
        content = Content(
            field, stations, self.design, framing, self._clip, job.projector, job.warn
        )
        pictures, shown = job.outputs.files("OUTPUT"), job.switch("ADD_TO_PROJECT") and job.project
        with contextlib.ExitStack() as scratch:
            if self._folder:
                project, final = job.outputs.file("PROJECT"), job.outputs.path("PROJECT").absolute()
            elif shown:  # like any temporary output, it lasts until QGIS closes
                project = final = Path(q.QgsProcessingUtils.generateTempFilename("map.qgz"))
            else:
                project = final = Path(
                    scratch.enter_context(tempfile.TemporaryDirectory()), "map.qgz"
                )
            folder = self._folder or manifest.usual_folder(project)
            make_sheet(content, pictures, project, project.with_name(folder.name), progress)
        if shown:
            title = self.design.title or tr("Movement map")
            arrival = Arrival(title, final, job.outputs.path("OUTPUT").absolute())
            job.outputs.at_last(
                partial(arrival.announce, f"{folder / FILES[0]}|layername=velocity")
            )

    def _subject(self, data: QgsGeometry) -> QgsGeometry:
        """A clip is shown whole, but for its parts far from the field: a lease, but not all of a
        country that has stations in one corner."""
        if self._clip is None:
            return data
        parts = _near(self._clip, data)
        return (
            parts if parts.boundingBox().perimeter() < 3 * data.boundingBox().perimeter() else data
        )

    def _series(self, polygons: Features, data: QgsGeometry, crs: Crs) -> Framing:
        job = self._job
        if len(polygons) > MOST_SHEETS:
            message = tr(
                "{layer} would make {count} sheets; the limit is {most}. Select fewer polygons."
            )
            raise InputError(
                message.format(layer=polygons.name, count=len(polygons), most=MOST_SHEETS)
            )
        shapes = [_near(shape, data) for shape in read_areas(polygons, crs, job.projector)]
        field = job.text("SERIES_NAME") or ("name" if polygons.has("name") else "")
        given = polygons.texts(field) if field else [""] * len(shapes)
        names = [
            name or tr("Sheet {number}").format(number=at + 1) for at, name in enumerate(given)
        ]
        empty = [name for name, shape in zip(names, shapes) if not shape.intersects(data)]
        _require_overlap(len(empty) < len(names), polygons.name)
        if empty:
            job.warn(
                tr("The field does not reach these sheets: {names}.").format(names=listed(empty))
            )
        return frame(self.design, crs, shapes, names, ROOM)

    def _check_paper(self, suffix: str) -> None:
        template, dpi = self.design.template, self.design.dpi
        pages = template.pages if template else (self.design.page_size,)
        if template and len(pages) > 1 and suffix != ".pdf":
            message = tr("{file} has several pages, which only a PDF can hold. Choose a PDF.")
            raise InputError(message.format(file=template.path.name))
        width, height = pages[0]
        most = 25.4 * min((MOST_PIXELS / width / height) ** 0.5, LONGEST_PICTURE / max(pages[0]))
        if suffix == ".png" and dpi > most:
            message = tr(
                "This page is too large for a PNG of {dpi} dpi. Use at most {most}, or a PDF."
            )
            raise InputError(message.format(dpi=dpi, most=int(most)))

    def _claim_folder(self) -> Path:
        outputs, names = self._job.outputs, file_names(len(self.design.background))
        project = outputs.path("PROJECT").absolute()
        require_suffix(project, (".qgz",))
        if (current := self._job.project and self._job.project.fileName()) and same_file(
            Path(current), project
        ):
            message = tr(
                "{file} is the project that is open, and would be replaced. Choose another name."
            )
            raise InputError(message.format(file=project))
        usual = manifest.usual_folder(project)
        folder, ours = manifest.free_folder(project, names, self._is_loaded)
        if self._is_loaded(usual):
            message = tr("Layers in QGIS show {usual}, so the project's data goes into {folder}.")
            self._job.say(message.format(usual=usual.name, folder=folder.name))
        elif folder != usual:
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

    def _is_loaded(self, folder: Path) -> bool:
        layers = self._job.project.mapLayers().values() if self._job.project else ()
        files = (Path(layer.source().partition("|")[0]) for layer in layers)
        return any(file.name in FILES and same_file(file.parent, folder) for file in files)


def _near(shape: QgsGeometry, data: QgsGeometry) -> QgsGeometry:
    """Without its parts far from the data, as a country's overseas. Whole, if all are."""
    parts = [part for part in shape.asGeometryCollection() if part.intersects(data.boundingBox())]
    return union(parts) if parts else shape


def _holds(framing: Framing, sheet: int, shape: QgsGeometry) -> bool:
    box = rectangle(framing.frames[sheet]).boundingBox()
    box.grow(0.1 * framing.millimetre)
    return box.contains(shape.boundingBox())


def _require_overlap(overlaps: bool, name: str) -> None:
    if not overlaps:
        message = tr(
            "{name} lies outside the field. Check its CRS and its place, or leave it empty."
        )
        raise InputError(message.format(name=name))
