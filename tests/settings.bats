#!/usr/bin/env bats
# Options, the environment and configuration files.

load helpers

setting() { lcd "${@:2}" status | sed -n "s/^$1=//p"; }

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

@test "bad usage names the cause, and changes nothing" {
    lcd text 1 kept
    refused 64 'no command'
    refused 64 "did you mean 'text'?" txet 1 a
    refused 64 "did you mean 'gdram-blit'?" blit
    refused 64 "'lcd --help' lists them" frobnicate
    refused 64 'did you mean --invert?' gdram-blit --invrt
    refused 64 '--width: needs a value' text --width
    refused 64 '--hardware: takes no value' scroll --hardware=1 1
    refused 64 'follow its name' --width 3 text 1 a
    refused 64 'too few arguments; usage: lcd scroll N' scroll
    refused 64 'too many arguments' sleep 5
    refused 64 'from 0 to 63' scroll 64
    refused 64 "'-1' is not" scroll -1
    refused 64 'from 0 to 63' scroll 4294967297
    refused 64 'from 1 to 4' reverse 0
    refused 64 'on|off|toggle' reverse 1 maybe
    refused 64 'from 0 to 14' icon 15 0
    refused 64 'from 00 to FF' raw 0C 100
}

@test "numbers with leading zeros are decimal, as date writes them" {
    lcd scroll 010
    same "$(setting scroll)" 10
}

@test "a failure to write the output is an error" {
    run -74 sh -c 'lcd status >/dev/full'
    run -74 lcd screenshot /dev/full
}

@test "closed standard files do no harm" {
    lcd text 1 '񐀀' <&- >&- 2>&-
    reads '?'
}

@test "a wrong guess gets the command that was meant" {
    refused 64 "it is one of 'print'," text --font 5x7 1 hi
    refused 64 "'lcd print hello'" text hello
    refused 64 "did you mean 'gdram-blit'" image a.png
    refused 64 "did you mean 'gdram-blit'" a.png
    refused 64 "'lcd print' shows text from a pipe" < <(echo hi)
    refused 64 'count from 1' text 0 hi
    refused 64 'count from 1' reverse 0
}

@test "an option among the text is written, with a notice on a terminal" {
    quiet text 1 --align center hi
    has "$(script -qec 'lcd text 3 --help' /dev/null)" '--help: not taken as an option'
    reads '--align center h' i --help
}

@test "a batch's line may have 64 KiB, and text 4 MiB, and not a byte more" {
    line() { printf 'text 1 a #%0*d%b' $(($1 - 10)) 0 "$2"; }
    for end in '\n' '\r\n'; do
        line 65536 "$end" | lcd batch
        refused 65 'limit of 64 KiB' batch < <(line 65537 "$end")
    done
    refused 65 'limit of 64 KiB' batch < <(printf '#%070000d\nclear\n' 0)
    printf '%*s' 4194304 '' | lcd print
    refused 65 'limit of 4 MiB' print < <(printf '%*s' 4194305 '')
}
