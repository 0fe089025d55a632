#!/usr/bin/env bats
# What is typed is what is shown.
# shellcheck disable=SC2030,SC2031 # what a test exports is meant to end with it

load helpers

# codes BYTES ARG...: on a blank panel, `lcd ARG...` writes these bytes of data.
codes() {
    lcd init
    lcd raw 80 # blanks the glyphs too
    same "$(lcd --dry-run "${@:2}" | sed -n 's/ *data$//p' | xargs)" "$1"
}

@test "UTF-8 becomes GB2312 in any locale, as from cron" {
    lcd init
    for locale in '' LC_ALL=C LC_ALL=zh_CN.GBK; do
        # shellcheck disable=SC2086
        has "$(env -i $locale "$LCD_BUILD/src/lcd" --config /dev/null --chip "$LCD_CHIP" --dry-run text 0x90 你好)" 'C4 E3 BA C3'
    done
    codes 'CA FD C8 FD B3 FD' text 0x80 数三除
}

@test "a position is an address in three spellings, or a row and a column" {
    for position in 0x90 0X90 90H 90h 144 2 2,1; do
        lcd print
        lcd text "$position" hi
        reads '' hi
    done </dev/null
    refused 64 'write 0x90' text 90 hi
    refused 64 'write 0x8A' text 8A hi
    for position in 0 5 1,17 1,0 0xC0 0x7F 0x01 '' x 1,2,3; do
        refused 64 POS text "$position" hi
    done
}

@test "a wide character starts a word" {
    codes '41 20 C4 E3 BA C3' text 1 A你好
    lcd text 1,16 你
    reads '' 你
}

@test "overwriting keeps a narrow neighbour, and blanks the other half of a wide one" {
    lcd print AB 你 你 漢
    lcd text 1,2 x
    lcd text 2,2 x
    lcd text 3,1 x
    lcd text 4,2 x
    shows <(lettered Ax ' x' x ' x')
}

@test "text wraps to the next row as a person sees it, and is cut at the end with a warning" {
    lcd text 0x80 abcdefghijklmnopq
    shows <(lettered abcdefghijklmnop q)
    run -0 lcd text 4,15 xyz
    has "$output" cut
    reads abcdefghijklmnop q '' '              xy'
    run -0 lcd text --no-wrap 2,15 123
    same "$output" ''
    reads abcdefghijklmnop 'q             12' '' '              xy'
}

@test "a full row and then a line feed leave no empty row, and a final one is dropped" {
    lcd text 4 kept
    printf 'abcdefghijklmnop\nb\r\nc\n' | lcd text 1
    reads abcdefghijklmnop b c kept
    run -0 lcd print < <(printf 'a\r\rc\r\r\nd\n\n  \n')
    same "$output" ''
    reads a '' c d
}

@test "blanks that an editor left at a line's end make no empty row" {
    lcd print < <(printf '0123456789abcdef  \nnext\t\t\t\t\t\nlast \n')
    reads 0123456789abcdef next last
    lcd print --follow < <(printf 'fedcba9876543210 \nnext\n')
    reads fedcba9876543210 next
    lcd text 1,15 '    '
    reads fedcba98765432 '  xt'
}

@test "strings are joined by blanks, and all that follows the position is text" {
    lcd text 1 a --chip %s%n -- '\n'
    reads 'a --chip %s%n --' ' \n'
    codes '2D 35 A1 E6' text 2 -5℃
    lcd print -5°C
    reads -5°C
}

@test "a field is padded or cut" {
    lcd print 100% abcdefghijklmnop abcdefgh abcdefgh
    lcd text --width 3 1 9
    lcd text --fill 2,3 x
    lcd text --width 3 3 你好
    lcd text --width 2 4 ''
    reads '9  %' abx '你 defgh' '  cdefgh'
    refused 64 '--width' text --width 0 1 a
    refused 64 'one or the other' text --width 2 --fill 1 a
}

