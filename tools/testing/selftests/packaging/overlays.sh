# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: device-tree-compiler cpp
#
# The overlays' parameters. If Raspberry Pi's dtmerge is on PATH, it has to agree
# with the lab on every tree.

# shellcheck source=tools/testing/selftests/packaging/common.bash
. "$TOP/tools/testing/selftests/packaging/common.bash"
# shellcheck source=tools/lint/kernel-tools.sh
. "$TOP/tools/lint/kernel-tools.sh"
# shellcheck source=tools/lint/bindings.sh
. "$TOP/tools/lint/bindings.sh"

# Each row has a pattern for OVERLAY:PARAMETER; the value to try, or "-" for a
# flag; a change that this must make to the tree; and any parameters that have
# to go with it. "@" is the parameter's name. The first row that matches counts.
SAMPLES='
*:speed			250000	+spi-max-frequency=250000
*:charset		hd44780	+linux,@="hd44780"
*:mode3			-	+spi-cpha
*:d0-gpio		2	+data-gpios=P.2.0.*
*:d[1-7]-gpio		2	+data-gpios=BEFORE.P.2.0*
*:backlight-gpio	2	+*backlight/gpios=P.2.0
*:backlight-name	light	+light/gpios=P.2.0		backlight-gpio=2
*:startup-delay-us	5000	+@=5000				vdd-gpio=2
*:vdd-gpio		2	+gpio=P.2.0
*:clock-gpio		2	+enable-gpios=P.2.0
*:all-segments		-	-rohm,example-board
[lt]*:bias		2	+sanyo,@=2
[lt]*:outputs		2	+sanyo,@=2
[lt]*:key-rows		5	+sanyo,@=5
[lt]*:wakeup-rows	2	+sanyo,@=2			wakeup
*:key-scan-clocks	2000	+*,@=2000
*:interrupt-gpio	2	+interrupts=2.*
s4544a*:rw-gpio		2	+rw-gpios=P.2.0			enable-gpio=3
*:rw-gpio		2	+rw-gpios=P.2.0
*:dc-gpio		2	+@s=P.2.0
*:enable-gpio		2	+@s=P.2.0
*:busy-gpio		2	+@s=P.2.16
*:*-gpio		2	+@s=P.2.*[13579]
*:sdo			-	+sii,sdo-connected
*:keep-picture		-	+retain-state-shutdown
*:no-temp-comp		-	+sii,no-temperature-compensation
*:polled		-	-interrupts=*
*:no-inhibit		-	-inhibit-gpios=*
*:no-glass		-	+field-*/status="disabled"
*:ghost-filter		-	+*,needs-ghost-filter
*:wakeup		-	+wakeup-source
*:swap-halves		-	+sii,@				width=256 height=17
*:mirror-second-half	-	+sii,@				width=256 height=17
*:rotate		180	+rotation=180
*:width			96	+sii,@=96
*:height		17	+sii,@=17
*:*-mm			40	+@=40
*:column-offset		4	+sii,@=4			width=96
msm9000b*:rows		1	+display-height-chars=1
*:rows			2	+display-height-chars=2
*:columns		24	+display-width-chars=24		rows=2
*:row0-address		16	+sii,row-addresses=16
*:row1-address		32	+sii,row-addresses=0.32		row0-address=0
*:row2-address		48	+sii,row-addresses=0.0.48	row0-address=0
*:row3-address		16	+sii,row-addresses=0.0.0.16	row0-address=0
*:arbitrator-position	split	+oki,@="split"
*:clock-frequency	65536	+@=65536
*:oscillator-startup-ms	300	+oki,@=300
*:poll-interval		50	+@=50				polled
*:vdd-microvolt		3300000	+regulator-max-microvolt=3300000
*:frame-rate		100	+rohm,frame-rate-hz=100
*:duty			3	+rohm,@=3			no-glass
bu9*:bias		2	+rohm,@=2
*:bias			5	+sii,@=5
*:booster-divider	8	+sii,@=8
*:*-address		70	+rohm,@=70
*:*contrast*		2	+*,@=2
*:booster-rate		2	+sii,@=2
*:outputs		2	+rohm,@=2
*:wakeup-rows		2	+rohm,@=2			wakeup
*:*-rows		2	+rohm,@=2
*:six-dot-font		-	+sii,@				columns=10
*:autorepeat		-	+@
*			-	+*,@
'

compile()
{
	[ -f "$1.dtbo" ] || compile_overlay "$1" "$1.dtbo"
}

parameters()
{
	compile "$1"
	fdtget -p "$1.dtbo" /__overrides__ | sort
}

