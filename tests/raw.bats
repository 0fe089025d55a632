#!/usr/bin/env bats
# raw: bytes as given.

load helpers

@test "raw sends its bytes as given, and a series may span commands" {
    started
    sends '34 82' raw 34 0x82
    sends '81' raw 81H
    sends '[F0 0F]' raw --data f0 F
    sends '36' raw 36
    same "$(dots 16 2 16 1) $(dots)" '8 8'
}

@test "raw finds the basic set even after graphics, and what it writes stays" {
    started
    lcd draw dot 127,63
    lcd raw 90
    lcd raw --data C4 E3
    lcd raw 04 30
    lcd text 1 ab
    lcd refresh
    shows <(laid <(pbmmake -black 1 1) 127 63 <(lettered ab 你))
    has "$(lcd status)" entry=left
}

@test "a raw function set of the wrong width may come last, and the next command recovers" {
    started parallel4
    refused 64 'send 20 instead' raw 30 01
    lcd raw 30
    lcd text 1 ok
    shows <(lettered ok)
    started parallel8
    lcd raw 20
    lcd text 1 ok
    shows <(lettered ok)
}

@test "a narrow glyph of the ROM is whole in either half of a word" {
    for code in 08 0A; do
        lcd raw 80
        lcd raw --data $code $code
        same "$(picture | pamcut 8 0 8 16 | cksum)" "$(picture | pamcut 0 0 8 16 | cksum)"
    done
    (($(dots 0 0 8 1) + $(dots 0 15 8 1) > 0))
}
