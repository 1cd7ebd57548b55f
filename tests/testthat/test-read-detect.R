test_that("contents outrank the extension", {
  expect_match(said_reading("*Vertices 2", "gml"), "as Pajek")
  expect_match(said_reading("graph [ ]", "csv"), "as GML")
  expect_match(said_reading("1 2", "net"), "as an edge list")
  expect_match(said_reading(c("graph node", "node edge")), "as an edge list")
})

test_that("other kinds of file are named, not read as edge lists", {
  files <- list(
    "web page" = c("<!DOCTYPE html>", "<html lang='en'>"),
    GEXF = c("<?xml version='1.0'?>", "<gexf version='1.2'>"),
    JSON = c("{", '"nodes": []', "}"), DOT = c("digraph G {", "a -> b", "}"),
    DL = c("DL n=5", "format = edgelist1"), DIMACS = c("c x", "p edge 2 1"),
    LFS = c("version https://git-lfs.example/spec", "size 12")
  )
  for (name in names(files)) {
    expect_refusal(read_text(files[[name]]), NULL, name)
  }
  expect_refusal(read_text(c("2 1", "2", "1"), "graph"), NULL, "METIS")
})
