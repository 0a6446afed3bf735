"""Writes docs/html: the manual's pages, and one for the Help button of each algorithm and model."""

from __future__ import annotations

import html
import re
from pathlib import Path
from typing import Any

from markdown_it import MarkdownIt
from qgis.core import QgsApplication

from geonet_plugin.layers.compat import q
from geonet_plugin.provider import GeoNetProvider
from scripts.qgis_cli import ROOT
from scripts.reference import section

FOLDER = ROOT / "docs" / "html"
TOPICS = {  # the pages to read next, by the algorithm or else its group
    "movement": ("movement",),
    "network": ("network-design", "networks"),
    "terrain": ("terrain",),
    "samples": ("tutorial",),
    "models": ("tutorial",),
    **dict.fromkeys(("demfromsurvey", "fillvoids", "surveytoplan"), ("dems",)),
    "demfrompoints": ("dems", "movement"),
    "importvelocities": ("velocity-files",),
    "levellingvelocities": ("levelling",),
    "movementmap": ("map-sheet", "movement"),
    "decomposelos": ("velocity-files",),
    **dict.fromkeys(
        ("eulerpole", "alignvelocities", "horizontalfield", "velocityprofile"), ("horizontal",)
    ),
    **dict.fromkeys(("horizontalmap", "velocitiestostrain"), ("horizontal", "map-sheet")),
    "maplayout": ("map-sheet",),
    **dict.fromkeys(("importsurvey", "fieldtocoordinates"), ("instruments", "networks")),
    "adjust": ("networks", "tables"),
    **dict.fromkeys(("adjustfile", "importnetwork", "exportnetwork"), ("gama", "networks")),
}
FRAME = """<!DOCTYPE html>
<!-- Written by 'make reference': edit the Markdown or the algorithm's help instead. -->
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>{style}</style>
<nav><a href="index.html">GeoNet manual</a> · <a href="tutorial.html">Tutorial</a></nav>
{body}</html>
"""
STYLE = (
    "body{font:15px/1.5 system-ui,sans-serif;color:#222;max-width:62em;margin:1.5em auto;"
    "padding:0 1em}h2{border-bottom:1px solid #ccc;margin-top:1.6em}img{max-width:100%}"
    "table{border-collapse:collapse;font-size:.92em}th,td{padding:.25em .6em;text-align:left;"
    "vertical-align:top;border-bottom:1px solid #ddd}pre{background:#f4f4f4;padding:.7em;"
    "overflow:auto}a{color:#2166ac}"
)


def pages(provider: Any) -> dict[str, str]:
    """By the files' names."""
    texts = {path.stem: path.read_text("utf-8") for path in sorted(ROOT.glob("docs/*.md"))}
    texts["index"] = (ROOT / "README.md").read_text("utf-8").replace("](docs/", "](")
    for algorithm in provider.algorithms():
        topics = TOPICS.get(algorithm.name()) or TOPICS[algorithm.groupId()]
        links = ", ".join(f"[{_title(texts[topic])}]({topic}.md)" for topic in topics)
        heading, *rest = section(algorithm)
        lines = [heading[1:], "", f"In the manual: {links}.", *rest]
        texts[f"tool-{algorithm.name()}"] = "\n".join(lines)
    return {f"{name}.html": _page(text) for name, text in texts.items()}


def _title(text: str) -> str:
    return text.partition("\n")[0].lstrip("# ").replace("`", "")


def _page(text: str) -> str:
    def anchored(heading: re.Match[str]) -> str:
        words = re.sub(r"<.*?>|&\w+;|[^\w -]", "", heading[2]).lower()
        return f'<h{heading[1]} id="{words.replace(" ", "-")}">{heading[2]}</h'

    body = MarkdownIt("commonmark", {"html": False}).enable("table").render(text)
    body = re.sub(r"<h(\d)>(.*?)</h", anchored, body)
    body = re.sub(r'href="([\w-]+)\.md', r'href="\1.html', body)
    body = body.replace('src="', 'src="../')
    body = re.sub(r"(?<=>)\n(?=<t[dh]|</tr)", "", body)  # a row of a table on a line
    return FRAME.format(title=html.escape(_title(text)), style=STYLE, body=body)


def write(provider: Any, folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    for old in folder.glob("*.html"):
        old.unlink()
    for name, page in pages(provider).items():
        (folder / name).write_text(page, "utf-8")


if __name__ == "__main__":
    application = QgsApplication([], False)
    q.QgsApplication.processingRegistry().addProvider(provider := GeoNetProvider())
    write(provider, FOLDER)
