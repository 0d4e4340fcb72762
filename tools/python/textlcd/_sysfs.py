# SPDX-License-Identifier: GPL-2.0
"""Finding panels, and their attributes in sysfs."""

import errno
import os
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ._errors import NoPanelError, UnsupportedError, explained


class PanelInfo(NamedTuple):
    """A panel that Panel(name) would open."""

    name: str
    label: str | None
    columns: int
    rows: int


class Attributes:
    """The files in a panel's folder."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def find(self, name: str) -> str | None:
        """The value, or None if there is no such attribute."""
        path = self.folder / name
        with explained(path), suppress(FileNotFoundError):
            return path.read_bytes().decode(errors="replace").removesuffix("\n")
        return None

    def get(self, name: str) -> str:
        value = self.find(name)
        if value is None:
            raise self._lack_of(name)
        return value

    def set(self, name: str, value: str | int) -> None:
        path = self.folder / name
        if not path.is_file():
            raise self._lack_of(name)
        with explained(path):
            try:
                path.write_bytes(f"{value}\n".encode())
            except OSError as error:
                if error.errno not in (errno.EINVAL, errno.ERANGE):
                    raise
                raise ValueError(f"{path} does not take {value!r}") from None

    def _lack_of(self, name: str) -> OSError:
        if not self.folder.is_dir():
            return NoPanelError(errno.ENODEV, f"{self.folder} is not there: the panel has gone, "
                                              "or this container has no /sys")
        return UnsupportedError(errno.ENOTSUP, f"{self.folder.name} has no {name.split('/')[0]}; "
                                               "'textlcd list' shows what it has")


def attributes_of(device_number: int) -> Attributes:
    """Look up by device number, as a node may have any name. /dev/lcd gives lcd0's folder."""
    node = Path(f"/sys/dev/char/{os.major(device_number)}:{os.minor(device_number)}")
    return Attributes(next(node.glob("device/misc/lcd[0-9]*"), node).resolve())


def panels() -> list[PanelInfo]:
    """Every panel, in the order of their numbers. This opens none of them."""
    found = []
    for folder in Path("/sys/class/misc").glob("lcd[0-9]*"):
        attributes = Attributes(folder)
        # The device may belong to another driver, or disappear meanwhile.
        with suppress(NoPanelError, UnsupportedError):
            found.append(PanelInfo(folder.name, attributes.find("label"),
                                   int(attributes.get("columns")), int(attributes.get("rows"))))
    return sorted(found, key=lambda panel: int(panel.name.removeprefix("lcd")))


def node_of(name: str | int | os.PathLike[str] | None) -> str:
    """The device node for a label, a number, a name such as lcd1, or a path."""
    if isinstance(name, os.PathLike) or (isinstance(name, str) and "/" in name):
        return os.path.abspath(name)

    known = panels()
    if not known:
        raise NoPanelError(errno.ENODEV, "there is no panel; 'sudo textlcd setup' adds one, "
                                         "'textlcd doctor' says why")
    matches = known if name is None else (
        [panel for panel in known if panel.label == name] or
        [panel for panel in known if panel.name in (name, f"lcd{name}")])
    if not matches:
        choices = ", ".join(panel.label or panel.name for panel in known)
        raise NoPanelError(errno.ENODEV, f"there is no panel {name!r}; choose from {choices}")
    return f"/dev/{matches[0].name}"
