// SPDX-License-Identifier: GPL-2.0
/* "textlcd run" and its library, with the client in rig/run. */
#include "run.h"

#define CLIENT		"client-64bit"
/* That of i2c-tools, as busybox is static */
#define TRANSFER	"/usr/sbin/i2ctransfer -y"
#define ROUNDS		16

FIXTURE_VARIANT(builds)
{
	const char *textlcd, *client;
};

PANEL_FIXTURE(builds);

VARIANT(builds, arm64, "textlcd", CLIENT);
VARIANT(builds, arm_time32, "/armhf/textlcd", "client-time32");
VARIANT(builds, arm_time64, "/armhf/textlcd", "client-time64");

/* The backpack's address is taken on that bus too, and must hear nothing more. */
TEST_F(builds, answers_as_i2c_dev_does)
{
	struct panel p, bare, sensor;
	__u64 to_backpack, to_sensor;
	char *answers, *line, *right;
	unsigned int bus;

	panel_find(&bare, "bare_pcf8574");
	panel_find(&sensor, "bare_sensor");
	bus = snapshot(&bare)->bus_number;
	must("%s /dev/i2c-%u calls", variant->client, bus);
	ASSERT_TRUE(said("sensed 5a, port c0"));
	answers = strdup(child.text);
	to_backpack = snapshot(&bare)->count.transfers;
	to_sensor = snapshot(&sensor)->count.transfers;
	sim(&bare, "forgive");

	panel_open(&p, "gpio_4bit");
	must("%s run -b %u %s /dev/i2c-%u calls", variant->textlcd, bus, variant->client, bus);
	for (char *rest = child.text; (right = strsep(&answers, "\n"));) {
		line = strsep(&rest, "\n");
		ASSERT_STREQ(right, line ?: "nothing more");
	}
	EXPECT_EQ(to_backpack, snapshot(&bare)->count.transfers);
	EXPECT_EQ(2 * to_sensor, snapshot(&sensor)->count.transfers);
}

TEST_F(builds, is_reached_in_every_way)
{
	unsigned int bus = bus_of("pcf8574");
	struct panel p;

	panel_open(&p, "pcf8574");
	EXPECT_EQ(1, run("%s /dev/i2c-%u ways", variant->client, bus));
	EXPECT_TRUE(said("Device or resource busy"));

	must("%s run %s /dev/i2c-%u ways", variant->textlcd, variant->client, bus);
	EXPECT_STREQ("abcdefghijklmnop", glass(&p));
	EXPECT_STREQ("", child.text);

	EXPECT_STREQ("", show(&p, "\f"));
	must("%s run --bus %u %s /dev/i2c-%u ways", variant->textlcd, NO_SUCH_BUS, variant->client,
	     NO_SUCH_BUS);
	EXPECT_STREQ("abcdefghijklmnop", glass(&p));
	EXPECT_FALSE(file_exists(format("/dev/i2c-%u", NO_SUCH_BUS)));
}

TEST_F(builds, the_other_verbs_work)
{
	struct panel p;

	panel_open(&p, "gpio_4bit");
	must("%s print 21°C && %s bar --row 2 10 && %s list", variant->textlcd, variant->textlcd,
	     variant->textlcd);
	EXPECT_TRUE(said("20x4"));
	EXPECT_STREQ("21\337C\n\377\377", glass(&p));
}

FIXTURE_VARIANT(decoder)
{
	unsigned int lines;
};

PANEL_FIXTURE(decoder);

VARIANT(decoder, one_line, 1);
VARIANT(decoder, two_lines, 2);

static const char *play_round(struct panel *p)
{
	size_t from = child.length;

	reply("");
	await("done\n");
	sleep_ms(SETTLE_MS);
	return format("%s%s", child.text + from, looks(p));
}

TEST_F(decoder, agrees_with_the_simulator)
{
	const char *right[ROUNDS];
	struct panel p, bare;
	unsigned int seed;

	random_seed(variant->lines);
	/* The client takes an odd seed for two lines. */
	seed = 2 * random_below(1000000) + variant->lines - 1;
	start(CLIENT " /dev/i2c-%u random %u", find_bare_backpack(&bare), seed);
	for (unsigned int i = 0; i < ROUNDS; i++)
		right[i] = strdup(play_round(&bare));
	ASSERT_EQ(0, finish());

	open_quiet(&p, "pcf8574");
	start("textlcd run " CLIENT " /dev/i2c-%u random %u", bus_of("pcf8574"), seed);
	for (unsigned int i = 0; i < ROUNDS; i++) {
		const char *seen = play_round(&p);

		ASSERT_STREQ(right[i], seen);
	}
	EXPECT_EQ(0, finish());
}

PANEL_FIXTURE(run);

/* With the default bus and address of a panel that is not on I2C */
static void say(const char *options, const char *text)
{
	must("textlcd run %s " CLIENT " /dev/i2c-1 say \"$(printf '%s')\"", options, text);
}

