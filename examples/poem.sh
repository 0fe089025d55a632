#!/bin/sh
# A poem that rolls up dot by dot. The chip does the moving, so a step takes only a few bytes.
set -e
lcd clear
lcd print --align center 白日依山尽， 黄河入海流。 欲穷千里目， 更上一层楼。
while :; do
    sleep 1
    for dots in $(seq 63) 0; do
        lcd scroll "$dots"
        sleep 0.1
    done
done
