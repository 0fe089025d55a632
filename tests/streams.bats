#!/usr/bin/env bats
# Commands that keep running give way to others.

load helpers

@test "frames show as they arrive; meanwhile the stream holds no line, and keeps what others draw" {
    use_board
    noise 128 32 1 >first.pbm
    noise 128 32 2 >second.pbm
    feed gdram-blit --clear
    cat first.pbm >&"$pipe"
    laid first.pbm 0 0 >want.pbm
    eventually shows want.pbm
    lcd --lock-timeout 5 text 4 between
    pnmtoplainpnm second.pbm >&"$pipe"
    finish
    shows <(laid second.pbm 0 0 <(lettered '' '' '' between))
}

@test "a stream that never pauses gives way" {
    use_board
    noise 128 32 1 >frames.pbm
    noise 128 32 2 >>frames.pbm
    (while cat frames.pbm; do :; done) 3>&- | lcd gdram-blit 3>&- &
    eventually test -d run/lcd-gpiochip0
    for row in 1 2 3 4; do lcd --lock-timeout 10 text "$row" "row $row"; done
    reads 'row 1' 'row 2' 'row 3' 'row 4'
}

@test "a marquee gives way, and what others write stays" {
    lcd marquee --speed 1000 1 'round and round it goes' 3>&- &
    eventually test -s panel
    lcd text 2 stays
    first=$(lcd screenshot --format text)
    moved() { [[ $(lcd screenshot --format text) != "$first" ]]; }
    eventually moved
    same "$(lcd screenshot --format text | sed -n 2p)" stays
}
