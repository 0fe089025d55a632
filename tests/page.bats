#!/usr/bin/env bats
# shellcheck disable=SC2154 # `spot` sets the variables that it is given
load helpers

part() { picture | pamcut "$@"; }

# ink_of LEFT TOP WIDTH HEIGHT: where the dots of that part start and end, as "left right".
ink_of() { part "$@" | pnmcrop -white -reportsize | awk '{ print -$1, -$1 + $5 }'; }

# all_there FACE TEXT...
all_there() {
    local text
    for text in "${@:2}"; do where "$1" "$text" >/dev/null || return; done
}

@test "a value has its label at the left and its text at the right, within margins, in the middle" {
    quiet page value Load 0.42
    spot label plain Load
    spot value bold 0.42
    ((label_left >= 2 && label_left <= 3 && value_right >= 124 && value_right <= 126))
    same "$label_top $label_bottom $value_bottom" '28 36 36'
}

@test "a title is an inverted band, and the page replaces all that was there" {
    lcd text 4 old
    noise 128 64 | lcd gdram-blit
    quiet page title Server
    spot title '!bold' Server
    ((title_left + title_right >= 127 && title_left + title_right <= 129))
    same "$(dots 0 0 40 13) $(dots 0 13 128 51)" "$((40 * 13)) 0"
    reads ''
}

@test "words that look like items or options are data" {
    quiet page value title + value --wait column value row 5
    all_there plain title --wait row
    all_there bold + column 5
}

@test "bars line up, and fill by a percentage or a part of a whole" {
    quiet page bar A 25 bar Long 3G/4G bar C 100 bar D 0
    same "$(bars | cut -d' ' -f1,3 | uniq | wc -l)" 1
    mapfile -t levels < <(bars | cut -d' ' -f4)
    ((levels[0] >= 24 && levels[0] <= 26 && levels[1] >= 74 && levels[1] <= 76))
    same "${levels[*]:2}" '100 0'
    all_there bold 25% 3G/4G 100% 0%
}

@test "an amount that is no share of anything gets no bar, and moves no other" {
    lcd page bar A 30 bar B 50
    bars | tail -n 1 >other
    for amount in 51°C n/a ''; do
        quiet page bar A "$amount" bar B 50
        same "$(bars)" "$(<other)"
    done
}

@test "no value fails the page" {
    for value in '' -7 1e300 99999999999999999999 'not a number' $'two\nlines' --box + $'\xFF' "$(printf '%05000d' 0)"; do
        lcd page title T value V "$value" bar B "$value" graph G "$value" 2>/dev/null
        same "$(dots 0 0 40 7)" 280
        lcd page big "$value" + text "$value" 2>/dev/null
    done
}

@test "rows of like items are a table, whose columns a rule parts" {
    quiet page title CPU value Usr 46.0% + value Nice 0.0% value Sys 5.9% + value Idle 48.1%
    spot a bold 46.0%
    spot b bold 5.9%
    spot c bold 0.0%
    spot d bold 48.1%
    spot usr plain Usr
    spot nice plain Nice
    same "$a_right $c_right $a_bottom $a_bottom" "$b_right $d_right $usr_bottom $nice_bottom"
    (($(dots "$a_right" "$a_top" $((nice_left - a_right)) $((b_bottom - a_top))) >= (b_bottom - a_top) / 2))
}

