#!/usr/bin/env bats
# Chips, boards and systems that differ from the datasheet, a Pi 4 and Debian 12.
# shellcheck disable=SC2016,SC2030,SC2031 # fakes expand these; what a test exports ends with it

load helpers

# The shortest and the longest time, in nanoseconds, for which a line keeps its level in the log.
phases() {
    python3 - "$1" <<'EOF'
import sys
edges, level = [], 0
for time, levels in map(str.split, open("log")):
    if int(levels, 16) >> int(sys.argv[1]) & 1 != level:
        edges.append(int(time))
        level ^= 1
gaps = [after - before for before, after in zip(edges, edges[1:])]
print(min(gaps), max(gaps))
EOF
}

@test "two rows are reversed by hardware, on a chip with one toggle or with one a line" {
    for reading in BOARD_HARSH BOARD_GENTLE; do
        use_board
        export "$reading=1"
        lcd print a b
        for step in '1 on:2048 0' '2 on:2048 2048' '1 off:0 2048' '1 on:2048 2048' '2 off:2048 0'; do
            # shellcheck disable=SC2086
            lcd reverse --hardware ${step%:*}
            same "$(dots 0 32 128 16) $(dots 0 48 128 16)" "${step#*:}"
        done
        lcd raw 36 05
        lcd wake
        shows <(lettered a b | pnminvert)
        lcd clear
        shows <(blank)
    done
}

@test "two lines that 0.1.0 reversed come right, whatever the chip made of them" {
    tar -xf "$ROOT/tests/fixtures/format-1.tar.gz"
    for reading in BOARD_HARSH BOARD_GENTLE; do
        use_board
        export "$reading=1"
        lcd raw 34 04 05
        cp reversed.state run/lcd-gpiochip0/line27-cs22
        lcd wake
        shows reversed.pbm
    done
}

@test "the virtual panel has one reverse toggle, and is lit by a wake" {
    lcd raw 34 04 05
    same "$(dots)" 0
    printf 'clear\ntext 1 a\ndisplay off\nraw 34 0C\n' | lcd batch
    shows <(lettered a)
    lcd text 1 a
    shows <(blank)
}

@test "display control follows a wake" {
    for reading in BOARD_HARSH BOARD_GENTLE; do
        for rest in sleep standby; do
            use_board
            export "$reading=1"
            printf 'text 1 a\ndisplay off\nflush\n%s\n' "$rest" | lcd batch
            sends '0C 30 08' wake
            shows <(blank)
        done
    done
}

@test "the serial clock is even: no phase under 1 µs or near 32 µs, and a frame within 1.07 floors" {
    for cost in 50 1000; do
        use_board
        noise 128 64 | lcd gdram-blit
        board counts
        noise 128 64 | BOARD_LOG=log BOARD_CALL_NS=$cost lcd gdram-blit --invert
        (($(count nanoseconds) <= 1088 * 72000 * 107 / 100))
        read -r shortest longest < <(phases 27)
        ((shortest >= 1000 && longest <= 8000))
    done
}

@test "on a Pi 5, whose link to the pins sleeps, every bus still shows the picture" {
    export BOARD_PI_5=1 BOARD_CALL_NS=200
    for bus in serial parallel8 parallel4 spi; do
        for timing in standard slow; do
            use_board "$bus" '' "$timing"
            echo 'pinctrl-rp1 54' >board/dev/gpiochip0
            lcd text 1 你好
            noise 128 8 | tee strip.pbm | BOARD_JITTER=5 lcd gdram-blit --at 0,40
            shows <(laid strip.pbm 0 40 <(lettered 你好))
            same "$(count reads)" 0
        done
    done
    use_board
    lcd text 1 'taken for a Pi 4'
    run -1 picture
}

@test "the 4-bit bus sends no nibble to a busy chip, and the panel would complain" {
    use_board parallel4
    lcd init
    BOARD_LOG=log lcd text 1 abcdef
    same "$(python3 -c '
falls, level = [], 0
for time, levels in map(str.split, open("log")):
    falls += [int(time)] * (level > (level := int(levels, 16) >> 27 & 1))
print(len(falls), all(high - low >= 72000 for low, high in zip(falls[1::2], falls[2::2])))')" '14 True'
    shows <(lettered abcdef)
}

