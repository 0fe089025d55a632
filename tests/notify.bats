#!/usr/bin/env bats
# notify: a notice over the picture.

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

@test "a notice with nothing to say takes the old one away" {
    for nothing in '' ' '; do
        lcd notify --time 0 Hello
        lcd notify --time 0 "$nothing"
        same "$(dots)" 0
    done
}

@test "a notice that was timed by the clock of an earlier boot goes" {
    lcd notify --time 600 Hello 3>&- &
    eventually has_notice Hello
    kill -9 $!
    use_board # whose clock has only just started
    export LCD_CHIP=virtual:$PWD/panel
    lcd wake
    same "$(dots)" 0
}

@test "a notice centres its icon and text above its bar, in a frame of whole characters" {
    lcd notify --time 0 --icon stop --bar 50 Online
    sketched <<'END'
frame(16, 13, 96, 38)
icon("stop", 28, 16, 24)
write("unifont", "Online", 55, 16, 48, 24)
bar(50, 22, 41, 84, 7)
END
    lcd notify --time 0 --icon stop
    sketched <<<'frame(32, 16, 64, 32); icon("stop", 52, 20, 24)'
    export LCD_PANEL=128x32
    lcd notify --time 0 --icon stop Hi
    sketched <<<'frame(32, 0, 64, 32); icon("stop", 48, 8, 16); write("unifont", "Hi", 67, 8, 16, 16)'
}

@test "Chinese that is too long is cut rather than made too small, and a bitmap font gives way to another face" {
    warns cut notify --time 0 "$(printf '温%.0s' {1..60})"
    where unifont 温温温温温温温
    quiet notify --time 0 --font 10x20 'The backup of the photos is now complete'
}

@test "the face that a bitmap font gives way to is smaller than that font" {
    quiet notify --time 0 --font 8x13 'Backup open is window mill please low Backup open door'
    # Three lines of 12, and three dots of frame and margin above and below.
    same "$(picture | pnmcrop -white | pamfile -size)" '128 42'
}

@test "--off takes nothing to show" {
    for words in 'a' '--bar 5' '--icon stop' '--time 1'; do
        # shellcheck disable=SC2086
        refused 64 '--off: takes no' notify --off $words
    done
}

@test "a notice stays three seconds by default, counted from when it shows" {
    use_board
    lcd draw dot 0,0
    board counts
    lcd notify Hello
    same $(($(count nanoseconds) / 100000000)) 30
}
