#!/bin/sh
# A 3D printer's menu, through Klipper's Moonraker. It needs curl and jq.
url=${1:-http://localhost:7125}/printer
send() { curl -so/dev/null "$url/gcode/script" --data-urlencode "script=$1"; }
get() { printf %s "$state" | jq ".result.status.$1"; }
while :; do
    state=$(curl -s "$url/objects/query?extruder&heater_bed&fan&gcode_move")
    answer=$(lcd menu --title Printer --wait 2 \
        action Job/Pause \
        action Job/Resume \
        action Job/Cancel \
        number Tune/Feed "$(get 'gcode_move.speed_factor*100|round')" 10..500 \
        number Tune/Flow "$(get gcode_move.extrude_factor*100\|round)" 50..200 \
        number Tune/Z "$(get 'gcode_move.homing_origin[2]')" -2..2..0.005 \
        number Tune/Fan "$(get 'fan.speed * 255 | round')" 0..255..5 \
        value Heat/Nozzle "$(get 'extruder.temperature | round')" \
        value Heat/Bed "$(get 'heater_bed.temperature | round')" \
        number 'Heat/Set nozzle' "$(get extruder.target)°" 0..260..5 \
        number 'Heat/Set bed' "$(get heater_bed.target)°" 0..110..5 \
        action Heat/Preheat/PLA \
        action Heat/Preheat/PETG \
        action Heat/Preheat/ABS \
        action Heat/Off \
        action Move/Home/All \
        action Move/Home/X \
        action Move/Home/Y \
        action Move/Home/Z \
        number Move/Go/X 0 0..220..10 \
        number Move/Go/Y 0 0..220..10 \
        number Move/Go/Z 10 0..250..5 \
        action 'Move/Motors off' \
        action Filament/Load \
        action Filament/Unload \
        action Filament/Change \
        action Level/Probe \
        action Level/Mesh \
        action Level/Screws \
        action Setup/PID/Nozzle \
        action Setup/PID/Bed \
        action Setup/Save \
        action Setup/Restart/Klipper \
        action Setup/Restart/Firmware \
        action Stop) || exit
    value=${answer#*=}
    case $answer in
    Job/Pause) send PAUSE ;;
    Job/Resume) send RESUME ;;
    Job/Cancel) lcd confirm 'Cancel the print?' && send CANCEL_PRINT ;;
    Tune/Feed=*) send "M220 S$value" ;;
    Tune/Flow=*) send "M221 S$value" ;;
    Tune/Z=*) send "SET_GCODE_OFFSET Z=$value MOVE=1" ;;
    Tune/Fan=*) send "M106 S$value" ;;
    'Heat/Set nozzle='*) send "M104 S$value" ;;
    'Heat/Set bed='*) send "M140 S$value" ;;
    Heat/Preheat/PLA) send 'M104 S205' ;;
    Heat/Preheat/PETG) send 'M104 S240' ;;
    Heat/Preheat/ABS) send 'M104 S250' ;;
    Heat/Off) send TURN_OFF_HEATERS ;;
    Move/Home/All) send G28 ;;
    Move/Home/X) send 'G28 X' ;;
    Move/Home/Y) send 'G28 Y' ;;
    Move/Home/Z) send 'G28 Z' ;;
    Move/Go/X=*) send "G1 X$value F3000" ;;
    Move/Go/Y=*) send "G1 Y$value F3000" ;;
    Move/Go/Z=*) send "G1 Z$value F600" ;;
    'Move/Motors off') send M84 ;;
    Filament/Load) send LOAD_FILAMENT ;;
    Filament/Unload) send UNLOAD_FILAMENT ;;
    Filament/Change) send M600 ;;
    Level/Probe) send PROBE ;;
    Level/Mesh) send BED_MESH_CALIBRATE ;;
    Level/Screws) send SCREWS_TILT_CALCULATE ;;
    Setup/PID/Nozzle) send 'PID_CALIBRATE HEATER=extruder TARGET=210' ;;
    Setup/PID/Bed) send 'PID_CALIBRATE HEATER=heater_bed TARGET=60' ;;
    Setup/Save) send SAVE_CONFIG ;;
    Setup/Restart/Klipper) send RESTART ;;
    Setup/Restart/Firmware) send FIRMWARE_RESTART ;;
    Stop) send M112 ;;
    esac
done
