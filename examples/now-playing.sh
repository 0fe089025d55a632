#!/bin/sh
# What a media player is playing, through playerctl. A long title runs.
set -e
about() {
    playerctl metadata --format "$1"
}
while :; do
    times=$(about '{{duration(position)}}/{{duration(mpris:length)}}') || :
    lcd page --wait 1 title "$(about '{{title}}')" \
        icon music-note + text "$(about '{{artist}}')" bar '' "$times"
done
