"""Times the real binary over the stand-in kernel, and prints Markdown tables.

    bench.py BUILD [TITLE...]    with titles, only those tables

A run in which the panel complains, as of an early byte, ends the benchmark.
"""

import gzip
import io
import json
import os
import random
import re
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable

from PIL.PcfFontFile import PcfFontFile
from switches import Hand
from unifont import pbm

BUILD = sys.argv[1]
LCD, RUNS = BUILD + "/src/lcd", 15
VIRTUAL = f"{LCD} --config /dev/null --chip virtual:panel"
FLOORS = {"standard": 78.3, "fast": 23.4}
PI_5, PI_4, ZERO = COSTS = (400, 1700, 17300)
ZERO_CLOCK = 2000
PAGE = "page title Server value IP 192.0.2.17 bar CPU 42 bar Disk 12G/32G value Up 3d"
MENU = "menu action Radio toggle Light off action Network action Reboot"
DICE = random.Random(7920)


def shell(command: str) -> None:
    subprocess.run(command, shell=True, check=True, stderr=subprocess.DEVNULL)


def table(title: str, head: str, rows: Iterable[list[object]]) -> None:
    if sys.argv[2:] and title not in sys.argv[2:]:
        return
    print(f"\n## {title}\n\n| {head} |\n|{' --- |' * (head.count('|') + 1)}")
    for row in rows:
        print("|", " | ".join(map(str, row)), "|", flush=True)


class Board:
    """A started panel on a new board."""

    def __init__(self, bus: str = "serial", timing: str = "standard", cost: int = PI_4, started: bool = True) -> None:
        folder = tempfile.mkdtemp(dir=os.getcwd())
        shell(f"cd {folder} && mkdir dev && echo 1:3 >device-number && : >dev/spidev0.0 && echo pinctrl-bcm2711 58 >dev/gpiochip0")
        self.settings = {"BOARD": folder, "BOARD_CALL_NS": str(cost), "BOARD_REAL_TIME": "1", "LD_PRELOAD": BUILD + "/tests/kernel.so"}
        self.settings |= {"LCD_CONFIG": "/dev/null", "LCD_STATE_DIR": folder, "LCD_BUS": bus, "LCD_TIMING": timing, "LCD_HEAL": "0"}
        self.settings["BOARD_CLOCK_NS"] = str(ZERO_CLOCK if cost == ZERO else 0)
        self.tool("new", "0", bus, "", timing)
        if started:
            self.run("draw dot 0,0")

    def tool(self, *words: str) -> bytes:
        return subprocess.run([BUILD + "/tests/board", *words], env={"BOARD": self.settings["BOARD"]}, stdout=subprocess.PIPE, check=True).stdout

    def counts(self) -> dict[str, float]:
        return {name: float(value) for name, value in (line.split("=") for line in self.tool("counts").decode().split())}

    def run(self, words: str, given: bytes = b"") -> dict[str, float]:
        self.tool("counts")
        before, start = resource.getrusage(resource.RUSAGE_CHILDREN), time.perf_counter()
        subprocess.run([LCD, *words.split()], input=given, env=self.settings, stdout=subprocess.DEVNULL, check=True)
        wall, after = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
        counts = self.counts()
        self.tool("picture", "128x64")
        busy = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
        return counts | {"bus": counts["nanoseconds"] / 1e6, "core": 100 * busy / wall}

    def frame(self) -> dict[str, float]:
        return self.run("gdram-blit", pbm([DICE.getrandbits(128) for _ in range(64)], 128))

    def menu_key(self, words: str, keys: bytes) -> dict[str, float]:
        """What those keys cost in a list that shows already."""
        self.run("init")
        process = subprocess.Popen([LCD, "--keys", "-", *words.split()], stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, env=self.settings)
        assert process.stdin
        time.sleep(1.5)
        self.tool("counts")
        os.write(process.stdin.fileno(), keys)
        time.sleep(0.5)
        counts = self.counts()
        process.kill()
        process.wait()
        return counts | {"bus": counts["nanoseconds"] / 1e6}

    def switch(self) -> dict[str, float]:
        """The script's next call of a menu, after one of its values has changed."""
        waiting = MENU.replace("menu", "--keys silent menu --wait 0.1")
        self.run(waiting)
        return self.run(waiting.replace("off", "on"))

    def after(self, setting: str, words: str) -> dict[str, float]:
        self.run("batch", setting.encode())
        return self.run(words)


def median(measure: Callable[[], dict[str, float]], runs: int = RUNS) -> dict[str, float]:
    results = [measure() for _ in range(runs)]
    return {name: statistics.median(result[name] for result in results) for name in results[0]}


