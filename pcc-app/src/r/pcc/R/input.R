# Tracks in any of their forms, as files for pcc, with what is needed to give results that form.

prepare_input <- function(data, id, time) {
  if (is.character(data) && length(data) > 0) {
    return(list(files = full_path(data), columns = list(id = id, time = time)))
  }
  if (!is.data.frame(data)) {
    refuse("'data' must be a data frame, an sf or move2 object, or the name of a file.")
  }
  columns <- list(
    id = id %||% attr(data, "track_id_column"),
    time = time %||% attr(data, "time_column")
  )
  table <- with_track_data(data)
  for (name in setdiff(unlist(columns), names(table))) {
    refuse("'data' has no column '", name, "'. Its columns are ", toString(names(table)), ".")
  }
  crs <- NULL
  if (inherits(data, "sf")) {
    crs <- need_sf(sf::st_crs(data))
    places <- coordinates_of(data)
    columns[names(places)] <- paste0("geometry_", names(places))
    table[paste0("geometry_", names(places))] <- places
  }
  # Unless told, pcc chooses the animal's column, so each likely one is made safe.
  likely <- grep("id$|animal|indiv|name|tag|track", names(table), ignore.case = TRUE, value = TRUE)
  id_columns <- columns$id %||% likely
  aliases <- aliases_for(unlist(lapply(table[id_columns], as_text), use.names = FALSE))
  table[id_columns] <- lapply(table[id_columns], to_aliases, aliases)
  list(
    files = write_table(list2DF(table), "data.csv"), columns = columns, crs = crs, aliases = aliases,
    zone = zone_of(table[columns$time %||% TRUE])
  )
}

# Returns the columns as a list. A move2 object keeps those of whole tracks in a second table.
with_track_data <- function(data) {
  table <- lapply(unclass(data), function(x) if (inherits(x, "POSIXlt")) as.POSIXct(x) else x)
  table <- Filter(function(column) is.atomic(column) && NCOL(column) == 1, table)
  tracks <- attr(data, "track_data")
  key <- attr(data, "track_id_column")
  if (is.data.frame(tracks) && !is.null(key)) {
    rows <- match(as_text(table[[key]]), as_text(tracks[[key]]))
    more <- Filter(is.atomic, unclass(tracks)[setdiff(names(tracks), names(table))])
    table <- c(table, lapply(more, `[`, rows))
  }
  table
}

# Any system on the Earth becomes longitude and latitude, so that lengths are true metres.
coordinates_of <- function(data) {
  points <- sf::st_geometry(data)
  present <- !sf::st_is_empty(points)
  if (!all(sf::st_is(points[present], "POINT"))) {
    refuse("the geometry of 'data' must be one POINT for each fix; see sf::st_cast().")
  }
  crs <- sf::st_crs(points)
  on_earth <- !is.na(crs) && !startsWith(crs$wkt, "ENGCRS")
  points <- points[present]
  if (on_earth) {
    points <- sf::st_transform(points, LON_LAT)
  }
  places <- matrix(NA_real_, length(present), 2)
  if (any(present)) {
    places[present, ] <- sf::st_coordinates(points)[, 1:2]
  }
  structure(list(places[, 1], places[, 2]), names = if (on_earth) c("lon", "lat") else c("x", "y"))
}

LON_LAT <- "OGC:CRS84"

need_sf <- function(value) {
  if (!requireNamespace("sf", quietly = TRUE)) {
    refuse("this needs the package sf; install it.")
  }
  value
}

zone_of <- function(columns) {
  dated <- Find(function(column) inherits(column, "POSIXct"), columns)
  if (!is.null(dated)) (attr(dated, "tzone") %||% "")[[1]]
}

# pcc takes some names for missing values, trims spaces, and joins accents to their letters. Such
# names go to it in brackets, with the odd characters as numbers.
aliases_for <- function(ids) {
  ids <- unique(as.character(ids[!is.na(ids) & nzchar(ids)]))
  odd <- function(codes) codes < 32 | codes %in% c(127:160, 0x300:0x36f, 0x2000:0x200f, 0x3000)
  codes <- lapply(ids, utf8ToInt)
  changed <- ids %in% c("NA", "N/A", "#N/A", "<NA>", "NULL", "NaN") |
    grepl("^ | $|^'+[-=+@]", ids) | vapply(codes, function(x) any(odd(x)), NA)
  spell <- function(x) paste(ifelse(odd(x), sprintf("<%X>", x), intToUtf8(x, TRUE)), collapse = "")
  unique_names <- make.unique(c(ids, sprintf("[%s]", vapply(codes[changed], spell, ""))))
  list(id = ids[changed], alias = unique_names[length(ids) + seq_len(sum(changed))])
}

to_aliases <- function(ids, aliases) swap(as_text(ids), aliases$id, aliases$alias)

swap <- function(values, from, to) {
  found <- match(values, from)
  replace(values, !is.na(found), as.character(to[found[!is.na(found)]]))
}
