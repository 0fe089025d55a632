#!/usr/bin/env bats
# qr: codes that a scanner reads.

load helpers

scanned() { picture | "${1:-cat}" | pamenlarge 4 | zbarimg -q --raw --nodbus -Sdisable -Sqrcode.enable - 2>/dev/null; }

@test "zbarimg reads the longest and the shortest code of each size, beside other dots" {
    text=$(seq 200 | tr '\n' z | tr 0-4 a-e)
    noise 128 64 | lcd gdram-blit
    for length in ${QR_LENGTHS:-1 17 18 32 33 53 54 70 78 79 106 107 134 135 154 155 192 193 230 231 271 272 321}; do
        lcd qr --box 32,0,64x64 "${text:0:length}"
        same "$(scanned)" "${text:0:length}"
    done
    refused 65 '322 bytes need 67x67 dots' qr "$(printf 'z%.0s' {1..322})"
}

@test "a code is centred at the largest scale, and light stays light on a blue panel" {
    printf '你好, world\r\n' | lcd qr
    same "$(scanned)" '你好, world'
    same "$(dots)" "$(dots 43 11 42 42)"
    same "$(dots 43 11 14 2)" 28
    lcd --glass negative qr a b
    same "$(scanned pnminvert)" 'a b'
    lcd --glass negative qr --invert a b
    same "$(scanned)" 'a b'
    refused 65 'need 23x23 dots, and there are only 22x64' qr --box 0,0,22x64 a
    refused 65 empty qr ''
    refused 65 'limit of 2953' qr "$(printf 'z%.0s' {1..3000})"
}

@test "321 hexadecimal digits always fit, and 318 bytes of UTF-8" {
    for seed in {1..8}; do
        digits=$(python3 -c "import random; print(random.Random($seed).randbytes(161).hex()[:321])")
        lcd qr "$digits"
        same "$(scanned)" "$digits"
    done
    quiet qr "é$(printf 'a%.0s' {1..316})"
    refused 65 'need 67x67' qr "é$(printf 'a%.0s' {1..317})"
}

@test "a code has the strongest error correction that its size holds, and digits pack closer" {
    # The first two bits of its format, in the ninth row: 00 is H, 01 Q, 10 M and 11 L.
    for case in 7:00 8:01 11:01 12:10 14:10 15:11; do
        lcd qr --box 0,0,23x23 "$(printf 'z%.0s' $(seq "${case%:*}"))"
        same "${case%:*}:$(dots 1 9 1 1)$(dots 2 9 1 1)" "$case"
    done
    quiet qr --box 0,0,23x23 "$(printf '7%.0s' {1..41})"
    refused 65 'need 179x179 dots, and there are only' qr "$(printf 'z%.0s' {1..2953})"
}

@test "bytes that are no text are encoded as they are" {
    for bytes in 'a\xFFb' 'a\0b'; do
        printf '%b' "$bytes" | lcd qr
        picture | pamenlarge 4 | zbarimg -q --raw --nodbus -Sbinary --oneshot - | cmp - <(printf '%b' "$bytes")
    done
    printf 'z%.0s' {1..16} | cat - <(printf '\xFF') | quiet qr --box 0,0,23x23
}
