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
