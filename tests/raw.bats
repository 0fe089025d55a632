#!/usr/bin/env bats
# raw: bytes as given.

load helpers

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

@test "a narrow glyph of the ROM is whole in either half of a word" {
    for code in 08 0A; do
        lcd raw 80
        lcd raw --data $code $code
        same "$(picture | pamcut 8 0 8 16 | cksum)" "$(picture | pamcut 0 0 8 16 | cksum)"
    done
    (($(dots 0 0 8 1) + $(dots 0 15 8 1) > 0))
}

@test "each mode that raw bytes set is kept, and set again by a refresh" {
    while IFS='|' read -r bytes kept; do
        lcd batch <<<$'init\n'"raw $bytes"$'\nflush\nrefresh'
        has "$bytes: $(lcd status | xargs) " " $kept "
    done <<'END'
0E|cursor=line
0D|cursor=blink
08|display=off
05|entry=left entry-shift=on
00 18 18 1C|shift=1
93 14|cursor-address=0x94
34 03 45|scroll=5 scroll-hardware=on
34 05|reverse-hardware=2
34 01|power=standby
34 08|power=sleep
END
}

@test "raw data follows the entry mode, and may define a glyph or an icon word" {
    lcd batch <<<$'entry left\nraw 82\nraw --data 41 42 43 44'
    reads '  CDAB'
    for case in right:1 left:15; do
        lcd batch <<<$'init\n'"entry --shift ${case%:*}"$'\nraw 82\nraw --data 41 42'
        same "$(setting shift)" "${case#*:}"
    done
    started
    lcd batch <<<$'raw 51\nraw --data F0 01\nraw 34 42\nraw --data 12 34\nraw 4F\nraw --data 56 78'
    board power-cut 1
    BOARD_LOG=log lcd refresh
    has "$(decode bytes)" '42 [12 34]'
    lcd text -e 1 '\g1'
    drawn 16 2 0000000000000000 1111000000000001
}

@test "half a GDRAM address that raw bytes left does not mislead the next command" {
    started
    lcd raw 34 85
    lcd draw dot 16,3
    shows <(laid <(pbmmake -black 1 1) 16 3)
}

@test "a raw dot stays where it is on the glass, however the picture is turned" {
    for case in 90:1,127 180:127,62 270:62,0; do
        export LCD_ROTATE=${case%:*}
        lcd batch <<<$'raw 34 81 80\nraw --data 80 00\nraw 36\nflush\nrefresh'
        place=${case#*:}
        same "$case $(dots) $(dots "${place%,*}" "${place#*,}" 1 1)" "$case 1 1"
    done
}