@test "alignment keeps wide characters on their words" {
    lcd text --align right 1 25℃
    lcd text --align center 2 你好
    lcd text --align center 3 abc
    lcd text --align right --width 5 4 你
    reads '            25℃' '      你好' '      abc' '  你'
    lcd print --align right a bc
    reads '               a' '              bc'
}

@test "each line of a field starts in the same column" {
    lcd print abcdefgh abcdefgh
    lcd text -e --width 3 1,3 '1\n2'
    reads 'ab1  fgh' 'ab2  fgh'
}

@test "print replaces all text, one argument a row, and leaves graphics" {
    lcd text 4 old
    lcd draw dot 127,63
    run -0 lcd print abcdefghijklmnopq abcdefghijklmnopq
    has "$output" cut
    reads abcdefghijklmnop abcdefghijklmnop q
    lcd print ''
    same "$(dots)" 1
}

@test "text out of sight is written, for a hardware scroll to show" {
    lcd text 0xA0 top
    lcd text 0xB8 été
    shows <(blank)
    lcd scroll --hardware 32
    shows <(lettered top '' '' été)
}

@test "look-alikes that iconv refuses get their ROM codes" {
    codes 'A1 A4 A1 AA A6 CC A3 A4 A1 AB' --ambiguous wide text 1 '·—µ¥〜'
    codes '03 7F 2D 20' text 1 $'♥⌂\u2212\u00A0'
    codes '02 04 05 06 07 1F' text 1 '☻♦♣♠•▼'
}

@test "characters that the ROM lacks are drawn, and so are accented letters, composed or not" {
    lcd print 'a€ö你漢镕好' été $'e\u0301te\u0301'
    shows <(lettered 'a€ö 你漢镕好' été été)
    lcd init
    has "$(lcd --dry-run text 1 漢你 | xargs)" '81 DDRAM address C4 E3 data'
}

@test "a drawn character goes when overwritten, and leaves the image beneath whole" {
    noise 128 64 >image.pbm
    lcd gdram-blit image.pbm
    lcd text 2 漢é
    shows <(mixed image.pbm <(lettered '' 漢é))
    lcd text 2 '   '
    shows image.pbm
    lcd text 2 漢é
    lcd clear --graphics
    shows <(lettered '' 漢é)
}

@test "a mark with no composed form sits on its letter" {
    lcd text 1 $'x\u0301y'
    shows <(pamarith -and <(lettered xy) <(lettered $'\u0301'))
}

@test "a character with no glyph becomes '?' with one warning, or is refused with --strict" {
    run -0 lcd text 1 $'a\U00050000b\U00050001'
    same "${#lines[@]}" 1
    has "$output" U+50000
    reads 'a?b?'
    refused 65 U+50000 text --strict 2 $'\U00050000'
    lcd text --strict 2 漢
}

@test "without Unifont the ROM's text still works" {
    export LCD_UNIFONT=missing.hex
    codes 'C4 E3 A8 A6' text 1 你é
    run -0 lcd text 1 漢
    has "$output" 'install the package unifont'
    refused 69 unifont draw text 0,0 a
    refused 69 unifont --rotate 180 text 1 a
}

@test "the BIG5 ROM has BIG5 codes up to its end, and the rest is drawn" {
    export LCD_ROM=big5
    codes 'B3 5C A5 5C BB 5C' text -e 1 許功蓋
    same "$(printf 碁 | iconv -t BIG5 | od -An -tx1)" ' f9 d6'
    lcd text 1 許碁汉
    shows <(lettered 許碁汉)
    run -1 grep 'F9 D6' < <(lcd --dry-run text 2 碁)
}

@test "with --rom none only ASCII comes from the ROM" {
    export LCD_ROM=none
    lcd init
    same "$(lcd --dry-run text 1 'ab你♥' | grep -A1 DDRAM | xargs)" '80 DDRAM address 61 62 data'
    lcd text 1 'ab你♥'
    shows <(lettered 'ab你♥')
}

