#!/usr/bin/env bats
# Finding the chip, and saying what is wrong with it.

load helpers

@test "the header's chip is found by its label, and no other chip is touched" {
    for found in 4:pinctrl-rp1 15:pinctrl-rp1 1:pinctrl-bcm2835; do
        use_board
        rm board/dev/*
        echo 'gpio-brcmstb@107d508500 32' >board/dev/gpiochip0
        echo "${found#*:} 54" >"board/dev/gpiochip${found%:*}"
        board new "${found%:*}" serial '' standard
        lcd text 1 hi
        shows <(lettered hi)
        same "$(count strays)" 0
    done
}

@test "a chip is named by number, name, path or label, and all share one picture" {
    use_board
    lcd --chip 0 text 1 a
    lcd text --chip gpiochip0 2 b
    LCD_CHIP=/dev/gpiochip0 lcd text 3 c
    lcd --chip pinctrl-bcm2711 text 4 d
    shows <(lettered a b c d)
}

@test "with no GPIO chip lcd says so, mentions the virtual panel, and guesses nothing" {
    use_board
    echo 'some-other-chip 32' >board/dev/gpiochip0
    refused 69 '--chip virtual' text 1 hi
    rm board/dev/gpiochip0
    refused 69 '--chip virtual' text 1 hi
    refused 69 '/dev/gpiochip3: no such' --chip 3 text 1 hi
    refused 69 'that name or label' --chip nonesuch text 1 hi
    refused 69 'not a GPIO chip' --chip /dev/null text 1 hi
    same "$(ls run)" ''
}

@test "a line that SPI holds is named, with its holder and --bus spi" {
    use_board serial cs=8
    export BOARD_HELD='8:spi0 CS0'
    refused 69 'line 8 (cs) is held by "spi0 CS0"; use --bus spi' text 1 refused
    unset BOARD_HELD
    lcd text 2 ok
    shows <(lettered '' ok)
}

@test "bad pins are refused before any line is requested" {
    use_board
    refused 64 'line 17 is used twice' --pins cs=17 init
    refused 64 "'d0' is no pin of this bus" --pins d0=5 init
    refused 64 "'d0' is no pin" --bus parallel4 --pins d0=5 init
    refused 64 "'sclk' is no pin" --bus spi --pins sclk=11 init
    refused 64 'cannot be tied' --pins sclk=none init
    refused 64 'given twice' --pins cs=4,cs=5 init
    refused 64 'BCM number' --pins cs=-1 init
    refused 64 'name=LINE' --pins 22,17,27 init
    refused 78 'only lines 0 to 57' --pins cs=58 init
}

@test "a missing SPI device says how to get one" {
    use_board spi
    refused 69 raspi-config --spi /dev/spidev1.0 init
    refused 69 'not an SPI device' --spi /dev/null init
}

@test "two panels on different pins keep separate pictures" {
    use_board
    lcd text 1 first
    lcd --pins cs=4,sid=5,sclk=6 text 1 second
    LCD_PINS=cs=4,sid=5,sclk=6 reads second
    sends '90 [61 20]' text 2 a
    reads first a
}

@test "changed options never reuse a picture, not even when changed back" {
    use_board
    for other in --rom=none --panel=128x32 --rotate=180 --pins=cs=none --pins=sid=4; do
        lcd print old
        lcd "$other" text 2 new
        same "$(lcd "$other" screenshot --format text)" $'\nnew'
        has "$(lcd status)" state=new
    done
}

@test "timing and the optional pins do not change which panel is meant" {
    lcd text 1 kept
    lcd --timing slow --pins backlight=18 backlight off
    reads kept
}

@test "plain 'virtual' is one panel for each user, kept in the state folder" {
    export LCD_CHIP=virtual
    shows <(blank)
    same "$(ls run)" ''
    lcd text 1 hi
    reads hi
    [[ -f run/lcd-virtual-$(id -u)/panel ]]
}

@test "a file that is no virtual panel is not overwritten, and an empty one is used" {
    echo 'my notes' >panel
    refused 65 'not a virtual panel' text 1 hi
    refused 69 'No such file' --chip virtual:missing/panel text 1 hi
    : >panel
    lcd text 1 hi
    reads hi
}

@test "status gives wiring and modes as key=value" {
    use_board parallel4 rst=4
    lcd reverse 2
    lcd reverse 4
    lcd scroll 9
    lcd sleep
    run -0 lcd status
    for line in chip=gpiochip0 bus=parallel4 pins=rs=22,rw=17,e=27,d4=23,d5=24,d6=25,d7=26,rst=4 \
        panel=128x64 state=ready power=sleep scroll=9 reverse=2,4; do
        grep -qx "$line" <<<"$output"
    done
}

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
