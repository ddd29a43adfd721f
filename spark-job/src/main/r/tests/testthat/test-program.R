test_that("paths, a matrix and a data frame give the command line's numbers", {
  skip_without_program()
  out <- withr::local_tempdir()
  processx::run(odp_launcher(), c(
    "screen", "--biomarkers", sample_file("biomarkers.tsv"), "--clinical", sample_file("clinical.csv"), "--treatment",
    "arm", "--treated", "drug", "--outcome", "response", "--covariates", "age,stage", "--main-effects", "--out", out
  ))
  expected <- utils::read.delim(file.path(out, "biomarkers.tsv"))
  numbers <- setdiff(names(Filter(is.numeric, expected)), "lead")
  values <- as.matrix(utils::read.delim(sample_file("biomarkers.tsv"), row.names = 1))
  patients <- utils::read.csv(sample_file("clinical.csv"))
  studies <- list(
    list(sample_file("biomarkers.tsv"), sample_file("clinical.csv")),
    list(values, data.frame(patients, row.names = 1)),
    list(as.data.frame(t(values)), patients[rev(seq_len(nrow(patients))), ])
  )
  for (study in studies) {
    fit <- suppressWarnings(odp_screen(study[[1]], study[[2]],
      treatment = "arm", treated = "drug", outcome = "response", covariates = c("age", "stage"),
      main_effects = TRUE, paper = FALSE, quiet = TRUE
    ))
    expect_identical(as.data.frame(fit)$biomarker, expected$biomarker)
    expect_equal(as.data.frame(fit)[numbers], expected[numbers], tolerance = 0)
    expect_identical(as.data.frame(fit)$confirmed, expected$confirmed == "true")
  }
  expect_output(print(fit), "findings at 5% FDR")
  expect_match(readLines(report(fit), n = 1), "doctype html", ignore.case = TRUE)
  withr::local_pdf(NULL)
  expect_invisible(plot(fit, xlab = "effect"))
})

test_that("a SummarizedExperiment keeps its names, factors and last digits", {
  skip_without_program()
  skip_if_not_installed("SummarizedExperiment")
  trial <- small_trial()
  awkward <- c(
    "007", "NA", "=A1", "'-x", "5'UTR", "a,b", "a\"b", "a\\", "a\tb", "# c", " padded ", "\u03b2-actin", "1e5", "TRUE"
  )
  rownames(trial$values)[seq_along(awkward)] <- awkward
  trial$values["gene20", ] <- 1 + trial$values["gene20", ] * 1e-6
  patients <- data.frame(trial$patients[c("site", "response")], row.names = trial$patients$id)
  patients[["on \"drug\" \u00e9"]] <- trial$patients$arm == "placebo"
  study <- SummarizedExperiment::SummarizedExperiment(
    list(counts = trial$values * 0, log = trial$values),
    colData = patients, rowData = data.frame(allele = rep("T", 120), code = "01")
  )
  expect_error(odp_screen(study), "`assay`: \"counts\", \"log\"")

  progress <- capture_messages(fit <- suppressWarnings(odp_screen(study,
    assay = "log", treatment = "on \"drug\" \u00e9", treated = FALSE, outcome = "response", covariates = "site",
    gene_sets = list(first = awkward[1:6], other = paste0("gene", 31:40))
  )))

  expect_match(progress, "fitting", all = FALSE)
  table <- as.data.frame(fit)
  expect_setequal(table$biomarker, rownames(trial$values))
  expect_setequal(table$biomarker[1:5], awkward[1:5])
  expect_true(all(table$beta[1:5] > 0))
  spread <- apply(trial$values, 1, stats::sd)[table$biomarker]
  expect_equal(table$sd / spread, rep(1, 120), tolerance = 1e-9, ignore_attr = TRUE)
  expect_identical(c(table$allele[1], table$code[1]), c("T", "01"))
  expect_length(fit$summary$model$covariates, 2)
  expect_identical(fit$gene_sets$gene_set, c("first", "other"))
})

test_that("mistakes are errors that speak of R's arguments", {
  skip_without_program()
  trial <- small_trial()
  screen <- function(...) odp_screen(trial$values, trial$patients, treatment = "arm", outcome = "response", ...)
  expect_error(screen(main_efects = TRUE), "`main_efects`.*`main_effects", class = "odp_input_error")
  trial$values[7, "P002"] <- Inf
  expect_error(screen(treated = "drug", quiet = TRUE), "^`biomarkers`, row 7, column \"P002\"")
})

test_that("advice is spelled as in R, and the user's own text is left alone", {
  skip_without_program()
  expect_identical(
    spell_as_in_r(
      c("Pass --ties breslow, --max-missing 0.5 or --main-effects.", "Use --event-value to say if \"a --paper\" is."),
      "screen", tempdir()
    ),
    c(
      "Pass `ties = \"breslow\"`, `max_missing = 0.5` or `main_effects = TRUE`.",
      "Use `event_value` to say if \"a --paper\" is."
    )
  )
})

test_that("a saved rule scores patients as it did in training, and the program's warnings are R's", {
  skip_without_program()
  trial <- small_trial()
  out <- withr::local_tempdir()
  strangers <- transform(trial$patients, id = paste0("other", id))
  expect_warning(
    rule <- odp_rule(trial$values, rbind(trial$patients, strangers),
      treatment = "arm", treated = "drug", outcome = "response", better = "higher", quiet = TRUE, out = out
    ),
    "match",
    class = "odp_warning"
  )
  expect_true(rule$summary$validation$validated)

  advised <- predict(odp_read(file.path(out, "rule.json")), trial$values[, 1:20], quiet = TRUE)
  trained <- as.data.frame(rule)[match(advised$patient, as.data.frame(rule)$patient), ]
  expect_setequal(advised$patient, trial$patients$id[1:20])
  expect_equal(advised$score, trained$score, tolerance = 1e-8)
  expect_setequal(advised$advice, c("drug", "placebo"))
})
