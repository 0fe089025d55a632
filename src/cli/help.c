#include "cli/help.h"

#include "cli/arguments.h"
#include "cli/globals.h"
#include "cli/types.h"

#include <argp.h>
#include <stdlib.h>

static void print_commands(void)
{
    static const char *const headings[GROUP_COUNT] = {
        [GROUP_PAGES] = "Show pages and ask questions",
        [GROUP_TEXT] = "Show text",
        [GROUP_PICTURES] = "Show pictures",
        [GROUP_SCREEN] = "Change the whole screen",
        [GROUP_CHECK] = "Set up and check",
        [GROUP_POWER] = "Start and save power",
        [GROUP_CHIP] = "Use the chip's own instructions",
    };
    for (enum group group = 0; group < GROUP_COUNT; group++) {
        printf(" %s:\n", headings[group]);
        for (int i = 0; commands[i]; i++)
            if (commands[i]->group == group)
                printf("  %-11s %s\n", commands[i]->name, commands[i]->summary);
    }
}

/* The option as argp lays it out. The caller frees its `arg` and its `doc`. */
static struct argp_option describe(const struct option_spec *spec)
{
    struct buffer value = {0};
    option_print_value(spec, &value);
    struct buffer doc = {0};
    buffer_add_text(&doc, spec->doc);
    if (spec->usual)
        buffer_print(&doc, " (default: %s)", spec->usual);
    return (struct argp_option){
        .name = spec->name,
        .key = spec->letter,
        .arg = value.data,
        .doc = doc.data,
    };
}

static void print_options(const struct option_spec *table, bool rare_ones)
{
    struct option_set set = {0};
    option_set_add(&set, table);
    struct argp_option *list = must_allocate((size_t)(set.count + 1) * sizeof *list);
    int count = 0;
    for (int i = 0; i < set.count; i++) {
        if (set.entries[i].spec->is_rare != rare_ones)
            continue;
        list[count] = describe(set.entries[i].spec);
        count++;
    }
    char program[] = "lcd";
    argp_help(&(struct argp){.options = list}, stdout, ARGP_HELP_LONG, program);
    for (int i = 0; i < count; i++) {
        free((void *)list[i].arg);
        free((void *)list[i].doc);
    }
    free(list);
    option_set_free(&set);
}

static void print_overview(void)
{
    puts("Usage: lcd [OPTION...] COMMAND [OPTION...] [ARG...]\n"
         "Shows text, pictures, pages and menus on an ST7920 dot-matrix panel.\n\n"
         "  lcd text 0x90 \"你好\"\n"
         "  lcd page title Hello value IP 192.0.2.17 bar CPU 42\n"
         "  lcd choose Radio Volume Reboot\n\n"
         "Commands:");
    print_commands();
    puts("\nSettings, which can also be in lcd.conf(5), or in the environment as LCD_NAME:");
    print_options(global_options, false);
    puts("\nRarer settings:");
    print_options(global_options, true);
    puts("\nWith a new panel, start with 'sudo lcd setup'.\n"
         "With none, 'export LCD_CHIP=virtual', and look with 'lcd screenshot'.\n"
         "'lcd COMMAND --help' explains a command, with an example.");
}

static void print_usage(const struct command *command)
{
    struct buffer arguments = {0};
    arguments_print(command->arguments, &arguments);
    printf("Usage: lcd %s%s%s\n", command->name, command->options ? " [OPTION...]" : "",
           buffer_text(&arguments));
    if (strstr(buffer_text(&arguments), position_type.shown))
        printf("%s.\n\nPOS is ROW[,COL], counted from 1, or a DDRAM address such as 0x90.\n\n",
               command->summary);
    else
        printf("%s.\n\n", command->summary);
    buffer_free(&arguments);
}

static void print_command(const struct command *command)
{
    print_usage(command);
    if (command->options) {
        print_options(command->options, false);
        putchar('\n');
    }
    struct buffer details = {0};
    if (command->print_details)
        command->print_details(&details);
    else if (command->details)
        buffer_add_text(&details, command->details);
    if (details.size)
        printf("%s\n\n", buffer_text(&details));
    buffer_free(&details);
    printf("Example:\n  %s\n\n", command->example);
    puts("'lcd --help' lists the settings; lcd(1) has the details.");
}

void help_print(const struct command *command)
{
    if (command)
        print_command(command);
    else
        print_overview();
}
