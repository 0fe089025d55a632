#!/bin/sh
# Turns the backlight off after 30 idle seconds, and on again at a key.
# It needs a backlight line and a source of keys: see docs/wiring.md.
set -e
while :; do
    lcd backlight on
    key=$(lcd page --wait 30 icon home text "$(hostname)")
    [ -z "$key" ] || continue
    lcd backlight off
    lcd key >/dev/null
done
