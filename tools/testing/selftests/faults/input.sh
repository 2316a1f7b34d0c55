# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# put: Documentation/devicetree/bindings
#
# Junk for every sysfs file, and mutations of every binding's device tree.

# shellcheck source=tools/testing/selftests/faults/boards.bash
. ./boards.bash

VALUES=('' '= <0>' '= <1>' '= <2>' '= <3>' '= <5>' '= <17>' '= <33>' '= <64>' '= <255>' '= <256>'
	'= <65536>' '= <0x7fffffff>' '= <0x80000000>' '= <0xffffffff>' '= [01]' '= [01 02 03 04 05]'
	'= "junk"' '= <1 2>' '= <0 0>' '= <7 0xffffffff>' '= <1 1 1 1 1 1 1 1 1 1 1 1 1 1>')

write_junk()
{
	local files

	mapfile -t files < <(find "$(device_dir)/" /sys/class/segment-display/*/ -maxdepth 1 \
		-type f -perm -u+w ! -name uevent ! -name driver_override 2>/dev/null)
	junk "$(pick 8 500)" "${files[@]}"
	note "$1: ${#files[@]} files"
}

# properties_of BINDING...: the chip's own properties. Pins and phandles are left
# out: any value of theirs is the true description of some other board.
properties_of()
{
	sed -n '/^properties:/,/^[a-z]/s/^  \([-a-z0-9,]*\):.*/\1/p' "$@" | sort -u |
		grep -vE '^(compatible|reg|leds|clocks|backlight|interrupt.*|spi-c.*|spi-lsb-first|.*-(gpios|supply))$'
}

# mutation PLACE...: source that changes one property. A place is "node/node/property".
mutation()
{
	local place=${*:RANDOM % $# + 1:1} change node

	if ((RANDOM % 8 == 0)); then
		change="/delete-property/ ${place##*/};"
	elif ((RANDOM % 4 == 0)); then
		change="${place##*/} = <$((RANDOM % 130))>;"
	else
		change="${place##*/} ${VALUES[RANDOM % ${#VALUES[@]}]};"
	fi
	while [[ $place == */* ]]; do
		place=${place%/*} node=${place##*/}
		change="$node { $change };"
	done
	REPLY=$change
}

use_display()
{
	[ ! -e /dev/fb0 ] || cat /tmp/noise >/dev/fb0 2>/dev/null || true
	[ ! -e /dev/lcd ] || put /dev/lcd $'\fThe quick brown fox\njumps\nover 9°\nlazy dogs'
	for file in /sys/class/segment-display/*/message; do
		[ ! -e "$file" ] || put "$file" 8.8.:8.8.
	done
	[ ! -e "$1/contrast" ] || put "$1/contrast" "$(<"$1/max_contrast")"
	put "$1/refresh" 1
}

# mutate CHIP PLACE... -- BINDING...: each tree is used without a violation, or refused by name.
mutate()
{
	local chip=$1 places=() round change device refused=0 rounds

	while shift && [ "$1" != -- ]; do
		places+=("$1")
	done
	mapfile -tO ${#places[@]} places < <(properties_of "${@:2}")
	wait $!

	RANDOM=$SEED
	rounds=$(pick 10 300)
	head -c 34816 /dev/urandom >/tmp/noise
	# Whatever the seed, go on until one tree has been refused and one used.
	for ((round = 0; round < rounds || refused == 0 || refused == round; round++)); do
		((round < rounds + 50)) || fail "$refused of $round were refused"
		mutation "${places[@]}"
		change=$REPLY
		echo "$change"
		board "$chip" "&$chip { $change };"
		# A slow clock is within the chip's limits, so the probe only warns of it.
		sim_ask dmesg
		if [[ $REPLY == *'will flicker'* ]]; then
			board
			sim forgive
			board "$chip" "&$chip { lab,min-frame-hz = <0>; $change };"
		fi

		if device=$(device_dir 2>/dev/null); then
			use_display "$device"
		else
			[[ $change =~ ([-a-z0-9,]+)(\ =[^\;]*|\ )?\; ]]
			expect_log "${BASH_REMATCH[1]}"
			refused=$((refused + 1))
		fi
		sim settle
		sim_value stats violations
		expect_eq "$REPLY" 0 "violations"
	done
	note "$chip: $refused of $round refused"
}

test_junk_in_sysfs()
{
	on_boards write_junk "${SPI_BOARDS[@]}"
}

test_mutated_s4544a()
{
	mutate s4544a -- bindings/display/sii,s4544a.yaml
}

test_mutated_s4562a()
{
	mutate s4562a leds/led@7/reg \
		-- bindings/auxdisplay/{sii\,s4562a,character-lcd-common,lcdbus}.yaml
}

test_mutated_msm9000b()
{
	mutate msm9000b leds/led@7/reg \
		-- bindings/auxdisplay/{oki\,msm9000b,character-lcd-common,lcdbus}.yaml
}

mutate_rohm()
{
	mutate "$1" field-main/digit@1/{reg,segments,point,colon} leds/led-play/segments \
		-- bindings/auxdisplay/rohm,bu97520.yaml
}

test_mutated_bu97520()
{
	mutate_rohm bu97520
}

test_mutated_bu91530()
{
	mutate_rohm bu91530
}

test_mutated_lc75853()
{
	mutate lc75853 -- bindings/auxdisplay/sanyo,lc75853.yaml
}
