"""The reports of a rotation: one that is removed from a solution, or lies between two."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geonet_plugin.core.arrays import Texts
from geonet_plugin.core.movement.horizontal.poles import MAS, Rotation, RotationFit
from geonet_plugin.core.movement.horizontal.vectors import Vectors
from geonet_plugin.core.scipy_modules import special
from geonet_plugin.core.text import listed, rounded, tr
from geonet_plugin.reports.horizontal import outlier_table, residual_plot
from geonet_plugin.reports.page import Block, Heading, Table, Verdict, fixed

VAGUE_POLE = 10.0  # degrees of arc


def pole_text(rotation: Rotation) -> str:
    latitude, longitude, rate = rotation.pole
    return tr("{rate}°/Myr about {latitude}, {longitude}").format(
        rate=rounded(rate, 4),
        latitude=f"{abs(latitude):.2f}°{'NS'[latitude < 0]}",
        longitude=f"{abs(longitude):.2f}°{'EW'[longitude < 0]}",
    )


def verdict(fit: RotationFit) -> Verdict:
    text = tr("A rotation of {pole} leaves {rms} mm/yr (root mean square) at {count} stations.")
    text = text.format(
        pole=pole_text(fit.rotation), rms=rounded(round(fit.rms, 4), 2), count=fit.used.sum()
    )
    fails = fit.weighted and bool(special.chdtrc(fit.dof, fit.chi2) < 0.05)
    if fails:
        more = tr(
            "That is {factor:.1f} times what their stated errors allow: those are too small, or "
            "the stations do not move as one block."
        )
        text += " " + more.format(factor=fit.scale**0.5)
    elif fit.weighted:
        text += " " + tr("That agrees with their stated errors.")
    return Verdict(text, fails)


def doubts(fit: RotationFit, stations: Vectors) -> list[str]:
    """A given rotation may not suit the stations, and an estimated one may be swayed by some."""
    if fit.rotation.covariance is None:
        message = tr(
            "Taking this rotation off makes the stable stations faster, not slower. Check the "
            "plate, and whether a rotation has been removed from them already."
        )
        return [message] * bool(fit.rms**2 > 2.02 * np.mean(stations.velocities[fit.used] ** 2))
    ids = stations.ids
    kept = tr(
        "Outliers that still count in the rotation ({count}): {ids}. To leave them out, switch on "
        "'Leave outliers out' (DROP_OUTLIERS)."
    )
    gone = tr("Outliers left out of the rotation ({count}): {ids}.")
    groups = ((kept, ids[fit.outliers & fit.used]), (gone, ids[~fit.used]))
    return [text.format(count=len(own), ids=listed(own)) for text, own in groups if len(own)]


def extrapolation(fit: RotationFit, stations: Vectors) -> list[str]:
    """A warning where it is taken off `stations` that lie far from those which gave it."""
    errors = np.sqrt(np.einsum("nii->n", fit.rotation.covariances(stations.positions)) / 2)
    usual = max(float(np.median(stations.sigmas)), fit.rms / np.sqrt(2), 1e-3)
    message = tr(
        "The rotation is uncertain by up to {error} mm/yr at {id}, far more than the stations' own "
        "errors, which do not include that. Fit it to stations that are spread more widely."
    )
    said = message.format(error=rounded(errors.max(), 2), id=stations.ids[errors.argmax()])
    return [said] * bool(errors.max() > 2 * usual)


def rotation_report(
    fit: RotationFit, ids: Texts, notes: Sequence[str], warnings: Sequence[str]
) -> list[Block]:
    blocks: list[Block] = [verdict(fit), *notes]
    if warnings:
        blocks += [Heading(tr("Notes on the input")), *warnings]
    test = tr("χ² is {chi2:.2f} with {dof} degrees of freedom.").format(chi2=fit.chi2, dof=fit.dof)
    summary = tr(
        "Stations more than 3.4σ from the rotation, by the scatter of the others: {count}. For a "
        "vector that is as rare as 3σ."
    )
    return [
        *blocks,
        *_rotation(fit),
        Heading(tr("Residuals and outliers")),
        *[test] * fit.weighted,
        residual_plot(fit.residuals, fit.outliers, tr("What the rotation leaves at each station.")),
        summary.format(count=fit.outliers.sum()),
        *outlier_table(fit, ids, fit.used, tr("In the fit")),
    ]


def _rotation(fit: RotationFit) -> list[Block]:
    rotation, estimated = fit.rotation, fit.rotation.covariance is not None
    (latitude, longitude, rate), pole = rotation.pole, rotation.pole_covariance
    covariance = np.zeros((3, 3)) if rotation.covariance is None else rotation.covariance / MAS**2
    east, north, of_rate = np.sqrt(pole.diagonal())
    entries = [
        (tr("Latitude of the pole, °"), latitude, north, 3),
        (tr("Longitude of the pole, °"), longitude, east / np.cos(np.radians(latitude)), 3),
        (tr("Rate, °/Myr"), rate, of_rate, 5),
        *(
            (tr("ω{axis}, mas/yr").format(axis=axis), part, sd, 5)
            for axis, part, sd in zip("xyz", rotation.vector / MAS, np.sqrt(covariance.diagonal()))
        ),
    ]
    width = 3 if estimated else 2
    rows = [
        (name, fixed(value, digits), fixed(min(sd, 180), digits))[:width]
        for name, value, sd, digits in entries
    ]
    blocks: list[Block] = [
        Heading(tr("The rotation")),
        Table((tr("Quantity"), tr("Value"), tr("Error (1σ)"))[:width], rows, numeric=(1, 2)),
        tr(
            "v = ω × X, with X on the WGS 84 ellipsoid. Positive is anticlockwise, seen from above "
            "the pole."
        ),
    ]
    if not estimated:
        return blocks
    least, most = np.sqrt(np.linalg.eigvalsh(pole[:2, :2]).clip(0))
    bearing = np.degrees(np.arctan2(2 * pole[0, 1], pole[1, 1] - pole[0, 0]) / 2) % 180
    ellipse = tr(
        "The pole's standard ellipse is {most}° by {least}°, along the azimuth {bearing:.0f}°."
    )
    vague = tr(
        "The place of the pole is ill-determined, as that of a small block or a slow rotation is. "
        "Compare the velocities that it predicts, not the pole."
    )
    scaled = tr("The errors are scaled by {factor}, to match the stations' scatter.")
    matrix = [
        (f"ω{axis}", *(f"{entry:.5e}" for entry in row)) for axis, row in zip("xyz", covariance)
    ]
    return [
        *blocks,
        vague
        if most > VAGUE_POLE or of_rate > rate / 3
        else ellipse.format(most=rounded(most, 2), least=rounded(least, 2), bearing=bearing),
        *[scaled.format(factor=rounded(fit.scale**0.5, 3))] * (fit.scale != 1),
        Table((tr("Covariance, (mas/yr)²"), "ωx", "ωy", "ωz"), matrix, numeric=(1, 2, 3)),
    ]
