# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Every chip, and every bus of each.

# shellcheck disable=SC2034
SPI_BOARDS=(s4544a s4562a msm9000b bu97520 bu91530 lc75853)
# shellcheck disable=SC2034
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

# The read lines are wired, because on 6.12 only turning the bus round can fail.
# 17 is active low with a pull-up.
named_board()
{
	case $1 in
	s4544a-8080 | msm9000b-8080)
		board "${1%-*}-parallel" "&${1%-*} { rd-gpios = <&gpio 22 17>; };"
		;;
	s4544a-6800 | s4562a-6800)
		board "${1%-*}-parallel" "&${1%-*} { /delete-property/ wr-gpios;
			enable-gpios = <&gpio 22 0>; rw-gpios = <&gpio 24 0>; };"
		;;
	lc75853)
		board lc75853 "&lc75853 { $(six_digits main 1) $(six_digits text 19) };"
		;;
	lc75853-pi5)
		board pi5 lc75853 "&lc75853 { $(six_digits main 1) $(six_digits text 19) };"
		;;
	*-pi5)
		board pi5 "${1%-*}"
		;;
	*)
		board "$1"
		;;
	esac
}

# on_boards FUNCTION BOARD...: runs the function on each board, with its name in $name.
on_boards()
{
	local name

	for name in "${@:2}"; do
		echo "$name:"
		named_board "$name"
		"$1"
	done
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
