#!/usr/bin/env bats
# A wrong command line is refused with its cause, and a hint at what was meant.

load helpers

@test "bad usage names the cause, and changes nothing" {
    lcd text 1 kept
    refused 64 'no command'
    refused 64 'try: lcd text 1 a' txet 1 a
    refused 64 'try: lcd gdram-blit' blit
    refused 64 'try: lcd setup' seeup
    refused 64 'try: lcd sleep' sleup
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

# each_refused: each line of input is a part of the message, and the words that get it with status 64.
each_refused() {
    local message typed words=()
    while IFS='|' read -r message typed; do
        eval "words=($typed)"
        refused 64 "$message" "${words[@]}" </dev/null || same "$typed" 'what is refused so' || return
    done
}

@test "a number may be hexadecimal or stand between blanks, and goes just up to its limit" {
    for spelling in ' 10 ' 0xA 0Ah aH $'１０\u3000' $'\u00A010' ０ｘＡ; do
        printf 'scroll 0\nscroll "%s"\n' "$spelling" | lcd batch
        same "$(setting scroll)" 10
    done
    lcd batch <<'END'
draw dot 32767,−32767
draw rect 0,0 32767✕1
draw rect 0,0 1*32767
draw --size 256 text 0,0 a
draw --size 4 text 0,0 a
clear --box 0,0,32767x0.1%
clear --box 0。5%,0,1x1
text 0xBF a
raw FF 00
init
END
    quiet --lock-timeout 86400 wake
    each_refused <<'END'
'0x' is not|scroll 0x
'h' is not|scroll h
'' is not|scroll ''
'-' is not|scroll -- -
from 0 to 86400|--lock-timeout 86401 wake
'1s' is not|--lock-timeout 1s wake
'' is not|notify --time '' a
from 00 to FF|raw -- -1
from 00 to FF|raw G0
limit of 4096 bytes|raw $(printf '0 %.0s' {1..4097})
beyond the limit|draw dot 0,-32768
not two whole numbers|draw dot x,1
not two whole numbers|draw dot 1
from 1 to the limit|draw rect 0,0 32768x1
from 4 to 256|draw --size 3 text 0,0 a
is not a number from -1e+09|adjust --max 2e9% V
as in 0,16,64x32|clear --box 0,8x8
as in 0,16,64x32|clear --box "0,$(printf %040d 0),8x8"
--box: X,Y: 'a,0'|clear --box a,0,8x8
as in 50%|clear --box 0,0,0%x5
as in 50%|clear --box 0,0,5x0%
as in 50%|clear --box ,0,5%x5
as in 50%|clear --box 0:0,5%x5
as in 50%|clear --box 0,0,5%x5x
as in 50%|clear --box 0,0,32768x5%
did you mean 1,1?|text 0 a
neither ROW[,COL] up to 4,16|text 0x0 a
neither ROW[,COL] up to 4,16|text -1,0 a
write 0xBF|cursor line BF
neither ROW[,COL]|cursor line C0
no room at 4,16|cgram --at 4,16 0
a file must follow the colon|--chip virtual: wake
END
}

@test "a box's shares are rounded at their edges" {
    lcd print --invert --box 0.4,25%,1.2x3.9% ''
    shows <(laid <(pbmmake -black 2 2) 0 16)
}

@test "a slip of the finger is answered with the nearest word, and a further one with none" {
    each_refused <<'END'
did you mean 'backlight'?|Baklihgt
lists them|bklihgt
try: lcd qr|qx
try: lcd screenshot|ensho
lists them|ns
did you mean --fill?|text --fil1 1 a
did you mean --strict?|text --sxrixt 1 a
see 'lcd text --help'|text --sxrxxt 1 a
did you mean --trace?|wake --trame
-z: unknown option; see|wake -z
--wrap: needs a value: chars|print --wrap
it is one of 'gdram-blit', 'cgram'|wake --dither
no command; 'lcd --help' lists them|
END
}

@test "a line is suggested only if it would be accepted" {
    while IFS='|' read -r typed meant; do
        run -64 eval "lcd $typed </dev/null"
        [[ $output == *'try: '* ]] && suggested=${output##*try: lcd } || suggested=''
        same "$typed: $suggested" "$typed: $meant"
    done <<'END'
text --col 3 hi|text 1,3 hi
print --line 2|text 2
print --row 9 hi|
print --row x hi|
clear --row 2|
你好|print 你好
screen value A 1 + icon wifi|page value A 1 + icon wifi
screen value A|
screen text a b|
screen icon nonesuch|
plot 1 2|graph 1 2
plot a b|
tree action a|menu action a
tree a|
ticker 1 a|marquee 1 a
ticker --box 0,0,9x9|marquee --box 0,0,9x9
ticker 1|
scroll 'a b'|marquee 1 'a b'
image nothing.png|
image -|gdram-blit -
rotate 180 print a|--rotate 180 print a
rotate 45|
dry-run wake|
flip 1 2|--rotate 180 testcard
value CPU 5|page value CPU 5
value CPU|
print --big --center --middle --inverse --bold a|print --size fit --align center --valign middle --invert --font 'DejaVu Sans:bold' a
END
    run -64 lcd "a $(printf %0400d 0)"
    [[ $output != *try:* ]]
}

@test "help names the arguments, the defaults and the details" {
    same "$(lcd help text | head -n 5)" 'Usage: lcd text [OPTION...] POS [STRING...]
Write the strings, or standard input, at a position.

POS is ROW[,COL], counted from 1, or a DDRAM address such as 0x90.'
    same "$(lcd help wake)" "Usage: lcd wake
End sleep or standby.

Example:
  lcd wake

'lcd --help' lists the settings; lcd(1) has the details."
    has "$(lcd text -h)" $'no glyph\n'
    has "$(lcd text -h)" $'\n\nAll that follows POS is text, so options come before it.\n\nExample:'
    has "$(lcd help graph | tr -s ' \n' ' ')" 'How to plot (default: line)'
    has "$(lcd help page)" 'The items are: title TEXT, text TEXT, big TEXT, value LABEL TEXT, bar LABEL AMOUNT, graph LABEL NUMBER, icon NAME, image FILE, qr TEXT. A + puts'
    has "$(lcd help menu)" 'The rows are: action LABEL, toggle LABEL STATE, number LABEL VALUE MIN..MAX[..STEP], choice LABEL CURRENT, option TEXT, value LABEL TEXT. A / in'
    same "$(lcd help | grep -E '^[A-Z]' | cut -c1-9 | xargs -d '\n')" 'Usage: lc Shows tex Commands: Settings, Rarer set With a ne With none'
    [[ $(lcd scroll -V) =~ ^lcd\ [0-9.]+\ \(libgpiod\ [0-9.]+\)$ ]]
}

@test "completion follows the words before it" {
    while IFS='|' read -r typed offered; do
        same "$typed: $(eval "lcd --complete $typed" | cut -f1 | xargs)" "$typed: $offered"
    done <<'END'
--bus=spi --dry-run --nonesuch wa|wake
--chip v|virtual
print --size f|fit
print --size=f|--size=fit
text 1 --al|
reverse 1 on ''|
nonesuch wak|wake
page text ti|title
draw icon 0,0 cog|cog cog-box
gdram-blit a.png ''|:files
END
    same "$(lcd --complete wak)" $'wake\tEnd sleep or standby'
}
