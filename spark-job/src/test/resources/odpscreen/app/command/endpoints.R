# Simulates a stratified trial with an outcome of every kind, and fits it as a reviewer would.
# Run it in this directory: it writes endpoints-trial.tsv and endpoints-expected.tsv.
library(survival)
set.seed(21)
n <- 240
d <- data.frame(id = 1000 + seq_len(n), site = rep(1:3, length.out = n), age = round(rnorm(n, 60, 9)),
                stage = sample(1:3, n, TRUE), arm = rbinom(n, 1, 0.6), smoker = rbinom(n, 1, 0.4))
d$level <- round(rnorm(n, 7 + d$site / 4, 1.5), 2)
d$mutation <- rbinom(n, 1, 0.3)
d$snp <- rbinom(n, 2, 0.4)
d$noise <- round(rlnorm(n), 2)
u <- with(d, (arm - 0.5) * (0.9 * (level - 7) + mutation) + 0.3 * (stage - 2) + 0.02 * (age - 60))
d$response <- rbinom(n, 1, plogis(u))
d$change <- round(u + rnorm(n, sd = 1 + d$arm), 2)
d$years <- round(runif(n, 0.5, 2), 2)
d$attacks <- rnbinom(n, size = 2, mu = d$years * exp(u / 2))
d$grade <- findInterval(u + rlogis(n), c(-1.2, 0, 1.5))
ends <- cbind(runif(n, 6, 40), rweibull(n, 0.7 + d$arm / 2, 14 * exp(-u / 1.5)), rexp(n, 1 / 50))
d$months <- ceiling(apply(ends, 1, min) * 2) / 2
d$status <- apply(ends, 1, which.min) - 1
written <- d

d$e <- ave(d$arm, d$site)
d$s <- d$arm - d$e
d$z <- d$age - mean(d$age)
for (arm in 0:1) {
  own <- d[d$arm == arm, ]
  curve <- survfit(Surv(months, factor(status, 0:2)) ~ 1, own)
  d$risk[d$arm == arm] <- pseudo(curve, times = 12, type = "pstate")[, 2]
  d$lived[d$arm == arm] <- 12 - pseudo(curve, times = 12, type = "sojourn")[, 2]
}
base <- ~ factor(site) + z + stage + s + s:z
size <- MASS::glm.nb(update(base, attacks ~ . + offset(log(years))), d, control = glm.control(1e-12))$theta
cuts <- MASS::polr(update(base, factor(grade) ~ .), d, control = list(reltol = 1e-15, maxit = 5000))$zeta
tight <- glm.control(1e-13, 100)

# With the cut points fixed, a patient is a success at the cut below and a failure at the cut above.
graded <- function(terms, d) {
  both <- rbind(transform(d, y = 1, at = c(NA, cuts)[d$grade + 1]), transform(d, y = 0, at = c(cuts, NA)[d$grade + 1]))
  glm(update(terms, y ~ . + offset(-at)), binomial, both, control = tight)
}
models <- list(
  binary = function(terms, d) glm(update(terms, response ~ .), binomial, d, control = tight),
  continuous = function(terms, d) lm(update(terms, change ~ .), d),
  survival = function(terms, d) {
    coxph(update(terms, Surv(months, status == 1) ~ . - factor(site) + strata(site)), d, x = TRUE)
  },
  # A logistic fit gives the observed information; MASS's family would give the expected one.
  count = function(terms, d) {
    shares <- update(terms, cbind(attacks, size) ~ . + offset(log(years / size)))
    suppressWarnings(glm(shares, binomial, d, control = tight))
  },
  ordinal = graded,
  risk = function(terms, d) lm(update(terms, risk ~ .), d),
  mean_time = function(terms, d) lm(update(terms, lived ~ .), d)
)

# The model's covariance, and for a linear one the sandwich too.
covariances <- function(fit) {
  if (inherits(fit, c("glm", "coxph"))) return(list(vcov(fit)))
  bread <- solve(crossprod(model.matrix(fit)))
  list(vcov(fit), bread %*% crossprod(model.matrix(fit) * resid(fit)) %*% bread)
}
usual <- function(model, x, terms = update(base, ~ . + x + s:x)) {
  d$x <- x
  fit <- model(terms, d)
  slope <- grep("^(s:x|x:s)$", names(coef(fit)), value = TRUE)
  b <- coef(fit)[c("s", slope)]
  all <- lapply(covariances(fit), function(v) v[names(b), names(b)])
  ends <- unlist(lapply(all, function(v) {
    limit <- qnorm(0.975)^2
    Re(polyroot(c(b[1]^2 - limit * v[1, 1], 2 * (b[1] * b[2] - limit * v[1, 2]), b[2]^2 - limit * v[2, 2])))
  }))
  unname(c(b[2], sqrt(max(sapply(all, function(v) v[2, 2]))), -b[1] / b[2], range(ends)))
}

expected <- list()
for (kind in names(models)) {
  model <- models[[kind]]
  unit <- c(sd(d$level), 1, 1, sd(d$noise))
  each <- sapply(d[c("level", "mutation", "snp", "noise")], function(x) usual(model, x))
  expected[[paste0(kind, ".effect")]] <- each[1, ] * unit
  expected[[paste0(kind, ".effect_se")]] <- each[2, ] * unit
  expected[[paste0(kind, ".cutoff")]] <- c(each[3:5, "level"], NA)
}
for (kind in c("binary", "continuous")) {
  fit <- models[[kind]](base, d)
  v <- if (kind == "binary") fit$weights else rep(1, n)
  weight <- d$e * (1 - d$e) * v
  dealt <- scale((d$s - weighted.mean(d$s, v)) * resid(fit, "response")) * sqrt(n / (n - 1))
  left <- resid(lm(cbind(level / sd(level), mutation, snp, noise / sd(noise)) ~ z, d, weights = weight))
  expected[[paste0(kind, ".information")]] <- colSums(weight * left^2) / if (kind == "binary") 1 else sigma(fit)^2
  expected[[paste0(kind, ".z_linear")]] <- drop(crossprod(left, dealt)) / sqrt(colSums(left^2))
}
carried <- function(rows) unname(coef(glm(response ~ arm + factor(site), binomial, d[rows, ], control = tight))[2])
expected$carriers <- c(exp(carried(d$mutation == 0)), exp(carried(d$mutation == 1)), NA, NA)
expected$log2_cutoff <- c(2^usual(models$binary, log2(d$level + 1))[3:5] - 1, NA)
expected$size_and_zph <- c(size, cox.zph(models$survival(base, d))$table["s", "p"], NA, NA)

# Clinical variables: one that is in no model, the covariate, the adjusted column, and a stratum.
in_base <- function(x, terms) usual(models$binary, x, update(terms, ~ . + s:x))
clinical <- cbind(usual(models$binary, d$smoker), in_base(d$z / sd(d$z), ~ factor(site) + z + stage + s),
                  in_base(d$stage / sd(d$stage), base), in_base(as.numeric(d$site == 2), base))
expected$clinical.effect <- clinical[1, ]
expected$clinical.effect_se <- clinical[2, ]

save <- function(table, file) {
  writeLines(paste("# Made by endpoints.R, with", R.version.string, "and survival", packageVersion("survival")), file)
  suppressWarnings(write.table(table, file, sep = "\t", quote = FALSE, row.names = FALSE, append = TRUE))
}
save(written, "endpoints-trial.tsv")
save(signif(as.data.frame(expected), 9), "endpoints-expected.tsv")
