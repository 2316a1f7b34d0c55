# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# soak: yes
# kernel: stock
# overlays: s4562a
# guest: systemd udev lcdproc
# put: Documentation/lcdproc.rst tools/packaging/60-lcdglass.rules
#
# The commands that start LCDproc, with Debian's unit. lcdproc/package.sh has apt's part.

# shellcheck source=tools/testing/selftests/recipes/recipes.bash
. ./recipes.bash

test_setting_up()
{
	stand_in apt "[ \"\$*\" = 'install lcdproc' ]"
	install -D -t /etc/udev/rules.d 60-lcdglass.rules
	echo '127.0.0.1 localhost' >/etc/hosts

	mkdir -p /etc/systemd/system
	recipe lcdproc-setup | sed 's/^sudo //; t; s,^,chroot --userspec=user / ,' >/setup.sh
	printf '%s\n' '[Service]' 'ExecStart=sh -ex /setup.sh' StandardError=file:/errors \
		>/etc/systemd/system/setup.service
	start_systemd setup.service
	(watch_for '[0-9]%') || fail "$(</errors)"
	kill -KILL "$(pidof systemd)"
}
