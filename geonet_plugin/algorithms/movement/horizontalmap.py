from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import ClassVar, NamedTuple

import numpy as np

from geonet_plugin.cartography import symbols
from geonet_plugin.cartography.classes import rising_breaks
from geonet_plugin.cartography.glyphs import Glyphs, kept_apart
from geonet_plugin.cartography.sheet.design import TITLE_BLOCK, Design
from geonet_plugin.cartography.sheet.field import MappedField, Theme
from geonet_plugin.cartography.sheet.framing import Framing
from geonet_plugin.cartography.sheet.overlay import Overlay
from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.movement.analysis import Z_95
from geonet_plugin.core.movement.horizontal.analysis import (
    VectorAnalysis,
    check_vectors,
    mean_rotation,
)
from geonet_plugin.core.movement.horizontal.grids import Overview, estimates_in_tiles
from geonet_plugin.core.movement.horizontal.strain import Estimate
from geonet_plugin.core.movement.horizontal.vectors import Vectors
from geonet_plugin.core.movement.predicting.grids import field_on_grid
from geonet_plugin.core.text import rounded, tr
from geonet_plugin.formats.velocities.horizontal import NANOSTRAIN, STATION_SCHEMA, station_columns
from geonet_plugin.formats.velocities.tags import FieldTags, quantity_of
from geonet_plugin.layers.areas import points_in
from geonet_plugin.layers.crs import metres_per_unit
from geonet_plugin.reports import movement
from geonet_plugin.reports.horizontal import method_note
from geonet_plugin.reports.poles import pole_text
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.base import Algorithm, Results
from geonet_plugin.steps.job import Job
from geonet_plugin.steps.movement import fitting, straining, vectors
from geonet_plugin.steps.movement.cover import Cover, reach_parameter
from geonet_plugin.steps.movement.printing import Printer
from geonet_plugin.steps.movement.sheet_parameters import sheet_parameters
from geonet_plugin.steps.movement.vectors import VectorLayer

SWAMPING = 4.0  # times what it leaves: a mean rotation so fast makes all arrows look alike
LEAST_PLATE = 10e3  # metres across: the common movement of a smaller network may be a landslide
# In mm on paper: between the stations' arrows, and between the cells from which the crosses are
# chosen. The field's arrows stand at every fourth of those.
ARROWS_APART, SAMPLED = 5.0, 3.0
VAGUE = 8.0  # times the median error: such a station's ellipse would only be in the way
AUTOMATIC, KEEP, REMOVE = range(3)
NOT_ZERO = tr("Hatched where it does not differ from zero at 95% confidence.")


class Choice(NamedTuple):
    theme: Theme
    # Its values, their errors, and scores that are significant beyond ±1.96.
    of: Callable[[Estimate], tuple[Floats, Floats, Floats]] | None


THEMES = (
    Choice(
        Theme(tr("Horizontal speed"), ramp=symbols.WARM, hatching=NOT_ZERO),
        lambda found: (*found.speed, Z_95 * found.moving),
    ),
    Choice(
        Theme(
            tr("Maximum shear"),
            tr("Shear is (ε1 − ε2)/2."),
            NANOSTRAIN,
            symbols.WARM,
            NOT_ZERO,
            rising_breaks,
        ),
        lambda found: (*found.shear, Z_95 * found.shearing),
    ),
    Choice(
        Theme(tr("Dilatation"), tr("Positive is extension."), NANOSTRAIN, hatching=NOT_ZERO),
        lambda found: (*found.dilatation, np.divide(*found.dilatation)),
    ),
    Choice(Theme(*quantity_of("vu")), None),
)


