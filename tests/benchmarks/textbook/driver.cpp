// Runs one of pagmo's algorithms on a function of functions.py, and prints the best value of each run on its own line:
//   driver ALGORITHM FUNCTION RUNS
#include <algorithm>
#include <cmath>
#include <iostream>
#include <stdexcept>
#include <string>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/bee_colony.hpp>
#include <pagmo/algorithms/de.hpp>
#include <pagmo/algorithms/ihs.hpp>
#include <pagmo/algorithms/pso_gen.hpp>
#include <pagmo/algorithms/sade.hpp>
#include <pagmo/algorithms/sga.hpp>
#include <pagmo/algorithms/simulated_annealing.hpp>
#include <pagmo/archipelago.hpp>
#include <pagmo/population.hpp>
#include <pagmo/r_policies/fair_replace.hpp>
#include <pagmo/rng.hpp>
#include <pagmo/s_policies/select_best.hpp>
#include <pagmo/topologies/fully_connected.hpp>

namespace {

constexpr unsigned dimension = 10, budget = 10000;

struct function {
    std::string name;

    pagmo::vector_double fitness(const pagmo::vector_double &x) const {
        const bool ellipsoid = name == "ellipsoid", rastrigin = name == "rastrigin";
        double sum = 0;
        for (unsigned j = 0; j < dimension; j++) {
            const double z = x[j] - 1.5;
            if (ellipsoid) {
                sum += (j + 1) * (j + 1) * z * z;
            } else if (rastrigin) {
                sum += z * z + 10 - 10 * std::cos(2 * M_PI * z);
            } else if (j + 1 < dimension) {
                sum += 100 * std::pow(x[j + 1] - x[j] * x[j], 2) + std::pow(1 - x[j], 2);
            }
        }
        return {sum};
    }

    std::pair<pagmo::vector_double, pagmo::vector_double> get_bounds() const {
        return {pagmo::vector_double(dimension, -5), pagmo::vector_double(dimension, 5)};
    }
};

// The algorithm, with as many generations as the budget holds, and its population size.
std::pair<pagmo::algorithm, unsigned> setting(const std::string &name) {
    using namespace pagmo;
    if (name == "ga") return {algorithm(sga(budget / 100 - 1, 0.9, 15, 0.1, 20, 2, "sbx", "polynomial")), 100};
    if (name == "simulated-annealing") return {algorithm(simulated_annealing(100, 1e-6, 50, 1, 20, 1)), 1};
    if (name == "abc") return {algorithm(bee_colony(budget / 50, 250)), 25};
    if (name == "harmony") return {algorithm(ihs(budget - 20, 0.9, 0.35, 0.35, 0.01, 0.01)), 20};
    // Variant 7 is rand/1/bin, and 2 is rand/1/exp. Tolerances of 0 never stop them.
    if (name == "jde") return {algorithm(sade(budget / 100 - 1, 7, 1, 0, 0)), 100};
    if (name == "exponential-crossover") return {algorithm(de(budget / 50 - 1, 0.5, 0.9, 2, 0, 0)), 50};
    // Variant 1 has an inertia weight. Topology 3 is the grid, and 4 has random informants, who count the member.
    const auto swarm = [](unsigned topology) {
        return algorithm(pso_gen(budget / 25 - 1, 0.7298, 1.49618, 1.49618, 0.5, 1, topology, 4));
    };
    if (name == "grid-best") return {swarm(3), 25};
    if (name == "informants-best") return {swarm(4), 25};
    throw std::invalid_argument("There is no setting for " + name + ".");
}

// Four islands of 25. Five turns of 20 generations are 100 evaluations over the budget, so the last has 19.
double islands(const function &problem) {
    using namespace pagmo;
    const auto turn = [](unsigned generations) { return algorithm(de(generations, 0.5, 0.9, 7, 0, 0)); };
    archipelago all(fully_connected{});
    all.set_migration_type(migration_type::broadcast);
    for (int k = 0; k < 4; k++) all.push_back(turn(20), population(problem, 25), fair_replace(3), select_best(1));
    for (int k = 0; k < 5; k++) {
        // Left to themselves, islands that start late get migrants from those that have finished the same turn.
        const auto before = all.get_migrants_db();
        auto after = before;
        for (unsigned i = 0; i < all.size(); i++) {
            all.set_migrants_db(before);
            all[i].set_algorithm(turn(k < 4 ? 20 : 19));
            all[i].evolve();
            all[i].wait_check();
            after[i] = all.get_migrants_db()[i];
        }
        all.set_migrants_db(after);
    }
    const auto champions = all.get_champions_f();
    return std::min_element(champions.begin(), champions.end())->front();
}

}

int main(int count, char **arguments) {
    if (count != 4) {
        std::cerr << "usage: driver ALGORITHM FUNCTION RUNS\n";
        return 2;
    }

    pagmo::random_device::set_seed(1);
    std::cout.precision(17);
    for (int run = 0; run < std::stoi(arguments[3]); run++) {
        if (std::string(arguments[1]) == "island-de") {
            std::cout << islands(function{arguments[2]}) << '\n';
            continue;
        }
        const auto [algorithm, size] = setting(arguments[1]);
        std::cout << algorithm.evolve(pagmo::population(function{arguments[2]}, size)).champion_f()[0] << '\n';
    }
}
