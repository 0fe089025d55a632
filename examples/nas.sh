#!/bin/bash
# How full the disks of a NAS are. Give their mount points, or it shows the root.
set -e
while :; do
    bars=()
    for folder in "${@:-/}"; do
        read -r used size < <(df -h --output=used,size "$folder" | tail -n 1)
        bars+=(bar "$(basename "$folder")" "$used/$size")
    done
    lcd page --wait 60 title "$(hostname)" "${bars[@]}"
done
