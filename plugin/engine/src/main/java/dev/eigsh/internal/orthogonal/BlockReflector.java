package dev.eigsh.internal.orthogonal;

import dev.eigsh.internal.runtime.Products;
import dev.eigsh.internal.storage.Block;

/** A product of reflectors in compact WY form, I - V T Vᴴ, T upper triangular (Schreiber and Van Loan, SISC 10(1), 1989). */
public record BlockReflector(Block v, Block t) {
    /** Gathers the reflectors stored below the diagonal of {@code panel}, whose factors start at {@code tau[first]}. */
    public static BlockReflector of(Products products, Block panel, double[] tau, int first) {
        Block v = panel.like(panel.rows, panel.cols);
        for (int j = 0; j < panel.cols; j++) {
            Householder.expand(panel.col(j).rows(j, v.rows), v.col(j).rows(j, v.rows));
        }
        Block overlaps = products.adjointTimes(v, v);
        BlockReflector block = new BlockReflector(v, panel.like(panel.cols, panel.cols));
        for (int j = 0; j < panel.cols; j++) {
            block.extend(products, tau[first + j], overlaps.col(j).rows(0, j));
        }
        return block;
    }

    /** Fills the next column of T, given the products of the earlier vectors with the next one. */
    public void extend(Products products, double tau, Block overlaps) {
        int j = overlaps.rows;
        products.add(t.col(j).rows(0, j), -tau, t.square(0, j), overlaps);
        t.set(j, j, tau);
    }

    /** The product of the first few reflectors. */
    public BlockReflector leading(int count) {
        return new BlockReflector(v.cols(0, count), t.square(0, count));
    }

    /** C = Q C. */
    public void applyLeft(Products products, Block c) {
        products.add(c, -1, v, products.times(t, products.adjointTimes(v, c)));
    }

    /** C = Qᴴ C. */
    public void applyAdjointLeft(Products products, Block c) {
        products.add(c, -1, v, products.adjointTimes(t, products.adjointTimes(v, c)));
    }

    /** C = C Q. */
    public void applyRight(Products products, Block c) {
        products.addTimesAdjoint(c, -1, products.times(products.times(c, v), t), v);
    }
}
