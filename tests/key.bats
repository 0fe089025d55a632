#!/usr/bin/env bats
# The three sources of keys.
load helpers

@test "a command takes only the lines that it uses" {
    printf 'up\r\n\n BACK \nleft' >keys
    same "$(for _ in 1 2 3; do lcd --keys /dev/stdin key; done <keys | xargs)" 'up back left'
    run -124 lcd --keys /dev/null key
    run -0 pressing 'sideways ok' key
    has "$output" "'sideways' is no key"
    [[ ! -e panel ]]
}

@test "a FIFO stays open when its writer goes" {
    mkfifo keys
    lcd --keys keys choose a b c >answer 3>&- &
    for key in down down ok; do echo $key >keys; done
    wait $!
    same "$(cat answer)" c
}

@test "a knob turns both ways, ok counts when it is let go, and a long ok is back" {
    use_knob
    same "$(switched right key)" right
    same "$(switched left key)" left
    same "$(switched tap:up key)" up
    same "$(switched tap key)" ok
    same "$(switched hold:ok:1.2 key)" back
    same "$(switched 'right right left right tap' choose a b c d)" c
    same "$(switched 'right tap' --knob half choose a b c d)" c
}

@test "a button that is down at the start does not count" {
    use_knob
    hand flip
    same "$(switched 'flip right' key)" right
}

@test "no detent is lost, doubled or reversed, with bounces, at 30 a second, on a slow bus" {
    use_knob
    lcd init
    RANDOM=7920
    for _ in 1 2; do
        turns='' expected=50
        for _ in $(seq 45); do
            if ((RANDOM % 3)); then turns+=' right' expected=$((expected + 1)); else turns+=' left' expected=$((expected - 1)); fi
        ((RANDOM % 4)) || turns+=' wiggle'
        done
        same "$(seq 100 | BOARD_CALL_NS=17300 switched "$turns tap" choose --selected 50)" $expected
    done
}

@test "a fast turn crosses any range in about three turns, but a short list row by row" {
    use_knob
    fast='pace:0.016 right:20 tap'
    # reaches LEAST MOST ARG...: on a busy machine the hand may be slow, so it has several tries.
    reaches() {
        local value
        for _ in 1 2 3 4 5; do
            value=$(switched "$fast" "${@:3}" < <(seq 6000))
            ((value > $1)) && break
        done
        ((value > $1 && value <= $2))
    }
    reaches 5000 10000 adjust --max 30000 Level
    reaches 1200 2001 choose
    same "$(seq 100 | switched "$fast" choose)" 21
    same "$(switched 'pace:0.1 right:3 tap' adjust --max 30000 Level)" 3
    same "$(pressing "$(printf 'right %.0s' {1..20})ok" adjust --max 1000 Level)" 20
}

@test "a knob that slips while it is pressed does not turn No into Yes" {
    use_knob
    run -1 switched 'flip right flip' confirm Erase?
    run -1 switched 'flip turn:2 flip turn:2' confirm Erase?
    run -0 switched 'right tap' confirm Erase?
}

@test "a lost edge is made up for by the levels" {
    use_knob
    same "$(switched 'flip lose flip' key)" ok
    same "$(switched 'turn:3 lose turn:1' key)" right
}

@test "a short press whose edges overflow the kernel's queue is ok, and not back" {
    use_knob
    behind waiter key --timeout 30
    hand listened pause:0.5
    kill -STOP "$waiter"
    hand rattle pause:1
    kill -CONT "$waiter"
    ends waiter 0 ok
}

@test "every click counts of a knob that rests with one contact closed, or both" {
    use_knob
    hand turn:2
    same "$(switched 'pace:0.06 right left left right right tap' adjust --follow --value 5 V | xargs)" '6 5 4 5 6'
    hand turn:1
    same "$(switched 'pause:1.6 pace:0.06 right left tap' adjust --follow --value 5 V | xargs)" '6 5'
}

@test "a knob that has come to rest between detents counts whole clicks from there" {
    use_knob
    same "$(switched 'pace:0.06 turn:3 pause:3.5 left tap' adjust --follow --value 5 V | xargs)" 4
}

@test "lines that rise slowly at the start make no step" {
    use_knob
    for knob in full half quarter; do
        BOARD_SLOW_RISE=1 run -124 lcd --knob $knob key --timeout 0.2
    done
}

