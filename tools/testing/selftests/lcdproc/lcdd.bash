# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Runs Debian's LCDd with our driver and the sample configuration, and is its client.

SAMPLE=/usr/local/share/lcdglass/LCDd.conf

# What the udev rules do. LCDd runs as "nobody".
give_to_video()
{
	local files=() file

	for file in /dev/{ttyLCD*,fb*,input/event*} /sys/bus/*/devices/*/{contrast,leds/*/brightness} \
		/sys/class/{segment-display/*/message,backlight/*/brightness}; do
		[ ! -e "$file" ] || files+=("$file")
	done
	chgrp video "${files[@]}"
	chmod g+rw "${files[@]}"
}

# configure LINE...: the sample, with more lines for the driver's section.
configure()
{
	printf '%s\n' "$(<$SAMPLE)" "$@" >/tmp/LCDd.conf
}

start_server()
{
	ip link set lo up
	configure "$@"
	LCDd -f -s 0 -c /tmp/LCDd.conf 2>/tmp/LCDd.log &
	server=$!
}

# Leaves LCDd's answer in $greeting.
connect()
{
	until { exec 3<>/dev/tcp/127.0.0.1/13666; } 2>/dev/null; do
		kill -0 "$server" || fail "$(</tmp/LCDd.log)"
		sleep 0.2
	done
	echo hello >&3
	# shellcheck disable=SC2034
	read -r -t 10 -u 3 greeting
}

serve()
{
	give_to_video
	start_server "$@"
	connect
}

# ask COMMAND...: each has to succeed.
ask()
{
	local command reply

	for command; do
		printf '%s\n' "$command" >&3
		while read -r -t 10 -u 3 reply && [[ $reply =~ ^(listen|ignore|key) ]]; do
			:
		done
		expect_eq "$reply" success "$command"
	done
	sleep 0.4
}

# show 'TYPE ARGUMENT...'...: a new screen of these widgets.
show()
{
	local widget commands=() count=0

	[ -z "${shown:-}" ] || commands=('screen_del s')
	commands+=('screen_add s' 'screen_set s -heartbeat off -priority foreground')
	for widget; do
		count=$((count + 1))
		commands+=("widget_add s w$count ${widget%% *}" "widget_set s w$count ${widget#* }")
	done
	ask "${commands[@]}"
	shown=1
}

# hold KS KI SECONDS: presses a key, and leaves the names that the client gets in $keys.
hold()
{
	local word name

	sim key "$1" "$2" 1
	sleep "$3"
	sim key "$1" "$2" 0
	keys=()
	while read -r -t 0.6 -u 3 word name; do
		[ "$word" != key ] || keys+=("$name")
	done
}
