#!/usr/bin/env bats
# sleep: saves power.

load helpers

@test "sleep: 08h and 0Ch of the extended set, and the picture survives" {
    started
    lcd text 1 a
    lcd draw dot 127,63
    sends '34 30 08 34 08' sleep
    lcd text 2 b
    shows <(blank)
    sends '0C 30 90 [62 20] 0C 34 36' wake
    shows <(laid <(pbmmake -black 1 1) 127 63 <(lettered a b))
}
