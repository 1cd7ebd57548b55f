# Tests that need something optional skip for a user, but fail in CI.
skip_unless <- function(condition, reason) {
  if (condition) {
    return(invisible())
  }
  if (nzchar(Sys.getenv("EPRANK_NO_SKIP"))) stop("May not skip: ", reason)
  testthat::skip(reason)
}

is_slow <- function() nzchar(Sys.getenv("EPRANK_SLOW"))

skip_unless_slow <- function() {
  skip_unless(is_slow(), "slow; set EPRANK_SLOW=1")
}

# The runs of a property test: many with the slow tests, and else a few.
slow_runs <- function(many, few) {
  seq_len(if (is_slow()) many else few)
}

skip_without <- function(package) {
  skip_unless(
    requireNamespace(package, quietly = TRUE), paste(package, "is missing")
  )
}

# A file under EPRANK_DATA.
data_file <- function(...) {
  path <- file.path(Sys.getenv("EPRANK_DATA"), ...)
  skip_unless(
    nzchar(Sys.getenv("EPRANK_DATA")) && all(file.exists(path)),
    "EPRANK_DATA does not hold the real networks"
  )
  path
}

paper_names <- c("zebra", "jazz", "usair", "netscience", "email", "powergrid")

# One of the paper's networks, read without the package's own readers.
oracle_network <- function(name) {
  file <- data_file("paper", switch(name,
    zebra = "out.moreno_zebra_zebra", jazz = "out.arenas-jazz",
    usair = "USAir97.net", netscience = "netscience.gml",
    email = "out.arenas-email", powergrid = "out.opsahl-powergrid"
  ))
  if (name == "netscience") {
    graph <- igraph::read_graph(file, "gml")
    parts <- igraph::components(graph)
    keep <- which(parts$membership == which.max(parts$csize))
    links <- igraph::as_edgelist(graph, names = FALSE)
    links <- matrix(match(links[links[, 1] %in% keep, ], keep), ncol = 2)
  } else {
    skip <- if (name == "usair") grep("^\\*Edges", readLines(file)) else 0
    links <- as.matrix(read.table(file, skip = skip, comment.char = "%")[1:2])
  }
  igraph::simplify(igraph::graph_from_edgelist(links, directed = FALSE))
}

# Other R processes can only load the package if it is installed.
skip_unless_installed <- function() {
  skip_without("callr")
  skip_unless(
    dir.exists(file.path(find.package("eprank"), "Meta")),
    "the package is loaded from source"
  )
}
