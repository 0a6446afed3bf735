"""A self-contained HTML page from blocks of plain text. The template escapes all of it."""

from __future__ import annotations

import base64
import io
from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

from geonet_plugin import __version__
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.scipy_modules import how_to_install
from geonet_plugin.core.text import tr

BLUE, RED, GREY = "#2166ac", "#b2182b", "#777777"
MOST_UNFOLDED = 25  # rows of a table


@dataclass(frozen=True)
class Verdict:
    text: str
    caution: bool = False


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Table:
    headers: Sequence[str]
    rows: Sequence[Sequence[object]]
    numeric: Container[int] = ()  # the columns to align on the right
    marked: Container[int] = ()  # the rows that stand out


@dataclass(frozen=True)
class Plot:
    png: str
    caption: str


Block = Union[str, Verdict, Heading, Table, Plot]


def fixed(number: float | str, decimals: int) -> str:
    """Empty for NaN, and never −0. A text stays as it is."""
    if isinstance(number, str) or number != number:
        return number if isinstance(number, str) else ""
    return f"{round(number, decimals) + 0.0:.{decimals}f}".replace("-", "−")


def literal(name: str) -> str:
    """A user's text for a plot, where dollars would start mathematics."""
    return name[:20].replace("$", r"\$")


def plot(draw: Callable[[Any], None], caption: str, height: float = 3.6) -> Block:
    """What `draw` puts on a pair of axes, or the reason why there is no plot."""
    try:
        from matplotlib.figure import Figure  # not pyplot, which is unsafe outside the main thread
    except ImportError:
        message = tr("A plot is missing here because matplotlib is not installed. {how}")
        return message.format(how=how_to_install("matplotlib"))
    figure = Figure((7.5, height), tight_layout=True)
    axes = figure.add_subplot()
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)
    draw(axes)
    image = io.BytesIO()
    figure.savefig(image, format="png", dpi=130, metadata={"Software": None})
    return Plot(base64.b64encode(image.getvalue()).decode(), caption)


def write_page(path: Path, title: str, blocks: Sequence[Block]) -> None:
    try:
        import jinja2
    except ImportError as error:
        message = tr("Reports need Jinja2, which QGIS's Python lacks. {how}")
        raise InputError(message.format(how=how_to_install("jinja2"))) from error
    source = Path(__file__).with_name("report.html").read_text("utf-8")
    template = jinja2.Environment(autoescape=True, trim_blocks=True).from_string(source)
    folding = {"most_rows": MOST_UNFOLDED, "unfold": tr("The table, with {count:,} rows")}
    page = template.render(title=title, blocks=blocks, version=__version__, **folding)
    path.write_text(page, "utf-8")
