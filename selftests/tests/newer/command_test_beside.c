// SPDX-License-Identifier: GPL-2.0
/* textlcd test beside other programs, a suspend and SIGKILL: nobody disturbs anybody. */
#include <sys/ioctl.h>

#include "../../../drivers/auxdisplay/textlcd/uapi.h"
#include "../programs/command.h"
#include "suspend.h"

#define HEALTHY	"memory             good: 80 cells"

FIXTURE(beside) { };
FIXTURE_SETUP(beside) { }

FIXTURE_TEARDOWN_PARENT(beside)
{
	run("umount /dev/lcd0");
	EXPECT_EQ(0, panels_release());
	tidy_up();
}

/* Until the command is filling the panel's memory with the display off */
static void await_read_back(struct panel *p)
{
	await("read back");
	while (snapshot(p)->chip[0].ram != LCDSIM_CGRAM || p->seen.chip[0].look.display)
		sleep_ms(20);
}

TEST_F(beside, a_blinking_clock)
{
	struct panel p;
	int ticks = 0;

	panel_open(&p, "from_boot");
	start("exec textlcd test -s 0");
	fcntl(child.output, F_SETFL, O_NONBLOCK);
	while (hear_more() || !strstr(child.text, "counters")) {
		ASSERT_GT(200, ticks);
		panel_printf(&p, "\033[H12%c34", ticks++ % 2 ? ':' : ' ');
		sleep_ms(250);
	}
	EXPECT_EQ(0, finish());
	EXPECT_TRUE(said(HEALTHY));
	EXPECT_STREQ(ticks % 2 ? "12 34" : "12:34", glass(&p));
}

TEST_F(beside, another_test)
{
	struct panel p;

	panel_open(&p, "from_boot");
	must("textlcd test -s 0 >/tmp/first 2>&1 & textlcd test -s 0 >/tmp/second 2>&1 && wait $!");
	must("cat /tmp/first /tmp/second | grep -c -e '" HEALTHY "' -e 'waiting for another'");
	EXPECT_STREQ("3\n", child.text);
}

TEST_F(beside, a_program_that_holds_the_bus)
{
	struct panel p;

	panel_open(&p, "from_boot");
	ASSERT_EQ(0, ioctl(panel_fd(&p), TEXTLCD_HOLD_BUS));
	must("textlcd test -s 0");
	EXPECT_TRUE(said("not tested: another program holds the bus"));
}

TEST_F(beside, a_suspend)
{
	struct panel p;

	panel_open(&p, "from_boot");
	panel_write(&p, "\fbefore");
	start("exec textlcd test -s 0");
	await_read_back(&p);
	suspend_and_resume();
	EXPECT_EQ(0, finish());
	EXPECT_TRUE(said("not tested: disturbed, as the system was suspended"));
	EXPECT_STREQ("before", glass(&p));
	/* The command went on with a chip that had lost its power. */
	sim(&p, "forgive");
}

TEST_F(beside, a_writer_and_an_alert)
{
	struct panel p;

	panel_open(&p, "from_boot");
	start("exec textlcd test --ask --no-memory");
	answer("Is that so?", "y");
	await("Is that so?");
	EXPECT_STREQ("1abcdefghijklmn1\n2abcdefghijklmn2", show(&p, "\fnew text"));
	panel_write(&p, "\033[=wALERT");
	reply("n");
	await("Is that so?");
	EXPECT_STRNE("ALERT", glass(&p));
	panel_close(&p);
	reply("y\ny\ny");
	EXPECT_EQ(0, finish());
	EXPECT_TRUE(said("rows               not judged: disturbed"));
	EXPECT_STREQ("new text", glass(&p));
}

TEST_F(beside, sigkill_leaves_nothing_behind)
{
	static const struct {
		const char *panel, *cue;
		int after_ms;
	} moments[] = {
		{ "aqm1602", "It goes off", 500 }, { "aqm1602", "The text fades", 500 },
		{ "grove_v5", "It goes off", 1500 }, { "grove_v5", "turns red", 500 },
		{ "from_boot", "read back", 700 }, { "plate", "read back", 900 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(moments); i++) {
		struct lcdsim_snapshot before;
		char *settings;
		struct panel p;

		panel_open(&p, moments[i].panel);
		show(&p, "\f\033[LG2040e1f0e04000000;mine \002");
		must("textlcd list");
		settings = strdup(child.text);
		before = *snapshot(&p);

		start("exec setsid textlcd test -s %d", !strstr(moments[i].cue, "read"));
		await(moments[i].cue);
		sleep_ms(moments[i].after_ms);
		EXPECT_STRNE("", glass_difference(&before, snapshot(&p)));
		kill(-child.pid, SIGKILL);
		EXPECT_EQ(-SIGKILL, finish());

		/* The command's guard process outlives it, to put the settings back. */
		sleep_ms(100);
		panel_sync(&p);
		EXPECT_STREQ("", settled_difference(&p, &before));
		EXPECT_EQ(before.contrast, p.seen.contrast);
		must("textlcd list");
		EXPECT_STREQ(settings, child.text);
		panel_unbind(&p);
	}
}

TEST_F(beside, a_container_with_only_the_node)
{
	struct panel p;

	panel_open(&p, "from_boot");
	start("unshare -m sh -c 'mount -t tmpfs none /sys; textlcd doctor; %s'",
	      "textlcd test --ask -d /dev/lcd0");
	await("Run doctor on the host");
	answer("Is that so?", "y");
	await("Is that so?");
	EXPECT_STREQ("1abcdefghijklmn1\n2abcdefghijklmn2", glass(&p));
	reply("y\ny");
	EXPECT_EQ(0, finish());
	EXPECT_TRUE(said("not tested: that takes sysfs"));
}

/* Like 1.1.0's driver, /dev/null takes any escape and knows no ioctl. */
TEST_F(beside, a_driver_from_before_windows)
{
	struct panel p;

	panel_open(&p, "from_boot");
	must("mount --bind /dev/null /dev/lcd0");
	EXPECT_EQ(1, run("textlcd test"));
	EXPECT_TRUE(said("the loaded driver is older than this command; reboot"));
	must("textlcd test -s 0");
	EXPECT_TRUE(said("not tested: the loaded driver is older"));
	EXPECT_EQ(0, snapshot(&p)->count.read_messages);
	must("textlcd doctor");
	EXPECT_TRUE(said("note    driver       The loaded one is older"));
}

MODULE_FIXTURE(core);

TEST_F(core, has_the_panel)
{
	struct panel p;

	peer_load();
	driver_reload("with-core/textlcd", "charlcd=1");
	panel_open(&p, "from_boot");
	file_write("/dev/lcd", "\fHello");
	EXPECT_EQ(1, run("textlcd test"));
	EXPECT_TRUE(said("boot without textlcd.charlcd=1"));
	must("textlcd test -s 0");
	EXPECT_TRUE(said(HEALTHY));
	EXPECT_STREQ("Hello", glass(&p));
	must("textlcd doctor");
	EXPECT_TRUE(said("note    driver       With textlcd.charlcd=1"));
}

TEST_HARNESS_MAIN
