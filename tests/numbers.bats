#!/usr/bin/env bats
# Numbers and tables as people and programs write them are read as the right values.
load helpers

# are MAX VALUES [ARG...]: as bars on a scale to MAX, the input has those 64ths. A gap is 0.
are() {
    local count
    count=$(wc -w <<<"$2")
    rm -f panel
    lcd graph --style bars --box "0,0,${count}x64" --min 0 --max "$1" "${@:3}" 2>said
    same "$(column_heights 0 "$count")" "$2"
}

# quietly MAX VALUES [ARG...]: and lcd says nothing.
quietly() { are "$@" && same "$(<said)" ''; }

@test "thousands may be parted by points, commas, apostrophes or blanks" {
    quietly 6400000 '12 12 12 12 12 12' 1,200,000 1.200.000 "1'200'000" "1’200’000" $'1\u202F200\u202F000' $'1\u2009200\u2009000'
    quietly 6400 '12 12 12' 1,200.5 1.200,5 "1'200"
    quietly 6400 '12 34' --column 2 <<<$'a;1 200,5\nb;3 400'
    quietly 6400000 '12 34' --column 2 <<<$'a;1 200 000\nb;3 400 000'
    are 64 '5 0 0 0 0 0' 5 1.2.3 "1'20.5" "1'2" 1234.567.890 1.234.56
}

@test "a number may have a sign, an exponent, no digit before its point, or full-width digits" {
    quietly 64 '20 30 4 5 7 12' 2E1 3e+1 400e-2 .5e1 +7 １２
    quietly 64 '6 7 8' 6em 7em. '(8)'
    lcd clear
    lcd graph --style bars --box 0,0,4x8 --min -4 --max 4 -1 −2 –3 －4
    same "$(dots 0 4 4 4) $(column_heights 0 4)" '10 1 2 3 4'
    are 64 '5 0 0 0' 5 1e999 3x4 "1$(printf %099d 0)"
}

@test "each prefix has its factor: 1000 before a unit, and 1024 alone or with an i" {
    while read -r most values; do
        # shellcheck disable=SC2086
        quietly "$most" "$(for _ in $values; do echo 32; done | xargs)" $values
    done <<'END'
2s 1s 1sec 1000ms 1000000us 1000000µs 1000000μs 1000000000ns
2d 1d 24h 1440min 86400s
2EB 1EB 1000PB 1000000TB 1e9GB 1e12MB 1e15kB 1e18
2T 1T 1024G 1048576Mi 1073741824KiB 1Т 1024Г 1048576М 1073741824к 1073741824К
2MB 1MB 1000ko 1000кБ 1000000o
2MB/s 1MB/s 1000ko/s 1000кБ/с 976.6K/s 1000000
2V 1V 1000mV 1000000uV 1000000μV 0.001kV 1
2kPa 1kPa 1000Pa 1
2MΩ 1MΩ 1000kΩ
2g/m3 1g/m3 1000mg/m3
END
    quietly 64 '5 6' 5m2 6m2
    are 64 '5 0 0' 5m3 6m4 7m3x
    are 64 '5 6 7' 5V 6A 7W
    has "$(<said)" "'V' and 'A' are units"
}

@test "any word after a line's only number is its unit, but elsewhere only a known one" {
    quietly 64 '1 2 3 4 5' <<<'1 °C 2 °C 3 °C 4 °C 5 °C'
    quietly 64 '1 2' <<<'1 % 2 %'
    are 64 '1 0 2 0' <<<'1 cats 2 cats'
    are 64 '1 0 2 0' <<<$'1 n/a\n2 x1'
    are 64 '1 0 2' <<<$'1\ncats\n2'
    are 64 '1 0' <<<'1V V'
}

@test "a list in one word may have gaps, and a decimal comma between semicolons" {
    quietly 64 '3 0 5' 3,,5
    quietly 6.4 '15 25' '1,5;2,5'
    quietly 64 '3 5 7 9' --decimal point 3,5 7,9
    are 64 '1 0' 1 3,x,5
    are 64000 '1 0' 1000 ,,
    quietly 6400000 12 1,200,000.0
}

@test "where a mark is in doubt, the reading nearer to the other numbers is taken, and named" {
    are 6.4 '20 12' 2 1,200
    has "$(<said)" 'a comma before three digits was taken as decimal'
    are 6400 '9 1' 900 1.200
    has "$(<said)" 'a point before three digits was taken as decimal'
    are 64 '32 1' 32 1,000
    are 64 '33 64' 33 1,000
    are 6400 '9 12' 900W 1,200kW
    quietly 6.4 '12 34' 1,200 3,400
}

@test "lines get the warning about columns only if several of them look like rows" {
    while IFS='|' read -r verdict text; do
        said=$(printf '%b\n' "$text" | lcd graph 2>&1)
        [[ $said == *'several columns'* ]] && found=table || found=values
        same "$text: $found" "$text: $verdict"
    done <<'END'
values|1 2 3\n4
table|1 2\n\n3 4
values|x 1 y 2
table|x 1 y 2 z
table|1\nmon,20\ntue,21
values|1\nmon,20
values|1,5\n2,5
table|7,5\n8,5\n9,5\n3,5
values|7,5\n8,5\n9,5\n3,5\n1,5
values|1.5\n2.5\n3.5
table|1,200\n2,200\n3,200
END
    quietly 6.4 '15 25 35' --decimal comma <<<$'1,5\n2,5\n3,5'
    refused 65 'for a table, choose a column' graph <<<$'a\nb'
    same "$(lcd graph 2>&1 <<<'a b')" 'lcd: graph: there is no number to plot'
    refused 65 'no line has a number' graph --follow --column 2 <<<a
}

