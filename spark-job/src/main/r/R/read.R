odp_read <- function(path) {
  within <- function(name) file.path(path, name)
  whole <- function(name) if (file.exists(within(name))) readLines(within(name), encoding = "UTF-8", warn = FALSE)
  if (utils::file_test("-f", path)) {
    rule <- list(rule = readLines(path, encoding = "UTF-8", warn = FALSE), text = paste("The rule in", path))
    return(structure(rule, class = c("odp_rule", "odp_result")))
  }
  tables <- list.files(path, "^(biomarkers|clinical-tests|findings|gene-sets|meta|patients|prior|scores)[.]tsv$")
  if (length(tables) == 0 || !file.exists(within("summary.json"))) {
    refuse(path, " holds no whole result with tables as text.")
  }
  result <- stats::setNames(lapply(within(tables), read_table), chartr("-", "_", sub("[.]tsv$", "", tables)))
  result$summary <- jsonlite::parse_json(paste(whole("summary.json"), collapse = "\n"), simplifyVector = TRUE)
  result$text <- sub("\\s*Results are in .*", "", paste(whole("summary.txt"), collapse = "\n"))
  result$report <- whole("report.html")
  result$rule <- whole("rule.json")
  if (!is.null(result$summary[["analyses"]])) {
    result$report <- whole("index.html")
    return(structure(c(result, read_parts(path, result$summary)), class = c("odp_plan", "odp_result")))
  }
  kinds <- c(rule = "odp_rule", biomarkers = "odp_screen", meta = "odp_meta")
  structure(result, class = c(utils::head(unname(kinds[names(kinds) %in% names(result)]), 1), "odp_result"))
}

read_table <- function(path) {
  read <- function(what, ...) {
    scan(path, what, sep = "\t", quote = "\"", na.strings = character(), quiet = TRUE, encoding = "UTF-8", ...)
  }
  header <- without_guard(read("", nlines = 1))
  columns <- lapply(read(rep(list(""), length(header))), `[`, -1)
  list2DF(stats::setNames(Map(typed_column, columns, header), header))
}

# read.delim() would turn the id 007 into 7, the allele T into TRUE, and the gene NA into a missing value.
typed_column <- function(text, name) {
  if (name %in% c("biomarker", "patient", "gene_set", "variable", "cohort", "comparison", "endpoint", "assay")) {
    return(without_guard(text))
  }
  text[text == "NA"] <- NA
  known <- text[!is.na(text)]
  flags <- c("confirmed", "finding", "replicated")
  as_we_write_numbers <- "^-?(Inf|(0|[1-9][0-9]{0,14})([.][0-9]*[1-9])?(e[-+][0-9]+)?)$"
  if (name %in% c("lead", "advice", "reason", "level", "effect_unit")) {
    without_guard(text)
  } else if (all(known %in% c("true", "false")) && (length(known) > 0 || name %in% flags)) {
    text == "true"
  } else if (all(grepl(as_we_write_numbers, known, perl = TRUE))) {
    as.numeric(text)
  } else {
    without_guard(text)
  }
}

# The tables put an apostrophe before text that a spreadsheet would take for a formula.
without_guard <- function(text) {
  sub("^'(?=['\\x01-\\x20]*[-=+@])", "", text, perl = TRUE)
}

# The program drops the spaces around a name. With them, the name indexes the caller's matrix again.
restore_names <- function(result, arguments) {
  given <- as_utf8(as.character(unique(unlist(dimnames(arguments$biomarkers)))))
  trimmed <- trimws(given, whitespace = "[\\h\\v]")
  padded <- which(trimmed != given & !trimmed %in% trimmed[duplicated(trimmed)])
  for (table in intersect(names(result), c("biomarkers", "findings", "patients", "scores"))) {
    for (column in intersect(names(result[[table]]), c("biomarker", "lead", "patient"))) {
      place <- match(result[[table]][[column]], trimmed[padded])
      result[[table]][[column]][!is.na(place)] <- given[padded][place[!is.na(place)]]
    }
  }
  result
}
