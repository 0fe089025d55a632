"""Times the real binary over the stand-in kernel, and prints Markdown tables.

    bench.py BUILD

A run in which the panel complains, as of an early byte, ends the benchmark.
"""

import json
import os
import random
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable

from unifont import pbm

BUILD = sys.argv[1]
LCD, RUNS = BUILD + "/src/lcd", 15
FLOORS = {"standard": 78.3, "fast": 23.4}
COSTS = (1000, 16000)
DICE = random.Random(7920)


def shell(command: str) -> None:
    subprocess.run(command, shell=True, check=True, stderr=subprocess.DEVNULL)


def table(title: str, head: str, rows: Iterable[list[object]]) -> None:
    print(f"\n## {title}\n\n| {head} |\n|{' --- |' * (head.count('|') + 1)}")
    for row in rows:
        print("|", " | ".join(map(str, row)), "|", flush=True)


class Board:
    """A started panel on a new board."""

    def __init__(self, bus: str = "serial", timing: str = "standard", cost: int = 1000) -> None:
        folder = tempfile.mkdtemp(dir=os.getcwd())
        shell(f"cd {folder} && mkdir dev && echo 1:3 >device-number && : >dev/spidev0.0 && echo pinctrl-bcm2711 58 >dev/gpiochip0")
        self.settings = {"BOARD": folder, "BOARD_CALL_NS": str(cost), "BOARD_REAL_TIME": "1", "LD_PRELOAD": BUILD + "/tests/kernel.so"}
        self.settings |= {"LCD_CONFIG": "/dev/null", "LCD_STATE_DIR": folder, "LCD_BUS": bus, "LCD_TIMING": timing}
        self.tool("new", "0", bus, "", timing)
        self.run("draw dot 0,0")

    def tool(self, *words: str) -> bytes:
        return subprocess.run([BUILD + "/tests/board", *words], env={"BOARD": self.settings["BOARD"]}, stdout=subprocess.PIPE, check=True).stdout

    def run(self, words: str, given: bytes = b"") -> dict[str, float]:
        self.tool("counts")
        before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
        subprocess.run([LCD, *words.split()], input=given, env=self.settings, check=True)
        wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
        counts = {name: float(value) for name, value in (line.split("=") for line in self.tool("counts").decode().split())}
        self.tool("picture", "128x64")
        busy = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
        return counts | {"bus": counts["nanoseconds"] / 1e6, "core": 100 * busy / wall}

    def frame(self) -> dict[str, float]:
        return self.run("gdram-blit", pbm([DICE.getrandbits(128) for _ in range(64)], 128))

    def after(self, setting: str, words: str) -> dict[str, float]:
        self.run("batch", setting.encode())
        return self.run(words)


def median(measure: Callable[[], dict[str, float]], runs: int = RUNS) -> dict[str, float]:
    results = [measure() for _ in range(runs)]
    return {name: statistics.median(result[name] for result in results) for name in results[0]}


def frames() -> Iterable[list[object]]:
    for timing, floor in FLOORS.items():
        for bus in ("serial", "parallel8", "parallel4", "spi"):
            quick, slow = (median(Board(bus, timing, cost).frame) for cost in COSTS)
            times = [f"{result['bus']:.1f} ms, {result['bus'] / floor:.2f}×" for result in (quick, slow)]
            yield [f"`{bus}`", f"`{timing}`", f"{floor} ms", *times, f"{quick['calls'] / quick['bytes']:.2f}", f"{quick['core']:.0f}%"]


