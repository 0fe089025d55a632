#!/usr/bin/env bats
# Each example, unchanged, on a panel behind libgpiod or on a virtual one.

# shellcheck disable=SC2154 # `spot` sets the variables that it is given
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

RECIPES=(graphs.sh nas.sh now-playing.sh weather.sh clock.sh printer.sh wifi.sh rotation.sh monitor.sh
    menu.sh backlight.sh portrait.sh dashboard.py)

@test "a recipe is ten lines of 80 columns, with no coordinate, font or background job" {
    for name in "${RECIPES[@]}"; do
        grep -vE '^(#|$)' "$ROOT/examples/$name" >code
        (($(wc -l <code) <= 10 && $(wc -L <code) <= 80))
        run ! grep -E -- '--box|--font|--size| &$' code
        grep -q "examples/$name" "$ROOT/docs/recipes.md"
    done
}

# becomes ITEM...: the panel comes to show that page.
becomes() {
    lcd --chip virtual:other page "$@"
    lcd --chip virtual:other screenshot >wanted.pbm
    eventually shows wanted.pbm
}

fake_machine() {
    fake hostname '[ $# = 0 ] && echo kitchen || echo 192.0.2.17 fe80::1'
    fake date 'exec /bin/date -d "2026-03-08 09:41" "$@"'
    fake df 'printf "Use%%\n 62%%\n"'
    fake free 'printf "total used\nMem: 1000 380\n"'
    fake cut 'case $* in *loadavg) echo 0.42 ;; *) exec /usr/bin/cut "$@" ;; esac'
}

# past LABEL LEVEL SWING UNIT: gives a graph a history, on this panel and on the other.
past() {
    awk -v label="$1" -v level="$2" -v swing="$3" -v unit="${4:-}" 'BEGIN {
        for (n = 0; n < 128; n++) print "page graph", label, level + swing * (sin(n / 11) + sin(n / 3) / 3) unit
    }' >history
    lcd batch history
    lcd --chip virtual:other batch history
}

@test "the clock shows the time and the date" {
    fake_machine
    start "$ROOT/examples/clock.sh"
    becomes big 09:41 text 'Sun 8 Mar 2026'
    pictured clock
}

@test "two graphs show load and memory" {
    fake_machine
    past Load 0.6 0.3
    past Memory 45 15 %
    start "$ROOT/examples/graphs.sh"
    becomes title 'kitchen 192.0.2.17' graph Load 0.42 graph Memory 38%
    pictured graphs
}

@test "the monitor is in Chinese" {
    fake_machine
    start "$ROOT/examples/monitor.sh"
    becomes title 192.0.2.17 value 负载 0.42 bar 内存 38 bar 磁盘 62
    pictured monitor
}

@test "the NAS has a bar for each disk" {
    fake_machine
    fake df 'echo Used Size; case $* in *media) echo 2.9T 4T ;; *home) echo 780G 2T ;; *) echo 12G 32G ;; esac'
    start "$ROOT/examples/nas.sh" /srv/media /home /
    becomes title kitchen bar media 2.9T/4T bar home 780G/2T bar / 12G/32G
    pictured nas
}

@test "now playing shows the title, the artist and the times" {
    fake playerctl 'case $* in *title*) echo Blue in Green ;; *artist*) echo Miles Davis ;; *) echo 2:05/5:37 ;; esac'
    start "$ROOT/examples/now-playing.sh"
    becomes title 'Blue in Green' icon music-note + text 'Miles Davis' bar '' 2:05/5:37
    pictured now-playing
}

@test "the weather station shows its sensor" {
    mkdir sensor
    echo 62400 >sensor/in_humidityrelative_input
    echo 23500 >sensor/in_temp_input
    past Humidity 60 20 %
    start "$ROOT/examples/weather.sh" sensor
    becomes icon thermometer + big 23.5° graph Humidity 62%
    pictured weather
}

@test "the printer shows its job" {
    echo '{"result": {"status": {"print_stats": {"filename": "benchy.gcode"},
        "extruder": {"temperature": 209.6, "target": 210}, "heater_bed": {"temperature": 58.8, "target": 60},
        "virtual_sdcard": {"progress": 0.672}}}}' >answer.json
    fake curl 'cat answer.json'
    start "$ROOT/examples/printer.sh"
    becomes title benchy.gcode value Nozzle 210/210° value Bed 59/60° bar Done 67
    pictured printer
}

