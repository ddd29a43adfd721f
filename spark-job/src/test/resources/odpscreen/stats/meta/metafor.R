# Four cohorts' results for 40 biomarkers, and metafor's combination. Rscript metafor.R > metafor.tsv
# A row has each cohort's numbers, NA where the cohort lacks the biomarker, and then the combined ones.
set.seed(7)
cohorts <- 4

# A score z with information I is the estimate z / sqrt(I) with variance 1 / I.
combined_z <- function(z, information) {
  used <- !is.na(z) & z != 0
  metafor::rma(z[used] / sqrt(information[used]), 1 / information[used], method = "EE")$zval
}

one_biomarker <- function(k) {
  information <- c(20, 90, 45, 8) * runif(cohorts, 0.5, 1.5)
  se <- runif(cohorts, 0.9, 1.1) / sqrt(information)
  effect <- rnorm(cohorts, rnorm(cohorts, (k %% 4 == 0) * 0.5 * (-1)^(k %/% 4), (k %% 3 == 0) * 0.4), se)
  z <- effect / se + rnorm(cohorts, 0, 0.1)
  linear <- z + rnorm(cohorts, 0, 0.4)
  prognostic <- rnorm(cohorts)
  if (k %% 5 == 0) z[3] <- 0
  if (k %% 7 == 0) effect[2] <- z[2] <- linear[2] <- prognostic[2] <- NA
  own <- signif(cbind(information, effect, se, z, linear, prognostic), 8)
  pooled <- function(column, rows = seq_len(cohorts)) combined_z(own[rows, column], own[rows, "information"])
  lesser <- function(rows) {
    both <- c(pooled("z", rows), pooled("linear", rows))
    if (prod(both) > 0) both[which.min(abs(both))] else 0
  }
  fit <- suppressWarnings(metafor::rma(own[, "effect"], sei = own[, "se"], method = "EE"))
  found <- abs(z[1]) > 1.5
  c(
    setNames(c(own), paste0(rep(colnames(own), each = cohorts), seq_len(cohorts))),
    found = found, effect = fit$b[1], se = fit$se, heterogeneity_p = fit$QEp, i2 = fit$I2 / 100,
    z = lesser(seq_len(cohorts)), linear = pooled("linear"), prognostic = pooled("prognostic"),
    p_replication = if (found) pnorm(-sign(z[1]) * lesser(-1)) else NA
  )
}

rows <- as.data.frame(t(sapply(1:40, one_biomarker)))
rows$q_replication <- p.adjust(rows$p_replication, "BH")
cat("# Made by metafor.R, with metafor ", format(packageVersion("metafor")), "\n", sep = "")
write.table(signif(rows, 10), sep = "\t", quote = FALSE, row.names = FALSE)
