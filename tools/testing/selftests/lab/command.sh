# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: netpbm
#
# The lab's command line, its verdicts and the demo.

lab()
{
	"$TOP/tools/lab/lab" "$@"
}

test_run_passes_on_output_status_and_files()
{
	local status=0

	printf 'a\r\n\0b' >given
	echo 'cat given; echo problem >&2; id -u >&2; grep -h . /sys/class/vtconsole/vtcon1/bind >&2
		exit 7' >script
	lab run --out out --put given s4544a -- script >stdout 2>stderr || status=$?

	expect_eq $status 7 "the exit status"
	cmp given stdout
	expect_eq "$(tail -n 3 stderr)" $'problem\n0\n0' "standard error"
	expect_match "$(<out/console.log)" 'Linux version 6\.12'
	expect_match "$(pngtopnm out/glass.png | pnmfile)" 'PPM raw'
	expect_eq "$(head -n 1 out/pins.vcd)" "\$timescale 1 ns \$end"
	expect_eq "$(grep -c '^.var wire 1 . gpio[0-9]* ' out/pins.vcd)" 28 "signals"
	expect_eq "$(sed -n '/^#0$/,/^#[1-9]/p' out/pins.vcd | grep -c '^[01]')" 28 "first levels"
}

test_run_repeats_until_the_seed_changes()
{
	local first other

	echo 'echo text >/dev/lcd; sim settle; sim stats; date; od -N 8 /dev/urandom
		cat /lib/modules/*/{lab-board,s4562a}.ko | strings | grep -cFf top || true' >script
	echo "$TOP/" >top
	first=$(lab run --put top s4562a -- script)
	expect_match "$first" $'time_ns [0-9]+.*\n0$' "the checkout's path in the modules"
	expect_eq "$(lab run --put top s4562a -- script)" "$first" "the second run"
	other=$(lab run --put top --seed 2 s4562a -- script)
	[ "$other" != "$first" ] || fail "the seed changes nothing"
}

# One clock between select and deselect is a byte cut short.
test_violation_fails_the_run()
{
	echo 'sim stick 8 0; sim stick 11 1; sim stick 8 1' >script
	expect_error 'violation at .*s4544a: bit-count.*violations counted by the models: 1' lab run s4544a -- script
}

test_kernel_warning_fails_the_run()
{
	echo 'echo "WARNING: CPU: 0 PID: 1 at nowhere" >/dev/kmsg' >script
	expect_error 'the kernel warned' lab run -- script
}

test_kernel_panic_fails_the_run()
{
	echo 'echo c >/proc/sysrq-trigger' >script
	expect_error 'Kernel panic.*the kernel warned' lab run -- script
}

test_hung_guest_is_stopped()
{
	echo 'while :; do :; done' >script
	expect_error 'stopped after 1 s' lab run --timeout 1 -- script
}

test_shell_takes_commands()
{
	# The console drops what is typed before the prompt.
	mkfifo keyboard
	lab shell s4562a <keyboard >output 2>&1 &
	exec 3>keyboard
	wait_for_text output 'lab# '
	printf '%s\n' "printf '\\fTyped' >/dev/lcd; sim settle; sim glass; exit" >&3
	wait $!
	expect_match "$(<output)" $'\n''[^ ]*Typed {7}'
}

test_overlay_may_be_a_source_or_compiled()
{
	echo '/dts-v1/; /plugin/; &{/} { first = "compiled"; };' | dtc -q -o one.dtbo -
	printf '%s\n' '#include <dt-bindings/gpio/gpio.h>' \
		'/dts-v1/; /plugin/; &{/} { second = <(GPIO_ACTIVE_LOW + 64)>; };' >two.dts
	echo 'cat /proc/device-tree/{first,second} | tr -cd a-zA-Z' >script
	expect_eq "$(lab run one.dtbo ./two.dts -- script)" compiledA
}

test_board_and_parameters_and_guest_package()
{
	cat >script <<-'END'
	printf '\f%s' $(python3 -c 'import json; print(json.dumps([6 * 7]))') >/dev/lcd
	sim settle; sim glass; ls /sys/kernel/debug | grep -c dw_spi
	ls /usr/lib/lcdglass/glassctl-*.so >/dev/null || echo "the default guest lacks glassctl's modules"
	END
	expect_eq "$(LCDGLASS_SMALL_GUEST='' lab run --board pi5 --guest python3 \
		s4562a,rows=2,spi0-1 -- script)" "$(printf '%-12s\n' '[42]' ''; echo 1)"
}

test_mistakes_are_named()
{
	: >script
	echo '/dts-v1/; /plugin/; &i2c9 { status = "okay"; };' >label.dts
	echo '/dts-v1/; / { oops' >syntax.dts
	expect_error "'s9999' is neither a file nor a shipped overlay" lab run s9999 -- script
	expect_error 'label.dts does not apply' lab run label.dts -- script
	expect_error 'syntax.dts does not compile' lab run syntax.dts -- script
	expect_error "--kernel cannot be 'old'" lab run --kernel old s4544a -- script
	expect_error "--board cannot be 'pi6'" lab run --board pi6 s4544a -- script
	expect_error "no parameter 'colour'" lab run s4544a,colour=1 -- script
	expect_error "no file 'lost'" lab run --put lost s4544a -- script
	expect_error "cannot read the script 'lost'" lab run s4544a -- lost
	expect_error 'ends with -- SCRIPT' lab run s4544a
	expect_error 'no option --fast' lab run --fast s4544a -- script
}

test_missing_packages_are_named()
{
	mkdir bin
	printf '#!/bin/sh\nexit 1\n' | tee bin/sudo >bin/dpkg-query
	printf '#!/bin/sh\necho 1000\n' >bin/id
	chmod +x bin/*
	: >script
	PATH=$PWD/bin:$PATH expect_error 'as root, run: apt-get install .*qemu-system-arm' \
		lab run s4544a -- script
}

test_demo_shows_the_users_text_and_picture()
{
	local output chip

	ppmmake white 64 33 | pnmpad -black -right 64 | pnmtopng >'my photo.png'
	output=$(make -sC "$TOP" demo TEXT="It's \$5" IMAGE="$PWD/my photo.png")

	expect_match "$output" 'KEY_ENTER\), value 1.*KEY_ENTER\), value 0'
	expect_match "$output" "s [$]5' > /dev/lcd"
	for chip in s4544a s4562a msm9000b bu97520 bu91530 toyota-86120-08010 all; do
		expect_match "$(pngtopnm "$TOP/build/demo/$chip.png" | pnmfile)" 'PPM raw'
	done
	expect_eq "$(grep -cE ' 0{64}1{64}$' "$TOP/build/demo/s4544a/glass.txt")" 33 "rows of dots"
	expect_error "cannot read the file 'lost.png'" make -sC "$TOP" demo IMAGE=lost.png
}
