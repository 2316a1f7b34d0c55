# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: device-tree-compiler cpp dpic make
#
# Compares the pin numbers in the manual's tables and schematics with the overlays
# and with the Pi's header. A wire is a line of "CHIP_PIN|GPIO|HEADER_PIN".

# shellcheck source=tools/lab/lib/common.sh
. "$TOP/tools/lab/lib/common.sh"

DOCS=$TOP/Documentation
# The header's pin for each GPIO from 0.
HEADER=(27 28 3 5 7 29 31 26 24 21 19 23 32 33 8 10 36 11 12 35 38 40 15 16 18 22 37 13)

# table_wires PAGE N: from the page's Nth table that has a column "Header pin".
table_wires()
{
	awk -v wanted="$2" '
		function cell(start, text) { text = substr($0, start); sub(/  .*/, "", text); return text }
		/^=+ +=/ { if (inside && ++rules == 2) inside = 0; next }
		/^Chip .*GPIO .*Header pin/ {
			inside = ++tables == wanted; rules = 0
			gpio = index($0, "GPIO"); pin = index($0, "Header pin"); next
		}
		inside && /^[^ ]/ { print cell(1) "|" cell(gpio) "|" cell(pin) }' "$DOCS/$1.rst"
}

schematic_wires()
{
	sed -En -e 's/^(wire|optional_wire|shifted|also)\(([0-9]+), ([0-9]+), "([^"]*)".*/\4|\2|\3/p' \
		-e 's/^power\("[^"]*", ([0-9]+), "[^"]*", ([0-9]+),.*/VDD||\1\nVSS||\2/p' \
		"$DOCS/schematics/$1.pic"
}

# Prints "ROLE GPIO" for each wire on standard input, and checks its header pin.
documented_roles()
{
	local name gpio pin role

	while IFS='|' read -r name gpio pin; do
		case $name in
		VDD) expect_match "$pin" '^(1|2|1 or 2)$' "VDD's header pin"; continue ;;
		VSS) expect_match "$pin" '^(6|9|14|20|25|30|34|39)$' "VSS's header pin"; continue ;;
		CS | CSX | SCE | CE) role=chip-select ;;
		E) role=$([ "$bus" = spi ] && echo chip-select || echo enable) ;;
		SI | DI | *SDI*) role=mosi ;;
		SHT | CL | *SCL*) role=sck ;;
		DO | *SDO*) role=output ;;
		SO) role=busy ;;
		D[0-7] | DB[0-7]) role=data${name: -1} ;;
		A0 | RS | C/D) role=dc ;;
		WR | R/WX) role=wr ;;
		RESET) role=reset ;;
		INH | INHb) role=inhibit ;;
		*) fail "which wire is '$name'?" ;;
		esac
		expect_eq "$pin" "${HEADER[gpio]}" "the header pin of $name, on GPIO $gpio"
		echo "$role $gpio"
	done
}

# gpio_in NODE PROPERTY [INDEX]: from board.dtb; fails if there is none.
gpio_in()
{
	local cells

	read -ra cells < <(fdtget board.dtb "$1" "$2" 2>/dev/null) &&
		echo "${cells[3 * ${3:-0} + 1]}"
}

# overlay_roles OVERLAY[,PARAMETER]...: prints "ROLE GPIO" for each wire of the chip.
overlay_roles()
{
	local node role gpio bit

	merge_overlays '' board.dtb "$1"
	node=$(fdtget board.dtb /__symbols__ "${1%%[-,]*}")
	for role in dc wr enable reset inhibit busy; do
		! gpio=$(gpio_in "$node" $role-gpios) || echo "$role $gpio"
	done
	if [ "$bus" != spi ]; then
		for bit in {0..7}; do
			echo "data$bit $(gpio_in "$node" data-gpios "$bit")"
		done
		return
	fi

	echo "chip-select $(gpio_in "${node%/*}" cs-gpios "$(fdtget board.dtb "$node" reg)")"
	echo "sck $(gpio_in "${node%/*}" sck-gpios)"
	echo "mosi $(gpio_in "${node%/*}" mosi-gpios)"
	if fdtget -p board.dtb "$node" | grep -qxE 'sii,sdo-connected|interrupts'; then
		echo "output $(gpio_in "${node%/*}" miso-gpios)"
	fi
	! gpio=$(fdtget board.dtb "$node" interrupts 2>/dev/null) || echo "output ${gpio%% *}"
}

# expect_wiring PAGE N SCHEMATIC|- OVERLAY...: both show all wires of the overlays.
expect_wiring()
{
	local bus=spi overlay wired documented

	[[ $4 != *-parallel* ]] || bus=parallel
	for overlay in "${@:4}"; do
		overlay_roles "$overlay"
	done >roles
	wired=$(sort -u roles)

	documented=$(documented_roles < <(table_wires "$1" "$2"))
	expect_eq "$(sort <<<"$documented")" "$wired" "table $2 of $1.rst"
	[ "$3" != - ] || return 0

	expect_eq "$(schematic_wires "$3" | sort)" "$(table_wires "$1" "$2" | sort)" "$3.pic"
	grep -qx "\.\. image:: schematics/$3.svg" "$DOCS/$1.rst" || fail "$1.rst lacks $3.svg"
}

test_s4544a()
{
	expect_wiring wiring-s4544a 1 s4544a s4544a,sdo
	expect_wiring wiring-s4544a 2 s4544a-parallel s4544a-parallel
}

test_s4562a()
{
	expect_wiring wiring-s4562a 1 s4562a s4562a
	expect_wiring wiring-s4562a 2 s4562a-parallel s4562a-parallel
}

test_msm9000b()
{
	expect_wiring wiring-msm9000b 1 msm9000b msm9000b,busy-gpio=22
	expect_wiring wiring-msm9000b 2 msm9000b-parallel msm9000b-parallel
}

test_rohm()
{
	expect_wiring bu97520 1 - bu97520
	expect_wiring bu91530 1 - bu91530
}

test_switches()
{
	local name gpio pin

	for name in vdd-gpio backlight-gpio; do
		read -r gpio pin < <(sed -En 's/^gpio\(([0-9]+), ([0-9]+),.*/\1 \2/p' \
			"$DOCS/schematics/$name.pic")
		expect_eq "$pin" "${HEADER[gpio]}" "the header pin in $name.pic"
		grep -qF "\`\`$name=$gpio\`\`" "$DOCS/wiring-switches.rst" || fail "no $name=$gpio"
	done
}

# Other versions of dpic write other coordinates, so only the labels are compared.
test_drawings_are_up_to_date()
{
	local file

	make -s -C "$DOCS/schematics" O="$PWD"
	for file in *.svg; do
		expect_eq "$(grep -o '>[^<>]*</text>' "$DOCS/schematics/$file")" \
			"$(grep -o '>[^<>]*</text>' "$file")" \
			"$file (run make -C Documentation/schematics)"
	done
}

test_sanyo()
{
	expect_wiring wiring-sanyo 1 sanyo lc75854 lc75824
}
