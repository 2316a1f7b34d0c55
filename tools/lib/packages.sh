# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Debian packages on this machine.

# What glassctl is built with, and the font that it draws most of Unicode with
GLASSCTL_PACKAGES=(pkgconf libpng-dev libjpeg-dev libexif-dev libgif-dev libicu-dev
	libfreetype-dev libfontconfig-dev fonts-unifont)

missing_packages()
{
	local package installed

	# Debian 13 renamed some libraries, adding "t64".
	installed=$(dpkg-query -W -f '<${Package} ${db:Status-Status}>' "$@" "${@/%/t64}" 2>/dev/null) || true
	for package; do
		[[ ${installed//t64 / } == *"<${package%t64} installed>"* ]] || echo "$package"
	done
}

is_installed()
{
	[ -z "$(missing_packages "$1")" ]
}

# need_packages PACKAGE...: installs the missing ones, or says which they are.
need_packages()
{
	local missing

	type dpkg-query apt-get >/dev/null 2>&1 ||
		die "this is not Debian, and these of its packages are needed: $*"

	mapfile -t missing < <(missing_packages "$@")
	[ ${#missing[@]} = 0 ] && return

	[ "$(id -u)" = 0 ] || sudo -n true 2>/dev/null ||
		die "packages are missing; as root, run: apt-get install ${missing[*]}"
	step "installing ${missing[*]}" install_packages "${missing[@]}"
}

install_packages()
{
	# Several of our scripts may run at once, and "apt-get update" waits for no lock.
	local apt=(flock /var/lib/apt env DEBIAN_FRONTEND=noninteractive apt-get)

	[ "$(id -u)" = 0 ] || apt=(sudo -n "${apt[@]}")
	# One unreachable third-party source must not stop us.
	"${apt[@]}" update || true
	"${apt[@]}" -o DPkg::Lock::Timeout=600 install -y --no-install-recommends "$@"
}

# need_glassctl_packages [PACKAGE...]: those that build glassctl, and any others.
need_glassctl_packages()
{
	need_packages gcc libc6-dev "${GLASSCTL_PACKAGES[@]}" "$@"
}
