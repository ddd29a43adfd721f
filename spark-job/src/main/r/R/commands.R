odp_screen <- function(biomarkers, clinical = NULL, ..., assay = NULL, out = NULL) {
  run_command("screen", study_arguments(biomarkers, clinical, list(...), assay), out)
}

odp_rule <- function(biomarkers, clinical = NULL, ..., assay = NULL, out = NULL) {
  run_command("rule", study_arguments(biomarkers, clinical, list(...), assay), out)
}

predict.odp_rule <- function(object, newdata, clinical = NULL, ..., assay = NULL, out = NULL) {
  if (missing(newdata)) {
    refuse("Give `newdata`, the new patients' biomarkers. as.data.frame() has the scores of the rule's own patients.")
  }
  rule <- tempfile("rule", fileext = ".json")
  on.exit(unlink(rule))
  write_utf8(object$rule, rule)
  options <- list(..., rule = rule)
  # New patients need no clinical data, unless the rule is to be validated on them.
  arguments <- study_arguments(newdata, clinical, options, assay, own_patients = "treatment" %in% names(options))
  result <- run_command("predict", arguments, out, r_names = c(biomarkers = "newdata", rule = "object"))
  structure(result$scores, class = c("odp_prediction", "data.frame"), result = result)
}

# `r_names` has the arguments whose name in R is not their flag's. `operand` gives the words before the flags.
run_command <- function(command, arguments, out, r_names = character(), operand = function(folder) NULL) {
  if ("format" %in% names(arguments)) {
    refuse("`format` does not apply in R, where the tables are data frames.")
  }
  folder <- tempfile("odpscreen", normalizePath(tempdir(check = TRUE)))
  dir.create(folder, mode = "0700")
  on.exit(unlink(folder, recursive = TRUE))
  results <- if (is.null(out)) file.path(folder, "results") else local_folder(out)

  flags <- c(operand(folder), as_flags(c(arguments, out = results), folder))
  ended <- launch(command, flags, folder)
  in_r <- function(text) spell_as_in_r(text, command, folder, r_names)
  complaint <- paste(sub("^error: ", "", ended$complaint[!startsWith(ended$complaint, "See: ")]), collapse = "\n")
  # Where parts of a plan fail, the others still finish, and are worth having.
  in_part <- ended$status != 0 && grepl("\nThe rest is in ", complaint, fixed = TRUE)
  if (ended$status == 2 && !in_part) {
    refuse(in_r(complaint))
  } else if (ended$status != 0 && !in_part) {
    fail(ended)
  }
  if (ended$status != 2) for (line in ended$complaint) message(line)

  result <- restore_names(odp_read(results), arguments)
  result$text <- in_r(result$text)
  failures <- paste(result$summary$failures$directory, "failed:", result$summary$failures$message, recycle0 = TRUE)
  for (text in in_r(c(failures, unlist(result$summary$warnings)))) {
    warning(warningCondition(text, class = "odp_warning"))
  }
  result
}

local_folder <- function(out) {
  if (!is.character(out) || length(out) != 1 || is.na(out) || grepl("^[[:alnum:]]+:/", out)) {
    refuse("`out` must name one folder on this machine, from which R can read the results.")
  }
  out
}

refuse <- function(...) {
  stop(errorCondition(paste0(...), class = "odp_input_error"))
}

# R cuts a long error short, so the trace goes before it.
fail <- function(ended) {
  message(paste(ended$complaint, collapse = "\n"))
  last <- sub("^error: ", "", utils::tail(ended$complaint, 1))
  last <- sub("JAVA_OPTS=(\\S+)", "Sys.setenv(JAVA_OPTS = \"\\1\")", sub("--verbose", "`verbose = TRUE`", last))
  stop(errorCondition(paste0("odp-screen ended with status ", ended$status, ". ", last), class = "odp_failure"))
}
