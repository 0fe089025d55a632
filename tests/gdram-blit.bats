#!/usr/bin/env bats
# gdram-blit: what is piped is what is shown, where and when it was asked for.

load helpers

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

@test "pbmtext piped to gdram-blit shows dot for dot" {
    pbmtext Hi >want.pbm
    pbmtext Hi | lcd gdram-blit
    shows <(laid want.pbm 0 0)
}

@test "the first image after power-on has no noise around it, not even for a moment" {
    for bus in serial parallel4; do
        use_board "$bus"
        noise 13 7 >want.pbm
        BOARD_LOG=log lcd gdram-blit want.pbm
        decode picture | cmp - <(laid want.pbm 0 0)
    done
}

@test "an image is exact across a word boundary and the fold, and its neighbours stay" {
    noise 128 64 >below.pbm
    noise 13 7 2 >patch.pbm
    lcd gdram-blit below.pbm
    lcd gdram-blit --at 5,28 patch.pbm
    shows <(laid patch.pbm 5 28 below.pbm)
}

@test "with --at an image is clipped at every edge" {
    noise 200 100 >large.pbm
    lcd gdram-blit --at -7,-9 large.pbm
    shows <(pamcut 7 9 128 64 large.pbm)
    lcd gdram-blit --clear --at 120,60 large.pbm
    shows <(laid <(pamcut 0 0 8 4 large.pbm) 120 60)
    lcd gdram-blit --clear --at -300,500 large.pbm
    shows <(blank)
}

@test "--op combines with what is there, and --invert swaps the image" {
    noise 128 64 >below.pbm
    noise 128 64 2 >above.pbm
    # Netpbm counts white as 1.
    for pair in or:-and and:-or; do
        lcd gdram-blit below.pbm
        lcd gdram-blit --op "${pair%:*}" above.pbm
        shows <(pamarith "${pair#*:}" below.pbm above.pbm)
    done
    lcd gdram-blit below.pbm
    lcd gdram-blit --op xor --invert above.pbm
    shows <(mixed below.pbm <(pnminvert above.pbm))
}

@test "text stays under a blank image, and goes with --clear" {
    lcd text 1 hi
    blank | lcd gdram-blit
    reads hi
    blank | lcd gdram-blit --clear
    shows <(blank)
}

@test "a larger image is shrunk, keeping its shape, and centred" {
    noise 32 64 >small.pbm
    pamenlarge 5 small.pbm | lcd gdram-blit
    shows <(laid small.pbm 48 0)
}

@test "--fit scales four ways" {
    noise 16 16 >square.pbm
    lcd gdram-blit --fit contain square.pbm
    shows <(laid <(pamenlarge 4 square.pbm) 32 0)
    lcd gdram-blit --fit stretch square.pbm
    shows <(pamenlarge -xscale 8 -yscale 4 square.pbm)
    lcd gdram-blit --fit cover square.pbm
    shows <(pamenlarge 8 square.pbm | pamcut 0 32 128 64)
    pamenlarge 9 square.pbm | lcd gdram-blit --fit none
    shows <(pamenlarge 9 square.pbm | pamcut 0 0 128 64)
}

@test "thin lines survive shrinking, dark or light" {
    blank 1280 640 | pnmpaste <(pbmmake -black 1 640) 333 0 | pnmpaste <(pbmmake -black 1280 1) 0 217 >lines.pbm
    lcd gdram-blit lines.pbm
    (($(dots 33 0 1 64) >= 61 && $(dots 0 21 128 1) >= 125 && $(dots) <= 191))
    pnminvert lines.pbm | lcd gdram-blit
    (($(dots 33 0 1 64) <= 3 && $(dots) >= 8192 - 191))
}

@test "grey is dithered to its tone, and black and white beside it never are" {
    pamcat -lr <(pgmmake 0.75 64 64) <(noise 64 64 | pamdepth -quiet 255) >mixed.pgm
    for dither in floyd ordered; do
        lcd gdram-blit --dither "$dither" mixed.pgm
        (($(dots 0 0 64 64) > 1000 && $(dots 0 0 64 64) < 1050))
        picture | pamcut -left 64 | cmp - <(noise 64 64)
    done
    lcd gdram-blit --dither none mixed.pgm
    same "$(dots 0 0 64 64)" 0
}

# plays 'UPDATES TENTHS' ARG...: gdram-blit makes so many updates, in so many tenths of a second.
plays() {
    board counts >/dev/null
    lcd gdram-blit "${@:2}" || return
    eval "$(board counts)"
    same "$requests $((nanoseconds / 100000000))" "$1"
}

