# SPDX-License-Identifier: GPL-2.0
#
# What the S-4562A has on every bus.

low("FNC1", "")
low("FNC2", "")
unused("TEST0-5", "")

east_side
across(resistor, "R1 270 kΩ *", "OSC1", "", "OSC2", "")
across(capacitor, "C2 0.47 µF *", "C1+", "", "C1-", "")
across(capacitor, "C3 0.47 µF *", "C2+", "", "C2-", "")
to_ground(capacitor, "C4 1 µF *", "VOUT", "")
begin_rail
to_rail(capacitor, "C5 0.1 µF *", "V1", "")
to_rail(capacitor, "C6 0.1 µF *", "V2", "")
to_rail(capacitor, "C7 0.01 µF *", "V3", "")
to_rail(capacitor, "C8 0.1 µF *", "V4", "")
to_rail(capacitor, "C9 0.1 µF *", "V5", "")
divider("R3 560 kΩ *", "RV1 100 kΩ *")
to_rail(resistor, "R2 200 kΩ *", "VCNT", "")
end_rail
glass("SEG1-60", "")
glass("COM1-32", "")
glass("COMICN1-2", "")
finish("S-4562A")
"The straps of FNC1 and FNC2, and where the parts go, are the S-4544A's." ljust at (0, y)
