// SPDX-License-Identifier: GPL-2.0
/* textlcd setup, with the test as the person who looks at the glass. */
#include <pty.h>

#include "pi-header.h"

#define RULER_16	".......8..12..16"

FIXTURE(setup) { };
FIXTURE_SETUP(setup) { }

FIXTURE_TEARDOWN_PARENT(setup)
{
	run("umount /sys/bus/i2c/devices");
	EXPECT_EQ(0, panels_release());
	tidy_up();
}

TEST_F(setup, from_a_wired_panel_to_hello)
{
	struct panel *p = &header[COMMON];

	populate(1 << COMMON | 1 << NATIVE | 1 << SENSOR_26 | 1 << SENSOR_28 | 1 << CLAIMED);
	become_pi();
	start("textlcd setup -b %u", bus_of("new_common"));
	await("0x24 on i2c-");
	await("belongs to another driver");
	await("2  0x27 on");
	answer("Which is the panel?", "2");
	await("What is at 0x27");
	EXPECT_EQ(0, touches(p));
	reply("1");

	await("Is the backlight on?");
	EXPECT_EQ(255, snapshot(p)->backlight);
	reply("");
	answer("start with dots", "perhaps");
	answer("start with dots", "Y");
	await("the last number");
	EXPECT_STREQ(RULER_16 "..20", row(p, 0));
	reply("20");
	answer("How many rows", "4");
	await("2  ßä");
	await("What follows");
	EXPECT_STREQ("ROM: \337\344", glass(p));
	reply("2");
	EXPECT_EQ(0, finish());
	EXPECT_TRUE(said("echo Hello > /dev/lcd\n"));

	EXPECT_STREQ(own_lines(),
		     "dtoverlay=textlcd-pcf8574,addr=0x27,display_width=20,display_height=4,rom=a02");
	EXPECT_STREQ("textlcd-pcf8574 addr=0x27 display_width=20 display_height=4 rom=a02\n",
		     file_text("/tmp/pi/loaded"));
	EXPECT_STREQ("Hello", hello(p));
	must("textlcd print -r 4 --right ä");
	EXPECT_EQ(0xe4, snapshot(p)->cell[3][19].code);

	EXPECT_EQ(0, touches(&header[SENSOR_26]) + touches(&header[NATIVE]));
	EXPECT_EQ(1, header[SENSOR_26].seen.count.empty_writes);
	EXPECT_EQ(0, snapshot(&header[SENSOR_28])->count.transfers);
	EXPECT_EQ(0, snapshot(&header[CLAIMED])->count.transfers);
}

TEST_F(setup, person_at_a_terminal_may_mistype_often)
{
	int keyboard, terminal;

	populate(1 << SENSOR_26);
	must("mkdir -p /dev/pts && mount -t devpts pts /dev/pts");
	ASSERT_EQ(0, openpty(&keyboard, &terminal, NULL, NULL, NULL));
	dprintf(keyboard, "x\nx\nx\nx\nx\nx\n2\n");
	EXPECT_EQ(1, run("textlcd setup -b %u <%s", bus_of("new_common"), ttyname(terminal)));
	EXPECT_TRUE(said("that device is left alone"));
}

