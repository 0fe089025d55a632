#!/usr/bin/env bats
# Each image format is read as outside decoders read it, or is refused with the cause.

load helpers

as_magick_sees() { laid <(convert "$1" -auto-orient +repage -background white -flatten -colorspace gray -threshold 50% pbm:-) 0 0; }

exif() { printf 'MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0%b\0\0\0\0\0\0' "\\0$(printf %o "$1")"; }

@test "one picture is the same in every format" {
    for size in '13 7' '1 1' '128 64'; do
        # shellcheck disable=SC2086
        noise $size >want.pbm
        pamdepth -quiet 255 want.pbm >grey.pgm
        ppmtoppm <want.pbm >colour.ppm
        while read -r maker; do
            sh -c "$maker" >image 2>/dev/null </dev/null
            blits image || same "$maker" 'the picture'
        done <<'EOF'
pnmtoplainpnm want.pbm
cat grey.pgm
pnmtoplainpnm grey.pgm
pamdepth 65535 grey.pgm
pamdepth 1000 colour.ppm
pnmtoplainpnm colour.ppm
pamtopam <want.pbm
pamtopam <colour.ppm
pnmtopng want.pbm
pnmtopng -interlace want.pbm
pamdepth 65535 colour.ppm | pamtopng -interlace
ppmtobmp want.pbm
ppmtobmp -os2 -bpp 4 colour.ppm
ppmtobmp -bpp 8 colour.ppm
ppmtobmp -bpp 24 colour.ppm
pbmtoxbm want.pbm
pbmtoxbm -x10 want.pbm
EOF
    done
}

@test "grey and colour decode as Netpbm's tools do" {
    for seed in 1 2 3; do pgmnoise -randomseed="$seed" 61 37 >"$seed.pgm"; done
    rgb3toppm 1.pgm 2.pgm 3.pgm >colour.ppm
    pnmquant -quiet 200 colour.ppm 2>/dev/null >few.ppm
    ppmtobmp -quiet few.ppm >few.bmp
    pnmtopng -interlace colour.ppm >colour.png
    for pair in colour.ppm:cat colour.png:pngtopnm few.bmp:bmptopnm; do
        "${pair#*:}" "${pair%:*}" 2>/dev/null | ppmtopgm | pgmtopbm -threshold >want.pbm
        blits "${pair%:*}" --dither none
    done
}

@test "transparent is off" {
    noise 30 20 >want.pbm
    pnminvert want.pbm | pamdepth -quiet 255 >alpha.pgm
    pgmmake 0 30 20 >black.pgm
    pamstack -quiet -tupletype GRAYSCALE_ALPHA black.pgm alpha.pgm >image.pam
    pamtopng image.pam >image.png
    pnmtopng -transparent red <(ppmtoppm <want.pbm | ppmchange white red) >keyed.png
    for file in image.pam image.png keyed.png; do blits "$file"; done
}

@test "BMP with run lengths, bit fields, or its top row first" {
    bmp() { # HEIGHT BITS COMPRESSION TABLE PIXELS, for a width of 4
        python3 -c "
import struct, sys
table, pixels = bytes.fromhex('$4'), bytes.fromhex('$5')
sys.stdout.buffer.write(struct.pack('<2sIIIIiiHHI20x', b'BM', 0, 0, 54 + len(table), 40, 4, $1, 1, $2, $3) + table + pixels)" >image.bmp
        blits image.bmp
    }
    printf 'P1 4 2 1110 0101' | pamtopnm >want.pbm
    bmp 2 8 1 'ffffff00 00000000' '0004 00010001 0000 0301 0100 0001'
    bmp 2 4 2 'ffffff00 00000000' '0401 0000 0003 1110 0001'
    bmp -2 1 0 'ffffff00 00000000' 'e0000000 50000000'
    bmp 2 16 3 '00f80000 e0070000 1f000000' 'ffff0000ffff0000 000000000000ffff'
}

