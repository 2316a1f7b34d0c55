# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For the tests of the manual's recipes.

# recipe NAME: prints the code block of that name.
recipe()
{
	sed -n "/^   :name: $1\$/,/^[^ ]/{/:name:/d; s/^   //p}" /work/*.rst | grep .
}

# stand_in COMMAND SCRIPT: for a program that needs a network.
stand_in()
{
	mkdir -p /usr/local/bin
	printf '#!/bin/sh\n%s\n' "$2" >"/usr/local/bin/$1"
	chmod +x "/usr/local/bin/$1"
	PATH=/usr/local/bin:$PATH
}

# start_systemd UNIT: runs the real systemd, as in a container.
start_systemd()
{
	# Without this file, systemd asks the questions of a first boot.
	: >/etc/machine-id
	# It empties /tmp.
	container=lab unshare -pfm --mount-proc sh -c \
		"mount -t tmpfs tmpfs /tmp && exec /lib/systemd/systemd --unit $1" &
}
