#!/usr/bin/env bats
# doctor: what software can see of why a panel is blank.

load helpers

@test "doctor prints the wiring with header pins and what to check by hand, and touches no pin" {
    use_board serial rst=19
    run -0 lcd doctor
    for part in 'GPIO 22, header pin 15' 'GPIO 17, header pin 11' 'GPIO 27, header pin 13' \
        'risk   rst' Contrast PSB Supply; do
        has "$output" "$part"
    done
    same "$(count requests)" 0
    has "$(LCD_PINS='' lcd --bus spi doctor)" 'MOSI of /dev/spidev0.0: GPIO 10, header pin 19'
    lcd sleep
    has "$(lcd doctor)" 'lcd wake'
}

@test "doctor fails when it finds a fault, and still prints the wiring" {
    use_board
    BOARD_HELD=17:w1-gpio run -69 lcd doctor
    has "$output" 'FAULT  gpiochip0: line 17 (sid) is held by "w1-gpio"'
    run -74 lcd --state-dir missing doctor
    has "$output" 'cannot store'
    rm board/dev/gpiochip0
    run -69 lcd doctor
    has "$output" 'header pin 15'
}

@test "doctor advises SPI on a slow board, and knows the other traps" {
    use_board
    [[ $(lcd doctor) != *'--bus spi'* ]]
    echo 'pinctrl-bcm2835 54' >board/dev/gpiochip0
    has "$(lcd doctor)" '--bus spi is quicker'
    has "$(lcd --bus parallel4 doctor)" 'risk   rst: without it'
    has "$(lcd --bus parallel8 --pins psb=4 doctor)" 'ties it low'
    has "$(lcd --heal 0 doctor)" 'never resent'
    lcd wake
    [[ $(lcd doctor) != *'cannot share'* ]]
    lcd --pins cs=4 wake
    has "$(lcd doctor)" 'cannot share'
}

@test "doctor has every pin that must be connected" {
    use_board
    same "$(lcd doctor | awk '$1 ~ /^[0-9]+$/ { print $1 }' | xargs)" '1 2 3 4 5 6 15 17 18 19 20'
}

@test "doctor knows the knob and buttons, and requests none of their lines" {
    use_board serial knob-a=5,knob-b=6,ok=14
    run -0 lcd doctor
    for part in 'knob and buttons are free' 'knob-a     GPIO 5, header pin 29' 'risk   ok: GPIO 14' 'may carry 5 V'; do
        has "$output" "$part"
    done
    BOARD_HELD=6:gpio-keys run -69 lcd doctor
    has "$output" 'FAULT  gpiochip0: line 6 (knob-b) is held by "gpio-keys"'
    same "$(count requests)" 0
}

@test "keys that another lcd is reading are a note for doctor, and no fault" {
    use_knob
    behind waiter key
    hand listened
    run -0 lcd doctor
    grep '^note .*line 13 (ok)\|^note .*line 19 (up)\|^note .*line 5 (knob-a)' <<<"$output"
    [[ $output != *'knob and buttons are free'* ]]
}

@test "doctor names each package of fonts that is missing, once, and what it is for" {
    has "$(lcd doctor)" 'so are the other fonts'
    BOARD_HIDE='/usr/share/fonts/*' run -0 lcd doctor
    same "$(sed -n 's/.*install the package \(.*\), for .*/\1/p' <<<"$output" | sed 's/,.*//' | sort | xargs)" \
        'fonts-dejavu-core fonts-materialdesignicons-webfont fonts-terminus-otb xfonts-75dpi xfonts-base xfonts-wqy'
    has "$output" 'webfont, for icons'
}

