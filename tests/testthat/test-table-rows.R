chain <- c(1, 2, 2, 3)

test_that("whole numbers come in ascending order, and others as they appear", {
  expect_network(read_text(c("10 9", "9 -1", "2 10")), c(-1, 2, 9, 10),
                 c(4, 3, 3, 1, 2, 4))
  long <- c("9007199254740992", "9007199254740993", "10000000000000000001")
  expect_network(read_text(paste(long[3:2], long[2:1])), long, chain)
  expect_network(read_text(c("10 b", "a 10")), c("10", "b", "a"), c(1, 2, 3, 1))
})

test_that("extra columns, comments and empty rows change nothing", {
  files <- list(
    c("1 2 5", "2 3 1"), c("1 2 {}", "2 3 {'weight': 2, 'kind': 'a b'}"),
    c("1,2,{'a': 1, 'b': 2}", "2,3,{}"), c("1 2 # one", "", "#3 4", "2 3"),
    c("from,to,note", "1,2", ",,", "2,3,x", "from,to,note", "Total,,2"),
    c("from,to,w", ",,(kg)", "1,2,1", "2,3,1")
  )
  for (lines in files) expect_network(read_text(lines), 1:3, chain)
  expect_match(said_reading(files[[1]]), "dropped weights")
  expect_match(said_reading(c("1 2", "2 1", "3 3")), "1 loop and 1 repeated")
})

test_that("a row that does not line up is an error at its line", {
  lines <- c("from,to", "a,b", "Lee, Ann,b")
  expect_ambiguous(read_text(lines), 3, "3 fields where the table has 2")
  lines <- c("1 2", "2 3 4 5", "3 4")
  expect_ambiguous(read_text(lines), 2, "adjlist")
  expect_equal(igraph::ecount(read_text(lines, columns = 1:2)), 3)
  expect_refusal(read_text(c("a,b", "b,", "b,c")), 2, "column 2 is empty")
  expect_refusal(
    read_text(c("1\t2\t5", "2\t\t5", "3\t1\t5")), 2, "fields|empty"
  )
  expect_refusal(read_text(c(paste(1:999, 2:1000), "7")), 1000, "lacks an end")
})

test_that("a name that starts with # is not dropped as a comment", {
  tags <- c("#a", "#b", "#c")
  expect_network(read_text(c("#a,#b", "#b,#c")), tags, chain)
  lines <- c("a b", "b c", "#c d")
  expect_ambiguous(read_text(lines), 3, "comment")
  expect_equal(igraph::ecount(read_text(lines, comment = "")), 3)
  expect_equal(igraph::ecount(read_text(lines, comment = "#")), 2)
})

test_that("a first line of counts is not taken for a link", {
  lines <- c("4 5", "0 1", "1 2", "2 3", "3 0", "0 2")
  graph <- expect_guess(read_text(lines), "numbers of nodes and links")
  expect_identical(link_set(graph), c("0-1", "0-2", "0-3", "1-2", "2-3"))
  expect_equal(igraph::vcount(read_text(lines, header = TRUE)), 4)
  expect_equal(igraph::vcount(read_text(lines, header = FALSE)), 6)
})

test_that("`bipartite` gives each column its own ids", {
  graph <- read_text(c("1 1", "2 1"), bipartite = TRUE)
  expect_network(graph, c("L1", "L2", "R1"), c(1, 3, 2, 3))
  expect_identical(igraph::V(graph)$type, c(FALSE, FALSE, TRUE))
})
