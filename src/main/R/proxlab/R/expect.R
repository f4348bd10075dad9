# The testthat expectation. It saves the family with its session, and runs `proxlab check` on a file that restores it.

expect_prox <- function(family, seed = 1, tries = NULL, time_limit = NULL) {
  name <- make.names(deparse(substitute(family))[1])
  if (inherits(family, "prox_operator")) family <- as_family(family)
  if (!inherits(family, "prox_family")) misuse("expect_prox needs a prox_family or a prox_operator")
  folder <- tempfile("proxlab")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  file <- save_family(family, name, folder)
  settings <- unlist(list(seed = seed, tries = tries, "time-limit" = time_limit))
  options <- paste0("--", names(settings), "=", vapply(settings, format, "", scientific = FALSE))
  rscript <- paste0("--rscript=", R.home("bin"), "/Rscript")
  arguments <- c("-XX:TieredStopAtLevel=1", "-jar", jar(), "check", file, "--stream", options, rscript, cache_option())
  errors <- file.path(folder, "errors")
  result <- suppressWarnings(system2(java(), shQuote(arguments), stdout = TRUE, stderr = errors))
  if (!is.null(attr(result, "status"))) stop(paste(readLines(errors), collapse = "\n"), call. = FALSE)
  if (nzchar(field(result, "skipped"))) testthat::skip(field(result, "skipped"))
  passed <- field(result, "passed") == "true"
  remarks <- if (passed) strsplit(field(result, "remark"), "\n", fixed = TRUE)[[1]]
  for (remark in grep("^warning: ", remarks, value = TRUE)) warning(sub("^warning", name, remark), call. = FALSE)
  testthat::expect(passed, field(result, "text"))
  invisible(family)
}

# Each field of the result has a line to itself, and R reads a JSON string as one of its own.
field <- function(result, name) {
  start <- paste0('^  "', name, '": ')
  line <- grep(start, result, value = TRUE)
  if (length(line) == 0) "" else as.character(str2lang(sub(",$", "", sub(start, "", line[1]))))
}

# A package's tests may not write beside themselves, so past failures go to the user's cache, by working folder.
cache_option <- function() {
  if (getRversion() < "4.0.0") return("--cache=none")
  project <- substring(make.names(getwd()), max(1, nchar(getwd()) - 100))
  paste0("--cache=", file.path(tools::R_user_dir("proxlab", "cache"), project))
}

as_family <- function(operator) {
  force(operator)
  prox_family(function() operator)
}

# Saving a function keeps its environments, but only refers to the global one and to packages.
save_family <- function(family, name, folder) {
  globals <- as.list(globalenv())
  globals <- globals[!vapply(globals, inherits, NA, "prox_family")]
  globals[[name]] <- family
  saved <- file.path(folder, "globals.rds")
  suppressWarnings(saveRDS(globals, saved, compress = FALSE))
  in_development <- if (isNamespaceLoaded("pkgload")) Filter(pkgload::is_dev_package, loadedNamespaces())
  attached <- setdiff(rev(.packages()), c("proxlab", "testthat", in_development))
  calls <- c(
    call("setwd", getwd()),
    call(".libPaths", .libPaths()),
    lapply(attached, function(package) call("library", package)),
    lapply(in_development, function(package) bquote(pkgload::load_all(.(getNamespaceInfo(package, "path"))))),
    bquote(list2env(readRDS(.(saved)), globalenv()))
  )
  file <- file.path(folder, paste0(name, ".R"))
  writeLines(unlist(lapply(calls, deparse)), file)
  file
}

jar <- function() {
  path <- Sys.getenv("PROXLAB_JAR", system.file("java", "proxlab.jar", package = "proxlab"))
  if (!file.exists(path)) stop("proxlab.jar was not found. Set PROXLAB_JAR to its path.", call. = FALSE)
  path
}

java <- function() {
  home <- Sys.getenv("JAVA_HOME")
  found <- Sys.which(c(if (nzchar(home)) file.path(home, "bin", "java"), "java"))
  if (!any(nzchar(found))) {
    stop("proxlab needs Java 17 or later, but no java was found on the PATH or in JAVA_HOME.", call. = FALSE)
  }
  found[nzchar(found)][[1]]
}
