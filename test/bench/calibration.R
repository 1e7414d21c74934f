# lavaan's WLSMV for each line of the given file: a CSV file of answers, a tab, and the model.
# Prints the seconds, the p value, and the scaled and robust CFI and RMSEA; and semTools' omega of each scale's sum.
suppressMessages({ library(lavaan); library(semTools) })
wanted <- c("pvalue.scaled", "cfi.scaled", "rmsea.scaled", "cfi.robust", "rmsea.robust")
arguments <- commandArgs(TRUE)
for (job in strsplit(readLines(arguments[1]), "\t")) {
  answers <- read.csv(job[1])
  figures <- tryCatch(suppressWarnings({
    seconds <- system.time(fit <- cfa(job[2], answers, ordered = TRUE, missing = "pairwise", std.lv = TRUE))[["elapsed"]]
    if (arguments[2] == "test") c(seconds, lavInspect(fit, "test")[[2]]$pvalue)
    else c(seconds, fitMeasures(fit, wanted), compRelSEM(fit, obs.var = FALSE))
  }), error = function(error) NA)
  cat(figures, "\n")
}
