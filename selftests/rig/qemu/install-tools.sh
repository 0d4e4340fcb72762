#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Usage: install-tools.sh TARGET...
#
# Installs those Debian packages that the make targets need and the host lacks.
set -eu

guest='gcc make gcc-aarch64-linux-gnu libc6-dev-arm64-cross qemu-system-arm
	device-tree-compiler cpio rsync xz-utils kmod libelf1 ncurses-bin ncurses-base
	debian-archive-keyring libc6-dev libfdt-dev libncurses-dev tmux
	gcc-arm-linux-gnueabihf libc6-dev-armhf-cross'
deb='build-essential debhelper dh-dkms dh-python device-tree-compiler'
wanted=
for target; do
	case $target in
	demo | guest | bench | test | test-host | lint-layers) more=$guest ;;
	test-debug | debug-kernel) more="$guest flex bison bc" ;;
	lint) more="$guest perl sparse shellcheck dt-schema git python3 flake8 mypy
		gcc-x86-64-linux-gnu" ;;
	fuzz) more='make clang libclang-rt-dev' ;;
	tables) more='make python3 debian-archive-keyring' ;;
	docs) more='python3-sphinx' ;;
	deb) more=$deb ;;
	test-install) more="$guest $deb git lintian mmdebstrap uidmap qemu-user
		python3-pip python3-venv python3-wheel-whl dt-schema" ;;
	lint-bindings) more="$guest dt-schema" ;;
	*) echo "no such target: $target" >&2 && exit 1 ;;
	esac
	wanted="$wanted $more"
done

if ! command -v apt-get >/dev/null; then
	echo "the test bench takes its kernels and tools from Debian, and needs apt-get" >&2
	exit 1
fi

installed=$(dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' |
	    sed -n 's/^installed //p' | tr ', ' '\n')
missing=
for package in $wanted; do
	echo "$installed" | grep -Fqx "$package" || missing="$missing $package"
done

as_root() {
	if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# The kernels are fetched from whichever mirror these lists name.
if [ -n "$missing" ] || [ -z "$(apt-get indextargets)" ]; then
	as_root apt-get -qq update
fi
if [ -n "$missing" ]; then
	echo "  INSTALL$missing"
	# shellcheck disable=SC2086 # a list of packages
	as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -qq -o Dpkg::Use-Pty=0 --no-install-recommends install $missing >/dev/null
fi
