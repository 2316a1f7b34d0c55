# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# put: Documentation
#
# Runs the manual's examples as they are printed: the "$ " lines of its console
# blocks. Where a block shows a command's output, that has to come.

# Prints a page's console blocks, without their indentation.
console_blocks()
{
	awk '/^ *\.\. code-block:: console/ { inside = 1; outer = match($0, /[^ ]/); indent = 0; next }
	     inside && NF && match($0, /[^ ]/) <= outer { inside = 0 }
	     inside && NF { if (!indent) indent = match($0, /[^ ]/); print substr($0, indent) }' "$1"
}

run_example()
{
	local actual expected

	[ -n "$command" ] || return 0

	echo "\$ $command"
	eval "$command" >/tmp/output </dev/null
	if [ -n "$shown" ]; then
		# Word by word, as ls has columns only on a terminal.
		read -rd '' -a actual </tmp/output || true
		read -ra expected <<<"$shown"
		expect_eq "${actual[*]}" "${expected[*]}" "the output"
	fi
	count=$((count + 1))
}

# run_page PAGE OVERLAY
run_page()
{
	local line command='' shown='' count=0

	board "$2"
	# The guest has no udev to make this link.
	ln -sf fb0 /dev/fb-s4544a
	while IFS= read -r line; do
		if [[ $line == '$ '* ]]; then
			run_example
			command=${line#'$ '} shown=
		elif [[ $command == *\\ ]]; then
			command+=$'\n'$line
		else
			shown+="$line "
		fi
	done < <(console_blocks "/work/Documentation/$1.rst")
	run_example

	[ $count != 0 ] || fail "$1.rst has no examples"
	note "$1: $count commands"
}

test_s4544a()
{
	run_page s4544a s4544a
}

test_s4562a()
{
	run_page s4562a s4562a
}

test_msm9000b()
{
	run_page msm9000b msm9000b
}

test_power()
{
	run_page power s4562a
}

test_terminal()
{
	run_page terminal s4562a
}

test_dev_lcd()
{
	run_page dev-lcd s4562a
}

test_bu97520()
{
	run_page bu97520 bu97520
}

test_bu91530()
{
	run_page bu91530 bu91530
}

test_sanyo()
{
	run_page sanyo lc75853
}

test_glass()
{
	run_page glass bu97520
}

test_glassctl()
{
	run_page glassctl s4544a
}

test_troubleshooting()
{
	run_page troubleshooting s4544a
}

test_lab()
{
	run_page lab bu97520
}

test_every_sysfs_file_is_in_the_abi_pages()
{
	local overlay file

	for overlay in s4544a s4562a msm9000b bu97520 bu91530; do
		board $overlay
		for file in "$(device_dir)"/* /sys/class/segment-display/*/*; do
			[[ -f $file && ! ${file##*/} =~ ^(uevent|modalias|driver_override)$ ]] || continue
			grep -qE "^What:.*/${file##*/}\$" Documentation/ABI/testing/* ||
				fail "$file is not in Documentation/ABI"
		done
	done
}
