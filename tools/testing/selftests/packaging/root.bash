# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# A clean Debian root to install into, with Debian's real arm64 headers. The root is
# of the host's architecture, and the headers themselves ask for the cross compiler.

# shellcheck source=tools/testing/selftests/packaging/common.bash
. "$TOP/tools/testing/selftests/packaging/common.bash"

OVERLAYS=/boot/firmware/overlays

# enter_root DIR COMMAND...: all that it writes lands in DIR, over the unchanged clean root.
enter_root()
{
	local mount=$1.mount

	mount -t overlay -o "lowerdir=$1.clean,upperdir=$1,workdir=$1.work" overlay "$mount"
	mount --rbind /dev "$mount/dev"
	mount -t proc proc "$mount/proc"
	mount -t tmpfs tmpfs "$mount/tmp"
	mount --bind "$CCACHE_DIR" "$mount/mnt"
	exec env -i PATH=/usr/lib/ccache:/usr/local/bin:/usr/sbin:/usr/bin:/sbin HOME=/root \
		CCACHE_DIR=/mnt KCFLAGS=-g0 JOBS="$JOBS" chroot "$mount" "${@:2}"
}

in_root()
{
	JOBS=$JOBS unshare --mount bash -ec "$(declare -f enter_root); enter_root \"\$@\"" - \
		"$root" "$@"
}

# new_root SUITE: sets $root.
new_root()
{
	local clean=$CACHE/clean-root/$1 gcc packages

	{ [ "$(id -u)" = 0 ] && unshare --mount true; } || skip "a clean root takes root, and mounts"
	need_kernel stock
	gcc=$(grep -om 1 'gcc-[0-9]*' "$STOCK/build/.kernelvariables")
	[ "$(uname -m)" = aarch64 ] || gcc+=-aarch64-linux-gnu
	# What a Pi would have or fetch, and then what building for another architecture takes
	packages=(dkms git build-essential debhelper dh-dkms device-tree-compiler xz-utils libelf1
		"${GLASSCTL_PACKAGES[@]}" ccache binutils-multiarch "$gcc")
	cached "$clean" "${packages[*]}" "making a clean root of Debian $1" mmdebstrap \
		--variant=apt --include="${packages[*]}" "$1" "$clean/root" "deb $(debian_mirror) $1 main"

	root=$(mktemp -d -p "$PWD")/root
	mkdir -p "$root"{,.work,.mount} "$root$OVERLAYS" "$root"/usr/{src,lib/modules} "$root/srv" \
		"$CCACHE_DIR"
	ln -s "$clean/root" "$root.clean"
	in_root true || skip "this file system cannot hold an overlay mount"
	echo dtparam=audio=on >"$root/boot/firmware/config.txt"
}

# add_headers DIR: puts the lab's unpacked headers packages where dpkg would; sets $release.
add_headers()
{
	local headers

	headers=$(basename "$(readlink "$1/build")")
	release=${headers#linux-headers-}
	cp -a "$1"/root/usr/* "$root/usr"
	sed -i "s|$1/root||" "$root/usr/src/$headers/Makefile"
	mkdir -p "$root/usr/lib/modules/$release"
	ln -sfn "/usr/src/$headers" "$root/usr/lib/modules/$release/build"
}

# The same headers under another name, as they are after a kernel update; sets $release.
add_newer_headers()
{
	local old=$release dir

	release=${old/-arm64/+1-arm64}
	dir=$root/usr/src/linux-headers-$release
	cp -a "$root/usr/src/linux-headers-$old" "$dir"
	sed -i "s/$(tr + . <<<"$old")/$release/" "$dir"/{.kernelvariables,include/generated/utsrelease.h}
	mkdir "$root/usr/lib/modules/$release"
	ln -s "${dir#"$root"}" "$root/usr/lib/modules/$release/build"
}

# What the package of those headers does when apt installs it
run_kernel_hooks()
{
	in_root run-parts --exit-on-error --arg="$release" /etc/kernel/header_postinst.d
}

# The checkout as it stands, committed, and then cloned inside the root.
clone_project()
{
	copy_project "$root/srv/origin"
	in_root sh -ec 'cd /srv/origin; git init -q; git add .
		git -c user.name=test -c user.email=test@lcdglass.invalid commit -qm test
		git clone -q file:///srv/origin /srv/clone'
}

# install_package DIR: from the sources in that directory of the root.
install_package()
{
	in_root sh -ec "make -C $1 deb; apt-get install -y $1/build/deb/lcdglass-dkms_*.deb"
}

expect_modules()
{
	expect_eq "$(find "$root/usr/lib/modules/$release" -name '*.ko*' -printf '%f\n' |
		sed 's/\.ko.*//' | sort | xargs)" "$1" "the modules for $release"
}

# expect_no_trace [FILE_LEFT]
expect_no_trace()
{
	expect_modules ''
	expect_eq "$(find "$root" \( -path "$root/srv" -o -path "$root/var/lib/dpkg" \) -prune -o \
		\( -name '*lcdglass*' -o -name '*glassctl*' -o -name '*.dtbo' \) -printf '/%P\n')" \
		"${1:-}" "what is left"
	expect_eq "$(<"$root/boot/firmware/config.txt")" dtparam=audio=on config.txt
}

# expect_working OVERLAY: boots it as installed, with the installed modules, and shows something.
expect_working()
{
	local modules

	modules=$(mktemp -d -p "$PWD")
	cp "$root/usr/lib/modules/$release"/updates/dkms/* "$modules"
	find "$modules" -name '*.xz' -exec xz -d {} +
	LCDGLASS_MODULES=$modules "$LAB/lab" run "$root$OVERLAYS/$1.dtbo" -- \
		"$TOP/tools/testing/selftests/packaging/show-something.bash" >glass
	expect_match "$(<glass)" "^$(<"$TOP/VERSION")"$'\n(10+|Installed +.*|S[0-9]+\\.COM[0-9])$' \
		"the version that runs, and the glass of $1"
}
