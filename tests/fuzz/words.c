/* A batch's lines, with each word also tried as each kind of value. */
#include "cli/words.h"
#include "cli/parse.h"
#include "cli/values.h"
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const struct geometry geometry = geometry_make((struct size){128, 64}, TURN_0);
    struct reader reader;
    struct words words = {(const char *[]){"a=--x\\", "bc=", NULL}, .answers = size % 2};
    struct error error;
    reader_open_memory(&reader, "input", data, size);
    while (words_read(&words, &reader, &error) == 0 && words.list.count) {
        char **list = words.list.buffer.data;
        for (int i = 0; i < words.list.count; i++) {
            struct position at;
            if (parse_position(list[i], &geometry, &at, &error) == 0 &&
                (unsigned)geometry_cell(&geometry, at) >= CELLS)
                abort();
            parse_point(list[i], &(struct point){0}, &error);
            parse_size(list[i], &(struct size){0}, &error);
            parse_hex_byte(list[i], &(uint8_t){0}, &error);
        }
        struct call call;
        parse_call(&call, words.list.count, list, size % 3, &error);
        call_free(&call);
    }
    words_free(&words);
    reader_close(&reader);
    return 0;
}
