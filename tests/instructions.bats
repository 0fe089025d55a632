#!/usr/bin/env bats
# The bytes on the wires, against the datasheet's tables. The real libgpiod drives the lines.

load helpers

# A raw byte makes lcd blank all RAM, which it would else do as each part comes into view.
started() {
    use_board "$@"
    printf 'init\nraw 80\nwake\n' | lcd batch
}

@test "the first command starts the chip as the datasheet says, and the next one does not" {
    use_board
    BOARD_LOG=log lcd text 0x90 你好
    has "$(decode bytes)" '30 30 34 34 0C 03 40 02 30 0C 01 06 02'
    has "$(decode bytes)" '90 [C4 E3 BA C3]'
    sends '80 [48 69]' text 0x80 Hi
}

@test "init starts the chip again and blanks it, graphics included" {
    started
    lcd text 1 hello
    noise 128 64 | lcd gdram-blit
    lcd scroll 7
    BOARD_LOG=log lcd init
    has "$(decode bytes)" '0C 01 06'
    shows <(blank)
    lcd raw 34 36
    shows <(blank)
}

@test "DDRAM address and write: the rows start at 80h, 90h, 88h and 98h" {
    started
    sends '90 [C4 E3 BA C3]' text 0x90 你好
    sends '80 [61 20]' text 1 a
    sends '88 [62 20]' text 3 b
    sends '9F [20 63]' text 4,16 c
    sends 'A0 [64 20]' text 0xA0 d
}

@test "clear: a few cells are blanked one by one, and a full screen by the instruction" {
    started
    lcd text 2 hi
    sends '90 [20 20]' clear
    lcd text 1 "$(printf '%064d' 0)"
    sends '01' clear
}

@test "home: 02h" {
    started
    sends '02' home
    lcd text 1 abcd
    lcd shift left
    lcd home
    reads abcd
}

@test "entry mode: 04h to 07h, and text still runs left to right" {
    started
    sends '04' entry left
    sends '05' entry left --shift
    sends '07' entry right --shift
    sends '06 80 [61 62 63 64] 07' text 1 abcd
    sends '06' entry right
    reads abcd
}

@test "display control: 08h to 0Fh, with graphics turned off first" {
    started
    sends '0E' cursor line
    sends '0D 92' cursor blink 2,5
    sends '0F' cursor both
    sends '80 [61 20] 92' text 1 a
    sends '0C' cursor off
    sends '08' display off
    sends '0C' display on
    lcd draw dot 0,0
    sends '34 30 08' display off
    sends '0C 34 36' display on
}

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

@test "function set: one bit at a time, and 32h and 36h while graphics show" {
    started
    sends '34 80 80 [80 00] 36' draw dot 0,0
    sends '32 80 [41 20]' text 1 A
    sends '36 81 80 [80 00]' draw dot 0,1
    started parallel4
    has "$(lcd --dry-run draw dot 0,0 | cut -c1-2 | xargs)" '24 80 80 80 26'
}

@test "CGRAM address: 40h, with scrolling deselected first" {
    started
    lcd scroll --hardware 1
    printf '8001 %s 1234\n' "$(printf '0000 %.0s' {1..14})" >glyph
    sends '02 30 50 [80 01] 5F [12 34] 91 [00 02]' cgram --at 2,3 1 glyph
}

@test "standby: 01h of the extended set, which drawing does not end" {
    started
    sends '08 34 01' standby
    sends '' text 1 hi
    sends '0C 30 80 [68 69] 0C' wake
}

@test "scroll or RAM select, 03h, and then the scroll address, 40h plus the dots" {
    started
    sends '34 03 45' scroll --hardware 5
    sends '7F' scroll --hardware 63
}

@test "reverse line: 04h and 05h, which invert two rows each, and never both at once" {
    started
    sends '34 04' reverse --hardware 1
    same "$(dots 0 0 128 16) $(dots 0 32 128 16) $(dots)" '2048 2048 4096'
    sends '' reverse --hardware 3 on
    sends '04 05' batch <<<$'reverse --hardware 1\nreverse --hardware 4'
    sends '05' clear
}

