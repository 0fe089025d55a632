#!/bin/sh
# Prints a C macro for each library that the given one needs: its soname, and its package.
set -e
needed=$(LC_ALL=C readelf -d "$1")
for soname in $(echo "$needed" | sed -n 's/.*(NEEDED).*\[\(lib.*\)\]/\1/p'); do
    name=${soname%%.so*}
    package=$(dpkg-query -S "*/$soname" 2>/dev/null | sed -n '/^diversion/!{s/[:,].*//p;q}')
    echo "#define $(echo "$name" | tr -c 'a-z0-9\n' _ | tr '[:lower:]' '[:upper:]') \"$soname\", \"${package:-$name}\""
done
