// SPDX-License-Identifier: GPL-2.0
/* textlcd print, bar and list, on the glass. Layout and encodings are tested on the host too. */
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <sys/inotify.h>
#include <sys/prctl.h>
#include <sys/syscall.h>

#include "command.h"

PANEL_FIXTURE(print)

TEST_F(print, saved_files_give_the_clean_glass)
{
	static const char *const files[] = {
		"M\\303\\274ller 21\\302\\260C\\nok\\n",
		"\\357\\273\\277M\\303\\274ller 21\\302\\260C\\r\\nok\\r\\n",
		"M\\374ller 21\\260C\\nok\\n",
		"M\\303\\274ller\\t21\\302\\260C\\rok\\r",
		"M\\303\\274ller 21\\302\\260C\\nok\\n\\n\\n",
		"\\377\\376M\\0\\374\\0l\\0l\\0e\\0r\\0 \\0002\\0001\\0\\260\\0C\\0\\r\\0\\n\\0o\\0k\\0",
	};
	struct panel p;

	panel_open(&p, "rc1602b5");
	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		panel_write(&p, "\fsomething that was\nthere before");
		must("printf '%s' >/tmp/text && textlcd print -f /tmp/text", files[i]);
		EXPECT_STREQ("M\365ller 21\337C\nok", glass(&p));
	}
}

TEST_F(print, a_frame_is_one_write)
{
	int watch = inotify_init1(IN_NONBLOCK);
	struct inotify_event events[8];
	unsigned long before;
	struct panel p;

	panel_open(&p, "pcf8574");
	attr_set(&p, "refresh_ms", "0");
	must("textlcd print -c The quick brown fox jumps over the lazy dog");
	EXPECT_STREQ("The quick brown fox\njumps over the lazy\n        dog", glass(&p));

	/* A frame in pieces would blank rows and draw them again. */
	before = bytes_received(&p);
	inotify_add_watch(watch, p.node, IN_MODIFY);
	must("textlcd print -c The quick brown fox jumps over the lazy dog");
	EXPECT_EQ(before, bytes_received(&p));
	EXPECT_EQ(sizeof(events[0]), read(watch, events, sizeof(events)));
}

TEST_F(print, whatever_the_settings)
{
	static const char *const overflows[] = { "clip", "wrap", "marquee" };
	struct panel p;

	panel_open(&p, "aip31068");
	attr_set(&p, "scroll", "1");
	for (size_t i = 0; i < ARRAY_SIZE(overflows); i++) {
		attr_set(&p, "overflow", "%s", overflows[i]);
		must("textlcd print 0123456789abcdef 0123456789ABCDEF");
		must("textlcd print -r 1 --right x");
		EXPECT_STREQ("               x\n0123456789ABCDEF", glass(&p));
	}
	must("textlcd print --no-wrap 0123456789abcdefgh");
	EXPECT_STREQ("23456789abcdefgh", glass_within(&p, "23456789abcdefgh", 5000));
}

TEST_F(print, text_stays_text)
{
	struct panel p;

	panel_open(&p, "lit_rw1063");
	must("printf 'a\\bb\\033[L-\\033[?25h\\001c' | textlcd print");
	EXPECT_STREQ("ab-c", glass(&p));
	EXPECT_EQ(255, p.seen.backlight);
	EXPECT_STREQ("none", cursor(&p));

	must("printf 'a\\bb\\033[L-\\337' | textlcd print --raw --row 2");
	EXPECT_STREQ("ab-c\nb\337", glass(&p));
	EXPECT_EQ(0, p.seen.backlight);
}

/* Right alignment shows any character whose width the command and the driver differ on. */
TEST_F(print, notes_never_land_on_the_panel)
{
	struct panel p;

	panel_open(&p, "gpio_16x2");
	must("printf 'a\\nb\\nc' | textlcd print 2>&-");
	EXPECT_STREQ("a\nb", glass(&p));
}

