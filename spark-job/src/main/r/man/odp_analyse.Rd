\name{odp_analyse}
\alias{odp_analyse}
\alias{odp_meta}
\alias{as.data.frame.odp_plan}
\alias{as.data.frame.odp_meta}
\alias{report.odp_plan}
\alias{summary.odp_plan}
\alias{plot.odp_plan}
\alias{plot.odp_meta}
\title{Run a whole analysis plan, and combine cohorts}
\description{
\code{odp_analyse} screens every combination of a plan's cohorts, comparisons, endpoints and assays with the best
settings, and says which findings replicate. \code{odp_meta} combines screens that are finished already.
}
\usage{
odp_analyse(plan, ..., out = NULL)
odp_meta(results, ..., out = NULL)
\method{as.data.frame}{odp_plan}(x, ...)
\method{as.data.frame}{odp_meta}(x, ...)
\method{summary}{odp_plan}(object, ...)
\method{plot}{odp_plan}(x, analysis = 1, ...)
\method{plot}{odp_meta}(x, ...)
\method{report}{odp_plan}(x, file = file.path(tempfile("report"), "index.html"),
  browse = interactive(), ...)
}
\arguments{
\item{plan}{The path of a YAML file, or a list with the same keys. A key is an argument of \code{\link{odp_screen}},
  and takes what that takes, tables included. \code{endpoints}, \code{comparisons}, \code{cohorts} and \code{assays}
  are named lists of such lists. The first cohort discovers, and the others replicate.}
\item{results}{The folders of two or more cohorts' screens, the discovering one first.}
\item{...}{Further options of \command{odp-screen analyse} or \command{odp-screen meta}, such as \code{resume = TRUE}.
  For \code{plot}, those of \code{\link{plot.odp_screen}}; combined cohorts get a forest plot.}
\item{out}{A folder in which to keep the files.}
\item{x, object}{A result.}
\item{analysis}{Which analysis to draw, by its place or its folder's name.}
\item{file}{Where to write the index page. Each analysis's report is written in a folder beside it.}
\item{browse}{Whether to open the page.}
}
\value{
\code{odp_analyse} gives a list of class \code{odp_plan}. Its data frame \code{findings} spans the plan, and
\code{analyses}, \code{rules} and \code{combined} hold each part's own result, by its folder's name. A part that
fails is a warning, and is listed in \code{summary$failures}.

\code{odp_meta} gives a list of class \code{odp_meta}, whose data frame \code{meta} has a row for each biomarker.
}
\examples{
if (!is.null(odp_launcher(required = FALSE))) {
  samples <- file.path(dirname(dirname(normalizePath(odp_launcher()))), "data-samples")
  result <- odp_analyse(list(
    biomarkers = file.path(samples, "mutations.tsv"), clinical = read.csv(file.path(samples, "clinical.csv")),
    treatment = "arm", treated = "drug",
    endpoints = list(
      response = list(outcome = "response", better = "higher"),
      progression = list(time = "pfs_months", event = "progressed")
    )
  ))
  print(result)
  as.data.frame(result)
}
}
