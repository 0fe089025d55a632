/* PBM, PGM, PPM and PAM. No byte beyond an image is waited for: the next may be long coming. */
#include "render/image/codecs.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_MAXVAL = 65535, MAX_DEPTH = 4, PLAIN_BYTES_PER_SAMPLE = 12 };

struct header {
    int64_t width;
    int64_t height;
    int64_t depth;
    int64_t maxval;
    bool plain;
    bool bits;
};

bool netpbm_confirm(struct reader *reader)
{
    const uint8_t *bytes = reader_look(reader, 3);
    return !bytes || (bytes[1] >= '1' && bytes[1] <= '7' && (isspace(bytes[2]) || bytes[2] == '#'));
}

/* The next byte, with a comment read as the line end that closes it. */
static int next_byte(struct reader *reader)
{
    int c = reader_get(reader);
    if (c == '#')
        while (c != '\n' && c != '\r' && c != EOF)
            c = reader_get(reader);
    return c;
}

static int next_visible(struct reader *reader)
{
    int c = next_byte(reader);
    while (isspace(c))
        c = next_byte(reader);
    return c;
}

/* Reads a number and the one white-space byte after it. Returns -1 if there is none. */
static int64_t next_number(struct reader *reader)
{
    int c = next_visible(reader);
    if (!isdigit(c))
        return -1;
    int64_t value = 0;
    for (; isdigit(c); c = next_byte(reader))
        value = MIN(value * 10 + (c - '0'), INT64_C(1) << 40);
    return c == EOF || isspace(c) ? value : -1;
}

/* Reads a word in capitals, and returns the byte that follows it. */
static int read_name(struct reader *reader, char *name, size_t room)
{
    size_t size = 0;
    int c = next_visible(reader);
    for (; isalpha(c) && size < room - 1; size++) {
        name[size] = (char)toupper(c);
        c = next_byte(reader);
    }
    name[size] = '\0';
    return c;
}

static int64_t *pam_field(struct header *header, const char *name)
{
    if (strcmp(name, "WIDTH") == 0)
        return &header->width;
    if (strcmp(name, "HEIGHT") == 0)
        return &header->height;
    if (strcmp(name, "DEPTH") == 0)
        return &header->depth;
    return strcmp(name, "MAXVAL") == 0 ? &header->maxval : NULL;
}

static bool read_field(struct reader *reader, int64_t *field)
{
    *field = next_number(reader);
    return *field >= 0;
}

static bool read_pam_header(struct reader *reader, struct header *header)
{
    for (;;) {
        char name[16];
        int c = read_name(reader, name, sizeof name);
        int64_t *field = pam_field(header, name);
        if (field) {
            if (!read_field(reader, field))
                return false;
            continue;
        }
        /* The tuple type adds nothing: the depth tells grey from colour, and alpha from none. */
        const bool is_last = strcmp(name, "ENDHDR") == 0;
        if (!is_last && strcmp(name, "TUPLTYPE") != 0)
            return false;
        while (c != '\n' && c != EOF)
            c = reader_get(reader);
        if (is_last)
            return true;
    }
}

static bool read_header(struct reader *reader, struct header *header)
{
    reader_get(reader);
    const int type = reader_get(reader) - '0';
    *header = (struct header){.plain = type <= 3, .bits = type == 1 || type == 4};
    if (type == 7)
        return read_pam_header(reader, header);
    header->depth = type == 3 || type == 6 ? 3 : 1;
    header->maxval = 1;
    if (!read_field(reader, &header->width) || !read_field(reader, &header->height))
        return false;
    return header->bits || read_field(reader, &header->maxval);
}

static int64_t next_sample(struct reader *reader, const struct header *header)
{
    if (header->bits) {
        const int c = next_visible(reader);
        return c == '0' || c == '1' ? '1' - c : -1;
    }
    if (header->plain)
        return next_number(reader);
    const int high = header->maxval > 255 ? reader_get(reader) : 0;
    const int low = reader_get(reader);
    return low == EOF ? -1 : high * 256 + low;
}

