// SPDX-License-Identifier: GPL-2.0
/*
 * The little of Unicode that a character display needs.
 *
 * Most tables are strings of pairs: a character, what it maps to, and a space.
 * They are searched by halves, so keep them in order of code point. The kernel
 * is built with a 16-bit wchar_t.
 */

#include <linux/bsearch.h>

#include "unicode.h"

#define PAIR_SIZE		(3 * sizeof(u16))
#define LOOK_UP(ch, pairs)	look_up(ch, pairs, sizeof(pairs) / PAIR_SIZE)

#define FULLWIDTH_ASCII_FIRST	0xff01
#define FULLWIDTH_ASCII_LAST	0xff5e
#define HIRAGANA_FIRST		0x3041
#define HIRAGANA_LAST		0x3096
#define KATAKANA_FIRST		0x30a1
#define KATAKANA_LAST		0x30fc
#define HALFWIDTH_VOICED	0xff9e
#define HALFWIDTH_SEMI_VOICED	0xff9f

/*
 * Greek and Cyrillic letters map to Latin ones, or Cyrillic to Greek; signs such
 * as ohm and kelvin to letters; typographic punctuation to ASCII. The seven
 * partial blocks of a horizontal bar map to the four that five dots can show.
 */
static const u16 usual_forms[] =
	L"µμ ĐÐ ĸκ ʼ' ˆ^ ˚° ˜~ ;; ΄´ ·· ΑA ΒB ΕE ΖZ ΗH ΙI "
	L"ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX ΪÏ ΫŸ οo όó ЀÈ ЁË ЅS ІI "
	L"ЇÏ ЈJ АA ВB ГΓ ЕE КK МM НH ОO ПΠ РP СC ТT ФΦ ХX "
	L"аa еe кκ оo рp сc уy хx ѐè ёë ѕs іi їï јj ћħ "
	L"‐- ‑- ‒- –- —- ―- ‘' ’' ‚, ‛' “\" ”\" „\" ‟\" ′' ″\" "
	L"‹< ›> ‾¯ ⁄/ ΩΩ KK ÅÅ ⅠI ⅤV ⅩX ↲↵ ∆Δ ∏Π ∑Σ −- ∕/ "
	L"∗* ∙· ∣| ∶: ∼~ ⋅· "
	L"⏎↵ ▉▊ ▋▌ ▎▏ ▔¯ ►▶ ◄◀ "
	L"✔✓ ❤♥ ￠¢ ￡£ ￥¥ ";

