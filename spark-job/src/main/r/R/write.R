# Text that has no declared encoding and is valid UTF-8 is taken as that, also in the C locale.
as_utf8 <- function(text) {
  undeclared <- Encoding(text) == "unknown" & validUTF8(text)
  if (any(undeclared)) Encoding(text)[undeclared] <- "UTF-8"
  enc2utf8(text)
}

write_utf8 <- function(lines, to) {
  writeLines(as_utf8(lines), to, useBytes = TRUE)
}

# A number gets 17 digits only where 15 would change it, so that a level such as 0.1 keeps its name.
as_text <- function(x) {
  if (inherits(x, "POSIXt")) {
    format(x, "%Y-%m-%dT%H:%M:%S")
  } else if (is.double(x) && !inherits(x, c("Date", "integer64"))) {
    x <- as.vector(unclass(x))
    text <- sprintf("%.15g", x)
    changed <- which(is.finite(x))
    changed <- changed[as.numeric(text[changed]) != x[changed]]
    replace(text, changed, sprintf("%.17g", x[changed]))
  } else if (is.list(x)) {
    vapply(x, function(items) paste(as_text(items), collapse = ";"), "")
  } else {
    as_utf8(as.character(x))
  }
}

quoted <- function(text) {
  paste0("\"", gsub("\"", "\"\"", as_utf8(text), fixed = TRUE), "\"", recycle0 = TRUE)
}

# Writes a matrix or a data frame as CSV, and gives the file's path.
write_table <- function(x, path) {
  dir.create(dirname(path), showWarnings = FALSE)
  connection <- file(path, "wb")
  on.exit(close(connection))
  if (is.matrix(x) && is.numeric(x)) {
    header <- c("", colnames(x))
    lines_of <- function(rows) paste(quoted(rownames(x)[rows]), number_lines(x[rows, , drop = FALSE]), sep = ",")
  } else {
    columns <- lapply(plain_columns(as.data.frame(x, optional = TRUE)), without_labels)
    header <- names(columns)
    lines_of <- function(rows) do.call(paste, c(lapply(unname(columns), cells, rows), sep = ","))
  }
  write_utf8(paste(quoted(header), collapse = ","), connection)
  rows <- seq_len(nrow(x))
  for (block in split(rows, (rows - 1) %/% max(100, 2e6 %/% length(header)))) {
    write_utf8(lines_of(block), connection)
  }
  path
}

# Row names count where they are text. Numbers are what subsetting leaves, and could pass for other patients' ids.
plain_columns <- function(table) {
  columns <- as.list(table)
  if (any(lengths(lapply(columns, dim)) == 2)) {
    columns <- do.call(c, unname(Map(split_column, columns, names(columns))))
  }
  row_names <- attr(table, "row.names")
  if (is.character(row_names) && !any(vapply(columns, identical, NA, row_names))) {
    columns <- c(stats::setNames(list(row_names), ""), columns)
  }
  columns
}

# A column such as scale()'s or Surv()'s is itself a table.
split_column <- function(column, name) {
  if (length(dim(column)) != 2) {
    return(stats::setNames(list(column), name))
  }
  parts <- as.list(as.data.frame(unclass(column)))
  stats::setNames(parts, if (length(parts) == 1) name else paste(name, names(parts), sep = "."))
}

# haven's values as plain codes, with those that SPSS declares missing as NA.
without_labels <- function(column) {
  if (!inherits(column, "haven_labelled")) {
    return(column)
  }
  codes <- as.vector(unclass(column))
  range <- attr(column, "na_range")
  absent <- codes %in% attr(column, "na_values")
  if (!is.null(range)) absent <- absent | (codes >= range[1] & codes <= range[2]) %in% TRUE
  replace(codes, absent, NA)
}

cells <- function(column, rows) {
  values <- column[rows]
  text <- as_text(values)
  # Among words a missing value is left empty, so that a real "NA" can be told from it.
  if (is.numeric(values)) replace(text, is.na(values), "NA") else replace(quoted(text), is.na(values), "")
}

# Making a string costs R more than printing a number, so sprintf() gets as many columns at once as it takes.
number_lines <- function(x) {
  conversion <- if (is.integer(x)) "%d" else "%.17g"
  dimnames(x) <- NULL
  columns <- seq_len(ncol(x))
  pieces <- lapply(split(columns, (columns - 1) %/% 99), function(group) {
    do.call(sprintf, c(paste(rep(conversion, length(group)), collapse = ","), lapply(group, function(j) x[, j])))
  })
  do.call(paste, c(unname(pieces), sep = ","))
}

# Writes a named list as GMT, and gives the file's path.
write_sets <- function(sets, path) {
  dir.create(dirname(path), showWarnings = FALSE)
  members <- vapply(sets, function(set) paste(as_text(set[!is.na(set)]), collapse = "\t"), "")
  write_utf8(paste(as_utf8(names(sets)), "", members, sep = "\t"), path)
  path
}
