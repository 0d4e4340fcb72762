# SPDX-License-Identifier: GPL-2.0
"""One open file of a panel's device node."""

import errno
import fcntl
import os
import unicodedata

from ._errors import NoPanelError, UnsupportedError, explained
from ._sysfs import attributes_of

# _IO('l', 0x81) of the driver's uapi.h
_TEXTLCD_COUNT_CELLS = 0x6c81


class Node:
    def __init__(self, path: str) -> None:
        self.path = path
        with explained(path):
            self._file = open(path, "r+b", buffering=0,
                              opener=lambda name, flags: os.open(name, flags | os.O_NOCTTY))
        try:
            self.columns, self.rows = self._size()
        except OSError:
            self.close()
            raise
        self.attributes = attributes_of(os.fstat(self.fileno()).st_rdev)

    def _size(self) -> os.terminal_size:
        """Only a panel has a terminal's size without being a terminal."""
        if not self._file.isatty():
            try:
                return os.get_terminal_size(self.fileno())
            except OSError:
                pass
        raise NoPanelError(errno.ENOTTY, f"{self.path} is no textlcd panel; run 'textlcd doctor'")

    def fileno(self) -> int:
        return self._file.fileno()

    def close(self) -> None:
        self._file.close()

    @property
    def closed(self) -> bool:
        return self._file.closed

    def write(self, text: str) -> None:
        data = text.encode()
        with explained(self.path):
            # After a short write, the next one tells what went wrong.
            while data:
                data = data[os.write(self.fileno(), data):]

    def read(self) -> str:
        with explained(self.path):
            return os.pread(self.fileno(), 4096, 0).decode()

    def _count_cells(self, character: str) -> int | None:
        """None if the driver is 1.1.0, which stays loaded after an upgrade until the next boot."""
        with explained(self.path):
            try:
                return fcntl.ioctl(self.fileno(), _TEXTLCD_COUNT_CELLS, ord(character))
            except OSError as error:
                if error.errno != errno.ENOTTY:
                    raise
        return None

    def cells(self, character: str) -> int:
        """How many cells a character takes. That depends on the ROM, so the driver is asked."""
        if character.isascii():
            return 1
        count = self._count_cells(character)
        if count is None:
            return int(unicodedata.category(character) not in ("Mn", "Me", "Cf"))
        return count

    def require_charset_for(self, text: str) -> None:
        if not text.isascii() and self.attributes.find("charset") == "raw":
            raise UnsupportedError(errno.EILSEQ,
                                   f"{self.path} takes ROM codes, so only ASCII shows; "
                                   f"write its ROM's name to {self.attributes.folder}/charset")

    def require_windows(self) -> None:
        """An older driver would skip the request, and put the text in the wrong place."""
        if self._count_cells(" ") is None:
            raise UnsupportedError(errno.ENOTSUP, "the loaded driver has no windows; "
                                                  "install textlcd 1.2.0 or later, and reboot")
