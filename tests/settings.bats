#!/usr/bin/env bats
# Options, the environment and configuration files.

load helpers

@test "a semicolon within quotes or a word is part of a value" {
    for value in '"/a ;b" ; comment' "'/a ;b'"; do
        echo "unifont = $value" >conf
        has "$(lcd --config conf doctor)" ' /a ;b is missing'
    done
}

@test "a flag beats the environment, which beats the user's file" {
    unset LCD_CONFIG
    export XDG_CONFIG_HOME=$PWD/config
    mkdir -p config/lcd
    printf 'timing = slow\nrom = big5\n' >config/lcd/lcd.conf
    same "$(setting timing)" slow
    export LCD_TIMING=fast
    same "$(setting timing) $(setting rom)" 'fast big5'
    same "$(setting timing --timing standard)" standard
    same "$(setting rom --config /dev/null)" gb2312
    mv config .config
    same "$(XDG_CONFIG_HOME='' HOME=$PWD setting rom)" big5
}

@test "the user's file beats /etc/lcd.conf" {
    unshare --map-root-user --mount true || skip 'needs a mount namespace'
    unset LCD_CONFIG
    mkdir etc lcd
    printf 'timing = slow\nrom = big5\n' >etc/lcd.conf
    echo 'rom = none' >lcd/lcd.conf
    XDG_CONFIG_HOME=$PWD run -0 unshare --map-root-user --mount sh -c 'mount --bind etc /etc && lcd status'
    has "$output" $'rom=none\ntiming=slow'
}

@test "pins are laid over those that weaker settings give" {
    echo 'pins = cs=4,sid=5' >conf
    same "$(LCD_PINS=sid=6 setting pins --config conf --pins backlight=18)" cs=4,sid=6,sclk=27,backlight=18
    same "$(setting pins --config conf --bus parallel4 --pins e=9)" rs=22,rw=17,e=9,d4=23,d5=24,d6=25,d7=26
    refused 78 'conf:1: pins' --config conf --bus parallel4 init
}

@test "a file saved on Windows, or typed with other spacing or case, works" {
    printf '; 配置\n[LCD]\n  Bus=Parallel4 # wired so\n\tREAD_BACK : Yes\n--panel  =  "192X32"\nPins = RS = 4, E=GPIO5\nversion\302\240= 1' >typed
    sed 's/$/\r/' typed >crlf
    tr '\n' '\r' <typed >cr
    { printf '\xEF\xBB\xBF'; cat crlf; } >bom
    iconv -t UTF-16 crlf >utf16
    for file in typed crlf cr bom utf16; do
        run -0 lcd --config "$file" status
        has "$output" $'bus=parallel4\npins=rs=4,rw=17,e=5,d4=23,d5=24,d6=25,d7=26\npanel=192x32'
        has "$output" read-back=on
    done
}

@test "an error in a file gives the file and the line" {
    bad() {
        printf '# comment\n\n%s\n' "$1" >conf
        refused 78 "conf:3: $2" --config conf init
    }
    bad 'bus = i2c' "bus: 'i2c' is not one of"
    bad 'timming = slow' "unknown setting 'timming'; did you mean 'timing'?"
    bad 'pins = cs=x' 'pins: cs=x'
    bad 'nonsense' "not a 'name = value' line"
    bad 'chip =' 'chip: the value is empty'
    bad 'version = 2' 'version 2'
    bad "chip = $(printf '%0300d' 0)" 'longer than the limit'
    refused 78 'No such file' --config missing init
    refused 78 'limit of 1 MiB' --config /dev/zero init
}

@test "a bad value names where it came from" {
    LCD_BUS=i2c refused 78 'LCD_BUS' init
    LCD_READ_BACK=maybe refused 78 'LCD_READ_BACK' init
    refused 64 '--panel' --panel 1x1 init
    refused 64 '--lock-timeout' --lock-timeout nan init
}

@test "an empty list of pins does not stand for the default ones" {
    use_board
    refused 64 '--pins: the value is empty' --pins '' text 1 hi
    echo 'pins =' >conf
    refused 78 'conf:1: pins: the value is empty' --config conf text 1 hi
}

@test "pins that a flag does not name stay as the file has them" {
    echo 'pins = cs=4,sid=5,sclk=6,rst=7' >conf
    same "$(setting pins --config conf --pins rst=12)" cs=4,sid=5,sclk=6,rst=12
    same "$(setting pins --config conf --pins cs=12)" cs=12,sid=5,sclk=6,rst=7
}

@test "a file's other mistakes are named, and its longest line is read" {
    bad() { printf '%b\n' "$1" >conf && refused 78 "$2" --config conf init; }
    bad '[other]\nbus = spi' 'conf:2: unknown section [other]'
    bad 'colour = red' "conf:1: unknown setting 'colour'; see lcd.conf(5)"
    bad 'config = other' "conf:1: unknown setting 'config'; see"
    bad "bus = 'spi\"" "bus: ''spi\"' is not one of"
    bad 'bus = sp#i' "'sp#i' is not one of"
    bad 'bus = s\0pi' "'s pi' is not one of"
    bad 'nonsense\nbus = i2c' "conf:1: not a 'name = value' line"
    bad "spi = $(printf %0193d 0)" 'longer than the limit of 198 bytes'
    printf 'spi = %0192d\nbus=spi;no\n' 0 | sed '2s/;/ ;/' >conf
    same "$(setting spi --config conf)" "$(printf %0192d 0)"
}

@test "a variable that a flag overrules is not checked, and a file's name cannot disturb a terminal" {
    LCD_BUS=i2c quiet --bus serial wake
    echo 'rom = none' >$'a\e[2Jb'
    has "$(lcd --config $'a\e[2Jb' status --sources)" 'rom=a?[2Jb:1'
    same "$(lcd status --sources | grep -c ^config)" 0
}
