# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# keep-picture. This boots the stock kernel, so the lcd class is that of drivers/compat.
# faults/rest.sh has the shutdown without the option.

# keeps OVERLAY...: the displays go off and on again. Leaves in $told what the chips
# are told at power-off.
keeps()
{
	local chips=("${@%%,*}")

	cat >script <<-END
	set -e
	. ./board.sh
	. ./power.bash
	draw 1
	for power in 4 0; do
		echo \$power | tee /sys/class/lcd/*/lcd_power >/dev/null
		sim settle
		for chip in ${chips[*]}; do
			sim state \$chip | grep '^showing'
		done | uniq
	done
	if echo 99 2>/dev/null >/sys/class/lcd/spi0.0/contrast; then
		exit 1
	fi
	sim log start
	poweroff -f
	END
	expect_eq "$("$TOP/tools/lab/lab" run --out out --put "${BASH_SOURCE[0]%/*}/power.bash" \
		--put "$TOP/tools/testing/selftests/lib/board.sh" "${@/%/,keep-picture}" -- script)" \
		$'showing 0\nshowing 1' "the displays, off and on"
	expect_match "$(<out/console.log)" 'reboot: Power down'
	told=$(<out/commands.log)
}

test_byte_wide_chips()
{
	keeps s4544a,vdd-gpio=22 s4562a,spi1-0 msm9000b,spi0-1
	expect_eq "$told" ''
}

# These are still told to stop scanning their keys.
test_segment_chips()
{
	keeps bu97520 lc75853,spi1-0,interrupt-gpio=23
	[[ ! $told =~ power\ saving|segments\ off|INHb?\ low ]] || fail "$told"
}
