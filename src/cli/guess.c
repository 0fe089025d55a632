#include "cli/guess.h"

#include "base/quote.h"
#include "cli/execute.h"
#include "cli/globals.h"
#include "cli/habits.h"
#include "cli/parse.h"

#include <ctype.h>
#include <stdio.h>

enum { MOST_CHANGES = 6 };

struct guess {
    struct word_list line;
    const char *row; /* these two were given as options */
    const char *column;
    struct buffer position;          /* the word that they become */
    const char *advice;              /* if no command line can do it */
    char flag[OPTION_NAME_SIZE + 2]; /* a word of the line, if that needs one of its own */
};

/* Replaces `dropped` words at a place with those that are `added`, which may be NULL. */
static void splice(struct guess *guess, int place, int dropped, const char *const *added)
{
    struct word_list line = {0};
    word_list_add(&line, "lcd");
    for (int i = 1; i < place; i++)
        word_list_add(&line, guess->line.words[i]);
    for (int i = 0; added && added[i]; i++)
        word_list_add(&line, added[i]);
    for (int i = place + dropped; i < guess->line.count; i++)
        word_list_add(&line, guess->line.words[i]);
    word_list_free(&guess->line);
    guess->line = line;
}

static int place_of(const struct guess *guess, const char *word)
{
    int place = 1;
    while (place < guess->line.count - 1 && guess->line.words[place] != word)
        place++;
    return place;
}

static bool has_blank_or_script(const char *word)
{
    for (; *word; word++)
        if (isspace((unsigned char)*word) || (unsigned char)*word >= 0x80)
            return true;
    return false;
}

static bool take_position(struct guess *guess, int place)
{
    const char *option = guess->line.words[place];
    const char *value = guess->line.words[place + 1];
    if (!value || !isdigit((unsigned char)*value))
        return false;
    if (word_index(WORDS("--row", "--line", "--pos", "--position"), option) >= 0)
        guess->row = value;
    else if (word_index(WORDS("--col", "--column"), option) >= 0)
        guess->column = value;
    else
        return false;
    splice(guess, place, 2, NULL);
    return true;
}

/* It goes before the text, which is known only once all options are. */
static void put_position(struct guess *guess, const struct call *call)
{
    buffer_add_text(&guess->position, guess->row ? guess->row : "1");
    if (guess->column)
        buffer_print(&guess->position, ",%s", guess->column);
    guess->row = NULL;
    guess->column = NULL;
    const bool has_text = call->arguments.count > 0;
    const int place = has_text ? place_of(guess, call->arguments.words[0]) : guess->line.count;
    splice(guess, place, 0, WORDS(buffer_text(&guess->position)));
}

static bool change_option(struct guess *guess, const struct call *call)
{
    const int place = place_of(guess, call->unknown);
    const char *command = call->command ? call->command->name : "";
    if (has_blank_or_script(call->unknown) && call->command) {
        splice(guess, place, 0, WORDS("--"));
        return true;
    }
    if (word_index(WORDS("text", "print"), command) >= 0 && take_position(guess, place)) {
        splice(guess, call->command_place, 1, WORDS("text"));
        return true;
    }
    const struct habit *habit = habit_of_option(command, call->unknown);
    if (!habit)
        return false;
    guess->advice = habit->advice;
    splice(guess, place, 1, habit->meant);
    return true;
}

static bool is_setting_with_value(const char *name)
{
    for (int id = 0; id < SETTING_COUNT; id++)
        if (strcmp(name, setting_options[id].name) == 0)
            return !setting_options[id].type->is_switch;
    return false;
}

/* `lcd rotate 180` */
static bool change_to_setting(struct guess *guess, int place)
{
    const char *name = guess->line.words[place];
    const bool has_value = place + 1 < guess->line.count;
    if (!has_value || !is_setting_with_value(name))
        return false;
    snprintf(guess->flag, sizeof guess->flag, "--%s", name);
    splice(guess, place, 1, WORDS(guess->flag));
    const bool has_command = place + 2 < guess->line.count;
    if (!has_command)
        word_list_add(&guess->line, "testcard");
    return true;
}

