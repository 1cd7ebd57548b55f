test_that("a guess shows its first links, and how to confirm or change it", {
  lines <- c("{t},p,q", paste(101:108, 1:8, c(2:8, 1), sep = ","))
  for (read in list(read_text, \(x, ...) simple(read.csv(text = x), ...))) {
    said <- attempt(read, lines)$said
    expect_s3_class(said, "eprank_warning_guess")
    expect_s3_class(said, "eprank_warning_columns")
    expect_match(conditionMessage(said), '"1" -- "2", "2" -- "3", "3" -- "4"')
    expect_equal(said$offers, list(list(columns = 2:3), list(columns = 1:2)))
    expect_equal(said$offers, advice_in(said))
    expect_silent(read(lines, columns = 2:3))
  }
  expect_guess(read_text(lines), "columns \"\\{t\\}\" and")
  expect_guess(suppressMessages(as_adjacency(read.csv(text = lines))))
})

test_that("an argument that gives no network is not offered", {
  error <- attempt(read_text, c("a,b", "b,NA", "c,\"NA\"", "#N/A,"))$said
  expect_no_match(conditionMessage(error), "ids = ")
  error <- attempt(read_text, c("1,2", "2,3", "3,NA"))$said
  expect_match(conditionMessage(error), "`ids = .text.` .4 nodes, 3 links")
})

test_that("an offer includes the answer to the question that it leads to", {
  visits <- data.frame(a = 1:3, b = 4:6, row.names = c("Rosa", "Acer", "Ilex"))
  expect_equal(
    attempt(as_simple_graph, visits)$said$offers[[2]],
    list(format = "adjacency", bipartite = TRUE)
  )
})

test_that("a list of nodes above the links is passed over by the advice", {
  lines <- c("1 Old Town", "2 Port", "3 New Mill Road", "4 Zoo", "arcs")
  lines <- c(lines, paste(1:4, c(2:4, 1), 5:8))
  offers <- attempt(read_text, lines)$said$offers
  expect_equal(offers[[1]], list(skip = 5))
})
