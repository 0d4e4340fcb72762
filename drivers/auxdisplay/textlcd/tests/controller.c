// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/string.h>

#include "../bus/probe.h"
#include "../chip/controller.h"

static const struct textlcd_glass four_rows = {
	.chip = &textlcd_rw1063,
	.geometry = { .columns = 20, .rows = 4, .buffer_width = 20 },
};

struct fixture {
	struct textlcd_bus bus;
	struct textlcd_controller ctrl;
	struct textlcd_frame frame;
	int bus_error;
	char sent[1024];
	unsigned int len;
};

/* Records what is sent to the bus: data bytes as they are, and each instruction as <hex>. */
static int record(struct textlcd_bus *bus, const u16 *words, unsigned int count)
{
	struct fixture *f = container_of(bus, struct fixture, bus);

	for (; count--; words++)
		f->len += scnprintf(f->sent + f->len, sizeof(f->sent) - f->len,
				    *words & TEXTLCD_WORD_DATA ? "%c" : "<%02x>", *words & 0xff);
	return f->bus_error;
}

static const struct textlcd_bus_ops recorder = { .send = record };

static const char *show(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->len = 0;
	f->sent[0] = '\0';
	KUNIT_EXPECT_EQ(test, textlcd_controller_show(&f->ctrl, &f->frame), f->bus_error);
	return f->sent;
}

static int set_up(struct kunit *test)
{
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	if (!f)
		return -ENOMEM;
	test->priv = f;

	f->bus = (struct textlcd_bus) {
		.ops = &recorder, .chips = 1, .exec_ns = 27000, .clear_ns = 1100000,
	};
	f->frame.display_on = true;
	f->frame.two_lines = true;
	f->frame.cursor_cell = TEXTLCD_NO_CURSOR;
	memset(f->frame.codes, ' ', sizeof(f->frame.codes));
	textlcd_controller_init(&f->ctrl, &four_rows, &f->bus);
	KUNIT_EXPECT_STREQ(test, show(test), "<38><08><01><06><0c>");
	return 0;
}

static void sends_changes_in_ddram_order(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_STREQ(test, show(test), "");
	f->frame.codes[19] = 'a';
	f->frame.codes[20] = 'd';
	f->frame.codes[40] = 'b';
	f->frame.codes[59] = 'c';
	KUNIT_EXPECT_STREQ(test, show(test), "<93>ab<a7>cd");
	KUNIT_EXPECT_STREQ(test, show(test), "");
}

static void bridges_only_short_gaps(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->bus.max_bridge = 2;
	memcpy(f->frame.codes, "a  b   c", 8);
	KUNIT_EXPECT_STREQ(test, show(test), "<80>a  b<87>c");
}

static void blanks_a_cell_before_its_glyph_changes(struct kunit *test)
{
	struct fixture *f = test->priv;

	/* Only a row's five dots are sent. */
	memset(f->frame.cgram + 8, 0xe7, 8);
	f->frame.slots_needed = BIT(1);
	f->frame.codes[0] = 1;
	KUNIT_EXPECT_STREQ(test, show(test), "<48>\7\7\7\7\7\7\7\7<80>\001");

	f->frame.cgram[10] = 3;
	f->frame.slots_recycled = BIT(1);
	KUNIT_EXPECT_STREQ(test, show(test), "<80> <4a>\3<80>\001");
}

static void parks_the_cursor_before_showing_it(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->frame.codes[0] = 'a';
	f->frame.underline = true;
	f->frame.cursor_cell = 21;
	KUNIT_EXPECT_STREQ(test, show(test), "<80>a<c1><0e>");
}

static void starts_again_from_an_address_after_an_error(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->frame.codes[3] = 'a';
	f->bus_error = -EIO;
	show(test);
	f->bus_error = 0;
	KUNIT_EXPECT_STREQ(test, show(test), "<38><06><02><83>a<0c>");
}

static struct kunit_case textlcd_controller_cases[] = {
	KUNIT_CASE(sends_changes_in_ddram_order),
	KUNIT_CASE(bridges_only_short_gaps),
	KUNIT_CASE(blanks_a_cell_before_its_glyph_changes),
	KUNIT_CASE(parks_the_cursor_before_showing_it),
	KUNIT_CASE(starts_again_from_an_address_after_an_error),
	{ }
};

static struct kunit_suite textlcd_controller_suite = {
	.name = "textlcd-controller",
	.init = set_up,
	.test_cases = textlcd_controller_cases,
};

kunit_test_suite(textlcd_controller_suite);