@test "nothing is cut or tiny while there is room" {
    quiet page icon chip + value CPU 23% + icon thermometer + value Temp 51 icon memory + value RAM 15% + icon fan + value Fan 2400
    all_there bold 23% 51 15% 2400
    quiet page title Net value Down '1.2 MB/s' + value Up '120 kB/s' bar CPU 100
    all_there bold '1.2 MB/s' '120 kB/s'
    all_there plain Down Up
    quiet page title Pi value X -123.45 + value Y -100.00 + value Z 12.125
    all_there 6x10 X Y Z
    quiet page title host value Net 2001:db8:b72e:9d93:7006:781b:e1d2:fd02
    all_there bold 2001:db8:b72e:9d93: 7006:781b:e1d2:fd02
    all_there plain Net
    quiet page icon harddisk + text $'md0 raid5\nClean\nActive 4/4'
    all_there large 'md0 raid5' Clean 'Active 4/4'
    quiet page title Disks bar / 7.1G/18G bar /usr/local 12G/18G
    same "$(bars | cut -d' ' -f3,4 | xargs)" '124 39 124 67'
    quiet page title Server bar CPU 12.5 bar Disk 80
    all_there bold 12.5% 80%
    quiet page title Принтер value Сопло 198/210° + value Обдув 100% value Стол 60/60° + value Скорость 100% bar Готово 42
    all_there 6x10 Сопло Обдув Стол Скорость Готово
    LCD_ROTATE=90 quiet page icon ethernet + text 192.168.1.42 icon wifi + text 192.168.100.117
    LCD_ROTATE=90 all_there plain 192.168. 1.42 100.117
}

@test "large numbers side by side have one size, and captions stand under their own" {
    quiet page big 23.5 + big 4 text Outside + text Humidity
    spot a big 23.5
    spot b big 4
    spot c plain Outside
    spot d plain Humidity
    ((a_top - b_top <= 1 && b_top - a_top <= 1 && a_bottom == b_bottom && c_top > a_bottom))
    centred() { (($1 - $2 <= 4 && $2 - $1 <= 4)); }
    centred $((a_left + a_right)) $((c_left + c_right))
    centred $((b_left + b_right)) $((d_left + d_right))
    quiet page text 210 + text 60 + text 0% icon thermometer + icon radiator + icon fan
    for text in 210 60 0%; do
        spot n plain $text
        read -r left right < <(ink_of $((MID = (n_left + n_right) / 2, MID > 20 ? MID - 20 : 0)) $((n_bottom + 1)) 40 $((63 - n_bottom)))
        centred $((left + right)) 40
    done
}

@test "in portrait, what stood side by side stays with its caption" {
    export LCD_ROTATE=90
    quiet page text Mon + text Tue icon weather-sunny + icon weather-cloudy text 21 + text 17
    for text in Mon 21 Tue 17; do where plain $text | cut -d' ' -f2; done >tops
    sort -nc tops
}

@test "column puts items beside those before it, a title spans the page, and row ends the columns" {
    quiet page title Storage text Left column value State Clean value Free 3.6TB row value Wide 7
    spot left plain Left
    spot state plain State
    spot free plain Free
    spot wide plain Wide
    ((state_left > left_right && free_top > state_bottom && wide_top > free_bottom))
    ((wide_left <= 3 && left_top > state_top && left_top < free_top))
    same "$(dots 0 0 128 1)" 128
    quiet page column row text a column column text b row
}

@test "ordinary changes of a value change no size, and move nothing else" {
    still() {
        lcd page "${@:3}"
        picture >before.pbm
        lcd page "${@:3:$#-3}" "$2"
        # shellcheck disable=SC2086
        same "$(part $1 | cksum)" "$(pamcut $1 before.pbm | cksum)"
    }
    still '0 0 30 64' 10.0° icon thermometer + big 9.9°
    lcd page icon thermometer + big 9.9
    spot a big 9.9
    lcd page icon thermometer + big 99.9
    spot b big 99.9
    same "$a_top $a_bottom" "$b_top $b_bottom"
    still '0 0 96 64' 100 bar CPU 5 value Load 9
    still '0 0 128 30' 'Godspeed You! Black Emperor' title Playing bar '' 2:05/5:37 text U2
    lcd page big 'Godspeed You! Black Emperor'
    all_there large-bold 'Godspeed You!' 'Black Emperor'
}

@test "Hangul and Vietnamese keep the height that they need, also among many rows" {
    quiet page value 메모리 1 value 시스템 2 value A 3 value B 4
    all_there unifont 메모리 시스템
    quiet page value 'Bộ nhớ' 1 value A 2 value B 3 value C 4 value D 5 value E 6 value F 7
    where 6x13 'Bộ nhớ'
    where 5x8 F
}

