package dev.eigsh.internal.problem.schur;

import dev.eigsh.BalanceMode;
import dev.eigsh.HessenbergMethod;
import dev.eigsh.internal.array.Entrywise;
import dev.eigsh.internal.array.Symmetry;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.hessenberg.GaussHessenberg;
import dev.eigsh.internal.hessenberg.GivensHessenberg;
import dev.eigsh.internal.hessenberg.HouseholderHessenberg;
import dev.eigsh.internal.problem.Cost;
import dev.eigsh.internal.problem.Operand;
import dev.eigsh.internal.problem.Output;
import dev.eigsh.internal.problem.Problem;
import dev.eigsh.internal.storage.Block;
import dev.eigsh.internal.storage.Factors;
import dev.eigsh.internal.storage.Field;
import dev.eigsh.internal.symmetric.TridiagonalReduction;

/** The similarities that take a finite number of steps. A matrix that has its form already is not even scaled. */
public final class Reductions {
    private Reductions() {}

    public static Problem<Factors> hessenberg(Block matrix, HessenbergMethod method) {
        Operand a = Operand.square("hessenberg", matrix);
        return new Problem<>(a, Cost.copies(2, matrix).and(Cost.cubic(5, matrix)), context -> {
            int exponent = exponent(a);
            Block h = Entrywise.timesPowerOfTwo(matrix, -exponent);
            Block q = switch (method) {
                case HOUSEHOLDER -> HouseholderHessenberg.reduceAndFormQ(context, h);
                case GIVENS -> GivensHessenberg.reduce(context, h);
                case GAUSS -> GaussHessenberg.reduce(context, h);
            };
            return Output.unscaled(a.operation, q, h, exponent);
        });
    }

    public static Problem<Factors> tridiagonal(Block matrix) {
        Operand a = Operand.square("tridiagonal", matrix);
        Symmetry.require(a.operation, matrix, "use hessenberg() for a general one");
        return new Problem<>(a, Cost.copies(3, matrix).and(Cost.cubic(3, matrix)), context -> {
            int exponent = exponent(a);
            Block work = Symmetry.symmetrize(Entrywise.timesPowerOfTwo(matrix, -exponent));
            TridiagonalReduction reduction = new TridiagonalReduction(context, work);
            Block q = reduction.q().form(context, work.rows);
            return Output.unscaled(a.operation, q, reduction.tridiagonal().toBlock(), exponent);
        });
    }

    private static int exponent(Operand a) {
        return a.block.isZeroBelow(1) ? 0 : a.exponent;
    }

    public static Problem<Factors> balance(Block matrix, BalanceMode mode) {
        Operand a = Operand.square("balance", matrix);
        return new Problem<>(a, Cost.copies(1, matrix).and(Cost.copies(1, matrix.real())), context -> {
            Balancing balancing = a.balanced(context, mode);
            Block s = Block.identity(matrix.rows, matrix.rows, Field.REAL);
            balancing.transformBack(s);
            return new Factors(s, balancing.matrix());
        });
    }
}
