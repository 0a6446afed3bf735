"""SSC, as the ITRF and the EPN write it: a line of X, Y, Z, and below it a line of their rates."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from geonet_plugin.formats.tables.asides import is_comment, left_out
from geonet_plugin.formats.velocities import geocentric
from geonet_plugin.formats.velocities.geocentric import Solution, damaged, decimals, numbers_in
from geonet_plugin.formats.velocities.recognised import Recognised, frame_in

NAME = "SSC"
HEADER = re.compile(r"DOMES\s+NB\b.*X/Vx", re.IGNORECASE)
DOMES = re.compile(r"\s*\d{5}[MS]\d{3}\s")
POSITION = re.compile(rf"\s*(\S+)\s+(\S.*?){decimals(6)}(?!\s+[-+]?\d*\.\d)(.*)")
VELOCITY = re.compile(rf"\s*(\S*?){decimals(6)}\s*$")
CODE = re.compile(r".*\b(?:GPS|GNSS|VLBI|SLR|LLR|DORIS)\s+(\S+)")


def read_ssc(file: str, lines: Sequence[str]) -> Recognised | None:
    top = lines[:200]
    has_pair = any(
        DOMES.match(one) and VELOCITY.match(other) and POSITION.match(one)
        for one, other in zip(top, top[1:])
    )
    if not has_pair and not any(map(HEADER.search, top)):
        return None
    placed: list[Solution] = []
    struck = []
    for number, line in enumerate(lines, 1):
        if is_comment(line.lstrip()):
            struck += [number] * bool(POSITION.match(line))
        elif velocity := VELOCITY.match(line):
            if not placed or placed[-1].velocity or velocity[1] not in ("", placed[-1].mark):
                raise damaged(file, number, NAME)
            numbers = numbers_in(velocity[2])
            placed[-1] = replace(placed[-1], velocity=numbers[:3], sigmas=numbers[3:])
        elif position := POSITION.match(line):
            placed.append(_placed(number, *position.groups()))
        elif DOMES.match(line + " ") or len(numbers_in(line)) > 3:
            raise damaged(file, number, NAME)
    moving = [solution for solution in placed if solution.velocity]
    warnings = geocentric.without_velocity(file, [solution.code for solution in placed], moving)
    for solution in placed:
        if not solution.velocity and any(other.code == solution.code for other in moving):
            raise damaged(file, solution.line + 1, NAME)  # or an older one would pass for the last
    solutions, notes = geocentric.last_of_each(moving)
    found = geocentric.in_local_axes(file, NAME, solutions)
    warnings += [*left_out(file, struck, ()), *found.warnings]
    frame = frame_in(lines[: placed[0].line - 1])
    return replace(found, warnings=warnings, notes=notes, frame=frame)


def _placed(line: int, domes: str, names: str, numbers: str, span: str) -> Solution:
    """`names` holds the site's name, the technique and the code; `span` may hold the solution's
    number and its dates."""
    code, number = CODE.match(names), re.match(r"\s*(\d+)(?!\S)", span)
    return Solution(
        line,
        code[1] if code else names.split()[-1],
        domes,
        numbers_in(numbers)[:3],
        (),
        number=int(number[1]) if number else 0,
        start=geocentric.epoch_in(span),
    )