TEST_F(run, bytes_are_rom_codes)
{
	struct panel p;

	panel_open(&p, "gpio_4bit");
	attr_set(&p, "legacy_encoding", "cp1252");
	say("", "\\303\\244\\033[2J\\342\\202\\254");
	EXPECT_STREQ("\303\244 [2J\342\202\254", glass(&p));
	attr_set(&p, "charset", "raw");
	say("", "\\337\\303\\244");
	EXPECT_STREQ("\337\303\244", glass(&p));
}

TEST_F(run, another_rom_shows_the_same_characters)
{
	struct panel p;

	panel_open(&p, "rw1063");
	say("-b 1 -a 27", "21\\337C \\341\\365 \\364\\176.");
	EXPECT_STREQ("21\262C \204\201 \336\307.", glass(&p));
	say("-b 1 -a 0x27 --rom a02", "\\260\\344\\033.");
	EXPECT_STREQ("\262\204\310.", glass(&p));
}

TEST_F(run, the_panels_own_backpack_is_the_default)
{
	/* "A" with the light on, in the mjkdz's wiring */
	static const char states[] = "0x00 0x54 0x44 0x51 0x41";
	static const char *const same_wiring[] = {
		"", "--board GY-LCD", "--pins rs=6,rw=5,en=4,d4=0,d5=1,d6=2,d7=3,bl=7 --light low",
	};
	unsigned int bus = bus_of("pcf8574_mjkdz");
	struct panel p;

	panel_open(&p, "pcf8574_mjkdz");
	for (unsigned int i = 0; i < ARRAY_SIZE(same_wiring); i++) {
		show(&p, "\f\e[L-");
		must("textlcd run %s " TRANSFER " %u w5@0x20 %s", same_wiring[i], bus, states);
		EXPECT_STREQ("A", glass(&p));
		EXPECT_EQ(255, p.seen.backlight);
	}

	attr_set(&p, "charset", "a02");
	must("textlcd run --board common -a 0x27 " CLIENT " /dev/i2c-%u say \337", bus);
	EXPECT_STREQ("\337", glass(&p));
}

TEST_F(run, the_program_may_expect_another_size)
{
	static const char text[] = "0123456789abcdefGHIJKLMNOPQRSTUVwxyz....LOWER";
	struct panel p;

	panel_open(&p, "gpio_4bit");
	say("--size 16x4", text);
	EXPECT_STREQ("0123456789abcdef\nLOWER\nGHIJKLMNOPQRSTUV", glass(&p));
	say("--split-row", text);
	EXPECT_STREQ("01234567LOWER", glass(&p));
	say("--size 20x1 --split-row", text);
	EXPECT_STREQ("0123456789LOWER", glass(&p));
}

TEST_F(run, a_40x4_has_two_chips)
{
	struct panel p;

	panel_open(&p, "pcf8574_40x4");
	must("textlcd run " TRANSFER " %u w9@0x23 8 0x4d 0x49 0x1d 0x19 0x4b 0x49 0x2b 0x29",
	     bus_of("pcf8574_40x4"));
	EXPECT_STREQ("A\n\nB", glass(&p));
}

TEST_F(run, a_later_program_finds_the_text_there)
{
	struct panel p;

	panel_open(&p, "pcf8574");
	EXPECT_STREQ("echoed", show(&p, "\fechoed"));
	must("textlcd run " TRANSFER " %u w1@0x27 0", bus_of("pcf8574"));
	EXPECT_STREQ("echoed", glass(&p));
	EXPECT_EQ(0, p.seen.backlight);

	say("-b 1", "first program");
	must("textlcd run -b 1 " CLIENT " /dev/i2c-1 add later");
	EXPECT_STREQ("later program", glass(&p));
	EXPECT_EQ(255, p.seen.backlight);
}

/* Some scripts take their address from it. */
TEST_F(run, i2cdetect_finds_the_backpack)
{
	struct panel p;

	panel_open(&p, "pcf8574");
	EXPECT_STREQ("echoed", show(&p, "\fechoed"));
	must("textlcd run /usr/sbin/i2cdetect -y %u", bus_of("pcf8574"));
	EXPECT_TRUE(said("-- 27 --"));
	EXPECT_EQ(NULL, strstr(child.text, "textlcd"));
	EXPECT_STREQ("echoed", glass(&p));
}

/* The process that plays the backpack, or 0. The program no longer has that name. */
static pid_t server_pid(void)
{
	FILE *output = popen("pidof textlcd", "r");
	char text[16] = "";

	if (!output || (!fgets(text, sizeof(text), output) && ferror(output)))
		die("cannot run pidof: %m");
	pclose(output);
	return atoi(text);
}

