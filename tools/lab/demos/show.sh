# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The demo, as the guest runs it. The user's text and picture, if there are
# any, are the files "text" and "image".

set -e

# Prints a command, then runs it.
show()
{
	printf '$ %s\n' "$1"
	eval "$1"
}

quote()
{
	printf "'%s'" "${1//\'/\'\\\'\'}"
}

# wrap TEXT COLUMNS: prints lines, breaking between words where it can.
wrap()
{
	local rest=$1 line

	while [ -n "$rest" ]; do
		line=${rest::$2+1}
		if [ ${#line} -gt "$2" ]; then
			[[ $line != ?*' '* ]] || line=${line% *}
			line=${line::$2}
		fi
		printf '%s\n' "$line"
		rest=${rest:${#line}}
		rest=${rest# }
	done
}

# print_rows ROWS LINE...: the user's text if there is one, else these lines.
print_rows()
{
	local format='\f%s' arguments='' line lines=("${@:2}")

	[ -z "$text" ] || mapfile -t lines < <(wrap "$text" 12)
	[ ${#lines[@]} -le "$1" ] || echo "# the glass has room for $1 of ${#lines[@]} rows"
	for line in "${lines[@]::$1}"; do
		[ -z "$arguments" ] || format+='\n%s'
		arguments+=" $(quote "$line")"
	done
	show "printf '$format'$arguments > /dev/lcd"
}

# fill_fields NUMBER WORD
fill_fields()
{
	[[ ! $text =~ ^[-0-9.:]+$ ]] || set -- "$text" "$2"
	show "echo $(quote "$1") > /sys/class/segment-display/main/message"
	show "printf %s $(quote "${text:-$2}") > /sys/class/segment-display/text/message"
}

demo_s4544a()
{
	show 'fbset | grep geometry'
	if [ -f image ]; then
		show 'glassctl image image'
	else
		show 'cat picture.xrgb > /dev/fb0'
	fi
}

demo_s4562a()
{
	print_rows 4 'Hello, Pi!' 'In    21.5°C' 'Out   -3.0°C' 'Grüße, café'
	show 'echo 1 > /sys/class/leds/s4562a::battery/brightness'
}

demo_msm9000b()
{
	print_rows 2 'ｺﾝﾆﾁﾊ αβπΩ' '£12 → ¥2400'
	show 'echo 0-4,60-64 > /sys/bus/spi/devices/spi0.0/icons'
}

demo_bu97520()
{
	fill_fields 12:34:56 LCDGLASS
	show 'echo 1 > /sys/class/leds/bu97520::alarm/brightness'
	show 'stdbuf -oL evtest /dev/input/event0 > events &'
	sleep 1
	show 'sim key 3 5 1; sleep 0.2; sim key 3 5 0; sleep 0.2  # a finger on a key'
	show 'grep "Event:.*EV_KEY" events'
}

demo_bu91530()
{
	fill_fields 107.90 'RADIO FM'
	show 'echo 1 > /sys/class/leds/bu91530::play/brightness'
}

demo_lc75853()
{
	show 'echo 1 > /sys/class/leds/lc75853::fm/brightness'
	show 'echo 1 > /sys/class/segment-display/band/message'
	show "printf %s $(quote "${text:-87.9}") > /sys/class/segment-display/main/message"
}

text=
[ ! -f text ] || text=$(tr -s '[:cntrl:] ' ' ' <text)
"demo_$(sim chips)"
