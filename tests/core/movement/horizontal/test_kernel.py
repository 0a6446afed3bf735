"""The covariance of vectors and its solver, against the formulas written out."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from geonet_plugin.core.movement.horizontal import fitting
from geonet_plugin.core.movement.horizontal.kernel import Part, Sites, VectorCovariance
from geonet_plugin.core.movement.horizontal.poles import rotation_design
from geonet_plugin.core.movement.horizontal.system import VectorSystem, cross
from geonet_plugin.core.movement.horizontal.views import View
from geonet_plugin.core.progress import silent
from tests.core.movement.horizontal.networks import around, places, scattered, vectors

EVEN = VectorCovariance(Part(2, 7, 3e5), Part(0.8, 0.3, 9e4), 0.05, 1.5)
VARYING = replace(EVEN, varying=True)


def rough_sites(positions, seed=0):
    random, sites = np.random.RandomState(seed), Sites.at(positions)
    turn, stretch = random.uniform(0, np.pi, len(sites)), np.exp(random.uniform(0, 1.5, len(sites)))
    first, second = (
        np.cos(angle)[:, None] * sites.axes[:, 0] + np.sin(angle)[:, None] * sites.axes[:, 1]
        for angle in (turn, turn + np.pi / 2)
    )
    axes = np.stack([first, second, sites.axes[:, 2]], axis=1)
    sizes = np.column_stack([stretch, 1 / stretch, 1 + 0 * stretch])
    shapes = np.einsum("nk,nki,nkj->nij", sizes, axes, axes)
    return replace(sites, amplitudes=random.uniform(0.2, 3, len(sites)), shapes=shapes)


def written_out(sites, i, j, part, smooth):
    metric = np.eye(3) if smooth else np.linalg.inv((sites.shapes[i] + sites.shapes[j]) / 2)
    chord = (sites.positions[j] - sites.positions[i]) / part.length
    r = np.sqrt(chord @ metric @ chord)
    g, q = ((1 + r) * np.exp(-r), np.exp(-r)) if smooth else (np.exp(-r), r and np.exp(-r) / r)
    block = np.linalg.det(metric) ** 0.5 * (g * metric - q * np.outer(*[metric @ chord] * 2))
    one, other = sites.axes[i], sites.axes[j]
    turned = np.cross(one[2], one[:2]) @ block @ np.cross(other[2], other[:2]).T
    both = part.curl_free * one[:2] @ block @ other[:2].T + part.divergence_free * turned
    return both * (1 if smooth else sites.amplitudes[i] * sites.amplitudes[j])


@given(st.floats(-90, 90), st.sampled_from([1, 100, 9000]), st.integers(0, 99))
def test_the_covariance_is_the_formula(latitude, reach, seed):
    sites = rough_sites(around(180, latitude, scattered(3, reach, seed)), seed)
    found = cross(VARYING, sites, sites)
    for i, j in np.ndindex(3, 3):
        smooth, rough = (
            written_out(sites, i, j, EVEN.smooth, True),
            written_out(sites, i, j, EVEN.rough, False),
        )
        assert found[:, i, :, j] == pytest.approx(smooth + rough, abs=1e-9)


@given(st.floats(1e4, 3e7), st.integers(0, 99))
def test_it_is_positive_definite_on_the_whole_globe(length, seed):
    random = np.random.RandomState(seed)
    sites = rough_sites(places(random.uniform(-180, 180, 30), random.uniform(-90, 90, 30)), seed)
    covariance = VectorCovariance(Part(1, 3, length), Part(2, 1, length), 0, 0, True)
    assert np.linalg.eigvalsh(cross(covariance, sites, sites).reshape(60, 60)).min() > 0


def drawn(count, covariance, seed=0):
    positions = around(30, 60, scattered(count, 400, seed))
    sites = rough_sites(positions)
    root = np.linalg.cholesky(cross(covariance, sites, sites).reshape(2 * count, -1))
    signal = (root @ np.random.RandomState(seed).randn(2 * count)).reshape(2, -1).T
    noise = np.sqrt(covariance.nugget + covariance.sigma_scale * 0.01) / 0.1
    own = vectors(positions, signal + 0.1 * noise * np.random.RandomState(seed + 1).randn(count, 2))
    return replace(own, correlations=np.linspace(-0.7, 0.7, count)), sites


@pytest.mark.parametrize("covariance", [EVEN, VARYING])
def test_leaving_one_out_equals_solving_without_it(covariance):
    own, sites = drawn(15, covariance)
    residuals, covariances = VectorSystem(own, sites, covariance).leave_one_out()
    matrix = cross(covariance, sites, sites).transpose(1, 0, 3, 2).copy()
    matrix[np.arange(15), :, np.arange(15)] += covariance.noise(own.covariances)
    matrix, design = matrix.reshape(30, 30), rotation_design(own.positions).reshape(30, 3)
    bordered = np.block([[matrix[2:, 2:], design[2:]], [design[2:].T, np.zeros((3, 3))]])
    right = np.vstack([matrix[2:, :2], design[:2].T])
    weights = np.linalg.solve(bordered, right)
    assert residuals[0] == pytest.approx(
        own.velocities[0] - own.velocities[1:].ravel() @ weights[:-3]
    )
    assert covariances[0] == pytest.approx(matrix[:2, :2] - right.T @ weights)


def test_the_quick_signal_is_the_plain_product():
    own, sites = drawn(20, EVEN)
    view, targets = (
        View(VectorSystem(own, sites, EVEN)),
        Sites.at(np.vstack([own.positions[:2], places(31, 61)])),
    )
    assert view.even_signal(targets).T.ravel() == pytest.approx(view.cross(targets) @ view.weights)


@pytest.mark.parametrize("start", [EVEN, VARYING])
def test_the_fit_ends_at_a_peak_of_the_likelihood(start):
    own, sites = drawn(120, start)
    guess = replace(fitting.first_guess(own, 6e4), varying=start.varying)
    found = fitting.fit_covariance(own, sites, guess, 6e4, silent)
    peak = VectorSystem(own, sites, found).log_likelihood
    assert peak > VectorSystem(own, sites, start).log_likelihood
    terms = np.array([*found.smooth, *found.rough, found.nugget, found.sigma_scale])
    for near in terms * (1 + 0.3 * np.vstack([np.eye(8), -np.eye(8)])):
        other = VectorCovariance(Part(*near[:3]), Part(*near[3:6]), *near[6:], start.varying)
        assert VectorSystem(own, sites, other).log_likelihood < peak + 0.2
