#!/usr/bin/env bats
# Pictures as byte arrays within real source files.

load helpers

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    pbmtext -nomargins Rg | pnmpad -white -width 24 -height 16 | pamcut 0 0 24 16 >want.pbm
}

want() { cat "$BATS_FILE_TMPDIR/want.pbm"; }

# values FORMAT [rows|xbm|pages] [PER LINE]: the picture's bytes, each in that Python format.
values() {
    want | pnmtoplainpnm | python3 -c '
import sys
form, order, per_line = sys.argv[1:]
bits = "".join(sys.stdin.read().split()[3:])
rows = [bits[i : i + 8] for i in range(0, 384, 8)]
pages = [bits[192 * page + x : 192 * page + 192 : 24][::-1] for page in (0, 1) for x in range(24)]
values = [form.format(int(byte, 2)) for byte in {"rows": rows, "xbm": [byte[::-1] for byte in rows], "pages": pages}[order]]
for i in range(0, 48, int(per_line)):
    print("".join(values[i : i + int(per_line)]))' "$1" "${2:-rows}" "${3:-16}"
}

hex() { values '0x{:02X}, ' "$@"; }

# is_read [OPTION...]: standard input shows the picture, and lcd says nothing.
is_read() { quiet gdram-blit --clear "$@" && shows <(laid <(want) 0 0); }

@test "the size comes from defines, constants, comments or the name" {
    is_read <<<"#define LOGO_WIDTH (24)
        #define LOGO_HEIGHT 16 // dots
        #define SCREEN_WIDTH 128
        #define SCREEN_HEIGHT 64
        const uint8_t splash[] PROGMEM = { $(hex) };"
    is_read <<<"#define STATUS_BED_WIDTH 16
        #define STATUS_LOGO_WIDTH 23
        const unsigned char status_logo_bmp[] PROGMEM = { $(values 'B{:08b},') };"
    is_read <<<"const int iconHeight = 16, iconWidth = 24; byte icon[48] = { $(hex) };"
    is_read <<<"/* 128x64 panel */ // 'Rg', 24x16px
        char a[] = { $(hex) };"
    is_read <<<"uchar code a[] = { /*-- 宽度x高度=24×16 --*/ $(hex) };"
    is_read <<<"// width: 24, height: 16
        char a[] = { $(hex) };"
    is_read <<<"char logo24x16[] = { $(hex) };"
}

@test "the call that draws it gives size and order" {
    is_read <<<"void setup() { if (a) { b(); } }
        const char a[] = { $(hex xbm) }; void loop() { u8g2.drawXBMP(x + 1, f(2, 3), 24, 16, a); }"
    is_read <<<"#define W 24
        const char a[] = { $(hex xbm) }; void f() { u8g2_DrawXBM(&u8g2, 0, 0, W, 16, (const uint8_t *)a); }"
    is_read <<<"char a[] U8X8_PROGMEM = { $(hex) }; void f() { u8g2.drawBitmap(0, 0, 3, 16, a); }"
    is_read <<<"char a[] = { $(hex) }; void f() { display.drawBitmap(0, 0, a, 24, 16, WHITE); }"
    is_read --size 24x16 <<<"static const unsigned char a[] U8X8_PROGMEM = { $(hex xbm) };"
}

@test "Python's lists, bytes and frame buffers are read" {
    is_read <<<"\"\"\"It's a logo.\"\"\"
import framebuf  # {
logo = bytearray(
$(values '\x{:02x}' pages | sed "s/.*/    b'&'/"))
fb = framebuf.FrameBuffer(logo, 24, 16, framebuf.MONO_VLSB)"
    is_read <<<"fb = FrameBuffer(bytearray([$(hex xbm)]), 24, 16, MONO_HMSB)"
    is_read --size 24x16 < <(want | tail -c 48 | python3 -c 'import sys; print("logo =", sys.stdin.buffer.read())')
    is_read --size 24x16 <<<"logo = ($(values '{}, '))"
}

@test "assembler, a converter's header and index, and decimal lists are read" {
    warns 'also has DELAYS' gdram-blit <<<"START: MOV A,#30H
DELAYS: DB 1,2,3
LOGO: ; 24 x 16
$(values '0{:02X}H,' | sed 's/^/ DB /; s/,$//')
 END"
    shows <(laid <(want) 0 0)
    is_read <<<"const unsigned char gImage_a[54] = { 0X22,0X01,0X18,0X00,0X10,0X00, $(hex pages) };"
    is_read --size 24x16 < <({ echo ' 字(0)' && hex && echo '/*"字",0*/'; } | iconv -t GBK)
    is_read --size 24x16 < <(echo '```c' && values '{},' && echo '```')
}

