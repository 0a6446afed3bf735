from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.network import true_grid
from geonet_plugin.core.network.analysis import AdjustmentSettings
from geonet_plugin.core.network.design.planning import preanalyse
from geonet_plugin.core.network.model import DATUM
from geonet_plugin.core.network.quality import figures, spectra
from geonet_plugin.core.network.quality.formed_angles import formed_angles
from geonet_plugin.core.network.quality.precision import Errors
from geonet_plugin.core.progress import silent
from tests.core.network.nets import all_pairs, build
from tests.core.network.test_adjustment import SITE

SLACK = 1 + 1e-7


def adjustment_of(network):
    return preanalyse(network, AdjustmentSettings()).adjustment


@settings(max_examples=20)
@given(st.integers(0, 9999), st.booleans())
def test_the_eigenvalue_inequalities(seed, free):
    random, network = np.random.RandomState(seed), true_grid(3, seed)
    count = len(network.observations)
    network = network.with_observations(sds=network.observations.sds * np.exp(random.randn(count)))
    pairs = random.permutation(count).reshape(2, -1)
    network = replace(network, pairs=pairs, correlations=random.uniform(-0.8, 0.8, count // 2))
    if free:
        network = network.with_points(roles=np.full((9, 3), DATUM))
    adjustment = adjustment_of(network)
    found = spectra.Conditioning.of(adjustment, silent)
    observed, adjusted = found.observed.values, found.adjusted.values
    high, low = observed[[0, -1]]
    for method, (least, most) in (
        (found.parametric, (1 / high, 1 / low)),
        (found.condition, (low, high)),
    ):
        ratios = method.actual.values / method.geometry.values
        assert (least <= ratios * SLACK).all()
        assert (ratios <= most * SLACK).all()
    assert len(found.condition.actual.values) == adjustment.dof
    assert len(adjusted) == len(found.parametric.actual.values) == count - adjustment.dof
    assert (adjusted > 0).all()
    assert (adjusted <= observed[: len(adjusted)] * SLACK).all()


def test_the_observed_spectrum_is_majorized_by_its_two_parts():
    network = build(SITE, {"distance": all_pairs("ABCDE")}, "AB", sds=np.linspace(0.001, 0.01, 20))
    adjustment = adjustment_of(network)
    found = spectra.Conditioning.of(adjustment, silent)
    covariances, design = np.diag(network.observations.sds**2), adjustment.design.toarray()
    normal = design.T @ np.linalg.inv(covariances) @ design
    rest = np.linalg.eigvalsh(covariances - design @ np.linalg.inv(normal) @ design.T)[::-1]
    sums = (np.pad(found.adjusted.values, (0, 14)) + rest).cumsum()
    assert (found.observed.values.cumsum() <= sums * SLACK).all()
    assert found.observed.values.sum() == pytest.approx(sums[-1])
    assert found.parametric.actual.condition == pytest.approx(np.linalg.cond(normal))


def test_a_levelling_line_has_the_spectrum_of_a_string():
    places = dict.fromkeys("ABCDEFG", (0, 0, 0))
    adjustment = adjustment_of(build(places, {"dh": "AB BC CD DE EF FG"}, "AG", sds=1.0))
    found, modes = spectra.Conditioning.of(adjustment, silent), np.pi * np.arange(5, 0, -1) / 6
    assert found.parametric.actual.values == pytest.approx(2 - 2 * np.cos(modes))
    assert found.condition.actual.values == pytest.approx([6])
    shifts, _ = spectra.weakest_deformation(adjustment, lambda: None)
    assert shifts[:, 2] / shifts[3, 2] == pytest.approx(np.sin(np.pi * np.arange(7) / 6), abs=1e-9)


@pytest.mark.parametrize("free", [False, True])
def test_the_sparse_extremes_equal_the_dense_ones(monkeypatch, free):
    network = true_grid(6)
    network.observations.sds[5] = 0
    if free:
        network = network.with_points(roles=np.full((36, 3), DATUM))
    dense = spectra.Conditioning.of(adjustment_of(network), silent)
    monkeypatch.setattr(spectra, "DENSE", 10)
    large = spectra.Conditioning.of(adjustment_of(network), silent)
    for name in ("parametric", "condition"):
        one, other = getattr(dense, name).actual, getattr(large, name).actual
        assert not other.whole
        assert other.values == pytest.approx(one.values[[0, -1]], rel=1e-5)


def test_independent_angles_lose_what_a_simulation_shows():
    places = {
        "A": (0, 900),
        "B": (800, 300),
        "C": (200, -700),
        "D": (-300, -100),
        "F": (90, 2000),
        "P": (0, 0),
    }
    found = formed_angles(
        adjustment_of(build(places, {"direction": "PA PB PC PD PF"}, "ABCDF")), silent
    )
    sights = np.array(list(places.values())[:5], float)
    design = sights[:, ::-1] * (-1, 1) / (sights**2).sum(axis=1, keepdims=True)
    noise = 1e-5 * np.random.RandomState(0).randn(5, 40_000)
    errors = np.linalg.pinv(design[1:] - design[0]) @ (noise[1:] - noise[0])
    assert found.true_error == pytest.approx((errors**2).sum(axis=0).mean() ** 0.5, rel=0.01)
    assert found.true_error > 1.01 * found.rigorous_error
    assert found.claimed_error != pytest.approx(found.true_error, rel=0.01)


@given(st.floats(0.1, 9), st.floats(0.1, 9), st.floats(-0.99, 0.99), st.floats(0, 7), st.booleans())
def test_a_circle_is_read_as_the_help_says(east, north, correlation, bearing, inner):
    errors = Errors(*np.array([[east**2], [north**2], [correlation * east * north], [0]]))
    [centre], [radius] = figures.circles(*errors.ellipses, inner)
    assert abs(centre + radius * np.exp(2j * bearing)) == pytest.approx(errors.along(bearing)[0])
    top, bottom = centre + radius, centre - radius
    assert (abs(top), abs(bottom)) == pytest.approx((north, east))
    assert abs(np.sin(np.angle(top / bottom))) == pytest.approx(abs(correlation), abs=1e-6)
    [pedal] = figures.pedal_curves(*errors.ellipses)
    assert np.abs(pedal) == pytest.approx(errors.along(np.angle(pedal)))