# each_table: each line of input has a column, the values that it gives, and a table.
each_table() {
    local column values table
    while IFS='^' read -r column values table; do
        echo "$table"
        printf '%b\n' "$table" | quietly 64 "$values" --column "$column"
    done
}

@test "a table may have any usual separator, rules, comments and summaries" {
    each_table <<'END'
b^2 4^| a | b |\n|---|---|\n| 1 | 2 |\n| 3 | 4 |
b^2 4^a|b\n=|===\n1|2\n3|4
b^2 4^a b\n# 8 9\n1 2\n// 8 9\n# b\n3 4
2^2 4^# 8 9\n1 2\n// 8 9\n3 4
b^2 4^a,b\n1,2\n,\n3,4\nSum,6
2^2 4^1,2\n,\n3,4\nmean,3
2^2 4^10:00 2\n9:01 4\nMoyenne: 3
2^2 4^10:00 2\n10:01 4\nMoyenne : 3
2^2 4 3^a 2\nb 4\nc: 3
b^2 4^a\tb\n1\t2\n3\t4
b^2 0 4^a, b, c\n1, 2, 3\n1,, 3\n1, 4,
2^2 4^1;2\n3 4
2^2 4^1 2\nsome more words\n3 4
2^2 4^1\x012\n3\x014
b^2 4^a b\n1 2\ntitle\n3 4
b^2 4^"a;x",b\n"1,5",2\n3,"4"
END
    quietly 64 '2 4' --column 2 'a 2' 'b 4'
    quietly 6.4 '15 25' --column 1 --decimal comma <<<$'1,5\n2,5'
    quietly 64 '5 6' --column 2 <<<$'1,5\n2,6'
    lcd clear
    printf 'a;b\n1;(2.00)\n2;3.00-\n3;4\n' | lcd graph --style bars --box 0,0,3x8 --min -4 --max 4 --column b
    same "$(dots 0 4 3 4) $(column_heights 0 3)" '5 2 3 4'
}

@test "a heading is matched by its words, its unit in brackets, its alignment, or the row's length" {
    each_table <<'END'
hum^2 4^Temp (C) Hum [%]\n1 2\n3 4
temp^2 4^tempo temp\n1 2\n3 4
#^1 3^# b\n1 2\n3 4
b^2 4^cpu: a b\n1 2\n3 4
b^2 4^a b\n1 kB 2\n3 kB 4
b^2 4^when b\n2026/01/01 9:00 PM 2\n2026.01.01 10:00 4
b^2 4^when b\n9:00 AM 2\n10:00 pm 4
b^2 0 4^name   b   c\nx y    2   9\nx          9\nx y z  4   9
b^2 4^名字    b   c\nx y     2   9\nx y z   4   9
size^2 4^name     size  c\nx y      2 kB  9\nx y z    4 kB  9
size^2 4^name      size  c\nx y       2 kB  9\nx y z   4.0 kB  9
t^2 4^name    t (C)   c\nx y         2   9\nx y z       4   9
b^2 4^name   b  note\nx y    2  about 12 things\nx y z  4  or 7
b^2 4^    a b\nMem: 1 2\nSwap: 3 4
END
}

@test "a cell that is empty under the first or the last heading is a gap, as it is between them" {
    quietly 64 '2 0 4' --column n <<<$'n   a  b\n2   9  9\n    9  9\n4   9  9'
    quietly 64 '2 0 4' --column n <<<$'a  b   n\n9  9   2\n9  9\n9  9   4'
    quietly 64 '2 0 4' --column n <<<$'a   n   b\n9   2   9\n9       9\n9   4   9'
}

@test "a value after its name ends at a blank or a separator, and may have a unit" {
    each_table <<'END'
t^2 4^at=9 t=2;u=9\na_t=9&t=4&u=9
t^2 4^"t" : 2,"u":9\n{"T": 4}
t^2 4^t=2 ms\nt=4000 us,
t^2 4^{"t":[2]}\n{"t":[4]}
END
    are 64 '0 2' --column t <<<'[{"t":"x"}, {"t":2}]'
    are 64 '2 0 4' --column t <<<$'t=2\nt=oops\nt=4'
    has "$(<said)" "'t=oops' has no number in that column"
    refused 65 jq graph --column t <<<'{"t":{"a":1}}'
}

@test "a bar's amount is its stated percentage, or else the share that is likeliest" {
    while read -r percent amount; do
        lcd draw bar 0,0 100x1 "$amount" 2>/dev/null
        same "$amount: $(dots)" "$amount: $percent"
    done <<'END'
44 12/29GB 44%
28 1:23/4:56 (28 %)
28 28% 1:23/4:56
50 20%/40%
50 20 / 40%
25 0:15.5 / 1:00
50 20 % / 40 %
28 1:23/4:56 28 %
25 1 MB/s / 4 MB/s
30 1,200/4
30 1.200/4000,0
30 1,200/4000.0
30 1,200/4000
100 1,200/600
100 4 used/4 total
END
    for amount in 5/-1 1:00/0:00 '5 used/4 total' 1:30x/2:00 :30/2:00 % 'a5% b' a/4 1/a '1% 2%' "1/$(printf %099d 1)"; do
        refused 64 'is not a number' draw bar 0,0 100x1 "$amount"
    done
}
