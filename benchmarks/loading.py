"""What loading the plugin adds to the start of QGIS."""

from __future__ import annotations

import os
import subprocess
from pathlib import Path

from scripts.qgis_cli import ROOT

SCRIPT = """
import os, sys, time
sys.path.append("/usr/share/qgis/python/plugins")
from qgis.core import QgsApplication
application = QgsApplication([], True)
application.initQgis()
from processing.core.Processing import Processing
Processing.initialize()
start = time.perf_counter()
import geonet_plugin
plugin = geonet_plugin.classFactory(None)
plugin.initGui()
print(time.perf_counter() - start, flush=True)
os._exit(0)
"""


def main(folder: Path) -> None:
    cached = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(folder)}
    for name, environment in (
        ("first", {**os.environ, "PYTHONDONTWRITEBYTECODE": "1"}),
        ("later", cached),
    ):
        command = ["/usr/bin/python3", "-c", SCRIPT]
        runs = [
            float(subprocess.check_output(command, cwd=ROOT, env=environment)) for _ in range(6)
        ]
        print(f"loading the plugin, {name} start: {min(runs):.3f} s")
