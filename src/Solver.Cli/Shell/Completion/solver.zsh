# Completes the commands and options of solver. Where there is none, zsh completes a file's name.
_solver() {
  local typed="${words[2,CURRENT]}"
  local -a suggestions=(${(f)"$(solver "[suggest:${#typed}]" "$typed" 2>/dev/null)"})
  [[ $PREFIX == -* ]] || suggestions=(${suggestions:#[-/]*})
  compadd -a suggestions || _files
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
compdef _solver solver
