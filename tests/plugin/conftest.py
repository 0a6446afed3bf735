import pytest
from qgis.core import QgsApplication

from geonet_plugin.provider import GeoNetProvider
from tests.plugin.everything import inputs_in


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
