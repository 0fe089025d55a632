"""Sets text in the faces of pages, with Pillow and without lcd."""

from dataclasses import dataclass
from functools import cache

from PIL import Image, ImageDraw, ImageFont

X11 = "/usr/share/fonts/X11"
BIG = "/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf"


@dataclass(frozen=True)
class Face:
    path: str
    size: int
    line: int = 0  # its height
    ascent: int = 0
    is_tight: bool = False  # its letters are set a dot apart


FACES = {
    "plain": Face(f"{X11}/75dpi/helvR10-ISO8859-1.pcf.gz", 10, 12, 10),
    "bold": Face(f"{X11}/75dpi/helvB10-ISO8859-1.pcf.gz", 10, 12, 10),
    "medium": Face(f"{X11}/75dpi/helvR12-ISO8859-1.pcf.gz", 12, 14, 11),
    "medium-bold": Face(f"{X11}/75dpi/helvB12-ISO8859-1.pcf.gz", 12, 14, 11),
    "large": Face(f"{X11}/75dpi/helvR14-ISO8859-1.pcf.gz", 14, 16, 13),
    "large-bold": Face(f"{X11}/75dpi/helvB14-ISO8859-1.pcf.gz", 14, 16, 13),
    "han": Face(f"{X11}/misc/wenquanyi_9pt.pcf", 12, 12, 10),
    "cyrillic": Face("/usr/share/fonts/opentype/terminus/terminus-normal.otb", 12, 12, 10, True),
    "unifont": Face("/usr/share/fonts/opentype/unifont/unifont.otf", 16, 16, 14),
    "6x13": Face(f"{X11}/misc/6x13.pcf.gz", 13, 13, 11, True),
    "6x10": Face(f"{X11}/misc/6x10.pcf.gz", 10, 10, 8, True),
    "6x9": Face(f"{X11}/misc/6x9.pcf.gz", 9, 9, 7, True),
    "5x8": Face(f"{X11}/misc/5x8.pcf.gz", 8, 8, 7, True),
    "5x7": Face(f"{X11}/misc/5x7.pcf.gz", 7, 7, 6, True),
    "4x6": Face(f"{X11}/misc/4x6.pcf.gz", 6, 6, 5, True),
}
Dots = set[tuple[int, int]]


@cache
def font_of(face: Face) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(face.path, face.size, layout_engine=ImageFont.Layout.BASIC)


def dots_of(image: Image.Image, left: int = 0, top: int = 0) -> Dots:
    ink = image.getbbox()
    if not ink:
        return set()
    part = image.crop(ink)
    return {(left + ink[0] + at % part.width, top + ink[1] + at // part.width) for at, dot in enumerate(part.getdata()) if dot}


@cache
def letter(face: Face, character: str) -> tuple[Dots, int]:
    """Its dots as seen from the pen, and how far that moves on."""
    if character == "…":  # three dots on the baseline, in any face
        return {(0, -1), (2, -1), (4, -1)}, 6
    is_helvetica = "helv" in face.path
    if character == "°" and is_helvetica:  # a ring, whose top is that of the capitals
        return moved({(1, 0), (2, 0), (0, 1), (3, 1), (0, 2), (3, 2), (1, 3), (2, 3)}, 0, 2 - face.ascent), 5
    cell = Image.new("1", (3 * face.size, 3 * face.size))
    ImageDraw.Draw(cell).text((face.size, 2 * face.size), character, font=font_of(face), fill=1, anchor="ls")
    dots = dots_of(cell, -face.size, -2 * face.size)
    advance = round(font_of(face).getlength(character, mode="1"))
    if character == "I" and is_helvetica:  # with serifs, so that it is no l
        left, top, right, bottom = bounds(dots)
        return moved(dots, 1, 0) | {(x, y) for x in range(left, right + 2) for y in (top, bottom - 1)}, right + 3
    if not face.is_tight or character.isdigit():
        return dots, advance
    if not dots:
        return dots, (advance + 1) // 2
    left, _, right, _ = bounds(dots)
    return moved(dots, -left, 0), right - left + 1


def set_line(face: Face, text: str) -> tuple[Dots, int]:
    """The same of a whole text."""
    dots: Dots = set()
    pen = 0
    for character in text:
        own, advance = letter(face, character)
        dots |= moved(own, pen, 0)
        pen += advance
    return dots, pen


def moved(dots: Dots, right: int, down: int) -> Dots:
    return {(x + right, y + down) for x, y in dots}


def bounds(dots: Dots) -> tuple[int, int, int, int]:
    """Left, top, right and bottom, of which the last two are just outside."""
    xs, ys = zip(*dots)
    return min(xs), min(ys), max(xs) + 1, max(ys) + 1