@test "I is not l, and и is not u" {
    for pair in I:l и:u; do
        lcd page value "Дa${pair%:*}" "${pair%:*}"
        picture >one.pbm
        lcd page value "Дa${pair#*:}" "${pair%:*}"
        run ! shows one.pbm
        lcd page value "Дa${pair%:*}" "${pair#*:}"
        run ! shows one.pbm
    done
}

@test "from 1 to 10 items fit, on each panel as many as it can hold" {
    items=()
    for count in $(seq 10); do
        items+=(bar "L$count" 50)
        quiet page "${items[@]}"
        same "$(bars | wc -l)" "$count"
    done
    warns "no room for bar 'L11'" page "${items[@]}" bar L11 50
    LCD_ROTATE=90 quiet page "${items[@]}"
    LCD_PANEL=144x32 quiet page title T bar A 1 bar B 2 bar C 3
    quiet page title 系统 value 地址 1 bar 负载 2 bar 内存 3 bar 磁盘 4
    all_there han 地址 负载 内存 磁盘
}

@test "--size sets the type, and --align moves text" {
    quiet page --size 8 --align right text Hello value A 1
    spot text 5x8 Hello
    same "$text_right" 125
}

@test "--keep-going leaves a missing picture's place blank, with a warning" {
    echo junk >broken.png
    for picture in 'image missing.jpg' 'image broken.png' 'icon nonesuch'; do
        # shellcheck disable=SC2086
        warns "${picture#* }" page --keep-going title Song $picture + text Artist
        spot text large Artist
        ((text_left > 30))
        same "$(dots 0 13 "$text_left" 51)" 0
    done
}

@test "a page in a box leaves the rest alone" {
    noise 128 64 | lcd gdram-blit
    lcd page --box 50%,0,50%x100% title T big 12
    part 0 0 64 64 | cmp - <(noise 128 64 | pamcut 0 0 64 64)
}

@test "big text fills the width, is centred, and stays put when a digit changes" {
    lcd page big 10:00
    read -r left right < <(ink_of 0 0 128 64)
    ((left < 12 && right > 120))
    part 0 0 96 64 >before.pbm
    lcd page big 10:01
    part 0 0 96 64 | cmp - before.pbm
}

@test "a code beside its name scans, also on negative glass" {
    lcd page qr 'WIFI:S:Guests;;' + text Guests
    same "$(picture | pamenlarge 4 | zbarimg -q --raw --nodbus -)" 'WIFI:S:Guests;;'
    lcd --glass negative page qr hello + text Guests
    same "$(picture | pnminvert | pamenlarge 4 | zbarimg -q --raw --nodbus -)" hello
}

@test "an image that fits is centred dot for dot" {
    noise 32 16 >small.pbm
    lcd page image small.pbm
    shows <(laid small.pbm 48 24)
    noise 128 64 >whole.pbm
    lcd page image whole.pbm
    shows whole.pbm
}

# The heights of the last three columns of a lone graph, which is 48 dots high.
heights() { echo "$(dots 123 14 1 50) $(dots 124 14 1 50) $(dots 125 14 1 50)"; }

@test "a graph remembers its points under its label, also while other pages show" {
    lcd page graph CPU 100%
    lcd page graph Other 5
    lcd page graph CPU 0%
    lcd --dry-run page graph CPU 77% >/dev/null
    lcd page graph CPU 50%
    same "$(heights)" '48 1 25'
}

@test "a graph converts units, takes a word for a gap, and is forgotten by init" {
    for value in 512M n/a 1.00G; do lcd page graph Disk $value; done
    same "$(heights)" '1 0 48'
    lcd init
    lcd page graph Disk 3G
    same "$(dots 0 14 125 47)" 0
}

