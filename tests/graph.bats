#!/usr/bin/env bats
# graph: numbers as people and programs write them, plotted truly.

load helpers

@test "a graph spreads its values over the box, as a line, an area or bars" {
    lcd graph 0 1
    picture >graph.pbm
    lcd batch <<<$'clear\ndraw line 0,63 127,0'
    shows graph.pbm
    lcd graph --style area --box 0,0,128x64 5 5
    same "$(dots)" $((128 * 33))
    lcd clear
    lcd graph --style area --box 9,9,5x5 -2 2 -2
    same "$(column_heights 8 7)" '0 1 3 5 3 1 0'
    lcd graph --style bars --box 9,9,11x10 --min 0 --max 10 4 99 -5
    same "$(column_heights 9 11)" '4 4 4 0 10 10 10 0 1 1 1'
    seq 100000 | lcd graph --style area
    same "$(column_heights 0 1) $(column_heights 127 1)" '1 64'
}

@test "numbers may have a decimal comma or a unit, and a word with none is a gap" {
    bars() { lcd graph --style bars --box "0,0,$1x64" --min 0 --max 64 "${@:2}"; }
    bars 8 23,6 62% 41.2°C "temp=9.0'C" 1e1 '$5' 0,012.0 −3
    same "$(column_heights 0 8)" '24 62 41 9 10 5 12 1'
    printf '7\r\n8 n/a\t12:30 9' | iconv -t UTF-16 | bars 5 2>said
    same "$(column_heights 0 5)" '7 8 0 0 9'
    has "$(<said)" "'n/a' is not one number"
    refused 65 'no number' graph </dev/null
    refused 64 'less than' graph --min 5 --max 5 1
    refused 64 'not a number' graph --max lots 1
    refused 65 'limit of 1000000' graph < <(yes 1)
    quiet graph 1e308 -1e308
}

@test "graph --follow adds a column at the right for each number" {
    mkfifo pipe
    lcd graph --follow --style bars --box 0,0,4x64 --min 0 --max 64 <pipe 3>&- &
    exec {pipe}>pipe
    are() { same "$(column_heights 0 4)" "$1"; }
    echo 5 >&"$pipe"
    eventually are '0 0 0 5'
    echo 6 7 8 9 >&"$pipe"
    eventually are '6 7 8 9'
    exec {pipe}>&-
    wait $!
}

@test "a line does not bridge a gap" {
    lcd graph --box 0,0,41x64 1 1 none 1 1
    same "$(dots 0 0 11 64) $(dots 11 0 19 64) $(dots 30 0 11 64)" '11 0 11'
}

# plots VALUES ARG...: `lcd graph ARG...` gives the picture of those plain numbers.
plots() {
    # shellcheck disable=SC2086
    lcd --chip virtual:plain graph $1 2>/dev/null </dev/null
    lcd graph "${@:2}" 2>said
    shows <(lcd --chip virtual:plain screenshot)
}

# plots_quietly VALUES ARG...: and it says nothing.
plots_quietly() { plots "$@" && same "$(<said)" ''; }

@test "units of one kind are converted to that of the first value" {
    plots_quietly '700 900 1126.4 1433.6 950' 700M 900M 1.1G 1.4G 950M
    plots_quietly '512 1536 1048576' 512Ki 1.5Mi 1Gi
    plots_quietly '900 1200 40' 900kB 1.2MB 40000B
    plots_quietly '0 4 2048' 0 4.0K 2.0M
    plots_quietly '800 1500 0.5' 800ms 1.5s 500µs
    plots_quietly '900 1200 2000' <<<$'900 M\n1,171875 G\n2000 M'
    lcd graph --style bars --box 0,0,2x64 --min 0 --max 1G 256M 512M
    same "$(column_heights 0 2)" '16 32'
    plots '5 3' 5V 3A
    has "$(<said)" "'V' and 'A' are units of different kinds"
}

