# Rscript rivals.R lasso|forest TRIAL FRESH OUT
# Trains on one simulated study, with its package's defaults, and advises an arm for each fresh patient.
arguments <- commandArgs(trailingOnly = TRUE)
set.seed(1)

read_study <- function(directory) {
  clinical <- read.csv(file.path(directory, "clinical.csv"))
  values <- as.matrix(data.table::fread(file.path(directory, "biomarkers.tsv"), nThread = 1), rownames = 1)
  list(clinical = clinical, x = cbind(t(values[, clinical$id]), z1 = clinical$z1, z2 = clinical$z2))
}

# Main effects, the treatment unpenalised, and treatment x biomarker terms.
lasso <- function(trial, fresh) {
  terms <- function(x, arm) cbind(arm - 0.5, x, (arm - 0.5) * x)
  fit <- glmnet::cv.glmnet(
    terms(trial$x, trial$clinical$arm), trial$clinical$response,
    family = if (all(trial$clinical$response %in% 0:1)) "binomial" else "gaussian",
    penalty.factor = c(0, rep(1, 2 * ncol(trial$x)))
  )
  under <- function(arm) drop(predict(fit, terms(fresh$x, arm), s = "lambda.min"))
  under(1) - under(0)
}

forest <- function(trial, fresh) {
  fit <- grf::causal_forest(
    trial$x, trial$clinical$response, trial$clinical$arm,
    W.hat = trial$clinical$propensity, num.threads = 1
  )
  predict(fit, fresh$x, num.threads = 1)$predictions
}

fresh <- read_study(arguments[3])
benefit <- list(lasso = lasso, forest = forest)[[arguments[1]]](read_study(arguments[2]), fresh)
write.table(
  data.frame(patient = fresh$clinical$id, advice = as.integer(benefit > 0)),
  file.path(arguments[4], "scores.tsv"),
  sep = "\t", quote = FALSE, row.names = FALSE
)