# apply OUT OVERLAY PARAMETER...: makes OUT.dtb, and OUT with a "/path/property=1.2.3" a line.
apply()
{
	if [ ! -f base.dtb ]; then
		need_merge
		dtc -q -@ -I dts -O dtb -o base.dtb "$TOP/tools/lint/base.dts"
		# Raspberry Pi's spi1-1cs overlay adds this.
		fdtput -p -t s base.dtb /spi-1/spidev@0 status okay
	fi
	compile "$2"
	"$BUILD/merge/merge" base.dtb "$1.dtb" "$2.dtbo" "${@:3}"
	flatten "$1"

	if command -v dtmerge >/dev/null; then
		dtmerge base.dtb theirs.dtb "$2.dtbo" "${@:3}"
		flatten theirs
		diff theirs "$1" || fail "dtmerge gives another tree for ${*:2}"
	fi
}

flatten()
{
	dtc -q -I dtb -O dts "$1.dtb" | perl -ne '
		if (/(\S+) \{/) { push @path, $1 eq "/" ? "" : $1 }
		elsif (/^\s*};/) { pop @path }
		elsif (s/^\s+(.*);$/$1/) {
			s/ = /=/; tr/<>//d; tr/ /./; s/0x(\w+)/hex $1/ge;
			print join "/", @path, $_;
		}' | grep -v '^/__symbols__/' | sort >"$1"
}

# check_parameter OVERLAY NAME
check_parameter()
{
	local pattern value change company out=results/$1,$2 line before

	# shellcheck disable=SC2053
	while read -r pattern value change company && [[ $1:$2 != $pattern ]]; do
		:
	done <<<"$SAMPLES"
	read -ra company <<<"$company"
	[ "$value" = - ] && value='' || value="=$value"

	[ "$1 ${company[*]}" = "${applied:-}" ] || apply without "$1" "${company[@]}"
	applied="$1 ${company[*]}"
	apply "$out" "$1" "${company[@]}" "$2$value"

	if [[ $change == *BEFORE* ]]; then
		before=$(sed -n 's/.*data-gpios=//p' without | cut -d . -f "1-$((${2:1:1} * 3))")
		change=${change/BEFORE/$before}
	fi
	change=${change//@/$2}
	change=${change//P/$(fdtget base.dtb /gpio phandle)}

	diff --unchanged-line-format= --old-line-format=-%L --new-line-format=+%L without "$out" \
		>changes || true
	while read -r line; do
		# shellcheck disable=SC2053
		[[ $line != ${change::1}*/${change:1} ]] || return 0
	done <changes
	fail "$1,$2$value: expected $change among the changes:"$'\n'"$(<changes)"
}

test_every_parameter_sets_its_property()
{
	local name parameter

	mkdir results
	for name in $(shipped_overlays); do
		for parameter in $(parameters "$name" | grep -v '^spi[01]-'); do
			check_parameter "$name" "$parameter"
		done
	done
	note "$(find results -name '*.dtb' | wc -l) parameters"

	prepare_bindings
	need_schemas "$PWD"
	expect_silence validate "$PWD" results/*.dtb
}

# expect_select OVERLAY PARAMETER BUS REG DISABLED_SPIDEV
expect_select()
{
	local node

	apply tree "$1" "$2"
	node=$(sed -En "s|/compatible=\"\w+,${1/toyota*/lc75853}\"||p" tree)
	expect_eq "$node $(fdtget tree.dtb "$node" reg)" "/$3/${node##*/} $4" "$1,$2"
	expect_eq "$(fdtget tree.dtb "/$3" status)" okay "$1,$2: the controller"
	expect_eq "$(sed -n 's|/\(spi-./spidev@.\)/status="disabled"|\1|p' tree)" "$5" "$1,$2: spidev"
}

test_selects()
{
	local name

	for name in $(shipped_overlays | grep -v -e -parallel); do
		expect_select "$name" spi0-0 spi-0 0 spi-0/spidev@0
		expect_select "$name" spi0-1 spi-0 1 spi-0/spidev@1
		expect_select "$name" spi1-0 spi-1 0 spi-1/spidev@0
	done
}

test_two_of_a_kind_share_no_node()
{
	local name

	for name in s4544a s4562a msm9000b; do
		apply first "$name" vdd-gpio=5 backlight-gpio=12
		"$BUILD/merge/merge" first.dtb both.dtb "$name.dtbo" spi0-1 vdd-gpio=6 \
			backlight-gpio=13 backlight-name=second
		flatten both
		expect_eq "$(grep -cE "compatible=.(regulator-fixed|gpio-backlight|\w+,$name)" both)" 6 \
			"$name: displays, supplies and backlights"
	done
}

# gpios_in NAME: each GPIO that an enabled node of the flattened tree drives or listens to.
gpios_in()
{
	local bus

	for bus in spi-0 spi-1; do
		[ "$(fdtget "$1.dtb" /$bus status)" = okay ] || sed -i "\|^/$bus/|d" "$1"
	done
	sed -En 's/.*gpios?=//p' "$1" | tr . '\n' | sed -n 2~3p
	sed -En 's/.*interrupts=([0-9]+).*/\1/p' "$1"
}

