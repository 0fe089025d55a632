"""A random walk of scripts that share the board's panel and knob, against a plain reference.

    crowd.py SEED STEPS

It runs within a test, after use_knob. As root, every other script belongs to another user.
"""

import os
import random
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass

from switches import Hand

Box = tuple[int, int, int, int]
Picture = list[int]
BOXES: list[Box] = [(0, 0, 128, 64), (0, 0, 64, 64), (64, 0, 64, 64), (20, 16, 80, 40)]
RANKS = {"page": 1, "key": 2, "question": 3}
NOTICE = ["notify", "--time", "0", "--size", "8", "Look"]
OTHER_USER = 4242


def rows_of(pbm: bytes) -> Picture:
    return [int.from_bytes(pbm[-1024:][16 * y : 16 * y + 16], "big") for y in range(64)]


def laid(below: Picture, above: Picture, box: Box) -> Picture:
    x, y, width, height = box
    mask = ((1 << width) - 1) << (128 - x - width)
    return [row & ~mask | above[i] & mask if y <= i < y + height else row for i, row in enumerate(below)]


def overlap(one: Box, other: Box) -> bool:
    return all(one[i] < other[i] + other[i + 2] and other[i] < one[i] + one[i + 2] for i in (0, 1))


def box_option(box: Box) -> list[str]:
    return ["--box", "{},{},{}x{}".format(*box)]


def eventually(what: str, holds: Callable[[], bool]) -> None:
    deadline = time.monotonic() + 20
    while not holds():
        assert time.monotonic() < deadline, what
        time.sleep(0.01)


@dataclass
class Script:
    kind: str
    box: Box
    process: subprocess.Popen[bytes]
    value: int = 50
    printed: str = ""
    is_overdrawn: bool = False
    is_lifted: bool = False