def frames() -> Iterable[list[object]]:
    for timing, floor in FLOORS.items():
        for bus in ("serial", "parallel8", "parallel4", "spi"):
            results = {cost: median(Board(bus, timing, cost).frame, 5 if cost == ZERO else RUNS) for cost in COSTS}
            times = [f"{result['bus']:.1f} ms, {result['bus'] / floor:.2f}×" for result in results.values()]
            pi_4 = results[PI_4]
            yield [f"`{bus}`", f"`{timing}`", f"{floor} ms", *times, f"{pi_4['calls'] / pi_4['bytes']:.2f}", f"{pi_4['core']:.0f}%"]


def overhead() -> Iterable[list[object]]:
    for timing, cost in (("fast", PI_4), ("standard", ZERO), ("fast", ZERO)):
        result = median(Board("serial", timing, cost).frame, 5 if cost == ZERO else RUNS)
        in_calls = result["calls"] * cost / 1e6
        times = [f"{in_calls:.1f} ms", f"{result['bus']:.1f} ms, {result['bus'] / in_calls:.2f}×"]
        yield [f"`{timing}`", f"{cost / 1000} µs", *times, f"{result['clock_reads'] / result['bytes']:.1f}"]


def updates() -> Iterable[list[object]]:
    boards = [Board(cost=cost) for cost in (PI_4, ZERO)]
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
        ("The same page of five items again", PAGE, PAGE),
        ("One digit of that page", PAGE, PAGE.replace("17", "18")),
    ]
    measured = [(name, [median(lambda: board.after(setting, words), 5) for board in boards]) for name, setting, words in cases]
    measured.append(("A step in a menu", [median(lambda: board.menu_key(MENU, b"down\n"), 3) for board in boards]))
    measured.append(("A switch in a menu", [median(board.switch, 3) for board in boards]))
    for name, (quick, slow) in [("A full-frame resend", resend), *measured]:
        yield [name, f"{quick['bytes']:.0f}", f"{quick['bus']:.2f} ms", f"{slow['bus']:.2f} ms", f"{100 * quick['bus'] / resend[0]['bus']:.1f}%"]


def scrolling() -> Iterable[list[object]]:
    def new_lines(words: str, setting: str) -> str:
        board = Board()
        process = subprocess.Popen([LCD, "--chip-scroll", setting, *words.split()], stdin=subprocess.PIPE, env=board.settings)
        assert process.stdin
        sent = []
        for _ in range(30):
            os.write(process.stdin.fileno(), f"{DICE.getrandbits(124):031x}\n".encode())
            time.sleep(0.2)
            sent.append(int(board.counts()["bytes"]))
        process.communicate()
        board.tool("picture", "128x64")
        return f"{min(sent[12:]):,} to {max(sent[12:]):,}"

    for words in ("term --size 6", "print --follow --size 6"):
        yield [f"`{words}`", new_lines(words, "off"), new_lines(words, "on")]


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
    for name, value in medians.items():
        yield [name, f"{value:.2f} ms", f"{value / medians[cases[0][0]]:.1f}×"]


def sizes() -> Iterable[list[object]]:
    picture = "pgmnoise -randomseed=1 {} | pgmtoppm white"
    text = "yes '白日依山尽 abc été' | head -n {}"
    cases = [(f"PPM, {name} megapixels", picture.format(size), "gdram-blit") for name, size in (("2.4", "1897 1265"), ("24", "6000 4000"))]
    cases += [(name.replace("PPM", "PNG"), maker + " | pnmtopng -force", words) for name, maker, words in cases]
    cases += [("JPEG, 24 megapixels", "pgmnoise -randomseed=1 1500 1000 | pamscale -filter triangle 4 | pgmtoppm orange | cjpeg -quality 90", "gdram-blit")]
    photo = "pgmnoise -randomseed=1 1000 750 | pamscale -filter triangle 4 | pgmtoppm orange | cjpeg -quality 90"
    cases += [("JPEG, 12 megapixels", photo, "gdram-blit"), ("The same with `--enhance`", photo, "gdram-blit --enhance")]
    cases += [("A page of five items", "true", PAGE.replace("value Up 3d", "graph Temp 51.2°C"))]
    cases += [(f"Text, {lines * 26 // 1000:,} kB", text.format(lines), "print") for lines in (15000, 150000)]
    cases += [(f"A stream of {count:,} frames", f"pgmnoise -randomseed=1 128 {64 * count} | pgmtopbm -threshold | tail -c {1024 * count} | split -b 1024 --filter 'echo P4 128 64; cat'", "gdram-blit") for count in (1000, 10000)]
    for name, maker, words in cases:
        shell(f"{maker} >input")
        commands = [(name, f"{VIRTUAL} {words}")] + [("The same by `djpeg -scale 1/8`", "djpeg -scale 1/8 -outfile /dev/null")] * ("JPEG, 24" in name)
        for title, command in commands:
            took, memory = timed(command + " <input", 1 if "stream" in name else 11)
            yield [title, f"{took:,.0f} ms", f"{memory:.1f} MB"]


