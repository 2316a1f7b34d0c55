# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# soak: yes
# packages: mmdebstrap gcc libc6-dev
#
# Debian's package rewrites /etc/LCDd.conf whenever it is installed. It is really installed
# here, in a root of each release, and has to keep our settings.

# shellcheck source=tools/lab/lib/common.sh
. "$TOP/tools/lab/lib/common.sh"

# bootstrap SUITE DIR
bootstrap()
{
	local mirror

	open_apt release
	# shellcheck disable=SC2016
	mirror=$(private_apt release apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' |
		sed -n 1p)
	mmdebstrap --variant=apt --include=lcdproc --skip=cleanup/apt/lists \
		--aptopt='APT::Install-Recommends "false"' "$1" "$2/root" "deb $mirror $1 main"
	printf '#!/bin/sh\nexit 101\n' | install /dev/stdin "$2/root/usr/sbin/policy-rc.d"
}

in_root()
{
	unshare --mount-proc=root/proc env -i PATH=/usr/sbin:/usr/bin \
		DEBIAN_FRONTEND=noninteractive chroot root "$@"
}

# What LCDd takes from the file: the sections of our driver, and the drivers in their order
settings()
{
	sed 's/ = /=/' root/etc/LCDd.conf | awk '/^\[/ { section = $0 }
		/^(Driver|Icon)=/ { print section, $0, ++count[section] }
		/^(File|Device|Contrast|GrabKeys|Future|Bind|User|MenuKey)=/ { print section, $0 }' | sort
}

expect_settings_to_stay()
{
	local before

	before=$(settings)
	expect_match "$before" Driver=lcdglass
	in_root apt-get install --reinstall --yes lcdproc
	expect_eq "$(settings)" "$before" "the settings"
}

check_release()
{
	local status=0

	{ [ "$(id -u)" = 0 ] && unshare --mount --net true; } || skip "this takes root, and mounts"
	cached "$CACHE/lcdproc-$1" "$(date +%Y-%m)" "making a Debian root with LCDproc ($1)" \
		bootstrap "$1" "$CACHE/lcdproc-$1"
	rm -rf root
	cp -a "$CACHE/lcdproc-$1/root" .
	submake -sC "$TOP/tools/lcdproc" O="$PWD/objects" DESTDIR="$PWD/root" install
	in_root apt-get update

	cp root/usr/local/share/lcdglass/LCDd.conf root/etc
	expect_settings_to_stay

	# The unit's command gets as far as our driver. There is no display, and no network.
	unshare --net chroot root timeout 5 LCDd -s 0 -f -a 0.0.0.0 -c /etc/LCDd.conf 2>log ||
		status=$?
	expect_match "$status $(<log)" '^124 .*lcdglass: waiting'

	sed 's/^Driver=lcdglass/Driver=radio\n&/' root/usr/local/share/lcdglass/LCDd.conf \
		>root/etc/LCDd.conf
	printf '%s\n' Device=s4562a Contrast=500 Icon=play Icon=mute GrabKeys=no Future=1 \
		'[radio]' File=lcdglass.so Device=spi0.1 Icon=st >>root/etc/LCDd.conf
	expect_settings_to_stay
	rm -r root
}

test_debian_12()
{
	check_release bookworm
}

test_debian_13()
{
	check_release trixie
}
