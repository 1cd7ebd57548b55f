# A seeded mutation fuzzer for read_network(). Case k of a seed is always the
# same file, so a failure can be repeated with fuzz_case(seed, k).

fuzz_samples <- list(
  csv = c("Title", "", "from,to,weight", "\"a, b\",Jos\u00e9,1.5", "c,d,2"),
  csv = c("\"\",\"x\",\"y\"", "\"1\",\"a\",\"b\"", "\"2\",\"b\",\"c\""),
  csv = c(",a,b,c", "a,0,1,0", "b,1,0,2", "c,0,2,0", "Total,1,3,2"),
  csv = c("plant;bee;fly;ant", "rose;1;0;0,5", "iris;0;2;0"),
  tsv = c("#node1\tnode2\tscore", "p\tq\t0.9", "q\tr\t0.4", "r\tp\t0.1"),
  txt = c("0 1 0 1", "1 0 1 0", "0 1 0 0", "1 0 0 0"),
  txt = c("# Nodes: 4 Edges: 3", "0 1 {}", "1 2 {'weight': 2}", "2 3 {}"),
  txt = c("% bip unweighted", "% 3 2 3", "1 1", "1 3", "2 1"),
  txt = c("1 2", "2 3", "3 1", "3 4", "4 5"),
  sif = c("a\tpp\tb\tc", "d", "c\tpd\ta"),
  adjlist = c("a 2", "b {}", "c {'weight': 2}", "b 1", "c {}", "c 0"),
  csv = c("id,note,a,b,c,n", "a,p,0,1,0,9", "b,q,1,0,2,8", "c,r,0,2,0,7"),
  csv = c("p,q,flow", "a,a,0", "a,b,2", "b,a,1", "b,c,3"),
  csv = c("from;to;wkt", "a;b;LINESTRING (0 1, 2 3)", "b;c;"),
  json = c(
    "{\"graphs\": [{\"nodes\": {\"a\": {\"id\": 2},", "\"b\": {}},",
    "\"edges\": [{\"source\": {\"id\": \"a\"},", "\"target\": \"b\"}]}]}"
  ),
  adjlist = c("# made today", "1 2 3", "2 3", "4"),
  mtx = c(
    "%%MatrixMarket matrix coordinate real symmetric", "3 3 2", "2 1 1", "3 2 5"
  ),
  mtx = c("%%MatrixMarket matrix array real general", "2 2", 0, 1, 1, 0),
  net = c(
    "*Network n", "*Vertices 3", "1 \"a b\" 0.5", "2 c", "*Arcs", "1 2 1",
    "*Edgeslist", "3 1 2", "*Partition p", "*Vertices 3", 1, 1, 2
  ),
  net = c("*Vertices 4 2", "*Matrix", "1 0", "1 1"),
  gml = c(
    "graph [ directed 1", "node [ id 1 label \"&#233;&amp;\" ]",
    "node [ id 2 graphics [ x 1 ] ]", "edge [ source 1 target 2 value 2 ] ]"
  ),
  graphml = c(
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>", "<graphml>",
    "<key id=\"k\" for=\"node\" attr.name=\"name\"/><graph>",
    "<node id=\"a\"><data key=\"k\">A</data></node>", "<node id=\"b\"/>",
    "<edge source=\"a\" target=\"b\"/>", "</graph></graphml>"
  ),
  gexf = c(
    "<gexf><graph><attributes class='node'>",
    "<attribute id='0' title='k' type='integer'><default>1</default>",
    "</attribute></attributes><nodes><node id='a' label='A'>",
    "<attvalues><attvalue for='0' value='2'/></attvalues></node>",
    "<node id='b'/></nodes><edges>",
    "<edge source='a' target='b' weight='2'/></edges></graph></gexf>"
  ),
  json = c(
    "{\"nodes\": [", "{\"id\": \"a\", \"k\": 1},", "{\"id\": \"b\"}],",
    "\"links\": [", "{\"source\": 0, \"target\": 1, \"value\": [2]}", "]}"
  ),
  cyjs = c(
    "{\"elements\": [", "{\"data\": {\"id\": 1}},", "{\"data\": {\"id\": 2}},",
    "{\"data\": {\"source\": 1, \"target\": 2}}]}"
  ),
  dl = c("dl n=3 nm=1", "labels:", "a,b,c", "data:", "0 1 0", "1 0 2", "0 2 0"),
  dl = c(
    "DL nr=2, nc=2", "format=edgelist2", "labels embedded", "data:", "a x 2",
    "b y"
  ),
  dl = c("dl n=3 format=lh", "diagonal absent", "data:", "1", "0 1"),
  dl = c("dl n=3 format=nodelist1", "data:", "1 2 3", "2"),
  graph = c("% c", "3 2 011", "5 2 1", "6 1 1 3 4", "7 2 4"),
  col = c("c note", "p edge 3 2", "n 1 5", "e 1 2", "e 2 3 4"),
  tntp = c(
    "<NUMBER OF NODES> 3", "<NUMBER OF LINKS> 2", "<FIRST THRU NODE> 2",
    "~\tinit\tterm\tcapacity\t;", "\t1\t2\t9\t;", "\t2\t3\t8;"
  ),
  m = c(
    "function mpc = c", "mpc.bus = [", "1 1 0;", "2 1 5; % x", "];",
    "mpc.branch = [1 2 0.1];", "mpc.bus_name = {'a'; 'b'};"
  ),
  multiplex.edges = c("1 1 2 1", "1 2 3 1", "2 1 3 2", "2 3 4 1")
)

