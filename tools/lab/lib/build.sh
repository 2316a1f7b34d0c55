# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Builds what the lab takes from this checkout, under $BUILD.

BUILD=${LCDGLASS_BUILD:-$TOP/build}

cross_make()
{
	submake ARCH=arm64 CROSS_COMPILE="$CROSS_COMPILE" CC="ccache ${CROSS_COMPILE}gcc" "$@"
}

# Modules hold their sources' paths, and the length of those would change a run's
# timing. So kbuild gets the directory as descriptor 6, which has one name everywhere.
MODULE_ROOT=/dev/fd/6

# build_modules KERNEL DIR VARIABLE...
build_modules()
{
	cross_make -C "$CACHE/kernels/$1/build" M=$MODULE_ROOT lcd-top=$MODULE_ROOT KCFLAGS=-g0 \
		"${@:3}" modules 6<"$2"
}

# Kbuild writes beside the sources, so each kernel gets a tree of links to them.
link_sources()
{
	local dir=$1 path
	shift

	for path; do
		mkdir -p "$dir/$(dirname "$path")"
		cp -rsn "$TOP/$path" "$dir/$(dirname "$path")" 2>/dev/null || [ -e "$dir/$path" ]
	done
	# Drop what is gone, and what a build in the checkout itself has left there.
	find "$dir" -type l \( -xtype l -o -name '*.[oa]' -o -name '*.ko' -o -name '*.mod*' \
		-o -name '.*' -o -name modules.order -o -path '*/compat/charlcd/charlcd.[ch]' \) -delete
}

# What Debian's kernel lacks, such as charlcd and the peers, comes from its source.
need_stock_source()
{
	cached "$CACHE/sources/stock" "$(declare -f unpack_stock_source | checksum)" \
		"unpacking parts of the kernel's source" unpack_stock_source
}

unpack_stock_source()
{
	local archive

	archive=$(source_archive debug)
	tar -x -I 'xz -T0' -f "$archive" -C "$CACHE/sources/stock" --strip-components 1 \
		--wildcards '*/drivers/auxdisplay/*' '*/drivers/gpu/drm/solomon/*' '*/drivers/spi/*'
}

# need_drivers KERNEL
need_drivers()
{
	local dir=$BUILD/$1/drivers

	! is_prebuilt "$1" || need_stock_source
	built "$dir" "$(stamp "$CACHE/kernels/$1/.key" "$TOP"/{Kbuild,VERSION,drivers,dts/include})" \
		"building the drivers for the $1 kernel" build_drivers "$1" "$dir"
}

build_drivers()
{
	local option=KUNIT=1

	! is_prebuilt "$1" || option=KSRC=$CACHE/sources/stock
	link_sources "$2" Kbuild drivers dts/include
	build_modules "$1" "$2" "$option"
}

# need_board KERNEL
need_board()
{
	local dir=$BUILD/$1/board

	! is_prebuilt "$1" || need_stock_source
	built "$dir" "$(stamp "$CACHE/kernels/$1/.key" "$LAB"/{board,models/*.[ch]} "$TOP/drivers/compat")" \
		"building the board for the $1 kernel" build_board "$1" "$dir"
}

build_board()
{
	local source=$CACHE/kernels/$1/source

	! is_prebuilt "$1" || source=$CACHE/sources/stock
	link_sources "$2" tools/lab/board tools/lab/models drivers/compat
	ln -sf "$LAB/board/root.mk" "$2/Kbuild"
	ln -sfn "$source/drivers/spi" "$2/spi"
	build_modules "$1" "$2" SPI_SOURCE=$MODULE_ROOT/spi
}

# The kernel's own hd44780 and ssd130x. The other kernels have them already.
need_peers()
{
	need_drivers stock
	built "$BUILD/stock/peers" "$(stamp "$CACHE"/{kernels,sources}/stock/.key)" \
		"building the kernel's hd44780 and ssd130x" build_peers "$BUILD/stock/peers"
}

