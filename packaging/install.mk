# SPDX-License-Identifier: GPL-2.0
#
# The overlays, the packages, and installing without them. Both ways put the same
# files in the same places. With DESTDIR, "install" only lays those files out.

VERSION := $(shell sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' dkms.conf)
DRIVER := drivers/auxdisplay/textlcd

SOURCE_DIR := /usr/src/textlcd-$(VERSION)
SHARE_DIR := /usr/share/textlcd
DOC_DIR := /usr/share/doc/textlcd
UDEV_DIR := /lib/udev
UDEV_RULE := $(UDEV_DIR)/rules.d/60-textlcd.rules
UNIT := /lib/systemd/system/textlcd-overlays.service
UNIT_LINK := $(dir $(UNIT))multi-user.target.wants/$(notdir $(UNIT))
TERMINFO_DIR := /usr/share/terminfo
OVERLAY_DIR := build/pi/overlays
DEB_DIR := build/deb/textlcd-$(VERSION)

# What DKMS builds from
SOURCES = Kbuild dkms.conf $(shell find packaging/compat $(DRIVER) -name tests -prune -o \
	\( -name '*.[ch]' -o -name '*.mk' -o -name Makefile \) ! -name '*.mod.c' -print)
NEEDED := dkms device-tree-compiler libc6-dev
CHECKS := packaging/check-headers packaging/check-kernel
INSTALLED = $(SOURCE_DIR) $(SHARE_DIR) $(DOC_DIR) $(UDEV_RULE) $(TERMINFO_DIR)/t/textlcd \
	$(UNIT) $(UNIT_LINK) $(patsubst packaging/udev/%,$(UDEV_DIR)/%,$(wildcard packaging/udev/*))

.PHONY: overlays deb install install-files install-driver install-command uninstall may-install

overlays: $(patsubst dts/overlays/%-overlay.dts,$(OVERLAY_DIR)/%.dtbo,$(wildcard dts/overlays/*-overlay.dts))

# The firmware keeps nodes apart by unit address, whether they have a reg or not.
# And dtc takes the parameters "label" and "i2c-gpio" for properties.
DTC_WARNINGS := unit_address_vs_reg label_is_string gpios_property

$(OVERLAY_DIR)/%.dtbo: dts/overlays/%-overlay.dts $(wildcard dts/overlays/*.dtsi)
	@mkdir -p $(@D)
	source=$$(cpp -nostdinc -undef -x assembler-with-cpp $<) && printf '%s\n' "$$source" | \
		dtc -@ $(DTC_WARNINGS:%=-W no-%) -i $(<D) -I dts -O dtb -o $@ -

deb:
	@selftests/rig/qemu/install-tools.sh $@
	rm -rf build/deb
	mkdir -p $(DEB_DIR)
	cp -r Makefile Kbuild dkms.conf Documentation debian drivers dts examples packaging tools $(DEB_DIR)
	cd $(DEB_DIR) && MAKEFLAGS= dpkg-buildpackage --build=binary --no-sign
	mv build/deb/*.deb build

# Nothing is built in the checkout, where it would belong to root.
install-files: install-driver install-command

install-command:
	objects=$$(mktemp -d) && trap 'rm -r "$$objects"' EXIT && \
		$(MAKE) -C tools O=$(or $(OBJECT_DIR),"$$objects") DESTDIR=$(abspath $(DESTDIR)) install

install-driver:
	for file in $(SOURCES); do install -D -m 644 $$file $(DESTDIR)$(SOURCE_DIR)/$$file || exit; done
	install -t $(DESTDIR)$(SOURCE_DIR)/packaging $(CHECKS)
	install -D -t $(DESTDIR)$(SHARE_DIR) $(CHECKS) packaging/boot-overlays packaging/build-modules
	install -D -m 644 packaging/60-textlcd.rules $(DESTDIR)$(UDEV_RULE)
	install -t $(DESTDIR)$(UDEV_DIR) packaging/udev/*
	install -D -m 644 packaging/$(notdir $(UNIT)) $(DESTDIR)$(UNIT)
	install -d $(DESTDIR)$(dir $(UNIT_LINK))
	ln -sf ../$(notdir $(UNIT)) $(DESTDIR)$(UNIT_LINK)
	install -D -m 644 dts/overlays/README $(DESTDIR)$(DOC_DIR)/README.overlays
	install -m 644 debian/copyright $(DESTDIR)$(DOC_DIR)
	cp -r examples $(DESTDIR)$(DOC_DIR)
	chmod -R u=rwX,go=rX $(DESTDIR)$(DOC_DIR)/examples
	install -d $(DESTDIR)$(TERMINFO_DIR)
	umask 022 && tic -x -o $(DESTDIR)$(TERMINFO_DIR) tools/terminfo/textlcd.ti
	umask 022 && $(MAKE) -B overlays OVERLAY_DIR=$(DESTDIR)$(SHARE_DIR)/overlays

refuse = { echo 'textlcd: $(1)' >&2; exit 1; }
refuse_package = ! dpkg-query -S $(1) >/dev/null 2>&1 || \
	$(call refuse,the package is installed; first: sudo apt remove $(2))

may-install:
	@[ "$$(id -u)" = 0 ] || $(call refuse,this needs root; use sudo)
	@[ '$(CURDIR)' != $(SOURCE_DIR) ] || $(call refuse,move this checkout out of /usr/src)
	@$(call refuse_package,$(SHARE_DIR),textlcd-dkms)
	@$(call refuse_package,/usr/bin/textlcd,textlcd-tools)
	@$(call refuse_package,/usr/lib/python3/dist-packages/textlcd,python3-textlcd)

ifdef DESTDIR
install: install-files
uninstall:
	rm -rf $(addprefix $(DESTDIR),$(INSTALLED))
	$(MAKE) -C tools DESTDIR=$(abspath $(DESTDIR)) uninstall
else
install: may-install
	@{ command -v dkms && command -v dtc && cpp -include stdio.h /dev/null; } >/dev/null 2>&1 || \
		$(call refuse,tools are missing: sudo apt install --no-install-recommends $(NEEDED))
	@packaging/check-kernel "$$(uname -r)"
	@MAKE=$(MAKE) packaging/replace $(VERSION)

# Whichever version is installed. With REASON=upgrade, the status screen stays as it is.
REASON := remove
uninstall: may-install
	sh debian/textlcd-tools.prerm $(REASON)
	for version in $(patsubst /var/lib/dkms/textlcd/%/source,%,\
			 $(wildcard /var/lib/dkms/textlcd/*/source)); do \
		dkms remove textlcd/$$version --all && rm -r /usr/src/textlcd-$$version || exit; \
	done
	[ ! -x $(SHARE_DIR)/boot-overlays ] || $(SHARE_DIR)/boot-overlays remove
	rm -rf $(INSTALLED)
	rmdir $(TERMINFO_DIR)/t $(dir $(UNIT_LINK)) 2>/dev/null || :
	$(MAKE) -C tools uninstall
endif
