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
    refused 64 'line number' --pins cs=-1 init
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

@test "the default lines get a warning on a chip that is no Pi's header" {
    use_board
    echo '300b000.pinctrl 58' >board/dev/gpiochip0
    warns 'default lines cs=22,sid=17,sclk=27; name yours with --pins' --chip 0 text 1 a
    warns 'default lines sclk=27;' --chip 0 --pins cs=22,sid=17 text 1 b
    quiet --chip 0 --pins cs=22,sid=17,sclk=27 text 1 c
}

@test "the header's last pin is 40" {
    has "$(lcd --pins cs=pin40 status)" pins=cs=21,
    refused 64 'pins 1 to 40' --pins cs=pin41 status
}

@test "each list of pins is checked, also for switches, and line 0 is a line" {
    use_board
    for list in cs=4x cs=99999999 ok=x; do refused 64 "$list: give a line number" --pins $list wake; done
    refused 64 'pins 1 to 40' --pins cs=pin0 wake
    refused 64 "'cs' is not name=LINE" --pins cs wake
    refused 64 "'d0' is no pin of this bus, which has cs=22,sid=17,sclk=27,rst=none,psb=none,backlight=none; see" --pins d0=5 wake
    same "$(setting pins --pins 'cs=pin27,ok=!5,ok=5')" cs=0,sid=17,sclk=27,ok=5
    same "$(LCD_PINS=d0=9,e=9,sclk=6 setting pins --pins cs=5)" cs=5,sid=17,sclk=6
    same "$(LCD_PINS=e=6,sclk=9 setting pins --bus parallel4 --pins rs=5 | cut -d, -f1-3)" rs=5,rw=17,e=6
    LCD_PINS=nonesuch=9 refused 78 "'nonesuch' is no pin" --pins cs=5 wake
    refused 69 'no GPIO chip has that name' --chip virtually wake
    BOARD_HELD=22:lcd refused 69 'line 22 (cs) is held by another lcd' wake
    BOARD_HELD=22: refused 69 'is held by "the kernel"; free it' wake
}

@test "only SPI's own three lines get its warning, and MISO does not cut it off" {
    use_board
    for case in 8:0 9:1 12:0; do
        same "${case%:*}:$(lcd --pins cs="${case%:*}" wake 2>&1 | grep -c 'SPI is on')" "$case"
    done
    quiet --bus spi --pins cs=9 wake
    warns 'SPI is on' --pins cs=11 wake
    warns 'cut off' --bus spi wake
    : >board/dev/spidev1.0
    quiet --bus spi --spi /dev/spidev1.0 wake
}