def updates() -> Iterable[list[object]]:
    boards = [Board(cost=cost) for cost in COSTS]
    resend = [median(board.frame, 5) for board in boards]
    full = "".join(f"text {row} 0123456789ABCDEF\n" for row in "1234")
    cases = [
        ("The same text again", "text 1 12:34", "text 1 12:34"),
        ("One digit of a clock", "text 1 12:34", "text 1 12:35"),
        ("A row of Chinese", "text --fill 2 ''", "text 2 白日依山尽黄河入"),
        ("One dot", "draw --op clear dot 70,40", "draw dot 70,40"),
        ("A bar, from 50% to 51%", "draw bar 0,54 128x10 50", "draw bar 0,54 128x10 51"),
        ("`scroll` by one dot", "scroll 0\ndraw --op xor line 0,0 127,0\ndraw --op xor line 0,32 127,32", "scroll 1"),
        ("Clearing five letters", "scroll 0\nprint Hello", "clear --text"),
        ("Clearing a screen of text", full, "clear --text"),
    ]
    measured = [(name, [median(lambda: board.after(setting, words), 5) for board in boards]) for name, setting, words in cases]
    for name, (quick, slow) in [("A full-frame resend", resend), *measured]:
        yield [name, f"{quick['bytes']:.0f}", f"{quick['bus']:.2f} ms", f"{slow['bus']:.2f} ms", f"{100 * quick['bus'] / resend[0]['bus']:.1f}%"]


def start_up() -> Iterable[list[object]]:
    board = Board()
    hyperfine = [shutil.which("hyperfine"), "-N", "--runs=50", "--export-json=times"]
    texts = {"One digit of a clock": "12:35", "The same text again": "12:34", "One Chinese character": "你"}
    # Only lcd carries the stand-in kernel, so that counts against it.
    cases = [("`/bin/true`", ["/bin/true"], {})]
    cases += [(name, [f"--prepare={LCD} text 1 12:34", f"{LCD} text 1 {text}"], board.settings) for name, text in texts.items()]
    times: dict[str, list[float]] = {name: [] for name, _, _ in cases}
    for _ in range(10):
        for name, words, settings in cases:
            subprocess.run(hyperfine + words, env=settings, capture_output=True, check=True)
            with open("times") as file:
                times[name] += json.load(file)["results"][0]["times"]
    board.tool("picture", "128x64")
    medians = {name: 1000 * statistics.median(values) for name, values in times.items()}
    return ([name, f"{value:.2f} ms", f"{value / medians[cases[0][0]]:.1f}×"] for name, value in medians.items())


def sizes() -> Iterable[list[object]]:
    picture = "pgmnoise -randomseed=1 {} | pgmtoppm white"
    text = "yes '白日依山尽 abc été' | head -n {}"
    cases = [(f"PPM, {name} megapixels", picture.format(size), "gdram-blit") for name, size in (("2.4", "1897 1265"), ("24", "6000 4000"))]
    cases += [(name.replace("PPM", "PNG"), maker + " | pnmtopng -force", words) for name, maker, words in cases]
    cases += [(f"Text, {lines * 26 // 1000:,} kB", text.format(lines), "print") for lines in (15000, 150000)]
    cases += [(f"A stream of {count:,} frames", f"pgmnoise -randomseed=1 128 {64 * count} | pgmtopbm -threshold | tail -c {1024 * count} | split -b 1024 --filter 'echo P4 128 64; cat'", "gdram-blit") for count in (1000, 10000)]
    for name, maker, words in cases:
        shell(f"{maker} >input")
        results = []
        for _ in range(1 if "stream" in name else 5):
            start = time.perf_counter()
            shell(f"/usr/bin/time -o memory -f %M {LCD} --config /dev/null --chip virtual:panel {words} <input")
            results.append(time.perf_counter() - start)
        with open("memory") as file:
            yield [name, f"{1000 * statistics.median(results):,.0f} ms", f"{int(file.read()) / 1000:.1f} MB"]


with tempfile.TemporaryDirectory(dir="/dev/shm") as scratch:
    os.chdir(scratch)
    table("A full frame", "Bus | Timing | Floor | At 1 µs a call | At 16 µs a call | Calls a byte | Of a core", frames())
    table("Smaller updates", "Update | Bytes | At 1 µs a call | At 16 µs a call | Of a resend", updates())
    table("The whole process", "Command | Time | Of `/bin/true`", start_up())
    table("Large input", "Input | Time | Resident", sizes())
