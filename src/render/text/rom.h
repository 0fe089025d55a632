/* The character ROM: between Unicode and its codes. Codes above FFh are wide. */
#pragma once

#include "base/util.h"

#include <iconv.h>

enum rom_kind { ROM_GB2312, ROM_BIG5, ROM_NONE };

/* Opened on first use, because loading iconv's tables takes as long as a whole short command. */
struct converter {
    bool tried;
    bool works;
    iconv_t handle;
};

struct rom {
    enum rom_kind kind;
    struct converter to_code;
    struct converter from_code;
};

/* iconv's name for the wide characters, or NULL if there are none. */
const char *rom_encoding(enum rom_kind kind);

/* The code of the character, or of one that looks the same; 0 if there is neither. */
unsigned rom_code(struct rom *rom, uint32_t character);

/* The character with that code, or 0. */
uint32_t rom_character(struct rom *rom, unsigned code);

void rom_close(struct rom *rom);
