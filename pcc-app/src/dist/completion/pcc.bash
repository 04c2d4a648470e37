# Completion for bash and zsh. In ~/.bashrc or ~/.zshrc:  source /path/to/completion/pcc.bash
# The script comes from the installed pcc, so it always matches its commands.
eval "$("$(dirname -- "${BASH_SOURCE[0]:-$0}")/../bin/pcc" completion)"