class HorizontalMap(Algorithm):
    TITLE = tr("Horizontal movement map")
    TAGS = tr("strain rate,shear,arrows,vectors,psvelo,gnss,gps,layout,pdf")
    HELP = tr(
        "Takes horizontal station velocities to a finished map sheet in one step.\n"
        "The sheet has arrows with 95% ellipses and a reference arrow, over bands of speed, shear, "
        "dilatation or the vertical velocity; strain crosses; and hatching where the bands are not "
        "significant. The key names the frame.\n"
        "Where the plate's own motion would make all arrows alike, the stations' mean rotation is "
        "removed, and the sheet says so. For a plate's own frame, run 'Remove plate rotation' "
        "first.\n"
        "The map's layers and its layout arrive in the project. The advanced parameters set the "
        "scale, the legend, a template and a series of sheets."
    )
    RESULTS: ClassVar = {
        **straining.RESULTS,
        "ROTATED": (int, tr("1 if the mean rotation was removed, else 0")),
    }
    MAIN_THREAD = True
    IN_VIEW = "INPUT THEME ROTATION BARRIERS TITLE PAGE_SIZE ADD_TO_PROJECT OUTPUT PROJECT REPORT"

    def declare(self) -> list[p.Parameter]:
        return [
            vectors.stations_parameter(),
            p.choice(
                "THEME",
                tr("Colour by"),
                tr("The vertical velocity needs the field vu, and uses su."),
                [choice.theme.name for choice in THEMES],
                default=1,
            ),
            p.choice(
                "ROTATION",
                tr("Mean rotation"),
                tr(
                    "Automatic: removed where it is four times the movement that it leaves, in a "
                    "network over 10 km across. Strain is the same either way."
                ),
                [tr("automatic"), tr("keep"), tr("remove")],
            ),
            straining.barriers_parameter(),
            p.choice(
                "ARROWS_AT",
                tr("Arrows of"),
                tr("The stations have their stated errors, and the field its own."),
                [tr("the stations"), tr("the field, evenly spread")],
            ),
            p.number(
                "ARROW_SCALE",
                tr("Velocity of the reference arrow, mm/yr"),
                tr(
                    "It is 10 mm long. Give it to make several maps alike. Empty: a round rate "
                    "that suits the arrows."
                ),
                least=0,
            ),
            *straining.model_parameters(),
            *vectors.field_parameters(),
            reach_parameter(),
            *sheet_parameters("INPUT", horizontal=True),
            p.report(
                tr("Report of the horizontal map"),
                tr("How much the field explains, the definitions of strain, and the outliers."),
            ),
        ]

    def execute(self, job: Job) -> Results:
        printer, layer, choice = Printer(job), VectorLayer.read(job), THEMES[job.choice("THEME")]
        stations, screened = layer.screened(job, job.switch("KEEP_STRAYS"))
        check_vectors(stations)
        stations, frame, notes = _in_frame(job, stations, layer.frame)
        if notes:
            printer.design = _saying_so(printer.design, frame, notes[0])
        ups = None if choice.of else straining.vertical_stations(job, layer)
        positions = stations.positions
        crs = printer.crs(positions, job.projector.north_up_crs(positions, layer.features.crs))
        printer.check_labels([layer.features])
        cover = Cover.of(job, stations.stations, crs)
        framing = printer.frame(cover.outline, crs, layer.features.crs)
        grid = cover.grid_on(framing)
        barriers, faults = fitting.read_barriers(job, positions, crs, grid)

        analysis = straining.fit(job, stations, barriers, job.step(0, 0.25))
        overview = Overview(grid, round(SAMPLED * framing.millimetre / grid.transform[1]))
        place, cells = partial(job.projector.cells_on_ground, crs=crs), cover.cells(grid)
        bands, method = np.full((3, *grid.shape), np.nan), [method_note(analysis), *notes]
        step = job.step(0.25, 0.55 if ups else 0.7)
        for tile, inside, found in estimates_in_tiles(
            analysis.field, grid, place, None, step, cells
        ):
            overview.add(tile, inside, found)
            bands[:, tile[0], tile[1]][:, inside] = choice.of(found) if choice.of else np.nan
        if ups:
            vertical = straining.fit_vertical(job, ups, barriers, job.step(0.55, 0.65))
            bands[:2] = field_on_grid(
                vertical.field, grid, place, None, job.step(0.65, 0.7), cells=cells
            )
            bands[2] = bands[0] / bands[1]
            method.append(tr("Vertical: {note}").format(note=movement.method_note(vertical)))
        overlay = _overlay(job, analysis, overview, framing, frame)
        note, (values, errors, scores) = " ".join([*method, cover.note]), bands
        field = MappedField(
            grid,
            crs,
            values,
            errors,
            note,
            FieldTags(),
            faults,
            cover.outline,
            choice.theme,
            scores,
            overlay,
        )
        drawn = layer.features.with_columns(STATION_SCHEMA, station_columns(screened, analysis))
        printer.print(field, [drawn], framing, job.step(0.7, 0.95))
        title = printer.design.title or self.TITLE
        results = straining.finish(
            job, title, analysis, overview.every()[1], [f"{overlay.heading}.", *notes]
        )
        return {**results, "ROTATED": len(notes)}


