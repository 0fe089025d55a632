#!/usr/bin/env bats
# Every wiring, and the timing of each.

load helpers

BUSES=(serial parallel8 parallel4 spi)

scenario() {
    noise 50 20 >patch.pbm
    lcd text 0x90 你好
    lcd gdram-blit --at 70,22 patch.pbm
    lcd text 1 'A漢'
    lcd scroll 3
    mixed <(lettered 'A 漢' 你好) <(laid patch.pbm 70 22) >home.pbm
    pamcat -tb <(pamcut -top 3 home.pbm) <(pamcut -height 3 home.pbm) >scenario.pbm
}

# The shortest and the longest time, in nanoseconds, for which a line keeps its level in the log.
phases() {
    python3 - "$1" <<'EOF'
import sys
edges, level = [], 0
for time, levels in map(str.split, open("log")):
    if int(levels, 16) >> int(sys.argv[1]) & 1 != level:
        edges.append(int(time))
        level ^= 1
gaps = [after - before for before, after in zip(edges, edges[1:])]
print(min(gaps), max(gaps))
EOF
}

@test "on every bus the levels that reach the kernel decode to the right picture" {
    for bus in "${BUSES[@]}"; do
        use_board "$bus"
        BOARD_LOG=$PWD/log scenario
        decode picture | cmp - scenario.pbm
        shows scenario.pbm
        has "$(board counts | xargs)" 'strays=0'
    done
}

@test "the virtual panel decodes every bus at every timing to the same picture" {
    for bus in "${BUSES[@]}"; do
        for timing in standard fast slow; do
            rm -f panel
            LCD_BUS=$bus LCD_TIMING=$timing scenario
            shows scenario.pbm
        done
    done
}

@test "CS and R/W may be tied, and the pins may be any lines" {
    for wiring in 'serial cs=none' 'spi cs=none' 'parallel8 rw=none' 'parallel4 rw=none,e=4,d4=21' \
        'serial cs=5,sid=6,sclk=7,rst=19,psb=20,backlight=18' 'parallel8 psb=4,rst=21'; do
        use_board "${wiring% *}" "${wiring#* }"
        BOARD_RELEASES=1 scenario
        shows scenario.pbm
        has "$(board counts | xargs)" 'strays=0'
    done
}

