import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import ogr

from geonet_plugin.core.lines import Lines
from geonet_plugin.core.terrain.contouring.contours import Band, Contours, ContourSettings, trace
from geonet_plugin.core.terrain.contouring.levels import Listed, Regular
from geonet_plugin.core.terrain.dem import Dem
from geonet_plugin.core.terrain.interpolation.models import BILINEAR
from geonet_plugin.core.terrain.interpolation.sampling import heights_at
from tests.core.terrain.grids import TRANSFORMS, dems, every_model, hills, models


def traced(dem, levels, **settings):
    items = list(trace(dem, ContourSettings(levels, **settings)))
    parts = [Contours(Lines.empty(), *np.zeros((3, 0), int))]
    parts += [item for item in items if isinstance(item, Contours)]
    columns = ([getattr(p, name) for p in parts] for name in ("numbers", "heights", "depressions"))
    contours = Contours(Lines.joined([p.lines for p in parts]), *map(np.concatenate, columns))
    return contours, [item for item in items if isinstance(item, Band)]


def split(lines):
    return np.split(lines.points, lines.offsets[1:-1]) if len(lines) else []


def geometry(kind, parts):
    made = ogr.Geometry(kind)
    for part in parts:
        if isinstance(part, ogr.Geometry):
            made.AddGeometry(part)
        else:
            made.AddPoint_2D(*part)
    return made


def polygons(band):
    rings = [geometry(ogr.wkbLinearRing, ring) for ring in split(band.polygons.rings)]
    offsets = band.polygons.offsets
    return [geometry(ogr.wkbPolygon, rings[a:b]) for a, b in zip(offsets, offsets[1:])]


def segments(lines):
    return {
        frozenset([tuple(a), tuple(b)]) for line in split(lines) for a, b in zip(line, line[1:])
    }


def check_lines(dem, contours, model):
    lines = contours.lines
    heights = heights_at(dem, model, *lines.points.T)
    assert heights == pytest.approx(contours.heights[lines.owners], abs=1e-4, rel=0)
    steps = np.delete(lines.steps(), lines.offsets[1:] - 1)
    assert (steps > 0).all()
    assert (lines.lengths() > 1e-5).all()
    together = [geometry(ogr.wkbLineString, line) for line in split(lines)]
    assert not together or geometry(ogr.wkbMultiLineString, together).IsSimple()

    # A line is a ring, or both its ends lie on the edge of the data.
    ends = np.concatenate([lines.firsts[~lines.closed], lines.lasts[~lines.closed]])
    x, y = dem.grid.from_map(*ends.T)
    around = [dem.grid.to_map(x + dx, y + dy) for dx in (-1e-4, 1e-4) for dy in (-1e-4, 1e-4)]
    assert np.isnan([heights_at(dem, model, *place) for place in around]).any(axis=0).all()


def check_bands(dem, contours, bands):
    shapes = [(band, polygon) for band in bands for polygon in polygons(band)]
    assert all(polygon.IsValid() for _, polygon in shapes)
    pixel = abs(np.linalg.det(dem.grid.matrix))
    data_area = (~np.isnan(dem.read(dem.grid.whole))).sum() * pixel
    assert sum(polygon.Area() for _, polygon in shapes) == pytest.approx(data_area, rel=1e-5)
    if shapes:
        union = geometry(ogr.wkbMultiPolygon, [polygon for _, polygon in shapes]).UnionCascaded()
        assert union.Area() == pytest.approx(data_area, rel=1e-5)
    for level in np.unique(contours.heights):
        edges = segments(contours.lines.take(contours.heights == level))
        for side in ("low", "high"):
            [band] = [band for band in bands if getattr(band, side) == level]
            assert edges <= segments(band.polygons.rings)


@given(dems(), models, st.integers(1, 4), st.sampled_from([0.5, 1, 2.5]), st.integers(3, 20))
def test_lines_and_bands_hold_their_promises(dem, model, k, interval, tile_side):
    k += k % 2 * int(np.isnan(dem.read(dem.grid.whole)).any())
    contours, bands = traced(
        dem, Regular(interval), model=model, subdivisions=k, bands=True, tile_side=tile_side
    )
    check_lines(dem, contours, model)
    check_bands(dem, contours, bands)


