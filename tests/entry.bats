#!/usr/bin/env bats
# entry: the way that the address moves.

load helpers

@test "entry mode: 04h to 07h, and text still runs left to right" {
    started
    sends '04' entry left
    sends '05' entry left --shift
    sends '07' entry right --shift
    sends '06 80 [61 62 63 64] 07' text 1 abcd
    sends '06' entry right
    reads abcd
}
