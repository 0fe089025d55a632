#!/usr/bin/env bats
# JPEG, GIF and icons, against ImageMagick.

load helpers

# Blocks of 8 survive JPEG exactly enough to be told black from white.
blocks() { noise "$1" "$2" "${3:-1}" | pamenlarge 8; }

as_magick_sees() { laid <(convert "$1" -auto-orient +repage -background white -flatten -colorspace gray -threshold 50% pbm:-) 0 0; }

exif() { printf 'MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0%b\0\0\0\0\0\0' "\\0$(printf %o "$1")"; }

@test "JPEG is read: colour, grey, progressive, arithmetic and CMYK" {
    blocks 9 5 | ppmtoppm | ppmchange black navy white yellow >a.ppm
    for maker in cjpeg 'cjpeg -grayscale' 'cjpeg -progressive' 'cjpeg -arithmetic' 'cjpeg -rgb' 'convert - -colorspace CMYK jpg:-'; do
        $maker <a.ppm >a.jpg
        lcd gdram-blit --clear --dither none a.jpg
        shows <(laid <(blocks 9 5) 0 0)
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

@test "a GIF plays at its own pace, or that of --fps, and --loop repeats it" {
    use_board
    for seed in 1 2 3; do noise 16 8 "$seed" | pamtogif -quiet >"$seed.gif"; done
    gifsicle -d 30 1.gif -d 0 2.gif -d 70 3.gif >a.gif
    lcd draw dot 127,63
    plays() { board counts >/dev/null && lcd gdram-blit "${@:2}" && eval "$(board counts)" && same "$requests $((nanoseconds / 100000000))" "$1"; }
    local requests nanoseconds
    plays '3 4' a.gif
    plays '6 15' --loop 2 a.gif
    plays '3 20' --fps 1 a.gif
    plays '4 3' --loop 2 1.gif 3.gif
    shows <(laid <(noise 16 8 3) 0 0 <(laid <(pbmmake -black 1 1) 127 63))
    run -124 timeout 1 lcd gdram-blit --loop 0 a.gif
    lcd batch <<<'gdram-blit --clear a.gif'
    shows <(laid <(noise 16 8 1) 0 0)
    refused 65 'cannot be part of a batch' batch <<<'gdram-blit --loop 2 a.gif'
}

@test "a JPEG or GIF that is cut or damaged is refused, and no frame of it shows" {
    noise 128 64 | pnmtojpeg -quiet >a.jpg
    noise 128 64 | pamtogif -quiet | gifsicle - <(noise 128 64 2 | pamtogif -quiet) >a.gif
    lcd text 1 kept
    for file in a.jpg a.gif; do
        size=$(wc -c <"$file")
        for length in 7 200 $((size * 3 / 4)) $((size - 1)); do
            refused 65 truncated gdram-blit < <(head -c "$length" "$file")
        done
        { head -c $((size * 3 / 4)) "$file" && tail -c 100 "$file"; } >holed
        refused 65 "holed: the" gdram-blit holed
        refused 65 "holed: the" cgram --fit contain 0 holed
    done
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

@test "an icon of one colour shows its shape, whatever that colour and the glass" {
    noise 30 20 >want.pbm
    pnminvert want.pbm | pamdepth -quiet 255 | pamfunc -multiplier 0.54 >faint.pgm
    for colour in white yellow black; do
        ppmmake "$colour" 30 20 | pnmtopng -force -alpha faint.pgm >icon.png
        convert want.pbm -transparent white -fill "$colour" -opaque black icon.gif
        for words in icon.png icon.gif '--glass negative icon.png'; do
            # shellcheck disable=SC2086
            lcd gdram-blit --clear $words
            shows <(laid want.pbm 0 0)
        done
    done
}

@test "on negative glass light stays light, and ink stays a dot on" {
    export LCD_GLASS=negative
    blocks 4 2 >want.pbm
    for maker in pnmtopng 'pnmtojpeg -quiet' 'ppmtobmp -quiet' 'pamtogif -quiet' 'pamdepth -quiet 255'; do
        $maker <want.pbm | lcd gdram-blit --dither none
        shows <(laid <(pnminvert want.pbm) 0 0)
    done
    for maker in cat pnmtoplainpnm pbmtoxbm; do
        $maker <want.pbm | lcd gdram-blit
        shows <(laid want.pbm 0 0)
    done
    convert -size 1x1 xc:white xc:black xc:none +append png:- | lcd gdram-blit --clear
    same "$(dots 0 0 1 1) $(dots)" '1 1'
}

@test "--size on an image that has its own points to --box" {
    noise 8 8 | pnmtopng >icon.png
    warns '--box X,Y,32x32' gdram-blit --size 32x32 --fit contain icon.png
}
