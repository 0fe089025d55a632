#!/usr/bin/env bats
# testcard: the picture that shows whether the wiring works.

load helpers

@test "the test card has a whole border and a label on each row" {
    lcd sleep
    lcd testcard
    reads ' 1 80H一' ' 2 90H二' ' 3 88H三' ' 4 98H四'
    same "$(dots 0 0 128 1) $(dots 0 63 128 1) $(dots 0 0 1 64) $(dots 127 0 1 64)" '128 128 64 64'
    export LCD_PANEL=122x32 LCD_ROM=none
    lcd testcard
    reads ' 1 80H' ' 2 90H'
    same "$(dots 121 0 1 32)" 32
}

@test "testcard always starts the panel" {
    use_board
    lcd testcard
    picture >card.pbm
    board power-cut 2
    lcd testcard
    shows card.pbm
}

@test "the card has upright stripes, level stripes, fine checks and coarse ones, clear of its labels" {
    patterns='
def patterns(left, width, height):
    frame(0, 0, width, height)
    kinds = (lambda x, y: x, lambda x, y: y, lambda x, y: x + y, lambda x, y: x // 4 + y // 4)
    ink.update((x, y) for x, y in area(left, 3, width - 3 - left, height - 6) if kinds[4 * y // height](x, y) % 2)
'
    lcd batch <<<$'text 3,15 ab\nscroll 5\ndisplay off\ntestcard\nclear --text'
    sketched <<<"$patterns"'patterns(76, 128, 64)'
    export LCD_ROTATE=90
    lcd testcard
    reads ' 1' ' 2' ' 3' ' 4' ' 5' ' 6' ' 7' ' 8'
    lcd clear --text
    sketched <<<"$patterns"'patterns(26, 64, 128)'
}
