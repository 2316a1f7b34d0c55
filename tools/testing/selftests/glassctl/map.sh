# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# glassctl map, with the test as the person. It knows a randomly wired glass,
# and sees only the prompts and what the model lights.

# shellcheck source=tools/testing/selftests/glassctl/status.bash
. ./status.bash

# What is printed on the glass: a clock whose first digit is a 1 in one piece,
# two 14-segment digits, the second with an undivided bar, and two icons.
THINGS=(1bc {2,3,4}{a,b,c,d,e,f,g} 2: 2: 3. {5,6}{a,b,c,d,e,f,h,i,j,k,l,m} 5g1 5g2 6g 5.
	bell frame frame frame)

# bare CHIP [CHANGE]: the overlay with all-segments,key-rows=6.
bare()
{
	board "$1" "&$1_main { status = \"disabled\"; }; &$1_text { status = \"disabled\"; };
		&$1_leds { status = \"disabled\"; };
		&$1 { rohm,outputs = <0>; rohm,key-rows = <6>; /delete-property/ linux,keymap;
			/delete-property/ rohm,example-board; };" "${@:2}"
	rm -f ./*.dts ./*.answers
}

# Spreads the things over the first 70 and the last 6 segments, which leaves a wide gap.
wire_glass()
{
	local free thing pick

	mapfile -t free <"$(device_dir)/available_segments"
	free=("${free[@]:0:70}" "${free[@]: -6}")
	for thing in "${THINGS[@]}"; do
		pick=$((RANDOM % ${#free[@]}))
		wiring[${free[pick]}]=$thing
		free=("${free[@]:0:pick}" "${free[@]:pick+1}")
	done
}

# Leaves what a person sees in $seen.
read_things()
{
	local segment

	seen=()
	sim_ask glass
	for segment in $REPLY; do
		[ -z "${wiring[$segment]}" ] || seen+=("${wiring[$segment]}")
	done
}

# expect_seen THING...
expect_seen()
{
	sim settle
	read_things
	expect_eq "$(printf '%s\n' "${seen[@]}" | sort | xargs)" \
		"$(printf '%s\n' "$@" | sort | xargs)" "what is lit"
}

start_map()
{
	rm -f questions answers
	mkfifo questions answers
	glassctl map glass.dts <answers >questions 2>&1 &
	map=$!
	exec 7>answers 8<questions
}

# Reads up to the next question, into $prompt.
listen()
{
	read -r -t 60 -d "${1:-?}" -u 8 prompt || fail "no question came: $prompt"
	questions=$((questions + 1))
}

# reply REGEX ANSWER
reply()
{
	listen
	expect_match "$prompt" "$1" "the question"
	echo "$2" >&7
}

# Leaves in $seen what is lit besides the digits that serve as landmarks.
look_past_landmarks()
{
	local run digits=' ' thing new=()

	if [[ $prompt =~ besides\ digits\ ([-0-9 ]+) ]]; then
		for run in ${BASH_REMATCH[1]}; do
			for ((thing = ${run%-*}; thing <= ${run#*-}; thing++)); do
				digits+="$thing"
			done
		done
	fi
	read_things
	for thing in "${seen[@]}"; do
		[[ $thing == [$digits][a-m]* ]] || new+=("$thing")
	done
	seen=("${new[@]}")
}

# Answers truthfully, until COUNT things have been named or the segments are done.
answer_segments()
{
	local left=$1 last_segment

	last_segment=$(tail -n 1 "$(device_dir)/available_segments")
	while [ "$left" != 0 ]; do
		listen
		look_past_landmarks
		case $prompt in
		*'is anything lit (y/n)') echo "${seen[0]:+y}" >&7 ;;
		*'what is lit')
			echo "${seen[0]}" >&7
			left=$((left - ${#seen[@]}))
			;;
		*) fail "an unexpected question: $prompt" ;;
		esac
		[[ $prompt != *"$last_segment"* || ($prompt == *y/n* && ${seen[0]}) ]] || return 0
	done
}

# press KS KI
press()
{
	listen ')'
	while [[ $prompt != *'Press a key'* ]]; do
		listen ')'
	done
	sim key "$1" "$2" 1
	sleep 0.2
	sim key "$1" "$2" 0
	sleep 0.2
}

finish_map()
{
	local rest

	reply 'Write the overlay' y
	rest=$(cat <&8)
	wait "$map"
	expect_match "$rest" 'dtc -@ -q -o /boot/firmware/overlays/glass.dtbo glass.dts'
}

load_result()
{
	dtc -@ -q -o glass.dtbo glass.dts
	load_board glass.dtbo
	expect_status 0 ' ok ' doctor
}

map_random_glass()
{
	local -A wiring
	local questions=0 keys

	bare "$1"
	wire_glass
	start_map
	reply 'Digits in row 1' 4
	reply '7 or 14' ''
	reply 'Name of the row' clock
	reply 'Digits in row 2' 2
	reply '7 or 14' 14
	reply 'Name of the row' text
	reply 'Digits in row 3' ''

	answer_segments 5
	reply 'what is lit' mistake
	reply 'lit' undo
	answer_segments 20

	# No handler can run, as in a power cut.
	listen
	kill -KILL "$map"
	wait "$map" || true
	start_map
	answer_segments 999
	# 60 things, the blanks between them, and a few for the gap of 150 or more
	expect_at_most $questions 125 "questions"

	press 6 5
	reply 'Name of the key KS6 KI5' Enter
	press 1 2
	reply 'Name of the key KS1 KI2' volumup
	reply 'The nearest: volumeup\.' 'volume up'
	press 6 5
	reply 'Enter to keep KEY_ENTER' ''
	listen ')'
	echo >&7
	listen
	expect_match "$prompt" 'clock should read 1234.*Never seen: 1a 1d 1e 1f 1g.*text should read 12'
	read_things
	expect_match " ${seen[*]} " ' 1bc '
	echo help >&7
	finish_map
	expect_glass

	load_result
	expect_status 0 'clock: 4 digits of 7 .* text: 2 digits of 14 .* icons bell frame keys [^ ]+ KEY_ENTER KEY_VOLUMEUP$' list
	glassctl text $'12:4.7\nX.H'
	expect_seen 1bc 2{a,b,d,e,g} 2: 2: 3{b,c,f,g} 3. 4{a,b,c} 5{h,j,k,m} 5. 6{b,c,e,f,g}
	glassctl text $' 865\nHT'
	expect_seen 2{a,b,c,d,e,f,g} 3{a,c,d,e,f,g} 4{a,c,d,f,g} 5{b,c,e,f,g1,g2} 6{a,i,l}
	glassctl clear
	glassctl icon frame on
	expect_seen frame frame frame

	sim key 1 2 1 1000
	sim key 1 2 0 1200
	sim key 6 5 1 1500
	sim key 6 5 0 1700
	keys=$(timeout 10 glassctl keys --count 4)
	expect_match "$keys" '^press KEY_VOLUMEUP KS1 KI2.*press KEY_ENTER KS6 KI5'
}

test_random_glass()
{
	local seed

	for ((seed = 1; seed <= (SOAK ? 10 : 1); seed++)); do
		RANDOM=$seed
		map_random_glass bu97520
		map_random_glass bu91530
	done
	# The supply came along.
	expect_eq "$(<"$(device_dir)/max_contrast")" 11
}

# run_map STATUS REGEX ANSWER...
run_map()
{
	printf '%s\r\n' "${@:3}" >typed
	expect_status "$1" "$2" map glass.dts <typed
}

test_wrong_answers()
{
	bare bu97520 '&bu97520 { rohm,key-rows = <1>; };'
	run_map 1 'nothing to take back.*from 0 to 64.*Give 7 or 14.*A name has.*Another row is called main.*stopped' \
		undo 65 2 8 7 'a b' '' 1 7 main quit
	run_map 1 'Going on after the 5 answers.*no digit 4.*from a to g.*Only strokes.*Say what lit.*A name has.*1a is S1.COM1 already.*"redo" takes' \
		aux '' 4a 1h 1a. a 'x;y' 1A 1a 'redo S9.COM1'
	run_map 1 'S1.COM2: .*S1.COM1: .*S1.COM2: .*just say y or n' 'redo 1a' 1b 1a n n n n 2a
	[ ! -e glass.dts ]

	# Through the rest of the blank glass
	run_map 0 'no such key.*nearest: vol.*= KEY_VOLUMEDOWN.*Wrote glass.dts' n n n n n n \
		'ks6 ki1' frobnicate vol 'Vol -' '' y
	expect_match "$(<glass.dts)" 'segments = <1 2>, <1 1>, <0 0>'

	# A finished map can be mended.
	run_map 0 Wrote 'redo s1.com1' 1c y
	load_result
	expect_status 0 'main: 2 digits .* aux: 1 digits' list
	expect_match "$(<glass.dts)" 'key-rows = <1>;.*segments = <1 2>, <0 0>, <1 1>'
}

# The first release asked for a key's name before the key was pressed.
test_released_answers_about_keys()
{
	bare bu97520
	printf '%s\n' 'digits 0' S1.COM{1,2,3,4} S2.COM1-S2.COM4 S3.COM1-S4.COM4 S5.COM1-S8.COM4 \
		S9.COM1-S16.COM4 S17.COM1-S32.COM4 S33.COM1-S69.COM4 \
		'key up' 'pressed ks6 ki1' 'key down' pressed 'key menu' >glass.dts.answers
	run_map 0 'Press KEY_MENU on the display.*Press a key' 'ks1 ki5' '' y
	expect_match "$(<glass.dts)" 'keymap =[^;<]*KS1 KI5 KEY_MENU [^;<]*<[^;<]*KS6 KI1 KEY_UP [^;<]*<[^;<]*;'

	cp glass.dts first.dts
	sed -i '$s/.*/key/' glass.dts.answers
	run_map 0 Wrote y
	expect_eq "$(<glass.dts)" "$(<first.dts)"
}

test_nothing_is_overwritten()
{
	bare bu97520
	echo mine >glass.dts
	run_map 1 'glass.dts exists' 0
	expect_eq "$(<glass.dts)" mine
	expect_status 1 'cannot create /nowhere/x.dts.answers' map /nowhere/x.dts

	rm glass.dts
	run_map 1 stopped 0 bell
	board bu97520
	run_map 1 'line 2 of glass.dts.answers does not fit this display' undo
	expect_eq "$(<glass.dts.answers)" $'digits 0\nS1.COM1 bell'
}

test_board_is_carried_over()
{
	local dir

	board '&spidev1 { status = "disabled"; };
		&{/} { vdd: bu97520-regulator { compatible = "regulator-fixed"; regulator-name = "a\"b";
			gpio = <&gpio 17 0>; enable-active-high; off-on-delay-us = <2000>;
			startup-delay-us = <2000>; }; };
		&spi0 { #address-cells = <1>; #size-cells = <0>; status = "okay";
			cs-gpios = <&gpio 8 1>, <&gpio 7 0>;
			lcd@1 { compatible = "rohm,bu97520"; reg = <1>; spi-cs-high; spi-cpol; spi-cpha;
				spi-max-frequency = <500000>; rohm,duty = <3>; vdd-supply = <&vdd>;
				inhibit-gpios = <&gpio 5 1>; }; };'
	rm -f ./*.dts ./*.answers
	run_map 0 Wrote 0 bell n n n n n n n n n n y
	load_result
	dir=$(device_dir)
	expect_eq "${dir##*/}" spi0.1
	glassctl icon bell on
	expect_glass S1.COM1
	expect_state commons 3
	expect_match "$(<glass.dts)" 'inhibit-gpios = <&gpio 5 1>;.*spi-cpha;.*<500000>.*gpio = <&gpio 17 0>'
}