@test "after a kill on the 4-bit bus a wired reset is pulsed, and for a refresh it is not" {
    use_board parallel4 rst=4
    lcd text 1 one
    BOARD_FAULT=kill:9 run -137 lcd text 2 two
    BOARD_LOG=log lcd wake
    grep -q '[02468ace].$' log
    shows <(lettered one two)
    rm log
    BOARD_LOG=log lcd refresh
    run ! grep -q '[02468ace].$' log
}

@test "pins are named by their place on the header" {
    use_board serial cs=5,sid=6,sclk=13
    LCD_PINS=cs=pin29,sid=PIN31,sclk=pin33 lcd text 1 a
    lcd text 2 b
    shows <(lettered a b)
    refused 64 'cs=pin6: that pin is a supply or ground' --pins cs=pin6 wake
    refused 64 'pins 1 to 40' --pins cs=pin41 wake
    refused 64 'used twice' --pins cs=pin31 wake
    echo 'other-board 32' >board/dev/gpiochip0
    refused 78 "not a Raspberry Pi's header" --chip 0 --pins cs=pin29 wake
}

@test "a backlight may be lit by a low level, which it keeps between commands" {
    use_board serial 'backlight=!18'
    level() { echo $((0x$(tail -n 1 log | cut -d' ' -f2) >> 18 & 1)); }
    export BOARD_RELEASES=1 BOARD_LOG=$PWD/log
    lcd text 1 a
    same "$(level)" 0
    lcd backlight off
    lcd text 1 b
    same "$(level)" 1
    has "$(lcd status)" 'backlight=!18'
    refused 64 'only the backlight' --pins 'cs=!22' wake
}

@test "taking SPI's lines gets a warning, --bus spi then the reason, and doctor tells both" {
    use_board serial sid=10,sclk=11
    echo 11111111-0000-0000-0000-000000000000 >board/boot
    has "$(lcd doctor)" 'risk   SPI is on'
    has "$(lcd --dry-run text 1 a 2>&1)" 'until reboot'
    same "$(LCD_PINS='' lcd --bus spi --dry-run wake 2>&1 >/dev/null)" ''
    has "$(lcd text 1 a 2>&1)" 'until reboot'
    same "$(lcd text 1 b 2>&1)" ''
    export LCD_PINS='' LCD_BUS=spi
    has "$(lcd text 1 a 2>&1)" 'cut off from its pins'
    run -69 lcd doctor
    has "$output" 'FAULT  /dev/spidev0.0: cut off'
    echo 22222222-0000-0000-0000-000000000000 >board/boot
    same "$(lcd text 1 a 2>&1)" ''
    rm board/dev/spidev0.0
    same "$(lcd --bus serial --pins sid=10,sclk=11 text 1 a 2>&1)" ''
}

@test "doctor advises SPI on a slow board, and knows the other traps" {
    use_board
    [[ $(lcd doctor) != *'--bus spi'* ]]
    echo 'pinctrl-bcm2835 54' >board/dev/gpiochip0
    has "$(lcd doctor)" '--bus spi is quicker'
    has "$(lcd --bus parallel4 doctor)" 'risk   rst: without it'
    has "$(lcd --bus parallel8 --pins psb=4 doctor)" 'ties it low'
    has "$(lcd --heal 0 doctor)" 'healing is off'
    lcd wake
    [[ $(lcd doctor) != *'cannot share'* ]]
    lcd --pins cs=4 wake
    has "$(lcd doctor)" 'cannot share'
}

@test "a semicolon within quotes or a word is part of a value" {
    for value in '"/a ;b" ; comment' "'/a ;b'"; do
        echo "unifont = $value" >conf
        has "$(lcd --config conf doctor)" ' /a ;b is missing'
    done
}

@test "when apt fails within a script, its reason is shown" {
    printf '#!/bin/sh\n[ "$1" = update ] || { echo "dpkg: no space left"; exit 100; }\n' >bin/apt-get
    printf '#!/bin/sh\nexec "$@"\n' >bin/sudo
    chmod +x bin/apt-get bin/sudo
    run -1 bash -c ". '$ROOT/scripts/common.sh' && install_packages no-such-package"
    has "$output" 'dpkg: no space left'
}
