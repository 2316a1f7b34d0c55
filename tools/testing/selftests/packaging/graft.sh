# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# What "make graft" does to a kernel's tree. kernels/graft.sh builds the result.

# shellcheck source=tools/testing/selftests/packaging/common.bash
. "$TOP/tools/testing/selftests/packaging/common.bash"

test_only_adds_and_can_be_repeated()
{
	local changed=(drivers{,/auxdisplay,/gpu/drm/tiny}/{Kconfig,Makefile}) file
	local original=$PWD/original tree=$PWD/tree

	# As much of a kernel as the graft looks at
	kernel_source debug
	mkdir "$original"
	(cd "$REPLY" && cp --parents -t "$original" "${changed[@]}" drivers/auxdisplay/charlcd.c \
		include/linux/kernel.h)
	cp -a "$original" "$tree"
	submake -C "$TOP" graft KSRC="$tree"
	submake -C "$TOP" graft KSRC="$tree"

	for file in "${changed[@]}"; do
		expect_eq "$(grep -c '^# lcdglass: begin' "$tree/$file")" 1 "blocks in $file"
		sed '/^# lcdglass: begin/,/^# lcdglass: end/d' "$tree/$file" | diff "$original/$file" -
	done
	diff -rq --no-dereference "$original" "$tree" >differences || true
	expect_eq "$(grep -vc "^Only in $tree" differences)" ${#changed[@]} "changed files"
	while read -r file; do
		expect_eq "$(cat "$tree/${file%/*}"/{Kconfig,Makefile} | grep -cE "[/ ]${file##*/}/")" 2 \
			"lines for $file"
	done < <(cd "$TOP" && find drivers -mindepth 2 -name Kconfig -printf '%h\n')
	ls "$tree/include/linux/lcdcore.h" "$tree/Documentation/ABI/testing/sysfs-driver-lcdcore" \
		"$tree/Documentation/devicetree/bindings/display/sii,s4544a.yaml"
}

test_refuses_what_is_no_kernel()
{
	expect_error 'make graft KSRC=DIR' submake -C "$TOP" graft
	expect_error 'not an unpacked kernel source tree' submake -C "$TOP" graft KSRC="$PWD"
}
