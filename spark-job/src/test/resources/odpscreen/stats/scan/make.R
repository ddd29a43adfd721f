# Simulates one small study and analyses it with R's own models, for AgainstRTest.
# Run it from this directory: Rscript make.R
library(survival)
set.seed(11)
n <- 90
p <- 50
x <- matrix(round(rt(n * p, 6) * rep(runif(p, 0.5, 2), each = n) + 8, 2), n)
age <- round(50 + 3 * (x[, 7] - 8) + rnorm(n, 0, 6))
smoker <- rbinom(n, 1, 0.4)
propensity <- round(plogis(0.3 + 0.08 * (age - 50)), 3)
treated <- rbinom(n, 1, propensity)
signal <- (2 * treated - 1) * drop(scale(x[, 1:3]) %*% c(1.2, -0.9, 0.7)) + 0.4 * smoker
patients <- data.frame(
  treated, propensity, age, smoker,
  response = rbinom(n, 1, plogis(signal)), score = round(100 + 5 * signal + rnorm(n, 0, 6), 1),
  time = round(4 * rexp(n, exp(signal / 2))), event = rbinom(n, 1, 0.75),
  site = rep_len(c(0, 1, 2, 1), n)
)
x[c(3, 40, 41), 5] <- NA
x[, 8] <- x[, 8] + 3 * patients$site
x[, 9] <- as.numeric(x[, 9] > quantile(x[, 9], 0.8))

versions <- sprintf("R %s, survival %s, qvalue %s", getRversion(), packageVersion("survival"), packageVersion("qvalue"))
save <- function(table, name, call) {
  writeLines(c(paste0("# make.R: ", call, "; ", versions), paste(names(table), collapse = "\t"),
               do.call(paste, c(lapply(table, signif, 9), sep = "\t"))), paste0(name, ".tsv"))
}
save(cbind(patients, setNames(as.data.frame(x), paste0("b", 1:p))), "study", "set.seed(11)")

model <- function(type, design, w, rows = TRUE, start = NULL, ties, site, known) {
  design <- design[rows, , drop = FALSE]
  centred <- patients$score - ave(w * patients$score, site) / ave(w, site)
  d <- cbind(patients, w, stratum = site, centred, known)[rows, ]
  if (type == "survival") {
    fit <- coxph(Surv(time, event) ~ design + strata(stratum) + offset(known), d, weights = w, ties = ties,
                 robust = FALSE, x = TRUE, init = if (is.null(start)) 0 * design[1, ] else start, timefix = FALSE,
                 eps = 1e-11, iter.max = if (is.null(start)) 40 else 0)
    return(list(b = coef(fit), v = vcov(fit), scale = 1, loglik = fit$loglik[2],
                scores = d$w * cbind(resid(fit, "score")), residuals = resid(fit),
                curve = d$w * (d$event - resid(fit))))
  }
  family <- switch(type, binary = quasibinomial(), continuous = gaussian())
  y <- switch(type, binary = d$response, continuous = d$centred)
  b <- if (!is.null(start)) start else
    coef(glm(y ~ 0 + design + offset(d$known), family, weights = d$w, epsilon = 1e-14))
  mean <- family$linkinv(drop(design %*% b) + d$known)
  curve <- d$w * family$variance(mean)
  deviance <- sum(family$dev.resids(y, mean, d$w))
  list(b = b, v = solve(t(design) %*% (curve * design)), loglik = -deviance / 2,
       scale = if (type == "continuous") deviance / (nrow(d) - length(b)) else 1,
       scores = d$w * (y - mean) * design, residuals = y - mean, curve = curve)
}

odp <- function(ratios, knots, tolerance) {
  share <- 0.5
  g <- rep(1 / length(knots), length(knots))
  joint <- function() cbind(share, (1 - share) * sweep(ratios, 2, g, "*"))
  for (step in 1:100) {
    before <- c(share, g)
    posterior <- colMeans(prop.table(joint(), 1))
    share <- posterior[1]
    g <- prop.table(posterior[-1])
    if (norm(c(share, g) - before, "2") / norm(before, "2") < tolerance) break
  }
  posterior <- prop.table(joint(), 1)
  ods <- drop(ratios %*% g)
  mean <- drop(posterior %*% c(0, knots))
  data.frame(log_ods = log(ods), posterior_null = posterior[, 1], posterior_mean = mean,
             posterior_sd = sqrt(drop(posterior %*% c(0, knots)^2) - mean^2),
             prob_positive = drop(posterior %*% c(0, knots > 0)),
             q_odp_p = sapply(ods, function(own) mean(posterior[ods >= own, 1])))
}

