#!/usr/bin/env bats
# screenshot: what the panel shows, in each format.

load helpers

@test "a screenshot of a virtual panel shows what that decoded, not what was meant" {
    lcd draw dot 0,0
    lcd raw 36 34
    same "$(dots)" 0
    lcd text 1 ' '
    same "$(dots)" 1
}

@test "a screenshot is PBM, PNG, blocks or text, at any scale" {
    lcd text 1 '你·好'
    lcd draw dot 127,63
    picture >want.pbm
    lcd screenshot shot.PNG --scale 3
    pngtopnm shot.PNG | pgmtopbm -threshold | cmp - <(pamenlarge 3 want.pbm)
    lcd screenshot shot.pbm
    cmp shot.pbm want.pbm
    lcd screenshot shot.txt
    same "$(cat shot.txt)" '你·好'
    [[ $(lcd screenshot --format blocks | sed -n 33p) == *' ▄│' ]]
    has "$(script -qec 'lcd screenshot' /dev/null </dev/null)" '▄│'
    refused 64 '--scale' screenshot --scale 0
}

@test "a terminal that is too narrow for blocks gets Braille patterns" {
    for dot in 0,0 2,1 4,2 6,3 9,0 11,1 13,2 15,3; do lcd draw dot "$dot"; done
    has "$(script -qec 'stty cols 129; lcd screenshot' /dev/null </dev/null)" '│⠁⠂⠄⡀⠈⠐⠠⢀⠀'
    has "$(script -qec 'stty cols 130; lcd screenshot' /dev/null </dev/null)" '│▀ ▄ '
    same "$(lcd screenshot --format braille | wc -L)" 66
}

@test "a screenshot of a real panel shows what was sent to it" {
    use_board
    lcd testcard
    lcd scroll 20
    shows <(lcd screenshot)
}

@test "screenshot --watch shows each change once, from before the panel exists" {
    lcd screenshot --watch --format text >watched 3>&- &
    eventually test -s watched
    lcd text 1 one
    eventually grep -q one watched
    lcd text 1 two
    eventually grep -q two watched
    same "$(xargs <watched) $(wc -l <watched)" 'one two 12'
}

@test "a name that promises another image format gets a warning" {
    warns 'x.jpg: written as PBM' screenshot x.jpg
    same "$(head -c 2 x.jpg)" P4
    quiet screenshot x.pbm
    quiet screenshot --format png x.jpg
}

@test "--watch takes Braille where blocks would scroll" {
    lcd draw rect 0,0 9x9
    watched() { script -qec "stty cols 140 rows $1; timeout --foreground 2 lcd screenshot --watch" /dev/null </dev/null || true; }
    has "$(watched 35)" █
    has "$(watched 34)" ⡏
}

@test "blocks and Braille patterns have each dot, within a frame" {
    export LCD_PANEL=122x32 LCD_ROTATE=90
    noise 32 122 >want.pbm
    lcd gdram-blit want.pbm
    for format in blocks braille; do
        lcd screenshot --format $format | python3 -c '
import sys, unicodedata
top, *rows, bottom = sys.stdin.read().splitlines()
inner = len(top) - 2
assert (top, bottom) == ("┌" + "─" * inner + "┐", "└" + "─" * inner + "┘")
assert all(row[0] == row[-1] == "│" and len(row) == len(top) for row in rows)
def dots(sign):
    if sign in " ▀▄█":
        return [str(int(sign in "▀█")), str(int(sign in "▄█"))]
    raised = unicodedata.name(sign).partition("DOTS-")[2]
    return ["".join(str(int(dot in raised)) for dot in pair) for pair in ("14", "25", "36", "78")]
lines = ["".join(parts) for row in rows for parts in zip(*map(dots, row[1:-1]))]
assert "1" not in "".join(lines[122:])
print("P1 32 122", *lines[:122])' | pamtopnm | cmp - want.pbm
    done
}

@test "a screenshot as text names the user's glyphs and the ROM's symbols, and is blank while the panel is dark" {
    lcd batch <<<$'text -e 1 \'\\x03\\x7F\\xC4\\xE3\'\nraw 90\nraw --data 00 04 A1 A0'
    reads ♥⌂你 $'\uE002\uFFFD'
    lcd standby
    reads ''
    lcd wake
    warns 'missing: not found, so the ROM' --unifont missing screenshot out.pbm
    refused 74 'nowhere/out.pbm: No such file' screenshot nowhere/out.pbm
}

@test "a full standard output is named, and --watch keeps no file open from one look to the next" {
    run -74 bash -c 'lcd screenshot --scale 8 >/dev/full'
    has "$output" 'standard output: No space left on device'
    lcd text 1 0
    behind watcher screenshot --watch --format text
    for number in 1 2 3 4; do
        lcd text 1 $number
        eventually grep -q $number watcher.out
    done
    (($(find "/proc/$watcher/fd" -lname '*/panel' | wc -l) <= 1))
}
