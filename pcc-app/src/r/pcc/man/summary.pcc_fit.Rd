\name{summary.pcc_fit}
\alias{summary.pcc_fit}
\alias{print.summary.pcc_fit}
\alias{print.pcc_fit}
\alias{plot.pcc_fit}
\title{Print, Summarise and Plot a Fit}
\description{
\code{print} says what was fitted and whether it converged. \code{summary} adds the parameters and
pcc's findings. \code{plot} draws the mean paths.
}
\usage{
\method{print}{pcc_fit}(x, ...)
\method{summary}{pcc_fit}(object, ...)
\method{plot}{pcc_fit}(x, ...)
}
\arguments{
  \item{x, object}{What \code{\link{pcc_fit}} returned.}
  \item{\dots}{For \code{plot}, graphical parameters such as \code{main} and \code{xlim}.}
}
\value{
\code{summary} returns a list of the \code{status}, a data frame of the \code{parameters} with their
medians, 95\% intervals and diagnostics, and the \code{findings} as lines of text. The others return
the fit, invisibly.
}
\examples{
\dontrun{
summary(fit)$parameters
plot(fit, main = "Three whales")
}
}
