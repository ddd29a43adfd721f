# Rscript treatment-effect.R > treatment-effect.properties
library(survival)
set.seed(4)
n <- 70
d <- data.frame(stratum = rep(0:2, c(34, 30, 6)), propensity = round(runif(n, 0.2, 0.8), 2))
d$treated <- ifelse(d$stratum == 2, 1, rbinom(n, 1, d$propensity))
d$continuous <- round(d$stratum + d$treated + rnorm(n, sd = 1 + d$treated), 2)
d$binary <- rbinom(n, 1, plogis(d$stratum - 1 + d$treated))
d$time <- ceiling(8 * rexp(n, exp(d$stratum - d$treated)))
d$survival <- rbinom(n, 1, 0.8)
say <- function(name, x) cat(name, "=", as.character(x), "\n")
cat("# Written by treatment-effect.R with", R.version.string, "and survival", format(packageVersion("survival")), "\n")
for (name in names(d)) say(name, d[[name]])

interval <- function(type, d) {
  d <- d[ave(d$treated, d$stratum, FUN = var) > 0, ]
  usual <- ave(d$propensity, d$stratum)
  w <- ifelse(d$treated == 1, usual / d$propensity, (1 - usual) / (1 - d$propensity))
  w <- w / mean(w)
  if (type == "survival") {
    fit <- coxph(Surv(time, survival) ~ treated + strata(stratum), d, weights = w, robust = TRUE,
      control = coxph.control(timefix = FALSE, eps = 1e-11))
    return(exp(coef(fit) + c(0, -1, 1) * qnorm(0.975) * sqrt(max(fit$var, fit$naive.var))))
  }
  x <- cbind(d$treated, outer(d$stratum, unique(d$stratum), "=="))
  binary <- type == "binary"
  fit <- glm(d[[type]] ~ 0 + x, family = if (binary) quasibinomial else gaussian, weights = w,
    control = list(epsilon = 1e-13))
  bread <- summary(fit)$cov.unscaled
  sandwich <- bread %*% crossprod(x * w * residuals(fit, "response")) %*% bread
  se <- sqrt(max(sandwich[1, 1], if (binary) bread[1, 1] else vcov(fit)[1, 1]))
  if (binary) exp(coef(fit)[1] + c(0, -1, 1) * qnorm(0.975) * se)
  else coef(fit)[1] + c(0, -1, 1) * qt(0.975, fit$df.residual) * se
}
members <- d[seq_len(n) %% 5 != 1, ]
for (type in c("binary", "continuous", "survival")) {
  say(paste0(type, ".randomised"), interval(type, transform(members, stratum = 0, propensity = 0.3)))
  say(paste0(type, ".weighted"), interval(type, transform(members, stratum = 0)))
  say(paste0(type, ".stratified"), interval(type, members))
}
