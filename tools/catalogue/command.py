# SPDX-License-Identifier: GPL-2.0
"""Generate the command's catalogue.c: the tables that models.h declares."""

import textwrap
from collections.abc import Iterable, Iterator

from catalogue import EXPANDERS, OVERLAYS, Backpack, Catalogue, Controller, Module, Parameter

HEADER = """\
// SPDX-License-Identifier: GPL-2.0
/* Written from dts/catalogue.toml. Do not edit: run "make tables". */

#include "models.h"

#define NAMES(...)	((const char *const []){ __VA_ARGS__, NULL })
"""

Fields = dict[str, int | str | None]


def quoted(text: str) -> str | None:
    return f'"{text}"' if text else None


def wrapped(words: Iterable[str], tabs: int) -> str:
    indent = "\t" * tabs
    lines = textwrap.wrap(", ".join(f'"{word}"' for word in words), 96 - 8 * tabs,
                          break_on_hyphens=False)
    return f"\n{indent}".join(lines)


def names(words: Iterable[str]) -> str | None:
    """A list that ends in NULL. The lines after the first start beneath its first item."""
    text = wrapped(words, 5)
    return f"NAMES({text})" if text else None


def numbers(items: Iterable[int]) -> str:
    return "{ " + ", ".join(map(str, items)) + " }"


def hexadecimal(number: int) -> str | None:
    return f"{number:#04x}" if number else None


def member(name: str, value: int | str) -> str:
    start = f".{name} = "
    column = 16 + len(start) + len("NAMES(")
    text = "true" if value is True else str(value)
    return "\t\t" + start + text.replace("\t" * 5, "\t" * (column // 8) + " " * (column % 8)) + ","


def table(struct: str, name: str, rows: Iterable[Fields]) -> str:
    """A C array of structs. Members that would be zero are left out."""
    bodies = ("\n".join(member(key, value) for key, value in row.items() if value) for row in rows)
    return (f"const struct {struct} {name}[] = {{\n\t{{\n" + "\n\t}, {\n".join(bodies) +
            "\n\t},\n\t{ }\n};\n")


def name_list(name: str, words: Iterable[str]) -> str:
    return f"const char *const {name}[] = {{\n\t{wrapped(words, 1)},\n\tNULL\n}};\n"


def controller_row(chip: Controller, catalogue: Catalogue) -> Fields:
    first, last, usual = map(hexadecimal, chip.addresses)
    return {
        "name": quoted(chip.name), "part": quoted(chip.part),
        "title": quoted(chip.modules and f"{chip.part}: {chip.modules}"),
        "on_expander": quoted(chip.on_expander.partition(",")[2]),
        "rom": quoted(chip.rom), "roms": names(chip.roms), "roms_8bit": names(chip.roms_8bit),
        "first_address": first, "last_address": last, "usual_address": usual,
        "widths": numbers(chip.widths),
        "max_contrast": chip.max_contrast,
        "has_booster": chip.name in catalogue.parameter("booster").controllers,
        "selects_rom": bool(chip.roms), "splits_row": chip.splits_row,
        "start_byte": chip.start_byte,
    }


def backpack_row(backpack: Backpack) -> Fields:
    rs, rw, enable, *data, light = backpack.pins
    return {
        "name": quoted(backpack.name), "expander": backpack.expander.upper(),
        "rs": str(rs), "rw": str(rw), "enable": str(enable), "data": numbers(data),
        "light_pin": str(light), "light": f"LIGHT_{backpack.light.upper()}",
        "address": hexadecimal(backpack.address), "aliases": names(backpack.aliases),
    }


def module_row(module: Module, catalogue: Catalogue) -> Fields:
    settings = module.settings
    light = settings.get("bl_addr", catalogue.light_addresses.get(str(settings.get("bl_chip")), 0))
    return {
        "name": quoted(module.name), "controller": quoted(module.controller.name),
        "columns": module.size[0], "rows": module.size[1],
        "light_address": hexadecimal(int(light)), "strapped": module.strapped,
        "settings": names(name if value is True else f"{name}={value}"
                          for name, value in settings.items()),
    }


def parameter_row(parameter: Parameter) -> Fields:
    row: Fields = {"name": quoted(parameter.name), "overlays": names(parameter.on),
                   "controllers": names(parameter.controllers)}
    if parameter.form:
        return row | {"form": f"FORM_{parameter.form.upper()}"}
    if parameter.choices:
        others = [other for spellings in parameter.choices.values() for other in spellings]
        return row | {"form": "FORM_CHOICE", "choices": names(parameter.choices),
                      "synonyms": names(others)}
    if parameter.numbers:
        return row | {"form": "FORM_NUMBER",
                      "choices": names(map(parameter.written, parameter.numbers))}
    least, most = map(parameter.written, parameter.range)
    return row | {"form": "FORM_RANGE", "min": least, "max": most, "hex": parameter.hex}


def naming_parameters(catalogue: Catalogue) -> Iterator[Parameter]:
    for overlay in OVERLAYS:
        chips = {chip.name: chip.spellings[1:] for chip in catalogue.controllers_on(overlay)}
        boards = {board.name: board.spellings[1:] for board in catalogue.boards_on(overlay)}
        yield Parameter("controller", [overlay], choices=chips)
        if boards:
            yield Parameter("board", [overlay], choices=boards)


def source(catalogue: Catalogue) -> str:
    boards = [board for overlay in (*EXPANDERS, "i2c") for board in catalogue.boards_on(overlay)]
    return "\n".join([
        HEADER,
        table("controller", "controllers",
              (controller_row(chip, catalogue) for chip in catalogue.controllers)),
        table("backpack", "backpacks", map(backpack_row, catalogue.backpacks)),
        table("module", "modules",
              (module_row(module, catalogue) for module in catalogue.modules_on("i2c"))),
        table("module", "spi_modules",
              (module_row(module, catalogue) for module in catalogue.modules_on("spi"))),
        name_list("board_names",
                  dict.fromkeys(name for board in boards for name in board.spellings)),
        name_list("all_overlays", (f"textlcd-{overlay}" for overlay in OVERLAYS)),
        name_list("roms", catalogue.parameter("rom").choices),
        table("parameter", "overlay_parameters",
              map(parameter_row, [*naming_parameters(catalogue), *catalogue.parameters])),
    ])
