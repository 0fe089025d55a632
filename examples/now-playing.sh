#!/bin/bash
# What a media player is playing, through playerctl. A long title runs through its box.
set -e
lcd print --clear --box 0,0,128x10 --font 5x8 --invert --align center --valign bottom 'NOW PLAYING'
playerctl --follow metadata title | lcd marquee --box 0,15,128x16 --align center &
trap 'kill $!' EXIT
while :; do
    lcd print --box 0,34,128x13 --font 6x13 --align center --no-wrap -- "$(playerctl metadata artist)"
    lcd draw bar 0,55 128x7 "$(playerctl metadata --format '{{position}} {{mpris:length}}' | awk '$2 { part = $1 / $2 } END { print 100 * part }')"
    sleep 1
done
