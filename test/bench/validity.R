# Fits a key with lavaan and semTools for test/bench/validity.ts: Rscript validity.R input.json
suppressMessages({ library(lavaan); library(semTools); library(jsonlite) })
results <- lapply(fromJSON(commandArgs(TRUE)[1], simplifyDataFrame = FALSE), function(set) {
  data <- na.omit(read.csv(set$file))
  names(data) <- paste0("x", seq_along(data))
  factor <- match(set$key, unique(set$key))
  lines <- sapply(unique(factor), function(f) paste0("f", f, " =~ ", paste(names(data)[factor == f], collapse = " + ")))
  model <- paste(lines, collapse = "\n")
  time <- system.time(fit <- suppressWarnings(
    cfa(model, sample.cov = cor(data), sample.nobs = nrow(data), std.lv = TRUE, likelihood = "wishart")
  ))
  admissible <- lavInspect(fit, "converged") && suppressWarnings(lavInspect(fit, "post.check"))
  if (!admissible) return(list(admissible = FALSE))
  solution <- standardizedSolution(fit)
  loadings <- solution[solution$op == "=~", ]
  loadings <- loadings[match(names(data), loadings$rhs), ]
  between <- solution[solution$op == "~~" & grepl("^f", solution$lhs) & solution$lhs != solution$rhs, ]
  # semTools sums the items as they stand, so those that load against their scale are reversed first.
  keyed <- sweep(data, 2, sign(loadings$est.std), "*")
  refit <- cfa(model, sample.cov = cor(keyed), sample.nobs = nrow(data), std.lv = TRUE, likelihood = "wishart")
  changes <- head(modindices(fit, sort. = TRUE), 10)
  lower <- function(matrix) unclass(matrix)[lower.tri(matrix)]
  list(
    admissible = TRUE, loadings = abs(loadings$est.std), errors = loadings$se,
    fit = unname(fitMeasures(fit, c("chisq", "cfi", "tli", "rmsea", "srmr"))),
    intervals = between$ci.upper - between$ci.lower,
    cr = unname(unclass(compRelSEM(refit, obs.var = FALSE))), ave = unname(unclass(AVE(refit))),
    htmt = lower(htmt(model, data, htmt2 = FALSE)), htmt2 = lower(htmt(model, data)),
    changes = mapply(function(a, b) paste(sort(c(a, b)), collapse = " "), changes$lhs, changes$rhs, USE.NAMES = FALSE),
    indices = changes$mi
  )
})
cat(toJSON(results, digits = NA, auto_unbox = TRUE))
