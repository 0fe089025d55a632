#!/usr/bin/env bats
load helpers

part() { picture | pamcut "$@"; }

# ink_of LEFT TOP WIDTH HEIGHT: where the dots of that part start and end, as "left right".
ink_of() { part "$@" | pnmcrop -white -reportsize | awk '{ print -$1, -$1 + $5 }'; }

@test "a value has its label at the left and its text at the right" {
    quiet page --size 7 value Load 0.42
    shows <(boxed 128 64 <(small Load) 0 0 <(small 0.42) 108 0)
}

@test "a title is an inverted band, and the page replaces all that was there" {
    lcd text 4 old
    noise 128 64 | lcd gdram-blit
    quiet page --size 7 title Hi
    same "$(dots)" $((128 * 9 - $(small Hi | pnminvert | pamsumm -sum -brief)))
    reads ''
}

@test "words that look like items or options are data" {
    quiet page --size 7 value title + value --wait -5
    part 0 0 128 7 | cmp - <(boxed 128 7 <(small title) 0 0 <(small +) 123 0)
}

@test "bars line up, and fill by a percentage or a part of a whole" {
    quiet page --size 7 bar A 25 bar Longer 1G/4G
    part 30 0 50 7 >first.pbm
    part 30 11 50 7 | cmp - first.pbm
    local quarter
    quarter=$(dots 30 0 50 7)
    lcd page --size 7 bar A 75% bar Longer 1G/4G
    (($(dots 30 0 50 7) > quarter))
}

@test "no value fails the page or moves another item" {
    show() { lcd page title T value V "$1" bar B "$1" bar C 50 text end 2>/dev/null; }
    show 42
    part 0 39 128 25 >rest.pbm
    for value in '' -7 1e300 99999999999999999999 'not a number' $'two\nlines' --box + $'\xFF' "$(printf '%05000d' 0)"; do
        show "$value"
        part 0 39 128 25 | cmp - rest.pbm
    done
}

@test "the label gives way to a long number, which is never cut" {
    lcd page --size 7 value 'A label that is long' 123456789012345678
    part 38 0 90 7 | cmp - <(small 123456789012345678)
}

@test "from 1 to 10 items fit, on each panel as many as it can hold" {
    items=()
    for count in $(seq 10); do
        items+=(bar "L$count" 50)
        quiet page "${items[@]}"
    done
    warns "no room for bar 'L11'" page "${items[@]}" bar L11 50
    LCD_ROTATE=90 quiet page "${items[@]}"
    LCD_PANEL=144x32 quiet page title T bar A 1 bar B 2 bar C 3
    quiet page title 系统 value 地址 1 bar 负载 2 bar 内存 3 bar 磁盘 4
}

@test "a page in a box leaves the rest alone" {
    noise 128 64 | lcd gdram-blit
    lcd page --box 50%,0,50%x100% title T big 12
    part 0 0 64 64 | cmp - <(noise 128 64 | pamcut 0 0 64 64)
}

@test "big text fills the width, is centred, and stays put when a digit changes" {
    lcd page big 10:00
    read -r left right < <(ink_of 0 0 128 64)
    ((left < 8 && right > 120))
    part 0 0 96 64 >before.pbm
    lcd page big 10:01
    part 0 0 96 64 | cmp - before.pbm
}

@test "a code beside its name scans, also on negative glass" {
    lcd page qr 'WIFI:S:Guests;;' + text Guests
    same "$(picture | pamenlarge 4 | zbarimg -q --raw --nodbus -)" 'WIFI:S:Guests;;'
    lcd --glass negative page qr hello + text Guests
    same "$(picture | pnminvert | pamenlarge 4 | zbarimg -q --raw --nodbus -)" hello
}

@test "an image that fits is centred dot for dot" {
    noise 32 16 >small.pbm
    lcd page image small.pbm
    shows <(laid small.pbm 48 24)
}

# The heights of the last three columns of a lone graph.
heights() { echo "$(dots 125 13 1 51) $(dots 126 13 1 51) $(dots 127 13 1 51)"; }