static bool change_unknown_command(struct guess *guess, int place)
{
    const char *word = guess->line.words[place];
    if (change_to_setting(guess, place))
        return true;
    const bool may_be_file = strchr(word, '.');
    const bool may_be_text = has_blank_or_script(word);
    const char *name = command_guess(word);
    if (name && may_be_file)
        splice(guess, place, 0, WORDS(name));
    else if (may_be_text)
        splice(guess, place, 0, WORDS("print"));
    else if (name)
        splice(guess, place, 1, WORDS(name));
    return name || may_be_text;
}

static bool change_command(struct guess *guess, const struct call *call)
{
    const int place = call->command_place;
    const char *const *words = &guess->line.words[place];
    const struct habit *habit = habit_of_command(words, guess->line.count - place - 1);
    if (habit) {
        guess->advice = habit->advice;
        splice(guess, place, habit->drops_arguments ? guess->line.count - place : 1, habit->meant);
        return true;
    }
    if (!call->command)
        return change_unknown_command(guess, place);
    /* `lcd term "df -h"` */
    const bool runs_one_word = strcmp(words[0], "term") == 0 && call->arguments.count == 1;
    if (!runs_one_word || !strchr(call->arguments.words[0], ' '))
        return false;
    const int program = guess->line.count - 1;
    const bool has_dashes = strcmp(guess->line.words[program - 1], "--") == 0;
    splice(guess, program, 0, has_dashes ? WORDS("sh", "-c") : WORDS("--", "sh", "-c"));
    return true;
}

static void print_line(const struct guess *guess, struct buffer *out)
{
    if (*guess->flag)
        buffer_add_text(out, "it is a setting, which 'lcd setup' or lcd.conf(5) keeps; ");
    buffer_add_text(out, "try: lcd");
    for (int i = 1; i < guess->line.count; i++) {
        buffer_add_byte(out, ' ');
        quote_word(guess->line.words[i], out);
    }
}

/* Makes one change, or gives the line if it needs none. Returns whether to go on. */
static bool improve(struct guess *guess, bool is_as_typed, struct buffer *remedy)
{
    struct call call;
    struct error ignored;
    const int status =
        parse_call(&call, guess->line.count, guess->line.buffer.data, false, &ignored);
    const bool may_be_sound = !is_as_typed && !status;
    bool is_changed = false;
    if (call.unknown) {
        is_changed = change_option(guess, &call);
    } else if (guess->row || guess->column) {
        put_position(guess, &call);
        is_changed = true;
    } else if (may_be_sound && call_is_sound(&call)) {
        print_line(guess, remedy);
    } else if (call.command_place) {
        is_changed = change_command(guess, &call);
    }
    call_free(&call);
    return is_changed && !guess->advice;
}

/* An error reads "cause; remedy". A command that was cut short would be wrong to paste. */
static void replace_remedy(struct error *error, const char *remedy)
{
    const struct error before = *error;
    const char *separator = strstr(before.text, "; ");
    const size_t cause = separator ? (size_t)(separator - before.text) : strlen(before.text);
    if (cause + strlen("; ") + strlen(remedy) < sizeof before.text)
        error_set(error, before.status, "%.*s; %s", (int)cause, before.text, remedy);
}

void guess_remedy(int count, char **words, struct error *error)
{
    struct guess guess = {0};
    word_list_add(&guess.line, "lcd");
    for (int i = 1; i < count; i++)
        word_list_add(&guess.line, words[i]);
    struct buffer remedy = {0};
    for (int changes = 0; changes <= MOST_CHANGES; changes++)
        if (!improve(&guess, changes == 0, &remedy))
            break;
    if (guess.advice)
        replace_remedy(error, guess.advice);
    else if (remedy.size)
        replace_remedy(error, buffer_text(&remedy));
    buffer_free(&remedy);
    buffer_free(&guess.position);
    word_list_free(&guess.line);
}