@test "in P4 exactly one white-space byte ends the header" {
    for byte in 0A 20 23; do
        printf 'P4\n8 2\n%b\xFF' "\\x$byte" >want.pbm
        blits want.pbm
    done
}

@test "padding, spacing, comments, Windows and a wrong suffix make no difference" {
    printf 'P1 3 2 1 0 1 0 1 1\n' | pamtopnm >want.pbm
    printf 'P4\n3 2\n\xBF\x7F' >padded
    printf 'P1\n3 2\n101011' >packed.png
    printf 'P4 # one\n# two\n3 # three\n2\n\xA0\x60' >comments
    printf '\xEF\xBB\xBFP1\r\n3 2\r\n1 0 1\r\n0 1 1\r\n\x1A' >windows
    printf 'P1\r\n3 2\r\n101\r\n011\r\n' | iconv -t UTF-16 >utf16
    for file in padded packed.png comments windows utf16; do
        run -0 blits "$file"
        same "$output" ''
    done
}

@test "a truncated image of any format is refused, and the panel keeps its picture" {
    noise 30 20 >want.pbm
    lcd gdram-blit want.pbm
    for maker in cat pnmtoplainpnm pamtopam pnmtopng ppmtobmp pbmtoxbm; do
        "$maker" <want.pbm 2>/dev/null | head -c -9 >short
        refused 65 truncated gdram-blit --clear short
    done
    refused 65 truncated gdram-blit want.pbm short
    refused 65 truncated gdram-blit < <(printf 'P4\n12')
    refused 65 empty gdram-blit </dev/null
    refused 65 'no pixels' gdram-blit < <(printf 'P1 0 0\n')
    refused 65 'row 1' gdram-blit < <(printf 'P2 2 1 9 3 10 ')
    refused 65 'not an image' gdram-blit <<<'hello world'
    refused 65 damaged gdram-blit < <(pnmtopng want.pbm | LC_ALL=C sed 's/IDAT/IDAU/')
    refused 66 'No such file' gdram-blit --invert want.pbm missing
    refused 66 directory gdram-blit run
    refused 64 X,Y gdram-blit --at 5 want.pbm
}

@test "formats that are not read are named, with a command that gives the right picture" {
    noise 30 20 >want.pbm
    convert want.pbm -transparent white -define webp:lossless=true "it's a.webp"
    convert want.pbm -rotate -90 -orient right-top -define tiff:endian=msb a.tiff
    convert want.pbm a.ico
    convert want.pbm a.xpm
    for case in "WebP:it's a.webp" TIFF:a.tiff ICO:a.ico XPM:a.xpm; do
        run -65 lcd gdram-blit --clear "${case#*:}"
        has "$output" "${case%:*} is not read here"
        lcd clear
        sh -c "${output#*imagemagick: }"
        shows <(laid want.pbm 0 0)
    done
    echo '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 1"><path fill="#fff" d="M0 0h1v1H0z"/></svg>' >a.svg
    run -65 lcd gdram-blit a.svg
    sh -c "${output#*librsvg2-bin: }"
    shows <(laid <(pbmmake -black 64 64) 0 0)
}

@test "input beyond the limits is refused within 256 MB, and 24 megapixels pass" {
    capped() { (ulimit -v 262144 && exec "$PLAIN_BUILD/src/lcd" "$@"); }
    for source in "printf 'P4 100000 100000 '" "printf 'P5 20000 20000 255 '" yes 'cat /dev/zero' \
        "printf 'P1 #'; cat /dev/zero" "printf 'P1 8 8'; yes ' '" "yes ''"; do
        run -65 capped gdram-blit < <(sh -c "$source")
        has "$output" 'limit of'
    done
    ppmmake black 6000 4000 | capped gdram-blit
    same "$(dots)" $((96 * 64))
}

