"""Tables of radar points, among them those of the European Ground Motion Service (EGMS).

Their rate lies along a line of sight, unless the file says otherwise.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.line_of_sight import sights_of
from geonet_plugin.core.text import tr
from geonet_plugin.formats.tables import vocabulary
from geonet_plugin.formats.tables.table import Table
from geonet_plugin.formats.velocities.recognised import Recognised

SIGHT = ("los_e", "los_n", "los_u")
SIGMAS = {"vu": "su", "ve": "se", "v_los": "s_los"}
EGMS, EGMS_CRS = "EGMS", "EPSG:3035"
EGMS_MARKS = {"pid", "meanvelocity", "meanvelocitystd"}
EGMS_NAME = re.compile(r"EGMS_(?:L2[ab]_|L3_.*km_([UE])(?![a-z]))", re.IGNORECASE)
ROUNDED_SIGMA = 0.05  # mm/yr: the most that EGMS writes as 0.0
LINE_OF_SIGHT = re.compile(r"(?<![^\W_])(LOS(?! [A-Z]{3})|(?i:line.of.sight))(?![^\W_])")


def with_radar(found: Recognised, named: Mapping[str, int]) -> Recognised:
    """A table with its radar columns in their roles. `named` has those that the user chose."""
    table, columns = found.table, dict(found.columns)
    names = list(map(vocabulary.plain, table.headers))
    has_geometry = bool(columns.keys() & {*SIGHT, "incidence"})
    if {*names} >= EGMS_MARKS or ("meanvelocity" in names and EGMS_NAME.search(table.file)):
        return _egms(found, names, named, has_geometry or "mptype" in names)
    if has_geometry and "v_los" not in {*columns, *named}:
        bare = [at for at, name in enumerate(table.headers) if _is_bare_rate(name)]
        if len(bare) == 1:
            columns["v_los"] = bare[0]
        elif "vu" not in named and not {"ve", "vn"} <= {*columns, *named}:
            message = tr(
                "{file} has a radar's geometry, and no column that is clearly the line-of-sight "
                "rate. Name it in V_LOS_COLUMN; or, if a column is truly vertical, in VU_COLUMN."
            )
            raise InputError(message.format(file=table.file))
    for role in named.keys() & {"vu", "ve", "vn"}:
        header = table.headers[named[role]]
        if named[role] == columns.get("v_los") or LINE_OF_SIGHT.search(header.upper()):
            raise _not_along(table, named[role], role)
    message = tr(
        "{file} speaks of a line of sight, but has a column of vertical rates. If they are not "
        "vertical, name it in V_LOS_COLUMN."
    )
    roles = {*columns, *named}
    doubtful = "vu" in roles and "v_los" not in roles and LINE_OF_SIGHT.search(table.remarks)
    return replace(
        found, columns=columns, warnings=[message.format(file=table.file)] * bool(doubtful)
    )


def sights_in(table: Table, columns: Mapping[str, int]) -> tuple[Floats, list[str]]:
    """(rows, 3) unit vectors, and a warning unless the table states them."""
    if all(role in columns for role in SIGHT):
        return np.column_stack([table.numbers(columns[role]) for role in SIGHT]), []
    if "incidence" in columns and "heading" in columns:
        incidence, heading = (table.numbers(columns[role]) for role in ("incidence", "heading"))
        # Other angles are in radians, or are those of the look and not of the flight.
        odd = (incidence < 10) | (incidence > 70) | (np.abs(np.cos(np.radians(heading))) < 0.7)
        if not odd.any():
            message = tr(
                "{file}: the line of sight is computed for a radar that looks to the right, from "
                "the incidence in degrees from the vertical, and the heading of the flight "
                "clockwise from north. Check that these are meant."
            )
            return sights_of(*np.radians([incidence, heading])), [message.format(file=table.file)]
    message = tr(
        "{file} gives no line of sight that can be used, so its rates cannot be turned into up and "
        "east. Add the columns los_e, los_n and los_u, or incidence and heading in degrees."
    )
    return np.full((len(table.rows), 3), np.nan), [message.format(file=table.file)]


def without_zero_sigmas(rates: dict[str, Floats]) -> tuple[dict[str, Floats], list[str]]:
    """Of an EGMS file, and a note. A sigma of zero would claim an exact value."""
    zeros = {role: rates[role] == 0 for role in SIGMAS.values() if role in rates}
    mended = {role: np.where(zeros[role], ROUNDED_SIGMA, rates[role]) for role in zeros}
    count = sum(int(flags.sum()) for flags in zeros.values())
    message = tr(
        "A standard deviation of 0.0 is a rounded one, and is taken as {sigma:g} ({count})."
    )
    return rates | mended, [message.format(sigma=ROUNDED_SIGMA, count=count)] * bool(count)


def _egms(
    found: Recognised, names: list[str], named: Mapping[str, int], is_slant: bool
) -> Recognised:
    """The two files of level 3, up and east, differ only in their names."""
    table, rate = found.table, names.index("meanvelocity")
    title = EGMS_NAME.search(table.file)
    by_name = title and {"U": "vu", "E": "ve", "": "v_los"}[(title[1] or "").upper()]
    chosen = [role for role, column in named.items() if column == rate]
    role = "v_los" if is_slant else by_name or next(iter(chosen), "")
    if role not in SIGMAS:
        message = tr(
            "{file}: only the name of an EGMS level 3 file tells whether it holds up or east, and "
            "this one does not. Restore the name, or give mean_velocity in VU_COLUMN for a U file, "
            "in VE_COLUMN for an E file."
        )
        raise InputError(message.format(file=table.file))
    if wrong := [other for other in chosen if other != role]:
        raise _not_along(table, rate, wrong[0], role)
    columns = {**found.columns, role: rate}
    columns.pop("s", None)  # its rmse is that of the time series
    if "meanvelocitystd" in names:
        columns[SIGMAS[role]] = names.index("meanvelocitystd")
    note = tr("Its mean_velocity is read as {role}.").format(role=role)
    return replace(found, name=EGMS, columns=columns, unit="mm", notes=[note], crs=EGMS_CRS)


def _is_bare_rate(header: str) -> bool:
    return vocabulary.rank_of(header, "rate of a radar point") is not None


def _not_along(table: Table, column: int, wanted: str, role: str = "v_los") -> InputError:
    slant = tr(
        "{file}: the column '{name}' is a rate along the radar's line of sight, not {wanted}. "
        "Clear {parameter}. 'Up and east from radar' makes vu and ve from two tracks."
    )
    other = tr("{file}: by the file's name, '{name}' is {role}, not {wanted}. Clear {parameter}.")
    parts = {"name": table.headers[column], "parameter": f"{wanted.upper()}_COLUMN"}
    message = slant if role == "v_los" else other
    return InputError(message.format(file=table.file, wanted=wanted, role=role, **parts))
