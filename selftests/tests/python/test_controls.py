# SPDX-License-Identifier: GPL-2.0
"""Light, colour, contrast, settings and keys."""

import select
import time
from pathlib import Path

import pytest

import textlcd


def settled(sim):
    """A colour reaches the light in the background."""
    time.sleep(0.1)
    return sim.look()


def test_light_and_brightness(bind):
    sim = bind("grove_v4")
    sim.lcd.brightness = 40
    assert (settled(sim).backlight, sim.lcd.brightness, sim.lcd.light) == (102, 40, True)
    sim.lcd.light = False
    assert (sim.look().backlight, sim.lcd.light) == (0, False)
    sim.lcd.light = True
    assert sim.look().backlight == 102
    with pytest.raises(ValueError, match="from 0 to 100"):
        sim.lcd.brightness = 255


def test_color(bind):
    sim = bind("grove_v4")
    sim.lcd.set("led/brightness", 0)
    sim.lcd.color = (255, 128, 3)
    assert (settled(sim).color, sim.lcd.color) == ([255, 128, 3], (255, 128, 3))
    for wrong in (256, 0, 0), (1, 2), "red":
        with pytest.raises((ValueError, TypeError)):
            sim.lcd.color = wrong


def test_a_light_that_cannot_be_dimmed_stays_on(bind):
    sim = bind("plate")
    sim.lcd.brightness = 1
    sim.lcd.color = (100, 10, 90)
    assert (settled(sim).color, sim.lcd.color) == ([255, 0, 255], (255, 0, 255))
    sim.lcd.set("led/multi_intensity", "255 0 0")
    assert sim.lcd.color == (255, 0, 0)
    sim.lcd.brightness = 0
    assert settled(sim).backlight == 0


def test_contrast(bind):
    sim = bind("st7032")
    sim.lcd.contrast = 17
    assert (sim.look().contrast, sim.lcd.contrast, sim.lcd.max_contrast) == (17, 17, 63)
    with pytest.raises(ValueError, match="from 0 to 63"):
        sim.lcd.contrast = 64


def test_settings(sim, lcd):
    lcd.show("saver")
    lcd.set("blank_after_s", 2)
    assert lcd.get("blank_after_s") == "2"
    time.sleep(3)
    assert sim.glass() == "|"
    with pytest.raises(ValueError, match="overflow does not take 'sideways'"):
        lcd.set("overflow", "sideways")


def test_what_a_panel_lacks_is_named(bind):
    lcd = bind("ws0010").lcd
    lcd.light = True
    assert not lcd.light
    for message, call in [
        ("no backlight", lambda: lcd.brightness),
        ("no led", lambda: setattr(lcd, "color", (1, 2, 3))),
        ("contrast", lambda: setattr(lcd, "contrast", 1)),
        ("no nonsense", lambda: lcd.set("nonsense", 1)),
        ("no keys", lcd.keys),
    ]:
        with pytest.raises(textlcd.UnsupportedError, match=message):
            call()


def tap(sim, key, seconds=0.1):
    sim.do(f"press {1 << key}")
    time.sleep(seconds)
    sim.do("press 0")
    time.sleep(0.1)


@pytest.mark.parametrize("panel", ["plate", "plate_buttons"])
def test_keys_have_the_same_names_in_each_mode(bind, panel):
    sim = bind(panel)
    with sim.lcd.keys(timeout=0) as keys:
        for key in range(5):
            tap(sim, key)
        assert [key.name for key in keys] == ["select", "right", "down", "up", "left"]


def test_a_keyboard_has_one_reader_and_buttons_have_many(bind):
    keyboard, buttons = bind("plate"), bind("plate_buttons")
    with keyboard.lcd.keys(), pytest.raises(textlcd.Error, match="another reader"):
        keyboard.lcd.keys()
    with buttons.lcd.keys(0) as one, buttons.lcd.keys(0) as other:
        tap(buttons, 0)
        assert list(one) == list(other) == [("select", "press", 0x13a)]


def test_a_pifaces_keys_are_found(bind, tmp_path):
    """The test board's PiFace has no keys, so the plate's are put where a Pi has those."""
    sim = bind("plate")
    event = next(Path("/sys/class/misc/lcd0/device/input").glob("*/event*")).name
    for name in "device/of_node/data-gpios", "piface-keys/of_node/key-0/gpios":
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text("chip" + name)
    (tmp_path / "piface-keys/input/input9" / event).mkdir(parents=True)
    with textlcd.Keys(tmp_path, timeout=0, releases=False) as keys:
        tap(sim, 1)
        assert next(keys).name == "right"
    (tmp_path / "device/of_node/data-gpios").write_text("another chip")
    with pytest.raises(textlcd.UnsupportedError):
        textlcd.Keys(tmp_path, timeout=0, releases=False)


def test_a_held_key_repeats_and_is_released(bind):
    sim = bind("plate")
    with sim.lcd.keys(timeout=0, releases=True) as keys:
        tap(sim, 3, seconds=1)
        first, *middle, last = keys
    assert (first, last) == (("up", "press", 103), ("up", "release", 103))
    assert {key.action for key in middle} == {"repeat"}


def test_keys_time_out_and_go_on(bind):
    sim = bind("plate")
    with sim.lcd.keys(timeout=2) as keys:
        start = time.monotonic()
        assert list(keys) == []
        assert time.monotonic() - start >= 2
        assert select.select([keys], [], [], 0)[0] == []
        sim.do("press 1")
        assert select.select([keys], [], [], 5)[0] == [keys]
        assert next(keys).name == "select"
        keys.timeout = None
        sim.do("press 2")
        assert next(keys).name == "right"
        sim.unbind()
        with pytest.raises(textlcd.NoPanelError, match="has gone"):
            list(keys)