@test "the Wi-Fi code scans, whatever the password holds" {
    scanned() { picture | pamenlarge 4 | zbarimg -q --raw --nodbus - 2>/dev/null; }
    "$ROOT/examples/wifi.sh" 'Café; #2' "-it's\\\"ok\""
    same "$(scanned)" "WIFI:T:WPA;S:Café\; #2;P:-it's\\\\\\\"ok\\\";;"
    "$ROOT/examples/wifi.sh" Guests tea4two
    same "$(scanned)" 'WIFI:T:WPA;S:Guests;P:tea4two;;'
    pictured wifi
}

with_keys() {
    mkfifo keys
    exec {keys}<>keys
    export LCD_KEYS=$PWD/keys
}

@test "a key moves the rotation on" {
    fake_machine
    with_keys
    start "$ROOT/examples/rotation.sh"
    becomes big 09:41 text Sunday
    echo right >&"$keys"
    becomes title Network value Name kitchen value IP 192.0.2.17
    pictured rotation
}

@test "the appliance sets the volume, and reboots only when told yes" {
    fake_machine
    fake mpc 'echo "$3" >>done'
    fake reboot 'echo reboot >>done'
    with_keys
    start "$ROOT/examples/menu.sh"
    echo ok >&"$keys"
    lcd --chip virtual:other --keys <(echo ok) choose --title Menu Volume Reboot
    lcd --chip virtual:other screenshot >wanted.pbm
    eventually shows wanted.pbm
    pictured menu
    printf '%s\n' ok up up ok ok down ok ok ok down ok right ok >&"$keys"
    eventually eval 'same "$(xargs <done)" "41 42 reboot"'
}

@test "a menu's recipe has a line for each row, one for what it does, and ten others" {
    for name in radio.sh printer-menu.sh thermostat.py; do
        grep -vE '^ *(#|$)' "$ROOT/examples/$name" >code
        rows=$(grep -cE '^ *(rows \+= \[")?(action|toggle|number|choice|value)[" ]' code)
        deeds=$(grep -c ';;$' code) || true
        (($(wc -l <code) - rows - deeds <= 10 && deeds <= rows && $(wc -L <code) <= 80))
        grep -q "examples/$name" "$ROOT/docs/recipes.md"
    done
}

# keys KEY...
keys() { printf '%s\n' "$@" >&"$keys"; }
did() { eventually eval "same \"\$(paste -sd'|' deeds)\" '$1'"; }

@test "the radio changes its station, volume and shuffle, and shows what is then true" {
    fake_machine
    fake reboot 'echo reboot >>deeds'
    fake mpc 'case $* in
        current) echo Blue in Green ;;
        lsplaylists) printf "Jazz\nNews / Talk\n" ;;
        *%volume%) cat volume ;;
        *%random%) cat random ;;
        *) shift; echo "$*" >>deeds; [ $1 != volume ] || echo 50% >volume; [ $1 != random ] || echo $2 >random ;;
        esac'
    echo ' 40%' >volume && echo off >random
    with_keys
    start "$ROOT/examples/radio.sh"
    keys ok ok down ok down ok up ok down ok
    did 'clear|load News / Talk|play|volume 45|random on'
    eventually marked plain Shuffle
    where bold 50%
    spot row plain Shuffle
    eventually eval '(($(dots 105 "$row_top" 18 8) > 70))'
    pictured radio
    keys down ok ok right ok
    did 'clear|load News / Talk|play|volume 45|random on|reboot'
}

@test "the printer's menu has live temperatures, and sends G-code from its third level" {
    printer() { echo '{"result": {"status": {"extruder": {"temperature": '"$1"', "target": 210}, "heater_bed": {"temperature": 58.8, "target": 60},
        "fan": {"speed": 0.5}, "gcode_move": {"speed_factor": 1.05, "extrude_factor": 1, "homing_origin": [0, 0, 0.025]}}}}' >answer.json; }
    fake curl 'case $* in *query*) cat answer.json ;; *) echo "${4#script=}" >>deeds ;; esac'
    (($(grep -cE '^ *(action|toggle|number|choice|value) ' "$ROOT/examples/printer-menu.sh") >= 35))
    printer 198.2
    with_keys
    start "$ROOT/examples/printer-menu.sh"
    keys down down ok
    eventually where bold 198
    printer 204.7
    eventually where bold 205
    pictured printer-menu
    keys down down ok up ok down down ok down ok back back up ok ok down ok
    did 'M104 S215|M104 S240|M220 S104'
}

