"""Covariance functions of the signal, and the noise that goes with them."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.text import tr

# Keeps smooth functions without noise positive definite in floating point.
JITTER = 1e-10
POOLED = 2  # the source of a pool of stations, which brings its own noise and has no nugget


@dataclass(frozen=True)
class Function:
    """A correlation as a function of r, the distance over a length."""

    name: str
    formula: str
    correlation: Callable[[Floats], Floats]
    stretch: Callable[[Floats], Floats]  # -r·d(correlation)/dr: the derivative by log(length)
    half: float  # the r at which the correlation is one half
    key: str = ""  # its name in scripts


def _decay(r: Floats) -> Floats:
    """exp(-r), held above the subnormal numbers that slow LAPACK a hundredfold."""
    exponent = np.maximum(-r, -60.0)
    return np.exp(exponent)


FUNCTIONS = (  # from rough to smooth
    Function(
        tr("exponential"), "exp(−r)", _decay, lambda r: r * _decay(r), math.log(2), "exponential"
    ),
    Function(
        tr("second-order Markov"),
        "(1 + r) exp(−r)",
        lambda r: (1 + r) * _decay(r),
        lambda r: r * r * _decay(r),
        1.6783469900166605,
        "markov2",
    ),
    Function(
        tr("third-order Markov"),
        "(1 + r + r²/3) exp(−r)",
        lambda r: (1 + r * (1 + r * (1 / 3))) * _decay(r),
        lambda r: r * r * (1 + r) * _decay(r) / 3,
        2.330256192156007,
        "markov3",
    ),
    Function(
        tr("Hirvonen"),
        "1/(1 + r²)",
        lambda r: 1 / (1 + r * r),
        lambda r: 2 * (r / (1 + r * r)) ** 2,
        1.0,
        "hirvonen",
    ),
    Function(
        tr("Gaussian"),
        "exp(−r²)",
        lambda r: _decay(r * r),
        lambda r: 2 * r * r * _decay(r * r),
        math.sqrt(math.log(2)),
        "gaussian",
    ),
)


@dataclass(frozen=True)
class Covariance:
    """C(d) = variance · correlation(half · d / half_length) for the signal, and nugget +
    sigma_scale · σ² for the noise of a station that states σ."""

    function: Function
    variance: float  # in the values' unit squared, as are the nuggets
    half_length: float  # metres; with anisotropy, the geometric mean of the two
    nugget: float
    sigma_scale: float
    second_nugget: float = 0.0  # this and the next are the second source's
    second_scale: float = 1.0
    ratio: float = 1.0  # of the half-lengths along the azimuth and across it
    azimuth: float = 0.0  # of the longest correlation, in degrees

    def signal(self, distance: Floats) -> Floats:
        """C at distances in metres, in their shape."""
        return self.variance * self.function.correlation(self._scaled(distance))

    def scales(self, positions: Floats) -> Floats:
        """(2, n) at (n, 3) positions: the amplitude of the part of the signal that varies over the
        map, and the factor on the noise variance. Here nothing varies."""
        return np.ones((2, len(positions)))

    def between(self, distance: Floats, one: Floats, other: Floats) -> Floats:
        """C between places at these distances, whose amplitudes broadcast against them."""
        return self.signal(distance)

    def variances(self, amplitudes: Floats) -> Floats:
        """(n,): C at distance 0."""
        return np.full(len(amplitudes), self.variance)

    def signal_stretch(self, distance: Floats) -> Floats:
        """The derivative of `signal` by log(half_length)."""
        return self.variance * self.function.stretch(self._scaled(distance))

    def noise(self, sigmas: Floats, sources: Indices | int = 0) -> Floats:
        """(stations,): each one's noise variance, from its stated sigma and its source."""
        nuggets = np.array([self.nugget, self.second_nugget, 0])[np.asarray(sources, int)]
        scales = np.where(sources, self.second_scale, self.sigma_scale)
        return nuggets + scales * sigmas**2 + JITTER * self.variance

    def _scaled(self, distance: Floats) -> Floats:
        return distance * (self.function.half / self.half_length)


@dataclass(frozen=True)
class Fixed:
    """The parts of a `Covariance` that the user gives, in its units; what is None is fitted."""

    function: Function | None = None
    variance: float | None = None
    half_length: float | None = None
    nugget: float | None = None
    sigma_scale: float | None = None
    second_nugget: float | None = None
    second_scale: float | None = None
    ratio: float | None = 1.0
    azimuth: float = 0.0  # fitted with the ratio
