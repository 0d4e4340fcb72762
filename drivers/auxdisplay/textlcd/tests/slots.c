// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/string.h>

#include "../screen/screen.h"
#include "../screen/slots.h"

#define COLUMNS	10

static const struct textlcd_geometry one_row = {
	.columns = COLUMNS, .rows = 1, .buffer_width = 40, .slots = TEXTLCD_SLOTS,
};

struct fixture {
	struct textlcd_screen screen;
	struct textlcd_slots slots;
	struct textlcd_frame frame;
	char codes[COLUMNS + 1];
};

static int set_up(struct kunit *test)
{
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	if (!f)
		return -ENOMEM;
	textlcd_screen_init(&f->screen, &one_row);
	test->priv = f;
	return 0;
}

/* Assigns slots for @text. Returns its codes as a string, with each CGRAM slot as a digit. */
static const char *assign(struct fixture *f, const u16 *text)
{
	u16 cells[COLUMNS];
	unsigned int i, len;

	memset16(cells, ' ', COLUMNS);
	for (len = 0; text[len]; len++)
		cells[len] = text[len];
	textlcd_slots_assign(&f->slots, &f->screen, TEXTLCD_ROM_A00, cells, &f->frame);

	for (i = 0; i < len; i++)
		f->codes[i] = f->frame.codes[i] + (f->frame.codes[i] < TEXTLCD_SLOTS ? '0' : 0);
	f->codes[len] = '\0';
	return f->codes;
}

static void same_shape_shares_a_slot(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_STREQ(test, assign(f, L"éxéËЁ"), "0x011");
	KUNIT_EXPECT_EQ(test, f->frame.slots_needed, 0x03);
}

static void visible_glyphs_keep_their_slots(struct kunit *test)
{
	struct fixture *f = test->priv;

	KUNIT_EXPECT_STREQ(test, assign(f, L"áàâãéèêëí"), "01234567i");
	KUNIT_EXPECT_STREQ(test, assign(f, L"íëêèéãâàá"), "i76543210");
	KUNIT_EXPECT_EQ(test, f->frame.slots_recycled, 0);
	KUNIT_EXPECT_STREQ(test, assign(f, L"íëêèéã-àá"), "276543-10");
	KUNIT_EXPECT_EQ(test, f->frame.slots_recycled, BIT(2));
}

static void hidden_glyphs_stay_until_room_is_needed(struct kunit *test)
{
	struct fixture *f = test->priv;

	assign(f, L"áà");
	KUNIT_EXPECT_STREQ(test, assign(f, L"â"), "2");
	KUNIT_EXPECT_STREQ(test, assign(f, L"à"), "1");
	KUNIT_EXPECT_EQ(test, f->frame.slots_recycled, 0);
}

static void the_most_cells_win(struct kunit *test)
{
	struct fixture *f = test->priv;

	assign(f, L"áàâãéèêë");
	KUNIT_EXPECT_STREQ(test, assign(f, L"ííáàâãéèêë"), "770123456e");
	KUNIT_EXPECT_EQ(test, f->frame.slots_recycled, BIT(7));
}

static void a_programs_glyph_has_its_slot_while_it_shows(struct kunit *test)
{
	const u16 code_and_letter[] = { TEXTLCD_CELL_CODE | 0, 0xe1, 0 };
	struct fixture *f = test->priv;

	f->screen.content.glyphs_defined = 0xff;
	f->screen.content.glyphs[0] = 0x15;
	KUNIT_EXPECT_STREQ(test, assign(f, L"á"), "0");
	KUNIT_EXPECT_STREQ(test, assign(f, code_and_letter), "01");
	KUNIT_EXPECT_EQ(test, f->frame.cgram[0], 0x15);
	KUNIT_EXPECT_EQ(test, f->frame.slots_recycled, BIT(0) | BIT(1));
}

static void undefined_slots_are_taken_first(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->screen.content.glyphs_defined = 0x3f;
	KUNIT_EXPECT_STREQ(test, assign(f, L"áàâ"), "670");
}

static void large_font_has_four(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->frame.font = TEXTLCD_FONT_5X10;
	KUNIT_EXPECT_STREQ(test, assign(f, L"áàâãé"), "0246e");
}

static struct kunit_case textlcd_slots_cases[] = {
	KUNIT_CASE(same_shape_shares_a_slot),
	KUNIT_CASE(visible_glyphs_keep_their_slots),
	KUNIT_CASE(hidden_glyphs_stay_until_room_is_needed),
	KUNIT_CASE(the_most_cells_win),
	KUNIT_CASE(a_programs_glyph_has_its_slot_while_it_shows),
	KUNIT_CASE(undefined_slots_are_taken_first),
	KUNIT_CASE(large_font_has_four),
	{ }
};

static struct kunit_suite textlcd_slots_suite = {
	.name = "textlcd-slots",
	.init = set_up,
	.test_cases = textlcd_slots_cases,
};

kunit_test_suite(textlcd_slots_suite);