@test "a graph remembers its points under its label, also while other pages show" {
    lcd page graph CPU 100%
    lcd page graph Other 5
    lcd page graph CPU 0%
    lcd --dry-run page graph CPU 77% >/dev/null
    lcd page graph CPU 50%
    same "$(heights)" '51 1 26'
}

@test "a graph converts units, takes a word for a gap, and is forgotten by init" {
    for value in 512M n/a 1G; do lcd page graph Disk $value; done
    same "$(heights)" '1 0 51'
    lcd init
    lcd page graph Disk 3G
    same "$(dots 0 13 127 50)" 0
}

@test "the history keeps the 32 labels that were used last" {
    for label in $(seq 33); do echo "page graph $label 100%"; done | lcd batch
    lcd page graph 2 0%
    same "$(heights)" '1 51 1'
    lcd page graph 1 0%
    same "$(heights)" '1 0 1'
}

@test "a history that is cut short or damaged does not stop a page" {
    lcd page graph CPU 100%
    truncate -s -5 panel
    lcd page graph CPU 50%
    same "$(dots 127 13 1 51)" 26
}

@test "the history survives a write that is cut off at any byte" {
    lcd page graph CPU 100%
    lcd page graph CPU 100%
    cp panel before
    lcd page graph CPU 100%
    cp panel after
    run -1 cmp -l before after
    mapfile -t changed < <(awk '{ print $1 }' <<<"$output" | tail -n 24)
    for place in "${changed[@]}"; do
        { head -c $((place - 1)) after && tail -c "+$place" before; } >panel
        lcd page graph CPU 0%
        same "$(dots 125 13 2 1)" 2
    done
}

@test "the same page again sends nothing, and a changed digit little" {
    use_board
    show() { lcd page title Server value Up "$1 days" bar CPU 42 bar Disk 12G/32G text ready; }
    show 12
    board counts >/dev/null
    show 12
    same "$(count bytes)" 0
    show 13
    bytes=$(count bytes)
    ((bytes > 0 && bytes <= 80))
}

@test "long text ends in an ellipsis, but with --wait runs and carries on" {
    long='0123456789 abcdefghijklmnopqrstuvwxyz'
    lcd page --size 7 value '' "$long is long"
    part 3 0 125 7 | cmp - <(small '0123456789 abcdefghijklm…')
    lcd page --wait 0 --size 7 value '' "$long is long"
    part 0 0 128 7 | cmp - <(small "$long" | pamcut 0 0 128 7)
    lcd page --wait 1.3 --size 7 value '' "$long is long"
    picture >moved.pbm
    run ! cmp -s <(pamcut 0 0 128 7 moved.pbm) <(small "$long" | pamcut 0 0 128 7)
    lcd page --wait 0 --size 7 value '' "$long is long"
    shows moved.pbm
}

@test "a key ends the wait and is printed; a newer page ends it in silence" {
    same "$(lcd --keys <(echo left) page --wait 60 text Hi)" left
    lcd page --wait 60 --size 7 text older >said 3>&- &
    older=$!
    eventually shows <(laid <(small older) 0 0)
    lcd page --size 7 text newer
    wait "$older"
    same "$(cat said)" ''
    shows <(laid <(small newer) 0 0)
}

@test "wrong words are refused, and name the cause" {
    lcd page text before
    refused 64 "'titel' is no item" page titel Hi
    refused 64 "'bar' needs LABEL AMOUNT" page bar CPU
    refused 64 'between two items' page + text a
    refused 64 'between two items' page text a +
    refused 64 'options come before' page text a --wait 1
    refused 64 wifi page icon wify
    refused 66 nothing.png page graph G 1 image nothing.png
    refused 65 'cannot be part of a batch' batch <<<'page --wait 1 text a'
}

@test "the shell completes items, and an icon's name" {
    same "$(lcd --complete page title Hi ic)" icon
    same "$(lcd --complete page title Hi icon weather-rai)" weather-rainy
    same "$(lcd --complete page image '')" :files
}
