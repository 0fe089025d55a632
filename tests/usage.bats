#!/usr/bin/env bats
# A wrong command line is refused with its cause, and a hint at what was meant.

load helpers

@test "bad usage names the cause, and changes nothing" {
    lcd text 1 kept
    refused 64 'no command'
    refused 64 'try: lcd text 1 a' txet 1 a
    refused 64 'try: lcd gdram-blit' blit
    refused 64 "did you mean 'reverse'?" invert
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
    refused 64 'turn the trimmer' contrast 50
    refused 64 'only one colour' print --color red hi
    refused 64 "'lcd setup' or lcd.conf(5) keeps" --rotate 180
    refused 64 "'lcd print' shows text from a pipe" < <(echo hi)
    refused 64 'count from 1' text 0 hi
    refused 64 'count from 1' reverse 0
}

@test "what is offered in place of a wrong command can be pasted, and works" {
    noise 9 9 | pnmtopng >'a b.png'
    while IFS='|' read -r typed meant; do
        run ! eval "lcd $typed </dev/null"
        same "${output##*; try: }" "lcd $meant"
        eval "lcd $meant </dev/null"
    done <<'EOF'
print --center hi|print --align center hi
print -n hi|print hi
print --row 2 --center 'it'\''s'|text --align center 2 'it'\''s'
text --row 2 --col 3 hi|text 2,3 hi
text 'hello world'|print 'hello world'
'$(reboot) now'|print '$(reboot) now'
rotate 180|--rotate 180 testcard
icon wifi|page icon wifi
bar 50|page bar '' 50
page Hello|page text Hello
line 0,0 9,9|draw line 0,0 9,9
off|display off
show 'a b.png'|gdram-blit 'a b.png'
show Hello|print Hello
screen Hello|page text Hello
gauge 50|page bar '' 50
page --title Radio|page title Radio
page --timeout 0.1 text a|page --wait 0.1 text a
term 'df -h'|term -- sh -c 'df -h'
term -- 'df -h'|term -- sh -c 'df -h'
notify --time 0 '- milk'|notify --time 0 -- '- milk'
image 'a b.png'|gdram-blit 'a b.png'
'a b.png'|gdram-blit 'a b.png'
--timing fast -v|--timing fast --version
EOF
}

@test "an option of another command is answered with this one's, and a far word with none" {
    refused 64 'try: lcd choose --selected b a b' choose --default b a b
    refused 64 'here it is --wait' page --timeout 1
    refused 64 --idle screensaver
    refused 64 "'lcd --help' lists them" gague
}

@test "numbers may be typed with full-width digits and punctuation" {
    lcd print --box 0，0，128×32 --size ３２ --invert A
    lcd draw rect ７０、４０ 10＊10
    lcd --pins cs＝22，sid=17 text ４，３ 1，2×3
    lcd screenshot >wide.pbm
    printf '%s\n' clear 'print --box 0,0,128x32 --size 32 --invert A' 'draw rect 70,40 10x10' 'text 4,3 1，2×3' | lcd batch
    shows wide.pbm
    has "$(lcd screenshot --format text)" ×
}

@test "an option among the text is written, with a notice on a terminal" {
    quiet text 1 --align center hi
    has "$(script -qec 'lcd text 3 --help' /dev/null)" '--help: not taken as an option'
    reads '--align center h' i --help
    has "$(script -qec 'lcd text 1 hello --align center' /dev/null)" '--align: not taken as an option'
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

@test "an abbreviation that fits two options of one release is refused" {
    refused 64 'unknown option' graph --m 1 2 3
    quiet graph --mi 1 2 3
}

@test "a position that counts from 0 is answered with the one that was meant" {
    refused 64 'up to 4,16; did you mean 1,1?' text 0,0 a
    refused 64 'did you mean 3,1?' text 2,0 a
    refused 64 'did you mean 1,6?' text 0,5 a
}

@test "an option counts after too many arguments, and a letter is no negative number" {
    has "$(lcd scroll 1 2 --help)" 'Usage: lcd scroll'
    lcd print -e 'a\nb'
    reads a b
}