@test "a button that chatters makes one step" {
    use_knob
    same "$(switched 'chatter:down tap' choose a b c)" b
}

@test "a knob may have a detent at each edge" {
    use_knob
    same "$(switched 'pace:0.24 turn:3 turn:-1 tap' --knob quarter choose a b c d e)" c
}

@test "a switch that closes to 3.3 V gets a pull-down" {
    use_knob 'ok=!13,up=19'
    same "$(switched 'to_supply tap' key)" ok
    same "$(switched tap:up key)" up
    same "$(setting pins)" 'cs=22,sid=17,sclk=27,up=19,ok=!13'
}

@test "a failure to read the lines is an error" {
    use_knob
    run -74 switched garble key
    has "$output" "cannot read the keys' lines"
}

@test "a held arrow repeats in a number, and is one key elsewhere" {
    use_knob
    same "$(switched 'hold:up:0.3 tap' adjust V)" 1
    value=$(switched 'hold:up:2.2 tap' adjust V)
    ((value >= 15 && value <= 40))
    hand listened pause:0.3 hold:up:1.5 3>&- &
    same "$(lcd key)" up
    run -124 lcd key --timeout 1.5
}

@test "a held button stops at the end of a list, and moves confirm's mark only once" {
    use_knob ok=13,down=20
    same "$(switched 'hold:down:1.2 tap' choose a b c)" c
    run -0 switched 'hold:down:0.57 tap' confirm Sure?
}

@test "with buttons that move only one way, the ends join" {
    use_knob ok=13,down=20
    same "$(switched 'tap:down tap:down tap:down tap' choose a b c)" a
    same "$(switched 'tap:down tap' adjust --max 7 V)" 7
    run -1 switched 'tap:down tap:down tap' confirm Sure?
    use_knob ok=13,down=20,up=19
    same "$(switched 'tap:down tap:down tap:down tap' choose a b c)" c
}

@test "a wait goes on while a button is down or the knob is between detents, but not for ever" {
    use_knob
    lcd page text Hi
    same "$(switched hold:ok:0.6 page --wait 1 text Hi)" ok
    same "$(switched 'turn:2 pause:0.6 turn:2' page --wait 1 text Hi)" right
    hand flip
    same "$(lcd key --timeout 0.1)" back
    run -124 timeout -s KILL 20 lcd key --timeout 0.1
}

@test "a press that begins between two commands counts once" {
    use_knob
    run -124 lcd key --timeout 0
    hand flip
    same "$(hand listened pause:0.1 flip >&2 3>&- & lcd key --timeout 5)" ok
    run -124 lcd key --timeout 0.1
}

@test "lines without end, or with no key, do not put the timeout off" {
    run -124 timeout -s KILL 20 lcd --keys <(yes junk) choose --timeout 0.2 a
    run -124 timeout -s KILL 20 lcd --keys /dev/zero choose --timeout 0.2 a
}

@test "each key restarts the timeout" {
    same "$(lcd --keys <(for key in down down down ok; do sleep 0.6 && echo $key; done) choose --timeout 1.5 a b c d)" d
}

# event TYPE CODE VALUE...: as linux/input-event-codes.h numbers them.
event() {
    python3 -c 'import struct, sys
numbers = iter(map(int, sys.argv[1:]))
for event in zip(numbers, numbers, numbers):
    sys.stdout.buffer.write(struct.pack("llHHi", 0, 0, *event) + struct.pack("llHHi", 0, 0, 0, 0, 0))' "$@"
}

# What is written to $device comes from /dev/input/event0.
with_input_device() {
    mkdir board/dev/input
    mkfifo board/dev/input/event0
    exec {device}<>board/dev/input/event0
}

@test "an input device's arrows, Enter, OK, Select, Esc, Back and relative axis count" {
    with_input_device
    for pair in 103:up 108:down 105:left 106:right 28:ok 352:ok 353:ok 1:back 158:back; do
        event 1 30 1 1 30 0 1 "${pair%:*}" 1 1 "${pair%:*}" 2 1 "${pair%:*}" 0 >&$device
        same "$(lcd --keys /dev/input/event0 key)" "${pair#*:}"
    done
    event 2 0 3 2 0 -1 >&$device
    same "$(lcd --keys /dev/input/event0 adjust --max 9 --accept-after 0.5 V)" 2
}

