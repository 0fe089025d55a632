#!/usr/bin/env bats
# How an image's greys become dots.
load helpers

@test "shrinking averages areas, and enlarging takes the nearest pixel" {
    python3 "$ROOT/tests/rig/shades.py" scaling
}

@test "the dithers are Bayer's, and Floyd and Steinberg's" {
    python3 "$ROOT/tests/rig/shades.py" dithering
}

@test "--enhance is an unsharp mask and a stretch of the levels, which a film holds steady" {
    python3 "$ROOT/tests/rig/shades.py" enhancing
}

@test "a shape is kept to the nearest dot, and is at least one" {
    while read -r width height options place; do
        pbmmake -black "$width" "$height" | lcd gdram-blit --clear "$options"
        IFS=,x read -r x y across down <<<"$place"
        shows <(laid <(pbmmake -black "$across" "$down") "$x" "$y")
    done <<'END'
300 100 --op=copy 0,10,128x43
100 300 --op=copy 53,0,21x64
20 65 --op=copy 54,0,20x64
129 2 --op=copy 0,31,128x2
1000 1 --op=copy 0,31,128x1
1 1000 --op=copy 63,0,1x64
7 9 --fit=contain 39,0,50x64
END
}

# shrinks GREYS DOTS [OPTION...]: a row that shrinks to those greys gives those dots, and so does a column.
shrinks() {
    local count=${#2} way
    for way in -null -xy; do
        echo "P2 $count 1 255 $1 " | pamflip $way >small.pgm
        pamenlarge 2 small.pgm | lcd gdram-blit --clear --dither none --box "0,0,$(pamfile -size small.pgm | tr ' ' x)" "${@:3}"
        shows <(laid <(echo "P1 $count 1 $2" | pamflip $way) 0 0) || same "$1" "$2" || return
    done
}

@test "after shrinking, a line of one or two grey dots becomes ink at the stronger, and a wider one stays grey" {
    shrinks '255 200 255  255 200 220 255  255 220 200 255  255 200 200 255' 010010000100100
    shrinks '200 255  255 100 50 255  255 200 200 200 255  255 200' 1001100000001
    shrinks '0 50 0  0 50 30 0  0 50 50 50 0' 101101111111
    shrinks 200 0
}

@test "after shrinking, a grey dot between black and white is not dithered" {
    echo 'P2 4 2 255  0 129 255 255  0 0 255 255 ' | pamenlarge 2 | lcd gdram-blit --box 0,0,4x2 --dither ordered
    drawn 4 2 1000 1100
}

# icon_of WIDTH HEIGHT ALPHAS: a black icon with those opacities.
icon_of() { pamstack -quiet -tupletype GRAYSCALE_ALPHA <(pgmmake 0 "$1" "$2") <(echo "P2 $1 $2 255 $3 "); }

@test "a shrunk icon keeps a hairline at its strongest, but no speck and nothing faint" {
    icon_of 14 3 '0 60 0 30 0 60 80 0 0 0 0 255 0 0
                  0 60 0 30 0 60 80 0 60 0 0 0 70 70
                  0 60 0 30 0 60 80 0 0 0 0 0 0 0' >icon.pam
    echo 'P1 14 3 01000010000100 01000010000011 01000010000000' >want.pbm
    for way in -null -xy; do
        pamflip $way icon.pam | pamenlarge 2 | lcd gdram-blit --clear --box "0,0,$(pamflip $way want.pbm | pamfile -size | tr ' ' x)"
        shows <(laid <(pamflip $way want.pbm) 0 0)
    done
    lcd gdram-blit --clear icon.pam
    same "$(dots)" 1
}

@test "a half-transparent area of an icon is dithered, and its densest part counts as opaque" {
    icon_of 10 8 "$(for _ in {1..8}; do echo 32 32 32 32 32 32 32 32 0 128; done)" | lcd gdram-blit --dither ordered
    same "$(dots 0 0 8 8) $(dots 8 0 1 8) $(dots 9 0 1 8)" '16 0 8'
}

@test "an icon's faint pixels may differ in colour as editors round them, and its dense ones may not" {
    # tinted OPACITY GREY: two white pixels, one of that grey, and a clear one.
    tinted() { pamstack -quiet -tupletype GRAYSCALE_ALPHA <(echo "P2 4 1 255 255 255 $2 0 ") <(echo "P2 4 1 255 255 255 $1 0 "); }
    for case in '10 202 2' '10 201 0' '255 251 3' '255 250 0'; do
        read -r opacity grey expected <<<"$case"
        tinted "$opacity" "$grey" | lcd gdram-blit --clear --dither none
        same "$opacity $grey $(dots)" "$opacity $grey $expected"
    done
}
