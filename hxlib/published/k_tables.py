"""The three tables of a finned coil's k at other flows, as printed, misprints included.

The coil's tubes and fins are the defaults of `hxlib.equipment.CoilGeometry`.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

SOURCE = 'C. Kaup, "Näherungsgleichung zur k-Zahl-Berechnung"'

#: Ethylene glycol; the article does not say whether by mass or by volume.
GLYCOL_FRACTION = 0.25
#: Not stated, but inferred from the printed Reynolds numbers: both fluids' temperature in °C.
TEMPERATURE = 5.0
#: The index of each table's design point.
BASE = 3


@dataclass(frozen=True)
class Table:
    """Seven operating points. Velocities in m/s, k in W/(m² K)."""

    air_velocity: NDArray[np.float64]
    liquid_velocity: NDArray[np.float64]
    k_detailed: NDArray[np.float64]
    k_short: NDArray[np.float64]
    liquid_ratio: NDArray[np.float64]
    air_ratio: NDArray[np.float64]
    re_air: NDArray[np.float64]
    re_liquid: NDArray[np.float64]


def _table(*rows: tuple[float, ...]) -> Table:
    columns = np.array(rows).T
    columns.flags.writeable = False
    return Table(*columns)


#: By the article's numbers: 5 varies both flows, 6 the air's and 7 the liquid's.
TABLES = {
    5: _table(
        (3.33, 1.39, 32.23, 32.49, 1.3, 1.6, 12624, 5087),
        (2.91, 1.28, 29.69, 29.83, 1.2, 1.4, 11046, 4696),
        (2.50, 1.17, 27.03, 27.09, 1.1, 1.2, 9468, 4305),
        (2.08, 1.07, 24.24, 24.24, 1.0, 1.0, 7890, 3913),
        (1.66, 0.96, 21.27, 21.26, 0.9, 0.8, 6312, 3522),
        (1.25, 0.85, 18.06, 18.07, 0.8, 0.6, 4734, 3131),
        (0.83, 0.75, 14.48, 14.57, 0.7, 0.4, 3156, 2739),
    ),
    6: _table(
        (3.33, 1.00, 28.06, 28.49, 1.0, 1.6, 12624, 3667),
        (2.91, 1.00, 26.77, 27.01, 1.0, 1.4, 11046, 3667),
        (2.50, 1.00, 25.30, 25.40, 1.0, 1.2, 9468, 3667),
        (2.08, 1.00, 23.61, 23.61, 1.0, 1.0, 7890, 3667),
        (1.66, 1.00, 21.61, 21.60, 1.0, 0.8, 6312, 3667),
        (1.25, 1.00, 19.17, 19.25, 1.0, 0.6, 4734, 3667),
        (0.83, 1.00, 16.03, 16.37, 1.0, 0.4, 3156, 3667),
    ),
    7: _table(
        (2.08, 1.60, 27.55, 28.49, 1.3, 1.0, 7890, 5867),
        (2.08, 1.40, 26.57, 27.01, 1.2, 1.0, 7890, 5133),
        (2.08, 1.20, 25.30, 25.40, 1.1, 1.0, 7890, 4400),
        (2.08, 1.00, 23.61, 23.61, 1.0, 1.0, 7890, 3667),
        (2.08, 0.80, 21.21, 21.60, 0.9, 1.0, 7890, 2933),
        (2.08, 0.70, 19.56, 20.39, 0.8, 1.0, 7890, 2567),
        (2.08, 0.60, 17.45, 19.25, 0.7, 1.0, 7890, 2200),
    ),
}
