# fish completion for lcd. The candidates come from lcd itself: see src/cli/complete.h.

function __lcd_candidates
    set -l words (commandline -opc)
    set -l typed (commandline -ct)
    for line in (lcd --complete $words[2..] "$typed" 2>/dev/null)
        if test "$line" = :files
            set -l option (string match -r -- '^--[a-z-]+=' "$typed")
            printf '%s\n' "$option"(__fish_complete_path (string replace -r -- '^--[a-z-]+=' '' "$typed" | string collect -a))
        else
            printf '%s\n' $line
        end
    end
end

complete -c lcd -f -a '(__lcd_candidates)'
