# SPDX-License-Identifier: GPL-2.0
"""Generate the manual's tables, and the lists in the overlays' README, from the catalogue."""

import re
import textwrap
from collections.abc import Iterable, Iterator, Sequence

from catalogue import (EXPANDERS, NOT_WIRED, SERIAL_BUSES, Backpack, Catalogue, Controller,
                       either)

# The README has its descriptions in this column, as Raspberry Pi's has.
DESCRIPTION_COLUMN = 32
README_WIDTH = 80 - DESCRIPTION_COLUMN


def replace(text: str, pattern: str, new: str) -> str:
    """Puts the new text in place of the pattern's group."""
    match = re.search(pattern, text, re.MULTILINE)
    if not match:
        raise ValueError(f"the manual has no place that matches {pattern}")
    return text[:match.start(1)] + new + text[match.end(1):]


def with_table(page: str, name: str, rows: Iterable[Sequence[str]]) -> str:
    """Replaces the rows of the list-table that follows a comment with this name."""
    lines = [line for row in rows for index, cell in enumerate(row)
             for line in textwrap.wrap(cell, 100, initial_indent="     - " if index else "   * - ",
                                       subsequent_indent=" " * 7, break_on_hyphens=False)]
    return replace(page, rf'^\.\. "make tables" writes {name}\.\n\n.+\n.+\n\n((?: {{3}}.+\n)*)',
                   "\n".join(lines) + "\n")


def line(overlay: str, board: str = "") -> str:
    return f"``dtoverlay=textlcd-{overlay}{board and ',board=' + board}``"


def backpack_rows(catalogue: Catalogue) -> Iterator[Sequence[str]]:
    yield "Module", "Line"
    for expander in EXPANDERS:
        for index, backpack in enumerate(catalogue.backpacks_on(expander)):
            yield backpack.title, line(expander, backpack.name if index else "")


def module_rows(catalogue: Catalogue, oled: bool) -> Iterator[Sequence[str]]:
    yield "Module", "Line"
    for module in catalogue.modules:
        if module.controller.oled == oled:
            also = "; also on SPI" if len(module.buses) > 1 else ""
            yield module.title + also, line(module.buses[0], module.name)


def wiring(page: str, catalogue: Catalogue) -> str:
    page = with_table(page, "the backpacks", backpack_rows(catalogue))
    page = with_table(page, "the LCD modules", module_rows(catalogue, oled=False))
    return with_table(page, "the OLED modules", module_rows(catalogue, oled=True))


def devicetree(page: str, catalogue: Catalogue) -> str:
    def compatibles(*overlays: str) -> str:
        return ", ".join(dict.fromkeys(f"``{chip.compatible_on(overlay)}``" for overlay in overlays
                                       for chip in catalogue.controllers_on(overlay)))

    return with_table(page, "the compatible strings", [
        ("Bus", "``compatible``"), ("GPIO", compatibles("gpio")),
        ("Expander", compatibles(*EXPANDERS)),
        ("I2C", compatibles("i2c")), ("SPI", compatibles("spi"))])


def with_description(readme: str, heading: str, parameter: str, lines: Iterable[str]) -> str:
    """Replaces what the section with this first line says of a parameter."""
    indent = " " * DESCRIPTION_COLUMN
    start = rf"^{heading}\n(?:.+\n)*?(?:Params:| {{7}}) {parameter} +"
    return replace(readme, rf"{start}(.+\n(?:{indent}.+\n)*)", f"\n{indent}".join(lines) + "\n")


def wrapped(text: str, first: str = "") -> list[str]:
    return textwrap.wrap(text, README_WIDTH, initial_indent=first,
                         subsequent_indent=" " * len(first), break_on_hyphens=False)


def describe_backpacks(backpacks: Sequence[Backpack]) -> Iterator[str]:
    yield from wrapped("The bits of the port; the first is the default:")
    yield f"  {'':10} RS R/W E  {'D4-D7':10} light"
    for backpack in backpacks:
        rs, rw, enable, *data, light = ("-" if pin == NOT_WIRED else str(pin)
                                        for pin in backpack.pins)
        light = {"high": light, "low": f"{light}, low is on", "none": "-"}[backpack.light]
        yield f"  {backpack.name:10} {rs:2} {rw:3} {enable:2} {' '.join(data):10} {light}"
    for backpack in backpacks:
        if backpack.aliases:
            yield from wrapped(f"{either(backpack.aliases)} means {backpack.name}")


def describe_modules(catalogue: Catalogue, bus: str) -> Iterator[str]:
    yield from wrapped("A module, with its controller, its size and its vendor's settings:")
    for chip in catalogue.controllers_on(bus):
        names = [module.name for module in catalogue.modules_on(bus) if module.controller is chip]
        yield from wrapped(", ".join(names), f"  {chip.part:10}")


def describe_controllers(chips: Sequence[Controller]) -> list[str]:
    return wrapped(either(chip.name for chip in chips))


def readme(text: str, catalogue: Catalogue) -> str:
    for expander in ("pcf8574", "mcp23008"):
        text = with_description(text, f"Name: +textlcd-{expander}", "board",
                                describe_backpacks(catalogue.backpacks_on(expander)))
    for bus in SERIAL_BUSES:
        heading = f"Name: +textlcd-{bus}"
        text = with_description(text, heading, "board", describe_modules(catalogue, bus))
        text = with_description(text, heading, "controller",
                                describe_controllers(catalogue.controllers_on(bus)))
    return with_description(text, "For: +gpio, piface, pcf8574, mcp23008, mcp23017", "controller",
                            describe_controllers(catalogue.controllers_on("gpio")))
