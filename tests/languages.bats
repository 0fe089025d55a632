#!/usr/bin/env bats
# Every writing system shows, from the ROM or drawn.

load helpers

seen() { fribidi --nopad --nobreak --clean <<<"$1" | sed 's/\xEF\xBB\xBF//g; s/\xD8\x9C//g'; }

# sweep ENCODING CODES: each of the codes that iconv(1) knows comes back as itself.
sweep() {
    python3 -c "import sys; sys.stdout.buffer.write(b''.join(c.to_bytes(2, 'big') + b'\n' for c in $2))" |
        iconv -c -f "$1" -t UTF-8 >all || true
    grep -xP '[^\x00-\x7F]' all >characters
    lcd init
    lcd --ambiguous wide --dry-run batch < <(sed 's/.*/text 1 "&"\nflush\nclear\nflush/' characters) | sed -n 's/ *data$//p' | grep -vx '20 20' >sent
    tr -d '\n' <characters | iconv -t "$1" | od -An -v -tx1 -w2 | tr a-f A-F | cut -c2- | diff - sent
}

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
    BOARD_HIDE='/usr/share/fonts/*' warns 'install the package fonts-unifont' text 3 😀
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

@test "a letter keeps 30 marks, and drops any more" {
    below=$(printf '\u0330%.0s' {1..29})
    lcd print "x$below"
    picture >plain.pbm
    lcd print "x$below"$'\u0330\u0311'
    shows plain.pbm
    lcd print "x$below"$'\u0311'
    (($(dots 0 0 8 6) > 0))
}

@test "a mark from Unifont Upper lands on its letter" {
    lcd print a
    plain=$(dots)
    lcd print --clear $'a\U101FD'
    (($(dots) > plain))
}

@test "marks of direction order the text, and no invisible character shows" {
    for text in $'a\u202Eb אc\u202Cd' $'\u2067a ב\u2069 c' $'\u200Fa! ב' $'\u061Ca! ב' $'\u200Eא! b' $'\u202Aא!\u202C ב' $'\u2066א!\u2069 ב'; do
        lcd print "$text"
        reads "$(seen "$text")"
    done
    quiet print $'a\u0080\u009F\u00AD\u0600\u2060~\U0001F3FB\U0001F3FFb' $'c\u2028d\u2029e'
    reads 'a~b' c d e
    lcd print --wrap words $'abcdefghij\u200Bklmnopqrst'
    reads abcdefghij klmnopqrst
}

@test "quotes are wide only in a line with Han, kana or their signs" {
    # is_wide LINE: 1 if the quote in it is sent as the ROM's.
    is_wide() { lcd --dry-run print -e "$1" 2>/dev/null | grep -c 'A1 B0' || true; }
    lcd init
    for character in 、 ㄯ ㆠ 鿿 $'\uFA0E' ！ ﾟ 𠀀 '\xC4\xE3'; do same "$character $(is_wide "“$character")" "$character 1"; done
    for character in $'\u3000' ㄱ ꀀ 한 ﬀ '\x41' '\n你'; do same "$character $(is_wide "“$character")" "$character 0"; done
    codes 'C4 E3 A1 A4 A1 AE A1 AD A1 EB' text 1 '你·‘…‰'
    lcd print 你°
    shows <(lettered 你°)
}

@test "each line has its own direction, also in a field that cuts it" {
    lcd print $'abc\nאבג!\ndef!'
    reads abc '!גבא' 'def!'
    lcd clear
    quiet text --width 3 1,2 $'אבגדה\nוז'
    reads ' גבא' ' זו'
    warns cut print --align left אבגדהוזחטיכלמנסעפצ
    lcd print -e 'א\x41ב'
    reads בAא
}

@test "a narrow mark on a wide letter is in its middle, and a mark of Unifont Upper is over its letter" {
    lcd print $'漢\u0301'
    shows <(pamarith -and <(lettered 漢) <(laid <(lettered $'\u0301' | pamcut 0 0 8 16) 4 0))
    lcd print $'\u3000\U101FD'
    convert -size 128x64 xc:white +antialias -font "$(fc-match -f '%{file}' 'Unifont Upper')" -pointsize 16 \
        -annotate +16+14 $'\U101FD' -threshold 50% want.pbm
    shows want.pbm
}
