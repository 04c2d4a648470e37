# The tables of a fit.

pcc_paths <- function(fit, every = NULL, at = NULL) predicted(fit, "paths.csv", every, at)

pcc_ties <- function(fit, every = NULL, at = NULL) predicted(fit, "network.csv", every, at)

pcc_draws <- function(fit, what = c("paths", "parameters"), every = NULL, at = NULL) {
  if (match.arg(what) == "paths") {
    predicted(fit, "path-draws.csv", every, at)
  } else {
    predicted(fit, "draws.csv", NULL, NULL)
  }
}

pcc_contacts <- function(fit, within, every = NULL, at = NULL,
                         what = c("contacts", "bouts", "association", "groups"),
                         out = NULL, force = FALSE) {
  file <- paste0(match.arg(what), ".csv")
  fit <- as_fit(fit)
  words <- c("contacts", options_of(within = as_quantity(within), force = force))
  folder <- derive(fit, words, every, at, full_path(out))
  structure(read_result(fit, folder, file), pcc_folder = folder)
}

pcc_report <- function(x, open = interactive()) {
  file <- file.path(attr(x, "pcc_folder") %||% as_fit(x)$run, "report.html")
  if (!open) {
    return(file)
  }
  # browseURL() hands its argument to a shell, so no character that means anything there is left.
  steps <- strsplit(normalizePath(file, "/"), "/", fixed = TRUE)[[1]]
  encoded <- vapply(steps, utils::URLencode, "", reserved = TRUE, repeated = TRUE)
  utils::browseURL(paste0("file:///", sub("^/", "", paste(encoded, collapse = "/"))))
  invisible(file)
}

predicted <- function(fit, file, every, at) {
  fit <- as_fit(fit)
  folder <- if (is.null(every) && is.null(at)) fit$run else derive(fit, "predict", every, at)
  read_result(fit, folder, file)
}

# Runs a command on a finished fit, and returns the folder of its results. The fit remembers it, so
# that a second table from the same question costs nothing.
derive <- function(fit, words, every, at, out = NULL) {
  words <- c(words, options_of(every = as_quantity(every)))
  times <- if (!is.null(at)) times_file(fit, at)
  digests <- tools::md5sum(c(file.path(fit$run, "run.yaml"), times))
  question <- paste(c(words, digests), collapse = " ")
  known <- fit$derived[[question]]
  if (is.null(out) && !is.null(known) && dir.exists(known)) {
    return(known)
  }
  folder <- out %||% tempfile("pcc-")
  run_command(c(words, fit$run, options_of(at = times, out = folder), fit$options))
  if (is.null(out)) {
    assign(question, folder, fit$derived)
  }
  folder
}

times_file <- function(fit, at) {
  if (is.character(at) && length(at) == 1 && file.exists(at)) {
    return(full_path(at))
  }
  columns <- if (is.data.frame(at)) unclass(at) else list(time = at)
  if (is.null(columns[["time"]])) {
    refuse("'at' needs a column 'time', and may have a column 'id'.")
  }
  table <- list(time = as_text(columns[["time"]]))
  if (!is.null(columns[["id"]])) {
    table$id <- to_aliases(columns[["id"]], fit$aliases)
  }
  write_table(table, "at.csv")
}

# Reads one of pcc's tables, with the names, time zone and coordinate system of the input.
read_result <- function(fit, folder, name) {
  table <- utils::read.csv(
    file.path(folder, name),
    colClasses = "character", na.strings = character(), check.names = FALSE, encoding = "UTF-8"
  )
  table[] <- Map(function(column, cells) {
    switch(column,
      id = , id1 = , id2 = swap(unguarded(cells), fit$aliases$alias, fit$aliases$id),
      time = , start = , end = parse_times(cells, fit$zone),
      name = , unit = unguarded(cells),
      if (all(cells == "NA")) rep(NA_real_, length(cells)) else utils::type.convert(cells, as.is = TRUE)
    )
  }, names(table), table)
  if (is.null(fit$crs)) {
    table
  } else if (all(c("lon", "lat") %in% names(table))) {
    need_sf(sf::st_transform(sf::st_as_sf(table, coords = c("lon", "lat"), crs = LON_LAT), fit$crs))
  } else if (all(c("x", "y") %in% names(table))) {
    need_sf(sf::st_as_sf(table, coords = c("x", "y"), crs = fit$crs))
  } else {
    table
  }
}

# pcc puts an apostrophe before text that a spreadsheet would run as a formula.
unguarded <- function(cells) sub("^'('*[-=+@\t\r])", "\\1", cells)

parse_times <- function(cells, zone) {
  if (!all(endsWith(cells, "Z"))) {
    return(as.numeric(cells))
  }
  distinct <- unique(cells)
  seconds <- as.numeric(as.POSIXct(distinct, "UTC", format = "%Y-%m-%dT%H:%M:%OS"))
  .POSIXct(seconds[match(cells, distinct)], zone)
}
