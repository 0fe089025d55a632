# No test may reach a real pin. So none runs unless the stand-in kernel is seen to take hold.
setup_suite() {
    local root build folder=$BATS_SUITE_TMPDIR/board
    root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
    build=${PLAIN_BUILD:-$root/build/plain}
    mkdir -p "$folder/dev"
    echo 1:3 >"$folder/device-number"
    echo 'stand-in 58' >"$folder/dev/gpiochip77"
    BOARD=$folder "$build/tests/board" new 77 serial '' standard
    BOARD=$folder LD_PRELOAD=$build/tests/kernel.so ASAN_OPTIONS=verify_asan_link_order=0 \
        "${LCD_BUILD:-$build}/src/lcd" --config /dev/null --chip stand-in status | grep -x chip=gpiochip77
}
