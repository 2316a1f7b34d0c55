# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for glassctl. Names come from the displays that are present.

# _glassctl_members MEMBER: its values in "glassctl list --json".
_glassctl_members()
{
	"$program" "${display[@]}" list --json 2>/dev/null |
		sed -n "s/^    \"$1\": //p" | tr -d '[],"'
}

_glassctl_options()
{
	case $command in
	list) echo --json ;;
	text) echo --row --field --align --follow --scroll --speed --count --scale --size --font ;;
	bar) echo --row --field --scale --size ;;
	image) echo --crop --invert --no-dither --count ;;
	keys) echo --count ;;
	test) echo --list ;;
	esac
	[ "$command" = doctor ] || echo --display
	echo --help
}

_glassctl_operands()
{
	case $command:$operands in
	:0) echo list text bar image clear on off backlight contrast icon keys test map doctor ;;
	backlight:0) echo on off ;;
	icon:0) echo all && _glassctl_members icons ;;
	icon:1) echo on off blink ;;
	test:0) "$program" "${display[@]}" test --list 2>/dev/null | cut -d ' ' -f 1 ;;
	esac
}

_glassctl()
{
	local program=$1 word=$2 previous=$3 command='' operands=0 display=() words='' i

	for ((i = 1; i < COMP_CWORD; i++)); do
		case ${COMP_WORDS[i]} in
		-d | --display | --field | --scale | --count | --row | --align | --speed | --size | --font)
			previous=${COMP_WORDS[i]}
			# Bash makes three words of --option=value.
			[ "${COMP_WORDS[i + 1]}" != = ] || i=$((i + 1))
			i=$((i + 1))
			[ $i -lt "$COMP_CWORD" ] || break
			[[ $previous != -d && $previous != --display ]] || display=(-d "${COMP_WORDS[i]}")
			previous=
			;;
		-*) ;;
		*)
			[ -z "$command" ] || operands=$((operands + 1))
			: "${command:=${COMP_WORDS[i]}}"
			;;
		esac
	done

	case $previous:$word in
	-d:* | --display:*) words="$(_glassctl_members name) $(_glassctl_members chip)" ;;
	--field:*) words=$(_glassctl_members fields | grep -o 'name: [^ ]*' | cut -c 7-) ;;
	--scale:*) words='1 2 3 4' ;;
	--align:*) words='left center right' ;;
	--size:*) words='8 16 24 32' ;;
	--count:* | --row:* | --speed:*) ;;
	--font:*)
		compopt -o filenames 2>/dev/null || true
		mapfile -t COMPREPLY < <(compgen -f -- "$word"
			fc-list -f '%{family[0]}\n' 2>/dev/null | sort -u | word=$word awk \
				'index(tolower($0), tolower(ENVIRON["word"])) == 1 || ENVIRON["word"] == ""')
		return
		;;
	*:-*) words=$(_glassctl_options) ;;
	*)
		if [[ $command:$operands == image:0 || $command:$operands == map:0 ]]; then
			compopt -o filenames 2>/dev/null || true
			mapfile -t COMPREPLY < <(compgen -f -- "$word")
			return
		fi
		words=$(_glassctl_operands)
		;;
	esac

	# Not compgen -W, which would expand what a device tree has put in a name.
	COMPREPLY=()
	while read -r i; do
		[[ -z $i || $i != "$word"* ]] || COMPREPLY+=("$i")
	done <<<"${words// /$'\n'}"
}

complete -F _glassctl glassctl
