\name{pcc_paths}
\alias{pcc_paths}
\alias{pcc_ties}
\alias{pcc_draws}
\title{Paths, Ties and Posterior Draws}
\description{Return the tables of a fit, at its own times or, without refitting, at others.}
\usage{
pcc_paths(fit, every = NULL, at = NULL)
pcc_ties(fit, every = NULL, at = NULL)
pcc_draws(fit, what = c("paths", "parameters"), every = NULL, at = NULL)
}
\arguments{
  \item{fit}{What \code{\link{pcc_fit}} returned, or the name of a run folder. A folder gives plain
    data frames, with times in UTC.}
  \item{every}{A step between even times: text such as \code{"10min"}, a \code{difftime}, or a
    number of hours. With numeric times, it is a number in their unit.}
  \item{at}{Instead, a vector of times, or a data frame or file with the column \code{time} and
    perhaps \code{id}. Ties use these times only if they cover the tracks regularly.}
  \item{what}{Joint draws of all the paths, or draws of the parameters.}
}
\value{
A data frame. One with positions is an \code{sf} object if the fitted data were.

\code{pcc_paths} has \code{id}, \code{time}, the mean position, its standard deviations \code{sd_x}
and \code{sd_y}, and \code{radius95}, the radius of the circle that holds 95\% of the posterior.

\code{pcc_ties} has \code{time}, \code{id1}, \code{id2}, the mean tie \code{weight} from 0 to 1, and
its 95\% interval from \code{lower} to \code{upper}.

\code{pcc_draws} has \code{draw}, \code{id}, \code{time} and a position. Each draw is one possible
history of the whole group: repeat an analysis on each to carry the paths' uncertainty into it.
Draws of the parameters have the columns that the package \pkg{posterior} expects.
}
\examples{
\dontrun{
paths <- pcc_paths(fit, every = "15min")
ties <- pcc_ties(fit)
posterior::as_draws_df(pcc_draws(fit, "parameters"))
}
}