# sweep ENCODING CODES: each of the codes that iconv(1) knows comes back as itself.
sweep() {
    python3 -c "import sys; sys.stdout.buffer.write(b''.join(c.to_bytes(2, 'big') + b'\n' for c in $2))" |
        iconv -c -f "$1" -t UTF-8 >all || true
    grep -xP '[^\x00-\x7F]' all >characters
    lcd init
    lcd --ambiguous wide --dry-run batch < <(sed 's/.*/text 1 "&"\nflush\nclear\nflush/' characters) | sed -n 's/ *data$//p' | grep -vx '20 20' >sent
    tr -d '\n' <characters | iconv -t "$1" | od -An -v -tx1 -w2 | tr a-f A-F | cut -c2- | diff - sent
}

@test "all 7,445 characters of GB2312 agree with iconv" {
    sweep GB2312 '(h << 8 | l for h in range(0xA1, 0xF8) for l in range(0xA1, 0xFF))'
    same "$(wc -l <characters)" 7445
}

@test "BIG5 agrees with iconv as far as that ROM goes" {
    export LCD_ROM=big5
    # C6A1h to C8FEh are left to users. C94Ah is a second code for a character that normalising merges.
    sweep BIG5 '(c for c in [*range(0xA140, 0xC6A1), *range(0xC94B, 0xD760)] if 0x40 <= c % 256 < 0x7F or 0xA1 <= c % 256 < 0xFF)'
    (($(wc -l <characters) > 8000))
}

@test "a note gives the same screen however Notepad saved it" {
    printf '温度 25℃\n诗经·周南\n你好，世界\n' >note
    sed 's/$/\r/' note >crlf
    { printf '\xEF\xBB\xBF'; cat crlf; } >bom
    iconv -t UTF-16 crlf >utf16
    { printf '\xFE\xFF'; iconv -t UTF-16BE crlf; } >utf16be
    iconv -t GBK crlf >gbk
    for file in crlf bom utf16 utf16be gbk; do
        lcd clear
        run -0 lcd print <"$file"
        reads '温度 25 ℃' 诗经·周南 你好，世界
    done
    has "$output" 'taken as GB2312'
}

@test "other bytes are refused with their offset, until --encoding names them" {
    lcd text 1 kept
    refused 65 'offset 3 is not UTF-8; name the encoding with --encoding' text 1 $'caf\xE9'
    printf 'ab镕' | iconv -t GBK >gbk
    refused 65 'offset 2' print <gbk
    refused 65 'not valid UTF-16LE at offset 4' print < <(printf '\xFF\xFEa\0b')
    refused 65 'not valid ASCII at offset 2' print --encoding ASCII <gbk
    refused 64 'unknown encoding' text --encoding nonesuch 1 a
    lcd print --encoding=gbk <gbk
    lcd text --encoding latin1 2 $'caf\xE9'
    reads ab镕 café
}

@test "tabs advance to every fourth column, and colour and controls are dropped" {
    printf 'a\tb\t\tc\n\033[1;31mred\033[0m\033(B!\n\033]8;;http://x\033\\link\033]8;;\a\n\001x\0y\177\u200Dz\uFE0F' | lcd print
    reads 'a   b       c' 'red!' link xyz
}

@test "-e reads line ends, tabs, backslashes, ROM bytes and glyphs" {
    codes '5C 03 C4 E3 00 06' text -e 1 '\\\x03\xC4\xE3\g3'
    lcd text -e 1 'a\tb\nc'
    reads 'a   b' c
    for bad in '\x00' '\x01' '\xC4' '\x80' '\g4' '\q' $'a\\'; do
        refused 65 'the text' text -e 1 "$bad"
    done
}

@test "text beyond the limit is refused, endless text too" {
    lcd text 1 kept
    refused 65 'limit of 4 MiB' print < <(yes)
    refused 65 'limit of 4 MiB' print --follow </dev/zero
    python3 -c "print('a' + '\u0316\u0301' * 500000 + 'b')" | lcd text 2
    same "$(lcd screenshot --format text | sed -n 2p)" $'á\u0316\u0316\u0316\u0316b'
}
