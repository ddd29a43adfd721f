# The whole treatment rule on glm and coxph, for a small trial with strata, a confounder and gaps.
# Rscript sequence.R > sequence.tsv
library(survival)
set.seed(12)
n <- 200
size <- 4
d <- data.frame(block = rep(1:10, n / 10), stratum = rbinom(n, 1, 0.4), age = round(rnorm(n), 2))
d$e <- round(plogis(0.4 * d$age + 0.5 * d$stratum - 0.3), 2)
d$treated <- rbinom(n, 1, d$e)
x <- matrix(round(8 + rnorm(n * 9) + d$stratum, 2), n, dimnames = list(NULL, paste0("b", 0:8)))
x[, 9] <- rbinom(n, 2, 0.3)
u <- (d$treated - 0.5) * (0.5 + 1.6 * (x[, 1] - x[, 2])) + 0.3 * d$age + 0.5 * d$stratum + rnorm(n)
d$continuous <- round(u, 2)
d$binary <- as.numeric(u > 0)
d$time <- ceiling(10 * exp(-u / 2))
d$survival <- rbinom(n, 1, 0.8)
x[sample(length(x), 60)] <- NA

fit <- function(type, d, columns) {
  if (type == "survival") {
    control <- coxph.control(timefix = FALSE, eps = 1e-11)
    model <- coxph(Surv(d$time, d$survival) ~ columns + strata(d$stratum), control = control)
    r <- residuals(model, "martingale")
    return(list(r = r, v = d$survival - r, b = coef(model)))
  }
  family <- if (type == "binary") binomial() else gaussian()
  model <- glm.fit(cbind(1, d$stratum, columns), d[[type]], family = family, control = list(epsilon = 1e-13))
  mu <- model$fitted.values
  list(r = d[[type]] - mu, v = if (type == "binary") mu * (1 - mu) else 1 + 0 * mu, b = model$coefficients)
}

saddlepoint <- function(share, e, u) {
  if (abs(u) <= 0.5) return(u)
  tilted <- function(t) plogis(qlogis(e) + t * share)
  t <- uniroot(function(t) sum(share * (tilted(t) - e)) - u, c(-1, 1), extendInt = "upX", tol = 1e-13)$root
  w <- sign(u) * sqrt(2 * (t * u - sum(log(1 - e + e * exp(t * share)) - t * e * share)))
  w + log(t * sqrt(sum(share^2 * tilted(t) * (1 - tilted(t)))) / w) / w
}

second_test <- function(x, w) {
  x <- drop(x) / sqrt(sum(x^2))
  w <- (w - mean(w)) / sqrt(mean((w - mean(w))^2))
  u <- sum(x * w)
  if (u <= 0.5) return(u)
  moment <- function(t, power) drop(prop.table(exp(t * x %o% w), 1) %*% w^power)
  t <- uniroot(function(t) sum(x * moment(t, 1)) - u, c(0, 1), extendInt = "upX", tol = 1e-13)$root
  omega <- sqrt(2 * (t * u - sum(log(rowMeans(exp(t * x %o% w))))))
  omega + log(t * sqrt(sum(x^2 * (moment(t, 2) - moment(t, 1)^2))) / omega) / omega
}

z_score <- function(x, type, d) {
  x <- x - ave(x, d$stratum, FUN = function(values) mean(values, na.rm = TRUE))
  x[is.na(x)] <- 0
  s <- d$treated - d$e
  k <- d$e * (1 - d$e)
  columns <- cbind(d$age, d$e, s, s * d$age)
  base <- fit(type, d, columns)
  phi <- sum((s - weighted.mean(s, base$v))^2 * base$r^2) / sum(k * base$r^2)
  leverage <- pmin(0.9, rowSums(qr.Q(qr(sqrt(base$v) * cbind(1, d$stratum, columns, x)))^2))
  left <- x - cbind(1, d$age) %*% lm.wfit(cbind(1, d$age), x, k * base$v)$coef
  part <- fit(type, d, cbind(columns, x))$r * left
  share <- part / sqrt(1 - leverage)
  norm <- sqrt(sum(k * share^2))
  z <- saddlepoint(share / norm, d$e, sum(s * part) / norm) / sqrt(phi)
  sign(z) * min(abs(z), max(1.9, second_test(sign(z) * left, (s - weighted.mean(s, base$v)) * base$r)))
}

shrunken <- function(z) {
  a <- c(-rev(seq(1, 6, 0.25)), seq(1, 6, 0.25))
  ratios <- function(z) exp(outer(z, a) - rep(a^2 / 2, each = length(z)))
  binned <- cbind(1, ratios(ifelse(z < 0, -0.05, 0.05) * (pmin(159, floor(abs(z) * 20)) + 0.5)))
  mass <- c(0.9, rep(0.1 / 42, 42))
  for (step in 1:300) mass <- mass * colMeans(binned / drop(binned %*% mass))
  g <- length(z) * mass[-1] + 20 / 42
  r <- ratios(pmin(8, pmax(-8, z)))
  drop(r %*% (a * g) / (length(z) * mass[1] + r %*% g))
}

# Everybody's scores, by the rule trained on some.
scores <- function(type, some) {
  weight <- shrunken(apply(x[some, ], 2, z_score, type, d[some, ]))
  weight[rank(-abs(weight)) > size] <- 0
  centred <- sweep(x, 2, colMeans(x[some, ], na.rm = TRUE))
  centred[is.na(centred)] <- 0
  total <- drop(centred %*% (weight / apply(centred[some, ], 2, sd)))
  total / sd(total[some])
}

out <- cbind(d, x)
for (type in c("binary", "continuous", "survival")) {
  held <- rep(NA, n)
  for (block in 4:10) held[d$block == block] <- scores(type, d$block < block)[d$block == block]
  later <- d[d$block >= 4, ]
  score <- held[d$block >= 4]
  s <- later$treated - later$e
  delta <- tail(fit(type, later, cbind(later$age, later$e, score, s, s * score))$b, 2)
  cut <- -delta[[1]] / delta[[2]]
  found <- list(held = held, score = scores(type, TRUE), z = z_score(score, type, later), cut = cut)
  out[paste(type, names(found), sep = ".")] <- lapply(found, signif, 8)
}
cat("# Written by sequence.R with", R.version.string, "and survival", format(packageVersion("survival")), "\n")
write.table(out, sep = "\t", quote = FALSE, row.names = FALSE, na = "NaN")
