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

# Four bytes that read the same from either end, so that only their size is in question.
FOUR='0xFF, 0x18, 0x81, 0x3C'

# each_sized: each line of input is a size, or "none", and source code in which @ stands for those.
each_sized() {
    local size source
    while read -r size source; do
        printf '%b\n' "${source//@/$FOUR}" >source
        echo "$source"
        if [[ $size == none ]]; then
            refused 65 '4 bytes, where 128x64 needs 1024' gdram-blit source
        else
            quiet gdram-blit --clear source
            shows <(laid <(printf 'P4 %s\n\xFF\x18\x81\x3C' "${size/x/ }") 0 0)
        fi
    done
}

@test "a width and a height belong together by their names and their nearness" {
    each_sized <<'END'
16x2 #define X_W 16\n#  define X_H (2)\nchar a[] = {@};
16x2 X_HEIGHT = const(2)\nX_WIDTH = const(16)\nname = "text"\na = bytes([@])
16x2 X_W EQU 16\nX_H EQU 2\nA: DB @
16x2 int x_w = 16, p = 1, q = 1, r = 1, x_h = 2; char a[] = {@};
none int x_w = 16, p = 1, q = 1, r = 1, s = 1, x_h = 2; char a[] = {@};
none int x_w = 16, y_h = 2; char a[] = {@};
none int x_w = 16, x_y_h = 2; char a[] = {@};
none int x_w = 16 + 16, x_h = 2; char a[] = {@};
32x1 int x_w = 32, x_h = 1; char a[] = {@};
16x2 int one_w = 8, one_h = 4, two_w = 16, two_h = 2; char two[] = {@};
8x4 int one_w = 8, one_h = 4, two_w = 99, two_h = 2; char two[] = {@};
none int one_w = 8, two_w = 99, two_h = 2; char two[] = {@};
END
}

@test "a width alone counts only if its name is the array's, or a picture's" {
    each_sized <<'END'
16x2 #define ICONWIDTH 16\nchar icon_data[] = {@};
none #define ICOWIDTH 16\nchar icon_data[] = {@};
16x2 #define AWIDTH 16\nchar a[] = {@};
16x2 #define BMP_WIDTH 16\nchar a[] = {@};
16x2 #define LOGO_BYTEWIDTH 2\nchar a[] = {@};
none #define LOGO_WIDTH 24\nchar a[] = {@};
END
}

@test "of the sizes in comments the nearest before counts, and else the one right after" {
    each_sized <<'END'
16x2 /* 8x4 */ /* 16 * 2 */ char a[] = {@}; // 32x1
16x2 /* 16X 2 */ /* 99x99 */ char a[] = {@};
16x2 /* 16\xA1\xC12 */ char a[] = {@};
16x2 // Width = 16\n// Height:\t2\nchar a[] = {@};
16x2 char a[] = {@}; // 16x2
none char a[] = {@}; // 99x99 16x2
16x2 /* 8x4 */ char a_16x2[] = {@};
8x4 /* 8x4 */ char a_99x2[] = {@};
none /* 16 2, or 16  x2 */ char a[] = {@};
16x2 '''It's 16x2.'''\na = [@]
END
}

@test "a call gives the size after the array, or else before it if X and Y come first" {
    each_sized <<'END'
16x2 char a[] = {@}; void f() { memcpy(a, 8, 4); show(a, 16, 2); }
16x2 char a[] = {@}; void f() { show(b, 8, 4); show(0, 0, 16, 2, &a); }
none char a[] = {@}; void f() { show(0, 16, 2, a); }
none char a[] = {@}; void f() { show(a, 16 + 16, 2); }
16x2 char a[] = {@}; void f() { show(0, 0, 16, 2, a, 99, 99); }
16x2 /* 8x4 */ char a[] = {@}; void f() { show(1, 2, 3, 4, 5, a, 16, 2); }
16x2 show(bytearray([@]), 16, 2)\nfb = show(bytearray([@]), 16, 2)
END
}

