#!/usr/bin/env bats
# All is right on a panel that is mounted any way up.

load helpers

@test "--rotate 90 and 270 turn everything, as Netpbm does" {
    noise 20 30 >image.pbm
    pamcat -tb <(lettered 你好ab漢 é | pamcut 0 0 64 64) <(boxed 64 64 image.pbm 40 1 <(word x) 0 48) >want.pbm
    for turn in 90:-cw 270:-ccw; do
        use_board
        export LCD_ROTATE=${turn%:*}
        printf 'print 你好ab漢é\ngdram-blit --at 40,65 image.pbm\ntext 8 x\n' | lcd batch
        shows <(pamflip "${turn#*:}" want.pbm)
        lcd screenshot | cmp - want.pbm
        reads 你好ab漢 é '' '' '' '' '' x
        lcd scroll 100
        shows <(pamcat -tb want.pbm want.pbm | pamcut 0 100 64 128 | pamflip "${turn#*:}")
        has "$(lcd status)" "rotate=${turn%:*}"
        lcd testcard
        same "$(dots 0 0 128 1) $(dots 127 0 1 64)" '128 64'
    done
}

@test "what has no meaning in portrait is refused" {
    export LCD_ROTATE=90
    refused 64 'an address has no meaning' text 0x90 a
    refused 64 '--hardware has no meaning' scroll --hardware 1
    refused 64 '--hardware has no meaning' reverse --hardware 1
    refused 64 'up to 8,8' text 9 a
}

@test "--rotate 180 turns everything, on any panel" {
    noise 16 16 >glyph.pbm
    for size in 128x64 122x32; do
        for turn in 0 180; do
            lcd --panel "$size" --rotate "$turn" batch <<'EOF'
print "A你好°é" "♥ 漢"
cgram --at 2,9 1 glyph.pbm
gdram-blit --at 99,9 glyph.pbm
draw line 0,0 121,31
reverse 2
shift right
scroll 5
EOF
            lcd --panel "$size" screenshot "$turn.pbm"
        done
        pamflip -r180 0.pbm | cmp - 180.pbm
        lcd --panel "$size" --rotate 180 screenshot | cmp - 0.pbm
    done
}
