// SPDX-License-Identifier: GPL-2.0
/* What the character ROMs hold, model-labelled from the vendors' dot charts. */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/nls.h>

#include "rom.h"
#include "unicode.h"

/* The charts hold 16-bit characters, so they have BELL_SYMBOL in place of the bell emoji. */
#define BELL		0x1f514
#define BELL_SYMBOL	0x237e

const char * const textlcd_rom_names[TEXTLCD_ROM_COUNT] = {
	[TEXTLCD_ROM_A00]	= "a00",
	[TEXTLCD_ROM_A02]	= "a02",
	[TEXTLCD_ROM_EUROPEAN]	= "european",
	[TEXTLCD_ROM_CYRILLIC]	= "cyrillic",
	[TEXTLCD_ROM_ST7032]	= "st7032",
	[TEXTLCD_ROM_HEBREW]	= "hebrew",
	[TEXTLCD_ROM_US2066]	= "us2066",
};

/*
 * The character that each code shows. A space also marks CGRAM codes, and shapes that match no
 * single character. The reverse mapping is generated: run "make tables" after a change.
 */
static const wchar_t * const charts[TEXTLCD_ROM_COUNT] = {
	[TEXTLCD_ROM_A00] =
		/* 0x00 */ L"                "
		/* 0x10 */ L"                "
		/* 0x20 */ L" !\"#$%&'()*+,-./"
		/* 0x30 */ L"0123456789:;<=>?"
		/* 0x40 */ L"@ABCDEFGHIJKLMNO"
		/* 0x50 */ L"PQRSTUVWXYZ[¥]^_"
		/* 0x60 */ L"`abcdefghijklmno"
		/* 0x70 */ L"pqrstuvwxyz{|}→←"
		/* 0x80 */ L"                "
		/* 0x90 */ L"                "
		/* 0xa0 */ L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
		/* 0xb0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
		/* 0xc0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
		/* 0xd0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
		/* 0xe0 */ L"αäβεμσρg√ jˣ¢Ⱡñö"
		/* 0xf0 */ L"pqθ∞ΩüΣπ y千万円÷ █",
	[TEXTLCD_ROM_A02] =
		/* 0x00 */ L"                "
		/* 0x10 */ L"▶◀“”⏫⏬●↵↑↓→←≤≥▲▼"
		/* 0x20 */ L" !\"#$%&'()*+,-./"
		/* 0x30 */ L"0123456789:;<=>?"
		/* 0x40 */ L"@ABCDEFGHIJKLMNO"
		/* 0x50 */ L"PQRSTUVWXYZ[\\]^_"
		/* 0x60 */ L"`abcdefghijklmno"
		/* 0x70 */ L"pqrstuvwxyz{|}~⌂"
		/* 0x80 */ L"БДЖЗИЙЛПУЦЧШЩЪЫЭ"
		/* 0x90 */ L"α♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩"
		/* 0xa0 */ L"‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘"
		/* 0xb0 */ L"°±²³₧μ¶·ω¹º»¼½¾¿"
		/* 0xc0 */ L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
		/* 0xd0 */ L"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
		/* 0xe0 */ L"àáâãäåæçèéêëìíîï"
		/* 0xf0 */ L"ðñòóôõö÷øùúûüýþÿ",
	[TEXTLCD_ROM_EUROPEAN] =
		/* 0x00 */ L"                "
		/* 0x10 */ L"±≡⎲⎳⎛⎝⎞⎠⎰⎱≈∫₌∼²³"
		/* 0x20 */ L" !\"#$%&'()*+,-./"
		/* 0x30 */ L"0123456789:;<=>?"
		/* 0x40 */ L"@ABCDEFGHIJKLMNO"
		/* 0x50 */ L"PQRSTUVWXYZ[\\]^_"
		/* 0x60 */ L"`abcdefghijklmno"
		/* 0x70 */ L"pqrstuvwxyz{|}~Δ"
		/* 0x80 */ L"ÇüéâäàåçêëèïîìÄÅ"
		/* 0x90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
		/* 0xa0 */ L"áíóú¢£¥₧ƒ¡ÃãÕõØø"
		/* 0xb0 */ L"˙¨°`´½¼×÷≤≥«»≠√‾"
		/* 0xc0 */ L"⌠⌡∞◸↵↑↓→←┌┐└┘·®©"
		/* 0xd0 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
		/* 0xe0 */ L"βγδεζηθικλμνξπρσ"
		/* 0xf0 */ L"τυχψω▼▶◀ ↤ ⇥▯▬  ",
	/* Makers disagree about 0x5c, so it is left out. */
	[TEXTLCD_ROM_CYRILLIC] =
		/* 0x00 */ L"                "
		/* 0x10 */ L"                "
		/* 0x20 */ L" !\"#$%&'()*+,-./"
		/* 0x30 */ L"0123456789:;<=>?"
		/* 0x40 */ L"@ABCDEFGHIJKLMNO"
		/* 0x50 */ L"PQRSTUVWXYZ[ ]^_"
		/* 0x60 */ L"`abcdefghijklmno"
		/* 0x70 */ L"pqrstuvwxyz   ↵ "
		/* 0x80 */ L"                "
		/* 0x90 */ L"                "
		/* 0xa0 */ L"БГЁЖЗИЙЛПУФЧШЪЫЭ"
		/* 0xb0 */ L"ЮЯбвгёжзийклмнпт"
		/* 0xc0 */ L"чшъыьэюя«»„”№¿ƒ£"
		/* 0xd0 */ L"     × ⅠⅡ↑↓⇤⇥  ·"
		/* 0xe0 */ L"ДЦЩдфцщ´¨˜éçĳ⍾◌○"
		/* 0xf0 */ L"¼⅓½¾         §¶█",
	[TEXTLCD_ROM_ST7032] =
		/* 0x00 */ L"                "
		/* 0x10 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
		/* 0x20 */ L" !\"#$%&'()*+,-./"
		/* 0x30 */ L"0123456789:;<=>?"
		/* 0x40 */ L"@ABCDEFGHIJKLMNO"
		/* 0x50 */ L"PQRSTUVWXYZ[¥]^_"
		/* 0x60 */ L"`abcdefghijklmno"
		/* 0x70 */ L"pqrstuvwxyz{|}→←"
		/* 0x80 */ L"ÇüéâäàåçêëèïîìÄÅ"
		/* 0x90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
		/* 0xa0 */ L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
		/* 0xb0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
		/* 0xc0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
		/* 0xd0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
		/* 0xe0 */ L"áíóú¢£¥₧ƒ¡ÃãÕõØø"
		/* 0xf0 */ L"˙¨°`´½¼×÷≤≥«»≠√‾",
	/* An editor may show the Hebrew letters from right to left. */
	[TEXTLCD_ROM_HEBREW] =
		/* 0x00 */ L"                "
		/* 0x10 */ L"אבגדהוזחטיךכלםמן"
		/* 0x20 */ L" !\"#$%&'()*+,-./"
		/* 0x30 */ L"0123456789:;<=>?"
		/* 0x40 */ L"@ABCDEFGHIJKLMNO"
		/* 0x50 */ L"PQRSTUVWXYZ[¥]^_"
		/* 0x60 */ L"`abcdefghijklmno"
		/* 0x70 */ L"pqrstuvwxyz{|}→←"
		/* 0x80 */ L"נסעףפץצקרשת     "
		/* 0x90 */ L"                "
		/* 0xa0 */ L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
		/* 0xb0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
		/* 0xc0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
		/* 0xd0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
		/* 0xe0 */ L"αäβεμσρg√ jˣ¢Ⱡñö"
		/* 0xf0 */ L"pqθ∞ΩüΣπ y千万円÷ █",
	/* The same as the ST7032's ROM, except for 0xf9 and 0xfa. */
	[TEXTLCD_ROM_US2066] =
		/* 0x00 */ L"                "
		/* 0x10 */ L"™†§¶ΓΔΘΛΞΠΣΥΦΨΩα"
		/* 0x20 */ L" !\"#$%&'()*+,-./"
		/* 0x30 */ L"0123456789:;<=>?"
		/* 0x40 */ L"@ABCDEFGHIJKLMNO"
		/* 0x50 */ L"PQRSTUVWXYZ[¥]^_"
		/* 0x60 */ L"`abcdefghijklmno"
		/* 0x70 */ L"pqrstuvwxyz{|}→←"
		/* 0x80 */ L"ÇüéâäàåçêëèïîìÄÅ"
		/* 0x90 */ L"ÉæÆôöòûùÿÖÜñÑªº¿"
		/* 0xa0 */ L" ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ"
		/* 0xb0 */ L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ"
		/* 0xc0 */ L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ"
		/* 0xd0 */ L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ"
		/* 0xe0 */ L"áíóú¢£¥₧ƒ¡ÃãÕõØø"
		/* 0xf0 */ L"˙¨°`´½¼×÷  «»≠√‾",
};

