#!/usr/bin/env bats
# A panel that has lost its picture gets it back, and RAM is blanked only before it could be met.

load helpers

@test "the same command heals a panel that lost power, once 30 seconds have passed" {
    for bus in serial parallel8 parallel4 spi; do
        use_board "$bus"
        lcd draw dot 127,63
        lcd text 1 hi
        board power-cut 2
        board wait 28
        sends '' text 1 hi
        board wait 2
        lcd text 1 hi
        shows <(laid <(pbmmake -black 1 1) 127 63 <(lettered hi))
        sends '' text 1 hi
    done
}

@test "healing neither blanks nor blinks, and pulses no reset" {
    use_board serial rst=19
    export BOARD_LOG=$PWD/log
    noise 128 64 | lcd gdram-blit
    printf 'text 1 你好\nscroll 5\n' | lcd batch
    lcd reverse --hardware 2
    picture >want.pbm
    board wait 30
    started=$(wc -l <log)
    lcd wake
    decode picture >/dev/null
    sed -i "1,${started}d" log
    same "$(decode bytes | sed 's/\[[^]]*\]//g' | xargs -n 1 | grep -cxE '01|08|30|34|04|05' || true)" 0
    same "$(awk '{ print substr($2, length($2) - 4, 1) }' log | grep -c '[0-7]' || true)" 0
    (($(decode bytes | wc -w) > 1088))
    shows want.pbm
}

@test "a panel that is healed stays dark until it is repainted" {
    use_board
    noise 128 64 | tee frame.pbm | lcd gdram-blit
    board wait 30
    BOARD_LOG=log lcd wake
    decode picture | cmp - frame.pbm
    [[ $(decode bytes | sed 's/\[[^]]*\]/data/g') == *data*0C* && $(decode bytes | sed 's/\[[^]]*\]/data/g') != *0C*data* ]]
}

@test "--heal sets the time, 0 is never, and status prints it last" {
    use_board
    lcd text 1 hi
    board wait 1000
    sends '' --heal 0 text 1 hi
    LCD_HEAL=2000 sends '' text 1 hi
    run ! sends '' --heal 999.5 text 1 hi
    has "$(lcd --heal 2.5 status | sed '1,/^backlight=/d')" heal=2.5
    refused 64 'not a number' --heal soon wake
    has "$(lcd --he text)" Usage
}

@test "healing disturbs no raw series, wakes no panel, and leaves virtual panels and dry runs" {
    use_board
    lcd raw 90
    board wait 60
    sends '[41 42]' raw --data 41 42
    lcd sleep
    board wait 60
    sends '' text 1 a
    board power-cut 3
    lcd wake
    shows <(lettered a AB)
    board wait 60
    same "$(lcd --dry-run text 1 a)" ''
    export LCD_CHIP=virtual:panel LCD_HEAL=0.001
    lcd text 1 a
    lcd --trace trace text 1 a
    same "$(grep -c '^#' trace || true)" 0
}

@test "commands that keep running heal while they are idle" {
    for words in 'print --follow' batch gdram-blit; do
        use_board
        lcd text 2 hi
        rm -f pipe && mkfifo pipe
        # shellcheck disable=SC2086
        lcd --heal 0.1 $words <pipe 3>&- &
        exec {pipe}>pipe
        [[ $words != batch ]] || echo 'text 1 not flushed' >&"$pipe"
        flock board/dev/gpiochip0 "$RIG/board" power-cut 4
        eventually flock board/dev/gpiochip0 sh -c "'$RIG/board' picture 128x64 | cmp -s - '$(lettered '' hi >hi.pbm && echo hi.pbm)'"
        flock board/dev/gpiochip0 kill $!
        exec {pipe}>&-
        wait $! || true
    done
}

@test "state that has outlived a boot is dropped, and doctor says so" {
    use_board
    echo 11111111-0000-0000-0000-000000000000 >board/boot
    lcd print hi old
    board power-cut 2
    echo 22222222-0000-0000-0000-000000000000 >board/boot
    has "$(lcd doctor)" 'earlier boot'
    has "$(lcd status)" state=new
    lcd text 1 hi
    shows <(lettered hi)
    sends '' text 1 hi
}

@test "a state of 0.1.0, which knows no time, is healed at once" {
    use_board
    lcd init
    tar -xf "$ROOT/tests/fixtures/format-1.tar.gz"
    cp scrolled.state run/lcd-gpiochip0/line27-cs22
    lcd wake
    shows scrolled.pbm
}

@test "the first text takes 64 bytes and 60 ms at most, the first picture 1,100 and a refresh 1,200" {
    within() { board counts >seen && (($(sed -n 's/^bytes=//p' seen) <= $1 && $(sed -n 's/^nanoseconds=//p' seen) <= ${2:-200} * 1000000)); }
    for bus in serial parallel8 parallel4 spi; do
        use_board "$bus"
        export BOARD_LOG=$PWD/log
        lcd text 0x90 你好
        within 64 60
        noise 128 64 | tee frame.pbm | lcd gdram-blit
        within 1100
        decode picture | cmp - <(mixed frame.pbm <(lettered '' 你好))
        lcd refresh
        within 1200
        lcd init
        within 64 60
    done
}

@test "no noise comes into view: not by scrolling, a glyph, raw bytes or a read" {
    for seed in 1 2; do
        use_board parallel8
        lcd draw dot 0,20
        board power-cut "$seed"
        lcd refresh
        lcd text -e 1 '\g3'
        same "$(dots)" 1
        for dots in 7 32 63; do
            lcd scroll --hardware "$dots"
            same "$(dots)" $((dots != 32))
        done
        lcd init
        lcd raw 34 36 03 60
        same "$(dots)" 0
    done
    use_board parallel8
    same "$(lcd --read-back read gdram | cut -c4- | tr -d ' 0\n')" ''
    same "$(lcd --read-back read cgram | cut -c4- | tr -d ' 0\n')" ''
}

@test "no byte of a healing changes a scrolled picture, on any bus" {
    for bus in serial parallel8 parallel4 spi; do
        use_board "$bus"
        export BOARD_LOG=$PWD/log
        noise 128 64 | lcd gdram-blit
        printf 'text 1 你好\nscroll 5\n' | lcd batch
        painted=$(tail -n 1 log | cut -d' ' -f1)
        board wait 30
        board counts
        lcd wake
        (($(count bytes) > 1088))
        same "$bus: $(AFTER=$painted decode changes)" "$bus: 0"
    done
}
