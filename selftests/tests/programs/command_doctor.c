// SPDX-License-Identifier: GPL-2.0
/* textlcd doctor, with one link broken at a time. The host tests what config.txt can hold. */
#include <sys/klog.h>
#include <sys/mount.h>

#include "command.h"

#define LINE		"dtoverlay=textlcd-pcf8574,addr=0x23\n"
#define KLOG_CLEAR	5

#define EXPECT_BROKEN(link)					\
	do {							\
		EXPECT_EQ(1, run("textlcd doctor"));		\
		EXPECT_TRUE(said("BROKEN  " link " "));		\
	} while (0)

FIXTURE(doctor) { };

FIXTURE_SETUP(doctor)
{
	/* Other tests have left their failed probes there. */
	klogctl(KLOG_CLEAR, NULL, 0);
	must("mkdir -p /tmp/etc && mount --bind /tmp/etc /etc");
	must("printf 'root:x:0:0::/:/bin/sh\\npi:x:1000:1000::/:/bin/sh\\n' >/etc/passwd");
	must("printf 'root:x:0:\\nvideo:x:44:\\n' >/etc/group");
}

FIXTURE_TEARDOWN_PARENT(doctor)
{
	EXPECT_EQ(0, panels_release());
	tidy_up();
	run("umount /etc /sys/module /sys/firmware/devicetree/base/model;"
	    "rm -rf /lib/modules /usr/src /usr/share/textlcd /tmp/etc; [ -c /dev/lcd ] || rm /dev/lcd");
	peer_unload();
}

TEST_F(doctor, a_whole_chain_and_nothing_changed)
{
	struct lcdsim_snapshot before;
	struct panel p;

	become_pi();
	write_config(LINE "dtparam=audio=on\n");
	panel_open(&p, "from_boot");
	attr_set(&p, "refresh_ms", "0");
	before = *snapshot(&p);

	must("textlcd doctor");
	EXPECT_TRUE(said("ok      config.txt   " LINE));
	EXPECT_TRUE(said("-0023 is lcd0, 16x2\n"));
	EXPECT_TRUE(said("Nothing is broken."));
	EXPECT_TRUE(said("resource busy"));
	EXPECT_TRUE(said("\n  textlcd run PROGRAM"));
	EXPECT_TRUE(said("\n  ExecStart=/bin/textlcd run PROGRAM"));
	EXPECT_EQ(before.count.transfers, snapshot(&p)->count.transfers);
	EXPECT_STREQ("", file_text("/tmp/pi/calls"));

	write_config(LINE "dtparam=colour=red\n");
	EXPECT_BROKEN("config.txt");
	EXPECT_TRUE(said("no parameter 'colour', which is on line 2"));
}

TEST_F(doctor, headers_and_dkms)
{
	become_pi();
	/* An empty folder there is what a driver that is not loaded looks like. */
	ASSERT_EQ(0, mount("none", "/sys/module", "tmpfs", 0, NULL));
	EXPECT_BROKEN("driver");
	EXPECT_TRUE(said("Install the package textlcd-dkms"));

	must("mkdir -p /usr/share/textlcd /usr/src/textlcd-9.9");
	must(": >/usr/src/textlcd-9.9/dkms.conf && cp /stand-ins/check-* /usr/share/textlcd");
	EXPECT_BROKEN("headers");
	EXPECT_TRUE(said("the running kernel"));
	EXPECT_TRUE(said("sudo apt install linux-headers-"));

	must("mkdir -p /lib/modules/$(uname -r)/build/include/linux");
	must("cd /lib/modules/*/build && touch Makefile include/linux/cleanup.h");
	must("cd /lib/modules/*/build && printf 'CONFIG_%%s=y\\n' %s >.config",
	     "BACKLIGHT_CLASS_DEVICE GPIOLIB I2C NLS SPI_MASTER");
	EXPECT_BROKEN("dkms");
	EXPECT_TRUE(said("sudo dkms install textlcd/9.9 -k 6."));

	/* A newer kernel of another flavour is not the one that boots next. */
	must("cd /lib/modules && mkdir -p 9.1.0-1-arm64/kernel 9.2.0-1-cloud-arm64/kernel");
	must("cd /lib/modules && mkdir -p 9.3.0-1-arm64 $(uname -r)/updates/dkms");
	must(": >/lib/modules/$(uname -r)/updates/dkms/textlcd.ko.xz");
	EXPECT_BROKEN("headers");
	EXPECT_TRUE(said("9.1.0-1-arm64, which boots next"));
	must("cd /lib/modules && cp -r $(uname -r)/build 9.1.0-1-arm64");
	EXPECT_BROKEN("dkms");
	EXPECT_TRUE(said("-k 9.1.0-1-arm64"));
	must("cd /lib/modules && cp -r $(uname -r)/updates 9.1.0-1-arm64");
	EXPECT_BROKEN("config.txt");
	must("echo kernel/other.ko: >/lib/modules/$(uname -r)/modules.dep");
	EXPECT_BROKEN("driver");
	EXPECT_TRUE(said("sudo depmod"));
	EXPECT_STREQ("", file_text("/tmp/pi/calls"));
}