@test "a history takes its unit from the first real number, and decides what a comma is" {
    goes() {
        lcd init
        for value in "${@:2}"; do lcd page graph P "$value"; done
        [[ $(heights) == *"$1" ]] || same "$(heights)" "$1"
    }
    goes '1 48' n/a 900W 1.20kW
    goes '20 21' '' 40% 42%
    goes '1 48 25' 23,5 23,625 23,5625
    goes '48 1 25' 23,625 23,5 23,5625
    goes '1 48' 900K/s 1.20M/s
    goes '1 48' '12 µg/m3' '30 µg/m3'
    lcd init
    for value in 5V 9V 2A 30A; do lcd page graph P $value; done
    same "$(dots 122 14 2 45) $(dots 125 14 1 50)" '0 48'
    lcd page graph Count 850
    warns "'1,200' can be read in two ways" page graph Count 1,200
    same "$(heights | cut -d' ' -f2-)" '1 48'
}

@test "units that cannot be compared give no bar" {
    lcd page bar A 5V/30A bar B 500Mo/2Go bar C '3 used/4 total' bar D '9 cats/2 dogs'
    same "$(bars | wc -l)" 2
}

@test "the history keeps the 32 labels that were used last" {
    for label in $(seq 33); do echo "page graph $label 100%"; done | lcd batch
    lcd page graph 2 0%
    same "$(heights)" '1 48 1'
    lcd page graph 1 0%
    same "$(heights)" '1 0 1'
}

@test "a history that is cut short or damaged does not stop a page" {
    lcd page graph CPU 100%
    truncate -s -5 panel
    lcd page graph CPU 50%
    same "$(dots 125 14 1 50)" 25
}

@test "the history survives a write that is cut off at any byte" {
    lcd page graph CPU 100%
    lcd page graph CPU 100%
    cp panel before
    lcd page graph CPU 100%
    cp panel after
    run -1 cmp -l before after
    mapfile -t changed < <(awk '{ print $1 }' <<<"$output" | tail -n 24)
    for place in "${changed[@]}"; do
        { head -c $((place - 1)) after && tail -c "+$place" before; } >panel
        lcd page graph CPU 0%
        same "$(dots 123 14 2 1)" 2
    done
}

@test "the same page again sends nothing, and a changed digit little" {
    use_board
    show() { lcd page title Server value Up "$1 days" bar CPU 42 bar Disk 12G/32G text ready; }
    show 12
    board counts >/dev/null
    show 12
    same "$(count bytes)" 0
    show 13
    bytes=$(count bytes)
    ((bytes > 0 && bytes <= 60))
}

@test "a graph spans at least ten of its last digits" {
    for value in 21.0 21.1 21.0; do lcd page graph T $value; done
    same "$(heights)" '22 27 22'
}

@test "a full history drops its oldest point" {
    for _ in {1..130}; do echo 'page graph G 0%'; done | lcd batch
    for value in 100% 50%; do lcd page graph G $value; done
    same "$(heights)" '1 48 25'
}

@test "graphs that share a label on one page have separate histories" {
    for _ in 1 2 3; do lcd page graph '' 100% graph '' 0%; done
    (($(dots 124 2 1 29) > 20))
    same "$(dots 123 34 3 26)" 0
}

@test "long text ends in an ellipsis, but with --wait runs and carries on" {
    long='The quick brown fox jumps over the lazy dog and runs on'
    lcd page --box 0,0,128x12 text "$long"
    where 5x8 'The quick'
    [[ $(picture | pamcut 110 0 18 12 | pnmtoplainpnm | tr -d '\n ') == *0101010* ]]
    lcd page --box 0,0,128x12 --wait 0 text "$long"
    same "$(where plain 'The quick' | cut -d' ' -f1)" 2
    lcd page --box 0,0,128x12 --wait 1.3 text "$long"
    run ! where plain 'The quick'
    picture >moved.pbm
    lcd page --box 0,0,128x12 --wait 0 text "$long"
    shows moved.pbm
}

@test "a key ends the wait and is printed; a newer page ends it in silence" {
    same "$(lcd --keys <(echo left) page --wait 60 text Hi)" left
    behind older page --wait 60 text older
    eventually where large older
    lcd page text newer
    ends older 0
    where large newer
}

@test "wrong words are refused, and name the cause" {
    lcd page text before
    refused 64 "'titel' is no item" page titel Hi
    refused 64 "'bar' needs LABEL AMOUNT" page bar CPU
    refused 64 'between two items' page + text a
    refused 64 'between two items' page text a +
    refused 64 'options come before' page text a --wait 1
    refused 64 wifi page icon wify
    refused 66 nothing.png page graph G 1 image nothing.png
    refused 65 'cannot be part of a batch' batch <<<'page --wait 1 text a'
}

