"""A fitted field in the users' units, for layers and scripts alike."""

from __future__ import annotations

import numpy as np

from geonet_plugin.core.arrays import Array
from geonet_plugin.core.movement.analysis import FieldAnalysis
from geonet_plugin.core.movement.fitting.screening import Screened


def station_columns(screened: Screened, analysis: FieldAnalysis) -> dict[str, Array]:
    """For every input row. The numbers are NaN for one that was not used."""
    numbers = np.full((4, len(screened.status)), np.nan)
    numbers[:, screened.used] = [
        analysis.field.at_stations(),
        analysis.residuals,
        analysis.z,
        analysis.outliers,
    ]
    names = ("signal", "loo_resid", "loo_z", "outlier")
    return {**dict(zip(names, numbers)), "fit_status": screened.status}
