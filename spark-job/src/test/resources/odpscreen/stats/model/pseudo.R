# Pseudo-values of a small arm with tied times, a time of 0, and a last patient who has the event.
# Rscript pseudo.R > pseudo.tsv
library(survival)
set.seed(3)
n <- 40
d <- data.frame(time = c(0, ceiling(rexp(n - 2, 0.15)), 40), ending = c(1, sample(0:2, n - 2, TRUE), 1))
alone <- survfit(Surv(time, ending == 1) ~ 1, d)
competing <- survfit(Surv(time, factor(ending, 0:2)) ~ 1, d)
for (horizon in c(5, 9.5, 40)) {
  d[[paste0("risk.", horizon)]] <- 1 - c(pseudo(alone, horizon, "pstate"))
  d[[paste0("mean.", horizon)]] <- c(pseudo(alone, horizon, "rmst"))
  d[[paste0("competing.risk.", horizon)]] <- matrix(pseudo(competing, horizon, "pstate"), n)[, 2]
  d[[paste0("competing.mean.", horizon)]] <- horizon - matrix(pseudo(competing, horizon, "sojourn"), n)[, 2]
}
cat("# Written by pseudo.R with", R.version.string, "and survival", format(packageVersion("survival")), "\n")
write.table(signif(d, 12), sep = "\t", quote = FALSE, row.names = FALSE)
