# Lets irace tune a recipe, with one 'swarm solve' for each run, and prints the winner as NAME=VALUE lines.
# usage: Rscript race.R SWARM ALGORITHM SPACE RUNS SEED DIMENSION BUDGET PROBLEM...
library(irace)
given <- commandArgs(trailingOnly = TRUE)

settings <- function(configuration) {
  values <- configuration[!startsWith(names(configuration), ".")]
  paste0(gsub("_", "-", names(values)), "=", sapply(values, as.character))
}

solve <- function(experiment, scenario) {
  options <- c("--algorithm", given[2], "--dimension", given[6], "--budget", given[7], "--seed", experiment$seed)
  sets <- rbind("--set", c("problem.shift=true", settings(experiment$configuration)))
  answer <- system2(given[1], c("solve", experiment$instance, options, sets, "--json"), stdout = TRUE, stderr = FALSE)
  list(cost = as.numeric(sub('.*?"value": *([^,]+),.*', "\\1", paste(answer, collapse = ""), perl = TRUE)))
}

elites <- irace(list(
  parameters = readParameters(text = given[3]), instances = given[-(1:7)], targetRunner = solve,
  maxExperiments = as.integer(given[4]), seed = as.integer(given[5]), logFile = "", quiet = TRUE
))
writeLines(settings(elites[1, ]))
