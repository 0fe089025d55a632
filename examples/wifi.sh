#!/bin/sh
# wifi.sh NETWORK PASSWORD: a code that joins a phone, with both beside it.
set -e
escaped() {
    printf %s "$1" | sed 's/[\\;,:"]/\\&/g'
}
code="WIFI:T:WPA;S:$(escaped "$1");P:$(escaped "$2");;"
lcd page qr "$code" + text "$(printf '%s\n\n%s' "$1" "$2")"
