#!/bin/sh
# 系统监视器: processor, memory and disk as bars, under the machine's address.
set -e

# gauge ROW LABEL PERCENT
gauge() {
    lcd batch --arg row="$1" --arg top=$((16 * $1 - 13)) --arg label="$2" --arg percent="$3" <<'EOF'
text $row $label
draw bar 36,$top 58x10 $percent
text --align right $row,13 $percent%
EOF
}

# Prints the processor's busy and total time so far.
ticks() { awk '/^cpu / { all = $2 + $3 + $4 + $5 + $6 + $7 + $8; printf "%.0f %.0f", all - $5 - $6, all }' /proc/stat; }

lcd clear
lcd reverse 1 on
before='0 0'
while :; do
    now=$(ticks)
    address=$(hostname -I | grep -Eo '^[0-9]+(\.[0-9]+){3}' || true)
    lcd text --align center 1 "${address:-未联网}"
    gauge 2 负载 "$(echo "$before $now" | awk '{ printf "%d", ($4 > $2 ? 100 * ($3 - $1) / ($4 - $2) : 0) }')"
    gauge 3 内存 "$(awk '/^MemTotal/ { all = $2 } /^MemAvailable/ { printf "%d", 100 - 100 * $2 / all }' /proc/meminfo)"
    gauge 4 磁盘 "$(df --output=pcent / | tr -dc 0-9)"
    before=$now
    sleep 2
done
