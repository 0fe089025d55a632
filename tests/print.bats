#!/usr/bin/env bats
# print: all text, or text in dots in a box.

load helpers

@test "text is aligned both ways in its box, and can be inverted" {
    for case in 'left top 0 0' 'center middle 22 9' 'right bottom 45 19'; do
        read -r align valign x y <<<"$case"
        noise 128 64 | lcd gdram-blit
        quiet print --box 3,5,61x35 --align "$align" --valign "$valign" Hi
        on_noise 3,5 <(boxed 61 35 <(word Hi) "$x" "$y")
    done
    lcd print --box 3,5,61x35 --invert Hi
    on_noise 3,5 <(boxed 61 35 <(word Hi) 0 0 | pnminvert)
}

@test "text wraps at words in any font, with each argument a line" {
    quiet print --font 5x7 --box 0,0,60x64 'The quick brown fox jumps' '' over
    shows <(boxed 128 64 <(small 'The quick') 0 0 <(small 'brown fox') 0 7 <(small jumps) 0 14 <(small over) 0 28)
    printf '白日依山尽黄河入，海流\r\n' | lcd print --size 16
    shows <(lettered 白日依山尽黄河 入，海流)
    lcd print --clear --box 0,0,40x64 --wrap chars 'ab cdefg'
    shows <(lettered 'ab cd' efg)
}

@test "a line may break after its first character, or not, as that character allows" {
    lcd print --size 16 --box 0,0,48x64 '你abcde'
    shows <(lettered 你 abcde)
    lcd print --size 16 --box 0,0,48x64 '“你好吗'
    shows <(lettered '“你好' 吗)
}

@test "text that is left over ends in an ellipsis" {
    warns cut print --box 0,0,64x32 'one two three four five'
    shows <(lettered 'one two' 'three f…')
    quiet print --box 0,0,64x32 --no-wrap 'one two three' four
    shows <(lettered 'one two…' four)
    warns cut print --box 0,0,64x32 אבג דהו זחט
    shows <(lettered גבא …והד)
    quiet print --box 0,0,64x32 $'one\ntwo\n\n \n'
    lcd print --box 0,0,64x32 $'a\xEF\xBF\xBFb'
    warns "needs 6 dots" print --box 0,0,64x3 tall
    quiet print --box 0,0,64x15 tall
}

@test "--size fit takes the largest size at which all fits, and keeps words whole" {
    quiet print --size fit 12:34
    picture >fitted.pbm
    lcd print --size 48 12:34
    shows fitted.pbm
    lcd print --clear --size fit --box 0,0,128x32 99
    shows <(laid <(word 99 | pamenlarge 2) 0 0)
    lcd print --size fit 'Hello wonderful world'
    picture >fitted.pbm
    lcd print --size 21 Hello wonderful world
    shows fitted.pbm
    quiet print --size fit --font 'DejaVu Sans' "$(printf '%060d' 0)"
    yes 'many words' | head -c 4000000 >long || true
    warns cut print --size fit <long
}

@test "print --follow scrolls in a box, and a line that is too long shows its start" {
    noise 128 64 | lcd gdram-blit
    seq 100 | lcd print --follow --box 10,10,50x22 --font 5x7 --align right
    on_noise 10,10 <(boxed 50 22 <(small 98) 40 0 <(small 99) 40 7 <(small 100) 35 14)
    noise 128 64 | lcd gdram-blit
    printf 'old\none two three\n' | lcd print --follow --box 10,10,64x16 2>/dev/null
    on_noise 10,10 <(word 'one two…' | pnmpad -white -width 64 -halign 0)
    printf '100\n99\n' | lcd print --follow --box 10,10,64x32 --size fit
    on_noise 10,10 <(boxed 64 32 <(word 99 | pamenlarge 2) 0 0)
}

