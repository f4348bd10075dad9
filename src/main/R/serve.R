# What `proxlab check` runs for an R file: Rscript serve.R FILE.R

# The server lives beside the global environment, so that the file's own names cannot replace any that it uses.
local(envir = new.env(parent = baseenv()), {
  script <- gsub("~+~", " ", sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE)[1]), fixed = TRUE)
  for (part in c("proxlab/R/family.R", "server/declarations.R", "server/calls.R", "server/session.R")) {
    sys.source(file.path(dirname(script), part), environment())
  }
  serve(commandArgs(trailingOnly = TRUE)[1])
})
