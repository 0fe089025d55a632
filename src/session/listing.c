#include "session/listing.h"

#include <stdio.h>

static int print_byte(const struct op *op)
{
    switch (op->what) {
    case DO_RESET:
    case DO_POWER_UP:
    case DO_ALIGN:
    case DO_READ:
    case DO_READ_STATUS:
        return printf("-- ");
    case DO_NIBBLE:
        return printf("%X- ", op->byte >> 4);
    default:
        return printf("%02X ", op->byte);
    }
}

void listing_print(const struct op *ops, size_t count)
{
    enum { NAME_COLUMN = 12 };
    int width = 0;
    for (size_t i = 0; i < count; i++) {
        width += print_byte(&ops[i]);
        const bool more_of_the_same = i + 1 < count && ops[i + 1].what == ops[i].what;
        if (more_of_the_same && instruction_is_data(ops[i].what))
            continue;
        printf("%*s %s\n", MAX(NAME_COLUMN - width, 0), "", instruction_name(ops[i].what));
        width = 0;
    }
    fflush(stdout);
}
