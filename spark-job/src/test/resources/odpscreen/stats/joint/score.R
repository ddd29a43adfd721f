# A prognostic score's slope in the base model, and its correlation with that model's residuals.
# Rscript score.R > score.tsv
library(survival)
d <- read.delim("../rule/sequence.tsv", comment.char = "#")
d$s <- d$treated - d$e
base <- c("age", "e", "s", "s:age")
fit <- function(type, terms) {
  switch(type,
    survival = coxph(reformulate(c(terms, "strata(stratum)"), "Surv(time, survival)"), d, timefix = FALSE),
    glm(reformulate(c(terms, "stratum"), type), if (type == "binary") binomial() else gaussian(), d, epsilon = 1e-12)
  )
}
set.seed(5)
out <- data.frame(score = round(50 + 4 * (d$continuous + rnorm(nrow(d), 0, 2)), 1))
d$score <- drop(scale(out$score))
left <- residuals(lm(reformulate(c(base, "stratum"), "score"), d))
for (type in c("binary", "continuous", "survival")) {
  r <- residuals(fit(type, base), if (type == "survival") "martingale" else "response")
  out[[paste0(type, ".slope")]] <- signif(coef(fit(type, c(base, "score")))[["score"]], 8)
  out[[paste0(type, ".correlation")]] <- signif(cor(left, r), 8)
}
cat("# Written by score.R with", R.version.string, "and survival", format(packageVersion("survival")), "\n")
write.table(out, sep = "\t", quote = FALSE, row.names = FALSE)
