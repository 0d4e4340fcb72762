#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Usage: boot.sh QEMU SCENARIO [OPTION...]
#
# Boots a Pi on the QEMU that is unpacked in that directory, and prints its
# console. The options say which Pi, and what it boots.
set -eu

qemu=$1 scenario=$2
shift 2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# QEMU does not end when its Pi does, so the guest's last words end it.
mkfifo "$work/console"
QEMU_MODULE_DIR=$(echo "$qemu"/usr/lib/*/qemu) "$qemu/usr/bin/qemu-system-aarch64" \
	-nodefaults -display none -serial stdio "$@" -append \
	"console=ttyAMA0 loglevel=1 cryptomgr.notests initcall_blacklist=bcm2835_pm_driver_init \
	 norandmaps SCENARIO=$scenario" </dev/null >"$work/console" 2>"$work/errors" &
trap 'kill $! 2>/dev/null || :; wait; rm -rf "$work"' EXIT
trap 'exit 130' INT TERM

silent=1
. selftests/rig/qemu/console.sh
while next_line; do
	case $line in
	"guest: finished"*) exit "$silent" ;;
	"guest: failed"* | *"Kernel panic"*) break ;;
	"ok "*) silent=0 ;;
	esac
	printf '%s\n' "$line"
done <"$work/console"
sed 's/^/# /' "$work/errors"
exit 1
