#include "cli/help.h"

#include <stdio.h>
#include <string.h>

static void print_part(uint64_t set, const char *args, const char *name, unsigned part)
{
    struct argp_option list[ARGP_LIST_SIZE];
    call_list_options(set, list);
    char copy[32]; /* argp does not take the name as const */
    snprintf(copy, sizeof copy, "lcd%s%s", *name ? " " : "", name);
    argp_help(&(struct argp){list, NULL, *args ? args : NULL, .doc = NULL}, stdout, part, copy);
}

static void print_overview(void)
{
    print_part(GLOBAL_OPTIONS, "COMMAND [OPTION...] [ARG...]", "", ARGP_HELP_SHORT_USAGE);
    puts("Shows text and pictures on an ST7920 dot-matrix panel.\n\nCommands:");
    for (const struct command *command = commands; command->name; command++)
        printf("  %-11s %s\n", command->name, command->summary);
    puts("\nOptions:");
    print_part(GLOBAL_OPTIONS, "", "", ARGP_HELP_LONG);
    puts("\nAn option can also be set as LCD_NAME in the environment, or in lcd.conf(5).\n"
         "'lcd COMMAND --help' explains a command.\n\n"
         "Example, which needs no panel:\n"
         "  lcd --chip virtual text 0x90 \"你好\" && lcd --chip virtual screenshot");
}

void help_print(const struct command *command)
{
    if (!command) {
        print_overview();
        return;
    }
    print_part(command->options, command->args, command->name, ARGP_HELP_SHORT_USAGE);
    printf("%s.\n\n", command->summary);
    if (command->options) {
        print_part(command->options, "", "", ARGP_HELP_LONG);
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
