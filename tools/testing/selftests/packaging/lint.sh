# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# Each check of "make lint" fails on a mistake of its kind.

# shellcheck source=tools/testing/selftests/packaging/common.bash
. "$TOP/tools/testing/selftests/packaging/common.bash"

BINDING=Documentation/devicetree/bindings/display/sii,s4544a.yaml

# expect_complaint FILE SED_SCRIPT REGEX
expect_complaint()
{
	[ -d project ] || copy_project project
	sed "$2" "$TOP/$1" >"project/$1"
	LCDGLASS_BUILD='' expect_error "$3" submake -C project lint FILES="$1"
	cp "$TOP/$1" "project/$1"
}

# soak: yes
test_c()
{
	expect_complaint drivers/lcdcore/sysfs.c "\$a/**\\
 * lcdcore_other() - a function\\
 */\\
static int lcdcore_unused(int value) { return value+1; }" \
		'FAILED  checkpatch.*FAILED  kernel-doc.*unused-function.*FAILED  sparse and W=1'
	expect_complaint drivers/lcdcore/sysfs.c 's/^\tNULL$/\t0/' \
		'plain integer as NULL.*FAILED  sparse'
}

test_shell()
{
	expect_complaint tools/packaging/setup "\$aecho \$1" 'SC2086.*FAILED  shellcheck'
}

# soak: yes
test_binding()
{
	expect_complaint $BINDING 's/^title:/titel:/' "titel.*FAILED  bindings"
	expect_complaint $BINDING 's/spi-max-frequency = <1000000>/spi-max-frequency = <9000000>/' \
		'example.*spi-max-frequency.*FAILED  bindings'
}

# soak: yes
test_overlay()
{
	expect_complaint dts/s4544a-overlay.dts 's/dc-gpios =/cd-gpios =/' 'dc-gpios.*FAILED  overlays'
	expect_complaint dts/s4544a-overlay.dts 's/"sii,s4544a"/"sii,s4545a"/' 's4545a.*FAILED  overlays'
}

# soak: yes
test_manual()
{
	expect_complaint Documentation/install.rst "2aSee :doc:\`nowhere\`.\n" 'nowhere.*FAILED  Sphinx'
}

test_missing_file()
{
	expect_error 'there is no nothing.c' submake -C "$TOP" lint FILES=nothing.c
}

test_planted_faults_still_apply()
{
	"$TOP/tools/testing/mutants/run" --check
}
