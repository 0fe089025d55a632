#include "base/codec.h"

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

void codec_words(struct codec *codec, void *words, size_t count)
{
    uint8_t *stored = advance(codec, 2 * count);
    for (uint16_t *word = words; stored && count--; word++, stored += 2) {
        if (codec->reading) {
            *word = (uint16_t)(stored[0] << 8 | stored[1]);
        } else {
            stored[0] = (uint8_t)(*word >> 8);
            stored[1] = (uint8_t)*word;
        }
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
    uint32_t high = (uint32_t)(*time >> 32), low = (uint32_t)*time;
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
