"""A reheater of an air-handling unit, measured at RWTH Aachen (E.ON ERC, EBC).

The figures are means over the last 200 s of each step in the AixLib library's file
``AHU2_Reheater_StepResponse.mo``. What each column means is inferred from its sensor's tag.
No geometry is given, and the air's and the water's heat flows differ by up to 11 %.
"""

import numpy as np

SOURCE = "RWTH Aachen, reheater of AHU 2, in the AixLib library (commit e5df9a8)"

AIR_M3_H = np.array([1001.0, 1000.0, 999.0, 2001.0, 2993.0])
WATER_M3_H = np.array([0.185, 0.589, 1.007, 1.03, 1.066])
T_AIR_IN = np.array([16.91, 16.61, 16.9, 16.13, 15.56])
T_AIR_OUT = np.array([37.25, 54.69, 57.13, 45.45, 39.31])
T_LIQUID_IN = np.array([74.43, 79.86, 78.66, 79.13, 79.15])
T_LIQUID_OUT = np.array([42.18, 62.53, 67.73, 63.84, 61.48])
#: From the water side [W], at 978 kg/m³ and 4190 J/(kg K).
HEAT = np.array([6780.0, 11612.0, 12523.0, 17929.0, 21444.0])

#: Mass flows [kg/s]. The air's density of 1.2 kg/m³ is assumed.
AIR_FLOW = AIR_M3_H * 1.2 / 3600
LIQUID_FLOW = WATER_M3_H * 978 / 3600
#: The largest difference between the two sides' heat flows.
BALANCE_ERROR = 0.11
