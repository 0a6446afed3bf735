"""Conjugate gradients for a plate's equations on a grid, with a preconditioner on all scales.

The preconditioner is additive: the residual is gathered on ever coarser quadratic B-splines,
divided by about the stiffness of each, and spread again. It needs no coarse matrices.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from geonet_plugin.core.arrays import Floats, Mask

LEAST_SIDE = 6  # of the coarsest grid
MOST_STEPS = 300
# A B-spline's stiffness over that of the nodes under it. They bear on the speed alone.
BENDING, STRETCHING, SPRINGS, HELD = 0.3, 0.3, 1.3, 0.3


class Preconditioner:
    def __init__(self, bending: Floats, stretching: Floats, springs: Floats, free: Mask) -> None:
        """All (rows, columns): the diagonal's shares of fourth, second and no derivatives."""
        self._free = free.astype(np.float32)
        finest = (free / (bending + stretching + springs)).astype(np.float32)
        self._scales: list[Floats] = [finest]
        springs = np.where(free, springs, HELD * bending).astype(np.float32)
        bending, stretching = BENDING * bending, STRETCHING * stretching
        while min(springs.shape) >= 2 * LEAST_SIDE:
            bending, stretching = gathered(bending) / 16, gathered(stretching) / 4
            springs = gathered(springs)
            self._scales.append(1 / (bending + stretching + SPRINGS * springs))

    def __call__(self, residual: Floats) -> Floats:
        residuals = [residual]
        for _ in self._scales[1:]:
            residuals.append(gathered(residuals[-1]))
        step: Floats = residuals.pop() * self._scales[-1]
        for finer, scale in zip(residuals[::-1], self._scales[-2::-1]):
            step = spread(step, finer.shape)
            step += finer * scale
        step *= self._free
        return step


def gathered(fine: Floats) -> Floats:
    """The transpose of `spread`."""
    for _ in range(2):
        even, odd = fine[::2], fine[1::2]
        coarse = even.copy("K")
        coarse[: len(odd)] += odd
        coarse *= 3
        coarse[:-1] += even[1:]
        coarse[1:] += odd[: len(even) - 1]
        fine = coarse.T
    fine *= 1 / 16
    return fine


def spread(coarse: Floats, shape: tuple[int, ...]) -> Floats:
    """Onto cells of half the size, by weights 1, 3, 3, 1, with zeros beyond the edge."""
    coarse = coarse * (1 / 16)
    for count in shape[::-1]:
        coarse = coarse.T
        near, fine = 3 * coarse, np.empty_like(coarse, shape=(count, coarse.shape[1]))
        np.add(near[1:], coarse[:-1], out=fine[2::2])
        np.add(near[:-1], coarse[1:], out=fine[1:-1:2])
        fine[0] = near[0]
        if not count % 2:
            fine[-1] = near[-1]
        coarse = fine
    return coarse


def blurred(values: Floats, levels: int) -> Floats:
    """Nearly a Gaussian mean over 0.7 · 2^`levels` cells, at a cost that does not grow with them.
    It fades towards the edge."""
    if not levels:
        return values
    return spread(blurred(gathered(values) / 4, levels - 1), values.shape)


def conjugate_gradients(
    apply: Callable[[Floats], Floats], load: Floats, precondition: Preconditioner, share: float
) -> Floats:
    """Solves apply(x) = load on a (rows, columns) grid, in single precision, until about this
    `share` of the residual is left. Where x is held at 0, so are `load` and what `apply` gives."""
    size = float(np.abs(load).max())
    if not size:
        return load
    found = np.zeros(load.shape, np.float32)
    residual = (load / size).astype(np.float32)
    direction = precondition(residual)
    first = energy = _dot(residual, direction)
    for _ in range(MOST_STEPS):
        force = apply(direction)
        length = energy / _dot(direction, force)
        found += length * direction
        force *= length
        residual -= force
        step = precondition(residual)
        before, energy = energy, _dot(residual, step)
        if energy <= share**2 * first:
            break
        direction *= energy / before
        direction += step
    return size * found.astype(float)


def _dot(one: Floats, other: Floats) -> float:
    return float(np.einsum("ij,ij->i", one, other).sum(dtype=float))