@test "a GIF plays at its own pace, or that of --fps, and --loop repeats it" {
    use_board
    for seed in 1 2 3; do noise 16 8 "$seed" | pamtogif -quiet >"$seed.gif"; done
    gifsicle -d 30 1.gif -d 0 2.gif -d 70 3.gif >a.gif
    lcd draw dot 127,63
    local requests nanoseconds
    plays '3 4' a.gif
    plays '6 15' --loop 2 a.gif
    plays '3 20' --fps 1 a.gif
    plays '4 3' --loop 2 1.gif 3.gif
    shows <(laid <(noise 16 8 3) 0 0 <(laid <(pbmmake -black 1 1) 127 63))
    run -124 timeout 1 lcd gdram-blit --loop 0 a.gif
    lcd batch <<<'gdram-blit --clear a.gif'
    shows <(laid <(noise 16 8 1) 0 0)
    refused 65 'cannot be part of a batch' batch <<<'gdram-blit --loop 2 a.gif'
}

@test "an icon of one colour shows its shape, whatever that colour and the glass" {
    noise 30 20 >want.pbm
    pnminvert want.pbm | pamdepth -quiet 255 | pamfunc -multiplier 0.54 >faint.pgm
    for colour in white yellow black; do
        ppmmake "$colour" 30 20 | pnmtopng -force -alpha faint.pgm >icon.png
        convert want.pbm -transparent white -fill "$colour" -opaque black icon.gif
        for words in icon.png icon.gif '--glass negative icon.png'; do
            # shellcheck disable=SC2086
            lcd gdram-blit --clear $words
            shows <(laid want.pbm 0 0)
        done
    done
}

@test "on negative glass light stays light, and ink stays a dot on" {
    export LCD_GLASS=negative
    blocks 4 2 >want.pbm
    for maker in pnmtopng 'pnmtojpeg -quiet' 'ppmtobmp -quiet' 'pamtogif -quiet' 'pamdepth -quiet 255'; do
        $maker <want.pbm | lcd gdram-blit --dither none
        shows <(laid <(pnminvert want.pbm) 0 0)
    done
    for maker in cat pnmtoplainpnm pbmtoxbm; do
        $maker <want.pbm | lcd gdram-blit
        shows <(laid want.pbm 0 0)
    done
    convert -size 1x1 xc:white xc:black xc:none +append png:- | lcd gdram-blit --clear
    same "$(dots 0 0 1 1) $(dots)" '1 1'
}

@test "--size on an image that has its own points to --box" {
    noise 8 8 | pnmtopng >icon.png
    warns '--box X,Y,32x32' gdram-blit --size 32x32 --fit contain icon.png
}

@test "files and streams of PNG show one after another" {
    noise 128 64 1 >first.pbm
    noise 20 20 2 >second.pbm
    lcd gdram-blit first.pbm second.pbm
    shows <(laid second.pbm 0 0 first.pbm)
    lcd clear
    { pnmtopng first.pbm; pnmtopng second.pbm; } | lcd gdram-blit
    shows <(laid second.pbm 0 0 first.pbm)
}

@test "a stream that breaks off keeps its last whole frame" {
    noise 128 64 >first.pbm
    run -65 lcd gdram-blit < <(cat first.pbm; noise 128 64 2 | head -c 500)
    shows first.pbm
    run -0 lcd gdram-blit < <(cat first.pbm; echo junk)
    has "$output" ignored
}

# On the board's simulated clock, so these count what lcd does and not how fast the machine is.
@test "--fps paces a stream, or skips frames rather than fall behind, and shows the last" {
    use_board
    lcd init
    for seed in $(seq 40); do noise 128 64 "$seed"; done >film.pbm
    board counts
    lcd gdram-blit --fps 5 film.pbm
    eval "$(board counts)"
    # shellcheck disable=SC2154
    ((requests == 40 && nanoseconds > 7800000000 && nanoseconds < 8100000000))
    lcd gdram-blit --fps 40 film.pbm
    eval "$(board counts)"
    ((requests > 10 && requests < 18 && nanoseconds < 1250000000))
    shows <(noise 128 64 40)
}

@test "long work shows its progress on a terminal, and only there" {
    use_board
    for seed in $(seq 20); do noise 128 64 "$seed"; done >film.pbm
    has "$(script -qec 'lcd gdram-blit film.pbm' /dev/null </dev/null)" 'frames shown'
    same "$(lcd gdram-blit film.pbm 2>&1)" ''
}

