graph <- named_graph(path_graph(7), c("a", "b", "{c}", "<d>", "e", "f", "g"))
guard <- guard_set(graph, 3, 1, seed = 1)
links <- guard_set(graph, 2, 1, of = "links", seed = 1)

test_that("a guard says in words what is left with and without it", {
  text <- gsub(" +", " ", paste(utils::capture.output(guard), collapse = " "))
  expect_match(text, "3 nodes to protect, proven best", fixed = TRUE)
  expect_match(text, "Connected pairs: 21 in the intact network", fixed = TRUE)
  expect_match(text, fixed = TRUE, paste(
    "With no guard, the worst attack leaves 6 (28.6%). It removes 1 node: <d>.",
    "With this guard, the worst attack leaves 10 (47.6%)."
  ))
  expect_output(print(guard_set(igraph::make_ring(6), 1, 1)), "gains nothing")
})

test_that("a guard's tables have its members and its figures", {
  expect_identical(
    as.data.frame(guard), data.frame(node = 3:5, name = c("{c}", "<d>", "e"))
  )
  expect_equal(summary(guard), data.frame(
    guards = 3, budget = 1, intact = 21, left = 10, share = 10 / 21,
    unguarded_left = 6, unguarded_share = 6 / 21, optimal = TRUE
  ))
  expect_identical(
    as.data.frame(links), data.frame(from = c("{c}", "<d>"), to = c("<d>", "e"))
  )
  expect_identical(links$edges, 3:4)
})

test_that("a guard's members can be given as `protected`", {
  expect_equal(critical_set(graph, 1, protected = guard$nodes)$left, 10)
  numbered <- named_graph(graph, as.character(c(2:7, 1)))
  nodes <- guard_set(numbered, 3, 1)$nodes
  expect_equal(critical_set(numbered, 1, protected = nodes)$left, 10)
  for (protected in links[c("links", "edges")]) {
    again <- critical_set(graph, 1, of = "links", protected = protected)
    expect_equal(again$left, links$left)
  }
})

test_that("a guard is refused as a ranking, or from a newer release", {
  expect_error(attack_curve(graph, guard), "attack", class = "eprank_error")
  guard$version <- guard_version + 1L
  for (use in c(print, summary, as.data.frame, autoplot)) {
    expect_error(use(guard), "newer", class = "eprank_error_ranking")
  }
})

test_that("a guard's bars are the intact, unguarded and guarded figures", {
  expect_equal(drawn_layers(autoplot(guard))[[1]]$y, c(21, 6, 10))
})

test_that("a drawing marks the guards and the attack, in any vertex order", {
  shuffled <- igraph::permute(graph, c(3, 1, 7, 2, 6, 4, 5))
  place <- cbind(match(igraph::V(shuffled)$name, igraph::V(graph)$name), 0)
  plot <- plot_network(shuffled, guard, layout = place)
  squares <- Find(function(x) identical(x$shape[1], 15), drawn_layers(plot))
  expect_setequal(squares$x, 3:5)
  text <- drawn_text(plot)
  expect_true(all(c(
    "Removed", paste("A:", names(guard$attack$nodes)), "Guarded", "B: {c}",
    "C: <d>", "D: e"
  ) %in% text))
  expect_false(any(grepl("protected", text)))
  expect_true("B: {c} - <d>" %in% drawn_text(plot_network(graph, links)))
  unattacked <- drawn_text(plot_network(graph, guard_set(graph, 1, 0)))
  expect_identical(c("Guarded", "Removed") %in% unattacked, c(TRUE, FALSE))
})
