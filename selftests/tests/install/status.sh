#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Usage: status.sh BUILD CACHE
#
# Our units, the manual's unit for "textlcd run" and the saved settings, through a reboot.
set -eu
. selftests/rig/pi/check.sh
. selftests/rig/pi/pi.sh

lay_out "$pi/../6.12/driver"
cp "$(find "$kernel/modules/" -name 'dummy.ko*')" "$modules/kernel"
/sbin/depmod -b "$root" "$release"

# What "make install" gives, with the command as it is built for the Pi's CPU
card=$work/card
mkdir -p "$card/usr/lib" "$card/usr/share"
cp -r "$root/lib/systemd" "$card/usr/lib"
cp -r "$root/usr/lib/systemd" "$root/usr/lib/udev" "$pi/../parts/run/lib/textlcd" "$card/usr/lib"
cp -r "$root/usr/share/textlcd" "$card/usr/share"
install -D -t "$card/usr/bin" "$pi/../parts/command/bin/textlcd"
cp -r "$pi/../parts/recipes/recipes" debian/textlcd-tools.prerm "$card"

# Debian's LCDproc, with the manual's lines for its unit
cp -r "$pi/../parts/programs/usr/sbin" "$pi/../parts/programs/usr/lib" "$card/usr"
cp "$cache/programs/lib/systemd/system/lcdproc.service" "$card/usr/lib/systemd/system"
mkdir -p "$card/etc/systemd/system/lcdproc.service.d"
sed -n '/^  \[Service\]/,/^$/s/^  //p' Documentation/run.rst \
	>"$card/etc/systemd/system/lcdproc.service.d/override.conf"

# Ubuntu's boot partition, which is mounted at boot and unmounted at shutdown
mkdir -p "$card/partition/current/overlays" "$card/boot/firmware"
touch "$card/partition/config.txt"
echo '/partition /boot/firmware none bind' >"$card/etc/fstab"
parts="$parts $cache/pi-systemd $card"

plug 0x27
boot_pi status_enabled textlcd-pcf8574 >"$work/console"
grep -v '^card: ' "$work/console"
check "the glass says that the Pi goes down" prints "$(screen 'Shutting down')" glass pcf8574 0x27

# The guest has no disk, so the next boot gets what this one has changed in /etc.
sed -n 's/^card: //p' "$work/console" | base64 -d | tar -x -C "$card"
plug 0x27
boot_pi status_rebooted textlcd-pcf8574
check "after a reboot, the late address is on the glass" says '|192.0.2.8 ' glass pcf8574 0x27
