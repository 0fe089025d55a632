#!/usr/bin/env bats
# The faces that lcd chooses by itself, and icons. Expected glyphs come from pbmtext and Pillow.
load helpers

FONTS=/usr/share/fonts
TERMINUS=$FONTS/opentype/terminus/terminus-normal.otb
HAN=$FONTS/X11/misc/wenquanyi_9pt.pcf
ICONS=$FONTS/truetype/materialdesignicons-webfont/materialdesignicons-webfont.ttf

# pillow FONT SIZE TEXT: just the ink of that text.
pillow() {
    python3 - "$@" <<'EOF' | pnmcrop -white
import sys
from PIL import Image, ImageDraw, ImageFont
image = Image.new("1", (200, 100), 255)
font = ImageFont.truetype(sys.argv[1], int(sys.argv[2]), layout_engine=ImageFont.Layout.BASIC)
ImageDraw.Draw(image).text((8, 8), sys.argv[3], font=font, fill=0)
image.save(sys.stdout.buffer, "PPM")
EOF
}

# inked FILE: wherever it stands, the panel's ink is that of the image.
inked() { cmp <(picture | pnmcrop -white) <(pnmcrop -white "$1"); }

@test "small sizes get the X11 face of that height" {
    quiet print --size 6 'Wig Мир 89%'
    inked <(small 'Wig Мир 89%' 4x6)
    quiet print --size 11 'Wig Мир 89%'
    inked <(small 'Wig Мир 89%' 6x10)
}

@test "sizes from 12 up get Terminus" {
    quiet print --size 12 'Wig23.5°'
    inked <(pillow "$TERMINUS" 12 'Wig23.5°')
    quiet print --size 14 g # its letters stand a dot closer than in the font
    inked <(pillow "$TERMINUS" 14 g)
    quiet print --size 24 'Wig23.5°'
    inked <(pillow "${TERMINUS/normal/bold}" 24 'Wig23.5°')
}

@test "Chinese at 12 dots is WenQuanYi's, and at 24 that doubled" {
    quiet print --size 12 温度警告
    inked <(pillow "$HAN" 12 温度警告)
    quiet print --size 24 温度警告
    inked <(pillow "$HAN" 12 温度警告 | pamenlarge 2)
}

@test "16 and 32 stay Unifont" {
    lcd print --size 16 'Wig 温'
    inked <(word 'Wig 温')
    lcd print --size 32 'Wig 温'
    inked <(word 'Wig 温' | pamenlarge 2)
}

@test "at no size is a line wider or higher than Unifont's was" {
    local size width
    for size in $(seq 8 32); do
        width=$((6 * (size - size / 2)))
        quiet print --box 0,0,128x64 --size "$size" 'Wig89%'
        same "$size $(dots 0 0 "$width" "$size")" "$size $(dots)"
    done
}

@test "in a low box, text takes the largest size that stands whole" {
    quiet print --box 0,0,128x7 Temp
    inked <(small Temp 5x7)
    quiet print --box 0,0,128x12 Temp
    inked <(pillow "$TERMINUS" 12 Temp)
}

@test "a sign from another face does not push its neighbours out of the box" {
    lcd print --box 0,0,128x10 --font 6x10 --align right '3/12'
    picture | pamcut 104 0 24 10 >alone.pbm
    lcd print --box 0,0,128x10 --font 6x10 --align right '⏵ 3/12'
    picture | pamcut 104 0 24 10 | cmp - alone.pbm
}

@test "a marquee keeps the tails of its letters" {
    lcd marquee --box 0,0,128x16 --font 'DejaVu Sans' --size 16 gy
    picture | pnmcrop -white >low.pbm
    local size
    for size in 16 15 14 13 12; do
        lcd print --box 0,0,128x64 --font 'DejaVu Sans' --size "$size" gy
        inked low.pbm && return
    done
    false
}

@test "a bitmap font is not scaled to the size that it has already" {
    lcd print --font wenquanyi_9pt --size 12 温度
    inked <(pillow "$HAN" 12 温度)
    lcd print --font "$TERMINUS" --size 15 Wig
    inked <(pillow "$TERMINUS" 14 Wig)
}

@test "Chinese that is too small to be read names the height that it needs" {
    warns 12 print --box 0,0,128x8 温度
    warns --size term -- echo 你好
    quiet term --size 12 -- echo 你好
    inked <(pillow "$HAN" 12 你好)
}

@test "a missing face is named by its package, and the next best is used" {
    BOARD_HIDE='*terminus*' warns fonts-terminus-otb print --size 12 Wig Wig
    (($(dots) > 20))
    BOARD_HIDE='*wenquanyi*' warns xfonts-wqy print --size 12 温度
    (($(dots) > 20))
    BOARD_HIDE="$FONTS/*" warns xfonts-base print --size 8 Wig
    (($(dots) > 10))
}

