#!/usr/bin/env bats
# Text and pictures in boxes, any way up.
# shellcheck disable=SC2030,SC2031 # what a test exports is meant to end with it

load helpers

# on_noise BOX FILE: the panel has that image at the box's corner, and is noise around it.
on_noise() { shows <(laid "$2" "${1%%,*}" "$(cut -d, -f2 <<<"$1")" <(noise 128 64)); }

# boxed WIDTH HEIGHT FILE X Y...: images on a blank box.
boxed() {
    blank "$1" "$2" >box.pbm
    shift 2
    while (($#)); do
        laid "$1" "$2" "$3" box.pbm >next.pbm && mv next.pbm box.pbm
        shift 3
    done
    cat box.pbm
}

@test "a box replaces all that is in it, and nothing outside" {
    noise 128 64 | lcd gdram-blit
    lcd print --box 21,13,99x35 --size 32 100
    lcd print --box 21,13,99x35 --size 32 99
    on_noise 21,13 <(boxed 99 35 <(word 99 | pamenlarge 2) 0 0)
    lcd clear --box 21,13,99x35
    on_noise 21,13 <(blank 99 35)
}

@test "a ROM character that a box touches is blanked whole, also where text is shifted" {
    lcd print 你好世界 abcdefgh 漢é
    lcd clear --box 31,15,2x2
    reads '你    界' 'abc  fgh' 漢é
    lcd shift left
    lcd print --box 0,16,8x16 X
    lcd home
    reads '你    界' 'ab   fgh' 漢é
    lcd clear --graphics --box 0,0,128x64
    lcd clear --text --box 15,47,1x1
    shows <(lettered '你    界' 'ab   fgh' '  é')
}

@test "text is aligned both ways in its box, and can be inverted" {
    for case in 'left top 0 0' 'center middle 22 9' 'right bottom 45 19'; do
        read -r align valign x y <<<"$case"
        noise 128 64 | lcd gdram-blit
        quiet print --box 3,5,61x35 --align "$align" --valign "$valign" Hi
        on_noise 3,5 <(boxed 61 35 <(word Hi) "$x" "$y")
    done
    lcd print --box 3,5,61x35 --invert Hi
    on_noise 3,5 <(boxed 61 35 <(word Hi) 0 0 | pnminvert)
}

@test "text wraps at words in any font, with each argument a line" {
    quiet print --font 5x7 --box 0,0,60x64 'The quick brown fox jumps' '' over
    shows <(boxed 128 64 <(small 'The quick') 0 0 <(small 'brown fox') 0 7 <(small jumps) 0 14 <(small over) 0 28)
    printf '白日依山尽黄河入，海流\r\n' | lcd print --size 16
    shows <(lettered 白日依山尽黄河 入，海流)
    lcd print --clear --box 0,0,40x64 --wrap chars 'ab cdefg'
    shows <(lettered 'ab cd' efg)
}

@test "text that is left over ends in an ellipsis" {
    warns cut print --box 0,0,64x32 'one two three four five'
    shows <(lettered 'one two' 'three f…')
    quiet print --box 0,0,64x32 --no-wrap 'one two three' four
    shows <(lettered 'one two…' four)
    warns cut print --box 0,0,64x32 אבג דהו זחט
    shows <(lettered גבא …והד)
    quiet print --box 0,0,64x32 $'one\ntwo\n\n \n'
    lcd print --box 0,0,64x32 $'a\xEF\xBF\xBFb'
    warns cut print --box 0,0,64x8 tall
    quiet print --box 0,0,64x15 tall
}

@test "--size fit takes the largest size at which all fits, and keeps words whole" {
    quiet print --size fit 12:34
    picture >fitted.pbm
    lcd print --size 50 12:34
    shows fitted.pbm
    lcd print --clear --size fit --box 0,0,128x32 99
    shows <(laid <(word 99 | pamenlarge 2) 0 0)
    lcd print --size fit 'Hello wonderful world'
    picture >fitted.pbm
    lcd print --size 21 Hello wonderful world
    shows fitted.pbm
    quiet print --size fit --font 'DejaVu Sans' "$(printf '%060d' 0)"
    yes 'many words' | head -c 4000000 >long || true
    warns cut print --size fit <long
}

@test "print --follow scrolls in a box, and a line that is too long shows its start" {
    noise 128 64 | lcd gdram-blit
    seq 100 | lcd print --follow --box 10,10,50x22 --font 5x7 --align right
    on_noise 10,10 <(boxed 50 22 <(small 98) 40 0 <(small 99) 40 7 <(small 100) 35 14)
    noise 128 64 | lcd gdram-blit
    printf 'old\none two three\n' | lcd print --follow --box 10,10,64x16 2>/dev/null
    on_noise 10,10 <(word 'one two…' | pnmpad -white -width 64 -halign 0)
    printf '100\n99\n' | lcd print --follow --box 10,10,64x32 --size fit
    on_noise 10,10 <(boxed 64 32 <(word 99 | pamenlarge 2) 0 0)
}

@test "in print --follow a lone CR shows its line at once, and the next replaces it" {
    for options in '' '--box 0,0,128x64'; do
        lcd clear
        rm -f pipe && mkfifo pipe
        # shellcheck disable=SC2086
        lcd print --follow $options <pipe 3>&- &
        exec {pipe}>pipe
        printf 'top\n1\r0123456789abcdefg\r' >&"$pipe"
        lettered top 0123456789abcdef g >want.pbm && eventually shows want.pbm
        printf '2\r' >&"$pipe"
        lettered top 2 >want.pbm && eventually shows want.pbm
        printf '\nnext\r\r\n\nlast' >&"$pipe"
        exec {pipe}>&-
        lettered 2 next '' last >want.pbm && eventually shows want.pbm
    done
}

@test "an image is placed and fitted within its box" {
    noise 16 8 2 >image.pbm
    noise 128 64 | lcd gdram-blit
    lcd gdram-blit --box 30,20,32x32 --fit contain image.pbm
    on_noise 30,20 <(boxed 32 32 <(pamenlarge 2 image.pbm) 0 8)
    lcd gdram-blit --box 30,20,32x32 --at 24,-2 image.pbm
    on_noise 30,20 <(boxed 32 32 <(pamcut 0 2 8 6 image.pbm) 24 0)
    lcd gdram-blit --box 30,20,32x32 --op or image.pbm
    on_noise 30,20 <(boxed 32 32 <(pamcut 0 2 8 6 image.pbm) 24 0 image.pbm 0 0)
}

@test "a box is clipped at the panel's edges, and a bad one changes nothing" {
    lcd print --box 112,48,100x100 --align right a
    shows <(laid <(word a) 120 48)
    warns outside print --box 128,0,8x16 a
    warns outside clear --box -9,0,8x16
    shows <(laid <(word a) 120 48)
    refused 64 'not X,Y,WxH' print --box 0,0,128,64 a
    refused 64 'not X,Y,WxH' clear --box 64x32
    refused 64 "--box: WxH: '0x5'" print --box 0,0,0x5 a
    refused 64 "--size: 'big'" print --clear --size big a
    refused 64 'one or the other' print --wrap words --no-wrap a
}

@test "--clear does all that clear does, in the same update" {
    for words in 'print --clear a' 'gdram-blit --clear a.pbm'; do
        lettered a >a.pbm
        printf 'text 2 old\nreverse 1 on\nscroll 3\ndraw dot 99,9\n' | lcd batch
        # shellcheck disable=SC2086
        lcd $words
        shows a.pbm
    done
}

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
