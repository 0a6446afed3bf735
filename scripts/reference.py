"""Writes docs/reference.md from the algorithms' own help."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from geonet_plugin.provider import GeoNetProvider
from scripts.qgis_cli import ROOT

PAGE = ROOT / "docs" / "reference.md"


def reference(provider: Any) -> str:
    lines = [
        "# Algorithm reference",
        "",
        "Generated from the algorithms' help by `make reference`.",
    ]
    own = (algorithm for algorithm in provider.algorithms() if algorithm.groupId() != "models")
    for algorithm in sorted(own, key=lambda algorithm: (algorithm.groupId(), algorithm.name())):
        lines += ["", *section(algorithm)]
    return "\n".join([*lines, ""])


def section(algorithm: Any) -> list[str]:
    """The lines on an algorithm or a model."""
    help_text = getattr(algorithm, "HELP", algorithm.shortDescription())
    lines = [f"## `{algorithm.id()}`: {algorithm.displayName()}", ""]
    lines += [help_text.replace("\n", "\n\n"), "", "| parameter | default | meaning |"]
    lines += ["| --- | --- | --- |", *map(_row, algorithm.parameterDefinitions())]
    named = getattr(algorithm, "RESULTS", {}).items()
    results = [f"- `{name}`: {label}" for name, (_, label) in named]
    return lines + (["", "Results:", "", *results] if results else [])


def _row(parameter: Any) -> str:
    meaning = f"{parameter.description()}. {parameter.help()}"
    if parameter.type() == "enum":
        meaning += (
            " " + "; ".join(f"{i}: {text}" for i, text in enumerate(parameter.options())) + "."
        )
    default = parameter.defaultValue()
    if default is None:
        default = "" if parameter.flags() & parameter.Flag.FlagOptional else "required"
    kind = " (output)" if parameter.isDestination() else ""
    return f"| `{parameter.name()}`{kind} | {default} | {meaning} |"


if __name__ == "__main__":
    application = QgsApplication([], False)
    provider = GeoNetProvider()
    provider.refreshAlgorithms()
    PAGE.write_text(reference(provider), "utf-8")
