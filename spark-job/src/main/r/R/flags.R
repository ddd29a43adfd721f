# The command line for named arguments. A name becomes a flag by its spelling.
as_flags <- function(arguments, folder) {
  flags <- Map(function(name, value, place) {
    file <- file.path(folder, place, name)
    paste0("--", flag_of(name), "=", flag_values(name, value, file), recycle0 = TRUE)
  }, names(arguments), arguments, seq_along(arguments))
  unlist(flags, use.names = FALSE)
}

flag_of <- function(name) {
  chartr("_.", "--", name)
}

# These take COLUMN=VALUE, which R writes as c(column = "value") or list(column = values).
by_column_flags <- c("where", "biomarker-where", "clinical-missing", "not-missing")

as_conditions <- function(value) {
  unlist(Map(function(column, values) {
    paste0(if (nzchar(column)) paste0(as_utf8(column), "="), replace(as_text(values), is.na(values), "NA"))
  }, names(value), as.list(value)), use.names = FALSE)
}

# Turns a value whose names mean something to its flag into what the flag takes.
with_names_spelt_out <- function(name, value) {
  if (is.null(names(value)) || is.data.frame(value)) {
    value
  } else if (flag_of(name) %in% by_column_flags) {
    as_conditions(value)
  } else if (name == "annotation" && is.atomic(value) && length(value) > 1) {
    data.frame(biomarker = names(value), annotation = unname(value))
  } else {
    value
  }
}

flag_values <- function(name, value, file) {
  value <- with_names_spelt_out(name, value)
  if (length(dim(value)) == 2) {
    write_table(value, paste0(file, ".csv"))
  } else if (is.list(value) && any(vapply(value, is.data.frame, NA))) {
    unlist(Map(flag_values, name, value, paste0(file, "[[", seq_along(value), "]]")))
  } else if (is.list(value) && !is.null(names(value))) {
    write_sets(value, paste0(file, ".gmt"))
  } else if (is.null(value) || (is.atomic(value) && !anyNA(value))) {
    text <- as_text(value)
    home <- startsWith(text, "~/")
    replace(text, home, path.expand(text[home]))
  } else {
    refuse("`", name, "` must be text, numbers, TRUE, FALSE or a table, and not NA.")
  }
}
