#!/bin/sh
# 系统监视器: processor, memory and disk as bars, under the machine's address.
set -e

# gauge ROW LABEL PERCENT
gauge() {
    echo "text $1 $2
        draw bar 36,$((16 * $1 - 13)) 58x10 $3
        text --align right $1,13 $3%"
}

# Prints the processor's busy and total time so far.
ticks() { awk '/^cpu / { all = $2 + $3 + $4 + $5 + $6 + $7 + $8; printf "%.0f %.0f", all - $5 - $6, all }' /proc/stat; }

before='0 0'
while :; do
    now=$(ticks)
    address=$(hostname -I | grep -Eo '^[0-9]+(\.[0-9]+){3}' || true)
    echo "clear
        text --align center 1 ${address:-未联网}
        reverse 1 on"
    gauge 2 负载 "$(echo "$before $now" | awk '{ printf "%d", ($4 > $2 ? 100 * ($3 - $1) / ($4 - $2) : 0) }')"
    gauge 3 内存 "$(awk '/^MemTotal/ { all = $2 } /^MemAvailable/ { printf "%d", 100 - 100 * $2 / all }' /proc/meminfo)"
    gauge 4 磁盘 "$(df --output=pcent / | tr -dc 0-9)"
    echo flush
    before=$now
    sleep 2
done | lcd batch