@test "JPEG is read: colour, grey, progressive, arithmetic and CMYK" {
    blocks 9 5 | ppmtoppm | ppmchange black navy white yellow >a.ppm
    for maker in cjpeg 'cjpeg -grayscale' 'cjpeg -progressive' 'cjpeg -arithmetic' 'cjpeg -rgb' 'convert - -colorspace CMYK jpg:-'; do
        $maker <a.ppm >a.jpg
        lcd gdram-blit --clear --dither none a.jpg
        shows <(laid <(blocks 9 5) 0 0)
    done
}

# patched MARK OFFSET BYTE: standard input, with that byte at that distance from the mark.
patched() {
    python3 -c "
import sys
data = bytearray(sys.stdin.buffer.read())
data[data.index(b'$1') + $2] = $3
sys.stdout.buffer.write(data)"
}

@test "a JPEG of which libjpeg only warns is shown: a later JFIF, an unknown colour transform, an odd scan" {
    blocks 9 5 >want.pbm
    ppmtoppm <want.pbm | cjpeg | patched JFIF 5 2 >later.jpg
    convert want.pbm -colorspace CMYK jpg:- | patched Adobe 11 9 >transform.jpg
    ppmtoppm <want.pbm | cjpeg -grayscale | patched '\xff\xda' 8 62 >scan.jpg
    for file in later.jpg transform.jpg scan.jpg; do
        run -2 djpeg -outfile /dev/null $file
        blits $file --dither none
    done
}

@test "a GIF is refused wherever its header and extensions are cut" {
    noise 8 8 | pamtogif -quiet -comment Hi | gifsicle --loopcount --delay 5 >a.gif
    lcd text 1 kept
    for ((length = 6; length < $(wc -c <a.gif) - 20; length += 3)); do
        refused 65 'the GIF' gdram-blit < <(head -c $length a.gif)
    done
}

@test "all eight EXIF orientations are obeyed, in JPEG and in PNG" {
    for orientation in 1 2 3 4 5 6 7 8; do
        blocks 7 5 | pnmtojpeg -quiet -exif <(printf '\0\42Exif\0\0' && exif "$orientation") >a.jpg
        as_magick_sees a.jpg >want.pbm
        cksum <want.pbm >>seen
        lcd gdram-blit --clear --dither none a.jpg
        shows want.pbm
        python3 -c '
import sys, zlib
png, chunk = open(sys.argv[1], "rb").read(), b"eXIf" + open(sys.argv[2], "rb").read()
at = 33 if int(sys.argv[3]) % 2 else len(png) - 12
sys.stdout.buffer.write(png[:at] + (len(chunk) - 4).to_bytes(4, "big") + chunk + zlib.crc32(chunk).to_bytes(4, "big") + png[at:])' \
            <(blocks 7 5 | pnmtopng) <(exif "$orientation") "$orientation" | lcd gdram-blit --clear
        shows want.pbm
    done
    same "$(sort -u seen | wc -l)" 8
}

@test "a large JPEG is shrunk to the same picture, turned or not" {
    noise 8 16 >small.pbm
    pamenlarge 256 small.pbm | pnmtojpeg -quiet -exif <(printf '\0\42Exif\0\0' && exif 6) | lcd gdram-blit --dither none
    shows <(pamflip -cw small.pbm | pamenlarge 8)
}

@test "a camera's frames play as they arrive, bare, padded or as parts; and so do BMP streams" {
    for format in '%s' '\0\0\0%s' '--frame\r\nContent-Type: image/jpeg\r\n\r\n%s' bmp; do
        rm -f pipe && mkfifo pipe
        lcd gdram-blit --dither none <pipe 2>said 3>&- &
        exec {pipe}>pipe
        for seed in 1 2 3; do
            blocks 16 8 "$seed" >want.pbm
            # shellcheck disable=SC2059
            if [[ $format == bmp ]]; then convert want.pbm -type palette -compress RLE bmp3:-; else
                [[ $format$seed == '\0'*1 ]] || printf -- "$format"
                pnmtojpeg -quiet want.pbm
            fi >&"$pipe"
            eventually shows want.pbm
        done
        exec {pipe}>&-
        wait $!
        same "$(<said)" ''
    done
}

