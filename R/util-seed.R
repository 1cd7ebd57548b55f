#' The seed to use: the given one, or one from R's generator
#' @param seed `NULL` or a whole number.
#' @noRd
resolve_seed <- function(seed) {
  if (is.null(seed)) {
    return(sample.int(.Machine$integer.max, 1))
  }
  check_whole(seed, min = -.Machine$integer.max)
}

# Run code under a seed, whatever the user's generator, and leave it alone.
with_seed <- function(seed, code) {
  withr::with_seed(
    seed, code,
    .rng_kind = "Mersenne-Twister", .rng_normal_kind = "Inversion",
    .rng_sample_kind = "Rejection"
  )
}

#' Distinct seeds for the parts of a larger job
#' @param n Whole number: how many.
#' @noRd
derive_seeds <- function(seed, n) {
  with_seed(seed, sample.int(.Machine$integer.max, n))
}
