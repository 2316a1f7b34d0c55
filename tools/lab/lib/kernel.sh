# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The lab's kernels. Each is a directory $CACHE/kernels/NAME that holds:
#   Image    what QEMU boots
#   build    what modules are built against (KDIR)
#   modules  the kernel's own modules, flat and uncompressed

# The oldest kernel that the drivers support.
BASE_SERIES=6.12

need_kernel()
{
	local dir=$CACHE/kernels/$1 key

	case $1 in
	stock)
		key=$(checksum <(declare -f unpack_stock) "$LAB/configs/stock.modules")
		cached "$dir" "$key" "unpacking Debian's arm64 kernel" unpack_stock "$dir" arm64 newest
		;;
	16k)
		key=$(checksum <(declare -f unpack_stock) "$LAB/configs/stock.modules")
		cached "$dir" "$key" "unpacking Debian's kernel with 16 KiB pages" \
			unpack_stock "$dir" arm64-16k oldest
		;;
	debug | latest | quick)
		need_packages "${KERNEL_BUILD_PACKAGES[@]}"
		key=$(checksum <(kernel_options "$1"; declare -f tune_checkers age_source))
		cached "$dir" "$key" "building the $1 kernel: about ten minutes on two cores, once" \
			build_kernel "$1" "$dir"
		;;
	*)
		die "no kernel is named '$1': choose stock, 16k, debug, latest or quick"
		;;
	esac
}

# shellcheck disable=SC2154  # the caller sets $kernel
is_prebuilt()
{
	[[ $kernel == stock || $kernel == 16k ]]
}

# source_archive debug|latest: prints the path of Debian's source archive.
source_archive()
{
	local dir=$CACHE/archives/$1

	cached "$dir" 1 "downloading the kernel's source" download_source "$1" "$dir"
	echo "$dir"/usr/src/linux-source-*.tar.xz
}

download_source()
{
	local package

	if [ "$1" = latest ]; then
		package=$(newest_package backports 'linux-source-[0-9.]+')
		unpack_packages backports "$2" "$package"
	else
		unpack_packages release "$2" "linux-source-$BASE_SERIES"
	fi
}

# unpack_headers DIR SERIES [VIEW FLAVOUR [newest|oldest]]
# Makes DIR/build of Debian's headers in a series, such as 6.12.
unpack_headers()
{
	local dir=$1 view=${3:-release} flavour=${4:-arm64} pick=tail headers version common kbuild

	[ "${5:-}" != oldest ] || pick='head'
	headers=$(find_packages "$view" \
		"linux-headers-${2//./\\.}\.[0-9]+(\+deb[0-9]+(\+[0-9]+)?|-[0-9]+)-$flavour" | $pick -n 1)
	version=$(package_version "$view" "$headers")
	common=${headers%-"$flavour"}-common
	kbuild=$(private_apt "$view" apt-cache depends "$headers" |
		grep -o 'linux-kbuild-[^ :]*' | sed -n 1p)
	[ "$view" = armel ] || kbuild+=:$(dpkg --print-architecture)
	unpack_packages "$view" "$dir/root" "$headers" "$common=$version" "$kbuild"

	ln -s "root/usr/src/$headers" "$dir/build"
	sed -i "s| /usr/src/| $dir/root/usr/src/|" "$dir/build/Makefile"
	# Type information for modules takes pahole and the kernel's own.
	sed -i /CONFIG_DEBUG_INFO_BTF_MODULES/d "$dir/build/include/config/auto.conf"
}

