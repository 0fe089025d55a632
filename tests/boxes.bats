#!/usr/bin/env bats
# A command with --box replaces that rectangle, and nothing else.

load helpers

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

@test "four processes own four boxes, and no dot strays" {
    use_board
    export BOARD_REAL_TIME=1 BOARD_CALL_NS=100 LCD_HEAL=1
    noise 128 64 | lcd gdram-blit
    count_up() { for ((i = 0, end = SECONDS + ${BOX_SECONDS:-3}; SECONDS < end; i++)); do echo $((i * 37 % 1000)) && sleep 0.02; done; echo "$1"; }
    count_up 99 | lcd print --follow --box 1,1,61x16 3>&- &
    count_up $'\ecend' | lcd term --box 65,1,61x29 3>&- &
    count_up "$(yes 1 | head -n 61)" | lcd graph --follow --min 1 --box 1,33,61x29 3>&- &
    count_up last | sed -u 's/[0-9]$/& runs on and on/' | lcd marquee --box 65,33,61x16 3>&- &
    outside() { flock board/dev/gpiochip0 "$RIG/board" picture 128x64 | pamarith -or - mask.pbm | cksum; }
    blank | pnminvert | pnmpaste <(blank 61 16) 1 1 | pnmpaste <(blank 61 29) 65 1 | pnmpaste <(blank 61 29) 1 33 | pnmpaste <(blank 61 16) 65 33 >mask.pbm
    frame=$(noise 128 64 | pamarith -or - mask.pbm | cksum)
    while [[ $(jobs -pr) ]]; do same "$(outside)" "$frame"; done
    shows <(noise 128 64 | pamarith -or - mask.pbm | pnmpaste <(word 99) 1 1 | pnmpaste <(small end 4x6) 65 1 |
        pnmpaste <(pbmmake -black 61 1) 1 61 | pnmpaste <(word last) 65 33)
}

@test "boxes in percentages tile any panel" {
    local size
    for size in 128x64 122x32; do
        export LCD_PANEL=$size
        lcd init
        for box in 0,0,33%x100% 33%,0,33.5%x45% 33%,45%,33.5%x55% 66.5%,0,33.5%x100%; do
            pbmmake -black 256 64 | lcd gdram-blit --box "$box" --at 0,0 --op xor
        done
        shows <(pbmmake -black "${size%x*}" "${size#*x}")
    done
    refused 64 50%,0,50%x100% clear --box 50%,0,50%
    for box in 0,0,nan%x5 a,0,5%x5 0,a,5%x5 0,0,5%xa; do
        refused 64 'not X,Y,WxH' clear --box $box
    done
}
