"""A table's cells by column, whatever it was read from, and columns found by their spellings."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain, takewhile
from typing import Any

import numpy as np

from geonet_plugin.core.arrays import Floats, Indices
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.tables.asides import is_comment, is_total, left_out
from geonet_plugin.formats.tables.numbers import Notation, is_number, unescaped
from geonet_plugin.formats.tables.text import UNDECODED
from geonet_plugin.formats.tables.units import LENGTHS, rate_named, unit_named
from geonet_plugin.formats.tables.vocabulary import (
    WORDS,
    fits,
    plain,
    plain_name,
    split_header,
    unit_of,
)

KEYS = ("fid", "ogc_fid", "gml_id")  # fields that a format adds


@dataclass(frozen=True)
class Column:
    """What a reader looks for."""

    name: str
    label: str
    spellings: tuple[str, ...] = ()  # others than its name, as in `WORDS`

    @classmethod
    def of(cls, name: str, label: str, meaning: str = "") -> Column:
        return cls(name, label, WORDS[meaning or name])

    def rank(self, header: str) -> int | None:
        """0 for its own name, more for rarer spellings, None for another column's header."""
        name = split_header(header)[0]
        spellings = enumerate((plain(self.name), *self.spellings))
        return next((rank for rank, pattern in spellings if fits(pattern, name)), None)

    def matches(self, header: str) -> bool:
        return self.rank(header) is not None


def known_among(columns: Sequence[Column], named: Mapping[str, str]) -> Callable[[str], bool]:
    """Tells a header that the user `named`, or that is one of the columns', from any other cell."""
    return lambda cell: cell in named.values() or any(column.matches(cell) for column in columns)


def unread_remarks(
    source: str, headers: Sequence[str], may_matter: Callable[[str], bool]
) -> tuple[list[str], list[str]]:
    """A warning of the unread columns that may matter, and a note of the others."""
    warning = tr(
        "Columns of {source} that may matter, but are not read: {names}. If one does, "
        "rename it or choose it in the advanced parameters."
    )
    note = tr("Columns of {source} that are not read: {names}.")
    weighty = list(filter(may_matter, headers))
    others = [header for header in headers if header not in weighty]

    def said(message: str, names: list[str]) -> list[str]:
        return [message.format(source=source, names=listed(names, 20))] if names else []

    return said(warning, weighty), said(note, others)


def as_text(cell: Any) -> str:
    """So that the id 7, stored as a number, is the id '7'."""
    if cell is None or cell != cell:
        return ""
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    text = " ".join(str(cell).split())
    return unescaped(text) if "'" in text else text


