# SPDX-License-Identifier: GPL-2.0
"""Setting lines and bars in rows, as "textlcd print" and "textlcd bar" do.

The rules are at the head of selftests/tests/command/layout-cases.tsv.
"""

import math
import re
import unicodedata
from collections.abc import Callable
from typing import Literal, NamedTuple

Align = Literal["left", "center", "right"]
Span = int | tuple[int, int]

# How much of the spare room goes before a row, in halves
_HALVES_BEFORE = {"left": 0, "center": 1, "right": 2}
_MARQUEE_CELLS = 256

_ADDRESS = r"(?<![\dA-Za-z])(?=[a-fA-F:]*\d)[\da-fA-F]*(?::[\da-fA-F]*){2,}(?![\dA-Za-z:])"
_NEXT_FIGURE = r"[-.,:/'’]?\d"
_THOUSANDS = r"[ \xa0\u202f]\d{3}(?!\d)"
# A number in a name has no thousands: "eth0 192" is two numbers.
_DECIMAL = rf"(?:(?<=[A-Za-z])\d(?:{_NEXT_FIGURE})*|\d(?:{_NEXT_FIGURE}|{_THOUSANDS})*)[kKMGT]?"
_NUMBER = re.compile(f"{_ADDRESS}|{_DECIMAL}")

# Indexed by the number of dot columns that the driver's font lights for the block
_BLOCKS = " ▏▍▌▊█"
_DOTS_PER_CELL = 5


def _bounds(name: str, span: Span | None, size: int) -> tuple[int, int]:
    match span:
        case None:
            return 1, size
        case int(only) if 1 <= only <= size:
            return only, only
        case (int(first), int(last)) if 1 <= first <= last <= size:
            return first, last
    raise ValueError(f"{name} takes a number or (first, last), from 1 to {size}, not {span!r}")


class Area(NamedTuple):
    """A rectangle of cells. Each edge is inside it, and the top left cell is 1, 1."""

    top: int
    left: int
    bottom: int
    right: int

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    def part(self, row: Span | None, columns: Span | None) -> "Area":
        top, bottom = _bounds("row", row, self.height)
        left, right = _bounds("columns", columns, self.width)
        return Area(top, left, bottom, right)

    def covers(self, other: "Area") -> bool:
        return (self.top <= other.top and other.bottom <= self.bottom and
                self.left <= other.left and other.right <= self.right)


def _break_point(line: str, fit: int) -> int:
    """Where to wrap: at the last space or after the last hyphen that fits, or else in a word."""
    indent = len(line) - len(line.lstrip(" "))
    for at in range(fit, indent, -1):
        if line[at] == " " or (at > indent + 1 and line[at - 1] == "-" and line[at - 2] != " "):
            return at
    return fit


def _cut(line: str, fit: int) -> str:
    """Truncate a line. Dots replace a whole number, since part of one would be misread."""
    near = line[:fit + _MARQUEE_CELLS]
    figures = "".join("0" if unicodedata.category(c).startswith("N") else c for c in near)
    for number in _NUMBER.finditer(figures):
        if number.start() < fit < number.end():
            return (line[:number.start()] + "...")[:fit]
    return line[:fit]


def _figure(percent: float) -> str:
    """The percentage, rounded to at most three characters. Unlike the bar, it is not clamped."""
    return str(int(percent + math.copysign(0.5, percent))) if -99.5 < percent < 999.5 else "..."


class Layout:
    """Makes the rows for an area. Each is padded to its width, so that it hides older text."""

    def __init__(self, area: Area, cells: Callable[[str], int], align: Align) -> None:
        if align not in _HALVES_BEFORE:
            raise ValueError(f"align is 'left', 'center' or 'right', not {align!r}")
        self._width, self._height = area.width, area.height
        self._cells = cells
        self._align = align

    def text(self, lines: list[str], wrap: bool, moves: bool) -> tuple[list[str], bool]:
        """The rows, and whether they hold all of the lines. A row that moves may be long."""
        rows: list[str] = []
        left, whole = lines[::-1], True
        room = _MARQUEE_CELLS if moves else self._width
        while len(rows) < self._height:
            line = left.pop() if left else ""
            fit = self._fitting(line, room)
            if 0 < fit < len(line) and wrap and len(rows) < self._height - 1:
                end = _break_point(line, fit)
                left.append(line[end:].lstrip(" "))
                line = line[:end]
            elif fit < len(line):
                line, whole = _cut(line, fit), False
            rows.append(self._padded(line))
        return rows, whole and not left

    def bar(self, percent: float, title: str, number: bool) -> list[str]:
        if math.isnan(percent):
            raise ValueError("a bar needs a percentage, not NaN")
        before = f"{title} " if title else ""
        after = f" {_figure(percent):>3}%" if number else ""
        indent = self._measure(before)
        cells = self._width - indent - len(after)
        if cells < 1:
            raise ValueError(f"{self._width} columns leave no room for the bar; "
                             "shorten the title or drop the number")

        share = min(max(percent, 0), 100)
        full, dots = divmod(int(share * cells * _DOTS_PER_CELL / 100 + 0.5), _DOTS_PER_CELL)
        bar = (_BLOCKS[-1] * full + _BLOCKS[dots]).ljust(cells)[:cells]
        rows = [before + bar] + [" " * indent + bar] * (self._height - 1)
        rows[-1] += after
        return [self._padded(row) for row in rows]

    def _measure(self, text: str) -> int:
        return len(text) if text.isascii() else sum(map(self._cells, text))

    def _fitting(self, line: str, room: int) -> int:
        """The number of the line's characters that fit in room cells."""
        if line.isascii():
            return min(len(line), room)
        for count, character in enumerate(line):
            room -= self._cells(character)
            if room < 0:
                return count
        return len(line)

    def _padded(self, row: str) -> str:
        row = row.rstrip(" ") if self._align == "left" else row.strip(" ")
        spare = max(self._width - self._measure(row), 0)
        before = spare * _HALVES_BEFORE[self._align] // 2
        return " " * before + row + " " * (spare - before)
