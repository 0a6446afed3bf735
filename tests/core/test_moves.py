import subprocess
import sys

import pytest

from geonet_plugin.core.moves import CORE, MOVES
from geonet_plugin.core.network.weights import Instrument
from geonet_plugin.core.samples import control_network
from scripts.qgis_cli import ROOT
from tests.promise.offer import find, released

EVERY_WAY = """
import pickle, sys
import geonet_plugin.core.network.dense
from geonet_plugin.core.network import condition
from geonet_plugin.core.terrain.levels import *
from geonet_plugin.core.linear import dense
from geonet_plugin.core.terrain.contouring import levels
assert geonet_plugin.core.network.dense is dense
assert condition.__spec__.name == "geonet_plugin.core.network.solving.condition"
assert pickle.loads(b"cgeonet_plugin.core.terrain.levels\\nListed\\n.") is Listed is levels.Listed

finders = len(sys.meta_path)
for name, module in list(sys.modules.items()):  # as QGIS unloads a plugin
    if name.startswith("geonet_plugin") and name == module.__name__:
        del sys.modules[name]
import geonet_plugin.core
from geonet_plugin.core.terrain.levels import Listed as reloaded
assert reloaded is not Listed and len(sys.meta_path) == finders
"""


def test_a_released_path_works_in_every_kind_of_import_and_after_a_reload():
    subprocess.run([sys.executable, "-c", EVERY_WAY], cwd=ROOT, check=True)


def test_every_move_leads_from_a_released_path_to_a_file():
    paths = {path for _, path, _ in released("library")}
    for old, new in MOVES.items():
        assert f"{CORE}.{old}" in paths
        assert find(f"{CORE}.{old}").__name__ == f"{CORE}.{new}"


def test_a_path_that_never_existed_is_still_missing():
    with pytest.raises(ModuleNotFoundError):
        find(f"{CORE}.network.nothing")


def test_our_own_code_takes_no_released_path():
    own = "".join(path.read_text("utf-8") for path in (ROOT / "geonet_plugin").rglob("*.py"))
    assert [old for old in MOVES if f"{CORE}.{old} import" in own] == []


def test_an_argument_goes_by_its_released_name_too():
    network = control_network()
    observations, coordinates = network.observations, network.points.coordinates
    expected = Instrument().sds(observations, coordinates).tolist()
    for name in ("it", "observations"):
        assert (
            Instrument().sds(coordinates=coordinates, **{name: observations}).tolist() == expected
        )