@test "a unit may follow after a blank" {
    plots_quietly '12.4 14.1 11' <<<$'12.4 ms\n14.1 ms\n11.0 ms'
    plots_quietly '12.4 14.1 11' 12.4 ms 14.1 ms '11.0 ms'
    plots_quietly '3 9 4' <<<$'3 users\n9 users\n4 users'
}

@test "the whole input decides what a comma is, and a guess is named" {
    plots '850 990 1200 1450 980' 850 990 1,200 1,450 980
    has "$(<said)" 'a comma before three digits was taken to part thousands; --decimal'
    plots_quietly '850 990 1200' --decimal point 850 990 1,200
    plots_quietly '850 990 1.2' --decimal comma 850 990 1,200
    plots_quietly '850.5 990 1200' 850.5 990 1,200
    plots_quietly '850.5 990 1200' 850,5 990 1.200
    plots_quietly '0.75 1.2 2' 0,750 1,200 2
    plots_quietly '999 1234567' 999 1,234,567
    plots_quietly '23.5 24.1 22.8' <<<$'23,5\n24,1\n22,8'
    plots_quietly '3 8 2 9 5' 3,8,2,9,5
    plots_quietly '100 300 200' 100,300,200
    plots_quietly '1.5 2.5 2' 1.5,2.5,2
}

@test "a table gets a warning that names --column, which works" {
    for case in '1,20\n2,35\n3,10' '10 20\n12 35\n14 10' 'a;20\nb;35\nc;10' '1\t20\n2\t35\n3\t10'; do
        printf '%b\n' "$case" >table
        run lcd graph <table
        has "$output" --column
        plots_quietly '20 35 10' --column 2 <table
    done
    refused 65 "no line has a number under a heading 'heat'" graph --column heat <table
    refused 65 'no line has a number in column 9' graph --column 9 <table
}

@test "a spreadsheet's column is found by its heading, and an empty cell is a gap" {
    printf '\xEF\xBB\xBFReport,,\r\n,,\r\nWhen,"Temp (°C)",Note\r\n2026-01-01 12:00,"1,021.5","a, b"\r\n2,,\r\n3,-4,\r\n4,２,\r\nTotal,1019.5,\r\n' >us.csv
    plots_quietly '1021.5 gap -4 2' --column temp <us.csv
    printf 'Zeit;Temp\n12:00;1.021,5\n12:01;\n12:02;-4\n12:03;2\n' | iconv -t UTF-16 >de.csv
    plots_quietly '1021.5 gap -4 2' --column Temp <de.csv
    plots_quietly '1021.5 gap -4 2' --column 2 <de.csv
}

@test "a column is taken from what ping, df, free, du, sensors, vmstat and uptime print" {
    cat >ping <<'END'
PING host (192.0.2.1) 56(84) bytes of data.
64 bytes from 192.0.2.1: icmp_seq=1 ttl=64 time=12.4 ms
64 bytes from 192.0.2.1: icmp_seq=2 ttl=64 time=30,1 ms
Request timeout for icmp_seq 3
64 bytes from 192.0.2.1: icmp_seq=4 ttl=64 time=11 ms

3 packets transmitted, 3 received, 0% packet loss, time 2003ms
END
    plots_quietly '12.4 30.1 11' --column time <ping
    warns --column graph <ping
    cat >disks <<'END'
Dateisystem    Größe Benutzt Verf. Verw% Eingehängt auf
udev            1,8G       0  1,8G    0% /dev
/dev/sda1        29G    1,5G   26G    6% /media/Disk 2
tmpfs           380M    512M  379M    1% /run
END
    plots_quietly '0 1536 512' --column Benutzt <disks
    printf '%s\n' '       total  used' 'Mem:   3.7Gi 512Mi' 'Swap:  2.0Gi 1.0Gi' 'Total: 5.7Gi 1.5Gi' >free
    plots_quietly '1 2 3' --column used <free
    plots_quietly '4 2048 900' --column 1 <<<$'4,0K\t./a b\n2,0M\t./c\n900K\t./d'
    plots_quietly '45 52 47' --column temp1 < <(printf 'cpu-virtual-0\ntemp1:  +%s.0°C  (crit = +110.0°C)\n\n' 45 52 47)
    plots_quietly '98 71 90' --column id < <(printf 'procs --cpu--\n r  b us id\n' && printf ' 1  0  2 %s\n' 98 71 90)
    printf ' 19:20:46 up 1 day,  2:03,  1 user,  load average: %s, 0,58, 0,59\n' 0,52 1,75 0,90 >uptime
    plots_quietly '0.52 1.75 0.9' --column 'load average' <uptime
    warns --column graph < <(head -n 1 uptime)
}

