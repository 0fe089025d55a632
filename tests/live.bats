#!/usr/bin/env bats
# Notices, graphs, QR codes, titles in a box, and batches that programs feed.
# shellcheck disable=SC2016,SC2030,SC2031 # lcd expands these; what a test exports ends with it

load helpers

# framed TEXT: the notice of a word of up to seven columns and more than three.
framed() { laid <(word "$1") $((31 - 4 * ${#1})) 7 <(blank 62 30) | pnmpad -black -left 1 -right 1 -top 1 -bottom 1; }

has_notice() { picture | pamcut 32 16 64 32 | cmp -s - <(framed "$1"); }

@test "a notice is opaque and in place over text, scroll, shift and reverse, and all is there after it" {
    row=你好abcdefghij世
    for modes in '' 'scroll 13' 'scroll --hardware 5' 'shift left 3' 'reverse 2' 'reverse --hardware 2' 'cursor both 2,7'; do
        noise 128 64 | lcd gdram-blit --clear
        printf 'print %s %s %s %s\n%s\n' $row $row $row $row "$modes" | lcd batch
        picture >before.pbm
        lcd notify --time 0 Hello
        has_notice Hello
        [[ $modes == scroll* ]] || shows <(laid <(framed Hello) 32 16 before.pbm)
        lcd notify --off
        shows before.pbm
    done
}

@test "others draw beneath a notice, which outlasts clear but not init, and is upright in portrait" {
    lcd notify --time 0 Hello
    lcd clear
    lcd print one two2two2two2two2
    reads one 'two2        two2'
    has_notice Hello
    lcd notify --off
    reads one two2two2two2two2
    lcd notify --time 0 Hello
    lcd init
    shows <(blank)
    export LCD_ROTATE=270
    lcd scroll 9
    lcd notify --time 0 Hello
    shows <(laid <(framed Hello) 0 48 <(blank 64 128))
}

@test "notify waits and takes its own notice away, also when it is stopped" {
    lcd notify --time 0.1 Hello
    shows <(blank)
    lcd notify --time 600 Hello 3>&- &
    eventually has_notice Hello
    kill -CHLD $!
    lcd wake
    has_notice Hello
    kill $!
    wait $! || same $? 143
    shows <(blank)
    lcd notify --time 600 First 3>&- &
    eventually has_notice First
    lcd notify --time 0 Second
    kill $!
    wait $! || true
    has_notice Second
}

@test "the notice of a killed notify goes with the first update after its time" {
    use_board
    lcd notify --time 20 Hello 3>&- &
    eventually has_notice Hello
    flock board/dev/gpiochip0 kill -9 $!
    board wait 19
    lcd text 1 a
    has_notice Hello
    board wait 1
    lcd text 1 a
    shows <(lettered a)
}

@test "a notice has a bar, wraps, and refuses what is wrong" {
    lcd notify --time 0 --bar 25% </dev/null
    same "$(dots 24 31 80 1)" 20
    warns 'shown as 100' notify --time 0 --bar 130 Volume
    same "$(dots 24 40 80 1)" 80
    warns cut notify --time 0 "$(seq 100 | xargs)"
    refused 64 PERCENT notify --bar loud a
    refused 64 'not a number' notify --time -1 a
    refused 65 'needs --time 0' batch <<<'notify a'
}

@test "draw bar clamps its percentage, with a warning" {
    warns 'shown as 100' draw bar 0,0 10x1 101
    same "$(dots)" 10
    warns 'shown as 0' draw bar 0,0 10x1 -3%
    same "$(dots)" 0
}

# heights X WIDTH: how many dots each of those columns has.
heights() { picture | pamcut -left "$1" -width "$2" | pamflip -xy | pnmtoplainpnm | tail -n +3 | tr -d '\n' | fold -w 64 | awk '{ print gsub(/1/, "") }' | xargs; }

@test "a graph spreads its values over the box, as a line, an area or bars" {
    lcd graph 0 1
    picture >graph.pbm
    lcd batch <<<$'clear\ndraw line 0,63 127,0'
    shows graph.pbm
    lcd graph --style area --box 0,0,128x64 5 5
    same "$(dots)" $((128 * 33))
    lcd clear
    lcd graph --style area --box 9,9,5x5 -2 2 -2
    same "$(heights 8 7)" '0 1 3 5 3 1 0'
    lcd graph --style bars --box 9,9,11x10 --min 0 --max 10 4 99 -5
    same "$(heights 9 11)" '4 4 4 0 10 10 10 0 1 1 1'
    seq 100000 | lcd graph --style area
    same "$(heights 0 1) $(heights 127 1)" '1 64'
}

@test "numbers may have a decimal comma or a unit, and a word with none is a gap" {
    bars() { lcd graph --style bars --box "0,0,$1x64" --min 0 --max 64 "${@:2}"; }
    bars 8 23,6 62% 41.2°C "temp=9.0'C" 1e1 '$5' 0,012.0 −3
    same "$(heights 0 8)" '24 62 41 9 10 5 12 1'
    printf '7\r\n8 n/a\t12:30 9' | iconv -t UTF-16 | bars 5 2>said
    same "$(heights 0 5)" '7 8 0 0 9'
    has "$(<said)" "'n/a' is not one number"
    refused 65 'no number' graph </dev/null
    refused 64 'less than' graph --min 5 --max 5 1
    refused 64 'not a number' graph --max lots 1
    refused 65 'limit of 1000000' graph < <(yes 1)
    quiet graph 1e308 -1e308
}

@test "graph --follow adds a column at the right for each number" {
    mkfifo pipe
    lcd graph --follow --style bars --box 0,0,4x64 --min 0 --max 64 <pipe 3>&- &
    exec {pipe}>pipe
    are() { same "$(heights 0 4)" "$1"; }
    echo 5 >&"$pipe"
    eventually are '0 0 0 5'
    echo 6 7 8 9 >&"$pipe"
    eventually are '6 7 8 9'
    exec {pipe}>&-
    wait $!
}

scanned() { picture | "${1:-cat}" | pamenlarge 4 | zbarimg -q --raw --nodbus -Sdisable -Sqrcode.enable - 2>/dev/null; }

@test "zbarimg reads the longest and the shortest code of each size, beside other dots" {
    text=$(seq 200 | tr '\n' z | tr 0-4 a-e)
    noise 128 64 | lcd gdram-blit
    for length in ${QR_LENGTHS:-1 17 18 32 33 53 54 70 78 79 106 107 134 135 154 155 192 193 230 231 271 272 321}; do
        lcd qr --box 32,0,64x64 "${text:0:length}"
        same "$(scanned)" "${text:0:length}"
    done
    refused 65 '322 bytes need 67x67 dots' qr "$(printf 'z%.0s' {1..322})"
}

@test "a code is centred at the largest scale, and light stays light on a blue panel" {
    printf '你好, world\r\n' | lcd qr
    same "$(scanned)" '你好, world'
    same "$(dots)" "$(dots 43 11 42 42)"
    same "$(dots 43 11 14 2)" 28
    lcd --glass negative qr a b
    same "$(scanned pnminvert)" 'a b'
    lcd --glass negative qr --invert a b
    same "$(scanned)" 'a b'
    refused 65 'need 23x23 dots, and there are only 22x64' qr --box 0,0,22x64 a
    refused 65 empty qr ''
    refused 65 'limit of 2953' qr "$(printf 'z%.0s' {1..3000})"
}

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

@test "a value of batch --arg stays text" {
    for title in "Don't # stop" "a\\nb\\" '--help' '"$title" ${x}' '-5  *' flush ''; do
        lcd batch --arg title="$title" --arg x=no <<'EOF'
print -e $title "<${title}>"
EOF
        reads "$title" "<$title>"
    done
    lcd batch --arg title=$'one\nclear' --arg row=2 --arg a=right <<<$'clear\ntext $row $title\ntext --align=$a 1 x'
    reads '               x' one clear
    lcd batch --arg a=1 <<'EOF'
print '$a' \$a$ab ${a}b${a "$ $1"
EOF
    reads '$a' '$a$ab' '1b${a' '$ $1'
    refused 65 'cannot stand for a command' batch --arg c=clear <<<'$c'
    refused 65 'too many arguments' batch --arg o=text <<<'clear --$o'
    refused 64 'not NAME=VALUE' batch --arg 1x=y </dev/null
}

@test "batch --reply answers each flush, drops a bad frame whole, and goes on" {
    coproc lcd batch --reply 3>&-
    asks() { printf '%b\nflush\n' "$1" >&"${COPROC[1]}" && read -rt 20 answer <&"${COPROC[0]}" && has "$answer" "$2"; }
    asks 'text 1 one' ok
    reads one
    asks 'text 2 lost\nbogus\ntext 9 a' 'error 4: bogus: unknown command'
    asks "text 2 'open" "error 7: the quote ' is never closed"
    asks "text 2 $(printf %070000d 0)" 'error 9: longer than the limit'
    asks "text 3 'a\nflush\nb'" ok
    reads one '' a flush
    asks '' ok
    echo 'text 1 dropped' >&"${COPROC[1]}"
    job=$COPROC_PID input=${COPROC[1]}
    exec {input}>&-
    wait "$job"
    reads one '' a flush
}

@test "four processes own four boxes, and no dot strays" {
    use_board
    export BOARD_REAL_TIME=1 BOARD_CALL_NS=100 LCD_HEAL=1
    noise 128 64 | lcd gdram-blit
    count_up() { for ((i = 0, end = SECONDS + ${BOX_SECONDS:-3}; SECONDS < end; i++)); do echo $((i * 37 % 1000)) && sleep 0.02; done; echo "$1"; }
    count_up 99 | lcd print --follow --box 1,1,61x16 3>&- &
    count_up $'\ecend' | lcd term --box 65,1,61x29 3>&- &
    count_up "$(yes 1 | head -n 61)" | lcd graph --follow --min 1 --box 1,33,61x29 3>&- &
    count_up last | sed -u 's/[0-9]$/& runs on and on/' | lcd marquee --box 65,33,61x16 3>&- &
    outside() { flock board/dev/gpiochip0 "$RIG/board" picture 128x64 | pamarith -or - mask.pbm | cksum; }
    blank | pnminvert | pnmpaste <(blank 61 16) 1 1 | pnmpaste <(blank 61 29) 65 1 | pnmpaste <(blank 61 29) 1 33 | pnmpaste <(blank 61 16) 65 33 >mask.pbm
    frame=$(noise 128 64 | pamarith -or - mask.pbm | cksum)
    while [[ $(jobs -pr) ]]; do same "$(outside)" "$frame"; done
    shows <(noise 128 64 | pamarith -or - mask.pbm | pnmpaste <(word 99) 1 1 | pnmpaste <(small end 4x6) 65 1 |
        pnmpaste <(pbmmake -black 61 1) 1 61 | pnmpaste <(word last) 65 33)
}
