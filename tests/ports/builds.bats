#!/usr/bin/env bats
# The builds for other systems.

load ../helpers

armhf() {
    local system=$ROOT/build/roots/armhf
    qemu-arm -L "$system" -E "LD_LIBRARY_PATH=$system/usr/lib/arm-linux-gnueabihf" "$ROOT/build/armhf/src/lcd" "$@"
}

@test "the suite has run against both versions of libgpiod" {
    same "$({ lcd --version && "$ROOT/build/other/src/lcd" --version; } | grep -o 'libgpiod .' | sort | xargs)" \
        'libgpiod 1 libgpiod 2'
}

@test "on armhf every bus shows text from the ROM, drawn text and a PNG" {
    noise 37 21 >image.pbm
    for bus in serial parallel8 parallel4 spi; do
        rm -f panel
        armhf --bus "$bus" print 你好 été
        pnmtopng image.pbm | armhf --bus "$bus" gdram-blit --at 69,28
        armhf --bus "$bus" screenshot | cmp - <(mixed <(lettered 你好 été) <(laid image.pbm 69 28))
    done
}

@test "a virtual panel passes between 32-bit ARM and this machine" {
    armhf text 1 你好
    lcd text 2 世界
    same "$(armhf --dry-run text 2 世界 2>&1)" ''
    armhf text 3 ok
    reads 你好 世界 ok
}

@test "term works with the libvterm of the other release of Debian, which has the same soname" {
    other=$(dirname "$(find "$ROOT/build/roots/vterm" -name 'libvterm.so.0')")
    printf 'a\e[3J\e[44mb' | LD_LIBRARY_PATH=$other LD_DEBUG=libs lcd term 2>loaded
    grep -q "calling init: $other/libvterm" loaded
    shows <(laid <(small b 4x6 | pnminvert) 4 0 <(laid <(small a 4x6) 0 0))
}
