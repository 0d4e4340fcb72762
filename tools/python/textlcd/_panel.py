# SPDX-License-Identifier: GPL-2.0
"""A whole panel: its screen, windows, light, settings and keys."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from os import PathLike

from ._glyphs import define_glyphs, has_glyphs
from ._keys import Keys
from ._layout import Align, Area, Span
from ._node import Node
from ._screen import (HIDE_CURSOR, LEAVE_WINDOW, LIGHT_OFF, LIGHT_ON, RESTORE_CURSOR, SAVE_CURSOR,
                      Content, Screen, Window, placed, window_request)
from ._sysfs import node_of

# Resets a kept window, which another program may have left blanked, shifted or in another encoding.
_AS_NEW = "\x1b[=0e\x1b[LD\f" + HIDE_CURSOR


class Panel(Screen):
    """The first panel, or the one with that label, number, name or path.

    Any number of programs may have a panel open. Its text stays when they end.
    """

    def __init__(self, name: str | int | PathLike[str] | None = None) -> None:
        node = Node(node_of(name))
        super().__init__(node, Area(1, 1, node.rows, node.columns))
        self._attributes = node.attributes

    def __repr__(self) -> str:
        return f"<textlcd.Panel {self._node.path}, {self.columns}x{self.rows}>"

    def read(self) -> list[str]:
        """The rows as the driver means the glass to show them. A glyph reads as U+FFFD."""
        return self._node.read().split("\n")[:-1]

    def window(self, *, row: Span | None = None, columns: Span | None = None,
               light: bool = False) -> Window:
        """Cover the panel, or those rows and columns, until the window is closed.

        What any program writes beneath it shows afterwards. With light, the
        backlight is on meanwhile.

            with lcd.window(row=1, columns=(12, 16)) as clock:
                clock.show("07:30")
        """
        with self._new_window(row, columns, light) as window:
            window.clear()
        return window

    def alert(self, text: str, *, row: Span | None = None, columns: Span | None = None,
              light: bool = False, align: Align = "left", wrap: bool = True,
              scroll: bool = False) -> Window:
        """A window that opens with text in it.

            with lcd.alert("Door open", light=True):
                time.sleep(3)
        """
        with self._new_window(row, columns, light) as window:
            window.show(text, align=align, wrap=wrap, scroll=scroll)
        return window

    def keys(self, timeout: float | None = None, *, releases: bool = False) -> Keys:
        """The keys that are pressed from now on, until none comes for timeout seconds.

            for key in lcd.keys(timeout=10):
                lcd.show(key.name)
        """
        return Keys(self._attributes.folder, timeout, releases)

    def get(self, setting: str) -> str:
        """A setting by its name in sysfs, such as "overflow"."""
        return self._attributes.get(setting)

    def set(self, setting: str, value: str | int) -> None:
        """Change a setting for every program, as in lcd.set("blank_after_s", 60)."""
        self._attributes.set(setting, value)

    @property
    def connected(self) -> bool:
        """False while the bus does not answer. GPIO and SPI cannot tell."""
        return self.get("connected") == "1"

    @property
    def light(self) -> bool:
        """Whether the backlight is on. Where there is none, switching it does nothing."""
        return self._attributes.find("backlight/brightness") not in (None, "0")

    @light.setter
    def light(self, on: bool) -> None:
        self._send(LIGHT_ON if on else LIGHT_OFF)

    @property
    def brightness(self) -> float:
        """The backlight in percent. Only 0 is off, also for a light that cannot be dimmed."""
        return 100 * int(self.get("backlight/brightness")) / self._maximum("backlight")

    @brightness.setter
    def brightness(self, percent: float) -> None:
        if not 0 <= percent <= 100:
            raise ValueError(f"brightness is from 0 to 100, not {percent!r}")
        level = round(percent * self._maximum("backlight") / 100)
        self.set("backlight/brightness", max(level, 1) if percent else 0)

    @property
    def color(self) -> tuple[int, int, int]:
        """The backlight's red, green and blue, each from 0 to 255."""
        scale = 255 / self._maximum("led")
        red, green, blue = (min(round(int(level) * scale), 255)
                            for level in self.get("led/multi_intensity").split())
        return red, green, blue

    @color.setter
    def color(self, color: tuple[int, int, int]) -> None:
        if len(color) != 3 or not all(0 <= level <= 255 for level in color):
            raise ValueError(f"a color is red, green and blue from 0 to 255, not {color!r}")
        # A light that cannot be dimmed would round a dark colour to black.
        strongest = max(color) or 1
        scale = math.ceil(strongest * self._maximum("led") / 255) / strongest
        self.set("led/multi_intensity", " ".join(str(round(level * scale)) for level in color))
        # A trigger may have left the LED off.
        self.set("led/brightness", self._maximum("led"))

    @property
    def contrast(self) -> int:
        """From 0 to max_contrast."""
        return int(self.get("contrast"))

    @contrast.setter
    def contrast(self, level: int) -> None:
        if not 0 <= level <= self.max_contrast:
            raise ValueError(f"contrast is from 0 to {self.max_contrast} here, not {level!r}")
        self.set("contrast", level)

    @property
    def max_contrast(self) -> int:
        return int(self.get("max_contrast"))

    def _maximum(self, light: str) -> int:
        return int(self.get(f"{light}/max_brightness"))

    @contextmanager
    def _new_window(self, row: Span | None, columns: Span | None, light: bool) -> Iterator[Window]:
        """Yield a new window for its first write, and close it if that write fails."""
        self._node.require_windows()
        window = Window(self._node.path, self._whole.part(row, columns), light)
        try:
            yield window
        except BaseException:
            window.close()
            raise

    def _draw(self, content: Content) -> None:
        area, rows, moves = content
        # Use a kept window: it scrolls by itself, and has glyph codes of its own.
        if moves or any(map(has_glyphs, rows)):
            self._node.require_windows()
            text = (window_request(area, kept=True) + _AS_NEW + define_glyphs(placed(rows)) +
                    LEAVE_WINDOW)
        else:
            text = ("\f" if area == self._whole else "") + placed(rows, area.top, area.left)
        self._send(SAVE_CURSOR + text + RESTORE_CURSOR)

    def _send(self, text: str) -> None:
        # After a refused window request, the driver rejects writes that do not begin with this.
        self._node.write(LEAVE_WINDOW + text)
