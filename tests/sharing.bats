#!/usr/bin/env bats
# Several scripts at one panel: who is in front, and who gets a key.
# shellcheck disable=SC2154 # `behind` sets the variables that it is given
load helpers

# alone NAME ARG...: NAME.pbm is what that command shows on a panel of its own.
alone() {
    lcd --chip "virtual:$1.panel" --keys /dev/null "${@:2}" || (($? == 124))
    lcd --chip "virtual:$1.panel" screenshot >"$1.pbm"
}

# waiting N: so many commands are in the panel's stack.
waiting() {
    local file=panel
    [[ ${LCD_CHIP:-} ]] || file=run/lcd-gpiochip0/line27-cs22
    same "$(grep -c "OFDLCK.*READ.*:$(stat -c %i $file) " /proc/locks)" "$1"
}

# in_sight FILE: the panel comes to show that, and has then done so for long enough to be read.
in_sight() { eventually shows "$1" && sleep 0.4; }

with_fifo() {
    mkfifo keys
    exec {keys}<>keys
    export LCD_KEYS=$PWD/keys
}

@test "another script's question is answered with the knob, and the appliance goes on" {
    use_knob
    alone question confirm Erase?
    alone list choose a b
    bash -c 'until [[ $key ]]; do key=$(lcd page --wait 1 text Hi) || exit; done; lcd choose a b' >loop.out 2>loop.err 3>&- &
    # shellcheck disable=SC2034 # ends reads it
    loop=$!
    hand listened
    behind asker confirm Erase?
    in_sight question.pbm
    hand pause:1 right tap
    ends asker 0
    hand listened tap
    in_sight list.pbm
    hand right tap
    ends loop 0 b
}

@test "a key goes to the newest key command, or else to the newest waiting page" {
    use_knob
    behind older page --wait 60 --box 0,0,64x64 text a
    eventually waiting 1
    behind key key
    eventually waiting 2
    behind newer page --wait 60 --box 64,0,32x64 text b
    eventually waiting 3
    behind aside page --wait 60 --no-keys --box 96,0,32x64 text c
    eventually waiting 4
    hand listened tap:up
    ends key 0 up
    hand tap:down
    ends newer 0 down
    hand left
    ends older 0 left
    waiting 1
}

@test "what others draw goes beneath a question, and shows when that ends" {
    with_fifo
    alone question confirm --default yes Erase?
    alone weather page title Weather
    lcd page title Weather
    behind asker confirm --default yes Erase?
    eventually shows question.pbm
    lcd page title Weather
    shows question.pbm
    echo ok >&$keys
    ends asker 0
    shows weather.pbm
}

@test "text beneath a question is hidden, and if nobody drew in its place its picture stays" {
    with_fifo
    alone question choose --box 0,0,128x32 a b
    lcd text 1 covered
    behind asker choose --box 0,0,128x32 a b
    eventually shows question.pbm
    lcd text 4 beside
    echo ok >&$keys
    ends asker 0 a
    shows <(mixed question.pbm <(lettered '' '' '' beside))
    behind asker choose --box 0,0,128x32 a b
    eventually waiting 1
    eventually eval 'lcd text 2 beneath && reads "" "" "" beside'
    echo ok >&$keys
    ends asker 0 a
    reads '' beneath '' beside
}

@test "the newest question is on top, and the one below comes back" {
    use_knob
    alone lower choose a b
    alone upper adjust V
    behind lower choose a b
    eventually shows lower.pbm
    behind upper adjust V
    in_sight upper.pbm
    hand right tap
    ends upper 0 1
    in_sight lower.pbm
    hand tap
    ends lower 0 a
}

@test "an ok that went down before a question came into sight does not answer it" {
    use_knob
    alone list choose a b
    behind holder page --wait 60 --box 0,0,1x1 text a
    hand listened pause:0.1 flip
    behind asker choose a b
    eventually shows list.pbm
    hand flip pause:0.2 right tap
    ends asker 0 b
}

