#!/bin/sh
# Three pages in turn. A key moves on at once.
set -e
while :; do
    lcd page --wait 5 big "$(date +%H:%M)" text "$(date +%A)"
    lcd page --wait 5 title Network value Name "$(hostname)" \
        value IP "$(hostname -I | cut -d' ' -f1)"
    lcd page --wait 5 title System graph Load "$(cut -d' ' -f1 /proc/loadavg)" \
        bar Disk "$(df --output=pcent / | tail -n 1)"
done
