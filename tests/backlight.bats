#!/usr/bin/env bats
# backlight: its pin keeps its level between commands.

load helpers

@test "init pulses the reset pin, and the backlight keeps its level between commands" {
    use_board serial rst=19,backlight=18
    level() { echo $((0x$(tail -n 1 log | cut -d' ' -f2) >> $1 & 1)); }
    export BOARD_RELEASES=1 BOARD_LOG=$PWD/log
    lcd text 1 a
    same "$(level 18) $(level 19)" '1 1'
    lcd backlight off
    lcd text 1 b
    same "$(level 18)" 0
    lcd backlight on
    same "$(level 18)" 1
    shows <(lettered b)
    lcd raw 34 04
    lcd init
    shows <(blank)
    LCD_PINS='' refused 78 'backlight=18' backlight on
}

@test "a backlight may be lit by a low level, which it keeps between commands" {
    use_board serial 'backlight=!18'
    level() { echo $((0x$(tail -n 1 log | cut -d' ' -f2) >> 18 & 1)); }
    export BOARD_RELEASES=1 BOARD_LOG=$PWD/log
    lcd text 1 a
    same "$(level)" 0
    lcd backlight off
    lcd text 1 b
    same "$(level)" 1
    has "$(lcd status)" 'backlight=!18'
    refused 64 'only the backlight' --pins 'cs=!22' wake
}
