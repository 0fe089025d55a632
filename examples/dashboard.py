#!/usr/bin/python3
# A dashboard from a program: one pipe to lcd, and one answer for each frame.
import os, shlex, subprocess, time

lcd = subprocess.Popen(["lcd", "batch", "--reply"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, bufsize=1)
loads: list[str] = []
while lcd.poll() is None:
    loads = loads[-31:] + [f"{os.getloadavg()[0]:.2f}"]
    print("clear\nprint --box 0,0,80x20 --font 6x10 --no-wrap --", shlex.quote(os.uname().nodename), "load", file=lcd.stdin)
    print("print --box 80,0,48x20 --font 10x20 --align right", loads[-1], file=lcd.stdin)
    print("graph --box 0,24,128x40 --style bars --min 0", *loads, "\nflush", file=lcd.stdin)
    time.sleep(2) if (answer := lcd.stdout.readline()) == "ok\n" else exit(answer)
