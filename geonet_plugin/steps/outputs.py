"""A run's outputs. They are written aside, and put in place when all of them have succeeded."""

from __future__ import annotations

import secrets
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsFields, QgsMemoryProviderUtils

from geonet_plugin.core.errors import InputError
from geonet_plugin.core.grid import Grid
from geonet_plugin.core.text import tr
from geonet_plugin.layers.compat import FAST_INSERT, NEW_PRIMARY_KEY, ProcessingException, WkbType
from geonet_plugin.layers.crs import Crs
from geonet_plugin.layers.delivery import deliver
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.file_formats import FORMATS, require_suffix
from geonet_plugin.layers.places import Place, places_of
from geonet_plugin.layers.raster_output import RasterWriter
from geonet_plugin.layers.sinks import Schema, Writer, fields_of
from geonet_plugin.layers.transaction import Transaction
from geonet_plugin.layers.vector_output import VectorFile
from geonet_plugin.layers.wkb import point_geometries
from geonet_plugin.steps.claims import Claims
from geonet_plugin.steps.destinations import TEMPORARY, Destination, source_of
from geonet_plugin.steps.styling import Style, apply_style
from geonet_plugin.steps.window.panel import Entry

CHAIN = "geonet_chain"  # the property of a context's layer store that holds a chain's outputs
RUN = "geonet_run"  # and the one that marks the layers of one run, of any model too


