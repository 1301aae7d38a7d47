package dev.eigsh.internal.driver;

import dev.eigsh.BalanceMode;
import dev.eigsh.HessenbergMethod;
import dev.eigsh.internal.balance.Balancing;
import dev.eigsh.internal.hessenberg.GaussHessenberg;
import dev.eigsh.internal.hessenberg.GivensHessenberg;
import dev.eigsh.internal.hessenberg.HouseholderHessenberg;
import dev.eigsh.internal.kernel.Block;
import dev.eigsh.internal.kernel.Context;
import dev.eigsh.internal.kernel.Entrywise;
import dev.eigsh.internal.kernel.Factors;
import dev.eigsh.internal.symmetric.TridiagonalReduction;

/** The similarities that take a finite number of steps. */
public final class Reductions {
    private Reductions() {}

    public static Factors hessenberg(Context context, Block a, HessenbergMethod method) {
        Checks.ready("hessenberg", a, 2.2);
        Block h = a.copy();
        int exponent = h.isZeroBelow(1) ? 0 : Entrywise.scaleToUnit(h);
        Block q = switch (method) {
            case HOUSEHOLDER -> HouseholderHessenberg.reduceAndFormQ(context, h);
            case GIVENS -> GivensHessenberg.reduce(context, h);
            case GAUSS -> GaussHessenberg.reduce(context, h);
        };
        return Presentation.rescaled("hessenberg", q, h, exponent);
    }

    public static Factors tridiagonal(Context context, Block a) {
        Checks.ready("tridiagonal", a, 3.2);
        Symmetry.require("tridiagonal", a, "use hessenberg() for a general one");
        Block work = a.copy();
        int exponent = work.isZeroBelow(1) ? 0 : Entrywise.scaleToUnit(work);
        TridiagonalReduction reduction = new TridiagonalReduction(context, Symmetry.symmetrize(work));
        return Presentation.rescaled(
                "tridiagonal", reduction.formQ(), reduction.tridiagonal().toBlock(), exponent);
    }

    public static Factors balance(Context context, Block a, BalanceMode mode) {
        Checks.ready("balance", a, 2);
        Balancing balancing = balancing(context, a, mode);
        Block s = Block.identity(a.rows, a.rows, false);
        balancing.transformBack(s);
        return new Factors(s, balancing.matrix());
    }

    static Balancing balancing(Context context, Block a, BalanceMode mode) {
        boolean both = mode == BalanceMode.BOTH;
        return new Balancing(context, a, both || mode == BalanceMode.PERMUTE, both || mode == BalanceMode.SCALE);
    }
}
