# SPDX-License-Identifier: GPL-2.0
"""The keys beside a panel, from their input device."""

import errno
import fcntl
import os
import select
import struct
import time
from contextlib import suppress
from pathlib import Path
from typing import Literal, NamedTuple, Self

from ._errors import Error, UnsupportedError, explained

Action = Literal["release", "press", "repeat"]

# From linux/input.h. An event's time is two longs, whatever the size of time_t.
_INPUT_EVENT = struct.Struct("llHHi")
_EV_KEY = 1
_ACTIONS: tuple[Action, ...] = ("release", "press", "repeat")
_EVIOCGRAB = 0x40044590
_KEYBOARD_BYTES = 0x100 // 8
_EVIOCGBIT_KEYBOARD = 0x80004521 | _KEYBOARD_BYTES << 16

# A key has the same name whether the overlay gives it a keyboard code or a button code.
_CODES = {
    "select": (28, 0x13a),
    "up": (103, 0x220), "down": (108, 0x221), "left": (105, 0x222), "right": (106, 0x223),
    "f1": (59, 0x100), "f2": (60, 0x101), "f3": (61, 0x102), "f4": (62, 0x103), "f5": (63, 0x104),
}
_NAMES = {code: name for name, codes in _CODES.items() for code in codes}


def _device_with_keys(panel: Path) -> Path:
    """A PiFace's keys are a device of their own, on the same GPIO chip as its panel."""
    device = panel / "device"
    piface = device / "../piface-keys"
    with suppress(FileNotFoundError):
        # The first cell of a GPIO names its chip.
        chip = (piface / "of_node/key-0/gpios").read_bytes()[:4]
        if (device / "of_node/data-gpios").read_bytes().startswith(chip):
            return piface
    return device


class Key(NamedTuple):
    """What happened to a key. Its code is one of linux/input-event-codes.h."""

    name: str
    action: Action
    code: int


class Keys:
    """An iterator over keys, from Panel.keys(). It can go on after a timeout has ended it."""

    def __init__(self, panel: Path, timeout: float | None, releases: bool) -> None:
        device = next(_device_with_keys(panel).glob("input/input*/event*"), None)
        if not device:
            raise UnsupportedError(errno.ENOTSUP, f"{panel.name} has no keys; if the board has "
                                                  "some, remove keys=off or load the module evdev")
        self.timeout = timeout
        self._releases = releases
        self._path = f"/dev/input/{device.name}"
        with explained(self._path, group="input"):
            self._file = open(self._path, "rb", buffering=0)
        # Grab keys with keyboard codes, or they would also type on the console. Buttons need no
        # grab, and can be shared.
        try:
            if any(fcntl.ioctl(self, _EVIOCGBIT_KEYBOARD, bytes(_KEYBOARD_BYTES))):
                fcntl.ioctl(self, _EVIOCGRAB, 1)
        except OSError as error:
            self.close()
            raise Error(error.errno, f"{self._path}: another reader has taken the keys; "
                                     "close it, or share them with keys=buttons") from None

    def __iter__(self) -> Self:
        return self

    def __next__(self) -> Key:
        start = time.monotonic()
        poll = select.poll()
        poll.register(self, select.POLLIN)
        while poll.poll(None if self.timeout is None else
                        max(start + self.timeout - time.monotonic(), 0) * 1000):
            # One event at a time, so that fileno() is readable while any is left.
            with explained(self._path):
                event = os.read(self.fileno(), _INPUT_EVENT.size)
            kind, code, value = _INPUT_EVENT.unpack(event)[2:]
            if kind == _EV_KEY and (value or self._releases):
                return Key(_NAMES.get(code, str(code)), _ACTIONS[value], code)
        raise StopIteration

    def fileno(self) -> int:
        """For select() or asyncio. With timeout=0, iterate whenever it is readable."""
        return self._file.fileno()

    def close(self) -> None:
        self._file.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()
