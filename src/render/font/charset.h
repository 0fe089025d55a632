/* The codes of a font that is not in Unicode. */
#pragma once

#include "base/util.h"

#include <iconv.h>

struct charset {
    bool known;
    iconv_t converter;
    bool wide_only; /* it has only the two-byte codes of its encoding */
    bool lacks_top_bits;
    int plane; /* of CNS 11643, or 0 */
};

/* From the two names that X11 gives it, such as "GB2312.1980" and "0". */
void charset_open(struct charset *charset, const char *registry, const char *encoding);
/* The code of a character, or 0. Of a charset that is not known, only ASCII is trusted. */
uint32_t charset_code(const struct charset *charset, uint32_t character);
void charset_close(struct charset *charset);
