"""The vector field of any number of stations: one exact field, or many that are blended."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.horizontal.exact import ExactField, VectorModel
from geonet_plugin.core.movement.horizontal.lattice import Lattice, compact_parts
from geonet_plugin.core.movement.horizontal.stars import Stars
from geonet_plugin.core.movement.horizontal.strain import Estimate
from geonet_plugin.core.movement.horizontal.vectors import Vectors
from geonet_plugin.core.movement.predicting.local import Patchwork
from geonet_plugin.core.movement.trend import Trend
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.text import tr

MOST_EXACT = 1500  # stations: the matrices of so many take half a gigabyte
BOX_POINTS, NEIGHBOURS = 130, 400  # as in a `Patchwork`


class VectorField:
    """Strain is taken across twice the `arm`, in metres.

    Boxes blend their strain rates as they do their velocities, so a seam has no strain of its own.
    """

    def __init__(self, vectors: Vectors, model: VectorModel, arm: float) -> None:
        self.vectors, self.model, self.arm = vectors, model, arm
        self.exact = len(vectors) <= MOST_EXACT
        sizes = (len(vectors),) * 2 if self.exact else (BOX_POINTS, NEIGHBOURS)
        self._patchwork = Patchwork(vectors.stations, Trend.through(vectors.positions, 0), *sizes)
        self._last: tuple[int, ExactField] | None = None

    def boxes(self, progress: Progress) -> Iterator[tuple[ExactField, Indices, Indices]]:
        """Each one's field, and the stations inside it: their rows here, and in that field."""
        for number, box in enumerate(self._patchwork.boxes):
            progress(number / len(self._patchwork.boxes))
            own = np.searchsorted(self._patchwork.neighbours[number], box.rows)
            yield self._solved(number), box.rows, own

    def at(self, positions: Floats, progress: Progress = silent) -> Estimate:
        """At (n, 3) positions in metres."""

        def of(field: ExactField, rows: Indices, step: Progress) -> Estimate:
            return field.estimate(self._stars(positions[rows]), step, nearby=False)

        return self._blended(positions, of, progress)

    def at_cells(self, positions: Floats, cell: float, progress: Progress = silent) -> Estimate:
        """As `at`, for places that lie only `cell` metres apart, and so may be interpolated."""
        lattice = Lattice(self.model.spacing, self.arm, self.model.barriers)
        steps = lattice.steps(np.ravel(self.vectors.stations.tree.query(positions, [3])[0]))

        def of(field: ExactField, rows: Indices, step: Progress) -> Estimate:
            found, direct = Estimate.unknown(len(rows)), steps[rows] < cell / 2
            dense = np.flatnonzero(~direct)
            parts, share = compact_parts(positions[rows[dense]]), 0.9 * len(dense) / len(rows)
            for done, own in enumerate(dense[own] for own in parts):
                among = part(step, share * done / len(parts), share * (done + 1) / len(parts))
                places = rows[own]
                quick, direct[own] = lattice.estimate(
                    positions[places], steps[places], field.estimate, among
                )
                found.put(own, quick)
            found.put(
                direct, field.estimate(self._stars(positions[rows[direct]]), part(step, share, 1))
            )
            return found

        return self._blended(positions, of, progress)

    def _stars(self, positions: Floats) -> Stars:
        return Stars.around(positions, self.arm, self.model.barriers)

    def _blended(
        self,
        positions: Floats,
        of: Callable[[ExactField, Indices, Progress], Estimate],
        progress: Progress,
    ) -> Estimate:
        if not len(positions):
            return Estimate.unknown(0)
        if self.exact:
            return of(self._solved(0), np.arange(len(positions)), progress)
        means, covariances = np.zeros((len(positions), 6)), np.zeros((len(positions), 6, 6))
        total, shares = np.zeros((len(positions), 1)), list(self._patchwork.shares(positions))
        for done, (number, rows, weights) in enumerate(shares):
            step = part(progress, done / len(shares), (done + 1) / len(shares))
            found = of(self._solved(number), rows, step)
            means[rows] += weights[:, None] * found.means
            covariances[rows] += weights[:, None, None] * found.covariances
            total[rows, 0] += weights
        return Estimate(means / total, covariances / total[:, None])

    def _solved(self, number: int) -> ExactField:
        """Only the last is kept, so a large set needs no more memory than a small one."""
        if self._last is None or self._last[0] != number:
            own = self.vectors.take(self._patchwork.neighbours[number])
            try:
                self._last = number, ExactField(own, self.model)
            except np.linalg.LinAlgError:
                message = tr(
                    "The stations near {id} are too alike to solve. Remove those that repeat "
                    "each other."
                )
                raise InputError(message.format(id=own.ids[0])) from None
        return self._last[1]
