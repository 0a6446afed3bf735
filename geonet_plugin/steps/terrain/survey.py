"""The layers of a topographic survey, as one `Survey` in one CRS."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask, Texts
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.groups import largest_of
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.neighbours import far_from_the_rest
from geonet_plugin.core.terrain.gridding.blanks import blank
from geonet_plugin.core.terrain.gridding.survey import LEVEL, Survey
from geonet_plugin.core.terrain.summary import LARGEST_HEIGHT
from geonet_plugin.core.text import listed, tr
from geonet_plugin.layers.crs import Crs, describe, metres_per_unit
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.shapes import AREAS, LINES, POINTS, Shapes
from geonet_plugin.steps.job import Job

KINDS = {
    "POINTS": POINTS,
    "CONTOURS": LINES,
    "BREAKLINES": LINES,
    "STREAMS": LINES,
    "LAKES": AREAS,
    "BOUNDARY": AREAS,
}
HEIGHT_FIELDS = {"POINTS": "VALUE", "CONTOURS": "CONTOUR_VALUE", "LAKES": "LAKE_VALUE"}


@dataclass(frozen=True)
class SurveyLayers:
    survey: Survey
    boundary: Lines | None
    crs: Crs
    names: list[Texts]  # for each of the survey's `KINDS`, of each point or line
    stream_names: Texts
    lake_names: Texts


def read_survey(job: Job) -> SurveyLayers:
    layers = {name: job.features(name) for name in KINDS if job.given(name)}
    crs = _crs(job, list(layers.values()))
    shapes = {name: _shapes(job, name, layers.get(name), crs) for name in KINDS}
    job.progress(0)
    points, contours, breaklines, streams, lakes, boundary = shapes.values()
    if job.given("BOUNDARY") and not len(boundary):
        raise InputError(
            tr("{layer} has no polygons. Choose another.").format(layer=boundary.layer)
        )
    points, contours = (
        _with_heights(job, points, "VALUE"),
        _with_heights(job, contours, "CONTOUR_VALUE"),
    )
    contours, breaklines = _sorted_out(job, contours, breaklines)
    if not job.switch("KEEP_STRAYS"):
        points = _without_strays(job, points, [contours, breaklines])
    _check_overlaps(job, [points, contours, breaklines, streams, lakes, boundary])

    known = np.concatenate([part.lines.points for part in (points, contours, breaklines)])
    breaklines, streams = (_flat_drawn(job, part, known) for part in (breaklines, streams))
    _, firsts, of_shores = np.unique(lakes.parts, return_index=True, return_inverse=True)
    return SurveyLayers(
        Survey(
            points.lines.points,
            contours.lines,
            breaklines.lines,
            streams.lines,
            lakes.lines,
            of_shores,
        ),
        boundary.lines if len(boundary) else None,
        crs,
        [points.names, contours.names, breaklines.names],
        streams.names,
        lakes.names[firsts],
    )


def _crs(job: Job, layers: list[Features]) -> Crs:
    """The given one; else the first that is projected, or the first of all."""
    stated = [layer for layer in layers if layer.crs.isValid() and len(layer)]
    stated.sort(key=lambda layer: layer.crs.isGeographic())
    crs = job.crs("CRS") or (stated[0].crs if stated else Crs())
    if crs.isValid() and (bare := [layer.name for layer in layers if not layer.crs.isValid()]):
        message = tr("{layers}: there is no CRS, so the coordinates are taken to be in {crs}.")
        job.warn(message.format(layers=listed(dict.fromkeys(bare)), crs=describe(crs)))
    units = [metres_per_unit(layer.crs) for layer in stated if not layer.crs.isGeographic()]
    if units and max(units) > 1.01 * min(units):
        job.warn(
            tr(
                "The layers' CRSs have different units of length. Heights are not converted: make "
                "sure that all are in one unit."
            )
        )
    return crs


def _shapes(job: Job, name: str, features: Features | None, crs: Crs) -> Shapes:
    if features is None:
        return Shapes.none()
    field = job.text(HEIGHT_FIELDS[name]) if name in HEIGHT_FIELDS else ""
    shapes, warnings = Shapes.of(features, KINDS[name], field)
    (job.say if features.has("SubClasses") else job.warn)(*warnings)  # a drawing holds all kinds
    shapes = shapes.transformed(features.crs, crs, job.projector)
    if (huge := shapes.any(np.abs(shapes.z) > LARGEST_HEIGHT)).any():
        message = tr(
            "{layer}: the height of {ids} is too large to be one. If it stands for 'no data', set "
            "it to NULL."
        )
        raise InputError(message.format(layer=shapes.layer, ids=listed(shapes.names[huge])))
    return shapes


def _with_heights(job: Job, shapes: Shapes, field: str) -> Shapes:
    if len(shapes) and not job.text(field) and not np.nan_to_num(shapes.z).any():
        message = tr("{layer} has no Z, or it is 0 throughout. Choose its height field ({field}).")
        raise InputError(message.format(layer=shapes.layer, field=field))
    message = tr("{layer}: features without a height, left out ({count}): {ids}.")
    return _less(job, shapes, shapes.any(np.isnan(shapes.z)), message)


def _sorted_out(job: Job, contours: Shapes, breaklines: Shapes) -> tuple[Shapes, Shapes]:
    """A drawing holds both in one layer: its level lines are the contours."""
    highest, lowest = (
        largest_of(contours.lines.owners, sense * contours.z, len(contours)) for sense in (1, -1)
    )
    sloping = highest + lowest > LEVEL
    same = np.array_equal(contours.lines.points, breaklines.lines.points)
    if sloping.any() and not same:
        message = tr("{layer}: lines that are not level, taken as breaklines ({count}): {ids}.")
        job.warn(_filled(message, contours, sloping))
    moved = contours.take(sloping)
    if not same:
        moved = breaklines.joined(replace(moved, names=contours.layer + ", " + moved.names))
    return contours.take(~sloping), moved


def _without_strays(job: Job, points: Shapes, others: list[Shapes]) -> Shapes:
    places = np.concatenate([part.lines.points[:, :2] for part in (points, *others)])
    if len(places) < 10:
        return points
    message = tr(
        "{layer}: points far from all other data, left out ({count}): {ids}. Check their "
        "coordinates; if they are right, switch on 'Keep stray points' (KEEP_STRAYS)."
    )
    return _less(job, points, far_from_the_rest(places)[: len(points)], message)


def _check_overlaps(job: Job, parts: list[Shapes]) -> None:
    """Layers far apart are a sign of a wrong CRS."""
    places = [(part.layer, part.lines.points[:, :2]) for part in parts if len(part)]
    boxes = [(layer, plan.min(axis=0), plan.max(axis=0)) for layer, plan in places]
    size = max((float(np.hypot(*(high - low))) for _, low, high in boxes), default=0.0)
    for (one, low, high), (other, other_low, other_high) in combinations(boxes, 2):
        if np.maximum(low - other_high, other_low - high).max() > 10 * size > 0:
            message = tr(
                "{one} and {other} lie far apart, so they are not of one survey. Check their CRSs, "
                "and whether x and y are swapped."
            )
            raise InputError(message.format(one=one, other=other))


def _flat_drawn(job: Job, shapes: Shapes, known: Floats) -> Shapes:
    """A line drawn in 2D has Z = 0 throughout. Only among others with Z, on ground near 0, is that
    a height. `known` are (n, 3) heights of the survey."""
    flat = ~shapes.any(shapes.z != 0)
    if not flat.all():
        flat[flat] = blank(known, shapes.lines.firsts[flat])
    if flat.any():
        message = tr("{layer}: Z is 0 throughout, and is taken as no height ({count}): {ids}.")
        job.warn(_filled(message, shapes, flat))
    return shapes.with_z(np.where(flat[shapes.lines.owners], np.nan, shapes.z))


def _less(job: Job, shapes: Shapes, dropped: Mask, message: str) -> Shapes:
    if not dropped.any():
        return shapes
    job.warn(_filled(message, shapes, dropped))
    return shapes.take(~dropped)


def _filled(message: str, shapes: Shapes, chosen: Mask) -> str:
    return message.format(layer=shapes.layer, count=chosen.sum(), ids=listed(shapes.names[chosen]))
