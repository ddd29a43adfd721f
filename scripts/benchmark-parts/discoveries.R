# What loop.R does once every biomarker is fitted: the two ODPs, Storey's q-values, and the
# calibrated check's mixtures.

odp_q_values <- function(log_ratio, tolerance) {
  log_ratio <- cbind(0, log_ratio)
  likelihood <- exp(log_ratio - log_ratio[cbind(seq_len(nrow(log_ratio)), max.col(log_ratio, "first"))])
  knots <- ncol(likelihood) - 1
  prior <- c(0.5, rep(0.5 / knots, knots))
  as_published <- function(prior) c(prior[1], prior[-1] / sum(prior[-1]))
  for (step in 1:100) {
    before <- as_published(prior)
    prior <- prior * drop(crossprod(likelihood, 1 / (likelihood %*% prior))) / nrow(likelihood)
    if (norm(as_published(prior) - before, "2") < tolerance * norm(before, "2")) break
  }
  null <- prior[1] * likelihood[, 1] / drop(likelihood %*% prior)
  (cumsum(sort(null)) / seq_along(null))[rank(null, ties.method = "max")]
}

storey_q_values <- function(z) {
  p <- 2 * pnorm(-abs(z))
  tryCatch(qvalue::qvalue(p, lfdr.out = FALSE)$qvalues, error = function(e) p.adjust(p, "BH"))
}

# `redrawn` has the observed scores in its first column, and a redraw in each of the others.
# `dealt` has the second test's observed scores.
calibrated_q_values <- function(z, z_prognostic, redrawn, dealt) {
  means <- c(0, seq(1, 6, 0.25), -seq(1, 6, 0.25))
  density_ratio <- function(at) exp(sweep(outer(at, means), 2, means^2 / 2))
  in_bins <- function(scores) {
    outwards <- pmin(floor(abs(scores) * 20), 159)
    tabulate(ifelse(scores < 0, 160 - outwards, 161 + outwards), 320) / length(scores)
  }
  shares <- apply(cbind(z, z_prognostic, redrawn), 2, in_bins)
  on_bins <- density_ratio(seq(-7.975, 7.975, 0.05))
  masses <- matrix(c(0.9, rep(0.1 / 42, 42)), 43, ncol(shares))
  for (step in 1:300) masses <- masses * crossprod(on_bins, shares / (on_bins %*% masses))

  priority <- 21 - 20 * masses[1, 2] / drop(density_ratio(pmin(pmax(z_prognostic, -8), 8)) %*% masses[, 2])
  adjusted <- function(p) p.adjust(pmin(1, p * mean(priority) / priority), "BH")
  squares <- colSums(redrawn^2)
  if (mean(squares >= min(squares[1], sum(dealt^2))) > 0.05 || length(z) < 50) {
    return(adjusted(2 * pnorm(-abs(z))))
  }

  # The p-value is the normal probability of the grid's points whose statistic is at least as large.
  statistic <- function(at) drop(density_ratio(at)[, -1] %*% (length(z) * masses[-1, 1] + 20 / 42))
  grid <- seq(-10, 10, 0.001)
  on_grid <- statistic(grid)
  beyond <- cumsum(0.001 * dnorm(grid)[order(-on_grid)])
  p <- beyond[pmax(1, findInterval(-statistic(z), sort(-on_grid)))]
  max(0.5, min(1, masses[1, 3] / quantile(masses[1, -(1:3)], 0.1))) * adjusted(p)
}

discoveries <- function(result, profile, knots, redrawn, dealt) {
  normal <- sweep(outer(result$beta, knots), 2, knots^2 / 2) / result$se^2
  cbind(result, q_odp_p = odp_q_values(profile, 1e-3), q_odp_n = odp_q_values(normal, 1e-5),
        q_t = storey_q_values(result$beta / result$se), q_s = storey_q_values(result$z_s),
        q_calibrated = calibrated_q_values(result$z_score, result$z_prognostic, redrawn, dealt))
}
