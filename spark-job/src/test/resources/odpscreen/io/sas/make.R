# Writes this folder's files with haven 2.5.1: Rscript make.R
trial <- data.frame(
  USUBJID = c("S-001", "S-002", "S-003"),
  SITE = c("Zürich", "", "Oslo"),
  AVAL = c(0.1, -1234.5678, 0),
  CNSR = c(0, NA, 1),
  ADT = as.Date(c("2017-05-22", NA, "1959-12-31")),
  ADTM = as.POSIXct(c("2017-05-22 14:30:05", NA, "2020-02-29 00:00:00"), tz = "UTC")
)
haven::write_xpt(trial, "v5.xpt", version = 5, name = "ADTTE")
haven::write_xpt(data.frame(N = c(1, 2)), "narrow.xpt", version = 5, name = "NARROW")
names(trial)[2] <- "site_of_randomisation"
attr(trial$AVAL, "label") <- "A label that is longer than the forty characters of version 5"
haven::write_xpt(trial, "v8.xpt", version = 8, name = "ADTTE")
haven::write_sas(trial, "trial.sas7bdat")
