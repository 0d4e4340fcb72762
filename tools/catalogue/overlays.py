# SPDX-License-Identifier: GPL-2.0
"""Generate catalogue.dtsi: a fragment for each board, and macros for the override steps."""

import re
from collections.abc import Iterable, Iterator, Mapping

from catalogue import EXPANDERS, NOT_WIRED, OVERLAYS, Backpack, Catalogue, Module, Parameter

HEADER = """\
// SPDX-License-Identifier: GPL-2.0
/* Written from dts/catalogue.toml. Do not edit: run "make tables". */
"""


def label(board: Backpack | Module) -> str:
    return "board_" + re.sub(r"\W", "_", board.name)


def lookup(target: str, table: Mapping[str, int | str]) -> str:
    """A step that maps the parameter's value. The key "" matches any other value."""
    def entry(key: str, value: str) -> str:
        if value == key:
            return key
        return f"{key}='{value}'" if "," in value else f"{key}={value}"

    return '"' + target + "{" + ",".join(entry(k, str(v)) for k, v in table.items()) + '}"'


def macro(name: str, steps: Iterable[str]) -> str:
    return f"#define {name} \\\n\t" + ", \\\n\t".join(steps) + "\n"


def assignment(name: str, value: int | str | list[int]) -> str:
    if value is True:
        return f"{name};"
    if isinstance(value, str):
        return f'{name} = "{value}";'
    return f"{name} = <{' '.join(map(str, value)) if isinstance(value, list) else value}>;"


def backpack_properties(backpack: Backpack, usual: Backpack) -> Iterator[str]:
    rs, rw, enable, *data, light = backpack.pins
    yield assignment("data-pins", data)
    yield assignment("enable-pins", [enable])
    yield assignment("rs-pin", rs)
    # Omit the default R/W and light pins, so that they yield to a parameter that takes their bit.
    if backpack.pins != usual.pins and rw != NOT_WIRED:
        yield assignment("rw-pin", rw)
    if backpack.pins != usual.pins and backpack.light != "none":
        yield assignment("backlight-pin", light)
    if backpack.light == "low":
        yield assignment("backlight-active-low", True)


def module_properties(module: Module, catalogue: Catalogue) -> Iterator[str]:
    yield assignment("compatible", module.controller.compatible)
    columns, rows = module.size
    size: dict[str, int | str] = {"display_width": columns, "display_height": rows}
    for name, value in (size | dict(module.settings)).items():
        parameter = catalogue.parameter(name)
        yield assignment(parameter.property,
                         parameter.stored(str(value)) if parameter.choices else value)
    if module.strapped:
        yield assignment("solomon,strapped", True)


def setting(parameter: Parameter) -> str:
    name, target = parameter.name, parameter.property
    if parameter.form == "boolean":
        return f'SWITCH({name}, "{target}?")'
    if parameter.form == "text":
        return f'SETTING({name}, "{target}")'
    if not parameter.choices:
        return f'SETTING({name}, "{target}:0")'
    table = {spelling: parameter.stored(choice)
             for choice, others in parameter.choices.items() for spelling in (choice, *others)}
    step = lookup(f"{target}:0" if parameter.values else target, table)
    return f"SETTING({name},\n\t\t\t{step})"


def controller_macros(catalogue: Catalogue, overlay: str) -> Iterator[str]:
    named = {spelling: controller for controller in catalogue.controllers_on(overlay)
             for spelling in controller.spellings}
    yield macro("CONTROLLER_COMPATIBLE", [
        lookup("compatible", {name: chip.compatible_on(overlay) for name, chip in named.items()})])
    if overlay == "i2c":
        yield macro("CONTROLLER_ADDRESS", [
            address_lookup({name: chip.addresses[2] for name, chip in named.items()}, 0x3e)])
    if overlay == "spi":
        yield macro("WAKE_IF_CONTROLLER_HAS_RS", [
            wake_if(name for name, chip in named.items() if not chip.start_byte)])


def address_lookup(addresses: Mapping[str, int], usual: int) -> str:
    """A step from a name to its address. It accepts any name: a later step checks that."""
    table = {name: address for name, address in addresses.items() if address != usual}
    return lookup("reg:0", {name: hex(address) for name, address in {**table, "": usual}.items()})


def wake_if(names: Iterable[str]) -> str:
    return lookup("name", {**dict.fromkeys(names, "__overlay__"), "": "__dormant__"})


def board_macros(catalogue: Catalogue, overlay: str) -> Iterator[str]:
    boards = catalogue.boards_on(overlay)
    named = {spelling: board for board in boards for spelling in board.spellings}
    # An expander's first backpack is the overlay's own node.
    fragments = boards[1:] if overlay in EXPANDERS else boards

    yield macro("IN_EACH_BOARD(step)",
                ["<&lcd>, step", *(f"<&{label(board)}>, step" for board in fragments)])
    if not boards:
        return
    yield macro("CHECK_BOARD", [lookup("textlcd,invalid-board", {name: name for name in named})])
    yield macro("WAKE_BOARD", [
        "<&lcd>, CHECK_BOARD",
        *(f"<&{label(board)}>, {wake_if(board.spellings)}" for board in fragments)])
    if overlay == "spi":
        yield macro("WAKE_IF_BOARD_HAS_RS", [wake_if(
            module.name for module in catalogue.modules_on(overlay)
            if not module.controller.start_byte)])
    else:
        addresses = {name: board.address for name, board in named.items()}
        yield macro("BOARD_ADDRESS", [address_lookup(addresses, boards[0].address)])

    for board in fragments:
        properties = (backpack_properties(board, catalogue.backpacks_on(overlay)[0])
                      if isinstance(board, Backpack) else module_properties(board, catalogue))
        yield "\n".join([f"BOARD({label(board)}) {{", *(f"\t{line}" for line in properties),
                         "};\n"])


def section(catalogue: Catalogue, overlay: str) -> Iterator[str]:
    yield f"#ifdef OVERLAY_{overlay.upper()}\n"
    yield from controller_macros(catalogue, overlay)
    yield from board_macros(catalogue, overlay)
    settings = "".join(f"\t\t{setting(parameter)};\n" for parameter in catalogue.parameters
                       if parameter.property and overlay in parameter.on)
    yield "/ {\n\toverrides: __overrides__ {\n" + settings + "\t};\n};\n"
    yield "#endif\n"


def dtsi(catalogue: Catalogue) -> str:
    return "\n".join([HEADER, *(part for overlay in OVERLAYS
                                for part in section(catalogue, overlay))])