# The tail of sum(c * (A - propensity)) beyond u, as a normal deviate.
deviate <- function(c, u) {
  if (abs(u) <= 0.5) return(u)
  K <- quote(log(1 - propensity + propensity * exp(t * c)) - t * propensity * c)
  at <- function(term, t) sum(eval(term))
  t <- uniroot(function(t) at(D(K, "t"), t) - u, c(-30, 30), tol = 1e-13)$root
  omega <- sign(u) * sqrt(2 * (t * u - at(K, t)))
  omega + log(t * sqrt(at(D(D(K, "t"), "t"), t)) / omega) / omega
}

# The second test: the upper tail of sum(marker * w), were each patient's w drawn from all of them.
dealt_deviate <- function(marker, w) {
  marker <- marker / sqrt(sum(marker^2))
  w <- (w - mean(w)) / sqrt(mean((w - mean(w))^2))
  u <- sum(marker * w)
  if (u <= 0.5) return(u)
  tilted <- function(t, power) drop(prop.table(exp(outer(t * marker, w)), 1) %*% w^power)
  t <- uniroot(function(t) sum(marker * tilted(t, 1)) - u, c(0, 1), extendInt = "upX", tol = 1e-13)$root
  omega <- sqrt(2 * (t * u - sum(log(rowMeans(exp(outer(t * marker, w)))))))
  omega + log(t * sqrt(sum(marker^2 * (tilted(t, 2) - tilted(t, 1)^2))) / omega) / omega
}

# Each biomarker's interaction and prognostic scores, on lm and the unweighted fits.
scores <- function(markers, z, adjusted, fitted, type, site) {
  s <- treated - propensity
  k <- propensity * (1 - propensity)
  intercepts <- outer(site, unique(site), "==") + 0
  terms <- cbind(z, adjusted, propensity, s, s * z)
  fit <- function(more) fitted(cbind(if (type != "survival") intercepts, terms, more), rep(1, n))
  base <- fit(NULL)
  v <- pmax(base$curve, 0)
  left <- function(marker, design, w) drop(marker - design %*% coef(lm(marker ~ 0 + design, weights = w)))
  phi <- sum((s - weighted.mean(s, v))^2 * base$residuals^2) / sum(k * base$residuals^2)
  t(apply(scale(markers), 2, function(marker) {
    beyond <- left(marker, cbind(intercepts, terms), v)
    modifier <- left(marker, cbind(1, z), k * v)
    share <- fit(marker)$residuals * modifier
    c <- share / sqrt(1 - pmin(0.9, hat(sqrt(v) * cbind(intercepts, terms, marker), intercept = FALSE)))
    size <- sqrt(sum(k * c^2))
    first <- deviate(c / size, sum(s * share) / size) / sqrt(phi)
    second <- dealt_deviate(sign(first) * modifier, (s - weighted.mean(s, v)) * base$residuals)
    c(z_score = sign(first) * min(abs(first), max(1.9, second)), z_first = first, z_second = second,
      z_prognostic = sum(beyond * base$residuals) / sqrt(base$scale * sum(v * beyond^2)))
  }))
}

# All that follows from the scores without redraws, which choose between the two q-values.
calibrated <- function(z, prognostic) {
  means <- c(0, setdiff(seq(-6, 6, 0.25), seq(-0.75, 0.75, 0.25)))
  posterior <- function(z, mass) prop.table(sweep(outer(z, means, dnorm), 2, mass, "*"), 1)
  mixture <- function(z) {
    binned <- ifelse(z < 0, -1, 1) * pmin((floor(abs(z) * 20) + 0.5) / 20, 7.975)
    mass <- c(0.9, rep(0.1 / 42, 42))
    for (step in 1:300) mass <- colMeans(posterior(binned, mass))
    mass
  }
  priority <- 21 - 20 * posterior(prognostic, mixture(prognostic))[, 1]
  priority <- priority / mean(priority)
  counts <- length(z) * mixture(z) + (means != 0) * 20 / 42
  statistic <- function(at) log(sum(counts[-1] * dnorm(at, means[-1]) / dnorm(at)))
  lowest <- optimize(statistic, c(-5, 5), tol = 1e-10)$minimum
  tails <- sapply(z, function(own) {
    other_side <- sort(c(lowest, -20 * sign(own - lowest)))
    twin <- uniroot(function(at) statistic(at) - statistic(own), other_side, tol = 1e-12)$root
    pnorm(min(own, twin)) + pnorm(max(own, twin), lower.tail = FALSE)
  })
  q <- function(pvalues) p.adjust(pmin(1, pvalues / priority), "BH")
  data.frame(p_calibrated = 2 * pnorm(-abs(z)), priority, q_plain = q(2 * pnorm(-abs(z))), q_learnt = q(tails),
             shrunken_z = drop(posterior(z, counts) %*% means))
}