TEST_F(print, widths_are_the_drivers)
{
	static const char *const samples[] = {
		"e\u0301", "ガぱカ", "カ\u3099", "漢字", "😀",
		"a\u200db\ufe0f", "25℃", "½…™",
		"שָׁלוֹם",
		"ǆﬁ№", "soft\u00adhyphen", "ภาษาไทยที่",
	};
	static const char *const panels[] = { "aip31068", "rw1063" };
	struct panel p;

	for (size_t n = 0; n < ARRAY_SIZE(panels); n++) {
		panel_open(&p, panels[n]);
		for (size_t i = 0; i < ARRAY_SIZE(samples); i++) {
			must("textlcd print --right '%s#'", samples[i]);
			EXPECT_EQ('#', snapshot(&p)->cell[0][p.seen.columns - 1].code)
				TH_LOG("%s on %s: \"%s\"", samples[i], panels[n], glass(&p));
		}
		panel_unbind(&p);
	}
}

TEST_F(print, big_digits_on_glass_with_six_glyphs)
{
	struct panel p;

	panel_open(&p, "st7032_6glyphs");
	must("textlcd print --big 2:7");
	EXPECT_STREQ("1f1f1f0000001f1f", dots(&p, 0, 0));
	EXPECT_STREQ("1f1f1f1f1f1f1f1f", dots(&p, 0, 1));
	EXPECT_STREQ("00000000001f1f1f", dots(&p, 1, 1));
	EXPECT_STREQ("00000e0e0e000000", dots(&p, 3, 0));
	EXPECT_STREQ("1f1f1f0000000000", dots(&p, 4, 0));
	EXPECT_EQ(' ', p.seen.cell[1][4].code);
}

TEST_F(print, a_bar_grows_dot_by_dot)
{
	static const char *const ends[] = {
		"", "1010101010101010", "1818181818181818", "1c1c1c1c1c1c1c1c", "1e1e1e1e1e1e1e1e",
	};
	struct panel p;

	panel_open(&p, "pcf8574");
	panel_write(&p, "\fstays");
	for (unsigned int percent = 10; percent < 15; percent++) {
		must("textlcd bar %u", percent);
		EXPECT_STREQ("stays", row(&p, 0));
		EXPECT_EQ(0, strncmp("\377\377", row(&p, 3), 2));
		EXPECT_EQ(percent == 10 ? 2 : 3, strlen(row(&p, 3)));
		EXPECT_STREQ(ends[percent % 5], dots(&p, 2, 3));
	}
}

TEST_F(print, rows_leave_the_shared_cursor_alone)
{
	struct panel p;

	panel_open(&p, "pcf8574");
	must("echo one >/dev/lcd; textlcd bar 5; textlcd print -r 3 three; echo two >/dev/lcd");
	EXPECT_STREQ("one\ntwo\nthree\n\377", glass(&p));
}

/* As with 1.1.0, whose frames were plain writes themselves. */
TEST_F(print, plain_writes_mix_with_a_frame)
{
	struct panel p;

	panel_open(&p, "aip31068");
	must("textlcd print Temp: && printf ' 21' >/dev/lcd");
	EXPECT_STREQ("Temp: 21", glass(&p));
	must("textlcd print -r 2 Load: 0.5 && printf '\\033[2;7H1' >/dev/lcd");
	EXPECT_STREQ("Temp: 21\nLoad: 1.5", glass(&p));

	must("textlcd print --big 2:7 && printf PM >/dev/lcd");
	EXPECT_STREQ("PM", row(&p, 1) + 7);
	EXPECT_STREQ("1f1f1f0000001f1f", dots(&p, 0, 0));
	EXPECT_STREQ("00000e0e0e000000", dots(&p, 3, 1));
}

