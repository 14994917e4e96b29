// The unconstrained problems of MOoFA.Problems, from their formulas. The verify command checks that both agree.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <stdexcept>
#include <string>
#include <vector>

namespace problems {

using Vector = std::vector<double>;
constexpr double pi = 3.14159265358979323846;

struct Definition {
  Vector lower, upper;
  std::function<Vector(const Vector &)> evaluate;
  bool whole = false;
};

inline double square(double value) { return value * value; }

inline Vector schaffer(const Vector &x) { return {square(x[0]), square(x[0] - 2)}; }

inline Vector fonseca(const Vector &x) {
  double centre = 1 / std::sqrt(x.size()), above = 0, below = 0;
  for (double value : x) {
    above += square(value - centre);
    below += square(value + centre);
  }
  return {1 - std::exp(-above), 1 - std::exp(-below)};
}

inline Vector kursawe(const Vector &x) {
  Vector f(2);
  for (size_t i = 0; i < x.size(); i++) {
    if (i > 0) f[0] -= 10 * std::exp(-0.2 * std::sqrt(square(x[i - 1]) + square(x[i])));
    f[1] += std::pow(std::abs(x[i]), 0.8) + 5 * std::sin(x[i] * x[i] * x[i]);
  }
  return f;
}

inline Vector poloni(const Vector &x) {
  using std::cos, std::sin;
  auto first = [](double a, double b) { return 0.5 * sin(a) - 2 * cos(a) + sin(b) - 1.5 * cos(b); };
  auto second = [](double a, double b) { return 1.5 * sin(a) - cos(a) + 2 * sin(b) - 0.5 * cos(b); };
  return {1 + square(first(1, 2) - first(x[0], x[1])) + square(second(1, 2) - second(x[0], x[1])),
          square(x[0] + 3) + square(x[1] + 1)};
}

// y[0] is the position along the front, and the rest are 0 on it.
inline Vector zdt(int number, const Vector &y, double overshoot = 0) {
  double distance = overshoot;
  for (size_t i = 1; i < y.size(); i++) {
    distance += number == 4 ? 10 + square(y[i]) - 10 * std::cos(4 * pi * y[i]) : std::abs(y[i]);
  }
  double mean = distance / (y.size() - 1);
  double g = 1 + (number == 4 ? distance : 9 * (number == 6 ? std::sqrt(std::sqrt(mean)) : mean));
  double f1 = number == 6 ? 1 - std::exp(-4 * y[0]) * std::pow(std::sin(6 * pi * y[0]), 6) : y[0];
  double h = number == 2 || number == 6 ? 1 - square(f1 / g) : 1 - std::sqrt(f1 / g);
  return {f1, g * h - (number == 3 ? f1 * std::sin(10 * pi * f1) : 0)};
}

inline auto moved_zdt(int number, size_t n, bool rotated) {
  Vector origin(n), axes(rotated ? n * n : 0);
  for (size_t i = 0; i < n; i++) origin[i] = 0.2 + 0.6 * std::fmod((i + 1) * (std::sqrt(5) - 1) / 2, 1);
  for (size_t i = 0; i < axes.size(); i++) axes[i] = std::sqrt(2.0 / n) * std::cos(pi * (i / n + 0.5) * (i % n + 0.5) / n);
  return [=](const Vector &x) {
    Vector y(n);
    for (size_t i = 0; i < n; i++) {
      double sum = rotated ? 0 : x[i] - origin[i];
      for (size_t j = 0; rotated && j < n; j++) sum += axes[i * n + j] * (x[j] - origin[j]);
      y[i] = number == 4 && i > 0 ? 10 * sum : sum;
    }
    double along = rotated ? 0.5 + y[0] / std::min(1.0, 0.4 / axes[0]) : x[0];
    y[0] = std::clamp(along, 0.0, 1.0);
    return zdt(number, y, std::abs(along - y[0]));
  };
}

inline double dtlz_distance(int number, const Vector &x, size_t first) {
  double g = 0;
  for (size_t i = first; i < x.size(); i++) {
    if (number == 1 || number == 3) g += 100 * (1 + square(x[i] - 0.5) - std::cos(20 * pi * (x[i] - 0.5)));
    else if (number == 6) g += std::pow(x[i], 0.1);
    else if (number == 7) g += 9 * x[i] / (x.size() - first);
    else g += square(x[i] - 0.5);
  }
  return number == 7 ? 1 + g : g;
}

inline Vector dtlz(int number, size_t m, const Vector &x) {
  double g = dtlz_distance(number, x, m - 1);
  Vector f(m);
  if (number == 7) {
    f[m - 1] = m * (1 + g);
    for (size_t i = 0; i + 1 < m; i++) {
      f[i] = x[i];
      f[m - 1] -= x[i] * (1 + std::sin(3 * pi * x[i]));
    }
    return f;
  }
  f[0] = number == 1 ? 0.5 * (1 + g) : 1 + g;
  for (size_t i = 0; i + 1 < m; i++) {
    double turn = number == 4 ? std::pow(x[i], 100) : number >= 5 && i > 0 ? (0.5 + g * x[i]) / (1 + g) : x[i];
    f[m - 1 - i] = f[0] * (number == 1 ? 1 - turn : std::sin(turn * pi / 2));
    f[0] *= number == 1 ? turn : std::cos(turn * pi / 2);
  }
  return f;
}

// For timing only: its items are not those of our knapsack, and a penalty stands for the capacity.
inline Vector knapsack(const Vector &x) {
  double first = 0, second = 0, weight = 0;
  for (size_t i = 0; i < x.size(); i++) {
    first += x[i] * (10 + i * 37 % 91);
    second += x[i] * (10 + i * i % 89);
    weight += x[i] * (10 + i * 53 % 83);
  }
  double penalty = 10 * std::max(0.0, weight - 25.0 * x.size());
  return {penalty - first, penalty - second};
}

inline Definition find(const std::string &name, size_t n, size_t m) {
  auto box = [n](double lower, double upper, auto evaluate) { return Definition{Vector(n, lower), Vector(n, upper), evaluate}; };
  if (name == "SCH") return box(-1000, 1000, schaffer);
  if (name == "FON") return box(-4, 4, fonseca);
  if (name == "KUR") return box(-5, 5, kursawe);
  if (name == "POL") return box(-pi, pi, poloni);
  if (name == "Knapsack") return {Vector(n, 0), Vector(n, 1), knapsack, true};
  if (name.rfind("DTLZ", 0) == 0) {
    return box(0, 1, [m, number = std::stoi(name.substr(4))](const Vector &x) { return dtlz(number, m, x); });
  }
  if (name.rfind("ZDT", 0) != 0) throw std::invalid_argument("The driver has no problem named " + name + ".");

  int number = std::stoi(name.substr(3));
  if (name.size() > 4) return box(0, 1, moved_zdt(number, n, name.substr(4) == "-rotated"));
  Definition plain = box(number == 4 ? -5 : 0, number == 4 ? 5 : 1, [number](const Vector &x) { return zdt(number, x); });
  plain.lower[0] = 0;
  plain.upper[0] = 1;
  return plain;
}

}  // namespace problems
