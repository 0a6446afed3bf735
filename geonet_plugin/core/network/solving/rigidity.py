"""Finds what the observations leave undetermined: a datum defect, or else points to name."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask, Matrix
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.graphs import pieces_of
from geonet_plugin.core.linear.cholesky import Elimination, Factor
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.network.model import DATUM, FIXED, Network
from geonet_plugin.core.network.solving.datum import Datum, Geometry, free_motions
from geonet_plugin.core.network.solving.equations import Unknowns
from geonet_plugin.core.progress import Progress, silent
from geonet_plugin.core.scipy_modules import linalg, sparse
from geonet_plugin.core.text import tr

RIDGE = 1e-13  # lets a singular matrix be factored
# A motion that strains the observations less is free. A traverse of 3,000 legs has 1e-12.
SLACK = 2e-13


class Rigidity:
    """Inverse iteration finds the softest motion of each piece. Its strain comes from the design
    matrix, not the normal one, and so keeps all its digits."""

    def __init__(
        self,
        network: Network,
        coordinates: Floats,
        design: Matrix,
        unknowns: Unknowns,
        plan: Elimination,
        progress: Progress = silent,
    ) -> None:
        self._network, self._coordinates, self._unknowns = network, coordinates, unknowns
        self._geometry = geometry = Geometry.of(design, unknowns)
        progress(0)
        self._progress = progress
        normal = geometry.matrix.T @ geometry.matrix
        self._factor = Factor(
            plan, normal + sparse.diags(RIDGE * (normal.diagonal() + 1)), progress
        )
        # Each row joins its first unknown to its others. A row without any belongs to no piece.
        widths = np.diff(design.indptr)
        firsts = np.append(design.indices, 0)[design.indptr[:-1]]
        # A point's e and n belong together even where only vectors observe them.
        plan_pairs = unknowns.coordinates[(unknowns.coordinates[:, :2] >= 0).all(axis=1), :2].T
        links = np.hstack([[np.repeat(firsts, widths), design.indices], plan_pairs])
        self._pieces = pieces_of(len(unknowns), links)
        self._count = self._pieces.max() + 1
        self._row_pieces = np.where(widths > 0, self._pieces[firsts], self._count)

    def datum(self) -> Datum:
        """Raises InputError for whatever the datum points cannot or should not settle."""
        unknowns = self._unknowns
        members = unknowns.gathered(self._network.points.roles == DATUM)
        loose = self._softest(np.zeros((len(unknowns), 0)))[1]
        if not loose.any():
            return Datum((), members)
        self._refuse_islands(loose)
        pieces = [self._pieces == number for number in np.flatnonzero(loose)]
        motions = [
            free_motions(self._geometry, unknowns, self._coordinates, piece) for piece in pieces
        ]
        for piece, ways in zip(pieces, motions):
            held = np.vstack([ways[members], np.zeros((1, ways.shape[1]))])
            if ways.size and (linalg.svdvals(held) > 1e-8).sum() < ways.shape[1]:
                raise self._without_datum(piece, ways, members)
        motion, loose = self._softest(np.hstack(motions))
        if loose.any():
            raise self._undetermined(_moving(motion * loose[self._pieces], np.hstack(motions)))
        return Datum(tuple((piece, ways.shape[1]) for piece, ways in zip(pieces, motions)), members)

    def _softest(self, known: Floats) -> tuple[Floats, Mask]:
        """The softest motion apart from the known ones, and for each piece whether it is free."""
        motion: Floats = np.random.RandomState(0).randn(len(self._pieces), 1)
        for _ in range(5):
            self._progress(1)
            motion = self._factor.solve(motion - product(known, product(known.T, motion)))
            motion -= product(known, product(known.T, motion))
            sizes = np.sqrt(np.bincount(self._pieces, motion[:, 0] ** 2))
            motion /= np.where(sizes > 0, sizes, 1)[self._pieces, None]
        strains = np.bincount(self._row_pieces, (self._geometry.matrix @ motion[:, 0]) ** 2)
        strains = np.pad(strains, (0, self._count))[: self._count]
        # A piece that only the known motions can move has no other.
        ways = np.bincount(self._pieces, 1 - (known**2).sum(axis=1))
        return motion[:, 0], (strains < SLACK) & (ways > 0.5)

    def _refuse_islands(self, loose: Mask) -> None:
        """Only the largest piece in plan, and the largest in height, may have a defect; and one
        without fixed points that hangs on a single datum point, whose coordinates are given."""
        points, axes, owners = self._network.points, self._unknowns.axes, self._unknowns.owners
        given = self._unknowns.gathered((points.roles == DATUM) & ~np.isnan(points.coordinates))
        anchors = np.unique([self._pieces[given], owners[given]], axis=1)[0]
        hung = np.bincount(anchors, minlength=self._count + 1) == 1
        fixed = np.any(self._network.observed & (points.roles == FIXED), axis=1)
        hung[self._row_pieces[fixed[self._network.observations.ends].any(axis=0)]] = False
        stray = loose & ~hung[:-1]
        for counted in (axes < 2, axes == 2):
            if counted.any():
                stray[np.bincount(self._pieces, counted).argmax()] = False
        if not stray.any():
            return
        piece = self._pieces == np.flatnonzero(stray)[0]
        if self._is_tied(piece):
            raise self._undetermined(stray[self._pieces])
        message = tr(
            "These points are an island, which no observation ties to the rest: {points}. Look "
            "for a mistyped id, add a tie, or fix one of them."
        )
        raise InputError(message.format(points=self._named(piece)))

    def _is_tied(self, piece: Mask) -> bool:
        """To a fixed or weighted coordinate."""
        part = self._network.only(self._row_pieces == self._pieces[piece][0])
        fixed = part.observed & (part.points.roles == FIXED)
        return bool(fixed.any() or part.observations.trait("absolute").any())

    def _named(self, flags: Mask) -> str:
        chosen = flags & (self._unknowns.axes < 3)
        return self._network.points.named(np.unique(self._unknowns.owners[chosen]))

    def _undetermined(self, flags: Mask) -> InputError:
        message = tr(
            "The observations do not determine {points}: they can move and every observation "
            "still fits, as a point does that hangs on one distance. Add observations to them, "
            "fix them, or leave them out."
        )
        return InputError(message.format(points=self._named(flags)))

    def _without_datum(self, piece: Mask, ways: Floats, members: Mask) -> InputError:
        moving = piece & (np.abs(ways).max(axis=1) > 1e-9)
        in_plan = (self._unknowns.axes[moving] < 2).any()
        if in_plan and (self._is_tied(piece) or members[piece].any()):
            message = tr(
                "The datum is incomplete: {points} can still shift, turn or stretch together "
                "(defect {defect}). Add an observation that stops this, such as an azimuth, or "
                "give more points the role 'fixed' or 'datum'."
            )
        else:
            message = tr(
                "The network has no datum in {axes} (defect {defect}): nothing holds {points}. "
                "Give control points their coordinates and the role 'fixed', or for a free network "
                "the role 'datum'."
            )
        axes = tr("plan") if in_plan else tr("height")
        return InputError(
            message.format(points=self._named(moving), defect=ways.shape[1], axes=axes)
        )


def _moving(motion: Floats, datum_motions: Floats) -> Mask:
    """Flags of the unknowns that move against most of the others."""
    rest = motion
    for _ in range(50 if datum_motions.size else 0):  # a fit of least absolute deviations
        weights = (np.abs(rest) + 1e-9) ** -0.5
        fit = linalg.lstsq(datum_motions * weights[:, None], motion * weights)[0]
        rest = motion - datum_motions @ fit
    return np.abs(rest) > 1e-3 * np.abs(rest).max()
