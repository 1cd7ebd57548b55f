# EPRANK_TABLE_CASES and EPRANK_TABLE_SEED choose more cases, or others.

test_that("no wrong graph comes without a warning, and all advice works", {
  skip_unless_slow()
  cases <- as.integer(Sys.getenv("EPRANK_TABLE_CASES", "150"))
  seed <- as.integer(Sys.getenv("EPRANK_TABLE_SEED", "1"))
  outcomes <- decoy_outcomes(seed, seq_len(cases))
  faulty <- outcomes == "wrong" | outcomes == "misled"
  expect_identical(which(rowSums(faulty) > 0), integer())
  expect_gt(mean(outcomes == "right"), 0.35)
  expect_lt(mean(outcomes == "refused"), 0.15)
})

# For each rule, a table that it decides, and the ends that it finds.
rule_cases <- list(
  named_pair = list(c("road,from,to", "9,1,2", "8,2,3"), 2:3),
  named_kinds = list(c("day,plant,bee", "1,a,x", "1,a,y", "2,b,x"), 2:3),
  shared_words = list(c("km,p,q", "2,a,b", "2,b,c", "7,c,a"), 2:3),
  route_steps = list(c("bus,stop,seq", "A,p,1", "A,q,2", "B,q,1", "B,r,2")),
  text_then_numbers = list(
    c("p,q,r,s", sprintf("a%d,b%d,%d,%d", 1:2, rep(1:3, 2), 1:6, 2:7)), 1:2
  ),
  shared_numbers = list(
    c("t,p,q", paste(101:108, 1:8, c(2:8, 1), sep = ",")), 2:3
  ),
  node_table = list(c("id,tree,height", "a,Ash,3", "b,Elm,5")),
  two_kinds = list(c("t,p,q", "0.5,a,x", "0.7,a,y", "0.2,b,x", "0.1,b,y"), 2:3),
  first_two = list(c("p,q,r", "a,x,1", "b,y,1"), 1:2)
)

test_that("each rule decides its own case, in a file and in a data frame", {
  expect_named(rule_cases, names(end_rules))
  for (rule in names(end_rules)) {
    lines <- rule_cases[[rule]][[1]]
    table <- read.csv(text = lines)
    ends <- table[rule_cases[[rule]][2][[1]]]
    results <- list(attempt(read_text, lines), attempt(as_simple_graph, table))
    for (result in results) {
      if (startsWith(rule, "named")) {
        expect_null(result$said)
      } else {
        reason <- substr(end_rules[[rule]]$reason, 1, 25)
        expect_match(conditionMessage(result$said), reason, fixed = TRUE)
      }
      expect_identical(
        if (length(result$graph)) graph_pairs(result$graph),
        if (length(ends)) pair_set(ends[[1]], ends[[2]]), label = rule
      )
    }
  }
})

test_that("the first two columns are known before amounts, and else guessed", {
  shared <- paste(c(1:7, 1), c(2:8, 5))
  kinds <- c("a x", "b y", "c y", "d z", "a y", "b z", "c x", "d x")
  for (rows in list(shared, kinds)) {
    right <- sort(rows, method = "radix")
    for (more in list("", 8:1 / 3, paste(c(30, 40), "2020-01-01"))) {
      lines <- paste(rows, more)
      expect_identical(graph_pairs(expect_silent(read_text(lines))), right)
      table <- read.table(text = lines)
      expect_identical(graph_pairs(expect_silent(simple(table))), right)
    }
    lines <- paste(rows, c("kin", "kin", "work", "club"))
    graph <- expect_guess(read_text(lines))
    expect_identical(graph_pairs(graph), right)
  }
})

test_that("a thing and its class, or a name and its synonyms, give a warning", {
  things <- c("Algae", "Turf", "Kelp", "Worm", "Leech", "Fish", "Eel")
  classes <- rep(c("Algae", "Worm", "Fish"), c(3, 2, 2))
  tables <- list(
    paste(things, classes), paste(classes, things, 1:7 / 9),
    paste(things, c("Algae", paste0("old", things[-1])))
  )
  for (lines in tables) {
    said <- attempt(read_text, lines, header = FALSE)$said
    expect_s3_class(said, "eprank_warning_guess")
  }
})

