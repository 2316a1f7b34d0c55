# SPDX-License-Identifier: GPL-2.0
#
# What the MSM9000B has on every bus.

high("32K/EXT", "108")
low("9D/16D", "109")
low("N1", "19")
low("N2", "20")
low("TEST", "18")

east_side
crystal((east + 0.5, y), (east + 0.5, y - 0.55)); beside("Y1 32.768 kHz")
dot(A); dot(B)
to_ground(capacitor, "C2 18 pF *", "XT (in)", "111 †")
y -= 0.25
to_ground(capacitor, "C3 18 pF *", "XT (out)", "112 †")
across(capacitor, "C4 0.1 µF", "VC1", "22", "VCC1", "21")
across(capacitor, "C5 0.1 µF", "VC2", "26", "VCC2", "25")
begin_rail
to_rail(capacitor, "C6 0.1 µF", "VSH", "23")
to_rail(capacitor, "C7 0.1 µF", "VSS6", "24")
to_rail(capacitor, "C8 0.1 µF", "VSS1", "27")
to_rail(capacitor, "C9 0.1 µF", "VSS2,3", "28")
to_rail(capacitor, "C10 0.1 µF", "VSS4", "29")
to_rail(capacitor, "C11 0.1 µF", "VSS5", "30")
end_rail
glass("SEG1-60", "98-39")
glass("COM1-16", "106-99, 31-38")
finish("MSM9000B")
"† It does not say which of these two pads is the input." ljust at (0, y)
