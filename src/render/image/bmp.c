/* BMP: Windows and OS/2 headers, palettes, bit fields and run lengths. */
#include "render/image/codecs.h"

#include <stdlib.h>
#include <string.h>

enum { FILE_HEADER = 14, CORE_HEADER = 12, INFO_HEADER = 40, LARGEST_HEADER = 124 };
enum compression { PLAIN, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS = 6 };
enum { RLE_END_OF_ROW, RLE_END, RLE_MOVE };
enum { RED, GREEN, BLUE, ALPHA, CHANNELS };

struct bmp {
    struct reader *reader;
    int64_t width;
    int64_t height;
    bool top_down;
    int bits;
    uint32_t compression;
    uint32_t colours;
    uint32_t masks[CHANNELS];
    size_t palette_entry;
    uint64_t pixels_at;
    uint64_t end;
    struct rgba palette[256];
};

static uint32_t little_endian(const uint8_t *bytes, int size)
{
    uint32_t value = 0;
    for (int i = size - 1; i >= 0; i--)
        value = value << 8 | bytes[i];
    return value;
}

bool bmp_confirm(struct reader *reader)
{
    const uint8_t *bytes = reader_look(reader, FILE_HEADER + 4);
    return !bytes || bytes[FILE_HEADER + 3] == 0; /* text has no NUL */
}

static bool read_header(struct bmp *bmp)
{
    const uint64_t start = reader_offset(bmp->reader);
    uint8_t file[FILE_HEADER];
    uint8_t info[LARGEST_HEADER] = {0};
    if (!reader_read(bmp->reader, file, sizeof file) || !reader_read(bmp->reader, info, 4))
        return false;
    const uint32_t size = little_endian(info, 4);
    if (size < CORE_HEADER || size > LARGEST_HEADER ||
        !reader_read(bmp->reader, info + 4, size - 4))
        return false;

    const bool core = size == CORE_HEADER;
    const int64_t height =
        core ? (int32_t)little_endian(info + 6, 2) : (int32_t)little_endian(info + 8, 4);
    bmp->width = (int32_t)little_endian(info + 4, core ? 2 : 4);
    bmp->height = llabs(height);
    bmp->top_down = height < 0;
    bmp->bits = (int)little_endian(info + (core ? 10 : 14), 2);
    bmp->compression = little_endian(info + 16, 4);
    bmp->colours = little_endian(info + 32, 4);
    bmp->palette_entry = core ? 3 : 4;
    bmp->end = start + little_endian(file + 2, 4);
    bmp->pixels_at = start + little_endian(file + 10, 4);

    if (bmp->compression != BIT_FIELDS && bmp->compression != ALPHA_BIT_FIELDS) {
        const int bits = bmp->bits == 16 ? 5 : 8;
        for (int i = RED; i <= BLUE; i++)
            bmp->masks[i] = ((1U << bits) - 1) << bits * (BLUE - i);
        return true;
    }
    /* The masks follow a short header, just where a longer one has them. */
    if (size == INFO_HEADER &&
        !reader_read(bmp->reader, info + INFO_HEADER, bmp->compression == BIT_FIELDS ? 12 : 16))
        return false;
    for (size_t i = 0; i < CHANNELS; i++)
        bmp->masks[i] = little_endian(info + INFO_HEADER + 4 * i, 4);
    return true;
}

static bool is_supported(const struct bmp *bmp)
{
    switch (bmp->compression) {
    case PLAIN:
        return bmp->bits == 24 || (bmp->bits && 32 % bmp->bits == 0);
    case RLE8:
        return bmp->bits == 8;
    case RLE4:
        return bmp->bits == 4;
    case BIT_FIELDS:
    case ALPHA_BIT_FIELDS:
        return bmp->bits == 16 || bmp->bits == 32;
    default:
        return false;
    }
}

/* Reads the palette, if any, and moves on to the pixels. */
static bool read_palette(struct bmp *bmp)
{
    const uint32_t most = bmp->bits <= 8 ? 1U << bmp->bits : 0;
    const uint32_t count = bmp->colours ? MIN(bmp->colours, most) : most;
    for (uint32_t i = 0; i < most; i++)
        bmp->palette[i].alpha = OPAQUE;
    for (uint32_t i = 0; i < count && reader_offset(bmp->reader) < bmp->pixels_at; i++) {
        uint8_t entry[4];
        if (!reader_read(bmp->reader, entry, bmp->palette_entry))
            return false;
        bmp->palette[i] =
            (struct rgba){.red = entry[2], .green = entry[1], .blue = entry[0], .alpha = OPAQUE};
    }
    const uint64_t here = reader_offset(bmp->reader);
    return here <= bmp->pixels_at && reader_skip(bmp->reader, bmp->pixels_at - here);
}

