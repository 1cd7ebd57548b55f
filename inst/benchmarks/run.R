# Runs the benchmarks against the installed eprank. See README.md.
#
#   Rscript inst/benchmarks/run.R [--write] [script ...]

arguments <- commandArgs(trailingOnly = TRUE)
this_file <- grep("^--file=", commandArgs(), value = TRUE)
setwd(dirname(sub("^--file=", "", this_file)))
if (!nzchar(Sys.getenv("EPRANK_DATA"))) stop("Set EPRANK_DATA first.")
if ("--write" %in% arguments) {
  options(eprank.benchmark.page = normalizePath("README.md"))
}

scripts <- c(
  "ep", "memory", "threads", "robustness", "attack", "dense", "attack-large",
  "scenarios", "critical", "critical-long", "pinning", "spreading", "reading"
)
chosen <- setdiff(arguments, "--write")
if (!all(chosen %in% scripts)) stop("The scripts are: ", toString(scripts))

library(eprank)
source("common.R")
for (script in if (length(chosen)) chosen else scripts) {
  source(paste0(script, ".R"), local = new.env())
}
