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

usual_pins() { say 'Which bus' '' '(cs)? [22]' '' sid '' sclk '' rst '' psb '' backlight ''; }

usual_looks() { say drive yes see clean rows 4 你好 1 blue dark arrow up; }

screen_has() { has "$(term capture-pane -p)" "$1"; }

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
    asked '2s, and then all 3s'
    lcd --panel 192x32 --rom big5 --dry-run wake | grep -i '^40 .*scroll' # so the chip has scrolled
    say 3s no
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
    say 'Which bus' '' '(cs)? [4]' '' '(sid)? [5]' '' sclk '' rst '' psb '' backlight '' drive yes
    say see garbled 'What do you see' nothing 'What next' '' 'What do you see' clean rows 4 你好 1 blue d arrow up scrolled yes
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
    say 'may lcd drive these pins? (yes|no) [no]' ''
    asked 'Which bus'
    screen_has 'Then lcd does not drive them'
    term send-keys C-d
    asked 'status 64'
    same "$(count requests)" 0
    [[ ! -e conf ]]
    refused 64 'needs a terminal' setup </dev/null
}

@test "setup names the module's pins, and checks each answer as it is given" {
    use_board
    start 'BOARD_HELD=4:w1-gpio lcd --config conf setup'
    say 'Which bus' '' 'pin 4, RS or CS' 99 'pin 4, RS or CS' 4 'pin 4, RS or CS' 17
    say 'pin 5, R/W or SID' '' 'pin 5, R/W or SID' pin15
    asked 'pin 6, E or SCLK'
    screen_has 'the header has GPIO 0 to 27'
    screen_has 'line 4 (cs) is held by "w1-gpio"'
    screen_has 'GPIO 17 is used already, for cs'
}

@test "setup looks for the GPIO chip before it asks anything" {
    use_board
    rm board/dev/gpiochip0
    start 'lcd --config conf setup'
    asked 'status 69'
    same "$(term capture-pane -p | grep -c .)" 2
    screen_has 'no GPIO chip'
}

@test "setup tries fast timing and the chip's scrolling, and saves only what was right" {
    for answer in yes no; do
        use_board serial '' fast
        unset LCD_TIMING
        start 'BOARD_CALL_NS=200 lcd --config conf setup'
        usual_pins
        usual_looks
        say 'fast timing' $answer
        asked scrolled
        shows <(lettered 2222222222222222 3333333333333333 4444444444444444 5555555555555555)
        lcd --dry-run wake | grep -i '^40 .*scroll' # so the chip has scrolled
        say scrolled $answer knob ''
        asked 'status 0'
        if [[ $answer == yes ]]; then
            grep -x 'timing = fast' conf
            grep -x 'chip-scroll = on' conf
            term capture-pane -p | grep -E 'takes (2[4-9]|3[0-5]) ms'
        else
            grep -x 'timing = standard' conf
            grep -x 'chip-scroll = off' conf
            term capture-pane -p | grep -E 'takes (79|8[0-6]) ms'
        fi
        [[ $(term capture-pane -p) != *SPI* ]]
        term kill-server
        eventually eval '! term has-session'
    done
}

@test "setup does not try fast timing on a panel that is set to slow" {
    echo 'timing = slow' >conf
    start 'lcd --config conf setup'
    usual_pins
    usual_looks
    say scrolled no
    asked 'status 0'
    grep -x 'timing = slow' conf
}

@test "where the calls are slow, setup says which two wires to move for SPI, and the gain" {
    use_board serial '' fast
    start 'BOARD_CALL_NS=17300 lcd --config conf setup'
    usual_pins
    usual_looks
    say 'fast timing' yes scrolled no
    asked knob
    term capture-pane -p | grep -E 'takes 62[0-9] ms'
    screen_has 'about 23 ms, or 58 while the Pi idles'
    screen_has 'pin 5, R/W or SID, to MOSI of /dev/spidev0.0: GPIO 10, header pin 19'
    screen_has 'pin 6, E or SCLK, to SCLK of /dev/spidev0.0: GPIO 11, header pin 23'
}

# work REQUEST ACTIONS: does that to the switches, when setup asks for it.
work() {
    asked "$1"
    hand listened "$2"
    sleep 0.1
    say "$1" ''
}

# learn A B [BACK]: takes setup up to the turning of a knob whose contacts are said to be on those lines.
learn() {
    use_board
    start "BOARD_REAL_TIME=1 lcd --config conf --timing standard setup"
    usual_pins
    usual_looks
    say scrolled no knob yes measured yes 'One contact' "$1" 'other contact' 17 'other contact' "$2"
    say 'for ok' 13 back "${3:-}" up 19 down '' left '' right ''
}

@test "setup learns that a knob is wired the other way round, and leaves out a dead button" {
    learn 6 5
    work clockwise ''
    say 'Try again' ''
    work clockwise 'right right right right right'
    work 'Press up' tap
    say 'Try again' no
    work 'Press ok' tap
    eventually grep -x 'knob = full' conf
    grep -x 'pins = cs=22,sid=17,sclk=27,rst=none,psb=none,backlight=none,ok=13,knob-a=5,knob-b=6' conf
}

