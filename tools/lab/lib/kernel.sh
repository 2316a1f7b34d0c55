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
		need_packages bc bison flex perl
		key=$({ kernel_options "$1"; print_kernel_edits; } | checksum)
		cached "$dir" "$key" "building the $1 kernel: about ten minutes on two cores, once" \
			build_kernel "$1" "$dir"
		;;
	*)
		die "no kernel is named '$1': choose stock, 16k, debug, latest or quick"
		;;
	esac
}

is_prebuilt()
{
	[[ $1 == stock || $1 == 16k ]]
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

build_kernel()
{
	local dir=$2 config=$2/options archive
	local make=(make -C "$dir/source" O="$dir/build" ARCH=arm64
		CROSS_COMPILE="$CROSS_COMPILE" -j"$JOBS"
		KBUILD_BUILD_USER=lab KBUILD_BUILD_HOST=lab)

	archive=$(source_archive "${1/quick/latest}")
	mkdir "$dir/source" "$dir/modules"
	tar -x -I 'xz -T0' -f "$archive" -C "$dir/source" --strip-components 1
	if [ "$1" != quick ]; then
		tune_checkers "$dir/source"
		mapfile -tO ${#make[@]} make < <(checker_flags "$dir/source")
	fi
	[ "$1" != debug ] || age_source "$dir/source"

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
