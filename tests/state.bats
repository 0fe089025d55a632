#!/usr/bin/env bats
# The stored picture: damage, a full disk, and other users.

load helpers

STATE=run/lcd-gpiochip0/line27-cs22
GROUP=60100

spoil() { printf '\x55\xAA\x55' | dd of="$1" bs=1 seek="$2" conv=notrunc status=none; }

@test "damage to one copy of the state is mended from the other, with a warning" {
    for offset in 5 3000 8197 11000; do
        use_board
        lcd text 1 one
        lcd text 2 two
        spoil "$STATE" "$offset"
        run -0 lcd text 3 three
        has "$output" damaged
        shows <(lettered one two three)
        run -0 lcd text 4 four
        same "$output" ''
    done
}

@test "state that is beyond repair still lets the command show, with a warning" {
    for damage in 'truncate -s 100' 'shred -n 1'; do
        use_board
        lcd text 1 one
        $damage "$STATE"
        run -0 lcd text 2 two
        has "$output" 'is damaged'
        shows <(lettered '' two)
    done
}

@test "a damaged virtual panel is repainted" {
    lcd text 1 one
    spoil panel 100
    run -0 lcd text 2 two
    has "$output" damaged
    shows <(lettered one two)
}

@test "a virtual panel from a later release is left alone" {
    lcd init
    python3 - <<'EOF'
import zlib
data = bytearray(open("panel", "rb").read())
for slot in 32, 32 + 8192:
    data[slot + 5] = 2
    end = slot + 12 + int.from_bytes(data[slot + 6 : slot + 8], "big")
    data[slot : slot + 4] = zlib.adler32(data[slot + 4 : end]).to_bytes(4, "big")
open("panel", "wb").write(data)
EOF
    refused 65 'later release' text 1 a
    refused 65 'later release' wake
}

@test "with nowhere to store, a command or a stream still shows, and warns once" {
    use_board
    run -0 lcd --state-dir missing batch < <(printf 'text 1 one\nflush\ntext 2 two\n')
    same "${#lines[@]}" 1
    has "$output" 'cannot store the picture'
    shows <(lettered one two)
}

@test "state that could not be updated is not believed later" {
    use_board
    lcd text 1 one
    run -0 sh -c 'ulimit -f 1 && lcd text 1 two'
    has "$output" 'cannot store'
    shows <(lettered two)
    lcd text 1 one
    shows <(lettered one)
}

@test "a full or read-only /run does not stop a command" {
    unshare --map-root-user --mount true || skip 'needs a mount namespace'
    use_board
    run -0 unshare --map-root-user --mount sh -ec '
        mount -t tmpfs -o size=64k none run
        lcd text 1 one
        cat /dev/zero >run/filler 2>/dev/null || true
        lcd text 2 full
        echo no warning so far
        mount -o remount,ro,bind run
        lcd text 3 lost
        lcd text 4 read-only'
    [[ $output == 'no warning so far'*'Read-only file system'* ]]
    shows <(lettered one full '' read-only)
}

@test "links and pipes in place of the state are not followed" {
    echo precious >victim
    for plant in 'ln -s ../../victim' 'ln victim' mkfifo mkdir; do
        use_board
        lcd init
        rm "$STATE"
        $plant "$STATE"
        lcd text 1 one
        lcd text 2 two
        shows <(lettered one two)
        same "$(cat victim)" precious
    done
}

# Sets up a chip that belongs to a group, as on Raspberry Pi OS, in a folder that all can reach.
share_board() {
    ((EUID == 0)) || skip 'needs root, to be other users'
    shared=$(mktemp -d)
    cp -r "$LCD_BUILD/src/lcd" "$RIG/kernel.so" board run "$shared"
    cp "$(ldd "$shared/lcd" | awk '/libgpiod/ { print $3 }')" "$shared"
    cd "$shared" || return
    export BOARD=$shared/board LCD_STATE_DIR=$shared/run
    use_board
    chmod -R a+rX . && chmod 1777 run && chmod 666 board/state
    chgrp "$GROUP" board/dev/gpiochip0 && chmod 660 board/dev/gpiochip0
}

