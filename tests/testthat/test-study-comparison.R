test_that("no ranking wins P by leaving components unpinned", {
  graph <- igraph::disjoint_union(
    igraph::make_full_graph(12), igraph::make_full_graph(3), path_graph(2),
    path_graph(3)
  )
  comparison <- suppressMessages(
    compare_rankings(graph, c("degree", "pinning"), baseline = 0, seed = 1)
  )
  comparison$table$pinning_efficiency <- c(1, 2)
  sorted <- summary(comparison, measure = "pinning")
  expect_identical(sorted$method, c("pinning", "degree"))
  expect_match(attr(sorted, "caveat"), "no winner")
  printed <- paste(capture.output(comparison), collapse = " ")
  expect_match(printed, "Lower is better for robustness\\. .*no winner")
  text <- drawn_text(autoplot(comparison, "pinning"))
  expect_true("Degree (P = 1.00, 40% uncontrolled)" %in% text)
  expect_null(attr(summary(comparison), "caveat"))
})

test_that("a list of networks gives each one's comparison, in one table", {
  networks <- list(`z {x}` = karate_graph(), a = path_graph(9))
  protected <- list(a = 5, `z {x}` = NULL)
  compare <- function(graph, ...) {
    compare_rankings(graph, list("ep", own = igraph::degree), ..., seed = 1)
  }
  both <- compare(networks, protected = protected)
  for (name in names(networks)) {
    alone <- compare(networks[[name]], protected = protected[[name]])
    expect_equal(split_comparison(both)[[name]], alone, ignore_attr = TRUE)
  }
  expect_identical(summary(both)$network, rep(names(networks), each = 3))
  expect_output(print(both), "a: 9 nodes, 8 links, 1 protected")
  plot <- autoplot(both, zoom = FALSE)
  expect_true(all(c("z {x}", "a, 1 protected") %in% drawn_text(plot)))
  lines <- utils::tail(drawn_layers(plot), 1)[[1]]
  expect_identical(as.vector(table(lines$PANEL)), c(35L, 9L) * 3L)

  expect_error(compare(unname(networks)), "distinct names")
  expect_error(compare(networks, protected = 1), "must be a list")
  expect_error(compare(list(a = "x")), "graph$a", fixed = TRUE)
  expect_error(
    compare_rankings(networks, list(ep_rank(networks$a))), "fixed ranking"
  )
})
