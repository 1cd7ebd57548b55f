# Each check returns its argument in the type that the package works with.

#' Refuse anything passed through `...`
#' @param ... The caller's dots, of any type.
#' @noRd
check_dots <- function(...) {
  if (...length() > 0) {
    check_names(
      rlang::names2(as.list(substitute(list(...)))[-1]),
      names(formals(sys.function(sys.parent())))
    )
  }
}

#' Refuse arguments in `...` that have no name, or an unknown one
#' @param dots,known Character vectors: their names, and those that are allowed.
#' @noRd
check_names <- function(dots, known) {
  unknown <- setdiff(dots, known)
  if (length(unknown) == 0) {
    return(invisible())
  }
  unknown <- unknown[nzchar(unknown)]
  abort(c(
    if (length(unknown)) {
      "Unknown argument{?s} {.arg {unknown}}."
    } else {
      "Options must be given by name."
    },
    if (length(unknown)) argument_hint(unknown[1], setdiff(known, "...")),
    i = "The arguments are {.arg {setdiff(known, '...')}}."
  ))
}

#' Whether a value is one plain number that is not NA
#' @param x Any object.
#' @noRd
is_number <- function(x) {
  is.numeric(x) && length(x) == 1 && !is.na(x) && !inherits(x, "integer64")
}

#' Check for one whole number
#' @param min,max Numbers: the allowed range.
#' @noRd
check_whole <- function(x, min = 0, max = .Machine$integer.max,
                        arg = rlang::caller_arg(x)) {
  if (!is_number(x) || x < min || x > max || x != trunc(x)) {
    abort(
      "{.arg {arg}} must be a whole number from {format_count(min)} to
       {format_count(max)}, not {describe(x)}."
    )
  }
  as.integer(x)
}

#' Check for one number in a range
#' @param min,max Numbers: the allowed range.
#' @param open Character vector: which of "min" and "max" are not allowed.
#' @noRd
check_number <- function(x, min, max, open = character(),
                         arg = rlang::caller_arg(x)) {
  barred <- c(min = min, max = max)[open]
  if (!is_number(x) || x < min || x > max || x %in% barred) {
    words <- c(min = "at least", max = "at most")
    words[open] <- c(min = "above", max = "below")[open]
    abort(
      "{.arg {arg}} must be a number that is {words[[1]]} {min} and {words[[2]]}
       {max}, not {describe(x)}."
    )
  }
  as.double(x)
}

# Check for TRUE or FALSE.
check_flag <- function(x, arg = rlang::caller_arg(x)) {
  if (!rlang::is_bool(x)) {
    abort("{.arg {arg}} must be TRUE or FALSE, not {describe(x)}.")
  }
  isTRUE(x)
}

# Check for one string that is not empty.
check_string <- function(x, arg = rlang::caller_arg(x)) {
  if (!rlang::is_string(x) || !nzchar(x)) {
    abort("{.arg {arg}} must be one string, not {describe(x)}.")
  }
  as.character(x)
}

#' Check for one of a set of strings
#' @param choices Character vector.
#' @noRd
check_choice <- function(x, choices, arg = rlang::caller_arg(x)) {
  if (missing(x) || !rlang::is_string(x) || !x %in% choices) {
    near <- if (!missing(x) && rlang::is_string(x)) misspelt_as(x, choices)
    abort(c(
      "{.arg {arg}} must be {.or {.val {choices}}}, not
       {if (missing(x)) 'missing' else describe(x)}.",
      i = if (length(near)) "Did you mean {.val {near[1]}}?"
    ))
  }
  as.character(x)
}

#' Check that an argument with no default was given
#' @param x Any object, or missing.
#' @noRd
check_given <- function(x, arg = rlang::caller_arg(x)) {
  if (missing(x)) {
    abort("{.arg {arg}} is missing, and has no default.")
  }
}

#' Stop unless a suggested package is installed
#' @param package String.
#' @param purpose String: the end of a sentence.
#' @noRd
check_installed <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    abort(c(
      "The {.pkg {package}} package is needed {purpose}.",
      i = "Install it with {.code install.packages(\"{package}\")}."
    ), "dependency")
  }
}
