#!/bin/bash
# The machine's name, address and load in a small font, above the end of its journal.
set -e
lcd clear; lcd draw line 0,19 127,19
journalctl --follow --lines 7 --output cat | lcd print --follow --box 0,22,128x42 --font 4x6 --no-wrap &
trap 'kill $!' EXIT
while :; do
    lcd print --box 0,0,128x9 --font 5x7 --invert --valign middle --align center --no-wrap -- "$(hostname) $(hostname -I | cut -d' ' -f1)"
    lcd print --box 0,11,128x7 --font 5x7 --align center "load $(cut -d' ' -f1 /proc/loadavg)   disk $(df --output=pcent / | tr -dc 0-9)%"
    sleep 5
done
