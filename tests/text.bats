#!/usr/bin/env bats
# What is typed is what is shown.

load helpers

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

@test "text out of sight is written, for a hardware scroll to show" {
    lcd text 0xA0 top
    lcd text 0xB8 été
    shows <(blank)
    lcd scroll --hardware 32
    shows <(lettered top '' '' été)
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
    refused 65 'offset 1' print $'M\xFCller'
    refused 65 'offset 1' print $'M\xDCLLER'
    warns 'taken as GBK' print <gbk
    reads ab镕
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

@test "on a terminal, text that is laid over a picture gets a hint" {
    on_terminal() { script -qec "lcd $*" /dev/null; }
    same "$(on_terminal print --size 32 BIG)" ''
    quiet print small
    has "$(on_terminal print small)" '--clear'
    has "$(on_terminal text 1 small)" "'lcd clear'"
    same "$(on_terminal text 4 below)" ''
    same "$(on_terminal print --clear small)" ''
    noise 128 64 >noise.pbm
    has "$(on_terminal gdram-blit noise.pbm)" '--clear'
    same "$(on_terminal gdram-blit --clear noise.pbm)" ''
}

@test "-e takes each byte that the ROM has a character for, and names one that it has not" {
    codes '02 7F A1 40' text -e 1 '\x02\x7F\xA1\x40'
    for bad in '\xA0\xA1' '\xA1\x3F' '\xA1x40'; do refused 65 "${bad:0:4} is no character" text -e 1 "$bad"; done
    for bad in '\xG1' '\x4é' '\y41'; do refused 65 'unknown escape' text -e 1 "$bad"; done
    lcd --rotate 180 print -e '\x41\xC4\xE3'
    LCD_ROTATE=180 reads 'A 你'
}

@test "a terminal's sequences are dropped whole, and a title ends with its line at the latest" {
    printf 'a\e[1 qb\e[3~c\e[@d\e0e\e]0;title\nf\e\tg\e]0;open' | lcd print
    reads abcde 'f   g'
}

@test "UTF-32 is known by its mark, a Chinese Windows' dash is the usual one, and BIG5 is not tried as GBK" {
    for encoding in UTF-32LE UTF-32BE; do
        printf '\uFEFF%s' $encoding | iconv -t $encoding | quiet print
        reads $encoding
    done
    printf '\xC4\xE3\xA1\xAA' | lcd print 2>/dev/null
    reads 你—
    printf '\x81\x40' | refused 65 'byte 81h at offset 0' --rom big5 print
    printf '\xEF\xBB\xBFok\nab\xFF\n' | refused 65 'byte FFh at offset 8' print --follow --strict
}

@test "with --wrap words a tab keeps its stop, and a word goes to the next row if it may fit there" {
    lcd print --wrap words $'abcde\tfghij\tklm'
    reads 'abcde   fghij' klm
    lcd clear
    lcd text --wrap words 1,12 abcdefgh
    reads '' abcdefgh
    lcd print --wrap words 'The first row wraps too' last
    reads 'The first row' 'wraps too' last
}

@test "a field is reported only if it cuts between two digits, of any kind" {
    for text in ab09 ab90; do warns cut text --width 3 1 $text; done
    for text in ab/1 ab1: ab1; do quiet text --width 3 1 $text; done
    warns cut text --width 3 4,15 abc
    quiet text --width 2 4,15 abc
}

@test "the hint about overlap passes over a frame around the text" {
    hinted() { script -qec "lcd text 1 a" /dev/null | grep -c overlap || true; }
    for case in 0,8:0 1,8:1 6,8:1 7,8:0 4,2:0 4,3:1 4,12:1 4,13:0; do
        printf 'clear\ndraw dot %s\n' "${case%:*}" | lcd batch
        same "${case%:*}:$(hinted)" "$case"
    done
}