class Crowd:
    def __init__(self, seed: int, folder: str) -> None:
        self.dice, self.hand, self.folder = random.Random(seed), Hand(seed), folder
        self.waiting: list[Script] = []  # the oldest first
        self.stopped: list[Script] = []
        self.scene: Picture = [0] * 64
        self.has_notice = False
        self.pictures: dict[tuple[str, ...], Picture] = {}
        self.notice = self.alone(NOTICE)
        inked = [y for y, row in enumerate(self.notice) if row]
        frame = self.notice[inked[0]]
        left, width = 128 - frame.bit_length(), bin(frame).count("1")
        self.notice_box = self.find_notice_box((left, inked[0], width, inked[-1] - inked[0] + 1))
        self.start(["init"]).wait()

    def find_notice_box(self, frame: Box) -> Box:
        """A notice may blank a margin around its frame, which shows on a black panel."""
        black = self.alone(["draw", "--fill", "rect", "0,0", "128x64"], NOTICE)
        holes = [(y, ~row & (1 << 128) - 1) for y, row in enumerate(black) if row != (1 << 128) - 1]
        widest = max(hole for _, hole in holes)
        left = min(frame[0], 128 - widest.bit_length())
        top = min(frame[1], holes[0][0])
        return (left, top, frame[2] + 2 * (frame[0] - left), frame[3] + 2 * (frame[1] - top))

    def alone(self, *commands: list[str]) -> Picture:
        """What the commands show on a panel that nobody else has."""
        key = tuple(word for words in commands for word in words)
        if key not in self.pictures:
            lcd = ["lcd", "--chip", "virtual:alone", "--keys", "/dev/null"]
            for words in (["init"], *commands):
                subprocess.run(lcd + words, stdout=subprocess.DEVNULL)
            self.pictures[key] = rows_of(subprocess.check_output(lcd + ["screenshot"]))
        return self.pictures[key]

    def start(self, words: list[str]) -> subprocess.Popen[bytes]:
        user = OTHER_USER if os.geteuid() == 0 and self.dice.randrange(2) else None
        settings = os.environ | {"LD_PRELOAD": f"{self.folder}/kernel.so", "LD_LIBRARY_PATH": self.folder}
        pipe = subprocess.PIPE
        return subprocess.Popen([f"{self.folder}/lcd", *words], env=settings, user=user, cwd="/", stdout=pipe, stderr=pipe, process_group=0)

    def questions(self) -> list[Script]:
        return [script for script in self.waiting if script.kind == "question"]

    def picture_of(self, question: Script) -> Picture:
        return self.alone(["adjust", *box_option(question.box), "--value", str(question.value), "V"])

    def reference(self) -> Picture:
        questions = self.questions()
        layers = [(self.picture_of(question), question.box) for question in questions]
        if self.has_notice:
            beneath = max((i + 1 for i, question in enumerate(questions) if not question.is_lifted), default=0)
            layers.insert(beneath, (self.notice, self.notice_box))
        picture = self.scene
        for layer, box in layers:
            picture = laid(picture, layer, box)
        return picture

    def ends(self, script: Script, status: int, last_line: str = "") -> None:
        printed, said = script.process.communicate(timeout=20)
        outcome = (script.process.returncode, printed.decode(), said.decode())
        assert outcome == (status, script.printed + last_line, ""), (outcome, status, script)
        self.waiting.remove(script)

    def displace(self, box: Box) -> None:
        for script in [script for script in self.waiting if script.kind == "page" and overlap(script.box, box)]:
            self.ends(script, 0)

    def start_page(self) -> None:
        box = self.dice.choice(BOXES)
        words = [*box_option(box), "text", str(self.dice.randrange(3))]
        script = Script("page", box, self.start(["page", "--wait", "9999", *words]))
        self.displace(box)
        self.waiting.append(script)
        self.scene = laid(self.scene, self.alone(["page", *words]), box)
        time.sleep(0.3)  # nothing tells when it has drawn beneath a question
        for question in self.questions():
            question.is_overdrawn |= overlap(question.box, box)

    def start_question(self) -> None:
        box = self.dice.choice(BOXES)
        script = Script("question", box, self.start(["adjust", "--follow", *box_option(box), "--value", "50", "V"]))
        self.displace(box)
        self.waiting.append(script)

    def start_key(self) -> None:
        self.waiting.append(Script("key", BOXES[0], self.start(["key"])))

    def toggle_notice(self) -> None:
        self.has_notice = not self.has_notice
        assert self.start(NOTICE if self.has_notice else ["notify", "--off"]).communicate() == (b"", b"")
        for question in self.questions():
            question.is_lifted = False

    def kill(self) -> None:
        script = self.dice.choice(self.waiting)
        script.process.kill()
        self.ends(script, -signal.SIGKILL)
        if not self.waiting:
            self.start(["wake"]).wait()

    def stop(self) -> None:
        script = self.dice.choice(self.waiting)
        if script.kind != "page":  # whose place may be taken while it is stopped
            script.process.send_signal(signal.SIGTSTP)
            self.waiting.remove(script)
            self.stopped.append(script)

    def go_on(self) -> None:
        if self.stopped:
            script = self.stopped.pop()
            script.is_overdrawn = script.is_lifted = False
            script.process.send_signal(signal.SIGCONT)
            self.waiting.append(script)

    def answer(self, question: Script) -> None:
        self.ends(question, 0)
        if not question.is_overdrawn and not any(overlap(other.box, question.box) for other in self.questions()):
            self.scene = laid(self.scene, self.picture_of(question), question.box)

    def press(self) -> None:
        key, loses_edge = self.dice.choice(("ok", "left", "right")), self.dice.randrange(4) == 0
        if key == "ok":
            self.hand.flip()
            self.hand.lost = loses_edge
            self.hand.flip()
        else:
            self.hand.turn(3 if key == "right" else -3)
            self.hand.lost = loses_edge
            self.hand.turn(1 if key == "right" else -1)
        focus = max(reversed(self.waiting), key=lambda script: RANKS[script.kind])
        if focus.kind != "question":
            self.ends(focus, 0, key + "\n")
            return
        is_hidden = self.has_notice and not focus.is_lifted and overlap(focus.box, self.notice_box)
        focus.is_lifted |= is_hidden
        if key != "ok":
            focus.value += 1 if key == "right" else -1
            focus.printed += f"{focus.value}\n"
        elif not is_hidden:
            self.answer(focus)

    def check(self) -> None:
        inode = os.stat(os.environ["LCD_STATE_DIR"] + "/lcd-gpiochip0/line27-cs22").st_ino

        def count_waiters() -> int:
            with open("/proc/locks") as locks:
                return sum("READ" in line and f":{inode} " in line for line in locks)

        def glass() -> Picture:
            return rows_of(subprocess.check_output([os.environ["RIG"] + "/board", "picture", "128x64"]))

        eventually("who waits", lambda: count_waiters() == len(self.waiting))
        wanted = self.reference()
        eventually("the picture", lambda: glass() == wanted)
        if self.waiting:
            eventually("a reader", lambda: bool(self.hand.listener("ok")))
        time.sleep(0.12)
        for script in self.waiting:
            assert script.process.poll() is None, f"it ended unasked: {script} {script.process.communicate()}"

    def check_nobody_spins(self) -> None:
        def wakes() -> int:
            total = 0
            for script in self.waiting:
                with open(f"/proc/{script.process.pid}/status") as file:
                    total += sum(int(line.split()[1]) for line in file if "ctxt_switches" in line)
            return total

        time.sleep(0.7)
        before = wakes()
        time.sleep(0.3)
        assert wakes() == before, "an idle command woke"

    def step(self) -> None:
        moves = [self.toggle_notice, self.go_on]
        if len(self.waiting) < 5:
            moves += [self.start_page, self.start_question, self.start_question, self.start_key]
        if self.waiting:
            moves += [self.kill, self.stop] + 5 * [self.press]
        move = self.dice.choice(moves)
        print(move.__name__, [script.kind for script in self.waiting], flush=True)
        move()
        self.check()


def open_to_all(folder: str) -> None:
    """Another user cannot reach the test's own folder, so the board moves."""
    shutil.copy(os.environ["LCD_BUILD"] + "/src/lcd", folder)
    libraries = subprocess.check_output(["ldd", os.environ["LCD_BUILD"] + "/src/lcd"], text=True).split()
    shutil.copy(next(word for word in libraries if "/libgpiod" in word), folder)
    shutil.copy(os.environ["RIG"] + "/kernel.so", folder)
    shutil.copytree(os.environ["BOARD"], folder + "/board")
    os.mkdir(folder + "/run")
    subprocess.run(["chmod", "-R", "a+rwX", folder], check=True)
    os.environ.update(BOARD=folder + "/board", LCD_STATE_DIR=folder + "/run", LCD_HEAL="0", LCD_TIMING="standard")


with tempfile.TemporaryDirectory(dir="/tmp") as shared:
    open_to_all(shared)
    crowd = Crowd(int(sys.argv[1]), shared)
    try:
        for number in range(int(sys.argv[2])):
            crowd.step()
            if number % 20 == 19:
                crowd.check_nobody_spins()
    finally:
        for left in crowd.waiting + crowd.stopped:
            left.process.kill()
