#!/usr/bin/env bats
# graph: numbers as people and programs write them, plotted truly.

load helpers

# heights X WIDTH: how many dots each of those columns has.
heights() { picture | pamcut -left "$1" -width "$2" | pamflip -xy | pnmtoplainpnm | tail -n +3 | tr -d '\n' | fold -w 64 | awk '{ print gsub(/1/, "") }' | xargs; }

@test "a graph spreads its values over the box, as a line, an area or bars" {
    lcd graph 0 1
    picture >graph.pbm
    lcd batch <<<$'clear\ndraw line 0,63 127,0'
    shows graph.pbm
    lcd graph --style area --box 0,0,128x64 5 5
    same "$(dots)" $((128 * 33))
    lcd clear
    lcd graph --style area --box 9,9,5x5 -2 2 -2
    same "$(heights 8 7)" '0 1 3 5 3 1 0'
    lcd graph --style bars --box 9,9,11x10 --min 0 --max 10 4 99 -5
    same "$(heights 9 11)" '4 4 4 0 10 10 10 0 1 1 1'
    seq 100000 | lcd graph --style area
    same "$(heights 0 1) $(heights 127 1)" '1 64'
}

@test "numbers may have a decimal comma or a unit, and a word with none is a gap" {
    bars() { lcd graph --style bars --box "0,0,$1x64" --min 0 --max 64 "${@:2}"; }
    bars 8 23,6 62% 41.2°C "temp=9.0'C" 1e1 '$5' 0,012.0 −3
    same "$(heights 0 8)" '24 62 41 9 10 5 12 1'
    printf '7\r\n8 n/a\t12:30 9' | iconv -t UTF-16 | bars 5 2>said
    same "$(heights 0 5)" '7 8 0 0 9'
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
    are() { same "$(heights 0 4)" "$1"; }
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
