#!/usr/bin/env bats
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

@test "the chosen row is inverted, and a long menu scrolls to it" {
    seq 10000 | pressing 'down ok' choose --box 0,0,128x32 --selected 9999 >/dev/null
    picture | pamcut 3 24 25 8 | cmp - <(small 10000 5x8 | pnminvert)
    picture | pamcut 3 16 20 8 | cmp - <(small 9999 5x8)
    same "$(dots 125 28 3 4)" 12
}

@test "a step that does not scroll sends at most 500 bytes" {
    use_board
    pressing ok choose --title Menu Radio Volume 'Shut down'
    board counts >/dev/null
    pressing 'down ok' choose --title Menu Radio Volume 'Shut down'
    bytes=$(count bytes)
    ((bytes > 0 && bytes <= 500))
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
