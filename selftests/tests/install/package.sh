#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# Usage: package.sh BUILD CACHE TARBALL
#
# The life of the packages, with the DKMS of bookworm.
set -eu
. selftests/rig/pi/check.sh
. selftests/rig/pi/system.sh

deb=textlcd-dkms_${version}_all.deb
tools=textlcd-tools_${version}_$(dpkg --print-architecture).deb

# make_deb DIRECTORY [NAME=VALUE]
make_deb() {
	env -u CROSS_COMPILE MAKEFLAGS= ${2:+"$2"} make -C "$1" deb
}

echo "step make deb, and lintian"
rm -f build/*.deb
check "make deb" make_deb .
check "lintian has nothing to say" prints '' lintian --display-info --pedantic build/*.deb
for old in 1.0.0 1.1.0; do
	unpack_release $old "$work/$old"
	check "make deb of $old" make_deb "$work/$old" DEB_BUILD_OPTIONS=noopt
done

echo "step dpkg, without headers"
make_system /boot/firmware
check "DKMS is 3.0" says dkms-3.0. inside dkms --version
# As on Raspberry Pi OS
touch "$root/boot/config.txt"
cp build/*.deb "$work"/1.*/build/*.deb "$root/tmp"
mkdir "$root/tmp/checkout"
cp -r Makefile dkms.conf packaging "$root/tmp/checkout"
add_systemctl
remember_files
check "the package names the headers of a Pi" says 'apt install linux-headers-rpi-v8' \
	inside RELEASE=6.12.25+rpt-rpi-v8 dpkg -i "/tmp/$deb"
check "the package names the headers of Debian" says "apt install linux-headers-$release" \
	inside dpkg -i "/tmp/$deb"
check "it calls that an error" says "ERROR: kernel $release gets no modules" \
	inside dpkg -i "/tmp/$deb"
check "dpkg owns nothing on the FAT partition" refuses 'no path found' \
	inside dpkg -S '/boot/*textlcd*'
for target in install uninstall; do
	check "make $target leaves the package alone" refuses 'apt remove textlcd-dkms' \
		inside make -C /tmp/checkout $target
done
check "the package can be removed without modules" inside dpkg -r textlcd-dkms

echo "step dpkg, with several kernels"
add_old_kernel $OLD
add_kernel $RUNNING-2712
add_kernel $WAITING-2712
add_kernel $WAITING-v8
check "the package says why a running kernel is skipped" says "kernel $OLD is too old" \
	inside RELEASE=$OLD sh -c "dpkg -i /tmp/$deb 2>&1 | grep -A 1 ERROR"
check "all the others get the modules" prints "$RUNNING-2712 $WAITING-2712 $WAITING-v8" with_modules
check "the package can be removed from them all" inside dpkg -r textlcd-dkms
check "none keeps its modules" prints '' with_modules
remove_kernels

echo "step the package over 1.0.0"
add_stand_in_headers "$release"
check "1.0.0 installs" inside dpkg -i /tmp/textlcd-dkms_1.0.0_all.deb
use_release 1.0.0
check "the package installs over 1.0.0" inside dpkg -i "/tmp/$deb"
check_upgraded 'package over 1.0.0'
check "it can be removed, for the next" inside dpkg -r textlcd-dkms

# Only this time are the modules really built.
echo "step the packages over 1.1.0"
check "1.1.0 installs" inside sh -c 'dpkg -i /tmp/textlcd-*_1.1.0_*.deb'
use_release 1.1.0
add_headers
check "the packages install over 1.1.0" inside dpkg -i "/tmp/$deb" "/tmp/$tools"
check_upgraded 'package over 1.1.0'
check "the command is the new one" says "$version" inside textlcd --version

boot_pi hello textlcd-gpio,pin_bl=16
boot_as_released

echo "step the command's package, and removal"
check "the package can be removed" inside dpkg -r textlcd-dkms
check "the command needs libc alone" prints libc6 \
	sh -c "dpkg-deb --field build/$tools Depends Pre-Depends Recommends | sed 's/.*: //; s/ (>= [0-9.]*)//'"
check "the command installs without the driver" inside dpkg -i "/tmp/$tools"
check_command package
check "make install leaves it alone" refuses 'apt remove textlcd-tools' \
	inside make -C /tmp/checkout install
check "no upgrade has ended the status screen" status_ended 0
check "the command can be removed" inside dpkg -r textlcd-tools
check "that ends it" status_ended 1
check "removal leaves nothing" files_are_as_before
