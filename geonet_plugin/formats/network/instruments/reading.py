"""The formats, and reading files of any of them into one field book."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import Progress, part, silent
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.instruments import gsi, jobxml, m5, nikon, rw5, sdr, starnet
from geonet_plugin.formats.network.instruments.entries import Choices
from geonet_plugin.formats.network.instruments.fieldbook import FieldBook
from geonet_plugin.formats.network.instruments.records import date_in
from geonet_plugin.formats.tables.text import read_lines

SAMPLED_LINES = 300


@dataclass(frozen=True)
class Format:
    name: str
    record: re.Pattern[str]  # how its lines begin
    read: Callable[[Sequence[str], FieldBook], None]


FORMATS = (  # saved models hold their positions: add at the end
    Format("Leica GSI", gsi.RECORD, gsi.read),
    Format("Sokkia SDR", sdr.RECORD, sdr.read),
    Format("Nikon RAW", nikon.RECORD, nikon.read),
    Format("Trimble JobXML", jobxml.RECORD, jobxml.read),
    Format("Trimble/Zeiss M5", m5.RECORD, m5.read),
    Format("Carlson RW5", rw5.RECORD, rw5.read),
    Format("STAR*NET", starnet.RECORD, starnet.read),
)


def recognised(file: str, lines: Sequence[str]) -> Format:
    """By its records: extensions such as .raw, .dat and .sdr are each used for several."""
    filled = (line.strip("\x02\ufeff \t") for line in lines if line.strip())
    sample = list(islice((line for line in filled if line[:1] != "#"), SAMPLED_LINES))
    counts = [sum(bool(own.record.match(line[:2000])) for line in sample) for own in FORMATS]
    best = FORMATS[counts.index(max(counts))]
    if 3 * max(counts) > len(sample) or (any(counts) and best.read is jobxml.read):
        return best
    message = tr(
        "{file} is in none of the formats {formats}. If it is, choose its format. A table goes "
        "into 'Adjust network' as it is, and a file of GNU Gama into 'Import Gama file'."
    )
    raise InputError(message.format(file=file, formats=listed(own.name for own in FORMATS)))


def read_book(
    paths: Sequence[Path],
    choices: Choices,
    chosen: Format | None = None,
    encoding: str = "",
    progress: Progress = silent,
) -> FieldBook:
    book = FieldBook(choices)
    seen: dict[int, str] = {}
    names = [path.name for path in paths]
    for at, path in enumerate(paths):
        lines = read_lines(path, encoding)
        if (content := hash("\n".join(lines).strip())) in seen:
            message = tr("{file} is the same as {other}, and would count twice. Leave one out.")
            raise InputError(message.format(file=path.name, other=seen[content]))
        seen[content] = path.name
        own = chosen or recognised(path.name, lines)
        name = path.name if names.count(path.name) == 1 else f"{at + 1}_{path.name}"
        before = len(book)
        share = part(progress, at / len(paths), (at + 1) / len(paths))
        book.open(name, choices.date or date_in(path.stem), share)
        book.notes.append(tr("{file} is read as {format}.").format(file=name, format=own.name))
        own.read(lines, book)
        book.close()
        if len(book) == before:
            message = tr("{file} holds nothing that is read as {format}. Check the format.")
            told = [text for text in book.warnings if text.startswith(name)][:3]
            raise InputError(" ".join([message.format(file=name, format=own.name), *told]))
        # The other formats show a cut by their widths or their closing fields.
        is_open = own.read in (sdr.read, rw5.read) and lines[-1].strip()
        if is_open and any((row.file, row.line) == (name, len(lines)) for row in book.rows[-1:]):
            book.warn(tr("{file} ends within line {line}. Check that its last number is whole."))
    return book