@test "of an input device, no fine step of a wheel counts, nor a slip under ok, nor a key whose release is lost" {
    with_input_device
    event 2 8 1 2 11 120 2 6 1 2 12 120 >&$device
    same "$(lcd --keys /dev/input/event0 adjust --max 9 --accept-after 0.3 V)" 2
    event 1 28 1 2 0 1 1 28 0 >&$device
    same "$(lcd --keys /dev/input/event0 key)" ok
    event 1 28 1 0 3 0 1 28 0 1 108 1 1 108 0 >&$device
    same "$(lcd --keys /dev/input/event0 key)" down
    event 2 0 1000 >&$device
    run -124 lcd --keys /dev/input/event0 choose --timeout 0.5 {0..19}
    marked plain 16
}

@test "a file among the input devices that sends no keys is refused, and one that is away is named in a terminal" {
    mkdir board/dev/input && touch board/dev/input/mice
    run -66 lcd --keys /dev/input/mice key
    has "$output" '/dev/input/mice: not a device that sends keys'
    run -124 script -qec 'lcd --keys /dev/input/event0 key --timeout 0.1' /dev/null </dev/null
    has "$output" '/dev/input/event0: not there yet; waiting for it'
}

@test "an input device that is not there yet, or is unplugged, is waited for" {
    behind number --keys /dev/input/event0 adjust --follow V
    eventually eval '(($(dots)))'
    mkdir board/dev/input && mkfifo board/dev/input/event0
    event 1 103 1 1 103 0 >board/dev/input/event0
    eventually grep -x 1 number.out
    rm board/dev/input/event0 && mkfifo board/dev/input/event0
    event 1 103 1 1 103 0 1 28 1 1 28 0 >board/dev/input/event0
    ends number 0 '1 2'
}

@test "lines for keys are requested only by commands that listen, and must be free" {
    use_board
    lcd text 1 kept
    export BOARD_HELD=13:w1
    sends '' --pins ok=13 text 1 kept
    refused 69 'line 13 (ok) is held by "w1"' --pins ok=13 key
    refused 64 'line 17 is used twice, for ok and sid' --pins ok=17 key
    refused 64 'both knob-a and knob-b' --pins knob-a=5 key
    refused 78 'only lines 0 to 57' --pins ok=99 key
}

in_tmux() { tmux -S tmux.socket "$@"; }

# at_terminal SCRIPT: runs it with job control in a terminal, whose name goes to the file "tty".
at_terminal() { in_tmux -f /dev/null new-session -d "bash -mc 'tty >tty; stty -g >before; $1; sleep 20'" 3>&-; }

modes() { stty -g -F "$(cat tty)"; }
is_showing() { is_taken && (($(dots))) && sleep 0.4; }
is_taken() { [[ -s before && $(modes) != "$(cat before)" ]]; }

@test "arrows, Enter and Esc work in a terminal" {
    at_terminal 'seq 5 | lcd choose >answer; lcd key >>answer'
    eventually is_showing
    in_tmux send-keys Down Down Right Up x Enter Escape
    eventually eval 'same "$(xargs <answer)" "3 back"'
    in_tmux kill-server
}

@test "a signal leaves the terminal as it was" {
    for signal in TERM HUP USR1; do
        rm -f before pid
        at_terminal 'sh -c "echo \$\$ >pid; exec lcd key" | cat'
        eventually is_taken
        kill -$signal "$(cat pid)"
        eventually eval 'same "$(modes)" "$(cat before)"'
        in_tmux kill-server
        rm tmux.socket
    done
}

@test "Ctrl-Z gives the terminal back, and fg takes it again" {
    at_terminal 'lcd choose a b >answer; stty -g >stopped; read -r; fg'
    eventually is_taken
    in_tmux send-keys C-z
    eventually cmp before stopped
    in_tmux send-keys Enter
    eventually is_showing
    in_tmux send-keys Down Enter
    eventually grep -x b answer
    in_tmux kill-server
}

