#!/bin/sh
# Temperature, humidity and the last two hours, from a sensor that the kernel reads, such as a DHT22.
set -e
sensor=${1:-/sys/bus/iio/devices/iio:device0}
lcd clear
while :; do
    degrees=$(awk '{ printf "%.1f", $1 / 1000 }' "$sensor/in_temp_input") || { sleep 2 && continue; }
    lcd print --box 0,0,96x34 --size 32 -- "$degrees°"
    lcd print --box 96,2,32x30 --font 7x14 --align right RH "$(awk '{ printf "%d%%", $1 / 1000 }' "$sensor/in_humidityrelative_input")"
    echo "$degrees" && sleep 60
done | lcd graph --follow --box 0,38,128x26 --style area
