#include "render/text/rom.h"

#include <string.h>
#include <uchar.h>

enum { FIRST_SYMBOL = 0x02, HOUSE_CODE = 0x7F, HOUSE = 0x2302 };

/* Half-width codes 02h to 1Fh (datasheet p. 14). */
static const char32_t symbols[] = U"☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

/* Characters that look alike. Input methods, Windows and iconv disagree on which of each group an
 * encoding has, so whichever the ROM has stands for them all. */
static const char32_t *const look_alikes[] = {
    U"\u00B7\u30FB\u2027", /* middle dot */
    U"\u2014\u2015",       /* dash */
    U"\u00B5\u03BC",       /* micro */
    U"\u00A5\uFFE5",       /* yuan */
    U"\u00A2\uFFE0",       /* cent */
    U"\u00A3\uFFE1",       /* pound */
    U"\u301C\uFF5E\u223C", /* wave */
    U"\u2016\u2225",       /* double bar */
    U"\u2026\u22EF",       /* ellipsis */
    U"\u2764♥",            /* heart */
    U"\u25B6►",
    U"\u25C0◄",
    U"\u2010\u2011\u2012\u2013\u2212-",
    U"\u00A0\u2002\u2003\u2007\u2009\u202F ",
};

static const struct {
    const char *encoding;
    unsigned first, last;
} kinds[] = {
    [ROM_GB2312] = {.encoding = "GB2312", .first = 0xA1A0, .last = 0xF7FF},
    [ROM_BIG5] = {.encoding = "BIG5", .first = 0xA140, .last = 0xD75F},
    [ROM_NONE] = {.encoding = NULL, .first = 1, .last = 0},
};

const char *rom_encoding(enum rom_kind kind)
{
    return kinds[kind].encoding;
}

static bool is_wide_code(const struct rom *rom, unsigned code)
{
    return code >= kinds[rom->kind].first && code <= kinds[rom->kind].last;
}

/* Converts one character whose bytes, high first, make a number of a fixed size. Returns 0 for
 * none. */
static uint32_t convert(struct converter *converter, const char *from, const char *to,
                        uint32_t value, bool to_code)
{
    if (!converter->tried) {
        converter->handle = iconv_open(to, from);
        converter->works = (intptr_t)converter->handle != -1;
        converter->tried = true;
    }
    size_t in_left = to_code ? 4 : 2;
    size_t out_left = to_code ? 2 : 4;
    uint8_t input[4];
    uint8_t output[4] = {0};
    for (size_t i = 0; i < in_left; i++)
        input[i] = (uint8_t)(value >> 8 * (in_left - 1 - i));
    char *in = (char *)input;
    char *out = (char *)output;
    if (!converter->works || iconv(converter->handle, &in, &in_left, &out, &out_left) != 0 ||
        out_left)
        return 0;
    uint32_t result = 0;
    for (const uint8_t *byte = output; byte < (uint8_t *)out; byte++)
        result = result << 8 | *byte;
    return result;
}

static unsigned exact_code(struct rom *rom, uint32_t character)
{
    if (character >= ' ' && character <= '~')
        return character;
    if (rom->kind == ROM_NONE)
        return 0;
    const unsigned code =
        convert(&rom->to_code, "UCS-4BE", rom_encoding(rom->kind), character, true);
    if (is_wide_code(rom, code))
        return code;
    for (unsigned i = 0; symbols[i]; i++)
        if (symbols[i] == character)
            return FIRST_SYMBOL + i;
    return character == HOUSE ? HOUSE_CODE : 0;
}

static const char32_t *group_of(uint32_t character)
{
    for (int i = 0; i < COUNT(look_alikes); i++)
        for (const char32_t *member = look_alikes[i]; *member; member++)
            if (*member == character)
                return look_alikes[i];
    return U"";
}

unsigned rom_code(struct rom *rom, uint32_t character)
{
    unsigned code = exact_code(rom, character);
    if (code)
        return code;
    for (const char32_t *member = group_of(character); *member && !code; member++)
        code = exact_code(rom, *member);
    return code;
}

uint32_t rom_character(struct rom *rom, unsigned code)
{
    if (is_wide_code(rom, code))
        return convert(&rom->from_code, rom_encoding(rom->kind), "UCS-4BE", code, false);
    if (code < FIRST_SYMBOL || code > HOUSE_CODE)
        return 0;
    if (code < ' ')
        return symbols[code - FIRST_SYMBOL];
    return code == HOUSE_CODE ? HOUSE : code;
}

void rom_close(struct rom *rom)
{
    if (rom->to_code.works)
        iconv_close(rom->to_code.handle);
    if (rom->from_code.works)
        iconv_close(rom->from_code.handle);
}
