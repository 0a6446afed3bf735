import os

import pytest
from hypothesis import HealthCheck, settings
from qgis.core import QgsApplication

from geonet_plugin.provider import GeoNetProvider
from tests.algorithms.everything import inputs_in

settings.register_profile(
    "quick",
    max_examples=int(os.environ.get("EXAMPLES", "60")),
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("quick")


@pytest.fixture(scope="session")
def shared(request):
    """Real data with known answers. It belongs to others, so it is not in the repository."""
    folder = request.config.rootpath.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the reference data is not in ../shared/data")
    return folder


@pytest.fixture(scope="session", autouse=True)
def provider(qgis_processing):
    made = GeoNetProvider()
    QgsApplication.processingRegistry().addProvider(made)
    return made


@pytest.fixture
def no_window(monkeypatch):
    """QGIS 3.44 hands the window's layer tree to C++, which refuses pytest-qgis's stand-in."""
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)


@pytest.fixture
def inputs(tmp_path):
    return inputs_in(tmp_path)
