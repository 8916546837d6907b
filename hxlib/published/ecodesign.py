"""The least thermal efficiency of run-around heat recovery in the European Union.

The figure is from a manufacturer's summary. The legal text was not consulted, and no other of the
regulation's limits is given here.
"""

SOURCE = (
    "Regulation (EU) No 1253/2014, tier of 2018, as summarised by EXHAUSTO, "
    '"Ecodesign requirements for air handling units"'
)
#: For liquid-coupled coils in non-residential ventilation units.
RUN_AROUND_MINIMUM = 0.68
