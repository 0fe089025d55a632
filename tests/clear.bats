#!/usr/bin/env bats
# clear: blanks the panel, a layer or a box.

load helpers

@test "--clear does all that clear does, in the same update" {
    for words in 'print --clear a' 'gdram-blit --clear a.pbm'; do
        lettered a >a.pbm
        printf 'text 2 old\nreverse 1 on\nscroll 3\ndraw dot 99,9\n' | lcd batch
        # shellcheck disable=SC2086
        lcd $words
        shows a.pbm
    done
}

@test "clear: a few cells are blanked one by one, and a full screen by the instruction" {
    started
    lcd text 2 hi
    sends '90 [20 20]' clear
    lcd text 1 "$(printf '%064d' 0)"
    sends '01' clear
}
