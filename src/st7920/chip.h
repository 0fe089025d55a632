/* A model of the ST7920: what it holds, and what each byte does to that. The planner keeps one of
 * the panel, and the virtual panel runs another. */
#pragma once

#include "base/codec.h"
#include "st7920/fold.h"
#include "st7920/instruction.h"

enum ram { RAM_DDRAM, RAM_CGRAM, RAM_GDRAM, RAM_IRAM, RAM_COUNT };

enum {
    GLYPH_WORDS = GLYPHS * GLYPH_SIZE,
    GRAPHIC_WORDS = GDRAM_ROWS * LINE_WORDS,
    BLANK_WORD = 0x2020
};

struct chip {
    uint16_t ddram[TEXT_WORDS];
    uint16_t cgram[GLYPH_WORDS];
    uint16_t gdram[GDRAM_ROWS][LINE_WORDS];
    struct modes modes;

    int function;  /* the FUNCTION_ bits of the last function set */
    bool graphics; /* follows FUNCTION_GRAPHICS, but only in the extended set */
    bool scroll_select;

    /* The address counter. */
    int ram; /* enum ram */
    int address;
    int gdram_y;
    bool y_given;  /* the next GDRAM address is X */
    bool low_next; /* the word's high byte has passed */
    bool primed;   /* the dummy read has passed */

    /* A bit for each word that may hold anything, whatever stands above; 16 words to a line. */
    uint16_t unknown[RAM_COUNT][GDRAM_ROWS];
};

/* Sets the registers as the reset pin does. RAM stays. */
void chip_reset(struct chip *chip);

/* Takes all RAM for unknown. */
void chip_doubt(struct chip *chip);
enum instruction chip_decode(const struct chip *chip, uint8_t code);

/* Carries out an instruction, or a write of data. Returns what it was. */
enum instruction chip_execute(struct chip *chip, bool data, uint8_t byte);
uint8_t chip_read(struct chip *chip);

/* RAM as one row of words; GDRAM has 16 for each Y. */
int ram_words(enum ram ram);
int ram_lines(enum ram ram);
uint16_t chip_word(const struct chip *chip, enum ram ram, int index);

/* The index of the word at the address counter. */
int chip_index(const struct chip *chip);

/* The stored forms. That of the chip leaves out what is unknown. */
void modes_describe(struct codec *codec, struct modes *modes);
void chip_describe(struct codec *codec, void *object);
