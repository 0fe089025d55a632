#!/usr/bin/env bats
# batch: many commands as one update, with values that stay text.

load helpers

@test "a batch is quoted and commented as in a shell, and expands nothing" {
    lcd batch <<'EOF'
# a comment
text 1 "a  b" 'c"d'  e\ f # another

  lcd text 2 $HOME * `x` a#b
text --align right \
    3 "\"\\\n"
text 4 "" it\'s
EOF
    # shellcheck disable=SC2016
    reads 'a  b c"d e f' '$HOME * `x` a#b' '            "\\n' " it's"
}

@test "a batch saved on Windows works" {
    printf 'text 1 你好\r\nreverse 2 on\r\n' | iconv -t UTF-16 >batch.txt
    lcd batch batch.txt
    reads 你好
    same "$(dots 0 16 128 16)" 2048
}

@test "a batch is one update, so clearing and redrawing sends only the difference" {
    use_board
    printf 'clear\ntext 1 12:30\ndraw line 0,16 127,16\n' | lcd batch
    printf 'clear\ntext 1 12:31\ndraw line 0,16 127,16\n' >next
    sends '82 [31 20]' batch next
}

@test "a bad line is named by its number, and nothing of the batch shows" {
    lcd text 1 kept
    bad() { refused "$1" "line 3: $2" batch < <(printf 'clear\n# comment\n%s\n' "$3"); }
    bad 65 POS 'text 9 a'
    bad 65 "txet: unknown command; did you mean 'text'?" 'txet 1 a'
    bad 65 'the quote " is never closed' 'text 1 "a'
    bad 65 'screenshot: cannot be part' screenshot
    bad 65 'batch: cannot be part' batch
    bad 65 '--follow' 'print --follow'
    bad 65 '--bus: holds for the whole batch' 'clear --bus spi'
    bad 65 'standard input carries the batch' gdram-blit
    bad 66 missing.pbm 'gdram-blit missing.pbm'
    refused 65 'limit of 10000' batch < <(yes clear)
    refused 65 'limit of 64 KiB' batch </dev/zero
}

@test "a batch opens a font once, however many lines use it" {
    cp /usr/share/fonts/X11/misc/5x7.pcf.gz mine.pcf.gz
    coproc lcd batch --reply 3>&-
    for text in one two; do
        printf 'print --font mine.pcf.gz %s\nflush\n' "$text" >&"${COPROC[1]}"
        read -r answer <&"${COPROC[0]}"
        same "$answer" ok
        shows <(laid <(small "$text") 0 0)
        rm -f mine.pcf.gz
    done
    for font in 4x6 5x8 6x9 6x10 6x12 6x13 7x13 7x14 8x13 9x15 4x6; do echo "print --font $font end"; done | lcd batch
    shows <(laid <(small end 4x6) 0 0)
}

