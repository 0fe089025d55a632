#!/bin/sh
# An internet radio on MPD: the song and the time, and a menu behind the ok key.
tune() { mpc -q clear && mpc -q load "$1" && mpc -q play; }
while :; do
    key=$(lcd page --wait 1 title "$(mpc current)" big "$(date +%R)") || exit
    [ "$key" = ok ] || continue
    while answer=$(lcd menu --title Radio --timeout 30 \
        choice Station "$station" option "$(mpc lsplaylists)" \
        number Volume "$(mpc status %volume%)" 0..100..5 \
        toggle Shuffle "$(mpc status %random%)" \
        action System/Reboot); do
        value=${answer#*=}
        case $answer in
        Station=*) station=$value && tune "$station" ;;
        Volume=*) mpc -q volume "$value" ;;
        Shuffle=*) mpc -q random "$value" ;;
        System/Reboot) lcd confirm --timeout 30 'Reboot now?' && reboot ;;
        esac
    done
done
