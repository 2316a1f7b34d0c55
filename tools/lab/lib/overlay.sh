# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# From overlays, shipped or the user's, to the device tree that the lab boots.

# preprocess_overlay SOURCE: to standard output.
preprocess_overlay()
{
	local includes=(-I "$TOP/dts" -I "$TOP/dts/include") dir

	need_kernel stock
	for dir in "$CACHE"/kernels/stock/root/usr/src/*-common/include; do
		includes+=(-I "$dir")
	done
	cpp -nostdinc -undef -D__DTS__ -x assembler-with-cpp "${includes[@]}" "$1"
}

# compile_overlay OVERLAY OUT.dtbo: OVERLAY is a name, a source or a compiled one.
compile_overlay()
{
	local source=$1

	[[ $1 == */* ]] || [ ! -f "$TOP/dts/$1-overlay.dts" ] || source=$TOP/dts/$1-overlay.dts
	[ -f "$source" ] ||
		die "'$1' is neither a file nor a shipped overlay: $(shipped_overlays | xargs)"

	if [ "$(od -An -N4 -tx1 "$source")" = ' d0 0d fe ed' ]; then
		cp "$source" "$2"
	else
		preprocess_overlay "$source" |
			dtc -q -@ -i "$(dirname "$source")" -I dts -O dtb -o "$2" - ||
			die "$1 does not compile"
	fi
}

# merge_overlays BASE OUT.dtb OVERLAY[,PARAMETER]...
# BASE is a device tree's source, or empty for the lab's.
merge_overlays()
{
	local out=$2 overlay parameters

	need_merge
	dtc -q -@ -I dts -O dtb -o "$out" "${1:-$LAB/board/virt.dts}"
	for overlay in "${@:3}"; do
		parameters=()
		if [[ $overlay == *,* && ! -f $overlay ]]; then
			IFS=, read -ra parameters <<<"${overlay#*,}"
			overlay=${overlay%%,*}
		fi

		compile_overlay "$overlay" "$out.dtbo"
		"$BUILD/merge/merge" "$out" "$out" "$out.dtbo" "${parameters[@]}" ||
			die "$overlay does not apply. dts/README lists the parameters," \
				"and the board's labels are gpio, spi0, spi1, spidev0 and spidev1"
	done
	rm -f "$out.dtbo"
}
