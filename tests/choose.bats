#!/usr/bin/env bats
# shellcheck disable=SC2154 # `spot` sets the variables that it is given
load helpers

@test "the chosen item is printed, and the menu stops at its ends" {
    same "$(pressing 'ok' choose a b c)" a
    same "$(pressing 'down right ok' choose a b c)" c
    same "$(pressing 'down down down down up ok' choose a b c)" b
    same "$(pressing 'up left down ok' choose --index a a a)" 2
    same "$(pressing 'down ok' choose --selected b a b c)" c
}

@test "back gives status 1, and the end of the keys 124, with nothing printed" {
    run -1 pressing 'down back' choose a b
    same "$output" ''
    run -124 pressing down choose a b
    same "$output" ''
    run -124 lcd choose --timeout 0.05 a b
}

@test "items from standard input come back byte for byte" {
    printf '%s\n' 关机 - $'  caf\xE9 \t\e[1m' "$(printf '%03000d' 7)" >items
    keys=''
    for line in 1 2 3 4; do
        pressing "$keys ok" choose <items >chosen
        sed -n "${line}p" items | cmp - chosen
        keys+=' down'
    done
    same "$(printf 'a\r\nb' | pressing ok choose)" a
    same "$(printf 'a\rb\r' | pressing 'down ok' choose)" b
}

@test "the marked row has a pointer and two rules, and only the title is a band" {
    for keys in ':Radio' 'down:Volume' 'down down:Off' 'down down up:Volume'; do
        run -124 pressing "${keys%:*}" choose --title Menu Radio Volume Off
        marked plain "${keys#*:}"
    done
    where '!bold' Menu
    spot row plain Volume
    same "$(for y in $(seq 13 63); do (($(dots 0 "$y" 128 1) < 128)) || echo $((y < row_top ? -1 : y >= row_bottom)); done | xargs)" '-1 1'
}

@test "a long menu scrolls to the mark, and its bar says where that is" {
    seq 10000 | pressing 'down ok' choose --box 0,0,128x32 --selected 9999 >/dev/null
    marked 5x8 10000
    where 5x8 9997
    same "$(dots 125 27 3 4) $(dots 125 0 1 27)" '12 0'
    seq 9 | pressing 'up up up up up ok' choose --selected 9 >/dev/null
    marked plain 4
    where plain 8
    run ! where plain 9
}

@test "a step that does not scroll sends at most 150 bytes" {
    use_board
    pressing ok choose --title Menu Radio Volume 'Shut down'
    board counts >/dev/null
    pressing 'down ok' choose --title Menu Radio Volume 'Shut down'
    bytes=$(count bytes)
    ((bytes > 0 && bytes <= 150))
}

@test "a menu without items, with too many, or without keys is refused" {
    lcd init
    refused 65 'no items' choose --timeout 1 </dev/null
    seq 100001 | refused 65 'limit of 100000' choose --timeout 1
    run -64 setsid lcd choose a b
    has "$output" '--keys FILE'
    refused 66 nowhere --keys nowhere choose a
}

@test "other commands draw while a menu waits" {
    mkfifo keys
    lcd --keys keys choose --box 0,0,128x32 a b >answer 3>&- &
    eventually eval '(($(dots)))'
    lcd --lock-timeout 5 text 4 free
    printf 'down\nok\n' >keys
    wait $!
    same "$(cat answer)" b
    reads '' '' '' free
}

@test "a blank line is skipped, and --index still counts it" {
    same "$(printf 'HomeNet\n\n \nCafe\n' | pressing 'down ok' choose)" Cafe
    same "$(printf 'HomeNet\n\n \nCafe\n' | pressing 'down ok' choose --index)" 4
    same "$(echo | pressing ok choose --index)" 1
}

@test "with --index, --selected is a number unless an item has that name" {
    same "$(pressing ok choose --index --selected 3 a b c)" 3
    same "$(pressing ok choose --index --selected 3 3 b c)" 1
    same "$(pressing ok choose --selected 3 a b c)" a
}

@test "--selected by number passes over blank lines, and one beyond the list marks the first" {
    for case in 2:3 3:3 4:1 0:1 x:1; do
        same "${case%:*}:$(pressing ok choose --index --selected "${case%:*}" a $'\t' c)" "$case"
    done
    same "$(seq 100000 | pressing ok choose --selected 100000)" 100000
}
