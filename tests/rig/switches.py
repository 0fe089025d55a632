"""Works the knob and buttons of the board in $BOARD, whose contacts bounce. See inputs.c.

    switches.py ACTION...

An action is one of Hand's methods, with any arguments after colons: `right`, `hold:up:1.5`.
"""

import fcntl
import os
import random
import struct
import sys
import termios
import time

LINES = {"a": 5, "b": 6, "ok": 13, "up": 19, "down": 20, "back": 21}
FIRST_QUEUE = 16  # edges that the kernel's first interface keeps for a line
FLOCK = "hhqqi4x"


class Hand:
    def __init__(self, seed: int = 7920) -> None:
        self.board = os.environ["BOARD"]
        self.contacts = os.open(f"{self.board}/contacts", os.O_RDWR | os.O_CREAT)
        self.dice = random.Random(seed)
        self.closes_to = b"G"
        self.quarter = 1 / 120  # seconds from one edge of the knob to the next
        self.lost = 0  # so many of the next changes make no edge

    def listener(self, name: str) -> list[str]:
        """The consumer, version, pull and queue of whoever has requested the line, if anyone has."""
        try:
            with open(f"{self.board}/line-{LINES[name]}") as file:
                lock = fcntl.fcntl(file, fcntl.F_OFD_GETLK, struct.pack(FLOCK, fcntl.F_WRLCK, 0, 0, 0, 0))
                return [] if struct.unpack(FLOCK, lock)[0] == fcntl.F_UNLCK else file.read().split()[:4]
        except FileNotFoundError:
            return []

    def send(self, queue: str, event: bytes, most: int) -> None:
        try:
            fifo = os.open(f"{self.board}/{queue}", os.O_WRONLY | os.O_NONBLOCK)
        except OSError:
            return
        try:
            (waiting,) = struct.unpack("i", fcntl.ioctl(fifo, termios.FIONREAD, bytes(4)))
            if waiting < most * len(event):
                os.write(fifo, event)
        except BrokenPipeError:
            pass
        os.close(fifo)

    def edge(self, name: str, closed: bool, is_lost: bool = False) -> None:
        os.pwrite(self.contacts, self.closes_to if closed else b"\0", LINES[name])
        listener = self.listener(name)
        if is_lost or not listener:
            return
        _, version, pull, queue = listener
        closed_is_high = self.closes_to == b"V"
        if closed_is_high == (pull == "up"):
            return  # the level never changes
        kind = 1 if closed == closed_is_high else 2
        if version == "1":
            self.send(queue, struct.pack("=QI4x", time.monotonic_ns(), kind), FIRST_QUEUE)
        else:
            self.send(queue, struct.pack("=QIIII24x", time.monotonic_ns(), kind, LINES[name], 0, 0), 1024)

    def is_closed(self, name: str) -> bool:
        return os.pread(self.contacts, 1, LINES[name]) not in (b"", b"\0")

    def change(self, name: str, then: float) -> None:
        closed = not self.is_closed(name)
        is_lost = self.lost > 0
        self.lost -= is_lost
        for _ in range(self.dice.randrange(2)):
            self.edge(name, closed, is_lost)
            self.edge(name, not closed, is_lost)
        self.edge(name, closed, is_lost)
        time.sleep(then)

    def turn(self, quarters: int | str) -> None:
        """Clockwise, A follows the opposite of B, and B follows A."""
        for _ in range(abs(int(quarters))):
            are_alike = self.is_closed("a") == self.is_closed("b")
            self.change("a" if are_alike == (int(quarters) > 0) else "b", self.quarter)

    def right(self, detents: int | str = 1) -> None:
        self.turn(4 * int(detents))

    def left(self, detents: int | str = 1) -> None:
        self.turn(-4 * int(detents))

    def wiggle(self) -> None:
        """Up to three quarters of a detent either way, and back."""
        quarters = self.dice.choice((-3, -2, -1, 1, 2, 3))
        self.turn(quarters)
        self.turn(-quarters)

    def flip(self, name: str = "ok") -> None:
        """Pushes a button, or lets it go."""
        self.change(name, 0.05)

    def hold(self, name: str, seconds: float | str) -> None:
        self.change(name, float(seconds))
        self.change(name, 0.05)

    def tap(self, name: str = "ok") -> None:
        self.hold(name, 0.05)

    def chatter(self, name: str) -> None:
        """One push, whose contact opens again for 8 ms."""
        for closed in (True, False, True):
            self.edge(name, closed)
            until = time.monotonic() + 0.008
            while time.monotonic() < until:  # a sleep might last longer than the bounce may
                pass
        time.sleep(0.05)
        self.change(name, 0.05)

    def rattle(self) -> None:
        """One short push, with more edges than the first interface keeps. Its last is a closing one."""
        self.edge("ok", False)
        for count in range(39):
            self.edge("ok", count % 2 == 0)
        time.sleep(0.05)
        self.edge("ok", False)

    def lose(self) -> None:
        self.lost = 1

    def to_supply(self) -> None:
        self.closes_to = b"V"

    def pace(self, seconds: float | str) -> None:
        """From one detent to the next."""
        self.quarter = float(seconds) / 4

    def pause(self, seconds: float | str) -> None:
        time.sleep(float(seconds))

    def garble(self) -> None:
        """Makes the next read of edges fail."""
        self.send(self.listener("ok")[3], b"?", 1024)

    def listened(self) -> None:
        """Waits until the lines are requested."""
        deadline = time.monotonic() + 30
        while not self.listener("ok"):
            assert time.monotonic() < deadline, "nobody listens"
            time.sleep(0.005)

    def occupy(self, seconds: float | str) -> None:
        """Holds the line of ok, as a release of lcd that shares nothing would."""
        with open(f"{self.board}/line-{LINES['ok']}", "w") as file:
            print("lcd-keys 1 up nowhere", file=file, flush=True)
            fcntl.fcntl(file, fcntl.F_OFD_SETLK, struct.pack(FLOCK, fcntl.F_WRLCK, 0, 0, 0, 0))
            time.sleep(float(seconds))


if __name__ == "__main__":
    hand = Hand()
    for action in " ".join(sys.argv[1:]).split():
        method, *arguments = action.split(":")
        getattr(hand, method)(*arguments)
