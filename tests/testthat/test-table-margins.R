links <- c(1, 2, 2, 3, 2, 4)

test_that("a labelled matrix is read however its margins are written", {
  rows <- c("0,1,0,0", "1,0,1,1", "0,1,0,0", "0,1,0,0")
  named <- paste(letters[1:4], rows, sep = ",")
  files <- list(
    c(",a,b,c,d", named), c("id,a,b,c,d", named), c("a,b,c,d", named),
    c("a,b,c,d", rows), named, c(",A,B,C,D", named),
    c(",a,b,c,d,Remarks", paste0(named, c(",", ",hub", ",", ","))),
    c("a,b,c,d,id", paste(rows, letters[1:4], sep = ",")),
    c(",d,c,b,a", "a,0,0,1,0", "b,1,1,0,1", "c,0,0,1,0", "d,0,0,1,0"),
    c(",a,b,c,d,Sum", paste0(named, ",", c(1, 3, 1, 1)), "Sum,1,3,1,1,6"),
    c("Who,Whom,,,", "id,a,b,c,d", named), c(",Whom,,,", ",a,b,c,d", named),
    c("  a b c d", gsub(",", " ", named))
  )
  for (lines in files) expect_network(read_text(lines), letters[1:4], links)
  numbered <- paste(1:4, rows, sep = ",")
  headers <- c(",1,2,3,4", "0,1,2,3,4", "n,X1,X2,X3,X4", ",V1,V2,V3,V4")
  for (header in headers) {
    expect_network(read_text(c(header, numbered)), 1:4, links)
  }
  expect_network(read_text(rows), 1:4, links)
  expect_network(read_text(c("0,1,2,3", rows)), 0:3, links)
})

test_that("small tables of numbers are told apart", {
  expect_network(read_text(c("0 5 3", "5 0 0", "3 0 0")), 1:3, c(1, 2, 1, 3))
  expect_network(
    read_text(c("1 2 1", "2 3 1", "3 4 1")), 1:4, c(1, 2, 2, 3, 3, 4)
  )
  expect_network(read_text(c("0 1", "1 0"), format = "adjacency"), 1:2, 1:2)
  triple <- c("0 1 1", "1 0 1", "1 1 0")
  graph <- guessing(read_text(triple, format = "edgelist"))
  expect_equal(igraph::vcount(graph), 2)
})

test_that("a matrix with more rows than are examined is read whole", {
  graph <- igraph::make_ring(top_rows + 20)
  cells <- as.matrix(igraph::as_adjacency_matrix(graph)) * 2.5
  path <- withr::local_tempfile()
  for (labelled in c(TRUE, FALSE)) {
    utils::write.table(cells, path, row.names = labelled, col.names = labelled)
    read <- suppressMessages(read_network(path))
    expect_identical(link_set(read), link_set(graph))
  }
})
