// Usage: K sym|gen WHICH|SHIFT A.mtx [M.mtx], for real matrices. Prints the best time in milliseconds.
#include <Eigen/Sparse>
#include <Spectra/GenEigsRealShiftSolver.h>
#include <Spectra/GenEigsSolver.h>
#include <Spectra/MatOp/SparseGenMatProd.h>
#include <Spectra/MatOp/SparseGenRealShiftSolve.h>
#include <Spectra/MatOp/SparseSymMatProd.h>
#include <Spectra/MatOp/SparseSymShiftSolve.h>
#include <Spectra/MatOp/SymShiftInvert.h>
#include <Spectra/SymEigsShiftSolver.h>
#include <Spectra/SymEigsSolver.h>
#include <Spectra/SymGEigsShiftSolver.h>
#include <chrono>
#include <iostream>
#include <map>
#include <unsupported/Eigen/SparseExtra>

using namespace Spectra;
using Sparse = Eigen::SparseMatrix<double>;

template <class Solver>
bool converges(Solver&& solver, SortRule rule) {
    solver.init();
    solver.compute(rule, 10000, 1e-14);
    return solver.info() == CompInfo::Successful && solver.eigenvectors().cols() > 0;
}

// A symmetric file has the lower triangle, which is all that the symmetric solvers read.
bool solve(int k, bool symmetric, const std::string& mode, const Sparse& a, const Sparse& m) {
    const std::map<std::string, SortRule> rules = {{"LA", SortRule::LargestAlge}, {"SA", SortRule::SmallestAlge},
                                                   {"LR", SortRule::LargestReal}, {"LM", SortRule::LargestMagn}};
    const int width = std::max(2 * k + 1, 20);
    if (rules.count(mode) && symmetric) {
        SparseSymMatProd<double> op(a);
        return converges(SymEigsSolver<decltype(op)>(op, k, width), rules.at(mode));
    }
    if (rules.count(mode)) {
        SparseGenMatProd<double> op(a);
        return converges(GenEigsSolver<decltype(op)>(op, k, width), rules.at(mode));
    }
    const double shift = std::stod(mode);
    if (m.rows() > 0) {
        SymShiftInvert<double> op(a, m);
        SparseSymMatProd<double> mass(m);
        using Solver = SymGEigsShiftSolver<decltype(op), decltype(mass), GEigsMode::ShiftInvert>;
        return converges(Solver(op, mass, k, width, shift), SortRule::LargestMagn);
    }
    if (symmetric) {
        SparseSymShiftSolve<double> op(a);
        return converges(SymEigsShiftSolver<decltype(op)>(op, k, width, shift), SortRule::LargestMagn);
    }
    SparseGenRealShiftSolve<double> op(a);
    return converges(GenEigsRealShiftSolver<decltype(op)>(op, k, width, shift), SortRule::LargestMagn);
}

int main(int count, char** arguments) {
    const std::string solver = arguments[2];
    Sparse a, m;
    if (solver == "svd" || !Eigen::loadMarket(a, arguments[4]) || (count > 5 && !Eigen::loadMarket(m, arguments[5]))) {
        return 1;
    }
    double best = 1e300;
    double spent = 0;
    for (int run = 0; run < 20 && spent < 4000; run++) {
        const auto start = std::chrono::steady_clock::now();
        if (!solve(std::stoi(arguments[1]), solver == "sym", arguments[3], a, m)) {
            return 1;
        }
        const double time = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count();
        best = std::min(best, time);
        spent += time;
    }
    std::cout << best << "\n";
}
