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

@test "the first function set gets 100 µs, or on a parallel bus the time of a home that it may complete" {
    while read -r bus timing microseconds; do
        use_board "$bus" '' "$timing"
        BOARD_LOG=log lcd init
        gap=$(decode first-gap)
        ((gap >= 1000 * microseconds)) || same "$bus $timing: $gap ns" "$microseconds µs"
    done <<'END'
serial fast 100
spi fast 100
parallel8 fast 1600
parallel8 standard 4600
parallel4 standard 4600
END
}
