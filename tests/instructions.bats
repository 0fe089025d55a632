#!/usr/bin/env bats
# The bytes on the wires, against the datasheet's tables. The real libgpiod drives the lines.

load helpers

@test "the first command starts the chip as the datasheet says, and the next one does not" {
    use_board
    BOARD_LOG=log lcd text 0x90 你好
    has "$(decode bytes)" '30 30 34 34 0C 03 40 02 30 0C 01 06 02'
    has "$(decode bytes)" '90 [C4 E3 BA C3]'
    sends '80 [48 69]' text 0x80 Hi
}

@test "DDRAM address and write: the rows start at 80h, 90h, 88h and 98h" {
    started
    sends '90 [C4 E3 BA C3]' text 0x90 你好
    sends '80 [61 20]' text 1 a
    sends '88 [62 20]' text 3 b
    sends '9F [20 63]' text 4,16 c
    sends 'A0 [64 20]' text 0xA0 d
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

@test "GDRAM address: Y and then X, with the lower half to the right" {
    started
    sends '34 83 81 [80 00] 36' draw dot 16,3
    sends '9F 8F [00 01]' draw dot 127,63
}

@test "every row of the manual's table of instructions has a test here" {
    local name rows=0
    while read -r name; do
        grep -qi "^@test \"[^\"]*$name" "$ROOT"/tests/*.bats || same "no test" "$name"
        rows=$((rows + 1))
    done < <(sed -n 's/^| \([A-Za-z ]*[a-z]\) | \(0\|1\|any\) | .*/\1/p' "$ROOT/docs/instructions.md")
    same "$rows" 19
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

@test "one unchanged word between two changed ones is written, rather than addressed past" {
    started
    lcd draw dot 127,63
    sends '80 80 [80 00 00 00 80 00]' batch <<<$'draw dot 0,0\ndraw dot 32,0'
}

@test "--dry-run lists waits, a reset, half bytes and reads, which have no whole byte" {
    same "$(lcd --bus parallel4 --pins rst=4 --dry-run init | head -n 9 | uniq -c | tr -s ' ')" ' 1 -- pulse the reset pin
 1 -- wait for power
 5 3- function set, high half
 1 2- function set, high half
 1 26 function set'
    export LCD_BUS=parallel8 LCD_READ_BACK=1
    lcd init
    same "$(lcd --dry-run read status)" '--           read status'
}

@test "a shift takes the shorter way round, and clear is not used where text would blink" {
    started
    sends '18 18 18 18 18 18 18 18' shift left 8
    sends '1C 1C 1C 1C 1C 1C 1C' shift left 9
    lcd clear
    lcd text 1 "$(printf '%064d' 0)"
    BOARD_LOG=log lcd print 00
    [[ " $(decode bytes) " != *' 01 '* ]]
    shows <(lettered 00)
}
