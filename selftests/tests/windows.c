// SPDX-License-Identifier: GPL-2.0
/* Held and kept windows on the glass, and lending the bus to a program. */
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <sys/wait.h>

#include "fixture.h"
#include "suspend.h"

/* The interface as the manual gives it */
#define HOLD_BUS	_IO('l', 0x80)
#define COUNT_CELLS	_IO('l', 0x81)
#define MAX_WINDOWS	32

#define HEART		"000a1f1f0e040000"
#define FRAME		"1f1111111111111f"
#define TITLE		"Blue in Green - Miles Davis"
#define NOBODY		65534

static int put_error(int fd, const char *text)
{
	return write(fd, text, strlen(text)) < 0 ? errno : 0;
}

static int open_with(const struct panel *p, const char *text)
{
	int fd = open(p->node, O_RDWR);

	fd_write(fd, text);
	return fd;
}

/* Closes @fd by the death of the only process that has it. */
static void kill_with(int fd)
{
	pid_t child = fork();

	while (!child)
		pause();
	close(fd);
	kill(child, SIGKILL);
	waitpid(child, NULL, 0);
}

EACH_PANEL_FIXTURE(held);
ON_PANEL(held, gpio_4bit);
ON_PANEL(held, gpio_40x4);
ON_PANEL(held, pcf8574);
ON_PANEL(held, aqm1602);

TEST_F(held, covers_a_dashboard_and_uncovers_it_as_it_now_is)
{
	struct panel p;

	panel_open(&p, variant->name);
	for (unsigned int killed = 0; killed < 2; killed++) {
		int alert;

		show(&p, "\fload 1\nmem 2");
		alert = open_with(&p, "\e[=wALERT");
		EXPECT_STREQ("ALERT", show(&p, "\fload 3\nmem 4"));
		EXPECT_EQ(0, strncmp("ALERT ", panel_read(&p), 6));
		if (killed)
			kill_with(alert);
		else
			close(alert);
		EXPECT_STREQ("load 3\nmem 4", glass_within(&p, "load 3\nmem 4", 1000));
		EXPECT_STREQ("load 3\nmem 45", show(&p, "5"));
	}
}

PANEL_FIXTURE(window);

TEST_F(window, has_its_own_size_cursor_and_settings)
{
	struct winsize size;
	struct panel p;
	int fd;

	panel_open(&p, "pcf8574");
	show(&p, "\e[LCpanel");
	fd = open_with(&p, "\e[=2;3;3;6w\e[=2o\e[=2sabcdefghij");
	EXPECT_STREQ("panel\n  efgh\n  ij", glass(&p));
	EXPECT_STREQ("5,0", cursor(&p));
	ASSERT_EQ(0, ioctl(fd, TIOCGWINSZ, &size));
	EXPECT_STREQ("4x2", format("%ux%u", size.ws_col, size.ws_row));
	ASSERT_EQ(0, ioctl(panel_fd(&p), TIOCGWINSZ, &size));
	EXPECT_STREQ("20x4", format("%ux%u", size.ws_col, size.ws_row));

	fd_write(fd, "\e[LB\f\e[=3eä\e[=2e\344");
	fsync(fd);
	EXPECT_STREQ("panel\n  \303\244\341", glass(&p));
	EXPECT_STREQ("5,1", cursor(&p));
	EXPECT_STREQ("clip rom 0", format("%s %s %s", attr_get(&p, "overflow"),
					  attr_get(&p, "legacy_encoding"), attr_get(&p, "scroll")));

	fd_write(fd, "\e[=1;4;1;9w");
	EXPECT_STREQ("pan", glass(&p));
	EXPECT_STREQ("none", cursor(&p));
	fd_write(fd, "\e[=x!");
	EXPECT_STREQ("panel!", glass(&p));
	close(fd);
}

TEST_F(window, has_its_own_glyphs)
{
	struct panel p;

	panel_open(&p, "pcf8574");
	show(&p, "\e[LG1" HEART ";\001");
	file_write(p.node, "\e[=2;1;2;4k\e[LG1" FRAME ";\001é\001");
	EXPECT_STREQ(HEART, dots(&p, 0, 0));
	EXPECT_STREQ(FRAME, dots(&p, 0, 1));
	EXPECT_STRNE("", dots(&p, 1, 1));

	/* What is left of it outlasts the window. */
	show(&p, "\e[2Hx\e[LG1" HEART ";");
	EXPECT_EQ('x', row(&p, 1)[0]);
	EXPECT_STREQ(HEART, dots(&p, 0, 0));
	EXPECT_STREQ(FRAME, dots(&p, 2, 1));
}

TEST_F(window, gets_the_slots_of_the_glyphs_that_it_covers)
{
	struct panel p;
	int fd;

	panel_open(&p, "pcf8574");
	for (unsigned int slot = 0; slot < 8; slot++)
		panel_printf(&p, "\e[LG%u0%u1f000000000011;", slot, slot);
	panel_write_bytes(&p, "\0\1\2\3\4\5\6\7", 8);
	fd = open_with(&p, "\e[=2;;2w\e[LG1" FRAME ";\001");
	EXPECT_STREQ("?", row(&p, 1));
	fd_write(fd, "\e[=1;;1;2w\e[LG1" FRAME ";\001");
	EXPECT_STREQ(FRAME, dots(&p, 0, 0));
	close(fd);

	panel_sync(&p);
	for (unsigned int slot = 0; slot < 8; slot++)
		EXPECT_STREQ(format("0%u1f000000000011", slot), dots(&p, slot, 0));
}

