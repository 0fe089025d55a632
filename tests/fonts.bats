#!/usr/bin/env bats
# Text is drawn dot for dot as its font has it.

load helpers

@test "--font 5x7 is X11's, and the same font as BDF draws as pbmtext does" {
    lcd draw --font 5x7 text 0,0 A
    drawn 4 6 0110 1001 1001 1111 1001 1001
    cat >tiny.bdf <<'EOF'
STARTFONT 2.1
FONT tiny
SIZE 3 75 75
FONTBOUNDINGBOX 3 3 0 0
STARTPROPERTIES 2
FONT_ASCENT 3
FONT_DESCENT 0
ENDPROPERTIES
CHARS 1
STARTCHAR L
ENCODING 76
SWIDTH 1000 0
DWIDTH 3 0
BBX 3 3 0 0
BITMAP
80
80
C0
ENDCHAR
ENDFONT
EOF
    lcd clear
    lcd draw --font tiny.bdf --size 6 text 0,0 LL
    shows <(laid <(pbmtext -nomargins -font tiny.bdf LL | pamenlarge 2) 0 0)
}

@test "Unifont supplies what a font lacks, on the same baseline" {
    lcd draw --font 5x7 text 0,0 '你A'
    shows <(laid <(echo 'P1 4 6 0110 1001 1001 1111 1001 1001') 16 8 <(lettered 你))
    refused 65 U+50000 draw --strict --font 5x7 text 0,0 $'\U00050000'
}

@test "an outline font is found by name, and scaled" {
    lcd draw --font unifont.otf --size 32 text 0,0 你
    shows <(lettered 你 | pamenlarge 2 | pamcut 0 0 128 64)
}

@test "fonts in legacy encodings give their own glyphs" {
    lcd draw --font 6x13-KOI8-R text 0,0 Привет
    shows <(laid <(small Привет 6x13) 0 0)
    lcd print --font 6x13-ISO8859-7 αβγ
    shows <(laid <(small αβγ 6x13) 0 0)
    for case in gb24st:GB2312 jiskan24:EUC-JP; do
        lcd print --font "${case%:*}" 温
        code=$((0x$(printf 温 | iconv -t "${case#*:}" | od -An -tx1 | tr -d ' ') & 0x7F7F))
        pcf2bdf "/usr/share/fonts/X11/misc/${case%:*}.pcf.gz" | sed -n "/^ENCODING $code\$/,/ENDCHAR/p" | grep -xE '[0-9A-F]{6}' |
            python3 -c 'import sys; sys.stdout.buffer.write(b"P4 24 24\n" + bytes.fromhex(sys.stdin.read()))' >want.pbm
        shows <(laid want.pbm 0 0)
    done
}

@test "a font is named by its family, or a generic one, and a misspelt family is refused" {
    for name in 'DejaVu Sans' 'dejavusans' monospace 'DejaVu Serif:style=Bold'; do
        lcd print --font "$(fc-match -f '%{file}' "$name")" Rag
        picture >want.pbm
        lcd print --font "$name" Rag
        shows want.pbm
    done
    printf 'print --font %s Rag\n' monospace sans "'DejaVu Serif:bold'" | lcd batch
    shows want.pbm
    refused 66 fc-list print --font 'DejaVu Snas' a
    refused 66 'no such font' print --font dejavu a
    mkdir .fonts
    zcat /usr/share/fonts/X11/misc/5x7.pcf.gz >.fonts/mine.otb
    HOME=$PWD lcd print --font mine abc
    shows <(laid <(small abc) 0 0)
    head -c 9000 /usr/share/fonts/X11/misc/5x7.pcf.gz >cut.pcf.gz
    refused 65 damaged print --font cut.pcf.gz a
}

@test "the user's glyphs are drawn in dots too, also when the same batch defines them" {
    noise 16 16 >glyph.pbm
    printf '%s\n' 'cgram 1 glyph.pbm' 'draw -e text 3,5 \\g1' | quiet batch
    shows <(laid glyph.pbm 3 5)
    lcd print -e --size 32 '\g1'
    shows <(laid <(pamenlarge 2 glyph.pbm) 0 0)
}

