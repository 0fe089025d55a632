#include "base/codec.h"

#include <endian.h>
#include <string.h>

/* Claims the next bytes, or returns NULL. */
static uint8_t *advance(struct codec *codec, size_t size)
{
    codec->invalid |= (size_t)(codec->end - codec->at) < size;
    if (codec->invalid)
        return NULL;
    codec->at += size;
    return codec->at - size;
}

void codec_bytes(struct codec *codec, void *bytes, size_t count)
{
    uint8_t *stored = advance(codec, count);
    if (stored)
        memcpy(codec->reading ? bytes : stored, codec->reading ? stored : bytes, count);
}

/* Either way it is the same exchange of bytes. Compilers vectorise the whole blocks. */
void codec_words(struct codec *codec, void *words, size_t count)
{
    uint16_t block[32];
    uint8_t *stored = advance(codec, 2 * count);
    const uint8_t *from = codec->reading ? stored : words;
    uint8_t *to = codec->reading ? words : stored;
    size_t at = 0;
    for (; stored && 2 * count - at >= sizeof block; at += sizeof block) {
        memcpy(block, from + at, sizeof block);
        for (int i = 0; i < COUNT(block); i++)
            block[i] = be16toh(block[i]);
        memcpy(to + at, block, sizeof block);
    }
    for (; stored && at < 2 * count; at += sizeof *block) {
        memcpy(block, from + at, sizeof *block);
        *block = be16toh(*block);
        memcpy(to + at, block, sizeof *block);
    }
}

void codec_u32(struct codec *codec, uint32_t *value)
{
    uint16_t halves[2] = {(uint16_t)(*value >> 16), (uint16_t)*value};
    codec_words(codec, halves, 2);
    *value = (uint32_t)halves[0] << 16 | halves[1];
}

void codec_time(struct codec *codec, int64_t *time)
{
    uint32_t high = (uint32_t)(*time >> 32);
    uint32_t low = (uint32_t)*time;
    codec_u32(codec, &high);
    codec_u32(codec, &low);
    codec->invalid |= high > INT32_MAX / 2; /* so that sums cannot overflow */
    *time = codec->invalid ? 0 : (int64_t)high << 32 | low;
}

void codec_below(struct codec *codec, int *value, int limit)
{
    uint8_t byte = (uint8_t)*value;
    codec_bytes(codec, &byte, 1);
    codec->invalid |= byte >= limit;
    *value = byte < limit ? byte : 0;
}

void codec_flag(struct codec *codec, bool *flag)
{
    int value = !codec->reading && *flag;
    codec_below(codec, &value, 2);
    *flag = value;
}
