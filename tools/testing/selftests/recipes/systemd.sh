# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# soak: yes
# kernel: stock
# overlays: s4562a
# guest: systemd udev
# put: Documentation/recipes.rst
#
# The manual's unit, under the real systemd and udev, which run as in a container.

# shellcheck source=tools/testing/selftests/recipes/recipes.bash
. ./recipes.bash

test_address()
{
	stand_in hostname '[ $# = 0 ] && echo pi || echo "192.168.100.200 fe80::1"'
	mkdir -p /etc/systemd/system
	recipe address >/etc/systemd/system/address.service
	systemctl --root / enable address
	ls /etc/systemd/system/multi-user.target.wants/address.service

	start_systemd address.service
	watch_for $'^pi {10}\n192.168.100.\n200 {9}\n'
	kill -KILL "$(pidof systemd)"
}
