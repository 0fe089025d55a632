"""Glyphs for the pictures that tests expect, read without any of lcd's code."""

from functools import cache

with open("/usr/share/unifont/unifont.hex", "rb") as file:
    FONT = file.read()


def digits_of(character):
    start = FONT.index(b"\n%04X:" % ord(character)) + 6
    return FONT[start : FONT.index(b"\n", start)]


@cache
def glyph(character, width):
    """Sixteen rows of `width` bits, with a narrow glyph in the middle of a wide cell."""
    digits = digits_of(character)
    step = len(digits) // 16
    return [int(digits[i : i + step], 16) << (width - 4 * step) // 2 for i in range(0, len(digits), step)]


def pbm(rows, width):
    """A raw PBM of rows that are numbers, the leftmost dot in the top bit."""
    pad = -width % 8
    return b"P4\n%d %d\n" % (width, len(rows)) + b"".join((row << pad).to_bytes((width + pad) // 8, "big") for row in rows)
