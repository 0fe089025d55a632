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

# like OUTPUT PLAIN: the first leaves the same screen as the second, which has only text.
like() {
    printf '%b' "$1" | lcd term
    shows <(screen "${@:2}") || same "$1" "${*:2}"
}

@test "controls that show nothing are dropped, and a sequence can be cancelled or be too long" {
    like 'a\x7Fb\xC2\x80\xC2\x9Fc\xC2\xA1' 'abc¡'
    like 'a\e[3\x18b\e]0;x\x1Ac\e]0;\r\nx\ad' abcd
    like 'a\xE4\xBDb\x80c' 'a?b?c'
    like 'ab\e[sxyz\e[uc\e[2;9sd' abcdz
    like 'a\e[bb\e[0b\e[2b' aabbbb
    like "a\\e[2;3$(printf ';%.0s' {1..13})Hb" a '  b'
    like "a\\e[2;3$(printf ':%.0s' {1..14})Hb" ab
    like "a\\e[$(printf '0%.0s' {1..200})2Cb" ab
    like 'a\e[2\x7Fb\e#3c\e%Gd\e  0e\e(Kf\e[@' abcdef
    like 'a\U00050000b' 'a?b'
    mapfile -t rows < <(yes "$(printf 'E%.0s' {1..32})" | head -n 10)
    like '\e#8' "${rows[@]}"
}

@test "an underline is the cell's last row, and a mark sits on its letter" {
    printf 'a\e[4m  \e[m ' | lcd term
    shows <(laid <(pbmmake -black 8 1) 4 5 <(screen a))
    lcd print --clear $'x\u0301\u0323y'
    picture >want.pbm
    lcd clear
    printf 'x\u0301\u0323y' | lcd term --size 16
    shows want.pbm
}

@test "the cursor shows while the program runs, unless that hides it" {
    mkfifo typed
    lcd term -- sh -c 'stty -echo; printf "\nab"; read -r _; printf "\033[?25l"; read -r _' <>typed 3>&- &
    laid <(pbmmake -black 4 6) 8 6 <(screen '' ab) >cursor.pbm
    screen '' ab >plain.pbm
    eventually shows cursor.pbm
    echo >typed
    eventually shows plain.pbm
    echo >typed
    wait $!
}

@test "a colour is the screen's own only where a lighter mark lies right above or below it" {
    local -A colours=([ground]='\e[44;37m' [mark]='\e[47;30m' [other]='\e[41;37m')
    # The colours of three cells, one below the other, and which of them are then set off.
    while read -r first second third expected; do
        printf "%b \\e[m\\n" "${colours[$first]}" "${colours[$second]}" "${colours[$third]}" | lcd term
        same "$first $second $third $(dots 0 0 1 1)$(dots 0 6 1 1)$(dots 0 12 1 1)" "$first $second $third $expected"
    done <<'END'
ground ground mark 001
mark ground ground 100
mark ground other 101
ground other mark 101
other mark ground 010
ground other ground 111
END
}

@test "Braille dots grow with the cell, until Unifont has its own" {
    printf '⡑' | lcd term --size 12
    drawn 5 11 11000 11000 00000 00011 00011 00000 00000 00000 00000 11000 11000
    printf '⡑' | lcd term --size 16
    shows <(lettered ⡑)
}

@test "what a font lacks is drawn from another, as large as its cells hold" {
    printf 'a你' | lcd term --font 10x20
    shows <(boxed 128 64 <(small a 10x20) 0 0 <(word 你) 10 2)
    quiet term --box 0,0,8x6 </dev/null
    refused 64 '8x5 dots do not hold two cells of this font, which are 4x6' term --box 0,0,8x5 </dev/null
}

@test "the program is told of no other size or colours, and keeps a locale that is set" {
    COLUMNS=99 LINES=99 COLORTERM=truecolor LANG=C lcd term -- printenv COLUMNS LINES COLORTERM LANG </dev/null || true
    shows <(screen C)
    for name in LC_CTYPE LC_ALL; do
        env -u LC_ALL -u LANG "$name=C" lcd term -- sh -c 'echo "${LANG-none}"' </dev/null
        shows <(screen none)
    done
    LC_ALL='' LC_CTYPE='' LANG='' lcd term -- printenv LANG </dev/null
    shows <(screen C.UTF-8)
}

@test "each terminal's Home, End and function keys become a VT220's" {
    tmux new-session -d "lcd term -- sh -c 'stty raw; : >ready; head -c 28 >typed; : >over'; sleep 600"
    eventually test -e ready
    tmux send-keys -l $'\e[H\e[7~\eOF\e[8~\eOP\e[3;5~\e[Z\e[1;5Aab'
    eventually test -e over
    same "$(<typed)" $'\e[1~\e[1~\e[4~\e[4~\eOP\e[3~\e[Aab'
}

@test "a signal reaches the job that the program has put in the foreground" {
    lcd term -- bash -mc 'trap : HUP; sh -c "trap \"echo heard >said; exit\" HUP; : >ready; while :; do sleep 0.05; done"; exit 5' 3>&- &
    eventually test -e ready
    kill -HUP $!
    wait $! || same $? 5
    same "$(<said)" heard
}

@test "a job that a program leaves behind, and that never stops writing, does not keep term from ending" {
    run -3 timeout 20 lcd term -- sh -c 'trap "" HUP; yes & sleep 0.1; exit 3' </dev/null
}
