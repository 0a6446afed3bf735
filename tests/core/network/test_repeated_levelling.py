from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from scipy import linalg

from benchmarks.levelling import SIGNAL, honesty
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.covariance import Fixed
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import AdjustmentSettings
from geonet_plugin.core.network.model import Network, Observations, Points
from geonet_plugin.core.network.repeated.velocities import known_rates, velocities
from geonet_plugin.core.network.rounds import REMOVE
from geonet_plugin.core.network.weights import Instrument
from geonet_plugin.core.samples import repeated_levelling, true_rates
from geonet_plugin.formats.tables.columns import Cells, Column
from geonet_plugin.formats.tables.epochs import MONTH_FIRST, read_epochs
from geonet_plugin.formats.velocities.covariance import VelocityCovariance

A_PRIORI = AdjustmentSettings(a_priori=True)


def with_rates(network, epochs, points, rates, sds):
    rows = known_rates(*map(np.array, (points, rates, sds)))
    joined = replace(network, observations=Observations.joined(network.observations, rows))
    return joined, np.r_[epochs, np.full(len(rows), np.nan)]


@given(st.integers(0, 99_999), st.sampled_from(["free", "fixed", "weighted"]))
def test_equals_a_dense_solution_on_any_lines_and_dates(seed, datum):
    random, count = np.random.RandomState(seed), 12
    stations = random.randint(count, size=random.randint(16, 40))
    targets = (stations + random.randint(1, 4, len(stations))) % count
    epochs = random.choice([1960.0, 1985.5, 2010.0, 2020.25][: random.randint(2, 5)], len(stations))
    incidence = np.eye(count)[targets] - np.eye(count)[stations]
    design = np.hstack([incidence, incidence * (epochs - 2000)[:, None]])
    sds, truth = (
        random.uniform(1e-3, 4e-3, len(epochs)),
        np.r_[500 * random.rand(count), 3e-3 * random.randn(count)],
    )
    values = design @ truth + sds * random.randn(len(epochs))
    points = Points.of(list(map(str, range(count))), np.full((count, 3), np.nan))
    network = Network(points, Observations.of(kinds.DH, stations, targets, values=values, sds=sds))
    given_ = network, epochs
    if datum != "free":
        known, sd = [0, 5], 0.0 if datum == "fixed" else 2e-4
        given_ = with_rates(network, epochs, known, truth[count:][known], [sd] * 2)
        design, values = (
            np.vstack([design, np.eye(2 * count)[count:][known]]),
            np.r_[values, truth[count:][known]],
        )
        sds = np.r_[sds, [sd or 1e-8] * 2]
    try:
        found = velocities(*given_, A_PRIORI)
    except InputError:
        assume(False)

    has, nulls = ~np.isnan(found.rates), linalg.null_space(design)[count:]
    picking = np.eye(count) - (datum == "free") * has / has.sum()
    assert has.tolist() == (np.abs(picking @ nulls).max(axis=1) < 1e-9).tolist()
    gain = (picking @ np.linalg.pinv(design / sds[:, None], 1e-13)[count:])[has]
    assert found.rates[has] == pytest.approx(gain @ (values / sds), abs=1e-7)
    assert found.covariance() == pytest.approx(gain @ gain.T, rel=1e-3, abs=1e-13)
    assert found.sds[has] ** 2 == pytest.approx(found.covariance().diagonal(), abs=1e-15)
    assert found.analysis.adjustment.dof == len(design) - np.linalg.matrix_rank(design)
    assert found.analysis.reliability.redundancies.sum() == pytest.approx(
        found.analysis.adjustment.dof, abs=1e-5
    )


def test_a_benchmark_levelled_once_has_a_height_and_no_velocity():
    points = Points.of("ABCD", [[np.nan, np.nan, 100]] + [[np.nan] * 3] * 3, [1, 0, 0, 0])
    observations = Observations.of(
        kinds.DH, [0, 2, 0, 3], [2, 1, 3, 1], values=[1, 1, 5, -2.96], sds=0.001
    )
    days = np.array([1980, 1980 + 2 / 365, 2000, 2000 + 2 / 365])  # each line took two days
    found = velocities(
        *with_rates(Network(points, observations), days, [0], [0.0], [0.0]), reference=2000
    )
    assert found.rates == pytest.approx([0, 0.002, np.nan, np.nan], nan_ok=True, abs=1e-9)
    assert found.heights == pytest.approx([100, 102.04, 101, 105], abs=1e-4)
    assert "mean date" in found.analysis.warnings[0]