@test "the values may be written in each notation of C, Python and assemblers" {
    each_sized <<'END'
16x2 /* 16x2 */ char a[] = {0377, 0x18u, B10000001, 0b111100};
16x2 ; 16x2\n.byte $FF, %11000\n fcb 10000001b, 060
16x2 /* 16x2 */ u8 a[] = {(byte) 0x00FF, 0x0018, \\\n0x0081, 0x003C};\x1A
16x2 /* 16x2 */ word a[] = {0xFF18, 0x813C};
16x2 /* 16x2 */ u16 a[] = {0b1111111100011000, 0b1000000100111100};
16x2 ; 16x2\nA: DW 0FF18H, 813CH
16x2 /* 16x2 */ char a[2][2] = {{0xFF, 0x18}, {0x81, 0x3C}};
16x2 /* 16x2 */ {{0xFF, 0x18}, {0x81, 0x3C}}
16x2 # 16x2\n[255, 24, 129, 60]
16x2 # 16x2\na = array('B', [@])
16x2 # 16x2\na = b'\\xff\\30' b'\\201\\\r\n<'
16x2 /* 16x2 */ char a[] = "\\xFF\\x18\\x81\\x3C";
16x2 /* 16x2 */ char a[] = {0xFF,\n#if 0\n1,\n#elif 1\n0x18,\n#endif\n0x81, 0x3C};
16x2 /* 16x2 */ int b = (1; char a[] = {@};
16x2 /* 16x2 */ FF18 813C
16x2 /* 16x2 */ 255 24 129 60
16x2 /* 16x2 */ FF, 18, 129, 0x3C
16x2 /* 16x2 */ (0) a(1)\nFF, 18, 81, 3C
END
    quiet gdram-blit --clear --size 8x6 --order rows <<<"b'\\a\\r\\n\\\\\\'\\8'"
    drawn 8 6 00000111 00001101 00001010 01011100 00100111 00111000
    quiet gdram-blit --clear --size 8x2 --order rows <<<'10, 02'
    drawn 8 2 00010000 00000010
}

@test "the order is taken from a name, a call or a header, unless --order says another" {
    while read -r first source; do
        printf '%b\n' "$source" | quiet gdram-blit --clear
        same "$source: $(dots) $(dots "${first%,*}" "${first#*,}" 1 1)" "$source: 1 1"
    done <<'END'
1,0 /* 8x1 */ char a_xbm[] = {2};
1,0 /* 8x1 */ char a[] = {2}; void f() { drawXBM(0, 0, 8, 1, other); }
1,0 char a[] = {2}; void f() { tft.drawXBitmap(0, 0, a, 8, 1, 1); }
6,0 char a_xbm[] = {2}; void f() { drawBitmap(0, 0, a_xbm, 8, 1); }
1,0 char a_xbm[] = {2}; void f() { show(0, 0, a_xbm, 8, 1); }
6,0 a = b'\\2'\nFrameBuffer(a, 8, 1, MONO_HLSB)
6,0 /* 8x1 */ char a_bits[] = {2};
1,0 char a[] = {0x20, 1, 8, 0, 1, 0, 2};
1,0 char a[] = {0x30, 1, 0, 8, 0, 1, 2};
6,0 char a[] = {0x10, 1, 0, 8, 0, 1, 2};
END
    quiet gdram-blit --clear --order rows <<<'char a[] = {0x20, 1, 8, 0, 1, 0, 2};'
    drawn 8 1 00000010
    for header in '0x01, 1, 8, 0, 1, 0' '0, 2, 8, 0, 1, 0' '0, 1, 8, 0, 0, 0' '0, 1, 8, 1, 1, 0'; do
        refused 65 '7 bytes, where' gdram-blit <<<"char a[] = {$header, 2};"
    done
}

@test "pages are taken where only they fit the size, and a width alone gives their height" {
    warns 'taken as --order pages, since only that fits' gdram-blit <<<'/* 2x8 */ char a[] = {1, 3};'
    drawn 2 2 11 01
    quiet gdram-blit --clear --order pages <<<$'#define LOGO_WIDTH 2\nchar a[] = {1, 0, 0, 1};'
    drawn 2 9 10 00 00 00 00 00 00 00 01
    refused 65 '2 bytes, where 2x8 needs 8' gdram-blit --size 2x8 --order rows <<<'char a[] = {1, 3};'
    refused 65 '4 bytes, where 16x3 needs 6' gdram-blit --size 16x3 <<<'short a[] = {0x100, 3};'
}

@test "narrow rows lie in the low bits only if none is in the high ones" {
    for case in '0x11, 0x02:10001 00010' '0x88, 0x10:10001 00010' '0x08, 0x10:00001 00010' '0b01000, 0b10000:01000 10000' '0x21, 0x02:00100 00000'; do
        quiet gdram-blit --clear --size 5x2 --order rows <<<"char a[] = {${case%:*}};"
        drawn 5 2 "${case#*:}"
    done
}

@test "rows of signs are a picture if there are two, equally long, of three or more" {
    printf '%s\n' '█X_-O@.#' '.....*..' | quiet gdram-blit
    drawn 8 2 11001101 00000100
    printf '*.*\n.*.\x1A' | quiet gdram-blit --clear
    drawn 3 2 101 010
    for text in '*.*' $'*.\n.*' $'*.*\n.*..' $'*.*\n.?.'; do refused 65 'not an image' gdram-blit <<<"$text"; done
    refused 65 'is not a byte' gdram-blit <<<'char *a[] = {"*.*", ".*.", "words"};'
}

@test "messages name five other arrays, the longest that has no size, and the line of a bad value" {
    for name in a b c d e f; do echo "char ${name}[] = {1, 2};"; done >five.h
    warns 'showing a; it also has b, c, d, e, f, for --array' gdram-blit --size 8x2 five.h
    warns 'it also has b, c, d, e, f and 1 more, for' gdram-blit --size 8x2 < <(cat five.h && echo 'char g[] = {1, 2}, h[] = {1}, i[] = {1, x};')
    refused 65 "no array 'ab'; it has a, b, c, d, e and 1 more" gdram-blit --array ab five.h
    refused 65 'it has none with a name' gdram-blit --array a <<<'FF 00'
    refused 65 '3 bytes, where' gdram-blit <<<'char a[] = {1, 2}, b[] = {1, 2, 3}, c[] = {1};'
    refused 65 '2 bytes, where' gdram-blit --array a <<<'char a[] = {1, 2}, b[] = {1, 2, 3};'
    refused 65 "line 4: '65536' is not a byte" gdram-blit < <(printf 'short a[] = {\r1, 65535,\r\n\n65536, 70000};')
    refused 65 "line 1: '256' is not a byte" gdram-blit <<<'char a[] = {255, 256, 257};'
    refused 65 'not an image' gdram-blit <<<'int a[] = {1, x, y};'
    refused 65 "'x' is not a byte" gdram-blit <<<'int a[] = {1, x};'
}

@test "a size is guessed from binary numbers only if they are written alike, and else is the usual panel's" {
    warns 'taken to be 8x2' gdram-blit <<<$'char a[] = {\n0b10000001,\n0b01111110};'
    refused 65 '3 bytes, where' gdram-blit <<<$'char a[] = {\n0b10000001, 0b10000001,\n0b01111110};'
    refused 65 '2 bytes, where' gdram-blit <<<'char a[] = {0b10001, 0b1110};'
    warns 'taken to be 128x64' gdram-blit --box 0,0,64x32 < <(yes FF | head -n 1024)
    same "$(dots)" $((64 * 32))
}

@test "a label in assembler starts an array, and all together are one more" {
    printf '; 16x2\nTOP: DB 0FFH, 18H\nBOTTOM:\n DB 81H, 3CH\n' >two.asm
    quiet gdram-blit two.asm
    drawn 16 2 1111111100011000 1000000100111100
    quiet gdram-blit --clear --array BOTTOM --size 16x1 two.asm
    drawn 16 1 1000000100111100
}
