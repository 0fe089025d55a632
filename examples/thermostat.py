#!/usr/bin/python3
# thermostat.py SENSOR SETTINGS: a menu with a live temperature, from Python.
# Another program does the heating, by the settings that this one saves.
import json, pathlib, subprocess, sys

sensor, file = map(pathlib.Path, sys.argv[1:])
while True:
    now: dict[str, str] = json.loads(file.read_text()) if file.exists() else {}
    rows = ["--title", "Heating", "--wait", "2"]
    rows += ["value", "Room", f"{int(sensor.read_text()) / 1000:.1f}"]
    rows += ["toggle", "Heater", now.get("Heater", "on")]
    rows += ["choice", "Mode", now.get("Mode", "Home"), "option", "Home\nEco"]
    rows += ["number", "Target/Day", now.get("Target/Day", "21"), "10..28..0.5"]
    rows += ["number", "Target/Night", now.get("Target/Night", "17"), "10..28"]
    menu = subprocess.run(["lcd", "menu", *rows], stdout=subprocess.PIPE)
    if menu.returncode:
        sys.exit(menu.returncode)
    label, _, value = menu.stdout.decode().rstrip("\n").partition("=")
    file.write_text(json.dumps(now | {label: value} if label else now))
