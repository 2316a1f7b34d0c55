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
	"$TOP/drivers/compat/probe.sh" "$1" "$TOP/drivers/compat/probes"
}

# copy_headers debug|latest: makes "source", whose headers may be edited.
copy_headers()
{
	kernel_source "$1"
	original=$REPLY
	mkdir "$1"
	cd "$1" || return
	mkdir source
	cp -a "$original/include" source
	ln -s "$original"/{arch,scripts,Makefile} source
}

compile_with_copied_headers()
{
	mkdir -p build/arch/arm64 tree
	cp -a "$original"/../build/{.config,Module.symvers,include,scripts} build
	cp -a "$original/../build/arch/arm64/include" build/arch/arm64
	link_sources tree Kbuild drivers dts/include
	cross_make -C source O="$PWD/build" M="$PWD/tree" KCFLAGS=-Werror modules
	grep -qF ' ../source/include/linux/gpio/consumer.h' tree/drivers/lcdbus/.parallel.o.cmd ||
		fail "the copy was not used"
}

# Debian has only late releases of 6.12. These are their headers, with one backport undone.
test_6_12_that_passes_no_probe()
{
	copy_headers debug
	sed -i 's/int gpiod_set_value_cansleep(/void gpiod_set_value_cansleep(/' \
		source/include/linux/gpio/consumer.h
	expect_silence probes_of source/include

	compile_with_copied_headers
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
	copy_headers latest
	grep -rlZ 'struct drm_atomic_commit\b' source/include |
		xargs -0 sed -i 's/struct drm_atomic_commit\b/struct drm_atomic_state/g'
	perl -0pi -e 's/(int __platform_driver_register\([^)]*),\s*const char \*\w*/$1/' \
		source/include/linux/platform_device.h
	expect_eq "$(probes_of "$original/include" | grep -vxFf <(probes_of source/include) | xargs)" \
		'COMPAT_HAVE_DRM_ATOMIC_COMMIT COMPAT_HAVE_PLATFORM_MOD_NAME' "the probes that fail"

	compile_with_copied_headers
}
