#!/usr/bin/env bats
# What is piped is what is shown. Netpbm's tools make the files, and say what is in them.

load helpers

# blits FILE [OPTION...]: on a blank panel, the file shows as want.pbm at the top left.
blits() {
    lcd gdram-blit --clear "${@:2}" "$1"
    shows <(laid want.pbm 0 0)
}

# The rows of want.pbm, 13 dots wide, as lines of two hex bytes.
hex_rows() { tail -c 14 want.pbm | od -An -v -tx1 -w2 | tr a-f A-F; }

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

@test "one picture is the same in every format" {
    for size in '13 7' '1 1' '128 64'; do
        # shellcheck disable=SC2086
        noise $size >want.pbm
        pamdepth -quiet 255 want.pbm >grey.pgm
        ppmtoppm <want.pbm >colour.ppm
        while read -r maker; do
            sh -c "$maker" >image 2>/dev/null </dev/null
            blits image || same "$maker" 'the picture'
        done <<'EOF'
pnmtoplainpnm want.pbm
cat grey.pgm
pnmtoplainpnm grey.pgm
pamdepth 65535 grey.pgm
pamdepth 1000 colour.ppm
pnmtoplainpnm colour.ppm
pamtopam <want.pbm
pamtopam <colour.ppm
pnmtopng want.pbm
pnmtopng -interlace want.pbm
pamdepth 65535 colour.ppm | pamtopng -interlace
ppmtobmp want.pbm
ppmtobmp -os2 -bpp 4 colour.ppm
ppmtobmp -bpp 8 colour.ppm
ppmtobmp -bpp 24 colour.ppm
pbmtoxbm want.pbm
pbmtoxbm -x10 want.pbm
EOF
    done
}

@test "grey and colour decode as Netpbm's tools do" {
    for seed in 1 2 3; do pgmnoise -randomseed="$seed" 61 37 >"$seed.pgm"; done
    rgb3toppm 1.pgm 2.pgm 3.pgm >colour.ppm
    pnmquant -quiet 200 colour.ppm 2>/dev/null >few.ppm
    ppmtobmp -quiet few.ppm >few.bmp
    pnmtopng -interlace colour.ppm >colour.png
    for pair in colour.ppm:cat colour.png:pngtopnm few.bmp:bmptopnm; do
        "${pair#*:}" "${pair%:*}" 2>/dev/null | ppmtopgm | pgmtopbm -threshold >want.pbm
        blits "${pair%:*}" --dither none
    done
}

@test "transparent is off" {
    noise 30 20 >want.pbm
    pnminvert want.pbm | pamdepth -quiet 255 >alpha.pgm
    pgmmake 0 30 20 >black.pgm
    pamstack -quiet -tupletype GRAYSCALE_ALPHA black.pgm alpha.pgm >image.pam
    pamtopng image.pam >image.png
    pnmtopng -transparent red <(ppmtoppm <want.pbm | ppmchange white red) >keyed.png
    for file in image.pam image.png keyed.png; do blits "$file"; done
}

@test "BMP with run lengths, bit fields, or its top row first" {
    bmp() { # HEIGHT BITS COMPRESSION TABLE PIXELS, for a width of 4
        python3 -c "
import struct, sys
table, pixels = bytes.fromhex('$4'), bytes.fromhex('$5')
sys.stdout.buffer.write(struct.pack('<2sIIIIiiHHI20x', b'BM', 0, 0, 54 + len(table), 40, 4, $1, 1, $2, $3) + table + pixels)" >image.bmp
        blits image.bmp
    }
    printf 'P1 4 2 1110 0101' | pamtopnm >want.pbm
    bmp 2 8 1 'ffffff00 00000000' '0004 00010001 0000 0301 0100 0001'
    bmp 2 4 2 'ffffff00 00000000' '0401 0000 0003 1110 0001'
    bmp -2 1 0 'ffffff00 00000000' 'e0000000 50000000'
    bmp 2 16 3 '00f80000 e0070000 1f000000' 'ffff0000ffff0000 000000000000ffff'
}