def test_the_sample_gives_its_true_rates_and_a_blunder_is_told_from_a_jump():
    sample = repeated_levelling()
    observations, truth = (
        sample.network.observations,
        true_rates(sample.network.points.coordinates[:, :2]),
    )
    shift = (
        0.03
        * (np.abs(sample.epochs - 1998.5) < 1)
        * ((observations.targets == 30) - 1.0 * (observations.stations == 30))
    )
    spoilt = sample.network.with_observations(
        values=observations.values + shift + 0.03 * (observations.rows == 6)
    )
    found = velocities(spoilt, sample.epochs, AdjustmentSettings(blunders=REMOVE))
    assert np.flatnonzero(found.unsteady).tolist() == [30]
    assert found.analysis.statuses[5] == "removed"
    assert np.abs(found.rates - truth + truth.mean()).max() < 5e-4


def test_the_sigma_ratio_leaves_a_known_rate_as_uncertain_as_stated():
    sample = repeated_levelling(3, 3)
    given_ = with_rates(sample.network, sample.epochs, [0], [1e-3], [5e-4])
    sds = [
        velocities(*given_, AdjustmentSettings(Instrument(levelling=sd))).sds for sd in (1e-3, 3e-3)
    ]
    assert sds[0][0] == pytest.approx(5e-4)
    assert sds[1] == pytest.approx(sds[0])


def test_the_full_covariance_makes_the_intervals_honest():
    found = honesty(120, Fixed(**vars(SIGNAL)))
    assert found["full"][0] == pytest.approx(0.95, abs=0.025)
    assert found["diagonal"][0] < 0.8
    assert found["full"][1] < found["diagonal"][1]


def epochs_of(*texts, order=0):
    cells = Cells("t", ["epoch"], [texts], range(1, 9)[: len(texts)]).with_names(
        [Column("epoch", "")]
    )
    return read_epochs(cells, np.ones(len(texts), bool), order)


@pytest.mark.parametrize(
    "texts",
    [
        [1987.5],
        ["1987,5"],
        ["1987-07-02"],
        ["1987/7/2 10:00"],
        ["02.07.1987"],
        [19870702],
        ["2/7/1987", "13/7/1987"],
        ["7/2/1987", "7/13/1987"],
    ],
)
def test_dates(texts):
    assert epochs_of(*texts)[0] == pytest.approx(1987.5)


@pytest.mark.parametrize(
    ("texts", "message"),
    [
        (["02/07/1987"], "day or the month first"),
        (["13/07/1987", "07/13/1987"], "day or the month first"),
        (["1987-02-30"], "not a year or a date"),
        *(
            ([text], "not a year or a date")
            for text in ("1980-123", "2000-045", "2001/02", "2011-12")
        ),
        (["summer"], "not a year or a date"),
        ([87], "not a year or a date"),
        ([1987, None], "row 2"),
    ],
)
def test_doubtful_dates(texts, message):
    with pytest.raises(InputError, match=message):
        epochs_of(*texts)
    assert epochs_of("07/02/1987", order=MONTH_FIRST) == pytest.approx([1987.5])


@given(st.integers(0, 1500), st.integers(0, 40), st.binary(max_size=4))
def test_a_damaged_covariance_file_is_whole_or_refused(tmp_path_factory, at, cut, insert):
    path = tmp_path_factory.getbasetemp() / "damaged.npz"
    VelocityCovariance(np.array(["007", "Ж"]), np.ones(2), np.eye(2) + 1).save(path)
    data = path.read_bytes()
    path.write_bytes(data[:at] + insert + data[at + cut :])
    try:
        found = VelocityCovariance.load(path)
    except InputError as error:
        assert "damaged" in str(error)
    else:
        assert (found.ids.tolist(), found.matrix.tolist()) == (["007", "Ж"], [[2, 1], [1, 2]])
