"""A layer's horizontal velocities, and the layer again with others in their place."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from geonet_plugin.cartography import vector_styles
from geonet_plugin.core.arrays import Array, Floats
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.movement.fitting.screening import Screened
from geonet_plugin.core.movement.horizontal.vectors import Vectors, screen_vectors
from geonet_plugin.core.movement.stations import Stations
from geonet_plugin.core.text import listed, tr
from geonet_plugin.formats.velocities.horizontal import VECTOR
from geonet_plugin.formats.velocities.reading import fill_warnings
from geonet_plugin.layers.features import Features
from geonet_plugin.layers.sinks import Schema
from geonet_plugin.steps import parameters as p
from geonet_plugin.steps.job import Job

LABELS = (
    tr("East velocity field"),
    tr("North velocity field"),
    tr("East standard deviation field"),
    tr("North standard deviation field"),
    tr("East-north correlation field"),
)
POLE: dict[str, tuple[type, str]] = {  # the results, in the order of `Rotation.pole`
    "POLE_LAT": (float, tr("Latitude of the pole, °")),
    "POLE_LON": (float, tr("Longitude of the pole, °")),
    "RATE": (float, tr("Rate, °/Myr")),
}


def stations_parameter(name: str = "INPUT", label: str = tr("Stations")) -> p.Parameter:
    help = tr(
        "Points in any CRS with ve and vn, true east and north in mm/yr, and perhaps se, sn and "
        "corr, as 'Import station velocities' writes them."
    )
    return p.source(name, label, help, [p.POINTS])


def field_parameters() -> list[p.Parameter]:
    help = tr("Empty: {field}.")
    return p.advanced(
        *(
            p.field(name.upper(), label, help.format(field=name))
            for name, label in zip(VECTOR, LABELS)
        )
    )


def drop_parameter() -> p.Parameter:
    help = tr(
        "Stations over 3.4σ from the rotation are always flagged; this refits it without them."
    )
    return p.switch("DROP_OUTLIERS", tr("Leave outliers out"), help)


@dataclass(frozen=True)
class VectorLayer:
    features: Features
    rows: Vectors  # as they are stated
    fields: list[str]  # from which those of `VECTOR` were read

    @classmethod
    def read(cls, job: Job, name: str = "INPUT") -> VectorLayer:
        """Only the `INPUT` has parameters that name its fields."""
        features = job.features(name).single_parts()
        positions = features.on_ground(job.projector)
        chosen = [job.text(field.upper()) if name == "INPUT" else "" for field in VECTOR]
        fields = [own or usual for own, usual in zip(chosen, VECTOR)]
        absent = np.full(len(features), np.nan)
        numbers = [
            features.numbers(field) if own or features.has(field) else absent
            for own, field in zip(chosen, fields)
        ]
        ids, velocities, sigmas = (
            features.ids(),
            np.transpose(numbers[:2]),
            np.transpose(numbers[2:4]),
        )
        job.warn(*fill_warnings(ids, numbers[:4]))
        return cls(features, Vectors(ids, positions, velocities, sigmas, numbers[4]), fields)

    @cached_property
    def ups(self) -> Stations:
        """Every row's vu and su, or NaN."""
        absent, rows = np.full(len(self.rows), np.nan), self.rows
        own = (
            self.features.numbers(name) if self.features.has(name) else absent
            for name in ("vu", "su")
        )
        values, sigmas = own
        return Stations(rows.ids, rows.positions, values, sigmas)

    @property
    def has_vectors(self) -> bool:
        return bool(np.isfinite(self.rows.velocities).all(axis=1).any())

    @property
    def frame(self) -> str:
        """What the field `frame` names."""
        names = self.features.texts("frame") if self.features.has("frame") else []
        return listed(dict.fromkeys(filter(None, names)), 3)

    def require_vectors(self) -> None:
        if not self.has_vectors:
            message = tr(
                "{layer} has no station with both '{east}' and '{north}'. Import a file that has "
                "them, or choose the fields in the advanced parameters. It has: {names}."
            )
            names, (east, north) = listed(self.features.fields.names(), 30), self.fields[:2]
            raise InputError(
                message.format(layer=self.features.name, east=east, north=north, names=names)
            )

    def screened(
        self, job: Job, keep_strays: bool, weights: bool = False
    ) -> tuple[Vectors, Screened]:
        """As `screen_vectors`."""
        self.require_vectors()
        vectors, screened = screen_vectors(self.rows, keep_strays, weights)
        job.warn(*screened.warnings)
        if not vectors.sigmas.any():
            job.say(tr("No standard deviations are used, so all stations weigh the same."))
        if self.features.has("frame") and len(set(self.features.texts("frame")) - {""}) > 1:
            message = tr("{layer} mixes the frames {frames}. Join them with 'Align velocities'.")
            job.warn(message.format(layer=self.features.name, frames=self.frame))
        return vectors, screened

    @property
    def others(self) -> Features:
        """Without the fields that `moved` writes anew."""
        return self.features.without([*self.fields, "ve_in", "vn_in", "frame"])

    def moved(self, velocities: Floats, frame: str) -> dict[str, Array]:
        """The columns of `MOVED`, with these (rows, 2) velocities in place of its own."""
        rows = self.rows
        columns = [*velocities.T, *rows.sigmas.T, rows.correlations, *rows.velocities.T]
        return dict(zip(MOVED, [*columns, np.full(len(rows), frame or None, object)]))


MOVED: Schema = {**dict.fromkeys((*VECTOR, "ve_in", "vn_in"), float), "frame": str}


def write_arrows(
    job: Job, name: str, features: Features, schema: Schema, columns: Mapping[str, Array]
) -> None:
    """Points whose `columns` have those of `VECTOR`."""
    job.outputs.points(name, features, schema, columns)
    reference = vector_styles.reference_for(np.hypot(columns["ve"], columns["vn"]))
    job.outputs.style(name, partial(vector_styles.arrows, reference, ink=vector_styles.DERIVED))
