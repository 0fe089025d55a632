#!/usr/bin/python3
"""Strikes an update at each of its GPIO calls, or at a sample of them, and checks the repair.

    strike.py KIND small|sampled|frame

KIND is one of BOARD_FAULT's. After the next command the panel must show all that was drawn before,
and the struck change wholly, or not at all if it was refused. The board is set up already.
With SAMPLE_FAULTS in the environment, small updates are sampled too.
"""

import os
import random
import shutil
import subprocess
import sys

from unifont import glyph, pbm

BOARD, STATE, RIG = os.environ["BOARD"], os.environ["LCD_STATE_DIR"], os.environ["RIG"]


def lcd(*words, given=b"", **more):
    environment = {**os.environ, **more, "LD_PRELOAD": RIG + "/kernel.so"}
    return subprocess.run([os.environ["LCD_BUILD"] + "/src/lcd", *words], input=given, env=environment, stderr=subprocess.DEVNULL).returncode


def board(*words):
    return subprocess.run([RIG + "/board", *words], stdout=subprocess.PIPE, check=True).stdout


def copy(source, target):
    shutil.copyfile(source[0], target[0])
    shutil.copytree(source[1], target[1], dirs_exist_ok=True)


def picture(dots, text):
    rows = list(dots)
    for row, character in enumerate(text):
        for y, bits in enumerate(glyph(character, 16)):
            rows[16 * row + y] ^= bits << 112
    return pbm(rows, 128)


def main(kind, size):
    dice = random.Random(1)
    old, new = ([dice.getrandbits(128) for _ in range(64)] for _ in range(2))
    assert lcd("gdram-blit", given=pbm(old, 128)) == lcd("text", "1", "你") == 0
    if size == "frame":
        words, given, after = ["gdram-blit"], pbm(new, 128), picture(new, "你好")
    else:
        words, given = ["batch"], "text 1 数\ndraw --op xor dot 127,63\n".encode()
        after = picture(old[:63] + [old[63] ^ 1], "数好")

    live, saved = (BOARD + "/state", STATE), (BOARD + "/saved", BOARD + "/saved-state")
    shutil.rmtree(saved[1], ignore_errors=True)
    copy(live, saved)
    board("counts")
    assert lcd(*words, given=given) == 0
    calls = range(1, 1 + int(dict(line.split(b"=") for line in board("counts").split())[b"calls"]))
    assert calls
    for call in calls if size == "small" and not os.environ.get("SAMPLE_FAULTS") else [*calls[:3], *dice.sample(calls, min(len(calls), 8)), calls[-1]]:
        copy(saved, live)
        status = lcd(*words, given=given, BOARD_FAULT=f"{kind}:{call}")
        assert status in {"error": [69, 74], "term": [-15]}.get(kind, [-9]), (call, status)
        assert lcd("text", "2", "好") == 0, call
        assert board("picture", "128x64") == (picture(old, "你好") if status == 69 else after), call


main(*sys.argv[1:])
