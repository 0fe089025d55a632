#!/bin/sh
# A clock with large digits. Each second it is drawn whole, and lcd sends only what has changed.
set -e
while :; do
    LC_ALL=C date +'%H:%M %S %Y-%m-%d %a' | {
        read -r time second date day
        echo "clear
            draw --font 6x10 text 4,1 $date
            draw --font 6x10 text 106,1 $day
            draw line 0,12 127,12
            draw --size 48 text 3,9 $time
            draw bar 4,55 120x7 $((${second#0} * 100 / 59))
            flush"
    }
    sleep "$(date +%N | awk '{ print 1 - $1 / 1e9 }')"
done | lcd batch