@test "sleep: 08h and 0Ch of the extended set, and the picture survives" {
    started
    lcd text 1 a
    lcd draw dot 127,63
    sends '34 30 08 34 08' sleep
    lcd text 2 b
    shows <(blank)
    sends '0C 30 90 [62 20] 0C 34 36' wake
    shows <(laid <(pbmmake -black 1 1) 127 63 <(lettered a b))
}

@test "IRAM address: 40h of the extended set" {
    started
    sends '34 4E [AB CD]' icon 14 0xABCD
    sends '40 [00 00]' icon 0 0
}

@test "GDRAM address: Y and then X, with the lower half to the right" {
    started
    sends '34 83 81 [80 00] 36' draw dot 16,3
    sends '9F 8F [00 01]' draw dot 127,63
}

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

@test "every row of the manual's table of instructions has a test here" {
    local name rows=0
    while read -r name; do
        grep -qi "^@test \"[^\"]*$name" "$BATS_TEST_FILENAME" || same "no test" "$name"
        rows=$((rows + 1))
    done < <(sed -n 's/^| \([A-Za-z ]*[a-z]\) | \(0\|1\|any\) | .*/\1/p' "$ROOT/docs/instructions.md")
    same "$rows" 19
}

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

@test "the same text or image again sends nothing, and requests no line" {
    started
    noise 128 64 >frame.pbm
    lcd text 1 '你好 été'
    lcd gdram-blit frame.pbm
    board counts
    lcd text 1 '你好 été'
    lcd gdram-blit frame.pbm
    same "$(count requests)" 0
}

@test "one digit of a clock takes four bytes over graphics, which never blink" {
    use_board
    export BOARD_LOG=$PWD/log
    lcd text 1 12:34:56
    noise 128 48 | lcd gdram-blit --at 0,16
    lcd text 1 12:34:57
    [[ $(decode bytes) == *'32 83 [35 37]' ]]
    lcd refresh
    decode picture >decoded.pbm
    shows decoded.pbm
}

@test "a full frame takes 1,088 bytes and at most 34 calls for each" {
    started
    noise 128 64 | lcd gdram-blit
    board counts
    noise 128 64 | lcd gdram-blit --invert
    board counts >seen
    has "$(cat seen)" bytes=1088
    (($(sed -n 's/calls=//p' seen) <= 34 * 1088))
}

@test "a graphics update takes 2 bytes a changed word, 2 a run, and at most 4 more" {
    started
    for seed in 1 2 3 4 5 6; do
        lcd text 1 "$seed"
        # One bit for each word of the panel, folded as in the chip.
        noise 8 64 "$seed" >words.pbm
        rows=$(pamcat -lr <(pamcut -height 32 words.pbm) <(pamcut -top 32 words.pbm) | pnmtoplainpnm | tail -n +3)
        budget=$((2 * $(tr -cd 1 <<<"$rows" | wc -c) + 2 * $(grep -o '1\+' <<<"$rows" | wc -l) + 4))
        board counts
        pamenlarge -xscale 16 -yscale 1 words.pbm | lcd gdram-blit --op xor
        (($(count bytes) <= budget))
    done
}

@test "a one-dot step of scroll sends only the row that comes into view" {
    started
    noise 128 64 | lcd gdram-blit
    lcd scroll 1
    board counts
    lcd scroll 2
    same "$(count bytes)" 35
}

@test "--dry-run names the instructions and changes nothing" {
    lcd --dry-run text 1 x >/dev/null
    [[ ! -e panel ]]
    lcd init
    cp panel before
    same "$(lcd text --dry-run 0x90 你好)" $'90           DDRAM address\nC4 E3 BA C3  data'
    LCD_DRY_RUN=1 lcd sleep | grep -q '^08 *sleep'
    cmp panel before
    use_board
    has "$(lcd --dry-run text 0x90 你好)" 'C4 E3 BA C3'
    same "$(count requests) $(ls run)" '0 '
}

@test "--dry-run works on a machine with no GPIO, and says what it assumes" {
    unset LCD_CHIP
    run -0 --separate-stderr lcd --dry-run text 0x90 你好
    has "$output" 'C4 E3 BA C3'
    has "${stderr?}" 'just powered on'
}
