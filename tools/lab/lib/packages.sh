# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The lab's Debian packages: installed on the host, or only downloaded and unpacked.

if [ "$(uname -m)" = aarch64 ]; then
	CROSS_PACKAGES=(gcc libc6-dev)
else
	CROSS_PACKAGES=(gcc-aarch64-linux-gnu libc6-dev-arm64-cross)
fi

HOST_PACKAGES=(gcc ccache libc6-dev make device-tree-compiler libfdt-dev libpng-dev)

need_lab_packages()
{
	need_packages "${HOST_PACKAGES[@]}" "${CROSS_PACKAGES[@]}" qemu-system-arm cpio kmod \
		xz-utils libelf1
}

# private_apt VIEW TOOL ARGUMENT...
# Runs an apt tool on package lists of our own, which needs no root and changes
# nothing on the host. All views take their mirror from the host's sources:
#   release    the host's Debian release, for arm64 and the host's architecture
#   armhf      the same, for 32-bit arm
#   armel      Debian 13, the last release with a kernel for the Pi Zero
#   backports  the backports of Debian's stable release
#   sources    the source packages of the host's release
#   tools      the backports of the host's release, for the host
private_apt()
{
	APT_CONFIG=$CACHE/apt/$1/apt.conf "${@:2}"
}

# Mirrors drop superseded packages, so the lists are good for a day.
open_apt()
{
	cached "$CACHE/apt/$1" "$(date +%F)" "reading Debian's package lists ($1)" \
		create_apt "$1"
}

debian_mirror()
{
	open_apt release
	private_apt release apt-get indextargets --format "\$(REPO_URI)" 'Label: Debian' |
		sed -n 1p | grep . || die "apt's sources name no Debian mirror"
}

create_apt()
{
	local dir=$CACHE/apt/$1 arch=arm64 type=deb suite='' codename mirror

	codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
	case $1 in
	armhf) arch=armhf ;;
	armel) arch=armel suite=trixie ;;
	backports) suite=stable-backports ;;
	sources) type=deb-src suite=$codename ;;
	tools) arch=$(dpkg --print-architecture) suite=$codename-backports ;;
	esac
	mkdir -p "$dir"/{lists/partial,archives/partial,none}
	: >"$dir/status"
	cat >"$dir/apt.conf" <<-END
		APT::Architecture "$arch";
		APT::Architectures { "$arch"; "$(dpkg --print-architecture)"; };
		APT::Install-Recommends "false";
		APT::Sandbox::User "$(id -un)";
		Acquire::Languages "none";
		Acquire::Retries "3";
		Debug::NoLocking "true";
		Dir::State "$dir";
		Dir::State::status "$dir/status";
		Dir::Cache "$dir";
		Dir::Etc::main "$dir/last.conf";
	END
	# Containers turn the binary cache off, and then each call parses the lists anew.
	{
		cat /etc/apt/apt.conf 2>/dev/null || true
		echo 'Dir::Cache::pkgcache "pkgcache.bin";'
	} >"$dir/last.conf"

	if [ "$suite" ]; then
		mirror=$(debian_mirror)
		echo "$type [arch=$arch signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]" \
			"$mirror $suite main" >"$dir/sources.list"
		cat >>"$dir/apt.conf" <<-END
			Dir::Etc::sourcelist "$dir/sources.list";
			Dir::Etc::sourceparts "$dir/none";
		END
	fi

	private_apt "$1" apt-get update || true
	[ -n "$(private_apt "$1" apt-get indextargets)" ] ||
		die "apt reaches no Debian mirror"
}

# find_packages VIEW PATTERN: the oldest first.
find_packages()
{
	open_apt "$1"
	private_apt "$1" apt-cache pkgnames | grep -Ex "$2" | sort -V | grep . ||
		die "apt's sources have no package like $2; Debian 12 needs its security updates"
}

newest_package()
{
	local packages

	packages=$(find_packages "$@") && echo "${packages##*$'\n'}"
}

package_version()
{
	private_apt "$1" apt-cache show --no-all-versions "$2" | sed -n 's/^Version: //p'
}

# unpack_packages VIEW DIR PACKAGE...
unpack_packages()
{
	local view=$1 dir=$2 deb
	shift 2

	open_apt "$view"
	mkdir -p "$dir/.debs"
	# In a few batches at once: with many small packages, the wait is for each answer.
	(cd "$dir/.debs" && printf '%s\n' "$@" |
		private_apt "$view" xargs -n $(($# / 6 + 1)) -P 6 apt-get download)
	for deb in "$dir"/.debs/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$dir"
	done
	rm -r "$dir/.debs"
}

# with_dependencies PACKAGE...: lists all that an empty arm64 system would get.
with_dependencies()
{
	open_apt release
	private_apt release apt-get --simulate install "$@" | awk '$1 == "Inst" { print $2 }'
}
