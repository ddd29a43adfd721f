# The calibrated check for one biomarker, as loop.R calls it. Returns a function of the biomarker.
# `residuals_of(design)` fits the outcome on a design without weights, and gives its residuals and curvatures.
calibrated_scorer <- function(treated, chance, covariates, residuals_of, redraws = 199) {
  surprise <- treated - chance
  spread <- chance * (1 - chance)
  modifiers <- cbind(1, covariates)
  columns <- cbind(covariates, chance, surprise * modifiers)
  base <- residuals_of(columns)
  root <- sqrt(base$curvature)
  on_base <- qr(root * cbind(1, columns))
  on_modifiers <- qr(root * sqrt(spread) * modifiers)
  leverage <- rowSums(qr.Q(on_base)^2)
  phi <- function(s) sum((s - weighted.mean(s, base$curvature))^2 * base$residual^2) / sum(spread * base$residual^2)
  drawn <- matrix(runif(length(chance) * redraws) < chance, ncol = redraws) - chance
  drawn <- sweep(drawn, 2, sqrt(apply(drawn, 2, phi)), "/")
  observed <- sqrt(phi(surprise))
  dealt <- (surprise - weighted.mean(surprise, base$curvature)) * base$residual
  dealt <- (dealt - mean(dealt)) / sqrt(mean((dealt - mean(dealt))^2))
  second_test <- second_tester(dealt)

  function(x) {
    rest <- qr.resid(on_base, root * x)
    own <- drop(x - cbind(1, columns) %*% qr.coef(on_base, root * x))
    modifier <- drop(x - modifiers %*% qr.coef(on_modifiers, root * sqrt(spread) * x))
    products <- residuals_of(cbind(columns, x))$residual * modifier
    shares <- products / sqrt(1 - pmin(0.9, leverage + rest^2 / sum(rest^2)))
    size <- sqrt(sum(spread * shares^2))
    u <- sum(surprise * products) / size
    z <- saddlepoint(shares / size, u, chance) / observed
    modifier <- modifier / sqrt(sum(modifier^2))
    if (abs(z) > 1.9) z <- sign(z) * min(abs(z), max(1.9, second_test(sign(z) * modifier)))
    list(
      z = c(z_score = z, z_prognostic = sum(own * base$residual) / sqrt(sum(rest^2))),
      dealt = sum(modifier * dealt),
      redrawn = c(u / observed, drop(shares %*% drawn) / size)
    )
  }
}

saddlepoint <- function(shares, u, chance) {
  if (abs(u) <= 0.5) {
    return(u)
  }
  odds <- qlogis(chance)
  gap <- function(tilt) sum(shares * (plogis(odds + tilt * shares) - chance)) - u
  tilt <- uniroot(gap, u * c(0.5, 2), extendInt = "upX", tol = 1e-7)$root
  tilted <- plogis(odds + tilt * shares)
  cumulant <- sum(log1p(chance * expm1(tilt * shares)) - tilt * chance * shares)
  omega <- sign(u) * sqrt(2 * (tilt * u - cumulant))
  omega + log(tilt * sqrt(sum(shares^2 * tilted * (1 - tilted))) / omega) / omega
}

# The second test, as a function of a biomarker of length 1. One patient's cumulant function is the
# same for every biomarker, so a spline holds it, on points that thin out away from 0.
second_tester <- function(dealt) {
  points <- sinh(seq(-8, 8, 0.01)) / diff(range(dealt))
  cumulant <- splinefun(points, vapply(points, function(at) {
    top <- max(at * dealt)
    top + log(mean(exp(at * dealt - top)))
  }, 0))
  function(x) {
    u <- sum(x * dealt)
    if (u <= 0.5) {
      return(u)
    }
    if (u >= sum(pmax(x * min(dealt), x * max(dealt)))) {
      return(Inf)
    }
    gap <- function(tilt) sum(x * cumulant(tilt * x, 1)) - u
    tilt <- uniroot(gap, u * c(0.5, 2), extendInt = "upX", tol = 1e-7)$root
    omega <- sqrt(2 * (tilt * u - sum(cumulant(tilt * x))))
    omega + log(tilt * sqrt(sum(x^2 * cumulant(tilt * x, 2))) / omega) / omega
  }
}
