"""What loading the plugin adds to the start of QGIS."""

from __future__ import annotations

import os
import subprocess
import zipfile
from pathlib import Path

from scripts.package import build
from scripts.qgis_cli import PROGRAMS

SCRIPT = """
import os, sys, time
sys.path.append(f"{sys.base_prefix}/share/qgis/python/plugins")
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
    with zipfile.ZipFile(build(folder)) as archive:  # as installed: nothing is compiled yet
        archive.extractall(folder)
    command = [str(PROGRAMS / "python3"), "-c", SCRIPT]
    for name, stay_uncompiled in (("first", "1"), ("later", "")):
        environment = {**os.environ, "PYTHONDONTWRITEBYTECODE": stay_uncompiled}
        runs = [
            float(subprocess.check_output(command, cwd=folder, env=environment)) for _ in range(10)
        ]
        print(f"loading the plugin, {name} start: {min(runs):.3f} s")
