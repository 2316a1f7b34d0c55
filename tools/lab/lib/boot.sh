# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# One boot: puts the guest together in $work, runs QEMU, and judges the result.
# shellcheck disable=SC2153,SC2154  # tools/lab/lab sets the options

# The overlay code's "WARNING: memory leak will occur" does not match.
KERNEL_WARNINGS='\] (WARNING:|BUG:|UBSAN:|INFO: |Internal error|Unable to handle|Kernel panic'
KERNEL_WARNINGS+='|kernel BUG|-+\[ cut here|rcu: INFO:|ODEBUG:|irq [0-9]+: nobody cared'
KERNEL_WARNINGS+='|lab: failure:)'

prepare_lab()
{
	need_packages "${LAB_PACKAGES[@]}"
	need_kernel "$kernel"
	need_layer base "${GUEST_PACKAGES[@]}"
	[ -n "${LCDGLASS_MODULES:-}" ] || need_drivers
	need_board
	need_guest_tools
}

stage_modules()
{
	local release dir sources=("$CACHE/kernels/$kernel/modules" "$BUILD/$kernel/board"
		"${LCDGLASS_MODULES:-$BUILD/$kernel/drivers}")

	if [ "$kernel" = stock ] && grep -qE 'hit,hd44780|solomon,ssd13' "$work/board.dtb"; then
		need_peers
		sources+=("$BUILD/stock/peers")
	fi

	release=$(cut -d '"' -f 2 "$CACHE/kernels/$kernel/build/include/generated/utsrelease.h")
	dir=$work/modules/lib/modules/$release
	mkdir -p "$dir" "$work/root/usr"
	find "${sources[@]}" -name '*.ko' -exec cp -t "$dir" {} +
	touch "$dir"/modules.{order,builtin,builtin.modinfo}
	depmod -b "$work/modules" "$release"
	mv "$work/modules/lib" "$work/root/usr"
}

