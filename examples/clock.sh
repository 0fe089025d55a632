#!/bin/sh
# A clock with large digits. lcd sends only what has changed.
set -e
while :; do
    lcd page --wait 1 big "$(date +%H:%M)" text "$(date '+%a %-d %b %Y')"
done
