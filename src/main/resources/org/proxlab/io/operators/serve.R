# Serves the value and prox of an R file over proxlab's line protocol: Rscript serve.R FILE.R

# The server lives beside the global environment, so that the file's own names cannot replace any that it uses.
local(envir = new.env(parent = baseenv()), {
  path <- commandArgs(trailingOnly = TRUE)[1]
  requests <- file("stdin", "r")
  replies <- stdout()
  sink(stderr())
  options(warn = -1)

  declared <- function(name) get0(name, globalenv(), inherits = FALSE)

  numbers <- function(result) {
    if (is.list(result)) result <- unlist(result)
    if (is.complex(result) && isTRUE(all(Im(result) == 0))) result <- Re(result)
    if (isS4(result)) result <- as.numeric(result)
    if (!is.numeric(result) && !is.logical(result)) {
      stop("the function returned ", class(result)[1], " where real numbers were due")
    }
    result <- as.double(result)
    result[is.na(result)] <- NaN
    sprintf("%.17g", result)
  }

  info <- function() {
    source(path, local = globalenv(), chdir = TRUE)
    for (name in c("value", "prox")) {
      if (!is.function(declared(name))) stop("the file defines no function ", name)
    }
    unlist(lapply(c("rho", "lipschitz", "dimension", "tolerance"), function(name) {
      constant <- declared(name)
      if (name == "lipschitz" && is.function(constant)) return("lipschitz=ask")
      if (is.null(constant) || identical(is.na(constant), TRUE)) return(NULL)
      if (!is.numeric(constant) || length(constant) != 1) stop(name, " must be one number")
      paste0(name, "=", numbers(constant))
    }))
  }

  value <- function(x) {
    result <- declared("value")(x)
    if (length(result) != 1) stop("value returned ", length(result), " numbers instead of one")
    numbers(if (is.logical(result) && !is.na(result)) ifelse(result, 0, Inf) else result)
  }

  lipschitz <- function(n) {
    constant <- declared("lipschitz")(n)
    if (!is.null(constant)) numbers(constant)
  }

  answer <- function(words) {
    given <- as.numeric(words[-1])
    c("ok", switch(words[1],
      info = info(),
      lipschitz = lipschitz(given),
      value = value(given),
      prox = numbers(declared("prox")(given[-1], given[1]))
    ))
  }

  refuse <- function(error) c("error", "Error:", gsub("\\s+", " ", conditionMessage(error)))

  while (length(request <- readLines(requests, 1)) > 0) {
    reply <- tryCatch(answer(strsplit(request, " ", fixed = TRUE)[[1]]), error = refuse)
    cat(paste(reply, collapse = " "), "\n", sep = "", file = replies)
    flush(replies)
  }
})
