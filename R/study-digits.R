# Numbers as text, with no more digits than are known.

#' Numbers to the first digit of their standard errors
#' @param x,se Double vectors. An error of 0 or NA says nothing.
#' @param digits Whole numbers: the significant digits of a number with no
#'   error. One with an error has at most four.
#' @noRd
format_known <- function(x, se = NA, digits = 3) {
  place <- function(x) -floor(log10(abs(x)))
  se <- rep_len(se, length(x))
  decimals <- ifelse(
    (se > 0) %in% TRUE, pmin(place(signif(se, 1)), place(x) + 3),
    place(signif(x, digits)) + digits - 1
  )
  decimals <- as.integer(ifelse(is.finite(decimals), pmax(decimals, 0), 0))
  # Adding 0 turns a negative zero into a plain one.
  sprintf("%.*f", decimals, round(x, decimals) + 0)
}

#' Standard errors to one digit
#' @inheritParams format_known
#' @noRd
format_error <- function(se) format_known(se, digits = 1)

#' P-values to two digits
#' @param p Double vector.
#' @noRd
format_p <- function(p) trimws(formatC(p, digits = 2, format = "fg"))

#' Numbers as text, padded so that a column lines up at the decimal point
#' @param text Character vector.
#' @noRd
align_decimals <- function(text) {
  after <- nchar(sub("^-?\\d*", "", text))
  paste0(text, strrep(" ", max(after) - after))
}