@test "bars of mixed signs grow from zero, and zeros show nothing" {
    lcd graph --style bars --box 0,0,6x24 4 0 9 -15 -3 6
    same "$(column_heights 0 6)" '4 1 9 15 3 6'
    same "$(dots 0 0 6 9) $(dots 3 9 2 15)" '20 18'
    lcd graph --style bars 0 0 0 0
    same "$(dots)" 0
    lcd graph --style area 0 0 0 0
    same "$(dots 0 0 128 63)" 0
}

@test "a named column is found past dates, comment marks and blanks after commas" {
    # shellcheck disable=SC2059 # the second is a format
    rows() { printf '%s\n' "$1" && printf "$2\n" 20 55 22 50 21 70; }
    plots_quietly '55 50 70' --column hum < <(rows 'time, temp, hum' '2025-01-01 10:00, %s, %s')
    plots_quietly '55 50 70' --column 3 < <(rows 'time, temp, hum' '2025-01-01 10:00, %s, %s')
    plots_quietly '55 50 70' --column hum < <(rows 'time, temp, hum' '10:00,%s,%s')
    plots_quietly '55 50 70' --column hum < <(rows 'time, wind, temp, hum' '10:00,, %s,5, %s')
    plots_quietly '20 22 21' --column temp < <(rows '# time temp hum' '10:00 %s %s')
    plots_quietly '20 22 21' --column temp < <(rows 'date temp hum' '2025-01-01 10:00 %s %s')
    plots_quietly '55 50 70' --column 'rel hum' < <(rows 'when  temp  rel hum' 'noon    %s       %s')
}

@test "a table that can be read in two ways gets a message that names the remedy" {
    warns 'differ in length, so the column may be the wrong one; --column N' graph --column temp <<<$'date temp hum\nMay 5 20 55'
    refused 65 'differ in length' graph --column temp <<<$'date temp hum\n5 May 20 55'
    warns 'differ in length' graph --column hum <<<$'time,temp,hum\n10:00,20,5,55'
    warns 'two headings' graph --column temp <<<$'Temp (in),Temp (out)\n20,5'
    warns jq graph --column t <<<'{"in":{"t":20},"out":{"t":5}}'
    refused 65 jq graph --column t <<<'{"t":[20,22]}'
    plots_quietly '3 5 4' --column t < <(printf 'out=9 max_t=8 t=%s\n' 3 5 4)
    plots_quietly '20.5 22 19' --column t <<<'[{"t":20.5},{"t":22}, {"h":1,"t":19}]'
}

@test "null is a gap; a mean, and a heading such as 1min, are no points" {
    for column in 2 v; do
        plots '1 gap 3 2' --column $column <<<$'n v\na 1\nb null\nc 3\nd 2'
        has "$(<said)" "'b null' has no number"
    done
    plots_quietly '0.5 0.9 0.7' --column 2 <<<$'at 1min 5min\na 0.5 1\nb 0.9 1\nat 1min 5min\nc 0.7 1'
    plots_quietly '4096 512 900' --column 1 <<<$'4K x\n512 y\n900 z'
}

