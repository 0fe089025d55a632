#!/usr/bin/env bats
# Commands that keep running, and how they give way.

load helpers

# feed ARG...: starts lcd on a pipe that stays open as $pipe.
feed() {
    mkfifo pipe
    lcd "$@" <pipe 3>&- &
    stream=$!
    exec {pipe}>pipe
}

finish() {
    exec {pipe}>&-
    wait "$stream"
}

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

@test "files and streams of PNG show one after another" {
    noise 128 64 1 >first.pbm
    noise 20 20 2 >second.pbm
    lcd gdram-blit first.pbm second.pbm
    shows <(laid second.pbm 0 0 first.pbm)
    lcd clear
    { pnmtopng first.pbm; pnmtopng second.pbm; } | lcd gdram-blit
    shows <(laid second.pbm 0 0 first.pbm)
}

@test "a stream that breaks off keeps its last whole frame" {
    noise 128 64 >first.pbm
    run -65 lcd gdram-blit < <(cat first.pbm; noise 128 64 2 | head -c 500)
    shows first.pbm
    run -0 lcd gdram-blit < <(cat first.pbm; echo junk)
    has "$output" ignored
}

# On the board's simulated clock, so these count what lcd does and not how fast the machine is.
@test "--fps paces a stream, or skips frames rather than fall behind, and shows the last" {
    use_board
    lcd init
    for seed in $(seq 40); do noise 128 64 "$seed"; done >film.pbm
    board counts
    lcd gdram-blit --fps 5 film.pbm
    eval "$(board counts)"
    # shellcheck disable=SC2154
    ((requests == 40 && nanoseconds > 7800000000 && nanoseconds < 8100000000))
    lcd gdram-blit --fps 40 film.pbm
    eval "$(board counts)"
    ((requests > 10 && requests < 18 && nanoseconds < 1250000000))
    shows <(noise 128 64 40)
}

@test "long work shows its progress on a terminal, and only there" {
    use_board
    for seed in $(seq 20); do noise 128 64 "$seed"; done >film.pbm
    has "$(script -qec 'lcd gdram-blit film.pbm' /dev/null </dev/null)" 'frames shown'
    same "$(lcd gdram-blit film.pbm 2>&1)" ''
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

@test "a flush line shows what precedes it, while the pipe stays open" {
    feed batch
    printf 'text 1 one\nflush\ntext 2 two\n' >&"$pipe"
    eventually reads one
    lcd text 3 other
    reads one '' other
    finish
    reads one two other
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

@test "a marquee gives way, and what others write stays" {
    lcd marquee --speed 1000 1 'round and round it goes' 3>&- &
    eventually test -s panel
    lcd text 2 stays
    first=$(lcd screenshot --format text)
    moved() { [[ $(lcd screenshot --format text) != "$first" ]]; }
    eventually moved
    same "$(lcd screenshot --format text | sed -n 2p)" stays
}

@test "screenshot --watch shows each change once, from before the panel exists" {
    lcd screenshot --watch --format text >watched 3>&- &
    eventually test -s watched
    lcd text 1 one
    eventually grep -q one watched
    lcd text 1 two
    eventually grep -q two watched
    same "$(xargs <watched) $(wc -l <watched)" 'one two 12'
}
