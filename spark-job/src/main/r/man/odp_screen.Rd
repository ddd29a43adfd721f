\name{odp_screen}
\alias{odp_screen}
\alias{odpscreen}
\title{Screen a study for predictive biomarkers}
\description{
Finds the biomarkers that change how well a treatment works, by running \command{odp-screen screen} on this
machine's cores. Progress is shown as messages, and an interrupt stops the program.
}
\usage{
odp_screen(biomarkers, clinical = NULL, ..., assay = NULL, out = NULL)
}
\arguments{
\item{biomarkers}{A numeric matrix with row and column names or a data frame, with the patients either way round;
  a \code{SummarizedExperiment} or an \code{ExpressionSet}; or the path of any file that the program reads.}
\item{clinical}{A data frame with a row a patient, a list of them to join, or paths. Patients are matched by a
  column of ids or by row names that are text, never by position. By default, the patient data of \code{biomarkers}.}
\item{...}{The program's options, with \code{_} for \code{-}: \code{treatment = "arm"} is \option{--treatment arm},
  and \code{main_effects = TRUE} is \option{--main-effects}. A vector repeats the flag. Where a flag takes a file, a
  data frame will do, or for gene sets a named list. \code{system2(odp_launcher(), c("screen", "--help"))} lists them.}
\item{assay}{The name or number of the assay to screen, where a container has several.}
\item{out}{A folder in which to keep the program's files. By default none are kept.}
}
\details{
A covariate, adjusted column or clinical biomarker that is a factor is fitted as levels. With
\code{outcome_type = "ordinal"}, an ordered factor needs no \code{levels}. A container's feature data become columns of the result.

A mistake in the input is an error of class \code{odp_input_error}, and any other failure one of class
\code{odp_failure}. The program's warnings have the class \code{odp_warning}.
}
\value{
A list of class \code{odp_screen}, which has \link[=report]{methods} and can be saved with \code{saveRDS}.
\item{biomarkers}{A data frame with a row for every biomarker, best first. Quote the columns \code{finding} and \code{effect}.}
\item{findings}{A row for each finding and candidate, with its estimate, groups and cut-off: see \code{\link{summary.odp_screen}}.}
\item{clinical_tests}{A row for each of the \code{clinical_biomarkers}, or each of their levels.}
\item{patients}{Who was analysed and with which weight, or why not.}
\item{prior}{The estimated distribution of effects.}
\item{gene_sets}{A row for each gene set, if any were given.}
\item{summary}{The run's options, counts, warnings and verdict.}
}
\references{
Sugasawa S, Noma H (2021). Efficient screening of predictive biomarkers for individual treatment selection.
\emph{Biometrics} 77(1), 249--257. \doi{10.1111/biom.13279}
}
\seealso{\code{\link{odp_rule}}, \code{\link{odp_launcher}}}
\examples{
set.seed(1)
patients <- data.frame(id = sprintf("P\%03d", 1:300), arm = c("drug", "placebo"))
expression <- matrix(rnorm(150 * 300), 150, dimnames = list(paste0("gene", 1:150), patients$id))
patients$response <- rnorm(300) + (patients$arm == "drug") * colSums(expression[1:5, ])

if (!is.null(odp_launcher(required = FALSE))) {
  fit <- odp_screen(expression, patients, treatment = "arm", treated = "drug", outcome = "response")
  print(fit)
  plot(fit)
  subset(as.data.frame(fit), finding, c(biomarker, effect, q_calibrated))
}
}
