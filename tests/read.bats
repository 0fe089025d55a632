#!/usr/bin/env bats
# read: the chip's status and RAM.

load helpers

@test "read status: the busy flag and the address" {
    started parallel8
    lcd cursor line 2,5
    same "$(lcd --read-back read status)" $'busy=0\naddress=0x12'
}

@test "read data: DDRAM, CGRAM and GDRAM, on both parallel buses" {
    for bus in parallel8 parallel4; do
        started "$bus"
        export LCD_READ_BACK=1
        lcd text 2 你好
        pbmmake -black 12 1 | lcd cgram 1
        lcd draw dot 16,3
        has "$(lcd read ddram)" $'\n90: C4 E3 BA C3 20'
        has "$(lcd read cgram)" $'\n50: FF F0 00'
        has "$(lcd read gdram)" $'\n83: 00 00 80 00 00'
        shows <(laid <(pbmmake -black 1 1) 16 3 <(lettered '' 你好))
    done
}
