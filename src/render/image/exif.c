#include "render/image/exif.h"

enum { HEADER_SIZE = 8, ENTRY_SIZE = 12, TAG_ORIENTATION = 0x0112, TYPE_LONG = 4 };
enum { DIRECTORY_OFFSET_AT = 4, COUNT_SIZE = 2, TYPE_AT = 2, VALUE_AT = 8 };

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

int exif_orientation(const uint8_t *data, size_t size)
{
    if (size < HEADER_SIZE)
        return 0;
    const size_t directory = number(data, DIRECTORY_OFFSET_AT, 4);
    if (directory > size - COUNT_SIZE)
        return 0;
    const size_t first = directory + COUNT_SIZE;
    const size_t count = MIN(number(data, directory, COUNT_SIZE), (size - first) / ENTRY_SIZE);
    for (size_t i = 0; i < count; i++) {
        const size_t entry = first + i * ENTRY_SIZE;
        if (number(data, entry, 2) != TAG_ORIENTATION)
            continue;
        const bool is_long = number(data, entry + TYPE_AT, 2) == TYPE_LONG;
        const uint32_t value = number(data, entry + VALUE_AT, is_long ? 4 : 2);
        return value <= 8 ? (int)value : 0;
    }
    return 0;
}
