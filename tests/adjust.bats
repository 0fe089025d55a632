#!/usr/bin/env bats
load helpers

@test "it steps within its range, and prints the number" {
    same "$(pressing 'down up right ok' adjust Volume)" 2
    same "$(pressing 'up up up left ok' adjust --value 99 Volume)" 99
    same "$(pressing 'up up up ok' adjust --min -0.2 --max 1 --step 0.1 Gain)" 0.1
    same "$(pressing 'up up ok' adjust --min -0.2 --max 1 --step 0.1 Gain)" 0.0
    same "$(pressing ok adjust --value 500 Volume 2>/dev/null)" 100
}

@test "--follow prints each value, and the first again if none is accepted" {
    same "$(pressing 'up up ok' adjust --follow --value 40 V | xargs)" '41 42'
    run -1 pressing 'up up back' adjust --follow --value 40 V
    same "${lines[*]}" '41 42 40'
    run -124 pressing down adjust --follow --value 40 V
    same "${lines[*]}" '39 40'
}

@test "after each key the panel has the label, the number, and a bar for its share of the range" {
    mkfifo keys
    behind number --keys keys adjust --min 10 --max 30 --step 5 --value 15 Volume
    for step in up:20:50 up:25:75 down:20:50 down:15:25; do
        IFS=: read -r key value share <<<"$step"
        echo "$key" >keys
        eventually where big "$value"
        same "$(bars | cut -d' ' -f4)" "$share"
    done
    where '!bold' Volume
}

@test "a range that is upside down is refused" {
    refused 64 'above --max' adjust --timeout 1 --min 5 --max 1 V
    refused 64 --step adjust --timeout 1 --step 0 V
}

@test "numbers are read as other programs write them" {
    same "$(pressing 'up ok' adjust --value 40% --step 0,5 V)" 40.5
    refused 64 'can be read in two ways' adjust --timeout 1 --max 1,200 V
    refused 64 'is not a number from' adjust --timeout 1 --step 0% V
}

@test "--follow gives back the value that was given, also one outside the range, or after a signal" {
    run -1 --separate-stderr pressing 'down back' adjust --follow --value 120.5 V
    same "${lines[*]}" '99 120.5'
    has "$stderr" 'outside 0 to 100'
    mkfifo keys
    behind number --keys keys adjust --follow --value 40 V
    echo up >keys
    eventually grep -x 41 number.out
    kill "$number"
    ends number 143 '41 40'
}

@test "--accept-after accepts the number when the keys pause" {
    same "$(lcd adjust --accept-after 0.05 --value 7 V)" 7
    same "$(lcd --keys <(echo up && sleep 5) adjust --accept-after 0.3 --timeout 4 --value 7 V)" 8
    run -124 lcd adjust --accept-after 5 --timeout 0.05 V
}

@test "a value below the range starts at its least, and one at either end gets no warning" {
    run -0 --separate-stderr pressing ok adjust --min 5 --value 4 V
    same "$output" 5
    has "$stderr" '--value: 4 is outside 5 to 100'
    for value in 0 100; do same "$(pressing ok adjust --value $value V 2>&1)" $value; done
    same "$(lcd adjust --accept-after 0.05 --timeout 0.05 V)" 0
    same "$(pressing 'down ok' adjust --min -1 --step 0.000001 --value -0.5 V)" -0.500001
}