@test "a value of batch --arg stays text" {
    for title in "Don't # stop" "a\\nb\\" '--help' '"$title" ${x}' '-5  *' flush ''; do
        lcd batch --arg title="$title" --arg x=no <<'EOF'
print -e $title "<${title}>"
EOF
        reads "$title" "<$title>"
    done
    lcd batch --arg title=$'one\nclear' --arg row=2 --arg a=right <<<$'clear\ntext $row $title\ntext --align=$a 1 x'
    reads '               x' one clear
    lcd batch --arg a=1 <<'EOF'
print '$a' \$a$ab ${a}b${a "$ $1"
EOF
    reads '$a' '$a$ab' '1b${a' '$ $1'
    refused 65 'cannot stand for a command' batch --arg c=clear <<<'$c'
    refused 65 'too many arguments' batch --arg o=text <<<'clear --$o'
    refused 64 'not NAME=VALUE' batch --arg 1x=y </dev/null
}

@test "batch --reply answers each flush, drops a bad frame whole, and goes on" {
    coproc lcd batch --reply 3>&-
    asks() { printf '%b\nflush\n' "$1" >&"${COPROC[1]}" && read -rt 20 answer <&"${COPROC[0]}" && has "$answer" "$2"; }
    asks 'text 1 one' ok
    reads one
    asks 'text 2 lost\nbogus\ntext 9 a' 'error 4: bogus: unknown command'
    asks "text 2 'open" "error 7: the quote ' is never closed"
    asks 'text 2 still' "error 7: the quote ' is never closed"
    asks "'" "error 7: the quote ' was closed only after"
    asks "text 2 $(printf %070000d 0)" 'error 13: longer than the limit'
    asks "text 3 'a\nflush\nb'" ok
    reads one '' a flush
    asks '' ok
    echo 'text 1 dropped' >&"${COPROC[1]}"
    job=$COPROC_PID input=${COPROC[1]}
    exec {input}>&-
    wait "$job"
    reads one '' a flush
}

@test "a flush line shows what precedes it, while the pipe stays open" {
    feed batch
    printf 'text 1 one\nflush\ntext 2 two\n' >&"$pipe"
    eventually reads one
    lcd text 3 other
    reads one '' other
    finish
    reads one two other
}

@test "a reply is valid UTF-8 with no control character, wherever its message is cut" {
    for pad in '' a aa; do
        printf 'text %s白日依山尽黄河入海流欲穷千里目更上\nflush\n' "$pad"
        printf '%s%s\nflush\n' "$pad" "$(printf '漢%.0s' {1..200})"
    done >lines
    printf 'a\x7F\xC2\x9B\xFF\nflush\n' >>lines
    lcd batch --reply lines >replies
    iconv -f UTF-8 -t UTF-32 replies >/dev/null
    same "$(grep -c '^error' replies)" 7
    has "$(tail -n 1 replies)" 'a???: unknown command'
}

@test "no part of a quoted value runs, however it is timed" {
    lcd text 1 kept
    {
        printf "text 3 'a\nflush\n"
        sleep 0.3
        printf "clear\nflush\nb'\nflush\ntext 2 next\nflush\n"
    } | lcd batch --reply >replies
    same "$(lcd screenshot --format text | head -n 2)" $'kept\nnext'
    same "$(tail -n 1 replies)" ok
}

@test "of two values for one name, the later counts" {
    lcd batch --arg a=first --arg a=second <<<'text 1 $a'
    reads second
}

@test "names may have underscores, lines may end in CR, and no control byte gets into a word" {
    printf 'text 1 $a_1 "b\\\nc" d\\\1e "f\\\1\1g"\rtext 2 \033[1mh $v\r' | lcd batch --arg a_1=a --arg v=$'i\1j'
    reads 'a bc de f\g' 'h ij'
    lcd batch --arg a=1 --arg b=2 <<<'print x$a$b "\$a\`"'
    reads x12 '$a`'
    refused 64 'not NAME=VALUE' batch --arg a-b=1 </dev/null
    refused 65 'line 1: flush: takes no arguments' batch <<<'flush now'
    refused 65 'line 1: help: cannot be part' batch <<<'help'
    refused 65 'line 1: help: cannot be part' batch <<<'help text'
    refused 65 'standard input carries the batch' batch <<<'gdram-blit -'
    refused 65 'is never closed' batch < <(printf %s "text 1 \"a\\")
    refused 66 'nowhere: No such file' batch nowhere
    refused 65 '4 MiB with its variables' batch --arg a="$(printf %0100000d 0)" <<<"clear $(printf '$a%.0s' {1..42})"
}

@test "--reply names a frame's first fault, outlives a lock that is held, and ends at another failure" {
    same "$(printf 'bogus\ntext 1 "a\nflush\n"\nflush\n' | lcd batch --reply | cut -d: -f1,2)" 'error 1: bogus'
    lcd init
    exec {held}<panel
    flock "$held"
    same "$(printf 'text 1 a\nflush\nflush\n' | lcd --lock-timeout 0 batch --reply | cut -d' ' -f1,2 | xargs)" 'error 2: ok'
    flock -u "$held"
    run -69 --separate-stderr lcd --chip virtual:missing/panel batch --reply <<<$'wake\nflush\nflush'
    same "${#lines[@]} ${output:0:8}" '1 error 2:'
    run -74 sh -c 'echo flush | lcd batch --reply >/dev/full'
}
