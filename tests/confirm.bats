#!/usr/bin/env bats
# shellcheck disable=SC2154 # `spot` sets the variables that it is given
load helpers

@test "it starts at No, and answers with its status alone" {
    run -1 pressing ok confirm 'Reboot?'
    same "$output" ''
    run -0 pressing 'right ok' confirm 'Reboot?'
    same "$output" ''
    run -0 pressing ok confirm --default yes 'Reboot?'
    run -1 pressing 'left ok' confirm --default yes 'Reboot?'
    run -1 pressing 'right back' confirm 'Reboot?'
    run -124 pressing right confirm --default yes 'Reboot?'
}

@test "No is at the left and Yes at the right, also in Chinese, and the marked one is filled" {
    while read -r question face plain no yes; do
        run -124 pressing '' confirm "$question"
        spot no "!$face" "$no"
        spot yes "$face" "$yes"
        ((no_right < 64 && yes_left > 64))
        run -124 pressing right confirm "$question"
        spot no "$face" "$no"
        spot yes "!$face" "$yes"
        ((no_right < 64 && yes_left > 64))
        [[ $plain == - ]] || where "$plain" "$question"
    done <<<$'Reboot? bold large No Yes\n重启吗 han - 否 是'
}
