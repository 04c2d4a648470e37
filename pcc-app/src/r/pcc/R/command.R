# Finding and running the pcc command.

find_command <- function() {
  name <- if (.Platform$OS.type == "windows") "pcc.cmd" else "pcc"
  home <- Sys.getenv("PCC_HOME")
  # The second place is that of a checkout.
  places <- if (nzchar(home)) file.path(home, c("bin", "."), name) else Sys.which(name)
  found <- places[utils::file_test("-f", places)]
  if (length(found) == 0) {
    refuse(
      "cannot find the pcc command ",
      if (nzchar(home)) paste0("in PCC_HOME, which is ", home) else "on the PATH",
      ". Name the folder that holds bin/pcc with Sys.setenv(PCC_HOME = \"...\")."
    )
  }
  full_path(found[[1]])
}

# Runs pcc and returns its standard output. Its progress becomes messages as it comes, its warnings
# become warnings, and its failure becomes an error. Every word is quoted for the shell.
run_command <- function(words) {
  output <- tempfile()
  on.exit(unlink(output))
  line <- paste(c(shQuote(c(find_command(), words)), "2>&1 >", shQuote(output)), collapse = " ")
  said <- listen(line)
  for (text in said$warnings) {
    warning(warningCondition(text, class = "pcc_warning"))
  }
  if (said$status != 0) {
    refuse(paste(said$failure, collapse = "\n"))
  }
  readLines(output, encoding = "UTF-8", warn = FALSE)
}

listen <- function(line) {
  process <- pipe(line, "r")
  on.exit(close(process))
  warnings <- failure <- other <- character()
  while (length(text <- readLines(process, 1, encoding = "UTF-8", warn = FALSE)) > 0) {
    if (length(failure) > 0 || startsWith(text, "pcc: ")) {
      failure <- c(failure, sub("^pcc: ", "", text))
    } else if (startsWith(text, "Warning: ")) {
      warnings <- c(warnings, sub("^Warning: ", "", text))
    } else {
      other <- c(other, text)
      message(text)
    }
  }
  on.exit()
  status <- close(process)
  if (length(failure) == 0) {
    failure <- c("pcc stopped before it was done.", utils::tail(other, 5))
  }
  list(status = status, warnings = warnings, failure = failure)
}

# Spells options as --name=value. TRUE is a switch, and FALSE and NULL are left out.
options_of <- function(...) {
  given <- Filter(function(value) length(value) > 0 && !isFALSE(value), list(...))
  spell <- function(name, value) {
    if (isTRUE(value)) paste0("--", name) else paste0("--", name, "=", value)
  }
  unlist(Map(spell, names(given), given), use.names = FALSE)
}

# A full path stays right after setwd(), and cannot be taken for an option.
full_path <- function(path) {
  if (is.null(path)) {
    return(NULL)
  }
  if (!is.character(path) || anyNA(path) || !all(nzchar(path))) {
    refuse("the name of a file or folder must be text.")
  }
  path <- path.expand(path)
  ifelse(grepl("^([A-Za-z]:)?[/\\\\]", path), path, file.path(getwd(), path))
}

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "pcc_error"))
}

`%||%` <- function(value, otherwise) if (is.null(value)) otherwise else value
