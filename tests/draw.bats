#!/usr/bin/env bats
# draw: shapes, and text at any dot.

load helpers

@test "dot, line and rect" {
    lcd draw dot 4,0
    lcd draw line 6,4 0,2
    lcd draw rect 0,5 4x3
    lcd draw --fill rect 5,6 2x2
    drawn 7 8 0000100 0000000 1100000 0011100 0000011 1111000 1001011 1111011
}

@test "a circle is round, and filled on request" {
    lcd draw circle 3,3 3
    drawn 7 7 0011100 0100010 1000001 1000001 1000001 0100010 0011100
    lcd draw --fill circle 3,3 3
    drawn 7 7 0011100 0111110 1111111 1111111 1111111 0111110 0011100
}

@test "a bar replaces its rectangle, so it can shrink, and stands up if it is tall" {
    lcd draw bar 0,0 8x5 100
    lcd draw bar 0,0 8x5 50%
    drawn 8 5 11111111 10000001 10110001 10000001 11111111
    lcd clear
    lcd draw bar 0,0 3x6 24.5
    drawn 3 6 111 101 101 101 111 111
}

@test "shapes are clipped at the edges, and --op clears or flips" {
    lcd draw --fill rect -32767,-5 32767x32767
    lcd draw line -32767,63 32767,63
    lcd draw circle 200,0 10
    same "$(dots)" 128
    lcd draw --fill --op xor circle 64,32 32767
    same "$(dots)" $((63 * 128))
    lcd draw --fill --op clear rect 0,0 128x60
    same "$(dots)" $((3 * 128))
}

@test "text is drawn from Unifont at any dot and size" {
    lcd draw text 3,21 '你好 -é'
    shows <(laid <(lettered '你好 -é' | pamcut 0 0 64 16) 3 21)
    lcd clear
    lcd draw --size 48 text 0,0 12:34
    shows <(lettered 12:34 | pamenlarge 3 | pamcut 0 0 128 64)
    lcd draw --fill --size 48 text 0,0 '     '
    shows <(blank)
}

@test "bad shapes and fonts name the cause, and change nothing" {
    lcd text 1 kept
    echo 'no font' >bad.ttf
    refused 64 'dot|line|rect' draw star 1,1
    refused 64 'usage: lcd draw line X,Y X,Y' draw line 1,1
    refused 64 'usage: lcd draw dot X,Y' draw dot 1,1 2,2
    refused 64 'limit of 32767' draw dot 32768,0
    refused 64 WxH draw rect 0,0 0x5
    refused 64 'from 0 to 100' draw bar 0,0 9x5 full
    refused 64 "R: '-1'" draw circle 0,0 -1
    refused 64 '--size' draw --size 257 text 0,0 a
    refused 66 'no such font' draw --font nonesuch text 0,0 a
    refused 65 'not a font' draw --font bad.ttf text 0,0 a
    refused 65 'limit of 1024' draw text 0,0 "$(printf '%01025d' 0)"
}

@test "draw bar clamps its percentage, with a warning" {
    warns 'shown as 100' draw bar 0,0 10x1 101
    same "$(dots)" 10
    warns 'shown as 0' draw bar 0,0 10x1 -3%
    same "$(dots)" 0
}

@test "a bar's amount may be a part of a whole, in any unit" {
    lcd draw bar 0,0 104x10 25
    picture >quarter.pbm
    for amount in 25% 25,0 '25 %' 200/800 1G/4G 512M/2G 1/4G 1:30/6:00 15:00/1:00:00 300/1,200; do
        quiet draw bar 0,0 104x10 "$amount"
        shows quarter.pbm
    done
    refused 64 'not a number' draw bar 0,0 104x10 1/0
    refused 64 'not a number' draw bar 0,0 104x10 25kg
}

@test "icons answer to today's names, also with a prefix" {
    for pair in cog:settings mdi:clock-outline:clock mdi-thermometer:thermometer; do
        printf 'clear\ndraw icon 0,0 %s\n' "${pair##*:}" | lcd batch
        picture >want.pbm
        printf 'clear\ndraw icon 0,0 %s\n' "${pair%:*}" | lcd batch
        shows want.pbm
    done
    lcd --complete draw icon 0,0 '' | sed 's/^/draw icon 0,0 /' | lcd batch
}

@test "a line has the same dots from either end, and a thin or square bar lies level" {
    for ends in '0,0 4,1' '4,1 0,0'; do
        lcd batch <<<$'clear\n'"draw line $ends"
        drawn 5 2 11000 00111
    done
    lcd batch <<<$'clear\ndraw bar 0,0 4x4 50\ndraw bar 5,0 4x2 50'
    drawn 9 4 111101100 110101100 110100000 111100000
    quiet draw text 0,0 "$(printf '%01024d' 0)"
}
