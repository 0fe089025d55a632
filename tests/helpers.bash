# Loaded by every test file. Each test gets a folder of its own, and a virtual panel in it.
#
# LCD_BUILD is the build under test. PLAIN_BUILD, one without sanitizers, supplies the rig.

bats_require_minimum_version 1.5.0

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
PLAIN_BUILD=${PLAIN_BUILD:-$ROOT/build/plain}
export LCD_BUILD=${LCD_BUILD:-$PLAIN_BUILD} RIG=$PLAIN_BUILD/tests
export ASAN_OPTIONS=verify_asan_link_order=0:exitcode=98 UBSAN_OPTIONS=halt_on_error=1:exitcode=98
export LC_ALL=C.UTF-8 PYTHONDONTWRITEBYTECODE=1

setup() {
    cd "$BATS_TEST_TMPDIR" || return
    set -o pipefail
    local name
    for name in $(compgen -e LCD_); do
        [[ $name == LCD_BUILD ]] || unset "$name"
    done
    mkdir bin run
    # Even a test that names no chip meets only the stand-in kernel, and never a real pin.
    cat >bin/lcd <<EOF
#!/bin/sh
BOARD='$PWD/board' LD_PRELOAD='$RIG/kernel.so' exec '$LCD_BUILD/src/lcd' "\$@"
EOF
    chmod +x bin/lcd
    ln -s /usr/bin/python3 bin/python3
    export PATH=$PWD/bin:$PATH BOARD=$PWD/board BOARD_REAL_TIME=1
    export LCD_CHIP=virtual:$PWD/panel LCD_CONFIG=/dev/null LCD_STATE_DIR=$PWD/run
    mkdir -p board/dev
    echo 1:3 >board/device-number
}

teardown() {
    local job
    for job in $(jobs -p); do
        kill -9 "$job" || continue
        wait "$job" || true
    done 2>/dev/null
}