@test "each line that has another use is named with its risk, and no other" {
    use_board
    while IFS='|' read -r words risk; do
        read -ra given <<<"$words"
        same "$words: $(LCD_PINS='' lcd "${given[@]}" doctor | sed -n 's/^risk   //p' | cut -c1-"${#risk}" | head -n 1)" "$words: $risk"
    done <<'END'
--pins cs=28|cs: GPIO 28 is not on the header
--pins cs=1|cs: GPIO 1 is reserved for a HAT
--pins cs=2|cs: GPIO 2 is taken from I2C
--pins sid=3|sid: GPIO 3 is taken from I2C
--pins sclk=3|sclk: GPIO 3 has a fixed pull-up
--pins psb=2|psb: GPIO 2 has a fixed pull-up
--bus parallel8 --pins rw=2|rw: GPIO 2 has a fixed pull-up
--bus parallel8 --pins psb=2|psb: GPIO 2 is taken from I2C
--pins cs=7|cs: GPIO 7 is held by the kernel
--pins cs=8|cs: GPIO 8 is held by the kernel
--pins ok=9|ok: GPIO 9 is taken from SPI
--pins ok=11|ok: GPIO 11 is taken from SPI
--pins cs=15|cs: GPIO 15 is taken from the serial console
--pins rst=12|rst: GPIO 12 is pulled down
--pins psb=4|psb: driving it low
--bus parallel8 --read-back|--read-back: a 5 V module
--timing fast|--timing fast: it is beyond
END
    for words in '--pins cs=4,sid=12,sclk=27,rst=6,ok=16' '--bus parallel4 --pins rst=4'; do
        # shellcheck disable=SC2086
        same "$(lcd $words doctor | grep ^risk)" ''
    done
}

@test "doctor's findings on a sound panel are just these, and a dark one gets its remedy" {
    use_board serial backlight=18
    lcd wake
    same "$(lcd doctor | sed '/^$/q' | grep -v ^set)" 'ok     gpiochip0, pinctrl-bcm2711 can be opened
ok     the lines are free
ok     the picture can be stored
ok     Unifont is installed, and so are the other fonts'
    lcd batch <<<$'display off\nbacklight off'
    has "$(lcd doctor)" $'\'lcd display on\'\nnote   the backlight is off'
    has "$(env -u LCD_BUS -u LCD_PINS -u LCD_TIMING -u LCD_STATE_DIR lcd doctor)" "defaults; 'lcd setup' would write /dev/null"
    same "$(lcd --chip virtual:panel --heal 0 --keys - --pins ok=13 doctor | grep -c '^note\|knob and')" 0
}

@test "the wiring says what is tied, switched or inverted, and header pins only on a Pi" {
    use_board
    wired() { lcd "${@:2}" doctor | tr -s ' ' | grep -xF -- " $1"; }
    wired '15 PSB psb tied low: as VSS'
    wired '15 PSB psb tied high: as VDD' --bus parallel8
    wired '5 R/W rw tied low: as VSS' --bus parallel8 --pins rw=none
    wired '4 RS cs tied high: as VDD' --pins cs=none
    wired '4 RS cs GPIO 28' --pins cs=28
    wired '19 BLA backlight GPIO 18, header pin 12, through a transistor' --pins backlight=18
    wired '19 BLA backlight GPIO 18, header pin 12, through a transistor; low for on' --pins 'backlight=!18'
    wired 'ok GPIO 13, header pin 33; this one closes to 3.3 V' --pins 'ok=!13'
    : >board/dev/spidev1.0
    wired '6 E sclk SCLK of /dev/spidev1.0' --bus spi --spi /dev/spidev1.0
    has "$(lcd doctor)" $'must be low for this bus. Some modules join it to VDD or VSS: measure.\n  Sharing'
    has "$(lcd --bus parallel8 doctor)" $'must be high for this bus. Some modules join it to VDD or VSS: measure.\n  Supply'
    echo 'other-board 32' >board/dev/gpiochip0
    wired '1 VSS ground' --chip 0
    wired '4 RS cs GPIO 2' --chip 0 --pins cs=2
    same "$(lcd --chip 0 --pins cs=2 doctor | grep ^risk)" ''
}
