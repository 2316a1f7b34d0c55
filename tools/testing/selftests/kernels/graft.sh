# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# soak: yes
# packages: bc bison flex perl gcc-aarch64-linux-gnu
#
# The drivers inside a kernel's own tree. Only our objects are compiled, except
# for kunit.py, which builds a kernel.

# shellcheck source=tools/testing/selftests/packaging/common.bash
. "$TOP/tools/testing/selftests/packaging/common.bash"

CHIP_OPTIONS=(S4562A MSM9000B DRM_S4544A BU9XXX)

# graft_into debug|latest: makes $tree, of hard links where that can be done.
graft_into()
{
	kernel_source "$1"
	original=$REPLY tree=$PWD/$1
	[ ! -d "$tree" ] || return 0

	cp -al "$original" "$tree" || { rm -rf "$tree" && cp -a "$original" "$tree"; }
	submake -C "$TOP" graft KSRC="$tree"
}

kbuild()
{
	cross_make -s -C "$tree" O="$tree.build" "$@"
}

# Takes the wanted options on standard input, and sees that Kconfig grants them.
configure()
{
	grep ^CONFIG >wanted
	kbuild KCONFIG_ALLCONFIG="$PWD/wanted" allnoconfig 2>warnings
	expect_silence cat warnings
	expect_no_match -vxFf "$tree.build/.config" wanted
}

# Makes the objects in the same directories as ours, and checks that each of ours is there.
compile_ours()
{
	local file

	kbuild KCFLAGS=-Werror drivers/{lcdbus,lcdcore,auxdisplay,gpu/drm/tiny}/
	(cd "$TOP" && find drivers -name '*.c' ! -name '*.mod.c' ! -path '*/compat/*') |
		while read -r file; do
			[ -f "$tree.build/${file%.c}.o" ] || fail "$file was not compiled"
		done
}

# Out of tree, config.mk has to arrive at the same choice.
test_kconfig_selects_what_each_chip_needs()
{
	local option chip ours

	graft_into debug
	ours=$(sed -n 's/^config //p' "$TOP"/drivers/{lcd*,auxdisplay/*,gpu/drm/tiny/*}/Kconfig)
	for option in "${CHIP_OPTIONS[@]}"; do
		{
			grep -vE 'KUNIT' "$TOP/.kunitconfig" | grep -vFf <(printf '%s=\n' "${CHIP_OPTIONS[@]}")
			echo "CONFIG_$option=y"
		} | configure
		chip=${option#DRM_}
		expect_eq "$(sed -n 's/^CONFIG_\(.*\)=y/\1/p' "$tree.build/.config" | grep -xF "$ours" | sort)" \
			"$(sed -n "s/^lcd-options-${chip,,}\s*:= //p" "$TOP/drivers/compat/config.mk" |
				xargs -n 1 | sort)" "the options of $option"
	done
}

test_built_in_on_6_12()
{
	graft_into debug
	configure <"$TOP/.kunitconfig"
	compile_ours
	expect_match "$(ar t "$tree.build/drivers/auxdisplay/built-in.a")" 'charlcd\.o.*s4562a.*bu9xxx'
}

test_modules_on_the_latest_kernel_without_compat()
{
	graft_into latest
	expect_no_match -rl compat "$tree"/drivers/{lcdbus,lcdcore,auxdisplay/*}/Makefile
	{
		echo CONFIG_MODULES=y
		sed -E '/KUNIT_TEST|S45|MSM|BU9/s/=y/=m/' "$TOP/.kunitconfig"
	} | configure
	compile_ours
	ls "$tree.build"/drivers/{auxdisplay/*/{s4562a,msm9000b,bu9xxx},gpu/drm/tiny/*/s4544a}.mod
}

test_kunit_py()
{
	local options=(--kunitconfig drivers/lcdcore --jobs "$JOBS" --timeout 1800)

	# User-mode Linux, which is the default, exists for x86 alone.
	[ "$(uname -m)" = x86_64 ] || options+=(--arch arm64)
	need_packages python3 gcc libc6-dev qemu-system-arm
	graft_into debug

	(cd "$tree" && /usr/bin/python3 tools/testing/kunit/kunit.py run "${options[@]}") 2>&1 |
		tee output
	expect_match "$(<output)" 'PASSED\] lcdcore .*Ran [0-9]+ tests: passed: [0-9]+'$'\n'
	note "$(grep -o 'Ran .*' output)"
}