@test "confirm ignores keys until it has been in sight for a moment" {
    use_knob
    lcd --keys /dev/null confirm Erase? || true
    hand listened right tap 3>&- &
    run -124 lcd confirm --timeout 1 Erase?
}

@test "under a notice ok only lifts the question, and another key lifts it and counts" {
    use_knob
    alone first choose a b
    alone second choose --selected b a b
    behind asker choose a b
    eventually shows first.pbm
    lcd notify --time 0 Look
    run ! shows first.pbm
    hand tap
    in_sight first.pbm
    lcd notify --time 0 Again
    hand right
    in_sight second.pbm
    hand tap
    ends asker 0 b
    run ! shows second.pbm
    lcd notify --off
    shows second.pbm
}

@test "ok does not answer a question on a panel that is asleep" {
    use_knob
    lcd sleep
    run -124 switched tap choose --timeout 1.2 a b
}

@test "a question that is killed covers nothing, and those that wait get the keys" {
    alone page page text Hi
    alone question confirm Erase?
    for signal in KILL TERM; do
        use_knob
        behind asker confirm Erase?
        eventually shows question.pbm
        behind waiter page --wait 60 text Hi
        eventually waiting 2
        sleep 0.6
        kill -$signal "$asker"
        eventually shows page.pbm
        hand listened tap
        ends waiter 0 ok
    done
}

@test "with nobody waiting, the next command takes a killed question away" {
    lcd text 1 before
    behind asker confirm --timeout 60 Erase?
    eventually reads ''
    kill -9 "$asker"
    ends asker 137
    lcd text 2 after
    shows <(lettered before after)
}

@test "on one FIFO all lines go to the question, also one that comes in two parts" {
    with_fifo
    behind page page --wait 60 --box 0,0,9x9 text a
    eventually waiting 1
    printf 'do' >&$keys
    sleep 0.2
    behind asker choose --box 20,0,99x64 {1..50}
    eventually waiting 2
    echo wn >&$keys
    for _ in {1..30}; do echo down >&$keys; done
    printf 'ok\nleft\n' >&$keys
    ends asker 0 32
    ends page 0 left
}

@test "a question that names no keys gets those of a FIFO that another has, and two FIFOs stay apart" {
    mkfifo one other
    behind page --keys one page --wait 60 --box 0,0,9x9 text a
    eventually waiting 1
    behind asker choose --box 20,0,99x64 a b c
    eventually waiting 2
    printf 'down\ndown\nok\n' >one
    ends asker 0 c
    behind asker --keys other choose --box 20,0,99x64 a b c
    eventually waiting 2
    echo up >one
    ends page 0 up
}

@test "a script's lines answer at once, also under a notice or another question" {
    lcd notify --time 0 Look
    run -0 pressing 'right ok' confirm Erase?
    mkfifo one
    behind lower --keys one confirm --default yes Erase?
    eventually waiting 1
    behind upper confirm --timeout 60 Other?
    eventually waiting 2
    exec {pipe}>one
    kill -0 "$lower"
    kill "$upper"
    ends upper 143
    echo ok >&$pipe
    ends lower 0
}

@test "loops that displace each other, or whose pipe has ended, make a round a second at most" {
    rounds() { timeout 2.5 bash -c 'while lcd "$@"; do echo; done' - "$@" | wc -l; }
    rounds page --wait 2 text a >first 3>&- &
    first=$!
    rounds --chip virtual:other --keys /dev/null page --wait 2 text a >ended 3>&- &
    ended=$!
    (($(rounds page --wait 2 text b) <= 2))
    wait $first $ended || true
    (($(<first) <= 2 && $(<ended) <= 2))
}

@test "a command waits for pins that an older release holds, with one warning" {
    use_knob
    hand occupy:1.5 3>&- &
    older=$!
    hand listened
    behind waiter key
    wait $older
    hand listened pause:0.1 tap
    wait "$waiter"
    same "$(cat waiter.out)" ok
    same "$(grep -c 'older release' waiter.err) $(wc -l <waiter.err)" '1 1'
}

