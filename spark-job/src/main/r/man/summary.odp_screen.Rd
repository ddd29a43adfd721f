\name{summary.odp_screen}
\alias{summary.odp_screen}
\alias{print.summary.odp_screen}
\alias{coef.odp_screen}
\alias{confint.odp_screen}
\title{The numbers for a paper}
\description{
A biomarker's effect is its interaction with treatment in the usual model, as \code{glm}, \code{lm} or \code{coxph}
gives it: for one unit where all its values are 0, 1 or 2, and else for one standard deviation.
}
\usage{
\method{summary}{odp_screen}(object, ...)

\method{print}{summary.odp_screen}(x, most = 20, ...)

\method{coef}{odp_screen}(object, ...)

\method{confint}{odp_screen}(object, parm, level = 0.95, ...)
}
\arguments{
\item{object}{A result of \code{\link{odp_screen}}.}
\item{x}{Its summary.}
\item{most}{How many findings and candidates to print.}
\item{parm}{The names or places of some biomarkers. By default, all.}
\item{level}{The intervals' confidence level.}
\item{...}{Not used.}
}
\value{
\code{coef} gives every biomarker's effect, best ranked first, and \code{confint} its Wald interval. As for a
\code{glm}, a ratio is on the log scale there. Neither allows for the selection.

\code{summary} gives a list with the data frames \code{findings} and \code{clinical_tests}. Their columns
\code{estimate}, \code{low} and \code{high} are the ratio or difference itself, with its 95\% interval.
}
\seealso{\code{\link{plot.odp_screen}} draws them as a forest plot.}
\examples{
if (!is.null(odp_launcher(required = FALSE))) {
  samples <- file.path(dirname(dirname(normalizePath(odp_launcher()))), "data-samples")
  fit <- odp_screen(file.path(samples, "biomarkers.tsv"), file.path(samples, "clinical.csv"),
    treatment = "arm", treated = "drug", outcome = "response", candidates = c("gene013", "gene100")
  )
  print(summary(fit))
  print(exp(confint(fit, "gene013")))
  plot(fit, which = "forest")
}
}
