# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# A driver refuses a vendor's property that is not on its list, so that list has
# to be the binding's.

# same_properties SOURCE BINDING [VENDOR]
same_properties()
{
	local listed described

	listed=$(sed -n "/${3:-}_properties\[\] = {/,/^};/p" "$TOP/drivers/$1" |
		grep -o '"[^"]*"' | tr -d '"' | sort)
	described=$(sed -En '/^properties:/,/^[a-z]/s/^  ((sii|oki|rohm|sanyo),[-a-z0-9]+):.*/\1/p' \
		"$TOP/Documentation/devicetree/bindings/$2" | sort)
	expect_eq "$listed" "$described" "the properties that $1 knows"
}

test_drivers_know_their_bindings_properties()
{
	same_properties auxdisplay/bu9xxx/config.c auxdisplay/rohm,bu97520.yaml rohm
	same_properties auxdisplay/bu9xxx/config.c auxdisplay/sanyo,lc75853.yaml sanyo
	same_properties auxdisplay/msm9000b/config.c auxdisplay/oki,msm9000b.yaml
	same_properties auxdisplay/s4562a/config.c auxdisplay/sii,s4562a.yaml
	same_properties gpu/drm/tiny/s4544a/config.c display/sii,s4544a.yaml
}
