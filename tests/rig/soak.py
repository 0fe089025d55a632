"""An appliance under `lcd run`, for a long time. It runs within a test, after use_knob.

    soak.py KEYS ROUNDS
"""

import os
import random
import subprocess
import sys
import time
from pathlib import Path

from switches import Hand

# It takes keys for a third of a second or more, and then is deaf for as long.
TAKER = """while :; do
    while key=$(lcd page --wait 0.3 text Waiting) && [ "$key" ]; do echo "$key"; done
    sleep 0.4
done"""
PAINTER = """round=0
while read -r last; do
    while [ $round -lt $last ]; do
        round=$((round + 1))
        lcd page --wait 0 title Soak graph "G$((round % 40))" $((round % 97)) bar B $((round % 100)) || exit
    done
    echo
done"""


def wait_for_lines(file: Path, count: int) -> None:
    deadline = time.monotonic() + 10
    while len(file.read_text().split()) < count:
        assert time.monotonic() < deadline, f"only {len(file.read_text().split())} of {count} keys came"
        time.sleep(0.02)


def press_keys(count: int) -> None:
    dice, hand, got, pressed = random.Random(count), Hand(), Path("got"), []
    runner = subprocess.Popen(["lcd", "run", "sh", "-c", TAKER], stdout=got.open("w"))
    try:
        hand.listened()
        while len(pressed) < count:
            key = dice.choice(("ok", "up", "down", "left", "right"))
            pressed.append(key)
            if key in ("left", "right"):
                hand.turn(4 if key == "right" else -4)
            else:
                hand.tap(key)
            time.sleep(dice.choice((0, 0, 0.05, 0.35)))
            if len(pressed) % 25 == 0:
                wait_for_lines(got, len(pressed))
                asker = subprocess.Popen(["lcd", "confirm", "Sure?"])
                time.sleep(1.5)
                hand.right()
                hand.tap()
                assert asker.wait(20) == 0
        wait_for_lines(got, count)
        assert got.read_text().split() == pressed
    finally:
        runner.terminate()
        runner.wait()
    print(f"{count} of {count} keys")


def paint(rounds: int) -> None:
    settings = os.environ | {"LCD_CHIP": "virtual:soaked"}
    runner = subprocess.Popen(["lcd", "run", "sh", "-c", PAINTER], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=settings)
    assert runner.stdin and runner.stdout
    sizes = []
    for last in (rounds // 3, rounds):
        print(last, file=runner.stdin, flush=True)
        assert runner.stdout.readline() == "\n"
        time.sleep(0.1)
        memory = int(Path(f"/proc/{runner.pid}/statm").read_text().split()[0])
        sizes.append({"pages": memory, "files": len(os.listdir(f"/proc/{runner.pid}/fd")), "stored": os.path.getsize("soaked")})
    runner.communicate()
    print(*sizes)
    assert sizes[0] == sizes[1]


press_keys(int(sys.argv[1]))
paint(int(sys.argv[2]))