@given(dems(most=25), models, st.integers(3, 9))
def test_tiles_leave_no_trace(dem, model, tile_side):
    whole, tiled = (traced(dem, Regular(1), model=model, tile_side=n)[0] for n in (99, tile_side))
    assert sorted(whole.lines.counts) == sorted(tiled.lines.counts)
    assert np.sort(whole.lines.lengths()) == pytest.approx(np.sort(tiled.lines.lengths()), abs=1e-4)


@every_model
@pytest.mark.parametrize("transform", TRANSFORMS)
def test_high_ground_is_on_the_left_and_bands_hold_their_heights(model, transform):
    dem = Dem.of(hills((40, 50)), transform)
    contours, bands = traced(dem, Regular(10), model=model, subdivisions=4, bands=True)
    for line, level in zip(split(contours.lines), contours.heights):
        middle = len(line) // 2
        dx, dy = line[middle] - line[middle - 1]
        left = np.array([-dy, dx]) / np.hypot(dx, dy) * 1e-3
        assert not heights_at(dem, model, *(line[middle] + left)) < level
    for band in bands:
        for polygon in polygons(band):
            inside = polygon.PointOnSurface().GetPoint_2D()
            assert band.low - 0.1 <= heights_at(dem, model, *inside) <= band.high + 0.1


@every_model
def test_crater_with_a_central_cone(model):
    radius = np.hypot(*np.mgrid[-30:31, -30:31])
    heights = np.interp(radius, [0, 8, 20, 45], [-15, -40, 10, -65])  # below the sea
    contours, _ = traced(Dem.of(heights, TRANSFORMS[1]), Listed((-18.0,)), model=model)
    order = np.argsort(contours.lines.lengths())
    radii = contours.lines.lengths()[order] / (2 * np.pi * 30)
    assert radii == pytest.approx([0.96, 13.28, 29.33], abs=0.2)
    assert contours.depressions[order].tolist() == [False, True, False]


@every_model
@pytest.mark.parametrize("sign", [1, -1], ids=["lake", "mesa"])
def test_no_false_rings_beside_a_flat(model, sign):
    radius = np.hypot(*np.mgrid[-15:16, -15:16])
    dem = Dem.of(sign * 3 * np.maximum(radius - 7, 0))
    contours, _ = traced(dem, Listed((-0.05, 0.0, 0.05)), model=model, subdivisions=8)
    assert contours.heights.tolist() == ([0.05] if sign > 0 else [-0.05, 0.0])


@every_model
def test_a_cliff_carries_every_level_once(model):
    heights = np.where(np.arange(12) < 6, 0.0, 500.0) * np.ones((9, 1))
    contours, bands = traced(Dem.of(heights), Regular(1, 0.5), model=model, bands=True)
    assert contours.heights.tolist() == (np.arange(500) + 0.5).tolist()
    assert (np.diff(contours.lines.firsts[:, 0]) > 0).all()
    assert len(bands) == 501


def test_a_summit_or_crest_that_only_touches_a_level_draws_nothing():
    heights = np.zeros((7, 12))
    heights[3, 2] = heights[3, 5:10] = 5
    assert not len(traced(Dem.of(heights), Listed((5.0,)), model=BILINEAR)[0].lines)


@every_model
def test_overlapping_crops_agree_away_from_their_edges(model):
    heights = hills((60, 90)).round()
    west = Dem.of(heights[:, :65])
    east = Dem.of(heights[:, 25:], (24.5, 1, 0, -0.5, 0, 1))
    vertices = []
    for dem in (west, east):
        points = traced(dem, Regular(5), model=model)[0].lines.points.round(6)
        vertices.append({tuple(p) for p in points[(points[:, 0] > 35) & (points[:, 0] < 55)]})
    assert len(vertices[0]) > 500
    assert vertices[0] == vertices[1]


def test_open_bands_of_listed_levels_end_at_the_surfaces_extremes():
    dem = Dem.of(np.arange(10.0) * np.ones((4, 1)))
    _, bands = traced(dem, Listed((-20.0, 3.0, 4.25)), bands=True)
    assert [(band.low, band.high) for band in bands] == [(-20, 3), (3, 4.25), (4.25, 9.5)]
    assert [polygons(band)[0].Area() for band in bands] == pytest.approx([14, 5, 21])


def test_levels_are_round_numbers():
    assert Regular(0.1).heights(np.array([3, -7, 0])).tolist() == [0.3, -0.7, 0]
