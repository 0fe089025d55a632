#!/usr/bin/env bats
# display: on and off.

load helpers

@test "display control: 08h to 0Fh, with graphics turned off first" {
    started
    sends '0E' cursor line
    sends '0D 92' cursor blink 2,5
    sends '0F' cursor both
    sends '80 [61 20] 92' text 1 a
    sends '0C' cursor off
    sends '08' display off
    sends '0C' display on
    lcd draw dot 0,0
    sends '34 30 08' display off
    sends '0C 34 36' display on
}
