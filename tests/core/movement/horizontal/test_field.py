"""The vector field and its strain, against fields known in closed form and against real peers."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks import horizontal as cases
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.lines import Lines
from geonet_plugin.core.movement.barriers import Barriers
from geonet_plugin.core.movement.horizon import Horizon, horizons
from geonet_plugin.core.movement.horizontal import field as fields
from geonet_plugin.core.movement.horizontal.analysis import VectorSettings, analyse_vectors
from geonet_plugin.core.movement.horizontal.poles import Rotation
from geonet_plugin.core.movement.horizontal.profiles import Track
from geonet_plugin.core.movement.horizontal.sample import EURASIA, synthetic_vectors
from geonet_plugin.core.movement.horizontal.stars import Stars
from geonet_plugin.core.movement.horizontal.strain import Estimate
from geonet_plugin.formats.velocities.horizontal import RATES
from tests.core.movement.horizontal.networks import around, places, scattered, vectors

HARD_PLACES = [(20, 70), (180, -15), (0, 90), (-60, -89)]


def mesh(reach, count):
    return np.column_stack(
        [axis.ravel() for axis in np.meshgrid(*[np.linspace(-reach, reach, count)] * 2)]
    )


@pytest.mark.parametrize("centre", HARD_PLACES)
@pytest.mark.parametrize("reach", [0.2, 200, 4000])
def test_a_rigid_plate_has_no_strain(centre, reach):
    rotation, positions = Rotation.about(-30, 100, 1.1), around(*centre, scattered(25, reach))
    field = analyse_vectors(vectors(positions, rotation.velocities(positions))).field
    targets = around(*centre, mesh(reach, 9))
    for found in (field.at(targets), field.at_cells(targets, 1.0)):
        assert found.velocities == pytest.approx(
            rotation.velocities(targets), abs=1e-5 * reach + 1e-3
        )
        assert found.invariant[0].max() < 1e-3
        assert found.means[:, 5] == pytest.approx(
            horizons(targets)[:, 2] @ rotation.vector, abs=0.01
        )


def test_eurasia_turns_as_the_formulas_on_the_sphere_say():
    stars = Stars.around(places(20, 70), 5e3, None)
    velocities = EURASIA.rotation().velocities(stars.sites.positions)[stars.rows]
    terms = np.einsum("stpc,spc->st", stars.functionals(), velocities)[0]
    assert terms[2:] == pytest.approx([0, 0, 0, 3.074], abs=0.02)


@settings(max_examples=10)
@given(st.tuples(*[st.floats(-200, 200)] * 4), st.floats(-170, 170))
def test_uniform_strain_comes_back(gradient, longitude):
    offsets, (a, b, c, d) = scattered(40, 50), gradient
    own = vectors(around(longitude, 0, offsets), offsets @ [[a, c], [b, d]] / 1e3, 0.01)
    found = analyse_vectors(own).field.at(places(longitude, 0))
    assert found.means[0, 2:] == pytest.approx([a, d, (b + c) / 2, (c - b) / 2], abs=2.5)


@given(st.tuples(*[st.floats(-99, 99)] * 3), st.floats(-3, 3))
def test_the_rates_are_those_of_the_tensors_eigenvalues_in_any_axes(terms, angle):
    ee, nn, en = terms
    found = Estimate(np.array([[1, 2, ee, nn, en, 3.0]]), np.eye(6)[None])
    (least, greatest), axes = np.linalg.eigh([[ee, en], [en, nn]])
    for own in (found, found.turned(np.array([angle]))):
        rates = [
            RATES[name].of(own)[0][0]
            for name in ("eps1", "eps2", "shear", "dilatation", "invariant")
        ]
        wanted = greatest, least, (greatest - least) / 2, ee + nn, np.hypot(least, greatest)
        assert rates == pytest.approx(wanted, abs=1e-9)
    if greatest - least > 1e-3:
        bearing = found.azimuth[0][0]
        assert abs(axes[:, 1] @ [np.sin(bearing), np.cos(bearing)]) == pytest.approx(1)


def test_the_rates_errors_and_tests_are_those_of_simulation():
    random = np.random.RandomState(0)
    root = random.randn(6, 6)
    noise, covariances = random.randn(8000, 6) @ root.T, np.tile(root @ root.T, (8000, 1, 1))
    found = Estimate(noise + np.array([30, -40, 90, -20, 50, 10]), covariances)
    for rate in (*(rate.of for rate in RATES.values()), lambda own: own.speed):
        values, errors = rate(found)
        assert np.median(errors) == pytest.approx(values.std(), rel=0.04)
    nothing = Estimate(noise, covariances)
    assert [np.mean(nothing.shearing > 1), np.mean(nothing.moving > 1)] == pytest.approx(
        [0.05] * 2, abs=0.01
    )


@pytest.fixture(scope="module")
def faulted():
    return analyse_vectors(cases.scattered(450))


def test_the_errors_hold_the_true_field(faulted):
    targets = around(-122, 37.5, mesh(200, 15))
    found, (velocities, shear) = faulted.field.at(targets), cases.locked_fault(targets)
    missed = Estimate(found.means - np.pad(velocities, ((0, 0), (0, 4))), found.covariances)
    assert np.mean(missed.moving < 1) > 0.92 and np.median(missed.moving) > 0.2
    assert np.mean(np.abs(found.shear[0] - shear) < 1.96 * found.shear[1]) > 0.9
    assert 0.92 < faulted.coverage < 0.98


def in_errors(found, exact):
    """The 99th percentile of the differences of values and of errors, over the errors."""
    errors = [np.sqrt(np.einsum("nii->ni", own.covariances)) for own in (found, exact)]
    apart = np.abs([found.means - exact.means, errors[0] - errors[1]]) / errors[1]
    return np.percentile(apart, 99, axis=(1, 2))


def test_a_grid_is_close_to_the_direct_field(faulted):
    targets = around(-122, 37.5, mesh(280, 90))
    found = faulted.field.at_cells(targets, 6e3).take(np.s_[::19])
    assert (in_errors(found, faulted.field.at(targets[::19])) < 0.3).all()


def test_boxes_are_close_to_the_exact_field(faulted, monkeypatch):
    monkeypatch.setattr(fields, "MOST_EXACT", 100)
    monkeypatch.setattr(fields, "NEIGHBOURS", 220)
    boxed, targets = analyse_vectors(faulted.vectors), around(-122, 37.5, mesh(220, 12))
    assert not boxed.field.exact and boxed.rmse == pytest.approx(faulted.rmse, rel=0.02)
    assert (in_errors(boxed.field.at(targets), faulted.field.at(targets)) < 0.5).all()


def test_neither_the_frame_nor_the_rows_order_changes_the_strain():
    own, targets = synthetic_vectors(80), places([22, 25], [46, 48])
    turned = replace(
        own, velocities=own.velocities + Rotation.about(5, 5, 2).velocities(own.positions)
    )
    first, second = (
        analyse_vectors(each).field.at(targets) for each in (own, turned.take(np.s_[::-1]))
    )
    assert second.means[:, 2:5] == pytest.approx(first.means[:, 2:5], abs=1e-3)


@pytest.mark.parametrize("count", [15, 120])
@pytest.mark.parametrize("size", [20, 2000])
def test_a_landslide_does_not_spoil_its_neighbours(count, size):
    offsets = scattered(count)
    clean = vectors(around(10, 45, offsets), np.sin(offsets[:, ::-1] / 150), 0.2, seed=2)
    sliding = replace(clean, velocities=clean.velocities + size * (np.arange(count) == 3)[:, None])
    found, without = analyse_vectors(sliding), analyse_vectors(clean.take(np.arange(count) != 3))
    assert np.flatnonzero(found.dropped).tolist() == [3]
    assert found.signal[~found.dropped] == pytest.approx(without.signal, abs=0.03)
    assert found.residuals[3] == pytest.approx([size] * 2, abs=1.5)
    kept = analyse_vectors(sliding, VectorSettings(keep_outliers=True))
    assert not kept.dropped.any() and kept.rmse > 3 * found.rmse


def test_slip_on_a_drawn_fault_is_a_jump_and_no_strain():
    offsets = scattered(90, 100)
    positions = around(0, 0, offsets)
    own = vectors(positions, np.sign(offsets[:, :1]) * [0, 5.0], 0.1, seed=1)
    line = Lines(around(0, 0, [[0, -900], [0, 900]]), np.array([0, 2]))
    barriers = Barriers.of(line, np.zeros((1, 2), bool), Horizon.of(positions))
    analysis, beside = analyse_vectors(own, VectorSettings(barriers)), mesh(30, 24)
    targets = around(0, 0, beside)
    assert not analysis.dropped.any()
    for found in (analysis.field.at(targets), analysis.field.at_cells(targets, 2600)):
        assert found.velocities[:, 1] == pytest.approx(5 * np.sign(beside[:, 0]), abs=0.3)
        assert found.shear[0].max() < 10
    assert analyse_vectors(own).field.at(targets).shear[0].max() > 100


def test_stations_in_clumps_and_without_sigmas_give_a_field():
    offsets = (
        scattered(20).repeat(5, axis=0) + scattered(100, 0.002) * (np.arange(100) % 2)[:, None]
    )
    own = vectors(around(10, 0, offsets), offsets / 100, 0.1, seed=0)
    field = analyse_vectors(replace(own, sigmas=0 * own.sigmas)).field
    assert field.arm > 1e3
    assert field.at(places(10, 0)).dilatation[0] == pytest.approx(20, abs=2)


@pytest.mark.parametrize(
    ("offsets", "length", "said"),
    [
        (scattered(5), None, "Too few"),
        (scattered(20) * [1, 0], None, "collinear"),
        (scattered(20), 10.0, "not 0.01 km"),
        (scattered(20), 5e7, "not 50000 km"),
    ],
)
def test_what_gives_no_field_is_refused(offsets, length, said):
    with pytest.raises(InputError, match=said):
        analyse_vectors(vectors(around(0, 0, offsets), offsets / 100), VectorSettings(None, length))


@given(st.sampled_from(HARD_PLACES[:2]), st.floats(0, 6.28))
def test_a_swath_measures_along_and_to_the_left(centre, bearing):
    along, left = np.array(
        [[np.sin(bearing), np.cos(bearing)], [-np.cos(bearing), np.sin(bearing)]]
    )
    track = Track(around(*centre, np.linspace(-5, 5, 51)[:, None] * along))
    stations = np.array([[3, 0.9], [-4, -0.5], [0, 1.1], [5.2, 0], [-5.1, 0]]) @ [along, left]
    swath = track.swath(around(*centre, stations), 2000)
    assert swath.rows.tolist() == [1, 0]
    assert [*swath.distances, *swath.offsets] == pytest.approx([1000, 8000, -500, 900], rel=0.01)
    covariance = np.outer(along, along) + 9 * np.outer(left, left)
    parts, errors = swath.split(np.tile(2 * along - left, (2, 1)), np.tile(covariance, (2, 1, 1)))
    assert [*parts[0], *errors[0]] == pytest.approx([2, -1, 1, 3], abs=0.02)


@given(st.floats(-25, 9), st.floats(-9, 25))
def test_a_bent_track_gives_each_station_its_nearest_point(east, north):
    corner = np.r_[np.linspace([-30, 0], [0, 0], 40), np.linspace([0, 0], [0, 30], 40)[1:]]
    track, dense = Track(around(0, 0, corner)), np.linspace(0, 30, 3001)
    feet = np.r_[np.c_[dense - 30, 0 * dense], np.c_[0 * dense, dense][1:]]
    away = 1e3 * np.hypot(*(feet - [east, north]).T)
    swath = track.swath(around(0, 0, [[east, north]]), 1e5)
    assert abs(swath.offsets[0]) == pytest.approx(away.min(), rel=0.01, abs=10)
    assert away[round(swath.distances[0] / 10)] == pytest.approx(away.min(), rel=0.02, abs=250)
    assert track.bends == pytest.approx([30e3], rel=0.01)


def test_the_test_field_is_met_as_in_the_trial_of_the_method(shared):
    velocity, shear = cases.locked_fault(places(-122, 37.5))
    assert [*velocity[0], *shear] == pytest.approx([-35.339, 24.378, 464.2], abs=2e-3)
    stations = cases.read(shared / "horizontal" / "california.csv")
    scores = [cases.fault_scores(stations, stations.positions, seed) for seed in range(5)]
    rmse, dilatation, within = np.mean(scores, axis=0)
    assert rmse < 18.6 and dilatation < 14.3 and within > 0.95


@pytest.mark.parametrize(("name", "most"), [("california", 0.94), ("italy", 1.01)])
def test_left_out_stations_are_predicted_as_well_as_by_the_best_peer(shared, name, most):
    rmse, inside = cases.ten_fold(cases.read(shared / "horizontal" / f"{name}.csv"))
    assert rmse < most * cases.BEST_PEERS[name] and 0.92 < inside < 0.97