stage_guest()
{
	local package layers=("$CACHE/guest/base/layer.cpio")

	[[ ${LCDGLASS_SMALL_GUEST:-} || " ${guest_packages[*]} " == *' glassctl '* ]] ||
		guest_packages+=(glassctl)
	for package in "${guest_packages[@]}"; do
		need_package_layer "$package"
		layers+=("$REPLY")
	done

	stage_modules
	mkdir -p "$work/root/work" "$work/root/lab"
	[ ${#puts[@]} = 0 ] || cp -rL -t "$work/root/work" -- "${puts[@]}"
	[ -z "$script" ] || cat -- "$script" >"$work/root/lab/script"
	{
		cat "${layers[@]}" "$BUILD/guest/layer.cpio"
		pack "$work/root"
	} >"$work/initramfs"
	rm -rf "$work/root"
}

# run_qemu OPTION...
run_qemu()
{
	local megabytes=$((256 + 3 * $(stat -c %s "$work/initramfs") / 1048576))
	local arguments=(console=ttyAMA0 panic=-1 oops=panic nokaslr mitigations=off
		cryptomgr.notests kunit.autorun=1 "nr_cpus=$cpus" vt.global_cursor_default=0
		initcall_blacklist=jent_mod_init "lab_seed=$seed" "lab_trace=${out:+1}")
	local cpu=cortex-a53

	[ "$kernel" != 16k ] || cpu=cortex-a76
	[ -n "$script" ] || arguments+=(quiet)
	(cd "$work" && exec timeout --foreground "$timeout" qemu-system-aarch64 \
		-M virt,dtb-randomness=off -cpu $cpu -smp "$cpus" -m "$megabytes" -seed "$seed" \
		-nodefaults -display none -nic none -no-reboot -rtc base=2026-01-01,clock=vm \
		-semihosting-config enable=on,target=native \
		-kernel "$CACHE/kernels/$kernel/Image" -dtb board.dtb -initrd initramfs \
		-append "${arguments[*]}" -serial chardev:console "$@")
}

boot_script()
{
	local status=0 copiers

	# Holding the pipes open lets the copiers start, and end, whatever the guest does.
	mkfifo "$work"/std{out,err}
	cat "$work/stdout" &
	copiers=$!
	cat "$work/stderr" >&2 &
	copiers+=" $!"
	exec 7>"$work/stdout" 8>"$work/stderr"

	run_qemu -icount shift=0,sleep=off -chardev file,id=console,path=console.log \
		</dev/null >&2 || status=$?
	exec 7>&- 8>&-
	# shellcheck disable=SC2086
	wait $copiers || true
	[ "$status" != 124 ] || say "the guest was stopped after $timeout s; see --timeout"
}

# With a person at the keyboard, idle time has to pass as it does for them.
boot_shell()
{
	say "starting a shell in the guest; leave it with 'exit'"
	timeout=0 run_qemu -icount shift=0,sleep=on \
		-chardev stdio,id=console,signal=off,logfile=console.log || true
}

# The board writes each edge as 64 bits: time << 6 | gpio << 1 | level.
write_vcd()
{
	od -An -v -w8 -tu8 "$work/trace" | awk '
	BEGIN {
		print "$timescale 1 ns $end\n$scope module header $end"
		for (gpio = 0; gpio < 28; gpio++) {
			id[gpio] = sprintf("%c", 63 + gpio)
			print "$var wire 1 " id[gpio] " gpio" gpio " $end"
		}
		print "$upscope $end\n$enddefinitions $end"
		last = -1
	}
	{
		low = $1 % 64
		if ($1 - low != last)
			printf "#%.0f\n", (last = $1 - low) / 64
		print low % 2 id[int(low / 2)]
	}'
}

save_results()
{
	tr -d '\r' <"$work/console.log" >"$out/console.log"
	rm -f "$out"/{pins.vcd,glass.png,glass.txt,commands.log}
	[ ! -s "$work/trace" ] || write_vcd >"$out/pins.vcd"
	[ ! -f "$work/log" ] || cp "$work/log" "$out/commands.log"
	if [ -s "$work/picture" ]; then
		cp "$work/picture" "$out/glass.txt"
		"$BUILD/host/render" --png "$out/glass.png" <"$out/glass.txt"
	fi
}

# Returns the script's exit status, unless that is 0 and something else went wrong.
verdict()
{
	local status=0 problem=

	[ ! -f "$work/status" ] || status=$(<"$work/status")
	if grep -aqE "$KERNEL_WARNINGS" "$work/console.log"; then
		problem="the kernel warned"
		grep -aE -m 1 -A 45 "$KERNEL_WARNINGS" "$work/console.log" >&2
	elif [ ! -f "$work/violations" ]; then
		problem="the guest did not shut down"
		tail -n 20 "$work/console.log" >&2
	elif [ "$(<"$work/violations")" != 0 ]; then
		problem="violations counted by the models: $(<"$work/violations")"
		grep -a 'lab: violation' "$work/console.log" | tail -n 20 >&2
	fi

	[ -n "$problem" ] || return "$status"
	say "$problem"
	return $((status ? status : 1))
}

boot()
{
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT

	need_packages "${LAB_PACKAGES[@]}"
	[ "$board" = pi4 ] || overlays=("$LAB/board/$board.dtso" "${overlays[@]}")
	merge_overlays '' "$work/board.dtb" "${overlays[@]}"
	prepare_lab
	[ -z "$out" ] || need_host_tools
	stage_guest

	: >"$work/console.log"
	if [ -n "$script" ]; then
		boot_script
	else
		boot_shell
	fi
	[ -z "$out" ] || save_results
	[ -z "$console" ] || tr -d '\r' <"$work/console.log" >"$console"
	[ ! -s "$work/coverage" ] || [ ! -d "$BUILD/counters" ] ||
		mv "$work/coverage" "$(mktemp "$BUILD/counters/XXXXXX")"
	verdict
}
