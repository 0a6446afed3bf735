"""What the headers of a velocity table mean."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables import vocabulary
from geonet_plugin.formats.tables.units import rate_named

MEANINGS = {  # of the vocabulary, by role
    "id": "site",
    **{role: role for role in ("lon", "lat", "east", "north", "ve", "vn", "vu", "se", "sn", "su")},
    **{role: role for role in ("corr", "v_los", "s_los", "los_e", "los_n", "los_u")},
    **{role: role for role in ("incidence", "heading")},
    "s": "sd of a rate",
    "unit": "unit",
    "crs": "crs",
}


def role_of(header: str) -> str | None:
    ranks = ((role, vocabulary.rank_of(header, meaning)) for role, meaning in MEANINGS.items())
    return next((role for role, rank in ranks if rank is not None), None)


def roles_in(file: str, headers: Sequence[str], named: Mapping[str, str]) -> dict[str, int]:
    """The column of each role that the user has not `named`."""
    roles, columns = [role_of(header) for header in headers], {}
    for role in filter(None, set(roles) - set(named)):
        ranks = {
            column: -1 if header.casefold() == role else vocabulary.rank_of(header, MEANINGS[role])
            for column, header in enumerate(headers)
            if roles[column] == role
        }
        rivals = [column for column, rank in ranks.items() if rank == min(ranks.values())]  # type: ignore[type-var]
        if len(rivals) > 1 and role in ("s", "unit"):  # each may belong to any of the rates
            continue
        if len(rivals) > 1 and role in ("corr", "incidence", "heading"):  # which few tables need
            continue
        if len(rivals) > 1 and role != "id" and not (role in ("lon", "lat") and "x" in named):
            message = tr("{file}: the columns {names} could all be '{role}'. Rename all but one.")
            names = listed(headers[column] for column in rivals)
            raise InputError(message.format(file=file, names=names, role=role))
        columns[role] = rivals[0]
    return columns


def unit_of(header: str) -> str | None:
    """A key of `RATES`; '' where the header names no unit; None where it says something else."""
    unit = re.sub(r"[,;]? *1[ -]?(σ|sigma|sd)[,;]?", "", vocabulary.unit_of(header)).strip(" -()[]")
    return rate_named(unit) if unit else ""


def sign_of(header: str) -> int | None:
    """Of a longitude or latitude: -1 if it counts west or south; None unless it is in degrees."""
    # A German's Grad is a degree, and anyone else's a gon.
    german = "|grad" * bool(re.search("lange|laenge|breite", vocabulary.plain_name(header)))
    degrees = (
        f"decimal|dezimal|dms|deg(rees?)?|dd|wgs84|stop(nie|ni)|град(ус(ы|и|ах|ов|ів)?)?{german}"
    )
    unit = re.sub(degrees, "", vocabulary.plain(vocabulary.unit_of(header)))
    if unit in ("w", "west", "s", "south", "зд", "юш", "пдш"):
        return -1
    eastern = ("", "e", "east", "n", "north", "o", "ost", "nord", "вд", "сш", "схд", "пнш")
    return 1 if unit in eastern else None
