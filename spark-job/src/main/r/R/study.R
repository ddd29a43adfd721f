# A study's arguments by name, each a vector, a matrix, a data frame or a list.
study_arguments <- function(biomarkers, clinical, options, assay, own_patients = TRUE) {
  study <- list(biomarkers = biomarkers, clinical = clinical, options = named_options(options, "clinical"))
  parts <- container_parts(biomarkers, assay)
  if (!is.null(parts)) study <- unpacked(study, parts, own_patients)
  biomarkers <- as_numbers(study$biomarkers)
  clinical <- if (isS4(study$clinical)) as.data.frame(study$clinical, optional = TRUE) else study$clinical
  tables <- c(list(biomarkers), if (is.data.frame(clinical)) list(clinical) else clinical)
  c(list(biomarkers = biomarkers, clinical = clinical), with_factors_as_levels(study$options, tables))
}

named_options <- function(options, after) {
  if (length(options) > 0 && (is.null(names(options)) || !all(nzchar(names(options))))) {
    refuse("Every argument after `", after, "` needs a name, as in treatment = \"arm\".")
  }
  options
}

# What the caller gave wins over what the container holds.
unpacked <- function(study, parts, own_patients) {
  study$biomarkers <- parts$values
  if (is.null(study$clinical) && own_patients) {
    study$clinical <- with_names_column(parts$patients, colnames(parts$values), "sample_id")
    if (is.null(study$options[["id"]])) study$options[["id"]] <- names(study$clinical)[1]
  }
  if (is.null(study$options[["annotation"]]) && ncol(parts$features) > 0) {
    study$options[["annotation"]] <- with_names_column(parts$features, rownames(parts$values), "feature_id")
  }
  study
}

as_numbers <- function(biomarkers) {
  if (is.data.frame(biomarkers)) {
    biomarkers[] <- lapply(biomarkers, function(column) if (is.logical(column)) as.integer(column) else column)
  } else if (length(dim(biomarkers)) == 2) {
    biomarkers <- checked_matrix(biomarkers)
  } else if (is.numeric(biomarkers) || is.logical(biomarkers)) {
    # What is left of a matrix that was cut to one patient, or to one biomarker.
    biomarkers <- checked_matrix(matrix(biomarkers, dimnames = list(names(biomarkers), "new")))
  }
  biomarkers
}

# The values, patients and features of one of Bioconductor's containers; NULL for anything else.
container_parts <- function(x, assay) {
  if (isS4(x) && methods::is(x, "SummarizedExperiment")) {
    chosen <- choose_assay(assay, SummarizedExperiment::assayNames(x), length(SummarizedExperiment::assays(x)))
    list(
      values = checked_matrix(SummarizedExperiment::assay(x, chosen)),
      patients = as.data.frame(SummarizedExperiment::colData(x), optional = TRUE),
      features = as.data.frame(SummarizedExperiment::rowData(x), optional = TRUE)
    )
  } else if (isS4(x) && methods::is(x, "ExpressionSet")) {
    chosen <- choose_assay(if (is.null(assay)) "exprs" else assay, Biobase::assayDataElementNames(x), 0)
    list(
      values = checked_matrix(Biobase::assayDataElement(x, chosen)),
      patients = Biobase::pData(x), features = Biobase::fData(x)
    )
  } else if (!is.null(assay)) {
    refuse("`assay` applies only to a SummarizedExperiment or an ExpressionSet.")
  }
}

# The first of several assays is often the raw counts, so none is taken by default.
choose_assay <- function(assay, named, count) {
  if (is.null(assay) && count == 1) {
    return(1)
  }
  if (length(assay) != 1 || !(assay %in% named || (is.numeric(assay) && assay %in% seq_len(count)))) {
    refuse("Choose the values with `assay`: ", toString(if (is.null(named)) seq_len(count) else dQuote(named, FALSE)))
  }
  assay
}

checked_matrix <- function(x) {
  x <- as.matrix(x)
  if (is.null(rownames(x)) || is.null(colnames(x))) {
    refuse("The biomarkers need row and column names: patients are matched by id, never by position.")
  }
  if (is.logical(x)) storage.mode(x) <- "integer"
  if (!is.numeric(x) && !is.character(x)) {
    refuse("The biomarkers are a matrix of type ", typeof(x), ", and must be numbers or text.")
  }
  x
}

with_names_column <- function(table, values, title) {
  title <- utils::tail(make.unique(c(tolower(names(table)), title), sep = "_"), 1)
  list2DF(c(stats::setNames(list(values), title), as.list(table)))
}

fitted_flags <- c("covariates", "adjust", "clinical-biomarkers")

# haven keeps the codes of SPSS, Stata and SAS as numbers. A measurement has labels only for a few, such as 999.
holds_levels <- function(column) {
  labels <- attr(column, "labels", exact = TRUE)
  codes <- if (!is.null(labels)) stats::na.omit(without_labels(column))
  is.factor(column) || (length(codes) > 0 && all(codes %in% labels))
}

# As in R's own models, a factor is fitted as levels even where they look like numbers.
with_factors_as_levels <- function(options, tables) {
  factors <- unlist(lapply(Filter(is.data.frame, tables), function(table) names(Filter(holds_levels, table))))
  fitted <- as.character(unlist(options[flag_of(names(options)) %in% fitted_flags]))
  fitted <- c(fitted, trimws(unlist(strsplit(fitted, ",", fixed = TRUE))))
  chosen <- factors[tolower(factors) %in% tolower(fitted)]
  if (length(chosen) > 0) options[["categorical"]] <- union(options[["categorical"]], chosen)
  with_order_of_levels(options, Filter(is.data.frame, tables))
}

# An ordered factor knows the order of its levels, which the file that the program reads does not.
with_order_of_levels <- function(options, tables) {
  ordinal <- identical(unname(unlist(options[flag_of(names(options)) == "outcome-type"])), "ordinal")
  if (ordinal && is.null(options[["levels"]]) && length(options[["outcome"]]) == 1) {
    outcomes <- Filter(is.ordered, lapply(tables, `[[`, options[["outcome"]]))
    if (length(outcomes) > 0) options[["levels"]] <- levels(droplevels(outcomes[[1]]))
  }
  options
}
