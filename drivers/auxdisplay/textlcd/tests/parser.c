// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/string.h>

#include "../terminal/parser.h"

/* Returns @input with text unchanged, and each sequence as <final byte> or {charlcd code}. */
static const char *parse(struct kunit *test, struct textlcd_parser *parser, const char *input)
{
	char *output = kunit_kzalloc(test, 3 * strlen(input) + 1, GFP_KERNEL), *end = output;

	KUNIT_ASSERT_NOT_NULL(test, output);
	for (; *input; input++) {
		enum textlcd_token token = textlcd_parse(parser, *input);

		if (token == TEXTLCD_TOKEN_TEXT)
			*end++ = *input;
		else if (token == TEXTLCD_TOKEN_LCD)
			end += sprintf(end, "{%s}", parser->lcd_code);
		else if (token != TEXTLCD_TOKEN_NONE)
			end += sprintf(end, "<%c>", *input);
	}
	return output;
}

static void finds_the_ends_of_sequences(struct kunit *test)
{
	static const char * const cases[][2] = {
		{ "a\033[2Jb\0337c", "a<J>b<7>c" },
		{ "\033[L+\033[Lx1y2;\033[LD", "{+}{x1y2;}{D}" },
		{ "\033[1La\033[Lz", "<L>az" },
		{ "\033[1;31m\017a\017", "a\017" },
		{ "\033[>1c\033[1 qa\033(Bb", "ab" },
		{ "\033]0;title\aa\033Pq\033\\b", "a<\\>b" },
		{ "\033[1\n\033[Lx\n\033]t\n", "\n\n\n" },
		{ "\033[1\033[H\033[1\030a", "<H>a" },
		{ "\033[LG01234567890123456789;a", "{G01234567890123456789;}a" },
		{ "\033[LG012345678901234567890;a", ";a" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct textlcd_parser parser = { };

		KUNIT_EXPECT_STREQ(test, parse(test, &parser, cases[i][0]), cases[i][1]);
	}
}

static void bounds_its_parameters(struct kunit *test)
{
	struct textlcd_parser parser = { };

	parse(test, &parser, "\033[?7;;4294967297;65535;5;6h");
	KUNIT_EXPECT_TRUE(test, parser.dec_private);
	KUNIT_EXPECT_EQ(test, parser.parameter[0], 7);
	KUNIT_EXPECT_EQ(test, parser.parameter[1], 0);
	KUNIT_EXPECT_EQ(test, parser.parameter[2], U16_MAX);
	KUNIT_EXPECT_EQ(test, parser.parameter[3], U16_MAX);

	parse(test, &parser, "\033[H");
	KUNIT_EXPECT_FALSE(test, parser.dec_private);
	KUNIT_EXPECT_EQ(test, parser.parameter[0], 0);
}

static void newline_ends_every_state(struct kunit *test)
{
	static const char * const starts[] = { "", "\033", "\033[", "\033[L", "\033[LG", "\033]" };
	unsigned int i, byte;

	for (i = 0; i < ARRAY_SIZE(starts); i++) {
		for (byte = 0; byte <= U8_MAX; byte++) {
			struct textlcd_parser parser = { };

			parse(test, &parser, starts[i]);
			textlcd_parse(&parser, byte);
			KUNIT_ASSERT_STREQ(test, parse(test, &parser, "\nx"), "\nx");
		}
	}
}

static struct kunit_case textlcd_parser_cases[] = {
	KUNIT_CASE(finds_the_ends_of_sequences),
	KUNIT_CASE(bounds_its_parameters),
	KUNIT_CASE(newline_ends_every_state),
	{ }
};

static struct kunit_suite textlcd_parser_suite = {
	.name = "textlcd-parser",
	.test_cases = textlcd_parser_cases,
};

kunit_test_suite(textlcd_parser_suite);
