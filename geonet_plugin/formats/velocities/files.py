"""The lines of a velocity file, which may be packed, or too large to be held whole."""

from __future__ import annotations

import gzip
import io
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from operator import itemgetter
from pathlib import Path, PurePosixPath
from typing import IO, cast

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables import text, vocabulary
from geonet_plugin.formats.tables.asides import is_comment
from geonet_plugin.formats.tables.table import wrong_width
from geonet_plugin.formats.velocities.columns import role_of
from geonet_plugin.formats.velocities.radar import EGMS_MARKS

PACKED = (".gz", ".zip")
BESIDE = (".xml", ".tif", ".tiff", ".pdf")  # what an archive may hold beside its table
DAMAGE = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, RuntimeError)


def lines_in(
    path: Path,
    encoding: str,
    lines_of: Callable[[Path, str], list[str]],
    progress: Progress,
    all_columns: bool,
) -> tuple[str, list[str]]:
    """The name of the file, or of the one in the archive; and its lines. `lines_of` reads what is
    neither packed nor a table as EGMS writes it. Of that, the time series is left out, and unless
    `all_columns` are wanted, so is whatever else has no role."""
    is_packed = path.suffix.lower() in PACKED
    if path.is_file():
        with _opened(path) as (name, stream):
            head = stream.readline(text.HEAD)
            headers = head.decode("utf-8-sig", "replace").strip().split(",")
            if {*map(vocabulary.plain, headers)} >= EGMS_MARKS and b"\r" not in head.rstrip():
                kept = _kept(headers, all_columns)
                rows = io.TextIOWrapper(stream, "utf-8", "replace")
                return name, list(_narrowed(name, headers, kept, rows, progress))
            if is_packed:
                data = head + stream.read(text.LARGEST_FILE)
                text.require_size(path, len(data))
                return name, text.decoded_lines(data, Path(name), encoding)
    return path.name, lines_of(path, encoding)


@contextmanager
def _opened(path: Path) -> Iterator[tuple[str, IO[bytes]]]:
    try:
        if path.suffix.lower() == ".zip":
            with zipfile.ZipFile(path) as archive, archive.open(_member(path, archive)) as stream:
                yield PurePosixPath(stream.name).name, stream
        elif path.suffix.lower() == ".gz":
            with gzip.open(path) as unpacked:
                yield path.stem, cast(IO[bytes], unpacked)
        else:
            with path.open("rb") as stream:
                yield path.name, stream
    except DAMAGE as error:
        message = tr("{file} cannot be unpacked. Get it again, or unpack it with another program.")
        raise InputError(message.format(file=path.name)) from error
    except OSError as error:
        raise text.unreadable(path, error) from error


def _member(path: Path, archive: zipfile.ZipFile) -> str:
    names = [name for name in archive.namelist() if not name.startswith("__MACOSX")]
    tables = [name for name in names if not name.lower().endswith((*BESIDE, "/"))]
    if len(tables) != 1 or tables[0].lower().endswith(PACKED):
        message = tr("{file} holds no single table, but: {names}. Unpack it, and choose one file.")
        raise InputError(message.format(file=path.name, names=listed(names)))
    return tables[0]


def _kept(headers: list[str], all_columns: bool) -> list[int]:
    names = list(map(vocabulary.plain, headers))
    last = max(at for at, name in enumerate(names) if not name.isdecimal())
    return [
        at
        for at, name in enumerate(names[: last + 1])
        if all_columns or name in (*EGMS_MARKS, "mptype") or role_of(headers[at])
    ]


def _narrowed(
    file: str, headers: list[str], kept: list[int], lines: Iterable[str], progress: Progress
) -> Iterator[str]:
    chosen = itemgetter(*kept)
    yield ",".join(chosen(headers))
    for number, line in enumerate(lines, 2):
        if not number % 20_000:
            progress(0)
        if (count := line.count(",") + 1) == len(headers):
            yield ",".join(chosen(line.split(",", kept[-1] + 1))).rstrip()
        elif is_comment(line) or not line.strip(", \n\x1a"):
            yield line.strip(", \n\x1a")
        else:
            raise wrong_width(file, number, count, len(headers))
