package dev.eigsh.dsl.internal;

import dev.eigsh.dsl.internal.building.BuildingFunctions;
import dev.eigsh.dsl.internal.eigen.EigenMethods;
import dev.eigsh.dsl.internal.entrywise.EntrywiseMethods;
import dev.eigsh.dsl.internal.few.FewMethods;
import dev.eigsh.dsl.internal.file.FileMethods;
import dev.eigsh.dsl.internal.function.EquationFunctions;
import dev.eigsh.dsl.internal.linear.LinearMethods;
import dev.eigsh.dsl.internal.matrix.MatrixMethods;
import dev.eigsh.dsl.internal.picture.PictureMethods;
import dev.eigsh.dsl.internal.pseudospectra.PseudospectraMethods;
import dev.eigsh.dsl.internal.result.ResultProperties;
import dev.eigsh.dsl.internal.scalar.ScalarMethods;
import dev.eigsh.dsl.internal.schur.SchurMethods;
import dev.eigsh.dsl.internal.sparse.SparseMethods;
import dev.eigsh.dsl.internal.statistics.StatisticsMethods;
import dev.eigsh.dsl.internal.svd.SvdMethods;
import dev.eigsh.dsl.internal.textbook.TextbookMethods;
import dev.eigsh.dsl.internal.warning.WarningFunctions;
import java.util.List;

/** The families of the language. Their extension classes are also named in Groovy's descriptor, under META-INF/groovy. */
public final class Families {
    /** In the order of the help. */
    public static final List<Family> ALL = List.of(
            new Family(BuildingFunctions.class),
            new Family(FileMethods.class),
            new Family(ScalarMethods.class),
            new Family(MatrixMethods.class),
            new Family(EntrywiseMethods.class),
            new Family(StatisticsMethods.class),
            new Family(LinearMethods.class),
            new Family(SvdMethods.class),
            new Family(EigenMethods.class),
            new Family(SchurMethods.class),
            new Family(SparseMethods.class),
            new Family(FewMethods.class),
            new Family(ResultProperties.class),
            new Family(PseudospectraMethods.class),
            new Family(EquationFunctions.class),
            new Family(TextbookMethods.class),
            new Family(PictureMethods.class),
            new Family(WarningFunctions.class));

    private Families() {}
}
