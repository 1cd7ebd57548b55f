test_that("a layout's rows are matched by name, however it is given", {
  graph <- named_graph(path_graph(4), c("7", "2", "9", "1"))
  places <- data.frame(x = c(1, 2, 3, 4), y = c(5, 6, 7, 8))
  named <- `rownames<-`(as.matrix(places), igraph::V(graph)$name)
  place <- function(layout, on = graph) check_layout(layout, as_adjacency(on))
  layouts <- list(
    named[4:1, ], as.data.frame(named)[c(2, 4, 1, 3), ], places,
    rbind(other = 0, named[4:1, ]), rbind(places, places)[5:8, ],
    cbind(name = c(7, 2, 9, 1), places, size = 0)[4:1, ]
  )
  for (layout in layouts) expect_identical(place(layout), places)
  expect_identical(place(named, path_graph(4)), places)
  by_id <- utils::read.csv(
    text = "id,x,y\n1,4,8\n2,2,6\n7,1,5\n9,3,7", row.names = 1
  )
  expect_message(expect_equal(place(by_id), places), "row numbers")
  expect_error(place(named[c(1, 1, 3, 4), ]), "exactly one row")
  expect_error(place(`rownames<-`(named, letters[1:4])), "\"7\"")
})