@test "in P4 exactly one white-space byte ends the header" {
    for byte in 0A 20 23; do
        printf 'P4\n8 2\n%b\xFF' "\\x$byte" >want.pbm
        blits want.pbm
    done
}

@test "padding, spacing, comments, Windows and a wrong suffix make no difference" {
    printf 'P1 3 2 1 0 1 0 1 1\n' | pamtopnm >want.pbm
    printf 'P4\n3 2\n\xBF\x7F' >padded
    printf 'P1\n3 2\n101011' >packed.png
    printf 'P4 # one\n# two\n3 # three\n2\n\xA0\x60' >comments
    printf '\xEF\xBB\xBFP1\r\n3 2\r\n1 0 1\r\n0 1 1\r\n\x1A' >windows
    printf 'P1\r\n3 2\r\n101\r\n011\r\n' | iconv -t UTF-16 >utf16
    for file in padded packed.png comments windows utf16; do
        run -0 blits "$file"
        same "$output" ''
    done
}

@test "byte arrays are read as converters write them" {
    noise 13 7 >want.pbm
    { printf '/* \xD7\xD6\xC4\xA3 {13x7} */\r\nunsigned char code P1[14] = {\r\n'; hex_rows | sed 's/ \(..\)/0X\1,/g; s|$| // 0x11\r|'; echo '};'; } >keil.h
    { echo '#define logo_width 13'; echo '#define logo_height 7'; echo 'const uint8_t logo[] PROGMEM = {'; tail -c 14 want.pbm | od -An -v -tu1 | xargs | tr ' ' ,; echo '}; const uint8_t *all[1] = { logo };'; } >arduino.h
    { echo 'BMP1: ; 13 x 7 {'; hex_rows | sed 's/ \(..\) \(..\)/ DB 0\1H,0\2H;"字",0/'; } >8051.asm
    hex_rows | sed 's/ \(..\) \(..\)/{0x\1,0x\2},/' >rows.txt
    { echo 'char image[20] = { 0X00,0X01,0X0D,0X00,0X07,0X00,'; hex_rows | sed 's/ \(..\)/0X\1,/g'; echo '};'; } >image2lcd.c
    hex_rows >bare.txt
    iconv -t UTF-16 arduino.h >utf16.h
    sed 's/ /\xC2\xA0/g' arduino.h >web-page.h
    for file in keil.h arduino.h 8051.asm rows.txt image2lcd.c bare.txt utf16.h web-page.h; do
        blits "$file" --size 13x7 || same "$file" 'the picture'
    done
    refused 65 '14 bytes, where 128x64 needs 1024; give the size with --size' gdram-blit rows.txt
    refused 65 "line 2: '0x100' is not a byte" gdram-blit < <(printf 'x[] = {\n0x100};')
    refused 65 "'字模字模字模字模字模字模字' is not a byte" gdram-blit <<<'x[] = {1, 字模字模字模字模字模字模字模};'
    refused 65 truncated gdram-blit --size 8x1 < <(printf 'x[] = {1,')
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

@test "a truncated image of any format is refused, and the panel keeps its picture" {
    noise 30 20 >want.pbm
    lcd gdram-blit want.pbm
    for maker in cat pnmtoplainpnm pamtopam pnmtopng ppmtobmp pbmtoxbm; do
        "$maker" <want.pbm 2>/dev/null | head -c -9 >short
        refused 65 truncated gdram-blit --clear short
    done
    refused 65 truncated gdram-blit want.pbm short
    refused 65 truncated gdram-blit < <(printf 'P4\n12')
    refused 65 empty gdram-blit </dev/null
    refused 65 'no pixels' gdram-blit < <(printf 'P1 0 0\n')
    refused 65 'row 1' gdram-blit < <(printf 'P2 2 1 9 3 10 ')
    refused 65 'not an image' gdram-blit <<<'hello world'
    refused 65 damaged gdram-blit < <(pnmtopng want.pbm | LC_ALL=C sed 's/IDAT/IDAU/')
    refused 66 'No such file' gdram-blit --invert want.pbm missing
    refused 66 directory gdram-blit run
    refused 64 X,Y gdram-blit --at 5 want.pbm
}

@test "formats that are not read are named, with a command that gives the right picture" {
    noise 30 20 >want.pbm
    convert want.pbm -transparent white -define webp:lossless=true "it's a.webp"
    convert want.pbm -rotate -90 -orient right-top -define tiff:endian=msb a.tiff
    convert want.pbm a.ico
    for case in "WebP:it's a.webp" TIFF:a.tiff ICO:a.ico; do
        run -65 lcd gdram-blit --clear "${case#*:}"
        has "$output" "${case%:*} is not read here"
        lcd clear
        sh -c "${output#*imagemagick: }"
        shows <(laid want.pbm 0 0)
    done
    echo '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path fill="#fff" d="M0 0h1v1H0z"/></svg>' >a.svg
    run -65 lcd gdram-blit a.svg
    sh -c "${output#*librsvg2-bin: }"
    shows <(laid <(pbmmake -black 64 64) 0 0)
}

@test "input beyond the limits is refused within 256 MB, and 24 megapixels pass" {
    capped() { (ulimit -v 262144 && exec "$PLAIN_BUILD/src/lcd" "$@"); }
    for source in "printf 'P4 100000 100000 '" "printf 'P5 20000 20000 255 '" yes 'cat /dev/zero' \
        "printf 'P1 #'; cat /dev/zero" "printf 'P1 8 8'; yes ' '" "yes ''"; do
        run -65 capped gdram-blit < <(sh -c "$source")
        has "$output" 'limit of'
    done
    ppmmake black 6000 4000 | capped gdram-blit
    same "$(dots)" $((96 * 64))
}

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

@test "scroll rolls the whole picture, and later commands use unscrolled positions" {
    noise 128 64 >image.pbm
    lcd gdram-blit image.pbm
    lcd print one 你好 '' four
    lcd scroll 9
    lcd text 3 three
    mixed image.pbm <(lettered one 你好 three four) >home.pbm
    for by in 9 1 31 32 33 63; do
        lcd scroll "$by"
        shows <(pamcat -tb <(pamcut -top "$by" home.pbm) <(pamcut -height "$by" home.pbm))
    done
    lcd scroll 0
    shows home.pbm
}

@test "reverse inverts exactly one row, and clear undoes it and the scroll" {
    lcd text 3 hi
    lcd reverse 3
    shows <(mixed <(lettered '' '' hi) <(laid <(pbmmake -black 128 16) 0 32))
    lcd reverse 3
    lcd reverse 1 off
    shows <(lettered '' '' hi)
    lcd reverse 1 on
    lcd scroll 5
    lcd clear --text
    same "$(dots)" 2048
    lcd clear
    lcd text 1 a
    shows <(lettered a)
}

@test "a screenshot is PBM, PNG, blocks or text, at any scale" {
    lcd text 1 '你·好'
    lcd draw dot 127,63
    picture >want.pbm
    lcd screenshot shot.PNG --scale 3
    pngtopnm shot.PNG | pgmtopbm -threshold | cmp - <(pamenlarge 3 want.pbm)
    lcd screenshot shot.pbm
    cmp shot.pbm want.pbm
    lcd screenshot shot.txt
    same "$(cat shot.txt)" '你·好'
    [[ $(lcd screenshot --format blocks | sed -n 33p) == *' ▄│' ]]
    has "$(script -qec 'lcd screenshot' /dev/null </dev/null)" '▄│'
    refused 64 '--scale' screenshot --scale 0
}

@test "a terminal that is too narrow for blocks gets Braille patterns" {
    for dot in 0,0 2,1 4,2 6,3 9,0 11,1 13,2 15,3; do lcd draw dot "$dot"; done
    has "$(script -qec 'stty cols 129; lcd screenshot' /dev/null </dev/null)" '│⠁⠂⠄⡀⠈⠐⠠⢀⠀'
    has "$(script -qec 'stty cols 130; lcd screenshot' /dev/null </dev/null)" '│▀ ▄ '
    same "$(lcd screenshot --format braille | wc -L)" 66
}

@test "a screenshot of a real panel shows what was sent to it" {
    use_board
    lcd testcard
    lcd scroll 20
    shows <(lcd screenshot)
}
