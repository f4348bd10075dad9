# Makes one call of an operator, and writes what came of it as the lines of a reply.

# The protocol lists entries row by row, and R stores them column by column.
to_array <- function(numbers, dtype, shape) {
  if (dtype == "complex128") {
    numbers <- complex(real = numbers[c(TRUE, FALSE)], imaginary = numbers[c(FALSE, TRUE)])
  } else if (dtype == "int64" && all(abs(numbers) <= .Machine$integer.max)) {
    numbers <- as.integer(numbers)
  }
  if (length(shape) > 1) aperm(array(numbers, rev(shape))) else numbers
}

as_numbers <- function(result) {
  if (is.data.frame(result)) result <- as.matrix(result)
  if (is.list(result)) result <- unlist(result)
  if (isS4(result)) result <- structure(as.numeric(result), dim = dim(result))
  if (!is.numeric(result) && !is.logical(result) && !is.complex(result)) {
    misuse("the function returned ", class(result)[1], " where real numbers were due")
  }
  result
}

ok_line <- function(numbers) {
  numbers <- as.double(if (is.complex(numbers)) rbind(Re(numbers), Im(numbers)) else numbers)
  if (anyNA(numbers)) numbers[is.na(numbers)] <- NaN
  paste(c("ok", digits(numbers)), collapse = " ")
}

# For a vector x, and for a result without dimensions, R's own order of entries counts, as it does in arithmetic.
array_reply <- function(result, dtype, shape) {
  result <- as_numbers(result)
  if (length(shape) < 2) {
    result <- as.vector(result)
  } else if (is.null(dim(result)) && length(result) == prod(shape)) {
    dim(result) <- shape
  }
  lengths <- if (is.null(dim(result))) length(result) else dim(result)
  type <- if (is.logical(result)) "int64" else dtypes[[typeof(result)]]
  c(
    if (type != dtype || (length(shape) > 0 && !identical(lengths, shape))) {
      paste("answer-type", type, paste(lengths, collapse = "x"))
    },
    ok_line(if (length(lengths) > 1) as.vector(aperm(result)) else result)
  )
}

scalar_reply <- function(name, result) {
  result <- as.vector(as_numbers(result))
  if (length(result) != 1) misuse(name, " returned ", length(result), " numbers instead of one")
  if (is.logical(result) && !is.na(result)) result <- if (result) 0 else Inf
  c(if (is.complex(result)) "answer-type complex128", ok_line(result))
}

call_reply <- function(request, operator, numbers, dtype = "float64", shape = integer()) {
  if (request == "lipschitz") {
    constant <- operator$lipschitz(numbers)
    return(if (is.null(constant)) "ok" else scalar_reply("lipschitz", constant))
  }
  steps <- switch(request, value = , gradient = 0, "prox-steps" = prod(shape), 1)
  x <- to_array(numbers[seq_along(numbers) > steps], dtype, shape)
  mu <- if (request == "prox-steps") to_array(numbers[seq_len(steps)], "float64", shape) else numbers[1]
  switch(request,
    value = scalar_reply("value", operator$value(x)),
    gradient = array_reply(operator$gradient(x), dtype, shape),
    "prox-conjugate" = array_reply(operator$prox_conjugate(x, mu), dtype, shape),
    array_reply(operator$prox(x, mu), dtype, shape)
  )
}
