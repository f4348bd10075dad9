# Describing operators and families. docs/validating.md explains each argument.

prox_operator <- function(value = NULL, prox = NULL, rho = NULL, lipschitz = NULL, tolerance = NULL, dim = NA,
                          types = "double", gradient = NULL, prox_conjugate = NULL, vector_steps = FALSE) {
  for (name in c("value", "prox", "gradient", "prox_conjugate")) {
    given <- get(name)
    if (!is.function(given) && (!is.null(given) || name == "prox")) misuse(name, " must be a function")
  }
  fixed <- dim[!is.na(dim)]
  if (length(dim) == 0 || (length(fixed) > 0 && !(is.numeric(fixed) && all(fixed >= 1 & fixed == round(fixed))))) {
    misuse("dim must hold whole numbers from 1 up, or NA for any length")
  }
  if (length(types) == 0 || !all(types %in% names(dtypes))) {
    misuse("types must list some of ", paste(names(dtypes), collapse = ", "))
  }
  fields <- list(
    value = value, prox = prox, rho = rho, lipschitz = lipschitz, tolerance = tolerance, dim = dim,
    types = unique(types), gradient = gradient, prox_conjugate = prox_conjugate, vector_steps = isTRUE(vector_steps)
  )
  structure(fields, class = "prox_operator")
}

# The dot keeps R from matching a parameter such as `b` to the first argument.
prox_family <- function(.build, ..., known_failure = NULL) {
  parameters <- list(...)
  if (!is.function(.build)) misuse("the first argument must be a function that returns a prox_operator")
  if (length(parameters) > 0 && !identical(names(parameters), make.names(names(parameters), unique = TRUE))) {
    misuse("each parameter needs a name of its own")
  }
  arguments <- names(formals(.build))
  for (name in names(parameters)) {
    if (!any(c(name, "...") %in% arguments)) misuse("the family's function has no argument ", name)
    check_values(name, parameters[[name]])
  }
  if (!is.null(known_failure) && !(is.character(known_failure) && isTRUE(nzchar(known_failure)))) {
    misuse("known_failure must be a reason in words")
  }
  structure(.build, parameters = parameters, known_failure = known_failure, class = c("prox_family", "function"))
}

# The protocol's name for each of R's types of number.
dtypes <- c(double = "float64", integer = "int64", complex = "complex128")

check_values <- function(name, values) {
  if (length(values) == 0 || !is.vector(values)) misuse("the parameter ", name, " has no values")
  if (is.double(values) && !(length(values) == 2 && all(is.finite(values)) && values[1] <= values[2])) {
    misuse(
      "the parameter ", name, " must be an interval c(low, high) with finite ends, ",
      "integers such as 1:6, or a list() of choices"
    )
  }
}

# A mistake in a description has its own class, since a plain stop() would decline the parameters.
misuse <- function(...) stop(errorCondition(paste0(...), class = "proxlab_misuse"))
