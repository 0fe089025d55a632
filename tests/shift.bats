#!/usr/bin/env bats
# shift: moves the text or the cursor.

load helpers

@test "move cursor: 10h and 14h" {
    started
    sends '14 14' shift --cursor right 2
    sends '10' shift --cursor left
    has "$(lcd status)" cursor-address=0x81
}

@test "shift display: 18h and 1Ch, and row 3 flows into row 1" {
    started
    lcd print abcd '' ef
    sends '18' shift left
    reads 'cd            ef' '' '              ab'
    sends '1C 1C' shift right 2
    reads '  abcd' '' '  ef'
}

@test "the cursor moves to the picture's right, also on a panel that is upside down" {
    export LCD_ROTATE=180
    lcd shift --cursor right 2
    has "$(lcd status)" cursor-address=0x82
}

@test "in portrait the cursor and the text move along the picture's rows" {
    export LCD_ROTATE=90
    lcd batch <<<$'cursor line 2,1\nshift --cursor right 2'
    shows <(laid <(pbmmake -black 16 1) 32 31 <(blank 64 128))
    lcd batch <<<$'cursor off\ntext 1 abcdefgh\nshift left'
    reads cdefghab
}
