# Installs what is missing, then eprank, and ranks a real network: the one in a
# file, or Zachary's karate club.
#
#   Rscript tools/install.R [file]

source("tools/common.R")
ensure(declared("Imports"))
install_eprank(writable_library())

file <- commandArgs(trailingOnly = TRUE)
graph <- if (length(file)) {
  eprank::read_network(file[1])
} else {
  cat("\nZachary's karate club:\n")
  igraph::make_graph("Zachary")
}
print(eprank::ep_rank(graph))
