# Loads the file, and answers the requests of the line protocol.

families <- list()
members <- new.env()
plain_operator <- NULL

# The mark keeps anything else that the process prints, such as a greeting in .Rprofile, from being taken for a reply.
send <- function(lines) {
  replies <- getConnection(1)
  writeLines(paste0("\036proxlab ", lines), replies)
  flush(replies)
}

serve <- function(path) {
  requests <- file("stdin", "r")
  sink(stderr())
  options(warn = -1, keep.source = TRUE, keep.parse.data = FALSE)
  # Setting up handlers costs as much as a short call, so the loop is entered again only after an error.
  repeat {
    failure <- tryCatch(skip = skipped, error = conditionMessage, withCallingHandlers(error = describe_error, {
      while (length(request <- readLines(requests, 1)) > 0) {
        send(answer(strsplit(request, " ", fixed = TRUE)[[1]], path))
      }
    }))
    if (is.null(failure)) break
    is_reply <- grepl("^((error|refused) Error:|check-skipped) ", failure)
    send(if (is_reply) failure else paste("error Error:", one_line(failure)))
  }
}

skipped <- function(skip) paste("check-skipped", one_line(sub("^Reason: ", "", conditionMessage(skip))))

answer <- function(words, path) {
  switch(words[1],
    info = info(path),
    families = c(unlist(Map(family_lines, names(families), families)), "ok"),
    build = build(words[2], families[[as.integer(words[3]) + 1]], as.numeric(words[-(1:3)])),
    drop = {
      rm(list = words[2], envir = members)
      "ok"
    },
    if (is.null(plain_operator)) {
      shape <- as.integer(strsplit(words[4], "x", fixed = TRUE)[[1]])
      call_reply(words[1], members[[words[2]]], as.numeric(words[-(1:4)]), words[3], shape)
    } else {
      call_reply(words[1], plain_operator, as.numeric(words[-1]))
    }
  )
}

info <- function(path) {
  provide_package()
  source(path, local = globalenv(), chdir = TRUE)
  report_imports()
  globals <- as.list(globalenv(), sorted = TRUE)
  found <- Filter(function(object) inherits(object, "prox_family"), globals)
  first_line <- function(family) c(attr(family, "srcref"), 0)[1]
  families <<- found[order(vapply(found, first_line, 0))]
  if (length(families) > 0) return("ok families=yes")
  if (!is.function(globals[["prox"]])) misuse("the file has no prox_family, and defines no function prox")
  plain_operator <<- globals
  constants <- constant_words(globals, c("rho", "lipschitz", "dimension", "tolerance"))
  paste(c("ok", constants, value_word(globals)), collapse = " ")
}

build <- function(member, family, numbers) {
  decode <- function(values, number) {
    if (is.double(values)) number else if (is_range(values)) as.integer(number) else values[[number + 1]]
  }
  operator <- do.call(family, Map(decode, attr(family, "parameters"), numbers), quote = TRUE)
  if (!inherits(operator, "prox_operator")) misuse("a family must return a prox_operator, not a ", class(operator)[1])
  members[[member]] <- unclass(operator)
  paste(c("ok", member_words(operator)), collapse = " ")
}

# Lets a test file run with nothing installed. Its tests are not run: `check` itself checks the families.
provide_package <- function() {
  package <- attach(NULL, name = "package:proxlab", warn.conflicts = FALSE)
  package$prox_operator <- prox_operator
  package$prox_family <- prox_family
  package$expect_prox <- function(...) invisible()
  package$test_that <- function(...) invisible()
  for (name in c("skip", "skip_if", "skip_if_not", "skip_if_not_installed", "skip_on_os", "skip_on_cran", "skip_on_ci")) {
    do.call(delayedAssign, list(name, call("getExportedValue", "testthat", name), baseenv(), package))
  }
  package$`::` <- function(from, name) {
    from <- as.character(substitute(from))
    name <- as.character(substitute(name))
    if (from == "proxlab") package[[name]] else getExportedValue(from, name)
  }
}

# Brackets each package that a call loads with notices, so that its time does not count against the call.
report_imports <- function() {
  load <- loadNamespace
  unlockBinding("loadNamespace", baseenv())
  assign("loadNamespace", envir = baseenv(), function(package, ...) {
    if (!isNamespaceLoaded(package)) {
      send("import-started")
      on.exit(send("import-ended"))
    }
    load(package, ...)
  })
}

# Runs while the stack is intact. An error that code raised on purpose is a refusal, and one of R's own is a crash.
describe_error <- function(error) {
  calls <- sys.calls()
  raises <- function(call) is.name(call[[1]]) && as.character(call[[1]]) %in% c("stop", "abort", "signal_abort")
  is_refusal <- any(vapply(calls, raises, NA)) && !inherits(error, "proxlab_misuse")
  place <- function(call) {
    source <- attr(call, "srcref")
    if (!is.null(source)) paste0(basename(attr(source, "srcfile")$filename), ":", source[1])
  }
  places <- unlist(lapply(calls, place))
  places <- rev(places[!duplicated(sub(":.*", "", places), fromLast = TRUE)])
  message <- one_line(conditionMessage(error))
  if (nchar(message) > 250) message <- sub(" [^ ]*$", " ...", substr(message, 1, 250))
  stop(call. = FALSE, paste0(
    if (is_refusal) "refused" else "error", " Error: ", message,
    if (length(places) > 0) paste0(" (", paste(places, collapse = ", called from "), ")")
  ))
}
