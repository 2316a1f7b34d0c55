# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What selftests get in the guest: the board. Processes are dear in emulation,
# so the functions that are called most start none, and answer in $REPLY.

# sim_ask ARGUMENT...: runs a "sim" command and leaves its output in $REPLY.
sim_ask()
{
	local fd status=0

	{
		printf '%s' "$* " 1>&"$fd" 2>/dev/null || status=1
		read -r -N 1000000 -u "$fd" || true
	} {fd}<>/dev/sim
	exec {fd}>&-
	[ $status = 0 ] || printf 'sim: %s' "$REPLY" >&2
	return $status
}

sim()
{
	local REPLY

	sim_ask "$@" && printf '%s' "$REPLY"
}

# sim_value stats|state NAME [CHIP]: leaves one line's value in $REPLY.
sim_value()
{
	sim_ask "$1" "${3:-}" || return
	[[ $'\n'$REPLY =~ $'\n'$2\ ([^$'\n']*) ]] || fail "sim $1 has no $2"
	REPLY=${BASH_REMATCH[1]}
}

# expect_state NAME VALUE [CHIP]
expect_state()
{
	sim settle
	sim_value state "$1" "${3:-}"
	expect_eq "$REPLY" "$2" "the model's $1"
}

# expect_states NAME=VALUE...
expect_states()
{
	local pair

	sim settle
	for pair; do
		sim_value state "${pair%%=*}"
		expect_eq "$REPLY" "${pair#*=}" "the model's ${pair%%=*}"
	done
}

# look [CHIP]: leaves the glass in $REPLY, once it has come to rest.
look()
{
	sim settle
	sim_ask glass "${1:-}"
}

GLYPHS=(₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇)
GLYPH_CODES=$'\x10\x11\x12\x13\x14\x15\x16\x17'

