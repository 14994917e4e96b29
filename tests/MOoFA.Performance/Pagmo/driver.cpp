// Runs pagmo's algorithms for MOoFA.Performance, which builds and calls it. Output is raw doubles.
//
//   sample PROBLEM VARIABLES OBJECTIVES COUNT                              bounds, then random points with objectives
//   run    PROBLEM VARIABLES OBJECTIVES ALGORITHM BUDGET MEMBERS SEED      the objectives of every point evaluated
//   time   PROBLEM VARIABLES OBJECTIVES ALGORITHM BUDGET MEMBERS RUNS      nanoseconds per evaluation in each run
#include <chrono>
#include <cstdio>
#include <random>

#include <pagmo/algorithms/moead.hpp>
#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/algorithms/nspso.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problem.hpp>

#include "problems.hpp"

using problems::Vector;

namespace {

void print(const Vector &values) { std::fwrite(values.data(), sizeof(double), values.size(), stdout); }

struct Problem {
  problems::Definition definition;
  size_t objectives;
  bool prints;

  Vector fitness(const Vector &x) const {
    Vector f = definition.evaluate(x);
    if (prints) print(f);
    return f;
  }
  std::pair<Vector, Vector> get_bounds() const { return {definition.lower, definition.upper}; }
  size_t get_nix() const { return definition.whole ? definition.lower.size() : 0; }
  size_t get_nobj() const { return objectives; }
};

// Returns the number of evaluations: one for each member at the start, and one for each in every generation.
unsigned long long solve(const Problem &problem, const std::string &algorithm, unsigned budget, unsigned members, unsigned seed) {
  if (members == 0 || budget < members) throw std::invalid_argument("The budget must cover the first population.");
  unsigned generations = budget / members - 1;
  pagmo::population population(problem, members, seed);

  // Both generators are Mersenne twisters, so one seed would make the moves repeat the first population's draws.
  unsigned moves = ~seed;
  if (algorithm == "Nsga2") {
    double mutation = 1.0 / problem.definition.lower.size();
    population = pagmo::nsga2(generations, 0.9, 15, mutation, 20, moves).evolve(population);
  } else if (algorithm == "Moead") {
    // Beyond two objectives, a grid of weights exists only for certain numbers of members.
    const char *weights = problem.objectives == 2 ? "grid" : "low discrepancy";
    population = pagmo::moead(generations, weights, "tchebycheff", 20, 1, 0.5, 20, 0.9, 2, true, moves).evolve(population);
  } else if (algorithm == "Nspso") {
    population = pagmo::nspso(generations, 0.6, 2, 2, 1, 0.5, 60, "crowding distance", false, moves).evolve(population);
  } else {
    throw std::invalid_argument("The driver has no algorithm named " + algorithm + ".");
  }
  return population.get_problem().get_fevals();
}

void sample(const problems::Definition &definition, unsigned count) {
  print(definition.lower);
  print(definition.upper);
  std::mt19937 random(1);
  Vector x(definition.lower.size());
  while (count-- > 0) {
    for (size_t i = 0; i < x.size(); i++) x[i] = std::uniform_real_distribution(definition.lower[i], definition.upper[i])(random);
    print(x);
    print(definition.evaluate(x));
  }
}

void time_runs(const Problem &problem, const std::string &algorithm, unsigned budget, unsigned members, unsigned runs) {
  for (unsigned seed = 0; seed <= runs; seed++) {
    auto start = std::chrono::steady_clock::now();
    auto evaluations = solve(problem, algorithm, budget, members, seed);
    std::chrono::duration<double, std::nano> elapsed = std::chrono::steady_clock::now() - start;
    bool warming_up = seed == 0;
    if (!warming_up) print({elapsed.count() / evaluations});
  }
}

}  // namespace

int main(int argc, char **argv) try {
  std::vector<std::string> args(argv + 1, argv + argc);
  auto number = [&](size_t index) { return static_cast<unsigned>(std::stoul(args.at(index))); };
  const std::string &mode = args.at(0);
  Problem problem{problems::find(args.at(1), number(2), number(3)), number(3), mode == "run"};
  if (mode == "sample") sample(problem.definition, number(4));
  else if (mode == "run") solve(problem, args.at(4), number(5), number(6), number(7));
  else if (mode == "time") time_runs(problem, args.at(4), number(5), number(6), number(7));
  else throw std::invalid_argument("The driver has no mode named " + mode + ".");
  return 0;
} catch (const std::exception &error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