TEST_F(window, scrolls_a_title_beside_a_clock_and_under_an_alert)
{
	struct panel p;
	int alert;

	panel_open(&p, "aqm1602");
	file_write(p.node, "\e[=1;1;1;10k\e[=3o" TITLE);
	file_write(p.node, "\e[=1;12;1;16k12:00");
	EXPECT_STREQ("Blue in Gr 12:00", glass(&p));
	EXPECT_STREQ("ue in Gree 12:00", glass_within(&p, "ue in Gree 12:00", 2000));

	/* The same rectangle is the same window. */
	file_write(p.node, "\e[=1;1;1;10k\f" TITLE "\e[=1;12;1;16k\f12:01");
	EXPECT_STREQ("ue in Gree 12:01", glass(&p));

	alert = open_with(&p, "\e[=wALERT");
	file_write(p.node, "\e[=2;1;2;3knew\e[=1;12;1;16k\f12:02");
	EXPECT_STREQ("ALERT", glass(&p));
	kill_with(alert);
	EXPECT_STREQ("in Green - 12:02\nnew", glass_within(&p, "in Green - 12:02\nnew", 2000));

	/* Text under the title ends it, even if it is the same text. */
	EXPECT_STREQ("Blue in Gr 12:02\nnew", show(&p, "B"));
	sleep_ms(3000);
	EXPECT_STREQ("Blue in Gr 12:02\nnew", glass(&p));
	EXPECT_STREQ("", show(&p, "\f"));
}

TEST_F(window, that_is_held_has_the_say_on_the_light)
{
	int lower, middle, upper;
	struct panel p;

	panel_open(&p, "grove_v4");
	attr_set(&p, "backlight/brightness", "40");
	panel_write(&p, "\e[L-");
	lower = open_with(&p, "\e[=w\e[L+");
	EXPECT_EQ(40, snapshot(&p)->backlight);
	middle = open_with(&p, "\e[=w\e[L-");
	upper = open_with(&p, "\e[=wsays nothing");
	fd_write(lower, "\e[L+");
	panel_write(&p, "\e[L+");
	EXPECT_EQ(0, snapshot(&p)->backlight);

	panel_write(&p, "\e[L-");
	close(middle);
	sleep_ms(100);
	EXPECT_EQ(40, snapshot(&p)->backlight);
	kill_with(lower);
	sleep_ms(100);
	EXPECT_EQ(0, snapshot(&p)->backlight);

	file_write(p.node, "\e[=k\e[L+");
	close(upper);
	sleep_ms(100);
	EXPECT_EQ(40, snapshot(&p)->backlight);
}

TEST_F(window, that_is_held_shows_on_a_panel_that_is_off_or_asleep)
{
	struct panel p;
	int fd;

	panel_open(&p, "aqm1602");
	show(&p, "tall\e[LF\e[Ld");
	fd = open_with(&p, "\e[=2wALERT");
	EXPECT_STREQ("\nALERT", glass(&p));
	close(fd);
	EXPECT_STREQ("", glass_within(&p, "", 1000));

	show(&p, "\e[Lf\e[LD");
	attr_set(&p, "blank_after_s", "2");
	sleep_ms(2100);
	EXPECT_FALSE(snapshot(&p)->on);
	fd = open_with(&p, "\e[=2wALERT");
	EXPECT_STREQ("tall\nALERT", glass(&p));
	close(fd);
}

TEST_F(window, off_the_panel_is_refused_with_its_text)
{
	static const char *const wrong[] = { "5", "1;21", "1;1;5", "1;1;1;21", "3;1;2", "1;9;1;8" };
	struct panel p;
	int fd;

	panel_open(&p, "pcf8574");
	show(&p, "text");
	fd = open_with(&p, "\e[=2;1;2;9wmine");
	for (unsigned int i = 0; i < 2 * ARRAY_SIZE(wrong); i++) {
		EXPECT_EQ(EINVAL, put_error(fd, format("\e[=%s%cjunk", wrong[i / 2], "wk"[i % 2])));
		EXPECT_EQ(EINVAL, put_error(fd, "its next line\e[=x"));
		EXPECT_STREQ("text\nmine", show(&p, ""));
	}

	fd_write(fd, "\e[=x");
	EXPECT_EQ(1, write(fd, "s\e[=9wjunk", 10));
	EXPECT_EQ(EINVAL, put_error(fd, "\e[=9wjunk"));
	EXPECT_STREQ("texts", glass(&p));
	close(fd);
}

