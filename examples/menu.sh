#!/bin/bash
# A menu with a pop-up. j and k move, and Enter chooses; let a button's script write those keys.
# shellcheck disable=SC2016 # lcd expands these
set -e
items=('Play music' 'Show network' 'Backlight off' 'Shut down') at=0
while :; do
    printf '%s\n' 'print --clear $a $b $c $d' 'reverse $row on' |
        lcd batch --arg a=" ${items[0]}" --arg b=" ${items[1]}" --arg c=" ${items[2]}" --arg d=" ${items[3]}" --arg row=$((at + 1))
    read -rsn 1 key || break
    case $key in j) at=$(((at + 1) % 4)) ;; k) at=$(((at + 3) % 4)) ;; '') lcd notify --time 2 --font 7x14B Done ;; esac
done
