"""What a network's table holds beside the columns that are read."""

from __future__ import annotations

from collections.abc import Sequence

from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.network.columns import KIND_WORDS, ROLE_WORDS
from geonet_plugin.formats.tables.columns import Cells, Column, unread_remarks
from geonet_plugin.formats.tables.numbers import is_number
from geonet_plugin.formats.tables.units import lengths_in, unit_named
from geonet_plugin.formats.tables.vocabulary import looks_weighty, plain_name
from geonet_plugin.steps.job import Job


def tell_unread(job: Job, cells: Cells, columns: Sequence[Column], any_may_matter: bool) -> None:
    """A column may matter by its name or its cells, or as a rival of one that is read."""
    rivals = [column for column in columns if column.name in cells.found and column.name != "id"]
    lacks_sd = "station" in cells.found and "sd" not in cells.found

    def may_matter(header: str) -> bool:
        return (
            any_may_matter
            or looks_weighty(header)
            or plain_name(header) in KIND_WORDS
            or any(column.matches(header) for column in rivals)
            or _holds_settings(cells.words(header), lacks_sd)
        )

    warnings, notes = unread_remarks(cells.source, cells.unread, may_matter)
    job.warn(*warnings)
    job.say(*notes)
    if units := sorted(lengths_in(cells.title) - {"m", "mm", "km", *map(cells.unit, cells.found)}):
        message = tr(
            "The title of {source} speaks of {units}, but only a header gives a unit, as in "
            "'value (ft)'. Without one, lengths are in m and their sd in mm."
        )
        job.warn(message.format(source=cells.source, units=listed(units)))


def _holds_settings(words: set[str], numbers_too: bool) -> bool:
    """Roles or units; or fractions, which may be errors under a name that we do not know."""
    named = all(plain_name(word) in ROLE_WORDS or unit_named(word) for word in words)
    fractions = all(map(is_number, words)) and not all(map(str.isdecimal, words))
    return bool(words) and (named or (numbers_too and fractions))
