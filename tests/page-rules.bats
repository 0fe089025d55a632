#!/usr/bin/env bats
# What holds for every page.
load helpers

@test "on random pages items keep apart and in their box, and what is not reported or cut shows" {
    python3 "$ROOT/tests/rig/pages.py" rules "${PAGES_SEED:-1}" "${PAGES:-100}"
}

@test "what 0.3.0 showed of a page still shows" {
    python3 "$ROOT/tests/rig/pages.py" replay <"$ROOT/tests/fixtures/pages-0.3.0.jsonl"
}

@test "on 128x64 and in portrait, no screen of the gallery loses anything" {
    "$ROOT/scripts/gallery" sheets >said
    same "$(grep -E '^(128x64|portrait)|-(en|ru) ' said)" ''
    same "$(find sheets -name '*.png' | wc -l)" 12
}
