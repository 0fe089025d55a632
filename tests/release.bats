#!/usr/bin/env bats
# What was released keeps working: its commands, and the files that it stored.

load helpers

@test "the transcript of each release comes out the same" {
    for transcript in "$ROOT"/tests/release/*.transcript; do
        mkdir "in-${transcript##*/}"
        (cd "in-${transcript##*/}" && "$ROOT/tests/release/replay" <"$transcript") >replayed
        diff -u "$transcript" replayed
    done
}

# each_case FUNCTION: calls it with the name of each stored case of each format.
each_case() {
    local archive file cases=0
    for archive in "$ROOT"/tests/fixtures/format-*.tar.gz; do
        rm -rf stored && mkdir stored
        tar -xf "$archive" -C stored
        for file in stored/*.panel; do
            LCD_ROTATE=$([[ $file == */rotated.* ]] && echo 180) || true
            export LCD_ROTATE
            "$1" "${file%.panel}"
            cases=$((cases + 1))
        done
    done
    ((cases >= 6))
}

# The board's picture is the glass as it is, and a screenshot is the right way up.
as_mounted() { if [[ $LCD_ROTATE && -z ${LCD_CHIP:-} ]]; then pamflip -r180 "$1"; else cat "$1"; fi; }

# goes_on NAME: the panel has the stored modes and picture, keeps them, and can be cleared.
goes_on() {
    same "$(lcd status 2>&1 | sed -n '/^lcd:/p; /^state=/,/^backlight=/p')" "$(cat "$1.status")"
    same "$(lcd wake 2>&1)" ''
    shows <(as_mounted "$1.pbm")
    lcd refresh
    shows <(as_mounted "$1.pbm")
    printf 'clear\nnotify --off\ncursor off\ntext -e 1 \\\\g2\n' | lcd batch
    shows <(as_mounted <(laid <(noise 16 16) 0 0))
}

@test "a virtual panel of each format opens whole" {
    opens() {
        cp "$1.panel" panel
        [[ $1 == */asleep || $1 == */interrupted ]] || shows "$1.pbm"
        goes_on "$1"
    }
    each_case opens
}

@test "lcd is upgraded under a running panel, and keeps its picture" {
    upgrade() {
        use_board
        [[ ! -e stored/boot ]] || cp stored/boot board # format 1 has none
        lcd init
        cp "$1.state" run/lcd-gpiochip0/line27-cs22
        board load "$1.panel"
        goes_on "$1"
    }
    each_case upgrade
}

@test "the graphs that 0.3.0 stored go on" {
    tar -xf "$ROOT/tests/fixtures/format-2-with-history-1.tar.gz"
    for value in 100% 0% 50% 25%; do lcd page graph CPU $value; done
    picture >want.pbm
    cp graphs.panel panel
    lcd page graph CPU 25%
    shows want.pbm
}

@test "a history that a gap had spoiled in 0.3.0 recovers" {
    tar -xf "$ROOT/tests/fixtures/format-2-with-history-1.tar.gz"
    for value in n/a 900W 600W 1.30kW; do lcd page graph Power $value; done
    picture >want.pbm
    cp graphs.panel panel
    lcd page graph Power 1.30kW
    shows want.pbm
}

@test "its points recover to the dot under a smaller prefix too" {
    tar -xf "$ROOT/tests/fixtures/format-2-with-history-1.tar.gz"
    for value in n/a 900W 600W; do lcd --chip virtual:sound.panel page graph Power $value; done
    # Each is a fifth of a dot above the last, so one is at the edge of a dot.
    for newest in {750..754}000mW; do
        cp sound.panel panel
        lcd page graph Power "$newest"
        picture >want.pbm
        cp graphs.panel panel
        lcd page graph Power "$newest"
        shows want.pbm
    done
}

@test "a wrong size is passed over where it has no effect, as in 0.2.0" {
    quiet draw --size '' rect 0,0 5x5
    same "$(dots)" 16
    quiet notify --off --size 0
    refused 64 --size draw --size '' text 0,0 a
    refused 64 --size notify --size 0 a
}
