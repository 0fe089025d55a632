#!/usr/bin/env bats
# shellcheck disable=SC2154 # `behind` sets the variables that it is given
load helpers

is_gone() { ! kill -0 "$(<"$1")" 2>/dev/null; }
backlight_is() { same "$(setting backlight)" "$1"; }

@test "it ends with the script's status, and the picture of one that succeeds stays" {
    run -0 lcd run sh -c 'lcd text 1 "$1"; cat' - '$x; --help' <<<input
    same "$output" input
    reads '$x; --help'
}

@test "a script that fails, or cannot be run, is named on the panel with its status" {
    printf '#!/bin/sh\nlcd text 1 alive\nexit 3\n' >radio
    run -126 lcd run ./radio
    has "$output" 'chmod +x'
    where large 'status 126'
    chmod +x radio
    run -3 lcd run ./radio
    where '!bold' radio
    where large 'status 3'
    reads ''
    run -137 lcd run sh -c 'kill -9 $$'
    where large 'status 137'
    sed -i 's/$/\r/' radio
    run -127 lcd run ./radio
    has "$output" Windows
}

@test "a signal stops the script and its question, and clears the panel unless there is a goodbye" {
    behind runner run sh -c 'lcd text 1 alive; lcd choose --timeout 60 --box 0,32,128x32 a b; sleep 60'
    eventually eval '(($(dots 0 32 128 32)))'
    kill "$runner"
    wait "$runner" || same $? 143
    shows <(blank)
    behind runner run sh -c 'trap "lcd print bye; exit 0" TERM; lcd print alive; sleep 60'
    eventually reads alive
    kill "$runner"
    wait "$runner"
    reads bye
}

@test "other signals go to the script alone" {
    behind runner run sh -c 'trap "echo usr1" USR1; trap "echo hup; exit" HUP; lcd print alive; while :; do sleep 0.05; done'
    eventually reads alive
    kill -USR1 "$runner"
    eventually grep usr1 runner.out
    kill -HUP "$runner"
    ends runner 0 'usr1 hup'
}

@test "nothing is left behind, not even what ignores SIGTERM or has left the session" {
    lcd run sh -c 'setsid sleep 60 & echo $! >far; (trap "" TERM; touch ready; exec sleep 60) & echo $! >deaf
        until [ -e ready ]; do sleep 0.05; done' 3>&-
    is_gone far
    is_gone deaf
}

@test "its settings reach the script, also in another folder" {
    echo left >keys
    LCD_PINS=rst=4,ok=5 lcd --chip virtual:own --pins rst=6,ok=none,up=7 --keys keys run --rotate 180 sh -c 'cd /; lcd status; lcd key; lcd text 1 there' >said
    has "$(xargs <said)" 'pins=cs=22,sid=17,sclk=27,rst=6,up=7 '
    grep -x rotate=180 said
    grep -x left said
    same "$(lcd --chip virtual:own --rotate 180 screenshot --format text | head -n 1)" there
}

@test "a second one on the same panel is refused, and so is --idle with no backlight" {
    behind runner run sh -c 'lcd print alive; sleep 60'
    eventually reads alive
    run -75 lcd run touch started
    has "$output" "another 'lcd run'"
    run -78 lcd --chip virtual:other run --idle 5 touch started
    [[ ! -e started ]]
    reads alive
    kill "$runner"
}

@test "a key that comes while the script is busy is kept for five seconds, but answers no question" {
    use_knob
    mkfifo go
    behind runner run sh -c 'read -r _ <go; lcd key; lcd page --wait 9 text a; lcd choose --timeout 0.3 a b; echo $?'
    hand listened pause:0.1 tap:up pause:5.2 left tap:down tap
    echo >go
    ends runner 0 'left down 124'
}

@test "when it is killed, the script's commands still get their keys" {
    use_knob
    behind runner run sh -c 'lcd page --wait 30 text a; lcd key'
    eventually where large a
    kill -9 "$runner"
    wait "$runner" || true
    hand pause:0.2 listened pause:0.1 left pause:0.5 listened pause:0.1 tap
    eventually eval 'same "$(xargs <runner.out)" "left ok"'
}

@test "a FIFO's writer lives from one command to the next" {
    mkfifo keys
    (exec >keys && echo up && sleep 0.5 && echo down && touch lived) 3>&- &
    same "$(lcd --keys keys run sh -c 'lcd key; sleep 1; lcd key' | xargs)" 'up down'
    eventually test -e lived
}

@test "with --idle the backlight goes off, and the next key only lights it" {
    use_knob knob-a=5,knob-b=6,ok=13,up=19,down=20,backlight=18
    behind runner run --idle 1.5 sh -c 'lcd text 1 on; lcd key'
    eventually backlight_is off
    hand tap:up
    eventually backlight_is on
    eventually backlight_is off
    lcd notify --time 0 Look
    eventually backlight_is on
    eventually backlight_is off
    behind asker choose --timeout 0.2 a
    eventually backlight_is on
    ends asker 124
    hand tap:down
    ends runner 0 down
    backlight_is on
}

@test "it repairs the panel" {
    use_knob
    behind runner --heal 0.3 run sh -c 'lcd text 1 kept; sleep 60'
    lettered kept >kept.pbm
    eventually shows kept.pbm
    flock board/dev/gpiochip0 "$RIG/board" power-cut 3
    eventually shows kept.pbm
    kill "$runner"
}

@test "a soak: a script that sleeps half of the time gets every key in order, and nothing grows" {
    use_knob
    python3 "$ROOT/tests/rig/soak.py" "${SOAK_KEYS:-50}" "${SOAK_ROUNDS:-150}"
}

@test "a script that another stops has not failed, and one that is no program is named" {
    for case in INT:130 TERM:143 QUIT:131 HUP:129; do
        run "-${case#*:}" env --default-signal lcd run sh -c "ulimit -c 0; lcd text 1 alive; kill -${case%:*} \$\$"
        shows <(blank)
    done
    run -127 lcd run nonesuch
    where large 'status 127'
    : >file
    run -126 lcd run file/script
    has "$output" 'Not a directory'
}

@test "a goodbye in dots or in a notice stays too" {
    for goodbye in 'draw dot 0,0' 'text 1 é' 'notify --time 0 Bye'; do
        lcd init
        behind runner run sh -c "trap 'lcd $goodbye; exit 0' TERM; lcd text 1 ö; : >ready; sleep 60"
        eventually rm ready
        kill "$runner"
        wait "$runner"
        (($(dots)))
    done
}

@test "the script gets its signals as usual, and settings as they were given" {
    same "$(lcd run sh -c 'yes | head -n 1; grep -E "^Sig(Blk|Ign)" /proc/self/status | cut -f2 | cut -c9-' 2>&1 | tail -n 2 | head -n 1)" 00000000
    same "$(lcd --chip virtual --keys - --unifont /a --pins ok=5 run printenv LCD_CHIP LCD_KEYS LCD_UNIFONT LCD_PINS </dev/null | xargs)" 'virtual - /a ok=5'
    run -153 lcd run sh -c 'ulimit -f 0; echo a >big'
}

@test "while it is stopped another command gets the keys, and then it listens again" {
    use_knob
    mkfifo go
    set -m # or the kernel would not stop it
    behind runner run sh -c 'read -r _ <go; lcd key'
    set +m
    hand listened pause:0.3
    kill -TSTP "$runner"
    eventually eval '[[ $(ps -o stat= -p $runner) == T* ]]'
    same "$(switched tap:up key)" up
    kill -CONT "$runner"
    hand listened pause:0.1 tap:down
    echo >go
    ends runner 0 down
}
