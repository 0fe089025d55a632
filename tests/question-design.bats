#!/usr/bin/env bats
# How questions look, to the dot. Each sketch is worked out from the rules that its comments give.
load helpers

# left_at KEYS ARG...: the question gets those keys, and its last picture stays.
left_at() { run -124 pressing "$@"; }

# What the sketches of lists share. A row's first line of dots is for the rule above it.
LIST='
def mark(y, pitch, width=128):
    fill(0, y, width, 1)
    fill(0, y + pitch, width, 1)
    art(1, y + (pitch - 6) // 2, "#... ##.. ###. #### ###. ##.. #...")
def row(label, y, pitch, value="", right=127):
    pair(label, value, 7, y + 1, right - 7, pitch - 1)
def sign(rows, y, pitch, right=126):
    art(right - len(rows.split()[0]), y + 1 + (pitch - len(rows.split())) // 2, rows)
ON = "..#############.. .##########...##. ##########.....## ##########.....## ##########.....## .##########...##. ..#############.."
OFF = "..#############.. .#.............#. #..###..........# #..###..........# #..###..........# .#.............#. ..#############.."
OPENS = "##... .##.. ..##. ...## ..##. .##.. ##..."
BACK = "..#...... .##...... #######.. .##....#. ..#.....# .......#. ...####.."
TICK = "......## .....##. ##..##.. .####... ..##...."
'
listed() { sketched <<<"$LIST$(cat)"; }

@test "a short list has up to three dots of air in a row, and starts two dots below its title" {
    left_at down choose --title Menu Radio Volume Off
    listed <<'END'
band("bold", "Menu", 0, 0, 128, 13)
for number, label in enumerate(("Radio", "Volume", "Off")):
    row(label, 15 + 15 * number, 15)
mark(30, 15)
END
    left_at '' choose One Two
    listed <<'END'
row("One", 0, 15)
row("Two", 15, 15)
mark(0, 15)
END
}

@test "a list that scrolls has a dotted track, on which the thumb is the share in sight" {
    left_at 'down down down down down down' choose {1..10}
    listed <<'END'
for number in range(5):
    write("plain", str(3 + number), 7, 12 * number, 116, 12)
mark(48, 12, 124)
dotted(126, 1, 1, 62)
fill(125, 1 + 31 * 2 // 5, 3, 62 * 5 // 10)
END
    left_at '' choose --title Many --selected 900 {1..999}
    listed <<'END'
band("bold", "Many", 0, 0, 128, 13)
for number in range(4):
    write("plain", str(897 + number), 7, 15 + 12 * number, 116, 12)
mark(51, 12, 124)
dotted(126, 16, 1, 47)
fill(125, 16 + 43 * 896 // 995, 3, 4)
END
}

@test "each kind of row in a menu has its sign, or its value, at the right" {
    left_at 'down' menu toggle Light on toggle Fan off action More/One
    listed <<'END'
for number, (label, rows) in enumerate((("Light", ON), ("Fan", OFF), ("More", OPENS), ("Back", BACK))):
    row(label, 15 * number, 15)
    sign(rows, 15 * number, 15)
mark(15, 15)
END
    left_at '' menu --title Values value Uptime ' 3d ' toggle Mode auto
    listed <<'END'
band("bold", "Values", 0, 0, 128, 13)
row("Uptime", 15, 15, "3d")
row("Mode", 30, 15, "auto")
row("Back", 45, 15)
sign(BACK, 45, 15)
mark(15, 15)
END
}

@test "an open choice has its name for a title, and a tick at what is current" {
    left_at 'ok down' menu choice Mode Jazz option $'Rock\n Jazz\nFolk'
    listed <<'END'
band("bold", "Mode", 0, 0, 128, 13)
for number, label in enumerate(("Rock", " Jazz", "Folk")):
    row(label, 15 + 15 * number, 15)
sign(TICK, 30, 15)
mark(45, 15)
END
}

@test "a label gives way to its value, but keeps half of the row, and both end in an ellipsis" {
    left_at 'down down' menu value 'Temperature of the bed' 60.5 value 'Name of this host' 'workshop-printer'
    listed <<'END'
row(shortened("plain", "Temperature of the bed", 120 - width_of("bold", "60.5") - 4), 0, 15, "60.5")
row(shortened("plain", "Name of this host", 60 - 4), 15, 15, shortened("bold", "workshop-printer", 60))
row("Back", 30, 15)
sign(BACK, 30, 15)
mark(30, 15)
END
}

@test "on 32 rows a list has small type and small signs, and its rules leave a dot clear of letters" {
    export LCD_PANEL=128x32
    left_at 'down down' menu toggle A on toggle B off action C/D
    sketched <<'END'
signs = (
    ".##########. ########...# ########...# ########...# .##########.",
    ".##########. #...#......# #...#......# #...#......# .##########.",
    "##.. .##. ..## .##. ##..",
    ".#..... ######. .#....# ......# ...###.",
)
for number, label in enumerate(("A", "B", "C", "Back")):
    write("5x8", label, 7, 8 * number, 120, 8)
    art(126 - len(signs[number].split()[0]), 8 * number + 2, signs[number])
letters = set(ink)
for y in (16, 24):
    fill(0, y, 128, 1)
    for x in {x for x, at in letters if abs(at - y) <= 1}:
        erase(x - 1, y, 3, 1)
art(1, 18, "#.. ##. ### ##. #..")
END
}

@test "in portrait a row with a value has two lines, and the value is on the lower one" {
    export LCD_ROTATE=90
    left_at '' menu --title Set number Volume 40% 0..100 toggle Light on
    listed <<'END'
band("bold", "Set", 0, 0, 64, 13)
write("plain", "Volume", 7, 16, 56, 13)
write("bold", "40%", 7, 29, 56, 13, RIGHT)
write("plain", "Light", 7, 43, 56, 13)
sign(ON, 55, 14, 62)
row("Back", 69, 27, right=63)
sign(BACK, 69, 27, 62)
mark(15, 27, 64)
END
}

@test "one Greek or Cyrillic label puts all labels of a list in one face, and Chinese keeps 12 dots" {
    left_at '' choose Web Звук
    listed <<'END'
write("cyrillic", "Web", 7, 1, 120, 14)
write("cyrillic", "Звук", 7, 16, 120, 14)
mark(0, 15)
END
    export LCD_PANEL=128x32
    left_at '' choose 音量 亮度
    where han 亮度
    left_at '' choose --title 设置 A B
    where '!han' 设置
    left_at '' menu value A 开
    where han 开
}

@test "a title gives way where it would leave no room for a row" {
    left_at '' choose --box 0,0,128x17 --title T a
    where '!5x8' T
    left_at '' choose --box 0,0,128x16 --title T a
    run ! where '!5x8' T
    marked 5x8 a
}

BUTTONS='
def button(face, text, x, y, width, height, is_marked):
    fill(x + 1, y, width - 2, height)
    fill(x, y + 1, width, height - 2)
    if not is_marked:
        erase(x + 1, y + 1, width - 2, height - 2)
    write(face, text, x + 1, y + 1, width - 2, height - 2, CENTRE)
'

@test "confirm has two round buttons six dots apart, and its question centred above them" {
    left_at '' confirm 'Erase the whole card now?'
    sketched <<END
$BUTTONS
write("large", "Erase the whole\ncard now?", 2, 0, 124, 45, CENTRE)
button("bold", "No", 13, 46, 48, 16, True)
button("bold", "Yes", 67, 46, 48, 16, False)
END
    export LCD_ROTATE=90
    left_at down confirm 'Erase the whole card?'
    sketched <<END
$BUTTONS
write("plain", "Erase the\nwhole card?", 2, 0, 60, 109, CENTRE)
button("bold", "No", 2, 110, 27, 16, False)
button("bold", "Yes", 35, 110, 27, 16, True)
END
    export LCD_ROTATE=0 LCD_PANEL=128x32
    left_at '' confirm --default yes Erase?
    sketched <<END
$BUTTONS
write("large", "Erase?", 2, 0, 124, 20, CENTRE)
button("5x8", "No", 13, 21, 48, 11, False)
button("5x8", "Yes", 67, 21, 48, 11, True)
END
}

@test "adjust has a band, a bar at the bottom, and between them the size that its widest number allows" {
    left_at up adjust --value 41 Volume
    sketched <<'END'
band("bold", "Volume", 0, 0, 128, 13)
figures(size_for("000", 124, 37 - 4), "42", 2, 15, 124, 37)
bar(42, 2, 54, 124, 8)
END
    left_at '' adjust --min -1999.5 --max 0.5 --value -999.5 Depth
    sketched <<'END'
band("bold", "Depth", 0, 0, 128, 13)
figures(size_for("-0000.0", 124, 37 - 4), "-999.5", 2, 15, 124, 37)
bar(50, 2, 54, 124, 8)
END
    left_at ok menu number Heat '21 C' 11..91
    sketched <<'END'
band("bold", "Heat", 0, 0, 128, 13)
figures(size_for("00 C", 124, 37 - 4), "21 C", 2, 15, 124, 37)
bar(12.5, 2, 54, 124, 8)
END
}

@test "adjust has no margins on 32 rows, and in portrait keeps its bar right under its number" {
    export LCD_PANEL=128x32
    left_at '' adjust --value 25 Volume
    sketched <<'END'
band("5x8", "Volume", 0, 0, 128, 9)
figures(size_for("000", 124, 18 - 2), "25", 2, 9, 124, 18)
bar(25, 2, 27, 124, 5)
END
    export LCD_PANEL=128x64 LCD_ROTATE=90
    left_at '' adjust --value 25 Volume
    sketched <<'END'
band("bold", "Volume", 0, 0, 64, 13)
figures(size_for("000", 60, 41 - 4), "25", 2, 45, 60, 41)
bar(25, 2, 88, 60, 8)
END
}

@test "a number that no large type holds is set in the page's own, and a range of one has an empty bar" {
    left_at '' adjust --min 123456789.125 --max 123456789.125 N
    sketched <<'END'
band("bold", "N", 0, 0, 128, 13)
write("large-bold", "123456789.125", 2, 15, 124, 37, CENTRE)
bar(0, 2, 54, 124, 8)
END
}