@test "a job in the background does not touch the terminal" {
    at_terminal 'lcd page --wait 20 text Hi & set +m; lcd key 2>said & wait $!'
    eventually eval '(($(dots))) && grep -q "no keys" said'
    same "$(modes)" "$(cat before)"
    lcd page text newer
    in_tmux kill-server
}

@test "keys work after Ctrl-Z, bg and fg" {
    at_terminal 'lcd choose a b >answer; bg; touch behind; read -r; fg'
    eventually is_showing
    in_tmux send-keys C-z
    eventually test -e behind
    in_tmux send-keys Enter
    eventually is_showing
    in_tmux send-keys Down Enter
    eventually grep -x b answer
    in_tmux kill-server
}

@test "confirm takes y and n, and ignores an Enter that was typed earlier" {
    at_terminal 'until [ -e go ]; do sleep 0.1; done; for _ in 1 2; do lcd confirm --default yes Q; echo $? >>answer; done'
    in_tmux send-keys Enter
    touch go
    eventually is_showing
    in_tmux send-keys n
    eventually grep -x 1 answer
    eventually is_showing
    in_tmux send-keys Left Y
    eventually eval 'same "$(xargs <answer)" "1 0"'
    in_tmux kill-server
}

@test "a page and a question that share a terminal leave it as it was, and the question gets its keys" {
    cat >both.py <<'END'
import subprocess, time
page = subprocess.Popen("lcd page --wait 1.5 --box 0,0,9x9 text a".split())
time.sleep(0.5)
question = subprocess.Popen("lcd choose --box 20,0,99x64 a b".split())
page.wait()
open("alone", "w").close()
question.wait()
END
    at_terminal 'python3 both.py >answer; stty -g >after'
    eventually test -e alone
    in_tmux send-keys Down Enter
    eventually cmp before after
    same "$(cat answer)" b
    in_tmux kill-server
}

@test "under timeout(1) the message names the cause and a remedy" {
    at_terminal 'set +m; timeout 20 lcd choose a b 2>said'
    eventually grep "another job.*timeout --foreground" said
    in_tmux kill-server
}

@test "a keypad's 8, 2, 4, 6 and Enter count too, and so does Exit" {
    with_input_device
    for pair in 72:up 80:down 75:left 77:right 96:ok 174:back; do
        event 1 "${pair%:*}" 1 1 "${pair%:*}" 0 >&$device
        same "$(lcd --keys /dev/input/event0 key)" "${pair#*:}"
    done
}

@test "a fast turn takes steps of 1, 3, 10, 30 and so on, until sixty would cross the range" {
    with_input_device
    # follows DETENTS ARG...: the values that so many give, which all come at once.
    follows() { event 2 0 "$1" >&$device && lcd --keys /dev/input/event0 adjust --follow --accept-after 0.3 "${@:2}" V | xargs; }
    same "$(follows 6 --max 12000)" '1 4 14 44 144 344'
    same "$(follows 5 --max 300)" '1 4 9 14 19'
    same "$(follows 3 --max 60)" '1 2 3'
    same "$(follows -3 --max 61 --value 61)" '60 58 56'
}

@test "a file of keys may have a byte-order mark or lone CRs, and a folder is refused" {
    printf '\xEF\xBB\xBFdown\rdown\r%0300d\nok\r' 0 >keys
    run -0 --separate-stderr lcd --keys keys choose a b c
    same "$output" c
    refused 66 'Is a directory' --keys run key
    mkfifo pipe
    exec {pipe}<>pipe
    printf 'left\r' >&$pipe
    same "$(lcd --keys pipe key)" left
}

@test "arrows work with modifiers and in application mode, and other sequences and letters are no keys" {
    at_terminal 'seq 9 | lcd choose >answer'
    eventually is_showing
    in_tmux send-keys -l $'\eOB\e[1;5B\e[3~\e[E\exy1\e[C\e[C\e[D\r'
    eventually grep -x 4 answer
    in_tmux kill-server
}

@test "a click that begins under one command and ends under the next counts once" {
    use_knob
    behind first key
    hand listened pause:0.1 turn:2
    kill "$first"
    ends first 143
    hand turn:1
    behind second key
    hand listened pause:0.1 turn:1
    ends second 0 right
}

@test "a dry run touches no line of the keys" {
    use_knob
    run -124 lcd --dry-run key --timeout 0.1
    same "$(find board -name 'line-*')" ''
}
