#!/usr/bin/env bats
# setup, answered in a terminal as a person would.

load helpers

term() { tmux -S "$PWD/tmux" -f /dev/null "$@" 3>&-; }

teardown() { term kill-server 2>/dev/null || true; }

start() { term new-session -d -x 200 -y 200 "$1; echo \"status \$?\"; sleep 600"; }

last_line_has() { has "$(term capture-pane -p | grep . | tail -n 1)" "$1"; }

# asked QUESTION: waits for it.
asked() { eventually last_line_has "$1" || same "$(term capture-pane -p | grep .)" "$1"; }

# say QUESTION ANSWER...
say() {
    while (($#)); do
        asked "$1"
        term send-keys -l -- "$2"$'\n'
        shift 2
    done
}

usual_pins() { say 'Which bus' '' 'cs? [22]' '' sid '' sclk '' rst '' psb '' backlight ''; }

@test "setup asks, shows patterns, and writes a new file that later commands use" {
    start 'lcd --config new/lcd.conf --timing fast setup'
    say 'Which bus' par 'Which bus' spi cs pin6 cs pin13 rst 4 psb '' backlight '!18' 'may lcd drive' y
    asked 'What do you see'
    export LCD_BUS=spi LCD_PINS=cs=27
    has "$(lcd screenshot --format text)" '1 80H一'
    say see clean 'How many rows' 2
    asked 'last whole'
    LCD_PANEL=256x32 reads abcdefghijklmnopqrstuvwxyz012345
    say 'last whole' x
    asked 你好
    has "$(lcd --panel 192x32 screenshot --format text)" '1 你好'
    say 你好 2 blue light arrow down
    asked 'status 0'
    unset LCD_BUS LCD_PINS
    export LCD_CONFIG=new/lcd.conf
    has "$(lcd status | xargs)" 'bus=spi pins=cs=27,rst=4,backlight=!18 spi=/dev/spidev0.0 panel=192x32 rom=big5 timing=fast rotate=180'
    has "$(lcd status)" glass=negative
    reads Ready
}

@test "setup keeps other lines, comments, line ends, a link and the file's mode" {
    printf '# mine\r\nBus = serial  ; why\r\npins = cs=4\r\nlock-timeout = 5\r\npins = sid=5 # second\r\n#rom = none' >real
    chmod 640 real && ln -s real conf
    start 'lcd --config conf setup'
    say 'Which bus' '' 'cs? [4]' '' 'sid? [5]' '' sclk '' rst '' psb '' backlight '' drive yes
    say see garbled 'What do you see' nothing 'What next' '' 'What do you see' clean rows 4 你好 1 blue d arrow up
    asked 'status 0'
    same "$(head -n 6 real | cat -v)" '# mine^M
bus = serial  ; why^M
pins = cs=4,sid=5,sclk=27,rst=none,psb=none,backlight=none^M
lock-timeout = 5^M
# second^M
#rom = none^M'
    grep -q '^timing = slow' real
    same "$(stat -c %F conf) $(stat -c %a real)" 'symbolic link 640'
}

@test "setup drives no pin before a yes, and saves nothing if it is left" {
    use_board
    start 'lcd --config conf setup'
    usual_pins
    say 'may lcd drive these lines? (yes|no) [no]' ''
    say 'Which bus' '' cs 17 sid '' sclk '' rst '' psb '' backlight ''
    asked 'Which bus'
    has "$(term capture-pane -p)" 'line 17 is used twice'
    term send-keys C-d
    asked 'status 64'
    same "$(count requests)" 0
    [[ ! -e conf ]]
    refused 64 'needs a terminal' setup </dev/null
}

@test "setup --check shows each inferred behaviour, and prints the answers" {
    for bus in serial parallel4; do
        use_board "$bus" "$([[ $bus == serial ]] && echo cs=none)"
        start 'lcd setup --check >report'
        say drive yes 'card clean' y
        asked 'in row 1 now'
        shows <(laid <(pbmmake -black 12 12) 96 2 <(lettered ABCDEF))
        say now both 'starts row 2' c 'left edge' edge
        asked 'starts row 1'
        say 'row 1' c
        asked reversed
        shows <(lettered one two)
        say reversed neither
        asked asleep
        shows <(blank)
        say asleep no
        asked awake
        shows <(lettered awake)
        say awake yes
        asked OK
        shows <(lettered OK)
        say OK yes
        asked 'status 0'
        for line in scroll-moves-up=both 'shift-leaves-square=edge (unexpected)' reverse-twice=neither "bus=$bus"; do
            grep -qx "$line" report
        done
        shows <(blank)
        term kill-server
        eventually eval '! term has-session'
    done
}
