#!/bin/bash
# A panel on its side: a splash, a clock with a gauge, and a last word when the machine shuts down.
set -e
export LCD_ROTATE=90
lcd print --clear --invert --font 9x15B --align center --valign middle Hello; sleep 2
trap "lcd print --clear --font 6x13 --align center --valign middle 'Shutting down, please wait'" EXIT
lcd print --clear --box 0,101,64x10 --font 6x10 --align center disk
while :; do
    lcd print --box 0,0,64x96 --size 48 --align center "$(date +%H)" "$(date +%M)"
    lcd draw bar 2,113 60x11 "$(df --output=pcent / | tr -dc 0-9)"; sleep 5
done
