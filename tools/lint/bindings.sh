# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The checks of bindings and overlays. These are the steps of the kernel's
# dt_binding_check, which refuses the dt-schema that Debian 12 has.
# Those that take arguments take a directory to work in first.

BINDINGS=Documentation/devicetree/bindings

# The kernel's bindings for the other nodes that an overlay or an example has.
NEIGHBOURS=(leds/backlight/gpio-backlight.yaml regulator/fixed-regulator.yaml
	spi/spi-controller.yaml vendor-prefixes.yaml)

# Debian 13 has it only in its backports, which apt's sources need not name.
need_dt_schema()
{
	local dir=$CACHE/dt-schema

	if ! grep -qx VERSION_CODENAME=trixie /etc/os-release; then
		need_packages dt-schema
		return
	fi
	need_packages python3-{jsonschema,libfdt,rfc3987,ruamel.yaml}
	cached "$dir" 1 "unpacking dt-schema" unpack_packages tools "$dir" dt-schema
	export PATH=$dir/usr/bin:$PATH PYTHONPATH=$dir/usr/lib/python3/dist-packages
}

prepare_bindings()
{
	need_dt_schema
	need_packages yamllint device-tree-compiler cpp xz-utils kmod
	need_kernel_tools
	need_kernel stock
}

# add_schema DIR NAME: copies a binding, ours or else the kernel's, and all that it refers to.
add_schema()
{
	local from=$TOP/$BINDINGS/$2 to=$1/schemas/$2 ref

	[ -f "$from" ] || from=$KERNEL_TOOLS/$BINDINGS/$2
	# What neither has is dt-schema's own, or a mistake that it will report.
	[ -f "$from" ] && [ ! -f "$to" ] || return 0
	install -D -m 644 "$from" "$to"

	sed -En 's/.*[$]ref: *"?([^#" ]+\.yaml).*/\1/p' "$from" | sort -u | while read -r ref; do
		[[ $ref == /schemas/* ]] || ref=/schemas/$(dirname "$2")/$ref
		add_schema "$1" "$(realpath -ms --relative-to=/schemas "$ref")"
	done
}

# Processing all of the kernel's bindings would take minutes.
need_schemas()
{
	local scratch=$1 name

	[ ! -f "$scratch/schemas.json" ] || return 0
	for name in $(find "$TOP/$BINDINGS" -name '*.yaml' -printf '%P\n') "${NEIGHBOURS[@]}"; do
		add_schema "$scratch" "$name"
	done
	# The kernel's list of vendors lacks these.
	for name in princeton sanyo; do
		grep -q "\"^$name," "$scratch/schemas/vendor-prefixes.yaml" ||
			sed -i "/^patternProperties:/a\\  \"^$name,.*\": true" \
				"$scratch/schemas/vendor-prefixes.yaml"
	done
	dt-mk-schema -j "$scratch/schemas" >"$scratch/schemas.json"
}

validate()
{
	dt-validate -s "$1/schemas.json" "${@:2}" 2>&1 | sed "s|$1/||"
}

check_bindings()
{
	local scratch=$1 file example
	shift

	yamllint --strict -f parsable -c "$KERNEL_TOOLS/$BINDINGS/.yamllint" "$@"
	need_schemas "$scratch"
	dt-doc-validate -u "$scratch/schemas" "${@/#$BINDINGS/$scratch/schemas}" 2>&1 |
		sed "s|$scratch/schemas|$BINDINGS|"

	for file; do
		example=$scratch/$(basename "$file" .yaml).example
		dt-extract-example "$file" >"$example.dts"
		preprocess_overlay "$example.dts" | dtc -I dts -O dtb -o "$example.dtb" \
			-Wno-avoid_unnecessary_addr_size -Wno-interrupt_provider -Wno-unique_unit_address -
	done
	validate "$scratch" "$scratch"/*.example.dtb
}

prepare_overlays()
{
	prepare_bindings
	need_merge
}

check_overlays()
{
	local scratch=$1 name

	need_schemas "$scratch"
	mkdir "$scratch/overlays"
	for name in $(shipped_overlays); do
		merge_overlays "$TOP/tools/lint/base.dts" "$scratch/overlays/$name.dtb" "$name"
	done
	# The lab's own nodes have no bindings. A chip that has none has been misspelt.
	validate "$scratch" --show-unmatched "$scratch"/overlays/*.dtb |
		sed -E "/failed to match any schema.*'(lab,.*|rohm,dh2228fv)'/d"
}
