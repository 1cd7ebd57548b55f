# Each table is tried as a file and as a data frame.
expect_matrix <- function(lines, links, guess = FALSE, ...) {
  table <- read.csv(text = lines, check.names = FALSE)
  results <- list(
    attempt(read_text, lines, ...), attempt(as_simple_graph, table, ...)
  )
  for (result in results) {
    testthat::expect_identical(link_set(result$graph), links, label = lines[1])
    testthat::expect_identical(!is.null(result$said), guess, label = lines[1])
  }
}

labels <- c("ash", "elm", "fir", "oak")
cells <- c("0,2,1,0", "2,0,3,1", "1,3,0,5", "0,1,5,0")
square <- c("ash-elm", "ash-fir", "elm-fir", "elm-oak", "fir-oak")
beside <- function(name, values, first = FALSE) {
  parts <- list(
    c("id", labels), c(paste(labels, collapse = ","), cells), c(name, values)
  )
  do.call(paste, c(parts[if (first) c(1, 3, 2) else 1:3], sep = ","))
}

test_that("a sum is left out whatever it is called, and wherever it stands", {
  for (name in c("Total", "Yhteensa")) {
    for (first in c(TRUE, FALSE)) {
      expect_matrix(beside(name, c(3, 6, 9, 6), first), square)
    }
    both <- c(beside(name, c(3, 6, 9, 6)), paste0(name, ",3,6,9,6,24"))
    expect_matrix(both, square)
  }
})

test_that("other numbers beside a matrix are left out with a warning", {
  for (name in c("n", "Sample size", "Biomass", "Total")) {
    expect_matrix(beside(name, c(12, 40, 7, 9)), square, guess = TRUE)
  }
  lines <- beside("n", c(12, 40, 7, 9))
  kept <- read_text(lines, "csv", "adjacency", ids = "text", bipartite = FALSE)
  expect_identical(node_names(kept), c(labels, "n"))
})

test_that("text beside a matrix is left out, before or after its labels", {
  notes <- c("tall", "NA", "", "old")
  expect_matrix(beside("notes", notes, first = TRUE), square)
  expect_matrix(beside("notes", notes), square)
  expect_matrix(
    paste0(c("kind,", "p,", "q,", "p,", "q,"), beside("more", notes)), square
  )
})

test_that("a two-mode matrix loses its sample sizes and its classes", {
  links <- c("bot-mole", "flea-vole", "hare-tick", "mite-vole")
  lines <- c(
    "host,Num. of hosts sampled,flea,tick,mite,bot", "vole,12,3,0,1,0",
    "hare,9,0,2,0,0", "mole,4,0,0,0,1"
  )
  graph <- expect_guess(read_text(lines), "hosts sampled")
  expect_identical(link_set(graph), links)
  lines <- paste0(c("order,", "Glires,", "Glires,", "Talpa,"), lines)
  expect_matrix(lines, links, format = "adjacency", bipartite = TRUE)
})

test_that("nodes that only sound like summaries stay", {
  tables <- list(
    c(",n1,n2,n3", "n1,0,1,1", "n2,1,0,1", "n3,1,1,0"),
    c(",age,mood,Total", "age,1,0.2,0.5", "mood,0.2,1,0.6", "Total,0.5,0.6,1"),
    c(",N,S,E,W", "vole,1,0,1,0", "hare,2,1,0,1")
  )
  sizes <- vapply(tables, function(x) igraph::vcount(read_text(x)), 0)
  expect_equal(sizes, c(3, 3, 6))
})
