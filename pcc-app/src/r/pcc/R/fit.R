# Fitting, and the methods of a fit.

pcc_fit <- function(data, chain = "herd", ..., id = NULL, time = NULL, out = NULL, force = FALSE,
                    resume = FALSE, threads = NULL, plugins = NULL, quiet = !interactive()) {
  input <- prepare_input(data, id, time)
  if (missing(chain) && any(grepl("\\.ya?ml$", input$files, ignore.case = TRUE))) {
    chain <- NULL
  }
  settings <- list(...)
  if (sum(nzchar(names(settings))) < length(settings)) {
    refuse("each setting needs a name, as in data.thin = \"1h\".")
  }
  if (!is.null(settings[["data.animals"]])) {
    settings[["data.animals"]] <- to_aliases(settings[["data.animals"]], input$aliases)
  }
  columns <- structure(input$columns, names = paste0("data.columns.", names(input$columns)))
  settings <- Filter(Negate(is.null), c(list(chain = chain), settings, columns))
  changes <- sprintf("%s=%s", as_key(names(settings)), vapply(settings, as_yaml, ""))

  run <- full_path(out %||% tempfile("pcc-run-"))
  shared <- options_of(threads = as_quantity(threads), plugins = full_path(plugins), quiet = quiet)
  own <- options_of(set = changes, out = run, force = force, resume = resume)
  findings <- run_command(c("fit", input$files, own, shared))
  fit <- new_fit(run, input, shared, findings)
  if (status_of(fit) == "not-converged") {
    text <- "the fit has not converged, so its results may be wrong. summary() says what to try."
    warning(warningCondition(text, class = "pcc_warning"))
  }
  fit
}

new_fit <- function(run, input = NULL, options = "--quiet", findings = character()) {
  fit <- list(
    run = run, crs = input$crs, zone = input$zone %||% "UTC", aliases = input$aliases,
    options = options, findings = findings, derived = new.env(parent = emptyenv())
  )
  structure(fit, class = "pcc_fit")
}

# Takes a fit or the name of its folder, and makes sure that the folder is still there.
as_fit <- function(fit) {
  if (is.character(fit) && length(fit) == 1) {
    fit <- new_fit(full_path(fit))
  }
  if (!inherits(fit, "pcc_fit")) {
    refuse("'fit' must be what pcc_fit() returned, or the name of a run folder.")
  }
  if (!file.exists(file.path(fit$run, "run.yaml"))) {
    refuse(fit$run, " holds no finished fit. A fit outlasts R only if pcc_fit() is given 'out'.")
  }
  fit
}

status_of <- function(fit) {
  record <- readLines(file.path(as_fit(fit)$run, "run.yaml"), encoding = "UTF-8")
  sub("(?s).*\ndiagnostics:.*?status: ([a-z-]+).*", "\\1", paste(record, collapse = "\n"), perl = TRUE)
}

print.pcc_fit <- function(x, ...) {
  writeLines(c(
    grep("^Fitted ", x$findings, value = TRUE),
    paste("Status:", status_of(x)),
    paste("Folder:", x$run)
  ))
  invisible(x)
}

summary.pcc_fit <- function(object, ...) {
  parts <- list(
    status = status_of(object),
    parameters = read_result(object, object$run, "parameters.csv"),
    findings = object$findings
  )
  structure(parts, class = "summary.pcc_fit")
}

print.summary.pcc_fit <- function(x, ...) {
  writeLines(x$findings)
  invisible(x)
}

plot.pcc_fit <- function(x, ...) {
  paths <- pcc_paths(x)
  if (inherits(paths, "sf")) {
    places <- sf::st_coordinates(paths)
    degrees <- isTRUE(sf::st_is_longlat(paths))
  } else {
    degrees <- "lon" %in% names(paths)
    places <- as.matrix(paths[if (degrees) c("lon", "lat") else c("x", "y")])
  }
  if (degrees && diff(range(places[, 1] %% 360)) < diff(range(places[, 1])) - 180) {
    places[, 1] <- places[, 1] %% 360 # The paths cross the antimeridian.
  }
  frame <- list(
    x = range(places[, 1]), y = range(places[, 2]), type = "n",
    xlab = if (degrees) "Longitude" else "x", ylab = if (degrees) "Latitude" else "y",
    asp = if (degrees) 1 / cospi(mean(places[, 2]) / 180) else 1
  )
  do.call(graphics::plot, utils::modifyList(frame, list(...)))
  animals <- unique(paths$id)
  colours <- grDevices::hcl.colors(length(animals), "Dark 3")
  for (k in seq_along(animals)) {
    own <- which(paths$id == animals[k])
    graphics::lines(places[own[order(paths$time[own])], , drop = FALSE], col = colours[k])
  }
  columns <- ceiling(length(animals) / 16)
  graphics::legend("topright", animals, col = colours, lty = 1, bty = "n", cex = 0.8, ncol = columns)
  invisible(x)
}
