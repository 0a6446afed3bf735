"""Text files as people save them."""

from __future__ import annotations

import codecs
import re
from pathlib import Path

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables.units import rates_in
from geonet_plugin.formats.tables.vocabulary import is_known

LARGEST_FILE = 500_000_000  # bytes: ten times the tables of 100,000 points
HEAD = 1 << 16  # the bytes that tell text from other files
UNDECODED = "\ufffd"
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
CODE_PAGES = ("cp1250", "cp1251", "cp1252")


def read_lines(path: Path, encoding: str = "") -> list[str]:
    return decoded_lines(read_text_bytes(path), path, encoding)


def decoded_lines(data: bytes, path: Path, encoding: str = "") -> list[str]:
    """Bytes that do not decode become `UNDECODED`: they matter only if they are used."""
    try:
        named = _evident_encoding(data) or encoding
        text = data.decode(named, "replace") if named else _of_unknown_encoding(data)
    except (LookupError, UnicodeError) as error:
        message = tr("'{encoding}' is not a text encoding. Use a name such as windows-1250.")
        raise InputError(message.format(encoding=encoding)) from error
    text = text.rstrip("\x1a")  # the end mark of DOS editors
    if "\0" in text:
        raise _not_text(path)
    if not text.strip():
        raise InputError(tr("{file} is empty. Choose another file.").format(file=path.name))
    return re.split(r"\r*\n|\r", text)


def read_text_bytes(path: Path) -> bytes:
    require_text(path)
    return path.read_bytes()


def is_utf8(path: Path) -> bool:
    try:
        with path.open(encoding="utf-8") as file:
            while file.read(HEAD):
                pass
    except (OSError, UnicodeError):
        return False
    return True


def require_text(path: Path) -> None:
    """Reads only the first bytes."""
    try:
        with path.open("rb") as file:
            head = file.read(HEAD)
    except OSError as error:
        raise unreadable(path, error) from error
    text = head.decode(_evident_encoding(head) or "latin-1", "replace")
    controls = len(re.findall(r"[\x01-\x08\x0e-\x19\x1b-\x1f]", text))
    has_lines = len(head) < HEAD or re.search(r"[\r\n>]", text)  # XML needs no line ends
    if "\0" in text or 20 * controls > len(text) or not has_lines:
        raise _not_text(path)
    require_size(path, path.stat().st_size)


def require_size(path: Path, size: int) -> None:
    if size > LARGEST_FILE:
        message = tr(
            "{file} holds {size:,.0f} MB, and at most {most:,.0f} MB are read. Check that it is "
            "the right file, or split it."
        )
        raise InputError(message.format(file=path.name, size=size / 1e6, most=LARGEST_FILE / 1e6))


def unreadable(path: Path, error: OSError) -> InputError:
    message = tr("{file} cannot be read: {cause}. Check the path.")
    return InputError(message.format(file=path, cause=error.strerror))


def _not_text(path: Path) -> InputError:
    message = tr("{file} is not a text file. Choose another, or save it as text.")
    return InputError(message.format(file=path.name))


def _of_unknown_encoding(data: bytes) -> str:
    """UTF-8; or else the Windows code page in which the header has words and units that we know.
    Where several remain, only the signs on which they agree are read, such as °."""
    text = data.decode("utf-8", "surrogateescape")
    if text.isascii() or not re.search("[\udc80-\udcff]", text):
        return text
    top = b"\n".join(data[:HEAD].splitlines()[:40])
    scores = {page: _known_words(top.decode(page, "replace")) for page in CODE_PAGES}
    pages = [page for page in CODE_PAGES if scores[page] == max(scores.values())]
    if len(pages) == 1:
        return data.decode(pages[0], "replace")
    readings = zip(*(bytes(range(128, 256)).decode(page, "replace") for page in pages))
    agreed = (signs[0] if len(set(signs)) == 1 else UNDECODED for signs in readings)
    return text.translate(dict(enumerate(agreed, 0xDC80)))


def _known_words(text: str) -> int:
    """Those that are not ASCII. A short one could be there by chance."""
    words = {word for word in re.findall(r"[^\W\d_]{4,}", text) if not word.isascii()}
    rates = rates_in(text, True) - rates_in(text.encode("ascii", "replace").decode(), True)
    return sum(map(is_known, words)) + len(rates)


def _evident_encoding(data: bytes) -> str | None:
    for mark, encoding in MARKS:
        if data.startswith(mark):
            return encoding
    # Unmarked UTF-16 of mostly Latin text has a zero in every other byte.
    even, odd = data[:400:2], data[1:400:2]
    if 2 * odd.count(0) > len(odd) and not even.count(0):
        return "utf-16-le"
    return "utf-16-be" if 2 * even.count(0) > len(even) and not odd.count(0) else None
