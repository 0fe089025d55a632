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
    eventually has_dots 38 53 54 6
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

# pictured NAME: with PICTURES=docs/recipes, keeps the screenshot for that page.
pictured() { [[ -z ${PICTURES:-} ]] || lcd screenshot --scale 2 "$ROOT/$PICTURES/$1.png"; }

# holds X Y COMMAND...: the picture has that command's image there.
holds() {
    "${@:3}" >part.pbm
    # shellcheck disable=SC2046
    picture | pamcut "$1" "$2" $(pamfile -size part.pbm) | cmp -s - part.pbm
}

doubled() { word "$1" | pamenlarge 2; }

@test "the seven recipes have ten lines at most, and their page has each" {
    for name in now-playing.sh weather.sh status.sh wifi.sh menu.sh portrait.sh dashboard.py; do
        (($(grep -cvE '^(#|$)' "$ROOT/examples/$name") <= 10))
        grep -q "examples/$name" "$ROOT/docs/recipes.md"
    done
}

@test "now playing shows a title, whatever it holds, with the artist and the progress" {
    printf '%s\n' "-- Don't # \\n" >title
    fake playerctl "case \$* in *title) tail -f title ;; *artist) echo 'Miles Davis' ;; *) echo 30 80 ;; esac"
    start "$ROOT/examples/now-playing.sh"
    eventually holds 12 15 word "-- Don't # \\n"
    echo 'Blue in Green' >>title
    eventually holds 12 15 word 'Blue in Green'
    eventually holds 31 34 small 'Miles Davis' 6x13
    eventually eval "same \$(dots 2 57 124 3) $((47 * 3))"
    pictured now-playing
}

@test "the weather station shows its sensor, and adds to its graph" {
    mkdir sensor && echo 62400 >sensor/in_humidityrelative_input && echo -3500 >sensor/in_temp_input
    fake sleep "n=\$((\$(cat n 2>/dev/null || echo 0) + 1)) && echo \$n >n && [ \$n -lt 130 ] || exec /bin/sleep 60
        awk -v n=\$n 'BEGIN { print n == 129 ? 23500 : int(21500 + 1500 * sin(n / 17 + 0.4) + 400 * sin(n / 5)) }' >sensor/in_temp_input"
    start "$ROOT/examples/weather.sh" sensor
    for round in 30 60 90 130; do eventually eval "((\$(<n) >= $round))"; done
    holds 0 0 doubled 23.5°
    holds 107 16 small 62% 7x14
    eventually eval 'same "$(dots 0 63 128 1) $(dots 127 38 1 26)" "128 26"'
    pictured weather
}

@test "the status shows the machine above its journal" {
    fake hostname '[ $# = 0 ] && echo kitchen || echo 192.0.2.17 fe80::1'
    fake journalctl "printf '%s\n' 'wlan0: leased 192.0.2.17' 'Started Network Time Sync.' 'Reached target Multi-User System.' \
        'Accepted publickey for pi from 192.0.2.4' 'Started Session 3 of User pi.' 'backup: 214 files, 38 MB' 'backup: done'; sleep 60"
    start "$ROOT/examples/status.sh"
    eventually holds 0 58 small 'backup: done' 4x6
    eventually holds 19 1 eval "small 'kitchen 192.0.2.17' | pnminvert"
    eventually has_dots 0 11 128 7
    pictured status
}

@test "the Wi-Fi code scans, whatever the password holds" {
    scanned() { picture | pamenlarge 4 | zbarimg -q --raw --nodbus - 2>/dev/null; }
    "$ROOT/examples/wifi.sh" 'Café; #2' "-it's\\\"ok\""
    same "$(scanned)" "WIFI:T:WPA;S:Café\; #2;P:-it's\\\\\\\"ok\\\";;"
    "$ROOT/examples/wifi.sh" Guests tea-for-two
    same "$(scanned)" 'WIFI:T:WPA;S:Guests;P:tea-for-two;;'
    pictured wifi
}

@test "the menu moves its bar, and its pop-up comes and goes" {
    mkfifo keys
    exec {keys}<>keys
    start sh -c "exec '$ROOT/examples/menu.sh' <keys"
    printf jjk >&"$keys"
    eventually holds 0 16 eval "word ' Show network' | pnminvert"
    printf 'k\n' >&"$keys"
    eventually reads ' Play music' ' Sho        k' ' Bac        ff' ' Shut down'
    pictured menu
    eventually reads ' Play music' ' Show network' ' Backlight off' ' Shut down'
}

@test "the portrait screen has a splash, a clock, and a last word" {
    export LCD_ROTATE=90
    fake date 'case $1 in *H) echo 09 ;; *) echo 41 ;; esac'
    fake df 'echo 62%'
    start "$ROOT/examples/portrait.sh"
    eventually holds 9 56 eval 'small Hello 9x15B | pnminvert'
    eventually holds 8 48 eval 'word 41 | pamenlarge 3'
    eventually has_dots 0 113 64 11
    pictured portrait
    kill -- "-$example"
    eventually holds 8 38 small Shutting 6x13
    sed -i /Terminated/d complaints
}

@test "the dashboard draws frames from Python" {
    start python3 -c "import math, os, runpy, time
loads, pause = (round(0.9 + 0.5 * math.sin(n / 4) + 0.2 * math.sin(n * 1.7), 2) for n in range(99)), time.sleep
frames = iter([0] * 31 + [60])
os.getloadavg, time.sleep = lambda: [next(loads)], lambda _: pause(next(frames))
os.uname = lambda: os.uname_result(['', 'kitchen', '', '', ''])
runpy.run_path('$ROOT/examples/dashboard.py')"
    eventually holds 88 0 small 1.53 10x20
    holds 0 0 small kitchen 6x10
    same "$(dots 0 63 128 1)" 97
    pictured dashboard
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
        run -69 timeout 60 env --ignore-signal=PIPE "$script" a b
        has "$output" 'no GPIO chip'
    done
}