@test "the thermostat's menu changes its settings from Python" {
    echo 19500 >sensor
    with_keys
    start "$ROOT/examples/thermostat.py" sensor settings.json
    keys down ok down ok down ok down ok ok up ok back
    eventually eval 'same "$(jq -r "[.[]] | join(\" \")" settings.json)" "off Eco 21.5"'
    eventually where bold Eco
    where bold 19.5
    pictured thermostat
}

@test "the backlight goes off when idle, and on at a key" {
    export LCD_PINS=backlight=18
    fake lcd "[ \$1 != run ] || { shift 3; exec '$PWD/bin/lcd' run --idle 1 \"\$@\"; }; exec '$PWD/bin/lcd' \"\$@\""
    with_keys
    start "$ROOT/examples/backlight.sh"
    eventually eval 'same "$(setting backlight)" off'
    echo ok >&"$keys"
    eventually eval 'same "$(setting backlight)" on'
}

@test "the portrait screen has a clock, and a last word" {
    export LCD_ROTATE=90
    fake_machine
    start "$ROOT/examples/portrait.sh"
    becomes big 09 big 41 bar Disk 62
    pictured portrait
    kill -- "-$example"
    becomes icon power text 'Shutting down'
    sed -i /Terminated/d complaints
}

@test "the dashboard shows a page from Python" {
    past Load 0.6 0.3
    start python3 -c "import os, runpy, shutil, types
os.getloadavg = lambda: [0.42]
os.uname = lambda: os.uname_result(['', 'kitchen', '', '', ''])
shutil.disk_usage = lambda _: types.SimpleNamespace(used=5, total=8)
runpy.run_path('$ROOT/examples/dashboard.py')"
    becomes title kitchen graph Load 0.42 bar Disk 62
    pictured dashboard
}

# on_machine ADDRESSES: starts the status script, with /proc and /sys in the test's folder.
on_machine() {
    mkdir -p proc/sys/kernel sys/class/thermal/thermal_zone0
    echo kitchen >proc/sys/kernel/hostname
    echo '0.42 0.30 0.20 1/99 7' >proc/loadavg
    printf 'MemTotal: 1000 kB\nMemFree: 100 kB\nMemAvailable: 620 kB\n' >proc/meminfo
    fake_machine
    fake hostname "echo '$1'"
    sed "s| </| <$PWD/|" "$ROOT/examples/status" >status
    start lcd run sh status
}

@test "the status script shows a machine's health, and its menu has all addresses and asks before it shuts down" {
    mkdir -p sys/class/thermal/thermal_zone0
    echo 51234 >sys/class/thermal/thermal_zone0/temp
    fake reboot 'echo reboot >>deeds'
    fake poweroff 'echo poweroff >>deeds'
    with_keys
    on_machine '192.0.2.17 2001:db8::17 '
    becomes title kitchen value IP 192.0.2.17 value Load 0.42 + value Temp 51°C bar RAM 38 bar Disk 62
    pictured status
    keys ok ok
    eventually where bold 2001:db8::17
    where bold 192.0.2.17
    keys back down ok ok ok down ok right ok
    did poweroff
}

@test "the status script is right with no network, no sensor and no keys" {
    on_machine ''
    becomes title kitchen value IP 'no network' value Load 0.42 bar RAM 38 bar Disk 62
}

@test "the status script shows all of an IPv6 address" {
    on_machine '2001:db8:b72e:9d93:7006:781b:e1d2:fd02 '
    eventually has_dots
    picture >one.pbm
    quiet page title kitchen value IP 2001:db8:b72e:9d93:7006:781b:e1d2:fd02 value Load 0.42 bar RAM 38 bar Disk 62
    shows one.pbm
}

@test "installing again keeps a changed status script, and the unit runs scripts from beside it" {
    meson install -C "$PLAIN_BUILD" --no-rebuild --quiet --destdir "$PWD/root"
    cmp root/etc/lcd/status "$ROOT/examples/status"
    echo '# mine' >>root/etc/lcd/status
    meson install -C "$PLAIN_BUILD" --no-rebuild --quiet --destdir "$PWD/root"
    grep -x '# mine' root/etc/lcd/status
    grep -x 'ExecStart=/usr/local/bin/lcd run /etc/lcd/%i' root/usr/local/lib/systemd/system/lcd@.service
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
    export LCD_PINS=backlight=18
    fake curl :
    fake mpc :
    PATH=$PWD/fakes:$PATH
    for script in "$ROOT"/examples/*.sh; do
        run -69 timeout 60 env --ignore-signal=PIPE "$script" . .
        has "$output" 'no GPIO chip'
    done
}
