package dev.eigsh.internal.schur;

/** The transformations that are owed to the rows and to the columns. For a similarity they are the same. */
public record Sides(Transformation left, Transformation right) {
    public static Sides both(Transformation transformation) {
        return new Sides(transformation, transformation);
    }
}
