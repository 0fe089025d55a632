#!/usr/bin/python3
"""Decodes GPIO levels as an ST7920 would, from the datasheet and apart from lcd's own model.

    decode.py bytes|picture|gap|first-gap|changes BUS [LINE...] <LOG

LOG is the board's, or the kernel's trace of gpio_value events with BASE in the environment. The
LINEs are RS/CS, SID, E/SCLK and the data lines; lcd's defaults if left out. `bytes` prints
instructions bare and data in brackets; `gap` the shortest time between bytes, in nanoseconds;
`first-gap` that after the first byte; `changes` how many bytes changed the picture after the time
AFTER, in the environment; and `picture` a 128x64 PBM. That fails if noise was ever visible or the
graphics ever blinked.
"""

import os
import re
import sys


def changes(log):
    base, levels = int(os.environ.get("BASE", 0)), 0
    for line in log:
        words = line.split()
        if len(words) == 2 and words[0].isdigit():
            yield int(words[0]), int(words[1], 16)
        elif (event := re.search(r"([\d.]+): gpio_value: (\d+) set (\d)", line)) and 0 <= int(event[2]) - base < 64:
            bit = 1 << int(event[2]) - base
            levels = levels | bit if event[3] == "1" else levels & ~bit
            yield int(float(event[1]) * 1e9), levels


def serial(log, cs, sid, sclk):
    bits, data, before = "", None, 0
    for time, levels in changes(log):
        if not levels >> cs & 1:
            bits, data = "", None
        elif levels >> sclk & 1 and not before >> sclk & 1:
            bits += str(levels >> sid & 1)
            if bits[-8:-3] == "11111":
                bits, data = "", bits[-2] == "1"
            elif len(bits) == 16 and data is not None:
                assert bits[4:8] == bits[12:] == "0000", bits
                yield time, data, int(bits[:4] + bits[8:12], 2)
                bits = ""
        before = levels


def parallel(log, rs, _rw, e, *lines):
    eight, high, before = True, None, 0
    for time, levels in changes(log):
        if before >> e & 1 and not levels >> e & 1:
            byte = sum((before >> line & 1) << i for i, line in enumerate(lines))
            byte = byte if len(lines) == 8 else byte << 4 | 0x0F
            if eight or high is not None:
                byte, high = byte if eight else high & 0xF0 | byte >> 4, None
                data = bool(before >> rs & 1)
                eight = bool(byte & 0x10) if not data and byte >> 5 == 1 else eight
                yield time, data, byte
            else:
                high = byte
        before = levels


class Chip:
    def __init__(self, may_blink=False, size="128x64"):
        self.width, self.height = map(int, size.split("x"))
        self.shown_bytes = (self.width * self.height // 32 + 7) // 8
        self.may_blink, self.reversed = may_blink, set()
        self.ram = {"text": [None] * 128, "glyphs": [None] * 128, "dots": [None] * 2048}
        self.target, self.at, self.y, self.scroll = "text", 0, None, 0
        self.extended = self.graphics = self.display = self.scrolling = False

    def take(self, data, byte):
        if data or byte < 0x80:
            self.y = None  # the two halves of an address count only one right after the other
        if data:
            self.ram[self.target][self.at] = byte
            self.at = self.at & ~31 | (self.at + 1) & 31 if self.target == "dots" else (self.at + 1) % 128
        elif byte >> 5 == 1:
            self.extended = bool(byte & 4)
            if self.extended:
                assert self.may_blink or byte & 2 or not (self.graphics and self.display), "the graphics blinked"
                self.graphics = bool(byte & 2)
        elif not self.extended:
            if byte >= 0x40:
                self.target, self.at = "text" if byte >= 0x80 else "glyphs", 2 * (byte & 63)
            elif byte >> 3 == 1:
                self.display = bool(byte & 4)
            elif byte == 1:
                self.ram["text"] = [0x20] * 128
        elif byte >= 0x80 and self.y is None:
            self.y = byte & 63
        elif byte >= 0x80:
            self.target, self.at, self.y = "dots", 32 * self.y + 2 * (byte & 15), None
        elif byte >= 0x40 and self.scrolling:
            self.scroll = byte & 63
        elif byte >> 2 == 3:
            self.display = True  # the harsher reading of a wake
        elif byte >> 2 == 1:
            self.reversed ^= {byte & 3}
        elif byte >> 1 == 1:
            self.scrolling = bool(byte & 1)
        if not data and self.display and self.graphics:
            assert all(None not in self.row_of("dots", (y + self.scroll) % 64)[: self.shown_bytes] for y in range(32)), "noise showed"

    def row_of(self, ram, row):
        return self.ram[ram][32 * row : 32 * row + 32]

    def dots(self, y):
        from unifont import glyph

        row, codes = 0, self.row_of("text", y // 16)
        for high, low in zip(codes[::2], codes[1::2]):
            if high == 0:
                word = int.from_bytes(self.ram["glyphs"][16 * low + y % 16 * 2 :][:2], "big")
            elif high >= 0xA1:
                word = glyph(bytes([high, low]).decode("gb2312"), 16)[y % 16]
            else:
                word = glyph(chr(high), 8)[y % 16] << 8 | glyph(chr(low), 8)[y % 16]
            row = row << 16 | word
        if y // 16 in self.reversed:
            row ^= 2**256 - 1
        if self.graphics:
            shown = bytes(self.row_of("dots", y)[: self.shown_bytes])
            row ^= int.from_bytes(shown.ljust(32, b"\0"), "big")
        return row

    def view(self):
        """All that decides the picture, in a form that is quick to compare."""
        rows = [(y + self.scroll) % 64 for y in range(32)]
        text = [(y % 16, self.row_of("text", y // 16)) for y in rows]
        dots = [self.row_of("dots", y) for y in rows]
        return self.display, self.graphics, text, dots

    def picture(self):
        from unifont import pbm

        rows = [self.dots((y + self.scroll) % 64) * self.display for y in range(32)]
        if self.height == 32:
            return pbm([row >> 256 - self.width for row in rows], self.width)
        return pbm([row >> 128 for row in rows] + [row % 2**128 for row in rows], 128)


def count_changes(sent, start):
    chip, changes = Chip(), 0
    for time, data, byte in sent:
        before = chip.view() if time > start else None
        chip.take(data, byte)
        changes += before is not None and chip.view() != before
    return changes


def main(what, bus, *lines):
    defaults = {
        "serial": [22, 17, 27],
        "spi": [22, 10, 11],
        "parallel8": [22, 17, 27, 5, 6, 12, 13, 23, 24, 25, 26],
        "parallel4": [22, 17, 27, 23, 24, 25, 26],
    }
    decoder = parallel if bus.startswith("parallel") else serial
    sent = list(decoder(sys.stdin, *map(int, lines or defaults[bus])))
    if what == "bytes":
        print(" ".join(f"[{byte:02X}]" if data else f"{byte:02X}" for _, data, byte in sent).replace("] [", " "))
    elif what == "changes":
        print(count_changes(sent, int(os.environ["AFTER"])))
    elif what == "gap":
        print(min(after[0] - before[0] for before, after in zip(sent, sent[1:])))
    elif what == "first-gap":
        print(sent[1][0] - sent[0][0])
    else:
        chip = Chip()
        for _, data, byte in sent:
            chip.take(data, byte)
        sys.stdout.buffer.write(chip.picture())


if __name__ == "__main__":
    main(*sys.argv[1:])
