# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For tests on the host, which boot the stock kernel with a board of their own.

# shellcheck source=tools/testing/common.sh
. "$TOP/tools/testing/common.sh"

# boot OVERLAY CHANGES SCRIPT [OPTION]...: the script may use "frame".
boot()
{
	[ -x frame ] || build_programs . "$SELFTESTS/graphic/frame.c"
	printf '#include "%s-overlay.dts"\n%s\n' "$1" "$2" >board.dts
	printf 'set -e\n%s\n' "$3" >script
	"$LAB/lab" run --kernel stock --put frame "${@:4}" ./board.dts -- script
}
