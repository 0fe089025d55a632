"""Runs a command on the board, and works a knob and buttons whose contacts bounce.

    switches.py 'right left up ok long release' COMMAND...
    switches.py @FIFO COMMAND...    plays each line of that, and then makes the file `played`

The stand-in kernel sends each request for edges here, as the two ends of a pipe. As in Linux, a line of
the first interface keeps 16 edges, and drops those that come while it is full.
"""

import fcntl
import os
import random
import socket
import struct
import subprocess
import sys
import termios
import time

KNOB_A, KNOB_B, OK, UP = 5, 6, 13, 19
QUEUE, DICE = 16, random.Random(7920)
requests: dict[int, tuple[int, int, int]] = {}  # by line: the version, and the two ends of a pipe


def edge(line: int, high: bool) -> None:
    version, reading, writing = requests[line]
    kind = 1 if high else 2
    if version == 2:
        os.write(writing, struct.pack("=QIIII24x", time.monotonic_ns(), kind, line, 0, 0))
        return
    (waiting,) = struct.unpack("i", fcntl.ioctl(reading, termios.FIONREAD, bytes(4)))
    if waiting < QUEUE * 16:
        os.write(writing, struct.pack("=QI4x", time.monotonic_ns(), kind))


def change(line: int, high: bool, then: float) -> None:
    for _ in range(DICE.randrange(2)):
        edge(line, high)
        edge(line, not high)
    edge(line, high)
    time.sleep(then)


def play(action: str) -> None:
    if action == "wiggle":  # up to three quarters of a detent either way, and back
        first, second = DICE.sample((KNOB_A, KNOB_B), 2)
        steps = [(first, False), (second, False), (first, True)][: DICE.randint(1, 3)]
        for line, high in steps + [(line, not high) for line, high in reversed(steps)]:
            change(line, high, 1 / 120)
        return
    if action in ("close", "open"):  # half a cycle, clockwise
        for line in (KNOB_A, KNOB_B):
            change(line, action == "open", 1 / 120)
        return
    if action in ("right", "left"):
        lines = (KNOB_A, KNOB_B) if action == "right" else (KNOB_B, KNOB_A)
        for high in (False, True):
            for line in lines:
                change(line, high, 1 / 120)
        return
    line = UP if action == "up" else OK
    if action != "release":
        change(line, False, 1.2 if action == "long" else 0.05)
    change(line, True, 0.05)


ours, theirs = socket.socketpair(socket.AF_UNIX, socket.SOCK_DGRAM)
ours.settimeout(60)
settings = os.environ | {"BOARD_SWITCHES": str(theirs.fileno())}
process = subprocess.Popen(sys.argv[2:], env=settings, pass_fds=[theirs.fileno()])
while len(requests) < 4:
    message, ends, _, _ = socket.recv_fds(ours, 64, 2)
    for offset in message[1:]:
        requests[offset] = (message[0], ends[0], ends[1])
time.sleep(0.2)
if sys.argv[1].startswith("@"):
    for actions in open(sys.argv[1][1:]):
        for word in actions.split():
            play(word)
        open("played", "w").close()
else:
    for word in sys.argv[1].split():
        play(word)
try:
    sys.exit(process.wait(30))
finally:
    process.kill()
