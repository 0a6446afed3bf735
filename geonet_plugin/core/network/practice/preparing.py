"""All that is done to field observations before they are weighted."""

from __future__ import annotations

from dataclasses import dataclass

from geonet_plugin.core.arrays import Mask
from geonet_plugin.core.errors import InputError
from geonet_plugin.core.network.checks import check_network
from geonet_plugin.core.network.model import Network
from geonet_plugin.core.network.practice.faces import in_first_face
from geonet_plugin.core.network.practice.marks import with_marks_held
from geonet_plugin.core.network.practice.sets import with_one_circle_a_set
from geonet_plugin.core.network.practice.vertical import with_levelled_sights, with_plumb_vectors
from geonet_plugin.core.network.reduction import Reduction
from geonet_plugin.core.network.solving.adjustment import Corrections, flat
from geonet_plugin.core.network.weights import Instrument
from geonet_plugin.core.progress import Progress, silent


@dataclass(frozen=True)
class Prepared:
    network: Network  # the given rows keep their places; what is added follows them
    marks: Mask  # (points,) azimuth marks, whose positions mean nothing
    warnings: list[str]


def as_oriented(network: Network, progress: Progress = silent) -> tuple[Network, list[str]]:
    """With all directions of a set on one circle and in one face, and warnings."""
    check_network(network)
    network, of_sets = with_one_circle_a_set(network)
    network, of_faces = in_first_face(network, progress)
    return network, of_sets + of_faces


def prepared(
    network: Network,
    instrument: Instrument,
    corrections: Corrections = flat,
    progress: Progress = silent,
) -> Prepared:
    """The `corrections` say whether the Earth is curved, and give the refraction."""
    refraction = corrections.refraction if isinstance(corrections, Reduction) else None
    network, warnings = as_oriented(network, progress)
    progress(0)
    network, of_plumbs = with_plumb_vectors(network, instrument)
    network, marks, of_marks = with_marks_held(network)
    if not network.observations.used.any():
        raise InputError(of_marks[0])
    network, of_levels = with_levelled_sights(network, instrument, refraction, progress)
    return Prepared(network, marks, warnings + of_plumbs + of_marks + of_levels)