TEST_F(print, big_digits_leave_other_glyphs_alone)
{
	struct panel p;

	panel_open(&p, "pcf8574");
	panel_write(&p, "\f\033[LG1000a1f1f0e040000;\033[4H\001");
	must("textlcd print -r 1-2 --big 2:7");
	EXPECT_STREQ("000a1f1f0e040000", dots(&p, 0, 3));
	EXPECT_STREQ("1f1f1f0000001f1f", dots(&p, 0, 0));
	EXPECT_STREQ("00000000001f1f1f", dots(&p, 1, 1));

	must("textlcd print --big '2:7\nMonday'");
	panel_write(&p, "\033[4H\001");
	EXPECT_STREQ("000a1f1f0e040000", dots(&p, 0, 3));
	EXPECT_STREQ("00000000001f1f1f", dots(&p, 1, 1));
}

/* The module of 1.1.0 takes the command's request for an impossible window, and does nothing. */
static void hide_windows(void)
{
	struct sock_filter rules[] = {
		BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, nr)),
		BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_write, 0, 3),
		BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, args[2])),
		BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, sizeof("\033[=9w") - 1, 0, 1),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | 0),
		BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
	};

	if (prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER,
		  &(struct sock_fprog) { ARRAY_SIZE(rules), rules }))
		die("cannot filter system calls: %m");
}

TEST_F(print, with_a_module_from_before_windows)
{
	struct panel p;

	panel_open(&p, "pcf8574");
	hide_windows();
	must("textlcd print --big 2:7 && printf PM >/dev/lcd");
	EXPECT_STREQ("1f1f1f0000000000", dots(&p, 0, 0));
	EXPECT_STREQ("PM", row(&p, 3) + 7);
	must("textlcd bar 5 && textlcd print -r 3 Monday && printf ' 24' >/dev/lcd");
	EXPECT_STREQ("Monday 24", row(&p, 2));
	EXPECT_STREQ("\377", row(&p, 3));

	EXPECT_EQ(1, run("textlcd print -r 3 --columns 1-3 Sun"));
	EXPECT_TRUE(said("--for: the loaded driver is older than this command"));
	EXPECT_STREQ("Monday 24", row(&p, 2));
}

#define TITLE	"Blue in Green - Miles Davis"

/* How far the title in columns 3 to 10 has moved, or -1 if it is not there. */
static int title_offset(struct panel *p)
{
	static const char loop[] = TITLE "    " TITLE;
	const char *found = strstr(loop, format("%.8s", row(p, 0) + 2));

	return found && strlen(row(p, 0)) > 10 ? found - loop : -1;
}

TEST_F(print, a_title_moves_beside_a_clock_and_under_an_alert)
{
	int offset = 0;
	struct panel p;

	panel_open(&p, "aip31068");
	must("textlcd print -r 1 --columns 1-2 '>' && textlcd print -r 2 Playing");
	for (unsigned int second = 0; second < 3; second++) {
		must("textlcd print -r 1 --columns 3-10 --scroll '" TITLE "'");
		must("textlcd print -r 1 --columns 11-16 --right 07:0%u", second);
		sleep_ms(1500);
		EXPECT_GT(title_offset(&p), offset);
		offset = title_offset(&p);
		EXPECT_EQ(0, strncmp("> ", row(&p, 0), 2));
		EXPECT_STREQ(format(" 07:0%u", second), row(&p, 0) + 10);
	}

	for (int killed = 0; killed < 2; killed++) {
		__u64 began = now_ns();

		start("exec textlcd print --for 3 ALERT");
		ASSERT_STREQ("ALERT", glass_within(&p, "ALERT", 2000));
		panel_printf(&p, "\033[=1;11;1;16k\r 08:0%d\033[=x", killed);
		EXPECT_STREQ("ALERT", glass(&p));
		if (killed)
			kill(child.pid, SIGKILL);
		EXPECT_EQ(killed ? -SIGKILL : 0, finish());
		EXPECT_EQ(!killed, now_ns() - began >= 3000000000);

		panel_sync(&p);
		offset = title_offset(&p);
		EXPECT_GE(offset, 0);
		EXPECT_EQ(0, strncmp("> ", row(&p, 0), 2));
		EXPECT_STREQ(format(" 08:0%d", killed), row(&p, 0) + 10);
		EXPECT_STREQ("Playing", row(&p, 1));
		sleep_ms(1500);
		EXPECT_NE(offset, title_offset(&p));
	}
}