def starting() -> Iterable[list[object]]:
    def measure(steps: int) -> dict[str, float]:
        board = Board(started=False)
        return [step() for step in [lambda: board.run("text 0x90 你好"), board.frame, lambda: board.run("refresh"), lambda: board.run("init")][:steps]][-1]

    for steps, name in enumerate(["The first `text` after boot", "The first picture after that", "`refresh` of a full picture", "`init`"], 1):
        result = median(lambda: measure(steps), 5)
        yield [name, f"{result['bytes']:,.0f}", f"{result['bus']:.1f} ms"]


def instructions(command: str, feeder: str = "true") -> int:
    done = subprocess.run(f"{feeder} | valgrind --tool=callgrind --callgrind-out-file=/dev/null {command}", shell=True, env={}, capture_output=True, text=True, check=True)
    return int(re.findall(r"Collected : (\d+)", done.stderr)[0])


# luma draws the same frame in the same font, for a device that sends nothing: Debian's has no ST7920.
LUMA = """import sys
from luma.core.device import dummy
from luma.core.render import canvas
from PIL import ImageFont
device, font = dummy(mode="1"), ImageFont.load("5x7.pil")
for frame in range(int(sys.argv[1])):
    with canvas(device) as draw:
        for row in range(8):
            draw.text((0, 8 * row), f"Line {row}: quick brown fox 12", font=font, fill="white")
"""


def work() -> Iterable[list[object]]:
    def batch(lines: str) -> int:
        with open("batch", "w") as file:
            file.write(lines)
        shell(f"{VIRTUAL} batch batch")
        return instructions(f"{VIRTUAL} batch batch")

    def millions(count: float) -> str:
        return f"{count / 1e6:,.2f} million"

    frame = "clear\n" + "".join(f"draw --font 5x7 text 0,{8 * row} 'Line {row}: quick brown fox 12'\n" for row in range(8)) + "flush\n"
    with open("frames.py", "w") as file:
        file.write(LUMA)
    with gzip.open("/usr/share/fonts/X11/misc/5x7-ISO8859-1.pcf.gz") as packed:
        PcfFontFile(io.BytesIO(packed.read())).save("5x7")
    ours, luma = [batch(frame * count) for count in (1, 21)], [instructions(f"/usr/bin/python3 frames.py {count}") for count in (1, 21)]
    yield ["A frame of eight lines in `5x7`, repeated in one batch", *(millions((many - one) / 20) for one, many in (ours, luma))]
    yield ["The same frame as a process of its own", millions(ours[0]), millions(luma[0])]
    shell(f"{VIRTUAL} print --clear 12:34")
    yield ["`lcd text 1 12:34` again", millions(instructions(f"{VIRTUAL} text 1 12:34")), ""]
    one, many = (batch("".join(f"draw --font 18x18ja text 0,0 温度{line % 100}\n" for line in range(count))) for count in (1, 10000))
    yield ["The first line in `18x18ja`", millions(one), ""]
    yield ["Each of 9,999 more", millions((many - one) / 9999), ""]

    def again(words: str) -> int:
        shell(f"{VIRTUAL} {words}")
        return instructions(f"{VIRTUAL} {words}")

    dearest = max(again(f"print --size {size} 'Wig 23.5°C Мир 温度'") for size in (*range(6, 33), 48, 64))
    yield ["A line of Latin, Cyrillic and Chinese, at its dearest size", millions(dearest), ""]
    yield ["`--size fit` in DejaVu Sans Bold", millions(again("print --size fit --font 'DejaVu Sans:bold' 12:34")), ""]
    yield ["A page of five items, one of them a graph", millions(again(PAGE.replace("value Up 3d", "graph Temp 51.2°C"))), ""]
    shell("echo ok >open")
    for count in (10, 10000):
        shell(f"seq -f 'Station %05g' {count} >items")
        opening = again("--keys open choose <items >/dev/null")
        yield [f"Opening a list of {count:,} lines", millions(opening), ""]
        # Keys that come together are drawn as one.
        keys = "(sleep 5; for step in $(seq 8); do echo down; sleep 1; done; echo ok)"
        moving = instructions(f"{VIRTUAL} --keys /dev/fd/3 choose 3<&0 <items >/dev/null", keys)
        yield ["A step down in it", millions((moving - opening) / 8), ""]
    rows = " ".join(f"number Group{row // 8}/Row{row} {row} 0..100" for row in range(40))
    yield ["A call of a menu of 40 rows", millions(again(f"--keys silent menu --wait 0.01 {rows}")), ""]


