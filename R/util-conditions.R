#' Signal a classed error
#'
#' `message` is a cli template. Users' text must enter it through `{}`, never
#' through `paste()`, so that braces in it stay text.
#' @param message Character vector: the template and its bullets.
#' @param kind String: the error's class is `eprank_error_<kind>`.
#' @param ... Fields of the condition.
#' @param call Environment or call that the error is reported from.
#' @param env Environment that the template is filled from.
#' @noRd
abort <- function(message, kind = "argument", ..., call = user_call(),
                  env = parent.frame()) {
  cli::cli_abort(
    message, ...,
    class = c(paste0("eprank_error_", kind), "eprank_error"),
    call = call, .envir = env
  )
}

#' Signal a classed message
#' @param message Character vector: a cli template, as for `abort()`.
#' @param kind String: the message's class is `eprank_message_<kind>`.
#' @param ... Fields of the condition.
#' @param env Environment that the template is filled from.
#' @noRd
inform <- function(message, kind, ..., env = parent.frame()) {
  cli::cli_inform(
    message, ...,
    class = c(paste0("eprank_message_", kind), "eprank_message"), .envir = env
  )
}

#' Signal a classed warning
#' @inheritParams inform
#' @noRd
warn <- function(message, kind, ..., env = parent.frame()) {
  cli::cli_warn(
    message, ...,
    class = c(paste0("eprank_warning_", kind), "eprank_warning"), .envir = env
  )
}

# Run code, letting through only the first of our conditions of each class.
once_each <- function(code) {
  seen <- character()
  muffle_repeats <- function(condition) {
    if (class(condition)[1] %in% seen) rlang::cnd_muffle(condition)
    seen <<- c(seen, class(condition)[1])
  }
  withCallingHandlers(
    code, eprank_message = muffle_repeats, eprank_warning = muffle_repeats
  )
}

# The call by which the user entered the package.
user_call <- function() {
  package <- topenv()
  parents <- sys.parents()
  frame <- sys.nframe()
  entry <- NULL
  # Callers, not the whole stack: an argument such as `ep_rank(g)` is evaluated
  # inside the function that it is passed to.
  while (frame > 0) {
    if (identical(environment(sys.function(frame)), package)) entry <- frame
    frame <- if (parents[frame] < frame) parents[frame] else 0
  }
  sys.call(entry)
}

#' Raise an error on behalf of the compiled code
#' @param kind String: as for `abort()`.
#' @param text String: the message.
#' @noRd
abort_from_c <- function(kind, text) {
  abort("{text}", kind, call = NULL)
}

#' Describe a value in a few words, for a message
#' @param x Any object.
#' @noRd
describe <- function(x) {
  if (is.null(x)) {
    return("NULL")
  }
  if (is.atomic(x) && length(x) == 1 && !is.object(x)) {
    if (is.character(x)) {
      return(encodeString(x, quote = "\""))
    }
    return(format(unname(x), digits = 15))
  }
  sprintf("<%s> of length %s", class(x)[1], length(x))
}

#' Write a count with thousands separators
#' @param x Numeric vector of whole numbers.
#' @noRd
format_count <- function(x) {
  formatC(x, format = "f", digits = 0, big.mark = ",", decimal.mark = ".")
}

#' Write an amount to six digits
#' @param x Number.
#' @noRd
format_amount <- function(x) {
  extreme <- abs(x) > 1e15 | abs(x) < 1e-4 & x != 0
  format(x, big.mark = ",", digits = 6, scientific = extreme)
}

#' Text on one line, with single spaces
#' @param text Character vector.
#' @noRd
squish <- function(text) gsub("\\s+", " ", text)

#' Write a count with its noun
#' @param n Whole number.
#' @param noun String: the singular.
#' @noRd
counted <- function(n, noun) {
  paste0(format_count(n), " ", noun, if (n != 1) "s")
}
