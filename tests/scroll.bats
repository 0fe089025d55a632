#!/usr/bin/env bats
# scroll: the picture rolls.

load helpers

@test "scroll rolls the whole picture, and later commands use unscrolled positions" {
    noise 128 64 >image.pbm
    lcd gdram-blit image.pbm
    lcd print one 你好 '' four
    lcd scroll 9
    lcd text 3 three
    mixed image.pbm <(lettered one 你好 three four) >home.pbm
    for by in 9 1 31 32 33 63; do
        lcd scroll "$by"
        shows <(pamcat -tb <(pamcut -top "$by" home.pbm) <(pamcut -height "$by" home.pbm))
    done
    lcd scroll 0
    shows home.pbm
}

@test "scroll or RAM select, 03h, and then the scroll address, 40h plus the dots" {
    started
    sends '34 03 45' scroll --hardware 5
    sends '7F' scroll --hardware 63
}

@test "a one-dot step of scroll sends only the row that comes into view" {
    started
    noise 128 64 | lcd gdram-blit
    lcd scroll 1
    board counts
    lcd scroll 2
    same "$(count bytes)" 35
}