@test "words of 16 bits, narrow glyphs, and dots and stars are read" {
    noise 16 16 >glyph.pbm
    words=$(tail -c 32 glyph.pbm | od -An -v -tx2 --endian=big | sed 's/ \(....\)/0x\1,/g')
    for text in "const uint16_t a[16] = { $words };" "a = [$words]"; do
        lcd cgram --clear --at 1 0 <<<"$text" 2>/dev/null
        shows <(laid glyph.pbm 0 0)
    done
    for option in --size=5x2 --op=copy; do
        lcd gdram-blit --clear "$option" <<<'byte a[] = {0b10001, 0b01111};' 2>/dev/null
        shows <(laid <(echo P1 5 2 10001 01111) 0 0)
    done
    want | pnmtoplainpnm | tail -n +3 | tr -d ' \n' | fold -w 24 | tr 01 '.*' >art
    is_read < <(sed 's/$/\r/' art)
    is_read < <(sed 's/$/ \t/' art)
    is_read <<<"char cursor[16][25] = { $(sed 's/.*/"&",/' art) };"
}

@test "of several arrays the first with a size is shown, and --array chooses" {
    echo "int pins[] = {2, 3}, notes[] = {262, 0, 9}; const char *words[] = {\"a\", \"b\"};
        /* 24x16 */ char first[] = { $(hex) }; /* 8x2 */ char second[] = {255, 1};" >a.h
    warns 'showing first; it also has pins, notes, second' gdram-blit a.h
    shows <(laid <(want) 0 0)
    quiet gdram-blit --clear --array second a.h
    same "$(dots)" 9
    refused 65 "no array 'third'; it has pins" gdram-blit --array third a.h
}

@test "what was assumed is said, with its option" {
    for order in xbm pages; do
        warns "--order $order" gdram-blit --size 24x16 < <(hex "$order")
        is_read --size 24x16 --order "$order" < <(hex "$order")
    done
    warns 'taken to be 24x16; --size' gdram-blit <<<"char a[] = {
$(values '0b{:08b},' rows 3) };"
    warns hexadecimal gdram-blit --size 8x2 <<<'10, 20'
    warns '#if' gdram-blit --size 8x2 <<<$'char a[] = { 1,\n#if BIG\n2\n#else\n3\n#endif\n};'
}

@test "a full screen is not misread because of a comment, or a define of something else" {
    printf 'A full screen of\ntext in three\nlines\n' | pbmtext -nomargins | pnmpad -white -width 128 -height 64 >full.pbm
    for clue in '/* for 64x128 LCD */' '#define LCD_WIDTH 16'; do
        lcd gdram-blit --clear <<<"$clue
            int lcd_logo[] = { $(tail -c 1024 full.pbm | od -An -v -tx1 | sed 's/ \(..\)/0x00\1,/g') };"
        shows full.pbm
    done
}

@test "a size too large for any picture is passed over, wherever it is stated" {
    # Eight times the first, and the second as it is, would wrap round to 8.
    for huge in 536870913 4294967304; do
        for clue in "#define LOGO_BYTEWIDTH $huge" "drawBitmap(0, 0, $huge, 48, logo);" "// ${huge}x48"; do
            is_read <<<"/* 24x16 */
                $clue
                char logo[] = { $(hex) };"
        done
    done
}

@test "a damaged array is refused, and no other is shown in its place" {
    refused 65 "'0xZZ' is not a byte" gdram-blit <<<"/* 24x16 */ char a[] = { $(hex | sed '2s/0x../0xZZ/') }; /* 8x1 */ char b[] = {1};"
    refused 65 truncated gdram-blit <<<"/* 24x16 */ char a[] = { $(hex | head -n 2)"
    refused 65 truncated gdram-blit --size 8x2 <<<"a = b'\\x01\\x02"
    refused 65 'not an image' gdram-blit < <(printf 'a[] = {1,\0 2};')
    refused 65 'limit of 10000 arrays' gdram-blit < <(yes 'a[] = {1};' | head -n 10001)
    { echo 'b[] = {0x80}; /* 8x1 */' && yes 'a[] = {1};' | head -n 9999; } >most.c || true
    lcd gdram-blit --size 8x1 --array b most.c
}

# The rows of want.pbm, 13 dots wide, as lines of two hex bytes.
hex_rows() { tail -c 14 want.pbm | od -An -v -tx1 -w2 | tr a-f A-F; }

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

@test "an octal escape has up to three digits" {
    lcd gdram-blit --size 8x3 <<<"b'\\3601\\17'"
    drawn 8 3 11110000 00110001 00001111
}
