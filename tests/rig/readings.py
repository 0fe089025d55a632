"""Seeded properties of how lcd reads numbers. Known values are written in many ways, and each way
must give the picture of the plain values, or a message.

    readings.py tables|amounts|histories SEED COUNT
"""

import random
import subprocess
import sys
from dataclasses import dataclass

Values = list[float | None]
NAMES = ("temp", "hum", "Load", "%idle", "Größe", "温度", "rx_bytes", "1min")


def lcd(*words: str, given: str = "") -> tuple[int, str]:
    done = subprocess.run(["lcd", *words], input=given, capture_output=True, text=True)
    return done.returncode, done.stderr


def picture() -> list[str]:
    _, size, dots = subprocess.check_output(["lcd", "screenshot"]).split(b"\n", 2)
    width, height = map(int, size.split())
    bits = f"{int.from_bytes(dots, 'big'):0{width * height}b}"
    return [bits[at : at + width] for at in range(0, len(bits), width)]


def columns(rows: list[str]) -> list[str]:
    return ["".join(column) for column in zip(*rows)]


def width_of(text: str) -> int:
    return sum(2 if ord(letter) > 0x2E80 else 1 for letter in text)


@dataclass
class Form:
    separator: str  # empty where the columns are aligned
    flush_left: bool
    decimal: str
    mark: str
    stamp: str
    extra_words: bool
    unit: str
    gap: str

    def is_ordinary(self) -> bool:
        """Only words that blanks part, with no alignment, leave a doubt."""
        if self.separator == " ":
            return not self.extra_words and self.stamp != "May {} 2026"
        return self.separator != "" or self.stamp != "May {} 2026"


def random_form(dice: random.Random) -> Form:
    separator = dice.choice((",", ", ", ";", "\t", " | ", " ", " ", "", "", ""))
    return Form(
        separator=separator,
        flush_left=dice.random() < 0.4,
        decimal=dice.choice(".,"),
        mark=dice.choice(("", "", "# ", "#")),
        stamp=dice.choice(("10:0{}", "2026-01-0{} 10:00", "0{}.01.2026 10:00:00", "10:0{} PM", "May {} 2026")),
        extra_words=dice.random() < 0.3,
        unit=dice.choice(("", "", "%", "°C", " ms")),
        gap=dice.choice(("null", "n/a", "NaN") if separator == " " else ("", "null", "-")),
    )


def write_cell(value: float | None, form: Form) -> str:
    if value is None:
        return form.gap
    text = f"{value:.1f}".replace(".", form.decimal) + form.unit
    return f'"{text}"' if form.separator == form.decimal else text


def write_table(rows: list[list[str]], form: Form) -> str:
    if form.separator:
        return "".join(form.separator.join(row) + "\n" for row in rows)
    widths = [max(width_of(cell) for cell in column) for column in zip(*rows)]
    lines = []
    for row in rows:
        cells = [row[0] + " " * (widths[0] - width_of(row[0]))]
        for cell, width in zip(row[1:], widths[1:]):
            padding = " " * (width - width_of(cell))
            cells.append(cell + padding if form.flush_left else padding + cell)
        lines.append("  ".join(cells).rstrip() + "\n")
    return "".join(lines)


def check_table(dice: random.Random) -> None:
    form = random_form(dice)
    names = dice.sample(NAMES, dice.randint(2, 4))
    known: list[Values] = [[dice.randint(-99, 999) / 10 for _ in range(6)] for _ in names]
    dice.choice(known)[dice.randint(1, 4)] = None
    headings = [name + dice.choice(("", "", " (avg)")) for name in names]
    first = "time of day" if form.extra_words else "when"
    rows = [[form.mark + first, *headings]]
    for index, values in enumerate(zip(*known)):
        rows.append([form.stamp.format(index + 1), *(write_cell(value, form) for value in values)])
    table = write_table(rows, form)
    wanted = dice.randrange(len(names))

    lcd("graph", "--", *("gap" if value is None else str(value) for value in known[wanted]))
    right = picture()
    lcd("clear")
    _, said = lcd("graph", "--column", names[wanted], given=table)
    case = f"--column {names[wanted]}\n{table}{said}"
    assert picture() == right or (not form.is_ordinary() and "--column" in said), case


def write_amount(dice: random.Random, percent: int) -> str:
    whole = dice.choice((2, 4, 16))
    kilos = percent * whole * 10
    seconds = 3 * percent
    forms = (
        f"{percent}",
        f"{percent},0 %",
        f"{percent}.0%RH",
        f"{kilos:,}/{whole}000",
        f"{kilos:,} MB/{whole} GB",
        f"{kilos}Mo/{whole}Go",
        f"{kilos} kbit/s/{whole} Mbit/s",
        f"{kilos / 1000:.2f}/{whole}G".replace(".", dice.choice(".,")),
        f"{kilos * 1.024:.1f}M/{whole}G",
        f"{seconds // 60}:{seconds % 60:02}/5:00",
        f"{seconds // 60}:{seconds % 60:02}/5:00 ({percent}%)",
        f"12/29GB {percent}%",
    )
    return dice.choice(forms)


def check_amount(dice: random.Random) -> None:
    percent = dice.randint(1, 99)
    amount = write_amount(dice, percent)
    lcd("clear")
    lcd("draw", "bar", "0,0", "104x9", str(percent))
    right = picture()
    lcd("clear")
    status, said = lcd("draw", "bar", "0,0", "104x9", amount)
    assert (status, said) == (0, "") and picture() == right, (amount, said)


def write_history(dice: random.Random) -> list[str]:
    known = [dice.randint(500, 3000) for _ in range(5)]
    ways = (
        lambda value: f"{value}W" if value < 1000 else f"{value / 1000:.2f}kW",
        lambda value: f"{value}K/s" if value < 1024 else f"{value / 1024:.1f}M/s",
        lambda value: f"{value} µg/m3",
        lambda value: f"{value:,}",
        lambda value: f"{20 + value % 40 / 8:g}".replace(".", ","),
    )
    way = dice.choice(ways)
    written = [way(value) for value in known]
    written.insert(dice.randrange(4), "n/a")
    return written


def check_history(dice: random.Random) -> None:
    """The two have other heights, so the order of the points is compared."""
    written = write_history(dice)
    lcd("init")
    for value in written:
        lcd("page", "graph", "P", value)
    history = [column.count("1") for column in columns(picture()[16:62])]
    lcd("graph", "--style", "bars", "--box", f"0,0,{len(written)}x64", *written)
    plotted = [column.count("1") for column in columns(picture())[: len(written)]]
    end = max(x for x, height in enumerate(history) if height or x == 125) + 1
    history = history[end - len(written) : end]
    for one, _ in enumerate(written):
        for other, _ in enumerate(written):
            if plotted[one] > plotted[other] + 16:
                assert history[one] > history[other], (written, history, plotted)


def main() -> None:
    check = {"tables": check_table, "amounts": check_amount, "histories": check_history}[sys.argv[1]]
    seed = int(sys.argv[2])
    for number in range(int(sys.argv[3])):
        check(random.Random(f"{seed} {number}"))


if __name__ == "__main__":
    main()
