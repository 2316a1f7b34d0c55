# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The lab, as the tests and the benchmarks use it.

# shellcheck source=tools/lab/lib/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lab/lib/common.sh"

SELFTESTS=$TOP/tools/testing/selftests
export LCDGLASS_SMALL_GUEST=1

# build_programs DIR SOURCE...: each source is a program for the guest.
build_programs()
{
	local file

	for file in "${@:2}"; do
		guest_cc "$1/$(basename "$file" .c)" -I "$SELFTESTS/lib" "$file"
	done
}
