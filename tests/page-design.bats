#!/usr/bin/env bats
# How pages look, to the dot. Each sketch is worked out from these rules, for type of 12 dots:
#
#   - Margins are 2 dots. There are 4 between a label and what it names, and 7 between columns.
#   - A title is 13 high, and a bar 8.
#   - Spare height goes to pictures and large numbers, and then into equal gaps between the rows and
#     at the edges, of up to 6 dots. What is still left centres the rows below the title.
load helpers

@test "bars start after the longest label, and end before the widest amount that may come" {
    quiet page title Server value Up '3 days' bar CPU 42 bar Disk 12G/32G
    sketched <<'END'
band("bold", "Server", 0, 0, 128, 13)
pair("Up", "3 days", 2, 18, 124, 12)
lead = width_of("plain", "CPU") + 4
trail = width_of("bold", "000M/32G") + 4
for y, label, amount, percent in ((33, "CPU", "42%", 42), (48, "Disk", "12G/32G", 37.5)):
    pair(label, amount, 2, y, 124, 12)
    bar(percent, 2 + lead, y + 2, 124 - lead - trail, 8)
END
    for case in '9/500 500/500' '1.5G/1000G 1000G/1000G' '1:05/12:30 12:30/12:30' '0.5 00.0%' '150 000%'; do
        quiet page bar '' "${case% *}"
        same "$case: $(bars | cut -d' ' -f1,3)" "$case: 2 $((120 - $(width_in bold "${case#* }")))"
    done
}

width_in() { PYTHONPATH=$ROOT/tests/rig python3 -c 'from faces import *; import sys; print(set_line(FACES[sys.argv[1]], sys.argv[2])[1])' "$@"; }

@test "more rows get smaller type, with a band, margins and bars to match" {
    # The count of bars, the face, the band, the top of the first row, the margin and a bar's height.
    while read -r count face band top margin bar size; do
        mapfile -t items < <(for number in $(seq "$count"); do printf '%s\n' bar "L$number" $((10 * number)); done)
        quiet page ${size:+--size "$size"} title Load "${items[@]}"
        sketched <<END
band("$face", "Load", 0, 0, 128, $band)
line = FACES["$face"].line
width = 128 - 2 * $margin
lead = width_of("$face", "L0") + 3
trail = width_of("$face", "000%") + 3
for row in range($count):
    y = $top + line * row
    pair(f"L{row + 1}", f"{row + 1}0%", $margin, y, width, line, "$face")
    bar(10 * row + 10, $margin + lead, y + (line - $bar) // 2, width - lead - trail, $bar)
END
    done <<'END'
5 6x10 12 13 2 7
6 6x9 10 10 2 7
6 5x8 10 13 2 7 8
7 5x7 8 12 1 6
9 4x6 8 9 1 5
END
}

@test "cells side by side are equally wide, and a dotted rule runs between values" {
    quiet page value Usr 46% + value Nice 0% value Sys 5% + value Idle 48%
    sketched <<'END'
pair("Usr", "46%", 2, 17, 59, 12)
pair("Nice", "0%", 68, 17, 58, 12)
pair("Sys", "5%", 2, 35, 59, 12)
pair("Idle", "48%", 68, 35, 58, 12)
dotted(64, 19, 1, 27)
END
    quiet page --size 8 value A 1 + value B 2
    sketched <<'END'
pair("A", "1", 2, 28, 60, 8, "5x8")
pair("B", "2", 67, 28, 59, 8, "5x8")
dotted(64, 29, 1, 6)
END
}

@test "texts side by side keep apart, with no rule" {
    quiet page text A + text B + text C
    sketched <<'END'
write("plain", "A", 2, 0, 37, 64)
write("plain", "B", 46, 0, 37, 64, CENTRE)
write("plain", "C", 90, 0, 36, 64, RIGHT)
END
}

@test "a cell that needs more than its equal share gets it, and the other takes the rest" {
    quiet page value Humidity 45.5% + value T 3
    sketched <<'END'
first = width_of("plain", "Humidity") + 4 + width_of("bold", "00.0%")
pair("Humidity", "45.5%", 2, 0, first, 64)
pair("T", "3", 2 + first + 7, 0, 124 - first - 7, 64)
dotted(2 + first + 3, 27, 1, 10)
END
}

@test "columns spread their rows over the height of the highest" {
    quiet page value A 1 value B 2 column value C 3
    sketched <<'END'
pair("A", "1", 2, 18, 59, 12)
pair("B", "2", 2, 34, 59, 12)
pair("C", "3", 68, 26, 58, 12)
dotted(64, 19, 1, 26)
END
    quiet page icon stop column value State Clean value Free 3TB
    sketched <<'END'
icon("stop", 4, 13, 128 // 3 - 4)
pair("State", "Clean", 51, 17, 75, 12)
pair("Free", "3TB", 51, 35, 75, 12)
END
}

@test "an icon is 16 dots beside a value, a third of the width beside a lone text, and alone fills the page" {
    quiet page icon stop + value A 1 icon play + value B 2
    sketched <<'END'
for y, name, label, value in ((13, "stop", "A", "1"), (35, "play", "B", "2")):
    icon(name, 2, y, 16)
    pair(label, value, 22, y, 104, 16)
END
    quiet page icon play + text Hello
    sketched <<'END'
icon("play", 2, 11, 128 // 3)
write("large", "Hello", 48, 0, 78, 64)
END
    quiet page icon play
    sketched <<<'icon("play", 34, 2, 60)'
    quiet page icon stop + icon stop text Off + text On
    sketched <<'END'
for x, width, name, caption in ((2, 59, "stop", "Off"), (68, 58, "stop", "On")):
    icon(name, x + (width - 44) // 2, 2, 44)
    write("plain", caption, x, 50, width, 12, CENTRE)
END
}

@test "an image or a code beside a text is as wide as it needs, up to half the page" {
    noise 20 20 >small.pbm
    quiet page image small.pbm + text Hi
    sketched <<<'image("small.pbm", 2, 22); write("large", "Hi", 26, 0, 100, 64)'
    noise 64 32 >half.pbm
    pamenlarge 3 half.pbm >large.pbm
    quiet page text Hi + image large.pbm
    sketched <<<'image("half.pbm", 62, 16); write("large", "Hi", 2, 0, 56, 64)'
    quiet page title T image small.pbm
    sketched <<<'band("bold", "T", 0, 0, 128, 13); image("small.pbm", 54, 13 + 3 + 14)'
    lcd batch <<<$'clear\nqr --box 0,0,46x46 home'
    picture >code.pbm
    quiet page qr home + text Hi
    sketched <<<'image("code.pbm", 2, 9); write("large", "Hi", 52, 0, 74, 64)'
    quiet page qr home
    sketched <<<'image("code.pbm", 41, 9)'
}

@test "a large number has room for two digits, or three before a percent sign, and a sign takes one" {
    while read -r number model; do
        quiet page big "$number"
        sketched <<<"figures(size_for('$model', 124, 56), '$number', 2, 0, 124, 64)"
    done <<'END'
12:34 00:00
7% 000%
-5.25 00.00
-5% 000%
9kg 00kg
1,234,567 00,000,000
END
}

@test "a large number takes the height that is left, and its caption is centred below it" {
    quiet page title Outside big 21 text Cloudy
    sketched <<'END'
band("bold", "Outside", 0, 0, 128, 13)
figures(size_for("00", 124, 33 - 4), "21", 2, 15, 124, 33)
write("plain", "Cloudy", 2, 50, 124, 12, CENTRE)
END
    quiet page --align right title Outside big 21 text Cloudy
    sketched <<'END'
band("bold", "Outside", 0, 0, 128, 13, RIGHT)
figures(size_for("00", 124, 33 - 4), "21", 2, 15, 124, 33, RIGHT)
write("plain", "Cloudy", 2, 50, 124, 12, RIGHT)
END
    quiet page title Now big 21 + big 4 text Out + text Wind
    sketched <<'END'
band("bold", "Now", 0, 0, 128, 13)
for x, width, number, caption in ((2, 59, "21", "Out"), (68, 58, "4", "Wind")):
    figures(size_for("00", 58, 33 - 4), number, x, 15, width, 33)
    write("plain", caption, x, 50, width, 12, CENTRE)
dotted(64, 17, 1, 44)
END
}

@test "big words take the largest of a few sizes, and a name with a digit is no number" {
    quiet page big Hello
    sketched <<<'write(large_face(40), "Hello", 2, 2, 124, 60, CENTRE)'
    quiet page big U2
    sketched <<<'write(large_face(48), "U2", 2, 2, 124, 60, CENTRE)'
    quiet page big 'Door is open'
    sketched <<<'write(large_face(24), "Door is\nopen", 2, 2, 124, 60, CENTRE)'
}

@test "a lone text is large, and centred up to 40 columns of one line" {
    while IFS='|' read -r face align text; do
        quiet page text "$text"
        sketched <<<"write('$face', wrapped('$face', '$text', 124), 2, 2, 124, 60, $align)"
    done <<'END'
large|CENTRE|The door of the shed has been open today
large|LEFT|The doors of the shed have been open, too
medium|LEFT|The door of the garage has been open for about ten minutes
plain|LEFT|The door of the garage has been open for about ten minutes, and nobody is at home to close it
END
    quiet page text $'One\nTwo\n\n'
    sketched <<<'write("large", "One\nTwo", 2, 2, 124, 60)'
}

@test "a text among others has room for a second line, and a long value takes a line of its own" {
    quiet page text Hello value A 1
    sketched <<<'write("plain", "Hello", 2, 11, 124, 24); pair("A", "1", 2, 41, 124, 12)'
    quiet page value Host workshop-printer.local value Up 3d
    sketched <<'END'
write("plain", "Host", 2, 11, 124, 12)
write("bold", "workshop-printer.local", 2, 23, 124, 12, RIGHT)
pair("Up", "3d", 2, 41, 124, 12)
END
}

@test "a long title shrinks before it takes a second line, and one at the end is a footer" {
    quiet page value A 1 title End
    sketched <<<'pair("A", "1", 2, 20, 124, 12); band("bold", "End", 0, 51, 128, 13)'
    quiet page title 'A title of many more words'
    sketched <<<'band("6x9", "A title of many more words", 0, 0, 128, 13)'
    quiet page title 'A title that has far more words than one line'
    sketched <<<'band("bold", wrapped("bold", "A title that has far more words than one line", 124), 0, 0, 128, 25)'
}

@test "in one line a label gives way to a number, to words by half, and a bar down to a stub" {
    long='A label that is much too long for its line'
    lcd page --size 12 --box 0,0,128x12 value "$long" 1234
    sketched <<<"pair(shortened('plain', '$long', 120 - width_of('bold', '1234')), '1234', 2, 0, 124, 12)"
    lcd page --size 12 --box 0,0,128x12 value "$long" 'and many more words'
    sketched <<<"pair(shortened('plain', '$long', 58), shortened('bold', 'and many more words', 62), 2, 0, 124, 12)"
    lcd page --size 12 --box 0,0,128x12 bar "$long" 50
    sketched <<END
lead = 124 - 15 - 4 - width_of("bold", "000%")
pair(shortened("plain", "$long", lead - 4), "50%", 2, 0, 124, 12)
bar(50, 2 + lead, 2, 15, 8)
END
}

@test "a graph has its label and number above it, at its left or at its ends, as the height allows" {
    baseline='
def plot(x, y, width, height, newest):
    dotted(x + (width - 1) % 2, y + height - 1, width - (width - 1) % 2, 1)
    fill(x + width - 1, y + height - newest, 1, newest)
trail = width_of("bold", "000%") + 4
'
    quiet page graph Temp "temp=51.2'C"
    sketched <<END
$baseline
pair("Temp", "51.2°C", 2, 2, 124, 12)
plot(2, 14, 124, 48, 25)
END
    quiet page graph A 100% graph B 0%
    sketched <<END
$baseline
for y, label, amount, newest in ((2, "A", "100%", 27), (33, "B", "0%", 1)):
    write("plain", label, 2, y + 2, trail, 12)
    write("bold", amount, 2, y + 14, trail, 12)
    plot(2 + trail, y + 1, 124 - trail, 27, newest)
END
    quiet page graph C 100% graph D 100% graph F 100% graph G 100%
    sketched <<END
$baseline
lead = width_of("plain", "C") + 4
for y, height, label in ((1, 15, "C"), (17, 15, "D"), (33, 15, "F"), (49, 14, "G")):
    pair(label, "100%", 2, y, 124, height)
    plot(2 + lead, y + 1, 124 - lead - trail, height - 2, height - 2)
END
}

@test "in portrait a bar is below its label, and one value that needs two lines gives all two" {
    export LCD_ROTATE=90
    quiet page title Pi value Up 3d bar CPU 42
    sketched <<'END'
band("bold", "Pi", 0, 0, 64, 13)
pair("Up", "3d", 2, 52, 60, 12)
pair("CPU", "42%", 2, 70, 60, 12)
bar(42, 2, 82, 60, 7)
END
    quiet page value Humidity 45% value T 3
    sketched <<'END'
for y, label, value in ((37, "Humidity", "45%"), (67, "T", "3")):
    write("plain", label, 2, y, 60, 12)
    write("bold", value, 2, y + 12, 60, 12, RIGHT)
END
}

@test "in portrait what stood side by side is stacked, but an icon stays beside its words" {
    export LCD_ROTATE=90
    quiet page icon stop + value A 10 + icon play + value B 20
    sketched <<'END'
for y, name, label, value in ((45, "stop", "A", "10"), (67, "play", "B", "20")):
    icon(name, 2, y, 16)
    pair(label, value, 22, y, 40, 16)
END
    quiet page big 21
    sketched <<<'figures(size_for("00", 60, 128), "21", 2, 0, 60, 128)'
}

@test "long text rests for a second, and then runs at twenty dots a second, also in a band" {
    use_board
    lcd draw dot 0,0
    long='The quick brown fox jumps over the lazy dog'
    lcd page --box 0,0,128x12 --wait 1.52 text "$long"
    sketched <<<"write('plain', '$long', 2 - 10, 0, 124 + 10, 12); erase(0, 0, 2, 12)"
    lcd page --wait 2.02 title "A $long"
    sketched <<<"fill(0, 0, 128, 13); write('bold', 'A $long', 2 - 20, 0, 124 + 20, 13); fill(0, 0, 2, 13)"
}

@test "one Greek or Cyrillic label puts all labels in one face, but a unit does not" {
    quiet page value Звук 1 value Web 2
    sketched <<'END'
for y, label, value in ((17, "Звук", "1"), (35, "Web", "2")):
    write("cyrillic", label, 2, y, 124, 12)
    write("bold", value, 2, y, 124, 12, RIGHT)
END
    for unit in Ω μ; do
        quiet page value "$unit" 1 value Web 2
        where plain Web
    done
}
