# Each table is tried as a file and as a data frame.
readers <- list(
  function(lines, ...) read_network(local_network_file(lines, "csv"), ...),
  function(lines, ...) as_simple_graph(read.csv(text = lines), ...)
)
size <- function(graph) {
  graph <- suppressMessages(graph)
  c(igraph::vcount(graph), igraph::ecount(graph))
}
said <- function(code) {
  gsub("\\s+", " ", paste(testthat::capture_messages(code), collapse = " "))
}
expect_doubt <- function(code, pattern) {
  error <- testthat::expect_error(code, class = "eprank_error_ambiguous")
  testthat::expect_match(gsub("\\s+", " ", conditionMessage(error)), pattern)
}

test_that("a table of counts with named rows is not a list of links", {
  counts <- data.frame(
    Apis = c(5, 3, 9, 1), Bombus = c(2, 7, 4, 8), Osmia = c(6, 1, 1, 2),
    row.names = c("Rosa", "Salix", "Acer", "Ilex")
  )
  for (x in list(counts, counts[1:2], as.matrix(counts[1:2]))) {
    expect_doubt(simple(x), "bipartite = TRUE")
    expect_equal(size(simple(x, bipartite = TRUE)), c(4 + ncol(x), 4 * ncol(x)))
  }
  resampled <- data.frame(p = 1:4, q = 2:5)[c(3, 1, 1), ]
  expect_equal(size(simple(resampled)), c(4, 2))
  wide <- data.frame(plant = rownames(counts), counts, row.names = NULL)
  for (x in list(wide, rlang::set_names(wide, c("plant", paste0("sp", 1:3))))) {
    expect_guess(simple(x, bipartite = TRUE), "format = \"adjacency\"")
    graph <- simple(x, format = "adjacency", bipartite = TRUE)
    expect_equal(size(graph), c(7, 12))
  }
})

test_that("the id of a link is not taken for an end", {
  rows <- paste(1:6, c(1, 1, 2, 2, 3, 4), c(2, 3, 3, 4, 5, 5), 9, sep = ",")
  headers <- c(
    "line_id,bus0,bus1,r", "branch,fbus,tbus,r", "link,init_node,term_node,cap",
    "LINKID,FNODE_,TNODE_,LEN", "pipe,upstream,downstream,len", "osmid,u,v,key"
  )
  tree <- c("2,1,1", "3,1,2", "4,2,1", "5,2,3")
  for (read in readers) {
    for (header in headers) {
      expect_network(
        suppressMessages(read(c(header, rows))), 1:5,
        c(1, 2, 1, 3, 2, 3, 2, 4, 3, 5, 4, 5)
      )
    }
    for (header in c("u,v,w", "V1,V2,V3", "p,q,weight", "from,to,z")) {
      expect_equal(size(read(c(header, tree))), 5:4)
    }
  }
  unnamed <- c("road,here,there,r", rows)
  for (read in readers) {
    expect_warning(
      graph <- suppressMessages(read(unnamed)), "columns = c\\(2, 3\\)",
      class = "eprank_warning_columns"
    )
    expect_equal(size(graph), 5:6)
  }
  expect_equal(size(read_text(tree)), 5:4)
  links <- data.frame(p = c(1, 1, 2), q = c(2, 3, 3), kind = "x")
  expect_guess(simple(links), "taken to be columns \"p\" and \"q\"")
})

test_that("two kinds of node that share an id need `bipartite`", {
  for (read in readers) {
    for (header in c("plant,pollinator", "Parasite_ID,Host_ID", "user,item")) {
      lines <- c(header, "1,2", "1,4", "2,5", "3,1")
      expect_doubt(read(lines), "bipartite = TRUE.*bipartite = FALSE")
      expect_equal(size(read(lines, bipartite = TRUE)), c(7, 4))
      expect_equal(size(read(lines, bipartite = FALSE)), 5:4)
    }
    expect_equal(size(read(c("plant,pollinator", "1,3", "2,3"))), 3:2)
    expect_equal(size(read(c("predator,prey", "1,2", "2,3"))), 3:2)
  }
})

