#include "render/image/arrays/clues.h"

#include <ctype.h>
#include <stdlib.h>

/* Each array is held against each clue, so there is a limit to those of a kind. */
enum { MAX_CLUES = 2000, MAX_ARGUMENTS = 8, LONGEST_NAME = 100 };
/* Every number is cut to this as it is read: too large for a side, and safe to multiply. */
enum { HUGE_SIDE = 1 << 20 };

enum side { SIDE_NONE, SIDE_WIDTH, SIDE_HEIGHT };

struct constant {
    struct token name;
    int value;
    enum side side;
    int stem; /* the length of the name before its side */
};

struct call_site {
    struct token function, arguments[MAX_ARGUMENTS]; /* one of several tokens has size 0 */
    int count;
};

/* A size in a comment. */
struct mention {
    const char *at;
    struct size size;
};

static void keep(struct buffer *list, const void *clue, size_t size)
{
    if (list->size < MAX_CLUES * size)
        buffer_add(list, clue, size);
}

static bool is_same(const struct token *one, const struct token *other)
{
    return one->size && one->size == other->size &&
           memcmp(one->text, other->text, (size_t)one->size) == 0;
}

/* Gives 0 for what is no number. */
static int value_of(const struct token *token)
{
    return (int)MIN(MAX(token_number(token, true).value, 0), HUGE_SIDE);
}

static void find_side(struct constant *constant)
{
    static const struct {
        const char *suffix;
        enum side side;
    } sides[] = {
        {.suffix = "width", .side = SIDE_WIDTH},
        {.suffix = "height", .side = SIDE_HEIGHT},
        {.suffix = "_w", .side = SIDE_WIDTH},
        {.suffix = "_h", .side = SIDE_HEIGHT},
    };
    for (int i = 0; i < COUNT(sides); i++) {
        if (token_ends_with(&constant->name, sides[i].suffix)) {
            constant->side = sides[i].side;
            constant->stem = constant->name.size - (int)strlen(sides[i].suffix);
            return;
        }
    }
}

/* `token` stands before the value, which must be one number. */
static void add_constant(struct clues *clues, const struct token *name, struct token token)
{
    do
        token_next(&token);
    while (token_is(&token, "(") || token_is(&token, "const"));
    struct constant constant = {.name = *name, .value = value_of(&token)};
    do
        token_next(&token);
    while (token_is(&token, ")"));
    const bool expression_goes_on =
        token.kind == TOKEN_SIGN && !token.starts_line && !token_is_sign(&token, ";,");
    if (constant.value < 1 || name->size > LONGEST_NAME || expression_goes_on)
        return;
    find_side(&constant);
    if (constant.side || BUFFER_COUNT(&clues->constants, struct constant) < MAX_CLUES / 2)
        keep(&clues->constants, &constant, sizeof constant);
}

/* Reads from after the opening parenthesis. Returns false if the call is too long to be a clue. */
static bool read_arguments(struct call_site *call, struct token token)
{
    enum { MOST_TOKENS = 64 };
    int depth = 1;
    int parts = 0; /* of the argument in hand, less its casts */
    for (int taken = 0; depth && call->count < MAX_ARGUMENTS; taken++) {
        if (taken == MOST_TOKENS || !token_next_code(&token))
            return false;
        if (token_is(&token, "("))
            depth++;
        if (token_is(&token, ")"))
            depth--;
        if (!depth || (depth == 1 && token_is(&token, ","))) {
            call->count++;
            parts = 0;
        } else if (depth == 1 && !token_is_sign(&token, ")&")) {
            call->arguments[call->count] = parts == 0 ? token : (struct token){0};
            parts++;
        }
    }
    return true;
}

static void add_call(struct clues *clues, const struct token *function, struct token token)
{
    struct call_site call = {.function = *function};
    if (!read_arguments(&call, token))
        return;
    if (token_has(function, "drawXBM"))
        clues->draws_xbm = true;
    if (call.count >= 3)
        keep(&clues->calls, &call, sizeof call);
}

/* Reads a number after any of the signs in `between`, within a text that ends at `end`. */
static int number_after(const char *at, const char *end, const char *between)
{
    while (at < end && strchr(between, *at))
        at++;
    int value = 0;
    for (; at < end && isdigit((unsigned char)*at); at++)
        value = MIN(value * 10 + *at - '0', HUGE_SIDE);
    return value;
}

/* The number after a sign for "times", which may also be in GB2312; 0 if there is no such sign. */
static int number_after_times(const char *at, const char *end)
{
    if (at < end && *at == ' ')
        at++;
    if (at >= end)
        return 0;
    if (strchr("xX*", *at))
        return number_after(at + 1, end, " ");
    if (starts_with(at, "×") || starts_with(at, "\xA1\xC1"))
        return number_after(at + 2, end, " ");
    return 0;
}

/* Finds "128x64", "16 * 16", "8×8" and "width: 16, height: 8". `width` is the last that was named,
 * which may have been in an earlier comment. */
