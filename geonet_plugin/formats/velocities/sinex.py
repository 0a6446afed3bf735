"""SINEX: the velocities of SOLUTION/ESTIMATE, with their covariance where the file has it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.progress import Progress
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.units import RATES, rate_named
from geonet_plugin.formats.velocities import geocentric
from geonet_plugin.formats.velocities.geocentric import Solution, damaged, fortran_number
from geonet_plugin.formats.velocities.recognised import Recognised, frame_in

NAME = "SINEX"
POSITION, VELOCITY = ("STAX", "STAY", "STAZ"), ("VELX", "VELY", "VELZ")
ESTIMATE_COLUMNS = (0, 6, 13, 18, 21, 26, 39, 44, 46, 68, 80)  # where its fields part
SIGMA_TOLERANCE = 0.05  # between STD_DEV and the matrix
Key = tuple[str, str, str]  # the site's code, the point's code and the solution


@dataclass(frozen=True)
class _Estimate:
    line: int
    index: int  # its row in the matrix
    value: float
    sigma: float
    metres: float  # in the file's unit


class _Blocks:
    def __init__(self, file: str, lines: Sequence[str]) -> None:
        self.file, self._lines = file, lines
        titles = [
            (line[1:].upper().split()[0], at)
            for at, line in enumerate(lines)
            if line[:1] == "+" and line[1:].strip()
        ]
        self._starts = dict(titles)
        for at in [at for name, at in titles if name == "SOLUTION/ESTIMATE"][1:]:
            message = tr("{file}, line {line}: a second solution begins. Split the file there.")
            raise InputError(message.format(file=file, line=at + 1))

    def title(self, name: str) -> str:
        return self._lines[self._starts[name]].upper() if name in self._starts else ""

    def rows(self, name: str) -> Iterator[tuple[int, str]]:
        """Without comments; none where the file lacks the block."""
        if name not in self._starts:
            return
        for at in range(self._starts[name] + 1, len(self._lines)):
            line = self._lines[at]
            if line[:1] == "-" and line[1:].upper().startswith(name):
                return
            if line[:1] != "*" and line.strip():
                yield at + 1, line
        message = tr("{file}, line {line}: the block {name} has no end. Get the whole file again.")
        raise InputError(message.format(file=self.file, line=self._starts[name] + 1, name=name))


def read_sinex(file: str, lines: Sequence[str], progress: Progress) -> Recognised | None:
    if not any(line.startswith(("%=SNX", "+SOLUTION/", "+SITE/ID")) for line in lines[:200]):
        return None
    blocks = _Blocks(file, lines)
    estimates = _estimates(blocks)
    solutions = _solutions(blocks, estimates)
    warnings = geocentric.without_velocity(file, [code for code, _, _ in estimates], solutions)
    solutions, notes = geocentric.last_of_each(solutions)
    by_line = {own["VELX"].line: own for own in estimates.values() if "VELX" in own}
    velocities = [[by_line[solution.line][kind] for kind in VELOCITY] for solution in solutions]
    title, correlations = blocks.title("SOLUTION/MATRIX_ESTIMATE"), None
    if "COVA" in title or "CORR" in title:
        entries = _entries(blocks, velocities, progress)
        solutions, correlations, doubts = _with_matrix(file, solutions, velocities, entries, title)
        warnings += doubts
    elif title:
        message = tr("{file}: its matrix is not of the kind COVA or CORR, and is not used.")
        warnings.append(message.format(file=file))
    found = geocentric.in_local_axes(file, NAME, solutions, correlations)
    return replace(found, warnings=[*warnings, *found.warnings], notes=notes, frame=_frame(blocks))


def _estimates(blocks: _Blocks) -> dict[Key, dict[str, _Estimate]]:
    estimates: dict[Key, dict[str, _Estimate]] = defaultdict(dict)
    for number, line in blocks.rows("SOLUTION/ESTIMATE"):
        cells = line.split()
        if not {*cells[:2]} & {*POSITION, *VELOCITY}:
            continue
        if len(cells) != 10:  # a code is blank
            cells = [line[a:b].strip() for a, b in zip(ESTIMATE_COLUMNS, ESTIMATE_COLUMNS[1:])]
        index, kind, code, point, solution, _, unit, _, value, sigma = cells
        try:
            metres = RATES[rate_named(unit) or ""] / RATES["m"]
            numbers = int(index), fortran_number(value) * metres, fortran_number(sigma) * metres
        except (KeyError, ValueError):
            raise damaged(blocks.file, number, NAME) from None
        if kind in (own := estimates[code, point, solution]):
            message = tr(
                "{file}, line {line}: {id} has a second {kind} in one solution. Remove one."
            )
            raise InputError(message.format(file=blocks.file, line=number, id=code, kind=kind))
        own[kind] = _Estimate(number, *numbers, metres)
    return estimates


def _solutions(blocks: _Blocks, estimates: dict[Key, dict[str, _Estimate]]) -> list[Solution]:
    """Those with a velocity. Any position of the point serves to turn it."""
    starts = {
        tuple(line.split()[:3]): geocentric.epoch_in(line)
        for _, line in blocks.rows("SOLUTION/EPOCHS")
    }
    placed = {key[:2]: own for key, own in estimates.items() if own.keys() >= {*POSITION}}
    solutions = []
    for (code, point, number), own in estimates.items():
        if not (lines := [own[kind].line for kind in VELOCITY if kind in own]):
            continue
        whole = placed.get((code, point), {}) | own
        if missing := [kind for kind in (*POSITION, *VELOCITY) if kind not in whole]:
            message = tr(
                "{file}, line {line}: {id} lacks {names}. Add them, or remove the station."
            )
            parts = {"line": lines[0], "id": code, "names": listed(missing)}
            raise InputError(message.format(file=blocks.file, **parts))
        solutions.append(
            Solution(
                lines[0],
                code,
                point,
                [whole[kind].value for kind in POSITION],
                [whole[kind].value for kind in VELOCITY],
                [whole[kind].sigma for kind in VELOCITY],
                int(number) if number.isdecimal() else 0,
                starts.get((code, point, number)),
            )
        )
    return solutions


def _entries(blocks: _Blocks, velocities: list[list[_Estimate]], progress: Progress) -> Floats:
    """(stations, 3, 3): each velocity's part of the matrix, from either triangle. A line has a row,
    a column, and the values of that column and the next two. Zeros may be left out."""
    wanted = {
        estimate.index: (station, axis, [other.index for other in own])
        for station, own in enumerate(velocities)
        for axis, estimate in enumerate(own)
    }
    entries = np.zeros((len(velocities), 3, 3))
    for number, line in blocks.rows("SOLUTION/MATRIX_ESTIMATE"):
        if not number % 100_000:
            progress(0)
        try:
            row, first, values = line.split(None, 2)
            station, axis, indices = wanted.get(int(row), (0, 0, []))
            for other, index in enumerate(indices):
                if 0 <= (at := index - int(first)) < 3 and values.split()[at:]:
                    value = fortran_number(values.split()[at])
                    # Some fill the last line of a row with zeros, beyond the diagonal.
                    if value:
                        entries[station, axis, other] = entries[station, other, axis] = value
        except ValueError:
            raise damaged(blocks.file, number, NAME) from None
    return entries


def _with_matrix(
    file: str,
    solutions: list[Solution],
    velocities: list[list[_Estimate]],
    entries: Floats,
    title: str,
) -> tuple[list[Solution], Floats, list[str]]:
    """The solutions with the matrix's sigmas, their correlations, and warnings."""
    stated = np.array([solution.sigmas for solution in solutions])
    metres = np.array([[estimate.metres for estimate in own] for own in velocities])
    diagonal = entries.diagonal(0, 1, 2)
    if "COVA" in title:
        roots = np.sqrt(np.abs(diagonal))
        divisors = np.where(roots > 0, roots, 1)
        entries = entries / divisors[:, :, None] / divisors[:, None, :]
    else:  # whose diagonal holds the sigmas, unless its writer took the name at its word
        roots = np.where(diagonal == 1, 0, diagonal)
    correlations = np.where(np.eye(3), 1, entries)
    impossible = (np.linalg.eigvalsh(correlations)[:, 0] < -1e-3) | np.any(diagonal < 0, axis=1)
    for row in np.flatnonzero(impossible)[:1]:
        message = tr(
            "{file}, line {line}: the matrix holds no possible covariance for the velocity of "
            "{id}. Check that its title, COVA or CORR, is right."
        )
        wrong = solutions[row]
        raise InputError(message.format(file=file, line=wrong.line, id=wrong.code))
    sigmas = np.where(roots > 0, roots * metres, stated)
    unlike = tr("{file}: the matrix and STD_DEV disagree for {ids}. The matrix is used.")
    absent = tr("{file}: the matrix lacks {ids}, whose errors come from STD_DEV alone.")
    codes = np.array([solution.code for solution in solutions])
    doubts = (
        (unlike, codes[np.any(np.abs(sigmas - stated) > SIGMA_TOLERANCE * sigmas, axis=1)]),
        (absent, codes[np.any((diagonal == 0) & (stated > 0), axis=1)]),
    )
    return (
        [replace(solution, sigmas=own) for solution, own in zip(solutions, sigmas.tolist())],
        correlations,
        [message.format(file=file, ids=listed(ids)) for message, ids in doubts if len(ids)],
    )


def _frame(blocks: _Blocks) -> str:
    """SINEX has no field for it, and a comment may as well name the frame of an input."""
    about = r"(?i)\s*(description|output)\b|.*\b(frame|datum)\b"
    lines = (line for name in ("FILE/REFERENCE", "FILE/COMMENT") for _, line in blocks.rows(name))
    return frame_in(
        line for line in lines if re.match(about, line) and not re.search("(?i)input|priori", line)
    )