@test "a notice takes smaller type before it cuts its text" {
    quiet notify --time 0 'The backup of the photos is now complete.'
}

@test "a field that cuts a number says so" {
    warns cut text --width 6 1 'bed 210'
    quiet text --width 7 1 'bed 210 now'
}

@test "an icon is the glyph of that name" {
    local code
    code=$(sed -n '/^\.mdi-stop:before/{n;s/.*\\\(....\).*/\1/p}' "$FONTS"/../fonts-materialdesignicons-webfont/css/materialdesignicons.css)
    lcd draw --size 24 icon 10,10 stop
    inked <(pillow "$ICONS" 24 "$(printf '%b' "\\u$code")")
    same "$(dots 10 10 24 24)" "$(dots)"
}

@test "a wrong icon is refused with the nearest, and a missing font with its package" {
    refused 64 thermometer draw icon 0,0 termometer
    refused 64 wifi notify --icon wify Connected
    BOARD_HIDE='*materialdesign*' refused 69 fonts-materialdesignicons-webfont draw icon 0,0 wifi
}

@test "a notice's icon stands beside its text" {
    lcd notify --time 0 Online
    local plain
    plain=$(picture | pnmcrop -white | pamfile -size)
    lcd notify --time 0 --icon wifi Online
    (($(picture | pnmcrop -white | pamfile -size | cut -d' ' -f1) >= ${plain% *} + 16))
}

@test "Cyrillic и is no Latin u at any size: it is н with a diagonal for its bar" {
    for size in 12 14 18 20 22 24 28 32; do
        for letter in u и н й; do
            printf 'clear\ndraw --size %s text 0,0 %s\n' $((size == 32 ? 33 : size)) $letter | lcd batch
            picture | pnmcrop -white >$letter.pbm
        done
        run ! cmp -s u.pbm и.pbm
        same "$(pamfile -size и.pbm)" "$(pamfile -size н.pbm)"
        read -r width height < <(pamfile -size и.pbm)
        # Both stems are whole, and the letter is the same upside down but for a dot or so a row.
        same "$(pamcut 0 0 1 0 и.pbm | pamsumm -sum -brief) $(pamcut $((width - 1)) 0 1 0 и.pbm | pamsumm -sum -brief)" '0 0'
        (($(pamflip -r180 и.pbm | pamarith -xor - и.pbm | pamsumm -sum -brief) <= 4))
        (($(pamcut 0 0 0 $((height / 2)) и.pbm | pamcut $((width / 2)) 0 0 0 | pamsumm -sum -brief) <
            $(pamcut 0 0 0 $((height / 2)) и.pbm | pamflip -lr | pamcut $((width / 2)) 0 0 0 | pamsumm -sum -brief)))
        pamcut -top -"$height" й.pbm | cmp - и.pbm
    done
}

@test "Hangul and Vietnamese are not shrunk into other letters, or else there is a warning" {
    quiet print --size 12 메모리
    shows <(lettered 메모리)
    quiet print --size 12 ộớế
    shows <(laid <(small ộớế 6x13) 0 0)
    warns 'needs 16 dots' print --size 10 메모리
    warns 'needs 13 dots' print --size 8 'Bộ nhớ'
    warns 'needs 16 dots' print --box 0,0,128x12 --size 12 메모리
}

# edges: "LEFT TOP RIGHT BOTTOM" of the panel's ink.
edges() { picture | pnmcrop -white -reportsize | awk '{ print -$1, -$3, -$1 + $5, -$3 + $6 }'; }

@test "each size has its face, whose baseline is centred in the line" {
    # The size, the height of the face, its ascent and its width.
    while read -r size height ascent width; do
        lcd print --size "$size" --align right H
        read -r left _ _ bottom < <(edges)
        same "$size: $bottom $(((128 - left + 2) / width))" "$size: $((ascent + (size - height + 1) / 2)) 1"
    done <<'END'
7 6 5 4
9 8 7 5
10 8 7 5
13 12 10 6
15 14 12 7
17 16 12 8
19 18 15 9
21 20 16 10
23 22 17 11
27 24 19 12
31 28 22 14
41 40 32 20
END
}

@test "a font with several sizes takes the one whose multiple comes nearest, and the fewest times" {
    for case in '20 20 1' '36 18 2' '48 24 2' '43 14 3'; do
        read -r size own times <<<"$case"
        lcd print --font "$TERMINUS" --size "$size" g
        inked <(pillow "$TERMINUS" "$own" g | pamenlarge "$times")
    done
}