static void add_mentions(struct buffer *mentions, const struct token *token, int *width)
{
    const char *end = token->text + token->size;
    const char *at = token->text;
    while (at < end) {
        struct mention mention = {.at = at};
        if (isdigit((unsigned char)*at)) {
            mention.size.width = number_after(at, end, "");
            while (at < end && isdigit((unsigned char)*at))
                at++;
            mention.size.height = number_after_times(at, end);
        } else if (strncasecmp(at, "width", strlen("width")) == 0) {
            at += strlen("width");
            *width = number_after(at, end, " \t:=");
        } else if (strncasecmp(at, "height", strlen("height")) == 0) {
            at += strlen("height");
            mention.size = (struct size){*width, number_after(at, end, " \t:=")};
        } else {
            at++;
        }
        if (mention.size.width && mention.size.height)
            keep(mentions, &mention, sizeof mention);
    }
}

static bool is_define(const struct token *token)
{
    if (token->kind != TOKEN_COMMENT || *token->text != '#')
        return false;
    const char *word = token->text + 1;
    return starts_with(word + strspn(word, " "), "define");
}

static void add_define(struct clues *clues, const struct token *define)
{
    struct token name = {.text = define->text + 1};
    token_next(&name); /* the word "define" */
    if (token_next(&name))
        add_constant(clues, &name, name);
}

void clues_gather(struct clues *clues, const struct source *source)
{
    enum { MOST_CALLS_READ = 100 * MAX_CLUES };
    *clues = (struct clues){0};
    struct token before = {0};
    int width = 0;
    int calls = 0;
    for (struct token token = {.text = source->text, .assembler = source->assembler};
         token_next(&token); before = token) {
        const bool follows_word = before.kind == TOKEN_WORD;
        if (is_define(&token)) {
            add_define(clues, &token);
        } else if (token.kind == TOKEN_COMMENT) {
            add_mentions(&clues->mentions, &token, &width);
        } else if (follows_word && (token_is(&token, "=") || token_is(&token, "equ"))) {
            add_constant(clues, &before, token);
        } else if (follows_word && token_is(&token, "(") && calls < MOST_CALLS_READ) {
            add_call(clues, &before, token);
            calls++;
        }
    }
}

void clues_free(struct clues *clues)
{
    buffer_free(&clues->constants);
    buffer_free(&clues->calls);
    buffer_free(&clues->mentions);
}

static int argument_value(const struct clues *clues, const struct call_site *call, int index)
{
    if (index < 0 || index >= call->count)
        return 0;
    const struct constant *constants = clues->constants.data;
    for (size_t i = 0; i < BUFFER_COUNT(&clues->constants, struct constant); i++)
        if (is_same(&constants[i].name, &call->arguments[index]))
            return constants[i].value;
    return value_of(&call->arguments[index]);
}

/* An array may be written out as a call's first argument. Gives the arguments that follow it. */
static bool find_call_around(const struct array *array, struct call_site *found)
{
    *found = (struct call_site){.count = 1};
    struct token token = {.text = array->end};
    token_next_code(&token);
    while (token_is(&token, ",") && found->count < MAX_ARGUMENTS && token_next_code(&token)) {
        found->arguments[found->count] = token;
        found->count++;
        token_next_code(&token);
    }
    return token_is(&token, ")") && found->count >= 3;
}

/* Gives the first call that gets the array, and the place of that argument. */
static bool find_call(const struct clues *clues, const struct array *array, struct call_site *found,
                      int *place)
{
    const struct call_site *calls = clues->calls.data;
    for (size_t i = 0; i < BUFFER_COUNT(&clues->calls, struct call_site); i++) {
        for (int j = 0; j < calls[i].count; j++) {
            if (is_same(&calls[i].arguments[j], &array->name) &&
                !token_has(&calls[i].function, "memc")) {
                *found = calls[i];
                *place = j;
                return true;
            }
        }
    }
    *place = 0;
    return find_call_around(array, found);
}

/* The size follows the array, as with Adafruit and MicroPython, or follows X and Y, as with u8g2;
 * whose drawBitmap() counts the width in bytes. */
static bool offer_call(const struct clues *clues, const struct array *array, size_taker *take,
                       void *context)
{
    int place;
    struct call_site call;
    if (!find_call(clues, array, &call, &place))
        return false;
    const struct size after = {argument_value(clues, &call, place + 1),
                               argument_value(clues, &call, place + 2)};
    if (after.height && take(context, after, CLUE_CALL))
        return true;
    const struct size before = {argument_value(clues, &call, place - 2),
                                argument_value(clues, &call, place - 1)};
    if (place < 4 || !before.height)
        return false;
    if (take(context, before, CLUE_CALL))
        return true;
    return take(context, (struct size){8 * before.width, before.height}, CLUE_CALL);
}

/* How many letters the start of two names share. */
static int kinship(const struct token *one, const struct token *other)
{
    int shared = 0;
    while (shared < MIN(one->size, other->size) &&
           tolower((unsigned char)one->text[shared]) == tolower((unsigned char)other->text[shared]))
        shared++;
    return shared;
}

