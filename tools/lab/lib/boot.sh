# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The steps of a boot. WORK is its directory, which starts with the device tree, board.dtb,
# and the guest's own files, below root. The guest leaves its results there too.

# The overlay code's "WARNING: memory leak will occur" does not match.
KERNEL_WARNINGS='\] (WARNING:|BUG:|UBSAN:|INFO: |Internal error|Unable to handle|Kernel panic'
KERNEL_WARNINGS+='|kernel BUG|-+\[ cut here|rcu: INFO:|ODEBUG:|irq [0-9]+: nobody cared'
KERNEL_WARNINGS+='|lab: failure:)'

# prepare_lab KERNEL
prepare_lab()
{
	need_lab_packages
	need_kernel "$1"
	need_base_layer
	[ -n "${LCDGLASS_MODULES:-}" ] || need_drivers "$1"
	need_board "$1"
	need_guest_tools
}

# stage_modules WORK KERNEL
stage_modules()
{
	local work=$1 kernel=$CACHE/kernels/$2 release dir
	local sources=("$kernel/modules" "$BUILD/$2/board" "${LCDGLASS_MODULES:-$BUILD/$2/drivers}")

	if [ "$2" = stock ] && grep -qE 'hit,hd44780|solomon,ssd13' "$work/board.dtb"; then
		need_peers
		sources+=("$BUILD/stock/peers")
	fi

	release=$(cut -d '"' -f 2 "$kernel/build/include/generated/utsrelease.h")
	dir=$work/modules/lib/modules/$release
	mkdir -p "$dir" "$work/root/usr"
	find "${sources[@]}" -name '*.ko' -exec cp -t "$dir" {} +
	touch "$dir"/modules.{order,builtin,builtin.modinfo}
	depmod -b "$work/modules" "$release"
	mv "$work/modules/lib" "$work/root/usr"
}

# make_initramfs WORK PACKAGE...
make_initramfs()
{
	local work=$1 package layers=("$CACHE/guest/base/layer.cpio")
	shift

	[[ ${LCDGLASS_SMALL_GUEST:-} || " $* " == *' glassctl '* ]] || set -- "$@" glassctl
	for package; do
		layers+=("$(package_layer "$package")")
	done
	{
		cat "${layers[@]}" "$BUILD/guest/layer.cpio"
		pack "$work/root"
	} >"$work/initramfs"
	rm -rf "$work/root"
}

# run_qemu WORK TIMEOUT KERNEL CPUS SEED 'KERNEL_ARGUMENT...' QEMU_OPTION...
run_qemu()
{
	local work=$1 timeout=$2 kernel=$3 cpus=$4 seed=$5 cpu=cortex-a53
	local megabytes=$((256 + 3 * $(stat -c %s "$work/initramfs") / 1048576))
	local arguments=(console=ttyAMA0 panic=-1 oops=panic nokaslr mitigations=off
		cryptomgr.notests kunit.autorun=1 "nr_cpus=$cpus" vt.global_cursor_default=0
		initcall_blacklist=jent_mod_init "lab_seed=$seed" "$6")

	[ "$kernel" != 16k ] || cpu=cortex-a76
	: >"$work/console.log"
	env -C "$work" timeout --foreground "$timeout" qemu-system-aarch64 \
		-M virt,dtb-randomness=off -cpu $cpu -smp "$cpus" -m "$megabytes" -seed "$seed" \
		-nodefaults -display none -nic none -no-reboot -rtc base=2026-01-01,clock=vm \
		-semihosting-config enable=on,target=native \
		-kernel "$CACHE/kernels/$kernel/Image" -dtb board.dtb -initrd initramfs \
		-append "${arguments[*]}" -serial chardev:console "${@:7}"
}

# boot_script WORK TIMEOUT ...: as for run_qemu.
boot_script()
{
	local work=$1 status=0 copiers

	# Holding the pipes open lets the copiers start, and end, whatever the guest does.
	mkfifo "$work"/std{out,err}
	cat "$work/stdout" &
	copiers=($!)
	cat "$work/stderr" >&2 &
	copiers+=($!)
	exec 7>"$work/stdout" 8>"$work/stderr"

	run_qemu "$@" -icount shift=0,sleep=off -chardev file,id=console,path=console.log \
		</dev/null >&2 || status=$?
	exec 7>&- 8>&-
	wait "${copiers[@]}" || true
	[ "$status" != 124 ] || say "the guest was stopped after $2 s; see --timeout"
}

# With a person at the keyboard, idle time has to pass as it does for them.
boot_shell()
{
	say "starting a shell in the guest; leave it with 'exit'"
	run_qemu "$@" -icount shift=0,sleep=on \
		-chardev stdio,id=console,signal=off,logfile=console.log || true
}

# The board writes each edge as 64 bits: time << 6 | gpio << 1 | level.
write_vcd()
{
	od -An -v -w8 -tu8 "$1" | awk '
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

# save_results WORK OUT
save_results()
{
	local work=$1 out=$2

	tr -d '\r' <"$work/console.log" >"$out/console.log"
	rm -f "$out"/{pins.vcd,glass.png,glass.txt,commands.log}
	[ ! -s "$work/trace" ] || write_vcd "$work/trace" >"$out/pins.vcd"
	[ ! -f "$work/log" ] || cp "$work/log" "$out/commands.log"
	if [ -s "$work/picture" ]; then
		cp "$work/picture" "$out/glass.txt"
		"$BUILD/host/render" --png "$out/glass.png" <"$out/glass.txt"
	fi
}

# verdict WORK: returns the script's exit status, unless that is 0 and something else went wrong.
verdict()
{
	local work=$1 status=0 problem=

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