@test "a GIF's delay of a hundredth counts as a tenth, as in browsers, and one of two as itself" {
    use_board
    noise 16 1 1 | pamtogif -quiet >1.gif
    noise 16 1 2 | pamtogif -quiet >2.gif
    lcd draw dot 127,63
    for case in 1:10 2:2; do
        gifsicle -d "${case%:*}" 1.gif 2.gif >both.gif
        board counts
        lcd gdram-blit both.gif
        same $(($(count nanoseconds) / 10000000)) "${case#*:}"
    done
}

@test "an icon with soft edges has the dots that it covers at least half of" {
    convert -size 24x24 xc:none -fill white -draw 'circle 11.3,11.6 11,2.2' soft.png
    lcd gdram-blit soft.png
    shows <(laid <(convert soft.png -alpha extract -threshold 50% -negate pbm:-) 0 0)
    convert -size 96x96 xc:none -fill red -draw 'circle 45,47 45,9' large.png
    lcd gdram-blit --box 0,0,24x24 large.png
    convert large.png -alpha extract -scale 24x24 -threshold 50% -negate want.pbm
    (($(picture | pamcut 0 0 24 24 | pamarith -difference - want.pbm | pamsumm -sum -brief) <= 4))
}

grey() { printf '#%02x%02x%02x' "$1" "$1" "$1"; }

# greys INK PAPER: two lines of text in those greys, from 0 to 255.
greys() { lettered 'Grey text' 'on grey' | ppmtoppm | ppmchange black "$(grey "$1")" white "$(grey "$2")"; }

@test "--enhance gives grey text on a grey ground in black and white, and a clean background" {
    for case in '119 153' '90 242' '0 255'; do
        # shellcheck disable=SC2086
        greys $case | lcd gdram-blit --enhance
        shows <(lettered 'Grey text' 'on grey')
    done
    greys 153 119 | lcd gdram-blit --enhance
    shows <(lettered 'Grey text' 'on grey' | pnminvert)
    ppmmake '#f2f2f2' 128 64 | lcd gdram-blit --enhance
    same "$(dots)" 0
}

@test "--enhance keeps its levels while something small comes into a film" {
    pgmramp -lr 128 64 | pamfunc -multiplier 0.4 | pamfunc -adder 60 >still.pgm
    pgmmake 1 20 12 | pnmpaste - 100 52 still.pgm >entered.pgm
    lcd gdram-blit --enhance --dither ordered still.pgm
    before=$(dots 0 0 128 40)
    cat still.pgm entered.pgm | lcd gdram-blit --enhance --dither ordered
    (($(dots 0 0 128 40) - before < before / 8))
    lcd gdram-blit --enhance --dither ordered entered.pgm
    (($(dots 0 0 128 40) - before > before / 3))

    # But a new scene gets its own at once.
    pgmramp -tb 128 64 | pamfunc -multiplier 0.3 | pamfunc -adder 170 >cut.pgm
    lcd gdram-blit --enhance --dither ordered cut.pgm
    picture >alone.pbm
    cat still.pgm cut.pgm | lcd gdram-blit --enhance --dither ordered
    shows alone.pbm
}

@test "--fps holds across files and animations, a late frame is skipped, and a loop of one image ends" {
    use_board
    for seed in 1 2 3; do noise 16 8 "$seed" | tee "$seed.pbm" | pamtogif -quiet >"$seed.gif"; done
    gifsicle -d 2 2.gif 3.gif >both.gif
    lcd draw dot 127,63
    plays '4 30' --fps 1 1.pbm both.gif 1.pbm
    plays '1 0' --loop 0 2.pbm
    for seed in 1 2 3 4; do noise 128 64 "$seed" | pamtogif -quiet >"$seed.gif"; done
    gifsicle -d 4 1.gif 2.gif 3.gif 4.gif >quick.gif
    plays '3 2' quick.gif
    shows <(noise 128 64 4)
}

@test "a pipe among files is read once, a folder is refused, and a box off the panel shows nothing" {
    noise 8 8 1 >first.pbm
    lcd gdram-blit first.pbm <(noise 4 4 2)
    shows <(boxed 128 64 first.pbm 0 0 <(noise 4 4 2) 0 0)
    refused 66 directory gdram-blit first.pbm run
    cat first.pbm <(head -c 9 first.pbm) >cut.pbm
    refused 65 truncated gdram-blit first.pbm cut.pbm
    warns outside gdram-blit --box 128,0,8x8 first.pbm
}