@test "Chinese has a face for each size from 12 to 15, and a named one is as high as its em" {
    for case in 13:10pt 14:13px 15:11pt; do
        quiet print --size "${case%:*}" 温
        inked <(pillow "${HAN/9pt/${case#*:}}" "${case%:*}" 温)
    done
    for size in 12 24; do
        lcd print --font "$HAN" --size $size 温
        read -r _ top _ bottom < <(edges)
        lcd print --font "$HAN" --size $size 温 温
        same "$(edges | cut -d' ' -f2,4)" "$top $((bottom + size))"
        ((bottom <= size))
    done
}

@test "the stem of и is that of н, and its diagonal rises to the right" {
    lcd print --size 12 и
    inked <(echo 'P1 5 6 10001 10011 10101 10101 11001 10001')
    for letter in ѝ ӣ ӥ; do
        lcd print --size 12 $letter
        picture | pnmcrop -white | pamcut -top -6 | cmp - <(echo 'P1 5 6 10001 10011 10101 10101 11001 10001' | pamtopnm)
    done
}

@test "a sign that a face lacks comes from another of its height, and stays within the line" {
    quiet page value A →
    spot arrow cyrillic →
    quiet print --size 12 --valign bottom ⚙
    inked <(pillow "$FONTS/truetype/dejavu/DejaVuSans.ttf" 12 ⚙)
    read -r _ top _ _ < <(edges)
    ((top >= 52))
    quiet print --size 40 ⚙
    inked <(lettered ⚙ | pamenlarge 2)
}

@test "a mark is laid over its letter in any face, and a tab is four blanks" {
    for options in '--size 16' '--size 10' '--font 6x13'; do
        read -ra given <<<"$options"
        lcd print "${given[@]}" 'xy    z'
        picture >plain.pbm
        lcd print "${given[@]}" $'x\u0301y\tz'
        same "$(picture | pamcut -left 8 | cksum)" "$(pamcut -left 8 plain.pbm | cksum)"
        (($(dots 0 0 8 5) > $(pamcut 0 0 8 5 plain.pbm | pnminvert | pamsumm -sum -brief)))
    done
}

@test "a user's glyph is scaled like any other, and a code of the ROM has none in a font" {
    noise 16 16 | tee glyph.pbm | lcd cgram 0
    lcd print -e --size 40 '\g0'
    inked <(pamenlarge 2 glyph.pbm)
    refused 65 'is a code of the ROM' print -e --size 16 '\x41'
}

@test "each range of Hangul and Vietnamese names the height that it needs" {
    for letter in 가 힣 ㄱ ㆎ; do warns 'needs 16 dots' print --size 10 $letter; done
    for letter in Ơ ơ Ư ư Ạ ỹ; do
        quiet print --size 13 $letter
        lcd page value "a$letter" 1
        where 6x13 "a$letter"
    done
}

@test "--size fit takes a face's whole height, keeps to --no-wrap, and splits a word before it goes under 8" {
    fits() {
        quiet print --size fit "${@:2}"
        picture >fitted.pbm
        lcd print --size "$1" "${@:2}"
        shows fitted.pbm
    }
    fits 64 ab
    fits 16 --no-wrap 'sixteen columns.'
    fits 27 --wrap chars abcdefghijklmnopqrst
    fits 8 "$(printf 'w%.0s' {1..32})"
    fits 6 --box 0,0,128x6 $'low\n \n'
    fits 20 --font 6x10 --box 0,0,128x20 ab
    quiet print --size fit "$(printf 'w%.0s' {1..33})"
    (($(edges | cut -d' ' -f4) > 32))
}

@test "the nearest icons are five, and first come the shortest that have the word" {
    refused 64 'the nearest are thermostat, thermometer, nest-thermostat, thermometer-lines, ' draw icon 0,0 thermo
    refused 64 'are weather-rainy, train, ' draw icon 0,0 rain
    run -64 lcd draw icon 0,0 rainy
    has "$output" 'are weather-rainy, '
    same "$(tr -cd , <<<"$output")" ,,,,
}

@test "an icon's baseline is an eighth of the way up its square, which --fill blanks" {
    for size in 12 16 24; do
        lcd batch <<<$'draw --fill rect 0,0 128x64\n'"draw --fill --size $size icon 9,7 stop"
        sketched <<<"fill(0, 0, 128, 64); erase(9, 7, $size, $size); icon('stop', 9, 7, $size)"
    done
}

@test "an icon that rounding would push out of its square is moved in, to its edge" {
    for icon in 20:cart-off 24:thumbs-up-down; do
        size=${icon%:*} name=${icon#*:}
        lcd batch <<<$'clear\n'"draw --size $size icon 9,7 $name"
        (($(dots 9 $((7 + size - 1)) "$size" 1) > 0))
        same "$(dots 9 7 "$size" "$size")" "$(dots)"
    done
}