@test "in print --follow a lone CR shows its line at once, and the next replaces it" {
    for options in '' '--box 0,0,128x64'; do
        lcd clear
        rm -f pipe && mkfifo pipe
        # shellcheck disable=SC2086
        lcd print --follow $options <pipe 3>&- &
        exec {pipe}>pipe
        printf 'top\n1\r0123456789abcdefg\r' >&"$pipe"
        lettered top 0123456789abcdef g >want.pbm && eventually shows want.pbm
        printf '2\r' >&"$pipe"
        lettered top 2 >want.pbm && eventually shows want.pbm
        printf '\nnext\r\r\n\nlast' >&"$pipe"
        exec {pipe}>&-
        lettered 2 next '' last >want.pbm && eventually shows want.pbm
    done
}

@test "print --follow shows lines as they arrive, and scrolls like a terminal" {
    lcd text 4 old
    feed print --follow
    printf 'one\r\ntw' >&"$pipe"
    eventually reads one
    lcd text 3,10 other
    printf 'o\n' >&"$pipe"
    eventually reads one two '         other'
    printf 'a line that wraps 你好\n\nlast' >&"$pipe"
    finish
    reads 'a line that wrap' 's 你好' '' last
}

@test "print --follow keeps up with a fast producer, and outlives a bad byte" {
    use_board
    seq 200000 >numbers
    lcd print --follow <numbers
    (($(count requests) < 100))
    reads 199997 199998 199999 200000
    run -0 lcd print --follow --no-wrap < <(printf 'a\xFFb\nabcdefghijklmnopq\n')
    has "$output" "shown as '?'"
    reads 'a?b' abcdefghijklmnop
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

@test "a line of --follow may have 4 MiB, and not a byte more" {
    letters() { head -c "$1" /dev/zero | tr '\0' a; }
    letters 4194304 | lcd print --follow --no-wrap
    reads aaaaaaaaaaaaaaaa
    refused 65 'limit of 4 MiB' print --follow < <(letters 4194305)
}

@test "a wide character that is half off a panel of 122 dots does not move up with --follow" {
    export LCD_PANEL=122x32
    feed print --follow
    printf 'a\nb\n' >&"$pipe"
    eventually reads a b
    lcd raw 97
    lcd raw --data C4 E3
    echo c >&"$pipe"
    finish
    reads b c
}

@test "--follow shows the end of a line that is many screens long" {
    seq -s ' ' 1000 1199 | tee line | lcd print --follow
    mapfile -t rows < <(fold -w 16 line | tail -n 4 | sed 's/ $//')
    reads "${rows[@]}"
    refused 64 '--follow: reads standard input' print --follow a
    refused 64 '--follow: reads standard input' print --follow --align right </dev/null
}

@test "--follow in a box keeps its memory small, however many long lines come" {
    # shellcheck disable=SC2183
    { for _ in {1..16}; do printf 'a%*s\n' 1000000; done && echo end; } >long
    (ulimit -v 100000 && exec "$PLAIN_BUILD/src/lcd" print --follow --box 0,0,128x16 --no-wrap) <long
    shows <(lettered end)
}

@test "--follow --clear clears before any line comes, and --valign alone draws in dots" {
    lcd draw dot 0,0
    feed print --follow --clear
    eventually eval '! (($(dots)))'
    finish
    lcd print --valign bottom a
    shows <(lettered '' '' '' a)
    reads ''
}

@test "text keeps its size while its ink is within the box, at either edge" {
    # These letters have ink in rows 6 to 13 of their 16.
    quiet print --box 0,0,128x14 --size 16 ace
    shows <(lettered ace)
    quiet print --clear --box 0,0,128x10 --size 16 --valign bottom ace
    shows <(laid <(word ace | pamcut -top 6) 0 0)
    lcd clear
    for options in '0,0,128x13' '0,0,128x9 --valign bottom'; do
        # shellcheck disable=SC2086
        quiet print --size 16 --box $options ace
        same "$(dots 18 0 8 16)" 0
    done
}
