test_that("the summary equals igraph's own measures", {
  for (graph in test_graphs()) {
    summary <- network_summary(graph)
    local <- igraph::transitivity(graph, "local", isolates = "zero")
    expect_equal(summary$clustering, mean(local))
    expect_equal(summary$mean_degree, mean(igraph::degree(graph)))
    expect_equal(summary$components, igraph::count_components(graph))
    if (length(unique(igraph::degree(graph))) == 1) {
      expect_identical(summary$assortativity, NA_real_)
    } else {
      expect_equal(summary$assortativity, igraph::assortativity_degree(graph))
    }
  }
})

test_that("the empty graph has counts of 0 and no means", {
  expect_equal(
    unlist(network_summary(edgeless_graph(0)), use.names = FALSE),
    c(0, 0, NA, 0, NA, NA, 0, 0)
  )
})

test_that("Table 1 of the paper is matched to its printed digits", {
  table <- do.call(rbind, lapply(paper_names, function(name) {
    network_summary(oracle_network(name))
  }))
  expect_equal(table$nodes, c(27, 198, 332, 379, 1133, 4941))
  expect_equal(table$links, c(111, 2742, 2126, 914, 5451, 6594))
  # Most figures are cut short rather than rounded. Email's printed mean degree
  # of 9.624 comes from its misprinted 5452 links.
  expect_printed <- function(actual, printed, unit = 1e-4) {
    expect_true(all(abs(actual - printed) < unit))
  }
  expect_printed(
    table$mean_degree, c(8.222, 27.69, 12.8, 4.823, 9.622, 2.669),
    c(1e-3, 1e-2, 1e-1, 1e-3, 1e-3, 1e-3)
  )
  expect_printed(
    table$clustering, c(0.8759, 0.6174, 0.6252, 0.7412, 0.2201, 0.0801)
  )
  expect_printed(
    table$assortativity, c(0.7177, 0.0202, -0.2078, -0.0816, 0.0782, 0.0034)
  )
})
