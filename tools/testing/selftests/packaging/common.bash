# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the packaging tests that run on the host have in common.

# shellcheck source=tools/lab/lib/common.sh
. "$TOP/tools/lab/lib/common.sh"

PATH=/usr/lib/ccache:$PATH
export STOCK=$CACHE/kernels/stock
# A module is a directory with a Makefile.
ALL_MODULES=$(find "$TOP/drivers" -name Makefile -printf '%h\0' | xargs -0 basename -a | sort | xargs)
export ALL_MODULES MODULES_WITHOUT_CHARLCD=${ALL_MODULES/charlcd /}

# need_headers NAME SERIES [VIEW FLAVOUR]: makes $CACHE/headers/NAME/build.
need_headers()
{
	cached "$CACHE/headers/$1" 1 "unpacking Debian's $1 headers" \
		unpack_headers "$CACHE/headers/$1" "${@:2}"
}

need_old_headers()
{
	(newest_package release 'linux-headers-6\.1\.[0-9].*-arm64') >/dev/null 2>&1 ||
		skip "this Debian release has no 6.1 kernel"
	need_headers 6.1 6.1
}

# kernel_source debug|latest: leaves in $REPLY the source of a kernel that the lab has built.
kernel_source()
{
	local name

	for name in "$1" "${1/latest/quick}"; do
		REPLY=$CACHE/kernels/$name/source
		[ ! -f "$CACHE/kernels/$name/.key" ] || return 0
	done
	skip "the $1 kernel is not there: make test KERNEL=$name"
}

# copy_project DIR: the checkout as it stands, without what has been built in it.
copy_project()
{
	mkdir -p "$1"
	tar -c -C "$TOP" --exclude=./.git --exclude=./build --exclude='*.o' --exclude='*.ko' \
		--exclude='*.mod' --exclude='*.mod.c' --exclude='.*.cmd' --exclude=modules.order \
		--exclude=Module.symvers --exclude='*/compat/charlcd/charlcd.[ch]' . | tar -x -C "$1"
}
