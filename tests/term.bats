#!/usr/bin/env bats
# term: any terminal program is a panel program.

load helpers

tmux() { command tmux -u -S "$PWD/tmux" -f /dev/null "$@" 3>&-; }

teardown() { tmux kill-server 2>/dev/null || true; }

# screen LINE...: those lines in the font 4x6, from the top left.
screen() { printf '%-32s\n' "$@" | sed 's/ *$/ /' | small "$(cat)" 4x6 | pnmpad -white -width 132 -height 64 -halign 0 -valign 0 | pamcut 0 0 128 64; }

is_gone() { ! kill -0 "$1" 2>/dev/null || [[ $(ps -o stat= -p "$1") == Z* ]]; }

@test "the screen agrees with tmux on the same output" {
    seq 30 >out1
    printf 'one\ttab\rO\e[5;10Hmid\e[2Aup\e[10;30Hwrap around\b\b!' >out2
    printf 'abcdefgh\e[3D\e[P\e[2@\n12345\e[2D\e[K\nkept\e7\e[?1049hhidden\e[?1049l\e8!\n\e[1;1H\e[L=\e[9b' >out3
    printf '\e[3;6r\e[6;1Ha\nb\nc\nd\ne\e[3;1H\eMtop\e[r\e]0;title\a\e[9;1H┌─é─┐\e[2Xx' >out4
    TERM=xterm cal 3 2026 >out5
    for file in out?; do
        tmux new-session -d -x 32 -y 10 "cat $file; printf '\033]2;done\007'; sleep 60"
        eventually eval '[[ $(tmux display -p "#{pane_title}") == done ]]'
        mapfile -t rows < <(tmux capture-pane -p)
        tmux kill-server
        eventually eval '! tmux has-session'
        lcd term -- cat "$file"
        shows <(screen "${rows[@]}")
        lcd clear
        lcd term <"$file"
        shows <(screen "${rows[@]}")
    done
}

@test "the program gets a terminal of the box's size, and no shell" {
    lcd term -- stty size
    shows <(screen '10 32')
    noise 128 64 | lcd gdram-blit
    lcd term --box 7,9,64x20 --font 5x7 sh -c 'stty size; printf %s "$0"' '$HOME;x'
    shows <(laid <(small $'2 12\n$HOME;x' | pnmpad -white -width 64 -height 20 -halign 0 -valign 0) 7 9 <(noise 128 64))
}

@test "reverse video, coloured backgrounds, line drawing and wide characters show" {
    printf '\e[7ma\e[0;44mb\e[40mc\e[0;31md\e(0lqk' | lcd term
    shows <(laid <(small ab 4x6 | pnminvert) 0 0 <(screen 'abcd┌─┐'))
    { printf 'a\xE4\xBD'; sleep 0.1; printf '\xA0b\xFF'; } | lcd term --font unifont --size 16
    shows <(lettered 'a你b?')
}

@test "it ends with the program's status, and a missing program changes nothing" {
    run -3 lcd term -- sh -c 'echo bye; exit 3'
    same "$output" ''
    shows <(screen bye)
    run -137 lcd term -- sh -c 'kill -9 $$'
    refused 127 'no-such-thing: no such program' term -- no-such-thing
    refused 126 'Permission denied' term -- /etc/passwd
    refused 64 'do not hold two cells' term --box 0,0,7x64 true
    LCD_CHIP='' refused 69 'no GPIO chip' term -- touch started
    [[ ! -e started ]]
}

