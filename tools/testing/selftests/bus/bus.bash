# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# An S-4544A and an S-4562A on one board.

# shellcheck disable=SC2034
S4562A_ON_CS1='&spidev1 { status = "disabled"; };
&spi0 {
	#address-cells = <1>;
	#size-cells = <0>;

	s4562a: display@1 {
		compatible = "sii,s4562a";
		reg = <1>;
		dc-gpios = <&gpio 25 0>;
		display-height-chars = <4>;
		display-width-chars = <12>;
	};
};'

expect_text()
{
	sim settle
	sim_ask glass s4562a
	expect_match "$REPLY" "^$1 *"$'\n *\n *\n *\n$' "the S-4562A"
}

# Each is written while the other's transfers are under way.
expect_both_work()
{
	local round

	head -c 16896 /dev/zero >/tmp/black
	tr '\0' '\377' </tmp/black >/tmp/white
	for round in 1 2 3; do
		cat /tmp/black >/dev/fb0
		cat /tmp/white >/dev/fb0
	done &
	for ((round = 0; ; round++)); do
		put /dev/lcd $'\f'"$round $round"$'\n'"$round"
		kill -0 $! 2>/dev/null || break
	done
	put /dev/lcd $'\fBoth'

	expect_text Both
	sim_ask glass s4544a
	REPLY=${REPLY#P1$'\n'*$'\n'}
	[[ $REPLY == *1* && $REPLY != *0* ]] || fail "the S-4544A is not all lit: $REPLY"
}