/* A character that is not here has the entry of its usual form. */
static const u16 nearest_ascii[] =
	L"¡! ¢c £L ¤* ¥Y ¦| §S ¨\" ©C ªa «< ¬- ®R ¯- °o ±+ "
	L"²2 ³3 ´' µu ¶P ·. ¸, ¹1 ºo »> ¼/ ½/ ¾/ ¿? ÀA ÁA "
	L"ÂA ÃA ÄA ÅA ÆA ÇC ÈE ÉE ÊE ËE ÌI ÍI ÎI ÏI ÐD ÑN "
	L"ÒO ÓO ÔO ÕO ÖO ×x ØO ÙU ÚU ÛU ÜU ÝY ÞT ßs àa áa "
	L"âa ãa äa åa æa çc èe ée êe ëe ìi íi îi ïi ðd ñn "
	L"òo óo ôo õo öo ÷/ øo ùu úu ûu üu ýy þt ÿy ĀA āa "
	L"ĂA ăa ĄA ąa ĆC ćc ĈC ĉc ĊC ċc ČC čc ĎD ďd ĐD đd "
	L"ĒE ēe ĔE ĕe ĖE ėe ĘE ęe ĚE ěe ĜG ĝg ĞG ğg ĠG ġg "
	L"ĢG ģg ĤH ĥh ĦH ħh ĨI ĩi ĪI īi ĬI ĭi ĮI įi İI ıi "
	L"ĲI ĳi ĴJ ĵj ĶK ķk ĸk ĹL ĺl ĻL ļl ĽL ľl ĿL ŀl ŁL "
	L"łl ŃN ńn ŅN ņn ŇN ňn ŉn ŊN ŋn ŌO ōo ŎO ŏo ŐO őo "
	L"ŒO œo ŔR ŕr ŖR ŗr ŘR řr ŚS śs ŜS ŝs ŞS şs ŠS šs "
	L"ŢT ţt ŤT ťt ŦT ŧt ŨU ũu ŪU ūu ŬU ŭu ŮU ůu ŰU űu "
	L"ŲU ųu ŴW ŵw ŶY ŷy ŸY ŹZ źz ŻZ żz ŽZ žz ſs ƏE ƒf "
	L"ƠO ơo ƯU ưu ǍA ǎa ǏI ǐi ǑO ǒo ǓU ǔu ǕU ǖu ǗU ǘu "
	L"ǙU ǚu ǛU ǜu ǦG ǧg ǨK ǩk ȘS șs ȚT țt əe ˙' ˣx ΆA "
	L"ΈE ΉI ΊI ΌO ΎY ΏO ΐi ΑA ΒB ΓG ΔD ΕE ΖZ ΗI ΘT ΙI "
	L"ΚK ΛL ΜM ΝN ΞX ΟO ΠP ΡR ΣS ΤT ΥY ΦF ΧH ΨP ΩO ΪI "
	L"ΫY άa έe ήi ίi ΰy αa βb γg δd εe ζz ηi θt ιi κk "
	L"λl μm νn ξx οo πp ρr ςs σs τt υy φf χh ψp ωo ϊi "
	L"ϋy όo ύy ώo ЀE ЁE ЂD ЄE ЅS ІI ЇI ЈJ ЉL ЊN ЋC ЎU "
	L"ЏD АA БB ВV ГG ДD ЕE ЖZ ЗZ ИI ЙJ КK ЛL МM НN ОO "
	L"ПP РR СS ТT УU ФF ХH ЦC ЧC ШS ЩS Ъ\" ЫY Ь' ЭE ЮU "
	L"ЯA аa бb вv гg дd еe жz зz иi йj кk лl мm нn оo "
	L"пp рr сs тt уu фf хh цc чc шs щs ъ\" ыy ь' эe юu "
	L"яa ѐe ёe ђd єe ѕs іi їi јj љl њn ћc ўu џd ҐG ґg "
	L"ẀW ẁw ẂW ẃw ẄW ẅw ẞS ẠA ạa ẢA ảa ẤA ấa ẦA ầa ẨA "
	L"ẩa ẪA ẫa ẬA ậa ẮA ắa ẰA ằa ẲA ẳa ẴA ẵa ẶA ặa ẸE "
	L"ẹe ẺE ẻe ẼE ẽe ẾE ếe ỀE ềe ỂE ểe ỄE ễe ỆE ệe ỈI "
	L"ỉi ỊI ịi ỌO ọo ỎO ỏo ỐO ốo ỒO ồo ỔO ổo ỖO ỗo ỘO "
	L"ộo ỚO ớo ỜO ờo ỞO ởo ỠO ỡo ỢO ợo ỤU ụu ỦU ủu ỨU "
	L"ứu ỪU ừu ỬU ửu ỮU ữu ỰU ựu ỲY ỳy ỴY ỵy ỶY ỷy ỸY "
	L"ỹy ‖| †+ ‡+ •* …. ‰% ₧P €E ₴G ₺L ₽R ℃C ℉F №N ™T "
	L"⅓/ ←< ↑^ →> ↓v ↔- ↕| ↖\\ ↗/ ↘\\ ↙/ ↵< √v ∞8 ≈~ ≠# "
	L"≡= ≤< ≥> ─- ━- │| ┃| ┌+ ┐+ └+ ┘+ ├+ ┤+ ┬+ ┴+ ┼+ "
	L"═= ║| ▀\" ▁_ ▂_ ▃_ ▄= ▅= ▆# ▇# █# ▊# ▌| ▍| ▏| ▐| "
	L"░. ▒: ▓# ■# □o ▲^ ▶> ▼v ◀< ○o ●* ♥* ♪d ✓v "
	L"ⱠL ｡. ｢[ ｣] ､, ･. ｰ- ";

