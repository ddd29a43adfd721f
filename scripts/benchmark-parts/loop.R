# loop.R biomarkers|whole binary|survival BIOMARKERS CLINICAL OUT FITTED KNOTS CORES
# The screen as an R user would write it: glm.fit or coxph at their default tolerances for each
# biomarker, each arm and the check, with the redraws and the knots as matrix operations.
# Loops over the first FITTED biomarkers and prints the seconds that took. "whole" goes on to the
# priors and q-values, on the fitted rows repeated to the study's size so that they cost in full.
suppressMessages(library(survival))
here <- dirname(sub("--file=", "", grep("^--file=", commandArgs(), value = TRUE)))
for (part in c("read-study.R", "calibrated.R", "discoveries.R")) source(file.path(here, part))
arguments <- as.list(commandArgs(TRUE))
names(arguments) <- c("work", "outcome", "biomarkers", "clinical", "out", "fitted", "knots", "cores")
study <- read_study(arguments$biomarkers, arguments$clinical)
cox <- arguments$outcome == "survival"

# The latest time first, so that a risk set is a running sum.
by_time <- if (cox) order(-study$patients$time) else seq_len(nrow(study$X))
patients <- study$patients[by_time, ]
Z <- study$Z[by_time, ]
n <- nrow(patients)
y <- if (cox) patients$event else patients$response
if (cox) stopifnot("the knots assume no ties" = !anyDuplicated(patients$time))
treated <- patients$arm == 1
arm <- 2 * treated - 1
w <- 1 / ifelse(treated, patients$propensity, 1 - patients$propensity)
w <- w / mean(w)
kappa <- n / sum(w^2)
others <- arm * cbind(1, Z)

cox_model <- function(design, rows, weights) {
  fit <- coxph(
    Surv(patients$time[rows], y[rows]) ~ design,
    weights = weights, robust = FALSE, x = TRUE, control = coxph.control(timefix = FALSE)
  )
  list(
    coefficients = coef(fit), covariance = fit$var, scores = function() weights * residuals(fit, "score"),
    residual = fit$residuals, curvature = weights * (y[rows] - fit$residuals)
  )
}

logistic_model <- function(design, rows, weights) {
  fit <- glm.fit(design, y[rows], weights, family = quasibinomial())
  residual <- y[rows] - fit$fitted.values
  curvature <- weights * fit$fitted.values * (1 - fit$fitted.values)
  list(
    coefficients = fit$coefficients, covariance = solve(crossprod(design * sqrt(curvature))),
    scores = function() design * (weights * residual), residual = residual, curvature = curvature
  )
}

model <- if (cox) cox_model else logistic_model
plain_model <- function(design, rows = rep(TRUE, n)) model(cbind(design, if (!cox) 1)[rows, ], rows, rep(1, sum(rows)))
set.seed(1)
score <- calibrated_scorer(treated, patients$propensity, Z, plain_model)

fit_biomarker <- function(k) {
  x <- study$X[by_time, k]
  fit <- model(cbind(arm * x, others), TRUE, w)
  beta <- fit$coefficients[[1]]
  column <- fit$covariance[, 1]
  one <- plain_model(cbind(x, Z), treated)
  other <- plain_model(cbind(x, Z), !treated)
  check <- score(x)
  list(
    row = c(
      beta = beta, se = sqrt(column[[1]] / kappa), se_robust = sqrt(sum((fit$scores() %*% column)^2)),
      z_s = (one$coefficients[[1]] - other$coefficients[[1]]) / sqrt(one$covariance[1, 1] + other$covariance[1, 1]),
      check$z
    ),
    redrawn = check$redrawn, dealt = check$dealt,
    slope = column / column[1], at_zero = fit$coefficients - beta * column / column[1]
  )
}

log_ratios <- function(k, fit, knots) {
  design <- cbind(arm * study$X[by_time, k], others)
  eta <- design %*% (fit$at_zero + outer(fit$slope, c(0, knots)))
  loss <- if (cox) w[y == 1] * log(apply(w * exp(eta), 2, cumsum)[y == 1, ]) else w * log1p(exp(eta))
  likelihood <- drop((w * y) %*% eta) - colSums(loss)
  kappa * (likelihood[-1] - likelihood[1])
}

each_biomarker <- function(work) {
  parallel::mclapply(seq_len(as.integer(arguments$fitted)), work, mc.cores = as.integer(arguments$cores))
}
gather <- function(parts, name) do.call(rbind, lapply(parts, `[[`, name))

# R compiles a function on its second call.
for (k in 1:3) log_ratios(k, fit_biomarker(k), 1)
seconds <- system.time({
  fits <- each_biomarker(fit_biomarker)
  result <- data.frame(biomarker = colnames(study$X)[seq_along(fits)], gather(fits, "row"))
  span <- range(result$beta[result$se <= 5 * median(result$se)])
  knots <- seq(span[1], span[2], length.out = as.integer(arguments$knots))
  profile <- do.call(rbind, each_biomarker(function(k) log_ratios(k, fits[[k]], knots)))
})[["elapsed"]]

if (arguments$work == "whole") {
  all <- rep_len(seq_along(fits), ncol(study$X))
  redrawn <- gather(fits, "redrawn")[all, ]
  result <- discoveries(result[all, ], profile[all, ], knots, redrawn, gather(fits, "dealt")[all])
}
data.table::fwrite(result, arguments$out, sep = "\t", na = "NA")
cat(seconds, "\n")
