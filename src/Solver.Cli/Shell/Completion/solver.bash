# Completes the commands and options of solver. Where there is none, bash completes a file's name.
_solver() {
  local word=${COMP_WORDS[COMP_CWORD]} typed="${COMP_WORDS[*]:1:COMP_CWORD}" suggestion
  COMPREPLY=()
  while IFS= read -r suggestion; do
    if [[ -n $suggestion && $suggestion == "$word"* && ($word == -* || $suggestion != [-/]*) ]]; then
      COMPREPLY+=("$suggestion")
    fi
  done < <(solver "[suggest:${#typed}]" "$typed" 2>/dev/null)
}
complete -o default -F _solver solver
