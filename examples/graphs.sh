#!/bin/sh
# A server's name and address, with graphs of its load and its memory.
set -e
while :; do
    address=$(hostname -I | cut -d' ' -f1)
    load=$(cut -d' ' -f1 /proc/loadavg)
    memory=$(free | awk 'NR == 2 { printf "%d%%", 100 * $3 / $2 }')
    lcd page --wait 5 title "$(hostname) $address" \
        graph Load "$load" graph Memory "$memory"
done
