#!/usr/bin/env bats
# standby: saves power.

load helpers

@test "standby: 01h of the extended set, which drawing does not end" {
    started
    sends '08 34 01' standby
    sends '' text 1 hi
    sends '0C 30 80 [68 69] 0C' wake
}