@test "standard input, its end, stop signals and the terminal's answers reach the program" {
    seq 20000 | lcd term -- sh -c 'wc -l >lines'
    same "$(<lines)" 20000
    printf 'no line end' | lcd term -- sh -c 'cat >got'
    same "$(<got)" 'no line end'
    mkfifo idle
    lcd term -- bash -c 'printf "\e[3;7H"; read -rsd R -p $'\''\e[6n'\'' at; echo "${at#*[}" >place' <>idle
    same "$(<place)" '3;7'
    lcd term -- sh -c 'trap "echo stopped; exit 7" TERM; : >ready; while :; do sleep 0.1; done 2>/dev/null' 3>&- &
    eventually test -e ready
    kill $!
    wait $! || same $? 7
    shows <(screen stopped)
}

@test "no child is left, also one that ignores the hang-up, and also if lcd is killed" {
    stubborn='trap "" HUP; set -m; sleep 600 & echo $! >pid'
    lcd term -- sh -c "$stubborn"
    [[ ! -e /proc/$(<pid) ]]
    rm pid
    lcd term -- sh -c "$stubborn; wait" 3>&- &
    eventually test -s pid
    kill -9 $!
    eventually is_gone "$(<pid)"
    rm pid
    lcd term -- sh -c 'trap "" TERM; echo $$ >pid; exec sleep 600' 3>&- &
    eventually test -s pid
    kill $!
    wait $! || same $? 143
    eventually is_gone "$(<pid)"
}

@test "keys work a real program, and the user's terminal is restored however lcd ends" {
    tmux new-session -d "stty -g >before; lcd term -- sh -c 'dialog --menu Pick 0 0 0 a one b two 2>chosen'; stty -g >after
        lcd term -- sh -c 'echo \$PPID >pid; exec sleep 600'; sleep 600"
    has_box() { (($(dots) > 300)); }
    eventually has_box
    tmux send-keys Down Enter
    eventually test -s pid
    same "$(<chosen)" b
    same "$(<after)" "$(<before)"
    is_usual() { [[ $(stty -g -F "$(tmux display -p '#{pane_tty}')") == "$(<before)" ]]; }
    eventually eval '! is_usual'
    kill -9 "$(<pid)"
    eventually is_usual
}

@test "a flood is not queued, and its last screen shows" {
    lcd --trace trace term -- seq 200000
    mapfile -t rows < <(seq 199992 200000)
    shows <(screen "${rows[@]}")
    (($(grep -c '^1C' trace) < 5000))
}

@test "hostile sequences change the box, and nothing else" {
    python3 -c '
import random, sys
dice = random.Random(1)
parts = ["\e[", "\e]52;c;", "\eP", "\e", ";" * 40, "99999999999", "0", "2", "?", "\a", "\n", "你", "\u0301" * 9, "\e#6", *"@ABCDHIJKLMPSTXZbhlmnrst"]
sys.stdout.write("".join(dice.choices(parts, k=60000)).replace("\\e", "\x1b"))' >hostile
    noise 128 64 | lcd gdram-blit
    quiet term --box 9,9,41x20 <hostile
    lcd clear --box 9,9,41x20
    shows <(laid <(blank 41 20) 9 9 <(noise 128 64))
}

@test "no title or other string appears on the panel" {
    for string in '\e]0;title\a' '\e]2;title\e\x5C' '\ektitle\e\x5C' '\ePtitle\e\x5C' '\e_title\e\x5C' '\e^title\e\x5C' '\eXtitle\e\x5C'; do
        printf 'a%bb' "$string" | lcd term
        shows <(screen ab)
    done
}

@test "the user's keys are those that terminfo gives for TERM" {
    tmux new-session -d "lcd term -- sh -c 'stty raw; : >ready; head -c 15 >typed; echo \$TERM >kind'; sleep 600"
    eventually test -e ready
    tmux send-keys BSpace Home End C-Left F5 Up
    eventually test -s kind
    for key in kbs kfnd kslt kcub1 kcuu1; do tput -T "$(<kind)" "$key"; done | cmp - typed
}

@test "Backspace erases a whole wide character, and a program has UTF-8 if there is no locale" {
    tmux new-session -d "lcd term --font unifont --size 16 -- sh -c ': >ready; head -n 1 >line'; : >over; sleep 600"
    eventually test -e ready
    tmux send-keys -l a你
    tmux send-keys BSpace b Enter
    eventually test -e over
    same "$(<line)" ab
    shows <(lettered 'a b')
    : >é
    env -u LC_ALL -u LANG -u LC_CTYPE lcd term -- ls é
    shows <(screen é)
}

@test "a row that is marked on a coloured screen differs from the others" {
    printf '\e[44;37mone\n\e[46;30mtwo\n\e[44;37;7msix' | lcd term
    shows <(laid <(small $'two\nsix' 4x6 | pnminvert) 0 6 <(screen one))
    printf '\e[41;37mno\e[m \e[42;30mgo' | lcd term
    same "$(dots 3 0 1 6) $(dots 15 0 1 6)" '6 6'
}

@test "Braille patterns show their dots" {
    printf '⠀⠁⣿⢄' | lcd term
    same "$(dots 0 0 4 6) $(dots 4 0 4 6) $(dots 8 0 4 6) $(dots 12 0 4 6)" '0 1 8 2'
    same "$(dots 4 0 1 1) $(dots 12 3 1 1) $(dots 14 4 1 1)" '1 1 1'
}

@test "recent emoji take two columns, like the older ones" {
    for emoji in 🟢 🪫 😀; do
        lcd print --clear "${emoji}ab"
        picture >want.pbm
        printf '%sab' "$emoji" | lcd term --font unifont --size 16
        shows want.pbm
    done
}

@test "clearing the scrollback, which newer libvterms have a callback for, changes nothing" {
    printf 'a\e[3Jb' | lcd term
    shows <(screen ab)
}
