import pytest
from qgis.core import QgsApplication

from geonet_plugin.provider import GeoNetProvider


@pytest.fixture(scope="session", autouse=True)
def provider(qgis_processing):
    made = GeoNetProvider()
    QgsApplication.processingRegistry().addProvider(made)
    return made
