# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The guest's user space: layers of Debian's arm64 packages, as cpio archives.

# pack DIR: writes a directory to standard output as an initramfs, the same one every time.
pack()
{
	find "$1" -exec touch -h -d @0 {} +
	(cd "$1" && find . -mindepth 1 | LC_ALL=C sort |
		cpio --quiet -o -H newc -R 0:0 --reproducible)
}

# Makes $CACHE/guest/base/layer.cpio, which every guest has.
need_base_layer()
{
	local dir=$CACHE/guest/base
	local packages=(busybox bash coreutils evtest libdrm-tests fbset fbcat gpiod
		device-tree-compiler)

	cached "$dir" "$(checksum <(declare -f build_layer add_libraries pack; echo base "${packages[@]}"))" \
		"fetching ${packages[*]} for the guest" build_layer "$dir" "${packages[@]}"
}

# package_layer PACKAGE: prints the path of a layer with it, and all that it needs to run.
package_layer()
{
	local dir=$CACHE/guest/packages/$1

	if [ "$1" = glassctl ]; then
		dir=$BUILD/guest-glassctl
		need_glassctl_modules "$dir"
	else
		cached "$dir" "$(checksum <(declare -f build_{,package_}layer add_libraries pack))" \
			"fetching $1 for the guest" build_package_layer "$dir" "$1"
	fi
	echo "$dir/layer.cpio"
}

build_package_layer()
{
	local whole

	whole=$(with_dependencies "$2" | private_apt release xargs apt-cache show --no-all-versions |
		awk '$1 == "Package:" { name = $2 } $1 == "Section:" && $2 !~ /libs$/ { print name }')
	# shellcheck disable=SC2046,SC2086
	build_layer "$1" $(printf '%s\n' "$2" $whole | sort -u)
}

merged_usr()
{
	local dir

	for dir in bin lib sbin; do
		mkdir -p "$1/usr/$dir"
		ln -s "usr/$dir" "$1/$dir"
	done
}

# A layer has its packages whole, but of their dependencies only the libraries
# that they link with: the guest unpacks every byte at every boot.
build_layer()
{
	local dir=$1 root=$1/root all=$1/all packages
	shift

	packages=$(with_dependencies "$@")
	merged_usr "$all"
	# shellcheck disable=SC2086
	unpack_packages release "$all" $packages
	merged_usr "$root"
	unpack_packages release "$root" "$@"
	rm -rf "$root"/usr/share/{bug,doc,info,lintian,locale,man}

	add_libraries "$root" "$all"
	pack "$root" >"$dir/layer.cpio"
	rm -r "$root" "$all"
}

add_libraries()
{
	local root=$1 all=$2 name path added=yes

	while [ "$added" ]; do
		added=
		for name in $(find "$root" -type f -exec "${CROSS_COMPILE}readelf" -d {} + \
				2>/dev/null | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p' | sort -u); do
			[ -z "$(find "$root" -name "$name" -print -quit)" ] || continue
			path=$(find "$all" -name "$name" -xtype f -print -quit)
			[ -n "$path" ] || die "no package has $name"
			cp -L "$path" "$root/usr/lib"
			added=yes
		done
	done
}

# need_sysroot: makes $CACHE/guest/headers, with libpng and the ICU headers that glassctl includes.
need_sysroot()
{
	cached "$CACHE/guest/headers" 1 "fetching libpng and ICU's headers for the guest" build_sysroot
}

build_sysroot()
{
	unpack_packages release "$CACHE/guest/headers" libpng-dev zlib1g-dev libicu-dev
	rm "$CACHE"/guest/headers/usr/lib/*/libicu*
}

# need_full_sysroot: makes $CACHE/guest/libraries, with all that glassctl's modules need.
need_full_sysroot()
{
	cached "$CACHE/guest/libraries" "${GLASSCTL_PACKAGES[*]}" \
		"fetching glassctl's libraries for the guest" build_full_sysroot
}

build_full_sysroot()
{
	local packages

	mapfile -t packages < <(with_dependencies "${GLASSCTL_PACKAGES[@]}")
	wait $!
	merged_usr "$CACHE/guest/libraries"
	unpack_packages release "$CACHE/guest/libraries" "${packages[@]}"
}
