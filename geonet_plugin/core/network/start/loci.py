"""Points where rays and circles meet. Positions are complex numbers."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Complexes, Floats, Indices, Mask
from geonet_plugin.core.network.start.trees import sums

TOUCHING = 0.005  # metres by which two loci may overlap


@dataclass(frozen=True)
class Loci:
    """A ray has a unit heading and no radius; a circle a radius and no heading."""

    points: Indices  # the point that lies on each
    origins: Complexes
    headings: Complexes
    radii: Floats

    @classmethod
    def rays(cls, points: Indices, origins: Complexes, headings: Complexes) -> Loci:
        return cls(points, origins, headings, np.zeros(len(points)))

    @classmethod
    def circles(cls, points: Indices, centres: Complexes, radii: Floats) -> Loci:
        return cls(points, centres, np.zeros(len(points), complex), radii)

    def __add__(self, other: Loci) -> Loci:
        return Loci(*map(np.concatenate, zip(vars(self).values(), vars(other).values())))

    def take(self, chosen: Indices) -> Loci:
        return Loci(*(column[chosen] for column in vars(self).values()))

    def distances(self, places: Complexes) -> Floats:
        """From each locus to its place."""
        away = places - self.origins
        turned = away * self.headings.conj()
        to_ray = np.where(turned.real > 0, np.abs(turned.imag), np.abs(away))
        return np.where(self.headings != 0, to_ray, np.abs(np.abs(away) - self.radii))


def intersections(rays: Loci, count: int) -> tuple[Complexes, Floats]:
    """For each point, the place nearest to its rays, and the sine of the angle they cross at."""
    base = np.zeros(count, complex)
    base[rays.points] = rays.origins
    origins, doubled = rays.origins - base[rays.points], rays.headings**2
    # The normal equations: number · z − spread · z̄ = pull.
    number, spread = np.bincount(rays.points, minlength=count), sums(rays.points, doubled, count)
    pull = sums(rays.points, origins - doubled * origins.conj(), count)
    determinant = np.maximum(number**2 - np.abs(spread) ** 2, 1e-30)
    places = base + (number * pull + spread * pull.conj()) / determinant
    return places, np.sqrt(determinant) / np.maximum(number, 1) * (number > 1)


def resections(fans: Indices, targets: Complexes, headings: Complexes) -> tuple[Complexes, Floats]:
    """The place from which each fan of headings, turned as needed, meets its targets; and a
    measure of the geometry that is 0 on the danger circle."""
    count = fans.max(initial=-1) + 1
    number = np.bincount(fans, minlength=count)
    centres = sums(fans, targets, count) / number
    spread = np.sqrt(np.bincount(fans, np.abs(targets - centres[fans]) ** 2, count) / number) + 1e-9
    # Im((target − place) · turn / heading) = 0 is linear in turn and in place · turn.
    a, b = (targets - centres[fans]) / spread[fans] / headings, -1 / headings
    rows = np.column_stack([a.imag, a.real, b.imag, b.real])
    normal = np.zeros((count, 4, 4))
    np.add.at(normal, fans, rows[:, :, None] * rows[:, None, :])
    sizes, vectors = np.linalg.eigh(normal)
    turn, turned = (vectors[:, at, 0] + 1j * vectors[:, at + 1, 0] for at in (0, 2))
    good = (number > 2) & (np.abs(turn) > 1e-6)
    return centres + spread * turned / np.where(good, turn, 1), good * np.abs(sizes[:, 1]) ** 0.5


@dataclass(frozen=True)
class Crossings:
    points: Indices
    places: Complexes  # (2, points): the one that fits the other loci better first
    decided: Mask  # whether the better place is clearly so
    misfits: Floats  # of the better place
    strengths: Floats  # the sine of the angle at which the loci cross


def crossings(loci: Loci, count: int) -> Crossings:
    """Of each point's smallest circle with the locus that crosses it best."""
    first, rings = np.full(count, -1), np.flatnonzero(loci.headings == 0)
    rings = rings[np.argsort(-loci.radii[rings], kind="stable")]
    first[loci.points[rings]] = rings  # of repeated assignments the last holds
    rows = np.flatnonzero(first[loci.points] >= 0)
    other, circle = loci.take(rows), loci.take(first[loci.points[rows]])
    gap, is_ray = other.origins - circle.origins, other.headings != 0
    apart = np.maximum(np.abs(gap), 1e-9)
    # Both places lie on a line: the ray itself, or the radical axis of two circles.
    chord = np.where(is_ray, other.headings, 1j * gap / apart)
    reach = (circle.radii**2 - other.radii**2 + apart**2) / (2 * apart)
    foot = np.where(is_ray, 1j * chord * (gap * chord.conj()).imag, gap / apart * reach)
    half = np.sqrt(np.maximum(circle.radii**2 - np.abs(foot) ** 2, 0))
    strengths = half / (circle.radii + 1e-9) * np.where(is_ray, 1, apart / (other.radii + 1e-9))
    usable = np.flatnonzero((is_ray | (apart > 1e-6)) & (np.abs(foot) < 1.02 * circle.radii))
    usable = usable[np.lexsort([-strengths[usable], other.points[usable]])]
    points, best = np.unique(other.points[usable], return_index=True)
    best = usable[best]

    places = np.zeros((2, count), complex)
    places[:, points] = (circle.origins + foot + np.array([[1], [-1]]) * half * chord)[:, best]
    misfits = np.array(
        [np.bincount(loci.points, loci.distances(place[loci.points]), count) for place in places]
    )
    places, misfits = places[:, points], misfits[:, points]
    clear = misfits.max(axis=0) > 10 * misfits.min(axis=0) + 0.02 * half[best]
    places = np.where(misfits[0] <= misfits[1], places, places[::-1])
    # Loci that touch, but for the errors of measurement, give one place.
    radii, half = circle.radii[best], half[best]
    touching = (half < 0.02 * radii) & (half**2 < 2 * TOUCHING * radii)
    return Crossings(points, places, clear | touching, misfits.min(axis=0), strengths[best])