storey <- function(z) {
  pvalues <- 2 * pnorm(-abs(z))
  if (max(pvalues) < 0.95) p.adjust(pvalues, "BH") else qvalue::qvalue(pvalues, lfdr.out = FALSE)$qvalues
}

analyse <- function(name, type, ties = "efron", main = FALSE, alearning = FALSE, paper = FALSE,
                    scaled = TRUE, stratified = FALSE, offset = FALSE) {
  site <- patients$site * stratified
  centred <- apply(x, 2, function(marker) marker - ave(marker, site, FUN = function(values) mean(values, na.rm = TRUE)))
  centred[is.na(centred)] <- 0
  known <- offset * 0.3 * (x[, 4] - 8)
  fitted <- function(...) model(type, ..., ties = ties, site = site, known = known)
  m <- if (alearning) 2 * (treated - propensity) else 2 * treated - 1
  w <- if (alearning) rep(1, n) else n * prop.table(treated / propensity + (1 - treated) / (1 - propensity))
  kappa <- if (paper) 1 else sum(w)^2 / sum(w^2) / n
  # Beside an offset, smoking is a plain term only.
  z <- scale(cbind(age, if (!offset) smoker))
  adjusted <- if (offset) smoker
  plain <- cbind(if (type != "survival") outer(site, unique(site), "=="), z, adjusted)
  fits <- apply(scale(centred, scale = scaled), 2, function(marker) {
    others <- cbind(m, m * z, if (main) cbind(plain, marker))
    design <- cbind(m * marker, others)
    full <- fitted(design, w)
    arms <- sapply(1:0, function(arm) {
      alone <- fitted(cbind(marker, plain), rep(1, n), treated == arm)
      c(alone$b[1], alone$scale * alone$v[1, 1])
    })
    along <- if (paper) c(1, 0 * full$b[-1]) else full$v[, 1] / full$v[1, 1]
    list(row = c(beta = full$b[[1]], se = sqrt(full$scale * full$v[1, 1] / kappa),
                 se_robust = sqrt((full$v %*% crossprod(full$scores) %*% full$v)[1, 1]),
                 z_s = -diff(arms[1, ]) / sqrt(sum(arms[2, ]))),
         profile = function(a) kappa / full$scale * fitted(design, w, start = full$b + (a - full$b[1]) * along)$loglik)
  })
  result <- as.data.frame(t(sapply(fits, `[[`, "row")))
  knots <- seq(min(result$beta), max(result$beta), length.out = 60)
  profile <- t(sapply(fits, function(fit) exp(sapply(knots, fit$profile) - fit$profile(0))))
  normal <- t(mapply(function(beta, se) dnorm(beta, knots, se) / dnorm(beta, 0, se), result$beta, result$se))
  scored <- scores(centred, z, adjusted, fitted, type, site)
  result <- cbind(result, odp(profile, knots, 1e-3), q_odp_n = odp(normal, knots, 1e-5)$q_odp_p,
                  scored, calibrated(scored[, "z_score"], scored[, "z_prognostic"]),
                  z_t = result$beta / result$se, q_t = storey(result$beta / result$se), q_s = storey(result$z_s),
                  mean = colMeans(x, na.rm = TRUE), sd = apply(centred, 2, sd), missing = colSums(is.na(x)))
  if (offset) {
    # The fits that are made once: a rule's line in the first biomarker, and the treatment's own effect.
    s <- treated - propensity
    usual <- ave(propensity, site)
    line <- fitted(cbind(s, s * x[, 1], x[, 1], propensity, plain), rep(1, n))$b
    stabilised <- ifelse(treated == 1, usual / propensity, (1 - usual) / (1 - propensity))
    own <- fitted(cbind(treated, if (type != "survival") outer(site, unique(site), "==")), stabilised)$b
    result <- cbind(result, line_intercept = line[[1]], line_slope = line[[2]], treatment_effect = own[[1]])
  }
  save(result, name, deparse1(sys.call()))
}
analyse("binary", "binary")
analyse("binary-main-effects", "binary", main = TRUE, alearning = TRUE)
analyse("continuous", "continuous", scaled = FALSE)
analyse("efron", "survival")
analyse("breslow-paper", "survival", ties = "breslow", paper = TRUE)
analyse("efron-main-effects", "survival", main = TRUE, scaled = FALSE)
analyse("binary-strata", "binary", main = TRUE, stratified = TRUE)
analyse("continuous-strata", "continuous", stratified = TRUE)
analyse("efron-strata", "survival", stratified = TRUE)
analyse("binary-offset", "binary", main = TRUE, offset = TRUE)
analyse("continuous-offset", "continuous", main = TRUE, stratified = TRUE, offset = TRUE)
analyse("survival-offset", "survival", main = TRUE, stratified = TRUE, offset = TRUE)