@test "each frame of a GIF looks as ImageMagick composes it, with each disposal method" {
    for seed in 1 2 3; do noise 40 24 "$seed" | ppmtoppm | ppmchange white red | pnmpaste <(ppmmake white 9 9) 3 3 | pamtogif -quiet -transparent red >"$seed.gif"; done
    for disposal in none asis background previous; do
        gifsicle -w --logical-screen 90x50 -d 2 --disposal "$disposal" --interlace -p 0,0 1.gif -p 21,9 2.gif -p 30,20 3.gif -p 50,26 1.gif >all.gif
        for last in 0 1 2 3; do
            gifsicle -w --careful all.gif "#0-$last" --logical-screen 90x50 >part.gif
            convert -background none part.gif -coalesce miff:- | convert "miff:-[$last]" last.png
            lcd gdram-blit --clear part.gif
            shows <(as_magick_sees last.png)
        done
    done
}

@test "a JPEG or GIF that is cut or damaged is refused, and no frame of it shows" {
    noise 128 64 | pnmtojpeg -quiet >a.jpg
    noise 128 64 | pamtogif -quiet | gifsicle - <(noise 128 64 2 | pamtogif -quiet) >a.gif
    lcd text 1 kept
    for file in a.jpg a.gif; do
        size=$(wc -c <"$file")
        for length in 7 200 $((size * 3 / 4)) $((size - 2)); do
            refused 65 truncated gdram-blit < <(head -c "$length" "$file")
        done
        { head -c $((size * 3 / 4)) "$file" && tail -c 100 "$file"; } >holed
        refused 65 "holed: the" gdram-blit holed
        refused 65 "holed: the" cgram --fit contain 0 holed
    done
}

@test "the refusal of a JPEG gives the cause that djpeg gives" {
    noise 16 16 | pnmtojpeg -quiet | patched '\xff\xc0' 1 0xC5 >odd.jpg
    run ! djpeg odd.jpg
    refused 65 "odd.jpg: the JPEG image cannot be read ($output)" gdram-blit odd.jpg
}

