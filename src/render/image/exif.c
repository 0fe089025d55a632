#include "render/image/exif.h"

enum { HEADER_SIZE = 8, ENTRY_SIZE = 12, TAG_ORIENTATION = 0x0112, TYPE_LONG = 4 };

static uint32_t number(const uint8_t *data, size_t at, int size)
{
    uint32_t value = 0;
    for (int i = 0; i < size; i++)
        value = value << 8 | data[at + (size_t)(*data == 'M' ? i : size - 1 - i)];
    return value;
}

int exif_orientation(const uint8_t *data, size_t size)
{
    if (size < HEADER_SIZE || number(data, 4, 4) > size - 2)
        return 0;
    size_t at = number(data, 4, 4) + 2;
    for (uint32_t left = number(data, at - 2, 2); left && size - at >= ENTRY_SIZE;
         left--, at += ENTRY_SIZE) {
        const uint32_t value = number(data, at + 8, number(data, at + 2, 2) == TYPE_LONG ? 4 : 2);
        if (number(data, at, 2) == TAG_ORIENTATION)
            return value <= 8 ? (int)value : 0;
    }
    return 0;
}
