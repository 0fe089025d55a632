#!/usr/bin/env bats
# home: the cursor goes to the first cell.

load helpers

@test "home: 02h" {
    started
    sends '02' home
    lcd text 1 abcd
    lcd shift left
    lcd home
    reads abcd
}
