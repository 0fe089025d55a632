#!/bin/sh
# A frame of beating hearts. Defining a glyph anew changes every cell that shows it at once.
set -e
large='0000 0000 1C38 3E7C 7FFE 7FFE 7FFE 7FFE 3FFC 1FF8 0FF0 07E0 03C0 0180 0000 0000'
small='0000 0000 0000 0000 0660 0FF0 1FF8 1FF8 0FF0 07E0 03C0 0180 0000 0000 0000 0000'

beat() {
    echo "$1" | lcd cgram 0
    echo "$2" | lcd cgram 1
    sleep 0.5
}

lcd clear
lcd print -e '\g0\g1\g0\g1\g0\g1\g0\g1' '\g1    你好    \g0' '\g0   Hello!   \g1' '\g1\g0\g1\g0\g1\g0\g1\g0'
while :; do
    beat "$large" "$small"
    beat "$small" "$large"
done