TEST_F(window, past_the_limit_is_refused_until_one_goes)
{
	int fds[MAX_WINDOWS / 2], last;
	struct panel p;

	panel_open(&p, "pcf8574");
	for (unsigned int i = 0; i < MAX_WINDOWS / 2; i++) {
		fds[i] = open_with(&p, format("\e[=1;%u;1;%uwh", i + 1, i + 1));
		file_write(p.node, format("\e[=2;%u;2;%ukk", i + 1, i + 1));
	}
	last = open(p.node, O_WRONLY);
	EXPECT_EQ(ENOSPC, put_error(last, "\e[=wone more"));
	EXPECT_EQ(ENOSPC, put_error(last, "\e[=3kone more"));
	fd_write(last, "\e[=2;1;2;1k\rK");
	EXPECT_STREQ("hhhhhhhhhhhhhhhh\nKkkkkkkkkkkkkkkk", glass(&p));

	kill_with(fds[0]);
	fd_write(last, "\e[=3wheld");
	show(&p, "\f");
	file_write(p.node, "\e[=2;;2kkept");
	EXPECT_STREQ(" hhhhhhhhhhhhhhh\nkept\nheld", glass(&p));

	/* The rest are freed after the panel has gone. */
	panel_unbind(&p);
	EXPECT_STREQ("", glass(&p));
	EXPECT_EQ(ENODEV, put_error(last, "\e[=w"));
}

TEST_F(window, does_not_hide_the_farewell)
{
	struct panel p;

	panel_open(&p, "pcf8574");
	attr_set(&p, "on_shutdown", "message");
	open_with(&p, "\e[=wALERT");
	panel_unbind(&p);
	EXPECT_STREQ("LCD driver unloaded.", glass(&p));
}

TEST_F(window, counts_cells_as_the_glass_does)
{
	struct panel p;

	panel_open(&p, "pcf8574");
	EXPECT_EQ(strlen(show(&p, "\fガ")), ioctl(p.fd, COUNT_CELLS, L'ガ'));
	EXPECT_EQ(0, ioctl(p.fd, COUNT_CELLS, 0x301));
	EXPECT_TRUE(ioctl(p.fd, COUNT_CELLS, 0x110000) < 0 && errno == EINVAL);
}

EACH_PANEL_FIXTURE(bus);
ON_PANEL(bus, pcf8574);
ON_PANEL(bus, plate);
ON_PANEL(bus, grove_v4);
ON_PANEL(bus, bc1604a);

TEST_F_TIMEOUT(bus, that_is_held_stays_silent_and_is_repaired_afterwards, 100)
{
	unsigned long events;
	struct panel p;
	int fd;

	panel_open(&p, variant->name);
	attr_set(&p, "overflow", "marquee");
	fd = open(p.node, O_WRONLY | O_NONBLOCK);
	fd_write(fd, "before\n" TITLE);
	ASSERT_EQ(0, ioctl(fd, HOLD_BUS));
	EXPECT_STREQ("before", row(&p, 0));
	EXPECT_TRUE(ioctl(panel_fd(&p), HOLD_BUS) < 0 && errno == EBUSY);

	events = p.seen.count.bus_events;
	EXPECT_STREQ("before", strtok((char *)show(&p, "\fduring\e[L-"), "\n"));
	attr_set(&p, "backlight/brightness", "0");
	attr_set(&p, "refresh_ms", "1000");
	sleep_ms(12000);
	EXPECT_EQ(events, snapshot(&p)->count.bus_events);
	EXPECT_EQ(255, p.seen.backlight);

	attr_set(&p, "refresh_ms", "0");
	sim(&p, "scramble 1 7");
	kill_with(fd);
	EXPECT_STREQ("during", glass_within(&p, "during", 1000));
	sleep_ms(100);
	EXPECT_EQ(0, snapshot(&p)->backlight);
	sim(&p, "forgive");
}

TEST_F(bus, stays_held_over_a_suspend_but_not_past_the_end)
{
	unsigned long events;
	struct panel p;
	int fd;

	panel_open(&p, variant->name);
	fd = open_with(&p, "text");
	ASSERT_EQ(0, ioctl(fd, HOLD_BUS));
	events = snapshot(&p)->count.bus_events;
	suspend_and_resume();
	sleep_ms(1000);
	EXPECT_EQ(events, snapshot(&p)->count.bus_events);

	attr_set(&p, "on_shutdown", "message");
	panel_unbind(&p);
	EXPECT_EQ(0, strncmp("LCD driver unloa", glass(&p), 16));
	events = p.seen.count.bus_events;
	close(fd);
	sleep_ms(1000);
	EXPECT_EQ(events, snapshot(&p)->count.bus_events);
	sim(&p, "forgive");
}

TEST_F(window, bus_is_lent_to_privileged_programs_only)
{
	struct panel p;
	int fd;

	panel_open(&p, "pcf8574");
	fd = panel_fd(&p);
	ASSERT_EQ(0, seteuid(NOBODY));
	EXPECT_TRUE(ioctl(fd, HOLD_BUS) < 0 && errno == EPERM);
	ASSERT_EQ(0, seteuid(0));
	EXPECT_STREQ("free", show(&p, "free"));
}

TEST_HARNESS_MAIN
