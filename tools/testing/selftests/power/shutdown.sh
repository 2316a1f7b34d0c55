# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# keep-picture. This boots the stock kernel, so the lcd class is that of drivers/compat.
# faults/rest.sh has the shutdown without the option.

# keeps OVERLAY...: the displays go off and on again, and are told nothing at power-off.
keeps()
{
	local chips=("${@%%,*}")

	cat >script <<-END
	set -e
	. ./guest.sh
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
		--put "$TOP/tools/testing/selftests/lib/guest.sh" "${@/%/,keep-picture}" -- script)" \
		$'showing 0\nshowing 1' "the displays, off and on"
	expect_match "$(<out/console.log)" 'reboot: Power down'
	expect_eq "$(<out/commands.log)" '' "what the chips were told at shutdown"
}

test_seiko_chips()
{
	keeps s4544a,vdd-gpio=17 s4562a,spi0-1
}

test_msm9000b()
{
	keeps msm9000b
}
