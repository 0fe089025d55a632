#!/bin/sh
# Runs at each boot of the machine of scripts/test-boot.
# shellcheck disable=SC2317 # the conditions are called through holds

export LCD_KEYS=/run/keys
mkfifo $LCD_KEYS

# holds NAME COMMAND...: the command must succeed within a minute.
holds() {
    name=$1
    shift
    for _ in $(seq 60); do
        "$@" && echo "ok - $name" && return
        sleep 1
    done
    echo "not ok - $name"
    journalctl -u 'lcd@*' | tail -n 20 | sed 's/^/# /'
}

dots_of() { lcd --chip "virtual:$1" screenshot | cksum; }
# The rows of the title, which has the machine's name.
top_of() { lcd --chip "virtual:$1" screenshot | head -c 100 | cksum; }
is_blank() { [ "$(dots_of "${1:-/var/lib/panel}")" = "$(dots_of /run/blank)" ]; }
shows_wanted() { [ "$(dots_of /var/lib/panel)" = "$(dots_of /run/wanted)" ]; }
shows_status() { [ "$(top_of /var/lib/panel)" = "$(top_of /run/status)" ]; }
restarts() { systemctl show --value -p NRestarts lcd@failing; }
has_restarted() { [ "$(restarts)" -ge 1 ]; }
says() { [ "$(cat "$1" 2>/dev/null)" = "$2" ]; }

lcd --chip virtual:/run/blank init
lcd --chip virtual:/run/status page title "$(cat /proc/sys/kernel/hostname)" value IP 'no network' \
    value Load 0.00 bar RAM 10 bar Disk 10

first_boot() {
    systemctl enable --now lcd@status 2>/dev/null
    holds 'lcd@status starts, with no network, sensor or keys' shows_status
    systemctl stop lcd@status
    holds 'stopping clears the panel' is_blank
    holds 'and is no failure' [ "$(systemctl is-active lcd@status)" = inactive ]

    printf '#!/bin/sh\nlcd page text Hello\nexit 3\n' >/etc/lcd/failing
    chmod +x /etc/lcd/failing
    systemctl start lcd@failing
    holds 'a failing script is restarted' has_restarted
    sleep 15
    holds 'but does not spin' [ "$(restarts)" -le 3 ]
    systemctl stop lcd@failing

    cat >/etc/lcd/mine <<'END'
#!/bin/sh
while answer=$(lcd menu action Coffee action Tea); do
    echo "$answer" >ordered
done
END
    chmod +x /etc/lcd/mine
    echo "keys = $LCD_KEYS" >>/etc/lcd.conf
    lcd --chip virtual:/run/wanted menu --timeout 1 action Coffee action Tea
    lcd --chip virtual:/run/wanted menu --wait 0.1 action Coffee action Tea
    systemctl start lcd@mine
    holds "a user's own menu shows" shows_wanted
    sleep 2
    printf 'down\nok\n' >$LCD_KEYS
    holds 'it gets keys, and keeps a file in its folder' says /var/lib/lcd/mine/ordered Tea
    systemctl stop lcd@mine
    sed -i /^keys/d /etc/lcd.conf

    # What the panel shows when all services have stopped is kept for the next boot.
    systemd-run --quiet --unit keep -p Before=lcd@status.service -p RemainAfterExit=yes \
        -p ExecStop='/bin/cp /var/lib/panel /var/lib/at-shutdown' true
    systemctl start lcd@status
    holds 'lcd@status starts again' shows_status
    : >/var/lib/rebooted
    reboot
}

second_boot() {
    holds 'the panel was cleared at shutdown' is_blank /var/lib/at-shutdown
    holds 'and that was seen' [ -s /var/lib/at-shutdown ]
    holds 'lcd@status starts at boot' shows_status
    echo 'done'
    poweroff
}

if [ -e /var/lib/rebooted ]; then second_boot; else first_boot; fi
