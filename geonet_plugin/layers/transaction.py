"""Changes to files that happen all together or not at all."""

from __future__ import annotations

import contextlib
import os
import secrets
import shutil
import stat
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.text import tr
from geonet_plugin.layers.file_formats import side_files
from geonet_plugin.layers.packages import tables_replaced

Action = Callable[[], None]
Update = AbstractContextManager[Action]  # prepares, yields what confirms, undoes on an error


class Transaction:
    """Files grow in folders aside, on the disk that they are meant for. `commit` moves them."""

    def __init__(self) -> None:
        self._stages: list[Path] = []
        self._moves: dict[Path, Path | None] = {}  # a final place, and what goes there if anything
        self._spares: dict[Path, Path] = {}  # a file, and the name under which it is kept
        self._tables: dict[Path, dict[str, Path]] = {}  # by file and table, the source
        self._updates: list[Update] = []
        self._afterwards: list[Action] = []

    @classmethod
    def prepare(cls, folder: Path) -> None:
        """Makes it, and raises OSError where nothing can be written in it."""
        folder.mkdir(parents=True, exist_ok=True)
        cls().stage(folder).rmdir()

    def stage(self, folder: Path) -> Path:
        """A new, empty folder. `mkdtemp` would keep its files from colleagues on Windows."""
        stage = folder / f".unfinished-{secrets.token_hex(4)}"
        try:
            stage.mkdir()
        except OSError as error:
            error.filename = str(folder)
            raise
        self._stages.append(stage)
        return stage

    def is_staged(self, path: Path) -> bool:
        return any(stage.resolve() in path.resolve().parents for stage in self._stages)

    def staged_for(self, final: Path) -> Path | None:
        return self._moves.get(final)

    def put(self, staged: Path, final: Path) -> None:
        self._moves[final] = staged

    def put_table(self, staged: Path, final: Path, table: str) -> None:
        """The file's other tables stay."""
        final = final.resolve()
        if final in self._moves or (final.exists() and final.stat().st_size):
            self._tables.setdefault(final, {})[table] = staged
        else:
            self.put(staged, final)
            for side in side_files(final):
                self.remove(side)

    def set_aside(self, final: Path, spare: Path) -> None:
        """The file that is replaced lives on under another name, with its side files."""
        self._spares |= dict(zip([final, *side_files(final)], [spare, *side_files(spare)]))

    def remove(self, final: Path) -> None:
        self._moves.setdefault(final, None)

    def update(self, change: Update) -> None:
        """For what is changed where it lies, as a database is."""
        self._updates.append(change)

    def afterwards(self, action: Action) -> None:
        self._afterwards.append(action)

    def commit(self) -> None:
        for final in self._moves:
            require_replaceable(final)
        updates: list[Update] = []
        for final, sources in self._tables.items():
            if new := self._moves.get(final):
                with tables_replaced(new, sources, final) as confirm:
                    confirm()
            else:
                updates.append(tables_replaced(final, sources, final))
        with ExitStack() as undo:
            confirmations = [undo.enter_context(change) for change in self._updates + updates]
            for final, staged in self._moves.items():
                undo.enter_context(_replaced(final, staged, self._spares.get(final)))
            for confirm in confirmations:
                confirm()
        for action in self._afterwards:
            action()

    def discard(self) -> None:
        for stage in self._stages:
            shutil.rmtree(stage, ignore_errors=True)


def require_replaceable(path: Path) -> None:
    """Windows refuses to rename an open file, even to the name that it has."""
    if path.is_dir():
        raise InputError(tr("{file} is a folder. Give a file's name.").format(file=path))
    if path.exists():
        require_writable(path)
        with _unless_open(path):
            path.replace(path)


def require_writable(path: Path) -> None:
    if not path.stat().st_mode & stat.S_IWUSR or not os.access(path, os.W_OK):
        message = tr("{file} is read-only. Allow writing to it, or choose another name.")
        raise InputError(message.format(file=path))


@contextmanager
def _unless_open(path: Path) -> Iterator[None]:
    try:
        yield
    except PermissionError as error:
        message = tr(
            "{file} cannot be replaced: it is loaded in QGIS or open in another program. Remove "
            "its layer or close it, or choose another name."
        )
        raise InputError(message.format(file=path)) from error


@contextmanager
def _replaced(final: Path, staged: Path | None, spare: Path | None) -> Iterator[None]:
    """The earlier file waits beside its place, where no clearing of a stage can take it."""
    earlier = spare or final.with_name(f".earlier-{secrets.token_hex(4)}-{final.name}")
    with ExitStack() as undo, _unless_open(final):
        if os.path.lexists(final):
            final.replace(earlier)
            undo.callback(earlier.replace, final)
        if staged:
            if not final.parent.exists():
                final.parent.mkdir()
                undo.callback(final.parent.rmdir)
            staged.replace(final)
            undo.callback(final.replace, staged)
        yield
        undo.pop_all()
    if not spare:
        with contextlib.suppress(OSError):  # the run has succeeded, whatever holds the old file
            earlier.unlink()
