"""Times whole programs, and their peak memory."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from scripts.qgis_cli import ROOT, command, profile

DATA = ROOT.parent / "shared" / "data"
PLUGIN = ROOT / "geonet_plugin"
RELEASED = "a97436b"  # 0.1.0
REPEATS = int(os.environ.get("REPEATS", "3"))


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    megabytes: float

    def __add__(self, other: Cost) -> Cost:
        return Cost(self.seconds + other.seconds, max(self.megabytes, other.megabytes))

    def less(self, start_up: Cost) -> Cost:
        return Cost(self.seconds - start_up.seconds, self.megabytes)

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.megabytes:.0f} MB"


def measure(*arguments: object, environment: dict[str, str] | None = None) -> Cost:
    # GNU time, because a child of this process would inherit its peak memory.
    timed = ["time", "-f", "%M", *map(str, arguments)]
    start = time.perf_counter()
    done = subprocess.run(timed, env=environment, capture_output=True, text=True)
    if done.returncode:
        raise RuntimeError(done.stderr)
    return Cost(time.perf_counter() - start, int(done.stderr.split()[-1]) / 1024)


def geonet(algorithm: str, plugin: Path = PLUGIN, **parameters: object) -> Cost:
    """A whole run of qgis_process."""
    with profile(plugin) as environment:
        environment.pop("PYTHONDONTWRITEBYTECODE", None)  # peers and users have compiled modules
        return measure(*command(f"geonet:{algorithm}", **parameters), environment=environment)


def released_plugin(folder: Path) -> Path:
    """That of 0.1.0, from git."""
    tree = folder / RELEASED
    tree.mkdir(exist_ok=True)
    archive = subprocess.run(
        ["git", "archive", RELEASED], cwd=ROOT, capture_output=True, check=True
    )
    subprocess.run(["tar", "-x", "-C", tree], input=archive.stdout, check=True)
    return tree / PLUGIN.name


def python_with(package: str, folder: Path) -> Path:
    """Of an environment for a peer that brings libraries of its own. NAME_PYTHON, as in
    VERDE_PYTHON, names one that exists."""
    name = package.partition("=")[0]
    python = Path(os.environ.get(f"{name.upper()}_PYTHON", folder / name / "bin" / "python"))
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", python.parents[1]], check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", package], check=True)
    return python


def in_turns(*runs: Callable[[], Cost]) -> list[Cost]:
    """The fastest time of each. They take turns, so that a slow spell of the machine hits all."""
    rounds = [[run() for run in runs] for _ in range(REPEATS)]
    return [min(costs) for costs in zip(*rounds)]


def compare(task: str, peer_name: str, ours: Cost, peer: Cost) -> None:
    print(
        f"{task}: {ours}; {peer_name} {peer}; ratio {ours.seconds / peer.seconds:.2f}", flush=True
    )
