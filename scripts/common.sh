# What the scripts in this folder share. Sourced, from the top of the checkout.
# shellcheck shell=bash

LIBRARIES=(libgpiod-dev libutf8proc-dev libinih-dev libpng-dev libfreetype-dev libfontconfig-dev zlib1g-dev
    libfribidi-dev libunibreak-dev libqrencode-dev libvterm-dev libjpeg-dev libgif-dev)
FONTS=(fontconfig unifont fonts-unifont xfonts-base xfonts-75dpi fonts-terminus-otb xfonts-wqy fonts-dejavu-core
    fonts-materialdesignicons-webfont)
# shellcheck disable=SC2034 # used by those that source this
BUILD_PACKAGES=(gcc libc6-dev meson pkg-config "${LIBRARIES[@]}" "${FONTS[@]}")

say() { printf '\n== %s\n' "$*"; }

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# Installs those of the packages that are missing, and says which.
install_packages() {
    local package missing=()
    command -v apt-get >/dev/null || {
        echo "No apt here, so these are taken to be installed: $*" >&2
        return
    }
    for package; do
        [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    say "Installing with apt: ${missing[*]}"
    as_root apt-get update -qq || echo 'Some package lists are out of date; trying anyway.' >&2
    with_progress as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -q --no-install-recommends "${missing[@]}"
}

# Runs a command, and shows its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) && return
    printf '%s\n' "$output" >&2
    return 1
}

# The same, but it tells how far ninja or apt has come: in a terminal always, else now and then.
with_progress() {
    local log status=0
    log=$(mktemp)
    (
        set -o pipefail
        "$@" 2>&1 | tee "$log" | show_progress
    ) || status=1
    ((status == 0)) || cat "$log" >&2
    rm "$log"
    return "$status"
}

show_progress() {
    local line step told=$SECONDS
    while IFS= read -r line; do
        case $line in
        '['*/*'] '*) step="compiling ${line%% *}" ;;
        Get:* | 'Unpacking '* | 'Setting up '* | '   dh_'*) step=${line:0:70} ;;
        *) continue ;;
        esac
        if [[ -t 1 ]]; then
            printf '\r\033[K%s' "$step"
        elif ((SECONDS - told >= 10)); then
            echo "$step"
            told=$SECONDS
        fi
    done
    [[ ! -t 1 ]] || printf '\r\033[K'
}

# build NAME [MESON OPTION...]: into build/NAME.
build() {
    say "Building in build/$1"
    [[ -f build/$1/build.ninja ]] || quietly meson setup "build/$1" "${@:2}" || return
    with_progress ninja -C "build/$1"
}

# The tally is a file, so that several scripts can add to one.
start_tally() {
    [[ -n ${TALLY:-} ]] && return
    mkdir -p build
    export TALLY=$PWD/build/tally
    : >"$TALLY"
    trap close_tally EXIT
}

close_tally() {
    local status=$? passed failed skipped
    skipped=$(grep -c '^ok .* # skip' "$TALLY" || true)
    passed=$(($(grep -c '^ok' "$TALLY" || true) - skipped))
    failed=$(grep -c '^not ok' "$TALLY" || true)
    ((status == 0 || failed > 0)) || failed=1
    echo
    grep -E '^ok .* # skip|^not ok' "$TALLY" || true
    printf '%d passed, %d failed' "$passed" "$failed"
    if ((skipped)); then printf ', %d skipped\n' "$skipped"; else echo; fi
    exit $((failed > 0))
}

# check NAME COMMAND...: counts as one test.
check() {
    if quietly "${@:2}"; then echo "ok - $1"; else echo "not ok - $1"; fi | tee -a "$TALLY"
}

# suite NAME PATH...: runs the bats tests on build/NAME, and shows those that do not pass.
suite() {
    say "Running tests on build/$1"
    local log=build/$1/tests.tap
    # With no terminal, so that no test takes the keys of whoever runs it.
    LCD_BUILD=$PWD/build/$1 setsid --wait bats --tap --jobs "$(nproc)" --no-parallelize-within-files "${@:2}" >"$log" ||
        grep -q '^not ok' "$log" || echo "not ok - bats on build/$1" >>"$log"
    grep -v '^ok' "$log" || true
    cat "$log" >>"$TALLY"
}

# The source files of build/NAME.
sources_of() {
    sed -n "s|^ *\"file\": \"\(.*\)\".*|build/$1/\1|p" "build/$1/compile_commands.json" | sort -u
}

# tidy NAME FILE...: clang-tidy on those files of build/NAME. Given several files at once, it would
# take each va_list after the first file's for uninitialised.
tidy() {
    printf '%s\n' "${@:2}" | xargs -P "$(nproc)" -n 1 clang-tidy --quiet -p "build/$1"
}

# style NAME FILE...: fails if they have anything that scripts/style.query describes.
style() {
    local found
    found=$(printf '%s\n' "${@:2}" | xargs -P "$(nproc)" -n 20 clang-query -p "build/$1" -f scripts/style.query) || return
    ! grep -A2 'binds here' <<<"$found"
}
