/* What the readers of the languages share: an array that grows value by value. */
#pragma once

#include "render/image/arrays/array.h"

struct builder {
    struct array array;
    int line;
    int in_line;
    int lines;
    size_t numbers;
};

void builder_add_number(struct builder *builder, const struct token *token, struct number number);
/* Adds a row such as "..**..", if it is one, and as long as those before it. */
bool builder_add_art(struct builder *builder, const char *text, size_t size);
/* Keeps the array if it is mostly numbers, and starts the builder anew. */
void builder_finish(struct source *source, struct builder *builder, const char *end);

void builder_discard(struct builder *builder);

/* The readers. The first three return whether the text is in their language. */
bool art_parse(struct source *source);
bool list_parse(struct source *source);
bool assembler_parse(struct source *source);
void code_parse(struct source *source);

/* The bits in each value after a directive such as DB, or 0 if the token is none. */
int assembler_unit(const struct token *token);