class Outputs:
    """Making it refuses every destination that cannot be written, before any work is done."""

    def __init__(
        self,
        algorithm: Any,
        parameters: dict,
        context: Any,
        warn: Callable[[str], None],
        pulse: Callable[[], None],
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._warn, self._pulse = warn, pulse
        self._store = context.temporaryLayerStore()
        self._chain: Outputs | None = self._store.property(CHAIN) or None
        self.transaction: Transaction = self._chain.transaction if self._chain else Transaction()
        # What each result is called once it is in place.
        self._finals: dict[str, str] = self._chain._finals if self._chain else {}
        self._made: dict[str, str] = {}
        self._staged: dict[str, Path] = {}
        self._writers: list[Writer | RasterWriter] = []
        self._styles: dict[str, Style] = {}
        self._veils: set[str] = set()
        self._series: dict[str, list[str]] = {}  # the names of the files of an output that is split
        self.lifted = ""  # as in an `Entry`
        self._name: str = algorithm.name()
        self._run: str = self._store.property(RUN) or secrets.token_hex(8)
        self._store.setProperty(RUN, self._run)
        self.claims = Claims(algorithm, parameters, context)
        self._destinations = {
            name: Destination.of(definition, parameters.get(name), context)
            for definition in algorithm.destinationParameterDefinitions()
            for name in [definition.name()]
        }
        for destination in self._destinations.values():
            if database := destination.database:
                self.claims.take(database)
            elif destination.appended:
                self.claims.take(*self.claims.places_in(destination.source))
            elif place := destination.place:
                self.claims.claim(place)
                if place.file.suffix:
                    require_suffix(place.file, destination.suffixes)
                Transaction.prepare(place.file.absolute().parent)

    @property
    def made(self) -> dict[str, str]:
        """By the parameters' names. Within a chain, they still lie aside."""
        return {name: self.final(source) for name, source in self._made.items()}

    def final(self, result: Any) -> Any:
        """A step's result, or a dictionary of them, as it is called now."""
        if isinstance(result, dict):
            return {name: self.final(value) for name, value in result.items()}
        return self._finals.get(result, result) if isinstance(result, str) else result

    def wanted(self, name: str) -> bool:
        return name in self._destinations and bool(self._destinations[name].text)

    def holds_unknown_z(self, name: str) -> bool:
        place = self._destinations[name].place
        return place is None or FORMATS[place.file.suffix.lower()].unknown_z

    def path(self, name: str) -> Path:
        """Where a file will be in the end."""
        return self._place(name).file

    def file(self, name: str) -> Path:
        """Where to write. Whatever lies there at the end, side files too, is moved into place."""
        place = self._place(name)
        staged = self.transaction.stage(place.file.absolute().parent) / place.file.name
        self._staged[name], self._made[name] = staged, source_of(Place(staged, place.table))
        return staged

    def split(self, name: str, files: list[Path]) -> None:
        """The output becomes these files, of one folder. The first is the result."""
        for file in files:
            if file != self.path(name):
                self.claims.claim(Place(file))
        self._destinations[name] = replace(self._destinations[name], place=Place(files[0]))
        self._series[name] = [file.name for file in files]

    def files(self, name: str) -> list[Path]:
        """As `file`, for an output that is `split`."""
        return list(map(self.file(name).with_name, self._series[name]))

    def at_last(self, action: Callable[[Any, str], None]) -> None:
        """Once all is in place, it gets the context and the mark of the run."""
        self.transaction.afterwards(lambda: action(self._context, self._run))

    def raster(self, name: str, grid: Grid, crs: Crs, **options: Any) -> RasterWriter:
        writer = RasterWriter(self.file(name), grid, crs, **options)
        self._writers.append(writer)
        return writer

    def layer(
        self, name: str, schema: Schema, kind: Any, crs: Crs, inherited: QgsFields | None = None
    ) -> Writer:
        destination = self._destinations[name]
        writer: Writer
        if place := destination.place:
            writer = VectorFile(
                self.file(name),
                place.table or place.file.stem,
                schema,
                kind,
                crs,
                self._context.transformContext(),
                inherited,
                destination.encoding,
                self._pulse,
            )
            renamed = writer.renamed
        else:
            fields, renamed = fields_of(schema, inherited)
            sink = (self._sink if destination.is_scratch else self._buffer)(name, fields, kind, crs)
            writer = Writer(sink, schema, destination.title, self._pulse)
        for old, new in renamed.items():
            self._warn(tr("The input's field '{old}' is kept as '{new}'.").format(old=old, new=new))
        self._writers.append(writer)
        return writer

    def points(
        self, name: str, features: Features, schema: Schema, columns: Mapping[str, Any]
    ) -> None:
        """The input's points and fields, with more columns."""
        points = features.points()
        has_z = not np.isnan(points[:, 2]).all()
        kind = WkbType.PointZ if has_z else WkbType.Point
        geometries = point_geometries(points if has_z else points[:, :2])
        self.layer(name, schema, kind, features.crs, features.fields).add(
            geometries, columns, features.attributes
        )

    def style(self, name: str, style: Style, veil: bool = False) -> None:
        """A `veil` is a raster that others show through: it goes on top of them."""
        self._styles[name] = style
        self._veils |= {name} if veil else set()

    @contextmanager
    def shared_with_steps(self) -> Iterator[None]:
        """The runs in this context join this one's transaction."""
        self._store.setProperty(CHAIN, self)
        try:
            yield
        finally:
            self._store.setProperty(CHAIN, self._chain)
            for layer in list(self._store.mapLayers().values()):  # Windows moves no open file
                if any(self.transaction.is_staged(place.file) for place in places_of(layer)):
                    layer.reload()  # closes the connections that QGIS keeps for later
                    self._store.removeMapLayer(layer)

    def finish(self) -> None:
        for writer in self._writers:
            writer.close()
            for warning in writer.warnings:
                self._warn(warning)
        for name, staged in self._staged.items():
            deliver(self.transaction, staged, self._place(name), self._warn)
        self._pulse()  # the last chance to cancel
        self.transaction.afterwards(self._present)
        if not self._chain:
            self.transaction.commit()

    def clean_up(self) -> None:
        for writer in self._writers:
            writer.abandon()
        if not self._chain:
            self.transaction.discard()

    def _place(self, name: str) -> Place:
        """A temporary file gets its name when it is first needed."""
        destination = self._destinations[name]
        if destination.place is not None:
            return destination.place
        kind = "OutputLayer" if destination.is_raster else "FileOutput"
        name_of = getattr(self._algorithm, f"parameterAs{kind}")
        place = Place(Path(name_of({name: TEMPORARY}, name, self._context)))
        self._destinations[name] = replace(destination, place=place)
        return place

    def _sink(self, name: str, fields: QgsFields, kind: Any, crs: Crs) -> Any:
        try:
            sink, self._made[name] = self._algorithm.parameterAsSink(
                self._parameters, name, self._context, fields, kind, crs, NEW_PRIMARY_KEY
            )
        except ProcessingException as error:
            raise InputError(str(error)) from error
        if sink is None:
            raise InputError(self._algorithm.invalidSinkError(self._parameters, name))
        if self._destinations[name].is_scratch:
            # QGIS 3.22 puts a scratch layer without a CRS in degrees.
            self._store.mapLayer(self._made[name]).setCrs(crs)
        return sink

    def _buffer(self, name: str, fields: QgsFields, kind: Any, crs: Crs) -> Any:
        """A database, or a layer that is appended to, gets its rows last: that has no undoing."""
        layer: Any = QgsMemoryProviderUtils.createMemoryLayer(name, fields, kind, crs)
        self._store.addMapLayer(layer)
        self._made[name] = layer.id()

        def pour() -> None:
            sink = self._sink(name, fields, kind, crs)
            self._finals[layer.id()] = self._made[name]
            if not (sink.addFeatures(layer.getFeatures(), FAST_INSERT) and sink.flushBuffer()):
                message = tr(
                    "{output} cannot be written: {cause}. Check the free space and the format."
                )
                output = self._destinations[name].title
                raise InputError(message.format(output=output, cause=sink.lastError()))

        self.transaction.update(nullcontext(pour))
        return layer.dataProvider()

    def _present(self) -> None:
        self.claims.written(map(self._place, self._staged))
        for name in self._staged:
            destination, place = self._destinations[name], self._place(name)
            as_typed = not place.table and Path(destination.text) == place.file
            source = destination.text if as_typed else source_of(place)
            self._finals[self._made[name]] = source
            destination.load_later(source, self._context)
        made = [
            destination for name, destination in self._destinations.items() if name in self._made
        ]
        files = {
            own.name: str(self.path(own.name).absolute())
            for own in made
            if own.kind == "fileDestination"
        }
        hidden = [own for own in made if own.is_raster][1:]  # they would only cover the first
        for number, own in enumerate(made):
            source, style = self.final(self._made[own.name]), self._styles.get(own.name)
            project = own.project or self._context.project()
            entry = Entry(
                project,
                self._run,
                f"{self._name}:{own.name}",
                -1 if own.name in self._veils else number,
                own not in hidden or own.name in self._veils,
                files,
                self.lifted,
            )
            try:
                apply_style(style, source, own.is_raster, self._context, entry)
            except OSError as error:  # the data is whole, so it stays
                message = tr("The style of {output} cannot be saved: {cause}.")
                self._warn(message.format(output=source, cause=error.strerror))
