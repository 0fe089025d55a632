#!/usr/bin/env bats
# status: the wiring and the modes, for scripts.

load helpers

@test "status gives wiring and modes as key=value" {
    use_board parallel4 rst=4
    lcd reverse 2
    lcd reverse 4
    lcd scroll 9
    lcd sleep
    run -0 lcd status
    for line in chip=gpiochip0 bus=parallel4 pins=rs=22,rw=17,e=27,d4=23,d5=24,d6=25,d7=26,rst=4 \
        panel=128x64 state=ready power=sleep scroll=9 reverse=2,4; do
        grep -qx "$line" <<<"$output"
    done
}
