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
        turns='' expected=100
        for _ in $(seq 45); do
            if ((RANDOM % 3)); then turns+=' right' expected=$((expected + 1)); else turns+=' left' expected=$((expected - 1)); fi
        ((RANDOM % 4)) || turns+=' wiggle'
        done
        same "$(seq 200 | BOARD_CALL_NS=17300 switched "$turns tap" choose --selected 100)" $expected
    done
}

@test "a fast turn takes larger steps through a wide range, and the same keys from a file do not" {
    use_knob
    turns=$(printf 'right %.0s' {1..20})
    (($(switched "$turns tap" adjust --max 1000 Level) > 20))
    same "$(pressing "${turns}ok" adjust --max 1000 Level)" 20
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
is_taken() { [[ -s before && $(modes) != "$(cat before)" ]]; }

@test "arrows, Enter and Esc work in a terminal" {
    at_terminal 'seq 5 | lcd choose >answer; lcd key >>answer'
    eventually is_taken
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
    eventually is_taken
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
