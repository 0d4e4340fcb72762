// SPDX-License-Identifier: GPL-2.0

#include "shim.h"

#include "decode.h"
#include "lib/util.h"
#include "terminal/codepage.h"

#define BYTE_ORDER_MARK	0xfeff
/* Text with more than one bad byte in this many is in another encoding, not merely damaged. */
#define BYTES_PER_FLAW	50

struct decoded {
	wchar_t *text;
	size_t length;
	size_t bad;		/* number of invalid bytes */
	size_t doubtful;	/* truncated UTF-8 sequences that could be CP1252 letters */
	/* The first invalid byte or truncated sequence, or NULL; and the characters before it */
	const char *flaw;
	size_t before_flaw;
};

iconv_t open_converter(const char *to, const char *from)
{
	iconv_t converter = iconv_open(to, from);

	if (converter == (iconv_t)-1)
		die("this system has no encoding '%s'; 'iconv -l' lists them", from);
	return converter;
}

size_t code_unit(const char *encoding)
{
	if (strncasecmp(encoding, "UTF", 3))
		return 1;
	return strstr(encoding, "16") ? 2 : strstr(encoding, "32") ? 4 : 1;
}

/* The commonest UTF-8 lead bytes. In CP1252 they are Â, Ã and â, which hardly end a word. */
static bool is_commonest_lead(u8 byte)
{
	return byte == 0xc2 || byte == 0xc3 || byte == 0xe2;
}

/* The length of a truncated UTF-8 sequence at @bytes, as "cut -c" leaves; 0 if there is none. */
static size_t cut_length(const u8 *bytes, size_t size)
{
	size_t length = 1;

	if (*bytes < 0xc2 || *bytes > 0xf4)
		return 0;
	while (length < MIN(size, 3) && (bytes[length] & 0xc0) == 0x80)
		length++;
	if (length == size || bytes[length] == '\r' || bytes[length] == '\n')
		return length;
	return is_commonest_lead(*bytes) && bytes[length] < 'A' ? length : 0;
}

/* Whether @byte, read as CP1252, could end a word after @before: Café, UMEÅ, or à alone. */
static bool could_end_word(u8 before, u8 byte)
{
	if (is_commonest_lead(byte))
		return false;
	if (byte < 0xdf)
		return isupper(before);
	return isalpha(before) || byte == 0xe0 || byte == 0xe8 || byte == 0xe9;
}

static void mark_flaw(struct decoded *decoded, const char *flaw)
{
	if (!decoded->flaw) {
		decoded->flaw = flaw;
		decoded->before_flaw = decoded->length;
	}
}

/* Drops truncated sequences, and replaces invalid bytes. @text has space for @room characters. */
static struct decoded convert(const char *bytes, size_t size, const char *encoding, wchar_t *text,
			      size_t room)
{
	iconv_t converter = open_converter("WCHAR_T", encoding);
	bool utf8 = !strcasecmp(encoding, "UTF-8") || !strcasecmp(encoding, "UTF8");
	char *in = (char *)bytes, *out = (char *)text;
	struct decoded result = { .text = text };

	room *= sizeof(*text);
	while (iconv(converter, &in, &size, &out, &room) == (size_t)-1 && room) {
		size_t skip = utf8 ? cut_length((u8 *)in, size) : errno == EINVAL ? size : 0;

		result.length = (wchar_t *)out - text;
		mark_flaw(&result, in);
		if (skip) {
			result.doubtful += could_end_word(in > bytes ? in[-1] : ' ', *in);
		} else {
			skip = MIN(code_unit(encoding), size);
			result.bad++;
			text[result.length] = REPLACEMENT;
			out += sizeof(*text);
			room -= sizeof(*text);
		}
		in += skip;
		size -= skip;
	}
	iconv(converter, NULL, NULL, &out, &room);
	iconv_close(converter);
	result.length = (wchar_t *)out - text;
	return result;
}

/* Uses the driver's table, so that none of libc's iconv modules need be installed. */
static struct decoded from_cp1252(const char *bytes, size_t size, wchar_t *text)
{
	struct decoded result = { .text = text };

	for (; result.length < size; result.length++) {
		u8 byte = bytes[result.length];

		text[result.length] = byte < 0x80 ? byte : textlcd_from_cp1252(byte);
		if (text[result.length] == REPLACEMENT) {
			mark_flaw(&result, bytes + result.length);
			result.bad++;
		}
	}
	return result;
}

