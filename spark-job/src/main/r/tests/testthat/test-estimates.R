test_that("coef, confint and summary give the numbers of glm, and the forest plot draws them", {
  skip_without_program()
  trial <- small_trial()
  patients <- transform(trial$patients, response = as.integer(response > 0))
  trial$values["gene2", ] <- trial$values["gene2", ] > 0
  fit <- odp_screen(trial$values, patients,
    treatment = "arm", treated = "drug", outcome = "response", candidates = c("gene1", "gene2", "gene99"),
    adjust = "site", clinical_biomarkers = "site", quiet = TRUE
  )
  patients$drug <- patients$arm == "drug"
  for (gene in c("gene1", "gene2")) {
    patients$x <- if (gene == "gene2") trial$values[gene, ] else drop(scale(trial$values[gene, ]))
    usual <- stats::glm(response ~ site + drug * x, stats::binomial, patients)
    expect_equal(coef(fit)[[gene]], stats::coef(usual)[["drugTRUE:x"]], tolerance = 1e-4)
    ends <- stats::confint.default(usual, "drugTRUE:x", 0.9)
    expect_equal(confint(fit, gene, 0.9), `rownames<-`(ends, gene), tolerance = 1e-3)
  }
  told <- summary(fit)
  expect_equal(told$findings$low, unname(exp(confint(fit, told$findings$biomarker)[, 1])), tolerance = 1e-6)
  expect_setequal(told$clinical_tests$level, c("1", "2", "3"))
  expect_output(print(told), "odds ratios.*gene99.*site = 2")
  expect_error(confint(fit, "gene0"), "No biomarker is named", class = "odp_input_error")
  withr::local_pdf(NULL)
  expect_invisible(plot(fit, which = "forest", main = "Response"))
  expect_true(graphics::par("xlog"))

  fit$summary$model$effect <- NULL
  expect_error(coef(fit), "Run the screen again", class = "odp_input_error")
  expect_invisible(plot(fit))
})

test_that("an ordered factor gives its order to an ordinal outcome, in a rule too", {
  skip_without_program()
  trial <- small_trial()
  trial$patients$grade <- cut(trial$patients$response, c(-Inf, -1, 1, Inf), c("poor", "fair", "good"), ordered = TRUE)
  study <- list(trial$values, trial$patients, treatment = "arm", treated = "drug", outcome = "grade", quiet = TRUE)
  fit <- do.call(odp_screen, c(study, outcome_type = "ordinal"))
  expect_identical(fit$summary$model$levels, c("poor", "fair", "good"))
  expect_true(all(coef(fit)[paste0("gene", 1:5)] > 0))
  rule <- do.call(odp_rule, c(study, outcome_type = "ordinal", better = "higher"))
  expect_identical(rule$summary$gain$unit, "mean rank")
})
