# Installs what is missing, then eprank, with its vignettes if Pandoc is at
# hand, and ranks a real network: the one in a file, or Zachary's karate club.
#
#   Rscript tools/install.R [file]

source("tools/common.R")
ensure(declared("Imports"))

# What the vignettes and reports need is welcome, but not required.
extras <- declared("Suggests")[c("knitr", "rmarkdown", "igraphdata")]
try(ensure(extras, "pandoc"))
with_manual <- !length(lacking(extras[1:2])) && rmarkdown::pandoc_available("2")

cat("Building eprank, which takes a minute or two.\n")
if (with_manual) {
  checkout <- setwd(tempdir())
  r_build("build", "--no-manual", checkout)
  r_build("INSTALL", "-l", writable_library(), Sys.glob("eprank_*.tar.gz"))
  setwd(checkout)
  cat("Installed. To start, see vignette(\"eprank\").\n")
} else {
  install_eprank(writable_library())
  cat("Installed without the vignettes, which need rmarkdown and Pandoc.\n")
  if (length(lacking(c(fs = "0.0")))) {
    cat("rmarkdown needs fs, and building that needs libuv or CMake.\n")
  }
}

file <- commandArgs(trailingOnly = TRUE)
graph <- if (length(file)) {
  eprank::read_network(file[1])
} else {
  cat("\nZachary's karate club:\n")
  igraph::make_graph("Zachary")
}
print(eprank::ep_rank(graph))