@test "setup learns a knob that has a click for each half cycle" {
    learn 5 6
    work clockwise turn:10
    work 'Press up' tap:up
    work 'Press ok' tap
    eventually grep -x 'knob = half' conf
    grep ',up=19,ok=13,knob-a=5,knob-b=6$' conf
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

@test "setup learns a knob that has a click for each edge" {
    learn 5 6
    work clockwise 'pace:0.2 turn:5'
    work 'Press up' tap:up
    work 'Press ok' tap
    eventually grep -x 'knob = quarter' conf
}

@test "a button that setup is told is gone does not show through from the old settings" {
    echo 'pins = back=21' >conf
    learn 5 6 none
    work clockwise 'right right right right right'
    work 'Press up' tap:up
    work 'Press ok' tap
    eventually grep -x 'knob = full' conf
    grep '^pins = .*back=none' conf
}

@test "practice on the virtual panel saves nothing" {
    mkdir -p home/lcd
    echo 'timing = slow' >home/lcd/lcd.conf
    start "env -u LCD_CONFIG XDG_CONFIG_HOME=$PWD/home lcd setup"
    usual_pins
    usual_looks
    say scrolled no
    asked 'status 0'
    screen_has 'only practice'
    same "$(<home/lcd/lcd.conf)" 'timing = slow'
}

@test "under sudo, setup names a line of the user's own file that beats what it saved" {
    ((EUID == 0)) || skip 'needs root, to play another user'
    mkdir -p home/.config/lcd
    printf 'bus = serial\nrom = big5\n' >home/.config/lcd/lcd.conf
    echo "pi:x:1000:1000::$PWD/home:/bin/sh" >passwd
    echo 'timing = slow' >conf
    unshare --mount true || skip 'needs a mount namespace'
    start "unshare --mount sh -c 'mount --bind passwd /etc/passwd; SUDO_USER=pi lcd --config conf setup'"
    usual_pins
    usual_looks
    say scrolled no
    asked 'status 0'
    screen_has 'lcd.conf:2: this sets rom too'
    same "$(term capture-pane -p | grep -c 'this sets')" 1
}

@test "setup saves the flags that it was tried with, names a variable that beats them, and what to do next" {
    use_board
    printf 'bus = parallel8\nread-back = on\npins = ok=4\n' >conf
    start 'env -u LCD_BUS lcd --config conf --chip 0 --spi /dev/spidev0.1 --timing standard setup'
    say 'Which bus' ' ser ial ' cs 4 sid '' sclk '' rst '' psb '' backlight ''
    usual_looks
    say scrolled no knob yes measured no
    asked 'status 0'
    same "$(head -n 7 conf | sort | xargs)" \
        'bus = serial chip = 0 panel = 128x64 pins = cs=4,sid=17,sclk=27,rst=none,psb=none,backlight=none,ok=none read-back = off rom = gb2312 spi = /dev/spidev0.1'
    for said in 'This writes conf at its end' 'must be set up again: line 4 is used twice' 'Then measure before' 'Saved in conf.' \
        'LCD_TIMING is set, and beats the file' $'sudo cp conf /etc/lcd.conf    # a service reads only that one\n  sudo systemctl enable --now lcd@status'; do
        screen_has "$said"
    done
}

@test "setup advises on a garbled card, asks again for an answer that it needs, and can go back to the wiring" {
    start 'lcd --config new.conf --timing slow setup'
    usual_pins
    say drive yes see '' see blurred see garbled 'What next' wiring
    asked 'Which bus'
    screen_has 'Please answer with one of clean|garbled|nothing.'
    screen_has 'Shorten the wires'
    screen_has "'lcd screenshot --watch' shows it"
    usual_pins
    usual_looks
    say scrolled no
    asked 'status 0'
    same "$(head -n 1 new.conf) $(stat -c %a new.conf)" 'version = 1 644'
}

@test "setup refuses to save in what is no file, and --check leaves the panel blank if it is cut short" {
    start 'lcd --config /dev/null setup; lcd setup --check; lcd setup --check'
    say drive no
    asked drive
    screen_has 'not a file that settings can be saved in'
    screen_has 'the wiring was not confirmed'
    say drive yes
    asked 'card clean'
    term send-keys C-d
    asked 'status 64'
    shows <(blank)
}

@test "setup leaves out a knob with one contact" {
    learn 5 none
    work 'Press up' tap:up
    work 'Press ok' tap
    asked 'status 0'
    screen_has 'A knob needs both'
    grep ',up=19,ok=13$' conf
}

@test "setup learns buttons where there is no knob" {
    use_board
    start "BOARD_REAL_TIME=1 lcd --config conf --timing standard setup"
    usual_pins
    usual_looks
    say scrolled no knob yes measured yes 'One contact' none 'for ok' 13 back '' up '' down '' left '' right ''
    work 'Press ok' tap
    asked 'status 0'
    grep 'backlight=none,ok=13$' conf
}

@test "on a full disk setup says so, and leaves the old file whole and no other" {
    mkdir settings
    { echo 'bus = serial' && seq -f '# %g' 9000; } >settings/conf
    cp settings/conf before
    start "trap '' XFSZ; prlimit --fsize=60000 lcd --config settings/conf --timing standard setup"
    usual_pins
    usual_looks
    say scrolled no
    asked 'status 74'
    screen_has 'settings/conf: No space left on device'
    cmp settings/conf before
    same "$(ls settings)" conf
}

@test "setup leaves out a knob that it is told to give up" {
    learn 5 6
    work clockwise turn:3
    say 'Try again' no
    work 'Press up' tap:up
    work 'Press ok' tap
    asked 'status 0'
    grep 'backlight=none,up=19,ok=13$' conf
}
