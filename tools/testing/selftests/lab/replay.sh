# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: sigrok-cli xz-utils libfdt-dev libpng-dev
#
# "lab replay". A capture is made up as a string with a digit for each sample,
# in which SCE is 1, SCL is 2, SDI is 4 and SDO is 8.

PINS=(SCE=0 SCL=1 SDI=2)
CHANNELS=(SCE=Channel_0 SCL=Channel_1 SDI=Channel_2)
ZEROS='00 00 00 00 00 00 00 00'
# A BU97520 is switched on, with D1 and D8 set.
MODE="81 $ZEROS 07 00 80"
LIT=$'S1.COM1\nS2.COM4'

cat >bare.dts <<'END'
/dts-v1/;
/plugin/;
&spi0 {
	lcd@0 {
		compatible = "rohm,bu97520";
		reg = <0>;
		spi-cs-high;
		inhibit-gpios = <&gpio 27 1>;
	};
};
END

lab()
{
	"$TOP/tools/lab/lab" "$@"
}

# replay STATUS REGEX ARGUMENT...: leaves what was printed in $output.
replay()
{
	local status=0

	output=$(lab replay --glass glass "${@:3}" 2>&1) || status=$?
	[ $status = "$1" ] || fail "status $status, not $1:"$'\n'"$output"
	expect_match "$output" "$2" "${*:3}"
}

# expect_lit REGEX ARGUMENT...: the recording switches a bare BU97520 on as MODE does.
expect_lit()
{
	replay 0 "$1" bare.dts "${@:2}"
	expect_eq "$(<glass)" "$LIT" "the glass of ${*:2}"
}

# clock OTHERS WEIGHT BYTE...: each bit takes two samples, on the line with that weight.
clock()
{
	local byte bit level

	for byte in "${@:3}"; do
		for bit in 7 6 5 4 3 2 1 0; do
			level=$(($1 + $2 * (0x$byte >> bit & 1)))
			printf %x%x $level $((level + 2))
		done
	done
}

frame()
{
	local bytes

	read -ra bytes <<<"$1"
	printf 0000
	clock 0 4 42
	printf 01
	clock 1 4 "${bytes[@]}"
	printf 1100
}

# sigrok RATE: turns samples below 10 into sigrok's own export, with channels 0 to 3.
sigrok()
{
	cat >samples
	sigrok-cli -I "binary:numchannels=4:samplerate=$1" -i samples -O vcd
}

# saleae NANOSECONDS: the same in the manner of Saleae's Logic, which names no rate.
saleae()
{
	awk -v period="$1" 'BEGIN { ORS = "\r\n" } {
		print "$timescale 1 ns $end"
		print "$scope module top $end"
		for (c = 0; c < 4; c++)
			print "$var wire 1 " sprintf("%c", 33 + c) " Channel_" c " $end"
		print "$upscope $end"
		print "$enddefinitions $end"
		for (i = 1; i <= length($0); i++) {
			if (i > 1 && substr($0, i, 1) == substr($0, i - 1, 1))
				continue
			print "#" sprintf("%.0f", 5e9 + i * period)
			sample = index("123456789abcdef", substr($0, i, 1))
			for (c = 0; c < 4; c++) {
				level = int(sample / 2 ^ c) % 2
				if (i == 1 || level != last[c])
					print level sprintf("%c", 33 + c)
				last[c] = level
			}
		}
	}'
}

# table HEADING ROW-FORMAT SECONDS: the same as Saleae's CSV, at 1 MHz from that time on.
table()
{
	awk -v heading="$1" -v format="$2" -v start="$3" '{
		print heading
		for (i = 1; i <= length($0); i++) {
			if (i > 1 && substr($0, i, 1) == substr($0, i - 1, 1))
				continue
			sample = substr($0, i, 1)
			printf format "\n", start + (i - 1) / 1e6, sample % 2, int(sample / 2) % 2,
				int(sample / 4)
		}
	}'
}

test_sigroks_export()
{
	frame "$MODE" | sigrok 1000000 >capture.vcd
	replay 0 "0.000216000  frame 42 $MODE" \
		bare.dts capture.vcd "${PINS[@]}" --png glass.png --glass lit
	expect_match "$output" 'DD=00 D1-D72 \(2 set\) KM=7 P=0'
	expect_match "$output" 'INHb \(GPIO 27\) is taken to be high'
	expect_match "$output" '╭─ BU97520 '
	expect_eq "$(<lit)" "$LIT"
	expect_match "$(head -c 4 glass.png | tail -c 3)" PNG
}

