path_graph <- function(n) igraph::make_ring(n, circular = FALSE)

star_graph <- function(n) igraph::make_star(n, mode = "undirected")

edgeless_graph <- function(n) igraph::make_empty_graph(n, directed = FALSE)

barbell_graph <- function(clique, bridge) {
  igraph::add_edges(
    igraph::disjoint_union(
      igraph::make_full_graph(clique), path_graph(bridge),
      igraph::make_full_graph(clique)
    ),
    c(clique, clique + 1, clique + bridge, clique + bridge + 1)
  )
}

named_graph <- function(graph, names = letters[igraph::V(graph)]) {
  igraph::set_vertex_attr(graph, "name", value = names)
}

# Shapes that are hard for one algorithm or another, and seeded random graphs.
test_graphs <- function(seed = 1) {
  withr::local_seed(seed)
  list(
    pair = path_graph(2),
    path = path_graph(40),
    ring = igraph::make_ring(31),
    lattice = igraph::make_lattice(c(7, 9)),
    star = star_graph(30),
    barbell = barbell_graph(8, 5),
    clique = igraph::make_full_graph(12),
    edgeless = edgeless_graph(6),
    disconnected = igraph::disjoint_union(
      igraph::make_ring(9), edgeless_graph(2), igraph::make_full_graph(5),
      star_graph(14)
    ),
    sparse = igraph::sample_gnm(80, 70),
    dense = igraph::sample_gnm(50, 400),
    scale_free = igraph::sample_pa(90, m = 2, directed = FALSE),
    tree = igraph::sample_pa(60, directed = FALSE)
  )
}

# For tests that rank complete or edgeless graphs on purpose.
local_quiet_noise <- function(env = parent.frame()) {
  withr::local_options(rlib_warning_verbosity = "quiet", .local_envir = env)
}

# Dense communities with links between them, which have no small cut.
crowded_graph <- function(blocks = 4, size = 60) {
  withr::with_seed(1, igraph::sample_sbm(
    blocks * size, 0.004 + diag(0.5, blocks), rep(size, blocks)
  ))
}

# A square lattice that wraps round. igraph's releases name that option
# differently.
torus_graph <- function(side) {
  node <- matrix(seq_len(side^2), side)
  after <- c(2:side, 1)
  ends <- rbind(c(node, node), c(node[after, ], node[, after]))
  igraph::simplify(igraph::make_graph(ends, directed = FALSE))
}