static uint8_t channel(uint32_t pixel, uint32_t mask, uint8_t otherwise)
{
    if (!mask)
        return otherwise;
    const int shift = __builtin_ctz(mask);
    const uint64_t value = (pixel & mask) >> shift;
    const uint64_t most = mask >> shift;
    return (uint8_t)(most == 255 ? value : (value * 255 + most / 2) / most);
}

static struct rgba pixel_at(const struct bmp *bmp, const uint8_t *bytes, int x)
{
    const int bit = x * bmp->bits;
    if (bmp->bits <= 8) {
        const int shift = 8 - bmp->bits - bit % 8;
        const int mask = (1 << bmp->bits) - 1;
        return bmp->palette[(bytes[bit / 8] >> shift) & mask];
    }
    const uint32_t pixel = little_endian(bytes + bit / 8, bmp->bits / 8);
    return (struct rgba){
        .red = channel(pixel, bmp->masks[RED], 0),
        .green = channel(pixel, bmp->masks[GREEN], 0),
        .blue = channel(pixel, bmp->masks[BLUE], 0),
        .alpha = channel(pixel, bmp->masks[ALPHA], OPAQUE),
    };
}

static void put(const struct bmp *bmp, struct image *image, int x, int row, struct rgba pixel)
{
    image_put(image, x, bmp->top_down ? row : image->height - 1 - row, pixel);
}

static bool read_rows(const struct bmp *bmp, struct image *image)
{
    const size_t stride = (size_t)(image->width * bmp->bits + 31) / 32 * 4;
    uint8_t *bytes = must_allocate(stride);
    int row = 0;
    for (; row < image->height && reader_read(bmp->reader, bytes, stride); row++)
        for (int x = 0; x < image->width; x++)
            put(bmp, image, x, row, pixel_at(bmp, bytes, x));
    free(bytes);
    return row == image->height;
}

/* Pixels that the runs pass over are transparent. */
static bool read_runs(const struct bmp *bmp, struct image *image)
{
    uint8_t pair[2];
    uint8_t bytes[256];
    for (int x = 0, row = 0; row < image->height;) {
        if (!reader_read(bmp->reader, pair, 2))
            return false;
        int count = pair[0];
        if (count) {
            memset(bytes, pair[1], sizeof bytes);
        } else if (pair[1] == RLE_END) {
            break;
        } else if (pair[1] == RLE_END_OF_ROW) {
            x = 0;
            row++;
        } else if (pair[1] == RLE_MOVE) {
            if (!reader_read(bmp->reader, pair, 2))
                return false;
            x = MIN(x + pair[0], image->width);
            row += pair[1];
        } else {
            count = pair[1];
            if (!reader_read(bmp->reader, bytes, (size_t)(count * bmp->bits + 15) / 16 * 2))
                return false;
        }
        for (int i = 0; i < count && x < image->width; i++, x++)
            put(bmp, image, x, row, pixel_at(bmp, bytes, i));
    }
    return true;
}

/* The end of the runs, padding or a colour profile may stand before the next image. Some writers
 * count more bytes than they write. */
static void skip_to_end(const struct bmp *bmp)
{
    struct reader *reader = bmp->reader;
    while (reader_offset(reader) < MIN(bmp->end, reader->limit)) {
        const bool at_next_image = reader_starts_with(reader, "BM", 2) && bmp_confirm(reader);
        if (at_next_image || reader_get(reader) == EOF)
            return;
    }
}

int bmp_read(struct image_stream *stream, struct image *image, struct error *error)
{
    struct reader *reader = stream->reader;
    struct bmp bmp = {.reader = reader};
    if (!read_header(&bmp))
        return image_refuse_header(reader, "BMP", error);
    if (!is_supported(&bmp))
        return READER_FAIL(
            reader, error,
            "BMP with %d bits a pixel and compression %u is not read here; save it as PNG",
            bmp.bits, bmp.compression);
    if (!read_palette(&bmp))
        return image_refuse_header(reader, "BMP", error);
    /* Four bytes a pixel hold the deepest colour, the narrowest padded row and the worst runs. */
    if (image_create(image, bmp.width, bmp.height, 4, reader, error))
        return error->status;
    const bool has_runs = bmp.compression == RLE8 || bmp.compression == RLE4;
    const bool whole = has_runs ? read_runs(&bmp, image) : read_rows(&bmp, image);
    if (!whole)
        return IMAGE_TRUNCATED(reader, error, "BMP");
    skip_to_end(&bmp);
    return 0;
}
