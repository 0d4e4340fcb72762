# SPDX-License-Identifier: GPL-2.0
"""What each character becomes on a panel that cannot show it.

A form must be honest: it may lose an accent or a style, but it never reads as
another value or another letter. So Greek and Cyrillic are not transliterated.
Half of their letters are shown as Latin look-alikes, which makes "p" both п and
р, and one Latin "d" turns род into "pod".
"""

import re
from collections.abc import Iterator

from sources import Database

MAX_CELLS = 6           # TEXTLCD_MAX_SPELLING
LAST_CELL = "\uffff"
EMOJI_CELLS = {code: 0xdc00 + code % 0x400 for code in range(0x1f300, 0x1f700)}     # as in cell.h
HORN, TONES = "\u031b", "\u0300\u0301\u0303"
ORDINAL_INDICATORS = "ªº"
# Beside a digit, these are read as part of the number.
NUMBER_SIGNS = set(".,+-<>")

BOX_ARMS = {"UP": "u", "DOWN": "d", "LEFT": "l", "RIGHT": "r", "VERTICAL": "ud", "HORIZONTAL": "lr"}
BOXES = {"l": "─", "r": "─", "lr": "─", "u": "│", "d": "│", "du": "│", "dr": "┌", "dl": "┐",
         "ru": "└", "lu": "┘", "dru": "├", "dlu": "┤", "dlr": "┬", "lru": "┴", "dlru": "┼"}


def to_cells(text: str) -> str:
    return text.translate(EMOJI_CELLS)


