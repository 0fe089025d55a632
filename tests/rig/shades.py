"""Scales, enhances and dithers seeded images as the textbooks do, and holds lcd to the result.

    shades.py scaling|dithering|enhancing
"""

import random
import subprocess
import sys
from fractions import Fraction

Rows = list[list[int]]
BAYER = [
    [0, 32, 8, 40, 2, 34, 10, 42],
    [48, 16, 56, 24, 50, 18, 58, 26],
    [12, 44, 4, 36, 14, 46, 6, 38],
    [60, 28, 52, 20, 62, 30, 54, 22],
    [3, 35, 11, 43, 1, 33, 9, 41],
    [51, 19, 59, 27, 49, 17, 57, 25],
    [15, 47, 7, 39, 13, 45, 5, 37],
    [63, 31, 55, 23, 61, 29, 53, 21],
]
dice = random.Random(7920)


def random_rows(width: int, height: int, greys: range | list[int]) -> Rows:
    return [[dice.choice(greys) for _ in range(width)] for _ in range(height)]


def check(frames: list[Rows], options: list[str], wanted: Rows) -> None:
    """`wanted` has a 1 for each dot that is on, from the panel's top left."""
    stream = b"".join(b"P5 %d %d 255\n" % (len(rows[0]), len(rows)) + bytes(sum(rows, [])) for rows in frames)
    subprocess.run(["lcd", "gdram-blit", *options], input=stream, check=True)
    bits = f"{int.from_bytes(subprocess.check_output(['lcd', 'screenshot'])[-1024:], 'big'):08192b}"
    shown = [[int(bit) for bit in bits[128 * y :][: len(row)]] for y, row in enumerate(wanted)]
    assert shown == wanted, (options, frames, shown, wanted)


def transposed(rows: Rows) -> Rows:
    return [list(column) for column in zip(*rows)]


def weights(pixels: int, dots: int, dot: int) -> list[Fraction]:
    """How much each pixel counts for a dot: by area, or when enlarging, the one at its middle."""
    if dots >= pixels:
        return [Fraction(pixel == (2 * dot + 1) * pixels // (2 * dots)) for pixel in range(pixels)]
    start, end = Fraction(dot * pixels, dots), Fraction((dot + 1) * pixels, dots)
    return [max(min(end, pixel + 1) - max(start, pixel), Fraction(0)) / (end - start) for pixel in range(pixels)]


def scaled(rows: Rows, width: int, height: int) -> Rows:
    across = [weights(len(rows[0]), width, x) for x in range(width)]
    down = [weights(len(rows), height, y) for y in range(height)]
    narrow = [[sum(weight * grey for weight, grey in zip(part, row) if weight) for part in across] for row in rows]
    return [[int(sum(weight * row[x] for weight, row in zip(part, narrow) if weight) + Fraction(1, 2)) for x in range(width)] for part in down]


def thresholded(rows: Rows) -> Rows:
    return [[int(grey < 128) for grey in row] for row in rows]


def ordered(rows: Rows) -> Rows:
    return [[int(grey < 4 * BAYER[y % 8][x % 8] + 2) for x, grey in enumerate(row)] for y, row in enumerate(rows)]


def diffused(rows: Rows) -> Rows:
    """Floyd and Steinberg's, in sixteenths of a shade. Only grey dots take a share of the error."""
    wanted = {(x, y): 16 * grey for y, row in enumerate(rows) for x, grey in enumerate(row) if 0 < grey < 255}
    result = thresholded(rows)
    for x, y in list(wanted):
        result[y][x] = int(wanted[x, y] < 16 * 128)
        error = wanted[x, y] - (0 if result[y][x] else 16 * 255)
        shares = {(x + 1, y): 7, (x - 1, y + 1): 3, (x, y + 1): 5, (x + 1, y + 1): 1}
        takers = {place: share for place, share in shares.items() if place in wanted}
        for place, share in takers.items():
            wanted[place] += int(error * share / sum(takers.values()))
    return result


def blurred_across(rows: Rows) -> Rows:
    """The mean of five, with the ends repeated."""
    padded = [row[:1] * 2 + row + row[-1:] * 2 for row in rows]
    return [[round(sum(row[x : x + 5]) / 5) for x in range(len(row) - 4)] for row in padded]


def enhanced(rows: Rows, black: int, white: int) -> Rows:
    """An unsharp mask of strength 2 and threshold 3, those levels, and 20 more shades off each end."""
    blurred = rows
    for _ in range(4):
        blurred = transposed(blurred_across(blurred))

    def one(grey: int, soft: int) -> int:
        sharp = grey + 2 * (grey - soft) if abs(grey - soft) > 3 else grey
        levelled = int((sharp - black) * 255 / (white - black))
        return min(max(int((levelled - 20) * 255 / 215), 0), 255)

    return [[one(*both) for both in zip(row, soft)] for row, soft in zip(rows, blurred)]


def ends_of(rows: Rows, clipped: int) -> tuple[int, int]:
    greys = sorted(sum(rows, []))
    return greys[clipped], greys[-1 - clipped]


def scaling() -> None:
    for source, size in (((37, 23), (16, 9)), ((7, 5), (23, 17)), ((30, 4), (11, 13)), ((5, 29), (16, 12)), ((9, 20), (9, 7))):
        rows = random_rows(*source, range(124, 132))
        check([rows], ["--box", "0,0,%dx%d" % size, "--fit", "stretch", "--dither", "none"], thresholded(scaled(rows, *size)))


def dithering() -> None:
    near_thresholds = [[4 * BAYER[y % 8][x % 8] + dice.choice((1, 2)) for x in range(32)] for y in range(32)]
    check([near_thresholds], ["--dither", "ordered"], ordered(near_thresholds))
    for greys in (range(256), [0, 1, 90, 200, 254, 255]):
        rows = random_rows(128, 24, greys)
        check([rows], [], diffused(rows))


def landscape(darkest: int, ground: int | None = None) -> Rows:
    """A rough ramp of 120 shades. A ground takes the upper half."""
    rows = [[darkest + 2 * x + dice.randrange(20) for x in range(50)] for _ in range(40)]
    return rows if ground is None else random_rows(50, 20, [ground] * 9 + [ground - 5, ground + 5]) + rows[20:]


def enhancing() -> None:
    options = ["--enhance", "--dither", "ordered"]
    rows = landscape(40)
    black, white = ends_of(rows, 40)  # a fiftieth
    check([rows], options, ordered(enhanced(rows, black, white)))

    # A ground is pure, with the five shades around it. Only a fiftieth of the rest is clipped.
    paper = landscape(40, 220)
    check([paper], options, ordered(enhanced(paper, ends_of(paper, 20)[0], 215)))
    slate = landscape(100, 30)
    check([slate], options, ordered(enhanced(slate, 35, ends_of(slate, 20)[1])))

    # In a film the levels stay unless they are over 12 off, and then move a twelfth of the way.
    for lighter, levels in ((12, (black, white)), (23, (black + 1, white + 1)), (24, (black + 24, white + 24))):
        later = [[grey + lighter for grey in row] for row in rows]
        check([rows, later], options, ordered(enhanced(later, *levels)))

    # Under 24 shades of contrast are noise on an empty picture.
    for darkest, is_on in ((20, 1), (200, 0)):
        check([[[darkest + x for x in range(24)]] * 2], options, [[is_on] * 24] * 2)


{"scaling": scaling, "dithering": dithering, "enhancing": enhancing}[sys.argv[1]]()
