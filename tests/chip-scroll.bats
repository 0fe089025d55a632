#!/usr/bin/env bats
# --chip-scroll: the same picture, in fewer bytes.

load helpers

# window TOP: 64 rows of a tall picture.
window() { noise 128 200 | pamcut 0 "$1" 128 64; }

scrolled_board() {
    use_board "$@"
    export LCD_CHIP_SCROLL=on
    window 50 | lcd gdram-blit
    window 56 | lcd gdram-blit
}

@test "it is off by default: a picture that moves is sent whole" {
    use_board
    window 50 | lcd gdram-blit
    board counts
    window 56 | lcd gdram-blit
    (($(count bytes) >= 1088))
}

@test "a row that has moved in is written out of sight, and then the address moves" {
    use_board parallel8
    window 50 | lcd gdram-blit
    window 51 >moved.pbm
    row=$({ window 82 | pamcut 0 0 128 1 | tail -c 16 && window 114 | pamcut 0 0 128 1 | tail -c 16; } |
        od -An -v -tx1 | tr a-f A-F | xargs)
    sends "36 A0 80 [$row] 03 41" --chip-scroll on gdram-blit moved.pbm
}

@test "up and down, round all 64 rows, on every bus" {
    for bus in serial parallel8 parallel4 spi; do
        scrolled_board "$bus"
        for top in 62 69 76 83 90 97 104 111 118 125 119 112 105; do
            board counts
            window $top | lcd gdram-blit
            (($(count bytes) <= 7 * 34 + 3 + 36))
            shows <(window $top)
        done
    done
}

@test "a new line of 6 dots in a full term or print --follow takes at most 300 bytes" {
    for n in {1..23}; do sha256sum <<<"$n" | cut -c1-31; done >lines
    for words in 'term --size 6' 'print --follow --size 6'; do
        read -ra command <<<"$words"
        use_board
        BOARD_REAL_TIME=1 LCD_CHIP_SCROLL=on feed "${command[@]}"
        head -n 10 lines >&"$pipe"
        for n in {11..23}; do
            head -n "$n" lines | lcd --chip virtual:plain "${command[@]}"
            lcd --chip virtual:plain screenshot >want.pbm
            board counts >/dev/null
            sed -n "${n}p" lines >&"$pipe"
            eventually shows want.pbm
            sent=$(count bytes)
            ((n <= 12 || sent <= 300))
        done
        finish
        rm pipe
    done
}

@test "a picture that only happens to be a little alike does not move the address" {
    scrolled_board
    noise 128 64 9 | lcd --dry-run gdram-blit >listing
    grep -q data listing
    run -1 grep -i scroll listing
}

@test "text from the ROM, or turning it off, brings the picture home" {
    scrolled_board
    lcd text 2 你好
    shows <(mixed <(window 56) <(lettered '' 你好))
    scrolled_board
    lcd --chip-scroll off wake
    shows <(window 56)
    lcd --chip-scroll off --dry-run refresh | grep -i '^40 .*scroll'
}

@test "rows that were left out of sight never come into view, by scroll or by raw bytes" {
    for way in 'scroll --hardware 32' 'raw 36 03 60'; do
        scrolled_board
        lcd batch <<<"$way"
        shows <(blank)
    done
}

@test "while the cursor shows, the chip does not scroll, since the cursor would go along" {
    for shape in line blink; do
        use_board
        window 50 | lcd gdram-blit
        lcd cursor $shape
        window 56 >moved.pbm
        same "$(lcd --chip-scroll on --dry-run gdram-blit moved.pbm | grep -ci scroll)" 0
    done
}

@test "screenshot and status know nothing of it" {
    export LCD_CHIP_SCROLL=on
    lcd print 漢镕漢镕漢镕漢镕 镕镕漢漢镕镕漢漢 漢漢漢镕镕镕漢漢 镕漢镕漢漢漢漢镕
    rows=(镕镕漢漢镕镕漢漢 漢漢漢镕镕镕漢漢 镕漢镕漢漢漢漢镕 漢)
    lcd --dry-run print "${rows[@]}" | grep -i scroll
    lcd print "${rows[@]}"
    reads "${rows[@]}"
    shows <(lettered "${rows[@]}")
    same "$(setting scroll)" 0
}

@test "no byte of a healing changes a picture that the chip has moved" {
    export BOARD_LOG=$PWD/log
    scrolled_board
    painted=$(tail -n 1 log | cut -d' ' -f1)
    board wait 30
    board counts
    lcd wake
    (($(count bytes) > 1088))
    same "$(AFTER=$painted decode changes)" 0
}

@test "a kill at any byte of a move is repaired" {
    scrolled_board parallel8
    window 57 >moved.pbm
    cp board/state board.before
    cp -r run run.before
    board counts
    lcd gdram-blit moved.pbm
    calls=$(count calls)
    for ((call = 1; call <= calls; call += 2)); do
        cp board.before board/state
        cp -r run.before/* run
        run -137 env BOARD_FAULT=kill:$call lcd gdram-blit moved.pbm
        lcd wake
        picture | cmp - moved.pbm
    done
}

@test "a seeded walk gives the second decoder the right picture, on every panel and turned" {
    use_board
    "$ROOT/tests/rig/slides.py" 7920 "${SLIDE_STEPS:-400}"
}
