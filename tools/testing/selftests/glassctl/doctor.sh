# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Each fault that glassctl doctor can name in a running kernel. Those of the
# boot files are in program.sh.

# shellcheck source=tools/testing/selftests/glassctl/status.bash
. ./status.bash

test_healthy_displays()
{
	local chip

	for chip in s4562a msm9000b s4544a-parallel bu97520 bu91530; do
		board $chip "&${chip%-*} { /delete-property/ rohm,example-board; };"
		expect_status 0 '^[A-Z0-9-]+ at [^ ]+ ok If the glass' doctor
	done
}

test_no_overlay()
{
	board
	expect_status 1 'No overlay for any of the chips is loaded' doctor
}

test_disabled()
{
	board s4544a '&s4544a { status = "disabled"; };'
	expect_status 1 'S-4544A at /spi-0/display@0 problem: Its node .* is disabled' doctor
	board '&spi1 { #address-cells = <1>; #size-cells = <0>;
		display@0 { compatible = "sii,s4544a"; reg = <0>; dc-gpios = <&gpio 25 0>;
			lab,absent; }; };'
	expect_status 1 'Its bus, /spi-1, is disabled' doctor
}

test_module()
{
	local index

	index=/lib/modules/$(uname -r)/modules.dep
	board s4544a
	rmmod s4544a
	expect_status 1 'module s4544a is installed, but not loaded.*sudo modprobe s4544a' doctor
	expect_status 1 'no display was found' text x

	mv "$index" "$index.saved"
	grep -v s4544a.ko "$index.saved" >"$index"
	glassctl doctor >said.txt || true
	mv "$index.saved" "$index"
	expect_match "$(xargs -0 <said.txt)" 'module s4544a is not installed'

	modprobe s4544a
	coldplug
	expect_status 0 ok doctor
}

test_select_held_by_spidev()
{
	local device=/sys/bus/spi/devices/spi0.0

	# Of two nodes on one select, the one that was added last gets it when the bus starts.
	board '&spi0 { #address-cells = <1>; #size-cells = <0>;
			display@0 { compatible = "sii,s4544a"; reg = <0>; lab,absent; };
			spidev-late@0 { compatible = "rohm,dh2228fv"; reg = <0>; }; };
		&spi0 { status = "okay"; };'
	expect_status 1 'Its chip select, spi0.0, is held by spidev-late@0.* Disable that node' doctor

	board s4544a
	modprobe spidev
	put $device/driver/unbind spi0.0
	put $device/driver_override spidev
	put /sys/bus/spi/drivers/spidev/bind spi0.0
	expect_status 1 'held by the driver spidev.*driver_override' doctor
}

test_refused_probe()
{
	board s4544a '&s4544a { sii,bias = <6>; };'
	expect_status 1 'The driver did not take it. The kernel said: .*sii,bias' doctor
}

test_missing_supplier()
{
	board s4544a '&{/} { light: light { compatible = "lab,no-such-backlight"; }; };
		&s4544a { backlight = <&light>; };'
	expect_status 1 'waits for a supply, backlight' doctor
}

test_second_character_display()
{
	board s4562a '&spidev1 { status = "disabled"; };
		&spi0 { #address-cells = <1>; #size-cells = <0>;
			display@1 { compatible = "sii,s4562a"; reg = <1>; dc-gpios = <&gpio 24 0>;
				display-height-chars = <2>; display-width-chars = <12>; }; };'
	expect_status 0 'spi0.0 ok S-4562A at spi0.1 ok' doctor
}

test_console_on_the_lcd()
{
	board s4544a
	put /sys/class/vtconsole/vtcon1/bind 1
	expect_status 1 "console is on this LCD.*fbcon=map:9" doctor
	put /sys/class/vtconsole/vtcon1/bind 0
	expect_status 0 ok doctor
}

