#include "render/image/exif.h"

enum { HEADER_SIZE = 8, ENTRY_SIZE = 12, TAG_ORIENTATION = 0x0112, TYPE_LONG = 4 };
enum { DIRECTORY_OFFSET_AT = 4, COUNT_SIZE = 2, TYPE_AT = 2, LENGTH_AT = 4, VALUE_AT = 8 };
enum { TAG_PICTURES = 0xB002, PICTURE_SIZE = 16, PICTURE_BYTES_AT = 4 };

/* The header's first byte says in which order the bytes of a number come. */
static uint32_t number(const uint8_t *data, size_t at, int size)
{
    const bool high_first = *data == 'M';
    uint32_t value = 0;
    for (int i = 0; i < size; i++) {
        const int place = high_first ? i : size - 1 - i;
        value = value << 8 | data[at + (size_t)place];
    }
    return value;
}

/* Where the directory's entry for a tag lies, or 0. */
static size_t find_entry(const uint8_t *data, size_t size, uint32_t tag)
{
    if (size < HEADER_SIZE)
        return 0;
    const size_t directory = number(data, DIRECTORY_OFFSET_AT, 4);
    if (directory > size - COUNT_SIZE)
        return 0;
    const size_t first = directory + COUNT_SIZE;
    const size_t count = MIN(number(data, directory, COUNT_SIZE), (size - first) / ENTRY_SIZE);
    for (size_t i = 0; i < count; i++)
        if (number(data, first + i * ENTRY_SIZE, 2) == tag)
            return first + i * ENTRY_SIZE;
    return 0;
}

int exif_orientation(const uint8_t *data, size_t size)
{
    const size_t entry = find_entry(data, size, TAG_ORIENTATION);
    if (!entry)
        return 0;
    const bool is_long = number(data, entry + TYPE_AT, 2) == TYPE_LONG;
    const uint32_t value = number(data, entry + VALUE_AT, is_long ? 4 : 2);
    return value <= 8 ? (int)value : 0;
}

struct appendices exif_appendices(const uint8_t *data, size_t size)
{
    struct appendices appendices = {0};
    const size_t entry = find_entry(data, size, TAG_PICTURES);
    if (!entry)
        return appendices;
    const size_t list = number(data, entry + VALUE_AT, 4);
    if (list > size)
        return appendices;
    const size_t pictures = MIN(number(data, entry + LENGTH_AT, 4), size - list) / PICTURE_SIZE;
    /* The first picture is the JPEG itself. */
    for (size_t i = 1; i < pictures && i <= MAX_APPENDICES; i++) {
        appendices.sizes[i - 1] = number(data, list + i * PICTURE_SIZE + PICTURE_BYTES_AT, 4);
        appendices.count++;
    }
    return appendices;
}
