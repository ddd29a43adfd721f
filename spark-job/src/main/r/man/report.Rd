\name{report}
\alias{report}
\alias{report.odp_result}
\alias{report.odp_prediction}
\alias{print.odp_result}
\alias{plot.odp_screen}
\alias{as.data.frame.odp_screen}
\alias{as.data.frame.odp_rule}
\alias{odp_read}
\title{Look at a result}
\description{
\code{report} writes a result's self-contained page. \code{print} gives the verdict, \code{as.data.frame} the main
table, and \code{plot} each biomarker's effect against its p-value, with the findings and leads marked,
or a forest plot of the findings and candidates.
\code{odp_read} reads what the program wrote elsewhere, such as on a cluster.
}
\usage{
report(x, ...)

\method{report}{odp_result}(x, file = tempfile("report", fileext = ".html"), browse = interactive(), ...)

\method{plot}{odp_screen}(x, labels = 5, ..., which = c("volcano", "forest"))

odp_read(path)
}
\arguments{
\item{x}{A result of \code{\link{odp_screen}} or \code{\link{odp_rule}}, or for \code{report} a validated prediction.}
\item{file}{Where to write the page.}
\item{browse}{Whether to open it.}
\item{labels}{How many of the strongest findings to name.}
\item{...}{For \code{plot}, graphical parameters. A forest plot also takes \code{biomarkers}, the names of those to
  draw, and \code{most}, how many findings and candidates to draw otherwise (20). With none, it draws those that came nearest.}
\item{which}{The kind of plot.}
\item{path}{A folder of results, or a \file{rule.json}.}
}
\value{\code{report} gives the file's path, invisibly. \code{odp_read} gives what \code{odp_screen} or \code{odp_rule} would.}
\examples{
if (!is.null(odp_launcher(required = FALSE))) {
  samples <- file.path(dirname(dirname(normalizePath(odp_launcher()))), "data-samples")
  kept <- tempfile()
  odp_screen(file.path(samples, "biomarkers.tsv"), file.path(samples, "clinical.csv"),
    treatment = "arm", treated = "drug", time = "pfs_months", event = "progressed", out = kept
  )
  fit <- odp_read(kept)
  plot(fit, main = "Progression-free survival")
  report(fit)
}
}
