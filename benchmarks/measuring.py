"""Times whole programs, and their peak memory."""

from __future__ import annotations

import os
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass

from scripts.qgis_cli import ROOT, command, profile

DATA = ROOT.parent / "shared" / "data"
REPEATS = int(os.environ.get("REPEATS", "2"))


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float

    def __add__(self, other: Cost) -> Cost:
        return Cost(self.seconds + other.seconds, max(self.megabytes, other.megabytes))

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.megabytes:.0f} MB"


def measure(arguments: Sequence[object], environment: dict[str, str] | None = None) -> Cost:
    """The fastest of a few runs."""
    costs = []
    for _ in range(REPEATS):
        # GNU time, because a child of this process would inherit its peak memory.
        timed = ["time", "-f", "%M", *map(str, arguments)]
        start = time.perf_counter()
        done = subprocess.run(timed, env=environment, capture_output=True, text=True)
        if done.returncode:
            raise RuntimeError(done.stderr)
        costs.append(Cost(time.perf_counter() - start, int(done.stderr.split()[-1]) / 1024))
    return min(costs, key=lambda cost: cost.seconds)


def geonet(algorithm: str, **parameters: object) -> Cost:
    """A whole run of qgis_process."""
    with profile() as environment:
        return measure(command(f"geonet:{algorithm}", **parameters), environment)


def compare(task: str, ours: Cost, peer_name: str, peer: Cost) -> None:
    print(
        f"{task}: {ours}; {peer_name} {peer}; ratio {ours.seconds / peer.seconds:.2f}", flush=True
    )
