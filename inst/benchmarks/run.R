# Runs the benchmarks against the installed eprank. See README.md.
#
#   Rscript inst/benchmarks/run.R [--write] [script ...]
#   Rscript inst/benchmarks/run.R [--write] --tables table ...
#
# A table's name is that of the comment before it in README.md.

arguments <- commandArgs(trailingOnly = TRUE)
this_file <- grep("^--file=", commandArgs(), value = TRUE)
setwd(dirname(sub("^--file=", "", this_file)))
if (!nzchar(Sys.getenv("EPRANK_DATA"))) stop("Set EPRANK_DATA first.")
if ("--write" %in% arguments) {
  options(eprank.benchmark.page = normalizePath("README.md"))
}

scripts <- c(
  "ep", "memory", "threads", "robustness", "attack", "dense", "attack-large",
  "scenarios", "critical", "critical-long", "distances", "pinning", "spreading",
  "spreading-arcs", "reading", "supply", "networks", "food-webs", "outbreak",
  "guard", "ordered-pairs", "strong", "summary"
)
chosen <- setdiff(arguments, c("--write", "--tables"))

# The tables that a script reports.
tables_of <- function(script) {
  lines <- readLines(paste0(script, ".R"))
  pattern <- "^ *report\\(\"([^\"]+)\".*"
  sub(pattern, "\\1", grep(pattern, lines, value = TRUE))
}

if ("--tables" %in% arguments) {
  tables <- sapply(scripts, tables_of, simplify = FALSE)
  if (length(chosen) == 0 || !all(chosen %in% unlist(tables))) {
    stop("The tables are: ", toString(unlist(tables)))
  }
  options(eprank.benchmark.tables = chosen)
  scripts <- names(Filter(function(ids) any(ids %in% chosen), tables))
} else if (length(chosen)) {
  if (!all(chosen %in% scripts)) stop("The scripts are: ", toString(scripts))
  scripts <- chosen
}

library(eprank)
source("common.R")
for (script in scripts) {
  time <- timed(source(paste0(script, ".R"), local = new.env()))$seconds
  cat(sprintf("\n%s took %.0f s\n", script, time))
}
