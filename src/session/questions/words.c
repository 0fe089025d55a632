#include "session/questions/words.h"

#include <utf8proc.h>

const struct own_words *own_words_for(struct slice text)
{
    enum { FIRST_HAN = 0x3400, LAST_HAN = 0x9FFF };
    static const struct own_words english = {.no = "No", .yes = "Yes", .back = "Back"};
    static const struct own_words chinese = {.no = "否", .yes = "是", .back = "返回"};
    for (size_t at = 0; at < text.size; at++) {
        utf8proc_int32_t character = 0;
        if ((unsigned char)text.bytes[at] >= 0xE0)
            utf8proc_iterate((const utf8proc_uint8_t *)text.bytes + at,
                             (utf8proc_ssize_t)(text.size - at), &character);
        if (character >= FIRST_HAN && character <= LAST_HAN)
            return &chinese;
    }
    return &english;
}