TEST_F(setup, nothing_is_touched_unconfirmed)
{
	unsigned int bus = bus_of("new_common");

	populate(1 << SENSOR_26 | 1 << CLAIMED);
	EXPECT_EQ(1, run("textlcd setup -b %u --yes", bus));
	EXPECT_TRUE(said("give it with --backpack, --board or --controller"));
	EXPECT_EQ(1, run("textlcd setup -b %u --yes --backpack", bus));
	EXPECT_TRUE(said("give it with --bus and --address"));
	EXPECT_EQ(1, run("yes '' | head -n 3 | textlcd setup -b %u", bus));
	EXPECT_EQ(1, run("yes '' | textlcd setup -b %u", bus));
	EXPECT_TRUE(said("no answer to \"What is at 0x26"));
	EXPECT_EQ(1, run("echo 2 | textlcd setup -b %u", bus));
	EXPECT_TRUE(said("that device is left alone"));
	EXPECT_EQ(1, run("textlcd setup -b %u -a 0x24 --yes --backpack", bus));
	EXPECT_TRUE(said("belongs to another driver"));
	EXPECT_EQ(1, run("textlcd setup -b %u -a 0x27 --yes --backpack", bus));
	EXPECT_TRUE(said("Something else answers at 0x26"));
	EXPECT_TRUE(said("nothing answers at 0x27"));

	sim(&header[SENSOR_26], "unplug");
	sim(&header[NATIVE], "plug");
	sleep_ms(100);
	EXPECT_EQ(1, run("textlcd setup -b %u --yes --backpack", bus));
	EXPECT_EQ(0, touches(&header[SENSOR_26]) + touches(&header[NATIVE]));
	EXPECT_EQ(0, snapshot(&header[CLAIMED])->count.transfers);
}

TEST_F(setup, an_empty_bus)
{
	populate(0);
	become_pi();
	EXPECT_EQ(1, run("textlcd setup -b %u", bus_of("new_common")));
	EXPECT_TRUE(said("no panel answers. Check its supply, and SDA and SCL (pins 3 and 5"));
	EXPECT_STREQ(STOCK_CONFIG, file_text(CONFIG_TXT));
}

TEST_F(setup, a_pi_searches_only_buses_with_names)
{
	struct panel other;

	populate(1 << COMMON);
	panel_find(&other, "new_adafruit");
	become_pi();
	EXPECT_EQ(1, run("textlcd setup"));
	EXPECT_TRUE(said(format("0x27 on i2c-%u", bus_of("new_common"))));
	EXPECT_TRUE(said(format("0x20 on i2c-%u", bus_of("new_mjkdz"))));
	EXPECT_EQ(0, snapshot(&other)->count.transfers);

	must("textlcd setup --dry-run --yes --backpack -b %u -a 20 2>/dev/null",
	     other.seen.bus_number);
	EXPECT_STREQ("dtoverlay=textlcd-mcp23008,i2c-path=/i2c-mcp_boards,addr=0x20\n", child.text);
	EXPECT_STREQ("", file_text("/tmp/pi/calls"));
	forgive_probing(&other);
}

TEST_F(setup, a_new_pi_has_its_bus_off)
{
	populate(1 << COMMON);
	become_pi();
	must("mount -t tmpfs off /sys/bus/i2c/devices");
	EXPECT_EQ(1, run("textlcd setup --dry-run"));
	EXPECT_TRUE(said("i2c-1 is off, and a dry run leaves it so"));
	EXPECT_EQ(1, run("PATH=/bin textlcd setup"));
	EXPECT_TRUE(said("i2c-1 is still off; add dtparam=i2c_arm=on to " CONFIG_TXT));
	EXPECT_STREQ("", file_text("/tmp/pi/calls"));

	must("textlcd setup --yes --backpack --address 0x27");
	must("grep -c ^dtparam /tmp/pi/calls");
	EXPECT_STREQ("1\n", child.text);
	EXPECT_STREQ("dtoverlay=textlcd-pcf8574,addr=0x27", own_lines());
	EXPECT_STREQ("Hello", hello(&header[COMMON]));
}

TEST_F(setup, a_native_chip_is_never_read)
{
	struct panel *p = &header[NATIVE];

	populate(1 << NATIVE);
	become_pi();
	start("textlcd setup -b %u", bus_of("new_common"));
	await("2  ST7032");
	answer("What is at 0x3e", "2");
	answer("Which module", "");
	answer("supply?", "");
	await("supply?");
	EXPECT_EQ(0, touches(p));
	reply("1");
	answer("The contrast is", "20");
	answer("The contrast is 20", "+");
	await("The contrast is 24");
	EXPECT_EQ(24, snapshot(p)->contrast);
	reply("");
	answer("start with dots", "");
	await("the last number");
	EXPECT_STREQ(RULER_16, row(p, 0));
	reply("\n\n");
	EXPECT_EQ(0, finish());

	EXPECT_STREQ("dtoverlay=textlcd-i2c,addr=0x3e,controller=st7032,supply=3.3,contrast=24",
		     own_lines());
	must("echo Hello >/dev/lcd");
	EXPECT_STREQ("Hello", glass(p));
	EXPECT_EQ(24, p->seen.contrast);
	EXPECT_EQ(0, p->seen.count.read_messages);
}

