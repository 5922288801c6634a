// Times pagmo for the comparison. Each input line asks for one measurement, and gets the nanoseconds per evaluation:
//   eval|pso|de|cma-es  FUNCTION  DIMENSION  EVALUATIONS    FUNCTION is a CEC2014 number, or 0 for a plain sphere.
#include <ctime>
#include <iostream>
#include <numeric>
#include <string>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/cmaes.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/pso.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>
#include <pagmo/problems/cec2014.hpp>

namespace {

constexpr unsigned members = 100;

struct sphere {
    unsigned dimension = 1;

    pagmo::vector_double fitness(const pagmo::vector_double &x) const {
        return {std::inner_product(x.begin(), x.end(), x.begin(), 0.0)};
    }

    std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const {
        return {pagmo::vector_double(dimension, -100), pagmo::vector_double(dimension, 100)};
    }
};

double cpu_nanoseconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return now.tv_sec * 1e9 + now.tv_nsec;
}

double time_evaluations(const pagmo::problem &problem, unsigned evaluations) {
    const pagmo::population points(problem, members, 1);
    volatile double sink = 0;
    const double start = cpu_nanoseconds();
    for (unsigned i = 0; i < evaluations; i++) {
        sink = sink + problem.fitness(points.get_x()[i % members])[0];
    }
    return (cpu_nanoseconds() - start) / evaluations;
}

// The settings of Swarm's recipes: an inertia-weight global-best swarm, DE/rand/1/bin, and CMA-ES. None stops early.
pagmo::algorithm algorithm_of(const std::string &name, unsigned generations, unsigned seed) {
    if (name == "pso") {
        return pagmo::algorithm(pagmo::pso(generations, 0.7298, 1.49618, 1.49618, 0.5, 1, 1, 4, false, seed));
    }
    if (name == "de") {
        return pagmo::algorithm(pagmo::de(generations, 0.5, 0.9, 7, 0, 0, seed));
    }
    return pagmo::algorithm(pagmo::cmaes(generations, -1, -1, -1, -1, 0.3, 0, 0, false, true, seed));
}

double time_run(const pagmo::problem &problem, const std::string &name, unsigned evaluations, unsigned seed) {
    const pagmo::algorithm algorithm = algorithm_of(name, evaluations / members - 1, seed);
    const double start = cpu_nanoseconds();
    const auto evolved = algorithm.evolve(pagmo::population(problem, members, seed));
    return (cpu_nanoseconds() - start) / evolved.get_problem().get_fevals();
}

}

int main() {
    std::string work;
    unsigned function, dimension, evaluations, seed = 0;
    while (std::cin >> work >> function >> dimension >> evaluations) {
        const auto problem =
            function == 0 ? pagmo::problem(sphere{dimension}) : pagmo::problem(pagmo::cec2014(function, dimension));
        const double time =
            work == "eval" ? time_evaluations(problem, evaluations) : time_run(problem, work, evaluations, ++seed);
        std::cout << time << std::endl;
    }
}
