#!/usr/bin/env bats
# Each example, unchanged, on a panel behind libgpiod or on a virtual one.

load helpers

# start COMMAND...: in a process group of its own, so that its whole pipeline can be ended.
start() {
    PATH=$PWD/fakes:$PATH setsid "$@" >/dev/null 2>>complaints 3>&- &
    example=$!
}

teardown() {
    [[ -n ${example:-} ]] || return 0
    kill -9 -- "-$example" 2>/dev/null || true
    same "$(cat complaints)" ''
}

# fake NAME SCRIPT: for the example alone, since the test itself needs the real sleep and date.
fake() {
    mkdir -p fakes
    printf '#!/bin/sh\n%s\n' "$2" >"fakes/$1"
    chmod +x "fakes/$1"
}

has_dots() { (($(dots "$@") > 0)); }

digits_are() { picture | pamcut 3 14 120 40 | cmp - <(lettered "$1" | pamcut 0 0 40 16 | pamenlarge 3 | pamcut 0 5 120 40); }

@test "the clock shows the time in large digits, and follows it" {
    fake date "exec /bin/date -d \"\$(cat '$PWD/now')\" \"\$@\""
    echo '2026-03-08 09:59:08.9' >now
    use_board
    start "$ROOT/examples/clock.sh"
    eventually digits_are 09:59
    echo '2026-03-08 10:00:00.9' >next && mv next now
    eventually digits_are 10:00
}

@test "the monitor shows the address and three gauges in Chinese" {
    fake hostname 'echo 192.0.2.17 fe80::1'
    fake df 'printf "Use%%\n 100%%\n"'
    start "$ROOT/examples/monitor.sh"
    eventually has_dots
    [[ $(lcd screenshot --format text | xargs) =~ ^192.0.2.17\ 负载\ [0-9]+%\ 内存\ [0-9]+%\ 磁盘\ 100%$ ]]
    same "$(dots 38 53 54 6)" $((54 * 6))
}

@test "the animation swaps its two glyphs" {
    heart_has() { same "$(dots 0 0 16 16)" "$1"; }
    start "$ROOT/examples/animation.sh"
    eventually heart_has 114
    eventually heart_has 52
    has "$(lcd screenshot --format text)" 你好
}

@test "the poem rolls" {
    fake sleep "[ \$(lcd status | grep -c '^scroll=21$') = 0 ] || exec /bin/sleep 60"
    use_board
    lettered '  白日依山尽，' '  黄河入海流。' '  欲穷千里目，' '  更上一层楼。' >poem.pbm
    pamcat -tb poem.pbm poem.pbm | pamcut 0 21 128 64 >rolled.pbm
    start "$ROOT/examples/poem.sh"
    eventually shows rolled.pbm
}

@test "the log shows a file's last lines as it grows" {
    seq 9 >app.log
    start "$ROOT/examples/log.sh" app.log
    eventually reads 6 7 8 9
    echo '错误: a line that is too long' >>app.log
    eventually reads 7 8 9 '错误: a line tha'
}

@test "the systemd unit starts the installed clock, and clears the panel after it" {
    setting() { sed -n "s/^$1=//p" root/usr/local/share/doc/lcd/examples/lcd-clock.service; }
    meson install -C "$PLAIN_BUILD" --no-rebuild --quiet --destdir "$PWD/root"
    start "$(setting ExecStart | sed 's|^/usr|root/usr/local|')"
    eventually has_dots 0 14 128 40
    kill -9 -- "-$example"
    sh -c "$(setting ExecStopPost)"
    shows <(blank)
}

@test "with no panel each example says so and ends, also where SIGPIPE is ignored as under systemd" {
    unset LCD_CHIP
    for script in "$ROOT"/examples/*.sh; do
        run -69 timeout 60 env --ignore-signal=PIPE "$script"
        has "$output" 'no GPIO chip'
    done
}
