# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: gcc libc6-dev xz-utils
#
# drivers/compat against the real kernels.

# shellcheck source=tools/testing/selftests/packaging/common.bash
. "$TOP/tools/testing/selftests/packaging/common.bash"

OURS=$TOP/drivers/compat/include/charlcd.h

# declarations HEADER: the header without comments, a declaration a line.
declarations()
{
	cpp -P "$1" | tr -s '[:space:]' ' ' | sed 's/[;{]/&\n/g'
}

# members HEADER STRUCT: the members' names in order, those of an inner struct as "addr.x".
members()
{
	declarations "$1" | awk -v name="$2" '
		$0 ~ "^ *struct " name " *{" { depth = 1; next }
		!depth { next }
		/{$/ { depth++; next }
		/^ *} *;/ { exit }
		{ member = match($0, /\(\*[a-z_]+/) ? substr($0, RSTART + 2, RLENGTH - 2) : $NF }
		{ gsub(/[*;]/, "", member) }
		/^ *}/ { depth--; gsub(/@/, member, inner); printf "%s", inner; inner = "" }
		depth > 1 { inner = inner "@." member "\n"; next }
		{ print member }'
}

# Writes a program that compiles if what $2 declares is as in the real header $1.
# Our names get a prefix, and the real types are then what ours must point to.
comparison()
{
	local type member name

	echo "#include <stddef.h>"
	echo "#include \"$1\""
	echo '#define SAME(a, b) _Static_assert(__builtin_types_compatible_p(typeof(a), typeof(b)), #b);'
	echo '#define EQUAL(a, b) _Static_assert((long)(a) == (long)(b), #b);'
	declarations "$2" | sed -E 's/\b(struct|enum) (\w+) \{/\1 our_\2 {/; s/\bCHARLCD_/our_&/g
		s/\b(charlcd_\w+)\(/our_\1(/'

	for type in charlcd charlcd_ops; do
		echo "EQUAL(sizeof(struct our_$type), sizeof(struct $type))"
		for member in $(members "$1" $type); do
			echo "EQUAL(offsetof(struct our_$type, $member), offsetof(struct $type, $member))"
			[ "$member" = addr ] ||
				echo "SAME(((struct our_$type *)0)->$member, ((struct $type *)0)->$member)"
		done
	done
	declarations "$1" | grep -oE '\bCHARLCD_\w+' | while read -r name; do
		echo "EQUAL(our_$name, $name)"
	done
	declarations "$2" | sed -En 's/.*\b(charlcd_\w+)\(.*/SAME(our_\1, \1)/p'
}

compare()
{
	comparison "$1/drivers/auxdisplay/charlcd.h" "${2:-$OURS}" >comparison.c
	gcc -Werror -fsyntax-only comparison.c
}

test_charlcd_is_as_in_6_12()
{
	need_stock_source
	compare "$CACHE/sources/stock"
	expect_match "$(<comparison.c)" 'addr\.y.*drvdata.*redefine_char.*LINES_2.*charlcd_unregister'
}

test_charlcd_is_as_in_the_latest_kernel()
{
	kernel_source latest
	compare "$REPLY"
}

test_a_wrong_charlcd_declaration_is_noticed()
{
	local mistake

	need_stock_source
	for mistake in 's/height/@/; s/width/height/; s/@/width/' 's/long y/int y/' \
		's/int byte/char byte/' 's/CHARLCD_ON/& = 2/' '/(\*home)/d' \
		's/void \*drvdata;/& int more;/' 's/unsigned int extra_bytes/void/'; do
		sed "$mistake" "$OURS" >wrong.h
		expect_error 'static assertion failed|has no member' \
			compare "$CACHE/sources/stock" wrong.h
	done
}

probe()
{
	"$TOP/drivers/compat/probe.sh" "$@"
}

# A probe that fails here has rotted, or the drivers are not written for this kernel.
test_the_latest_kernel_passes_every_probe()
{
	kernel_source latest
	expect_eq "$(probe "$REPLY/include" "$TOP/drivers/compat/probes")" \
		"$(grep -o '^COMPAT_\w*' "$TOP/drivers/compat/probes")" "the probes that pass"
}

test_probes_see_code_and_not_comments()
{
	mkdir -p include/linux
	printf '/* int old(void); */\nint\tnew(int a, /* first */\n\tint b);\n' >include/linux/kernel.h
	cat >probes <<-'END'
		# A comment
		OLD	linux/kernel.h	int old\(
		NEW	linux/kernel.h	int new\(int a, int b\)
		ABSENT	linux/absent.h	.
	END
	expect_eq "$(probe include probes)" NEW

	echo 'BROKEN linux/kernel.h new(' >probes
	expect_error 'the probe for BROKEN is malformed' probe include probes
}

test_no_version_numbers_decide()
{
	expect_no_match -rlE --include='*.[ch]' 'LINUX_VERSION_CODE|KERNEL_VERSION' "$TOP/drivers"
	expect_no_match -rl --include='*.[ch]' --exclude-dir=compat COMPAT_ "$TOP/drivers"
}
