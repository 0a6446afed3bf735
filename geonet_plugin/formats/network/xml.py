"""XML as a stream of tags. Entities are never expanded, and every fault names its line."""

from __future__ import annotations

import re
from collections.abc import Callable
from xml.parsers import expat

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import tr

# expat would drop an unknown entity from an attribute without a word, if there is a DOCTYPE.
_ENTITY = re.compile(rb"<!--.*?-->|<!\[CDATA\[.*?]]>|(&(?!(?:amp|lt|gt|quot|apos);|#))", re.DOTALL)
CHUNK = 1 << 20


class FaultError(Exception):
    """Something wrong at the parser's current line, which `parse_xml` adds to the message."""


def parse_xml(
    file: str,
    data: bytes,
    encoding: str | None,
    opened: Callable[[str, dict[str, str], int], None],
    closed: Callable[[str], None],
    progress: Progress,
) -> None:
    """`opened` gets each tag with its attributes and its line, and `closed` its text."""
    parser = expat.ParserCreate(encoding)
    texts: list[str] = []

    def start(tag: str, attributes: dict[str, str]) -> None:
        texts.clear()
        opened(tag, attributes, parser.CurrentLineNumber)

    def refuse(*_: object) -> None:
        raise FaultError(
            tr("entities and DTD declarations are not read. Write their text in place.")
        )

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: closed("".join(texts))
    parser.CharacterDataHandler = texts.append
    parser.EntityDeclHandler = parser.SkippedEntityHandler = parser.AttlistDeclHandler = refuse
    parser.buffer_text = True
    try:
        for at in range(0, len(data), CHUNK):
            progress(at / len(data))
            parser.Parse(data[at : at + CHUNK], False)
        parser.Parse(b"", True)
        plain = data.replace(b"\0", b"") if b"&" in data else b""
        if entity := next((entity for entity in _ENTITY.finditer(plain) if entity[1]), None):
            line = plain.count(b"\n", 0, entity.start()) + 1
            raise InputError(
                _placed(file, line, tr("an entity is not read. Write its text in place."))
            )
    except FaultError as fault:
        raise InputError(_placed(file, parser.CurrentLineNumber, str(fault))) from None
    except (LookupError, ValueError):
        raise InputError(
            _placed(file, 1, tr("this encoding is not read. Save the file as UTF-8."))
        ) from None
    except expat.ExpatError as error:
        message = tr("the XML is damaged ({cause}). Mend it, or choose another file.")
        message = message.format(cause=str(error).split(": line")[0])
        raise InputError(_placed(file, parser.CurrentLineNumber, message)) from None


def _placed(file: str, line: int, fault: str) -> str:
    return tr("{file}, line {line}: {fault}").format(file=file, line=line, fault=fault)
