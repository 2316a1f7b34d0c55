# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For the host's tests: glassctl with ASan and UBSan, built to look for /sys,
# /dev and /boot in the current directory, and mocks of what it finds there.

SANITIZED=$TOP/build/glassctl-sanitized
# What describes the system is never freed. A report must not pass for a refusal.
export ASAN_OPTIONS=detect_leaks=0:exitcode=99 UBSAN_OPTIONS=halt_on_error=1:exitcode=99
PATH=$SANITIZED:$PATH

# shellcheck source=tools/testing/selftests/glassctl/status.bash
. "$TOP/tools/testing/selftests/glassctl/status.bash"

bash -c ". \"\$TOP/tools/lib/common.sh\"; need_glassctl_packages" || exit

# Starts a case, in a machine without displays.
mock_machine()
{
	mkdir -p "$SANITIZED"
	flock "$SANITIZED" make -s -C "$TOP/tools/glassctl" O="$SANITIZED" \
		CPPFLAGS='-DROOT=\".\"' CFLAGS='-g -Werror -fsanitize=address,undefined'
	cd "$(mktemp -d -p .)" || exit
	tree=sys/firmware/devicetree/base
	mkdir -p dev "$tree/spi"
}

# mock_cell FILE NUMBER
mock_cell()
{
	printf '%b' "$(printf '\\x%02x' 0 0 $(($2 >> 8)) $(($2 & 255)))" >"$1"
}

# mock_chip COMPATIBLE: sets $node and $device.
mock_chip()
{
	node=$tree/spi/display@0 device=sys/bus/spi/devices/spi0.0
	mkdir -p "$node" "$device" sys/bus/spi/drivers/mock
	printf '%s\0' "$1" >"$node/compatible"
	mock_cell "$node/reg" 0
	ln -s "$PWD/$node" "$device/of_node"
	ln -s "$PWD/sys/bus/spi/drivers/mock" "$device/driver"
	touch "$device/refresh"
}

# mock_characters ROWS COLUMNS [COMPATIBLE]
mock_characters()
{
	mock_chip "${3:-sii,s4562a}"
	echo "$1" >"$device/rows"
	echo "$2" >"$device/columns"
	touch dev/lcd
}

# mock_terminal: gives that display a terminal, as the modules now do.
mock_terminal()
{
	mkdir -p "$device/tty/ttyLCD0"
	touch dev/ttyLCD0 "$device/charlcd"
}

# mock_dots WIDTH HEIGHT
mock_dots()
{
	width=$1
	mock_chip sii,s4544a
	mock_cell "$node/sii,width" "$1"
	mock_cell "$node/sii,height" "$2"
	mkdir -p "$device/graphics/fb0"
	echo $(($1 * 4)) >"$device/graphics/fb0/stride"
	echo 32 >"$device/graphics/fb0/bits_per_pixel"
	head -c $(($1 * $2 * 4)) /dev/zero >dev/fb0
}

# mock_segments PINS: a BU97520 with one common, and without keys.
mock_segments()
{
	mock_chip rohm,bu97520
	seq -f S%g.COM1 "$1" >"$device/available_segments"
	touch "$device/segments"
}

# mock_field NAME STROKES DIGIT...: a digit is 8, or 1 for a half one, and then any of . and :
mock_field()
{
	local digit mask

	field=sys/class/segment-display/$1
	mkdir -p "$device/segment-display/$1" "$field"
	echo $(($# - 2)) >"$field/num_chars"
	echo 500 >"$field/scroll_step_ms"
	touch "$field"/{message,align}
	printf '\1%.0s' $(seq $((128 * $2 / 7))) >"$field/map_seg$2"

	for digit in "${@:3}"; do
		mask=$(((1 << $2) - 1))
		[[ $digit != 1* ]] || mask=6
		[[ $digit != *.* ]] || mask=$((mask | 1 << 14))
		[[ $digit != *:* ]] || mask=$((mask | 1 << 15))
		printf '%x ' $mask
	done >"$field/digits"
}

# Prints the framebuffer, with # for a bright pixel and . for a dark one.
dots()
{
	od -An -v -tx4 -w$((width * 4)) dev/fb0 | sed 's/ 00000000/./g; s/ ffffffff/#/g'
}
