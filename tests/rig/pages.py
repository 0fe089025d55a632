"""Seeded properties of random pages, seen only through what lcd draws.

    pages.py rules SEED COUNT
    pages.py record SEED COUNT >FILE    notes which texts the lcd in PATH shows to their end
    pages.py replay <FILE               those still show
"""

import json
import random
import re
import subprocess
import sys
from dataclasses import dataclass

PANELS = ([], [], ["--panel", "128x32"], ["--panel", "192x32"], ["--rotate", "90"])
LABELS = ("CPU", "Temp", "Disk", "Up", "Nozzle", "Humidity", "/usr/local", "X", "Диск", "Скорость", "温度", "内存")
WORDS = ("Clean", "Playing", "Miles Davis", "Rain until later", "Kitchen", "Стирка", "正在播放", "Door is open now", "two\nlines")
ICONS = ("wifi", "fan", "thermometer", "harddisk")
Box = tuple[int, int, int, int]


@dataclass
class Picture:
    rows: list[str]
    said: str

    def differences(self, other: "Picture") -> Box | None:
        dots = [(x, y) for y, pair in enumerate(zip(self.rows, other.rows)) if pair[0] != pair[1] for x, (a, b) in enumerate(zip(*pair)) if a != b]
        if not dots:
            return None
        xs, ys = zip(*dots)
        return min(xs), min(ys), max(xs), max(ys)

    def may_have_ellipsis(self) -> bool:
        """Three lone dots in a row, dark or light. A graph's baseline looks the same."""
        for above, row in zip(self.rows, self.rows[1:]):
            for pattern, blank in (("(?=101010)", "00000"), ("(?=010101)", "11111")):
                if any(above.startswith(blank, match.start()) for match in re.finditer(pattern, row + blank[0])):
                    return True
        return False


def draw(settings: list[str], words: list[str], background: str = "clear") -> Picture:
    arguments = [f"--arg=a{index}={word}" for index, word in enumerate(words)]
    options = words[:2] if words[0] == "--box" else []
    line = " ".join(["page", *options, *(f"$a{index}" for index in range(len(options), len(words)))])
    done = subprocess.run(["lcd", *settings, "batch", *arguments], input=f"init\n{background}\nflush\n{line}", capture_output=True, text=True)
    assert done.returncode == 0, (words, done.stderr)
    _, size, dots = subprocess.check_output(["lcd", *settings, "screenshot"]).split(b"\n", 2)
    width, height = map(int, size.split())
    bits = f"{int.from_bytes(dots, 'big'):0{width * height}b}"
    return Picture([bits[at : at + width] for at in range(0, len(bits), width)], done.stderr)


def random_number(dice: random.Random) -> str:
    forms = ("{}%", "{}.{}°", "{}", "{}.{} MB/s", "{}:{}5", "{}/{}0", "192.168.{}.{}")
    return dice.choice(forms).format(dice.randrange(10, 90), dice.randrange(1, 9))


def random_item(dice: random.Random) -> list[str]:
    kind = dice.choice(("value", "value", "value", "bar", "bar", "text", "text", "big", "icon", "graph"))
    if kind == "icon":
        return [kind, dice.choice(ICONS)]
    if kind == "bar":
        return [kind, dice.choice(LABELS), dice.choice((f"{dice.randrange(10, 90)}", "12G/32G"))]
    text = random_number(dice) if kind == "graph" or dice.randrange(3) else dice.choice(WORDS)
    return [kind, text] if kind in ("text", "big") else [kind, dice.choice(LABELS), text]


def random_page(dice: random.Random, joints: tuple[str, ...]) -> tuple[list[str], list[list[int]]]:
    """Its words, and for each item the places of its texts among those."""
    words: list[str] = []
    items = [["title", dice.choice(WORDS)]] * dice.randrange(2) + [random_item(dice) for _ in range(dice.randint(1, 6))]
    texts = []
    for item in items:
        if words and words[-2] != "title" and dice.randrange(3) == 0:
            words.append(dice.choice(joints))
        texts.append([] if item[0] == "icon" else list(range(len(words) + 1, len(words) + len(item))))
        words += item
    return words, texts