/* For each katakana in turn, a half-width letter and then its voicing mark or a space. */
static const u16 halfwidth_katakana[] =
	L"ｧ ｱ ｨ ｲ ｩ ｳ ｪ ｴ ｫ ｵ ｶ ｶﾞ"	/* ァアィイゥウェエォオカガ */
	L"ｷ ｷﾞｸ ｸﾞｹ ｹﾞｺ ｺﾞｻ ｻﾞｼ ｼﾞ"	/* キギクグケゲコゴサザシジ */
	L"ｽ ｽﾞｾ ｾﾞｿ ｿﾞﾀ ﾀﾞﾁ ﾁﾞｯ ﾂ "	/* スズセゼソゾタダチヂッツ */
	L"ﾂﾞﾃ ﾃﾞﾄ ﾄﾞﾅ ﾆ ﾇ ﾈ ﾉ ﾊ ﾊﾞ"	/* ヅテデトドナニヌネノハバ */
	L"ﾊﾟﾋ ﾋﾞﾋﾟﾌ ﾌﾞﾌﾟﾍ ﾍﾞﾍﾟﾎ ﾎﾞ"	/* パヒビピフブプヘベペホボ */
	L"ﾎﾟﾏ ﾐ ﾑ ﾒ ﾓ ｬ ﾔ ｭ ﾕ ｮ ﾖ "	/* ポマミムメモャヤュユョヨ */
	L"ﾗ ﾘ ﾙ ﾚ ﾛ ﾜ ﾜ ｲ ｴ ｦ ﾝ ｳﾞ"	/* ラリルレロヮワヰヱヲンヴ */
	L"ｶ ｹ ﾜﾞｲﾞｴﾞｦﾞ･ ｰ ";	/* ヵヶヷヸヹヺ・ー */

static int compare_pair(const void *key, const void *pair)
{
	u32 ch = *(const u32 *)key, first = *(const u16 *)pair;

	return ch < first ? -1 : ch > first;
}

static u16 look_up(u32 ch, const u16 *pairs, size_t count)
{
	const u16 *pair = bsearch(&ch, pairs, count, PAIR_SIZE, compare_pair);

	return pair ? pair[1] : 0;
}

u32 textlcd_usual_form(u32 ch)
{
	switch (ch) {
	case 0x00a0:		/* no-break space */
	case 0x2000 ... 0x200a:	/* spaces of set widths */
	case 0x202f:		/* narrow no-break space */
	case 0x205f:		/* mathematical space */
	case 0x3000:		/* ideographic space */
		return ' ';
	case FULLWIDTH_ASCII_FIRST ... FULLWIDTH_ASCII_LAST:
		return ch - FULLWIDTH_ASCII_FIRST + '!';
	default:
		return LOOK_UP(ch, usual_forms) ?: ch;
	}
}

char textlcd_nearest_ascii(u32 ch)
{
	u32 usual = textlcd_usual_form(ch);
	char nearest = LOOK_UP(ch, nearest_ascii);

	if (nearest)
		return nearest;
	if (usual >= ' ' && usual <= '~')
		return usual;
	return LOOK_UP(usual, nearest_ascii) ?: '?';
}

bool textlcd_is_zero_width(u32 ch)
{
	switch (ch) {
	case 0x0080 ... 0x009f:		/* C1 controls */
	case 0x00ad:			/* soft hyphen */
	case 0x0300 ... 0x036f:		/* combining marks */
	case 0x0483 ... 0x0489:		/* combining marks for Cyrillic */
	case 0x061c:			/* Arabic letter mark */
	case 0x180b ... 0x180f:		/* Mongolian variation selectors */
	case 0x1ab0 ... 0x1aff:		/* combining marks, extended */
	case 0x1dc0 ... 0x1dff:		/* combining marks, supplement */
	case 0x200b ... 0x200f:		/* zero-width space, joiners, direction marks */
	case 0x202a ... 0x202e:		/* direction embeddings and overrides */
	case 0x2060 ... 0x206f:		/* word joiner, invisible operators, direction isolates */
	case 0x20d0 ... 0x20ff:		/* combining marks for symbols */
	case 0x3099 ... 0x309a:		/* combining voicing marks */
	case 0xfe00 ... 0xfe0f:		/* variation selectors */
	case 0xfe20 ... 0xfe2f:		/* combining half marks */
	case 0xfeff:			/* byte-order mark */
	case 0x1f3fb ... 0x1f3ff:	/* skin tones */
	case 0xe0001 ... 0xe007f:	/* tags */
	case 0xe0100 ... 0xe01ef:	/* variation selectors, supplement */
		return true;
	default:
		return false;
	}
}

