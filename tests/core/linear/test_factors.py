import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import linalg, sparse

from geonet_plugin.core.linear import dense
from geonet_plugin.core.linear.cholesky import Elimination, Factor
from geonet_plugin.core.progress import silent

seeds = st.integers(0, 2**31 - 1)


@settings(max_examples=25)
@given(seeds, st.integers(2, 300), st.booleans())
def test_the_factor_solves_and_inverts_any_pattern(seed, count, placed):
    random = np.random.RandomState(seed)
    graph = sparse.random(count, count, min(1.5 / count, 1), random_state=random)
    graph = (graph + graph.T + sparse.identity(count)).tocsr()
    owners = random.permutation(np.r_[np.arange(count), random.randint(0, count, count)])
    matrix = graph[owners][:, owners]
    matrix = matrix + sparse.diags(np.asarray(matrix.sum(axis=1)).ravel())
    plan = Elimination(graph, random.rand(count, 2) * (1 if placed else np.nan), owners)
    factor, inverse, entries = Factor(plan, matrix), np.linalg.inv(matrix.toarray()), matrix.tocoo()
    assert np.allclose(factor.solve(np.eye(len(owners))[:, :3]), inverse[:, :3])
    found = factor.selected_inverse(silent)[plan.positions(entries.row, entries.col)]
    assert np.allclose(found, inverse[entries.row, entries.col])


def test_the_dense_factors_by_panels_equal_lapacks(monkeypatch):
    monkeypatch.setattr(dense, "PANEL", 8)
    tall = np.random.RandomState(0).randn(50, 21)
    assert dense.pivot_order(tall, silent).tolist() == linalg.lu(tall)[0].argmax(axis=0).tolist()
    factor = dense.cholesky(dense.add_gram(np.eye(50, order="F"), tall, 1.0, silent), silent)
    assert factor == pytest.approx(np.linalg.cholesky(np.eye(50) + tall @ tall.T))
    assert factor @ dense.solved(factor, tall, silent) == pytest.approx(tall)