test_that("rows of zeros are not made links in silence", {
  skip_unless_slow()
  grid <- c("Var1,Var2,Freq", "a,x,2", "b,x,0", "a,y,0", "b,y,1")
  for (read in readers) {
    expect_doubt(read(grid), "long form.*edgelist")
    expect_equal(size(read(grid, format = "edgelist")), c(4, 4))
    expect_match(said(read(grid, format = "edgelist")), "2 such rows")
    for (name in c("weight", "n", "visits")) {
      text <- said(read(c(paste0("from,to,", name), "a,b,2", "b,c,0", "c,d,")))
      expect_match(text, "0 in .* is a link too. It has 1 .*dropped weights")
    }
  }
  late <- paste(1:999, 2:1000, c(rep(2, 998), 0))
  expect_match(said_reading(late), "column 3 is a link too. It has 1 such row")
  long <- paste(1:100001, 2:100002, 2)
  expect_match(said_reading(long), "A row with 0 in column 3 is a link too")
})

test_that("names that may be slips are refused or mentioned", {
  links <- read.csv(text = c("from,to", "Oslo , Bodo", "Bodo,Alta"))
  expect_doubt(simple(links), "\" Bodo\" and \"Bodo\".*trimws")
  links$to[1] <- "bodo"
  expect_match(said(as_simple_graph(links)), "are different nodes")
  expect_match(said_reading(c("from,to", "NA,EU")), "A node is named \"NA\"")
})

test_that("totals are not nodes", {
  cells <- matrix(c(0, 2, 0, 2, 0, 1, 0, 1, 0), 3)
  dimnames(cells) <- rep(list(letters[1:3]), 2)
  both <- addmargins(cells)
  for (x in list(both, as.data.frame(both), both[-4, ], both[, -4])) {
    expect_network(simple(x, format = "adjacency"), letters[1:3], c(1, 2, 2, 3))
  }
  expect_match(said(as_simple_graph(both)), "\"Sum\" is no node")
  dimnames(cells) <- rep(list(c("BP", "Eni", "Total")), 2)
  expect_match(said(as_simple_graph(cells)), "\"Total\" is no sum")
})

test_that("a food web has one node for each name", {
  web <- c(",fox,owl,a vole", "a vole,1,1,0", "hare,1,0,0", "grass,0,0,1")
  frame <- function(lines, ...) {
    simple(read.csv(text = lines, row.names = 1), format = "adjacency", ...)
  }
  nodes <- c("a vole", "hare", "grass", "fox", "owl")
  for (read in list(read_text, frame)) {
    expect_doubt(read(web), "each name is one node, give `bipartite = FALSE")
    expect_network(
      read(web, bipartite = FALSE), nodes, c(1, 4, 1, 5, 2, 4, 3, 1)
    )
    expect_network(
      read(web[-4], bipartite = FALSE), nodes[-3], c(1, 3, 1, 4, 2, 3)
    )
  }
})

test_that("zeros among all pairs are doubted whatever the column's name", {
  pairs <- expand.grid(p = letters[1:6], q = letters[1:6])
  pairs$flujo <- 0.5 * (as.integer(pairs$q) - as.integer(pairs$p) == 1)
  forms <- list(
    pairs, pairs[-c(2, 9), ], rbind(pairs, pairs),
    pairs[as.integer(pairs$p) < as.integer(pairs$q), ]
  )
  for (form in forms) {
    lines <- c("p,q,flujo", do.call(paste, c(form, sep = ",")))
    for (read in readers) {
      offers <- attempt(read, lines)$said$offers
      expect_equal(offers[[1]], list(threshold = 0.1, weight = "flujo"))
      graph <- rlang::exec(attempt, read, lines, !!!offers[[1]])$graph
      expect_identical(graph_pairs(graph), paste(letters[1:5], letters[2:6]))
    }
  }
})
