#!/usr/bin/env bats
# marquee: long text runs through a row or a box.

load helpers

@test "a marquee in a box moves dot by dot, and leaves the start of its text" {
    lcd text 4 stays
    lcd screenshot --watch --format pbm >film 3>&- &
    lcd marquee --box 0,0,24x16 --speed 4 abcd 3>&- &
    at() { shows <(laid <(word abcd | pamcut "$1" 0 24 16) 0 0 <(lettered '' '' '' stays)); }
    eventually eval 'pamsplit film frame%d 2>/dev/null; [[ -e frame9 ]]'
    kill $!
    wait $! || same $? 143
    at 0
    for dots in 1 2 3 4 5 6 7 8; do
        word abcd | pamcut "$dots" 0 24 16 >want
        for frame in frame*; do pamcut 0 0 24 16 "$frame" | cmp -s - want && echo "$dots"; done || true
    done >seen
    (($(wc -l <seen) >= 3))
    lcd marquee --box 0,0,24x16 --speed 1000 --count 2 abcd
    at 0
}

@test "a title that fits stands still, and each line of a pipe replaces it" {
    lcd marquee Short title --box 10,20,100x10 --font 5x7
    shows <(laid <(small 'Short title') 10 20)
    mkfifo pipe
    lcd marquee --box 0,0,128x64 <pipe 3>&- &
    exec {pipe}>pipe
    printf 'a title that is much too long\none\n' >&"$pipe"
    lettered one >want.pbm && eventually shows want.pbm
    echo 'a title that is much too long' >&"$pipe"
    exec {pipe}>&-
    wait $!
    shows <(lettered 'a title that is ')
    refused 64 'need --box' marquee --font 5x7 1 a
    refused 64 'too few' marquee 1
}

@test "a row's marquee that is stopped leaves the start of its text, which may be at the right" {
    for case in abcdefghijklmnopqrst:abcdefghijklmnop אבגדהוזחטיכלמנסעפצ:עסנמלכיטחזוהדגבא; do
        lcd clear
        lcd marquee --speed 50 1 "${case%:*}" 3>&- &
        eventually eval '[[ $(lcd screenshot --format text) == *?" "* ]]'
        kill $!
        wait $! || same $? 143
        reads "${case#*:}"
    done
}

@test "a marquee runs through its row alone, a word at a time if it has wide characters" {
    use_board
    lcd print above '' below
    BOARD_LOG=log lcd marquee --count 1 2 白日依山尽黄河入海流
    has "$(decode bytes)" '90 [B0 D7 C8 D5 D2 C0 C9 BD BE A1 BB C6 BA D3 C8 EB] 90 [C8 D5 D2 C0'
    reads above 白日依山尽黄河入 below
    board counts
    lcd marquee --count 2 --speed 10 2 abcdefghijklmnopqrst
    eval "$(board counts)"
    ((requests == 49 && nanoseconds / 100000000 == 48))
    refused 64 'from 1 to 4' marquee 5 a
    refused 65 'limit of 4096' marquee 1 "$(printf '%04097d' 0)"
}

@test "a title that is repeated on the pipe runs on, and does not start anew" {
    title='A text that is too long for its box'
    while sleep 0.02; do echo "$title"; done 3>&- | lcd marquee --box 0,0,128x16 --speed 2 3>&- &
    lettered "${title:0:16}" >start.pbm
    has_moved() { (($(dots) > 0)) && ! shows start.pbm; }
    eventually has_moved
}

@test "a newer marquee ends an older one whose place it takes, and no other" {
    lcd marquee --box 0,0,128x16 'The older text, which is too long' 3>&- &
    older=$!
    lcd marquee --box 0,32,128x16 'A bystander, which is too long too' 3>&- &
    bystander=$!
    eventually eval '(($(dots 0 0 128 16) && $(dots 0 32 128 16)))'
    lcd marquee --box 0,0,128x16 newer
    wait "$older"
    picture | pamcut 0 0 128 16 | cmp - <(lettered newer | pamcut 0 0 128 16)
    kill -0 "$bystander"
}

@test "a marquee that stands still and waits for input ends too" {
    feed marquee --box 0,0,128x16
    echo idle >&"$pipe"
    eventually shows <(lettered idle)
    lcd marquee --box 0,0,128x16 newer
    wait "$stream"
}

@test "a row moves four columns a second and a box twenty dots, after a second's rest, to the end of a gap" {
    use_board
    lcd draw dot 127,63
    lasts() { board counts >/dev/null && lcd marquee --count 1 "${@:2}" && same $(($(count nanoseconds) / 50000000)) "$1"; }
    lasts $((5 * (18 + 4))) 1 abcdefghijklmnopq
    lasts $((5 * (18 + 4))) 1 一二三四五六七八九
    lasts $((5 * 16)) 1 short
    lasts $((20 + 32 + 2 * 16)) --box 0,0,31x16 abcd
    lasts 0 --box 0,0,32x16 wxyz
}

@test "text that is read from the right starts at its right end, and lines are joined by a blank" {
    lcd marquee --count 1 --speed 1000 --box 0,0,16x16 אבגד
    shows <(lettered בא)
    lcd clear
    lcd marquee --count 1 --speed 1000 1 $'ab\ncd'
    shows <(lettered 'ab cd')
}

@test "a marquee that stands still is aligned and inverted, and those options need a box" {
    lcd marquee --box 0,0,64x16 --align right --invert ab
    shows <(laid <(boxed 64 16 <(word ab) 48 0 | pnminvert) 0 0)
    refused 64 'need --box' marquee --invert 1 a
    refused 64 'need --box' marquee --align left 1 a
    warns cut marquee --box 0,0,16x16 < <(printf '%04097d\n' 0)
    quiet marquee --box 0,0,16x16 < <(printf '%04096d\n' 0)
}

@test "a wide character is never cut in half at the edge of 122 dots" {
    export LCD_PANEL=122x32
    lcd marquee --count 1 --speed 1000 1 一二三四五六七八九
    shows <(lettered 一二三四五六七 | pamcut 0 0 122 32)
}

@test "a marquee on a pipe leaves its box alone until the first line" {
    noise 128 64 | lcd gdram-blit
    feed marquee --box 0,0,128x16
    sleep 0.3
    shows <(noise 128 64)
    boxed 128 16 <(word new) 0 0 >title.pbm
    echo new >&"$pipe"
    eventually on_noise 0,0 title.pbm
    finish
}
