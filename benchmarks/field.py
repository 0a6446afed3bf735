"""Importing instruments' files: whether the time grows in step with the size."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from benchmarks.measuring import compare, geonet, in_turns, measure
from geonet_plugin.core.samples import field_survey
from geonet_plugin.formats.network.instruments.gsi_writing import write_gsi

SIGHTS_A_STATION = 200


def main(folder: Path) -> None:
    file, copy = folder / "survey.gsi", folder / "copy.gpkg"
    outputs = {name: folder / f"{name}.gpkg" for name in ("OBSERVATIONS", "POINTS")}
    for sights in (25_000, 50_000, 100_000):
        stations = sights // SIGHTS_A_STATION
        write_gsi(file, field_survey(stations, sights - 8 * stations))
        ours = partial(geonet, "importsurvey", INPUT=file, FIXED="*", **outputs)
        peer = partial(measure, "ogr2ogr", "-overwrite", copy, outputs["OBSERVATIONS"])
        compare(f"{sights:,} sights", "ogr2ogr copying the observations", *in_turns(ours, peer))
    print("adjusting them:", geonet("adjust", **outputs, OUTPUT=folder / "adjusted.gpkg"))
