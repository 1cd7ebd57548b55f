test_that("ids come through as written", {
  ids <- c("007", "7", "NA", "1e5", "1.10", "1.1", "TRUE", "2024-01-02", "0x1F")
  expect_network(
    read_text(paste(ids[-9], ids[-1], sep = ",")), ids, c(rbind(1:8, 2:9))
  )
  expect_network(read_text(c("7 007", "007 8")), c("007", 7, 8), c(1, 2, 1, 3))
  expect_network(
    read_text(c("EU NA", "NA SA")), c("EU", "NA", "SA"), c(1, 2, 2, 3)
  )
})

test_that("a missing value is not made a node unasked", {
  files <- list(
    c("1,2", "2,3", "3,NA"), c("a,b", "b,c", "#N/A,c"),
    c('"a","b"', '"b","c"', '"c",NA')
  )
  for (lines in files) {
    expect_ambiguous(read_text(lines), 3, "missing")
    expect_equal(igraph::vcount(read_text(lines, ids = "text")), 4)
  }
})

test_that("two spellings of a number are merged only when that is clear", {
  expect_network(read_text(c("1,2.0", "2,3.0")), 1:3, c(1, 2, 2, 3))
  lines <- c("1 100000", "2 1e+05")
  expect_ambiguous(read_text(lines), 2, "one node or two")
  expect_network(
    read_text(lines, ids = "number"), c(1, 2, "100000"), c(1, 3, 2, 3)
  )
  expect_equal(igraph::vcount(read_text(lines, ids = "text")), 4)
  expect_refusal(read_text(c("1 2", "2 x"), ids = "number"), 2, "not a number")
})

test_that("likely slips are pointed out", {
  expect_match(said_reading(c("Ann,Bob", "Ann,bob")), "\"Bob\" and \"bob\"")
  expect_match(said_reading(c("1 2", "2 3", "3 l")), "not \"l\" at line 3")
  expect_ambiguous(read_text(c("a b", "b {}", "b c")), 2, "punctuation")
  expect_ambiguous(read_text(c("(1, 2)", "(2, 3)")), 1, "punctuation")
  expect_ambiguous(read_text(c("a,b", "b,\"c", "c,d\"")), 2, "quote")
})