@test "the real df, free, vmstat, iostat, mpstat and sar are read in three languages" {
    # heard TOOL NAME PLACE ROWS: the column of that name is the field that awk finds in those rows.
    heard() {
        local fields
        fields=$(awk "$4 { print \$$3 }" "$1" | tr , .)
        plots_quietly "$fields" --column "$2" <"$1"
    }
    localedef -i de_DE -f UTF-8 ./de &
    localedef -i fr_FR -f UTF-8 ./fr
    wait $!
    in_locale() { env LOCPATH="$PWD" LC_ALL="$locale" LANGUAGE="$locale" "$@" >"$1.$locale"; }
    tools=()
    for locale in C de fr; do
        for tool in 'iostat -c' mpstat sar vmstat; do
            # shellcheck disable=SC2086
            in_locale $tool 1 3 &
            tools+=($!)
        done
        in_locale df / /dev /dev/shm
        in_locale free
    done
    wait "${tools[@]}"
    for locale in C de fr; do
        heard iostat.$locale %user 1 '/^ +[0-9]/'
        heard mpstat.$locale %idle NF '/^[0-9].* all /'
        heard sar.$locale %system '(NF - 3)' '/^[0-9].* all /'
        heard vmstat.$locale cs 12 'NR > 2'
        heard df.$locale "$(awk 'NR == 1 { print $(NF - 3) }' df.$locale)" 4 'NR > 1'
        heard free.$locale "$(awk 'NR == 1 { print $2 }' free.$locale)" 3 'NR > 1'
        heard mpstat.$locale 3 3 '/^[0-9].* all /'
    done
}

@test "a message cuts a long word between characters" {
    warns "'一二三四五六七八九十一二三' is not" graph 1 一二三四五六七八九十一二三四五六七八九十
}

@test "seeded: a table gives the right plot, or else a message" {
    python3 "$ROOT/tests/rig/readings.py" tables "${SEED:-1}" "${ROUNDS:-60}"
}

@test "seeded: an amount fills a bar as its plain percentage does" {
    python3 "$ROOT/tests/rig/readings.py" amounts "${SEED:-1}" "${ROUNDS:-40}"
}

@test "seeded: a page's history agrees with graph" {
    python3 "$ROOT/tests/rig/readings.py" histories "${SEED:-1}" "${ROUNDS:-12}"
}

@test "values that are all the same lie at the bound that was given, or else in the middle" {
    for case in '--min 5:0,63' '--max 5:0,0' '--style line:0,31'; do
        # shellcheck disable=SC2086
        lcd graph ${case%:*} 5
        place=${case#*:}
        shows <(laid <(pbmmake -black 128 1) 0 "${place#*,}")
    done
    lcd graph 1e12 1e12
    same "$(dots 0 31 128 1)" 128
    lcd graph --style bars --min 0 0
    same "$(dots)" 128
}

@test "bars hang from zero only if that is on the scale, and even the least is a dot high" {
    lcd graph --style bars --box 0,0,3x8 --max 0 -8 -4 -0.1
    drawn 3 8 111 110 110 110 100 100 100 100
    lcd graph --style bars --box 0,0,3x8 -8 -6 -4
    drawn 3 8 001 001 001 001 011 011 011 111
    lcd graph --style bars --box 0,0,3x8 --max 0 -8 0 0
    drawn 3 8 111 100 100 100 100 100 100 100
    lcd graph --style bars --box 0,0,3x8 -0.01 4 8
    drawn 3 8 001 001 001 001 011 011 011 111
}

@test "points are spread to the nearest dot, and bars have a gap from three dots on" {
    lcd graph --box 0,0,8x1 1 x 1 x 1 2>/dev/null
    drawn 8 1 10001001
    lcd graph --style bars --box 0,0,8x1 --min 0 1 1 1
    drawn 8 1 11111111
    lcd graph --style bars --box 0,0,9x1 --min 0 1 1 1
    drawn 9 1 110110111
    lcd graph --style area --box 0,0,9x3 0 1
    drawn 9 3 000000011 000111111 111111111
}

@test "with --follow the arguments come first, and a bound in another unit is taken as it is" {
    lcd graph --follow --style bars --box 0,0,3x64 --min 0 --max 64A 5V 6V <<<7V
    same "$(column_heights 0 3)" '5 6 7'
    seq 1000000 | quiet graph
}