TEST_F(setup, a_split_16x1)
{
	populate(1 << SPLIT);
	become_pi();
	start("textlcd setup --backpack --rom a00 -b %u", bus_of("new_common"));
	answer("backlight on?", "y");
	answer("start with dots", "y");
	await("the last number");
	EXPECT_STREQ(".......8abcdefgh", glass(&header[SPLIT]));
	reply("8");
	answer("How many rows", "1");
	answer("letters abc", "y");
	EXPECT_EQ(0, finish());
	EXPECT_STREQ("dtoverlay=textlcd-pcf8574,addr=0x3f,display_height=1,split_row",
		     own_lines());
	forgive_probing(&header[SPLIT]);
}

TEST_F(setup, gpio_pins)
{
	struct panel p;

	panel_find(&p, "gpio_4bit");
	become_pi();
	must("textlcd setup --yes --pins rs=8,en=10,d4=4,d5=5,d6=6,d7=7,bl=12 --size 20x4");
	EXPECT_STREQ(own_lines(),
		     "dtoverlay=textlcd-gpio,pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_bl=12\n"
		     "dtparam=display_width=20,display_height=4");
	EXPECT_STREQ("Hello", hello(&p));
}

TEST_F(setup, a_second_run_replaces_the_first)
{
	const char *line = "textlcd setup --yes --backpack -b %u -a %s";
	unsigned int bus = bus_of("new_common");

	populate(1 << COMMON | 1 << SPLIT);
	become_pi();
	must(line, bus, "0x27");
	must(line, bus, "0x27 --size 20x4");
	EXPECT_STREQ("textlcd-pcf8574 addr=0x27 display_width=20 display_height=4\n",
		     file_text("/tmp/pi/loaded"));
	EXPECT_STREQ("Hello", hello(&header[COMMON]));

	/* The first panel works, so this is a second one. Unplugging that loses no line. */
	must(line, bus, "0x3f");
	EXPECT_TRUE(said("echo Hello > /dev/lcd1\n"));
	must("grep -c ^dtoverlay " CONFIG_TXT);
	EXPECT_STREQ("2\n", child.text);
	sim(&header[COMMON], "unplug");
	run("echo x >/dev/lcd0");
	must(line, bus, "0x3f");
	EXPECT_TRUE(said("Nothing needs to change"));
	forgive_probing(&header[SPLIT]);
}

TEST_F(setup, a_panel_from_the_boot_stays_bound)
{
	struct panel *p = &header[FROM_BOOT];

	populate(1 << FROM_BOOT);
	panel_bind(p, NULL);
	panel_write(p, "\fin use");
	EXPECT_EQ(1, run("textlcd setup --yes --backpack -a 23 -b %u", bus_of("from_boot")));
	EXPECT_TRUE(said("change its node there"));
	/* Setup says so before it asks or examines anything. */
	EXPECT_EQ(1, run("textlcd setup --yes -a 23 -b %u", bus_of("from_boot")));
	EXPECT_TRUE(said("change its node there"));

	become_pi();
	start("textlcd setup -b %u", bus_of("from_boot"));
	await("which is lcd0 now");
	answer("What is at 0x23", "1");
	answer("columns and rows has the panel? [16x2]", "20x2");
	await("start with dots");
	EXPECT_STREQ(RULER_16, row(p, 0));
	reply("y");
	answer("What follows", "3");
	EXPECT_EQ(0, finish());
	EXPECT_TRUE(said("takes a reboot"));
	EXPECT_STREQ("dtoverlay=textlcd-pcf8574,addr=0x23,display_width=20,rom=european",
		     own_lines());
	EXPECT_STREQ("european", attr_get(p, "charset"));
	EXPECT_STREQ("10000", attr_get(p, "refresh_ms"));
	EXPECT_STREQ("in use still", show(p, " still"));
	forgive_probing(p);
}

