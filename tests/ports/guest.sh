#!/bin/sh
# The only program of the emulated Pi. It runs lcd with either libgpiod, and saves what the kernel
# saw on the lines to the SD card.
/bin/busybox --install -s /bin
mount -t devtmpfs dev /dev
mount -t proc proc /proc
mount -t sysfs sys /sys
mount -t debugfs debug /sys/kernel/debug
for module in /*.ko*; do insmod "$module"; done
cd /out || exit
exec >log 2>&1

tracing=/sys/kernel/debug/tracing
echo 20000 >$tracing/buffer_size_kb
echo mono >$tracing/trace_clock
echo 0 >$tracing/options/irq-info
echo 1 >$tracing/events/gpio/gpio_value/enable
cat /sys/kernel/debug/gpio >chips
chown 0:99 /dev/gpiochip0
chmod 660 /dev/gpiochip0

# scenario BUILD BUS: a member of the chip's group starts the panel, and writers then compete.
scenario() {
    export LCD_BUS="$2"
    rm -rf /run/lock/*
    : >$tracing/trace
    "/$1" --version >>versions
    su member -c "/$1 text 0x90 你好" || echo "$*: status $?"
    "/$1" gdram-blit --at 69,28 /image.pbm &
    for column in 1 2 3 4 5 6; do "/$1" text 1,$column $column & done
    wait
    cat $tracing/trace >"$1-$2"
}
scenario arm64 serial
scenario arm64 parallel4
scenario arm64-other serial
scenario arm64-other parallel8

# The emulated GPIO block makes no edges, so this shows only that the kernel takes the request.
export LCD_BUS=serial LCD_PINS=knob-a=5,knob-b=6,ok=13
for build in arm64 arm64-other; do
    "/$build" key --timeout 4 </dev/null &
    sleep 2
    grep lcd-keys /sys/kernel/debug/gpio >"$build-keys"
    wait $!
    echo "status $?" >>"$build-keys"
done

# The first to wait reads the device, and hands its keys to the question. Each remote is a new device.
export LCD_PINS='' LCD_KEYS=/dev/input/event0
/arm64 key --timeout 60 </dev/null >remote-key &
sleep 2
/arm64 choose --timeout 60 a b c d </dev/null >remote-choose 2>/dev/null &
sleep 6
/remote turn turn turn up enter
/remote esc
wait

tar -cf /dev/mmcblk0 .
sync
reboot -f