# unpack_stock DIR FLAVOUR newest|oldest
unpack_stock()
{
	local dir=$1 release module

	unpack_headers "$dir" "$BASE_SERIES" release "$2" "$3"
	release=$(readlink "$dir/build")
	release=${release##*/linux-headers-}

	mkdir -p "$dir/image/usr/lib" "$dir/modules"
	ln -s usr/lib "$dir/image/lib"
	unpack_packages release "$dir/image" "linux-image-$release-unsigned"
	mv "$dir/image/boot/vmlinuz-$release" "$dir/Image"

	depmod -b "$dir/image" "$release"
	sed '/^#/d' "$LAB/configs/stock.modules" |
		xargs modprobe -C /dev/null -d "$dir/image" -S "$release" -a --show-depends |
		awk '$1 == "insmod" { print $2 }' | sort -u |
		while read -r module; do
			xz -dcf "$module" >"$dir/modules/$(basename "$module" .xz)"
		done
	rm -r "$dir/image"
}

kernel_options()
{
	grep ^CONFIG "$LAB/configs/base.config"
	[ "$1" = quick ] || grep ^CONFIG "$LAB/configs/checkers.config"
}

# edit_source FILE SED_SCRIPT: a kernel that has changed there is only slower.
edit_source()
{
	sed -i "$2" "$dir/source/$1"
}

# Spares the checkers work that tells nothing about a driver, and is dear in emulation.
tune_checkers()
{
	local object

	# Do not sanitize the checkers themselves, nor code that never sees a driver's memory.
	for object in lockdep kmemleak debugobjects stacktrace rbtree maple_tree context_tracking; do
		make+=({KASAN,UBSAN}"_SANITIZE_$object.o=n")
	done
	# In the environment, so that a Makefile that turns a sanitizer off still can
	# shellcheck disable=SC2016
	export {KASAN,UBSAN}_SANITIZE='$(if $(filter arch/% mm net% kernel/rcu kernel/trace fs/proc security,$(obj)),n)'

	# A stack walk whenever interrupts go off or on, for a tracepoint that is not used
	edit_source kernel/trace/trace_preemptirq.c 's/CALLER_ADDR1/0/'
	# A walk to the stack's end at each allocation and free; the driver is near its start
	edit_source mm/kasan/kasan.h '/define KASAN_STACK_DEPTH/s/64/10/'
	# 16 MiB of list heads, all of which each scan for leaks looks up
	edit_source lib/stackdepot.c '/define STACK_BUCKET_NUMBER_ORDER_MAX/s/20/15/'
	# Checks of rcu_dereference(), which no driver here calls
	edit_source kernel/rcu/Kconfig.debug '/^config PROVE_RCU$/{n;s/PROVE_LOCKING/n/}'
}

# Debian has only late releases of 6.12. This undoes fixes that a Pi's kernel may lack.
age_source()
{
	edit_source fs/nls/nls_base.c '/^int utf8_to_utf32/,/^}/s/return -E[A-Z]*;/return -1;/'
	edit_source drivers/spi/spi.c '/^const void \*spi_get_device_match_data/,/^}/{/if (!id)/,+1d}'
}

build_kernel()
{
	local dir=$2 config=$2/options archive
	local make=(make -C "$dir/source" O="$dir/build" ARCH=arm64
		CROSS_COMPILE="$CROSS_COMPILE" -j"$JOBS"
		KBUILD_BUILD_USER=lab KBUILD_BUILD_HOST=lab)

	archive=$(source_archive "${1/quick/latest}")
	mkdir "$dir/source" "$dir/modules"
	tar -x -I 'xz -T0' -f "$archive" -C "$dir/source" --strip-components 1
	[ "$1" = quick ] || tune_checkers
	[ "$1" != debug ] || age_source

	kernel_options "$1" >"$config"
	"${make[@]}" KCONFIG_ALLCONFIG="$config" allnoconfig
	# Kconfig silently drops an option whose dependencies are not met.
	if grep -vxFf "$dir/build/.config" "$config" |
		grep -Ff <(find "$dir/source" -name 'Kconfig*' -exec \
			sed -En 's/^(menu)?config (\w+)/CONFIG_\2=/p' {} +); then
		die "the kernel refused the options above"
	fi

	"${make[@]}" Image modules
	cp "$dir/build/arch/arm64/boot/Image" "$dir"
	find "$dir/build" -name '*.ko' -exec cp -t "$dir/modules" {} +
}
