"""Reads a PBM of a page without lcd's help: Pillow sets the text, and the picture is searched for it.

    reader.py FACE TEXT     prints "LEFT TOP RIGHT BOTTOM" of its dots, or fails
    reader.py --bars        prints "LEFT TOP WIDTH PERCENT" of each bar
    reader.py --pointer     prints the row of the tip of a list's pointer

FACE is one of those in faces.py, or big for any size of the large type. With a ! before it, the text is light.
"""

import io
import re
import sys
from collections.abc import Iterator

from faces import BIG, FACES, Face, bounds, set_line
from PIL import Image


def rows_of(image: Image.Image) -> list[str]:
    dots = "".join("#" if dot else "." for dot in image.getdata())
    return [dots[at : at + image.width] for at in range(0, len(dots), image.width)]


def set_text(face: Face, text: str) -> list[str]:
    dots, _ = set_line(face, text)
    left, top, right, bottom = bounds(dots)
    return ["".join("#" if (x, y) in dots else "." for x in range(left, right)) for y in range(top, bottom)]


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
    candidates = [Face(BIG, size) for size in range(17, 100)] if face == "big" else [FACES[face.lstrip("!")]]
    for candidate in candidates:
        for found in find(picture, set_text(candidate, sys.argv[2])):
            print(*found)
            return
    sys.exit(f"'{sys.argv[2]}' is not there in {face}:\n" + "\n".join(picture))


main()
