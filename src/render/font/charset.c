#include "render/font/charset.h"

#include <stdio.h>
#include <strings.h>

struct alias {
    const char *registry;
    const char *name;
    bool is_euc; /* the font has only its two-byte codes */
};

static const struct alias aliases[] = {
    {.registry = "GB2312", .name = "GB2312", .is_euc = true},
    {.registry = "JISX0208", .name = "EUC-JP", .is_euc = true},
    {.registry = "KSC5601", .name = "EUC-KR", .is_euc = true},
    {.registry = "KSX1001", .name = "EUC-KR", .is_euc = true},
    {.registry = "BIG5", .name = "BIG5"},
    {.registry = "GBK", .name = "GBK"},
    {.registry = "JISX0201", .name = "SHIFT_JIS"},
    {.registry = "TIS620", .name = "TIS-620"},
};

static bool try_name(struct charset *charset, const char *name)
{
    charset->converter = iconv_open(name, "UCS-4BE");
    charset->known = (intptr_t)charset->converter != -1;
    return charset->known;
}

static bool has_registry(const char *registry, const char *wanted)
{
    return strncasecmp(registry, wanted, strlen(wanted)) == 0;
}

void charset_open(struct charset *charset, const char *registry, const char *encoding)
{
    *charset = (struct charset){0};
    /* Here the encoding is the number of a plane. */
    if (has_registry(registry, "CNS11643") && *encoding >= '1' && *encoding <= '7') {
        *charset =
            (struct charset){.wide_only = true, .lacks_top_bits = true, .plane = *encoding - '0'};
        try_name(charset, "EUC-TW");
        return;
    }
    for (int i = 0; i < COUNT(aliases); i++) {
        if (!has_registry(registry, aliases[i].registry))
            continue;
        charset->wide_only = aliases[i].is_euc;
        charset->lacks_top_bits = aliases[i].is_euc && strcmp(encoding, "0") == 0;
        try_name(charset, aliases[i].name);
        return;
    }
    char name[64]; /* KOI8-R and ISO8859-5, or MICROSOFT-CP1251 */
    snprintf(name, sizeof name, "%s-%s", registry, encoding);
    if (!try_name(charset, name) && strlen(encoding) > 2)
        try_name(charset, encoding);
}

/* Returns how many bytes the character has in the encoding, or 0. */
static size_t encode(const struct charset *charset, uint32_t character, uint8_t bytes[4])
{
    uint8_t input[] = {0, (uint8_t)(character >> 16), (uint8_t)(character >> 8),
                       (uint8_t)character};
    char *in = (char *)input;
    char *out = (char *)bytes;
    size_t in_left = sizeof input;
    size_t out_left = 4;
    if (iconv(charset->converter, &in, &in_left, &out, &out_left) != 0)
        return 0;
    return 4 - out_left;
}

uint32_t charset_code(const struct charset *charset, uint32_t character)
{
    enum { FIRST_HIGH = 0xA1, PLANE_BASE = 0xA0 };
    if (character <= '~' && (!charset->known || !charset->wide_only))
        return character;
    uint8_t bytes[4];
    const size_t size = charset->known ? encode(charset, character, bytes) : 0;
    if (size == 1 && !charset->wide_only)
        return bytes[0];
    /* EUC-TW puts two more bytes before a code of any plane but the first. */
    const size_t wanted = charset->plane > 1 ? 4 : 2;
    if (size != wanted || (size == 4 && bytes[1] != PLANE_BASE + charset->plane))
        return 0;
    const uint8_t *pair = bytes + size - 2;
    if (charset->wide_only && pair[0] < FIRST_HIGH)
        return 0;
    const uint32_t code = (uint32_t)pair[0] << 8 | pair[1];
    return charset->lacks_top_bits ? code & 0x7F7F : code;
}

void charset_close(struct charset *charset)
{
    if (charset->known)
        iconv_close(charset->converter);
}
