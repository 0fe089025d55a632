#!/usr/bin/env bats
# The source has the shape that docs/architecture.md gives it.

load helpers

# The folders of the page's table, from the top down.
layers() {
    sed -n '/^## Folders/,/^## /p' "$ROOT/docs/architecture.md" | grep -oP '^\| `\K\w+(?=/`)'
}

# Prints "A B" for each module A that includes B. A module is a .c file together with its header.
includes() {
    cd "$ROOT/src" || return
    grep -rP '^#include "\w+/' --include='*.[ch]' -- * | sed -E 's/\.[ch]:#include "/ /; s/\.h"$//'
}

@test "the page lists the folders that there are" {
    same "$(layers | sort)" "$(find "$ROOT/src" -mindepth 1 -maxdepth 1 -type d -printf '%f\n' | sort)"
}

@test "a folder includes only those below it" {
    (includes) >pairs
    above=()
    for layer in $(layers); do
        for higher in "${above[@]}"; do
            same "$(grep "^$layer/.* $higher/" pairs)" ''
        done
        above+=("$layer")
    done
    grep -q '^commands/.* session/' pairs
}

@test "no modules need each other in a circle" {
    (includes) | tsort >order
    grep -qx base/buffer order
}

@test "each command has a test file of its name" {
    for source in "$ROOT"/src/commands/*.c; do
        name=$(basename "$source" .c)
        [[ $name == list ]] || grep -q '^@test' "$ROOT/tests/$name.bats"
    done
}
