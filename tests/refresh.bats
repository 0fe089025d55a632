#!/usr/bin/env bats
# refresh: all is sent again.

load helpers

@test "refresh restores picture and modes after a power cut or noise" {
    for bus in serial parallel8 parallel4 spi; do
        use_board "$bus"
        noise 16 16 | lcd cgram --at 4,1 2
        printf 'print 你好 été\ndraw circle 99,40 20\nreverse 3\nscroll 11\nshift left\ncursor line 2,3\n' | lcd batch
        picture >want.pbm
        for fault in power-cut noise; do
            for seed in 1 2 3; do
                board "$fault" "$seed"
                lcd refresh
                shows want.pbm
            done
        done
    done
}
