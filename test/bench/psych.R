# The peer of both benchmarks: fa.parallel for the count, then fa with its defaults (minimum residual, oblimin).
# With fa = "fa" it compares with the mean simulated eigenvalues, which is right more often than its default here.
# Reads a line a matrix, "n p correlations...", and writes a line each, "seconds count loadings...", by rows.
suppressMessages(library(psych))
set.seed(1)
quietly <- function(work) suppressWarnings(suppressMessages({ capture.output(result <- work); result }))
for (line in readLines(commandArgs(TRUE)[1])) {
  fields <- as.numeric(strsplit(line, " ")[[1]])
  correlations <- matrix(fields[-(1:2)], fields[2])
  start <- Sys.time()
  count <- quietly(fa.parallel(correlations, n.obs = fields[1], fa = "fa", plot = FALSE))$nfact
  if (is.na(count)) count <- 0
  loadings <- if (count > 0) tryCatch(quietly(fa(correlations, count, n.obs = fields[1]))$loadings, error = function(e) NULL)
  cat(as.numeric(Sys.time() - start, units = "secs"), count, if (!is.null(loadings)) t(loadings), "\n")
}
