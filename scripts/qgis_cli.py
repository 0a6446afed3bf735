"""Runs the plugin's algorithms through qgis_process, in a profile of their own."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PROGRAMS = Path(sys.base_prefix, "bin")  # of the QGIS that this Python belongs to
PATH = f"{PROGRAMS}{os.pathsep}{os.environ['PATH']}"


class RunFailed(Exception):
    pass


def command(algorithm: str, **parameters: object) -> list[str]:
    # Debian 12's launcher passes an option that the program it wraps refuses.
    program = shutil.which("qgis_process.bin", path=PROGRAMS) or shutil.which(
        "qgis_process", path=PATH
    )
    if program is None:
        raise RunFailed("qgis_process was not found. Run scripts/setup.sh, or install QGIS.")
    values = [f"--{name}={value}" for name, value in parameters.items()]
    return [program, "--json", "run", algorithm, *values]


@contextmanager
def profile(plugin: Path = ROOT / "geonet_plugin") -> Iterator[dict[str, str]]:
    """The environment of a fresh QGIS profile in which the plugin is enabled."""
    with tempfile.TemporaryDirectory() as home:
        settings = Path(home, "profiles", "default", "QGIS", "QGIS3.ini")
        settings.parent.mkdir(parents=True)
        settings.write_text("[PythonPlugins]\ngeonet_plugin=true\n")
        plugins = Path(home, "plugins")
        plugins.mkdir()
        (plugins / "geonet_plugin").symlink_to(plugin)
        yield {
            **os.environ,
            "PATH": PATH,  # QGIS's Python, not another
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH": home,
            "QGIS_PLUGINPATH": str(plugins),
            "XDG_RUNTIME_DIR": home,
        }


def run(environment: dict[str, str], algorithm: str, **parameters: object) -> dict[str, Any]:
    """qgis_process's answer, with its `results` and `log`."""
    done = subprocess.run(
        command(algorithm, **parameters), env=environment, capture_output=True, text=True
    )
    if done.returncode:
        _, found, message = done.stderr.partition("ERROR:")
        raise RunFailed(message.strip() if found else done.stderr)
    return json.loads(done.stdout[done.stdout.index("{") :])
