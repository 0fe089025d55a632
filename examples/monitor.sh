#!/bin/sh
# 系统监视器: the machine's address, load, memory and disk, in Chinese.
set -e
while :; do
    address=$(hostname -I | cut -d' ' -f1)
    memory=$(free | awk 'NR == 2 { printf "%d", 100 * $3 / $2 }')
    disk=$(df --output=pcent / | tail -n 1)
    lcd page --wait 2 title "${address:-未联网}" \
        value 负载 "$(cut -d' ' -f1 /proc/loadavg)" \
        bar 内存 "$memory" bar 磁盘 "$disk"
done
