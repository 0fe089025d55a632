#!/usr/bin/env bats
# draw, batch, testcard and --rotate.

load helpers

# drawn WIDTH HEIGHT DOTS: the panel has just these dots, at its top left.
drawn() { shows <(laid <(echo "P1 $*") 0 0); }

@test "dot, line and rect" {
    lcd draw dot 4,0
    lcd draw line 6,4 0,2
    lcd draw rect 0,5 4x3
    lcd draw --fill rect 5,6 2x2
    drawn 7 8 0000100 0000000 1100000 0011100 0000011 1111000 1001011 1111011
}

@test "a circle is round, and filled on request" {
    lcd draw circle 3,3 3
    drawn 7 7 0011100 0100010 1000001 1000001 1000001 0100010 0011100
    lcd draw --fill circle 3,3 3
    drawn 7 7 0011100 0111110 1111111 1111111 1111111 0111110 0011100
}

@test "a bar replaces its rectangle, so it can shrink, and stands up if it is tall" {
    lcd draw bar 0,0 8x5 100
    lcd draw bar 0,0 8x5 50%
    drawn 8 5 11111111 10000001 10110001 10000001 11111111
    lcd clear
    lcd draw bar 0,0 3x6 24.5
    drawn 3 6 111 101 101 101 111 111
}

@test "shapes are clipped at the edges, and --op clears or flips" {
    lcd draw --fill rect -32767,-5 32767x32767
    lcd draw line -32767,63 32767,63
    lcd draw circle 200,0 10
    same "$(dots)" 128
    lcd draw --fill --op xor circle 64,32 32767
    same "$(dots)" $((63 * 128))
    lcd draw --fill --op clear rect 0,0 128x60
    same "$(dots)" $((3 * 128))
}

@test "text is drawn from Unifont at any dot and size" {
    lcd draw text 3,21 '你好 -é'
    shows <(laid <(lettered '你好 -é' | pamcut 0 0 64 16) 3 21)
    lcd clear
    lcd draw --size 48 text 0,0 12:34
    shows <(lettered 12:34 | pamenlarge 3 | pamcut 0 0 128 64)
    lcd draw --fill --size 48 text 0,0 '     '
    shows <(blank)
}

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

@test "bad shapes and fonts name the cause, and change nothing" {
    lcd text 1 kept
    echo 'no font' >bad.ttf
    refused 64 'dot|line|rect' draw star 1,1
    refused 64 'usage: lcd draw line X,Y X,Y' draw line 1,1
    refused 64 'usage: lcd draw dot X,Y' draw dot 1,1 2,2
    refused 64 'limit of 32767' draw dot 32768,0
    refused 64 WxH draw rect 0,0 0x5
    refused 64 'from 0 to 100' draw bar 0,0 9x5 full
    refused 64 "R: '-1'" draw circle 0,0 -1
    refused 64 '--size' draw --size 257 text 0,0 a
    refused 66 'no such font' draw --font nonesuch text 0,0 a
    refused 65 'not a font' draw --font bad.ttf text 0,0 a
    refused 65 'limit of 1024' draw text 0,0 "$(printf '%01025d' 0)"
}

@test "a batch is quoted and commented as in a shell, and expands nothing" {
    lcd batch <<'EOF'
# a comment
text 1 "a  b" 'c"d'  e\ f # another

  lcd text 2 $HOME * `x` a#b
text --align right \
    3 "\"\\\n"
text 4 "" it\'s
EOF
    # shellcheck disable=SC2016
    reads 'a  b c"d e f' '$HOME * `x` a#b' '            "\\n' " it's"
}

@test "a batch saved on Windows works" {
    printf 'text 1 你好\r\nreverse 2 on\r\n' | iconv -t UTF-16 >batch.txt
    lcd batch batch.txt
    reads 你好
    same "$(dots 0 16 128 16)" 2048
}

@test "a batch is one update, so clearing and redrawing sends only the difference" {
    use_board
    printf 'clear\ntext 1 12:30\ndraw line 0,16 127,16\n' | lcd batch
    printf 'clear\ntext 1 12:31\ndraw line 0,16 127,16\n' >next
    sends '82 [31 20]' batch next
}

@test "a bad line is named by its number, and nothing of the batch shows" {
    lcd text 1 kept
    bad() { refused "$1" "line 3: $2" batch < <(printf 'clear\n# comment\n%s\n' "$3"); }
    bad 65 POS 'text 9 a'
    bad 65 "txet: unknown command; did you mean 'text'?" 'txet 1 a'
    bad 65 'the quote " is never closed' 'text 1 "a'
    bad 65 'screenshot: cannot be part' screenshot
    bad 65 'batch: cannot be part' batch
    bad 65 '--follow' 'print --follow'
    bad 65 '--bus: holds for the whole batch' 'clear --bus spi'
    bad 65 'standard input carries the batch' gdram-blit
    bad 66 missing.pbm 'gdram-blit missing.pbm'
    refused 65 'limit of 10000' batch < <(yes clear)
    refused 65 'limit of 64 KiB' batch </dev/zero
}

@test "--rotate 180 turns everything, on any panel" {
    noise 16 16 >glyph.pbm
    for size in 128x64 122x32; do
        for turn in 0 180; do
            lcd --panel "$size" --rotate "$turn" batch <<'EOF'
print "A你好°é" "♥ 漢"
cgram --at 2,9 1 glyph.pbm
gdram-blit --at 99,9 glyph.pbm
draw line 0,0 121,31
reverse 2
shift right
scroll 5
EOF
            lcd --panel "$size" screenshot "$turn.pbm"
        done
        pamflip -r180 0.pbm | cmp - 180.pbm
        lcd --panel "$size" --rotate 180 screenshot | cmp - 0.pbm
    done
}

@test "the test card has a whole border and a label on each row" {
    lcd sleep
    lcd testcard
    reads ' 1 80H一' ' 2 90H二' ' 3 88H三' ' 4 98H四'
    same "$(dots 0 0 128 1) $(dots 0 63 128 1) $(dots 0 0 1 64) $(dots 127 0 1 64)" '128 128 64 64'
    export LCD_PANEL=122x32 LCD_ROM=none
    lcd testcard
    reads ' 1 80H' ' 2 90H'
    same "$(dots 121 0 1 32)" 32
}

@test "a batch opens a font once, however many lines use it" {
    cp /usr/share/fonts/X11/misc/5x7.pcf.gz mine.pcf.gz
    coproc lcd batch --reply 3>&-
    for text in one two; do
        printf 'print --font mine.pcf.gz %s\nflush\n' "$text" >&"${COPROC[1]}"
        read -r answer <&"${COPROC[0]}"
        same "$answer" ok
        shows <(laid <(small "$text") 0 0)
        rm -f mine.pcf.gz
    done
    for font in 4x6 5x8 6x9 6x10 6x12 6x13 7x13 7x14 8x13 9x15 4x6; do echo "print --font $font end"; done | lcd batch
    shows <(laid <(small end 4x6) 0 0)
}