teardown() { [[ -z ${shared:-} ]] || rm -rf "$shared"; }

# as root|member|other-member|stranger COMMAND...
as() {
    local -A who=([root]='--reuid 0 --regid 0 --clear-groups' [stranger]='--reuid 60003 --regid 60003 --clear-groups'
        [member]="--reuid 60001 --regid 60001 --groups $GROUP" [other-member]="--reuid 60002 --regid 60002 --groups $GROUP")
    # shellcheck disable=SC2086
    (umask 077 && setpriv ${who[$1]} "${@:2}")
}

lcd_as() { as "$1" env LD_LIBRARY_PATH="$shared" LD_PRELOAD="$shared/kernel.so" ./lcd "${@:2}" 2>&1; }

@test "root and members of the chip's group share one picture, in any order" {
    share_board
    for order in 'root member other-member' 'member root other-member' 'other-member member root'; do
        rm -rf run/*
        row=0
        for user in $order; do
            row=$((row + 1))
            same "$(lcd_as "$user" text "$row" "$row")" ''
        done
        shows <(lettered 1 2 3)
    done
}

@test "without permission lcd names the device and the group to join" {
    share_board
    chgrp daemon board/dev/gpiochip0
    run -77 lcd_as stranger text 1 hi
    has "$output" '/dev/gpiochip0: permission denied; join the group daemon'
}

@test "a stranger can neither read nor change the state" {
    share_board
    lcd_as member text 1 one
    run ! as stranger cat "$STATE"
    run ! as stranger touch run/lcd-gpiochip0/x
    run ! as stranger mv run/lcd-gpiochip0 run/gone
}

@test "what a stranger planted first is neither trusted nor in the way" {
    share_board
    lcd_as root text 4 forged
    mv run/lcd-gpiochip0 forged
    chmod -R a+rwX forged
    mkdir -m 770 elsewhere && chgrp "$GROUP" elsewhere
    as stranger sh -ec 'cp -r forged run/lcd-gpiochip0; chmod -R a+rwX run/lcd-gpiochip0
        ln -s ../elsewhere run/lcd-gpiochip0.1; mkfifo run/lcd-gpiochip0.2; mkdir -m 770 run/lcd-gpiochip0.3'
    same "$(lcd_as member text 1 one)" ''
    same "$(lcd_as root text 2 two)" ''
    as stranger rm -r run/lcd-gpiochip0
    same "$(lcd_as other-member text 3 three)" ''
    shows <(lettered one two three)
    same "$(ls elsewhere)" ''
}

# in_own_run SCRIPT: with an empty /run, in which `member ARG...` and `root ARG...` are lcd.
in_own_run() {
    unshare --mount true || skip 'needs a mount namespace'
    export -f as lcd_as
    shared=$shared GROUP=$GROUP unshare --mount bash -ec 'mount -t tmpfs -o mode=755 none /run
        unset LCD_STATE_DIR
        member() { lcd_as member "$@"; }
        root() { lcd_as root "$@"; }
        '"$1"
}

@test "where /run/lock is closed or missing, the package's folder serves, in either order" {
    share_board
    for lock in 'mkdir -m 755 /run/lock' :; do
        for users in 'member root' 'root member'; do
            run -0 in_own_run "$lock
                $(awk '$1 == "d" { print "mkdir -m", $3, $2 }' "$ROOT/src/lcd.tmpfiles")
                ${users% *} print one
                ${users#* } text 2 two
                member doctor >/dev/null"
            same "$output" ''
            shows <(lettered one two)
        done
    done
}

@test "without the package, root makes room for all, and a user is told the remedy" {
    share_board
    run -0 in_own_run 'member text 1 zero; root print one; member text 2 two'
    same "${#lines[@]}" 1
    has "$output" 'sudo install -d -m 1777 /run/lcd'
    shows <(lettered one two)
}

@test "the virtual panel works for a user with no folder in /run" {
    share_board
    # shellcheck disable=SC2016
    run -0 in_own_run 'mkdir -m 755 /run/lock /run/here && mount --bind . /run/here && cd /run/here
        mount -t tmpfs none /tmp
        shared=$PWD BOARD=$PWD/board
        export LCD_CHIP=virtual
        member text 1 one; member text 2 two; member screenshot --format text'
    same "$output" $'one\ntwo'
}

@test "a sandboxed service is told what it lacks, and healing mends what it could not store" {
    share_board
    run -0 in_own_run 'mkdir -m 1777 /run/lock
        root text 1 old
        mount -o remount,ro /run; root clear; mount -o remount,rw /run'"
        '$RIG/board' wait 30; root text 1 old"
    has "$output" "$(grep ^ReadWritePaths "$ROOT/examples/lcd-clock.service")"
    shows <(lettered old)
}

@test "a command that changes nothing writes nothing" {
    lcd text 1 same
    cp panel before
    lcd text 1 same
    cmp panel before
}

@test "the newer copy of the state is still known when their serial numbers wrap around" {
    lcd text 1 kept
    python3 - <<'END'
import struct, zlib
with open("panel", "r+b") as file:
    data = bytearray(file.read())
    slots = sorted((16416, 16416 + 8192), key=lambda at: data[at + 8 : at + 12])
    for at, serial in zip(slots, (0xFFFFFFFF, 0)):
        struct.pack_into(">I", data, at + 8, serial)
        size = struct.unpack_from(">H", data, at + 6)[0]
        struct.pack_into(">I", data, at, zlib.adler32(data[at + 4 : at + 12 + size]))
    file.seek(0)
    file.write(data)
END
    same "$(lcd status 2>&1 | grep -e ^state= -e ^lcd:)" state=ready
}

@test "state from a later release is started afresh, with a warning" {
    use_board
    lcd text 1 one
    python3 - "$STATE" <<'END'
import sys, zlib
data = bytearray(open(sys.argv[1], "rb").read())
for slot in 0, 8192:
    data[slot + 5] = 3
    end = slot + 12 + int.from_bytes(data[slot + 6 : slot + 8], "big")
    data[slot : slot + 4] = zlib.adler32(data[slot + 4 : end]).to_bytes(4, "big")
open(sys.argv[1], "wb").write(data)
END
    warns 'is from a later release; starting afresh' text 2 two
    shows <(lettered '' two)
}

@test "a history is kept within a boot, and not beyond it" {
    use_board
    echo 11111111-0000-0000-0000-000000000000 >board/boot
    lcd page graph G 100%
    lcd page graph G 100%
    same "$(dots 124 14 2 1)" 2
    echo 22222222-0000-0000-0000-000000000000 >board/boot
    for points in 1 2; do
        lcd page graph G 100%
        same "$(dots 120 14 6 1)" $points
    done
}

@test "the state's folder is open to just those who may open the chip" {
    for case in 600:700 660:770 666:777 664:770 644:700; do
        use_board
        chmod "${case%:*}" board/dev/gpiochip0
        lcd wake
        same "${case%:*}:$(stat -c %a run/lcd-gpiochip0)" "$case"
    done
}

@test "a device that no group may open, and a file that may not be read, give status 77" {
    share_board
    chmod 600 board/dev/gpiochip0
    run -77 lcd_as member text 1 hi
    has "$output" 'use sudo, or give the device to a group'
    (umask 077 && echo wake >secret)
    run -77 lcd_as member batch secret
    run -77 lcd_as member --config secret wake
}

@test "doctor looks for room where the state would go" {
    share_board
    run -0 in_own_run 'mkdir -m 755 /run/lock; mkdir -m 1777 /run/lcd; member doctor; rmdir /run/lock /run/lcd; root doctor'
    run -74 in_own_run 'mkdir /run/lock; mount -t tmpfs -o size=8k none /run/lock; root doctor'
    has "$output" '/run/lock: cannot store the picture: No space left'
    run -74 in_own_run 'mkdir -m 755 /run/lock; member doctor'
    has "$output" '/run/lock: cannot store the picture: Permission denied; later commands will not keep it. Install'
}