@dataclass(frozen=True)
class Cells:
    source: str  # a file's or layer's name
    headers: Sequence[str]
    columns: Sequence[Sequence[Any]]  # numbers, texts or None
    rows: Sequence[int]  # the numbers by which the user finds them
    found: Mapping[str, int] = field(default_factory=dict)  # the column of each name
    lines: Sequence[int] = ()  # of the rows, in a text file
    title: str = ""  # the text above the header

    def __len__(self) -> int:
        return len(self.rows)

    def with_names(self, wanted: Sequence[Column], named: Mapping[str, str] | None = None) -> Cells:
        """`named` has the headers that the user chose."""
        if UNDECODED in "".join(self.headers):
            message = tr(
                "{source}: the header has letters in an unknown encoding. Set the encoding, or "
                "save as UTF-8."
            )
            raise InputError(message.format(source=self.source))
        found = {name: self._header(header) for name, header in (named or {}).items() if header}
        taken = set(found.values())
        for column in (column for column in wanted if column.name not in found):
            ranks = {
                at: rank
                for at, rank in enumerate(map(column.rank, self.headers))
                if rank is not None and at not in taken
            }
            matches = [at for at, rank in ranks.items() if rank == min(ranks.values())]
            if len(matches) > 1:
                message = tr(
                    "{source}: each of {headers} could be the column '{name}'. Rename the others, "
                    "or choose one in the advanced parameters."
                )
                headers = listed(self.headers[at] for at in matches)
                raise InputError(
                    message.format(source=self.source, headers=headers, name=column.name)
                )
            if matches:
                found[column.name] = matches[0]
        return replace(self, found=found)

    @property
    def unread(self) -> list[str]:
        return [
            header
            for at, header in enumerate(self.headers)
            if at not in self.found.values() and header.lower() not in KEYS
        ]

    def with_row_of_units(self) -> Cells:
        """Units below the header join it."""
        units = [cell.strip("()[]-") for cell in self._row(0)] if len(self) else []
        ids = [units[at] for name, at in self.found.items() if units and name in ("id", "station")]
        others = (unit for unit in units if unit and not rate_named(unit))
        words = (word for unit in others for word in re.split(r"[/,;] *", unit))
        if any(ids) or not any(units) or not all(map(unit_named, words)):
            return self
        headers = [f"{name} ({unit})" if unit else name for name, unit in zip(self.headers, units)]
        return replace(self.take(range(1, len(self))), headers=headers)

    def without_asides(self, ids: Collection[str] = ()) -> tuple[Cells, list[str]]:
        """Without comments and totals, and with warnings of those that look like data. A point may
        be called #1 or Total, if it is among the `ids` or another row names it."""
        first = next((at for at, name in enumerate(self.headers) if name.lower() not in KEYS), 0)
        firsts = list(map(as_text, self.columns[first])) if self.columns else []
        marked = {row for row, cell in enumerate(firsts) if is_comment(cell)}
        filled = [row for row in range(len(self)) if row not in marked]
        totals = list(takewhile(lambda row: is_total(self._row(row), ids), reversed(filled[1:])))
        if not (marked and filled) and not totals:  # where all rows have the mark, it is no comment
            return self, []
        named = {as_text(column[row]) for column in self.columns[first + 1 :] for row in filled}
        named.update(ids)
        comments = [row for row in sorted(marked) if firsts[row] not in named]
        struck = [row for row in comments if any(map(is_number, self._row(row)[first + 1 :]))]
        numbers, gone = self.lines or self.rows, {*comments, *totals}
        lines = ([numbers[row] for row in sorted(rows)] for rows in (struck, totals))
        kept = self.take([row for row in range(len(self)) if row not in gone])
        return kept, left_out(self.source, *lines)

    def words(self, header: str) -> set[str]:
        """The distinct texts among a column's first cells."""
        return set(map(as_text, self.columns[list(self.headers).index(header)][:200])) - {""}

    def _row(self, row: int) -> list[str]:
        return [as_text(column[row]) for column in self.columns]

    @cached_property
    def _notation(self) -> Notation:
        return Notation(lambda: chain.from_iterable(self.columns))

    def take(self, chosen: Sequence[int]) -> Cells:
        columns = [[column[row] for row in chosen] for column in self.columns]
        rows, lines = (
            [numbers[row] for row in chosen] if numbers else ()
            for numbers in (self.rows, self.lines)
        )
        return replace(self, columns=columns, rows=rows, lines=lines)

    def with_columns(self, **columns: Sequence[Any]) -> Cells:
        """A column that is replaced still counts as read."""
        found = {f"{name} {at}" if name in columns else name: at for name, at in self.found.items()}
        found |= {name: len(self.headers) + at for at, name in enumerate(columns)}
        headers = [*self.headers, *columns]
        return replace(
            self, headers=headers, columns=[*self.columns, *columns.values()], found=found
        )

    def with_unit(self, names: Iterable[str], unit: str) -> Cells:
        """A unit of length for those of the columns whose header has none."""
        headers = list(self.headers)
        for name in (name for name in names if unit and name in self.found):
            title, stated = split_header(headers[self.found[name]])
            if not any(unit_named(word) in LENGTHS for word in (stated, *re.split(r"\W", stated))):
                headers[self.found[name]] = f"{title.strip()} ({stated and stated + '/'}{unit})"
        return replace(self, headers=headers)

    def require(self, *names: str) -> None:
        for name in names:
            if name not in self.found:
                message = tr(
                    "{source} has no column '{name}'. Rename one of {headers}, or choose it in "
                    "the advanced parameters."
                )
                headers = listed(self.headers, 30)
                raise InputError(message.format(source=self.source, name=name, headers=headers))

    def unit(self, name: str) -> str:
        return unit_of(self.headers[self.found[name]]) if name in self.found else ""

    def cells(self, name: str) -> Sequence[Any]:
        return self.columns[self.found[name]] if name in self.found else [None] * len(self)

    def texts(self, name: str) -> list[str]:
        """Empty for a missing cell or column."""
        if name not in self.found:
            return [""] * len(self)
        texts = list(map(as_text, self.cells(name)))
        if UNDECODED in "".join(texts):
            message = tr("has letters in an unknown encoding. Set the encoding, or save as UTF-8.")
            raise self.error(
                next(i for i, text in enumerate(texts) if UNDECODED in text), name, message
            )
        return texts

    def numbers(self, name: str, other: Callable[[int, str], float] | None = None) -> Floats:
        """NaN for a missing cell or column. `other` reads a row's text that is not a number."""
        if name not in self.found:
            return np.full(len(self), np.nan)

        def refuse(row: int, text: str) -> float:
            raise self.not_a_number(row, name)

        numbers = self._notation.numbers(
            self.cells(name),
            lambda row, fault: self.error(row, name, fault),
            other or refuse,
            as_text,
        )
        if np.isinf(numbers).any():
            raise self.not_a_number(int(np.isinf(numbers).argmax()), name)
        return numbers

    def measures(
        self,
        name: str,
        unit: str,
        sizes: Mapping[str, float],
        named: Callable[[str], str | None] = unit_named,
    ) -> Floats:
        """In base units: from the unit in the header, or else from `unit`. `named` gives the key
        of `sizes` for a spelling."""
        stated = self.unit(name)
        key = named(stated) or stated if stated else unit
        if key not in sizes:
            raise self.unknown_unit(name, filter(None, sizes))
        return self.numbers(name) * sizes[key]

    def unknown_unit(self, name: str, units: Iterable[str]) -> InputError:
        message = tr("{source}: the unit in '{header}' is not one of {units}. Convert the column.")
        header = self.headers[self.found[name]]
        return InputError(
            message.format(source=self.source, header=header, units=listed(units, 20))
        )

    def choices(self, name: str, meanings: Mapping[str, int], allowed: str) -> Indices:
        """The meaning of each cell, by its plain name; an empty cell's is that of ''."""
        texts = self.texts(name)
        codes = {text: meanings.get(plain_name(text) or text) for text in set(texts)}
        if None in codes.values():
            row = next(row for row, text in enumerate(texts) if codes[text] is None)
            raise self.error(
                row, name, tr("is unknown. Use one of: {words}.").format(words=allowed)
            )
        return np.array([codes[text] for text in texts], int)

    def error(self, row: int, name: str, fault: str) -> InputError:
        message = tr("{source}, row {row}: '{cell}' in the column '{column}' {fault}")
        return InputError(
            message.format(
                source=self.source,
                row=tr("{row} (line {line})").format(row=self.rows[row], line=self.lines[row])
                if self.lines
                else self.rows[row],
                cell=as_text(self.cells(name)[row])[:40],
                column=self.headers[self.found[name]] if name in self.found else name,
                fault=fault,
            )
        )

    def not_a_number(self, row: int, name: str) -> InputError:
        return self.error(row, name, tr("is not a number. Correct it, or leave the cell empty."))

    def _header(self, header: str) -> int:
        for same in (str, str.casefold):
            if same(header) in (headers := [same(own) for own in self.headers]):
                return headers.index(same(header))
        if header.isdecimal() and 1 <= int(header) <= len(self.headers):
            return int(header) - 1
        message = tr("{source} has no column '{name}'. Choose one of: {headers}.")
        raise InputError(
            message.format(source=self.source, name=header, headers=listed(self.headers, 30))
        )