TEST_F(setup, a_line_that_waits_at_the_wrong_address)
{
	populate(1 << SPLIT);
	become_pi();
	write_config(OWN_LINES("dtoverlay=textlcd-pcf8574,addr=0x23"));
	panel_bind(&header[FROM_BOOT], NULL);
	must("textlcd setup --yes --backpack -b %u", bus_of("from_boot"));
	EXPECT_STREQ(OWN_LINES("dtoverlay=textlcd-pcf8574,addr=0x3f"), file_text(CONFIG_TXT));
	EXPECT_STREQ("Hello", hello(&header[SPLIT]));
}

TEST_F(setup, an_interrupt_or_a_full_disk_undoes_it)
{
	unsigned int bus = bus_of("new_common");
	const char *before = STOCK_CONFIG OWN_LINES("dtoverlay=textlcd-pcf8574,addr=0x27");

	populate(1 << COMMON);
	become_pi();
	must("textlcd setup --yes --board common -b %u", bus);

	start("exec textlcd setup --board common -b %u", bus);
	await("start with dots");
	kill(child.pid, SIGINT);
	EXPECT_EQ(128 + SIGINT, finish());
	EXPECT_EQ('\n', child.text[child.length - 1]);
	EXPECT_STREQ("textlcd-pcf8574 addr=0x27\n", file_text("/tmp/pi/loaded"));

	run("cat /dev/zero >/boot/firmware/filler");
	EXPECT_EQ(1, run("textlcd setup --yes --board common -s 20x4 -b %u", bus));
	EXPECT_TRUE(said("No space left on device. It is unchanged; make room"));
	EXPECT_STREQ("textlcd-pcf8574 addr=0x27\n", file_text("/tmp/pi/loaded"));
	EXPECT_STREQ(before, file_text(CONFIG_TXT));
	must("ls /boot/firmware");
	EXPECT_STREQ("config.txt\nconfig.txt.textlcd-backup\nfiller\noverlays\n", child.text);
}

/* Off a Pi. @unsure is a board that only the glass can tell from another. */
FIXTURE_VARIANT(backpack) { const char *name, *board; bool unlit, unsure, grounded; };
FIXTURE(backpack) { };
FIXTURE_SETUP(backpack) { }

FIXTURE_TEARDOWN_PARENT(backpack)
{
	EXPECT_EQ(0, panels_release());
	tidy_up();
}

VARIANT(backpack, common, "new_common", "common");
VARIANT(backpack, lcm1602, "new_lcm1602", "lcm1602");
VARIANT(backpack, mjkdz, "new_mjkdz", "mjkdz");
VARIANT(backpack, lcdxio, "new_lcdxio", "lcdxio", .unlit = true);
VARIANT(backpack, lcdxio_lit, "new_lcdxio_lit", "lcdxio");
VARIANT(backpack, fet, "new_fet", "lcm1602", .unsure = true);
VARIANT(backpack, grounded, "new_common", "common", .grounded = true);
VARIANT(backpack, grounded_mjkdz, "new_mjkdz", "common", .unsure = true, .grounded = true);
VARIANT(backpack, adafruit, "new_adafruit", "adafruit");
VARIANT(backpack, widehk, "new_widehk", "widehk");
VARIANT(backpack, jeelabs, "new_jeelabs", "adafruit", .unsure = true);
VARIANT(backpack, elecfreaks, "new_elecfreaks", "elecfreaks");
VARIANT(backpack, mlt, "new_mlt", "mlt");
VARIANT(backpack, plate, "new_plate", "plate");