test_nothing_to_see()
{
	board s4562a
	put "$(device_dir)/icons_only" 1
	expect_status 1 'only its icons' doctor
	put /sys/class/lcd/spi0.0/lcd_power 4
	expect_status 1 'It is switched off.* Write 0 to .*/lcd/spi0.0/lcd_power' doctor

	board bu97520 '&bu97520_main { status = "disabled"; }; &bu97520_text { status = "disabled"; };
		&bu97520_leds { status = "disabled"; };
		&bu97520 { /delete-property/ rohm,example-board; };'
	expect_status 1 'describes no digits or icons.*glassctl map' doctor
	expect_status 1 'describes no digits.*glassctl map' text 1
}

test_segment_overlays_as_shipped()
{
	board bu97520
	expect_status 1 'example board.* dtoverlay=bu97520,all-segments' doctor
	board lc75853
	expect_status 1 '^LC75853 at spi0.0 problem: The overlay describes no digits' doctor
}

test_gpio_holders()
{
	board '&{/} { hog { compatible = "regulator-fixed"; regulator-name = "hog";
		gpio = <&gpio 25 0>; }; };' s4544a '&s4544a { lab,absent; backlight = <&light>; };
		&{/} { light: light { compatible = "gpio-backlight"; gpios = <&gpio 18 0>; }; };'
	expect_status 1 'GPIO 25, which display@0 needs as dc-gpios, is held by the device /hog' doctor

	board s4544a
	put /sys/bus/spi/drivers/s4544a/unbind spi0.0
	hold_gpios lab-gpio 25=0
	expect_status 1 'GPIO 25, .* is held by gpioset' doctor
}

test_holder_of_dev_lcd()
{
	board s4562a
	put /dev/lcd $'\fKept'
	chmod 666 /dev/lcd
	/usr/bin/sleep 1000 >/dev/lcd &
	wait_for_text /proc/$!/comm '^sleep$'
	expect_status 1 "/dev/lcd takes one writer, and is held open by sleep .process $!." doctor
	become user video
	expect_status 1 'held open by a program that "sudo glassctl doctor" can name' doctor
	expect_glass 'Kept        ' '            ' '            ' '            '
}

# pyserial leaves the first of these behind.
test_terminal_settings()
{
	local setting

	board s4562a
	put /dev/ttyLCD0 $'\fKept'
	for setting in -opost -onlcr ocrnl olcuc tab3; do
		stty -F /dev/ttyLCD0 $setting
		expect_status 1 "ttyLCD0 is set to $setting, .*pyserial.* Run \"(stty [^\"]*)" doctor
		bash -c "${BASH_REMATCH[1]}"
		expect_status 0 ok doctor
	done
	expect_glass 'Kept        ' '            ' '            ' '            '
	printf '\fone\ntwo\n' >/dev/ttyLCD0
	expect_glass 'one         ' 'two         ' '            ' '            '
}

# The first to open a card becomes its master.
test_drm_master()
{
	board s4544a
	/usr/bin/sleep 1000 3</dev/dri/card0 &
	wait_for_text /proc/$!/comm '^sleep$'
	expect_status 1 "sleep .process $!. is DRM master of /dev/dri/card0" doctor
}

# become USER GROUP: who runs glassctl from here on.
become()
{
	eval "glassctl() { chroot --userspec=$1:$2 / glassctl \"\$@\"; }"
}

test_permissions()
{
	local dir

	board s4562a
	dir=$(device_dir)
	become user video
	expect_status 1 'Only root may write to /dev/lcd: the udev rules' doctor
	expect_status 1 '/dev/ttyLCD0: Permission denied .*glassctl doctor' text x
	expect_status 0 S-4562A list

	chgrp video /dev/lcd "$dir"/refresh "$dir"/leds/*/brightness
	chmod g+w /dev/lcd "$dir"/refresh "$dir"/leds/*/brightness
	expect_status 1 'Only root may write to /dev/ttyLCD0' doctor
	chgrp video /dev/ttyLCD0
	chmod g+w /dev/ttyLCD0
	expect_status 0 ok doctor
	glassctl text mine
	expect_glass 'mine        ' '            ' '            ' '            '

	become nobody nogroup
	expect_status 1 'belongs to group video.*usermod -aG video' doctor
}
