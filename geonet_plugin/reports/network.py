"""The report of an adjustment: the verdict, then the evidence."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from geonet_plugin.core.axes import Axes
from geonet_plugin.core.network import kinds
from geonet_plugin.core.network.analysis import Analysis
from geonet_plugin.core.network.drawing import Ellipses, sight_lines
from geonet_plugin.core.network.quality.reliability import POWER, variance_components
from geonet_plugin.core.network.reduction import LocalSphere, Reduction
from geonet_plugin.core.network.rounds import DOWN_WEIGHT
from geonet_plugin.core.network.solving import condition
from geonet_plugin.core.network.units import MM, AngleUnit
from geonet_plugin.core.network.weights import Instrument
from geonet_plugin.core.text import tr
from geonet_plugin.reports import network_lists
from geonet_plugin.reports.page import Block, Heading, Table, Verdict, fixed
from geonet_plugin.reports.setups import SetUpReport
from geonet_plugin.reports.sketch import sketch

UNCONTROLLED = 0.01  # a redundancy number


@dataclass(frozen=True)
class Subject:
    analysis: Analysis
    name: str
    crs: str  # empty for a local grid
    unit: AngleUnit
    axes: Axes  # of the CRS
    ellipses: Ellipses
    in_degrees: bool = False  # the positions of a levelling network may be

    @cached_property
    def set_ups(self) -> SetUpReport:
        return SetUpReport(self.analysis.network, self.unit)

    @property
    def ellipse_note(self) -> str:
        return tr("{confidence:g}% ellipse, enlarged {times:,.0f} times").format(
            confidence=100 * self.analysis.settings.confidence, times=self.ellipses.magnification
        )


def verdicts(subject: Subject) -> list[Verdict]:
    found, weakest = test_verdicts(subject.analysis), weakest_point(subject.analysis)
    return [*found, *([Verdict(weakest)] if weakest else []), *subject.set_ups.verdicts()]


def test_verdicts(analysis: Analysis) -> list[Verdict]:
    return [_global_test(analysis), *_blunders(analysis)]


def _global_test(analysis: Analysis) -> Verdict:
    ratio = analysis.adjustment.sigma_ratio
    if ratio is None:
        text = tr(
            "There is no redundancy, so nothing checks the observations, and the precision is a "
            "priori."
        )
        return Verdict(text, caution=True)
    low, high = analysis.limits
    if analysis.kind_factors:
        text = tr("The weights were fitted to the residuals, so the global test says nothing.")
    elif ratio > high:
        text = tr(
            "The network fails the global test: the sigma ratio {ratio:.2f} is above {high:.2f}. "
            "There is a blunder, a strain in the control, or the standard deviations are too small."
        )
    elif ratio < low:
        text = tr(
            "The observations fit better than stated: the sigma ratio {ratio:.2f} is below "
            "{low:.2f}. The standard deviations are probably too large."
        )
    else:
        text = tr(
            "The network passes the global test: the sigma ratio {ratio:.2f} lies between "
            "{low:.2f} and {high:.2f}."
        )
    return Verdict(text.format(ratio=ratio, low=low, high=high), not low <= ratio <= high)


def _blunders(analysis: Analysis) -> list[Verdict]:
    network, found = analysis.network, []
    if len(analysis.blunders):
        lowered = analysis.settings.blunders == DOWN_WEIGHT
        text = tr("Down-weighted: {names}.") if lowered else tr("Removed as blunders: {names}.")
        found.append(Verdict(text.format(names=network.named(analysis.blunders)), caution=True))
    sizes = np.nan_to_num(np.abs(analysis.spread(analysis.reliability.standardized)))
    if count := int((sizes > analysis.critical).sum()):
        text = tr(
            "Suspect observations: {count:,}. The worst is the {name}, with |w| = {size:.1f} "
            "against a limit of {limit:.2f}. One blunder can make its neighbours suspect too."
        )
        worst = {"name": network.describe(int(sizes.argmax())), "size": sizes.max()}
        found.append(Verdict(text.format(count=count, limit=analysis.critical, **worst), True))
    elif analysis.adjustment.dof:
        text = tr("No observation in the result is suspect: the largest |w| is {size:.2f}.")
        found.append(Verdict(text.format(size=sizes.max())))
    return found


def weakest_point(analysis: Analysis) -> str:
    point, errors = analysis.weakest_point, analysis.point_errors
    if point is None:
        return ""
    if errors.position[point] > 0:
        text, size = tr("The weakest point is {id}, with m_p = {size:.2f} mm."), errors.position
    else:
        text, size = tr("The weakest point is {id}, with sd_h = {size:.2f} mm."), errors.hh**0.5
    return text.format(id=analysis.network.points.ids[point], size=size[point] / MM)


def plan(subject: Subject) -> Block:
    analysis = subject.analysis
    if subject.in_degrees:
        return tr("There is no sketch, because the positions are in degrees.")
    doubtful = analysis.network.observations.take(
        np.isin(analysis.statuses, ("suspect", "removed"))
    )
    marked = tr("suspect or removed"), sight_lines(doubtful, analysis.coordinates)
    return sketch(
        analysis.network,
        analysis.coordinates,
        marked,
        subject.ellipses,
        analysis.settings.confidence,
    )


def unchecked(analysis: Analysis) -> list[Block]:
    weak = analysis.spread(analysis.reliability.redundancies) < UNCONTROLLED
    weak &= analysis.network.observations.sds > 0
    if not (weak.any() and analysis.adjustment.dof):
        return []
    text = tr("Hardly checked by the others, so that a blunder would go unseen: {names}.")
    return [text.format(names=analysis.network.named(weak))]


def adjustment_report(subject: Subject, warnings: Sequence[str]) -> list[Block]:
    analysis = subject.analysis
    return [
        *verdicts(subject),
        *(Verdict(text, caution=True) for text in warnings),
        *unchecked(analysis),
        Heading(tr("Sketch")),
        plan(subject),
        Heading(tr("Settings and figures")),
        settings_table(subject, test_rows(analysis)),
        *_components(analysis),
        *subject.set_ups.blocks(),
        *network_lists.coordinates(analysis, subject.axes, subject.in_degrees),
        *network_lists.residuals(analysis, subject.unit),
        *network_lists.conditions(analysis, subject.unit),
    ]


def settings_table(subject: Subject, more: Sequence[tuple[str, str]]) -> Table:
    analysis, unit = subject.analysis, subject.unit
    settings = analysis.settings
    adjustment = analysis.adjustment
    instrument = analysis.settings.instrument
    defect, reduction = adjustment.problem.datum.defect, settings.corrections
    by_conditions = settings.solver is condition.solve
    rows = [
        (tr("Observations from"), subject.name),
        (tr("CRS"), subject.crs or tr("local, in metres")),
        (tr("Method"), tr("condition") if by_conditions else tr("parametric")),
        (
            tr("Datum"),
            tr("free, defect {defect}").format(defect=defect) if defect else tr("from the control"),
        ),
        (tr("Angle unit"), unit.label),
        (
            tr("Reduction to the grid"),
            _reduction(reduction) if isinstance(reduction, Reduction) else tr("none"),
        ),
        (tr("Precision"), tr("a posteriori") if analysis.a_posteriori else tr("a priori")),
        (tr("Points"), str(len(analysis.network.points))),
        (tr("Observations used"), str(analysis.active.sum())),
        (tr("Unknowns"), str(len(adjustment.problem.unknowns))),
        (tr("Degrees of freedom"), str(adjustment.dof)),
        *more,
        (
            tr("Blunder test"),
            tr("|w| > {limit:.2f}; mdb at a power of {power:.0%}").format(
                limit=analysis.critical, power=POWER
            ),
        ),
    ]
    if analysis.from_instrument:
        every = [(tr("Instrument"), instrument), *instrument.named.items()]
        rows[5:5] = [(name, _instrument(own, unit)) for name, own in every]
    return Table((), rows)


def _instrument(instrument: Instrument, unit: AngleUnit) -> str:
    text = tr(
        "{a:g} mm + {b:g} mm/km; direction {direction:g} {unit}, zenith angle {zenith:g} {unit}; "
        "levelling {levelling:g} mm/√km; offset {offset:g} mm; centring {centring:g} mm, of "
        "targets "
        "{of_target:g} mm; hi and ht {heights:g} mm"
    )
    lengths = ("levelling", "offset", "centring", "of_target", "heights")
    return text.format(
        a=instrument.distance_a / MM,
        b=instrument.distance_b * 1e6,
        direction=instrument.direction / unit.fine,
        zenith=instrument.of_zenith / unit.fine,
        unit=unit.fine_name,
        **{name: getattr(instrument, name) / MM for name in lengths},
    )


def _reduction(reduction: Reduction) -> str:
    if isinstance(reduction, LocalSphere):
        text = tr("local grid on a sphere, true to scale at {height:g} m; refraction {k:g}")
        return text.format(height=0 - reduction.geoid_height, k=reduction.refraction)
    text = tr("points without a height at {height:.1f} m; geoid {geoid:g} m; refraction {k:g}")
    return text.format(
        height=reduction.mean_height, geoid=reduction.geoid_height, k=reduction.refraction
    )


def test_rows(analysis: Analysis) -> list[tuple[str, str]]:
    adjustment = analysis.adjustment
    rows = [(tr("Iterations"), str(adjustment.iterations)), ("χ²", fixed(adjustment.chi2, 4))]
    if adjustment.dof:
        text = tr("{ratio:.3f}; expected at {confidence:g}%: {low:.3f} to {high:.3f}")
        limits = dict(
            zip(("low", "high"), analysis.limits), confidence=100 * analysis.settings.confidence
        )
        rows.append((tr("Sigma ratio"), text.format(ratio=adjustment.sigma_ratio, **limits)))
    return rows


def _components(analysis: Analysis) -> list[Block]:
    rows = [
        (
            kinds.KINDS[component.kind].label,
            str(component.count),
            fixed(component.redundancy, 1),
            fixed(component.ratio * analysis.kind_factors.get(component.kind, 1), 2),
        )
        for component in variance_components(analysis.adjustment, analysis.reliability)
    ]
    headers = [tr("Kind"), tr("Count"), tr("Redundancy"), tr("Actual over stated sd")]
    note = (
        tr("The standard deviations were scaled by these, where the redundancy is at least 3.")
        if analysis.kind_factors
        else tr("A ratio is only a rough guide where the redundancy is below 10.")
    )
    return [Heading(tr("Variance components")), Table(headers, rows, numeric=(1, 2, 3)), note]
