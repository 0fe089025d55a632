#!/bin/sh
# A 3D printer's job, from Klipper's Moonraker. It needs curl and jq.
set -e
url=${1:-http://localhost:7125}/printer/objects/query
field() { curl -s "$url?$1" | jq -r ".result.status.$1 | $2"; }
heat='"\(.temperature | round)/\(.target | round)°"'
while :; do
    lcd page --wait 2 title "$(field print_stats .filename)" \
        value Nozzle "$(field extruder "$heat")" \
        value Bed "$(field heater_bed "$heat")" \
        bar Done "$(field virtual_sdcard '.progress * 100 | floor')"
done
