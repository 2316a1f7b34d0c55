# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# soak: yes
# kernel: stock
# overlays: s4544a second-panel
# guest: sway seatd udev findutils
# put: tools/packaging/60-lcdglass.rules tools/packaging/72-lcdglass-seat.rules Documentation/install.rst
#
# Debian's sway, which finds its cards as Raspberry Pi OS's labwc does. The manual's
# rule hands it the panel at spi0.1, so that it has an output.

RULES=/etc/udev/rules.d

start_services()
{
	[ ! -e /run/udev/control ] || return 0
	mkdir -p $RULES /dev/shm /run/user
	chmod 1777 /dev/shm
	chown user /run/user
	chmod 700 /run/user
	printf '%s\n' 'xwayland disable' 'swaybg_command -' 'exec touch /run/user/ready' >/tmp/sway.conf
	setsid /lib/systemd/systemd-udevd --daemon >/dev/null 2>&1
	(SEATD_VTBOUND=0 setsid seatd -g video >/dev/null 2>&1 &)
}

# start_desktop RULES_FILE...
start_desktop()
{
	local tries

	start_services
	rm -f $RULES/* /run/user/ready /run/udev/data/*
	cp "$@" $RULES
	sed -n '/ENV{ID_SEAT}="seat0"/s/^ */KERNELS=="spi0.1", /p' install.rst >$RULES/71-desktop.rules
	udevadm control --reload
	udevadm trigger --action=add --subsystem-match=drm --subsystem-match=graphics --settle

	XDG_RUNTIME_DIR=/run/user WLR_RENDERER=pixman WLR_LIBINPUT_NO_DEVICES=1 \
		chroot --userspec=user / sway -c /tmp/sway.conf &
	for ((tries = 0; tries < 100; tries++)); do
		[ ! -e /run/user/ready ] || break
		sleep 0.2
	done
	[ -e /run/user/ready ] || fail "sway did not start"
	sleep 1
}

stop_desktop()
{
	kill $!
	wait $! || true
}

# Draws a picture with one dark dot, and prints the glass as one line.
draw_dot()
{
	{
		echo 'P2 128 33 1 0'
		printf '1 %.0s' {2..4224}
	} >/tmp/dot.pgm
	glassctl -d spi0.0 image /tmp/dot.pgm || true
	sim settle
	sim glass | tail -n +3 | tr -d ' \n'
}

doctor()
{
	glassctl doctor | xargs -0 | tr -s ' \n' ' ' || true
}

test_without_the_rule_sway_takes_the_panel()
{
	start_desktop 60-lcdglass.rules
	expect_match "$(draw_dot)" '^0+$' "the glass"
	expect_match "$(doctor)" 'spi0.0 problem: [^:]*sway \(process [0-9]+\) is DRM master'
	stop_desktop
}

test_with_the_rule_sway_leaves_it_alone()
{
	start_desktop ./*.rules
	expect_match "$(draw_dot)" '^10+$' "the glass"
	expect_match "$(doctor)" 'spi0.0 ok'
	expect_match "$(doctor)" 'spi0.1 problem: [^:]*sway \(process [0-9]+\) is DRM master'
	stop_desktop
}
