test_that("a plan as a list gives each screen's numbers, keeps the cohorts' order, and outlives a failure", {
  skip_without_program()
  trial <- small_trial()
  trial$patients$study <- rep(c("z", "a"), each = 2)
  trial$patients$rare <- as.integer(seq_len(300) <= 12)
  withr::local_dir(withr::local_tempdir())
  writeLines("gene1", "candidates.txt")
  shared <- list(treatment = "arm", treated = "drug", candidates_file = "candidates.txt")
  plan <- c(shared, list(
    biomarkers = trial$values, clinical = trial$patients, adjust = "site", prognostic_score = "none",
    endpoints = list(`007` = list(outcome = "response"), rare = list(outcome = "rare", adjust = character())),
    cohorts = list(z = list(where = "study=z"), a = list(where = "study=a"))
  ))
  plan$endpoints$rare$covariates <- "site"

  told <- capture_warnings(result <- odp_analyse(plan, quiet = TRUE, out = "plan"))

  alone <- suppressWarnings(do.call(odp_screen, c(shared, list(
    biomarkers = trial$values, clinical = trial$patients, adjust = "site", outcome = "response", where = "study=a",
    method = "calibrated", quiet = TRUE
  ))))
  expect_identical(result$analyses[["a/all/007"]]$biomarkers, alone$biomarkers)
  expect_length(result$analyses[["a/all/007"]]$summary$model$adjusted, 2)
  expect_match(told, "^z/all/rare failed: .*`covariates`", all = FALSE)
  expect_identical(unique(as.data.frame(result)$endpoint), "007")
  expect_output(print(result), "incomplete")
  expect_true(file.exists(file.path(dirname(report(result)), "meta/all/007/report.html")))
  combined <- odp_meta(file.path("plan", c("z", "a"), "all/007"), quiet = TRUE)
  expect_identical(as.data.frame(combined), result$combined[["meta/all/007"]]$meta)
  expect_identical(summary(result)$status, c("done", "failed", "done", "failed"))
  withr::local_pdf(NULL)
  expect_invisible(plot(combined))
  expect_invisible(plot(result, "a/all/007", which = "forest"))
  expect_error(plot(result, 3), "must be one of z/all/007", class = "odp_input_error")
})

test_that("a mistake in a plan names its key", {
  skip_without_program()
  plan <- list(biomarkers = "none.tsv", treatment = "arm", endpoints = list(os = list(tme = "months")))
  expect_error(odp_analyse(plan, quiet = TRUE), "^`plan`, endpoints.os.tme: .*\"time\"", class = "odp_input_error")
  expect_error(odp_analyse(list(endpoints = list(list(outcome = "y")))), "has a name", class = "odp_input_error")
})

test_that("one huge interval does not flatten a forest plot", {
  rows <- data.frame(effect = c(0.5, -0.4, 0.3), effect_se = c(0.1, 0.1, 40))
  expect_equal(forest_limits(rows, FALSE), c(-1, 1) * 2.5 * (0.5 + 0.1 * stats::qnorm(0.975)))
})