static bool has_few_flaws(const struct decoded *decoded)
{
	return decoded->bad <= 1 + decoded->length / BYTES_PER_FLAW;
}

/* Damaged UTF-8 still counts, since reading it as CP1252 would spoil its intact characters. */
static bool is_utf8(const struct decoded *decoded)
{
	size_t whole = 0;

	/*
	 * U+0700 to U+07FF do not count: CP1252's ß or Ü before a closing quote decodes
	 * to those.
	 */
	for (const wchar_t *c = decoded->text; c < decoded->text + decoded->length; c++)
		whole += *c >= 0x80 && *c != REPLACEMENT && (*c < 0x700 || *c > 0x7ff);
	if (!whole)
		return !decoded->bad && !decoded->doubtful;
	return decoded->bad <= whole || has_few_flaws(decoded);
}

static const char *first_flaw(const struct decoded *decoded)
{
	unsigned int line = 1;

	for (const wchar_t *c = decoded->text; c < decoded->text + decoded->before_flaw; c++)
		line += *c == '\n' || (*c == '\r' && c[1] != '\n');
	return xasprintf("line %u has the byte 0x%02x", line, (unsigned char)*decoded->flaw);
}

static const char *marked_encoding(const char *bytes, size_t size)
{
	static const struct {
		const char *mark;
		size_t size;
		const char *encoding;
	} marks[] = {
		{ "\xef\xbb\xbf", 3, "UTF-8" },
		{ "\xff\xfe\0\0", 4, "UTF-32LE" },
		{ "\0\0\xfe\xff", 4, "UTF-32BE" },
		{ "\xff\xfe", 2, "UTF-16LE" },
		{ "\xfe\xff", 2, "UTF-16BE" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++)
		if (size >= marks[i].size && !memcmp(bytes, marks[i].mark, marks[i].size))
			return marks[i].encoding;
	return NULL;
}

/*
 * Detects UTF-16 with no byte-order mark. Up to U+05FF (Hebrew), every other byte is 5 or less,
 * which never occurs in 8-bit text.
 */
static const char *unmarked_utf16(const char *bytes, size_t size)
{
	size_t small[2] = { };

	for (size_t i = 0; i < size; i++)
		small[i % 2] += (unsigned char)bytes[i] <= 5;
	/* An odd size means truncated UTF-16 or, if it is small, an 8-bit string and its NUL. */
	if ((size % 2 && size < 8) || (small[0] > size / 4) == (small[1] > size / 4))
		return NULL;
	return small[1] > small[0] ? "UTF-16LE" : "UTF-16BE";
}

const char *evident_encoding(const char *bytes, size_t size)
{
	return marked_encoding(bytes, size) ?: unmarked_utf16(bytes, size);
}

wchar_t *decode(const char *bytes, size_t size, const char *encoding, const char *source,
		size_t *length)
{
	/* A few encodings have bytes that stand for several characters. */
	size_t room = 4 * size;
	wchar_t *text = xzalloc((room + 1) * sizeof(*text));
	struct decoded decoded;
	bool readable;

	encoding = encoding ?: evident_encoding(bytes, size);
	decoded = convert(bytes, size, encoding ?: "UTF-8", text, room);
	readable = encoding ? has_few_flaws(&decoded) : is_utf8(&decoded);

	if (!readable) {
		const char *flaw = first_flaw(&decoded);

		decoded = from_cp1252(bytes, size, text);
		if (encoding || !has_few_flaws(&decoded) || memchr(bytes, '\0', size - 1))
			die("%s is not %s: %s; name its encoding with --encoding", source,
			    encoding ?: "UTF-8", flaw);
		note("%s is not UTF-8 (%s), so it is read as CP1252; --encoding names another",
		     source, flaw);
	} else if (decoded.flaw) {
		note("%s is damaged or cut short (%s); the rest of it is shown", source,
		     first_flaw(&decoded));
	}

	*length = decoded.length - (decoded.length && *text == BYTE_ORDER_MARK);
	return text + (decoded.length - *length);
}

void decode_line(const char *bytes, size_t size, wchar_t *text)
{
	struct decoded decoded = convert(bytes, size, "UTF-8", text, size);

	if (!is_utf8(&decoded))
		decoded = from_cp1252(bytes, size, text);
	text[decoded.length] = '\0';
}
