#!/usr/bin/env bats
# The arm64 builds on a real kernel and its real GPIO driver, in an emulated Pi 3.

load ../helpers

make_guest() {
    local roots=$ROOT/build/roots libraries=usr/lib/aarch64-linux-gnu
    mkdir -p guest/{dev,proc,sys,out,etc,run/lock,"$libraries/gconv",usr/bin}
    chmod 1777 guest/run/lock
    ln -s usr/bin usr/lib guest
    cp "$roots/arm64/usr/bin/busybox" guest/usr/bin
    ln -s busybox guest/usr/bin/sh
    cp -L "$roots"/arm64*/"$libraries"/libgpiod.so.? "$roots/arm64/$libraries"/lib{c,inih,utf8proc}.so.? "guest/$libraries"
    cp -rL "$roots/arm64/$libraries"/gconv/{gconv-modules*,EUC-CN.so,libGB.so} "guest/$libraries/gconv"
    cp -L "$roots/arm64/usr/lib/ld-linux-aarch64.so.1" guest/usr/lib
    cp "$roots"/kernel/*.ko* guest
    cp "$ROOT/build/arm64/src/lcd" guest/arm64
    cp "$ROOT/build/arm64-other/src/lcd" guest/arm64-other
    aarch64-linux-gnu-gcc -O2 -o guest/remote "$BATS_TEST_DIRNAME/remote.c"
    cp "$BATS_TEST_DIRNAME/guest.sh" guest/init
    echo 'member:x:1000:99::/:/bin/sh' >guest/etc/passwd
    noise 37 21 >guest/image.pbm
    chmod -R a+rX guest
    (cd guest && find . | cpio --quiet -o -H newc -R 0:0) >guest.cpio
}

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    make_guest
    truncate -s 256M card
    timeout 400 qemu-system-aarch64 -M raspi3b -nic none -display none -monitor none -no-reboot \
        -kernel "$ROOT"/build/roots/kernel/vmlinuz-* -dtb "$ROOT/build/roots/kernel/bcm2837-rpi-3-b.dtb" \
        -initrd guest.cpio -append 'console=ttyS1,115200 quiet panic=-1' \
        -drive if=sd,format=raw,file=card -serial null -serial file:console </dev/null
    cat console
    mkdir out
    tar -xf card -C out
    cat out/log
}

# traced BUILD BUS: the kernel's trace decodes to the picture, with no byte early.
traced() {
    local out=$BATS_FILE_TMPDIR/out
    BASE=$(sed -n 's/^gpiochip0: GPIOs \([0-9]*\)-.*pinctrl-bcm2835.*/\1/p' "$out/chips")
    export BASE LCD_BUS=$2
    ln -sf "$out/$1-$2" log
    decode picture | cmp - <(mixed <(lettered 123456 你好) <(laid <(noise 37 21) 69 28))
    has "$(decode bytes)" '90 [C4 E3 BA C3]'
    (($(decode gap) >= 71000)) # the trace counts whole microseconds
}

@test "on an emulated Pi both versions of libgpiod run, and lcd has nothing to say" {
    same "$(cat "$BATS_FILE_TMPDIR/out/log")" ''
    same "$(grep -o 'libgpiod .' "$BATS_FILE_TMPDIR/out/versions" | sort -u | xargs)" 'libgpiod 1 libgpiod 2'
}

@test "the kernel's trace of the serial bus decodes to what a member of the group and root drew" {
    traced arm64 serial
    traced arm64-other serial
}

@test "the kernel's trace of a parallel bus decodes to the same" {
    traced arm64 parallel4
    traced arm64-other parallel8
}

@test "the kernel gives both versions of libgpiod the lines of a knob, as inputs with edges" {
    for build in arm64 arm64-other; do
        cat "$BATS_FILE_TMPDIR/out/$build-keys"
        same "$(grep -c ' in .*IRQ' "$BATS_FILE_TMPDIR/out/$build-keys")" 3
        same "$(tail -n 1 "$BATS_FILE_TMPDIR/out/$build-keys")" 'status 124'
    done
}

@test "a real input device is waited for, gives its keys to the top question, and may be unplugged" {
    same "$(cat "$BATS_FILE_TMPDIR/out/remote-choose")" c
    same "$(cat "$BATS_FILE_TMPDIR/out/remote-key")" back
}
