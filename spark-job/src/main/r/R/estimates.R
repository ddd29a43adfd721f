coef.odp_screen <- function(object, ...) {
  rows <- estimates(object)
  stats::setNames(rows$effect, rows$biomarker)
}

confint.odp_screen <- function(object, parm, level = 0.95, ...) {
  if (!is.numeric(level) || length(level) != 1 || !isTRUE(level > 0 && level < 1)) {
    refuse("`level` must lie between 0 and 1, such as 0.95.")
  }
  rows <- estimates(object)
  if (!missing(parm)) rows <- rows[rows_of(rows, parm), ]
  tails <- c(1 - level, 1 + level) / 2
  ends <- rows$effect + outer(rows$effect_se, stats::qnorm(tails))
  dimnames(ends) <- list(rows$biomarker, paste(format(100 * tails, trim = TRUE, digits = 3), "%"))
  ends
}

summary.odp_screen <- function(object, ...) {
  estimates(object)
  model <- object$summary$model
  clinical <- object$clinical_tests
  if (!is.null(clinical)) clinical <- cbind(clinical, on_scale(clinical, model$effect_is_ratio))
  parts <- list(
    patients = object$summary$patients, model = model, verdict = object$summary$verdict$text,
    findings = object$findings, clinical_tests = clinical
  )
  structure(parts, class = "summary.odp_screen")
}

print.summary.odp_screen <- function(x, most = 20, ...) {
  say <- function(...) writeLines(strwrap(paste0(...)))
  patients <- x$patients
  say(x$verdict)
  writeLines("")
  say(
    x$model$treated, " (", patients$treated, " patients) versus ", x$model$control, " (",
    patients$analysed - patients$treated, "). Each estimate is a ", x$model$effect, "."
  )
  if (NROW(x$findings) > 0) {
    rows <- utils::head(x$findings, most)
    among_candidates <- if (any(rows$candidate)) list(q_candidate = brief(rows$q_candidate))
    cutoff <- with_interval(list(estimate = rows$cutoff, low = rows$cutoff_low, high = rows$cutoff_high), "-")
    print_estimates("Findings and candidates", rows$biomarker, rows, c(
      among_candidates, list(finding = ifelse(rows$finding, "yes", "no"), "cut-off (95% CI)" = cutoff)
    ))
    if (any(rows$q_calibrated < rows$p_calibrated, na.rm = TRUE)) {
      say("A q can be below its p: it gives credit to a biomarker that also predicts the outcome in both arms.")
    }
    if (nrow(x$findings) > most) say("... and ", nrow(x$findings) - most, " more, in $findings.")
  }
  if (!is.null(x$clinical_tests)) {
    rows <- x$clinical_tests
    names <- paste0(rows$variable, ifelse(is.na(rows$level), "", paste(" =", rows$level)))
    print_estimates("Clinical variables", names, rows)
  }
  invisible(x)
}

print_estimates <- function(title, names, rows, more = list()) {
  columns <- list(
    " " = format(names), "estimate (95% CI)" = with_interval(rows), per = unit_words(rows$effect_unit),
    p = brief(rows$p_calibrated), q = brief(rows$q_calibrated)
  )
  writeLines(c("", paste0(title, ":")))
  print(list2DF(c(columns, more)), row.names = FALSE)
}

has_estimates <- function(x) {
  !is.null(x$summary$model[["effect"]])
}

estimates <- function(x) {
  if (!has_estimates(x)) {
    refuse("This result is from a release that gave no `effect`. Run the screen again to get the usual estimates.")
  }
  x$biomarkers
}

# Biomarkers by name, where a repeated name gives all its rows, or by their places.
rows_of <- function(table, wanted) {
  if (!is.character(wanted)) {
    return(wanted)
  }
  unknown <- setdiff(wanted, table$biomarker)
  if (length(unknown) > 0) refuse("No biomarker is named ", toString(dQuote(utils::head(unknown, 5), FALSE)), ".")
  unlist(lapply(wanted, function(name) which(table$biomarker == name)))
}

# The effect and its 95% interval, as a ratio or as a difference.
on_scale <- function(rows, ratio) {
  margin <- stats::qnorm(0.975) * rows$effect_se
  shown <- data.frame(estimate = rows$effect, low = rows$effect - margin, high = rows$effect + margin)
  if (ratio) exp(shown) else shown
}

with_interval <- function(rows, absent = "no estimate") {
  text <- paste0(brief(rows$estimate), " (", brief(rows$low), " to ", brief(rows$high), ")")
  ifelse(is.na(rows$estimate), absent, text)
}

brief <- function(values) {
  ifelse(is.na(values), "-", vapply(values, format, "", digits = 3))
}

unit_words <- function(units) {
  ifelse(is.na(units), "-", sub("sd", "SD", units, fixed = TRUE))
}

capitalised <- function(text) {
  paste0(toupper(substring(text, 1, 1)), substring(text, 2))
}