# The options are on the GPIOs that the manual suggests. GPIO 0 to 3, 14 and 15 belong to
# I2C and the serial console. SPI1's selects are GPIO 16 to 18, so the switches move.
test_default_pins_are_free()
{
	local name select switches options

	for name in $(shipped_overlays); do
		options=$(parameters "$name" | sed -En 's/^(busy|rd)-gpio$/&=22/p; s/^cs-gpio$/&=26/p')
		for select in '' $(parameters "$name" | grep '^spi[01]-'); do
			switches='vdd-gpio=17 backlight-gpio=18'
			[ "$select" != spi1-0 ] || switches='vdd-gpio=12 backlight-gpio=13'
			# shellcheck disable=SC2086
			apply tree "$name" $select $switches $options
			gpios_in tree >used
			grep -qx "${switches##*=}" used
			expect_silence uniq -d <(printf '%s\n' 0 1 2 3 14 15 | sort - used)
		done
	done
}

test_syntax_of_parameters()
{
	cat >syntax.dts <<-'END'
	/dts-v1/; /plugin/;
	/ {
		fragment@0 { target-path = "/"; __overlay__ { n: node@1 { reg = <1>; gone; }; }; };
		fragment@1 { target = <&n>; __dormant__ { woken; }; };
		fragment@2 { target = <&n>; __overlay__ { asleep; }; };
		__overrides__ {
			sizes = <&n>, "a.3", <&n>, "b;2", <&n>, "c:4", <&n>, "d#0";
			flag = <&n>, "set?", <&n>, "gone!", <0>, "=1!2";
			bytes = <&n>, "e[";
			text = <&n>, "f", <&n>, "g=fixed", <&n>, "status";
			cell = <&n>, "h:0=", <&gpio>, <&n>, "reg:0=0x1f";
			table = <&n>, "i{a=x,b='y,z',c,=other}", <&n>, "j:0{a=", <7>, "=9}";
			strict = <&n>, "k{a=x}";
		};
	};
	END
	compile_overlay ./syntax.dts syntax.dtbo
	apply tree syntax sizes=0x102 flag bytes=01:020304 text=off cell table=a
	expect_eq "$(sed -n '/phandle/d; s|^/node@1f/||p' tree | xargs)" "a=2 b=258 c=0.258 d=0.258 \
e=16909060 f=off g=fixed h=$(fdtget base.dtb /gpio phandle) i=x j=7 reg=31 set status=disabled woken"
	apply tree syntax flag=no table=b
	expect_eq "$(sed -n '/phandle/d; s|^/node@1/||p' tree | xargs)" 'asleep gone i=y,z j=9 reg=1'
	apply tree syntax table=c
	expect_match "$(<tree)" '/i="c"'
	apply tree syntax table=d
	expect_match "$(<tree)" '/i="other"'

	expect_error "no parameter 'sizse'" "$BUILD/merge/merge" base.dtb out syntax.dtbo sizse=1
	expect_error "sizes cannot be 'big'" "$BUILD/merge/merge" base.dtb out syntax.dtbo sizes=big
	expect_error "strict cannot be 'b'" "$BUILD/merge/merge" base.dtb out syntax.dtbo strict=b
}

test_every_pin_has_a_parameter()
{
	local name pin

	for name in $(shipped_overlays); do
		for pin in $(preprocess_overlay "$TOP/dts/$name-overlay.dts" |
			sed -En 's/^\s*(\w+-gpio)s = .*/\1/p' | sed 's/data-/d7-/; /^cs-/d'); do
			[[ $name:$pin != bu9*:enable-gpio ]] || pin=clock-gpio
			parameters "$name" | grep -qx "$pin" || fail "$name has no $pin"
		done
	done
}

readme_entry()
{
	sed -n "/^Name:   $1\$/,/^\$/p" "$TOP/dts/README"
}

test_readme_has_every_parameter()
{
	local name entry

	for name in $(shipped_overlays); do
		entry=$(readme_entry "$name")
		expect_match "$entry" $'\nInfo:   .*\nLoad:   '"dtoverlay=$name,<param>=<val>"$'\nParams: '
		expect_eq "$(sed -En '/^Params:/,$s/^(Params: | {8})([a-z][^ ]*).*/\2/p' <<<"$entry" | sort)" \
			"$(parameters "$name")" "the parameters in $name's entry"
	done
	expect_eq "$(sed -n 's/^Name:   //p' "$TOP/dts/README" | sort)" "$(shipped_overlays | sort)"
	expect_no_match -nP '\t|.{81}' "$TOP/dts/README"
}