TEST_F(run, status_signals_and_arguments_are_the_programs)
{
	struct panel p;

	panel_open(&p, "gpio_4bit");
	EXPECT_EQ(7, run("textlcd run dash -c 'echo \"$@\"; exit 7' sh -d '' --help"));
	EXPECT_STREQ("-d  --help\n", child.text);
	must("LD_PRELOAD=libdl.so.2 textlcd run -- dash -c 'echo $LD_PRELOAD'");
	EXPECT_TRUE(said("libdl.so.2 /lib/textlcd/"));
	EXPECT_EQ(127, run("textlcd run nosuch"));
	EXPECT_TRUE(said("cannot run nosuch: No such file"));
	EXPECT_EQ(126, run("textlcd run /etc"));

	/* Its last words are shown, and it need not exit in good order for that. */
	sleep_ms(SETTLE_MS);
	start("exec textlcd run dash -c 'trap \"%s; kill -KILL $$\" TERM; echo ready; read x'",
	      CLIENT " /dev/i2c-1 say Goodbye");
	await("ready");
	ASSERT_NE(0, server_pid());
	/* A service's processes all get the signal. */
	kill(server_pid(), SIGTERM);
	kill(child.pid, SIGTERM);
	EXPECT_EQ(-SIGKILL, finish());
	EXPECT_STREQ("Goodbye", glass(&p));
}

TEST_F(run, it_lasts_as_long_as_any_child)
{
	struct panel p;

	sleep_ms(SETTLE_MS);
	panel_open(&p, "gpio_4bit");
	start("exec textlcd run dash -c '{ sleep 2; " CLIENT " /dev/i2c-1 say late; } &'");
	ASSERT_EQ(child.pid, waitpid(child.pid, NULL, 0));
	sleep_ms(1000);
	EXPECT_NE(0, server_pid());
	EXPECT_STREQ("late", glass_within(&p, "late", 2000));
	sleep_ms(2 * SETTLE_MS);
	EXPECT_EQ(0, server_pid());
}

TEST_F(run, a_panel_that_goes_takes_the_backpack_along)
{
	struct panel p;

	panel_open(&p, "gpio_4bit");
	start("textlcd run " CLIENT " /dev/i2c-1 random 1");
	play_round(&p);
	panel_unbind(&p);
	/* The first to be shown after that finds it gone. */
	reply("");
	sleep_ms(SETTLE_MS);
	signal(SIGPIPE, SIG_IGN);
	reply("");
	EXPECT_EQ(1, finish());
	EXPECT_TRUE(said("No such device or address"));
	sleep_ms(SETTLE_MS);
	EXPECT_EQ(0, server_pid());
}

TEST_F(run, a_request_needs_the_key)
{
	struct panel p;

	panel_open(&p, "gpio_4bit");
	say("", "right");
	must("textlcd run dash -c 'TEXTLCD_RUN=${TEXTLCD_RUN%%?}x %s'",
	     CLIENT " /dev/i2c-1 say wrong");
	EXPECT_STREQ("right", glass(&p));
}

TEST_F(run, says_why_a_program_is_not_served)
{
	struct panel p;

	panel_open(&p, "gpio_4bit");
	EXPECT_EQ(3, run("textlcd run busybox sh -c 'exit 3'"));
	EXPECT_TRUE(said("busybox is statically linked"));
	run("textlcd run client-time32");
	EXPECT_TRUE(said("client-time32 is built for another architecture"));
	must("cp /bin/dash /tmp/su && chown 1 /tmp/su && chmod u+s /tmp/su");
	must("textlcd run /tmp/su -c : && rm /tmp/su");
	EXPECT_TRUE(said("/tmp/su is set-uid"));

	start("textlcd run dash -c ': </dev/gpiochip0; read x'");
	await("has not written to 0x27 on bus 1; if it drives GPIO pins");
	finish();
	must("textlcd run dash -c ': </dev/gpiochip0; " CLIENT " /dev/i2c-1 say keys; sleep 4'");
	EXPECT_STREQ("", child.text);

	EXPECT_EQ(1, run("textlcd run -b %u -a 0x3f " CLIENT " /dev/i2c-%u say lost", NO_SUCH_BUS,
			 NO_SUCH_BUS));
	EXPECT_TRUE(said("No such device or address"));
	EXPECT_TRUE(said("add --bus 99 --address 0x27"));
}

TEST_F(run, refuses_bad_options)
{
	static const char *const cases[][2] = {
		{ "", "needs a program" },
		{ "--bus", "--bus needs a value" },
		{ "--nosuch dash", "--nosuch is no option" },
		{ "-a 0x80 dash", "0x08 to 0x77" },
		{ "--board adafruit dash", "is no PCF8574 backpack; --board takes common" },
		{ "--pins rs=0 dash", "lacks en=N" },
		{ "--pins rs=0,en=0 dash", "two signals on bit 0" },
		{ "--pins rs=8 dash", "0 to 7" },
		{ "--pins d0=1 dash", "not 'd0=1'" },
		{ "--light on dash", "high or low" },
		{ "--size 16x9 dash", "not '16x9'" },
		{ "--rom b dash", "no ROM 'b'" },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		EXPECT_EQ(2, run("textlcd run %s", cases[i][0]));
		EXPECT_TRUE(said(cases[i][1]));
	}
}

TEST_HARNESS_MAIN
