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

@test "doctor names each package of fonts that is missing, once, and what it is for" {
    has "$(lcd doctor)" 'so are the other fonts'
    BOARD_HIDE='/usr/share/fonts/*' run -0 lcd doctor
    same "$(sed -n 's/.*install the package \(.*\), for .*/\1/p' <<<"$output" | sed 's/,.*//' | sort | xargs)" \
        'fonts-dejavu-core fonts-materialdesignicons-webfont fonts-terminus-otb xfonts-75dpi xfonts-base xfonts-wqy'
    has "$output" 'webfont, for icons'
}