@test "no byte comes sooner than its profile allows, even when lcd is preempted" {
    for bus in "${BUSES[@]}"; do
        for profile in standard:72000 fast:20000 slow:100000; do
            use_board "$bus" '' "${profile%:*}"
            noise 64 8 | BOARD_LOG=log BOARD_CALL_NS=50 BOARD_JITTER=7 lcd gdram-blit
            BOARD_LOG=log BOARD_CALL_NS=50 lcd text 1 abcdef
            (($(decode gap) >= ${profile#*:}))
            picture >/dev/null
        done
    done
}

@test "the panel complains of an early byte" {
    use_board serial '' standard
    lcd --timing fast text 1 hi
    run -1 board picture 128x64
    has "$output" 'early byte'
}

@test "the virtual panel fails loudly on a forbidden sequence, and the next command repairs it" {
    lcd draw dot 0,0
    run -74 lcd raw 08
    has "$output" 'turned off with graphics on'
    lcd init
    run -74 lcd raw 36 80
    has "$output" 'more than one of DL, RE and G'
    run -74 lcd raw 34 03 30 40
    has "$output" 'scrolling selected'
    lcd text 1 ok
    shows <(lettered ok)
}

@test "R/W never goes high without --read-back" {
    for bus in parallel8 parallel4; do
        use_board "$bus" rw=4
        BOARD_RELEASES=1 lcd init
        board counts
        BOARD_RELEASES=1 scenario
        same "$(count reads)" 0
        refused 64 '--read-back' read status
    done
}

@test "with --read-back the busy flag ends waits" {
    use_board parallel8
    lcd init
    board counts
    lcd home
    (($(count nanoseconds) >= 4600000))
    lcd --read-back home
    (($(count nanoseconds) < 2000000))
    picture >/dev/null
}

@test "a busy flag that never clears times out" {
    use_board parallel4
    BOARD_STUCK=1 run -74 lcd --read-back text 1 hi
    has "$output" 'busy flag'
    lcd text 2 ok
    shows <(lettered hi ok)
}

@test "--read-back is refused where nothing can be read" {
    refused 64 'parallel bus' --read-back text 1 a
    refused 64 'line on rw' --bus parallel8 --pins rw=none --read-back text 1 a
}

@test "every panel size shows its own picture" {
    for width in 122 128 144 160 192 256; do
        export LCD_PANEL=${width}x32
        noise "$width" 32 >frame.pbm
        lcd gdram-blit frame.pbm
        shows frame.pbm
        lcd scroll 37
        shows <(pamcat -tb <(pamcut -top 5 frame.pbm) <(pamcut -height 5 frame.pbm))
        lcd clear
        lcd reverse 2
        shows <(pamcat -tb <(blank "$width" 16) <(blank "$width" 16 | pnminvert))
        row=$(printf "%0$((width / 8 - 1))d" 0)
        lcd text 1 "${row}你"
        reads "$row" 你
        refused 64 'up to 2,' text 3 a
    done
}

@test "the rows of a 32-row panel start at 80h and 90h, and run on past 87h" {
    use_board
    export LCD_PANEL=192x32
    lcd init
    sends '88 [61 20]' text 1,17 a
    sends '8B [20 62] 90 [63 20]' text 1,24 bc
}

@test "sigrok-cli decodes a trace of either serial bus into the datasheet's bytes" {
    for bus in serial spi; do
        lcd --bus "$bus" init
        lcd --bus "$bus" --trace trace.vcd text 0x90 你好
        decoded=$(sigrok-cli -I vcd -i trace.vcd -P spi:clk=sclk:mosi=sid:cs=cs:cs_polarity=active-high -A spi=mosi-data)
        same "$(cut -d' ' -f2 <<<"$decoded" | xargs)" 'F8 90 00 FA C0 40 E0 30 B0 A0 C0 30'
    done
}

@test "a trace of real lines names the parallel pins, and has each strobe" {
    use_board parallel8
    lcd init
    lcd --trace trace.vcd text 0x90 你好
    same "$(sed -n 's/^.var wire 1 . \(.*\) .end/\1/p' trace.vcd | xargs)" 'e rw rs d0 d1 d2 d3 d4 d5 d6 d7'
    same "$(grep -cx 1A trace.vcd)" 5
    refused 74 'No such file' --trace missing/trace.vcd text 1 a
}

@test "the serial clock is even: no phase under 1 µs or near 32 µs, and a frame within 1.07 floors" {
    for cost in 50 1000; do
        use_board
        noise 128 64 | lcd gdram-blit
        board counts
        noise 128 64 | BOARD_LOG=log BOARD_CALL_NS=$cost lcd gdram-blit --invert
        (($(count nanoseconds) <= 1088 * 72000 * 107 / 100))
        read -r shortest longest < <(phases 27)
        ((shortest >= 1000 && longest <= 8000))
    done
}

# rushed [VARIABLE=VALUE...]: a strip of noise arrives whole, and the panel finds nothing early.
rushed() {
    noise 128 4 "$RANDOM" >strip.pbm
    env "$@" lcd gdram-blit strip.pbm
    shows <(laid strip.pbm 0 0)
}

@test "no edge comes early at any cost of a call, wherever in the call it lies" {
    RANDOM=1
    for timing in standard fast slow; do
        for bus in serial parallel8 parallel4; do
            use_board "$bus" '' "$timing"
            for cost in 100 400 900 1700 4100 8100 17300; do
                rushed BOARD_CALL_NS=$cost BOARD_JITTER=$cost
                rushed BOARD_CALL_NS=$cost BOARD_JITTER=$cost BOARD_EDGE_LAST=1 BOARD_CLOCK_NS=2000
            done
        done
    done
}

@test "no edge comes early when the processor speeds up within a frame" {
    RANDOM=2
    for timing in standard fast slow; do
        use_board serial '' "$timing"
        rushed
        for call in 5 40 1001 1010; do
            for cost in 1700 3000 6300 17300; do
                rushed BOARD_CALL_NS=$cost BOARD_QUICKENS=$call:$((cost / 3 + 1)) BOARD_EDGE_LAST=1 BOARD_JITTER=$call
            done
            rushed BOARD_CALL_NS=1700 BOARD_QUICKENS=$call:400
            rushed BOARD_CALL_NS=1700 BOARD_QUICKENS=$call:50
            rushed BOARD_CALL_NS=17300 BOARD_QUICKENS=$call:2000
        done
    done
}

# frame_counts [VARIABLE=VALUE...]: sets the board's counts for a frame in which every word changes.
frame_counts() {
    noise 128 64 | lcd gdram-blit
    board counts
    noise 128 64 | env "$@" lcd gdram-blit --invert
    eval "$(board counts)"
}

@test "waits overlap the calls: by the simulated clock, a Pi 4 is within a tenth of its limits" {
    use_board
    frame_counts BOARD_CALL_NS=1700 BOARD_CLOCK_NS=30
    ((nanoseconds <= 1088 * 72000 * 110 / 100))
    use_board serial '' fast
    frame_counts BOARD_CALL_NS=1700 BOARD_CLOCK_NS=30
    ((nanoseconds <= calls * 1700 * 110 / 100))
}

@test "where calls are as slow as a Zero's, the clock is read at most four times a byte" {
    for timing in standard fast; do
        use_board serial '' "$timing"
        frame_counts BOARD_CALL_NS=17300 BOARD_CLOCK_NS=2000
        ((clock_reads > 0 && clock_reads <= 4 * bytes))
    done
}

@test "on a Pi 5, whose link to the pins sleeps, every bus still shows the picture" {
    export BOARD_PI_5=1 BOARD_CALL_NS=200
    for bus in serial parallel8 parallel4 spi; do
        for timing in standard slow; do
            use_board "$bus" '' "$timing"
            echo 'pinctrl-rp1 54' >board/dev/gpiochip0
            lcd text 1 你好
            noise 128 8 | tee strip.pbm | BOARD_JITTER=5 lcd gdram-blit --at 0,40
            shows <(laid strip.pbm 0 40 <(lettered 你好))
            same "$(count reads)" 0
        done
    done
    use_board
    lcd text 1 'taken for a Pi 4'
    run -1 picture
}

@test "the 4-bit bus sends no nibble to a busy chip, and the panel would complain" {
    use_board parallel4
    lcd init
    BOARD_LOG=log lcd text 1 abcdef
    same "$(python3 -c '
falls, level = [], 0
for time, levels in map(str.split, open("log")):
    falls += [int(time)] * (level > (level := int(levels, 16) >> 27 & 1))
print(len(falls), all(high - low >= 72000 for low, high in zip(falls[1::2], falls[2::2])))')" '14 True'
    shows <(lettered abcdef)
}

@test "after a kill on the 4-bit bus a wired reset is pulsed, and for a refresh it is not" {
    use_board parallel4 rst=4
    lcd text 1 one
    BOARD_FAULT=kill:9 run -137 lcd text 2 two
    BOARD_LOG=log lcd wake
    grep -q '[02468ace].$' log
    shows <(lettered one two)
    rm log
    BOARD_LOG=log lcd refresh
    run ! grep -q '[02468ace].$' log
}

@test "a trace has the bus's own times, and a failure beneath it or to write it is an error" {
    lcd init
    lcd --trace trace.vcd text 1 abcd
    # Five bytes, each 72 µs after the last, in ticks of 10 ns.
    last=$(grep '^#' trace.vcd | tail -n 1)
    ((${last#\#} >= 5 * 7200 && ${last#\#} <= 7 * 7200))
    same "$(grep -m 1 '^#' trace.vcd)" '#0'
    grep '^#' trace.vcd | cut -c2- | sort -ncu
    run -74 lcd --trace /dev/full text 1 x
    run -74 lcd --trace trace.vcd raw 36 80
    use_board
    BOARD_FAULT=error:9 run -74 lcd --trace trace.vcd text 1 x
}
