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

# find_unpacker FILE: prints the program that turns the file into text, if it needs one.
find_unpacker()
{
	local export="open it in Saleae's Logic, and export the raw data as CSV"

	[[ $1 != - && -f $1 ]] || return 0
	[[ $1 != *.logicdata ]] || die "'$1' is Logic 1's own format: $export or VCD"

	case $(od -An -N4 -tx1 <"$1") in
	' fd 37 7a 58')
		need_packages xz-utils
		echo xz
		;;
	' 1f 8b '*)
		echo gzip
		;;
	' 50 4b 03 04')
		# Both programs save a zip archive, and the names of its members are not packed.
		if grep -qaF meta.json -- "$1"; then
			die "'$1' is Logic 2's own format (.sal): $export (File, Export Data)"
		fi
		grep -qaF metadata -- "$1" ||
			die "'$1' is a zip archive but not sigrok's .sr, or is cut off"
		need_packages sigrok-cli
		echo sigrok-cli
		;;
	esac
}

lab_replay()
(
	local options=() files=() namings=() status=(0 0) file unpack work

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
	file=${files[-1]}
	[ "$file" = - ] || [ -r "$file" ] || die "cannot read '$file'"

	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	{
		unpack=("$(find_unpacker "$file")")
		need_packages device-tree-compiler
		need_host_tools
		merge_overlays '' "$work/board.dtb" "${files[@]:0:${#files[@]}-1}"
	} </dev/null
	options+=(--name "$file" -- "$work/board.dtb")
	case ${unpack[0]} in
	'') "$BUILD/host/replay" "${options[@]}" "$file" "${namings[@]}"; return ;;
	sigrok-cli) unpack+=(-i "$file" -O vcd) ;;
	*) unpack+=(-dc -- "$file") ;;
	esac

	"${unpack[@]}" | "$BUILD/host/replay" "${options[@]}" - "${namings[@]}" ||
		status=("${PIPESTATUS[@]}")
	# SIGPIPE only means that the replay ended first.
	[[ ${status[0]} =~ ^(0|141)$ ]] || die "${unpack[0]} could not read all of '$file'"
	return "${status[1]}"
)
