# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
#
# A scratch Debian system in $root that passes for a Pi: it has a boot partition
# and the guest's kernel, which its uname names. It runs on the host's CPU, so
# DKMS cross-compiles. The scripts that use it take the arguments BUILD CACHE TARBALL.

. selftests/rig/pi/pi.sh
. selftests/rig/pi/stand-in/kernels.sh

OTHER_PINS=pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_rs=27,pin_en=17

tarball=$3
version=$(dpkg-parsechangelog -S Version)

# inside [NAME=VALUE]... COMMAND...: as root there, and as no more than ourselves outside.
inside() {
	# shellcheck disable=SC2016 # for the inner shell
	unshare --map-root-user --mount sh -ec '
		mount --rbind /dev "$0/dev"
		mount --rbind /proc "$0/proc"
		exec /usr/sbin/chroot "$0" "$@"' "$root" \
		/usr/bin/env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin RELEASE="$release" "$@"
}

# make_system BOOT: with no headers yet, and the boot partition at BOOT.
make_system() {
	overlays=$root$1/overlays config=$root$1/config.txt
	mkdir -p "$root/dev" "$overlays" "$root/etc/udev/rules.d" "$root/usr/lib/udev/rules.d"
	tar -xf "$tarball" -C "$root" --no-same-owner
	touch "$config" "$overlays/other.dtbo"
	install selftests/rig/pi/stand-in/uname selftests/rig/pi/stand-in/dpkg "$root/usr/local/bin"
	ln -s /usr/bin/aarch64-linux-gnu-strip "$root/usr/local/bin/strip"
	cp "$kernel"/root/boot/config-* "$root/boot"
	add_stock_modules
}

# A systemctl that only notes what it is asked to do
add_systemctl() {
	printf '#!/bin/sh\necho "$*" >>/var/log/systemctl\n' >"$root/usr/local/bin/systemctl"
	chmod +x "$root/usr/local/bin/systemctl"
	touch "$root/var/log/systemctl"
}

# status_ended TIMES
status_ended() {
	prints "$1" awk '/disable --now textlcd-status/ { n++ } END { print n + 0 }' \
		"$root/var/log/systemctl"
}

use_dkms_of_trixie() {
	rsync -a --exclude=/ready "$cache/dkms-trixie/" "$root"
	check "DKMS is 3.2" says dkms-3.2. inside dkms --version
}

add_headers() {
	cp -a "$kernel"/root/usr/src/* "$root/usr/src"
	cp -a "$kernel"/root/usr/lib/linux-kbuild-* "$root/usr/lib"
	sed -i 's|^include .*/usr/src/|include /usr/src/|' \
		"$root/usr/src/linux-headers-$release/Makefile"
	ln -sfn "/usr/src/linux-headers-$release" "$modules/build"
}

# unpack_release VERSION DIRECTORY
unpack_release() {
	case $1 in
	1.0.0) commit=36dd7da ;;
	1.1.0) commit=15ac1cc ;;
	esac
	if ! git cat-file -e "$commit" 2>/dev/null; then
		echo "# this clone lacks release $1; if it is shallow, run: git fetch --unshallow"
		echo "not ok the release to upgrade from is in this clone"
		exit 1
	fi
	mkdir -p "$2"
	git archive "$commit" | tar -x -C "$2"
}

# use_release VERSION: its user's config.txt, who by 1.1.0 has also run "textlcd setup".
use_release() {
	released=$1
	check "DKMS has $released" says "textlcd/$released, $release, aarch64: installed" \
		inside dkms status
	printf 'dtoverlay=%s\n' textlcd-gpio,pin_d5=5,pwm_bl=12 \
		"textlcd-gpio,$OTHER_PINS,pwm_contrast=13" >"$config"
	[ "$released" = 1.0.0 ] || printf '%s\n' '# textlcd setup: begin' \
		dtoverlay=textlcd-pcf8574,addr=0x3f,rom=a02,label=hall,banner=Hello \
		'# textlcd setup: end' >>"$config"
	cp "$config" "$work/config.txt"
}

