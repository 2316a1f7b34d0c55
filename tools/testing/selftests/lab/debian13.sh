# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# soak: yes
# packages: mmdebstrap
#
# What differs between Debian's releases, in a clean Debian 13 root: dt-schema, shellcheck,
# awk, the compilers, QEMU and libgpiod. No kernel is built.

# shellcheck source=tools/testing/selftests/packaging/root.bash
. "$TOP/tools/testing/selftests/packaging/root.bash"

BINDING=Documentation/devicetree/bindings/auxdisplay/rohm,bu97520.yaml

test_lint_and_tests_pass()
{
	new_root trixie
	copy_project "$root/srv/project"

	in_root make -C /srv/project lint FILES="$BINDING tools/testing/selftests/lib/board.sh"
	in_root make -sC /srv/project test T='lab/(gpiod|harness)' | tee output
	expect_match "$(<output)" '\(libgpiod\) v2\..* passed, 0 failed$'
	note "$(tail -n 1 output)"
}
