# R's values as the text that pcc reads: cells of a table, and settings in YAML.

as_text <- function(values) {
  text <- if (inherits(values, "POSIXt")) {
    format_times(as.POSIXct(values))
  } else if (inherits(values, c("units", "difftime")) || (is.double(values) && !is.object(values))) {
    sprintf("%.16g", as.numeric(values))
  } else {
    as_utf8(as.character(values))
  }
  replace(text, is.na(values), NA)
}

# In the C locale R does not know the encoding of what it has read, and would garble it.
as_utf8 <- function(text) {
  if (length(text) > 0 && Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")) {
    unknown <- Encoding(text) == "unknown" & validUTF8(text)
    Encoding(text) <- ifelse(unknown, "UTF-8", Encoding(text))
  }
  enc2utf8(text)
}

# Rounds to the microsecond, where format() would cut 0.1 s down to 0.099999.
format_times <- function(times) {
  seconds <- floor(as.numeric(times))
  micros <- round(1e6 * (as.numeric(times) - seconds))
  whole <- format(.POSIXct(seconds + micros %/% 1e6, "UTC"), "%Y-%m-%dT%H:%M:%S")
  paste0(whole, sub("\\.?0*$", "", sprintf(".%06.0f", micros %% 1e6)), "Z")
}

# One duration, length or other value, with its unit if it has one.
as_quantity <- function(value) {
  if (is.null(value)) {
    NULL
  } else if (length(value) != 1 || is.na(value)) {
    refuse("a setting needs one value, but is ", deparse1(value), ".")
  } else if (inherits(value, "difftime")) {
    paste0(as_text(as.numeric(value, units = "secs")), "s")
  } else if (inherits(value, "units")) {
    paste0(as_text(value), as.character(units(value)))
  } else if (is.logical(value)) {
    tolower(value)
  } else {
    as_text(value)
  }
}

as_yaml <- function(value) {
  if (is.data.frame(value)) {
    return(quote_yaml(write_table(value, "table.csv")))
  }
  if (inherits(value, "POSIXlt")) {
    value <- as.POSIXct(value)
  }
  if (length(value) == 1 && !is.list(value) && is.null(names(value))) {
    text <- as_quantity(value)
    return(if (is.character(value) || is.object(value)) quote_yaml(text) else text)
  }
  items <- vapply(seq_along(value), function(k) as_yaml(value[[k]]), "")
  keys <- vapply(as_key(names(value) %||% character(length(value))), quote_yaml, "")
  named <- keys != "\"\""
  if (length(items) > 0 && all(named)) {
    return(paste0("{", paste0(keys, ": ", items, collapse = ", "), "}"))
  }
  # In list("brownian", inertial = list(range = 2)), the named item is a kernel with its settings.
  paste0("[", paste(ifelse(named, paste0("{", keys, ": ", items, "}"), items), collapse = ", "), "]")
}

as_key <- function(name) chartr("_", "-", name)

# All but plain ASCII is escaped, so that the text is the same in every locale.
quote_yaml <- function(text) {
  codes <- utf8ToInt(as_utf8(text))
  plain <- codes >= 32 & codes < 127 & !codes %in% utf8ToInt("\"\\")
  escaped <- ifelse(codes < 65536, sprintf("\\u%04x", codes), sprintf("\\U%08x", codes))
  paste0("\"", paste(ifelse(plain, intToUtf8(codes, TRUE), escaped), collapse = ""), "\"")
}

# Writes a data frame as CSV in a temporary folder, less any columns of lists or matrices.
write_table <- function(table, name) {
  flat <- function(column) inherits(column, "POSIXlt") || (is.atomic(column) && NCOL(column) == 1)
  columns <- Filter(flat, as.list(table))
  quoted <- function(text) {
    ifelse(is.na(text), "", paste0("\"", gsub("\"", "\"\"", text, fixed = TRUE), "\""))
  }
  cells <- lapply(unname(columns), function(column) quoted(as_text(column)))
  header <- paste(quoted(as_text(names(columns))), collapse = ",")
  folder <- tempfile("pcc-")
  dir.create(folder)
  file <- file.path(folder, name)
  writeLines(c(header, do.call(paste, c(cells, sep = ","))), file, useBytes = TRUE)
  file
}
