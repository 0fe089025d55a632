/* Stored formats, field by field and high byte first, so that they owe nothing to the compiler.
 * One function describes a format, and serves for both writing and reading. */
#pragma once

#include "base/util.h"

struct codec {
    uint8_t *at;
    uint8_t *end;
    bool reading;
    int version;  /* of the format */
    bool invalid; /* the bytes ran out, or a value was out of range */
};

/* Marks the stored form as invalid, unless a condition holds. */
static inline void codec_require(struct codec *codec, bool condition)
{
    if (!condition)
        codec->invalid = true;
}

void codec_bytes(struct codec *codec, void *bytes, size_t count);
void codec_words(struct codec *codec, void *words, size_t count);
/* Two bytes, from 0 to 65535. */
void codec_short(struct codec *codec, int *value);
void codec_u32(struct codec *codec, uint32_t *value);
/* A time by the monotonic clock. */
void codec_time(struct codec *codec, int64_t *time);
void codec_flag(struct codec *codec, bool *flag);

/* One byte, from 0 to `limit` - 1. */
void codec_below(struct codec *codec, int *value, int limit);
