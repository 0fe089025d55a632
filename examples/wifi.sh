#!/bin/sh
# wifi.sh NETWORK PASSWORD: a code that joins a phone to the network, with both in words beside it.
set -e
escaped() { printf %s "$1" | sed 's/[\\;,:"]/\\&/g'; }
lcd batch --arg name="$1" --arg password="$2" --arg code="WIFI:T:WPA;S:$(escaped "$1");P:$(escaped "$2");;" <<'EOF'
clear
qr --box 0,0,64x64 $code
print --box 67,2,61x15 --font 7x14B --invert --align center --valign middle Wi-Fi
print --box 67,21,61x20 --font 6x10 --align center --valign middle $name
print --box 67,44,61x18 --font 5x8 --align center --valign middle $password
EOF