@test "the shell completes items, and an icon's name" {
    same "$(lcd --complete page title Hi ic)" icon
    same "$(lcd --complete page title Hi co)" column
    same "$(lcd --complete page title Hi icon weather-rai)" weather-rainy
    same "$(lcd --complete page image '')" :files
}

@test "a title after the other items is a footer, at the bottom edge" {
    lcd page text Hello title End
    same "$(dots 0 63 128 1)" 128
    lcd page text Hello text there title End
    same "$(dots 0 63 128 1)" 128
}

@test "a history outlives other commands, on a real bus too" {
    use_board
    lcd page graph CPU 100%
    lcd print between
    lcd page graph CPU 50%
    same "$(heights | cut -d' ' -f2-)" '48 25'
}

@test "a bar keeps its length while its amount gains digits" {
    lcd page bar CPU 5
    before=$(bars | cut -d' ' -f1,3)
    lcd page bar CPU 100
    same "$(bars | cut -d' ' -f1,3)" "$before"
    lcd page bar Disk 9/500
    before=$(bars | cut -d' ' -f1,3)
    lcd page bar Disk 499/500
    same "$(bars | cut -d' ' -f1,3)" "$before"
}

@test "a QR code takes only the width of its whole modules, and leaves the rest to the text" {
    quiet page qr home + text 'Scan it'
    spot text large 'Scan it'
    # The code has 21 modules of 2 dots, and a quiet zone around them.
    ((text_left > 42 && text_left < 64))
}

@test "a page has from 1 to 64 items, and a code that cannot fit is left out with a warning" {
    mapfile -t items < <(printf 'text\na\n%.0s' {1..64})
    warns "no room for text 'a', text 'a', " page "${items[@]}"
    refused 64 'limit of 64 items' page "${items[@]}" text a
    refused 64 'there is no item' page row
    refused 64 "'text' needs TEXT" page title a text
    refused 64 'between two items' page text a + row text b
    for text in '' "$(printf 'z%.0s' {1..322})"; do
        warns 'no room for qr' page qr "$text" + text Hello
        where large Hello
    done
    quiet page qr "$(printf 'z%.0s' {1..271})"
    warns "no room for icon 'stop'" page --box 0,0,3x3 icon stop
}

@test "of columns that are too high, the highest loses its last row" {
    mapfile -t items < <(printf 'value\nL%s\n1\n' {1..11})
    warns "no room for value 'L11'" page "${items[@]}" column value R 1
    where 4x6 R
    warns "no room for value 'L11'" page value R 1 column "${items[@]}"
    where 4x6 L10
}

@test "an address is split after its punctuation, and a decimal number is not" {
    export LCD_ROTATE=90
    quiet page --size 12 text /srv/media_files/new-films
    all_there plain /srv/media_ files/new- films
    lcd page --size 12 text abcdefgh1.25xyz
    run ! where plain 25xyz
}

@test "a value is cut at 2 KiB, between characters" {
    quiet page value A "$(printf '%2046s' '')温"
    run ! where bold '?'
}

@test "a graph spans its negative points, keeps a zero in any unit, and on a wide panel has two columns a point" {
    for value in -2 0 -1; do lcd page graph M $value; done
    same "$(heights)" '20 29 25'
    for value in 5V 0A 10V; do lcd page graph V $value; done
    same "$(heights)" '25 1 48'
    for value in "10.0'C" 20.0°C 3/4; do lcd page graph T "$value"; done
    same "$(heights)" '1 0 36'
    for value in "10.0'C" 20.0°C; do lcd page graph U "$value"; done
    same "$(heights)" '1 1 48'
    export LCD_PANEL=256x32
    for value in 100% 0% 100%; do lcd page graph W $value; done
    same "$(picture | pamcut 247 3 7 1 | pnmtoplainpnm | tail -n 1)" 0010001
}
