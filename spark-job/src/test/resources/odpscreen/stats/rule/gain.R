# The gain of the scores in sequence.tsv, on lm, glm, coxph and pseudo. Rscript gain.R > gain.tsv
# A column has the estimate and its interval over treating everybody, and then over treating nobody.
library(survival)
d <- read.delim("sequence.tsv", comment.char = "#")
d$s <- d$treated - d$e
horizon <- 9

in_own_units <- function(type) {
  if (type != "survival") return(d[[type]])
  values <- numeric(nrow(d))
  for (arm in 0:1) {
    rows <- d$treated == arm
    curve <- do.call(survfit, list(Surv(time, survival) ~ 1, data = d[rows, ]))
    values[rows] <- pseudo(curve, horizon, "rmst")
  }
  values
}

# The treatment's effect in the new patients, signed so that above 0 is a benefit.
effect <- function(type, old, new) {
  terms <- c("age", "e", "score", "s", "s:score")
  b <- coef(switch(type,
    survival = coxph(reformulate(c(terms, "strata(stratum)"), "Surv(time, survival)"), old, timefix = FALSE),
    glm(reformulate(c(terms, "stratum"), type), if (type == "binary") binomial() else gaussian(), old)
  ))
  (b[["s"]] + b[["score:s"]] * new$score) * if (type == "survival") -1 else 1
}

benefit <- function(old, new) {
  m <- sapply(0:1, function(arm) predict(lm(y ~ stratum + age + score, old[old$treated == arm, ]), new))
  m[, 2] - m[, 1] + new$s * (new$y - ifelse(new$treated == 1, m[, 2], m[, 1])) / (new$e * (1 - new$e))
}

gains <- function(advice, psi) {
  interval <- function(gain) mean(gain) + c(0, -1, 1) * qnorm(0.975) * sd(gain) / sqrt(length(gain))
  signif(c(interval((advice - 1) * psi), interval(advice * psi)), 8)
}

out <- list()
for (type in c("binary", "continuous", "survival")) {
  d$y <- in_own_units(type)
  d$score <- d[[paste0(type, ".held")]]
  later <- d[d$block >= 4, ]
  for (block in 4:10) {
    own <- later$block == block
    later$advice[own] <- effect(type, later[!own, ], later[own, ]) > 0
    later$psi[own] <- benefit(later[!own, ], later[own, ])
  }
  out[[paste0(type, ".sequence")]] <- gains(later$advice, later$psi)
  d$score <- d[[paste0(type, ".score")]]
  advice <- (d$score > d[[paste0(type, ".cut")]]) == (type != "survival")
  out[[paste0(type, ".saved")]] <- gains(advice, benefit(d, d))
}
cat("# Written by gain.R with", R.version.string, "and survival", format(packageVersion("survival")), "\n")
write.table(as.data.frame(out), sep = "\t", quote = FALSE, row.names = FALSE)
