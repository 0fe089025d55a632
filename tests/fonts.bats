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
