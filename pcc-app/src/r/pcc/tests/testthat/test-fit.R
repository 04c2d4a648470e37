test_that("names, times and places come back as they went in, through any folder", {
  skip_without_pcc()
  ids <- c(
    "007", "7", "NA", "[NA]", "a,\"b\"", "O'Hara", "=1+1", "'=x", "-5", " pad ", "two\nlines",
    "#1", "Bj\u00f8rn \U0001f98c", "e\u0301", "\u00e9", "$(touch x)"
  )
  fixes <- walkers(ids)
  folder <- file.path(tempfile(), "it's a \"run\" $HOME `x`; &")
  fit <- suppressWarnings(fit_quickly(fixes, out = folder))
  expect_true(file.exists(file.path(folder, "report.html")))
  expect_identical(pcc_report(fit, open = FALSE), file.path(folder, "report.html"))

  paths <- pcc_paths(fit)
  expect_setequal(paths$id, ids)
  paths <- paths[order(match(paths$id, ids), paths$time), ]
  expect_identical(attr(paths$time, "tzone"), "Europe/Oslo")
  expect_lt(max(abs(as.numeric(paths$time) - as.numeric(fixes$time))), 1e-6)
  expect_lt(max(abs(paths$x - fixes$x), abs(paths$y - fixes$y)), 0.01)
  expect_setequal(pcc_draws(fit)$id, ids)
  expect_s3_class(pcc_ties(fit)$time, "POSIXct")
  expect_identical(attr(pcc_paths(folder)$time, "tzone"), "UTC")

  expect_output(print(fit), "96 fixes of 16 animals.*exact")
  expect_output(print(summary(fit)), "16 animals")
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  suppressWarnings(plot(fit))
  expect_true(graphics::par("usr")[1] < min(fixes$x) && graphics::par("usr")[2] > max(fixes$x))

  # Only neighbours are within 150 m.
  edges <- suppressWarnings(pcc_contacts(fit, 150, at = unique(fixes$time), what = "association"))
  expect_equal(edges$weight, as.numeric(abs(match(edges$id1, ids) - match(edges$id2, ids)) == 1))
  bouts <- pcc_contacts(fit, 150, at = unique(fixes$time), what = "bouts")
  expect_equal(as.numeric(bouts$end - bouts$start, units = "hours"), rep(5, 15))
  expect_identical(pcc_report(bouts, open = FALSE), pcc_report(edges, open = FALSE))
})

test_that("a move2 object is read by its attributes, and answered in its coordinate system", {
  skip_without_pcc()
  skip_if_not_installed("sf")
  fixes <- walkers(c("NA", "b"))
  points <- sf::st_as_sf(fixes, coords = c("x", "y"), crs = 32632)
  in_feet <- sf::st_transform(points, "+proj=utm +zone=33 +datum=WGS84 +units=ft")
  names(in_feet)[1:2] <- c("who", "when")
  in_feet$id <- seq_len(nrow(in_feet)) %% 3
  in_feet$lon <- in_feet$lat <- 0
  tracks <- structure(
    in_feet,
    class = c("move2", class(in_feet)), track_id_column = "who", time_column = "when",
    track_data = data.frame(who = c("b", "NA"), mass = c(60, 80))
  )
  sent <- utils::read.csv(prepare_input(tracks, NULL, NULL)$files)
  expect_equal(sent$mass, rep(c(80, 60), each = 6))

  paths <- pcc_paths(fit_quickly(tracks), at = fixes[c(2, 9), ])
  expect_identical(paths$id, c("NA", "b"))
  expect_true(sf::st_crs(paths) == sf::st_crs(in_feet))
  expect_lt(max(abs(sf::st_coordinates(paths) - sf::st_coordinates(in_feet[c(2, 9), ]))), 0.05)
})

test_that("pcc's warnings and errors become R's", {
  skip_without_pcc()
  fixes <- walkers(c("a", "b"))[1:7, ]
  file <- write_table(fixes, "-odd name.csv")
  expect_warning(fit_quickly(file), "'?b'?", class = "pcc_warning")
  expect_error(pcc_fit(file, "indepndent"), "independent", class = "pcc_error")
})

test_that("bad arguments are refused before pcc runs", {
  expect_error(pcc_fit(1:3), "must be a data frame", class = "pcc_error")
  expect_error(pcc_fit(walkers("a"), id = "tag"), "no column 'tag'")
  expect_error(pcc_fit(walkers("a"), "herd", "1h"), "needs a name")
  expect_error(pcc_paths(tempfile()), "no finished fit")
})
