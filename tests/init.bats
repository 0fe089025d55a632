#!/usr/bin/env bats
# init: starts the panel afresh.

load helpers

@test "init starts the chip again and blanks it, graphics included" {
    started
    lcd text 1 hello
    noise 128 64 | lcd gdram-blit
    lcd scroll 7
    BOARD_LOG=log lcd init
    has "$(decode bytes)" '0C 01 06'
    shows <(blank)
    lcd raw 34 36
    shows <(blank)
}
