#include "render/font/charset.h"

#include <stdio.h>

static bool try_name(struct charset *charset, const char *name)
{
    charset->converter = iconv_open(name, "UCS-4BE");
    charset->known = (intptr_t)charset->converter != -1;
    return charset->known;
}

void charset_open(struct charset *charset, const char *registry, const char *encoding)
{
    static const struct {
        const char *registry, *name;
        bool euc; /* the font has its two-byte codes, less their top bits if its encoding is "0" */
    } aliases[] = {
        {.registry = "GB2312", .name = "GB2312", .euc = true},
        {.registry = "JISX0208", .name = "EUC-JP", .euc = true},
        {.registry = "KSC5601", .name = "EUC-KR", .euc = true},
        {.registry = "KSX1001", .name = "EUC-KR", .euc = true},
        {.registry = "BIG5", .name = "BIG5", .euc = false},
        {.registry = "GBK", .name = "GBK", .euc = false},
        {.registry = "JISX0201", .name = "SHIFT_JIS", .euc = false},
        {.registry = "TIS620", .name = "TIS-620", .euc = false},
    };
    *charset = (struct charset){.mask = 0xFFFF};
    for (int i = 0; i < COUNT(aliases); i++) {
        if (strncasecmp(registry, aliases[i].registry, strlen(aliases[i].registry)) != 0)
            continue;
        charset->wide_only = aliases[i].euc;
        charset->mask = aliases[i].euc && strcmp(encoding, "0") == 0 ? 0x7F7F : 0xFFFF;
        try_name(charset, aliases[i].name);
        return;
    }
    char name[64]; /* KOI8-R and ISO8859-5, or MICROSOFT-CP1251 */
    snprintf(name, sizeof name, "%s-%s", registry, encoding);
    if (!try_name(charset, name) && strlen(encoding) > 2)
        try_name(charset, encoding);
}

uint32_t charset_code(const struct charset *charset, uint32_t character)
{
    if (!charset->known || (character <= '~' && !charset->wide_only))
        return character <= '~' ? character : 0;
    uint8_t input[] = {0, (uint8_t)(character >> 16), (uint8_t)(character >> 8),
                       (uint8_t)character};
    uint8_t output[2];
    char *in = (char *)input;
    char *out = (char *)output;
    size_t in_left = sizeof input;
    size_t out_left = sizeof output;
    if (iconv(charset->converter, &in, &in_left, &out, &out_left) != 0 || out_left == sizeof output)
        return 0;
    if (charset->wide_only && (out_left || output[0] < 0xA1))
        return 0;
    return out_left ? output[0] : (uint32_t)(output[0] << 8 | output[1]) & charset->mask;
}

void charset_close(struct charset *charset)
{
    if (charset->known)
        iconv_close(charset->converter);
}
