#!/usr/bin/env bats
# icon: the icon RAM of early chips.

load helpers

@test "IRAM address: 40h of the extended set" {
    started
    sends '34 4E [AB CD]' icon 14 0xABCD
    sends '40 [00 00]' icon 0 0
}
