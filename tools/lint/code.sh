# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The checks of C and shell code.

# Advice to use what only the kernel has, which programs in tools/ cannot take.
KERNEL_ONLY_ADVICE=PREFER_KERNEL_TYPES,PREFER_DEFINED_ATTRIBUTE_MACRO,SSCANF_TO_KSTRTO
KERNEL_ONLY_ADVICE+=,PREFER_FALLTHROUGH,STRCPY,STRNCPY,BIT_MACRO

prepare_patch()
{
	need_packages perl xz-utils
	need_kernel_tools
}

# Takes the files on standard input.
checkpatch()
{
	xargs -d '\n' -r -n 8 -P "$JOBS" perl "$KERNEL_TOOLS/scripts/checkpatch.pl" \
		--no-tree --strict --terse --no-summary --show-types --quiet "$@" --file
}

check_patch()
{
	local status=0

	printf '%s\n' "$@" | sed -E '\%^(tools/|drivers/compat/|Kconfig$)%d' | checkpatch || status=1
	# Given a bare "Kconfig", checkpatch takes each file that it sources for its own name.
	printf '%s\n' "$@" | sed '/^Kconfig$/!d' | checkpatch --ignore EMBEDDED_FILENAME || status=1
	# A stand-in for one of the kernel's iterators has to repeat its argument, as they do,
	# and a copy of a table of callbacks cannot be const.
	printf '%s\n' "$@" | sed '\|^drivers/compat/|!d; \|/compat.h$|d' |
		checkpatch --ignore MACRO_ARG_REUSE,MACRO_ARG_PRECEDENCE,CONST_STRUCT || status=1
	# A macro at file scope cannot be wrapped in do-while.
	printf '%s\n' "$@" | sed '\|^drivers/compat/compat.h$|!d' |
		checkpatch --ignore MACRO_ARG_REUSE,MACRO_ARG_PRECEDENCE \
			--ignore MULTISTATEMENT_MACRO_USE_DO_WHILE || status=1
	printf '%s\n' "$@" | sed '\|^tools/|!d; \|/glassctl/modules/|d' |
		checkpatch --ignore "$KERNEL_ONLY_ADVICE" || status=1
	# ICU, FreeType, fontconfig, giflib and libexif have their names in camel case.
	printf '%s\n' "$@" | sed '\|/glassctl/modules/|!d' |
		checkpatch --ignore "$KERNEL_ONLY_ADVICE,CAMELCASE" || status=1
	rm -f .checkpatch-camelcase.*
	return $status
}

prepare_shell()
{
	need_packages shellcheck
}

check_shell()
{
	local file

	for file; do
		if [[ $file == *.*sh ]] || [[ $(head -c 24 "$file" | tr -d '\0') == '#!'*sh* ]]; then
			echo "$file"
		fi
	done | xargs -d '\n' -r -n 4 -P "$JOBS" shellcheck --external-sources --format gcc
}

# A command that fails prints nothing too.
check_assertions()
{
	awk -v output='"[$][(].*[)]"' -v empty="(''|\"\")" '
	{ joined = joined " " $0 }
	sub(/[\\|]$/, "", joined) { next }
	joined ~ "expect_eq[ \t]+(" output "[ \t]+" empty "([ \t;]|$)|" empty "[ \t]+" output ")" {
		print FILENAME ":" FNR ": this passes if the command fails;",
			"use expect_silence or expect_no_match"
	}
	{ joined = "" }' "$@"
}

prepare_kernel_doc()
{
	prepare_patch
}

check_kernel_doc()
{
	perl "$KERNEL_TOOLS/scripts/kernel-doc" -none -Wall "$@"
}

prepare_compiler()
{
	need_lab_packages
	need_packages sparse
	need_kernel stock
	need_stock_source
}

# A header is checked through the C files beside it, or those that include it.
check_compiler()
{
	local dir=$BUILD/lint file objects

	mapfile -t objects < <(
		for file; do
			case $file in
			*.c) echo "$file" ;;
			drivers/include/*) grep -rlF --include '*.c' "<${file#drivers/include/}>" drivers || true ;;
			*) find "${file%/*}" -maxdepth 1 -name '*.c' ;;
			esac
		done | sed -En '/\.mod\.c$|\/tests\/|\/compat\//d; s/\.c$/.o/p' | sort -u)
	[ ${#objects[@]} != 0 ] || return 0

	mkdir -p "$dir"
	link_sources "$dir" Kbuild drivers dts/include
	# With -Werror an object that was built has no warning to repeat; C=2 checks it anew.
	cross_make -s -k -C "$CACHE/kernels/stock/build" M="$dir" KSRC="$CACHE/sources/stock" \
		W=1 KCFLAGS='-Werror -g0' C=2 "${objects[@]}" 2>&1 | sed "s|$dir/||g"
}
