/* Completion for every shell, from the tables that parsing uses. */
#pragma once

/* `words` follow "lcd" on the command line, and the last is the one being typed. Prints a line for
 * each candidate, with a tab before any description, and ":files" if file names fit too. */
void complete_print(int count, char **words);
