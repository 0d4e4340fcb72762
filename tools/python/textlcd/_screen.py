# SPDX-License-Identifier: GPL-2.0
"""What a panel and a window have in common, and windows. Escapes are made here."""

from abc import ABC, abstractmethod
from contextlib import suppress
from typing import NamedTuple, Self

from ._errors import Error
from ._glyphs import define_glyphs
from ._layout import Align, Area, Layout, Span
from ._node import Node
from ._text import plain_lines

LEAVE_WINDOW = "\x1b[=x"
SAVE_CURSOR, RESTORE_CURSOR = "\x1b[s", "\x1b[u"
LIGHT_ON, LIGHT_OFF = "\x1b[L+", "\x1b[L-"
HIDE_CURSOR = "\x1b[Lc\x1b[Lb"
# Marquee mode is always on, since Layout has cut every row that is not meant to move.
_MARQUEE = "\x1b[=3o"


def window_request(area: Area, kept: bool) -> str:
    letter = "k" if kept else "w"
    return f"\x1b[={area.top};{area.left};{area.bottom};{area.right}{letter}{_MARQUEE}"


def placed(rows: list[str], top: int = 1, left: int = 1) -> str:
    return "".join(f"\x1b[{y};{left}H{row}" for y, row in enumerate(rows, top))


class Content(NamedTuple):
    """Rows that fill an area. If they move, they may be longer than it."""

    area: Area
    rows: list[str]
    moves: bool = False


class Screen(ABC):
    """A Panel or a Window: a rectangle of cells to show text in.

    Where a method takes row or columns, each is a number or a pair (first, last).
    """

    def __init__(self, node: Node, area: Area) -> None:
        self._node = node
        self._whole = Area(1, 1, area.height, area.width)

    @property
    def columns(self) -> int:
        return self._whole.width

    @property
    def rows(self) -> int:
        return self._whole.height

    def show(self, text: str, *, row: Span | None = None, columns: Span | None = None,
             align: Align = "left", wrap: bool = True, scroll: bool = False) -> bool:
        """Replace everything, or those rows and columns, by text. Return whether it all fits.

        Lines wrap between words, unless wrap is false. With scroll, a line that is too
        long moves instead. Control codes and escapes in the text are dropped.

            lcd.show("Now playing", row=1, align="center")
            lcd.show(title, row=2, columns=(1, 10), scroll=True)
        """
        area = self._whole.part(row, columns)
        wrap = wrap and not scroll and not isinstance(row, int)
        moves = scroll or (not wrap and self._moves_by_itself(area))
        rows, fits = Layout(area, self._node.cells, align).text(plain_lines(text), wrap, moves)
        self._put(Content(area, rows, moves))
        return fits

    def bar(self, percent: float, *, row: Span | None = None, columns: Span | None = None,
            title: str = "", number: bool = False) -> None:
        """Show a percentage as a bar, by default in the last row.

        The title goes before it and, with number, the figure after it.
        """
        area = self._whole.part(self.rows if row is None else row, columns)
        layout = Layout(area, self._node.cells, "left")
        self._put(Content(area, layout.bar(percent, " ".join(plain_lines(title)), number)))

    def clear(self) -> None:
        """Blank every cell."""
        self.show("")

    def show_cursor(self, row: int, column: int, *, blink: bool = False) -> None:
        """Underline that cell, or make it blink."""
        cell = self._whole.part(row, column)
        shape = "\x1b[LB" if blink else "\x1b[LC"
        self._send(placed([HIDE_CURSOR + shape], cell.top, cell.left))

    def hide_cursor(self) -> None:
        self._send(HIDE_CURSOR)

    def close(self) -> None:
        """Let go of the device. A panel keeps its text, and a window goes."""
        self._node.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def _put(self, content: Content) -> None:
        self._node.require_charset_for(define_glyphs("".join(content.rows)))
        self._draw(content)

    def _moves_by_itself(self, area: Area) -> bool:
        return self._node.attributes.find("overflow") == "marquee"

    @abstractmethod
    def _draw(self, content: Content) -> None:
        """Replace the content's area, in one write, and leave the cursor where it is."""

    @abstractmethod
    def _send(self, text: str) -> None:
        """Write to this screen."""


class Window(Screen):
    """A rectangle that covers the panel until it is closed; see Panel.window() and alert().

    Its rows and columns count from its own corner.
    """

    def __init__(self, path: str, area: Area, light: bool) -> None:
        super().__init__(Node(path), area)
        # The request goes with the first write, so that an alert is never seen empty.
        self._request = window_request(area, kept=False) + (LIGHT_ON if light else "")
        self._contents: list[Content] = []

    def close(self) -> None:
        # Leave explicitly: close() neither waits for the glass nor ends a window shared by fork().
        if not self._node.closed:
            with suppress(Error):
                self._node.write(LEAVE_WINDOW)
        super().close()

    def _moves_by_itself(self, area: Area) -> bool:
        return area.width == self.columns and super()._moves_by_itself(area)

    def _draw(self, content: Content) -> None:
        if content.moves and content.area.width < self.columns:
            raise ValueError("only whole rows of a window scroll; give the field its own window")
        # The window's parts share its glyph codes, so all are written each time.
        self._contents = [old for old in self._contents if not content.area.covers(old.area)]
        self._contents.append(content)
        text = "".join(placed(rows, area.top, area.left) for area, rows, _ in self._contents)
        self._send(SAVE_CURSOR + define_glyphs(text) + RESTORE_CURSOR)

    def _send(self, text: str) -> None:
        request, self._request = self._request, ""
        self._node.write(request + text)
