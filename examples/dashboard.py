#!/usr/bin/python3
# A page from a program. Each value is an argument, so nothing needs quoting.
import os
import shutil
import subprocess

while True:
    disk = shutil.disk_usage("/")
    page = ["title", os.uname().nodename]
    page += ["graph", "Load", f"{os.getloadavg()[0]:.2f}"]
    page += ["bar", "Disk", f"{disk.used / disk.total:.0%}"]
    subprocess.run(["lcd", "page", "--wait", "2", *page], check=True)
