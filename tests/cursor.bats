#!/usr/bin/env bats
# cursor: shown, hidden and placed.

load helpers

@test "each style sets its bits of display control, and a position its address" {
    started
    sends '0E 92' cursor line 2,5
    sends '0D' cursor blink
    sends '0F 88' cursor both 0x88
    sends '0C' cursor off
}

@test "the underline covers the word, and text does not move it" {
    lcd cursor line 2,6
    lcd text 4 ' '
    shows <(laid <(pbmmake -black 16 1) 32 31)
    refused 64 'is not one of off|line|blink|both' cursor on
}

@test "a blinking cursor shows in its dark phase, over all of its word" {
    lcd batch <<<$'text 1 abcd\ncursor blink 1,3'
    shows <(mixed <(lettered abcd) <(laid <(pbmmake -black 16 16) 16 0))
}
