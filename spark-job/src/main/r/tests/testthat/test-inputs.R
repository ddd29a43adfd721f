test_that("a name becomes a flag by its spelling alone", {
  flags <- as_flags(list(new_option = c("a b", "@c"), paper = TRUE, seed = 1e5, fdr = 0.1, id = NULL), tempdir())
  expect_equal(flags, c("--new-option=a b", "--new-option=@c", "--paper=TRUE", "--seed=100000", "--fdr=0.1"))
  expect_error(as_flags(list(fdr = NA), tempdir()), "`fdr`", class = "odp_input_error")
  expect_error(odp_screen("a", "b", "arm"), "needs a name")
  expect_error(odp_screen("a", "b", out = "s3://bucket/results"), "on this machine")
})

test_that("every bit of a number is written, whatever R's options", {
  withr::local_options(OutDec = ",", digits = 3, scipen = -5)
  set.seed(2)
  values <- c(stats::rnorm(246) * 10^sample(-300:300, 246), 0.1 + 0.2, 1 / 3, 2^53 + 2, 5e-324)
  parsed <- function(line) jsonlite::parse_json(paste0("[", line, "]"), simplifyVector = TRUE)
  row <- written(matrix(values, 1, dimnames = list("g", seq_along(values))))[2]
  expect_identical(parsed(sub("\"g\",", "", row)), values)
  expect_identical(parsed(toString(written(data.frame(x = values))[-1])), values)
})

test_that("a data frame's columns are written as what they mean", {
  table <- data.frame(day = as.Date("2020-01-31") + c(0, NA), stage = factor(c("II", NA)), dead = c(TRUE, NA))
  table$wait <- as.difftime(c(1.5, 2), units = "days")
  table$age <- scale(c(1, 3), scale = FALSE)
  expect_equal(written(table)[-1], c("\"2020-01-31\",\"II\",\"TRUE\",\"1.5\",-1", ",,,\"2\",1"))
  expect_equal(written(table)[1], "\"day\",\"stage\",\"dead\",\"wait\",\"age\"")
})

test_that("row names are ids only where they are text", {
  expect_equal(written(data.frame(x = 5:7)[2:3, , drop = FALSE]), c("\"x\"", "6", "7"))
  expect_equal(written(data.frame(x = 5, row.names = "007")), c("\"\",\"x\"", "\"007\",5"))
  expect_error(odp_screen(matrix(1:4, 2)), "row and column names")
})

test_that("a container brings its patients and features", {
  skip_if_not_installed("Biobase")
  trial <- small_trial()
  patients <- Biobase::AnnotatedDataFrame(data.frame(trial$patients, row.names = 1))
  set <- Biobase::ExpressionSet(trial$values, patients)
  Biobase::fData(set)$symbol <- toupper(rownames(set))
  arguments <- study_arguments(set, NULL, list(covariates = "SITE"), NULL)
  expect_identical(arguments$biomarkers, trial$values)
  expect_identical(arguments$clinical[[arguments$id]], trial$patients$id)
  expect_identical(arguments$annotation$symbol[2], "GENE2")
  expect_identical(arguments$categorical, "site")
})

test_that("a named vector keeps its names", {
  given <- list(where = c(site = "A", site = "B", "arm=1"), clinical_missing = list(age = c(-9, 99)), id = c(x = "id"))
  expect_equal(
    as_flags(given, tempdir()),
    c(paste0("--where=", c("site=A", "site=B", "arm=1")), paste0("--clinical-missing=age=", c(-9, 99)), "--id=id")
  )
  symbols <- flag_values("annotation", c(p1 = "ESR1", p2 = NA), tempfile())
  expect_equal(readLines(symbols)[-1], c("\"p1\",\"ESR1\"", "\"p2\","))
  patient <- study_arguments(c(g1 = 1.5, g2 = 2), NULL, list(), NULL)$biomarkers
  expect_equal(written(patient), c("\"\",\"new\"", "\"g1\",1.5", "\"g2\",2"))
  expect_error(odp_screen(c(1.5, 2)), "row and column names")
})

test_that("haven's codes are levels where all have labels, and missing where SPSS says so", {
  labelled <- function(codes, labels, ...) {
    structure(codes, labels = labels, ..., class = c("haven_labelled", "vctrs_vctr", "double"))
  }
  patients <- list2DF(list(
    site = labelled(c(1, 2, 3), c(north = 1, south = 2, west = 3)),
    age = labelled(c(61, 999, 47), c(unknown = 999), na_values = 999)
  ))
  expect_identical(study_arguments("x.tsv", patients, list(covariates = c("site", "age")), NULL)$categorical, "site")
  expect_equal(written(patients)[-1], c("1,61", "2,NA", "3,47"))
})
