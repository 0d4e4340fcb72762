# SPDX-License-Identifier: GPL-2.0
#
# The Raspberry Pi path: overlays, bindings, the package and "make install".

PI := $(B)/pi
PI_KERNEL := $(CACHE)/linux-6.12
PI_CFLAGS := -O2 -Wall -Wextra -Werror
FIRMWARE := $(addprefix selftests/pi/,firmware.c parameter.c firmware.h)

.PHONY: test-install lint-bindings pi-overlays

$(CACHE)/pi-userland/ready:
	$(FETCH) arm64 $(@D) busybox-static coreutils dash findutils kmod udev \
		libacl1 libattr1 libblkid1 libc6 libcap2 libgcc-s1 libkmod2 liblzma5 \
		libpcre2-8-0 libselinux1 libssl3 libzstd1
	rm -rf $(@D)/usr/share $(@D)/usr/lib/*/gconv
	touch $@

$(CACHE)/pi-system/ready: | $(CACHE)/pi-userland/ready
	echo '  FETCH   a minimal Debian system to install into'
	mkdir -p $(@D)
	selftests/pi/bootstrap.sh $(CACHE)/apt/bookworm-arm64/sources.list $(@D)/root.tar
	touch $@

$(PI)/apply-overlays $(PI)/overlay-test: $(PI)/%: selftests/pi/%.c $(FIRMWARE)
	mkdir -p $(@D)
	gcc $(PI_CFLAGS) -o $@ $(filter %.c,$^) -lfdt
$(PI)/overlay-test: selftests/pi/describe.c selftests/pi/describe.h

$(PI)/decode: selftests/pi/decode.c
	mkdir -p $(@D)
	$(CROSS_COMPILE)gcc $(PI_CFLAGS) -o $@ $<

$(PI)/hd44780-lcd.dtbo: selftests/pi/hd44780-lcd.dts
	mkdir -p $(@D)
	dtc -@ -O dtb -o $@ $<

$(PI)/bcm%.dtb: $(PI_KERNEL)/ready selftests/pi/pi-os.dtsi
	mkdir -p $(@D)
	dtc -q -I dtb $(PI_KERNEL)/dtbs/broadcom/$(@F) | cat - selftests/pi/pi-os.dtsi | \
		dtc -q -@ -O dtb -o $@
PI_TREES := $(PI)/bcm2837-rpi-3-b.dtb $(PI)/bcm2711-rpi-4-b.dtb

pi-overlays:
	$(MAKE) -f Makefile overlays OVERLAY_DIR=$(PI)/overlays

pi_test = { $(1) 2>&1 </dev/null && echo finished; } | tee $@ | $(PI_REPORT) progress=$(*F)
PI_REPORT := $(AWK) -f selftests/pi/report.awk

$(PI)/overlays.log: $(PI)/%.log: $(PI)/overlay-test $(PI_TREES) pi-overlays
	$(call pi_test,selftests/pi/test-overlays.sh $(PI) $(PI_KERNEL))

$(PI)/package.log $(PI)/clone.log: $(PI)/%.log: $(CACHE)/pi-system/ready $(PI_TREES) \
				   $(PI)/apply-overlays $(PI)/decode FORCE
	$(call pi_test,selftests/pi/test-$*.sh $(PI) $(CACHE))
$(PI)/clone.log: $(PI)/hd44780-lcd.dtbo $(B)/6.12/peer/ready

test-install: $(PI)/package.log $(PI)/overlays.log $(PI)/clone.log
	$(PI_REPORT) $^

lint-bindings: $(SOURCE)/ready $(PI)/apply-overlays $(PI_TREES) pi-overlays
	echo '  LINT    the bindings'
	selftests/pi/lint-bindings.sh $(PI) $(SOURCE)/include
