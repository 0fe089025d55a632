#!/bin/sh
# A whole appliance: a status page, and a menu behind the ok key. To try it,
# export LCD_CHIP=virtual, run `lcd screenshot --watch` in a second terminal,
# and use the arrows, Enter and Esc in this one.
while :; do
    key=$(lcd page --wait 2 title "$(hostname)" big "$(date +%H:%M)") || exit
    [ "$key" = ok ] || continue
    case $(lcd choose --timeout 15 --title Menu Volume Reboot) in
    Volume) lcd adjust --follow --value 40 Volume | xargs -n1 mpc -q volume ;;
    Reboot) lcd confirm 'Reboot now?' && reboot ;;
    esac
done