TEST_F(print, an_alert_gives_way_to_the_dashboard_as_it_now_is)
{
	struct panel p;

	panel_open(&p, "aip31068");
	panel_write(&p, "\fCPU 10\nRAM 20");
	start("textlcd bar --for 2 --scroll -t 'Volume of the kitchen' 0");
	ASSERT_STREQ("CPU 10\nVolume o", glass_within(&p, "CPU 10\nVolume o", 2000));
	EXPECT_STREQ("CPU 11\nVolume o", show(&p, "\fCPU 11\nRAM 21 of 1024"));
	EXPECT_STREQ("CPU 11\nlume of", glass_within(&p, "CPU 11\nlume of", 2000));
	EXPECT_EQ(0, finish());
	EXPECT_STREQ("CPU 11\nRAM 21 of 1024", glass_within(&p, "CPU 11\nRAM 21 of 1024", 100));
}

TEST_F(print, a_preview_is_what_reading_gives)
{
	static const char *const texts[] = {
		"안녕 Žąčęėįšųūž",
		"Подача выключена Давление: пусто",
		"⛈ 🌡️+11°C 💧80% 12月24日(木)",
	};
	struct panel p;

	for (size_t i = 0; i < ARRAY_SIZE(texts); i++) {
		panel_open(&p, i ? "aip31068" : "rw1063");
		must("textlcd print '%s' 2>/dev/null", texts[i]);
		snapshot(&p);
		must("textlcd print --preview %ux%u --rom %s '%s' 2>/dev/null | tr -d '|'",
		     p.seen.columns, p.seen.rows, p.seen.rom, texts[i]);
		EXPECT_STREQ(panel_read(&p), child.text);
		panel_unbind(&p);
	}

	panel_open(&p, "st7032_6glyphs");
	must("textlcd print ąćęłńśż");
	EXPECT_TRUE(said("cannot show ż here"));
}

TEST_F(print, pages_turn)
{
	struct panel p;

	panel_open(&p, "aip31068");
	start("textlcd print --page 2 The quick brown fox jumps over the lazy dog");
	sleep_ms(1900);
	EXPECT_STREQ("The quick brown\nfox jumps over", glass(&p));
	sleep_ms(1900);
	EXPECT_STREQ("the lazy dog", glass(&p));
	EXPECT_EQ(0, finish());
}

TEST_F(print, a_pipe_that_stays_open)
{
	struct panel p;

	panel_open(&p, "aip31068");
	start("textlcd print");
	reply("one");
	await("--follow shows");
	EXPECT_EQ(0, finish());
	EXPECT_STREQ("one", glass_within(&p, "one", 100));

	start("textlcd print --follow");
	reply("two");
	EXPECT_STREQ("two", glass_within(&p, "two", 2000));
	dprintf(child.input, "10%%\r");
	EXPECT_STREQ("two\n10%", glass_within(&p, "two\n10%", 500));

	/* A loose wire does not end it. */
	sim(&p, "unplug");
	reply("99%");
	sleep_ms(500);
	sim(&p, "plug");
	reply("three");
	EXPECT_STREQ("99%\nthree", glass_within(&p, "99%\nthree", 12000));
	sim(&p, "forgive");
	EXPECT_EQ(0, finish());

	start("textlcd bar -p");
	reply("0");
	EXPECT_STREQ("99%\n              0%", glass_within(&p, "99%\n              0%", 2000));
	reply("100");
	EXPECT_EQ(0, finish());
	EXPECT_STREQ(" 100%", row(&p, 1) + 11);
}

