#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Print the driver's Unicode tables.

"make tables" runs this on Debian 12's unicode-data and locales, whatever the host has. Do
that after a change to the font, a ROM or choices.txt; "make lint" checks that it was done.
"""

import argparse
from collections.abc import Iterable, Mapping
from pathlib import Path

from forms import LAST_CELL, Forms, to_cells
from sources import Database, read_charts, read_choices, read_repertoire, read_transliterations

HEADER = """\
/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Written by tools/unicode/generate.py. Do not edit: run "make tables".
 *
 * Derived, with the changes in tools/unicode/choices.txt, from:
 *
 * - The Unicode Character Database {version}, copyright Unicode, Inc., under the
 *   licence Unicode-DFS-2016, which is in tools/unicode/LICENSE.unicode.
 * - The GNU C Library's locale data (translit_neutral), in which the Free
 *   Software Foundation claims no copyright.
 */"""

LINE_WIDTH = 100 - 8


def row(*fields: str) -> str:
    return "{ " + ", ".join(fields) + " },"


def codes(text: str) -> list[str]:
    return [f"0x{ord(ch):04x}" for ch in text]


def print_table(struct: str, name: str, rows: Iterable[str]) -> None:
    lines: list[str] = []
    for text in rows:
        if lines and len(f"{lines[-1]} {text}") <= LINE_WIDTH:
            lines[-1] += " " + text
        else:
            lines.append(text)
    print(f"\nstatic const struct {struct} {name}[] = {{")
    print("".join(f"\t{line}\n" for line in lines) + "};")


def print_pairs(name: str, pairs: Mapping[str, str]) -> None:
    print_table("pair", name, (row(*codes(ch + to)) for ch, to in sorted(pairs.items())))


def ranges(values: Mapping[str, object]) -> list[tuple[str, str]]:
    """The first and last of each stretch of neighbours that have one value."""
    found: list[tuple[str, str]] = []
    for ch in sorted(values):
        if found and ord(ch) == ord(found[-1][1]) + 1 and values[ch] == values[found[-1][1]]:
            found[-1] = (found[-1][0], ch)
        else:
            found.append((ch, ch))
    return found


def print_spans(name: str, members: Iterable[str]) -> None:
    print_table("span", name, (row(*codes(first + last)) for first, last
                               in ranges(dict.fromkeys(members))))


def in_cells(pairs: Mapping[str, str]) -> dict[str, str]:
    return {to_cells(ch): to_cells(to) for ch, to in pairs.items()}


def check_chains(fallbacks: Mapping[str, str]) -> None:
    """Refuse a cycle, since the driver follows a character's forms until the ROM has one."""
    for chain in fallbacks:
        while chain[-1] in fallbacks:
            chain += fallbacks[chain[-1]]
            if chain[-1] in chain[:-1]:
                raise SystemExit(f"these forms go round in a circle: {' '.join(chain)}")


def print_tables(forms: Forms) -> None:
    plain = {ch: form for ch in forms.characters if (form := forms.form(ch))}
    losses = {to_cells(ch): loss for ch, form in plain.items()
              if len(form) == 1 and (loss := forms.loss(ch, form)) != "DETAIL"}
    plain = in_cells(plain)
    fallbacks = {ch: form for ch, form in plain.items() if len(form) == 1}
    check_chains(fallbacks)
    # Consecutive characters with consecutive forms, such as alphabets, are stored as runs. A run
    # takes the space of two pairs, so it pays from three characters up.
    runs = {first: ord(last) - ord(first) + 1 for first, last
            in ranges({ch: ord(ch) - ord(form) for ch, form in fallbacks.items()})
            if ord(last) - ord(first) >= 2 or last > LAST_CELL}
    in_runs = {chr(ord(first) + i) for first, count in runs.items() for i in range(count)}

    print_spans("zero_width", forms.zero_width)
    print_spans("pictographs", forms.pictographs)
    print_pairs("look_alikes", in_cells(forms.look_alikes))
    print_pairs("fallbacks", {ch: form for ch, form in fallbacks.items() if ch not in in_runs})
    print_table("run", "fallback_runs", (row(*codes(first + fallbacks[first]), str(count))
                                         for first, count in runs.items()))
    print_table("loss", "losses", (row(*codes(first + last), f"TEXTLCD_LOSS_{losses[first]}")
                                   for first, last in ranges(losses)))
    print_table("spelling", "spellings", (row(*codes(ch), row(*codes(form)).rstrip(","))
                                          for ch, form in sorted(plain.items()) if len(form) > 1))
    print_table("composition", "compositions", (row(*codes(pair + ch)) for pair, ch
                                                in sorted(forms.compositions().items())))


def print_charted(charts: list[str]) -> None:
    """Each character's lowest code in each ROM. The driver knows where plain ASCII is."""
    def entry(ch: str) -> str:
        found = (f"0x{chart.index(ch):02x}" if ch in chart else "0" for chart in charts)
        return row(*codes(ch), row(*found).rstrip(","))

    print_table("charted", "charted", (entry(ch) for ch in sorted(set("".join(charts)))
                                       if ch > "z" or ch == "\\"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("share", type=Path, help="usr/share of Debian's unicode-data and locales")
    parser.add_argument("charset", type=Path, help="the driver's folder with font.c and rom.c")
    args = parser.parse_args()

    ucd = Database(args.share / "unicode")
    charts = read_charts(args.charset / "rom.c")
    forms = Forms(ucd, read_transliterations(args.share / "i18n/locales/translit_neutral"),
                  read_choices(Path(__file__).with_name("choices.txt")),
                  font=read_repertoire(args.charset / "font.c"),
                  roms=set("".join(charts)))
    print(HEADER.format(version=ucd.version))
    print_charted(charts)
    print_tables(forms)


if __name__ == "__main__":
    main()
