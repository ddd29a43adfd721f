odp_analyse <- function(plan, ..., out = NULL) {
  run_command("analyse", named_options(list(...), "plan"), out, operand = function(folder) plan_file(plan, folder))
}

odp_meta <- function(results, ..., out = NULL) {
  if (!is.character(results)) {
    refuse("`results` must name the folders of finished screens. odp_screen() writes one where it is given `out`.")
  }
  run_command("meta", c(list(results = results), named_options(list(...), "results")), out)
}

plan_parts <- c("cohorts", "comparisons", "endpoints", "assays")

# The path of a plan's file. A list is written as JSON, which is YAML too, with a file for each of its tables.
plan_file <- function(plan, folder) {
  if (is.character(plan) && length(plan) == 1 && !is.na(plan)) {
    return(sub("^([-@])", "./\\1", path.expand(plan)))
  }
  sections <- sections_of(plan)
  clinical <- lapply(sections, `[[`, "clinical")
  tables <- Filter(is.data.frame, c(clinical, lapply(sections, `[[`, "biomarkers")))
  tables <- c(tables, unlist(Filter(function(one) is.list(one) && !is.data.frame(one), clinical), recursive = FALSE))
  help <- flag_help("analyse")
  write_value <- function(name, value) {
    own_folder <- file.path(folder, paste0("0", length(list.files(folder))))
    text <- as.character(flag_values(name, value, file.path(own_folder, name)))
    relative <- isTRUE(help[[flag_of(name)]]$names_files) & !grepl("^(/|[[:alnum:]]+:/)", text)
    replace(text, relative, file.path(getwd(), text[relative]))
  }
  write_section <- function(section) {
    keys <- section_keys(section, plan, tables, own_patients = all(vapply(clinical, is.null, NA)))
    parts <- lapply(section[names(section) %in% plan_parts], lapply, write_section)
    c(stats::setNames(list(), character()), Map(write_value, names(keys), keys), parts)
  }
  path <- file.path(folder, "plan.yaml")
  write_utf8(jsonlite::toJSON(write_section(plan), auto_unbox = TRUE, pretty = TRUE), path)
  path
}

# A plan's top, and every entry under it.
sections_of <- function(section) {
  parts <- section[names(section) %in% plan_parts]
  for (named in c(list(section), parts)) {
    has_names <- length(named) == 0 || (!is.null(names(named)) && all(nzchar(names(named))))
    if (!is.list(named) || is.data.frame(named) || !has_names) {
      refuse("`plan` must be a file's path, or a list in which every key and every entry has a name.")
    }
  }
  c(list(section), unlist(lapply(unlist(parts, recursive = FALSE), sections_of), recursive = FALSE))
}

# A section's own keys, with containers unpacked, and with what its factors say where it names the columns to fit.
section_keys <- function(section, top, tables, own_patients) {
  keys <- section[!names(section) %in% plan_parts]
  if (!is.null(keys[["biomarkers"]])) {
    options <- keys[!names(keys) %in% c("biomarkers", "clinical", "assay")]
    keys <- study_arguments(keys[["biomarkers"]], keys[["clinical"]], options, keys[["assay"]], own_patients)
  }
  keys <- Filter(Negate(is.null), keys)
  inherited <- top[!flag_of(names(top)) %in% c(flag_of(names(keys)), plan_parts)]
  settled <- with_factors_as_levels(c(inherited, keys), tables)
  has_factors <- any(unlist(lapply(tables, lapply, is.factor)))
  if (has_factors && any(flag_of(names(keys)) %in% fitted_flags)) {
    keys[["categorical"]] <- as.character(settled[["categorical"]])
  }
  if (!is.null(keys[["outcome"]])) keys[["levels"]] <- settled[["levels"]]
  keys
}

# Each analysis, rule and combination of cohorts that finished, by its folder within the plan's.
read_parts <- function(path, summary) {
  screens <- summary$analyses[summary$analyses$status != "failed", ]
  read_each <- function(folders) stats::setNames(lapply(file.path(path, folders), odp_read), folders)
  list(
    analyses = read_each(screens$directory),
    rules = read_each(file.path(screens$directory[!is.na(screens$rule_validated)], "rule")),
    combined = read_each(as.character(summary$meta$directory))
  )
}

as.data.frame.odp_plan <- function(x, ...) {
  x$findings
}

summary.odp_plan <- function(object, ...) {
  object$summary$analyses[c("cohort", "comparison", "endpoint", "assay", "status", "patients", "findings")]
}

as.data.frame.odp_meta <- function(x, ...) {
  x$meta
}
