# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
#
# What the segment tests share.

CHIP=/sys/bus/spi/devices/spi0.0
DRIVER=/sys/bus/spi/drivers/bu9xxx
FIELDS=/sys/class/segment-display
POWER=/sys/class/lcd/spi0.0/lcd_power
INTERRUPT='interrupt-parent = <&gpio>; interrupts = <22 8>;'
# On another GPIO, since a line keeps the first trigger type that it had in a boot.
EDGE_INTERRUPT='interrupt-parent = <&gpio>; interrupts = <23 2>;'

# A, B, C and D at the corners of KS1-KS2 and KI1-KI2, and Z at KS6 and KI5.
KEYMAP='linux,keymap = <0x0000001e 0x00010030 0x0100002e 0x01010020 0x0504002c>;'
A=1,1=30 B=1,2=48 C=2,1=46 D=2,2=32 Z=6,5=44

# chip PROPERTIES [PART]...: a board with a BU97520 that has only these.
chip()
{
	board bare "${@:2}" "&chip { $1 };"
	[ -e $CHIP/segments ] || fail "the driver did not bind: $(kernel_log)"
}

# The shipped overlays take long to compile, so each is compiled once.
example()
{
	[ -e "/tmp/$1.dtbo" ] || compile_board "/tmp/$1.dtbo" "$1"
	load_board "/tmp/$1.dtbo"
}

# supply MICROVOLTS: a part with the regulator "vdd", which GPIO 26 switches.
supply()
{
	echo "&{/} { vdd: vdd { compatible = \"regulator-fixed\"; regulator-name = \"vdd\";
		regulator-min-microvolt = <$1>; regulator-max-microvolt = <$1>;
		gpio = <&gpio 26 0>; enable-active-high; off-on-delay-us = <2000>; }; };"
}

# pad USED BITS: the field that fills a frame up, if it needs one.
pad()
{
	[ "$1" = "$2" ] || echo "0 $(($2 - $1))"
}

# bu91530 COMMONS BITS D0 D1 D2 D3 W: the properties of a BU91530 whose frames have
# BITS bits with the address and those display bits, and W duties in frame 10.
# The numbers of the fields are those of the binding's header.
bu91530()
{
	local bits=$(($2 - 10)) duties=('' '') n

	for n in {1..9}; do
		duties[n > $7]+=" $((14 + n)) 8"
	done
	echo "compatible = \"rohm,bu91530\"; rohm,duty = <$1>; rohm,frame-layout = <
		1 $3 $(pad $(($3 + 20)) $bits) 3 3 4 4 5 1 6 1 7 2 8 4 9 1 10 1 11 3 2 2
		1 $4 $(pad $(($4 + 17)) $bits) 12 9 13 4 14 4 2 2
		1 $5 $(pad $(($5 + 8 * $7)) $bits) ${duties[0]} 2 2
		1 $6 $(pad $(($6 + 72 - 8 * $7)) $bits) ${duties[1]} 2 2>;"
}

LAYOUT_152=(5 152 120 125 100 100 5)
LAYOUT_160=(5 160 120 120 120 85 3)

expect_file()
{
	expect_eq "$(<"$1")" "$2" "$1"
}

# expect_digits CHIP FIELD DIGIT...: all that is lit on a shipped overlay's glass.
# A digit is its lit strokes as letters from "a", then "." and ":", or "-" for none.
expect_digits()
{
	local commons=4 pin=7 first=0 stride=8 strokes=abcdefg. digit=0 lit=() wanted i at

	[ "$1" = bu97520 ] || commons=5 pin=10
	if [ "$2" = text ]; then
		# G is g2.
		strokes=abcdefgGhijklm.
		first=$((commons == 4 ? 56 : 60))
		stride=$((commons == 4 ? 16 : 15))
	fi

	for wanted in "${@:3}"; do
		for ((i = 0; i < ${#wanted}; i++)); do
			at=${strokes%%"${wanted:i:1}"*}
			case ${wanted:i:1} in
			-) continue ;;
			:) at=$((48 + digit / 2)) ;;
			*) at=$((first + digit * stride + ${#at})) ;;
			esac
			lit[at]=S$((pin + at / commons)).COM$((at % commons + 1))
		done
		digit=$((digit + 1))
	done
	expect_glass "${lit[@]}"
}

# expect_keys EVENTS STEP...: see press.c.
expect_keys()
{
	expect_eq "$(press "${@:2}")" "$1" "the events of: ${*:2}"
}

unbind()
{
	put $DRIVER/unbind spi0.0
}

rebind()
{
	put $DRIVER/bind spi0.0
}