class Forms:
    def __init__(self, ucd: Database, transliterations: dict[str, str],
                 choices: dict[str, list[str]], font: set[str], roms: set[str]) -> None:
        self.characters = ucd.characters
        self.transliterations = transliterations
        self.chosen = {entry[0]: entry[1:] for entry in choices["forms"]}
        self.prefixes = choices["prefixes"]
        self.font = font
        self.roms = roms
        self.named = {data.name: ch for ch, data in self.characters.items()}
        self.cyrillic = ucd.having("Scripts.txt", "Cyrillic")
        self.greek = ucd.having("Scripts.txt", "Greek")
        self.kana = ucd.having("Scripts.txt", "Hiragana", "Katakana")
        self.halfwidth = {data.decomposition: ch for ch, data in self.characters.items()
                          if data.tag == "<narrow>" and ch in roms}

        excluded = ucd.having("DerivedNormalizationProps.txt", "Full_Composition_Exclusion")
        self.composites = {data.decomposition: ch for ch, data in self.characters.items()
                           if data.decomposition and not data.tag and ch not in excluded}

        self.zero_width = (
            ucd.in_categories("Mn", "Me", "Cf", "Cc")
            | ucd.having("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point")
            | ucd.having("HangulSyllableType.txt", "V", "T")
            | ucd.having("emoji/emoji-data.txt", "Emoji_Modifier")
        ) - ucd.having("PropList.txt", "Prepended_Concatenation_Mark") - set(map(chr, range(0x80)))

        # Below the arrows, what Unicode calls pictographic is text: © ™ ‼. Its dingbats are not.
        emoji = ucd.having("emoji/emoji-data.txt", "Extended_Pictographic")
        self.pictographs = ({ch for ch in emoji if ch >= "←"}
                            | {ch for ch in ucd.in_categories("So") if "☀" <= ch <= "➿"})

        self.look_alikes = {ch: entry[0] for entry in choices["look-alikes"] for ch in entry[1:]}
        for ch in self.characters:
            usual = self.usual(self.same_shape(ch))
            if ch <= LAST_CELL and usual != ch and (usual in font or usual in roms):
                self.look_alikes.setdefault(ch, usual)

    def same_shape(self, ch: str) -> str:
        data = self.characters[ch]
        if data.category.startswith("Z"):
            return " "
        if len(data.decomposition) == 1 and data.tag in ("", "<wide>", "<small>"):
            return data.decomposition
        if data.name.startswith("BOX DRAWINGS") and "DIAGONAL" not in data.name:
            arms = {arm for word in data.name.split() for arm in BOX_ARMS.get(word, "")}
            return BOXES["".join(sorted(arms))]
        return ch

    def usual(self, ch: str) -> str:
        return self.look_alikes.get(ch, ch)

    def in_font(self, ch: str) -> bool:
        return self.usual(ch) in self.font

    def is_drawn(self, ch: str) -> bool:
        return self.in_font(ch) or ch in self.roms

    def parts(self, ch: str) -> str:
        """The full canonical decomposition."""
        data = self.characters.get(ch)
        if not data or data.tag or not data.decomposition:
            return ch
        return "".join(map(self.parts, data.decomposition))

    def needs_its_mark(self, ch: str) -> bool:
        """Whether dropping the mark changes the meaning: й becomes another letter, ≠ becomes =."""
        return not self.chosen.get(ch) and (
            ch in self.cyrillic or not self.characters[ch].category.startswith("L"))

    def compositions(self) -> dict[str, str]:
        """The pairs of a base and a mark that the driver joins. It drops any other mark."""
        joined = {pair: ch for pair, ch in self.composites.items()
                  if self.is_drawn(pair[0]) and pair[1] in self.zero_width
                  and (self.is_drawn(ch) or self.needs_its_mark(ch))}
        # A horn may be typed after the tone, and ò with one is ơ too.
        return joined | {ch + HORN: joined[pair[0] + HORN] for pair, ch in joined.items()
                         if pair[0] + HORN in joined and pair[1] in TONES}

    def with_fewer_marks(self, ch: str) -> str:
        """Drop marks as the driver does when it joins ch's parts, so NFC and NFD show alike."""
        parts = self.parts(ch)
        joined, marks = parts[0], parts[1:]
        if not self.zero_width.issuperset(marks):
            return ""
        for mark in marks:
            composite = self.composites.get(joined + mark, ch)
            if composite != ch and self.is_drawn(composite):
                joined = composite
        return joined

    def from_decomposition(self, ch: str) -> str:
        data = self.characters[ch]
        if ch in self.halfwidth.values():
            return ""
        if data.tag or len(data.decomposition) < 2 or ch in self.kana:
            return data.decomposition
        return "" if self.needs_its_mark(ch) else self.with_fewer_marks(ch)

    def from_number(self, ch: str) -> str:
        data = self.characters[ch]
        if data.category == "Nd":
            return data.number
        if data.number and re.search("CIRCLED|PARENTHESIZED|FULL STOP|COMMA", data.name):
            return f"({data.number})"
        return ""

    def from_name(self, ch: str) -> str:
        name = self.characters[ch].name
        if name.startswith("HIRAGANA LETTER"):
            return self.named.get(name.replace("HIRAGANA", "KATAKANA"), "")
        if letter := re.search(r"(LATIN \w+|INDICATOR SYMBOL) LETTER (\w)( WITH .*)?$", name):
            return letter[2].lower() if "SMALL" in letter[1] else letter[2]
        if letter := re.fullmatch(r"LATIN LETTER SMALL CAPITAL (\w)", name):
            return letter[1]
        word = re.fullmatch(r"SQUARED (\w+)", name)
        return word[1] if word and ch > LAST_CELL else ""

    def candidates(self, ch: str) -> Iterator[str]:
        """Possible forms, the best first. They may hold characters that need a form in turn."""
        if ch in self.chosen:
            yield self.chosen[ch]
            return
        yield self.halfwidth.get(ch, "")
        yield self.from_number(ch)
        yield self.from_decomposition(ch)
        yield self.transliterations.get(ch, "")
        yield self.from_name(ch)
        if ch in self.greek or ch in self.cyrillic:
            yield self.characters[ch].capital
        elif ch in self.look_alikes:
            yield self.form(self.look_alikes[ch])

    def cells(self, text: str) -> str:
        """Spell text in characters of the font or a Japanese ROM; "" if that cannot be done."""
        forms = [ch if self.in_font(ch) or ch in self.halfwidth.values() else self.form(ch)
                 for ch in text]
        return "".join(forms) if all(forms) else ""

    def form(self, ch: str) -> str:
        """The plain form, or "". A character that the font has gets a form of one cell only."""
        if ch not in self.characters or self.usual(ch).isascii():
            return ""
        if ch in self.zero_width and ch not in self.halfwidth:
            return ""
        # The driver tracks raised and lowered characters by cell, and this one has no cell.
        if ch > LAST_CELL and self.characters[ch].tag in ("<super>", "<sub>"):
            return ""
        for candidate in self.candidates(ch):
            form = self.cells(candidate)
            if len(form) > 1:
                # Set a form off from adjacent digits with spaces, so that 1⅓ does not become 11/3.
                form = re.sub(r"^(?=[0-9])|(?<=[0-9])$", " ", form)
            if 0 < len(form) <= (1 if self.in_font(ch) else MAX_CELLS):
                return form
        return ""

    def loss(self, ch: str, form: str) -> str:
        """The enum textlcd_loss of a form of one cell."""
        data = self.characters[ch]
        if data.tag == "<super>" and ch not in ORDINAL_INDICATORS:
            return "RAISED"
        if data.tag == "<sub>":
            return "LOWERED"
        if self.usual(form) in NUMBER_SIGNS and not data.name.startswith("BOX DRAWINGS"):
            return "SIGN"
        if form in "AEIOUYaeiouy" and self.in_font(ch) and self.parts(ch)[-1] in TONES:
            return "TONE"
        if ch in self.prefixes:
            return "PREFIX"
        return "CASE" if ch in self.greek or ch in self.cyrillic else "DETAIL"