def changed(words: list[str], index: int, at: int) -> list[str]:
    """With one character replaced by another of its kind."""
    old = words[index][at]
    others = {"digit": "38", "wide": "月水", "cyrillic": "жб", "other": "xe"}
    kind = "digit" if old.isdigit() else "wide" if old > "\u2e80" else "cyrillic" if "А" <= old <= "я" else "other"
    new = others[kind].replace(old, "")[0]
    return words[:index] + [words[index][:at] + new + words[index][at + 1 :]] + words[index + 1 :]


def overlap(one: Box, other: Box) -> bool:
    return one[0] <= other[2] and other[0] <= one[2] and one[1] <= other[3] and other[1] <= one[3]


def check_rules(seed: int, count: int) -> None:
    dice, characters_checked = random.Random(seed), 0
    for _ in range(count):
        settings = dice.choice(PANELS)
        words, texts = random_page(dice, ("+", "+", "column", "row"))
        print(settings, words, flush=True)
        picture = draw(settings, words)

        # A changed digit changes only a patch of its own, which no other item's meets.
        patches = []
        for places in texts:
            digits = [match.start() for match in re.finditer(r"\d", words[places[-1]])] if places else []
            patch = draw(settings, changed(words, places[-1], digits[-1])).differences(picture) if digits else None
            if patch:
                assert not any(overlap(patch, other) for other in patches), (patch, patches)
                patches.append(patch)

        # What is neither reported nor cut shows.
        if not picture.said and not picture.may_have_ellipsis():
            for index in sum(texts, []):
                at = dice.choice([at for at, character in enumerate(words[index]) if not character.isspace()])
                assert draw(settings, changed(words, index, at)).differences(picture), (words[index], at)
                characters_checked += 1

        left, top, width, height = dice.randrange(20), dice.randrange(9), dice.randint(1, 100), dice.randint(1, 60)
        fill = "draw --fill rect 0,0 256x128"
        boxed = draw(settings, ["--box", f"{left},{top},{width}x{height}", *words], fill)
        touched = boxed.differences(Picture(["1" * len(row) for row in boxed.rows], ""))
        assert not touched or (touched[0] >= left and touched[1] >= top and touched[2] < left + width and touched[3] < top + height), touched
    assert characters_checked > count, "too few pages were whole to tell"


def shows_to_end(settings: list[str], words: list[str], index: int, picture: Picture) -> bool:
    return draw(settings, changed(words, index, len(words[index]) - 1)).differences(picture) is not None


def record(seed: int, count: int) -> None:
    dice = random.Random(seed)
    for _ in range(count):
        settings = dice.choice(PANELS)
        words, texts = random_page(dice, ("+",))
        picture = draw(settings, words)
        shown = [index for index in sum(texts, []) if shows_to_end(settings, words, index, picture)]
        lost = [index for index in sum(texts, []) if index not in shown]
        print(json.dumps([settings, words, shown, lost], ensure_ascii=False))


def replay() -> None:
    lost = 0
    for line in sys.stdin:
        settings, words, shown, once_lost = json.loads(line)
        picture = draw(settings, words)
        missing = [words[index] for index in shown if not shows_to_end(settings, words, index, picture)]
        # On a page that no layout can hold, one text may give way to another that was lost before.
        if len(missing) > sum(shows_to_end(settings, words, index, picture) for index in once_lost):
            print(settings, words, "no longer shows", missing, picture.said.strip())
            lost += 1
    sys.exit(lost > 0)


if sys.argv[1] == "replay":
    replay()
else:
    {"rules": check_rules, "record": record}[sys.argv[1]](int(sys.argv[2]), int(sys.argv[3]))
