test_that("titles and export details above a table are passed over", {
  titles <- list(
    "Friends", c("Friends in 2024", ""), c("Friends,,", ",,"),
    c("Exported:,today", "Rows:,2", ""), c("# a comment", "%another")
  )
  tables <- list(
    c("from,to,hours", "a,b,1", "b,c,2"), c("who,whom,hours", "a,b,1", "b,c,2"),
    c("a,b,1", "b,c,2"), c(",a,b,c", "a,0,1,0", "b,1,0,1", "c,0,1,0")
  )
  for (title in titles) {
    for (table in tables) {
      expect_network(read_text(c(title, table)), letters[1:3], c(1, 2, 2, 3))
    }
  }
  expect_match(said_reading(c("Friends", "a,b", "b,c")), "below \"Friends\"")
})

test_that("prose, a count or names of groups may stand above the rows", {
  for (title in c("A small network", "3", "people,,time\nwho,whom,hours")) {
    sep <- if (grepl(",", title)) "," else " "
    rows <- paste(1:2, 2:3, sep = sep)
    if (sep == ",") rows <- paste0(rows, ",5")
    expect_network(read_text(c(title, rows)), 1:3, c(1, 2, 2, 3))
  }
})

test_that("a link is never taken for a title", {
  expect_refusal(read_text(c("a,", "a,b", "b,c")), 1, "lacks an end")
  expect_network(
    read_text(c("x,y,", "", "a,b,1", "b,c,")), c("x", "y", "a", "b", "c"),
    c(1, 2, 3, 4, 4, 5)
  )
  lines <- c("a b c", "a b", "b c")
  expect_ambiguous(read_text(lines), 1, "skip = 1")
  expect_network(read_text(lines, skip = 1), letters[1:3], c(1, 2, 2, 3))
})

test_that("links above one that looks like a header are kept", {
  lines <- c(
    "cat dog", "king queen", "up down", "parent child", "child toy", "toy ball",
    "ball dog"
  )
  expect_equal(igraph::ecount(read_text(lines, header = FALSE)), 7)
  outcome <- tryCatch(
    igraph::ecount(read_text(lines)), eprank_error_ambiguous = function(x) 7
  )
  expect_equal(outcome, 7)
})
