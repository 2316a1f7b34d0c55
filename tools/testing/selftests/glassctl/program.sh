# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: groff-base jq
#
# Usage, help, completion and installation, and what doctor says of boot files.

# shellcheck source=tools/testing/selftests/glassctl/mock.bash
. "$TOP/tools/testing/selftests/glassctl/mock.bash"

SOURCE=$TOP/tools/glassctl

test_wrong_usage()
{
	mock_machine
	mock_characters 2 12
	expect_status 2 'a command is missing'
	expect_status 2 'unknown command "lsit"' lsit
	expect_status 2 'unknown option --jsno' list --jsno
	expect_status 2 'unknown option -xyz' text -xyz
	expect_status 2 '-d needs a value' list -d
	expect_status 2 'text has no option --crop' text --crop
	expect_status 2 'an argument is missing: image' image
	expect_status 2 'clear has no use for "all"' clear all
	expect_status 2 'number from 1 to 4, not "big"' text --scale big
	expect_status 2 'is for graphic glass' text --scale 2 x
	expect_status 2 'is for segment glass' text --field main x
	expect_status 2 'is for graphic glass' text --font Unifont x
	expect_status 2 'number from 1 to 2, not "0"' text --row 0 x
	expect_status 2 'number from 1 to 2, not "3"' text --row 3 x
	expect_status 2 'left, center or right, not "top"' text --align top x
	expect_status 2 '--speed needs --scroll' text --speed 2 x
	expect_status 2 '--follow reads standard input' text --follow x
	expect_status 2 '--scale is for graphic' text --sc=2 x
	expect_status 2 '--field is for segment' text --f main x
	expect_silence cat dev/lcd
}

test_version()
{
	mock_machine
	expect_eq "$(glassctl --version)" "glassctl $(<"$TOP/VERSION")"
}

test_text_may_start_with_a_dash()
{
	mock_machine
	mock_characters 2 24
	glassctl text -5 --:-- -d s4562a - -- -h
	expect_match "$(<dev/lcd)" ';-5 --:-- - -h$'
}

test_no_display()
{
	mock_machine
	expect_status 1 'no display was found; "glassctl doctor"' list
	expect_status 1 'no display was found' text hello
	expect_status 1 'no display called "spi9.9"' -d spi9.9 clear
	expect_status 0 '^\[\]$' list --json
}

test_failed_writes()
{
	mock_machine
	mock_characters 2 12
	expect_error 'standard output: No space' bash -c 'glassctl list >/dev/full'
	ln -sf /dev/full dev/lcd
	expect_status 1 'cannot write to ./dev/lcd: No space' text hello
	rm dev/lcd
	expect_status 1 'cannot open ./dev/lcd: No such file' text hello
	[ ! -e dev/lcd ]
}

# A BU97520 with one output, whose files are in $pwm.
mock_output()
{
	mock_machine
	mock_segments 4
	pwm=$device/pwm/pwmchip0
	mkdir -p "$pwm/pwm0" "$device/gpiochip0"
	mock_cell "$node/rohm,outputs" 1
	touch "$pwm"/{export,unexport} "$pwm"/pwm0/{period,duty_cycle,enable}
}

test_output_that_fails()
{
	mock_output
	ln -sf /dev/full "$pwm/pwm0/enable"
	expect_status 1 'cannot pulse P1: No space' test outputs
	expect_eq "$(<"$pwm/unexport")" 0
}

# interrupt PATTERN FILE VALUE: ends that pattern once it has written the value.
interrupt()
{
	local status=0

	glassctl test "$1" </dev/null &
	until [ "$(<"$2")" = "$3" ]; do
		kill -0 $!
		sleep 0.05
	done
	kill $!
	wait $! || status=$?
	expect_eq $status 143 "the status"
}

test_interrupted_patterns_tidy_up()
{
	mock_output
	interrupt outputs "$pwm/pwm0/enable" 1
	expect_eq "$(<"$pwm/pwm0/enable") $(<"$pwm/unexport")" '0 0'

	echo 2 >"$device/max_contrast"
	echo 1 >"$device/contrast"
	interrupt contrast "$device/contrast" 0
	expect_eq "$(<"$device/contrast")" 1
}

test_icon_called_all()
{
	mock_machine
	mock_segments 4
	mkdir -p "$device/leds/bu97520::"{all,bell}
	echo 0 | tee "$device/leds/bu97520::"{all,bell}/brightness
	expect_status 0 'icons bu97520::all bell' list
	glassctl icon bu97520::all on
	expect_status 0 '^bu97520::all on bell off$' icon
}

