"""Generalised least squares, l = A x + e with a dense covariance C of e."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Literal

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.scipy_modules import blas, lapack, linalg


class GeneralisedSystem:
    """C = UᵀU, with x estimated. Raises LinAlgError unless C is positive definite.

    P = C⁻¹ − C⁻¹A (AᵀC⁻¹A)⁻¹ AᵀC⁻¹ is the inverse with A projected out.
    """

    def __init__(self, matrix: Floats, design: Floats, values: Floats) -> None:
        """Only the upper triangle of C is read, and a column-major one is overwritten."""
        self.factor, failed = lapack.dpotrf(matrix, overwrite_a=True)
        if failed:
            raise np.linalg.LinAlgError

        self.basis, self.trend_factor = np.linalg.qr(self._solve(design, "T"))
        whitened = self._solve(values, "T")
        explained = self.basis.T @ whitened
        residuals = whitened - self.basis @ explained
        self.coefficients = linalg.solve_triangular(self.trend_factor, explained)
        self.weights = self._solve(residuals)  # P l
        self.misfit = float(residuals @ residuals)  # lᵀ P l
        self.freedom = len(residuals) - len(explained)
        pivots = np.concatenate([self.factor.diagonal(), self.trend_factor.diagonal()])
        self.log_determinant = 2 * float(np.log(np.abs(pivots)).sum())

    @property
    def log_likelihood(self) -> float:
        """The restricted one, less a constant: −(log|C| + log|AᵀC⁻¹A| + lᵀ P l) / 2."""
        return -(self.log_determinant + self.misfit) / 2

    @cached_property
    def inverse_factor(self) -> Floats:
        """U⁻¹."""
        return lapack.dtrtri(self.factor)[0]

    def whiten(self, cross: Floats) -> Floats:
        """U⁻ᵀ c for each row c, as columns. Overwrites `cross`."""
        # Multiplying by the inverse factor is twice as fast as solving, once that is paid for.
        if len(cross) < 3 * len(self.factor) and "inverse_factor" not in vars(self):
            return blas.dtrsm(1.0, self.factor, cross.T, trans_a=True, overwrite_b=True)
        return blas.dtrmm(1.0, self.inverse_factor, cross.T, trans_a=True, overwrite_b=True)

    def projector(self, pulse: Callable[[], None] = lambda: None) -> Floats:
        """The upper triangle of P, zeros below it, column-major."""
        root = lapack.dtrtri(self.factor)[0]
        pulse()  # dpotri would do both halves, for too long to wait for a cancellation
        inverse = lapack.dlauum(root, overwrite_c=True)[0]
        return blas.dsyrk(-1.0, self._solve(self.basis), beta=1.0, c=inverse, overwrite_c=True)

    def _solve(self, right: Floats, transposed: Literal["N", "T"] = "N") -> Floats:
        return linalg.solve_triangular(self.factor, right, transposed, check_finite=False)
