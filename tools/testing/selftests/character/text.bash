# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the character displays' tests share. Like the library, it starts few processes.

# shellcheck disable=SC2034
{
	TTY=/dev/ttyLCD0
	TERMS=(linux vt220 xterm-256color)
	MODE3='&s4562a { spi-cpol; spi-cpha; };'
	RW_WIRED='&s4562a { rw-gpios = <&gpio 22 0>; };'
	SO_WIRED='&msm9000b { busy-gpios = <&gpio 22 0>; };'
	RD_WIRED='&msm9000b { rd-gpios = <&gpio 22 0x11>; cs-gpios = <&gpio 26 0x11>; };'
}

# Sets $dir, $rows and $columns for the display that is bound, and clears it.
find_display()
{
	dir=$(device_dir)
	read -r rows <"$dir/rows"
	read -r columns <"$dir/columns"
	lcd '\f'
}

# display PART...: a new board with a character display.
display()
{
	board "$@"
	find_display
}

# glass CHIP ROWS COLUMNS [PROPERTIES]: a part for "board".
glass()
{
	echo "&$1 { display-height-chars = <$2>; display-width-chars = <$3>; ${4:-} };"
}

# switches CHIP: a part that adds a backlight on GPIO 18 and a supply on GPIO 17.
switches()
{
	echo "&{/} {
		light: light { compatible = \"gpio-backlight\"; gpios = <&gpio 18 0>; };
		vdd: vdd {
			compatible = \"regulator-fixed\";
			regulator-name = \"vdd\";
			gpio = <&gpio 17 0>;
			enable-active-high;
		};
	};
	&$1 { backlight = <&light>; vdd-supply = <&vdd>; lab,input-buffer; };"
}

# lcd TEXT: writes it, with its backslash escapes.
lcd()
{
	printf '%b' "$1" >/dev/lcd
}

# term TEXT: the same, to the terminal.
term()
{
	printf '%b' "$1" >$TTY
}

# set_file NAME VALUE
set_file()
{
	echo "$2" >"$dir/$1"
}

# expect_file NAME VALUE
expect_file()
{
	local value

	IFS= read -r value <"$dir/$1"
	expect_eq "$value" "$2" "$1"
}

# expect_rejected NAME VALUE...: each write fails, and leaves the file as it was.
expect_rejected()
{
	local before value

	IFS= read -r before <"$dir/$1"
	for value in "${@:2}"; do
		if set_file "$1" "$value" 2>/dev/null; then
			fail "$1 took '$value'"
		fi
		expect_file "$1" "$before"
	done
}

# expect_rows [ROW]...: the glass, less the spaces at the right and the empty rows below.
expect_rows()
{
	local cells padded=() spaces='                        '

	while [ ${#padded[@]} -lt "$rows" ]; do
		# The guest has no UTF-8 locale, so count the bytes that start a character.
		cells=${1:-}
		cells=${cells//[$'\x80'-$'\xbf']}
		padded+=("${1:-}${spaces:0:columns-${#cells}}")
		shift || true
	done
	expect_glass "${padded[@]}"
}

# expect_still SECONDS: nothing moves on the bus for that long.
expect_still()
{
	expect_bytes 0 sleep "$1"
}

# expect_backlight hi|lo
expect_backlight()
{
	expect_match "$(</sys/kernel/debug/gpio)" "\|light +\) out $1" 'the GPIOs'
}

# expect_no_node: nothing of a display is left.
expect_no_node()
{
	[ ! -e /dev/lcd ] || fail "/dev/lcd is there"
	[ ! -e /dev/ttyLCD0 ] || fail "/dev/ttyLCD0 is there"
	if compgen -G '/sys/class/leds/*::*' >/dev/null; then
		fail "an LED is there"
	fi
}

# expect_refusal_without_node REGEX PART...
expect_refusal_without_node()
{
	expect_refusal "$@"
	expect_no_node
}

# Puts every kind of byte on the bus: text, commands, icons, and the way into and out of sleep.
exercise()
{
	local icons

	read -r icons <"$dir/num_icons"
	lcd '\fUU**UU**UU**\n~!~!~!'
	set_file icons "0,7-8,$((icons - 1))"
	set_file icons_blink 7
	set_file contrast 2
	expect_rows 'UU**UU**UU**' '~!~!~!'
	expect_states "lit_icons=0,7-8,$((icons - 1))" blinking_icons=7 contrast=2

	set_file icons ''
	lcd '\e[Ld'
	expect_states showing=0
	lcd '\fAwake\e[LD'
	expect_rows Awake
}

# The processor idles through most of a refresh, which is over 100 busy times.
expect_mostly_asleep()
{
	local before

	sim settle
	awake_ns
	before=$REPLY
	set_file refresh 1
	awake_ns
	expect_at_most $((REPLY - before)) $((100 * 305000 / 3)) 'nanoseconds awake'
}

awake_ns()
{
	sim_ask stats
	[[ $REPLY =~ time_ns\ ([0-9]+).*idle_ns\ ([0-9]+) ]]
	REPLY=$((BASH_REMATCH[1] - BASH_REMATCH[2]))
}