/* Answers by the glass until the questions are over. */
static void look_and_answer(struct panel *p)
{
	while (hear_more()) {
		const char *question = child.text + child.heard;

		if (strstr(question, " on? [") || strstr(question, " now? ["))
			reply(snapshot(p)->backlight ? "y" : "n");
		else if (strstr(question, "8? ["))
			reply(strncmp(row(p, 0), ".......8", 8) ? "n" : "y");
	}
}

TEST_F(backpack, is_worked_out)
{
	struct panel p;

	panel_find(&p, variant->name);
	if (variant->grounded)
		sim(&p, "ground-rw");
	snapshot(&p);

	/* The second time it is in use, and in whatever state the driver keeps it. */
	for (int pass = 0; pass < 2; pass++) {
		start("textlcd setup --backpack -b %u -a %#x -s 16x2 --rom a00 %s",
		      p.seen.bus_number, p.seen.address, variant->unsure ? "" : "--yes");
		look_and_answer(&p);
		EXPECT_EQ(0, finish());
		EXPECT_TRUE(said(format("the board \"%s\"", variant->board)));
		EXPECT_STREQ("Hello", hello(&p));
		EXPECT_TRUE(variant->unlit || p.seen.backlight);
	}
}

/* Blocks read as all ones, like a panel that sends nothing. */
TEST_F(setup, a_panel_full_of_blocks_is_worked_out)
{
	static const char *const boards[] = { "mjkdz", "lcdxio", "common" };
	const char *line = "textlcd setup --yes --backpack -b %u -a %#x -s 20x2";
	struct panel panels[ARRAY_SIZE(boards)];

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		struct panel *p = &panels[i];

		panel_find(p, format("new_%s", boards[i]));
		snapshot(p);
		must(line, p->seen.bus_number, p->seen.address);
		/* This leaves the panel's address at the start of a row of them. */
		must("textlcd bar -d %zu -r 1-2 100", i);
		must("printf '\\033[Hx' >/dev/lcd%zu && printf '\\r█' >/dev/lcd%zu", i, i);
		must(line, p->seen.bus_number, p->seen.address);
		EXPECT_TRUE(said(format("is wired as the board \"%s\"", boards[i])));
		forgive_probing(p);
	}
}

/* The trimmer is the usual reason, and another wiring would pull against the panel. */
TEST_F(setup, blank_glass_does_not_overrule_a_proven_wiring)
{
	static const char *const names[] = { "new_common", "new_mjkdz", "new_widehk" };
	struct panel panels[ARRAY_SIZE(names)];

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		struct panel *p = &panels[i];

		panel_find(p, names[i]);
		snapshot(p);
		start("textlcd setup --backpack -b %u -a %#x", p->seen.bus_number, p->seen.address);
		answer("backlight on?", "y");
		answer("start with dots", "n");
		EXPECT_EQ(1, finish());
		EXPECT_TRUE(said("then check the contrast"));
		forgive_probing(p);
	}
}

TEST_F(setup, off_a_pi_it_says_how_to_make_it_last)
{
	struct panel p;

	panel_find(&p, "new_mjkdz");
	must("textlcd setup --yes --board mjkdz -b %u -a 20 --rom a02", bus_of("new_mjkdz"));
	EXPECT_TRUE(said(format("options textlcd columns=16 rows=2 %s\n",
				"pins=6,5,4,0,1,2,3,7 light_active_low=1")));
	EXPECT_TRUE(said(format("ATTR{name}==\"i2c-pcf_boards\", %s\n",
				"ATTR{new_device}=\"hd44780-pcf8574 0x20\"")));
	EXPECT_TRUE(said("ATTR{charset}=\"a02\""));
	EXPECT_STREQ("a02", file_line("/sys/class/misc/lcd0/charset"));

	EXPECT_EQ(1, run("textlcd setup --yes --board mjkdz -b %u -a 20 -l x",
			 bus_of("new_mjkdz")));
	EXPECT_TRUE(said("a label needs a device tree node"));
	EXPECT_STREQ("Hello", hello(&p));
}

TEST_HARNESS_MAIN
