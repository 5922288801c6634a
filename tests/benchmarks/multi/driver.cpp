// pagmo's side of compare.py. Each input line asks for one run of NSGA-II, as
//   ALGORITHM PROBLEM DIMENSION SIZE BUDGET SEED
// The reply has its CPU seconds and the points of its last population, with semicolons between.
#include <ctime>
#include <iostream>
#include <string>

#include <pagmo/algorithm.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>
#include <pagmo/problems/dtlz.hpp>
#include <pagmo/problems/zdt.hpp>

int main() {
    std::string name, id;
    unsigned dimension, size, budget, seed;
    std::cout.precision(17);
    while (std::cin >> name >> id >> dimension >> size >> budget >> seed) {
        const unsigned number = id.back() - '0';
        const auto problem = id[0] == 'z'
            ? pagmo::problem(pagmo::zdt(number, dimension))
            : pagmo::problem(pagmo::dtlz(number, dimension, 3));

        // The settings of Swarm's recipe: SBX(15, 0.9), and polynomial mutation (20) at the rate 1/D.
        const pagmo::algorithm algorithm(pagmo::nsga2(budget / size - 1, 0.9, 15, 1.0 / dimension, 20, seed));
        const auto start = std::clock();
        const auto evolved = algorithm.evolve(pagmo::population(problem, size, seed));
        std::cout << double(std::clock() - start) / CLOCKS_PER_SEC;
        for (const auto &point : evolved.get_f()) {
            std::cout << ';';
            for (const double value : point) {
                std::cout << value << ' ';
            }
        }
        std::cout << std::endl;
    }
}