test_saleaes_export_on_standard_input()
{
	frame "$MODE" | saleae 1000 >capture.vcd
	expect_lit "5.000217000  frame 42 $MODE" \
		- 'sce=Channel 0' 11=Channel_1 gpio10=channel_2 <capture.vcd
}

test_saleaes_csv()
{
	frame "$MODE" | table 'Time [s],SCE,Channel 1,SDI,Off\r' '%.9f,%d,%d,%d,X\r' -0.0001 >2.csv
	expect_lit $'\n'"0.000116000  frame 42 $MODE" 2.csv 'SCL=Channel 1'

	frame "$MODE" | table 'Time[s], SCE, SCL, SDI' '%.15f, %d, %d, %d' 7 >1.csv
	replay 0 "7.000216000  frame 42 $MODE" bare.dts - <1.csv

	frame "$MODE" | table '"time [s]","SCE","SCL","SDI"' '"%.6f","%d","%d","%d"' 7 >quoted.csv
	replay 0 "7.000216000  frame 42 $MODE" bare.dts quoted.csv
}

test_saleaes_csv_with_the_time_of_day()
{
	frame "$MODE" | table 'Time [s],SCE,SCL,SDI' '%012.9f+01:00,%d,%d,%d' 59.9999 |
		sed -e 's/^59/2025-12-31T23:59:59/' -e 's/^60/2026-01-01T00:00:00/' >capture.csv
	replay 0 "60.000116000  frame 42 $MODE" bare.dts capture.csv
}

# sigrok_saves OPTION...: has sigrok-cli convert the samples of the last "sigrok".
sigrok_saves()
{
	sigrok-cli -I binary:numchannels=4:samplerate=1000000 -i samples -o capture.sr
	sigrok-cli -i capture.sr "$@"
}

test_packed_files()
{
	local file

	frame "$MODE" | sigrok 1000000 >capture.vcd
	xz -kf capture.vcd
	gzip -kf capture.vcd
	sigrok_saves --show >/dev/null
	for file in capture.sr capture.vcd.xz capture.vcd.gz; do
		expect_lit "0.000216000  frame 42 $MODE.*1000 ns short\." $file "${PINS[@]}"
	done
	replay 1 . bu91530 capture.sr "${PINS[@]}"

	# All of the text is there, but the checksum is not.
	head -c -4 capture.vcd.gz >cut.gz
	replay 125 "gzip could not read all of 'cut.gz'" bare.dts cut.gz "${PINS[@]}"
	echo hello | xz >hello.xz
	replay 2 'hello.xz, line 1: "hello" does not belong' bare.dts hello.xz
}

test_other_formats_are_named()
{
	printf 'PK\3\4\0digital-0.bin\0meta.json' >radio.sal
	replay 125 "Logic 2's own format \(.sal\).*export the raw data as CSV" bare.dts radio.sal
	printf '\x7f\1\1' >radio.logicdata
	replay 125 "Logic 1's own format" bare.dts radio.logicdata
	printf 'PK\3\4\0radio.vcd' >radio.zip
	replay 125 'is a zip archive' bare.dts radio.zip
}

test_sigroks_csv()
{
	local options

	frame "$MODE" | sigrok 1000000 >capture.vcd
	for options in csv csv:label=channel; do
		sigrok_saves -O $options >capture.csv
		expect_lit "0.000216000  frame 42 $MODE.*1000 ns short\." capture.csv "${PINS[@]}"
	done
	for options in time=true header=false header=false:time=true:label=channel; do
		sigrok_saves -O csv:$options >capture.csv
		replay 2 "sigrok's CSV.*give the .sr file" bare.dts capture.csv "${PINS[@]}"
	done
}

test_repeated_violation_is_one_line()
{
	local rule='VIOLATION bit-count: no frame with this DD has'

	{ frame 81; frame '81 00'; frame 81; frame "$MODE"; frame 81; } |
		sigrok 1000000 >capture.vcd
	replay 1 . bare.dts capture.vcd "${PINS[@]}"
	expect_eq "$(grep -E '  (frame|VIOLATION)' <<<"$output")" "\
0.000040000  frame 42 81
0.000040000  $rule 8 bits after the address (3 times, the last at 0.000400000)
0.000098000  frame 42 81 00
0.000098000  $rule 16 bits after the address
0.000140000  frame 42 81
0.000358000  frame 42 $MODE
0.000400000  frame 42 81"
	expect_match "$output" $'\n4 violations$'
}

