#!/usr/bin/env bats
# What is missing from the system is named, with its remedy.

load helpers

@test "when apt fails within a script, its reason is shown" {
    printf '#!/bin/sh\n[ "$1" = update ] || { echo "dpkg: no space left"; exit 100; }\n' >bin/apt-get
    printf '#!/bin/sh\nexec "$@"\n' >bin/sudo
    chmod +x bin/apt-get bin/sudo
    run -1 bash -c ". '$ROOT/scripts/common.sh' && install_packages no-such-package"
    has "$output" 'dpkg: no space left'
}

@test "a missing library is named with its package" {
    mkdir hidden
    for case in 'libfribidi.so.0 print א' 'libfontconfig.so.1 print --font sans a' 'libfreetype.so.6 print --font 5x7 a'; do
        : >"hidden/${case%% *}"
        # shellcheck disable=SC2086
        LD_LIBRARY_PATH=$PWD/hidden refused 69 "install the package ${case%%.*}" ${case#* }
    done
}