@test "init leaves a waiting question in sight" {
    alone question confirm Erase?
    lcd page graph G 1
    behind asker confirm --timeout 60 Erase?
    eventually shows question.pbm
    lcd init
    shows question.pbm
}

@test "a seeded walk of several scripts keeps the rules" {
    use_knob
    python3 "$ROOT/tests/rig/crowd.py" "${CROWD_SEED:-1}" "${CROWD_STEPS:-40}"
}

@test "a button for back ends a question, also one under a notice, but not one that it went down before" {
    use_knob ok=13,up=19,down=20,back=21
    alone list choose a b
    behind asker choose a b
    in_sight list.pbm
    lcd notify --time 0 Look
    hand listened tap:back
    ends asker 1
    lcd notify --off
    behind runner run sh -c 'sleep 0.7; lcd choose --timeout 0.5 a b; echo $?'
    hand listened pause:0.1 tap:back
    ends runner 0 124
}

@test "questions side by side both stay in sight, and each leaves its picture" {
    mkfifo one other
    alone both choose --box 0,0,64x64 a b
    alone both choose --box 64,0,64x64 c d
    behind first --keys one choose --box 0,0,64x64 a b
    behind second --keys other choose --box 64,0,64x64 c d
    eventually shows both.pbm
    echo ok >one
    ends first 0 a
    shows both.pbm
    echo ok >other
    ends second 0 c
    shows both.pbm
}

@test "a page in a part of another's place ends it, however many were drawn elsewhere" {
    behind older page --wait 60 --no-keys --box 0,0,64x32 text a
    eventually waiting 1
    for x in {0..39}; do echo "page --box $x,40,1x9 text ''"; done | lcd batch
    kill -0 "$older"
    lcd page --box 63,31,9x9 text ''
    ends older 0
}

@test "a question that comes after a notice is beneath it, until a key lifts it" {
    use_knob
    alone notice notify --time 0 Look
    alone question choose a b
    lcd notify --time 0 Look
    behind asker choose a b
    eventually waiting 1
    sleep 0.3
    same "$(where bold Look)" "$(LCD_CHIP=virtual:notice.panel where bold Look)"
    hand listened tap
    in_sight question.pbm
    hand tap
    ends asker 0 a
}

@test "a key stays with the command that it was pressed for, however others come and go" {
    use_knob
    behind reader page --wait 60 --box 0,0,64x64 text a
    hand listened
    behind slow key
    eventually waiting 2
    sleep 0.2
    kill -STOP "$slow"
    hand tap:up
    run -124 lcd key --timeout 0.1
    run -124 lcd key --timeout 0.1
    kill -CONT "$slow"
    ends slow 0 up
}

@test "the pins go to run when their reader leaves, and to no other that waits" {
    use_knob
    behind first key
    hand listened
    behind runner run sleep 60
    eventually waiting 2
    behind second page --wait 60 text a
    eventually waiting 3
    sleep 0.2
    kill -STOP "$runner"
    hand tap:up
    ends first 0 up
    sleep 0.3
    same "$(grep -c "OFDLCK.*:$(stat -c %i board/line-13) " /proc/locks)" 0
    kill -CONT "$runner"
    hand listened pause:0.1 tap:down
    ends second 0 down
    kill "$runner"
}

@test "a command waits while another is at the list of those that wait" {
    lcd text 1 a
    cat >hold.py <<'END'
import fcntl, os, struct, subprocess, time
panel = os.open("panel", os.O_RDWR)
fcntl.fcntl(panel, fcntl.F_OFD_SETLK, struct.pack("hhqqi4x", fcntl.F_WRLCK, 0, 1, 1, 0))
key = subprocess.Popen("lcd --keys keys key".split())
time.sleep(0.7)
print(key.poll(), flush=True)
os.close(panel)
key.wait()
END
    with_fifo
    echo up >&"$keys"
    same "$(python3 hold.py | xargs)" 'None up'
}
