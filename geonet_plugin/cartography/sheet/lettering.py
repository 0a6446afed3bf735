"""Text in a layout: its size on paper, and users' words kept as they are."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.PyQt.QtGui import QFont

from geonet_plugin.layers.compat import q

LEAST_SIZE = 4  # points
LINE = 0.43  # mm of a line to each point of the type, with a little to spare


class Words(NamedTuple):
    text: str  # as a label holds it, perhaps with expressions
    longest: str  # as it may come out

    def after(self, first: Words | None, form: str) -> Words:
        return Words(*map(form.format, first, self)) if first else self


def literal(words: str) -> str:
    """A label would evaluate both of these."""
    return words.replace("[%", "[% '[' %]%").replace("$CURRENT_DATE", "$\u2060CURRENT_DATE")


def text_width(words: str, font: QFont) -> float:
    return q.QgsLayoutUtils.textWidthMM(font, words)


def wrapped(words: str, width: float, font: QFont) -> list[str]:
    lines = []
    for paragraph in words.split("\n"):
        lines.append("")
        for word in paragraph.split():
            if lines[-1] and text_width(f"{lines[-1]} {word}", font) > 0.98 * width:
                lines.append("")
            lines[-1] = f"{lines[-1]} {word}".strip()
    return lines


def text_height(words: str, width: float, font: QFont) -> float:
    return len(wrapped(words, width, font)) * font.pointSizeF() * LINE


def font_of(owner: Any) -> QFont:
    """Of a label or a legend's style. Since 3.24 and 3.30 they have text formats instead."""
    return owner.textFormat().toQFont() if hasattr(owner, "textFormat") else owner.font()


def set_font(owner: Any, font: QFont) -> None:
    """Its colour stays."""
    if hasattr(owner, "setTextFormat"):
        text = owner.textFormat()
        text.setFont(font)
        text.setSize(font.pointSizeF())
        text.setSizeUnit(q.QgsUnitTypes.RenderUnit.RenderPoints)
        owner.setTextFormat(text)
    else:
        owner.setFont(font)


def write(label: Any, name: str, words: Words) -> bool:
    """In the place of the `name` in braces, or else of all the label's text. The type shrinks until
    they fit; False where even the least does not."""
    form, mark = label.text(), f"{{{name}}}"
    if mark in form:
        words = Words(*(form.replace(mark, text) for text in words))
    width = label.rect().width() - 2 * label.marginX()
    height = label.rect().height() - 2 * label.marginY()
    font = font_of(label)

    def fits() -> bool:
        lines = wrapped(words.longest, width, font)
        widest = max(text_width(line, font) for line in lines)
        return len(lines) * font.pointSizeF() * LINE <= height + 0.01 and widest <= width

    while font.pointSizeF() > LEAST_SIZE and not fits():
        font.setPointSizeF(font.pointSizeF() - 0.25)
        set_font(label, font)
    label.setText(words.text)
    return fits()
