# EPRANK_TABLE_CASES and EPRANK_TABLE_SEED choose more cases, or others.

test_that("a table with decoy columns is read rightly or refused", {
  skip_unless_slow()
  cases <- as.integer(Sys.getenv("EPRANK_TABLE_CASES", "150"))
  seed <- as.integer(Sys.getenv("EPRANK_TABLE_SEED", "1"))
  outcomes <- decoy_outcomes(seed, seq_len(cases))
  expect_identical(which(rowSums(outcomes == "wrong") > 0), integer())
  expect_gt(mean(outcomes[, "file"] == "right"), 0.85)
})

test_that("each made-up file is read or refused as its case says", {
  folder <- test_path("fixtures", "inputs")
  cases <- utils::read.csv(file.path(folder, "cases.csv"))
  # What a refusal must say, and the arguments that its advice amounts to.
  advice <- list(
    hash_names.csv = list("comment = \"\"", comment = ""),
    percent_names.csv = list("comment = \"\"", comment = ""),
    node_table_other_names.csv = list("table of nodes"),
    gtfs_stop_times.txt = list("steps along routes"),
    tiny.dot = list("gv2gml"), tiny.xgmml = list("Cytoscape")
  )
  for (at in seq_len(nrow(cases))) {
    path <- file.path(folder, cases$file[at])
    given <- advice[[cases$file[at]]]
    if (length(given)) {
      expect_false(cases$expect[at] == "read")
      error <- expect_error(read_network(path), class = "eprank_error_file")
      expect_match(squish(conditionMessage(error)), given[[1]], fixed = TRUE)
      expect_no_match(conditionMessage(error), "columns = ")
    }
    if (length(given) != 1) {
      graph <- suppressMessages(do.call(read_network, c(list(path), given[-1])))
      expect_equal(
        c(igraph::vcount(graph), igraph::ecount(graph)),
        c(cases$nodes[at], cases$links[at]), label = cases$file[at]
      )
    }
  }
})

test_that("a refusal shows rows, and offers the likeliest columns first", {
  lines <- c(
    "Ref,Donor,{x},Party", "900,51,gift,201", "901,51,gift,202",
    "902,52,gift,202", "903,52,loan,203", "904,53,gift,203", "905,53,gift,201"
  )
  expect_ambiguous(
    read_text(lines), 1,
    "Donor \\| \\{x\\} \\| Party 900 .*first, give `columns = c\\(2, 4\\)`"
  )
})

test_that("a long sorted file is judged by more than its top", {
  skip_unless_slow()
  withr::local_seed(1)
  links <- igraph::as_edgelist(igraph::sample_gnm(6e4, 2e5))
  links <- links[order(links[, 1]), ]
  rows <- sprintf(
    "1 %.0f %.0f %d", links[, 1], links[, 2], sample(9, 2e5, TRUE)
  )
  expect_equal(igraph::ecount(read_text(rows)), 2e5)
})

test_that("two kinds of node are read where no other pair could be meant", {
  lines <- c("rose bee 3", "rose fly 1", "iris bee 2", "iris ant 7")
  expect_equal(igraph::vcount(read_text(lines)), 5)
  lines <- c("1 101 0.5", "1 102 1.5", "2 101 0.1", "7 104 2")
  expect_equal(igraph::vcount(read_text(lines)), 6)
})

test_that("a table of nodes is no network, however few its columns", {
  tables <- list(
    c("id,name", paste0(1:7, ",", month.name[1:7])), paste(1:12, month.name),
    c("node,community", paste0(1:7, ",", c(1, 1, 2, 2, 3, 3, 1))),
    paste(0:99, rep(0:3, 25)), paste(1:9, c(1, 1, 2), 1:9 / 7, 9:1 / 7),
    c("name,type1,type2", paste0(month.name, ",", c("a,b", "b,a", "a,c")))
  )
  for (lines in tables) expect_ambiguous(read_text(lines), 1, "table of nodes")
})

test_that("a row that fits the table is never dropped in silence", {
  skip_unless_slow()
  for (name in c("##linux", "% jobless", "# of kids", "#", "%%")) {
    lines <- c("from,to", "a,b", paste0(name, ",b"))
    expect_ambiguous(read_text(lines), 3, "comment")
    expect_network(read_text(lines, comment = ""), c("a", "b", name), c(1:3, 2))
    expect_ambiguous(read_text(c(lines[3], "a,b", "b,c")), 1, "comment")
    cells <- c(paste0(",a,", name, ",c"), "a,0,1,0", paste0(name, ",1,0,1"))
    expect_network(
      read_text(c(cells, "c,0,1,0")), c("a", name, "c"), c(1, 2, 2, 3)
    )
  }
  expect_match(said_reading(c("1 2", "#2 3", "3 4")), "1 row taken as comments")
  lines <- c("# by Ann, \"today", "# a, b, c", "a,b", "b,c")
  expect_match(said_reading(lines), "line 1.*3 nodes, 2 links")
})

test_that("numbers that overlap by chance outweigh no two kinds of node", {
  skip_unless_slow()
  withr::local_seed(1)
  plays <- data.frame(
    user = sample(100, 600, TRUE), item = sample(1001:1300, 600, TRUE),
    plays = sample(50, 600, TRUE)
  )
  right <- pair_set(plays$user, plays$item)
  links <- function(graph) {
    ends <- igraph::as_edgelist(graph)
    pair_set(ends[, 1], ends[, 2])
  }
  rows <- do.call(paste, plays)
  expect_identical(links(read_text(c("user item plays", rows))), right)
  expect_identical(links(suppressMessages(as_simple_graph(plays))), right)
  first <- "first, give `columns = c\\(1, 2\\)`"
  expect_ambiguous(read_text(rows), 1, first)
  rows <- c(
    "ann,acme,1,2", "ann,bolt,2,3", "bob,acme,3,4", "bob,core,4,5",
    "cy,bolt,5,1", "cy,core,2,4"
  )
  for (names in c("lender,firm,loans,years", "person,company,from,to")) {
    expect_ambiguous(read_text(c(names, rows)), 1, first)
  }
  for (names in c("id,x,y", "name,height,age")) {
    rows <- paste(1:600, plays$user, plays$plays, sep = ",")
    expect_ambiguous(read_text(c(names, rows)), 1, "table of nodes")
  }
})

test_that("the classes of the ends, and a link's source, are not its ends", {
  rows <- c("1,2,A,B", "1,3,A,C", "2,3,B,C", "3,4,C,A", "4,5,A,B", "5,6,B,C")
  expect_equal(igraph::vcount(read_text(rows)), 6)
  rows <- c("tf,target,source", "a,b,KEGG", "c,a,KEGG", "b,c,Reactome")
  expect_network(read_text(rows), c("a", "b", "c"), c(1, 2, 3, 1, 2, 3))
})

test_that("small stars and trees with weights are read", {
  tables <- list(
    paste(c("bob", "cy", "dee", "eve", "flo", "gus", "hal"), "ann", 1:7 / 9),
    paste(c(1, 1, 2, 1, 4, 2, 2), 2:8, c(8, 2, 4, 8, 9, 6, 1))
  )
  for (rows in tables) expect_equal(igraph::vcount(read_text(rows)), 8)
  rows <- c("employee,manager", paste0(1:100, ",", 1:2))
  expect_equal(igraph::ecount(read_text(rows)), 98)
})
