# Two families of operators for `proxlab check` or testthat. The row-wise prox has a fault.
library(proxlab)

lasso <- prox_family(weight = c(0, 10), function(weight) {
  prox_operator(
    value = function(x) weight * sum(abs(x)),
    prox = function(x, mu) sign(x) * pmax(abs(x) - mu * weight, 0),
    types = c("double", "integer"),
    vector_steps = TRUE
  )
})

row_norms <- prox_family(columns = 1:4, function(columns) {
  prox_operator(
    value = function(x) sum(sqrt(rowSums(x^2))),
    prox = function(x, mu) x * (1 - mu / pmax(sqrt(sum(x^2)), mu)),
    dim = c(NA, columns)
  )
})

test_that("the lasso's prox is right", expect_prox(lasso))
test_that("the row-wise prox is right", expect_prox(row_norms))