static long anonymous_kb(void)
{
	return atol(strstr(file_text(format("/proc/%d/smaps_rollup", child.pid)), "Anonymous:") +
		    strlen("Anonymous:"));
}

/* A day's log, at a line in four minutes, with the quiet between the lines left out. */
TEST_F_TIMEOUT(print, following_takes_no_more_memory_after_a_day, 120)
{
	long after_an_hour = 0;
	struct panel p;

	panel_open(&p, "gpio_8bit");
	attr_set(&p, "refresh_ms", "0");
	start("exec textlcd print --follow");
	for (unsigned int minute = 0; minute < 24 * 60; minute += 4) {
		reply(format("%02u:%02u 21%sC", minute / 60, minute % 60,
			     minute % 8 ? "°" : "\260"));
		sleep_ms(110);
		if (minute == 60)
			after_an_hour = anonymous_kb();
	}
	EXPECT_STREQ("23:56 21\337C", row(&p, snapshot(&p)->rows - 1));
	EXPECT_GT(after_an_hour, 0);
	EXPECT_EQ(after_an_hour, anonymous_kb());
	EXPECT_EQ(0, finish());
}

TEST_F(print, panels_by_number_and_label)
{
	struct panel first, hall;

	EXPECT_EQ(1, run("textlcd print x"));
	EXPECT_TRUE(said("there is no panel; 'sudo textlcd setup'"));
	must("textlcd list --json");
	EXPECT_STREQ("[]\n", child.text);

	panel_open(&first, "aqm1602");
	panel_open(&hall, "from_boot");
	must("textlcd print -d hall a && textlcd print -d 1 -r 2 b && textlcd print -d /dev/lcd c");
	EXPECT_STREQ("c", glass(&first));
	EXPECT_STREQ("a\nb", glass(&hall));
	EXPECT_EQ(1, run("textlcd print -d attic x"));
	EXPECT_TRUE(said("choose from lcd0, hall"));

	attr_set(&first, "contrast", "17");
	must("textlcd list");
	EXPECT_TRUE(said("lcd0: 16x2 st7032 at "));
	EXPECT_TRUE(said("  contrast         17\n"));
	EXPECT_TRUE(said("lcd1 \"hall\": 16x2 hd44780-pcf8574 at "));
	must("textlcd list --json");
	EXPECT_TRUE(said("[\n  {\n    \"name\": \"lcd0\",\n    \"node\": \"/dev/lcd0\",\n"));
	EXPECT_TRUE(said("\"contrast\": 17,\n"));
	EXPECT_TRUE(said("\"blank\"\n  },\n  {\n"));
	EXPECT_TRUE(said("\"label\": \"hall\",\n"));
	EXPECT_TRUE(said("\"connected\": true,\n"));
	EXPECT_TRUE(said("\"contrast\": null,\n"));
}

TEST_F(print, errors_say_what_to_do)
{
	struct panel p;

	panel_open(&p, "from_boot");
	attr_set(&p, "charset", "raw");
	must("textlcd print plain");
	EXPECT_EQ(1, run("textlcd print 21°C"));
	EXPECT_TRUE(said("write its ROM's name to /sys/class/misc/lcd0/charset"));
	EXPECT_EQ(2, run("textlcd print --columns 9-17 x"));
	EXPECT_EQ(2, run("echo half | textlcd bar"));
	EXPECT_STREQ("plain", glass(&p));

	for (unsigned int i = 0; i < 32; i++)
		panel_printf(&p, "\033[=%u;%u;%u;%uk-", i / 16 + 1, i % 16 + 1, i / 16 + 1,
			     i % 16 + 1);
	EXPECT_EQ(1, run("textlcd print --for 1 x"));
	EXPECT_TRUE(said("has too many windows"));

	sim(&p, "unplug");
	EXPECT_EQ(1, run("textlcd print x"));
	EXPECT_TRUE(said("does not answer; check its wires"));
}

TEST_HARNESS_MAIN
