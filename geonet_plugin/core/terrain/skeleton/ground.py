"""The DEM as the lines see it: framed in NaN, and rid of ripples too slight to place a line."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices
from geonet_plugin.core.scipy_modules import ndimage
from geonet_plugin.core.terrain.interpolation.flats import flat_nodes
from geonet_plugin.core.terrain.interpolation.ghosts import with_ghosts

MOVES = np.array([-1, 1, -1j, 1j, -1 - 1j, 1 - 1j, -1 + 1j, 1 + 1j])  # to the neighbours


@dataclass(frozen=True)
class Ground:
    """Its grids are (rows + 2, columns + 2), with heights from their mean."""

    heights: Floats
    routing: Floats  # calmer still, so that a line keeps to the middle of a level floor
    bends: Floats  # the curvature of the contours, positive in valleys
    shape: Floats  # 2 × 2: from grid steps to the ground, in mean cell sides
    ripple: float  # the height of what is smoothed away

    @classmethod
    def of(cls, heights: Floats, shape: Floats, ripple: float) -> Ground:
        # Heights from their mean keep their digits in single precision.
        padded = np.pad(heights - np.nanmean(heights), 8, constant_values=np.nan)
        known = ~np.isnan(padded)
        flat = flat_nodes(padded)
        for _ in range(2):  # as far as the blur reaches, or it would bend the ground at the edge
            padded = with_ghosts(padded, flat, 1)
        calm = blurred(padded.astype(np.float32), 1.9)
        del padded, flat
        calm[~known] = np.nan
        # At each scale, detail is cut by what noise of this size would add: a sharp line keeps
        # its place, and a broad one is placed by its whole width.
        smooth = calm.copy()
        for scale in (1, 2, 4):
            curvature = np.nan_to_num(ndimage.laplace(smooth), copy=False)
            change = 1.5 * scale**2 * ndimage.gaussian_filter(curvature, 1.1 * scale, truncate=3)
            smooth += change
            calm += np.clip(change, -ripple / scale, ripple / scale)
        del smooth, change
        curvature = np.nan_to_num(ndimage.laplace(calm), copy=False)
        routing = calm + ndimage.gaussian_filter(curvature, 2.5)
        q, p = np.gradient(routing)
        slope = np.hypot(p, q)
        slope += 0.02 * np.nanmean(slope) + 1e-30 if np.isfinite(slope).any() else 1
        bends = np.gradient(p / slope, axis=1) + np.gradient(q / slope, axis=0)
        bends = blurred(bends, 1.0)
        frame = np.s_[7:-7, 7:-7]
        return cls(
            calm[frame].copy(), routing[frame].copy(), np.nan_to_num(bends[frame]), shape, ripple
        )

    def turned_over(self) -> Ground:
        """Upside down, so that its ridges are valleys."""
        return Ground(-self.heights, -self.routing, -self.bends, self.shape, self.ripple)

    def thinned(self, step: int) -> Ground:
        """With every so many nodes, for sections of broader forms."""
        heights = np.pad(self.heights[1:-1:step, 1:-1:step], 1, constant_values=np.nan)
        return Ground(
            heights, heights, np.zeros(heights.shape, np.float32), self.shape, self.ripple
        )

    @property
    def steps(self) -> Indices:
        """`MOVES`, as steps between raveled nodes."""
        return (MOVES.real + self.heights.shape[1] * MOVES.imag).astype(np.intp)

    def places(self, nodes: Indices) -> Complexes:
        """In the DEM's grid coordinates, as x + iy."""
        rows, columns = np.divmod(nodes, self.heights.shape[1])
        return columns - 1 + 1j * (rows - 1)

    def nodes_at(self, places: Complexes) -> Indices:
        """The nearest node of each place."""
        return self._located(places, 0.5)[0]

    def height(self, places: Complexes) -> Floats:
        """Bilinear, in a third of the time of scipy's `map_coordinates`."""
        nodes, right, down = self._located(places, 0)
        z, width = self.heights.ravel(), self.heights.shape[1]
        a, b, c, d = (z[step:].take(nodes, mode="clip") for step in (0, 1, width, width + 1))
        a += right * (b - a)
        c += right * (d - c)
        return a + down * (c - a)

    def _located(self, places: Complexes, shift: float) -> tuple[Indices, Floats, Floats]:
        """The first node of each place's cell, and how far right and down of it the place is.
        Places off the grid come to lie on its frame."""
        height, width = self.heights.shape
        x, y = (
            np.fmin(np.fmax(axis + (1 + shift), 0), size - 1)
            for axis, size in ((places.real, width), (places.imag, height))
        )
        columns, rows = np.floor(x), np.floor(y)
        return rows.astype(np.intp) * width + columns.astype(np.intp), x - columns, y - rows

    def lowest_near(self, places: Complexes) -> Indices:
        """The lowest node within two cells of each place."""
        steps = np.arange(-2, 3)
        nodes = self.nodes_at(places + np.add.outer(steps, 1j * steps).reshape(-1, 1))
        lowest = np.nan_to_num(self.routing.take(nodes), nan=np.inf).argmin(axis=0)
        return nodes[lowest, np.arange(len(places))]

    def valley_headings(self, saddles: Complexes) -> Complexes:
        """For each saddle, a unit step along the valley that runs over it."""
        headings = np.exp(1j * np.pi * np.arange(16) / 16)[:, None]
        sums = self.height(saddles + 3 * headings) + self.height(saddles - 3 * headings)
        return headings[np.nan_to_num(sums, nan=np.inf).argmin(axis=0), 0]

    def on_ground(self, steps: Complexes) -> Complexes:
        """Steps in the grid as steps on the ground, in mean cell sides."""
        return _mapped(self.shape, steps)

    def units(self, directions: Complexes, turn: complex = 1) -> Complexes:
        """Grid steps of one cell's length on the ground, along the directions or turned there."""
        on_ground = self.on_ground(directions) * turn
        length = np.abs(on_ground)
        directed: Complexes = np.where(length > 0, on_ground, turn)
        return _mapped(np.linalg.inv(self.shape), directed / np.where(length > 0, length, 1))


def _mapped(matrix: Floats, places: Complexes) -> Complexes:
    (a, b), (c, d) = matrix
    return complex(a, c) * places.real + complex(b, d) * places.imag


def blurred(values: Floats, width: float) -> Floats:
    """By a Gaussian of `width` cells, over the values that are not NaN."""
    weights = ndimage.gaussian_filter((~np.isnan(values)).astype(np.float32), width, truncate=2.5)
    sums = ndimage.gaussian_filter(np.nan_to_num(values), width, truncate=2.5)
    return sums / np.where(weights > 0, weights, np.float32(np.nan))