@test "a family is found, and nothing is said, where fontconfig has no cache and can write none" {
    lcd print --font 'DejaVu Serif:bold' --size 20 Wig
    lcd screenshot >cached.pbm
    lcd clear
    echo '<fontconfig><dir>/usr/share/fonts/truetype/dejavu</dir><cachedir>/dev/null/no</cachedir></fontconfig>' >fonts.conf
    FONTCONFIG_FILE=$PWD/fonts.conf quiet print --font 'DejaVu Serif:bold' --size 20 Wig
    shows cached.pbm
    lcd clear
    echo '<fontconfig/>' >fonts.conf # it has no folder, so lcd has named the one that is read
    FONTCONFIG_FILE=$PWD/fonts.conf quiet print --font 'DejaVu Serif:bold' --size 20 Wig
    shows cached.pbm
}

# bdf NAME PROPERTY... <GLYPHS: a font of 4 by 4 dots. Each line of input is a code and its four rows.
bdf() {
    local glyphs
    glyphs=$(cat)
    printf '%s\n' 'STARTFONT 2.1' "FONT $1" "SIZE 4 75 75 ${DEPTH:-}" 'FONTBOUNDINGBOX 4 4 0 0' "STARTPROPERTIES $(($# + 1))" \
        'FONT_ASCENT 4' 'FONT_DESCENT 0' "${@:2}" ENDPROPERTIES "CHARS $(wc -l <<<"$glyphs")"
    while read -r code rows; do
        # shellcheck disable=SC2086
        printf '%s\n' 'STARTCHAR any' "ENCODING $((code))" 'SWIDTH 1000 0' 'DWIDTH 4 0' 'BBX 4 4 0 0' BITMAP $rows ENDCHAR
    done <<<"$glyphs"
    echo ENDFONT
}

unicode_bdf() { bdf any 'CHARSET_REGISTRY "ISO10646"' 'CHARSET_ENCODING "1"' "$@"; }

@test "a character is found by its code in each registry of X11" {
    # The code is the last two bytes that iconv gives, less the bits that the font leaves out.
    while read -r registry encoding character charset mask; do
        code=0x$(printf %s "$character" | iconv -t "$charset" | tail -c 2 | od -An -tx1 | tr -d ' ')
        bdf any "CHARSET_REGISTRY \"$registry\"" "CHARSET_ENCODING \"$encoding\"" <<<"$((code & mask)) 80 40 20 10" >font.bdf
        quiet print --font font.bdf "$character"
        drawn 4 4 1000 0100 0010 0001 || same "$registry-$encoding" 'one that is read'
    done <<'END'
GB2312.1980 0 温 GB2312 0x7F7F
GB2312.1980 1 温 GB2312 0xFFFF
KSC5601.1987 0 한 EUC-KR 0x7F7F
BIG5 0 許 BIG5 0xFFFF
GBK 0 镕 GBK 0xFFFF
CNS11643.1992 1 一 EUC-TW 0x7F7F
CNS11643.1992 2 乂 EUC-TW 0x7F7F
JISX0201.1976 0 ｱ SHIFT_JIS 0xFF
MICROSOFT CP1251 ж CP1251 0xFF
DOS 866 ж CP866 0xFF
DOS 866 ~ CP866 0xFF
END
    bdf -any-Big5.ETen-0 'FONT "-any-Big5.ETen-0"' <<<'0xB35C 80 40 20 10' | bdftopcf >font.pcf
    quiet print --font font.pcf 許
    drawn 4 4 1000 0100 0010 0001
}

@test "a glyph is not taken for a character that only shares its number" {
    # The same numbers in another plane, as a half-width kana, as ASCII, and in no known encoding.
    while read -r registry encoding code character; do
        bdf any "CHARSET_REGISTRY \"$registry\"" "CHARSET_ENCODING \"$encoding\"" <<<"$code F0 F0 F0 F0" >font.bdf
        lcd draw --font font.bdf --size 16 --fill text 0,0 "$character" 2>said
        shows <(lettered "$character")
        lcd clear
    done <<'END'
CNS11643.1992 3 0x2121 乂
CNS11643.1992 1 0x2121 乂
JISX0208.1983 0 0x0E31 ｱ
GB2312.1980 0 0x41 A
NONESUCH 0 0xE9 é
END
    has "$(<said)" 'its encoding is not known'
}

@test "a font in shades of grey has a dot from half grey on" {
    for case in '2 1B' '4 078F' '8 007F80FF'; do
        read -r depth row <<<"$case"
        DEPTH=$depth bdf any <<<"65 $row $row $row $row" >font.bdf
        lcd print --font font.bdf A
        drawn 4 4 0011 0011 0011 0011
    done
}

