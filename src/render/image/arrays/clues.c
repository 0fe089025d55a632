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

/* `token` stands before the value, which must be one number. */
static void add_constant(struct clues *clues, const struct token *name, struct token token)
{
    static const char *const suffixes[] = {"width", "height", "_w", "_h"};
    while (token_next(&token) && (token_is(&token, "(") || token_is(&token, "const")))
        continue;
    struct constant constant = {.name = *name, .value = value_of(&token)};
    while (token_next(&token) && token_is(&token, ")"))
        continue;
    if (constant.value < 1 || name->size > LONGEST_NAME ||
        (token.kind == TOKEN_SIGN && !token.starts_line && !strchr(";,", *token.text)))
        return;
    for (int i = 0; i < COUNT(suffixes) && !constant.side; i++) {
        constant.side = token_ends_with(name, suffixes[i]) ? SIDE_WIDTH + i % 2 : SIDE_NONE;
        constant.stem = name->size - (int)strlen(suffixes[i]);
    }
    if (constant.side || clues->constants.size < MAX_CLUES / 2 * sizeof constant)
        keep(&clues->constants, &constant, sizeof constant);
}

static void add_call(struct clues *clues, const struct token *function, struct token token)
{
    enum { MOST_TOKENS = 64 };
    struct call_site call = {.function = *function, .count = 0};
    for (int depth = 1, tokens = 0, left = MOST_TOKENS; depth && call.count < MAX_ARGUMENTS;
         left--) {
        if (!left || !token_next_code(&token))
            return;
        depth += token_is(&token, "(") - token_is(&token, ")");
        if (!depth || (depth == 1 && token_is(&token, ","))) {
            call.count++;
            tokens = 0;
        } else if (depth == 1 && !token_is(&token, ")") &&
                   !token_is(&token, "&")) { /* less casts */
            call.arguments[call.count] = tokens++ ? (struct token){0} : token;
        }
    }
    clues->draws_xbm |= token_has(function, "drawXBM");
    if (call.count >= 3)
        keep(&clues->calls, &call, sizeof call);
}

/* Reads a number after any blanks and signs from `between`, within a text that ends at `end`. */
static int number_after(const char **at, const char *end, const char *between)
{
    int value = 0;
    while (*at < end && strchr(between, **at))
        ++*at;
    for (; *at < end && isdigit((unsigned char)**at); ++*at)
        value = MIN(value * 10 + **at - '0', HUGE_SIDE);
    return value;
}

/* Finds "128x64", "16 * 16", "8×8" and "width: 16, height: 8". */
static void add_mentions(struct buffer *mentions, const struct token *token, int *width)
{
    const char *end = token->text + token->size;
    for (const char *at = token->text; at < end;) {
        struct mention mention = {.at = at, .size = {0}};
        if (isdigit((unsigned char)*at)) {
            mention.size.width = number_after(&at, end, "");
            const char *sign = at + (at < end && *at == ' ');
            const int length = sign >= end            ? 0
                               : strchr("xX*", *sign) ? 1
                               : strncmp(sign, "×", 2) == 0 || strncmp(sign, "\xA1\xC1", 2) == 0
                                   ? 2
                                   : 0;
            sign += length;
            mention.size.height = length ? number_after(&sign, end, " ") : 0;
        } else if (strncasecmp(at, "width", 5) == 0) {
            at += 5;
            *width = number_after(&(const char *){at}, end, " \t:=");
        } else if (strncasecmp(at, "height", 6) == 0) {
            at += 6;
            mention.size = (struct size){*width, number_after(&(const char *){at}, end, " \t:=")};
        } else {
            at++;
        }
        if (mention.size.width && mention.size.height)
            keep(mentions, &mention, sizeof mention);
    }
}