@test "the limits on frames, scans and pixels hold within 256 MB" {
    capped() { (ulimit -v 262144 && exec "$PLAIN_BUILD/src/lcd" gdram-blit "$@"); }
    gif() { python3 -c "
import sys
frame = b'\x21\xf9\x04\x0c\0\0\0\0,' + bytes(4) + b'\1\0\1\0\0\2\2D\1\0'
sys.stdout.buffer.write(b'GIF89a' + ($1).to_bytes(2, 'little') * 2 + b'\x80\0\0' + bytes(6) + frame * $2 + b';')"; }
    run -65 capped <(gif 1 10001)
    has "$output" 'limit of 10000 frames'
    run -65 capped <(gif 4001 1)
    has "$output" 'limit of 16 megapixels'
    capped <(gif 4000 2)
    run -65 capped <(gif 4000 70)
    has "$output" 'limit of 1000 megapixels'
    ppmmake red 8 8 | cjpeg -sample 1x1 -scans <(echo '0 1 2: 0 0 0 0; 0: 1 63 0 0;') >a.jpg
    jpeg() { python3 -c "
import sys
data = open('a.jpg', 'rb').read()
size, scan = data.index(b'\xff\xc2') + 5, data.index(b'\xff\xda')
end = data.index(b'\xff\xc4', scan)
sys.stdout.buffer.write(data[:size] + ($1).to_bytes(2, 'big') * 2 + data[size + 4 : end] + data[scan:end] * $2 + data[end:])"; }
    run -65 capped <(jpeg 11000 0)
    has "$output" 'limit of 192 MiB'
    run -65 capped <(jpeg 12000 0)
    has "$output" '128 megapixels'
    run -65 capped <(jpeg 8 101)
    has "$output" 'limit of 100 scans'
}

@test "an EXIF orientation may be stored as a long number" {
    blocks 4 2 >upright.pbm
    pnmtojpeg -quiet -exif <(printf '\0\42Exif\0\0MM\0*\0\0\0\10\0\1\1\22\0\4\0\0\0\1\0\0\0\3\0\0\0\0') upright.pbm >turned.jpg
    lcd gdram-blit --dither none turned.jpg
    shows <(laid <(pamflip -r180 upright.pbm) 0 0)
}

@test "a run of BMP may move on to the right" {
    python3 - >moved.bmp <<'END'
import struct, sys
runs = bytes([0, 2, 3, 0, 1, 0, 0, 1])  # three to the right, one black pixel, the end
info = struct.pack("<IiiHHIIiiII", 40, 5, 1, 1, 8, 1, len(runs), 0, 0, 1, 0)
sys.stdout.buffer.write(b"BM" + struct.pack("<III", 58 + len(runs), 0, 58) + info + bytes(4) + runs)
END
    lcd gdram-blit moved.bmp
    drawn 5 1 00010
}

@test "bytes before a JPEG's end marker, as cameras leave them, do not end a stream" {
    blocks 16 8 1 | pnmtojpeg -quiet >first.jpg
    blocks 16 8 2 | pnmtojpeg -quiet >second.jpg
    for count in 16 3000; do
        { head -c -2 first.jpg && head -c "$count" /dev/zero && tail -c 2 first.jpg; } >padded.jpg
        quiet gdram-blit --dither none padded.jpg
        shows <(blocks 16 8 1)
        quiet gdram-blit --dither none < <(cat padded.jpg second.jpg)
        shows <(blocks 16 8 2)
    done
}

@test "a picture that a phone appends to its JPEG is passed over, and the next in a stream is not" {
    blocks 16 8 1 | pnmtojpeg -quiet >plain.jpg
    blocks 4 4 2 | pnmtojpeg -quiet >depth.jpg
    blocks 16 8 3 | pnmtojpeg -quiet >next.jpg
    python3 - >photo.jpg <<'END'
import os, struct, sys
pictures = struct.pack(">III4x", 0x30000, 0, 0) + struct.pack(">III4x", 0, os.path.getsize("depth.jpg"), 0)
index = b"MPF\0MM\0*" + struct.pack(">IHHHIII", 8, 1, 0xB002, 7, len(pictures), 26, 0) + pictures
plain = open("plain.jpg", "rb").read()
sys.stdout.buffer.write(plain[:2] + b"\xff\xe2" + struct.pack(">H", 2 + len(index)) + index + plain[2:])
END
    plays() { cat "${@:2}" | quiet gdram-blit --dither none && shows <(blocks 16 8 "$1"); }
    plays 1 photo.jpg depth.jpg
    plays 3 photo.jpg depth.jpg next.jpg
    plays 1 photo.jpg
    plays 3 photo.jpg next.jpg
}

@test "a GIF with no trailer, or NULs before it, shows as in a browser" {
    noise 128 64 1 | pamtogif -quiet >still.gif
    gifsicle -d 2 still.gif <(noise 128 64 2 | pamtogif -quiet) >moving.gif
    for ending in '' '\0;' '\0\0\0'; do
        quiet gdram-blit < <(head -c -1 still.gif && printf '%b' "$ending")
        shows <(noise 128 64 1)
        quiet gdram-blit < <(head -c -1 moving.gif && printf '%b' "$ending")
        shows <(noise 128 64 2)
    done
}

@test "all frames of a transparent GIF are read one way, also if a later one adds a colour" {
    convert -size 8x8 xc:none -fill white +antialias -draw 'rectangle 0,0 3,7' white.gif
    convert white.gif -fill black +antialias -draw 'rectangle 6,0 7,7' both.gif
    gifsicle -w -d 2 white.gif both.gif >two.gif
    lcd batch <<<'gdram-blit two.gif' # gives the first frame
    same "$(dots)" 0
    lcd gdram-blit two.gif
    shows <(laid <(pbmmake -black 2 8) 6 0)

    convert -size 8x8 xc:white full.gif
    gifsicle -w -d 2 white.gif full.gif >one.gif
    lcd gdram-blit one.gif
    shows <(laid <(pbmmake -black 8 8) 0 0)
}

@test "the remedy for a format keeps the user's command and options" {
    echo '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1H0z"/></svg>' >a.svg
    run -65 lcd cgram --at 2,3 1 a.svg
    sh -c "${output#*librsvg2-bin: }"
    shows <(laid <(pbmmake -black 16 16) 16 16)
    run -65 lcd gdram-blit a.svg --clear --box 90,40,20x20
    sh -c "${output#*librsvg2-bin: }"
    shows <(laid <(pbmmake -black 20 20) 90 40)
}

# Colours that only the right order and weight of red, green and blue tell apart, as light and dark.
colours() {
    convert xc:red xc:lime xc:blue 'xc:#ff7000' 'xc:#0064ff' 'xc:#00c8ff' 'xc:#8c8c8c' 'xc:#737373' +append -scale 800% -depth 8 ppm:-
}
light_and_dark() { echo 'P1 8 1 10101001' | pamenlarge 8; }

@test "red, green and blue have their weights in each format and depth" {
    colours >colours.ppm
    light_and_dark >want.pbm
    while read -r maker; do
        sh -c "$maker" <colours.ppm >image 2>/dev/null
        blits image --dither none || same "$maker" 'the picture'
    done <<'END'
convert - -type truecolor -define bmp:subtype=RGB565 bmp:-
convert - -type truecolor -define bmp:subtype=RGB555 bmp:-
convert - -type truecoloralpha -define bmp:subtype=ARGB4444 bmp:-
convert - -type truecoloralpha bmp:-
convert - -type truecoloralpha -define bmp3:alpha=true bmp3:-
ppmtobmp -bpp 24
ppmtobmp -os2 -bpp 4
pamtogif
pamtogif | gifsicle --use-colormap web
convert - -colorspace CMYK -quality 100 jpg:-
pamdepth 256
convert - -alpha on pam:-
END
}

# bitmap WIDTH HEIGHT BITS COMPRESSION COLOURS TABLE PIXELS: a BMP, with the last two in hexadecimal.
bitmap() {
    python3 -c '
import struct, sys
width, height, bits, compression, colours = map(int, sys.argv[1:6])
table, pixels = map(bytes.fromhex, sys.argv[6:])
info = struct.pack("<IiiHHI12xI4x", 40, width, height, 1, bits, compression, colours)
sys.stdout.buffer.write(struct.pack("<2sIII", b"BM", 54 + len(table + pixels), 0, 54 + len(table)) + info + table + pixels)' "$@"
}

@test "BMP of 15 bits, with masks for alpha, with a short palette, or with runs that move down or overshoot" {
    # White, green, red, and the greys of 16 and of 15 in 31.
    bitmap 5 1 16 0 0 '' 'ff7f e003 007c 1042 ef3d 0000' | lcd gdram-blit --dither none
    drawn 5 1 00101
    bitmap 3 1 32 6 0 '000000ff 0000ff00 00ff0000 ff000000' 'ff000000 00000000 ff00ff00' | lcd gdram-blit --clear --dither none
    drawn 3 1 100
    bitmap 3 1 8 0 1 'ffffff00' '00 05 00 00' | lcd gdram-blit --clear
    drawn 3 1 010
    bitmap 4 3 8 1 2 'ffffff00 00000000' '0101 0002 0102 0901 0001' | lcd gdram-blit --clear
    drawn 4 3 0011 0000 1000
    bitmap 3 1 2 0 2 'ffffff00 00000000' '44000000' | lcd gdram-blit --clear
    drawn 3 1 101
}

@test "a BMP that cannot be read is refused with the cause" {
    lcd text 1 kept
    for case in '3 0' '0 0' '4 1' '8 2' '24 3' '24 4'; do
        # shellcheck disable=SC2086
        refused 65 "BMP with ${case% *} bits a pixel and compression ${case#* } is not read" gdram-blit < <(bitmap 1 1 $case 0 '' "$(printf %032d 0)")
    done
    for pixels in '0101' '0002 01' '0004 0101'; do
        refused 65 truncated gdram-blit < <(bitmap 4 2 8 1 2 'ffffff00 00000000' "$pixels")
    done
    bitmap 1 1 8 0 2 'ffffff00 00000000' 00000000 >whole.bmp
    for length in 10 16 30 56; do refused 65 truncated gdram-blit < <(head -c $length whole.bmp); done
    for size in '\x0B' '\x7D'; do
        refused 65 'the BMP header is malformed' gdram-blit < <(head -c 14 whole.bmp && printf '%b' "$size" && head -c 200 /dev/zero)
    done
    refused 65 'the BMP header is malformed' gdram-blit < <(head -c 10 whole.bmp && printf '\x35' && tail -c +12 whole.bmp)
    refused 65 'has no pixels' gdram-blit < <(bitmap 1 0 24 0 0 '' '')
}

@test "a BMP that states too great a length does not swallow the next" {
    bitmap 1 1 24 0 0 '' ffffff00 >white.bmp
    { printf 'BM\xFF' && tail -c +4 white.bmp && printf '\0\0' && bitmap 2 1 24 0 0 '' 'ffffff 000000 0000'; } | quiet gdram-blit
    drawn 2 1 01
}

@test "a Netpbm header may have comments anywhere, and a wrong one is refused with the cause" {
    printf 'P1#one\r2 1 01\n# between\nP2 1 1 1#two\n0 \x1A' | quiet gdram-blit
    drawn 2 1 11
    printf 'P7\n# a comment\nwidth 2\nheight 1\ndepth 1\nmaxval 3\ntupltype any words\nENDHDR\n\1\2' | lcd gdram-blit --clear --dither none
    drawn 2 1 10
    while IFS='|' read -r cause image; do
        refused 65 "$cause" gdram-blit < <(printf '%b' "$image")
    done <<'END'
header is malformed|P2 1x 1 9 0
header is malformed|P2 1 1 -9 0
header is malformed|P7\nCOLOUR 3\nENDHDR\n
header is malformed|P7\nWIDTH x\nENDHDR\n
maxval from 1 to 65535|P2 1 1 0 0
maxval from 1 to 65535|P2 1 1 65536 0
depth from 1 to 4|P7\nWIDTH 1\nHEIGHT 1\nDEPTH 5\nMAXVAL 1\nENDHDR\n00000
depth from 1 to 4|P7\nWIDTH 1\nHEIGHT 1\nMAXVAL 1\nENDHDR\n0
row 2 has a pixel that is not a number from 0 to 1|P1 1 2 0 2
truncated|P5 2 1 255 a
truncated|P5 1 1 256 a
truncated|P
not an image|P8 1 1 1
not an image|P0 1 1 1
32769x1 is beyond the limit|P4 32769 1\n
1x32769 is beyond the limit|P4 1 32769\n
END
}

@test "an image may have 32,768 pixels a side, and all of a long row counts" {
    pbmmake -black 32768 1 | lcd gdram-blit
    same "$(dots)" 128
    pbmmake -black 1 32768 | lcd gdram-blit --clear
    same "$(dots)" 64
    noise 2100 2 >wide.pbm
    for left in 1000 1972; do
        pamdepth -quiet 255 wide.pbm | lcd gdram-blit --clear --at -$left,0
        shows <(laid <(pamcut $left 0 128 2 wide.pbm) 0 0)
    done
}

# with_marker CODE FILE: the JPEG on standard input, with that file as its first marker.
with_marker() {
    python3 -c '
import sys
jpeg, data = sys.stdin.buffer.read(), open(sys.argv[2], "rb").read()
sys.stdout.buffer.write(jpeg[:2] + bytes.fromhex("ff" + sys.argv[1]) + (len(data) + 2).to_bytes(2, "big") + data + jpeg[2:])' "$@"
}

@test "EXIF is found among other markers and tags, in either order of bytes, and broken EXIF is passed over" {
    blocks 4 2 >upright.pbm
    pnmtojpeg -quiet upright.pbm >plain.jpg
    tagged() { with_marker e1 <(printf 'Exif\0\0%b' "$1"); }
    low_first='II*\0\10\0\0\0\2\0\17\1\2\0\4\0\0\0Any\0\22\1\3\0\1\0\0\0\3\0\0\0'
    tagged 'MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0\2\0\0' <plain.jpg | tagged "$low_first" |
        with_marker e1 <(echo 'http://ns.adobe.com/xap/1.0/') | with_marker fe <(yes | head -c 65000) |
        with_marker ed <(yes | head -c 65000) | lcd gdram-blit --dither none
    shows <(laid <(pamflip -r180 upright.pbm) 0 0)
    for broken in 'MM\0*' 'MM\0*\0\0\0\377\0\1' 'MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0\3' 'MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0\11\0\0' \
        'MM\0*\0\0\0\10\0\0\1\22\0\3\0\0\0\1\0\3\0\0'; do
        tagged "$broken" <plain.jpg | quiet gdram-blit --dither none
        shows <(laid upright.pbm 0 0)
    done
}

@test "a JPEG is not decoded so small that its fine lines are lost" {
    blank 512 256 | pnmpaste <(pbmmake -black 4 256) 100 0 | pnmtojpeg -quiet -quality 100 | lcd gdram-blit --dither none
    shows <(laid <(pbmmake -black 1 64) 25 0)
    blank 256 512 | pnmpaste <(pbmmake -black 256 4) 0 100 | pnmtojpeg -quiet -quality 100 |
        lcd gdram-blit --clear --dither none --fit stretch --box 0,0,8x64
    same "$(dots 0 12 8 1) $(dots)" '8 8'
}

# gif SCREEN FRAMES: a GIF of white and black, with those bytes after its palette.
gif() { printf 'GIF89a%b\x80\0\0\xFF\xFF\xFF\0\0\0%b;' "$1" "$2"; }
# The data of one pixel of colour 1, and of one of colour 3.
SECOND_COLOUR='\2\2\x4C\1\0' FOURTH_COLOUR='\2\2\x5C\1\0'

@test "a GIF's frame may have its own palette, lie beyond the screen, or follow a comment, as browsers allow" {
    gif '\1\0\1\0' '!\xFE\2hi\2ho\0\0\0,\2\0\1\0\1\0\1\0\0'"$SECOND_COLOUR" | lcd gdram-blit
    drawn 3 2 000 001
    gif '\2\0\1\0' ',\0\0\0\0\1\0\1\0\0'"$SECOND_COLOUR"',\1\0\0\0\1\0\1\0\x80\0\0\0\xFF\xFF\xFF'"$SECOND_COLOUR" | lcd gdram-blit --clear
    drawn 2 1 10
    gif '\1\0\1\0' ',\0\0\0\0\1\0\1\0\0'"$FOURTH_COLOUR"',\0\0\1\0\1\0\1\0\0'"$SECOND_COLOUR" | lcd gdram-blit --clear
    drawn 1 2 1 0
    refused 65 'damaged (a frame has no size)' gdram-blit < <(gif '\1\0\1\0' ',\0\0\0\0\0\0\1\0\0'"$SECOND_COLOUR")
    refused 65 'the GIF image is damaged' gdram-blit < <(gif '\1\0\1\0' junk)
}

@test "the remedy for a drawing names the size of its place, and for a pipe a FILE" {
    echo '<svg/>' >a.svg
    refused 65 'rsvg-convert -a -w 256 -h 256 <a.svg | lcd gdram-blit -' gdram-blit a.svg
    refused 65 'rsvg-convert -a -w 30 -h 20 <FILE | lcd gdram-blit --box 0,0,30x20 --at 1,1' gdram-blit --box 0,0,30x20 --at 1,1 <a.svg
}
