#!/usr/bin/env bats
# reverse: one row is inverted, on any kind of chip.

load helpers

@test "two rows are reversed by hardware, on a chip with one toggle or with one a line" {
    for reading in BOARD_HARSH BOARD_GENTLE; do
        use_board
        export "$reading=1"
        lcd print a b
        for step in '1 on:2048 0' '2 on:2048 2048' '1 off:0 2048' '1 on:2048 2048' '2 off:2048 0'; do
            # shellcheck disable=SC2086
            lcd reverse --hardware ${step%:*}
            same "$(dots 0 32 128 16) $(dots 0 48 128 16)" "${step#*:}"
        done
        lcd raw 36 05
        lcd wake
        shows <(lettered a b | pnminvert)
        lcd clear
        shows <(blank)
    done
}

@test "two lines that 0.1.0 reversed come right, whatever the chip made of them" {
    tar -xf "$ROOT/tests/fixtures/format-1.tar.gz"
    for reading in BOARD_HARSH BOARD_GENTLE; do
        use_board
        export "$reading=1"
        lcd raw 34 04 05
        cp reversed.state run/lcd-gpiochip0/line27-cs22
        lcd wake
        shows reversed.pbm
    done
}

@test "the virtual panel has one reverse toggle, and is lit by a wake" {
    lcd raw 34 04 05
    same "$(dots)" 0
    printf 'clear\ntext 1 a\ndisplay off\nraw 34 0C\n' | lcd batch
    shows <(lettered a)
    lcd text 1 a
    shows <(blank)
}

@test "reverse inverts exactly one row, and clear undoes it and the scroll" {
    lcd text 3 hi
    lcd reverse 3
    shows <(mixed <(lettered '' '' hi) <(laid <(pbmmake -black 128 16) 0 32))
    lcd reverse 3
    lcd reverse 1 off
    shows <(lettered '' '' hi)
    lcd reverse 1 on
    lcd scroll 5
    lcd clear --text
    same "$(dots)" 2048
    lcd clear
    lcd text 1 a
    shows <(lettered a)
}

@test "reverse line: 04h and 05h, which invert two rows each, and never both at once" {
    started
    sends '34 04' reverse --hardware 1
    same "$(dots 0 0 128 16) $(dots 0 32 128 16) $(dots)" '2048 2048 4096'
    sends '' reverse --hardware 3 on
    sends '04 05' batch <<<$'reverse --hardware 1\nreverse --hardware 4'
    sends '05' clear
}
