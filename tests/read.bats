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

@test "the virtual panel is read on the 4-bit bus too, and a trace has what came back" {
    export LCD_BUS=parallel4 LCD_READ_BACK=1
    lcd text 1 Az
    has "$(lcd --trace trace.vcd read ddram)" '80: 41 7A 20 20'
    # The nibbles on DB7 to DB4 as E falls, while R/W and RS are high.
    same "$(awk '/^[01][A-Z]$/ { name = substr($0, 2); if (name == "A" && /^0/ && level["A"] && level["B"] && level["C"])
        printf "%X", 8 * level["K"] + 4 * level["J"] + 2 * level["I"] + level["H"]; level[name] = /^1/ }' trace.vcd | cut -c3-10)" 417A2020
    lcd raw 93
    same "$(lcd read status | tail -n 1)" address=0x13
}
