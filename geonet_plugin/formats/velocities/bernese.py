"""The Bernese GNSS Software's pair of files: velocities in a .VEL, and positions in a .CRD."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.asides import is_comment, left_out
from geonet_plugin.formats.velocities import geocentric
from geonet_plugin.formats.velocities.geocentric import Solution, damaged, decimals, numbers_in
from geonet_plugin.formats.velocities.recognised import Recognised, frame_in

NAME = "Bernese"
HEADER = re.compile(r"\s*NUM\s+STATION\s+NAME\s+(?:(VX\s*\(M/Y\))|X\s*\(M\))", re.IGNORECASE)
ROW = re.compile(rf"\s*\d+\s+(\S.*?)(?:\s+(\d{{5}}[MS]\d{{3}}))?{decimals(3)}(.*)")
FLAG = re.compile(r" {1,6}(\S+)")  # what stands farther off is the plate
OF_A_MODEL = ("", "NNR")  # the flags of velocities that were not estimated


@dataclass(frozen=True)
class _Row:
    line: int
    numbers: list[float]
    flag: str


@dataclass(frozen=True)
class _Listing:
    file: str
    suffix: str  # .VEL or .CRD, by what it holds
    rows: dict[tuple[str, str], _Row]  # by name and DOMES number
    frame: str
    warnings: list[str]


def read_bernese(
    path: Path, lines: Sequence[str], other: Path | None, lines_of: Callable[[Path], list[str]]
) -> Recognised | None:
    """`path` is either of the two. The `other` is looked for beside it, unless it is given."""
    if not (given := _listing(path.name, lines)):
        return None
    suffix = ".CRD" if given.suffix == ".VEL" else ".VEL"
    other = other or _beside(path, suffix)
    second = _listing(other.name, lines_of(other))
    if not second or second.suffix != suffix:
        message = tr("{other} is not the Bernese {suffix} file that {file} needs. Give that one.")
        raise InputError(message.format(other=other.name, suffix=suffix, file=path.name))
    positions, velocities = sorted((given, second), key=lambda listing: listing.suffix)
    # Bernese writes zeros for a position that it does not know.
    places = {key: row.numbers for key, row in positions.rows.items() if any(row.numbers)}
    solutions = [
        Solution(row.line, *key, places.get(key, geocentric.UNKNOWN), row.numbers)
        for key, row in velocities.rows.items()
    ]
    found = geocentric.in_local_axes(velocities.file, NAME, solutions)
    notes = [
        tr("The velocities are from {velocities}, and the positions from {positions}.").format(
            velocities=velocities.file, positions=positions.file
        ),
        tr("A Bernese velocity file has no standard deviations."),
    ]
    warnings = [*velocities.warnings, *positions.warnings]
    if doubtful := [name for (name, _), row in velocities.rows.items() if row.flag in OF_A_MODEL]:
        message = tr(
            "{file}: stations with no flag, or NNR, are kept ({count}): {ids}. Their velocities "
            "may be a priori values or a plate model's, not estimates."
        )
        ids = listed(doubtful)
        warnings.append(message.format(file=velocities.file, count=len(doubtful), ids=ids))
    return replace(found, warnings=warnings, notes=notes, frame=velocities.frame)


def _beside(path: Path, suffix: str) -> Path:
    """Of the same name in any case, and packed alike."""
    packing = path.suffix if path.suffix.lower() == ".gz" else ""
    name = Path(path.name.removesuffix(packing)).stem + suffix + packing
    found = [other for other in path.parent.iterdir() if other.name.lower() == name.lower()]
    if len(found) != 1:
        message = tr(
            "{file} is one half of a Bernese solution, and there is no single {name} beside it. "
            "Give the .VEL as 'Velocity file' (INPUT), and the .CRD as 'Coordinates file' "
            "(COORDINATES)."
        )
        raise InputError(message.format(file=path.name, name=name))
    return found[0]


def _listing(file: str, lines: Sequence[str]) -> _Listing | None:
    headers = ((at, HEADER.match(line)) for at, line in enumerate(lines[:50], 1))
    start, header = next((pair for pair in headers if pair[1]), (0, None))
    if not header:
        return None
    rows: dict[tuple[str, str], _Row] = {}
    struck = []
    for number, line in enumerate(lines[start:], start + 1):
        if is_comment(line.lstrip()):
            struck += [number] * (len(numbers_in(line)) > 2)
        elif (row := ROW.match(line)) and len(numbers_in(row[3] + row[4])) == 3:
            key, flag = (" ".join(row[1].split()), row[2] or ""), FLAG.match(row[4].expandtabs(1))
            own = _Row(number, numbers_in(row[3]), flag[1] if flag else "")
            if rows.setdefault(key, own).numbers != own.numbers:
                message = tr("{file}, line {line}: {id} has a second, different row. Remove one.")
                raise InputError(message.format(file=file, line=number, id=key[0]))
        elif re.match(r"\s*\d+\s", line) or len(numbers_in(line)) > 2:
            raise damaged(file, number, NAME)
    if not rows:
        message = tr("{file} has no rows of numbers. Check that it is the right file.")
        raise InputError(message.format(file=file))
    suffix, frame = ".VEL" if header[1] else ".CRD", frame_in(lines[:start])
    return _Listing(file, suffix, rows, frame, left_out(file, struck, ()))
