"""The type check can fail, its hints cost nothing at run time, and names say what they hold."""

import ast
import re
import subprocess
import sys

import pytest

from scripts.qgis_cli import ROOT

HEAD = """
import numpy as np
from geonet_plugin.core.arrays import Floats, Indices, Mask, Matrix, ranges
from geonet_plugin.core.geodesy import geographic
from geonet_plugin.core.linear.products import product
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.network.model import Network
def use(
    stations: Stations, network: Network, x: Floats, rows: Indices, flags: Mask, a: Matrix
) -> None:
"""
RIGHT = ["geographic(x)", "network.only(flags)", "ranges(rows, rows)", "product(x, x)"]
PLANTED = {
    "a tuple for an array": "geographic((1.0, 2.0, 3.0))",
    "a pair of arrays for one": "geographic(geographic(x))",
    "row numbers for flags": "network.only(rows)",
    "floats for indices": "ranges(x, rows)",
    "a sparse matrix for a dense one": "product(a, x)",
    "an array that may be None": "product(stations.shared, x)",
    "a misspelt method": "stations.positions.maen()",
}


@pytest.mark.skipif(not (ROOT / ".venv" / "types").is_dir(), reason="run 'make tools'")
def test_mypy_finds_each_planted_mistake_and_passes_the_right_calls(tmp_path):
    lines = [*HEAD.splitlines(), *(f"    {call}" for call in (*RIGHT, *PLANTED.values()))]
    (tmp_path / "planted.py").write_text("\n".join(lines))
    command = [sys.executable, "-m", "mypy", "--cache-dir", tmp_path, tmp_path / "planted.py"]
    said = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    faulty = {lines[int(number) - 1].strip() for number in re.findall(r"py:(\d+): error", said)}
    assert faulty == set(PLANTED.values()), said


def test_the_array_types_need_no_hints_of_numpy_or_scipy():
    script = (
        "import sys, numpy; sys.modules['numpy.typing'] = sys.modules['scipy'] = None\n"
        "from geonet_plugin.core.arrays import Floats; assert Floats is numpy.ndarray"
    )
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)


def test_no_variable_is_called_it():
    assert [
        f"{path.name}:{node.lineno}"
        for path in (ROOT / "geonet_plugin").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if "it" in (getattr(node, "id", ""), getattr(node, "arg", ""))
        and not isinstance(node, ast.keyword)
    ] == []
