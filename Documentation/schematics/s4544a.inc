# SPDX-License-Identifier: GPL-2.0
#
# What the S-4544A has on every bus.

low("FNC1", "38")
low("FNC2", "37")
unused("TEST0-5", "")

east_side
across(resistor, "R1 1 MΩ", "OSC1", "19", "OSC2", "18")
across(capacitor, "C2 0.47 µF †", "C1+", "51", "C1-", "50")
across(capacitor, "C3 0.47 µF †", "C2+", "49", "C2-", "46")
to_ground(capacitor, "C4 1 µF †", "VOUT", "42")
begin_rail
to_rail(capacitor, "C5 0.1 µF †", "V1", "59")
to_rail(capacitor, "C6 0.1 µF †", "V2", "60")
to_rail(capacitor, "C7 0.01 µF", "V3", "61")
to_rail(capacitor, "C8 0.1 µF †", "V4", "62")
to_rail(capacitor, "C9 0.1 µF †", "V5", "63")
divider("R3 560 kΩ *", "RV1 100 kΩ *")
to_rail(resistor, "R2 200 kΩ *", "VCNT", "57")
end_rail
glass("SEG1-128", "84-211")
glass("COM1-32", "66-81, 213-228")
glass("COMICN1-2", "229, 82")
finish("S-4544A")
"† It lists this value, but the figure that says where it goes was not available." ljust at (0, y)