# map_sanyo PART PROPERTIES KEY_ANSWER...: a digit, an icon, and nothing else.
map_sanyo()
{
	board "$1" "&$1 { $2 };"
	rm -f ./*.dts
	printf '%s\n' 'digits 1' segments name digits 'S13.COM1 1b' 'S13.COM3 1c' 'S14.COM1 bell' \
		"$(sed -n '1p; $p' "$(device_dir)/available_segments" | paste -sd -) n" >glass.dts.answers
	run_map 0 "in place of the ${1^^}'s line" "${@:3}" y
	load_result
	glassctl text 1
	glassctl icon bell on
	expect_glass S13.COM1 S13.COM3 S14.COM1
}

test_sanyo_parts()
{
	map_sanyo lc75823 ''
	map_sanyo lc75853 'linux,keymap = <0x0500001e>;' 'ks3 ki2' mute ''
	expect_match "$(<glass.dts)" 'sanyo,key-rows = <4>;'
	expect_match "$(</sys/kernel/debug/pinctrl/gpio-lab-pins/pinmux-pins)" '\(gpio22\): spi0.0'
	sim key 3 2 1 1000
	sim key 3 2 0 1200
	expect_match "$(timeout 10 glassctl keys --count 1)" '^press KEY_MUTE KS3 KI2'

	map_sanyo lc75824 'sanyo,outputs = <4>;'
	map_sanyo lc75854 'sanyo,key-rows = <6>;' ''
	map_sanyo lc75854 'sanyo,key-rows = <0>;'
}