# use_board [BUS [PINS [TIMING]]]: from here on lcd drives a new panel, through libgpiod.
use_board() {
    unset LCD_CHIP BOARD_REAL_TIME
    export LCD_BUS=${1:-serial} LCD_PINS=${2:-} LCD_TIMING=${3:-standard}
    rm -rf run/* log
    echo 'pinctrl-bcm2711 58' >board/dev/gpiochip0
    : >board/dev/spidev0.0
    board new 0 "$LCD_BUS" "$LCD_PINS" "$LCD_TIMING"
}

board() { "$RIG/board" "$@"; }

# count NAME: one of the board's counts, since they were last asked for.
count() { board counts | sed -n "s/^$1=//p"; }

decode() { "$ROOT/tests/rig/decode.py" "$1" "$LCD_BUS" "${@:2}" <log; }

same() {
    [[ $1 == "$2" ]] && return
    printf 'expected: %s\n     got: %s\n' "$2" "$1" >&2
    return 1
}

has() {
    [[ $1 == *"$2"* ]] && return
    printf 'expected: %s\n  within: %s\n' "$2" "$1" >&2
    return 1
}

# sends BYTES ARG...: on the board, `lcd ARG...` puts just these on the wires; data is in brackets.
sends() {
    : >log
    BOARD_LOG=$PWD/log lcd "${@:2}" || return
    same "$(decode bytes)" "$1"
}

# What the glass shows, as PBM.
picture() {
    if [[ ${LCD_CHIP:-} == virtual* ]]; then
        lcd screenshot
    else
        board picture "${LCD_PANEL:-128x64}" "${LCD_ROM:-gb2312}"
    fi
}

# shows FILE: the glass equals that image, dot for dot.
shows() {
    pamtopnm "$1" >expected.pnm || return
    picture >actual.pnm || return
    cmp -s actual.pnm expected.pnm && return
    echo 'expected, and then got:' >&2
    pbmtoascii -2x4 expected.pnm >&2
    pbmtoascii -2x4 actual.pnm >&2
    return 1
}

# reads ROW...: the text on the glass; rows left out are blank.
reads() { same "$(lcd screenshot --format text)" "$(printf '%s\n' "$@")"; }

fingerprint() { cat panel board/state 2>/dev/null | cksum; }

# refused STATUS MESSAGE ARG...: lcd fails so, prints nothing else, and leaves the panel alone.
refused() {
    local before status=0 message
    before=$(fingerprint) || true
    [[ ! -e board/state ]] || board counts >/dev/null
    message=$(lcd "${@:3}" 2>&1 >stdout) || status=$?
    same "$status: ${message:0:5}" "$1: lcd: " && has "$message" "$2" && same "$(cat stdout)" '' || return
    if [[ -e board/state ]]; then
        same "$(count requests)" 0
    else
        same "$(fingerprint)" "$before"
    fi
}

blank() { pbmmake -white "${1:-128}" "${2:-64}"; }

# noise WIDTH HEIGHT [SEED]
noise() { pgmnoise -randomseed="${3:-1}" "$1" "$2" | pgmtopbm -threshold; }

# laid FILE X Y [BELOW]: the image pasted on a blank panel, or on another image.
laid() { if (($# > 3)); then cat "$4"; else blank 128 64; fi | pnmpaste "$1" "$2" "$3"; }

# lettered ROW...: a 128x64 picture of that text in Unifont, made without lcd.
lettered() {
    PYTHONPATH=$ROOT/tests/rig python3 - "$@" <<'EOF'
import sys
from unifont import digits_of, glyph, pbm
rows = [0] * 64
for row, text in enumerate(sys.argv[1:]):
    right = 128
    for character in text:
        width = len(digits_of(character)) // 4
        right -= width
        for y, bits in enumerate(glyph(character, width)):
            rows[16 * row + y] |= bits << right
sys.stdout.buffer.write(pbm(rows, 128))
EOF
}

# mixed A B: dots that are on in exactly one of two images, as the chip mixes text and graphics.
mixed() { pamarith -xor "$1" "$2" | pnminvert; }

# dots [LEFT TOP WIDTH HEIGHT]: how many are on.
dots() { picture | pamcut "${1:-0}" "${2:-0}" "${3:-0}" "${4:-0}" | pnminvert | pamsumm -sum -brief; }

# column_heights X WIDTH: how many dots each of those columns has.
column_heights() {
    picture | pamcut -left "$1" -width "$2" | pamflip -xy | pnmtoplainpnm | tail -n +3 | tr -d '\n' |
        fold -w 64 | awk '{ print gsub(/1/, "") }' | xargs
}

# eventually COMMAND...: waits for a background process to have had its effect.
eventually() {
    local try
    for ((try = 0; try < 400; try++)); do
        "$@" 2>/dev/null && return
        sleep 0.05
    done
    "$@"
}

# word TEXT: just that text in Unifont, of up to 16 columns, made without lcd.
word() { lettered "$1" | pamcut 0 0 $((8 * $(wc -L <<<"$1"))) 16; }

# small TEXT [FONT]: the same in one of X11's fonts, as pbmtext sets it.
small() {
    local font=${2:-5x7} draft=font.$BASHPID
    if [[ ! -e $font.bdf ]]; then # another may be at it too
        pcf2bdf -o "$draft" "/usr/share/fonts/X11/misc/$font.pcf.gz"
        mv "$draft" "$font.bdf"
    fi
    pbmtext -wchar -nomargins -font "$font.bdf" <<<"$1"
}

# warns MESSAGE ARG...: lcd succeeds, and says that in one line.
warns() {
    local said
    said=$(lcd "${@:2}" 2>&1) && has "$said" "$1" && same "$(wc -l <<<"$said")" 1
}

# quiet ARG...: lcd succeeds, and says nothing.
quiet() {
    local said
    said=$(lcd "$@" 2>&1) && same "$said" ''
}

# on_noise BOX FILE: the panel has that image at the box's corner, and is noise around it.
on_noise() { shows <(laid "$2" "${1%%,*}" "$(cut -d, -f2 <<<"$1")" <(noise 128 64)); }

# boxed WIDTH HEIGHT FILE X Y...: images on a blank box.
boxed() {
    blank "$1" "$2" >box.pbm
    shift 2
    while (($#)); do
        laid "$1" "$2" "$3" box.pbm >next.pbm && mv next.pbm box.pbm
        shift 3
    done
    cat box.pbm
}

# drawn WIDTH HEIGHT DOTS: the panel has just these dots, at its top left.
drawn() { shows <(laid <(echo "P1 $*") 0 0); }

# blits FILE [OPTION...]: on a blank panel, the file shows as want.pbm at the top left.
blits() {
    lcd gdram-blit --clear "${@:2}" "$1"
    shows <(laid want.pbm 0 0)
}

# A raw byte makes lcd blank all RAM, which it would else do as each part comes into view.
started() {
    use_board "$@"
    printf 'init\nraw 80\nwake\n' | lcd batch
}

# Blocks of 8 survive JPEG exactly enough to be told black from white.
blocks() { noise "$1" "$2" "${3:-1}" | pamenlarge 8; }

setting() { lcd "${@:2}" status | sed -n "s/^$1=//p"; }

# feed ARG...: starts lcd on a pipe that stays open as $pipe.
feed() {
    mkfifo pipe
    lcd "$@" <pipe 3>&- &
    stream=$!
    exec {pipe}>pipe
}

finish() {
    exec {pipe}>&-
    wait "$stream"
}

# codes BYTES ARG...: on a blank panel, `lcd ARG...` writes these bytes of data.
codes() {
    lcd init
    lcd raw 80 # blanks the glyphs too
    same "$(lcd --dry-run "${@:2}" | sed -n 's/ *data$//p' | xargs)" "$1"
}

# pressing KEYS ARG...: lcd gets those keys, and then no more.
pressing() { lcd --keys <(tr ' ' '\n' <<<"$1") "${@:2}"; }

# use_knob [PINS]: a board with a knob and buttons, on the real clock.
use_knob() {
    use_board serial "${1:-knob-a=5,knob-b=6,ok=13,up=19,down=20}"
    export BOARD_REAL_TIME=1
}

# hand ACTION...: works the board's switches; tests/rig/switches.py has the actions.
hand() { python3 "$ROOT/tests/rig/switches.py" "$@"; }

# behind NAME ARG...: starts lcd, whose id is then $NAME, with its output in NAME.out and NAME.err.
behind() {
    lcd "${@:2}" >"$1.out" 2>"$1.err" 3>&- &
    printf -v "$1" %s $!
}

# ends NAME STATUS [OUTPUT]: that lcd ends so, and has had nothing to say.
ends() {
    local status=0
    wait "${!1}" || status=$?
    same "$status $(xargs <"$1.out")$(cat "$1.err")" "$2 ${3:-}"
}

# switched ACTIONS ARG...: runs lcd, and works the switches once it has had time to show.
switched() {
    local worker status=0
    hand listened pause:0.7 "$1" >&2 3>&- &
    worker=$!
    timeout --foreground 60 lcd "${@:2}" || status=$?
    wait $worker && return $status
}

# where FACE TEXT: "LEFT TOP RIGHT BOTTOM" of that text's dots on the panel; see tests/rig/reader.py.
where() { picture | python3 "$ROOT/tests/rig/reader.py" "$@"; }

# spot NAME FACE TEXT: the same in NAME_left, NAME_top, NAME_right and NAME_bottom.
spot() {
    local found
    found=$(where "${@:2}") || return
    read -r "$1_left" "$1_top" "$1_right" "$1_bottom" <<<"$found"
}

# bars: "LEFT TOP WIDTH PERCENT" of each bar on the panel.
bars() { picture | python3 "$ROOT/tests/rig/reader.py" --bars; }

# marked FACE TEXT: the pointer of a list is beside that text.
marked() {
    local found top bottom pointer
    found=$(where "$@") && pointer=$(picture | python3 "$ROOT/tests/rig/reader.py" --pointer) || return
    read -r _ top _ bottom <<<"$found"
    ((top <= pointer && pointer < bottom)) || same "the pointer at $pointer" "one from $top to $bottom"
}

# sketched: the panel is just as standard input describes it; see tests/rig/sketch.py.
sketched() {
    picture </dev/null >sketched.pbm || return
    python3 "$ROOT/tests/rig/sketch.py" sketched.pbm
}
