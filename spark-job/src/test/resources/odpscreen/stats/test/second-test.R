# The second test where it matters, with no table and no series, for ResamplingTailTest.
# Each pair of columns has x and contributions w; the column after them repeats their deviate.
# Rscript second-test.R > second-test.tsv
set.seed(13)
n <- 150

deviate <- function(x, w) {
  x <- x / sqrt(sum(x^2))
  w <- (w - mean(w)) / sqrt(mean((w - mean(w))^2))
  u <- sum(x * w)
  logs <- function(t) apply(t * x %o% w, 1, function(row) max(row) + log(mean(exp(row - max(row)))))
  chances <- function(t) exp(t * x %o% w - logs(t)) / n
  t <- uniroot(function(t) sum(x * chances(t) %*% w) - u, c(0, 1), extendInt = "upX", tol = 1e-13)$root
  variances <- rowSums(chances(t) * outer(drop(chances(t) %*% w), w, "-")^2)
  omega <- sqrt(2 * (t * u - sum(logs(t))))
  omega + log(t * sqrt(sum(x^2 * variances)) / omega) / omega
}

treated <- rep(0:1, n / 2)
contributions <- function(y) round((treated - 0.5) * (y - ave(y, treated)), 4)
# The biomarker goes with w but for some noise, so that its sum lies far out.
along <- function(w, noise) rank(w + noise * sd(w) * rnorm(n))
response <- contributions(rbinom(n, 1, ifelse(treated == 1, 0.34, 0.04)))
outlier <- contributions(c(30, rnorm(n - 1)))
smooth <- contributions(rnorm(n))
cases <- list(
  mutation = list(along(response, 1.5) > 135, response),
  rare = list(along(response, 0.3) > 147, response),
  outlier = list(replace(rnorm(n), which.max(abs(outlier)), 3.5 * sign(outlier[1])), outlier),
  carried_outlier = list(sign(outlier[1]) * (seq_len(n) <= 4), outlier),
  skewed = list(exp(2 * qnorm(along(smooth, 2) / (n + 1))), smooth),
  smooth = list(along(smooth, 3), smooth),
  nearly_perfect = list(along(response, 0.01), response)
)

out <- list()
for (name in names(cases)) {
  x <- round(cases[[name]][[1]] - mean(cases[[name]][[1]]), 4)
  w <- cases[[name]][[2]]
  out[paste(name, c("x", "w", "z"), sep = ".")] <- list(x, w, signif(deviate(x, w), 8))
}
cat("# Written by second-test.R with", R.version.string, "\n")
write.table(data.frame(out), sep = "\t", quote = FALSE, row.names = FALSE)