# Windows PowerShell's ">" writes UTF-16.
test_byte_order_marks()
{
	local encoding

	frame "$MODE" | sigrok 1000000 >capture.vcd
	for encoding in UTF-8 UTF-16LE UTF-16BE; do
		sed '1s/^/\xef\xbb\xbf/' capture.vcd | iconv -f UTF-8 -t $encoding >marked.vcd
		expect_lit . marked.vcd "${PINS[@]}"
	done
}

test_names_in_any_language()
{
	frame "$MODE" | saleae 1000 |
		sed 's/Channel_0/片选/; s/Channel_1/时钟/; s/Channel_3/\xc2\x9b2J\x7f/' >capture.vcd
	expect_lit . capture.vcd SCE=片选 SCL=时钟 SDI=Channel_2
	replay 2 'has: "片选" "时钟" "Channel_2" "\?\?2J\?"' bare.dts capture.vcd
}

test_pin_held_at_a_level()
{
	frame "$MODE" | sigrok 1000000 >capture.vcd
	replay 0 . bare.dts capture.vcd "${PINS[@]}" INHb=low
	expect_silence cat glass
}

test_key_read_is_taken_from_the_wire()
{
	{
		printf 88
		clock 0 4 c2
		printf 01
		clock 1 8 00 80 00 03
		printf 1188
	} | saleae 2000 >capture.vcd
	replay 0 'read c2 00 80 00 03' \
		bare.dts capture.vcd 8=Channel_0 11=Channel_1 10=Channel_2 SDO=Channel_3
	expect_match "$output" 'PA=1, keys as KS.KI: 2.3 6.5'$'\n'

	# Here SDO has a second wire, to an interrupt.
	replay 0 'read c2 00 80 00 03' \
		bu97520 capture.vcd 8=Channel_0 11=Channel_1 10=Channel_2 9=Channel_3
}

# Radios read the keys with a 33rd clock.
test_sanyo_frame_and_key_read()
{
	{
		frame '00 00 00 0b 00 00 00'
		printf 00
		clock 0 4 c2
		printf 223
		clock 1 8 00 00 00 80
		printf 1338
	} | saleae 2000 >capture.vcd
	replay 0 '33 bits after the address.*keys as KS.KI: 5.5 \(KD25\)' \
		lc75853 capture.vcd CE=Channel_0 CL=Channel_1 DI=Channel_2 DO=Channel_3
	expect_eq "$(<glass)" $'S10.COM2\nS11.COM1\nS11.COM2'
}

test_raw_frames_of_an_unknown_layout()
{
	frame '12 34 56' | sigrok 1000000 >capture.vcd
	replay 1 'ignored 42 12 34 56' bu91530 capture.vcd "${PINS[@]}"
	expect_match "$output" 'VIOLATION address: 42H'
}

# The cycle must be 320 ns. Two samples of 125 ns may have been that; two of 100 ns cannot.
test_sample_period_is_allowed_for()
{
	frame "$MODE" | sigrok 8000000 >capture.vcd
	replay 0 . bare.dts capture.vcd "${PINS[@]}"
	replay 1 'VIOLATION clock-cycle: tCCYC is 250 ns' \
		bare.dts capture.vcd "${PINS[@]}" --sample-rate 100MHz

	frame "$MODE" | sigrok 10000000 >capture.vcd
	replay 1 $'\n1 violation$' bare.dts capture.vcd "${PINS[@]}"
}

test_rate_in_a_longer_comment()
{
	frame "$MODE" | sigrok 1000000 | sed '/^META/d; /channels at/a of the radio' >capture.vcd
	replay 0 '1000 ns short\.' bare.dts capture.vcd "${PINS[@]}"
	sed -i 's/Acquisition.*at 1 MHz/sampled at 1000000 Hz/' capture.vcd
	replay 0 '1000 ns short\.' bare.dts capture.vcd "${PINS[@]}"
}

test_sample_period_is_guessed()
{
	frame "$MODE" | saleae 125 >capture.vcd
	replay 0 '126 ns short, which is a guess' bare.dts capture.vcd "${CHANNELS[@]}"
}

