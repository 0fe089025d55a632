"""Reads a PBM of a page without lcd's help: Pillow sets the text, and the picture is searched for it.

    reader.py FACE TEXT     prints "LEFT TOP RIGHT BOTTOM" of its dots, or fails
    reader.py --bars        prints "LEFT TOP WIDTH PERCENT" of each bar
    reader.py --pointer     prints the row of the tip of a list's pointer

FACE is one of FACES, or big for any size of the large type. With a ! before it, the text is light.
"""

import io
import re
import sys
from collections.abc import Iterator

from PIL import Image, ImageDraw, ImageFont

X11 = "/usr/share/fonts/X11"
# The file, its size, and whether its letters are set a dot apart.
FACES = {
    "plain": (f"{X11}/75dpi/helvR10-ISO8859-1.pcf.gz", 10, False),
    "bold": (f"{X11}/75dpi/helvB10-ISO8859-1.pcf.gz", 10, False),
    "large": (f"{X11}/75dpi/helvR14-ISO8859-1.pcf.gz", 14, False),
    "large-bold": (f"{X11}/75dpi/helvB14-ISO8859-1.pcf.gz", 14, False),
    "han": (f"{X11}/misc/wenquanyi_9pt.pcf", 12, False),
    "cyrillic": ("/usr/share/fonts/opentype/terminus/terminus-normal.otb", 12, True),
    "unifont": ("/usr/share/fonts/opentype/unifont/unifont.otf", 16, False),
    "6x13": (f"{X11}/misc/6x13.pcf.gz", 13, True),
    "6x10": (f"{X11}/misc/6x10.pcf.gz", 10, True),
    "5x8": (f"{X11}/misc/5x8.pcf.gz", 8, True),
}
BIG = "/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf"


def rows_of(image: Image.Image) -> list[str]:
    dots = "".join("#" if dot else "." for dot in image.getdata())
    return [dots[at : at + image.width] for at in range(0, len(dots), image.width)]


def set_text(text: str, path: str, size: int, is_tight: bool) -> list[str]:
    font = ImageFont.truetype(path, size, layout_engine=ImageFont.Layout.BASIC)
    line, pen = Image.new("1", (size * (len(text) + 3), 3 * size)), size
    for character in text:
        cell = Image.new("1", (3 * size, 3 * size))
        ImageDraw.Draw(cell).text((size, 2 * size), character, font=font, fill=1, anchor="ls")
        advance, ink, bearing = round(font.getlength(character, mode="1")), cell.getbbox(), 0
        if is_tight and not character.isdigit():
            advance, bearing = (ink[2] - ink[0] + 1, ink[0] - size) if ink else ((advance + 1) // 2, 0)
        line.paste(1, (pen - size - bearing, 0), cell)
        pen += advance
    return rows_of(line.crop(line.getbbox()))


def find(picture: list[str], wanted: list[str]) -> Iterator[tuple[int, int, int, int]]:
    """Two blank columns at either side tell a text from a part of a longer one."""
    padded = [f"..{row}.." for row in picture]
    framed = [f"..{row}.." for row in wanted]
    for top in range(len(picture) - len(wanted) + 1):
        for match in re.finditer(f"(?={re.escape(framed[0])})", padded[top]):
            left = match.start()
            if all(padded[top + y].startswith(row, left) for y, row in enumerate(framed)):
                yield left, top, left + len(wanted[0]), top + len(wanted)


def find_bars(picture: list[str]) -> Iterator[tuple[int, int, int, int]]:
    """A frame, a blank dot within it, and a level."""
    for top in range(len(picture) - 4):
        for match in re.finditer(r"#\.{10,}(?=#)", picture[top + 1]):
            left, width = match.start(), len(match[0]) + 1
            level = re.fullmatch(r"#\.(#*)\.*\.#", picture[top + 2][left : left + width])
            edge = "#" * width
            has_bottom = any(row[left : left + width] == edge for row in picture[top + 4 : top + 10])
            if level and picture[top][left : left + width] == edge and has_bottom:
                yield left, top, width, round(100 * len(level[1]) / (width - 4))


def find_pointer(picture: list[str]) -> Iterator[int]:
    for y in range(1, len(picture) - 1):
        above, tip, below = (len(re.match(r"\.?(#*)", row)[1]) for row in picture[y - 1 : y + 2])  # type: ignore[index]
        if picture[y][0] == "." and tip in (3, 4) and above == below == tip - 1:
            yield y


def main() -> None:
    image = Image.open(io.BytesIO(sys.stdin.buffer.read()))
    face = sys.argv[1]
    picture = rows_of(image if face.startswith("!") else image.point(lambda dot: not dot))
    if face == "--bars":
        for bar in find_bars(picture):
            print(*bar)
        return
    if face == "--pointer":
        (row,) = find_pointer(picture)
        print(row)
        return
    settings = [(BIG, size, False) for size in range(17, 100)] if face == "big" else [FACES[face.lstrip("!")]]
    for setting in settings:
        for found in find(picture, set_text(sys.argv[2], *setting)):
            print(*found)
            return
    sys.exit(f"'{sys.argv[2]}' is not there in {face}:\n" + "\n".join(picture))


main()
