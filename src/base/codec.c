#include "base/codec.h"

#include <endian.h>
#include <string.h>

/* Claims the next bytes, or returns NULL. */
static uint8_t *advance(struct codec *codec, size_t size)
{
    codec_require(codec, size <= (size_t)(codec->end - codec->at));
    if (codec->invalid)
        return NULL;
    uint8_t *start = codec->at;
    codec->at += size;
    return start;
}

void codec_bytes(struct codec *codec, void *bytes, size_t count)
{
    uint8_t *stored = advance(codec, count);
    if (!stored)
        return;
    if (codec->reading)
        memcpy(bytes, stored, count);
    else
        memcpy(stored, bytes, count);
}

/* Copies words between the machine's order of bytes and the stored one, which is the same exchange
 * either way. It goes by whole blocks first, because compilers vectorise those. */
static void copy_words(uint8_t *to, const uint8_t *from, size_t size)
{
    uint16_t block[32];
    size_t at = 0;
    for (; size - at >= sizeof block; at += sizeof block) {
        memcpy(block, from + at, sizeof block);
        for (int i = 0; i < COUNT(block); i++)
            block[i] = be16toh(block[i]);
        memcpy(to + at, block, sizeof block);
    }
    for (uint16_t word; at < size; at += sizeof word) {
        memcpy(&word, from + at, sizeof word);
        word = be16toh(word);
        memcpy(to + at, &word, sizeof word);
    }
}

/* The words need not be aligned where they are stored. */
void codec_words(struct codec *codec, void *words, size_t count)
{
    const size_t size = count * sizeof(uint16_t);
    uint8_t *stored = advance(codec, size);
    if (!stored)
        return;
    if (codec->reading)
        copy_words(words, stored, size);
    else
        copy_words(stored, words, size);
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
    codec_require(codec, high <= INT32_MAX / 2); /* so that sums cannot overflow */
    *time = codec->invalid ? 0 : (int64_t)high << 32 | low;
}

void codec_below(struct codec *codec, int *value, int limit)
{
    uint8_t byte = (uint8_t)*value;
    codec_bytes(codec, &byte, 1);
    codec_require(codec, byte < limit);
    *value = byte < limit ? byte : 0;
}

void codec_flag(struct codec *codec, bool *flag)
{
    int value = !codec->reading && *flag;
    codec_below(codec, &value, 2);
    *flag = value;
}

void codec_short(struct codec *codec, int *value)
{
    uint16_t word = (uint16_t)*value;
    codec_words(codec, &word, 1);
    *value = word;
}
