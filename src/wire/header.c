#include "wire/header.h"

static const int pins_by_line[HEADER_LINES] = {27, 28, 3,  5,  7,  29, 31, 26, 24, 21,
                                               19, 23, 32, 33, 8,  10, 36, 11, 12, 35,
                                               38, 40, 15, 16, 18, 22, 37, 13};

int header_line(int pin)
{
    for (int line = 0; line < HEADER_LINES; line++)
        if (pins_by_line[line] == pin)
            return line;
    return -1;
}

int header_pin(int line)
{
    return pins_by_line[line];
}