/* ROM codes that are charted as another character, but have the shape of @ch or nearly so. */
static const struct stand_in {
	u16 ch;
	u8 codes[TEXTLCD_ROM_COUNT];
} stand_ins[] = {
	/*	    A00   A02   Eur.  Cyr.  7032  Heb.  2066 */
	{ 0x00a3, { 0xed, 0,    0,    0,    0,    0xed, 0    } },	/* £ as Ⱡ */
	{ 0x00af, { 0,    0,    0xbf, 0,    0xff, 0,    0xff } },	/* ¯ as ‾ */
	{ 0x00b0, { 0xdf, 0,    0,    0,    0,    0xdf, 0    } },	/* ° as a voicing mark */
	{ 0x00b7, { 0xa5, 0,    0,    0,    0xa5, 0xa5, 0xa5 } },	/* · as the katakana dot */
	{ 0x00cb, { 0,    0,    0,    0xa2, 0,    0,    0    } },	/* Ë as Cyrillic */
	{ 0x00df, { 0xe2, 0,    0,    0,    0,    0xe2, 0    } },	/* ß as β */
	{ 0x00eb, { 0,    0,    0,    0xb5, 0,    0,    0    } },	/* ë as Cyrillic */
	{ 0x0393, { 0,    0,    0,    0xa1, 0,    0,    0    } },	/* Γ as Cyrillic */
	{ 0x03a0, { 0,    0x87, 0,    0xa8, 0,    0,    0    } },	/* Π as Cyrillic */
	{ 0x03a6, { 0,    0xd8, 0,    0xaa, 0,    0,    0    } },	/* Φ as Ø or Cyrillic */
	{ 0x03ba, { 0,    0,    0,    0xba, 0,    0,    0    } },	/* κ as Cyrillic */
	{ 0x042c, { 0,    0x62, 0,    0x62, 0,    0,    0    } },	/* Ь as b, by design */
};

static int find_look_alike(enum textlcd_rom rom, u32 ch)
{
	u32 usual = textlcd_usual_form(ch);
	unsigned int i;

	if (textlcd_in_every_rom(usual))
		return usual;
	for (i = 0; i < ARRAY_SIZE(stand_ins); i++)
		if (stand_ins[i].ch == usual && stand_ins[i].codes[rom])
			return stand_ins[i].codes[rom];
	return usual == ch ? -ENOENT : textlcd_chart_code(rom, usual);
}

int textlcd_rom_code(enum textlcd_rom rom, u32 ch)
{
	int code = textlcd_in_every_rom(ch) ? (int)ch : textlcd_chart_code(rom, ch);

	return code < 0 ? find_look_alike(rom, ch) : code;
}

u32 textlcd_rom_char(enum textlcd_rom rom, u8 code)
{
	u16 ch = charts[rom][code];

	if (ch == ' ' && code != ' ')
		return 0;
	return ch == BELL_SYMBOL ? BELL : ch;
}
