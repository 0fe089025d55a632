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
    has "$(lcd --heal 0 doctor)" 'healing is off'
    lcd wake
    [[ $(lcd doctor) != *'cannot share'* ]]
    lcd --pins cs=4 wake
    has "$(lcd doctor)" 'cannot share'
}