build_peers()
{
	cp "$CACHE"/sources/stock/drivers/{auxdisplay,gpu/drm/solomon}/*.[ch] "$1"
	echo 'obj-m := hd44780.o hd44780_common.o ssd130x.o ssd130x-spi.o' >"$1/Kbuild"
	build_modules stock "$1" KBUILD_EXTRA_SYMBOLS="$BUILD/stock/drivers/Module.symvers"
}

# guest_cc OUTPUT ARGUMENT...: compiles a program for the guest.
guest_cc()
{
	"${CROSS_COMPILE}gcc" -O2 -Wall -Wextra -Wno-unused-parameter -s -D_GNU_SOURCE -o "$@" -l:libm.a
}

need_guest_tools()
{
	need_sysroot
	built "$BUILD/guest" "$(stamp "$LAB/guest" "$TOP"/{VERSION,tools/{glassctl,lcdproc,libglass}})" \
		"building the guest's tools" build_guest_tools "$BUILD/guest"
}

build_guest_tools()
{
	local bin=$1/root/usr/bin sysroot=$CACHE/guest/headers/usr

	mkdir -p "$bin" "$1/root/etc"
	cp "$LAB/guest/init" "$1/root"
	cp "$LAB"/guest/{passwd,group} "$1/root/etc"
	cp "$LAB/guest/coldplug" "$bin"
	guest_cc "$bin/sim" "$LAB/guest/sim.c"

	# Static libraries bring only what is used.
	submake -C "$TOP/tools/glassctl" O="$1/glassctl" CC="ccache ${CROSS_COMPILE}gcc" LDFLAGS=-s \
		CFLAGS=-O2 PNG_CFLAGS="-I$sysroot/include/libpng16 -I$sysroot/include" \
		PNG_LIBS="$(echo "$sysroot"/lib/aarch64-linux-gnu/{libpng16,libz}.a) -l:libm.a" program
	cp "$1/glassctl/glassctl" "$bin"
	submake -C "$TOP/tools/lcdproc" O="$1/lcdproc" CC="ccache ${CROSS_COMPILE}gcc" LDFLAGS=-s \
		CFLAGS=-O2 DESTDIR="$1/root" PREFIX=/usr/local install
	pack "$1/root" >"$1/layer.cpio"
}

# "--guest glassctl": its modules, their libraries and Unifont, which are too large for every boot.
need_glassctl_modules()
{
	need_packages pkgconf
	need_full_sysroot
	built "$1" "$(stamp "$TOP"/tools/{glassctl,libglass})" "building glassctl's modules" \
		build_glassctl_modules "$1"
}

build_glassctl_modules()
{
	local sysroot=$CACHE/guest/libraries root=$1/root

	PKG_CONFIG_SYSROOT_DIR=$sysroot \
		PKG_CONFIG_LIBDIR=$sysroot/usr/lib/aarch64-linux-gnu/pkgconfig:$sysroot/usr/share/pkgconfig \
		submake -C "$TOP/tools/glassctl" O="$1" CC="ccache ${CROSS_COMPILE}gcc --sysroot=$sysroot" \
		CFLAGS=-O2 LDFLAGS="-s -L$sysroot/usr/lib/aarch64-linux-gnu" modules

	rm -rf "$root"
	install -D -t "$root/usr/lib/lcdglass" "$1"/glassctl-*.so
	install -D -t "$root/usr/share/fonts" "$sysroot"/usr/share/fonts/*/unifont/unifont{,_upper}.otf
	install -D -t "$root/etc/fonts" "$sysroot/etc/fonts/fonts.conf"
	add_libraries "$root" "$sysroot"
	pack "$root" >"$1/layer.cpio"
	rm -r "$root"
}

# Makes $BUILD/host/render and $BUILD/host/replay.
need_host_tools()
{
	need_packages "${HOST_PACKAGES[@]}"
	built "$BUILD/host" "$(stamp "$LAB"/{host,models/*.[ch]})" "building the lab's host programs" \
		submake -C "$LAB/host" O="$BUILD/host" CC='ccache cc'
}

# Makes $BUILD/merge/merge, which applies an overlay.
need_merge()
{
	need_packages "${HOST_PACKAGES[@]}"
	built "$BUILD/merge" "$(stamp "$LAB/merge")" "building the lab's overlay tool" \
		submake -C "$LAB/merge" O="$BUILD/merge"
}