/* A tuple is grey or red, green and blue; and then perhaps alpha. */
static void put_tuple(struct image *image, int x, int y, const uint8_t *tuple, int depth)
{
    const int step = depth > 2 ? 1 : 0;
    const bool has_alpha = depth % 2 == 0;
    const struct rgba pixel = {
        .red = tuple[0],
        .green = tuple[step],
        .blue = tuple[2 * step],
        .alpha = has_alpha ? tuple[depth - 1] : OPAQUE,
    };
    image_put(image, x, y, pixel);
}

/* The usual case, a byte for each sample, needs no look at each. */
static bool read_bytes(struct reader *reader, int depth, struct image *image, int y)
{
    uint8_t tuples[KIB * MAX_DEPTH];
    for (int left = 0; left < image->width; left += KIB) {
        const int count = MIN(image->width - left, KIB);
        if (!reader_read(reader, tuples, (size_t)count * (size_t)depth))
            return false;
        for (int i = 0; i < count; i++)
            put_tuple(image, left + i, y, &tuples[i * depth], depth);
    }
    return true;
}

static bool read_row(struct reader *reader, const struct header *header, struct image *image, int y)
{
    const unsigned maxval = (unsigned)header->maxval;
    const int depth = (int)header->depth;
    if (header->bits && !header->plain) {
        uint8_t bits[IMAGE_MAX_SIDE / 8];
        if (!reader_read(reader, bits, (size_t)(image->width + 7) / 8))
            return false;
        image_unpack_row(image, y, bits);
        return true;
    }
    if (!header->plain && maxval == UINT8_MAX)
        return read_bytes(reader, depth, image, y);
    for (int x = 0; x < image->width; x++) {
        uint8_t tuple[MAX_DEPTH] = {0};
        for (int i = 0; i < depth; i++) {
            const int64_t sample = next_sample(reader, header);
            if (sample < 0 || sample > maxval)
                return false;
            tuple[i] = (uint8_t)(((unsigned)sample * UINT8_MAX + maxval / 2) / maxval);
        }
        if (header->bits)
            image_row(image, y)[x] = *tuple;
        else
            put_tuple(image, x, y, tuple, depth);
    }
    return true;
}

int netpbm_read(struct image_stream *stream, struct image *image, struct error *error)
{
    struct reader *reader = stream->reader;
    struct header header;
    if (!read_header(reader, &header))
        return image_refuse_header(reader, "Netpbm", error);
    if (header.maxval < 1 || header.maxval > MAX_MAXVAL || header.depth < 1 ||
        header.depth > MAX_DEPTH)
        return READER_FAIL(reader, error,
                           "Netpbm needs a maxval from 1 to %d and a depth from 1 to %d",
                           MAX_MAXVAL, MAX_DEPTH);
    const int bytes = (int)header.depth * (header.plain ? PLAIN_BYTES_PER_SAMPLE : 2);
    if (image_create(image, header.width, header.height, bytes, reader, error))
        return error->status;
    for (int y = 0; y < image->height; y++) {
        if (read_row(reader, &header, image, y))
            continue;
        if (reader->ended)
            return IMAGE_TRUNCATED(reader, error, "Netpbm");
        return READER_FAIL(reader, error, "row %d has a pixel that is not a number from 0 to %d",
                           y + 1, (int)header.maxval);
    }
    return 0;
}

void netpbm_write(const struct image *image, struct buffer *out)
{
    buffer_print(out, "P4\n%d %d\n", image->width, image->height);
    for (int y = 0; y < image->height; y++) {
        const uint8_t *row = image_row(image, y);
        for (int x = 0; x < image->width; x += 8) {
            int bits = 0;
            for (int i = 0; i < 8 && x + i < image->width; i++)
                if (row[x + i] == BLACK)
                    bits |= 0x80 >> i;
            buffer_add_byte(out, bits);
        }
    }
}