# Logic 2 begins and ends an export where it was asked to, which may be between samples.
test_guess_leaves_out_the_ends()
{
	frame "$MODE" | saleae 125 | sed 's/^#5000000125/#5000000745/; $a #5000027126' >capture.vcd
	replay 0 '126 ns short, which is a guess' bare.dts capture.vcd "${CHANNELS[@]}"
}

test_capture_may_begin_anywhere()
{
	local first skipped

	first=$(frame "ff $ZEROS 00 00 01")
	for skipped in 9 21 100; do
		{ printf %s "${first:skipped}"; frame "$MODE"; } | sigrok 1000000 >capture.vcd
		expect_lit . capture.vcd "${PINS[@]}"
	done
}

test_grounded_select()
{
	# The lowest bit is first, so these are a7 and ae.
	{ printf 00; clock 0 4 e5 75; } | sigrok 1000000 >capture.vcd
	replay 0 ' a7 display normal.* ae display on/off' \
		s4544a capture.vcd CSX=low A0=low SCLK=1 SDI=2
}

test_capture_from_power_on_is_judged_whole()
{
	frame "$MODE" | sigrok 1000000 >capture.vcd
	replay 1 'VIOLATION random-ram' --from-power-on bare.dts capture.vcd "${PINS[@]}"
}

# The data lines change in the very sample in which the strobe ends.
test_strobe_takes_the_data_before_it()
{
	cat >capture.vcd <<-'END'
	$timescale 1 us $end
	$var wire 1 d D0 $end $var wire 1 w R/WX $end $var wire 8 b bus $end
	$enddefinitions $end
	$dumpvars xd 1w bxxxxxxxx b $end
	#-10 0d
	#0 0w
	#10 1d b1 w
	#20 0w b101 b
	$comment a remark $end
	#30 0d 1w
	END
	replay 0 '0.000010000  ae [^'$'\n'']*'$'\n''0.000030000  af ' \
		s4544a-parallel capture.vcd D{1,2,3,5,7}=high D{4,6}=low A0=low
}

test_parallel_read_is_taken_from_the_wire()
{
	echo '/dts-v1/; /plugin/; &s4544a { rd-gpios = <&gpio 4 1>; };' >reads.dts
	cat >capture.vcd <<-'END'
	$timescale 1 us $end $var wire 1 r RDX $end $enddefinitions $end
	#0 1r #10 0r #20 1r
	END
	replay 0 '0.000020000  22 status read' \
		s4544a-parallel reads.dts capture.vcd D{1,5}=high D{0,2,3,4,6,7}=low A0=low R/WX=high
}

test_wrong_namings_are_explained()
{
	frame "$MODE" | sigrok 1000000 >capture.vcd
	replay 2 'which channel is SDI.*SDI \(GPIO 10\).*has: "0" "1" "2" "3"' \
		bare.dts capture.vcd SCE=0 SCL=1
	replay 0 'No byte reached the bu97520' bare.dts capture.vcd SCE=3 SCL=1 SDI=2
	replay 2 'SCK is neither a wired pin nor a GPIO' bare.dts capture.vcd SCK=1
	replay 2 'no channel "9"' bare.dts capture.vcd SCL=9
	replay 2 '11 is named twice' bare.dts capture.vcd SCL=1 11=2
	replay 2 '"fast" is not a rate' bare.dts capture.vcd --sample-rate fast
	expect_error "cannot read 'absent.vcd'" lab replay bu97520 absent.vcd
}

# expect_bad_capture MESSAGE SED-SCRIPT
expect_bad_capture()
{
	sed "$2" capture.vcd >bad.vcd
	replay 2 "bad.vcd, line $1" bare.dts bad.vcd "${CHANNELS[@]}"
}

test_malformed_files_are_explained()
{
	frame "$MODE" | saleae 1000 >capture.vcd
	expect_bad_capture '1: the file is empty' d
	expect_bad_capture '1: "Sample," does not belong' '1i Sample, Channel 0'
	expect_bad_capture '1: there is a byte 0x03.*export' '1i PK\x03'
	expect_bad_capture '1: "1 week" is not a timescale' '1s/ns/week/'
	expect_bad_capture '7: the header has no [$]timescale' 1d
	expect_bad_capture '3: [$]var is not followed' '3s/Channel_0//'
	expect_bad_capture '4: the file is cut off before [$]enddefinitions' 4q
	expect_bad_capture '2: the file is cut off: the section from line 2' '2{s/.end//;q}'
	expect_bad_capture '8: the file is cut off before its first sample' 8q
	expect_bad_capture '30: the time goes back' '30i #7'
	expect_bad_capture '30: the time 99999999999999999999 is over' '30i #99999999999999999999'
	expect_bad_capture '30: "#1.5" is not a time' '30i #1.5'
	expect_bad_capture '30: no [$]var has the id "q"' '30i 1q'
	expect_bad_capture '30: "hello" is neither' '30i hello'
}

