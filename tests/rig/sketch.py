"""Draws a screen from a sketch by plain geometry, and compares a PBM with it dot for dot.

    sketch.py PBM <SKETCH

A sketch is Python that calls the functions below. Each takes its place as X, Y, WIDTH, HEIGHT.
"""

import re
import sys

from faces import BIG, FACES, Dots, Face, bounds, dots_of, font_of, letter, moved, set_line
from PIL import Image

ICONS = "/usr/share/fonts/truetype/materialdesignicons-webfont/materialdesignicons-webfont.ttf"
ICON_NAMES = "/usr/share/fonts-materialdesignicons-webfont/css/materialdesignicons.css"
LEFT, CENTRE, RIGHT = 0, 1, 2  # so many halves of the spare width go before a text

ink: Dots = set()


def area(x: int, y: int, width: int, height: int) -> Dots:
    return {(x + i, y + j) for i in range(width) for j in range(height)}


def fill(x: int, y: int, width: int, height: int) -> None:
    ink.update(area(x, y, width, height))


def erase(x: int, y: int, width: int, height: int) -> None:
    ink.difference_update(area(x, y, width, height))


def frame(x: int, y: int, width: int, height: int) -> None:
    fill(x, y, width, height)
    erase(x + 1, y + 1, width - 2, height - 2)


def bar(percent: float, x: int, y: int, width: int, height: int) -> None:
    """From five dots up, it has a gap between its frame and its level."""
    margin = 2 if height >= 5 else 1
    frame(x, y, width, height)
    fill(x + margin, y + margin, int((width - 2 * margin) * percent / 100 + 0.5), height - 2 * margin)


def dotted(x: int, y: int, width: int, height: int) -> None:
    """Every other dot of a level or upright line, from its first."""
    ink.update((x + i, y + j) for i in range(0, width, 2) for j in range(0, height, 2))


def art(x: int, y: int, rows: str) -> None:
    """Rows of # and ., parted by blanks."""
    ink.update((x + i, y + j) for j, row in enumerate(rows.split()) for i, sign in enumerate(row) if sign == "#")


def width_of(face: str, text: str) -> int:
    return set_line(FACES[face], text)[1]


def shortened(face: str, text: str, width: int) -> str:
    """As much as leaves room for an ellipsis."""
    while width_of(face, text + "…") > width:
        text = text[:-1].rstrip()
    return text + "…"


def wrapped(face: str, text: str, width: int) -> str:
    lines = [""]
    for word in text.split():
        longer = f"{lines[-1]} {word}".lstrip()
        if width_of(face, longer) <= width:
            lines[-1] = longer
        else:
            lines.append(word)
    return "\n".join(lines)


def large_face(size: int) -> str:
    """Names the face of big words at that size."""
    ascent, descent = font_of(Face(BIG, size)).getmetrics()
    FACES[f"big-{size}"] = Face(BIG, size, ascent + descent, ascent)
    return f"big-{size}"


def write(face: str, text: str, x: int, y: int, width: int, height: int, align: int = LEFT) -> None:
    """The lines are centred in the height, rather lower than higher. On a band they are light."""
    lines = text.split("\n")
    top = y + int((height - len(lines) * FACES[face].line + 1) / 2)
    for line in lines:
        dots, advance = set_line(FACES[face], line)
        placed = moved(dots, x + (width - advance) * align // 2, top + FACES[face].ascent)
        ink.symmetric_difference_update(placed & area(x, y, width, height))
        top += FACES[face].line


def band(face: str, text: str, x: int, y: int, width: int, height: int, align: int = CENTRE) -> None:
    fill(x, y, width, height)
    write(face, text, x + 2, y, width - 4, height, align)


def pair(label: str, value: str, x: int, y: int, width: int, height: int, small: str = "") -> None:
    """A label at the left and its value at the right, in Helvetica unless a small face is named."""
    write(small or "plain", label, x, y, width, height)
    write(small or "bold", value, x, y, width, height, RIGHT)


def middle_of_zero(face: Face) -> int:
    _, top, _, bottom = bounds(letter(face, "0")[0])
    return top + (bottom - top) // 2


def size_for(model: str, width: int, height: int) -> int:
    """The size at which a number, centred by its zeros, has grown to that width or that height."""
    face = Face(BIG, 64)
    dots, advance = set_line(face, model)
    _, top, _, bottom = bounds(dots)
    reach = max(middle_of_zero(face) - top, bottom - middle_of_zero(face))
    return min(64 * width // advance, 64 * height // (2 * reach))


def figures(size: int, text: str, x: int, y: int, width: int, height: int, align: int = CENTRE) -> None:
    face = Face(BIG, size)
    dots, advance = set_line(face, text)
    ink.update(moved(dots, x + (width - advance) * align // 2, y + height // 2 - middle_of_zero(face)))


def icon(name: str, x: int, y: int, side: int) -> None:
    """Its baseline is an eighth of the way up the square."""
    with open(ICON_NAMES) as file:
        (code,) = re.findall(rf'\.mdi-{name}:before {{\s*content: "\\(\w+)', file.read())
    dots, _ = letter(Face(ICONS, side), chr(int(code, 16)))
    ink.update(moved(dots, x, y + int(7 * side / 8 + 0.5)))


def image(path: str, x: int, y: int) -> None:
    ink.update(dots_of(Image.open(path).point(lambda dot: not dot), x, y))


def main() -> None:
    panel = Image.open(sys.argv[1])
    shown = dots_of(panel.point(lambda dot: not dot))
    exec(sys.stdin.read(), globals())
    wanted = ink & area(0, 0, *panel.size)
    if shown == wanted:
        return
    signs = {(False, False): " ", (True, True): "#", (True, False): "-", (False, True): "+"}
    for y in range(panel.height):
        row = "".join(signs[(x, y) in wanted, (x, y) in shown] for x in range(panel.width))
        print(f"{y:3} {row}".rstrip())
    sys.exit("- is only in the sketch, and + only on the panel")


main()
