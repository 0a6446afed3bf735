"""Matrix products at full speed inside QGIS.

QGIS's programs load GSL's plain CBLAS first, so numpy's `@` gets that and runs some twenty times
slower than in a script. scipy calls the Fortran interface, which GSL does not hide.
"""

from __future__ import annotations

from geonet_plugin.core.arrays import Floats
from geonet_plugin.core.scipy_modules import blas


def product(left: Floats, right: Floats) -> Floats:
    """left @ right for two matrices, without copying either."""
    if not (left.size and right.size):
        return left @ right
    (a, turn_a), (b, turn_b) = (
        (m, True) if m.flags.f_contiguous else (m.T, False) for m in (right, left)
    )
    return blas.dgemm(1.0, a, b, trans_a=turn_a, trans_b=turn_b).T
