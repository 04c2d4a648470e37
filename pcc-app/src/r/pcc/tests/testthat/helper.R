skip_without_pcc <- function() {
  skip_if(inherits(try(find_command(), silent = TRUE), "pcc_error"), "pcc is not installed")
}

# Animals that walk east side by side, 100 m apart, across the end of daylight saving in Oslo.
walkers <- function(ids) {
  start <- as.POSIXct("2021-10-31 00:30:00", tz = "Europe/Oslo") + 0.1
  step <- rep(0:5, length(ids))
  data.frame(
    id = rep(ids, each = 6), time = start + 3600 * step,
    x = 500000 + 300 * step + 40 * sin(step), y = 6600000 + 100 * rep(seq_along(ids), each = 6)
  )
}

# With every parameter fixed nothing is sampled, and with a tiny error the paths meet the fixes.
fit_quickly <- function(data, ...) {
  pcc_fit(
    data, list(list(brownian = list(initial_variance = 1e8))),
    noise.variance = 1e5, error = list(gaussian = 1e-4),
    predict.every = as.difftime(1, units = "hours"), ...
  )
}