/* The value of the constant at an index, if it is the height that belongs to a width; else 0. */
static int height_at(const struct clues *clues, int index, const struct constant *width)
{
    if (index < 0 || index >= (int)BUFFER_COUNT(&clues->constants, struct constant))
        return 0;
    const struct constant *constants = clues->constants.data;
    const struct constant *height = &constants[index];
    if (height->side != SIDE_HEIGHT || height->stem != width->stem)
        return 0;
    return kinship(&height->name, &width->name) >= width->stem ? height->value : 0;
}

/* A height stands near its width. */
static int height_for(const struct clues *clues, const struct constant *width)
{
    enum { NEAR = 4 };
    const struct constant *constants = clues->constants.data;
    const int index = (int)(width - constants);
    int height = 0;
    for (int distance = 1; distance <= NEAR && !height; distance++) {
        height = height_at(clues, index + distance, width);
        if (!height)
            height = height_at(clues, index - distance, width);
    }
    return height;
}

/* Whether a width's name is so like the array's that it is no coincidence. */
static bool is_named_for(const struct constant *width, const struct array *array)
{
    enum { KIN = 4 };
    if (token_has(&width->name, "bmp") || token_has(&width->name, "logo"))
        return true;
    return kinship(&width->name, &array->name) >= CLAMP(array->name.size, 1, KIN);
}

static struct size size_from(const struct clues *clues, const struct constant *width)
{
    const int unit = token_has(&width->name, "bytewidth") ? 8 : 1;
    return (struct size){width->value * unit, height_for(clues, width)};
}

/* The widths whose names are nearest to the array's come first, and may be believed without a
 * height. Any other that has a height and fits is believed whatever its name. */
static bool offer_defines(const struct clues *clues, const struct array *array, size_taker *take,
                          void *context)
{
    const struct constant *constants = clues->constants.data;
    const size_t count = BUFFER_COUNT(&clues->constants, struct constant);
    int nearest = 0;
    for (size_t i = 0; i < count; i++)
        if (constants[i].side == SIDE_WIDTH)
            nearest = MAX(nearest, kinship(&constants[i].name, &array->name));
    for (size_t i = 0; i < count; i++) {
        const struct constant *width = &constants[i];
        if (width->side != SIDE_WIDTH || kinship(&width->name, &array->name) != nearest)
            continue;
        const struct size size = size_from(clues, width);
        if ((size.height || is_named_for(width, array)) && take(context, size, CLUE_DEFINE))
            return true;
    }
    for (size_t i = 0; i < count; i++) {
        const struct constant *width = &constants[i];
        if (width->side != SIDE_WIDTH || kinship(&width->name, &array->name) == nearest)
            continue;
        const struct size size = size_from(clues, width);
        if (size.height && take(context, size, CLUE_DEFINE))
            return true;
    }
    return false;
}

static bool offer_name(const struct array *array, size_taker *take, void *context)
{
    if (!array->name.size)
        return false;
    struct buffer named = {0};
    int width = 0;
    add_mentions(&named, &array->name, &width);
    const struct mention *first = named.data;
    const bool taken = first && take(context, first->size, CLUE_COMMENT);
    buffer_free(&named);
    return taken;
}

/* Its name, the comment within or just before it, those further up, and last the one after it. */
static bool offer_mentions(const struct clues *clues, const struct array *array, size_taker *take,
                           void *context)
{
    if (offer_name(array, take, context))
        return true;
    const struct mention *mentions = clues->mentions.data;
    const int count = (int)BUFFER_COUNT(&clues->mentions, struct mention);
    int after = 0;
    while (after < count && mentions[after].at < array->end)
        after++;
    for (int i = after - 1; i >= 0; i--)
        if (take(context, mentions[i].size, CLUE_COMMENT))
            return true;
    return after < count && take(context, mentions[after].size, CLUE_COMMENT);
}

bool clues_offer_sizes(const struct clues *clues, const struct array *array, size_taker *take,
                       void *context)
{
    return offer_call(clues, array, take, context) || offer_defines(clues, array, take, context) ||
           offer_mentions(clues, array, take, context);
}

static enum order order_of_call(const struct call_site *call)
{
    static const char *const modes[] = {
        [ORDER_ROWS] = "MONO_HLSB", [ORDER_XBM] = "MONO_HMSB", [ORDER_PAGES] = "MONO_VLSB"};
    for (int i = 0; i < call->count; i++)
        for (int order = 0; order < COUNT(modes); order++)
            if (token_ends_with(&call->arguments[i], modes[order]))
                return order;
    if (token_has(&call->function, "xbm") || token_has(&call->function, "drawXBitmap"))
        return ORDER_XBM;
    return ORDER_UNSAID;
}

enum order clues_order(const struct clues *clues, const struct array *array, bool defined)
{
    int place;
    struct call_site call;
    if (find_call(clues, array, &call, &place)) {
        const enum order order = order_of_call(&call);
        /* A "bitmap" has the top bit first in most libraries, and pages in some. */
        if (order != ORDER_UNSAID || token_has(&call.function, "bitmap"))
            return order;
    }
    if (array->u8x8 || token_has(&array->name, "xbm") || clues->draws_xbm)
        return ORDER_XBM;
    return defined && token_ends_with(&array->name, "bits") ? ORDER_XBM : ORDER_UNSAID;
}
