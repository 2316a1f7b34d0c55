# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# "lab replay": plays a logic analyser's recording to the chip models, on the host.

replay_usage()
{
	cat <<-END
	Usage: lab replay [OPTION]... OVERLAY... FILE [PIN=CHANNEL]...

	Plays a recording to the chips of the overlays, and prints their commands in
	words, the violations and the final glass. FILE is sigrok's .sr, VCD, or CSV from
	sigrok or Saleae's Logic. The last two may be packed with xz or gzip, or be "-".
	The exit status is 1 if there were violations, and above 1 if the file cannot be
	played.

	PIN is a pin's name in the datasheet, or its GPIO's number in the overlay. CHANNEL
	is a name in the recording, or "high" or "low". A channel that is called as its
	pin, or "gpio8" and so on, needs no naming.

	  --sample-rate RATE  the analyser's, such as 24MHz, if the file does not say
	  --from-power-on     the recording begins at power-on, so judge the set-up too
	  --png FILE          save a picture of the final glass
	  --glass FILE        save the final glass as "sim glass" prints it

	Example: lab replay bu97520 radio.vcd SCE=D0 SCL=D1 SDI=D2
	END
}

# find_unpacker FILE: sets the array "unpacker" to a command that prints the file as
# text, if it is not text already.
find_unpacker()
{
	local export="open it in Saleae's Logic, and export the raw data as CSV"

	[[ $1 != - && -f $1 ]] || return 0
	[[ $1 != *.logicdata ]] || die "'$1' is Logic 1's own format: $export or VCD"

	case $(od -An -N4 -tx1 <"$1") in
	' fd 37 7a 58')
		need_packages xz-utils
		unpacker=(xz -dc -- "$1")
		;;
	' 1f 8b '*)
		unpacker=(gzip -dc -- "$1")
		;;
	' 50 4b 03 04')
		# Both programs save a zip archive, and the names of its members are not packed.
		if grep -qaF meta.json -- "$1"; then
			die "'$1' is Logic 2's own format (.sal): $export (File, Export Data)"
		fi
		grep -qaF metadata -- "$1" ||
			die "'$1' is a zip archive but not sigrok's .sr, or is cut off"
		need_packages sigrok-cli
		unpacker=(sigrok-cli -i "$1" -O vcd)
		;;
	esac
}

lab_replay()
(
	local options=() files=() namings=() unpacker=() status=(0 0) work

	while [ $# != 0 ]; do
		case $1 in
		-h | --help)
			replay_usage
			return
			;;
		--sample-rate | --png | --glass)
			[ $# != 1 ] || die "$1 lacks its value"
			options+=("$1" "$2")
			shift
			;;
		--from-power-on | --sample-rate=* | --png=* | --glass=*)
			options+=("$1")
			;;
		-?*)
			die "there is no option $1; see 'lab replay --help'"
			;;
		*)
			# An overlay's parameters have "=" too, but only after a comma.
			if [[ $1 =~ ^[^,]+= && ! -e $1 ]]; then
				namings+=("$1")
			else
				files+=("$1")
			fi
			;;
		esac
		shift
	done
	[ ${#files[@]} -ge 2 ] || die "give an overlay and a recording; see 'lab replay --help'"
	[ "${files[-1]}" = - ] || [ -r "${files[-1]}" ] || die "cannot read '${files[-1]}'"

	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	{
		find_unpacker "${files[-1]}"
		need_packages device-tree-compiler
		need_host_tools
		merge_overlays '' "$work/board.dtb" "${files[@]:0:${#files[@]}-1}"
	} </dev/null
	options+=(--name "${files[-1]}" -- "$work/board.dtb")
	if [ ${#unpacker[@]} = 0 ]; then
		"$BUILD/host/replay" "${options[@]}" "${files[-1]}" "${namings[@]}"
		return
	fi

	"${unpacker[@]}" | "$BUILD/host/replay" "${options[@]}" - "${namings[@]}" ||
		status=("${PIPESTATUS[@]}")
	# SIGPIPE only means that the replay ended first.
	[[ ${status[0]} =~ ^(0|141)$ ]] || die "${unpacker[0]} could not read all of '${files[-1]}'"
	return "${status[1]}"
)
