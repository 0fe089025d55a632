#!/usr/bin/env bats
# Help, man pages, completions and docs tell the same story, and what they show works.

load helpers

commands() { lcd --help | sed -n '/^Commands:/,/^$/s/^  \([a-z-]*\) .*/\1/p' | sort; }

# Options as "--name" or "--name VALUE", one a line.
help_options() { lcd help "$@" | sed -En 's/^ {2,6}(-., )?(--[a-z-]+)(=([^ ]+))?( .*)?$/\2 \4/p' | sed 's/ $//' | sort; }

roff() { sed 's/\\f[BIR]//g; s/\\-/-/g; s/\\(aq/'\''/g; s/\\e/\\/g' "$ROOT/man/$1"; }

# The lines of a command's synopsis in the man page.
synopsis() { roff lcd.1 | awk -v head=".SY \"lcd $1\"" '/^\.[SY][SY]/ { on = $0 == head; next } on'; }

offers() { lcd --complete "$@" | cut -f1 | sort; }

# offers_values COMMAND: completion has the choices of each option on standard input.
offers_values() {
    local option values
    while read -r option values; do
        [[ $values != [[:lower:][:digit:]]* ]] || same "$(offers "$1" "$option" '')" "$(tr '|' '\n' <<<"$values" | sort)"
    done
}

@test "help, man page and completion have the same commands" {
    (($(commands | wc -l) > 20))
    same "$(roff lcd.1 | sed -n 's/^\.SY "lcd \(.*\)"/\1/p' | sort)" "$(commands)"
    same "$(offers '')" "$(commands)"
}

@test "help groups the commands by purpose, with the chip's own instructions last" {
    lcd --help | sed -n '/^Commands:/,/^$/p' | awk '/^ [A-Z]/ { group = $0 } /^  / { print $1 group }' >groups
    same "$(head -n 1 groups)" 'page Show pages and ask questions:'
    grep -qx 'gdram-blit Show pictures:' groups
    same "$(tail -n 1 groups)" "read Use the chip's own instructions:"
}

@test "they have the same settings with the same values, and so has lcd.conf(5)" {
    same "$(roff lcd.1 | sed -n '/^\.SH OPTIONS/,/^\.SH KEYS/{/^\.TP/{n;s/, -.$//;p}}' | sort)" "$(help_options)"
    same "$(offers -)" "$(help_options | cut -d' ' -f1)"
    same "$(roff lcd.conf.5 | sed -n '/^\.TP/{n;p}' | tr -s ', ' '\n' | sort)" \
        "$(offers - | cut -c3- | grep -vx -e help -e config)"
}

@test "they give each command the same options, values and arguments" {
    help_options >shared
    offers_values status <shared
    for command in $(commands); do
        help_options "$command" >own
        same "$(synopsis "$command" | sed -n 's/^\.OP //p' | sort)" "$(<own)"
        same "$(synopsis "$command" | sed -n 's/^\.I "\(.*\)"/\1/p')" \
            "$(lcd help "$command" | sed -En "1s/^Usage: lcd $command( \[OPTION...\])? ?//p")"
        same "$(offers "$command" -)" "$(cut -d' ' -f1 shared own | sort)"
        offers_values "$command" <own
    done
}

# completes TYPED RESULT: in the shell under tmux, TYPED and a tab become RESULT.
completes() {
    ends_in() { [[ $(term capture-pane -p | sed 's/ *$//') == *"> $1" ]]; }
    term send-keys C-u C-l
    term send-keys -l "$1"$'\t'
    eventually ends_in "$2" || same "$(term capture-pane -p)" "$2"
}

term() { tmux -S "$PWD/tmux" -f /dev/null "$@" 3>&-; }

teardown() { term kill-server 2>/dev/null || true; }

try_shell() {
    : >picture.png
    HOME=$PWD XDG_DATA_HOME=$PWD XDG_CONFIG_HOME=$PWD term new-session -d -x 200 "$@"
    eventually eval 'term capture-pane -p | grep -q "^ready>"'
    completes 'lcd gd' 'lcd gdram-blit'
    completes 'lcd --bus parallel8 --tim' 'lcd --bus parallel8 --timing'
    completes 'lcd --timing f' 'lcd --timing fast'
    completes 'lcd gdram-blit --dither=o' 'lcd gdram-blit --dither=ordered'
    completes 'lcd gdram-blit --invert pic' 'lcd gdram-blit --invert picture.png'
    completes 'lcd --trace=pic' 'lcd --trace=picture.png'
    completes 'lcd --chip virtual:a draw --op xor ci' 'lcd --chip virtual:a draw --op xor circle'
    completes 'lcd reverse 1 t' 'lcd reverse 1 toggle'
}

@test "bash completes commands, options, values and files" {
    echo "PS1='ready> '; . '$ROOT/completions/lcd.bash'; PATH='$PATH'" >rc
    try_shell bash --noprofile --rcfile rc
}

@test "zsh completes commands, options, values and files" {
    echo "PS1='ready> '; fpath=('$ROOT/completions' \$fpath); autoload compinit; compinit -u -D" >.zshrc
    try_shell zsh -d
}

@test "fish completes commands, options, values and files" {
    try_shell fish --no-config -C "function fish_prompt; echo 'ready> '; end; set fish_autosuggestion_enabled 0
        bind \\t complete; bind \\cu kill-whole-line; source '$ROOT/completions/lcd.fish'"
}

@test "each command's help has an example that works" {
    use_board serial backlight=18
    for command in $(commands); do
        example=$(lcd "$command" --help | sed -n '/^Example:/{n;p}')
        has "$example" " $command"
        [[ $command == setup ]] || bash -eo pipefail -c "$example" >/dev/null # see setup.bats
    done
}

# The examples may ask questions. Each is answered with ok, and their other programs do nothing.
answer_all() {
    echo ok >keys
    export LCD_KEYS=$PWD/keys
    ln -s /bin/true bin/reboot
    ln -s /bin/true bin/mpc
}

@test "the examples of the man pages work" {
    answer_all
    use_board serial backlight=18
    noise 300 200 | pnmtopng >photo.png
    roff lcd.1 | sed -n '/^\.EX/,/^\.EE/{/^\./!p}' >examples
    for command in $(commands); do
        grep -qE "lcd (--[^ ]+ ([^ ]+ )?)*$command( |$)" examples || same "$command" 'one with an example'
    done
    grep -v '^sudo lcd setup' examples >script # see setup.bats
    same "$(bash -eo pipefail script 2>&1 >/dev/null || echo failed)" ''
    same "$(pngtopam testcard.png | pamfile -size)" '512 256'
    roff lcd.conf.5 | sed -n '/^\.EX/,/^\.EE/{/^\./!p}' >conf
    has "$(LCD_BUS='' lcd --config conf status)" 'pins=rs=22,rw=none,e=27,d4=23,d5=24,d6=25,d7=26,rst=4,backlight=18'
}

# scripts/test-ports runs the lines that build or install, in so far as they leave the machine alone.
@test "the commands in the README and the docs work" {
    answer_all
    noise 300 200 | pnmtopng >photo.png
    ln -s "$ROOT/examples" examples
    for page in "$ROOT/README.md" "$ROOT"/docs/*.md; do
        use_board
        awk '/^```/ { on = $0 == "```sh"; next } on' "$page" >block
        while read -r script _; do [[ -x $ROOT/$script ]]; done < <(grep ^scripts/ block)
        sed -E '/^(scripts\/|sudo )/d' block >script
        same "$page: $(bash -eo pipefail script 2>&1 >/dev/null || echo failed)" "$page: "
        cat script >>all
    done
    (($(grep -c lcd all) > 15))
}

@test "the README's menu runs as an appliance" {
    sed -n '/^#!/,/^done/p' "$ROOT/README.md" >coffee
    mkfifo keys
    LCD_KEYS=keys behind runner run sh coffee
    eventually marked plain Espresso
    printf 'down\nok\n' >keys
    lcd --chip virtual:other notify --time 0 'One Latte'
    middle() { lcd "$@" screenshot | pamcut 30 26 68 12 | cksum; }
    is_ordered() { same "$(middle)" "$(middle --chip virtual:other)"; }
    eventually is_ordered
    # shellcheck disable=SC2154 # behind sets it
    kill "$runner"
}

@test "the files that the docs link to exist" {
    for page in "$ROOT/README.md" "$ROOT"/docs/*.md; do
        while read -r link; do
            ls -d "$(dirname "$page")/$link" >>found
        done < <(grep -oP '\]\(\K[^)#]+' "$page")
    done
    [[ -s found ]]
}

@test "the picture of the wiring is made from what doctor prints" {
    lcd doctor | "$ROOT/scripts/wiring-picture" | cmp - "$ROOT/docs/wiring.svg"
}

@test "the Chinese quick start has the README's commands, and each warning of the wiring page" {
    used() { awk '/^```/ { on = $0 == "```sh"; next } on { print $1, $2 }' "$1" | sed 's/ #$//'; }
    same "$(comm -23 <(used "$ROOT/README.md" | sort -u) <(used "$ROOT/docs/quickstart.zh.md" | sort -u))" ''
    english=$(grep -cE '^(- )?\*\*' "$ROOT/docs/wiring.md")
    same "$(grep -c '^- \*\*' "$ROOT/docs/quickstart.zh.md")" "$english"
}

@test "help has the common settings before the rare ones" {
    lcd --help | sed '/^Rarer settings/,$d' >common
    grep -q -e --rotate common
    run -1 grep -e --lock-timeout common
}

@test "the wiring page has the pins that doctor prints" {
    for bus in serial parallel8 parallel4 spi; do
        use_board "$bus"
        same "$(sed -n "/^## .*\`$bus\`/,/^## /p" "$ROOT/docs/wiring.md" | awk -F' *[|] *' '$4 ~ /^[0-9]+$/ { print $2 + 0, $4, $5 }')" \
            "$(lcd doctor | sed -En 's/^ +([0-9]+) .*GPIO ([0-9]+), header pin ([0-9]+)$/\1 \2 \3/p' | grep .)"
    done
}

@test "every command line that lcd suggests is accepted" {
    noise 9 9 | pnmtopng >logo.png
    LCD_KEYS=/dev/null LCD_PINS=backlight=18 python3 "$ROOT/tests/rig/suggestions.py" "$ROOT/src"
}
