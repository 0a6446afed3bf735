"""Which field was used and why, and the local features that it shows."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.geodesy import geographic
from geonet_plugin.core.movement.adaptive.features import MOST_FEATURES, Feature
from geonet_plugin.core.movement.adaptive.nested import Nested
from geonet_plugin.core.movement.adaptive.stack import Stack
from geonet_plugin.core.movement.adaptive.windows import WINDOW
from geonet_plugin.core.movement.analysis import FieldAnalysis
from geonet_plugin.core.movement.covariance import Covariance
from geonet_plugin.core.movement.predicting.tiles import TiledField
from geonet_plugin.core.text import listed, rounded, tr
from geonet_plugin.reports.page import Block, Heading, Table, fixed

MOST_NAMES = 12  # of a feature's stations


def choice(analysis: FieldAnalysis) -> str:
    """In a sentence or two."""
    field, gain = analysis.field, rounded(abs(analysis.gain or 0), 2)
    if not analysis.settings.adaptive:
        return tr("The classical field is used, because the adaptive one is switched off.")
    if analysis.gain is None:
        return tr("The classical field is used, because a part of its covariance is given.")
    if not analysis.adaptive:
        return tr(
            "The classical field is used: one covariance for the whole map explains the stations "
            "as well as one that varies."
        )
    if isinstance(field, TiledField) and not varies(analysis):
        return tr(
            "The ground is evenly rough, so one covariance serves the whole map. It differs from "
            "the classical one, which would fit the stations worse or state too small an error."
        )
    return tr(
        "The adaptive field is used: it explains the stations better than the classical one, by "
        "{gain} in log-likelihood. Its errors follow the roughness of the ground."
    ).format(gain=gain)


def varies(analysis: FieldAnalysis) -> bool:
    """Whether the covariance differs from place to place."""
    in_tiles = isinstance(analysis.used, Nested) and analysis.used.varying is not None
    return in_tiles or isinstance(analysis.field, Stack)


def method(analysis: FieldAnalysis) -> list[Block]:
    """The section on the model: its parts, their limits, and how to get either field again."""
    field, stations = analysis.field, analysis.problem.stations
    blocks: list[Block] = [Heading(tr("Adaptive or classical")), choice(analysis)]
    if isinstance(field, Stack):
        shares = zip((member.covariance for member in field.members), field.shares)
        blocks.append(
            tr(
                "It is the weighted mean of these fields. Where they differ, as on whether a few "
                "fast stations are noise or a bowl, the difference is added to the error."
            )
        )
        blocks.append(_members(analysis, list(shares)))
        if stations.shared is not None:
            blocks.append(tr("The full covariance is the same in each; only the nugget varies."))
    if isinstance(field, TiledField):
        limits = tr(
            "For so many stations only a part of the adaptive method serves. It fits one "
            "covariance, on blocks of them, and takes no mean of several fields. It looks for "
            "changes of roughness among {count} neighbours, so a feature of far fewer is smoothed. "
            "A lone gross error always loses its weight."
        )
        blocks.append(limits.format(count=WINDOW))
        blocks += [_members(analysis, [(field.used, 1.0)])] if analysis.adaptive else []
        if field.hidden:
            doubt = tr("Of the noise, {size} mm/yr may be signal, and is added to the error.")
            blocks.append(doubt.format(size=rounded(field.hidden**0.5, 2)))
    if varies(analysis):
        blocks.append(
            tr(
                "Every station helped to fit how rough its own ground is, so the leave-one-out "
                "figures are somewhat better than new stations would give."
            )
        )
    if analysis.adaptive or isinstance(field, TiledField):
        blocks.append(
            tr(
                "To get this field again, run the same input with ADAPTIVE automatic and the "
                "covariance left empty. To get the classical field of the section 'Covariance', "
                "type in its values."
            )
        )
    return blocks


def _members(analysis: FieldAnalysis, members: Sequence[tuple[Covariance, float]]) -> Table:
    positions = analysis.problem.stations.positions
    positions = positions[:: 1 + len(positions) // 20_000]
    rows = []
    for covariance, share in members:
        parts = [_part(covariance, np.ones(1)), ""]
        amplitudes, factors = covariance.scales(positions)
        if isinstance(covariance, Nested):
            parts[1] = _part(covariance.local, amplitudes)
        noise = covariance.noise(np.median(analysis.problem.stations.sigmas, keepdims=True))
        rows.append((f"{share:.0%}", *parts, _span(np.sqrt(noise * factors))))
    headers = [tr("Weight"), tr("Steady signal"), tr("Local signal"), tr("Usual noise, mm/yr")]
    return Table(headers, rows, numeric=(0, 3))


def _part(covariance: Covariance, amplitudes: Floats) -> str:
    text = tr("{function}, {size} mm/yr, half-length {length} km").format(
        function=covariance.function.name,
        size=_span(covariance.variance**0.5 * amplitudes),
        length=rounded(covariance.half_length / 1e3, 3),
    )
    stretched = tr("{text}, drawn out {ratio:.2g} times along {azimuth:.0f}°")
    shape = {"ratio": covariance.ratio, "azimuth": covariance.azimuth}
    return text if covariance.ratio == 1 else stretched.format(text=text, **shape)


def _span(numbers: Floats) -> str:
    low, high = rounded(numbers.min(), 2), rounded(numbers.max(), 2)
    return low if low == high else tr("{low} to {high}").format(low=low, high=high)


def feature_note(analysis: FieldAnalysis, features: Sequence[Feature]) -> list[str]:
    """For a sheet, whose bands are open-ended and so hide how deep a bowl is. Empty without one."""
    if not features:
        return []
    strongest = features[0]
    (east,), (north,) = np.degrees(geographic(strongest.position[None]))
    text = tr(
        "Strongest local feature: {rate} ± {sd} mm/yr at latitude {north}°, longitude {east}°, "
        "where a station has {value} mm/yr."
    )
    numbers = {
        "rate": fixed(strongest.rate, 1),
        "sd": fixed(strongest.sd, 1),
        "north": fixed(north, _decimals(strongest)),
        "east": fixed(east, _decimals(strongest)),
        "value": fixed(analysis.problem.stations.values[strongest.rows[0]], 1),
    }
    return [text.format(**numbers)]


def _decimals(feature: Feature) -> int:
    """Of a degree, to place it within a tenth of its width."""
    return int(np.clip(np.ceil(np.log10(1e6 / feature.width)), 1, 7))


def local_features(analysis: FieldAnalysis, features: Sequence[Feature]) -> list[Block]:
    """The section that lists them."""
    heading, ids = Heading(tr("Local features")), analysis.problem.stations.ids
    if not features:
        return [heading, tr("No group of stations stands out from the regional field.")]
    places = np.degrees(geographic(np.array([feature.position for feature in features]))).T
    rows = [
        (
            *(fixed(degrees, _decimals(feature)) for degrees in place),
            rounded(feature.width / 1e3, 2),
            fixed(feature.peak, 1),
            f"{fixed(feature.rate, 1)} ± {fixed(feature.sd, 1)}",
            fixed(analysis.problem.stations.values[feature.rows[0]], 1),
            listed(ids[feature.rows], MOST_NAMES),
        )
        for feature, place in zip(features, places)
    ]
    headers = [
        tr("Longitude"),
        tr("Latitude"),
        tr("Width, km"),
        tr("Local peak, mm/yr"),
        tr("Velocity there, mm/yr"),
        tr("Most extreme station, mm/yr"),
        tr("Supporting stations"),
    ]
    blocks: list[Block] = [
        heading,
        tr(
            "At each of these, three or more neighbouring stations leave the regional field the "
            "same way; the most extreme is named first. The width is that at half the peak."
        ),
        Table(headers, rows, numeric=range(6)),
    ]
    more = tr("Only the {count} strongest are listed.").format(count=MOST_FEATURES)
    return [*blocks, more] if len(features) == MOST_FEATURES else blocks