overlay_lines() {
	sed -n 's/^dtoverlay=//p' "$config"
}

lines_apply() {
	# shellcheck disable=SC2046 # a list
	"$pi/apply-overlays" "$pi/$tree" "$overlays" $(overlay_lines) >/dev/null
}

# Every path, but for the kernel's headers and the records of dpkg.
list_files() {
	(cd "$root" && find . \( -path './usr/src/linux-*' -o -path './usr/lib/linux-kbuild-*' \
		-o -path "./usr/lib/modules/$release/build" -o -path ./var/lib/dpkg \
		-o -path ./var/log \) -prune -o -print | sort)
	cat "$modules/modules.dep"
}

remember_files() {
	list_files >"$work/files"
}

files_are_as_before() {
	list_files | diff "$work/files" -
}

# What a working driver consists of
installation() {
	list_files
	inside dkms status
	find "$root"/usr/src/textlcd-* "$root/usr/share/textlcd" "$root/usr/bin/textlcd" "$overlays" \
		"$root"/lib/modules/*/updates -type f -exec cksum {} + 2>&1 | sort
}

# fails_harmlessly NAME KERNEL COMMAND...: an installation whose build for that kernel fails
fails_harmlessly() {
	title=$1 stand_in=$root/usr/src/linux-stand-in-$2-common/module
	shift 2
	mv "$stand_in" "$stand_in.away"
	installation >"$work/working"
	check "$title: a build that fails is an error" refuses 'nothing has been changed' "$@"
	check "$title: its log is kept" grep -q 'cannot stat' "$root/var/log/textlcd-build.log"
	check "$title: the old driver is untouched" prints "$(cat "$work/working")" installation
	mv "$stand_in.away" "$stand_in"
}

# names_in DIRECTORY SUFFIX
names_in() {
	find "$1" -name "*$2" -printf '%f\n' | sed 's/\(-overlay\)\?\..*//' | sort
}

check_upgraded() {
	check "$1: DKMS has this version alone" \
		prints "textlcd/$version, $release, aarch64: installed" inside dkms status
	check "$1: the old source is gone" test ! -e "$root/usr/src/textlcd-$released"
	check "$1: every module that was linked is installed" \
		prints "$(sed -n 's|^ *LD \[M\] .*/\(.*\)\.ko$|\1|p' \
			  "$root/var/lib/dkms/textlcd/$version/$release"/*/log/make.log | sort)" \
		names_in "$modules/updates" '.ko*'
	check "$1: config.txt is as it was" cmp "$work/config.txt" "$config"
	check "$1: its lines apply to the new overlays" lines_apply
	check "$1: the overlays are on the boot partition" \
		prints "$(echo other && names_in dts/overlays -overlay.dts)" names_in "$overlays" .dtbo
	check "$1: ncurses finds the terminfo entry" says 'textlcd|' inside infocmp textlcd
	check "$1: the examples are there" diff -r examples "$root/usr/share/doc/textlcd/examples"
}

check_command() {
	check "$1: the command runs" says "$version" inside /usr/bin/textlcd --version
	check "$1: it lays out text" says Hello inside /usr/bin/textlcd print --preview 16x2 Hello
	check "$1: it has its manual page and its completion" \
		ls "$root"/usr/share/man/man1/textlcd.1* "$root/usr/share/bash-completion/completions/textlcd"
}

# With the config.txt of both releases, and a udev rule that was written for 1.0.0
boot_as_released() {
	echo 'ACTION=="add", SUBSYSTEM=="misc", KERNELS=="lcd@11", KERNEL=="lcd?", GROUP="users",' \
		'SYMLINK+="mine"' >"$root/etc/udev/rules.d/99-mine.rules"
	plug 0x3f
	# shellcheck disable=SC2046 # a list
	boot_pi two_panels $(overlay_lines)
	check "the panel that 1.1.0 set up shows its banner" prints "$(screen Hello)" glass pcf8574 0x3f
	rm "$root/etc/udev/rules.d/99-mine.rules"
}
