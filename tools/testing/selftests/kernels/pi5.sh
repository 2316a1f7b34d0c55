# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# soak: yes
#
# Kernels like those of Raspberry Pi OS, which differ from the lab's usual three.

# shellcheck source=tools/testing/selftests/packaging/common.bash
. "$TOP/tools/testing/selftests/packaging/common.bash"

probes_of()
{
	"$TOP/drivers/compat/probe.sh" "$1" "$TOP"/drivers/compat/*.probes
}

test_6_12_that_passes_no_probe()
{
	kernel=16k
	need_kernel 16k
	[ -z "$(probes_of "$CACHE"/kernels/16k/root/usr/src/*-common/include)" ] ||
		skip "even Debian's oldest 6.12 passes a probe"
	need_drivers
	note "$(readlink "$CACHE/kernels/16k/build")"
}

test_16k_pages_give_the_same_glass()
{
	local chip glass

	{
		cat "$TOP/tools/testing/selftests/kernels/use.bash"
		echo 'grep -m 1 -o "KernelPageSize: *[0-9]*" /proc/self/smaps; sim glass'
	} >script
	for chip in s4544a s4562a msm9000b bu97520 bu91530; do
		glass=$("$LAB/lab" run $chip -- script | tail -n +2)
		expect_match "$glass" '^21.*C|S[0-9]+\.COM|P1.*01' "$chip"
		expect_eq "$("$LAB/lab" run --kernel 16k --board pi5 $chip -- script | tr -s ' ')" \
			"$(tr -s ' ' <<<"KernelPageSize: 16"$'\n'"$glass")" "$chip"
	done
}

# Debian has no headers for 6.18. These are the newest, with two later changes undone.
test_probe_mix_of_6_18()
{
	local kdir=$PWD/build

	kernel_source latest
	mkdir source
	cp -a "$REPLY/include" source
	ln -s "$REPLY"/{arch,scripts,Makefile} source
	grep -rlZ 'struct drm_atomic_commit\b' source/include |
		xargs -0 sed -i 's/struct drm_atomic_commit\b/struct drm_atomic_state/g'
	perl -0pi -e 's/(int __platform_driver_register\([^)]*),\s*const char \*\w*/$1/' \
		source/include/linux/platform_device.h
	expect_eq "$(probes_of "$REPLY/include" | grep -vxFf <(probes_of source/include) | xargs)" \
		'COMPAT_HAVE_DRM_ATOMIC_COMMIT COMPAT_HAVE_PLATFORM_MOD_NAME' "the probes that fail"

	mkdir "$kdir" tree
	cp -a "$REPLY"/../build/{.config,include,scripts} "$kdir"
	mkdir -p "$kdir/arch/arm64"
	cp -a "$REPLY/../build/arch/arm64/include" "$kdir/arch/arm64"
	link_sources tree Kbuild drivers dts/include
	cross_make -C source O="$kdir" M="$PWD/tree" KCFLAGS=-Werror modules.order
	expect_match "$(grep -ho 'source/include/linux/platform_device.h\|drm-fbdev.h' \
		tree/drivers/gpu/drm/tiny/s4544a/.core.o.cmd | sort -u)" 'fbdev.*platform'
}
