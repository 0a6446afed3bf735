"""What putting a finished output in place means for the files that are there already."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from functools import partial
from pathlib import Path

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import listed, tr
from geonet_plugin.layers.crs import Crs, alike
from geonet_plugin.layers.file_formats import side_files
from geonet_plugin.layers.packages import contents_of
from geonet_plugin.layers.places import Place, owner_of
from geonet_plugin.layers.transaction import Transaction


def deliver(
    transaction: Transaction, staged: Path, place: Place, warn: Callable[[str], None]
) -> None:
    """With all else that lies in the folder of `staged`."""
    final = place.file.absolute()
    if place.table:
        transaction.put_table(staged, final, place.table)
        return
    _spare_other_tables(transaction, final, warn)
    for path in sorted(path for path in staged.parent.rglob("*") if path.is_file()):
        target = final.parent / path.relative_to(staged.parent)
        if target.suffix != ".prj" or not _shares_crs(transaction, path, target, final):
            transaction.put(path, target)
        for side in side_files(target):
            if not owner_of(side, target):
                transaction.remove(side)


def _shares_crs(transaction: Transaction, staged: Path, target: Path, final: Path) -> bool:
    """Whether another file has this .prj already. It must then hold the same CRS."""
    theirs = transaction.staged_for(target) or (owner_of(target, final) and target)
    if theirs and not alike(
        *(Crs.fromWkt(file.read_text("utf-8", "replace")) for file in (staged, theirs))
    ):
        message = tr(
            "{file} holds the CRS of another file of that name, and {output} has a different "
            "one. Choose another name."
        )
        raise InputError(message.format(file=target, output=final.name))
    return bool(theirs)


def _spare_other_tables(transaction: Transaction, final: Path, warn: Callable[[str], None]) -> None:
    """A plain file name means the whole file, as everywhere in QGIS."""
    tables = contents_of(final, with_sheets=True) or ()
    others, kept = [table for table in tables if table != final.stem], final
    table = final.with_suffix(".dbf")
    if final.suffix == ".shp" and table.exists() and not final.with_suffix(".shx").exists():
        others, kept = [table.name], table  # a table on its own, and no part of a Shapefile
    if others:
        names = (f"{kept.stem}_earlier_{n}{kept.suffix}" for n in itertools.count(1))
        spare = next(path for path in map(kept.with_name, names) if not path.exists())
        transaction.set_aside(kept, spare)
        message = tr(
            "{file} also held {tables}, so the earlier file is kept as {spare}. To add a table "
            "to a file, choose 'Save to GeoPackage'."
        )
        warning = message.format(file=final.name, tables=listed(others), spare=spare.name)
        transaction.afterwards(partial(warn, warning))
