print.odp_result <- function(x, ...) {
  writeLines(x$text)
  invisible(x)
}

as.data.frame.odp_screen <- function(x, ...) {
  x$biomarkers
}

as.data.frame.odp_rule <- function(x, ...) {
  if (is.null(x$scores)) refuse("A rule.json holds no patients. Read the rule's whole folder for their scores.")
  x$scores
}

report <- function(x, ...) {
  UseMethod("report")
}

report.odp_result <- function(x, file = tempfile("report", fileext = ".html"), browse = interactive(), ...) {
  if (is.null(x$report)) {
    refuse("There is no report: a prediction has one only where it was given a treatment and an outcome.")
  }
  write_utf8(x$report, file)
  if (browse) utils::browseURL(normalizePath(file))
  invisible(file)
}

report.odp_prediction <- function(x, ...) {
  report.odp_result(attr(x, "result"), ...)
}

# The index links to each part's report, so those are written beside it.
report.odp_plan <- function(x, file = file.path(tempfile("report"), "index.html"), browse = interactive(), ...) {
  parts <- c(x$analyses, x$rules, x$combined)
  dir.create(dirname(file), recursive = TRUE, showWarnings = FALSE)
  for (part in names(parts)) {
    dir.create(file.path(dirname(file), part), recursive = TRUE, showWarnings = FALSE)
    report(parts[[part]], file.path(dirname(file), part, "report.html"), browse = FALSE)
  }
  report.odp_result(x, file, browse)
}
