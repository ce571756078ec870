# Completes the commands and options of solver, beside the names of files.
function __solver_suggestions
    set -l word (commandline --current-token)
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    set -l typed (string join -- ' ' $words[2..] "$word")
    set -l suggestions (solver "[suggest:"(string length -- "$typed")"]" "$typed" 2>/dev/null)
    if string match --quiet -- '-*' "$word"
        string join -- \n $suggestions
    else
        string match --invert --regex -- '^[-/]' $suggestions
    end
end
complete --command solver --arguments '(__solver_suggestions)'