@test "a letter that its font cannot give, at that size or at all, comes from Unifont" {
    # One font's line is 16 em high, and in the other the letter A has 32,767 contours.
    python3 - /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf <<'END'
import struct, sys
font = open(sys.argv[1], "rb").read()
def table(tag): return struct.unpack_from(">I", font, font.index(tag) + 8)[0]
def patched(at): return font[:at] + b"\x7f\xff" + font[at + 2:]
open("tall.ttf", "wb").write(patched(table(b"hhea") + 4))
(glyph_a,) = struct.unpack_from(">I", font, table(b"loca") + 4 * 36)
open("broken.ttf", "wb").write(patched(table(b"glyf") + glyph_a))
END
    lcd draw --font tall.ttf --size 80 text 0,0 A
    shows <(laid <(word A | pamenlarge 5 | pamcut -height 64) 0 0)
    lcd clear
    lcd draw --font broken.ttf --size 16 text 0,0 A
    same "$(picture | pnmcrop | cksum)" "$(word A | pnmcrop | cksum)"
    for change in 's/^BBX 4 4 0 0/BBX 4 4 1025 0/' 's/^DWIDTH 4/DWIDTH 1025/'; do
        unicode_bdf <<<'65 80 40 20 10' | sed "$change" >far.bdf
        lcd print --font far.bdf --size 16 A
        same "$(picture | pnmcrop | cksum)" "$(word A | pnmcrop | cksum)"
    done
}

@test "a font that is named for its em keeps its dots at each size from there to its line" {
    unicode_bdf 'PIXEL_SIZE 4' <<<'65 80 40 20 10' |
        sed 's/FONT_ASCENT 4/FONT_ASCENT 6/; s/FONT_DESCENT 0/FONT_DESCENT 2/' >font.bdf
    for pair in 4:0 6:1 8:2; do
        lcd print --font font.bdf --size "${pair%:*}" A
        shows <(laid <(echo P1 4 4 1000 0100 0010 0001) 0 "${pair#*:}")
    done
}

@test "a bitmap font is scaled to the nearest dot, and an empty glyph counts as lacking" {
    unicode_bdf <<<$'32 00 00 00 00\n46 00 00 00 80\n65 80 40 20 10\n66 00 00 00 00\n160 00 00 00 00' | gzip >font.bdf.gz
    lcd print --font font.bdf.gz --size 6 A
    drawn 6 6 110000 110000 001000 000110 000110 000001
    lcd print --font font.bdf.gz --size 16 $'\u00A0B'
    shows <(laid <(word B) 16 2)
    # With no ellipsis of its own, it ends in its full stops.
    lcd print --font font.bdf.gz --box 0,0,16x4 --no-wrap AAAAA
    same "$(picture | pamcut 0 0 16 4 | pnmtoplainpnm | tail -n +3 | xargs)" '1000000000000000 0100000000000000 0010000000000000 0001100010001000'
}

@test "a font is looked for by its path, its name in any folder of fonts, or a family as fc-list prints it" {
    refused 66 './nonesuch.ttf: No such file' print --font ./nonesuch.ttf a
    refused 66 'must be a regular file' print --font ./run a
    refused 66 'no such font' print --font '5x*' a
    refused 66 'no such font' print --font '' a
    mkdir 5x7
    lcd print --font 5x7 abc
    shows <(laid <(small abc) 0 0)
    lcd print --font DejaVuSerif-Bold Rag
    picture >want.pbm
    for name in 'Other,DejaVu Serif:style=Bold' 'Deja\Vu Serif:bold'; do
        lcd print --font "$name" Rag
        shows want.pbm
    done
}

@test "unifont.hex may be any file of sorted lines, and a line that is broken gives no glyph" {
    printf '%s\n' "00E9:$(printf 'F0%.0s' {1..16})" 00F1:FF '0104' "20AC:$(printf '8001%.0s' {1..16})" | head -c -1 >few.hex
    export LCD_UNIFONT=few.hex
    quiet print é €
    same "$(dots 0 0 4 16) $(dots 0 16 1 16) $(dots 15 16 1 16) $(dots)" '64 16 16 96'
    for character in ñ Ą; do refused 65 'no glyph' print --strict $character; done
}
