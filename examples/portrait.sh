#!/bin/sh
# A panel on its side: a clock, and a last word when the machine shuts down.
set -e
export LCD_ROTATE=90
trap 'lcd page icon power text "Shutting down"' EXIT
trap exit INT TERM
while :; do
    lcd page --wait 5 big "$(date +%H)" big "$(date +%M)" \
        bar Disk "$(df --output=pcent / | tail -n 1)"
done
