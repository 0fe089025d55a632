#!/usr/bin/env bats
# status: the wiring and the modes, for scripts.

load helpers

@test "status gives wiring and modes as key=value" {
    use_board parallel4 rst=4
    lcd reverse 2
    lcd reverse 4
    lcd scroll 9
    lcd sleep
    run -0 lcd status
    for line in chip=gpiochip0 bus=parallel4 pins=rs=22,rw=17,e=27,d4=23,d5=24,d6=25,d7=26,rst=4 \
        panel=128x64 state=ready power=sleep scroll=9 reverse=2,4; do
        grep -qx "$line" <<<"$output"
    done
}

@test "status and doctor say where each setting comes from, and doctor misses a file of keys" {
    printf 'rom = big5\nkeys = gone\nglass = negative\n' >conf
    export LCD_CONFIG=conf LCD_GLASS=positive
    lcd --heal 5 status --sources >sources
    for line in rom=conf:1 keys=conf:2 glass=LCD_GLASS heal=--heal rotate=default; do grep -qx -- "$line" sources; done
    run -0 lcd doctor
    has "$output" 'set    rom, by conf:1'
    has "$output" 'keys cannot be read from gone: No such file'
}
