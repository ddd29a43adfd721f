# Writes reference.tsv: Rscript reference.R > reference.tsv
# The data are those of ObservationalStudy.java, from the same Lehmer generator.
state <- 2024
draw <- function(count) vapply(seq_len(count), function(i) (state <<- (state * 48271) %% 2147483647) / 2147483647, 0)
n <- 120
p <- 400
x <- matrix(draw(n * p), n)
for (k in 2:p) x[, k] <- x[, k] + 0.6 * x[, k - 1]
age <- 40 + 40 * draw(n)
site <- as.numeric(draw(n) < 0.3)
treated <- as.numeric(draw(n) < plogis(3 * (x[, 5] - x[, 50] + x[, 200] - x[, 300]) + 0.04 * (age - 60) + site))
fold <- (seq_len(n) - 1) %% 5 + 1

logistic <- fitted(glm(treated ~ age + site, family = binomial, control = list(epsilon = 1e-14)))
path <- max(abs(crossprod(scale(x), treated - logistic))) / n * 0.01^seq(0, 1, length.out = 100)
design <- cbind(age, site, scale(x))
# glmnet scales penalty.factor to sum to the number of columns.
cv <- glmnet::cv.glmnet(design, treated, family = "binomial", foldid = fold, lambda = path * p / (p + 2),
                        penalty.factor = c(0, 0, rep(1, p)), standardize = FALSE, thresh = 1e-14, keep = TRUE)
step <- cv$index[1]
b <- coef(cv, s = "lambda.min")[-(1:3)]

cat("# By reference.R, with ", R.version.string, " and glmnet ", format(packageVersion("glmnet")), "\n", sep = "")
line <- function(name, values) writeLines(paste(c(name, signif(values, 10)), collapse = "\t"))
line("logistic", logistic)
line("step", step)
line("lambda", path[step])
line("biomarkers", which(b != 0))
line("coefficients", b[b != 0])
line("lasso", drop(predict(cv, design, s = "lambda.min", type = "response")))
line("cross_fit", plogis(cv$fit.preval[, step]))
