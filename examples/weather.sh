#!/bin/sh
# Temperature and humidity, from a sensor that the kernel reads, such as a DHT22.
set -e
sensor=${1:-/sys/bus/iio/devices/iio:device0}
reading() {
    awk -v format="$2" '{ printf format, $1 / 1000 }' "$sensor/in_$1_input"
}
while :; do
    lcd page --wait 60 icon thermometer + big "$(reading temp %.1f°)" \
        graph Humidity "$(reading humidityrelative %d%%)"
done
