#!/bin/sh
# A clock whose backlight goes off after 30 idle seconds, and on at a key.
# It needs a backlight line and a source of keys: see docs/wiring.md.
exec lcd run --idle 30 "$(dirname "$0")/clock.sh"
