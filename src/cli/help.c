#include "cli/help.h"

#include "cli/parse.h"

#include <argp.h>

static void print_part(const struct option_set *set, const char *args, const char *name,
                       unsigned part)
{
    struct buffer list = {0};
    parse_list_options(set, &list);
    buffer_add(&list, &(struct argp_option){0}, sizeof(struct argp_option));
    char copy[32]; /* argp does not take the name as const */
    snprintf(copy, sizeof copy, "lcd%s%s", *name ? " " : "", name);
    argp_help(&(struct argp){.options = set->count ? list.data : NULL,
                             .parser = NULL,
                             .args_doc = *args ? args : NULL,
                             .doc = NULL},
              stdout, part, copy);
    buffer_free(&list);
}

static void print_commands(void)
{
    static const char *const headings[GROUP_COUNT] = {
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

static void print_overview(const struct option_set *set)
{
    print_part(set, "COMMAND [OPTION...] [ARG...]", "", ARGP_HELP_SHORT_USAGE);
    puts("Shows text and pictures on an ST7920 dot-matrix panel.\n\nCommands:");
    print_commands();
    puts("\nOptions:");
    print_part(set, "", "", ARGP_HELP_LONG);
    puts("\nAn option can also be set as LCD_NAME in the environment, or in lcd.conf(5).\n"
         "'lcd COMMAND --help' explains a command.\n\n"
         "Example, which needs no panel:\n"
         "  lcd --chip virtual text 0x90 \"你好\" && lcd --chip virtual screenshot");
}

static void print_command(const struct command *command, const struct option_set *set)
{
    print_part(set, command->args, command->name, ARGP_HELP_SHORT_USAGE);
    printf("%s.\n\n", command->summary);
    if (command->options) {
        print_part(set, "", "", ARGP_HELP_LONG);
        putchar('\n');
    }
    if (strstr(command->args, "POS"))
        puts("POS is ROW[,COL], counted from 1, or a DDRAM address such as 0x90.\n");
    if (command->details)
        printf("%s\n\n", command->details);
    printf("Example:\n  %s\n\n'lcd --help' lists the options of all commands; lcd(1) has the "
           "details.\n",
           command->example);
}

void help_print(const struct command *command)
{
    struct option_set set = {0};
    if (command) {
        option_set_add(&set, command->options);
        print_command(command, &set);
    } else {
        globals_add(&set, GLOBAL_COUNT);
        print_overview(&set);
    }
    option_set_free(&set);
}