test_that("a long sorted file is judged by more than its top", {
  skip_unless_slow()
  withr::local_seed(1)
  links <- igraph::as_edgelist(igraph::sample_gnm(6e4, 2e5))
  links <- links[order(links[, 1]), ]
  rows <- sprintf(
    "1 %.0f %.0f %d", links[, 1], links[, 2], sample(9, 2e5, TRUE)
  )
  expect_equal(igraph::ecount(expect_guess(read_text(rows))), 2e5)
})

test_that("two kinds of node are read where no other pair could be meant", {
  lines <- c("rose bee 3", "rose fly 1", "iris bee 2", "iris ant 7")
  expect_equal(igraph::vcount(read_text(lines)), 5)
  lines <- c("1 101 0.5", "1 102 1.5", "2 101 0.1", "7 104 2")
  expect_equal(igraph::vcount(guessing(read_text(lines))), 6)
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
  expect_match(said_reading(c("1 2", "#2 3", "3 4")), "comments: 1 in all")
  lines <- c("# by Ann, \"today", "# a, b, c", "a,b", "b,c")
  expect_match(said_reading(lines), "3 nodes, 2 links.*line 1")
})

test_that("numbers that overlap by chance outweigh no two kinds of node", {
  skip_unless_slow()
  withr::local_seed(1)
  plays <- data.frame(
    user = sample(100, 600, TRUE), item = sample(1001:1300, 600, TRUE),
    plays = sample(50, 600, TRUE)
  )
  right <- pair_set(plays$user, plays$item)
  rows <- do.call(paste, plays)
  expect_identical(graph_pairs(read_text(c("user item plays", rows))), right)
  expect_identical(graph_pairs(suppressMessages(as_simple_graph(plays))), right)
  expect_identical(graph_pairs(guessing(read_text(rows))), right)
  rows <- c(
    "ann,acme,1,2", "ann,bolt,2,3", "bob,acme,3,4", "bob,core,4,5",
    "cy,bolt,5,1", "cy,core,2,4"
  )
  for (names in c("lender,firm,loans,years", "person,company,from,to")) {
    expect_guess(read_text(c(names, rows)), "right, give `columns = c.1, 2")
  }
  for (names in c("id,x,y", "name,height,age")) {
    rows <- paste(1:600, plays$user, plays$plays, sep = ",")
    expect_ambiguous(read_text(c(names, rows)), 1, "table of nodes")
  }
})

test_that("the classes of the ends, and a link's source, are not its ends", {
  rows <- c("1,2,A,B", "1,3,A,C", "2,3,B,C", "3,4,C,A", "4,5,A,B", "5,6,B,C")
  expect_equal(igraph::vcount(guessing(read_text(rows))), 6)
  rows <- c("tf,target,source", "a,b,KEGG", "c,a,KEGG", "b,c,Reactome")
  expect_network(read_text(rows), c("a", "b", "c"), c(1, 2, 3, 1, 2, 3))
})

test_that("small stars and trees with weights are read", {
  tables <- list(
    paste(c("bob", "cy", "dee", "eve", "flo", "gus", "hal"), "ann", 1:7 / 9),
    paste(c(1, 1, 2, 1, 4, 2, 2), 2:8, c(8, 2, 4, 8, 9, 6, 1))
  )
  for (rows in tables) {
    expect_equal(igraph::vcount(guessing(read_text(rows))), 8)
  }
  rows <- c("employee,manager", paste0(1:100, ",", 1:2))
  expect_equal(igraph::ecount(read_text(rows)), 98)
})

test_that("row numbers or weights that overlap an end by chance are a guess", {
  path <- withr::local_tempfile()
  for (at in c(460, 600)) {
    case <- decoy_case(2, at)
    for (read in decoy_readers(case, path)) {
      expect_identical(decoy_outcome(case, read), "warned")
    }
  }
})

test_that("a real table of buses is refused as a table of nodes", {
  path <- data_file("wild", "scigrid_buses.csv")
  expect_ambiguous(read_network(path), 1, "table of nodes")
})
