#!/usr/bin/env bats
load helpers

@test "it steps within its range, and prints the number" {
    same "$(pressing 'down up right ok' adjust Volume)" 2
    same "$(pressing 'up up up left ok' adjust --value 99 Volume)" 99
    same "$(pressing 'up up up ok' adjust --min -0.2 --max 1 --step 0.1 Gain)" 0.1
    same "$(pressing 'up up ok' adjust --min -0.2 --max 1 --step 0.1 Gain)" 0.0
    same "$(pressing ok adjust --value 500 Volume)" 100
}

@test "--follow prints each value, and the first again if none is accepted" {
    same "$(pressing 'up up ok' adjust --follow --value 40 V | xargs)" '41 42'
    run -1 pressing 'up up back' adjust --follow --value 40 V
    same "${lines[*]}" '41 42 40'
    run -124 pressing down adjust --follow --value 40 V
    same "${lines[*]}" '39 40'
}

@test "the bar shows the share of the range" {
    pressing ok adjust --min 10 --max 30 --value 15 V
    same "$(dots 2 59 124 1)" 31
}

@test "a range that is upside down is refused" {
    refused 64 'above --max' adjust --timeout 1 --min 5 --max 1 V
    refused 64 --step adjust --timeout 1 --step 0 V
}