TEST_F(doctor, a_section_for_another_model)
{
	become_pi();
	must("printf 'Raspberry Pi 400 Rev 1.0\\0' >/tmp/model");
	must("mount --bind /tmp/model /sys/firmware/devicetree/base/model");
	write_config("[pi5]\n" LINE);
	EXPECT_BROKEN("config.txt");
	EXPECT_TRUE(said("The section [pi5] does not apply"));
	write_config("[pi5]\n[pi4]\n" LINE);
	EXPECT_BROKEN("overlay");
}

TEST_F(doctor, a_section_that_only_the_firmware_can_judge)
{
	struct panel p;

	become_pi();
	write_config("[gpio4=1]\ndtoverlay=textlcd-gpio\n[gpio4=0]\n" LINE);
	must("touch -d @-86400 " CONFIG_TXT);
	EXPECT_BROKEN("overlay");
	EXPECT_TRUE(said("which is under [gpio4=1]"));

	panel_open(&p, "from_boot");
	must("textlcd doctor");
	EXPECT_TRUE(said("is under [gpio4=1], and was not applied"));
}

TEST_F(doctor, the_overlay)
{
	become_pi();
	write_config(LINE);
	EXPECT_BROKEN("overlay");
	EXPECT_TRUE(said("has changed since boot"));
	EXPECT_TRUE(said("sudo reboot"));

	must("touch -d @-86400 " CONFIG_TXT);
	EXPECT_BROKEN("overlay");
	EXPECT_TRUE(said("The firmware said: 004125.364: dterror: can't find symbol"));

	must("mkdir -p /usr/share/textlcd && mv /boot/firmware/overlays /usr/share/textlcd");
	EXPECT_BROKEN("overlay");
	EXPECT_TRUE(said(format("sudo cp /usr/share/textlcd/overlays/textlcd-pcf8574.dtbo %s\n",
				"/boot/firmware/overlays/textlcd-pcf8574.dtbo")));

	must("mv /usr/share/textlcd/overlays /boot/firmware");
	write_config("dtoverlay=textlcd-pcf8574,addr=0x24\n");
	EXPECT_BROKEN("overlay");
	EXPECT_TRUE(said("Another driver's device, sensor, has 0x24"));
}

TEST_F(doctor, the_probe)
{
	struct panel p;

	EXPECT_BROKEN("device");
	EXPECT_TRUE(said("sudo textlcd setup"));

	panel_find(&p, "pin_used_twice");
	EXPECT_EQ(-EINVAL, panel_try_bind(&p, NULL));
	EXPECT_BROKEN("probe");
	EXPECT_TRUE(said("-0020: rs-pin: port bit 4 is used twice\n"));
}

