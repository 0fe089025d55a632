#!/bin/sh
# A clock with large digits. Each second it is drawn whole, and lcd sends only what has changed.
set -e
while :; do
    lcd batch --arg date="$(date +%F)" --arg day="$(LC_ALL=C date +%a)" --arg time="$(date +%H:%M)" \
        --arg part=$(($(date +%-S) * 100 / 59)) <<'EOF'
clear
draw --font 6x10 text 4,1 $date
draw --font 6x10 text 106,1 $day
draw line 0,12 127,12
draw --size 48 text 3,9 $time
draw bar 4,55 120x7 $part
EOF
    sleep "$(date +%N | awk '{ print 1 - $1 / 1e9 }')"
done
