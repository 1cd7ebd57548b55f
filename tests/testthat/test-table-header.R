test_that("headers are known as their programs write them", {
  files <- list(
    gephi = c("Id,Source,Target,Type", "0,a,b,Undirected", "1,b,c,Undirected"),
    reversed = c("Weight;TARGET;source", "1;b;a", "2;c;b"),
    string = c("protein1 protein2 combined_score", "a b 900", "b c 150"),
    string_web = c("#node1\tnode2\tnode1_string_id", "a\tb\t9.a", "b\tc\t9.b"),
    write_csv = c('"","x","y"', '"1","a","b"', '"2","b","c"'),
    write_table = c('"x" "y"', '"1" "a" "b"', '"2" "b" "c"'),
    pandas = c(",0,1", "0,a,b", "1,b,c"),
    neo4j = c(":START_ID,role,:END_ID", "a,x,b", "b,y,c"),
    twins = c("year,gene_a,gene_b", "1999,a,b", "2001,b,c"),
    words = c("Person,Friend", "a,b", "b,c"),
    spanish = c("desde,hasta", "a,b", "b,c"),
    indented = c(",who,whom,n", ",a,b,1", ",b,c,2")
  )
  for (lines in files) {
    expect_network(read_text(lines), letters[1:3], c(1, 2, 2, 3))
  }
})

test_that("a first link that touches no other is kept if it looks like one", {
  expect_equal(igraph::ecount(read_text(c("a b", "c d"))), 2)
  expect_equal(igraph::ecount(read_text(c("node1 node2", "node3 node4"))), 2)
  graph <- expect_guess(read_text(c("Ann Bob 1", "Cy Di 2")))
  expect_equal(igraph::ecount(graph), 2)
  expect_equal(igraph::ecount(read_text("Ann Bob")), 1)
})

test_that("a first row that could be either is a guess", {
  lines <- c("", "lion,zebra", "fox,hare", "hare,grass")
  graph <- expect_guess(read_text(lines), "header = TRUE.*header = FALSE")
  expect_identical(link_set(graph), c("fox-hare", "grass-hare"))
  numbered <- c("who,whom", "n1,n2", "n2,n3")
  expect_identical(link_set(read_text(numbered)), c("n1-n2", "n2-n3"))
  expect_equal(igraph::ecount(read_text(lines, header = TRUE)), 2)
  expect_equal(igraph::ecount(read_text(lines, header = FALSE)), 3)
  expect_equal(igraph::ecount(read_text("from to", header = FALSE)), 1)
})

test_that("columns that may not be the ends are a guess", {
  contacts <- c("100 1 2", "120 2 3", "140 3 1", "160 3 4")
  expect_guess(read_text(contacts), "columns = c\\(2, 3\\)")
  expect_network(
    read_text(contacts, columns = 2:3), 1:4, c(1, 2, 2, 3, 3, 1, 3, 4)
  )
  tables <- list(c("a pp b", "b pp c"), c("hours,p,q", "1.5,a,b", "2,b,c"))
  for (lines in tables) {
    expect_network(expect_guess(read_text(lines)), letters[1:3], c(1, 2, 2, 3))
  }
  expect_ambiguous(read_text(c("id,p,q", "1,7,8", "2,1,7")), 1, "columns")
  expect_guess(read_text(c("0.5 1 2", "0.7 2 3")), "columns = c\\(2, 3\\)")
  expect_ambiguous(read_text(c("Id,Label", "1,Ann")), 1, "table of nodes")
  lines <- c("p,q,r", "a,x,b")
  expect_network(read_text(lines, columns = c("r", "p")), c("b", "a"), 1:2)
  expect_refusal(read_text(lines, columns = c("p", "s")), 1, "no column \"s\"")
  expect_refusal(read_text(lines, columns = c(1, 4)), 1, "3 columns")
})

test_that("names split at their spaces, or a damaged matrix, give a warning", {
  expect_guess(read_text(c("Ann Lee E1", "Ann Lee E2")), "Ann. -- .Lee")
  damaged <- c("0,l,0,1", "1,0,1,0", "0,1,0,0", "1,0,0,0")
  expect_guess(read_text(damaged))
  expect_refusal(read_text(damaged, format = "adjacency"), 1, "not a number")
})

test_that("later columns that only sound like ends are not taken unasked", {
  rows <- c("a,b,1,2", "b,c,2,3")
  for (names in c("u,v,start,end", "p,q,lat1,lat2", "p,q,start,end")) {
    lines <- c(names, rows)
    expect_network(read_text(lines), letters[1:3], c(1, 2, 2, 3))
    expect_network(simple(read.csv(text = lines)), letters[1:3], c(1, 2, 2, 3))
  }
  kinds <- c("a,b,predator,prey", "b,c,predator,prey")
  expect_network(guessing(read_text(kinds)), letters[1:3], c(1, 2, 2, 3))
})

test_that("gene symbols are ids, and weights are not a rival column", {
  genes <- c("BRCA1 BARD1", "EGFR GRB2")
  expect_equal(igraph::ecount(read_text(c("TP53 MDM2", genes))), 3)
  expect_equal(igraph::ecount(read_text(c("GENE1 GENE2", genes))), 2)
  star <- guessing(read_text(paste(1, 2:5, 1:4)))
  expect_network(star, 1:5, c(rbind(1, 2:5)))
  pairs <- guessing(read_text(paste(1:3, 4:6, 3:1)))
  expect_network(pairs, 1:6, c(1, 4, 2, 5, 3, 6))
})
