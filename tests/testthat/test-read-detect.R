test_that("contents outrank the extension", {
  expect_match(said_reading("*Vertices 2", "gml"), "as Pajek")
  expect_match(said_reading("graph [ ]", "csv"), "as GML")
  expect_match(said_reading("1 2", "net"), "as an edge list")
  expect_match(said_reading(c("graph node", "node edge")), "as an edge list")
})

test_that("other kinds of file are named, not read as edge lists", {
  files <- list(
    "web page" = c("<!DOCTYPE html>", "<html lang='en'>"),
    DOT = c("digraph G {", "a -> b", "}"), LEDA = "LEDA.GRAPH",
    GDF = "nodedef>name VARCHAR", XML = "<?xml version='1.0'?><network/>",
    LFS = c("version https://git-lfs.example/spec", "size 12")
  )
  for (name in names(files)) {
    expect_refusal(read_text(files[[name]]), NULL, name)
  }
  for (format in Filter(function(x) is.null(x$read), records$format)) {
    expect_type(format$convert, "character")
  }
})

test_that("one record adds a format", {
  local_record(
    add_format, "stars", "a star", opening = "^STAR",
    read = function(source) new_tables(c("a", "b", "c"), c(1, 1), 2:3)
  )
  expect_match(said_reading("STAR"), "as a star: 3 nodes, 2 links")
  expect_network(read_text("x", format = "stars"), letters[1:3], c(1, 2, 1, 3))
})