u32 textlcd_compose(u32 base, u32 mark)
{
	switch (mark) {
	case 0x0300:	/* grave */
		return LOOK_UP(base, L"AÀ EÈ IÌ OÒ UÙ aà eè iì oò uù "
			       L"ЕЀ еѐ ");
	case 0x0301:	/* acute */
		return LOOK_UP(base, L"AÁ CĆ EÉ IÍ LĹ NŃ OÓ RŔ SŚ UÚ YÝ ZŹ aá cć eé ií "
			       L"lĺ nń oó rŕ sś uú yý zź "
			       L"ΑΆ ΕΈ ΗΉ ΙΊ ΟΌ ΥΎ ΩΏ αά εέ ηή ιί οό υύ ωώ ϊΐ ϋΰ ");
	case 0x0302:	/* circumflex */
		return LOOK_UP(base, L"AÂ CĈ EÊ GĜ HĤ IÎ JĴ OÔ SŜ UÛ WŴ YŶ aâ cĉ eê gĝ "
			       L"hĥ iî jĵ oô sŝ uû wŵ yŷ ");
	case 0x0303:	/* tilde */
		return LOOK_UP(base, L"AÃ IĨ NÑ OÕ UŨ aã iĩ nñ oõ uũ ");
	case 0x0304:	/* macron */
		return LOOK_UP(base, L"AĀ EĒ IĪ OŌ UŪ aā eē iī oō uū ");
	case 0x0306:	/* breve */
		return LOOK_UP(base, L"AĂ EĔ GĞ IĬ OŎ UŬ aă eĕ gğ iĭ oŏ uŭ "
			       L"ИЙ УЎ ий уў ");
	case 0x0307:	/* dot above */
		return LOOK_UP(base, L"CĊ EĖ GĠ Iİ ZŻ cċ eė gġ zż ");
	case 0x0308:	/* diaeresis */
		return LOOK_UP(base, L"AÄ EË IÏ OÖ UÜ YŸ aä eë iï oö uü yÿ "
			       L"ΙΪ ΥΫ ιϊ υϋ ІЇ ЕЁ её ії ");
	case 0x030a:	/* ring above */
		return LOOK_UP(base, L"AÅ UŮ aå uů ");
	case 0x030b:	/* double acute */
		return LOOK_UP(base, L"OŐ UŰ oő uű ");
	case 0x030c:	/* caron */
		return LOOK_UP(base, L"CČ DĎ EĚ LĽ NŇ RŘ SŠ TŤ ZŽ cč dď eě lľ nň rř sš "
			       L"tť zž ");
	case 0x0326:	/* comma below */
		return LOOK_UP(base, L"SȘ TȚ sș tț ");
	case 0x0327:	/* cedilla */
		return LOOK_UP(base, L"CÇ GĢ KĶ LĻ NŅ RŖ SŞ TŢ cç gģ kķ lļ nņ rŗ sş tţ ");
	case 0x0328:	/* ogonek */
		return LOOK_UP(base, L"AĄ EĘ IĮ UŲ aą eę iį uų ");
	case 0x0338:	/* long solidus overlay */
		return LOOK_UP(base, L"=≠ ");
	default:
		return 0;
	}
}

static u16 halfwidth_sign(u32 ch)
{
	switch (ch) {
	case 0x3099:	/* combining */
	case 0x309b:
		return HALFWIDTH_VOICED;
	case 0x309a:	/* combining */
	case 0x309c:
		return HALFWIDTH_SEMI_VOICED;
	default:
		return LOOK_UP(ch, L"、､ 。｡ 「｢ 」｣ 『｢ 』｣ ");
	}
}

unsigned int textlcd_to_halfwidth(u32 ch, u16 halfwidth[2])
{
	const u16 *spelling;

	if (ch >= HIRAGANA_FIRST && ch <= HIRAGANA_LAST)
		ch += KATAKANA_FIRST - HIRAGANA_FIRST;
	if (ch < KATAKANA_FIRST || ch > KATAKANA_LAST) {
		halfwidth[0] = halfwidth_sign(ch);
		return halfwidth[0] ? 1 : 0;
	}

	spelling = &halfwidth_katakana[2 * (ch - KATAKANA_FIRST)];
	halfwidth[0] = spelling[0];
	halfwidth[1] = spelling[1];
	return spelling[1] == ' ' ? 1 : 2;
}
