#!/bin/sh
# The end of a log as it grows: that of the file given, or else the system's journal.
set -e
lcd clear
if [ $# -gt 0 ]; then
    tail -n 4 -F "$1"
else
    journalctl --follow --lines 4 --output cat
fi | lcd print --follow --no-wrap
