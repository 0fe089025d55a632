#!/usr/bin/python3
"""A seeded random walk through lcd's commands, with faults between and within them.

    walk.py SEED STEPS

After each step the board's panel must equal a plain reference picture, and have made no complaint.
The reference knows the manual and nothing of instructions. Each stretch of the walk has another
bus, wiring, size, timing and kernel. `lcd` is $LCD_BUILD's, and the board is made in $BOARD.
"""

import copy
import os
import random
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

from unifont import glyph, pbm

STRETCH = 125
NARROW, WIDE, DRAWN = "ab Z09-é", "你好数漢镕\ue000\ue001", "é漢镕"


class Reference:
    """Text and dots as a person sees them. Memory out of sight stays blank."""

    def __init__(self, width, height, turn):
        self.width, self.height, self.turn = width, height, turn
        self.portrait = turn in (90, 270)
        self.rows, self.columns = height // 16, width // 8
        self.glyphs = [[0] * 16 for _ in range(4)]
        self.display = self.awake = True
        self.underline = False
        self.notice = None
        self.cursor = (0, 0)
        self.clear()

    def clear(self):
        self.blank_text()
        self.dots = [0] * self.height
        self.scroll = self.shift = 0
        self.hardware = False
        self.reversed, self.reversed_lines = set(), set()

    def blank_text(self):
        # A wide character is followed by None.
        self.cells = [[" "] * 32 for _ in range(self.rows)]

    def put(self, row, column, cell):
        line = self.cells[row]
        if line[column | 1] is None:
            line[column & ~1 : (column | 1) + 1] = "  "
        line[column] = cell

    def write(self, row, column, text):
        for character in text:
            cells = [character]
            if character in WIDE:
                lead = column % 2 if column + column % 2 + 2 <= self.columns else self.columns - column
                cells = [" "] * lead + [character, None]
            if row * self.columns + column + len(cells) > self.rows * self.columns:
                return
            for cell in cells:
                row, column = (row + 1, 0) if column == self.columns else (row, column)
                self.put(row, column, cell)
                column += 1

    def paint(self, x, y, width, rows, op):
        for down, bits in enumerate(rows, y):
            if 0 <= down < self.height:
                ink, area = ((value << self.width + 64 >> x + width + 64) % 2**self.width for value in (bits, 2**width - 1))
                old = self.dots[down]
                self.dots[down] = {"copy": old & ~area | ink, "or": old | ink, "xor": old ^ ink, "and": old & (ink | ~area)}[op]

    def cell_at(self, row, column):
        """The cell that shift has brought to a place."""
        if self.rows == 4:
            place = (row // 2 * 16 + column + 2 * self.shift) % 32
            return row % 2 + place // 16 * 2, place % 16
        return row, (column + 2 * self.shift) % (self.columns if self.portrait else 32)

    def cover(self, x, y, width, height):
        """Blanks a box, and each character that shows in it. Returns the part that is on the panel."""
        left, top, right, bottom = max(x, 0), max(y, 0), min(x + width, self.width), min(y + height, self.height)
        self.paint(left, top, right - left, [0] * (bottom - top), "copy")
        for row in range(top // 16, min((bottom + 15) // 16, self.rows)):
            for column in range(left // 8, (right + 7) // 8):
                self.put(*self.cell_at(row, column), " ")
        return left, top, right - left, bottom - top

    def text_rows(self, row):
        """The cursor hides the dots of the chip's own characters, but mixes with drawn ones."""
        own, drawn, count = [0] * 16, [0] * 16, self.columns if self.portrait else 16 if self.rows == 4 else 32
        for column, cell in enumerate(self.cells[row][:count]):
            if cell and cell != " ":
                width = 16 if cell in WIDE else 8
                bits = self.glyphs[ord(cell) - 0xE000] if cell >= "\ue000" else glyph(cell, width)
                rows = drawn if cell in DRAWN or self.turn else own
                rows[:] = [old | new << 8 * (count - column) - width for old, new in zip(rows, bits)]
        if self.underline and self.cursor[0] == row:
            own[15] |= 0xFFFF << 8 * (count - self.cursor[1] // 2 * 2) - 16
        return [first ^ second for first, second in zip(own, drawn)]

    def notice_place(self):
        return (self.width - 32) // 2, (self.height - 32) // 2

    def beneath_notice(self):
        """The notice hides the cursor, and each of the chip's own characters that it touches."""
        seen, (left, top) = copy.deepcopy(self), self.notice_place()
        seen.underline &= self.portrait
        for y in range(top, top + 32) if not self.turn else []:
            source = y // 32 * 32 + (y % 32 + self.scroll) % 64 if self.hardware else (y + self.scroll) % self.height
            if self.hardware and (y % 32 + self.scroll) % 64 >= 32:
                continue
            for row, column in (self.cell_at(source // 16, x // 8) for x in range(left, left + 32)):
                if (seen.cells[row][column] or seen.cells[row][column - 1]) not in DRAWN:
                    seen.put(row, column, " ")
        return seen

    def picture(self, covered=False):
        if self.notice and not covered:
            return self.beneath_notice().picture(True)
        text = [bits for row in range(self.rows) for bits in self.text_rows(row)] + [0] * (self.height % 16)
        lines = [upper << 128 | lower for upper, lower in zip(text, text[32:])] if self.rows == 4 else text
        ring = self.width if self.portrait else 256
        lines = [(line << ring | line) >> ring - 16 * self.shift % ring & 2**ring - 1 for line in lines]
        text = [line >> ring - self.width for line in lines] + [line % 2**128 for line in lines] * (self.rows == 4)
        ones = 2**self.width - 1
        rows = [
            bits ^ self.dots[y] ^ ones * ((y // 16 in self.reversed) != (y // 16 % 2 in self.reversed_lines))
            for y, bits in enumerate(text)
        ]
        if self.hardware:
            rows = [rows[y // 32 * 32 + (y % 32 + self.scroll) % 64] if (y % 32 + self.scroll) % 64 < 32 else 0 for y in range(self.height)]
        else:
            rows = [rows[(y + self.scroll) % self.height] for y in range(self.height)]
        if self.notice:
            left, top = self.notice_place()
            frame = [2**32 - 1] + [2**31 + 1 | bits << 8 for bits in [0] * 7 + glyph(self.notice, 16) + [0] * 7] + [2**32 - 1]
            for y, bits in enumerate(frame, top):
                rows[y] = rows[y] & ~(2**32 - 1 << self.width - left - 32) | bits << self.width - left - 32
        grid = [f"{row * (self.display and self.awake):0{self.width}b}" for row in rows]
        for _ in range(self.turn // 90):
            grid = ["".join(column) for column in zip(*reversed(grid))]
        return pbm([int(row, 2) for row in grid], len(grid[0]))


class Commands:
    """Each method changes the reference, and returns the words and the input that do the same."""

    def __init__(self, dice, seen):
        self.dice, self.seen = dice, seen

    def place(self):
        return self.dice.randrange(self.seen.rows), self.dice.randrange(self.seen.columns)

    def words(self, most):
        return "".join(self.dice.choices(NARROW + WIDE, k=self.dice.randint(1, most)))

    def text(self):
        (row, column), text = self.place(), self.words(self.dice.choice([3, 12, 50]))
        self.seen.write(row, column, text)
        return ["text", f"{row + 1},{column + 1}", text]

    def print(self):
        lines = [self.words(min(5, self.seen.columns // 2)) for _ in range(self.dice.randint(1, self.seen.rows))]
        self.seen.blank_text()
        for row, line in enumerate(lines):
            self.seen.write(row, 0, line)
        return ["print", "--", *lines]

    def saved(self, rows, width):
        path = f"{os.environ['BOARD']}/image-{self.dice.getrandbits(32)}"
        with open(path, "wb") as file:
            file.write(pbm(rows, width))
        return path

    def image(self, width, height):
        rows = [self.dice.getrandbits(width) for _ in range(height)]
        return rows, self.saved(rows, width)

    def blit(self):
        x, y = self.dice.randint(-20, self.seen.width), self.dice.randint(-10, self.seen.height)
        width, op = self.dice.randint(1, 60), self.dice.choice(["copy", "or", "and", "xor"])
        rows, path = self.image(width, self.dice.randint(1, 40))
        self.seen.paint(x, y, width, rows, op)
        return ["gdram-blit", f"--at={x},{y}", "--op", op, path]

    def box(self):
        dice, seen = self.dice, self.seen
        x, y, width, height = dice.randint(-5, seen.width - 16), dice.randint(-5, seen.height - 16), dice.randint(21, 70), dice.randint(21, 40)
        option = f"--box={x},{y},{width}x{height}"
        x, y, width, height = seen.cover(x, y, width, height)
        kind = dice.choice(["clear", "print", "gdram-blit"])
        if kind == "print":
            seen.paint(x + width - 16, y + (height - 16) // 2, 16, glyph("数", 16), "copy")
            return [kind, option, "--align=right", "--valign=middle", "数"]
        if kind == "gdram-blit":
            rows, path = self.image(80, 50)
            seen.paint(x, y, width, [row >> 80 - width for row in rows[:height]], "copy")
            return [kind, option, "--fit=none", path]
        return [kind, option]

    def slide(self):
        """All dots move up or down, and new ones come in. Text would keep the chip from scrolling."""
        seen, count = self.seen, self.dice.randint(1, 12)
        new = [self.dice.getrandbits(seen.width) for _ in range(count)]
        seen.dots = self.dice.choice([seen.dots[count:] + new, new + seen.dots[:-count]])
        seen.blank_text()
        path = self.saved(seen.dots, seen.width)
        return ["batch"], f"clear --text\ngdram-blit {path}\n"

    def notify(self):
        self.seen.notice = self.dice.choice(["数", "好", None, None])
        return ["notify", "--time=0", self.seen.notice] if self.seen.notice else ["notify", "--off"]

    def draw(self):
        x, y, width, height = (self.dice.randint(1, 50) for _ in range(4))
        self.seen.paint(x, y, width, [2**width - 1] * height, "xor")
        return ["draw", "--fill", "--op", "xor", "rect", f"{x},{y}", f"{width}x{height}"]

    def cgram(self):
        slot = self.dice.randrange(2)
        self.seen.glyphs[slot], path = self.image(16, 16)
        return ["cgram", str(slot), path]

    def clear(self):
        layer = self.dice.choice(["--text", "--graphics", None])
        if layer == "--graphics":
            self.seen.dots = [0] * self.seen.height
        else:
            (self.seen.blank_text if layer else self.seen.clear)()
        return ["clear"] + [layer] * bool(layer)

    def scroll(self):
        self.seen.scroll = self.dice.choice([0, 0, self.dice.randrange(64)])
        self.seen.hardware = self.dice.random() < 0.2 and not self.seen.turn
        return ["scroll", str(self.seen.scroll)] + ["--hardware"] * self.seen.hardware

    def reverse(self):
        row, hardware = self.place()[0], self.dice.random() < 0.4 and not self.seen.turn
        if hardware:
            self.seen.reversed_lines ^= {row % 2}
        else:
            self.seen.reversed ^= {row}
        return ["reverse", str(row + 1)] + ["--hardware"] * hardware

    def power(self):
        word = self.dice.choice(["sleep", "standby"] + ["wake"] * 5)
        self.seen.awake = word == "wake"
        return [word]

    def display(self):
        self.seen.display = self.dice.random() < 0.85
        return ["display", "on" if self.seen.display else "off"]

    def shift(self):
        words, way = self.dice.randint(0, 20), self.dice.choice([1, -1])
        self.seen.shift = (self.seen.shift + way * words) % 16
        return ["shift", "left" if way > 0 else "right", str(words)]

    def home(self):
        self.seen.shift, self.seen.cursor = 0, (0, 0)
        return ["home"]

    def cursor(self):
        self.seen.cursor, self.seen.underline = self.place(), self.dice.random() < 0.3 and self.seen.turn != 180
        return ["cursor", "line" if self.seen.underline else "off", f"{self.seen.cursor[0] + 1},{self.seen.cursor[1] + 1}"]

    def unseen(self):
        return self.dice.choice([["entry", "left"], ["entry", "right", "--shift"], ["icon", "3", "0x1234"], ["refresh"], ["backlight", "on"]])

    def raw(self):
        """Two letters at the cursor, by hand. The chip must be awake, and the entry mode plain."""
        row, column = self.place()
        column -= column % 2
        self.seen.put(row, column, "R")
        self.seen.put(row, column + 1, "W")
        self.seen.awake, self.seen.underline, self.seen.cursor = True, False, (0, 0)
        address = 0x80 + row % 2 * 16 + row // 2 * 8 + column // 2
        return f"wake\nentry right\nraw {address:X}\nraw --data 58 58\nraw {address:X}\nraw --data 52 57\ncursor off 1\n"

    def init(self):
        self.seen.__init__(self.seen.width, self.seen.height, self.seen.turn)
        return ["init"]

    def single(self):
        kinds = [self.text] * 6 + [self.blit] * 4 + [self.box] * 3 + [self.print, self.draw, self.cgram, self.clear, self.scroll, self.scroll]
        kinds += [self.notify, self.reverse, self.power, self.display, self.shift, self.home, self.cursor, self.unseen]
        return (self.init if self.dice.random() < 0.01 else self.dice.choice(kinds))()

    def any(self):
        if self.dice.random() < 0.2:
            return self.slide()
        if self.dice.random() < 0.9:
            return self.single(), ""
        lines = [self.raw() if self.dice.random() < 0.3 and not self.seen.turn else " ".join(f"'{word}'" for word in self.single()) + "\n" for _ in range(3)]
        return ["batch"], "".join(lines)


class Stretch:
    def __init__(self, dice, plain_bus=None):
        """A plain bus has its default pins, and neither a reset nor reads."""
        self.dice = dice
        bus = plain_bus or dice.choice(["serial", "parallel8", "parallel4", "spi"])
        self.size = dice.choice(["128x64"] * 4 + ["122x32", "192x32", "256x32"])
        tied = "" if plain_bus else dice.choice(["", "rw=none," if "parallel" in bus else "cs=none,"])
        reset = not plain_bus and dice.random() < 0.3
        pins, timing = tied + "rst=19," * reset + "backlight=18", dice.choice(["standard", "fast", "slow"])
        self.reset = reset
        turn = dice.choice([0, 0, 0, 90, 180, 270])
        self.seen = Reference(*[int(side) for side in self.size.split("x")][:: -1 if turn % 180 else 1], turn)
        self.settings = {"LCD_BUS": bus, "LCD_PINS": pins, "LCD_PANEL": self.size, "LCD_TIMING": timing, "LCD_ROTATE": str(turn)}
        if "parallel" in bus and not (tied or plain_bus) and dice.random() < 0.3:
            self.settings["LCD_READ_BACK"] = "1"
        if dice.random() < 0.5:
            self.settings["BOARD_RELEASES"] = "1"
        if dice.random() < 0.5:
            self.settings["BOARD_GENTLE"] = "1"
        self.settings["LCD_CHIP_SCROLL"] = dice.choice(["on", "off"])
        pi_5 = dice.random() < 0.25
        if pi_5:
            self.settings["BOARD_PI_5"] = "1"
        self.write("dev/gpiochip0", "pinctrl-rp1 54" if pi_5 else "pinctrl-bcm2711 58")
        self.write("boot", "0" * 36)
        shutil.rmtree(os.environ["LCD_STATE_DIR"])
        os.mkdir(os.environ["LCD_STATE_DIR"])
        self.board("new", "0", bus, pins, timing)

    def write(self, name, text):
        with open(f"{os.environ['BOARD']}/{name}", "w") as file:
            print(text, file=file)

    def board(self, *words):
        return subprocess.run([os.environ["RIG"] + "/board", *words], stdout=subprocess.PIPE, check=True).stdout

    def lcd(self, words, given="", **more):
        environment = {**os.environ, **self.settings, **more, "LD_PRELOAD": os.environ["RIG"] + "/kernel.so"}
        done = subprocess.run([os.environ["LCD_BUILD"] + "/src/lcd", *words], input=given.encode(), env=environment, capture_output=True)
        self.history.append((words, given, more, done.returncode, done.stderr))
        assert done.returncode in ([0, -9, -15, 69, 74] if "BOARD_FAULT" in more else [0]), done.stderr
        return done.returncode

    def rivals(self):
        """Two notices that time out and a box, all at once. Only the box stays."""
        commands = [["notify", "--time=0.01", "a"], ["notify", "--time=0.02", "--bar=5"], Commands(self.dice, self.seen).box()]
        self.seen.notice = None
        with ThreadPoolExecutor() as pool:
            list(pool.map(self.lcd, commands))

    def upset(self):
        """Something happens between two commands, and the second must mend it."""
        dice, seen = self.dice, self.seen
        cure = dice.choice(["refresh", "heal", "heal", "boot"])
        fault = ["power-cut" if cure == "boot" else dice.choice(["power-cut", "noise"]), str(dice.getrandbits(16))]
        self.history.append([cure, fault])
        # Only a reset can mend the reverse toggle, and only what is lit is healed.
        if {"boot": True, "refresh": self.reset or not seen.reversed_lines, "heal": not seen.reversed_lines and seen.display and seen.awake}[cure]:
            self.board(*fault)
        if cure == "boot":
            self.write("boot", f"{dice.getrandbits(144):036x}")
            seen.__init__(seen.width, seen.height, seen.turn)
        self.board("wait", "30")
        self.lcd(["refresh"] if cure == "refresh" else ["icon", "0", "0"])

    def step(self):
        dice, before = self.dice, copy.deepcopy(self.seen)
        words, given = Commands(dice, self.seen).any()
        luck = dice.random()
        # Without a reset pin nothing can tell whether a kill has cut the toggle's byte short.
        if luck < 0.15 and (self.reset or not (before.reversed_lines or self.seen.reversed_lines or given)):
            kind = dice.choice(["kill", "kill-after", "error", "term"])
            status = self.lcd(words, given, BOARD_FAULT=f"{kind}:{int(2 ** dice.uniform(0, 13))}")
            if status == 69:  # the lines could not be had, so the command was refused
                self.seen = before
            self.lcd(["icon", "0", "0"])
        else:
            self.lcd(words, given, BOARD_JITTER=str(dice.getrandbits(16)))
        if 0.15 < luck < 0.2:
            self.rivals()
        if luck > 0.9:
            self.upset()
        assert self.board("picture", self.size) == self.seen.picture(), "the picture is wrong"

    def walk(self, steps):
        self.history = []
        try:
            self.lcd(["clear"])
            for _ in range(steps):
                self.step()
        except (AssertionError, subprocess.CalledProcessError):
            print(self.settings, *self.history[-12:], sep="\n")
            raise


def main(seed, steps):
    for first in range(0, steps, STRETCH):
        Stretch(random.Random(f"{seed}/{first}")).walk(min(STRETCH, steps - first))
        for name in os.listdir(os.environ["BOARD"]):
            if name.startswith("image-"):
                os.remove(f"{os.environ['BOARD']}/{name}")
    print(steps, "steps")


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
