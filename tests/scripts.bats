#!/usr/bin/env bats
# Writing systems and fonts: Western signs, right-to-left text, emoji, families and old encodings.
# shellcheck disable=SC1111,SC1112 # those quotes are the text

load helpers

@test "Western signs, Greek and Cyrillic take one column" {
    quiet print 'I’m' 'Temp: 23.5°C 45%' 'Привет, мир Київ' 'Καλημέρα ±×µ§“…'
    shows <(lettered 'I’m' 'Temp: 23.5°C 45%' 'Привет, мир Київ' 'Καλημέρα ±×µ§“…')
}

@test "Chinese keeps its ROM codes, punctuation included, and loads no font" {
    for text in '他说“你好……”' '25℃★┌' '你好——' 约翰·史密斯; do
        lcd init
        has "$(lcd --dry-run print "$text" | sed -n 's/ *data$//p' | xargs)" \
            "$(iconv -t GBK <<<"$text" | head -c -1 | od -An -tx1 | tr a-f A-F | xargs)"
    done
    lcd print 约翰·史密斯 '温度5°C' $'“a”\n“你”'
    picture | pamcut 0 16 128 32 | cmp - <(lettered '温度5°C' '“a”' | pamcut 0 0 128 32)
    LD_DEBUG=files lcd text 0x90 你好 2>loaded
    same "$(grep -oP 'file=\K\S+(?=.*dynamically loaded by.*/lcd)' loaded || true)" ''
    mkfifo never-read
    lcd --unifont never-read text 0x90 你好
}

@test "--ambiguous takes the ROM's form always or never, and so does a missing Unifont" {
    lcd init
    has "$(lcd --ambiguous wide --dry-run text 1 Я°é)" 'A7 C1 A1 E3 A8 A6'
    has "$(lcd --unifont missing --dry-run text 1 Я°)" 'A7 C1 A1 E3'
    LCD_AMBIGUOUS=narrow lcd print '你“→┌”'
    shows <(lettered '你“→┌”')
    has "$(lcd --ambiguous wide status)" ambiguous=wide
}

seen() { fribidi --nopad --nobreak --clean <<<"$1" | sed 's/\xEF\xBB\xBF//g'; }

@test "right-to-left text is ordered and joined as fribidi does it, in cells and in dots" {
    for text in שלום سلام 'abc אבג 123 (ד)' 'אב (cd) 12 ג!' 'مرحبا بالعالم' $'می\u200cخواهم'; do
        lcd clear
        lcd print "$text"
        reads "$(seen "$text")"
        shows <(lettered "$(seen "$text")")
        lcd print --font 6x13 "$text"
        lcd print --box 0,0,128x64 "$text"
        shows <(lettered "$(seen "$text")")
        lcd batch <<<"clear"$'\n'"draw text 0,0 '$text'"
        shows <(lettered "$(seen "$text")")
    done
}

@test "a right-to-left line wraps from its start, and marks stay on their letters" {
    lcd print --wrap words 'אחת שתיים שלוש ארבע חמש'
    reads "$(seen 'אחת שתיים שלוש')" "$(seen 'ארבע חמש')"
    lcd print אבגדהוזחטיכלמנסעפצ
    reads "$(seen אבגדהוזחטיכלמנסע)" צפ
    echo אבגדהוזחטיכלמנסעפצ | lcd print --follow
    reads "$(seen אבגדהוזחטיכלמנסע)" צפ
    lcd print $'א\u05b8ב'
    reads $'בא\u05b8'
}

@test "emoji come from Unifont Upper, without their skin tones" {
    quiet print $'🌧👍\U0001F3FD'
    reads 🌧👍
    convert -size 128x64 xc:white +antialias -font "$(fc-match -f '%{file}' 'Unifont Upper')" -pointsize 16 \
        -annotate +0+14 🌧👍 -threshold 50% want.pbm
    shows want.pbm
    lcd print --font 5x7 🌧👍
    shows want.pbm
}

@test "a screenshot as text keeps the marks of Thai" {
    lcd print น้ำที่นี่
    reads น้ำที่นี่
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

@test "a missing library is named with its package" {
    mkdir hidden
    for case in 'libfribidi.so.0 print א' 'libfontconfig.so.1 print --font sans a' 'libfreetype.so.6 print --font 5x7 a'; do
        : >"hidden/${case%% *}"
        # shellcheck disable=SC2086
        LD_LIBRARY_PATH=$PWD/hidden refused 69 "install the package ${case%%.*}" ${case#* }
    done
}

@test "--wrap words breaks ROM text by Unicode's rules" {
    quiet print --wrap words 'Shutting down now, well-known users wait'
    reads 'Shutting down' 'now, well-known' 'users wait'
    lcd print --wrap words 白日依山尽黄河入，海流
    reads 白日依山尽黄河 入，海流
    quiet print --wrap words --align center 'Shutting down now please wait'
    reads ' Shutting down' 'now please wait'
    lcd print 0123456789abcdef 0123456789abcdef
    lcd text --wrap words 1,12 'a longer one'
    reads '0123456789aa' 'longer oneabcdef'
    lcd print --wrap words abcdefghijklmnopqrs
    reads abcdefghijklmnop qrs
    lcd clear
    lcd text --wrap words --width 5 1,3 'one two six'
    reads '  one' '  two' '  six'
    echo 'the quick brown foxes' | lcd print --follow --wrap words
    reads 'the quick brown' foxes
}

@test "text that is cut is reported, unless the cut was asked for" {
    long='Shutting down now please wait'
    warns cut print --align center "$long"
    warns cut text --align right 1 "$long"
    warns cut print 1 2 3 4 5 6 7 8 9 10
    reads 1 2 3 4
    lcd scroll --hardware 32
    same "$(dots)" 0
    warns cut print --wrap words "$long $long $long"
    quiet print a b c d ''
    quiet print --no-wrap --align center "$long"
    quiet text --fill 1 "$long"
    quiet text --width 3 --align right 1 "$long"
}
