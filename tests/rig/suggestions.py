"""Types every word that lcd knows a better one for, and runs whatever it then suggests.

    suggestions.py SOURCE_FOLDER
"""

import re
import shlex
import subprocess
import sys
from pathlib import Path

AFTER_A_COMMAND = ("", "Hello", "50", "logo.png", "missing.png", "0,0 9,9")
WITH_AN_OPTION = ("print {} Hi", "print {} 12 Hi", "notify {} 1 Hi", "choose {} b a b", "page {} 1 text Hi")
REFUSALS = (64, 65, 66)


def words_in(pattern: str, source: str) -> set[str]:
    lists = re.findall(pattern + r" = WORDS\((.*?)\)", source, re.S)
    return {word for listed in lists for word in re.findall('"(.*?)"', listed)}


def run(line: str) -> tuple[int, str]:
    """Whatever still runs after a moment has been accepted."""
    done = subprocess.run(["timeout", "0.3", "sh", "-c", f"exec {line}"], input="1\n", capture_output=True, text=True, errors="replace")
    return done.returncode, done.stderr


def suggestions_in(said: str) -> list[str]:
    offered = re.findall(r"try: (lcd .*)", said)
    quoted = [double or single for double, single in re.findall(r"\"(lcd [^\"]*)\"|'(lcd [^']*)'", said)]
    return offered or quoted


def main() -> None:
    source = "".join(path.read_text() for path in Path(sys.argv[1]).rglob("*.c"))
    words = words_in(r"\.typed", source) | words_in(r"\.known_as", source)
    lines = []
    for word in sorted(words):
        if word.startswith("-"):
            lines += [form.format(word) for form in WITH_AN_OPTION]
        else:
            lines += [f"{shlex.quote(word)} {rest}" for rest in AFTER_A_COMMAND]
    suggested = {line for typed in lines for line in suggestions_in(run(f"lcd {typed}")[1])}
    assert len(suggested) > 100, suggested
    refused = []
    for line in sorted(suggested):
        status, said = run(line)
        lacks_only_input = "needs a terminal" in said or "standard input" in said
        if status in REFUSALS and not lacks_only_input:
            refused.append(f"{line}: {said}")
    assert not refused, "".join(refused)


if __name__ == "__main__":
    main()
