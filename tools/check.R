# Builds the tarball and runs R CMD check --as-cran on it, less the checks that
# need a network. Any error, warning or note fails.
#
#   Rscript tools/check.R

source("tools/common.R")
ensure_for("check")

# As on CRAN: no data, and tests may skip.
Sys.unsetenv(c("EPRANK_DATA", "EPRANK_NO_SKIP", "EPRANK_SLOW", "NOT_CRAN"))
Sys.setenv(
  `_R_CHECK_CRAN_INCOMING_REMOTE_` = "false",
  `_R_CHECK_SYSTEM_CLOCK_` = "false",
  R_RD4PDF = "times,hyper"
)
source <- getwd()
setwd(tempdir())
# Without debugging symbols, which would count as installed size.
writeLines("CFLAGS = -O2", "Makevars")
Sys.setenv(R_MAKEVARS_USER = normalizePath("Makevars"))
r_cmd("build", source)
# The build has just run the vignettes.
r_cmd(
  "check", "--as-cran", "--no-vignettes",
  if (!nzchar(Sys.which("pdflatex"))) "--no-manual",
  Sys.glob("eprank_*.tar.gz")
)
if (!"Status: OK" %in% readLines("eprank.Rcheck/00check.log")) {
  stop("R CMD check is not clean.", call. = FALSE)
}