void clues_gather(struct clues *clues, const struct source *source)
{
    struct token before = {0};
    int width = 0;
    int calls = 0;
    *clues = (struct clues){0};
    for (struct token token = {.text = source->text, .assembler = source->assembler};
         token_next(&token); before = token) {
        struct token inner = {.text = token.text + 1};
        if (token.kind == TOKEN_COMMENT && *token.text == '#' &&
            strncmp(inner.text + strspn(inner.text, " "), "define", 6) == 0) {
            token_next(&inner);
            if (token_next(&inner))
                add_constant(clues, &inner, inner);
        } else if (token.kind == TOKEN_COMMENT) {
            add_mentions(&clues->mentions, &token, &width);
        } else if (before.kind == TOKEN_WORD &&
                   (token_is(&token, "=") || token_is(&token, "equ"))) {
            add_constant(clues, &before, token);
        } else if (before.kind == TOKEN_WORD && token_is(&token, "(") &&
                   calls++ < 100 * MAX_CLUES) {
            add_call(clues, &before, token);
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
    const struct constant *constant = clues->constants.data;
    if (index < 0 || index >= call->count)
        return 0;
    for (size_t left = clues->constants.size / sizeof *constant; left--; constant++)
        if (is_same(&constant->name, &call->arguments[index]))
            return constant->value;
    return value_of(&call->arguments[index]);
}

/* Gives the first call that gets the array, by its name or written out, and the argument's place.
 */
static bool find_call(const struct clues *clues, const struct array *array, struct call_site *found,
                      int *place)
{
    const struct call_site *call = clues->calls.data;
    for (size_t left = clues->calls.size / sizeof *call; left--; call++) {
        for (*place = 0; *place < call->count; ++*place) {
            if (is_same(&call->arguments[*place], &array->name) &&
                !token_has(&call->function, "memc")) {
                *found = *call;
                return true;
            }
        }
    }
    struct token token = {.text = array->end};
    *place = 0;
    *found = (struct call_site){.count = 1};
    token_next_code(&token);
    while (token_is(&token, ",") && found->count < MAX_ARGUMENTS && token_next_code(&token)) {
        found->arguments[found->count++] = token;
        token_next_code(&token);
    }
    return token_is(&token, ")") && found->count >= 3;
}

/* The size follows the array, as with Adafruit and MicroPython, or follows X and Y, as with u8g2;
 * whose drawBitmap() counts the width in bytes. */
static bool offer_call(const struct clues *clues, const struct array *array, size_taker *take,
                       void *context)
{
    int place;
    struct call_site site;
    const struct call_site *call = &site;
    if (!find_call(clues, array, &site, &place))
        return false;
    const struct size after = {argument_value(clues, call, place + 1),
                               argument_value(clues, call, place + 2)};
    const struct size before = {argument_value(clues, call, place - 2),
                                place >= 4 ? argument_value(clues, call, place - 1) : 0};
    return (after.height && take(context, after, CLUE_CALL)) ||
           (before.height &&
            (take(context, before, CLUE_CALL) ||
             take(context, (struct size){8 * before.width, before.height}, CLUE_CALL)));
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

/* A height stands near its width. */
static int height_for(const struct clues *clues, const struct constant *width)
{
    enum { NEAR = 4 };
    const struct constant *first = clues->constants.data;
    const struct constant *end = first + clues->constants.size / sizeof *first;
    for (int step = 1; step <= 2 * NEAR; step++) {
        const ptrdiff_t index = width - first + (step % 2 ? (step + 1) / 2 : -step / 2);
        if (index >= 0 && index < end - first && first[index].side == SIDE_HEIGHT &&
            first[index].stem == width->stem &&
            kinship(&first[index].name, &width->name) >= width->stem)
            return first[index].value;
    }
    return 0;
}

/* A width and a height that fit are believed whatever their names. A width alone is only if its
 * name is nearest to the array's, and no coincidence. */
static bool offer_defines(const struct clues *clues, const struct array *array, size_taker *take,
                          void *context)
{
    enum { KIN = 4 };
    const struct constant *constants = clues->constants.data;
    const size_t count = clues->constants.size / sizeof *constants;
    int nearest = 0;
    for (size_t i = 0; i < count; i++)
        if (constants[i].side == SIDE_WIDTH)
            nearest = MAX(nearest, kinship(&constants[i].name, &array->name));
    for (size_t i = 0; i < 2 * count; i++) {
        const struct constant *width = &constants[i % count];
        const int kin = width->side == SIDE_WIDTH ? kinship(&width->name, &array->name) : -1;
        if (kin < 0 || (i < count) != (kin == nearest))
            continue;
        const bool alone =
            kin == nearest && (kin >= MIN(KIN, MAX(array->name.size, 1)) ||
                               token_has(&width->name, "bmp") || token_has(&width->name, "logo"));
        const struct size size = {width->value * (token_has(&width->name, "bytewidth") ? 8 : 1),
                                  height_for(clues, width)};
        if ((size.height || alone) && take(context, size, CLUE_DEFINE))
            return true;
    }
    return false;
}

/* Its name, the comment within or just before it, those further up, and last the one after it. */
static bool offer_mentions(const struct clues *clues, const struct array *array, size_taker *take,
                           void *context)
{
    struct buffer named = {0};
    if (array->name.size)
        add_mentions(&named, &array->name, &(int){0});
    bool taken = named.size && take(context, ((struct mention *)named.data)->size, CLUE_COMMENT);
    buffer_free(&named);
    const struct mention *mentions = clues->mentions.data;
    const size_t count = clues->mentions.size / sizeof *mentions;
    size_t after = 0;
    while (after < count && mentions[after].at < array->end)
        after++;
    for (size_t i = after; i-- && !taken;)
        taken = take(context, mentions[i].size, CLUE_COMMENT);
    return taken || (after < count && take(context, mentions[after].size, CLUE_COMMENT));
}

bool clues_offer_sizes(const struct clues *clues, const struct array *array, size_taker *take,
                       void *context)
{
    return offer_call(clues, array, take, context) || offer_defines(clues, array, take, context) ||
           offer_mentions(clues, array, take, context);
}

enum order clues_order(const struct clues *clues, const struct array *array, bool defined)
{
    static const char *const modes[] = {
        [ORDER_ROWS] = "MONO_HLSB", [ORDER_XBM] = "MONO_HMSB", [ORDER_PAGES] = "MONO_VLSB"};
    int place;
    struct call_site site;
    const struct call_site *call = find_call(clues, array, &site, &place) ? &site : NULL;
    for (int i = 0; call && i < call->count; i++)
        for (int order = 0; order < COUNT(modes); order++)
            if (token_ends_with(&call->arguments[i], modes[order]))
                return order;
    if (call && (token_has(&call->function, "xbm") || token_has(&call->function, "drawXBitmap")))
        return ORDER_XBM;
    /* That name has the top bit first in most libraries, and pages in some. */
    if (call && token_has(&call->function, "bitmap"))
        return ORDER_UNSAID;
    return array->u8x8 || token_has(&array->name, "xbm") || clues->draws_xbm ||
                   (defined && token_ends_with(&array->name, "bits"))
               ? ORDER_XBM
               : ORDER_UNSAID;
}