TEST_F(doctor, an_error_of_a_running_panel_is_no_refusal)
{
	struct panel p;

	panel_open(&p, "grove_v5");
	sim(&p, "mute-light 1");
	EXPECT_EQ(-EIO, file_try_write(p.node, "\e[L-"));
	ASSERT_EQ(1, klog_count("cannot set the backlight"));
	panel_unbind(&p);
	EXPECT_BROKEN("device");
}

TEST_F(doctor, a_silent_address)
{
	struct panel p, sensor, claimed, other;

	panel_find(&other, "new_split");
	panel_find(&claimed, "claimed");
	panel_find(&sensor, "sensor_26");
	panel_find(&p, "from_boot");
	sim(&p, "unplug");
	panel_bind(&p, NULL);
	EXPECT_BROKEN("bus");
	EXPECT_TRUE(said("Nothing answers at 0x23"));
	EXPECT_TRUE(said("0x26"));
	EXPECT_TRUE(said("0x3f. If that is the panel"));
	EXPECT_EQ(1, snapshot(&sensor)->count.transfers);
	EXPECT_EQ(1, sensor.seen.count.empty_writes);
	EXPECT_EQ(0, snapshot(&claimed)->count.transfers);

	panel_open(&other, "pcf8574");
	must("textlcd doctor");
	EXPECT_TRUE(said("the driver is waiting for it"));

	sim(&other, "unplug");
	run("echo x >/dev/lcd");
	EXPECT_BROKEN("bus");
	EXPECT_TRUE(said("Nothing answers at 0x27"));
	EXPECT_TRUE(said("Check its supply, SDA and SCL"));
}

TEST_F(doctor, an_ordinary_file_and_its_cure)
{
	struct panel p;

	must("echo early >/dev/lcd");
	panel_open(&p, "from_boot");
	EXPECT_BROKEN("node");
	EXPECT_TRUE(said("/dev/lcd is an ordinary file"));
	EXPECT_STREQ("early\n", file_text("/dev/lcd"));

	must("sudo() { \"$@\"; }; %s", format("%s", strstr(child.text, "Run:") + strlen("Run:")));
	must("textlcd doctor && echo Hello >/dev/lcd && rm /dev/lcd");
	EXPECT_STREQ("Hello", glass(&p));
}

TEST_F(doctor, the_kernels_own_driver)
{
	struct panel peer, p;

	peer_load();
	panel_find(&peer, "plain_16x2");
	panel_bind(&peer, "hd44780");
	EXPECT_BROKEN("device");
	EXPECT_TRUE(said("install hd44780 /bin/true"));

	panel_open(&p, "from_boot");
	EXPECT_BROKEN("node");
	EXPECT_TRUE(said("own driver holds /dev/lcd, so this panel is only /dev/lcd0"));
	sim(&peer, "forgive");
}

TEST_F(doctor, permissions)
{
	struct panel p;

	panel_open(&p, "from_boot");
	EXPECT_EQ(1, run("su pi -c 'textlcd doctor'"));
	EXPECT_TRUE(said("Only root may write to /dev/lcd0."));
	EXPECT_EQ(1, run("su pi -c 'textlcd print x'"));
	EXPECT_TRUE(said("usermod -aG video"));
	EXPECT_EQ(1, run("su pi -c 'textlcd setup'"));
	EXPECT_TRUE(said("use sudo"));

	must("chgrp video /dev/lcd0 && chmod 660 /dev/lcd0");
	EXPECT_EQ(1, run("SUDO_USER=pi textlcd doctor"));
	EXPECT_TRUE(said("sudo usermod -aG video pi"));

	start("su pi -c 'echo in; read -r _; textlcd doctor'");
	await("in\n");
	file_write("/etc/group", "root:x:0:\nvideo:x:44:pi\n");
	reply("");
	EXPECT_EQ(1, finish());
	EXPECT_TRUE(said("Log out and in again"));
	must("su pi -c 'textlcd doctor' && SUDO_USER=pi textlcd doctor");
}

TEST_HARNESS_MAIN
