# Writes counts.tsv and voom.tsv; run it in this folder.
set.seed(4)
depth <- c(1, 0.3, 2.5, 1.2, 0.7)
counts <- matrix(rnbinom(60, mu = outer(3 * 2^(1:12), depth), size = 5), 12)
counts[1, 2:3] <- 0
counts[5, ] <- counts[5, ] + c(0.25, 0.1, 0.333, 0, 0.9)
dimnames(counts) <- list(paste0("g", 1:12), paste0("P", 1:5))
save_table <- function(values, name, heading) {
  writeLines(c(heading, paste(c("gene", colnames(values)), collapse = "\t")), name)
  write.table(values, name, sep = "\t", quote = FALSE, col.names = FALSE, append = TRUE)
}
save_table(counts, "counts.tsv", "# Simulated by voom.R")
save_table(limma::voom(counts)$E, "voom.tsv", paste("# voom(counts)$E, limma", packageVersion("limma")))
