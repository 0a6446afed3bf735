"""Rotations against published figures, and their statistics against simulation."""

import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.horizontal import read
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.horizontal.aligning import align
from geonet_plugin.core.movement.horizontal.plates import PLATES
from geonet_plugin.core.movement.horizontal.poles import MAS, Rotation, fit_rotation
from geonet_plugin.core.movement.horizontal.vectors import covariances_of
from tests.core.movement.horizontal.networks import around, places, scattered, vectors

BY_NAME = {plate[:2]: plate for plate in PLATES}


@pytest.mark.parametrize(
    ("code", "place", "unavco"),
    [
        ("AUST", (132, -24), (32.69, 59.12)),
        ("EURA", (62, 27), (28.34, 5.40)),
        ("ARAB", (48, 18), (36.11, 29.32)),
    ],
)
def test_a_plate_moves_as_unavcos_calculator_says(code, place, unavco):
    found = BY_NAME["ITRF2014", code].rotation().velocities(places(*place))
    assert found[0] == pytest.approx(unavco, abs=0.025)


def test_the_plates_are_those_of_proj(shared):
    with (shared / "horizontal" / "plates.csv").open() as file:
        rows = list(csv.reader(file))[1:]
    assert [(model, code, tuple(map(float, vector))) for model, code, *vector in rows] == list(
        PLATES
    )


def test_the_origin_rate_is_a_translation_of_itrf2020_alone():
    place = places(0, 0)  # where east is Y and north is Z
    for model, added in (("ITRF2020", [0.35, 0.74]), ("ITRF2014", [0, 0])):
        plain, moved = (BY_NAME[model, "NUBI"].rotation(own).velocities(place) for own in (0, 1))
        assert (moved - plain)[0] == pytest.approx(added)


@given(st.floats(-89, 89), st.floats(-179, 179), st.floats(0.01, 5), st.floats(-90, 90))
def test_any_pole_comes_back_from_its_velocities(latitude, longitude, rate, of_stations):
    positions = around(180, of_stations, scattered(5))
    velocities = Rotation.about(latitude, longitude, rate).velocities(positions)
    fit = fit_rotation(positions, velocities, None)
    assert fit.rotation.pole == pytest.approx((latitude, longitude, rate), abs=1e-7)
    assert not fit.outliers.any()


@pytest.mark.parametrize("count", [3, 6, 40])
@pytest.mark.parametrize("stated", [True, False])
def test_errors_and_false_alarms_are_as_stated(count, stated):
    random, positions = np.random.RandomState(count), around(20, 50, scattered(count, 900))
    covariances = covariances_of(
        random.uniform(0.1, 1, (count, 2)), random.uniform(-0.8, 0.8, count)
    )
    root = np.linalg.cholesky(covariances) if stated else np.eye(2)[None].repeat(count, 0)
    noises = np.einsum("nab,tnb->tna", root, random.randn(400, count, 2))
    fits = [fit_rotation(positions, noise, covariances if stated else None) for noise in noises]
    assert np.mean([fit.chi2 for fit in fits]) == pytest.approx(2 * count - 3, rel=0.12)
    assert np.mean([fit.outliers for fit in fits]) < 0.008
    scatter = np.var([fit.rotation.vector for fit in fits], axis=0)
    assert fits[0].rotation.covariance.diagonal() / fits[0].scale == pytest.approx(
        scatter, rel=0.25
    )


def test_the_poles_errors_are_those_of_its_scatter():
    positions, random = around(20, 50, scattered(30, 1500)), np.random.RandomState(0)
    truth, covariances = Rotation.about(55, -99, 0.26), np.tile(0.04 * np.eye(2), (30, 1, 1))
    noisy = truth.velocities(positions) + 0.2 * random.randn(300, 30, 2)
    fits = [fit_rotation(positions, velocities, covariances) for velocities in noisy]
    latitude, longitude, rate = np.std([fit.rotation.pole for fit in fits], axis=0)
    stated = np.sqrt(fits[0].rotation.pole_covariance.diagonal() / fits[0].scale)
    assert stated == pytest.approx([longitude * np.cos(np.radians(55)), latitude, rate], rel=0.15)


@pytest.mark.parametrize("size", [3, 300])
def test_outliers_are_flagged_and_can_be_left_out(size):
    positions, truth = around(20, 50, scattered(30, 900)), Rotation.about(55, -99, 0.26)
    own = vectors(positions, truth.velocities(positions), 0.2, seed=1)
    own.velocities[[4, 9]] += [[size, 0], [0, -3]]
    kept, refitted = (
        fit_rotation(positions, own.velocities, own.covariances, drop) for drop in (False, True)
    )
    assert kept.outliers[4] and kept.used.all()
    assert np.flatnonzero(~refitted.used).tolist() == [4, 9] and refitted.dof == 53
    assert (
        np.abs(refitted.rotation.velocities(positions) - truth.velocities(positions)).max() < 0.15
    )


@pytest.mark.parametrize(("wrong", "count"), [(1, 6), (2, 10), (5, 30), (20, 100)])
@pytest.mark.parametrize("sigma", [0.2, 0])
def test_outliers_do_not_hide_each_other(wrong, count, sigma):
    positions = around(20, 50, scattered(count, 900))
    own = vectors(positions, 10.0 * (np.arange(count) < wrong)[:, None] * [1, 0], 0.2, seed=1)
    fit = fit_rotation(positions, own.velocities, own.covariances * (sigma > 0), True)
    assert not fit.used[:wrong].any() and fit.used[wrong:].mean() > 0.97


@pytest.mark.parametrize("ends", [([10], [50]), ([10, 10], [50, 50]), ([0, 180], [0, 0])])
def test_stations_on_one_axis_give_no_rotation(ends):
    positions = places(*ends)
    with pytest.raises(InputError, match="two stations at different places"):
        fit_rotation(positions, np.ones((len(positions), 2)), None)


@pytest.mark.parametrize(
    ("name", "pole", "chi2", "dof"),
    [
        ("eurasia_itrf2014", (55.475, -98.141, 0.26252), 10292.8, 635),
        ("po_plain", (44.994, 9.694, 0.0386), 14.21, 7),
    ],
)
def test_real_poles(shared, name, pole, chi2, dof):
    own = read(shared / "horizontal" / f"{name}.csv")
    fit = fit_rotation(own.positions, own.velocities, own.covariances)
    assert fit.rotation.pole == pytest.approx(pole, rel=7e-4)
    assert (fit.chi2, fit.dof) == (pytest.approx(chi2, rel=3e-4), dof)


def test_two_real_solutions_differ_by_eurasias_rotation(shared):
    own, europe = (
        read(shared / "horizontal/eurasia_itrf2014.csv"),
        read(shared / "velocities/europe.csv"),
    )
    found = align(own, europe)
    assert len(found.rows) == 264
    assert found.fit.rotation.vector / MAS == pytest.approx([-0.0851, -0.5329, 0.7729], abs=6e-5)