# refused_csv MESSAGE TEXT
refused_csv()
{
	printf %b "$2" >bad.csv
	replay 2 "bad.csv, line $1" bare.dts bad.csv SCE=low SCL=low SDI=low
}

test_malformed_tables_are_explained()
{
	refused_csv '1: "Trigger \[s\]" is not the heading' 'Trigger [s],Time [s],A\n'
	refused_csv '1: the columns are not separated by commas' 'Time [s];A\n0,5;1\n'
	refused_csv '1: the file is cut off in its heading' '"'
	refused_csv '1: the heading names no channel' 'Time [s]\n0\n'
	refused_csv '1: the file is cut off before its first sample' 'Time [s],A\n'
	refused_csv '2: "3.29" is not a level' 'Time [s],A\n0,3.29\n'
	refused_csv '2: "noon" is not a time' 'Time [s],A\nnoon,1\n'
	refused_csv '2: the time 1e99 is over' 'Time [s],A\n1e99,1\n'
	refused_csv '4: the time goes back' 'Time [s],A\n1,1\n\n0.5,0\n'
	refused_csv '2: the row does not have the heading.s 3 columns' 'Time [s],A,B\n0,1\n'
	refused_csv '2: the row does not have the heading.s 2 columns' 'Time [s],A\n0,1,1\n'
	refused_csv '3: the file is cut off in the middle' 'Time [s],A,B\n0,1,1\n1,0,'
}

test_cut_off_file_still_shows_its_start()
{
	{ frame "$MODE"; frame "$MODE"; } | sigrok 1000000 >whole.vcd
	head -n 300 whole.vcd | head -c -2 >capture.vcd
	replay 2 'line 300: the file is cut off' bare.dts capture.vcd "${PINS[@]}"
	expect_eq "$(<glass)" "$LIT"
}

test_memory_is_constant()
{
	frame "$MODE" | sigrok 1000000 >capture.vcd
	replay 0 . bare.dts capture.vcd "${PINS[@]}"
	. "$TOP/tools/lab/lib/common.sh"
	merge_overlays '' board.dtb bare.dts

	# 40 MB of clocks pass through 20 MB of address space.
	awk '1; END { for (t = 1e6; t < 4e6; t += 2) printf "#%d000 1\"\n#%d500 0\"\n", t, t }' \
		capture.vcd | (
		ulimit -v 20000
		"$BUILD/host/replay" --glass lit board.dtb - "${PINS[@]}" >/dev/null
	)
	expect_eq "$(<lit)" "$LIT"
}

test_parser_survives_fuzzing()
{
	local rounds=5000 file

	[ -z "$SOAK" ] || rounds=1000000
	make -s -C "$TOP/tools/lab/host" O="$PWD/fuzz" SANITIZE=1 "$PWD/fuzz/recording-fuzz"
	frame 81 | sigrok 1000000 >capture.vcd
	frame 81 | table 'Time [s],A,B,C' '%.9f,%d,%d,%d' 0 >capture.csv
	sigrok_saves -O csv >sigrok.csv
	for file in capture.vcd capture.csv sigrok.csv; do
		expect_match "$(fuzz/recording-fuzz "${SEED:-1}" $rounds <$file)" \
			'^[1-9][0-9]* accepted, [1-9][0-9]* refused$'
	done
}

# replays_alike OVERLAY COMMANDS
replays_alike()
{
	echo "$2; sim settle; sim glass" >script
	lab run --out out "$1" -- script >seen
	replay 0 . "$1" out/pins.vcd --png glass.png
	expect_match "$(<seen)" 'COM|01' 'the glass'
	cmp seen glass
	cmp out/glass.png glass.png
}

test_labs_trace_of_segments()
{
	replays_alike bu97520 'echo 12:34.56 >/sys/class/segment-display/main/message'
}

test_labs_trace_of_a_parallel_bus()
{
	replays_alike s4544a-parallel 'seq 9999 | head -c 16896 | tr 0-4 "\377" >/dev/fb0'
}
