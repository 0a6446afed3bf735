"""What the headers of a velocity table mean."""

from __future__ import annotations

import re

UNITS = {"mm": 1.0, "cm": 10.0, "m": 1000.0}  # a year, in mm/yr
_YEAR = r"(?:(?:years?|yr)(?: *\^?[-−⁻][1¹])?|(?<=/)[ya]|[ya] *\^?[-−⁻][1¹])"
_UNIT = re.compile(rf"(?<!\w)(mm|cm|m)(?:[ ·./]*(?:per *)?(?:{_YEAR}|y|a))? *$")
_V = "(v|vel|velo|velocity|rate)"
_S = "(s|sd|std|stddev|sig|sigma|err|error|unc|uncertainty)"
_AXES = {"e": "(e|east)", "n": "(n|north)", "u": "(u|up|vert|vertical)"}

# Not x, y, vz or vh: they mean different things to different people.
PATTERNS = {
    "id": "id|(station|site|sta|point|benchmark)(id|name|code)?|name|code|marker",
    "lon": "lon|long|lng|longitude",
    "lat": "lat|latitude",
    "east": "e|east|easting",
    "north": "n|north|northing",
    **{f"v{key}": f"{_V}{axis}|{axis}{_V}" for key, axis in _AXES.items()},
    **{
        f"s{key}": f"{_S}{_V}?{axis}|{_S}{axis}{_V}|{axis}{_V}?{_S}|{_V}{axis}{_S}|{_V}{_S}{axis}"
        for key, axis in _AXES.items()
    },
}


def _split(header: str) -> tuple[str, str]:
    """A header's name, squashed, and what it says of the unit."""
    text = header.casefold().replace("_", " ")
    bracket = re.search(r"[(\[](.*)", text)
    if bracket:
        name, unit = text[: bracket.start()], bracket[1].strip(")] ")
    else:
        found = _UNIT.search(text) or re.search(r" (deg|degrees|dd)$", text)
        name, unit = (text[: found.start()], found[0]) if found else (text, "")
    return re.sub(r"[\W_]", "", name), unit


def role_of(header: str) -> str | None:
    name = _split(header)[0]
    return next((role for role, pattern in PATTERNS.items() if re.fullmatch(pattern, name)), None)


def unit_of(header: str) -> str | None:
    """A key of `UNITS`; '' where the header names no unit; None where it says something else."""
    unit = re.sub(r"[,;]? *1[ -]?(σ|sigma|sd)[,;]?", "", _split(header)[1]).strip(" -")
    found = _UNIT.fullmatch(unit)
    return found[1] if found else None if unit else ""


def units_in(text: str) -> set[str]:
    """The units of rate that a title or a comment mentions."""
    return set(re.findall(rf"(?<![\w.])(mm|cm|m) *(?:/|per)? *{_YEAR}(?![a-z])", text.casefold()))


def sign_of(header: str) -> int | None:
    """Of a longitude or latitude: -1 if it counts west or south; None unless it is in degrees."""
    unit = re.sub(r"°|decimal|deg(rees?)?|dd|wgs ?84|[\W_]", "", _split(header)[1])
    if unit in ("w", "west", "s", "south"):
        return -1
    return 1 if unit in ("", "e", "east", "n", "north") else None
