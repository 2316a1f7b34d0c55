# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# kernel: stock
# overlays: s4562a
# guest: systemd
# soak: yes
#
# Debian's systemd, as the first process of a PID namespace, runs services on the terminal.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

rows=4 columns=12

# service NAME COMMAND [SETTING]...
service()
{
	printf '%s\n' '[Unit]' DefaultDependencies=no '[Service]' Type=oneshot "ExecStart=$2" \
		StandardOutput=tty TTYPath=/dev/ttyLCD0 "${@:3}" >"/tmp/units/$1.service"
}

test_standard_output()
{
	mkdir -p /tmp/units
	mount -t cgroup2 none /sys/fs/cgroup
	service plain '/bin/echo Plain'
	service reset '/bin/sh -c "echo Reset; stty size"' StandardInput=tty TTYReset=yes \
		TTYVHangup=yes TTYRows=24 TTYColumns=80 '[Unit]' After=plain.service
	service last '/bin/echo Last' '[Unit]' 'Requires=plain.service reset.service' \
		After=reset.service SuccessAction=exit-force FailureAction=exit-force

	container=lab SYSTEMD_UNIT_PATH=/tmp/units timeout -s KILL 60 \
		busybox unshare -pf -m --mount-proc \
		/lib/systemd/systemd --unit=last.service --log-target=kmsg --show-status=no
	expect_rows Plain Reset '4 12' Last
	expect_states cursor_on=0
}
