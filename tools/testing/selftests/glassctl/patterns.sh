# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# put: Documentation/s4562a.rst Documentation/msm9000b.rst Documentation/s4544a.rst
# put: Documentation/bu97520.rst Documentation/bu91530.rst
# put: Documentation/devicetree/bindings/auxdisplay Documentation/devicetree/bindings/display
#
# glassctl test: the glass shows what it is said to, and the advice is sound.

# shellcheck source=tools/testing/selftests/glassctl/status.bash
. ./status.bash

# check_advice CHIP: $said names only real parameters and properties, and all
# those that the chip's page gives for facts that are not confirmed.
check_advice()
{
	local parameters bindings name count=0

	parameters=" $(sed -En '/__overrides__/,/^\s*};/s/^\s*([a-z0-9-]+) =.*/\1/p' \
		"overlays/$1.dts" | xargs) "
	bindings=$(cat auxdisplay/*.yaml display/*.yaml)

	while read -r name; do
		[[ $parameters == *" $name "* ]] || fail "the $1 overlay has no parameter $name"
	done < <(grep -Eo '"[a-z0-9-]+[="]' <<<"$said" | tr -d '"=' | sort -u)
	while read -r name; do
		[[ $bindings == *" $name:"* ]] || fail "no binding has the property $name"
	done < <(grep -Eo '(sii|oki|rohm|linux),[a-z0-9-]+' <<<"$said" | sort -u)

	# shellcheck disable=SC2016
	while read -r name; do
		[[ $parameters == *" ${name%=*} "* || $name =~ ^[a-z]+,|^BU9XXX ]] || continue
		[[ $said == *"$name"* ]] || fail "no pattern leads to $name"
		count=$((count + 1))
	done < <(sed -n '/^Not confirmed on hardware/,$p' "$1.rst" | grep -o '``[^`]*``' | tr -d '`')
	[ $count -ge 4 ] || fail "$1.rst has only $count settings for unconfirmed facts"
}

# check_full_run CHIP PATTERNS
check_full_run()
{
	local blank contrast

	glassctl clear
	sim settle
	blank=$(sim glass)
	contrast=$(cat "$(device_dir)/contrast" 2>&1 || true)
	expect_eq "$(glassctl test --list | cut -d ' ' -f 1 | xargs)" "$2"
	expect_status 2 "no pattern \"x\", only: ${2// /, }" test x

	expect_status 0 "${2// /: .*}: " test
	expect_glass "$blank"
	expect_eq "$(cat "$(device_dir)/contrast" 2>&1 || true)" "$contrast"
	if [[ $2 == *outputs* ]]; then
		said+=" $(glassctl test outputs | xargs -0)"
	fi
	check_advice "$1"
}

test_s4562a()
{
	board s4562a
	check_full_run s4562a 'rows ascii glyphs icons scroll wake contrast'

	expect_status 0 'Right: \|1ABCDEFGHIJ1\| \|2ABCDEFGHIJ2\|' test rows
	expect_glass 1ABCDEFGHIJ1 2ABCDEFGHIJ2 3ABCDEFGHIJ3 4ABCDEFGHIJ4
	glassctl test icons
	expect_state lit_icons 0-1
	glassctl test scroll
	sleep 1
	sim_value state scroll0
	expect_match "$REPLY" '^1?[0-9]$' "dots moved in a second"
	[ "$REPLY" -ge 5 ]
	glassctl clear
	sleep 1
	expect_state scroll0 0
}

test_msm9000b()
{
	board msm9000b
	check_full_run msm9000b 'rows ascii rom icons blink wake contrast'

	glassctl test rom
	sim settle
	expect_match "$(sim glass)" '^Ü°ΘΞ千万円〒月日£¥'$'\n''｢｣ｧ'
	expect_status 0 'Blink takes turns with black' test blink
	expect_state blink0 111110000000
	glassctl test wake
	expect_glass 'Awake       ' '            '
}

# Leaves the rows of graphic glass in $rows.
read_dots()
{
	sim settle
	sim_ask glass
	mapfile -t -s 2 rows <<<"${REPLY// /}"
}

test_s4544a()
{
	local rows y

	board s4544a
	check_full_run s4544a 'frame slope icons scroll wake contrast'

	glassctl test frame
	read_dots
	expect_match "${rows[0]} ${rows[2]} ${rows[31]} ${rows[32]}" \
		'^1{128} 10111110001000*1 1{128} 0{128}$'
	glassctl test slope
	read_dots
	for y in {0..31}; do
		expect_match "${rows[y]}" "^1{$((4 * y + 4))}0*\$" "row $y"
	done
}

# The pattern tests nothing unless the chip's start line goes all round its RAM.
test_scroll_uses_the_start_line()
{
	local -A lines

	board s4544a
	glassctl test scroll >/dev/null &
	for _ in {1..18}; do
		sleep 0.3
		sim_value state start_line
		lines[$REPLY]=1
	done
	wait $!
	expect_eq "${#lines[@]}" 8 "start lines (${!lines[*]})"
}

test_bu97520()
{
	local dir

	board bu97520
	dir=$(device_dir)
	check_full_run bu97520 'all commons digits keys outputs'

	glassctl test all
	expect_glass "$(<"$dir/available_segments")"
	expect_status 0 'COM4 are lit' test commons
	expect_glass "$(grep COM4 "$dir/available_segments")"
	expect_status 0 'main reads 123456. .* text reads KMWXZ123' test digits
	expect_eq "$(</sys/class/segment-display/main/message)" 123456

	sim key 2 1 1 2000
	sim key 2 1 0 3000
	expect_status 0 'press KEY_6 KS2 KI1 release KEY_6 KS2 KI1 Wrong' test keys
}

test_outputs()
{
	local pwm test

	board bu97520
	pwm=$(echo "$(device_dir)"/pwm/pwmchip*)
	put "$pwm/export" 0
	glassctl test outputs >said.txt &
	test=$!
	sleep 1
	expect_state out2_duty 64
	expect_state out1_duty 0
	wait $test
	expect_match "$(<said.txt)" 'P1 is left out: Device or resource busy.*P6 is high'
	expect_state out6_duty 0
	expect_eq "$(cd "$pwm" && echo pwm?)" pwm0
	put "$pwm/unexport" 0
}

test_bu91530()
{
	board bu91530
	check_full_run bu91530 'all commons digits keys outputs contrast'
	glassctl test commons
	expect_glass "$(grep COM5 "$(device_dir)/available_segments")"
}

test_sanyo()
{
	local test

	board lc75853 '&lc75853 { sanyo,key-rows = <6>; sanyo,outputs = <2>; };'
	expect_eq "$(glassctl test --list | cut -d ' ' -f 1 | xargs)" 'all commons keys outputs'
	expect_status 0 'level shifter.*"bias".*COM3 are lit.*"key-scan-clocks"' test
	[[ $said != *rohm* && $said != *INH* ]] || fail "advice for another chip: $said"

	glassctl test outputs >said.txt &
	test=$!
	sleep 1
	expect_state out1_level 1
	expect_state out2_level 0
	wait $test
	expect_match "$(<said.txt)" 'P1 is high.*P2 is high'
	expect_state out2_level 0
}