def timed(command: str, runs: int = 5) -> tuple[float, float]:
    """Milliseconds and megabytes."""
    results = []
    for _ in range(runs):
        start = time.perf_counter()
        shell(f"/usr/bin/time -o memory -f %M {command}")
        results.append(time.perf_counter() - start)
    with open("memory") as file:
        return 1000 * statistics.median(results), int(file.read()) / 1000


def flood() -> Iterable[list[object]]:
    for megabytes in (1, 100):
        shell(f"seq 1000000000000000000000000 1000000000000000009999999 | head -c {megabytes}000000 >input")
        took, memory = timed(f"{VIRTUAL} term -- sh -c 'cat input; date +%s%N >ended'", 1)
        with open("ended") as file:
            yield [f"{megabytes} MB", f"{took:,.0f} ms", f"{memory:.1f} MB", f"{(time.time_ns() - int(file.read())) / 1e6:.0f} ms"]


def idling() -> Iterable[list[object]]:
    def wakes(pid: int) -> int:
        with open(f"/proc/{pid}/status") as file:
            return sum(map(int, re.findall(r"ctxt_switches:\s*(\d+)", file.read())))

    for words in ("term -- sleep 60", "marquee --box 0,0,128x16", "graph --follow", "notify --time 60 1", "page --wait 60 title Hello", "choose --timeout 60 a b", "menu --timeout 60 action a", "run sleep 60"):
        process = subprocess.Popen([*VIRTUAL.split(), *words.split()], stdin=subprocess.PIPE)
        assert process.stdin
        os.write(process.stdin.fileno(), b"1\n")
        time.sleep(1)
        before = wakes(process.pid)
        time.sleep(5)
        yield [f"`{words}`", wakes(process.pid) - before]
        process.terminate()
        process.wait()


def keys_across() -> Iterable[list[object]]:
    """From the last edge of a click, which `run` hears, to the number that another process prints."""
    board = Board()
    settings = board.settings | {"LCD_PINS": "knob-a=5,knob-b=6,ok=13", "PATH": os.environ["PATH"]}
    os.environ["BOARD"] = settings["BOARD"]
    hand = Hand()
    runner = subprocess.Popen([LCD, "run", "sleep", "60"], env=settings, stdin=subprocess.DEVNULL)
    hand.listened()
    asker = subprocess.Popen([LCD, "adjust", "--follow", "--value", "50", "Volume"], env=settings, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE)
    assert asker.stdout
    time.sleep(1.5)
    delays = []
    for _ in range(21):
        hand.turn(3)
        start = time.perf_counter()
        hand.edge("b", False)
        asker.stdout.readline()
        delays.append(1000 * (time.perf_counter() - start))
        time.sleep(0.4)
    with open(f"/proc/{runner.pid}/status") as file:
        resident = int(re.findall(r"VmRSS:\s*(\d+)", file.read())[0])
    for process in (asker, runner):
        process.terminate()
        process.wait()
    yield ["A click that `run` hears, until a question in another process prints it", f"{statistics.median(delays):.2f} ms"]
    yield ["Resident memory of `run`, with the stand-in for the kernel", f"{resident / 1000:.1f} MB"]


with tempfile.TemporaryDirectory(dir="/dev/shm") as scratch:
    os.chdir(scratch)
    os.mkfifo("silent")
    table("A full frame", "Bus | Timing | Floor | At 0.4 µs a call | At 1.7 µs | At 17.3 µs | Calls a byte | Of a core", frames())
    table("Where the calls set the pace", "Timing | A call | The calls alone | A frame | Clock reads a byte", overhead())
    table("Smaller updates", "Update | Bytes | At 1.7 µs a call | At 17.3 µs | Of a resend", updates())
    table("Scrolling", "Command | Bytes a line | With `--chip-scroll on`", scrolling())
    table("Starting", "Update | Bytes | At 1.7 µs a call", starting())
    table("Instructions", "Work | lcd | luma", work())
    table("The whole process", "Command | Time | Of `/bin/true`", start_up())
    table("Large input", "Input | Time | Resident", sizes())
    table("A flood through `term`", "Output | Time | Resident | From its end to lcd's", flood())
    table("Sharing the keys", "What | Measured", keys_across())
    table("Idle commands", "Command | Wake-ups in 5 s", idling())