def _in_frame(job: Job, stations: Vectors, frame: str) -> tuple[Vectors, str, list[str]]:
    """The stations as they are mapped, the name of their frame, and a note if that was changed."""
    frame = job.text("REFERENCE_FRAME") or frame
    mean, wish = mean_rotation(stations), job.choice("ROTATION")
    shared = mean.rotation.velocities(stations.positions)
    speed = float(np.sqrt(2 * np.mean(shared**2)))
    swamps = speed > SWAMPING * mean.rms and stations.stations.diameter > LEAST_PLATE
    if wish == KEEP or (wish == AUTOMATIC and not swamps):
        return stations, frame or tr("that of the input"), []
    note = tr("The stations' mean rotation, {pole} or some {speed} mm/yr here, is removed.")
    note = note.format(pole=pole_text(mean.rotation), speed=rounded(round(speed, 4), 2))
    (job.warn if wish == AUTOMATIC else job.say)(note)
    frame = ", ".join(filter(None, [frame, tr("mean rotation removed")]))
    return replace(stations, velocities=stations.velocities - shared), frame, [note]


def _saying_so(design: Design, frame: str, removal: str) -> Design:
    """No sheet may pass for one in the input's frame, whatever is switched off."""
    item = TITLE_BLOCK["REFERENCE_FRAME"][0]
    block = {name: frame if name == item else words for name, words in design.block.items()}
    note = design.note if design.shows("METHOD") else f"{design.note} {removal}".strip()
    return replace(design, block=block, note=note)


def _overlay(
    job: Job, analysis: VectorAnalysis, overview: Overview, framing: Framing, frame: str
) -> Overlay:
    crs, projector = framing.crs, job.projector
    spacing = analysis.field.model.spacing / metres_per_unit(crs)
    crosses = Glyphs.crosses(*overview.every(), crs, projector)
    if of_stations := not job.choice("ARROWS_AT"):
        arrows, origin = _station_arrows(job, analysis, framing)
    else:
        arrows = Glyphs.of_field(*overview.every(4), crs, projector)
        origin = tr("The arrows are those of the field.")
    arrows = replace(arrows, reference=job.number("ARROW_SCALE") or arrows.reference)
    return Overlay(frame, arrows, crosses, origin, of_stations, spacing)


def _station_arrows(job: Job, analysis: VectorAnalysis, framing: Framing) -> tuple[Glyphs, str]:
    """Of stations that crowd, the most precise that is no outlier."""
    stations, outliers = analysis.field.vectors, analysis.outliers[~analysis.dropped]
    points = job.projector.from_ground(stations.positions, framing.crs)
    seen = np.flatnonzero(points_in(framing.shown, points))
    errors, count = stations.sigmas.max(axis=1), len(seen)
    seen = seen[errors[seen] <= VAGUE * (np.median(errors) or np.inf)]
    doubts = errors + 1e9 * outliers
    shown = stations.take(
        seen[kept_apart(points[seen], doubts[seen], ARROWS_APART * framing.millimetre)]
    )
    stated = stations.sigmas.any()
    covariances = shown.covariances if stated else analysis.field.model.noise(shown.covariances)
    arrows = Glyphs.arrows(
        shown.positions, shown.velocities, covariances, framing.crs, job.projector
    )
    origin = (
        tr("Arrows: {shown} of {count} stations, with their stated errors.")
        if stated
        else tr("Arrows: {shown} of {count} stations, with the fitted noise.")
    )
    named = replace(arrows, columns={"id": shown.ids, **arrows.columns})
    return named, origin.format(shown=len(shown), count=count)
