#!/usr/bin/env bats
# Whatever happens to one command, the next leaves a right picture.

load helpers

# Looking for leaks would take most of the time of these many short processes.
ASAN_OPTIONS+=:detect_leaks=0

# strike KIND SIZE BUS PINS: see rig/strike.py.
strike() {
    use_board "$3" "${4:-}"
    "$ROOT/tests/rig/strike.py" "$1" "$2"
}

@test "a kill at every call of a small update is repaired: serial" {
    strike kill small serial
    strike kill-after small serial cs=none
}

@test "a kill at every call of a small update is repaired: parallel and SPI" {
    for kind in kill kill-after; do
        for bus in parallel8 parallel4 spi; do strike "$kind" small "$bus"; done
    done
}

@test "the same holds on kernels that release lines" {
    export BOARD_RELEASES=1
    strike kill small serial
    for bus in parallel8 parallel4 spi; do strike kill small "$bus"; done
    strike kill small parallel4 e=4,rw=none,rst=19
}

@test "a kill during a read is repaired, with the two sides never driving at once" {
    export LCD_READ_BACK=1
    strike kill sampled parallel4
    BOARD_RELEASES=1 strike kill sampled parallel8
}

@test "a kill, a lost device or a signal at sampled calls of a full frame is repaired on each bus" {
    for bus in serial parallel8 parallel4 spi; do
        for kind in kill error term; do strike "$kind" frame "$bus"; done
    done
}

@test "a kill during the very first command leaves no noise" {
    for call in 1 2 300 20000; do
        use_board
        BOARD_FAULT=kill:$call run -137 lcd draw dot 127,63
        BOARD_LOG=log lcd text 1 a
        decode picture | cmp - <(laid <(pbmmake -black 1 1) 127 63 <(lettered a))
    done
}

@test "a hardware reverse survives a kill in any other byte" {
    use_board
    lcd text 1 a
    lcd reverse --hardware 1
    BOARD_FAULT=kill:9 run -137 lcd reverse --hardware 2
    BOARD_FAULT=kill:5000 run -137 lcd text 1 b
    lcd refresh
    shows <(lettered b | pnminvert)
}

@test "SIGINT and SIGTERM stop between bytes, leave the bus idle, and end the process" {
    for signal in int:130 term:143; do
        use_board
        lcd init
        noise 128 64 >frame.pbm
        board counts
        BOARD_FAULT=${signal%:*}:5000 BOARD_LOG=log run "-${signal#*:}" env --default-signal lcd gdram-blit frame.pbm
        (($(count bytes) < 200))
        [[ $(decode bytes) == *']' ]]
        same $((0x$(tail -n 1 log | cut -d' ' -f2) & (1 << 17 | 1 << 22 | 1 << 27))) 0
        lcd wake
        shows frame.pbm
    done
}

@test "a signal that is ignored, as under nohup, does not stop an update" {
    use_board
    noise 128 64 >frame.pbm
    BOARD_FAULT=int:5000 env --ignore-signal=INT lcd gdram-blit frame.pbm
    shows frame.pbm
}

@test "64 writers at once all succeed, and none is lost" {
    use_board
    local writers=() i
    for i in $(seq 0 63); do
        lcd text "$((i / 16 + 1)),$((i % 16 + 1))" "$(printf %x $((i % 16)))" 3>&- &
        writers+=($!)
    done
    noise 128 64 >frame.pbm
    lcd gdram-blit frame.pbm
    for i in "${writers[@]}"; do wait "$i"; done
    row=0123456789abcdef
    shows <(mixed frame.pbm <(lettered $row $row $row $row))
}

@test "writers that meet at a new virtual panel share it" {
    export LCD_CHIP=virtual
    local writers=() i
    for i in $(seq 16); do
        lcd text "1,$i" x 3>&- &
        writers+=($!)
    done
    for i in "${writers[@]}"; do wait "$i"; done
    reads xxxxxxxxxxxxxxxx
}

@test "waiting for the lock times out with a clear message" {
    use_board
    exec {held}<board/dev/gpiochip0
    flock "$held"
    refused 75 'gpiochip0: still locked by another process after 0.2 s' --lock-timeout 0.2 text 1 hi
    flock -u "$held"
    lcd text 1 hi
}

@test "a seeded random walk through all commands and faults never shows a wrong picture" {
    use_board
    "$ROOT/tests/rig/walk.py" 7920 "${WALK_STEPS:-500}"
}

# can_stop COMMAND...: runs it in a process group that has a parent, as in a shell with job control.
# The kernel drops Ctrl-Z for any other.
can_stop() {
    set -m
    env --default-signal "$@" 3>&- &
    set +m
}

is_stopped() { [[ $(ps -o stat= -p "$1") == T* ]]; }

@test "Ctrl-Z within a frame stops lcd only once the frame is whole" {
    use_board
    lcd init
    noise 128 64 >frame.pbm
    BOARD_FAULT=stop:5000 can_stop lcd gdram-blit frame.pbm
    eventually is_stopped $!
    shows frame.pbm
    lcd --lock-timeout 5 text 1 free
    kill -CONT $!
    wait $!
}

@test "a marquee that is stopped at any moment holds no lock" {
    can_stop lcd marquee --box 0,48,128x16 --speed 1000 'A text that is too long for its box'
    for round in {1..12}; do
        sleep 0.02
        kill -TSTP $!
        eventually is_stopped $!
        lcd --lock-timeout 5 text 1 "$round"
        kill -CONT $!
    done
}

@test "a command that is stopped while it waits for its turn lets others pass" {
    lcd init
    exec {held}<panel
    flock "$held"
    can_stop lcd text 1 first
    is_queued() { ! python3 -c 'import fcntl; fcntl.lockf(open("panel", "r+"), fcntl.LOCK_EX | fcntl.LOCK_NB, 1)'; }
    eventually is_queued
    kill -TSTP $!
    eventually is_stopped $!
    flock -u "$held"
    lcd --lock-timeout 5 text 2 second
    kill -CONT $!
    wait $!
    reads first second
}
