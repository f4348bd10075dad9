# Rscript glmnet.R FILE RUNS THRESH: times the unconstrained path on a CSV file whose first column is the response.
# Prints the median time in seconds, the number of lambdas and the largest relative duality gap.
suppressPackageStartupMessages(library(glmnet))
arguments <- commandArgs(trailingOnly = TRUE)
file <- arguments[1]
width <- length(scan(file, what = "", sep = ",", nlines = 1, quiet = TRUE))
table <- matrix(scan(file, sep = ",", skip = 1, quiet = TRUE), ncol = width, byrow = TRUE)
y <- table[, 1]
x <- table[, -1]
n <- length(y)

thresh <- as.numeric(arguments[3])
seconds <- c()
for (run in seq_len(as.integer(arguments[2]))) {
  seconds <- c(seconds, system.time(fit <- glmnet(x, y, standardize = FALSE, thresh = thresh))[["elapsed"]])
}

residuals <- y - predict(fit, x)
primal <- colSums(residuals^2) / (2 * n) + fit$lambda * colSums(abs(fit$beta))
shrink <- pmin(1, n * fit$lambda / apply(abs(crossprod(x, residuals)), 2, max))
dual <- (shrink * colSums(residuals * y) - shrink^2 * colSums(residuals^2) / 2) / n
cat(median(seconds), length(fit$lambda), max((primal - dual) / primal), "\n")
