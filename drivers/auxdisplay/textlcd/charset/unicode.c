// SPDX-License-Identifier: GPL-2.0
/* The little of Unicode that a character display needs: searches in generated, sorted tables. */

#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/kernel.h>

#include "unicode.h"

struct pair {
	u16 ch;
	u16 to;
};

struct span {
	u32 first;
	u32 last;
};

/* Maps the @count characters from @first on to the @count characters from @to on. */
struct run {
	u32 first;
	u16 to;
	u16 count;
};

struct loss {
	u16 first;
	u16 last;
	enum textlcd_loss loss;
};

struct spelling {
	u32 ch;
	u16 cells[TEXTLCD_MAX_SPELLING];	/* padded with zeros */
};

struct composition {
	u16 base;
	u16 mark;
	u16 joined;
};

struct charted {
	u16 ch;
	u8 codes[TEXTLCD_ROM_COUNT];		/* 0 where a ROM lacks it */
};

#include "unicode-tables.h"

static int compare_range(const u32 *ch, u32 first, u32 last)
{
	return *ch < first ? -1 : *ch > last;
}

/* For the entries that start with a u16 */
static int compare_cell(const void *key, const void *element)
{
	const u16 *cell = element;

	return compare_range(key, *cell, *cell);
}

static int compare_span(const void *key, const void *element)
{
	const struct span *span = element;

	return compare_range(key, span->first, span->last);
}

static int compare_run(const void *key, const void *element)
{
	const struct run *run = element;

	return compare_range(key, run->first, run->first + run->count - 1);
}

static int compare_loss(const void *key, const void *element)
{
	const struct loss *loss = element;

	return compare_range(key, loss->first, loss->last);
}

static int compare_spelling(const void *key, const void *element)
{
	const struct spelling *spelling = element;

	return compare_range(key, spelling->ch, spelling->ch);
}

static int compare_composition(const void *key, const void *element)
{
	const struct composition *entry = element;
	const u32 *base_and_mark = key;

	return compare_range(&base_and_mark[0], entry->base, entry->base) ?:
	       compare_range(&base_and_mark[1], entry->mark, entry->mark);
}

int textlcd_chart_code(enum textlcd_rom rom, u32 ch)
{
	const struct charted *entry;

	entry = bsearch(&ch, charted, ARRAY_SIZE(charted), sizeof(*charted), compare_cell);
	return entry && entry->codes[rom] ? entry->codes[rom] : -ENOENT;
}

u32 textlcd_usual_form(u32 ch)
{
	const struct pair *pair;

	pair = bsearch(&ch, look_alikes, ARRAY_SIZE(look_alikes), sizeof(*look_alikes),
		       compare_cell);
	return pair ? pair->to : ch;
}

u16 textlcd_plainer_form(u32 ch)
{
	const struct pair *pair;
	const struct run *run;

	pair = bsearch(&ch, fallbacks, ARRAY_SIZE(fallbacks), sizeof(*fallbacks), compare_cell);
	if (pair)
		return pair->to;
	run = bsearch(&ch, fallback_runs, ARRAY_SIZE(fallback_runs), sizeof(*fallback_runs),
		      compare_run);
	return run ? run->to + (ch - run->first) : 0;
}

enum textlcd_loss textlcd_plainer_loss(u32 ch)
{
	const struct loss *entry;

	entry = bsearch(&ch, losses, ARRAY_SIZE(losses), sizeof(*losses), compare_loss);
	return entry ? entry->loss : TEXTLCD_LOSS_DETAIL;
}

unsigned int textlcd_long_form(u32 ch, u16 cells[TEXTLCD_MAX_SPELLING])
{
	const struct spelling *spelling;
	unsigned int i;

	spelling = bsearch(&ch, spellings, ARRAY_SIZE(spellings), sizeof(*spellings),
			   compare_spelling);
	for (i = 0; spelling && i < TEXTLCD_MAX_SPELLING && spelling->cells[i]; i++)
		cells[i] = spelling->cells[i];
	return i;
}

bool textlcd_is_zero_width(u32 ch)
{
	return bsearch(&ch, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width), compare_span);
}

bool textlcd_is_pictograph(u32 ch)
{
	return bsearch(&ch, pictographs, ARRAY_SIZE(pictographs), sizeof(*pictographs),
		       compare_span);
}

u32 textlcd_compose(u32 base, u32 mark)
{
	const u32 key[] = { base, mark };
	const struct composition *entry;

	entry = bsearch(key, compositions, ARRAY_SIZE(compositions), sizeof(*compositions),
			compare_composition);
	return entry ? entry->joined : 0;
}
