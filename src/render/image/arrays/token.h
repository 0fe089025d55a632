/* Splits C, Python and assembler into tokens, as far as that takes no knowledge of which it is. */
#pragma once

#include "base/word_list.h"

enum token_kind { TOKEN_END, TOKEN_WORD, TOKEN_SIGN, TOKEN_STRING, TOKEN_COMMENT };

/* One with only `text` set stands before the first. All from a '#' on is a comment, and so
 * is the fence around code that was pasted from Markdown. */
struct token {
    const char *text;
    int size;
    enum token_kind kind;
    int line;
    bool starts_line;
    bool assembler; /* a semicolon starts a comment */
};

/* Both return false at the end. The second passes over comments. */
bool token_next(struct token *token);
bool token_next_code(struct token *token);

/* Letter case does not matter to these. */
bool token_is(const struct token *token, const char *word);
bool token_is_any(const struct token *token, const char *const *words);
bool token_has(const struct token *token, const char *part);
bool token_ends_with(const struct token *token, const char *suffix);

/* Whether it is a sign, and one of these. */
bool token_is_sign(const struct token *token, const char *signs);

struct number {
    int64_t value; /* -1 if the token is none */
    int base;
    int digits;
};

/* In any of the notations in use. With `octal` a leading 0 means that. */
struct number token_number(const struct token *token, bool octal);
struct number digits_number(const char *digits, int count, int base);
/* As much of a token as a message shows, without cutting a UTF-8 character. */
int token_shown_size(const struct token *token);
