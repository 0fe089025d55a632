#!/usr/bin/env bats
load helpers

@test "it starts at No, and answers with its status alone" {
    run -1 pressing ok confirm 'Reboot?'
    same "$output" ''
    run -0 pressing 'right ok' confirm 'Reboot?'
    same "$output" ''
    run -0 pressing ok confirm --default yes 'Reboot?'
    run -1 pressing 'left ok' confirm --default yes 'Reboot?'
    run -1 pressing 'right back' confirm 'Reboot?'
    run -124 pressing right confirm --default yes 'Reboot?'
}

@test "No is at the left and Yes at the right, and the marked one is filled" {
    run pressing '' confirm 'Reboot?'
    (($(dots 0 44 64 20) > 2 * $(dots 64 44 64 20)))
    run pressing right confirm 'Reboot?'
    (($(dots 64 44 64 20) > 2 * $(dots 0 44 64 20)))
}
