#!/usr/bin/python3
"""A seeded random walk with --chip-scroll on, judged by the second decoder.

    slides.py SEED STEPS

Half of the steps move the picture. After each, what decode.py makes of the levels on the wires must
equal the reference picture of walk.py. Neither knows of lcd's model of the chip.
"""

import os
import random
import sys

import decode
from walk import Commands, Stretch

STRETCH = 25


class Slides(Stretch):
    def __init__(self, dice):
        super().__init__(dice, plain_bus="parallel8")
        self.log = os.environ["BOARD"] + "/log"
        self.settings |= {"LCD_CHIP_SCROLL": "on", "BOARD_LOG": self.log}
        self.write("log", "")
        self.reader = open(self.log)
        self.levels = "\n"
        self.chip = decode.Chip(may_blink=True, size=self.size)
        self.slid = 0

    def command(self):
        commands = Commands(self.dice, self.seen)
        luck = self.dice.random()
        if luck < 0.5:
            return commands.slide()
        if luck < 0.57 and not self.seen.turn:
            return ["batch"], commands.raw()
        if luck < 0.7:
            self.seen.clear()
            return ["clear"], ""
        kinds = [commands.text, commands.draw, commands.notify, commands.reverse, commands.scroll]
        return self.dice.choice(kinds)(), ""

    def decode_log(self):
        """A kill may leave a strobe unfinished, so each piece starts at the levels of the last."""
        lines = [self.levels, *self.reader]
        self.levels = lines[-1]
        for _, data, byte in decode.parallel(lines, 22, 17, 27, 5, 6, 12, 13, 23, 24, 25, 26):
            self.chip.take(data, byte)

    def step(self):
        had_reverse = bool(self.seen.reversed_lines)
        words, given = self.command()
        luck = self.dice.random()
        if luck < 0.1:
            self.board("wait", "30")
        if luck > 0.8 and not had_reverse and not self.seen.reversed_lines and "raw" not in given:
            self.lcd(words, given, BOARD_FAULT=f"kill:{int(2 ** self.dice.uniform(2, 11))}")
            self.lcd(["backlight", "on"])
        else:
            self.lcd(words, given)
        self.decode_log()
        assert self.chip.picture() == self.seen.picture(), "the picture is wrong"
        self.slid += self.chip.scroll != 0 and self.seen.scroll == 0


def main(seed, steps):
    slid = 0
    for first in range(0, steps, STRETCH):
        stretch = Slides(random.Random(f"{seed}/{first}"))
        stretch.walk(STRETCH)
        slid += stretch.slid
    assert slid > steps / 10, f"the chip scrolled in only {slid} steps"
    print(steps, "steps,", slid, "with the chip scrolled")


main(sys.argv[1], int(sys.argv[2]))
