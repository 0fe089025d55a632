#!/usr/bin/env bats
# cgram: the user's four glyphs.

load helpers

@test "cgram takes an image or 32 hex bytes, and text shows the glyph" {
    noise 16 16 >glyph.pbm
    tail -c 32 glyph.pbm | od -An -v -tx1 | lcd cgram 3
    pnmtopng glyph.pbm | lcd cgram --at 2,2 0
    lcd text 1 $'\uE003'
    shows <(laid glyph.pbm 16 16 <(laid glyph.pbm 0 0))
    pbmmake -black 3 2 | lcd cgram 0
    same "$(dots 16 16 16 16)" 6
    pbmmake -black 1 5 | lcd cgram --op or 0
    same "$(dots 16 16 16 16)" 9
    printf 'DB %.0s' {1..32} | lcd cgram 0
    same "$(dots 16 16 16 16)" 192
}

@test "cgram refuses a bad slot or size, and scales on request" {
    pbmmake -black 32 32 >large.pbm
    refused 64 'from 0 to 3' cgram 4 large.pbm
    refused 65 '32x32 is larger' cgram 0 large.pbm
    refused 65 '2 bytes, where 16x16 needs 32' cgram 0 <<<'FF 00'
    refused 64 'no room' cgram --at 4,16 --fit contain 0 large.pbm
    lcd cgram --fit contain --at 1 0 large.pbm
    same "$(dots)" 256
}

@test "cgram takes the first frame of an animation, and --clear clears first" {
    for seed in 1 2; do noise 16 16 $seed | pamtogif -quiet >$seed.gif; done
    lcd text 4 old
    gifsicle 1.gif 2.gif | lcd cgram --clear --at 1 0
    shows <(laid <(noise 16 16 1) 0 0)
    refused 65 '17x1 is larger' cgram 0 < <(blank 17 1)
    refused 66 missing cgram 0 missing
}