test_main_field_comes_first()
{
	local name

	mock_machine
	mock_segments 4
	for name in band main_1 mains; do
		mkdir -p "$device/segment-display/$name"
	done
	expect_status 0 'field main: .*/main_1/message field band: .* field mains: ' list
}

test_advice_names_the_overlay()
{
	mock_machine
	mock_characters 2 12
	expect_status 0 'dtoverlay=s4562a in' test rows
	mv sys/bus/{spi,platform}
	ln -sfn "$PWD/sys/bus/platform/drivers/mock" "${device/spi/platform}/driver"
	expect_status 0 'dtoverlay=s4562a-parallel in' test rows
}

test_json_is_valid()
{
	mock_machine
	mock_characters 2 12
	mkdir -p "$device/leds/"{'chip::a"b\c','chip:red:dot','chip:blue:dot'}
	expect_eq "$(glassctl list --json | jq -c '.[] | [.chip, .width, .height, .contrast, .icons]')" \
		'["s4562a",12,2,null,["a\"b\\c","chip:blue:dot","chip:red:dot"]]'
}

# complete_line WORD...: what completion offers for the last.
complete_line()
{
	local COMP_WORDS=(glassctl "$@") COMP_CWORD=$# COMPREPLY

	_glassctl glassctl "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
	echo "${COMPREPLY[*]}"
}

test_completion()
{
	mock_machine
	mock_characters 2 12
	mkdir -p "$device/leds/s4562a::"{mail,battery}
	touch 'my photo.png'
	# shellcheck source=tools/glassctl/completion.bash
	. "$SOURCE/completion.bash"

	expect_eq "$(complete_line c)" 'clear contrast'
	expect_eq "$(complete_line -d '')" 'spi0.0 s4562a'
	expect_eq "$(complete_line --display = s4)" s4562a
	expect_eq "$(complete_line -d s4562a icon '')" 'all battery mail'
	expect_eq "$(complete_line icon mail o)" 'on off'
	expect_eq "$(complete_line test s)" scroll
	expect_eq "$(complete_line image --crop my)" 'my photo.png'
	expect_silence complete_line keys --count ''
	expect_eq "$(complete_line text --row 2 --align '')" 'left center right'
	expect_eq "$(complete_line backlight o)" 'on off'
}

test_every_option_is_documented()
{
	local page manual commands command option

	mock_machine
	# shellcheck source=tools/glassctl/completion.bash
	. "$SOURCE/completion.bash"
	page=$(groff -man -ww -Tascii -P-cbou -rLL=200n "$SOURCE/glassctl.1" 2>warnings)
	expect_silence cat warnings
	manual=$(cat "$TOP"/Documentation/{glassctl,map}.rst)

	commands=$(glassctl --help | sed -En 's/^  ([a-z]+).*/\1/p' | xargs)
	expect_eq "$commands" 'list text bar image clear on off backlight contrast icon keys test map doctor'
	expect_eq "$(complete_line '')" "$commands"
	for command in $commands; do
		expect_match "$page" $'\n'" +$command" "the man page"
		[[ $manual == *"glassctl $command"* ]] || fail "the manual lacks $command"
		expect_status 0 "^Usage: glassctl $command" help "$command"
		expect_status 0 "^Usage: glassctl $command" "$command" --help
		while read -r option; do
			expect_match "$page" "$option" "the man page"
			expect_match "$manual" "$option" "the manual"
			expect_eq "$(complete_line "$command" "$option")" "$option"
		done < <(grep -Eo -- '--[a-z-]+' <<<"$said" | sort -u || true)
	done
}

test_install()
{
	local make

	mock_machine
	make=(make -s -C "$SOURCE" O="$SANITIZED" DESTDIR="$PWD/stage area" PREFIX=/usr)
	"${make[@]}" install
	expect_eq "$(find 'stage area' -type f -printf '%m %P\n' | sort)" "\
644 usr/lib/lcdglass/glassctl-fonts.so
644 usr/lib/lcdglass/glassctl-gif.so
644 usr/lib/lcdglass/glassctl-jpeg.so
644 usr/lib/lcdglass/glassctl-unicode.so
644 usr/share/bash-completion/completions/glassctl
644 usr/share/man/man1/glassctl.1
755 usr/bin/glassctl"
	mock_characters 2 12
	'stage area/usr/bin/glassctl' text Кино
	expect_match "$(<dev/lcd)" ';Kino$'
	"${make[@]}" uninstall
	expect_silence find 'stage area' -type f
}