# read_cells [CHIP]: leaves the glass in $REPLY with one byte a cell, as the guest has no locale.
read_cells()
{
	local i

	sim_ask glass "${1:-}"
	for i in "${!GLYPHS[@]}"; do
		REPLY=${REPLY//${GLYPHS[i]}/${GLYPH_CODES:i:1}}
	done
	REPLY=${REPLY//█/#}
}

# watch_for REGEX [CHIP]: looks at glass that does not come to rest.
watch_for()
{
	local tries

	for ((tries = 0; tries < 200; tries++)); do
		read_cells "${2:-}"
		[[ ! $REPLY =~ $1 ]] || return 0
		sleep 0.13
	done
	fail "never saw /$1/; the last was"$'\n'"$REPLY"
}

# expect_dot_row ROW REGEX: one row of the S-4544A.
expect_dot_row()
{
	local dots

	dots=$(sim glass s4544a | tail -n +3 | tr -cd 01)
	expect_match "${dots:$1 * 128:128}" "^$2\$" "row $1"
}

# expect_glass LINE...: all that "sim glass" prints; no line for dark segment glass.
expect_glass()
{
	local IFS=$'\n' expected

	expected=$*
	IFS=' '
	look ''
	expect_eq "${REPLY%$'\n'}" "$expected" "the glass"
}

# count_bytes COMMAND...: leaves in $REPLY how many bytes the command puts on the bus.
count_bytes()
{
	sim settle
	sim stats reset
	"$@"
	sim settle
	sim_value stats bytes
}

# expect_bytes COUNT COMMAND...
expect_bytes()
{
	count_bytes "${@:2}"
	expect_eq "$REPLY" "$1" "bytes for ${*:2}"
}

# expect_bytes_at_most LIMIT COMMAND...
expect_bytes_at_most()
{
	count_bytes "${@:2}"
	expect_at_most "$REPLY" "$1" "bytes for ${*:2}"
}

# put FILE TEXT: one write, without a newline.
put()
{
	printf '%s' "$2" >"$1"
}

# Nobody writes to this pipe.
mkfifo /tmp/silence
sleep()
{
	local REPLY

	read -r -t "$1" <>/tmp/silence || [ $? -gt 128 ]
}

clear_log()
{
	sim dmesg clear
}

# kernel_log: what drivers have said since the last clear_log or board.
kernel_log()
{
	sim dmesg
}

# expect_log REGEX
expect_log()
{
	local REPLY

	sim_ask dmesg
	expect_match "${REPLY%$'\n'}" "$1" "the kernel's log"
}

# expect_not_logged REGEX
expect_not_logged()
{
	local REPLY

	sim_ask dmesg
	expect_no_match -E "$1" <<<"$REPLY"
}

# compile_board OUT.dtbo PART...
# A part is the name of a shipped overlay, a .dtso of the test's area without
# its ending, or device-tree source that changes what came before it.
compile_board()
{
	local part text source='/dts-v1/; /plugin/;' count=0

	for part in "${@:2}"; do
		text=$part
		if [[ $part != *[\;\{]* ]]; then
			read -r -N 1000000 text <"/work/overlays/$part.dts" || [ -n "$text" ] ||
				fail "there is no overlay $part"
			[ "$text" != "$part" ] || fail "there is no overlay $part"
		fi
		text=${text/\/dts-v1\/;}
		text=${text/\/plugin\/;}
		# dtc numbers the fragments that it makes itself from 0.
		count=$((count + 1))
		source+=$'\n'${text//fragment@/fragment@${count}00}
	done
	dtc -q -I dts -O dtb -o "$1" - <<<"$source"
}

coldplug()
{
	local state previous device modalias tried console name

	# shellcheck source=tools/lab/guest/coldplug
	. /usr/bin/coldplug
}

# load_board [FILE.dtbo]: swaps the chips, and loads the modules that they ask for.
load_board()
{
	[ -d /sys/kernel/debug/kunit ] || skip "the stock kernel has no run-time overlays"
	sim overlay
	clear_log
	[ $# = 0 ] && return
	sim overlay "$1"
	coldplug
	sim settle
}

# board [PART]...: a new board, from the parts that compile_board takes.
board()
{
	[ $# = 0 ] || compile_board /tmp/board.dtbo "$@"
	load_board ${1:+/tmp/board.dtbo}
}

# device_dir [CHIP]: prints the sysfs directory of a bound chip.
device_dir()
{
	local file modalias

	for file in /sys/bus/{spi,platform}/devices/*/refresh; do
		[ -e "$file" ] || continue
		read -r modalias <"${file%/*}/modalias"
		if [[ $modalias == *"${1:-}"* ]]; then
			echo "${file%/*}"
			return
		fi
	done
	echo "no ${1:-chip} is bound" >&2
	return 1
}

# expect_refusal REGEX PART...: the probe fails, and one line of the log says why.
expect_refusal()
{
	local REPLY line count=0

	board "${@:2}"
	if device_dir '' >/dev/null 2>&1; then
		fail "the driver accepted: ${*:2}"
	fi
	expect_log "$1"
	sim_ask dmesg
	while read -r line; do
		[[ ! $line =~ $1 ]] || count=$((count + 1))
	done <<<"$REPLY"
	expect_eq $count 1 "lines with /$1/"
}

# The guest's libgpiod is that of the host's release: 1 on Debian 12, and 2 on Debian 13.
if [ -e /usr/bin/gpionotify ]; then
	GPIOGET=(gpioget --numeric --chip) GPIOSET=(gpioset --toggle 0 --chip) GPIOHOLD=(gpioset --chip)
else
	GPIOGET=(gpioget) GPIOSET=(gpioset) GPIOHOLD=(gpioset --mode=signal)
fi

# gpio_chip LABEL: leaves the chip's name in $REPLY, as libgpiod 2 takes no label.
gpio_chip()
{
	[[ $(gpiodetect) =~ (gpiochip[0-9]+)\ \["$1"\] ]] || fail "no GPIO chip is labelled $1"
	REPLY=${BASH_REMATCH[1]}
}

# get_gpios LABEL LINE...
get_gpios()
{
	gpio_chip "$1"
	"${GPIOGET[@]}" "$REPLY" "${@:2}"
}

# set_gpios LABEL LINE=LEVEL...: gives the lines back at once.
set_gpios()
{
	gpio_chip "$1"
	"${GPIOSET[@]}" "$REPLY" "${@:2}"
}

# hold_gpios LABEL LINE=LEVEL...: returns when gpioset, which is process $!, has the lines.
hold_gpios()
{
	gpio_chip "$1"
	"${GPIOHOLD[@]}" "$REPLY" "${@:2}" &
	wait_for_text /sys/kernel/debug/gpio 'gpioset *\) out'
}

# suspend_for SECONDS: suspends to idle, until the clock or something else wakes the system.
suspend_for()
{
	echo 0 >/sys/class/rtc/rtc0/wakealarm
	echo "+$1" >/sys/class/rtc/rtc0/wakealarm
	echo freeze >/sys/power/state
}

# A violation fails the case that caused it. No fault outlives its case.
after_case()
{
	sim fail 0
	sim fail-gpio 0
	sim spi-divisor 1
	sim settle 2>/dev/null
	sim_value stats violations
	[ "$REPLY" != 0 ] || return 0

	echo "violations: $REPLY"
	dmesg | grep 'lab: violation' | tail -n 10
	sim forgive
	return 1
}
