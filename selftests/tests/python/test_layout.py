# SPDX-License-Identifier: GPL-2.0
"""Where text and bars land, beside the command."""

import re
import subprocess
import time
from pathlib import Path

import pytest

TABLE = Path(__file__).with_name("layout-cases.tsv").read_text("utf-8")
CASES = [line.split("\t") for line in TABLE.split("\n") if line and not line.startswith("#")]
OPTIONS = {
    "-": {},
    "--no-wrap": {"wrap": False},
    "--center": {"align": "center"},
    "--right": {"align": "right"},
}


def unescaped(text):
    """As printf's %b"""
    octal = re.sub(rb"\\\\|\\0([0-7]{3})", lambda m: b"\\" + m[1] if m[1] else m[0], text.encode())
    return octal.decode("unicode_escape").encode("latin-1").decode()


def glass_for(sim, rows):
    sim.write("".join(f"\x1b[{y}H\x1b[2K{row}" for y, row in enumerate(rows.split("|"), 1)))
    return sim.glass()


@pytest.mark.parametrize("size", sorted({case[0] for case in CASES}))
def test_the_shared_table(bind, size):
    sim = bind("gpio_4bit" if size == "20x4" else f"gpio_{size}")
    for _, options, text, rows in (case for case in CASES if case[0] == size):
        arguments = {k: v for option in options.split() for k, v in OPTIONS[option].items()}
        sim.lcd.show(unescaped(text), **arguments)
        shown = sim.glass()
        assert shown == (rows if rows.isascii() else glass_for(sim, rows)), f"{options} {text}"


@pytest.mark.parametrize("panel", ["gpio_16x2", "rw1063"])
def test_widths_are_the_drivers(bind, panel):
    """Right alignment shows any difference. Only the first panel's ROM has kana."""
    sim = bind(panel)
    for text in ["e\u0301", "ガぱカ", "漢字", "5₽ ⑫", "a\u200db\ufe0f", "½…™", "ǆﬁ№", "ที่",
                 "👩🏽\u200d🚀", "a\u200d🚀", "〰\u200d〰", "🇩🇪"]:
        sim.lcd.show(text + "#", align="right")
        assert sim.look().rows[0].endswith("#"), text


def test_the_same_glass_as_the_command(bind):
    sim = bind("gpio_4bit")
    lcd, text = sim.lcd, "The quick brown fox has 1013 hPa"
    for words, call in [
        (["print", "-r", "2", text], lambda: lcd.show(text, row=2)),
        (["print", "-r", "2", "a\nb"], lambda: lcd.show("a\nb", row=(2, 3))),
        (["print", "-r", "3-4", "-c", text], lambda: lcd.show(text, row=(3, 4), align="center")),
        (["print", "-r", "1-3", "--columns", "4-13", "--right", text],
         lambda: lcd.show(text, row=(1, 3), columns=(4, 13), align="right")),
        (["bar", "42.5"], lambda: lcd.bar(42.5)),
        (["bar", "-p", "101"], lambda: lcd.bar(101, number=True)),
        (["bar", "-p", "--", "-1.6"], lambda: lcd.bar(-1.6, number=True)),
        (["bar", "-p", "1000"], lambda: lcd.bar(1000, number=True)),
        (["bar", "-r", "2-3", "-t", "25℃", "-p", "7"],
         lambda: lcd.bar(7, row=(2, 3), title="25℃", number=True)),
        (["bar", "-r", "1", "--columns", "3-9", "66"], lambda: lcd.bar(66, row=1, columns=(3, 9))),
    ]:
        background = "|".join(["x" * 20] * 4)
        glass_for(sim, background)
        subprocess.run(["textlcd", *words], check=True, stderr=subprocess.DEVNULL)
        wanted = sim.glass()
        glass_for(sim, background)
        call()
        assert sim.glass() == wanted, words


def test_show_tells_whether_the_text_fits(lcd):
    assert lcd.show("0123456789abcdef 0123456789abcdef\n\n")
    assert not lcd.show("0123456789abcdef 0123456789abcdefg")
    assert not lcd.show("a\nb\nc")
    assert not lcd.show("abc", row=1, columns=(1, 2))
    assert lcd.show("abc", row=1, columns=(1, 2), scroll=True)


def test_a_field_confines_its_text(sim, lcd):
    sim.write("0123456789abcdef\n0123456789abcdef")
    lcd.show("a title\u2028that goes on", row=1, columns=(3, 6))
    lcd.show("", row=2, columns=16)
    assert sim.glass() == "01a ti6789abcdef|0123456789abcde"


def test_there_is_no_limit_to_fields_that_stand_still(bind):
    sim = bind("gpio_20x2")
    for row in 1, 2:
        for column in range(1, 21):
            sim.lcd.show(str(row), row=row, columns=column)
    assert sim.glass() == "1" * 20 + "|" + "2" * 20


def test_a_field_scrolls_beside_one_that_is_rewritten(sim, lcd):
    lcd.show("abcdefghijklmnopqrstuvwxyz", row=1, columns=(1, 10), scroll=True)
    time.sleep(1.75)
    lcd.show("07:30", row=1, columns=(12, 16))
    lcd.show("abcdefghijklmnopqrstuvwxyz", row=1, columns=(1, 10), scroll=True)
    assert sim.glass() == "defghijklm 07:30|"
    lcd.close()
    time.sleep(0.6)
    assert sim.glass() == "fghijklmno 07:30|"


def test_the_panels_settings_change_only_what_moves(sim, lcd):
    lcd.set("scroll", 1)
    for overflow in "clip", "wrap", "marquee":
        lcd.set("overflow", overflow)
        lcd.show("0123456789abcdef 0123456789ABCDEF")
        lcd.show("x", row=1, align="right")
        assert sim.glass() == "               x|0123456789ABCDEF"
    lcd.show("abcdefghijklmnopqrstuvwxyz", wrap=False)
    time.sleep(1.75)
    assert sim.glass() == "defghijklmnopqrs|"
    lcd.show("still", row=1)
    time.sleep(2)
    assert sim.glass() == "still|"


def test_wrong_arguments_are_named_and_change_nothing(sim, lcd):
    lcd.show("before")
    for message, call in [
        ("row takes .* from 1 to 2, not 0", lambda: lcd.show("a", row=0)),
        ("row takes", lambda: lcd.show("a", row=(2, 1))),
        ("row takes", lambda: lcd.show("a", row="1H\f")),
        ("columns takes .* from 1 to 16", lambda: lcd.alert("a", columns=(1, 17))),
        ("align is 'left'", lambda: lcd.alert("a", align="middle")),
        ("not NaN", lambda: lcd.bar(float("nan"))),
        ("no room", lambda: lcd.bar(5, title="Temperature", number=True)),
    ]:
        with pytest.raises(ValueError, match=message):
            call()
    with pytest.raises(TypeError, match="must be a str, not bytes"):
        lcd.show(b"a")
    assert sim.glass() == "before|"
