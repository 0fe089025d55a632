#!/usr/bin/env bats
# wake: ends sleep and standby.

load helpers

@test "display control follows a wake" {
    for reading in BOARD_HARSH BOARD_GENTLE; do
        for rest in sleep standby; do
            use_board
            export "$reading=1"
            printf 'text 1 a\ndisplay off\nflush\n%s\n' "$rest" | lcd batch
            sends '0C 30 08' wake
            shows <(blank)
        done
    done
}
