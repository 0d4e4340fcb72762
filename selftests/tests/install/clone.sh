#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Usage: clone.sh BUILD CACHE TARBALL
#
# "make install" from a clone of HEAD over that of each release, with the DKMS of
# trixie, and then life beside the kernel's driver.
set -eu
. selftests/rig/pi/check.sh
. selftests/rig/pi/system.sh

# make_install DIRECTORY
make_install() {
	inside make -C "/tmp/$1" CFLAGS=-O0 install
}

echo "step make install over 1.0.0"
make_system /boot
use_dkms_of_trixie
git clone --quiet --depth 1 "file://$PWD" "$root/tmp/textlcd"
unpack_release 1.0.0 "$root/tmp/1.0.0"
unpack_release 1.1.0 "$root/tmp/1.1.0"
add_systemctl
remember_files
add_stand_in_headers "$release"
check "1.0.0 installs" make_install 1.0.0
use_release 1.0.0
check "make install over 1.0.0" make_install textlcd
check_upgraded 'clone over 1.0.0'
check "make install over itself" make_install textlcd
check "no upgrade has ended the status screen" status_ended 0
check "make uninstall, for the next" inside make -C /tmp/textlcd uninstall
check "that ends it" status_ended 1

# Only this time are the modules really built.
echo "step make install over 1.1.0"
check "1.1.0 installs" make_install 1.1.0
use_release 1.1.0
fails_harmlessly 'over 1.1.0' "$release" make_install textlcd
add_headers
check "make install over 1.1.0" inside make -C /tmp/textlcd install
check_upgraded 'clone over 1.1.0'
mv "$root/tmp/textlcd" "$work/away"
check_command clone
mv "$work/away" "$root/tmp/textlcd"
boot_as_in_readme
boot_as_released

# Raspberry Pi OS has the kernel's driver and an overlay for it. Debian has neither.
cp "$pi"/../6.12/peer/charlcd.ko "$pi"/../6.12/peer/hd44780*.ko "$modules/kernel"
cp "$pi/hd44780-lcd.dtbo" "$overlays"
inside depmod "$release"
boot_pi side_by_side hd44780-lcd "textlcd-gpio,$OTHER_PINS"

# The step is taken from the manual, so that it is the one that is tested.
inside sh -c "$(sed -n '/modprobe\.d/s/| sudo tee/| tee/p' Documentation/install.rst)" >/dev/null
boot_pi moved hd44780-lcd
rm "$modules"/kernel/charlcd.ko "$modules"/kernel/hd44780*.ko \
	"$overlays/hd44780-lcd.dtbo" "$root/etc/modprobe.d/textlcd.conf"

echo "step make uninstall"
check "make uninstall" inside make -C /tmp/textlcd uninstall
check "it leaves nothing, not even in the clone" files_are_as_before
check "it can be run again" inside make -C /tmp/textlcd uninstall
