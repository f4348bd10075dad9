# Writes what an operator or a family declares in the words of the line protocol.

digits <- function(numbers) sprintf("%.17g", numbers)

one_line <- function(text) gsub("\\s+", " ", paste(text, collapse = " "))

constant_words <- function(declared, names) {
  unlist(lapply(names, function(name) {
    constant <- declared[[name]]
    if (name == "lipschitz" && is.function(constant)) return("lipschitz=ask")
    if (is.null(constant) || (is.atomic(constant) && identical(is.na(constant), TRUE))) return(NULL)
    if (!is.numeric(constant) || length(constant) != 1) misuse(name, " must be one number")
    paste0(name, "=", digits(constant))
  }))
}

value_word <- function(operator) if (!is.function(operator[["value"]])) "value=none"

member_words <- function(operator) {
  offers <- c(
    gradient = is.function(operator$gradient), "prox-conjugate" = is.function(operator$prox_conjugate),
    "prox-steps" = operator$vector_steps
  )
  c(
    constant_words(operator, c("rho", "lipschitz", "tolerance")),
    value_word(operator),
    paste0("shape=", paste(ifelse(is.na(operator$dim), "any", digits(operator$dim)), collapse = "x")),
    paste0("dtypes=", paste(dtypes[operator$types], collapse = ",")),
    if (any(offers)) paste0("offers=", paste(names(offers)[offers], collapse = ","))
  )
}

is_range <- function(values) is.integer(values) && !anyNA(values) && all(diff(values) == 1)

family_lines <- function(name, family) {
  parameters <- attr(family, "parameters")
  reason <- attr(family, "known_failure")
  c(
    paste("family", name),
    if (!is.null(reason)) paste("known-failure", one_line(reason)),
    unlist(lapply(names(parameters), function(parameter) parameter_lines(name, parameter, parameters[[parameter]])))
  )
}

parameter_lines <- function(family, name, values) {
  if (is.double(values)) return(paste("interval", name, digits(values[1]), digits(values[2])))
  if (is_range(values)) return(paste("range", name, values[1], values[length(values)]))
  unlist(lapply(seq_along(values), function(i) {
    choice <- values[[i]]
    text <- one_line(deparse(choice))
    is_literal <- is.null(choice) || (is.atomic(choice) && identical(eval(str2lang(text)), choice))
    code <- if (is_literal) text else sprintf('attr(`%s`, "parameters")$%s[[%d]]', family, name, i)
    c(paste("choice", name, as_json(choice, c(names(values)[i], text))), paste("code", code))
  }))
}

# A choice that JSON has no form for is shown by its name in the list, or else by its source.
as_json <- function(choice, labels) {
  if (is.null(choice)) return("null")
  entries <- if (is.character(choice)) {
    encodeString(choice, quote = '"')
  } else if (is.logical(choice) && !anyNA(choice)) {
    tolower(choice)
  } else if (is.numeric(choice) && all(is.finite(choice))) {
    digits(choice)
  } else {
    encodeString(strtrim(labels[nzchar(labels)][1], 60), quote = '"')
  }
  if (length(entries) == 1) entries else paste0("[", paste(entries, collapse = ","), "]")
}
