#!/usr/bin/env bats
# shellcheck disable=SC2154 # `spot` and `behind` set the variables that they are given
load helpers

ROWS=(action Play toggle Light on number Sound/Volume 40% 0..100..5 choice Sound/Mode Jazz option $'Rock\n\nJazz' option 'a/b\c '
    value Uptime 3d action Sound/Deep/Reset)

# answers KEYS OUTPUT [ROW...]: from the top of a fresh menu.
answers() {
    rm -f panel
    (($# > 2)) || set -- "$@" "${ROWS[@]}"
    same "$(pressing "$1" menu "${@:3}")" "$2"
}

@test "each kind of row prints its whole label, and its new value" {
    answers ok Play
    answers 'down ok' Light=off
    answers 'down down ok ok up up ok' Sound/Volume=50
    answers 'down down ok down ok ok' Sound/Mode=Jazz
    answers 'down down ok down ok up ok' Sound/Mode=Rock
    answers 'down down ok down ok down ok' 'Sound/Mode=a/b\c '
    answers 'down down ok down down ok ok' Sound/Deep/Reset
    answers 'down down down ok up up ok' Light=off
    answers ok 'AC\/DC' action 'AC\/DC'
    marked plain AC/DC
}

@test "on, yes, true and 1 are on in any case, and an unknown state is shown and turned on" {
    for state in on YES True 1 $'on\r'; do answers ok T=off toggle T "$state"; done
    on=$(dots 108 0 20 14)
    for state in off No FALSE 0; do answers ok T=on toggle T "$state"; done
    ((on > $(dots 108 0 20 14) + 40))
    for state in '' falsely n/a; do answers ok T=on toggle T "$state"; done
    where bold n/a
}

@test "a number keeps its unit on the panel, and is read as other programs write it" {
    answers 'ok up ok' N=0.030 number N 0.025 -1..1..0.005
    answers 'ok down ok' N=22.5 number N '23,0 °C' 5..30..0.5
    answers 'ok ok' N=1200 number N '1,200 rpm' 0..3000..100
    answers 'ok ok' N=1.2 number N 1,200 0..2..0.1
    answers 'ok ok' N=100 number N 120 0..100
    run -124 pressing 'ok up' menu --title other number Volume 40% 0..100..10
    where big 50%
    where '!bold' Volume
    same "$(bars | cut -d' ' -f4)" 50
}

@test "no value fails a menu: one that cannot open is shown as it is" {
    answers 'ok down ok down ok' Last number N n/a 0..9 choice C none option ' ' action Last
    where bold n/a
    where bold none
    answers 'down ok' --wait value action option action --wait
    for value in '' $'\xFF' $'a\nb' "$(printf '%05000d' 0)" 1e300; do
        run -124 pressing 'ok down ok back' menu value V "$value" number N "$value" 0..9 toggle T "$value" choice C "$value" option "$value" || ((status == 1))
    done
}

@test "values end at one edge, and a submenu has its name as its title" {
    run -124 pressing 'down down ok' menu --title Top "${ROWS[@]}"
    where '!bold' Sound
    marked plain Volume
    spot a bold 40%
    spot b bold Jazz
    ((a_right - b_right <= 1 && b_right - a_right <= 1 && a_right > 120))
    where plain Back
    run -124 pressing '' menu action 播放
    where han 返回
}

@test "back leaves a number or a choice, then each list, and at the top gives status 1" {
    answers 'down down ok ok up back down ok back back up ok' Light=off
    run -1 pressing 'down down ok back back' menu --title A "${ROWS[@]}"
    run -1 pressing 'down down ok down down down ok down down ok' menu --title B "${ROWS[@]}"
    same "$output" ''
}

@test "the next call opens at the same row and scroll position, and only the value changes" {
    use_board
    rows() { for number in {1..12}; do printf '%s\n' toggle "Sub/Row $number" "$1"; done; }
    mapfile -t on < <(rows on) && mapfile -t off < <(rows off)
    same "$(pressing 'ok down down down down down down up ok' menu "${on[@]}")" 'Sub/Row 6=off'
    spot before plain 'Row 6'
    board counts >/dev/null
    on[17]=off
    same "$(pressing ok menu "${on[@]}")" 'Sub/Row 6=on'
    bytes=$(count bytes)
    ((bytes > 0 && bytes <= 100))
    same "$(pressing ok menu action Sub/New action First "${off[@]}")" 'Sub/Row 6=on'
    spot after plain 'Row 6'
    same "$after_top" "$before_top"
}

@test "if the row or its submenu has gone, the mark is on the one that goes back" {
    answers 'down ok down ok' S/b action First action S/a action S/b
    run -0 pressing 'ok up ok' menu action First action S/a action S/c
    same "$output" First
    answers 'down ok ok' S/a action First action S/a
    run -1 pressing ok menu action First
}

@test "another title, back, a timeout or a minute opens at the top" {
    use_board
    go_down() { same "$(pressing 'down ok' menu action a action b)" b; }
    is_at_top() { same "$(pressing ok menu "$@" action a action b)" a; }
    go_down && is_at_top --title Other
    board wait 58
    same "$(pressing ok menu action a action b)" b
    board wait 61 && is_at_top
    go_down && run -1 pressing back menu action a action b
    is_at_top
    go_down && run -124 pressing '' menu action a action b
    is_at_top
}

@test "--wait ends with nothing printed, but not while a number is open" {
    mkfifo keys
    exec {keys}<>keys
    echo down >&$keys
    same "$(lcd --keys keys menu --wait 0.05 action a number N 5 0..9)" ''
    echo ok >&$keys
    behind menu --keys keys menu --wait 0.05 action a number N 5 0..9
    sleep 0.5
    printf 'up\nok\n' >&$keys
    ends menu 0 N=6
}

@test "--timeout counts on across calls with --wait" {
    calls=0
    while lcd menu --wait 0.3 --timeout 1 action a; do ((++calls < 6)); done
    ((calls >= 1))
}

@test "a menu that goes on after --wait stays below a newer question" {
    mkfifo keys
    exec {keys}<>keys
    export LCD_KEYS=$PWD/keys
    lcd menu --wait 0 action Play
    behind asker confirm --default yes Sure?
    eventually where large Sure?
    behind menu menu --wait 60 action Play
    sleep 0.4
    where large Sure?
    echo ok >&$keys
    ends asker 0
    eventually marked plain Play
    echo ok >&$keys
    ends menu 0 Play
}

@test "a long label runs while it is marked, and carries on in the next call" {
    long='The quick brown fox jumps over the lazy dog'
    lcd menu --wait 0 action "$long"
    where plain 'The quick'
    lcd menu --wait 1.4 action "$long"
    run ! where plain 'The quick'
    picture >moved.pbm
    lcd menu --wait 0 action "$long"
    shows moved.pbm
}

@test "in portrait a value has a line of its own, and on 32 rows the type is small" {
    LCD_ROTATE=90 run -124 pressing down menu number Volume 40% 0..100 choice Station Classic
    LCD_ROTATE=90 spot label plain Station
    LCD_ROTATE=90 spot value bold Classic
    ((value_top > label_bottom))
    LCD_PANEL=128x32 run -124 pressing down menu --title T number Volume 40% 0..100 choice Station Jazz
    LCD_PANEL=128x32 marked 5x8 Station
}

@test "a mistake in the rows is refused with the row's name and the right form" {
    lcd text 1 before
    refused 64 "toggle 'Light': too few arguments" menu toggle Light
    for range in '' 5 0-9 9..0 0..9..0 0..9..1..2 a..b; do
        refused 64 "number 'N': '$range' is no range" menu number N 5 "$range"
    done
    refused 64 'the form is: number LABEL VALUE MIN..MAX[..STEP]' menu number N 5
    refused 64 "option 'x': it must follow a choice" menu action a option x
    refused 64 "action 'a//b': a name is empty" menu action a//b
    refused 64 "'Talk' is no row (after choice 'Station'" menu choice Station News Talk
    refused 64 'options come before' menu action a --wait 1
    deep=$(printf 'a/%.0s' {1..15})z
    refused 64 'limit of 16 levels' menu action "b/$deep"
    refused 65 'limit of 100000' menu choice C x option "$(yes a | head -n 60000)" option "$(yes a | head -n 40000)"
    answers "$(printf 'ok %.0s' {1..16})" "$deep" action "$deep"
}

@test "the shell completes the kinds of row" {
    same "$(lcd --complete menu action a to)" toggle
}

@test "of rows with one name the nearest is marked again, and a row that has become a submenu is not entered" {
    answers 'down down down ok' B action B action A action C action B
    same "$(pressing 'up ok' menu action B action A action C action D action B)" D
    answers 'ok down ok' S/b action S/a action S/b
    same "$(pressing 'up ok' menu action S)" S
    answers 'ok ok' 'A/x' action A/x action B/A/y action A/z
    same "$(pressing 'down ok' menu action A/x action B/A/y action A/z)" A/z
}

@test "the places of the eight menus that were used last are kept, but not beyond a boot" {
    use_board
    echo 11111111-0000-0000-0000-000000000000 >board/boot
    for title in {1..9}; do pressing 'down ok' menu --title "$title" action a action b; done
    same "$(pressing ok menu --title 2 action a action b)" b
    same "$(pressing ok menu --title 1 action a action b)" a
    echo 22222222-0000-0000-0000-000000000000 >board/boot
    same "$(pressing ok menu --title 9 action a action b)" a
}

@test "a range may be one number, a value needs no name, and the limit counts rows and options" {
    answers 'ok up ok' N=5 number N 5 5..5 value '' text
    answers 'ok up ok' N=0.000001 number N 0 0..1..0.000001
    answers 'ok ok' N=-1200 number N -1.200 -2000..-1000
    answers 'ok ok' C=a choice C x option "$(yes a | head -n 60000)" option "$(yes a | head -n 39999)"
    refused 64 "toggle '': too few arguments" menu toggle
    refused 64 "'nonesuch' is no row; those are action LABEL, toggle" menu nonesuch
}
