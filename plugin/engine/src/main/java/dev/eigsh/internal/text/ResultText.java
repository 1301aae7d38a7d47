package dev.eigsh.internal.text;

import dev.eigsh.Balance;
import dev.eigsh.Decomposition;
import dev.eigsh.Eigen;
import dev.eigsh.Hessenberg;
import dev.eigsh.Iteration;
import dev.eigsh.Lu;
import dev.eigsh.Matrix;
import dev.eigsh.PlaneRotation;
import dev.eigsh.Qr;
import dev.eigsh.QrIteration;
import dev.eigsh.Qz;
import dev.eigsh.Reflection;
import dev.eigsh.Schur;
import dev.eigsh.Svd;
import dev.eigsh.Tridiagonal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** Lays out a result: a title, then each part under the name that gets it. The residual costs too much to show. */
public final class ResultText {
    /** Scrolling is better than cutting up a small matrix. */
    private static final int FEWEST_LINES_FOR_A_PART = 11;

    private static final Map<Class<?>, String> TITLES = Map.ofEntries(
            Map.entry(Eigen.class, "Eigendecomposition: A * vectors == vectors * diag(values)"),
            Map.entry(Hessenberg.class, "Hessenberg form: A == Q * H * Q.H"),
            Map.entry(Tridiagonal.class, "Tridiagonal form: A == Q * T * Q.H"),
            Map.entry(Schur.class, "Schur form: A == Q * T * Q.H"),
            Map.entry(Qz.class, "Generalized Schur form: A == Q * S * Z.H, B == Q * T * Z.H"),
            Map.entry(Svd.class, "Singular value decomposition: A == U * diag(values) * V.H"),
            Map.entry(Balance.class, "Balanced form: A * S == S * B"),
            Map.entry(Qr.class, "QR factorization: A == Q * R"),
            Map.entry(Lu.class, "LU factorization: P * A == L * U"),
            Map.entry(Reflection.class, "Householder reflection: I - beta * v * v.T"),
            Map.entry(PlaneRotation.class, "Givens rotation: [[c, s], [-s, c]] takes (a, b) to (r, 0)"));

    private ResultText() {}

    public static String of(Decomposition result, Style style) {
        Map<String, Object> parts = new LinkedHashMap<>(result.parts());
        if (result instanceof Schur schur) {
            parts.put("values", schur.values());
            if (schur.selected() > 0) {
                parts.put("selected", schur.selected());
            }
        } else if (result instanceof QrIteration iteration) {
            parts.put("values", iteration.values());
        }
        int lines = Math.max((style.height() - 1) / parts.size(), Math.min(FEWEST_LINES_FOR_A_PART, style.height()));
        if (result instanceof Eigen eigen) {
            parts.put("values", SpectrumText.of(eigen, style.within(style.width(), lines)));
        }
        StringJoiner text = new StringJoiner("\n").add(title(result));
        parts.forEach((name, part) -> text.add(name + ": " + part(part, style.within(style.width(), lines))));
        if (result instanceof Iteration iteration && !iteration.history().isEmpty()) {
            text.add("history:").add(HistoryText.of(iteration.history(), style));
        }
        return text.toString();
    }

    private static String title(Decomposition result) {
        if (result instanceof Iteration iteration) {
            return iteration.method()
                    + (iteration.converged() ? ": converged in " : ": not converged after ")
                    + iteration.iterations()
                    + (iteration.iterations() == 1 ? " step" : " steps");
        }
        if (result instanceof Eigen eigen && eigen.isPencil()) {
            return "Eigendecomposition of a pencil: A * vectors * diag(beta) == B * vectors * diag(alpha)";
        }
        if (result instanceof Hessenberg form && !form.isUnitary()) {
            return "Hessenberg form: A * Q == Q * H";
        }
        return TITLES.getOrDefault(result.getClass(), result.getClass().getSimpleName());
    }

    private static String part(Object part, Style style) {
        if (part instanceof Matrix matrix) {
            return MatrixText.of(matrix, style);
        }
        return part instanceof Double number ? Numbers.real(number, style.digits()) : part.toString();
    }
}
