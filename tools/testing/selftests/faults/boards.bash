# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Every chip, and every bus of each.

SPI_BOARDS=(s4544a s4562a msm9000b bu97520 bu91530 lc75853)
GPIO_BOARDS=(s4544a-8080 s4544a-6800 s4562a-6800 msm9000b-8080)

# six_digits NAME PIN: a field on three commons, from that S pin up.
six_digits()
{
	local digit s

	echo "field-$1 {"
	for digit in {0..5}; do
		s=$(($2 + 3 * digit))
		echo "digit@$digit { reg = <$digit>;
			segments = <$s 1 $s 2 $s 3 ($s + 1) 1 ($s + 1) 2 ($s + 1) 3 ($s + 2) 1>; };"
	done
	echo '};'
}

# named_board NAME [PART]...
# The read lines are wired, because on 6.12 only turning the bus round can fail.
# 17 is active low with a pull-up.
named_board()
{
	local chip=${1%-*} parts

	case $1 in
	*-8080) parts=("$chip-parallel" "&$chip { rd-gpios = <&gpio 22 17>; };") ;;
	*-6800) parts=("$chip-parallel" "&$chip { /delete-property/ wr-gpios;
		enable-gpios = <&gpio 22 0>; rw-gpios = <&gpio 24 0>; };") ;;
	*-pi5) parts=(pi5 "$chip") ;;
	*) parts=("$chip") ;;
	esac
	[ "$chip" != lc75853 ] || parts+=("&$chip { $(six_digits main 1) $(six_digits text 19) };")
	board "${parts[@]}" "${@:2}"
}

# on_boards FUNCTION BOARD...: sets up each board, and gives the function its name.
on_boards()
{
	local name

	for name in "${@:2}"; do
		echo "$name:"
		named_board "$name"
		"$1" "$name"
	done
}

on_all_boards()
{
	on_boards "$1" "${SPI_BOARDS[@]}" "${GPIO_BOARDS[@]}"
}

# pick SHORT LONG: the one for this kind of run.
pick()
{
	if [ "$SOAK" ]; then
		echo "$2"
	else
		echo "$1"
	fi
}
