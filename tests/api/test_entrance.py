"""The module as a whole: what it needs, what it lists, and its page in the manual."""

import inspect
import re
import subprocess
import sys

from geonet_plugin import api
from scripts.qgis_cli import ROOT

PAGE = (ROOT / "docs" / "scripting.md").read_text("utf-8")
ONLY_NUMPY_AND_SCIPY = """
import sys
sys.modules.update(dict.fromkeys(["qgis", "osgeo", "PyQt5", "PyQt6", "matplotlib", "jinja2"]))
sys.path.insert(0, sys.argv[1])
"""


def python(folder, script):
    command = [sys.executable, "-c", ONLY_NUMPY_AND_SCIPY + script, ROOT]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_every_example_runs_without_qgis_or_gdal(tmp_path):
    script = "import doctest, geonet_plugin.api as api; failed, run = doctest.testmod(api)"
    python(tmp_path, f"{script}; assert run > 30 and not failed")


def test_the_manuals_examples_run(tmp_path):
    rows = "\n".join(f"S{at},{20 + at % 7},{45 + at % 5},{at % 7 - at % 5},0.3" for at in range(35))
    (tmp_path / "velocities.csv").write_text(f"id,lon,lat,vu,su\n{rows}")
    blocks = re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)
    assert len(blocks) > 2
    python(tmp_path, "\n".join(blocks))


def test_it_lists_all_that_it_defines_and_the_manual_names_all_that_it_lists():
    own = {
        name
        for name, found in vars(api).items()
        if inspect.isfunction(found) and found.__module__ == api.__name__ and name[0] != "_"
    }
    assert own <= set(api.__all__)
    assert [name for name in api.__all__ if f"`{name}" not in PAGE] == []
    assert [name for name in own if ">>> " not in getattr(api, name).__doc__] == []
    returned = {getattr(api, name).__annotations__["return"] for name in own}
    assert returned <= set(api.__all__)
