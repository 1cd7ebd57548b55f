chain <- c(1, 2, 2, 3, 3, 4)

test_that("separators are told apart", {
  files <- list(
    c("1 2", " 2   3 ", "3\t4"), c("1,2", "2, 3", "3 ,4,"),
    c("1;2", "2;3", "3;4"),
    c("1|2", "2|3", "3|4"), c("1 2 0,5", "2 3 1,5", "3 4 2"),
    c("1;2;0,5", "2;3;1,5", "3;4;2,5"), c("1 2\t7", "2 3\t7", "3 4\t7"),
    c("sep=;", "1;2", "2;3", "3;4"), c("```", "1 2", "2 3", "3 4", "```")
  )
  for (lines in files) expect_network(read_text(lines), 1:4, chain)
})

test_that("a separator within names does not split them", {
  cases <- list(
    "\t" = c("Lee, A", "Ray, B", "Li, C", "Wu, D"),
    ";" = c("Lee, A", "Ray, B", "Li, C", "Wu, D"),
    "," = c("A Lee", "B Ray", "C Li", "D Wu"),
    "|" = c("A Lee", "B Ray", "C Li", "D Wu"),
    " " = c("sp|P1", "sp|P2", "sp|P3", "sp|P4"),
    " " = c("<b>x</b>", "{x}", "a|b", "c,d")
  )
  for (at in seq_along(cases)) {
    names <- cases[[at]]
    lines <- paste(names[1:3], names[2:4], sep = names(cases)[at])
    expect_network(read_text(lines), names, chain)
  }
  expect_network(read_text(c("1:2", "2:3", "3:4"), sep = ":"), 1:4, chain)
})

test_that("seeded graphs survive being saved in many ways", {
  skip_unless_slow()
  withr::local_seed(2)
  for (round in 1:60) {
    graph <- igraph::sample_pa(sample(5:40, 1), m = 2, directed = FALSE)
    count <- igraph::vcount(graph)
    names <- switch(sample(4, 1),
      sample(500, count), seq_len(count) - 1L, paste0("n", seq_len(count)),
      paste(sample(c("Ann", "Bob, Jr"), count, TRUE), seq_len(count))
    )
    graph <- named_graph(graph, as.character(names))
    ends <- igraph::as_edgelist(graph, names = FALSE)
    table <- data.frame(names[ends[, 1]], names[ends[, 2]], runif(nrow(ends)))
    names(table) <- pick(list(c("from", "to", "w"), c("V1", "V2", "V3")))
    table <- table[seq_len(sample(2:3, 1))]
    as_matrix <- round %% 3 == 0
    if (as_matrix) table <- as.matrix(igraph::as_adjacency_matrix(graph))
    path <- withr::local_tempfile()
    sep <- sample(c(",", ";", "\t", " "), 1)
    margins <- sample(list(c(TRUE, TRUE), c(TRUE, NA), c(FALSE, TRUE)), 1)[[1]]
    if (!as_matrix && round %% 4 == 0) margins <- c(FALSE, FALSE)
    if (as_matrix && is.numeric(names)) margins[1] <- TRUE
    utils::write.table(
      table, path, sep = sep, row.names = margins[1], col.names = margins[2],
      dec = if (sep == ";") "," else "."
    )
    read <- suppressMessages(read_network(path))
    expect_identical(link_set(read), link_set(graph), label = paste(round))
  }
})