# tsort fails on a loop, and names its files.
test_files_depend_on_each_other_one_way()
{
	local objects

	mock_machine
	objects=$(cd "$SOURCE" && printf '%s\n' ./*.c ./*/*.c | sed '/\/modules\//d; s/c$/o/')
	(cd "$SANITIZED" && xargs nm -gAP libglass/*.o <<<"$objects") >symbols
	awk 'NR == FNR { if ($3 != "U") home[$2] = $1; next }
		$3 == "U" && $2 in home { print $1, home[$2] }' symbols symbols >uses
	grep -q 'main.o: .*doctor.o:' uses
	tsort uses >order
}

# What a plug-in links with must not end, or print in, the program that loads it.
test_library_neither_exits_nor_prints()
{
	mock_machine
	nm -u "$SANITIZED"/libglass/*.o >symbols
	expect_match "$(<symbols)" ' U glob'
	expect_no_match -Ew '_?exit|die|notice|stderr|(__)?printf(_chk)?|puts|perror' symbols
}

# The machine has the S-4544A's overlay, and $config is to name it.
mock_boot_files()
{
	mock_machine
	config=boot/firmware/config.txt
	mkdir -p boot/firmware/overlays
	printf 'sii,s4544a\0' >boot/firmware/overlays/s4544a.dtbo
}

test_doctor_reads_config_txt()
{
	mock_boot_files
	rm boot/firmware/overlays/s4544a.dtbo
	printf '#dtoverlay=s4544a\ndtoverlay=vc4-kms-v3d\ndtoverlay=\n' >$config
	expect_status 1 "No overlay .* dtoverlay=CHIP to ./$config" doctor

	printf 'dtoverlay=s4544a,rotate=180\r\n' >$config
	expect_status 1 'overlays/s4544a.dtbo, which is missing' doctor
	printf 'x\0sii,s4544a\0' >boot/firmware/overlays/s4544a.dtbo
	expect_status 1 'was not applied at this boot. to do: Reboot' doctor

	printf '[cm5]\ndtoverlay=radio\n' >$config
	printf 'x\0rohm,bu97520\0' >boot/firmware/overlays/radio.dtbo
	expect_status 1 '^BU97520 .* dtoverlay=radio .* under \[cm5\]' doctor

	echo dtoverlay=s4544a >$config
	mock_dots 128 33
	expect_status 0 '^S-4544A at spi0.0 ok' doctor
}

test_doctor_on_config_txt_from_windows()
{
	local encoding

	mock_boot_files
	for encoding in UTF-8 UTF-16LE; do
		printf '\xef\xbb\xbfdtoverlay=s4544a\r\n' | iconv -f UTF-8 -t $encoding >$config
		expect_status 1 '^S-4544A .* byte-order mark.* Save it as plain' doctor
	done
	printf '\xef\xbb\xbf# \xc9cran\r\ndtoverlay=s4544a\r\n' >$config
	expect_status 1 '^S-4544A .* to do: Reboot' doctor
}

test_doctor_on_miswritten_lines()
{
	local line

	mock_boot_files
	for line in 'dtoverlay = s4544a' 'dtoverlay="s4544a"'; do
		echo "$line" >$config
		expect_status 1 '^S-4544A .* Write dtoverlay=s4544a' doctor
	done

	# The display is there, but its last parameter was cut off.
	mock_dots 128 33
	line=dtoverlay=s4544a,mirror-columns,alternate-commons,no-hardware-scroll,d7-on-top,rotate=180,width=12
	echo "$line  # 98 characters" >$config
	expect_status 0 ok doctor
	echo "${line}0" >$config
	expect_status 1 'only 98 characters.* dtparam=' doctor
}

test_doctor_on_misspelt_overlays()
{
	local name

	mock_boot_files
	for name in s-4544a S4544A s4544 s4454a s4544a.dtbo s4544a-overlay; do
		printf '# LCD\r\n\r\ndtoverlay=%s,invert\r\n' $name >$config
		expect_status 1 "^S-4544A in ./$config line 3 .* no overlay called $name: .* Write dtoverlay=s4544a," doctor
	done
	echo dtoverlay=msm9000_parallel >$config
	expect_status 1 'Write dtoverlay=msm9000b-parallel,' doctor
	echo dtoverlay=PT6524 >$config
	expect_status 1 '^LC75824 .* Write dtoverlay=lc75824,' doctor
	echo dtoverlay=lc75853n >$config
	expect_status 1 '^LC75853 .* Write dtoverlay=lc75853,' doctor
	echo dtoverly=s4544a >$config
	expect_status 1 'does not understand this line: dtoverly=s4544a' doctor
	echo dtoverlay=st7789v >$config
	expect_status 1 'No overlay for any of the chips.* one of s4562a, .* lc758' doctor
}

test_doctor_on_the_old_config_txt()
{
	mock_boot_files
	echo dtparam=audio=on >$config
	printf 'DO NOT EDIT\ndtoverlay=s4544a\n' >boot/config.txt
	expect_status 1 "^S-4544A in ./boot/config.txt line 2 .* does not read .* Move the line to ./$config" doctor

	mv boot/config.txt $config
	ln -s firmware/config.txt boot/config.txt
	expect_status 1 "^S-4544A in ./$config line 2 .* has the firmware's reason.$" doctor
}

test_doctor_on_debians_device_tree()
{
	mock_boot_files
	printf 'spi0\0' >>boot/firmware/overlays/s4544a.dtbo
	echo dtoverlay=s4544a >$config
	expect_status 1 "no label spi0.* Raspberry Pi's own device tree" doctor
	mkdir $tree/__symbols__
	touch $tree/__symbols__/spi0
	expect_status 1 'to do: Reboot' doctor
}

test_doctor_on_the_example_board()
{
	mock_machine
	mock_segments 4
	touch "$node/rohm,example-board"
	expect_status 1 'describes no digits' doctor
	mock_cell "$node/rohm,outputs" 6
	expect_status 1 'example board.* DC .* dtoverlay=bu97520,all-segments' doctor
}

test_doctor_follows_includes()
{
	mock_boot_files
	printf 'include absent.txt\n[cm5]\ninclude config.txt\ninclude user.txt\n' >$config
	echo dtoverlay=s4544a >boot/firmware/user.txt
	expect_status 1 '^S-4544A in ./boot/firmware/user.txt .* under \[cm5\]' doctor

	rm $config
	mkdir $config
	expect_status 1 "cannot read ./$config: Is a directory" doctor
}

test_doctor_says_why_a_module_was_not_built()
{
	local version kdir log

	mock_machine
	mock_dots 128 33
	rm "$device/driver"
	version=$(<"$TOP/VERSION")
	kdir=lib/modules/$(uname -r)/build
	log=var/lib/dkms/lcdglass/$version/build/make.log
	mkdir -p usr/src "$kdir"/include/{config,generated/uapi/linux} "${log%/*}"
	expect_status 1 "module s4544a is not installed .* With that kernel's headers" doctor

	ln -s "$TOP" "usr/src/lcdglass-$version"
	expect_status 1 'there are no kernel headers .* sudo apt install linux-headers-' doctor

	touch "$kdir/Makefile"
	echo "#define LINUX_VERSION_CODE $((0x61200))" >"$kdir/include/generated/uapi/linux/version.h"
	printf 'CONFIG_%s=y\n' SPI GPIOLIB LEDS_CLASS TTY NLS CHARLCD >"$kdir/include/config/auto.conf"
	expect_status 1 's4544a cannot be built: this kernel lacks CONFIG_DRM .* Mend that' doctor

	printf 'DKMS make.log for lcdglass for kernel %s (aarch64)\nCC a.o\na.c:1: error: gone\n' \
		"$(uname -r)" >"$log"
	expect_status 1 'the build for Linux .* failed.*make.log: a.c:1: error: gone to do:' doctor
	sed -i 's/for kernel /&other-/' "$log"
	expect_status 1 'not installed' doctor
	expect_no_match 'error: gone' <<<"$said"
}

test_doctor_on_modules_from_before_an_upgrade()
{
	mock_machine
	mock_dots 128 33
	mkdir -p sys/module/s4544a
	echo live >sys/module/s4544a/initstate
	expect_status 0 ok doctor
	mkdir -p "var/lib/dkms/lcdglass/$(<"$TOP/VERSION")/$(uname -r)"
	expect_status 1 'module s4544a is installed, but another is loaded. to do: Reboot' doctor
	cp "$TOP/VERSION" sys/module/s4544a/version
	expect_status 0 ok doctor
}

test_doctor_on_other_systems()
{
	mock_machine
	mock_dots 128 33
	rm dev/fb0
	expect_status 1 '/dev/fb0 does not exist' doctor
	rm -r "$device/graphics"
	expect_status 1 'CONFIG_DRM_FBDEV_EMULATION' doctor
	expect_status 1 'has no framebuffer' text hello
	rm -r sys/bus
	expect_status 1 'Its bus, /spi, has no driver' doctor
	rm -r sys
	expect_status 1 'has no device tree' doctor
}