fuzz_words <- c(
  "\"", "\"\"", "\\\"", ",", ";", "\t", " ", "|", "\n", "\r", "\n\n", "#", "%",
  "[", "]", "{", "}", "{'", "<", ">", "&", "&#0;", "&#xD800;", "*", "-", ".",
  "0", "1", "-1", "1.0", "1e999", "99999999999", "2147483648", "NA", "Total",
  "*Vertices", "*Edges", "*Matrix", "node", "graph", "id", "sep=;", "source",
  "data:", "labels:", "!", "=", "null", "~", "...", "p", "e",
  "\u00a0", "\u0301", "\ufeff", "\u5317"
)

fuzz_options <- list(
  format = names(Filter(function(x) is.function(x$read), records$format)),
  threshold = 0:2, combine = c("sum", "max"),
  sep = c(" ", ",", "#"), header = c(TRUE, FALSE), skip = 0:3,
  comment = c("", "#", "1"), columns = list(2:1, c(1, 3), c("to", "from")),
  ids = c("text", "number"), bipartite = c(TRUE, FALSE),
  encoding = c("latin1", "UTF-16LE", "UTF-8"), network = list(1, 2, "n")
)

pick <- function(x) x[[sample.int(length(x), 1)]]

sample_bytes <- function(lines) {
  charToRaw(enc2utf8(paste0(lines, "\n", collapse = "")))
}

mutate_bytes <- function(bytes) {
  cut <- sample.int(length(bytes) + 1, 1) - 1
  span <- min(length(bytes) - cut, pick(c(0, 1, 1, 2, 5, 20)))
  before <- bytes[seq_len(cut)]
  middle <- bytes[cut + seq_len(span)]
  after <- bytes[seq_along(bytes) > cut + span]
  lines <- split(bytes, cumsum(c(0, bytes == 10))[seq_along(bytes)])
  as.raw(switch(sample.int(8, 1, prob = c(2, 6, 1, 2, 1, 1, 1, 2)),
    c(before, after),
    c(before, charToRaw(enc2utf8(pick(fuzz_words))), after),
    c(before, as.raw(sample.int(256, max(span, 1), TRUE) - 1), after),
    c(before, rep(middle, pick(c(2, 3, 70))), after),
    before,
    c(middle, after),
    c(before, utils::tail(sample_bytes(pick(fuzz_samples)), span + 10)),
    unlist(lines[sample.int(length(lines), replace = TRUE)], use.names = FALSE)
  ))
}

fuzz_case <- function(seed, case) {
  withr::local_seed((seed * 1000003 + case) %% .Machine$integer.max)
  at <- sample.int(length(fuzz_samples), 1)
  bytes <- sample_bytes(fuzz_samples[[at]])
  for (step in seq_len(pick(c(1, 1, 2, 3, 6)))) bytes <- mutate_bytes(bytes)
  list(
    bytes = bytes, extension = names(fuzz_samples)[at],
    options = c(
      lapply(sample(fuzz_options, pick(c(0, 0, 0, 1, 2))), pick),
      attributes = pick(c(TRUE, FALSE)), list(directed = TRUE)[pick(0:1)]
    )
  )
}

# What is wrong with the outcome of a case, or NULL. It must be a simple graph
# with usable names, or one of our errors at a line that the file has.
fuzz_fault <- function(case, path) {
  writeBin(case$bytes, path)
  outcome <- tryCatch(
    guessing(suppressMessages(do.call(read_network, c(path, case$options)))),
    error = identity, warning = identity
  )
  if (inherits(outcome, c("eprank_error_file", "eprank_error_argument"))) {
    lines <- sum(case$bytes %in% as.raw(c(10, 13))) + 1
    return(if (!all(outcome$line %in% seq_len(lines))) "no such line")
  }
  if (inherits(outcome, "condition")) {
    return(conditionMessage(outcome))
  }
  names <- as.character(igraph::vertex_attr(outcome, "name"))
  sound <- igraph::is_simple(outcome) &&
    igraph::is_directed(outcome) == isTRUE(case$options$directed) &&
    length(names) == igraph::vcount(outcome) &&
    all(!is.na(names) & nzchar(names) & validUTF8(names))
  if (!sound) "an unsound graph"
}

fuzz_faults <- function(seed, cases) {
  withr::local_options(eprank.max_nodes = 1e4)
  folder <- withr::local_tempdir()
  faults <- lapply(seq_len(cases), function(at) {
    case <- fuzz_case(seed, at)
    fault <- fuzz_fault(case, file.path(folder, paste0("a.", case$extension)))
    sprintf("fuzz_case(%d, %d): %s", seed, at, fault)
  })
  unlist(faults)
}
