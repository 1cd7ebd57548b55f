test_that("every real file reads to its true counts", {
  sources <- read.csv(data_file("sources.csv"))
  for (at in seq_len(nrow(sources))) {
    graph <- suppressMessages(read_network(data_file(sources$file[at])))
    expect_equal(
      c(igraph::vcount(graph), igraph::ecount(graph)),
      c(sources$nodes[at], sources$links[at]), label = sources$file[at]
    )
  }
})
